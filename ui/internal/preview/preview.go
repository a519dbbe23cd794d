// Package preview is the screen between a spreadsheet and its scenario: it shows
// how the sheet was read, takes corrections and what is missing, and saves.
package preview

import (
	tea "github.com/charmbracelet/bubbletea"

	"allot/model/sheet"
	"allot/ui/internal/theme"
)

// SavedMsg says that the scenario was written, and can be opened.
type SavedMsg struct{ Path string }

// CancelledMsg says that she left without saving.
type CancelledMsg struct{}

// dialog takes the keys, and the body of the screen, until it closes.
type dialog interface {
	key(m *preview, key tea.KeyMsg) tea.Cmd
	view(m *preview, width, height int) []string
	hints() []hint
}

type preview struct {
	path          string
	theme         theme.Theme
	width, height int

	options sheet.Options
	edited  bool
	result  // of the last reading
	busy    bool
	stale   bool // the options changed during the reading under way
	saving  bool

	cursor   string // the flag of the selected row
	asked    string // the row that the cursor was last led to
	inReport bool
	scroll   int // of the report
	dialog   dialog
	message  string
}

// New returns the preview of a sheet. It needs every message, the window's size
// included, and ends with a [SavedMsg] or a [CancelledMsg].
func New(sheetPath string, th theme.Theme) tea.Model {
	return &preview{path: sheetPath, theme: th, width: minWidth, height: minHeight, result: result{reading: &sheet.Reading{}}}
}

func (m *preview) Init() tea.Cmd { return m.read() }

func (m *preview) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	var cmd tea.Cmd
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		m.width, m.height = msg.Width, msg.Height
	case readMsg:
		cmd = m.show(msg)
	case writtenMsg:
		cmd = m.conclude(msg)
	case tea.MouseMsg:
		if key, ok := wheel[msg.Button]; ok {
			cmd = m.key(tea.KeyMsg{Type: key})
		}
	case tea.KeyMsg:
		cmd = m.key(msg)
	}
	return m, cmd
}

var wheel = map[tea.MouseButton]tea.KeyType{tea.MouseButtonWheelUp: tea.KeyUp, tea.MouseButtonWheelDown: tea.KeyDown}

func (m *preview) key(key tea.KeyMsg) tea.Cmd {
	m.message = ""
	switch {
	case key.Type == tea.KeyCtrlC:
		return cancel
	case m.saving:
		return nil
	case m.dialog != nil:
		return m.dialog.key(m, key)
	}
	switch key.String() {
	case "tab", "shift+tab":
		m.inReport = !m.inReport
	case "r":
		return m.read()
	case "s":
		m.askName()
	case "?":
		m.dialog = help{}
	case "esc", "q":
		return m.leave(key.Type == tea.KeyEsc)
	default:
		if !m.inReport {
			return m.rowKey(key)
		}
		m.scrollReport(key)
	}
	return nil
}

func cancel() tea.Msg { return CancelledMsg{} }

func (m *preview) leave(escape bool) tea.Cmd {
	switch {
	case escape && m.inReport:
		m.inReport = false
	case m.edited:
		m.dialog = &question{text: "Leave without saving? What you set here would be lost.", yes: func() tea.Cmd { return cancel }}
	default:
		return cancel
	}
	return nil
}

// moved gives the place in a list after a key that moves.
func moved(key tea.KeyMsg, at, length, page int) int {
	switch key.String() {
	case "up", "k":
		at--
	case "down", "j":
		at++
	case "pgup":
		at -= page
	case "pgdown":
		at += page
	case "home":
		at = 0
	case "end":
		at = length
	}
	return max(0, min(at, length-1))
}
