package table

import (
	"slices"
	"strings"

	"allot/model"
	"allot/model/sheet/internal/grid"
	"allot/model/sheet/internal/vocab"
)

const (
	headerDepth = 40  // rows in which to look for the header
	profileRows = 300 // rows that show what a column holds
)

type kind int

const (
	text kind = iota
	number
	email
	moment
	mark
	labelled // "5: love it", or a course with its number
	kinds
)

func kindOf(cell string) kind {
	switch {
	case vocab.IsNumber(cell):
		return number
	case vocab.IsEmail(cell):
		return email
	case vocab.IsMoment(cell):
		return moment
	case vocab.IsLabelledFigure(cell):
		return labelled
	case vocab.IsMark(cell):
		return mark
	}
	return text
}

// profile is what the first rows hold. A header is a row that is unlike it.
type profile struct {
	Vocabulary
	usual    []kind           // by column
	inColumn []map[string]int // by column
	inRows   map[string]int
	margin   int // the first column in use
}

func profileOf(rows []grid.Row, v Vocabulary) profile {
	p := profile{Vocabulary: v, inRows: map[string]int{}}
	for r, row := range rows {
		again := func(earlier grid.Row) bool { return slices.Equal(earlier.Cells, row.Cells) }
		if v.IsHeader(row.Filled()[0]) && slices.ContainsFunc(rows[:r], again) {
			continue
		}
		for i, cell := range row.Cells {
			if i == len(p.inColumn) {
				p.inColumn = append(p.inColumn, map[string]int{})
			}
			if cell != "" {
				p.inColumn[i][cell]++
			}
		}
		for _, cell := range slices.Compact(slices.Sorted(slices.Values(row.Filled()))) {
			p.inRows[cell]++
		}
	}
	for _, cells := range p.inColumn {
		p.usual = append(p.usual, p.usualKind(cells))
	}
	p.margin = slices.IndexFunc(p.inColumn, func(cells map[string]int) bool { return len(cells) > 0 })
	return p
}

// usualKind discounts the column's header, which must not outvote a short
// column, nor pass for a rank if it is "1st choice".
func (p profile) usualKind(cells map[string]int) kind {
	var tally [kinds]int
	header := false
	for cell, n := range cells {
		if k := kindOf(cell); !vocab.IsBlank(cell) {
			tally[k] += n
			header = header || k == mark && p.IsHeader(cell)
		}
	}
	if header && tally[mark] == 1 {
		tally[mark] = 0
	} else {
		tally[text] = max(0, tally[text]-1)
	}
	return kind(slices.Index(tally[:], slices.Max(tally[:])))
}

// evidence counts a row's cells by what they suggest.
type evidence struct {
	known   int // usual headers
	odd     int // words in a column of something else
	neutral int
	data    int // like the cells below
	numbers []model.Number
}

func (e evidence) filled() int { return e.known + e.odd + e.neutral + e.data }
func (e evidence) score() int  { return 3*e.known + 2*e.odd + e.neutral - 2*e.data }

func (p profile) weigh(row grid.Row) evidence {
	var e evidence
	for i, cell := range row.Cells {
		if vocab.IsBlank(cell) {
			continue
		}
		switch k := kindOf(cell); {
		case k == number:
			n, _ := vocab.Number(cell)
			e.numbers = append(e.numbers, n)
			e.data++
		case isMoodleHeader(cell):
			e.known++
		case k == p.usual[i] && (k != text || p.inColumn[i][cell] > 2):
			e.data++
		case p.IsHeader(cell):
			e.known++
		case p.usual[i] != text && (k == text || k == mark && p.usual[i] != number):
			e.odd++
		case p.inRows[cell] > 1 || p.IsValue(cell):
			e.data++
		default:
			e.neutral++
		}
	}
	return e
}

// weighAsTop allows for a header that numbers its columns.
func (p profile) weighAsTop(row grid.Row) evidence {
	e := p.weigh(row)
	n := len(e.numbers)
	distinct := len(slices.Compact(slices.Sorted(slices.Values(e.numbers)))) == n
	rising := slices.IsSorted(e.numbers) && (n > 4 || row.Cell(p.margin) == "")
	if n > 1 && n == e.data && distinct && (e.known+e.odd > 0 || rising) {
		e.neutral, e.data = e.neutral+n, 0
	}
	return e
}

// findHeader gives the rows of the header, from first up to end. They are equal if there is none.
func findHeader(rows []grid.Row, v Vocabulary) (first, end int) {
	if last := slices.IndexFunc(rows[:min(len(rows), headerDepth)], isImportIDs); last > 0 {
		return max(0, last-2), last + 1
	}
	p := profileOf(rows[:min(len(rows), profileRows)], v)
	wide := min(2, len(p.usual)-p.margin)
	best, bestScore, firstData := -1, 0, -1
	for i, row := range rows[:min(len(rows), headerDepth)] {
		e := p.weighAsTop(row)
		switch {
		case e.filled() < wide:
		case e.data > e.known+e.odd || e.score() <= 0:
			if firstData < 0 {
				firstData = i
			}
		case e.score() <= bestScore, best >= 0 && p.answers(rows[best], row):
		case firstData < 0 && (best < 0 || e.known > 0 || len(e.numbers) == 0), e.known > 0 && e.known+e.odd > 1:
			best, bestScore = i, e.score()
		}
	}
	if best < 0 {
		return max(firstData, 0), max(firstData, 0)
	}
	first, end = best, best+1
	for first > 0 && rows[first-1].Number+1 == rows[first].Number && p.heads(rows[first-1], rows[first]) {
		first--
	}
	for end < len(rows) && end < best+4 && p.continues(rows[end-1], rows[end]) {
		end++
	}
	return first, end
}

// heads reports whether a row right above the header belongs to it.
func (p profile) heads(row, below grid.Row) bool {
	e := p.weigh(row)
	return e.data == 0 && e.filled() > 1 && (below.Cell(p.margin) == "" || len(row.Cells) == len(below.Cells))
}

// answers reports a row with a name under a heading such as "Name", and a mark such as "Rank 1".
// It is a student's, however much its other cells look like headers.
func (p profile) answers(header, row grid.Row) bool {
	name := row.Cell(p.margin)
	return name != "" && !p.IsHeader(name) && p.IsHeader(header.Cell(p.margin)) && len(header.Filled()) >= len(row.Filled()) &&
		slices.ContainsFunc(row.Filled(), vocab.IsMark)
}

// continues reports whether a row right below the header belongs to it.
func (p profile) continues(above, row grid.Row) bool {
	e, indented := p.weigh(row), row.Cell(p.margin) == ""
	if p.answers(above, row) {
		return false
	}
	if e.data == 0 && (e.known > 1 || e.known+e.odd > 2 || indented && e.known+e.odd > 0) {
		return true
	}
	return indented && e.filled() > 1 && len(above.Filled()) < len(row.Cells)-p.margin && (p.weighAsTop(row).data == 0 || p.labelsBoxes(above, row))
}

// labelsBoxes reports a row with the one value of each of several columns that have no header yet.
func (p profile) labelsBoxes(above, row grid.Row) bool {
	boxes := 0
	for i, cell := range row.Cells {
		if cell != "" && above.Cell(i) == "" {
			if len(p.inColumn[i]) > 1 {
				return false
			}
			boxes++
		}
	}
	return boxes > 1
}

// isMoodleHeader matters for a choice that is titled with a number, as "101 - Text" reads like a mark.
func isMoodleHeader(cell string) bool {
	_, suffix, found := strings.Cut(cell, " - ")
	return found && vocab.IsMoodleSuffix(strings.ToLower(suffix))
}
