// Package preview is the screen between a spreadsheet and its scenario: it shows
// how the sheet was read, takes corrections and what is missing, and saves.
package preview

import (
	"cmp"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"allot/model/sheet"
	"allot/ui/internal/widget"
)

// SavedMsg says that the scenario was written, and can be opened.
type SavedMsg struct{ Path string }

// CancelledMsg says that she left without saving.
type CancelledMsg struct{}

// Preview is the screen. It ends with a [SavedMsg] or a [CancelledMsg].
type Preview struct {
	window  *widget.Window
	attempt attempt
	busy    bool
	stale   bool // the options changed during the reading under way
	saving  bool

	settings, report widget.List
	selected         string // the flag of the row under the cursor, as rows come and go
	asked            string // the row that the cursor was last led to
	inReport         bool
	wrapped          wrappedReport
	dialogs          widget.Dialogs
	message          string
	cmds             []tea.Cmd
}

// Open starts reading a sheet.
func Open(sheetPath string, window *widget.Window) (*Preview, tea.Cmd) {
	p := &Preview{window: window, attempt: attempt{path: sheetPath, result: result{reading: &sheet.Reading{}}}}
	p.read()
	return p, p.flush()
}

// Update takes any message.
func (p *Preview) Update(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case readMsg:
		p.show(msg)
	case writtenMsg:
		p.conclude(msg)
	case tea.KeyMsg, tea.MouseMsg:
		p.take(msg)
	}
	return p.flush()
}

func (p *Preview) flush() tea.Cmd {
	cmd := tea.Batch(p.cmds...)
	p.cmds = nil
	return cmd
}

func (p *Preview) end(msg tea.Msg) { p.cmds = append(p.cmds, func() tea.Msg { return msg }) }

func (p *Preview) take(input tea.Msg) {
	key, isKey := input.(tea.KeyMsg)
	switch {
	case p.saving:
	case p.dialogs.Any():
		p.dialogs.Take(input, p.window.Size())
	case isKey:
		p.press(key.String())
	default:
		p.mouse(input.(tea.MouseMsg))
	}
}

func (p *Preview) press(key string) {
	p.message = ""
	switch key {
	case "tab", "shift+tab":
		p.inReport = !p.inReport
	case "r":
		p.read()
	case "s":
		p.askName()
	case "?":
		p.dialogs.Open(&widget.Page{Title: "Help", Content: help})
	case "esc", "q":
		p.leave(key == "esc")
	default:
		if p.inReport {
			p.reportTable(p.layout().report).Move(&p.report, key)
		} else {
			p.pressOnRow(key)
		}
	}
}

func (p *Preview) pressOnRow(key string) {
	p.settingsTable(p.layout().settings).Move(&p.settings, key)
	s := p.attempt.rows()[p.settings.Cursor].Setting
	p.selected = s.Flag
	switch key {
	case "enter", " ":
		p.answer(s)
	case "backspace", "delete":
		if s.Flag != saveRow && s.Get(&p.attempt.options) != "" {
			_ = p.set(s, "") // any setting can be unset
		}
	}
}

// mouse acts on the panel under the pointer.
func (p *Preview) mouse(m tea.MouseMsg) {
	at := p.layout()
	switch key, turned := widget.WheelKey(m); {
	case turned:
		p.inReport = at.report.Holds(m.X, m.Y) || at.settings.Empty()
		p.press(key.String())
	case !widget.Clicked(m):
	case at.settings.Holds(m.X, m.Y):
		p.clickSetting(at.settings, m)
	case at.demand.Holds(m.X, m.Y):
		p.editCourses()
	case at.digest.Holds(m.X, m.Y), at.report.Holds(m.X, m.Y):
		p.inReport = !p.inReport || !at.settings.Empty()
	}
}

// clickSetting selects a setting, and opens it on a second click.
func (p *Preview) clickSetting(at widget.Rect, m tea.MouseMsg) {
	if i, ok := p.settingsTable(at).RowAt(&p.settings, m.Y-at.Y-1); ok {
		again := i == p.settings.Cursor && !p.inReport
		p.selected, p.inReport = p.attempt.rows()[i].Flag, false
		if again {
			p.press("enter")
		}
	}
}

func (p *Preview) leave(escape bool) {
	switch {
	case escape && p.inReport:
		p.inReport = false
	case p.attempt.edited:
		p.confirm("Leave without saving?", "What you set here would be lost.", "leave", func() { p.end(CancelledMsg{}) }, nil)
	default:
		p.end(CancelledMsg{})
	}
}

func (p *Preview) confirm(title, question, verb string, yes, no func()) {
	p.dialogs.Open(&widget.Question{Title: title, Text: question, Replies: []widget.Reply{
		{Keys: []string{"y", "Y"}, Label: verb, Then: yes}, {Keys: []string{"n", "N", "esc"}, Label: "go back", Then: no},
	}})
}

// lead moves the cursor when there is a new question, and leaves it alone otherwise.
func (p *Preview) lead() {
	if wanted := p.attempt.wanted(); wanted != p.asked {
		p.selected, p.asked = cmp.Or(wanted, p.selected), wanted
	}
}

func (p *Preview) selectedIn(rows []row) int {
	return max(0, slices.IndexFunc(rows, func(r row) bool { return r.Flag == p.selected }))
}
