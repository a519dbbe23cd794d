package report

import (
	"strconv"

	"github.com/xuri/excelize/v2"

	"allot/ui/internal/text"
)

const summaryName = "Summary"

// summary writes the workbook's first sheet, from top to bottom.
type summary struct {
	*workbook
	row int
}

func (d *digest) addSummary(book *workbook) {
	book.try(book.SetSheetName(book.GetSheetName(0), summaryName))
	book.fitToPage(summaryName, "portrait")
	for column, width := range []float64{32, 24, 36} {
		name := string(rune('A' + column))
		book.try(book.SetColWidth(summaryName, name, name, width))
	}
	s := &summary{workbook: book}
	s.paragraph(d.title(), look{size: 18, bold: true, colour: inkColour})
	s.paragraph(d.scope(), look{size: 11, colour: mutedColour})
	s.row++
	for _, caution := range d.cautions() {
		s.paragraph(caution, look{size: 11, bold: true, fill: markedColour})
	}
	s.paragraph(d.standing(), look{size: 11})
	s.header("Result", "Value", "")
	for _, f := range d.figures() {
		s.entry(f.Name, f.Value.Float(), f.Remark)
	}
	s.entry("Changes", len(d.Problem.Changes), "made to the scenario")
	// As text, because a spreadsheet's number keeps only 15 digits.
	s.entry("Seed", strconv.FormatInt(d.Problem.Seed, 10), "of the lottery that settles ties")
	s.header("Choice", "Places", "Share")
	for _, c := range d.choices() {
		s.entry(text.Capital(text.Choice(c.Rank)), c.Places, c.Share)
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

// paragraph estimates its height, since spreadsheets do not fit merged cells.
func (s *summary) paragraph(words string, l look) {
	const lineInPoints = 950 // characters of a line, times the font's size
	s.row++
	s.set(1, words, l)
	s.try(s.MergeCell(summaryName, s.cellName(1, s.row), s.cellName(3, s.row)))
	lines := 1 + len(words)*int(l.size)/lineInPoints
	s.try(s.SetRowHeight(summaryName, s.row, min(float64(lines)*l.size*1.4+6, excelize.MaxRowHeight)))
}

func (s *summary) header(names ...string) {
	s.row += 2
	for i, name := range names {
		l := headerLook
		l.right = i == 1
		s.set(i+1, name, l)
	}
	s.try(s.SetRowHeight(summaryName, s.row, 22))
}

// entry's last cell is a remark or a share.
func (s *summary) entry(name string, value, beside any) {
	s.row++
	s.set(1, name, look{ruleOver: hairColour})
	s.set(2, value, look{ruleOver: hairColour, bold: true, right: true})
	s.set(3, beside, look{ruleOver: hairColour, colour: mutedColour, format: shareFormat})
	s.try(s.SetRowHeight(summaryName, s.row, 19))
}
