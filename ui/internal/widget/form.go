package widget

import (
	"errors"
	"fmt"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"allot/ui/internal/text"
	"allot/ui/internal/theme"
)

// Form is a dialog in which she types values. With one field that has no label, it is a prompt.
type Form struct {
	Title, Intro string
	Verb         string // what Enter does
	Fields       []Field
	Start        int  // the field that has the cursor at first
	Stepwise     bool // Enter goes through the fields before it submits
	// Submit gets the values, trimmed. After an error the form stays open.
	Submit func(values []string) error
	// Typed, if set, follows each edit. The form then keeps to the bottom, so that she sees the effect.
	Typed  func(value string)
	Cancel func() // optional

	inputs []*input
	list   List
	err    error
}

// Field is one value of a form.
type Field struct {
	Label, Value string
	Help         string
	Amend        bool // typing adds to the value; otherwise the first letter replaces it
	// Echo, if set, says how the value would be read.
	Echo func(value string) string
}

// FieldError is a refusal that puts the cursor on the field at fault.
type FieldError struct {
	Field int
	Err   error
}

func (e FieldError) Error() string { return e.Err.Error() }

func (f *Form) start() {
	if f.inputs != nil {
		return
	}
	f.list.Cursor = f.Start
	for _, field := range f.Fields {
		f.inputs = append(f.inputs, newInput(field.Value, !field.Amend))
	}
}

func (f *Form) advances() bool { return f.Stepwise && f.list.Cursor < len(f.Fields)-1 }

// Press implements [Dialog].
func (f *Form) Press(k tea.KeyMsg) bool {
	f.err = nil
	switch key := k.String(); {
	case key == "esc":
		if f.Cancel != nil {
			f.Cancel()
		}
		return true
	case key == "tab", key == "down", key == "enter" && f.advances():
		f.list.Cursor = (f.list.Cursor + 1) % len(f.Fields)
	case key == "shift+tab", key == "up":
		f.list.Cursor = (f.list.Cursor + len(f.Fields) - 1) % len(f.Fields)
	case key == "enter":
		return f.submit()
	default:
		f.edit(k)
	}
	return false
}

func (f *Form) edit(k tea.KeyMsg) {
	in := f.inputs[f.list.Cursor]
	in.press(k)
	if f.Typed != nil {
		f.Typed(strings.TrimSpace(in.value()))
	}
}

// submit gives back an untouched value as it came, with any line breaks that the input cannot hold.
func (f *Form) submit() bool {
	values := make([]string, len(f.inputs))
	for i, in := range f.inputs {
		values[i] = strings.TrimSpace(in.value())
		if in.value() == text.Clean(f.Fields[i].Value) {
			values[i] = f.Fields[i].Value
		}
	}
	f.err = f.Submit(values)
	if fault, ok := errors.AsType[FieldError](f.err); ok {
		f.list.Cursor = fault.Field
	}
	return f.err == nil
}

// Place implements [Dialog].
func (f *Form) Place(room Size) (Panel, Rect) {
	f.start()
	width := dialogWidth(room)
	if f.Typed != nil {
		width = room.Width
	}
	inside := Inside(Size{width, room.Height})
	above, below := f.introduction(inside.Width), f.remark(inside.Width)
	inView := min(len(f.Fields), max(1, inside.Height-len(above)-len(below)))
	f.list.Reveal(len(f.Fields), inView)
	panel := Panel{Title: Text(theme.Strong, f.Title), Body: append(append(above, f.rows(inView, inside.Width)...), below...)}
	if inView < len(f.Fields) {
		panel.Caption = Muted(fmt.Sprintf("%d of %d", f.list.Cursor+1, len(f.Fields)))
	}
	at := centred(room, width, len(panel.Body))
	if f.Typed != nil {
		at.Y = room.Height - at.Height
	}
	return panel, at
}

func (f *Form) introduction(width int) []Line {
	if f.Intro == "" {
		return nil
	}
	return append(Wrap(theme.Plain, f.Intro, width), nil)
}

func (f *Form) rows(inView, width int) []Line {
	labelWidth := 0
	for _, field := range f.Fields {
		if field.Label != "" {
			labelWidth = max(labelWidth, min(Plain(field.Label).Width()+2, width/2))
		}
	}
	rows := make([]Line, inView)
	for row := range rows {
		i := f.list.Top + row
		label := Plain(f.Fields[i].Label).CutName(labelWidth - 2).Fit(labelWidth)
		rows[row] = Join(Space(CursorWidth), label.In(theme.Muted), Plain(f.inputs[i].value()))
		if i == f.list.Cursor {
			rows[row] = Join(Text(theme.Accent, "> "), label.In(theme.Accent), f.inputs[i].draw(width-CursorWidth-labelWidth))
		}
		if echo := f.Fields[i].Echo; echo != nil {
			rows[row] = rows[row].Add(theme.Good, "  "+echo(strings.TrimSpace(f.inputs[i].value())))
		}
	}
	return rows
}

// remark gives the error, or the help of the field. Among several fields it keeps its height, so that
// the form holds still.
func (f *Form) remark(width int) []Line {
	const steadyHeight = 2
	var lines []Line
	switch help := f.Fields[f.list.Cursor].Help; {
	case f.err != nil:
		lines = Wrap(theme.Bad, Sentence(f.err.Error()), width)
	case help != "":
		lines = Wrap(theme.Muted, help, width)
	}
	if len(f.Fields) > 1 {
		lines = Block(lines, max(len(lines), steadyHeight))
	}
	if len(lines) == 0 {
		return nil
	}
	return append([]Line{nil}, lines...)
}

// Hints implements [Dialog].
func (f *Form) Hints() []Hint {
	hints := []Hint{Does("enter", f.Verb)}
	if f.advances() {
		hints[0].Label = "next"
	}
	if len(f.Fields) > 1 {
		hints = append(hints, Does("↑ ↓", "field"))
	}
	return append(hints, Does("ctrl+u", "clear"), Hint{"esc", "cancel", true})
}

// Sentence makes one of an error's text. A file's name at its start keeps its case.
func Sentence(s string) string {
	first, _, _ := strings.Cut(s, " ")
	if !strings.ContainsAny(first, `./\:`) {
		s = text.Capital(s)
	}
	if strings.HasSuffix(s, "?") {
		return s
	}
	return strings.TrimSuffix(s, ".") + "."
}
