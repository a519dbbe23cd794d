package widget

// List is the part of a table's state that lasts from frame to frame.
type List struct {
	Cursor, Top int
	Arrangement
}

// Arrangement decides which rows a table has, and in what order.
type Arrangement struct {
	Filter   string
	SortBy   string // "" for the file's order
	Reversed bool
}

// Move follows a key that moves a cursor, and reports whether it was one. The cursor may end outside
// the rows, until [List.Reveal] is called.
func (l *List) Move(key string, count, page int) bool {
	switch key {
	case "up", "k":
		l.Cursor--
	case "down", "j":
		l.Cursor++
	case "pgup":
		l.Cursor -= page
	case "pgdown":
		l.Cursor += page
	case "home":
		l.Cursor = 0
	case "end":
		l.Cursor = count
	default:
		return false
	}
	return true
}

// Reveal brings the cursor within the rows, and into a view that has room for some of them.
func (l *List) Reveal(count, room int) {
	l.Cursor = max(0, min(l.Cursor, count-1))
	l.Top = max(0, l.Cursor-room+1, min(l.Top, l.Cursor, count-room))
}

// Follow moves the cursor to another row, and keeps it at its place in the view.
func (l *List) Follow(row int) {
	l.Top += row - l.Cursor
	l.Cursor = row
}

// Arrange filters or sorts anew, from the first row.
func (l *List) Arrange(a Arrangement) { *l = List{Arrangement: a} }
