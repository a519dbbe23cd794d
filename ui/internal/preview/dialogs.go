package preview

import (
	"strings"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"allot/ui/internal/text"
)

// submit closes the dialog, unless its answer is refused.
func (m *preview) submit(accept func() (tea.Cmd, error)) tea.Cmd {
	open := m.dialog
	m.dialog = nil
	cmd, err := accept()
	if err != nil {
		m.dialog, m.message = open, text.Capital(err.Error())+"."
	}
	return cmd
}

// prompt is a dialog in which she types a value.
type prompt struct {
	title, help string
	input       textinput.Model
	accept      func(string) (tea.Cmd, error)
}

func newPrompt(title, help, value string, accept func(string) (tea.Cmd, error)) *prompt {
	input := textinput.New()
	input.Cursor.SetMode(cursor.CursorStatic)
	input.KeyMap.Paste.SetEnabled(false) // the terminal pastes; this key would start a clipboard program
	input.Width = minWidth - 6
	input.SetValue(text.Clean(value))
	input.Focus()
	return &prompt{title, help, input, accept}
}

func (p *prompt) key(m *preview, key tea.KeyMsg) (cmd tea.Cmd) {
	switch key.Type {
	case tea.KeyEsc:
		m.dialog = nil
	case tea.KeyEnter:
		cmd = m.submit(func() (tea.Cmd, error) { return p.accept(strings.TrimSpace(p.input.Value())) })
	default:
		p.input, cmd = p.input.Update(key)
	}
	return cmd
}

func (p *prompt) view(m *preview, width, _ int) []string {
	return append([]string{m.theme.Title.Render(p.title), "", p.input.View(), ""}, wrap("", p.help, width, m.theme.Muted)...)
}

func (p *prompt) hints() []hint {
	return []hint{{"enter", "done"}, {"ctrl+u", "clear"}, {"esc", "back"}}
}

// question is a dialog that only y answers with yes.
type question struct {
	text string
	yes  func() tea.Cmd
	no   func() // may be nil
}

func (q *question) key(m *preview, key tea.KeyMsg) tea.Cmd {
	switch strings.ToLower(key.String()) {
	case "y":
		m.dialog = nil
		return q.yes()
	case "n", "esc":
		if m.dialog = nil; q.no != nil {
			q.no()
		}
	}
	return nil
}

func (q *question) view(m *preview, width, _ int) []string {
	return wrap("", q.text, width, m.theme.Warning)
}
func (q *question) hints() []hint { return []hint{{"y", "yes"}, {"n", "no"}} }

// help is a dialog that any key closes.
type help struct{}

func (help) key(m *preview, _ tea.KeyMsg) tea.Cmd {
	m.dialog = nil
	return nil
}

func (help) view(m *preview, width, _ int) []string {
	lines := wrap("", "allot turns your sheet into a scenario, a file of its own. Check the example against the sheet, "+
		"settle what is marked !, and save. The sheet itself is never changed.", width, plain)
	lines = append(lines, "")
	for _, h := range []hint{
		{"↑↓", "move among the settings, or scroll the report"},
		{"enter", "change a setting"},
		{"backspace", "leave a setting to allot again"},
		{"tab", "the report: how the sheet was read, and each judgement"},
		{"r", "read the sheets again, after you have mended them"},
		{"s", "save, and go on to the allocation"},
		{"q", "leave without saving"},
	} {
		lines = append(lines, "  "+m.theme.Key.Render(text.Fit(h.key, 11))+h.does)
	}
	return append(append(lines, ""), wrap("", "Dissatisfaction is how much a student minds a course: 0 for a first choice. "+
		"Extra places go beyond a course's capacity, at a cost; allot shows what each buys.", width, plain)...)
}

func (help) hints() []hint { return []hint{{"esc", "back"}} }
