package widget

import (
	"fmt"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"allot/ui/internal/text"
	"allot/ui/internal/theme"
)

// Menu is a dialog in which she picks an item, or ticks several in order.
type Menu struct {
	Title, Intro string
	Verb         string // what Enter does
	Items        []Item
	Start        int  // the item that has the cursor at first
	Search       bool // typing narrows the items
	Many         bool // space ticks items
	Ticked       []int
	// Pick gets the item under the cursor, or those that are ticked. After an error the menu stays open.
	Pick func(items []int) error

	query *input
	shown []int
	list  List
	table *Table
	err   error
}

// Item is a row of a menu.
type Item struct {
	Label, Detail string
	Refusal       string // why it cannot be picked now, if so
}

func (m *Menu) start() {
	if m.query == nil {
		m.query = newInput("", false)
		m.narrow()
		m.list.Cursor = m.Start
	}
}

// narrow keeps the items that have all the words typed. Those that can be picked come first, and among
// them those whose label starts as she did.
func (m *Menu) narrow() {
	typed := text.Fold(m.query.value())
	words := strings.Fields(typed)
	var byMerit [4][]int
	for i, item := range m.Items {
		folded, merit := text.Fold(item.Label+" "+item.Detail), 0
		if slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(folded, word) }) {
			continue
		}
		if !strings.HasPrefix(folded, typed) {
			merit++
		}
		if m.Search && item.Refusal != "" {
			merit += 2
		}
		byMerit[merit] = append(byMerit[merit], i)
	}
	m.shown, m.list = slices.Concat(byMerit[:]...), List{}
}

// Press implements [Dialog].
func (m *Menu) Press(k tea.KeyMsg) bool {
	m.err = nil
	switch key := k.String(); {
	case key == "esc":
		return true
	case key == "enter":
		return m.pick()
	case key == "tab":
		m.list.Cursor = (m.list.Cursor + 1) % max(1, len(m.shown))
	case key == "shift+tab":
		m.table.Move(&m.list, "up")
	case key == " " && m.Many:
		m.toggle()
	case key == "backspace" && m.Many && m.query.value() == "":
		m.Ticked = nil
	case m.Search && k.Type == tea.KeyRunes:
		m.search(k)
	case m.table.Move(&m.list, key):
	case m.Search:
		m.search(k)
	}
	return false
}

func (m *Menu) search(k tea.KeyMsg) {
	m.query.press(k)
	m.narrow()
}

// Click picks or ticks the item on a line.
func (m *Menu) Click(line int) bool {
	row, ok := m.table.RowAt(&m.list, line)
	if !ok {
		return false
	}
	m.list.Cursor = row
	if m.Many {
		m.toggle()
		return false
	}
	return m.pick()
}

func (m *Menu) toggle() {
	if len(m.shown) == 0 {
		return
	}
	item := m.shown[m.list.Cursor]
	if at := slices.Index(m.Ticked, item); at >= 0 {
		m.Ticked = slices.Delete(m.Ticked, at, at+1)
	} else {
		m.Ticked = append(m.Ticked, item)
	}
}

func (m *Menu) pick() bool {
	switch {
	case m.Many:
		m.err = m.Pick(m.Ticked)
	case len(m.shown) == 0 || m.Items[m.shown[m.list.Cursor]].Refusal != "":
		return false
	default:
		m.err = m.Pick([]int{m.shown[m.list.Cursor]})
	}
	return m.err == nil
}

// Place implements [Dialog].
func (m *Menu) Place(room Size) (Panel, Rect) {
	m.start()
	width := dialogWidth(room)
	textWidth := InsideFlush(Size{Width: width}).Width - CursorWidth
	m.table = m.newTable(textWidth)
	remarkHeight := 0
	if m.err != nil || slices.ContainsFunc(m.Items, func(i Item) bool { return i.Refusal != "" }) {
		remarkHeight = 2
	}
	// The top is that for all items, so that the menu holds still while she types.
	const mostRows = 24
	at := centred(room, width, len(m.table.Above)+min(len(m.Items), mostRows)+remarkHeight)
	at.Height = min(at.Height, len(m.table.Above)+max(1, len(m.shown))+remarkHeight+2)
	area := InsideFlush(at.Size)
	area.Height -= remarkHeight
	m.table.Fit(&m.list, area)
	panel := m.table.Panel(&m.list, true)
	panel.Title = Text(theme.Strong, m.Title)
	panel.Body = append(Block(panel.Body, area.Height), Hang(Space(CursorWidth), theme.Warning, m.remark(), area.Width)...)
	return panel, at
}

func (m *Menu) remark() string {
	switch {
	case m.err != nil:
		return Sentence(m.err.Error())
	case len(m.shown) > 0:
		return m.Items[m.shown[m.list.Cursor]].Refusal
	}
	return ""
}

func (m *Menu) newTable(width int) *Table {
	items := make([]Item, len(m.shown))
	for row, i := range m.shown {
		items[row] = m.Items[i]
		items[row].Label = m.box(i) + items[row].Label
	}
	t := itemTable(items, width)
	if m.Intro != "" {
		t.Above = append(Wrap(theme.Plain, m.Intro, width), nil)
	}
	if m.Search {
		const label = "Search: "
		t.Above = append(t.Above, Join(Muted(label), m.query.draw(width-len(label))))
	}
	return t
}

func itemTable(items []Item, width int) *Table {
	label, detail := Column{Least: width / 3}, Column{Least: 8, Most: width}
	for _, item := range items {
		label.Width = max(label.Width, Plain(item.Label).Width()+1)
		detail.Width = max(detail.Width, Plain(item.Detail).Width())
	}
	return &Table{Columns: []Column{label, detail}, Count: len(items), Empty: "Nothing matches.", Row: func(i int) []Line {
		if items[i].Refusal != "" {
			return []Line{Muted(items[i].Label), Muted(items[i].Detail)}
		}
		return []Line{Plain(items[i].Label), Muted(items[i].Detail)}
	}}
}

// box shows an item's place among the ticked ones.
func (m *Menu) box(item int) string {
	switch place := slices.Index(m.Ticked, item); {
	case !m.Many:
		return ""
	case place >= 0:
		return fmt.Sprintf("[%2d] ", place+1)
	}
	return "[  ] "
}

// Hints implements [Dialog].
func (m *Menu) Hints() []Hint {
	hints := []Hint{Does("↑ ↓", "move")}
	if m.Many {
		hints = append(hints, Does("space", "tick"), Does("backspace", "untick all"))
	}
	return append(hints, Does("enter", m.Verb), Hint{"esc", "cancel", true})
}
