package report

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"allot/ui/internal/text"
)

const summaryName = "Summary"

var summaryWidths = []float64{32, 19, 14, 14, 16}

// summary writes the workbook's first sheet, from top to bottom.
type summary struct {
	*workbook
	row int
}

func (s *story) addSummary(book *workbook) {
	book.try(book.SetSheetName(book.GetSheetName(0), summaryName))
	book.fitToPage(summaryName, "portrait")
	for column, width := range summaryWidths {
		name := string(rune('A' + column))
		book.try(book.SetColWidth(summaryName, name, name, width))
	}
	out := &summary{workbook: book}
	s.writeLead(out)
	s.writeFigures(out)
	s.writeShares(out)
	s.writeWorstLots(out)
	s.writeDemand(out)
}

func (s *story) writeLead(out *summary) {
	out.paragraph(s.title(), look{size: 13, bold: true, colour: inkColour})
	out.paragraph(s.dateline(), look{size: 11, colour: mutedColour})
	out.row++
	out.paragraph(s.book.Headline(s.outcome), look{size: 18, bold: true, colour: inkColour})
	out.paragraph(s.tally(), look{size: 12})
	for _, caution := range s.cautions() {
		out.paragraph(caution, look{size: 11, bold: true, fill: markedColour})
	}
	out.paragraph(s.ranking(), look{size: 11})
}

func (s *story) writeFigures(out *summary) {
	out.header("Result", "Value")
	for _, f := range s.figures() {
		var value any = f.Text
		if f.Text == f.value.String() {
			value = f.value.Float()
		}
		out.remarked(f.Name, value, f.Remark)
	}
	out.remarked("Changes", len(s.Problem.Changes), "made to the scenario")
	// As text, because a spreadsheet's number keeps only 15 digits.
	out.remarked("Seed", strconv.FormatInt(s.Standing.Seed(s.Problem), 10), cmp.Or(s.seedRemark(), "of the lottery that settles ties"))
}

func (s *story) writeShares(out *summary) {
	name := "Choice"
	if !s.book.Ranked() {
		name = text.Capital(s.book.Measure())
	}
	out.header(name, "Places", "Share")
	for _, part := range s.shares() {
		out.entry(part.Name, part.Places, part.Fraction)
		format := strings.TrimSuffix("0."+strings.Repeat("0", part.decimals), ".") + "%"
		out.set(3, part.Fraction, look{ruleOver: hairColour, right: true, customFormat: format})
	}
	out.paragraph(s.scale(), look{size: 11, colour: mutedColour})
}

func (s *story) writeWorstLots(out *summary) {
	lots := s.worstLots()
	if len(lots) > 0 {
		out.header("Worst whole schedules", text.Capital(s.words.People))
	}
	for _, l := range lots {
		out.remarked(l.Name, l.People(), l.Who)
	}
}

func (s *story) writeDemand(out *summary) {
	out.header(text.Capital(s.words.Unit), s.firstLabel(), "Named by", "Placed", "Turned away")
	for _, c := range s.courses() {
		out.entry(c.Label(), c.First, c.Named, c.Taken, c.TurnedAway)
	}
}

func (s *summary) set(column int, value any, l look) {
	cell := s.cellName(column, s.row)
	if _, isText := value.(string); isText {
		l.format = textNumFormat
	}
	s.try(s.SetCellValue(summaryName, cell, value))
	s.try(s.SetCellStyle(summaryName, cell, cell, s.style(l)))
}

// mergeFrom joins the row's cells from a column to the last.
func (s *summary) mergeFrom(column int) {
	s.try(s.MergeCell(summaryName, s.cellName(column, s.row), s.cellName(len(summaryWidths), s.row)))
}

// fitRow estimates the row's height, since spreadsheets do not fit merged cells.
func (s *summary) fitRow(words string, size, width float64) {
	const standardSize, lineSpacing, padding = 11, 1.4, 4
	lines := 1 + int(float64(len(words))*size/standardSize/width)
	s.try(s.SetRowHeight(summaryName, s.row, min(float64(lines)*size*lineSpacing+padding, excelize.MaxRowHeight)))
}

func (s *summary) paragraph(words string, l look) {
	const width = 95
	s.row++
	s.set(1, words, l)
	s.mergeFrom(1)
	s.fitRow(words, l.size, width)
}

func (s *summary) header(names ...string) {
	s.row += 2
	for column := range summaryWidths {
		l := headerLook
		l.right = column > 0
		name := ""
		if column < len(names) {
			name = names[column]
		}
		s.set(column+1, name, l)
	}
	s.try(s.SetRowHeight(summaryName, s.row, 22))
}

func (s *summary) entry(name string, values ...any) {
	s.row++
	s.set(1, name, look{ruleOver: hairColour})
	for column := 2; column <= len(summaryWidths); column++ {
		var value any
		if column-2 < len(values) {
			value = values[column-2]
		}
		s.set(column, value, look{ruleOver: hairColour, right: true})
	}
	s.fitRow(name, 11, summaryWidths[0])
}

func (s *summary) remarked(name string, value any, remark string) {
	s.entry(name)
	s.set(2, value, look{ruleOver: hairColour, bold: true, right: true})
	s.set(3, remark, look{ruleOver: hairColour, colour: mutedColour})
	s.mergeFrom(3)
	s.fitRow(remark, 11, summaryWidths[2]+summaryWidths[3]+summaryWidths[4])
}
