package widget

import (
	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"allot/ui/internal/text"
	"allot/ui/internal/theme"
)

// input is a line that she types in.
type input struct {
	editor   textinput.Model
	proposal bool // the first letter replaces what is there
}

func newInput(value string, proposal bool) *input {
	in := &input{editor: textinput.New(), proposal: proposal}
	in.editor.Cursor.SetMode(cursor.CursorStatic)
	in.editor.KeyMap.Paste.SetEnabled(false) // the terminal pastes; this key would start a clipboard program
	in.editor.Focus()
	in.editor.SetValue(text.Clean(value))
	return in
}

func (in *input) value() string { return in.editor.Value() }

func (in *input) press(k tea.KeyMsg) {
	if k.Type == tea.KeyRunes && in.proposal {
		in.editor.Reset()
	}
	in.proposal = false
	k.Runes = []rune(text.Clean(string(k.Runes)))
	in.editor, _ = in.editor.Update(k) // a static cursor needs no commands
}

// draw scrolls the text so that the caret is in view.
func (in *input) draw(width int) Line {
	typed, at := []rune(in.value()+" "), in.editor.Position()
	tone := theme.Plain
	if in.proposal {
		tone = theme.Selected
	}
	before, caret := Text(tone, string(typed[:at])), Text(theme.Caret, string(typed[at]))
	first := max(0, before.Width()+caret.Width()-width)
	return Join(before, caret, Plain(string(typed[at+1:]))).Slice(first, first+width)
}
