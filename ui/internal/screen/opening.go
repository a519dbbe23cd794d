package screen

import (
	tea "github.com/charmbracelet/bubbletea"

	"allot/model/sheet"
	"allot/ui/internal/guard"
	"allot/ui/internal/preview"
	"allot/ui/internal/session"
	"allot/ui/internal/widget"
)

// openFile starts on a scenario, a sheet or an example.
func openFile(e *env, name string) (stage, tea.Cmd) {
	if !sheet.IsSheet(name) {
		return load(e, name, func() (*session.Document, error) { return session.Open(name) })
	}
	p, reading := preview.Open(name, e.window)
	return &importing{e, p}, reading
}

// importing shows a sheet's preview, and goes on to the scenario that it saves.
type importing struct {
	env     *env
	preview *preview.Preview
}

func (s *importing) update(msg tea.Msg) (stage, tea.Cmd) {
	switch msg := msg.(type) {
	case preview.SavedMsg:
		return openFile(s.env, msg.Path)
	case preview.CancelledMsg:
		return showList(s.env)
	}
	return s, s.preview.Update(msg)
}

func (s *importing) view() []widget.Line { return s.preview.View() }

// loading waits for a scenario to be read. Keys typed meanwhile are meant for it.
type loading struct {
	env   *env
	name  string
	read  func() (*session.Document, error)
	typed []tea.KeyMsg
}

// opened is a scenario that was read, with what there is to say at the start.
type opened struct {
	doc          *session.Document
	draft        *session.Draft // unsaved work from an earlier run
	sheetChanged bool
}

type loadedMsg struct {
	by *loading
	opened
	err error
}

func load(e *env, name string, read func() (*session.Document, error)) (stage, tea.Cmd) {
	s := &loading{env: e, name: name, read: read}
	return s, func() tea.Msg {
		doc, err := guard.Run(read)
		if err != nil {
			return loadedMsg{by: s, err: err}
		}
		o := opened{doc: doc, sheetChanged: session.New(doc).Sheet().Changed()}
		if draft, found := e.drafts.Find(doc.Source()); found {
			o.draft = &draft
		}
		return loadedMsg{by: s, opened: o}
	}
}

func (s *loading) update(msg tea.Msg) (stage, tea.Cmd) {
	switch msg := msg.(type) {
	case tea.KeyMsg:
		switch {
		case msg.String() == "q" && len(s.typed) == 0:
			return s, tea.Quit
		case msg.String() == "esc" && len(s.typed) == 0:
			return showList(s.env)
		}
		s.typed = append(s.typed, msg)
	case loadedMsg:
		switch {
		case msg.by != s:
		case msg.err != nil:
			return &failure{loading: s, err: msg.err}, nil
		default:
			return openDesk(s.env, msg.opened, s.typed)
		}
	}
	return s, nil
}

func (s *loading) view() []widget.Line {
	canvas := s.env.window.Canvas(widget.Does("esc", "cancel"), widget.Does("q", "quit"))
	canvas[1] = widget.Plain(" Opening " + s.name + "…")
	return canvas
}
