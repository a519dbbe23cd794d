package widget

import "slices"

// Column is one of a table's. Its widths are wishes, which [Table.Fit] reconciles.
type Column struct {
	Title string
	Width int // that its cells need; the title's at least
	Least int // to which it may shrink, if not 0
	Most  int // to which it may grow, if there is room
	// Spare columns are left out where they would squeeze the others, the last first.
	Spare  bool
	Hidden bool // it is left out in any case
	Right  bool
	Names  bool   // a long cell keeps its end
	SortBy string // the name of the order that the column gives, if any
}

// Figures is a column of numbers, as wide as its title or a sample of its widest value.
func Figures(title, sample string) Column {
	return Column{Title: title, Width: Plain(sample).Width(), Right: true}
}

// Sorted gives the column with the name of its order.
func (c Column) Sorted(order string) Column {
	c.SortBy = order
	return c
}

// IfRoom gives the column as a spare one.
func (c Column) IfRoom() Column {
	c.Spare = true
	return c
}

// fitColumns gives each column its width, or 0 if it is left out.
func fitColumns(columns []Column, room int) []int {
	widths := make([]int, len(columns))
	room++ // the last column has no gap after it
	for i, c := range columns {
		if !c.Hidden {
			widths[i] = max(1, c.Width, Plain(c.Title).Width())
			room -= widths[i] + 1
		}
	}
	for i, c := range slices.Backward(columns) {
		if c.Spare && !c.Hidden && room < 0 {
			room += widths[i] + 1
			widths[i] = 0
		}
	}
	for ; room < 0; room++ {
		i := furthest(widths, func(i int) int { return shrinkable(columns[i], widths[i]) })
		if i < 0 {
			break
		}
		widths[i]--
	}
	for ; room > 0; room-- {
		i := furthest(widths, func(i int) int { return columns[i].Most - widths[i] })
		if i < 0 {
			break
		}
		widths[i]++
	}
	return widths
}

func shrinkable(c Column, width int) int {
	if c.Least == 0 {
		return 0
	}
	return width - c.Least
}

// furthest gives the column in use that has the most leeway, or -1 if none has any.
func furthest(widths []int, leeway func(i int) int) int {
	found, most := -1, 0
	for i, width := range widths {
		if width > 0 && leeway(i) > most {
			found, most = i, leeway(i)
		}
	}
	return found
}
