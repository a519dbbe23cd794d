package screen

import (
	"slices"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/key"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"allot/ui/internal/text"
)

// dialog takes the keys while it is open, and is drawn upwards from the footer.
type dialog interface {
	press(d *desk, k tea.KeyMsg)
	lines(e *env) []string
	hints() []key.Binding
}

// open shows a dialog once those before it are closed, so none takes keys that were meant for another.
func (d *desk) open(next dialog) { d.dialogs = append(d.dialogs, next) }

func (d *desk) closeDialog() { d.dialogs = d.dialogs[1:] }

// question is answered with one key.
type question struct {
	text    string
	replies []reply
}

type reply struct {
	keys  []string // the first is shown
	label string
	then  func() // nil to do nothing
}

func replyOn(label string, then func(), keys ...string) reply { return reply{keys, label, then} }

func (d *desk) ask(text string, replies ...reply) { d.open(&question{text, replies}) }

func (q *question) press(d *desk, k tea.KeyMsg) {
	for _, r := range q.replies {
		if slices.Contains(r.keys, k.String()) {
			if d.closeDialog(); r.then != nil {
				r.then()
			}
			return
		}
	}
}

func (q *question) lines(e *env) []string { return e.prose(warning, q.text, e.window.inner()) }

func (q *question) hints() []key.Binding {
	hints := make([]key.Binding, len(q.replies))
	for i, r := range q.replies {
		hints[i] = hint(r.keys[0], r.label)
	}
	return hints
}

// prompt asks for a line of text.
type prompt struct {
	label  string
	verb   string // what Enter does
	value  string // filled in at the start
	amend  bool   // typing adds to the value; otherwise the first letter replaces it
	submit func(string) error

	typed   func(string) // optional: follows each edit
	cancel  func()       // optional
	tab     func()       // optional
	tabHint string

	input textinput.Model
	err   error
}

func (d *desk) prompt(p *prompt) {
	p.input = textinput.New()
	p.input.Cursor.SetMode(cursor.CursorStatic)
	p.input.Focus()
	p.fill(p.value)
	d.open(p)
}

func (p *prompt) fill(value string) {
	p.input.SetValue(text.Clean(value))
	p.input.CursorEnd()
}

func (p *prompt) press(d *desk, k tea.KeyMsg) {
	p.err = nil
	switch {
	case k.Type == tea.KeyEsc:
		if d.closeDialog(); p.cancel != nil {
			p.cancel()
		}
	case k.Type == tea.KeyEnter:
		if p.err = p.submit(p.input.Value()); p.err == nil {
			d.closeDialog()
		}
	case k.Type == tea.KeyTab && p.tab != nil:
		p.tab()
	default:
		p.edit(k)
	}
}

func (p *prompt) edit(k tea.KeyMsg) {
	if k.Type == tea.KeyRunes && !p.amend {
		p.input.Reset()
	}
	p.amend = true
	k.Runes = []rune(text.Clean(string(k.Runes)))
	p.input, _ = p.input.Update(k)
	if p.typed != nil {
		p.typed(p.input.Value())
	}
}

func (p *prompt) lines(e *env) []string {
	width := e.window.inner()
	lines := e.prose(strong, p.label, width)
	if p.err != nil {
		lines = append(lines, e.prose(bad, sentence(p.err.Error()), width)...)
	}
	input := p.input
	input.Width = width - len(input.Prompt) - 1
	input.SetCursor(input.Position())
	if !p.amend {
		input.TextStyle = e.theme.Selected
	}
	return append(lines, input.View())
}

func (p *prompt) hints() []key.Binding {
	hints := []key.Binding{hint("enter", p.verb)}
	if p.tab != nil {
		hints = append(hints, hint("tab", p.tabHint))
	}
	return append(hints, hint("esc", "cancel"))
}
