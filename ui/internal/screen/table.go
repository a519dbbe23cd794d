package screen

import (
	"fmt"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"allot/ui/internal/text"
)

// table describes a list for one frame. Only the rows in view are ever formatted.
type table struct {
	above, below []string // finished lines
	columns      []column
	count        int
	row          func(i int) row
	subject      func(i int) subject // what commands on row i act on; nil if nothing
	empty        string              // said in place of no rows
	total        int                 // rows that exist, if more than count
	filters      bool
	reading      bool // it scrolls, and has no cursor
}

type column struct {
	title  string
	width  int
	right  bool
	names  bool   // a long cell keeps its end
	sortBy string // the name of the order that the column gives, if any
}

// row holds unstyled cells, which are made safe when drawn. A single cell spans all columns.
type row struct {
	cells []string
	tone  tone
}

// subject is a task, a unit, or a pair of them.
type subject struct {
	task, unit int
	ofUnit     bool // the row stands for its unit, which can then be closed or resized
}

const none = -1

// list is the part of a table's state that lasts from frame to frame.
type list struct {
	cursor, top int
	arrangement
}

// arrangement decides which rows a table has, and in what order.
type arrangement struct {
	filter   string
	sortBy   string // "" for the file's order
	reversed bool
}

func (l *list) state() *list { return l }

const (
	// cursorWidth is the room before each row.
	cursorWidth = 2
	// slack is the most by which a column of names is wider than they need, so that the eye can cross it.
	slack = 8
)

// share gives the width that is left for the columns that have none yet.
func share(width int, columns []column) int {
	width -= cursorWidth + len(columns) - 1
	for _, c := range columns {
		width -= c.width
	}
	return width
}

func (t *table) headed() bool { return len(t.columns) > 0 && t.columns[0].title != "" }

// firstRow is the line on which the rows start.
func (t *table) firstRow() int {
	if t.headed() {
		return len(t.above) + 1
	}
	return len(t.above)
}

// room is the number of rows in view. One line under them holds the caption.
func (t *table) room(height int) int { return max(1, height-t.firstRow()-1-len(t.below)) }

// reveal brings the cursor within the rows, and into view.
func (t *table) reveal(l *list, height int) {
	room := t.room(height)
	lastTop := max(0, t.count-room)
	if t.reading {
		l.cursor = max(0, min(l.cursor, lastTop))
		l.top = l.cursor
		return
	}
	l.cursor = max(0, min(l.cursor, t.count-1))
	l.top = max(0, l.cursor-room+1, min(l.top, l.cursor, lastTop))
}

// move handles the keys that move a cursor.
func (t *table) move(l *list, key string, height int) {
	page := t.room(height)
	l.cursor += map[string]int{"up": -1, "k": -1, "down": 1, "j": 1, "pgup": -page, "pgdown": page, "home": -t.count, "end": t.count}[key]
	t.reveal(l, height)
}

// rowAt gives the row on a line of the table.
func (t *table) rowAt(l *list, line, height int) (int, bool) {
	inView := line - t.firstRow()
	return l.top + inView, !t.reading && inView >= 0 && inView < t.room(height) && l.top+inView < t.count
}

// columnAt gives the column at a distance from the table's left edge.
func (t *table) columnAt(x int) (int, bool) {
	x -= cursorWidth
	for i, c := range t.columns {
		if x -= c.width + 1; x < 0 {
			return i, true
		}
	}
	return 0, false
}

func (e *env) drawTable(t *table, l *list, area size) []string {
	lines := append([]string(nil), t.above...)
	if t.headed() {
		titles := make([]string, len(t.columns))
		for i, c := range t.columns {
			titles[i] = c.title
		}
		lines = append(lines, e.paint(muted, "  "+t.format(titles, area.width)))
	}
	room := t.room(area.height)
	var rows []string
	if t.count == 0 {
		rows = indent(e.prose(muted, t.emptiness(l), area.width-cursorWidth), cursorWidth)
	}
	for i := l.top; i < min(t.count, l.top+room); i++ {
		r := t.row(i)
		if line := t.format(r.cells, area.width); i == l.cursor && !t.reading {
			rows = append(rows, e.theme.Selected.Render(e.theme.Glyphs.Cursor+" "+line))
		} else {
			rows = append(rows, "  "+e.paint(r.tone, line))
		}
	}
	lines = append(lines, block(rows, room)...)
	lines = append(lines, e.paint(muted, alignRight(t.caption(l, room), area.width)))
	return block(append(lines, t.below...), area.height)
}

func (t *table) emptiness(l *list) string {
	if l.filter != "" {
		return fmt.Sprintf("Nothing matches “%s”. Press esc to see everything.", l.filter)
	}
	return t.empty
}

func (t *table) format(cells []string, width int) string {
	if len(cells) == 1 {
		return text.Fit(text.Clean(cells[0]), width-cursorWidth)
	}
	fitted := make([]string, len(cells))
	for i, cell := range cells {
		switch c := t.columns[i]; {
		case c.right:
			fitted[i] = alignRight(text.Clean(cell), c.width)
		case c.names:
			fitted[i] = fitName(cell, c.width)
		default:
			fitted[i] = text.Fit(text.Clean(cell), c.width)
		}
	}
	return text.Fit(strings.Join(fitted, " "), width-cursorWidth)
}

// caption says how the rows are filtered and sorted, and which are in view.
func (t *table) caption(l *list, room int) string {
	var parts []string
	if l.filter != "" {
		parts = append(parts, "filter “"+cut(l.filter, 12)+"”")
	}
	if l.sortBy != "" {
		parts = append(parts, "by "+text.Clean(l.sortBy))
	}
	if l.reversed {
		parts = append(parts, "reversed")
	}
	if total := max(t.count, t.total); total > room {
		parts = append(parts, fmt.Sprintf("%d–%d of %d", l.top+1, min(t.count, l.top+room), total))
	}
	return strings.Join(parts, " · ")
}

// figures is a column of numbers, as wide as its title or a sample of its widest value.
func figures(title, sample, sortBy string) column {
	return column{title: title, width: max(ansi.StringWidth(title), len(sample)), right: true, sortBy: sortBy}
}
