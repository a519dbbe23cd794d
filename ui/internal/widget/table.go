package widget

import (
	"fmt"
	"slices"
	"strings"

	"allot/ui/internal/theme"
)

// Table describes a list for one frame. Only the rows in view are ever formatted.
type Table struct {
	Above   []Line // finished lines
	Columns []Column
	Count   int
	// Row gives the cells of a row. A single cell spans all columns.
	Row     func(i int) []Line
	Empty   string // said in place of no rows
	Note    string // opens the caption
	Filters bool
	Reading bool // it scrolls, and has no cursor

	area   Size
	widths []int
}

// CursorWidth is the room before each row.
const CursorWidth = 2

// Fit lays the table out in an area, and brings the list's cursor into view. It comes before all else.
func (t *Table) Fit(l *List, area Size) {
	t.area, t.widths = area, fitColumns(t.Columns, area.Width-CursorWidth)
	if t.Reading {
		l.Cursor = max(0, min(l.Cursor, t.Count-t.room()))
		l.Top = l.Cursor
		return
	}
	l.Reveal(t.Count, t.room())
}

// Width is that which a column was given.
func (t *Table) Width(column int) int { return t.widths[column] }

// Height is what the table takes to show all its rows.
func (t *Table) Height() int { return t.firstRow() + max(t.Count, 2) }

func (t *Table) headed() bool {
	return slices.ContainsFunc(t.Columns, func(c Column) bool { return c.Title != "" })
}

// firstRow is the line on which the rows start.
func (t *Table) firstRow() int {
	if t.headed() {
		return len(t.Above) + 1
	}
	return len(t.Above)
}

func (t *Table) room() int { return max(1, t.area.Height-t.firstRow()) }

// Move follows a key that moves the cursor, and reports whether it was one.
func (t *Table) Move(l *List, key string) bool {
	moved := l.Move(key, t.Count, t.room())
	t.Fit(l, t.area)
	return moved
}

// Scroll moves the view, and the cursor with it.
func (t *Table) Scroll(l *List, rows int) {
	l.Follow(l.Cursor + rows)
	t.Fit(l, t.area)
}

// RowAt gives the row on a line of the table.
func (t *Table) RowAt(l *List, line int) (int, bool) {
	inView := line - t.firstRow()
	return l.Top + inView, !t.Reading && inView >= 0 && inView < t.room() && l.Top+inView < t.Count
}

// HeadingAt gives the column whose title is at a cell of the table.
func (t *Table) HeadingAt(x, line int) (int, bool) {
	x -= CursorWidth
	for i, width := range t.widths {
		if width == 0 {
			continue
		}
		if x <= width {
			return i, t.headed() && line == t.firstRow()-1
		}
		x -= width + 1
	}
	return 0, false
}

// Orders lists the ways to sort the table, the file's own first.
func (t *Table) Orders() []string {
	orders := []string{""}
	for _, c := range t.Columns {
		if !slices.Contains(orders, c.SortBy) {
			orders = append(orders, c.SortBy)
		}
	}
	return orders
}

// Panel draws the table in a frame. Only the panel that takes the keys shows a cursor.
func (t *Table) Panel(l *List, focused bool) Panel {
	var lines []Line
	for _, line := range t.Above {
		lines = append(lines, Join(Space(CursorWidth), line))
	}
	if t.headed() {
		lines = append(lines, Join(Space(CursorWidth), t.heading(l)))
	}
	if t.Count == 0 {
		lines = append(lines, Hang(Space(CursorWidth), theme.Muted, t.emptiness(l), t.area.Width)...)
	}
	for i := l.Top; i < min(t.Count, l.Top+t.room()); i++ {
		lines = append(lines, t.line(t.Row(i), focused && i == l.Cursor && !t.Reading))
	}
	return Panel{Body: lines, Caption: Muted(t.caption(l)), Focused: focused, Flush: true}
}

func (t *Table) heading(l *List) Line {
	titles := make([]Line, len(t.Columns))
	for i, c := range t.Columns {
		titles[i] = Muted(c.Title)
		if c.SortBy != "" && c.SortBy == l.SortBy {
			titles[i] = Text(theme.Accent, c.Title)
		}
	}
	return Join(t.cells(titles)...)
}

// line marks the selection on the first cell only, so that bars and colours read the same in every row.
func (t *Table) line(row []Line, selected bool) Line {
	cells := t.cells(row)
	if !selected {
		return Join(Space(CursorWidth), Join(cells...))
	}
	return Join(Text(theme.Selected, "> "), cells[0].In(theme.Selected), Join(cells[1:]...))
}

// cells fits each cell to its column, with the gap before it.
func (t *Table) cells(row []Line) []Line {
	if len(row) == 1 {
		return []Line{row[0].Fit(t.area.Width - CursorWidth)}
	}
	var fitted []Line
	for i, cell := range row {
		switch c, width := t.Columns[i], t.widths[i]; {
		case width == 0:
			continue
		case c.Right:
			cell = cell.Right(width)
		case c.Names:
			cell = cell.CutName(width).Fit(width)
		default:
			cell = cell.Fit(width)
		}
		fitted = append(fitted, Join(Space(min(1, len(fitted))), cell))
	}
	return fitted
}

func (t *Table) emptiness(l *List) string {
	if l.Filter != "" {
		return fmt.Sprintf("Nothing matches “%s”. Press esc to see everything.", l.Filter)
	}
	return t.Empty
}

// caption says how the rows are filtered and sorted, and which are in view.
func (t *Table) caption(l *List) string {
	var parts []string
	if t.Note != "" {
		parts = append(parts, t.Note)
	}
	if l.Filter != "" {
		parts = append(parts, "filter “"+Plain(l.Filter).Cut(12).String()+"”")
	}
	if l.SortBy != "" {
		parts = append(parts, "by "+l.SortBy)
	}
	if l.Reversed {
		parts = append(parts, "reversed")
	}
	if t.Count > t.room() {
		parts = append(parts, fmt.Sprintf("%d–%d of %d", l.Top+1, min(t.Count, l.Top+t.room()), t.Count))
	}
	return strings.Join(parts, " · ")
}

// Prose is a table for reading some finished lines.
func Prose(lines []Line) *Table {
	return &Table{Count: len(lines), Row: func(i int) []Line { return lines[i : i+1] }, Reading: true}
}
