package screen

import (
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"allot/model/sheet"
	"allot/ui/internal/preview"
	"allot/ui/internal/session"
)

// openFile starts on a scenario, a sheet or an example.
func openFile(e *env, name string) (stage, tea.Cmd) {
	if !sheet.IsSheet(name) {
		return load(e, name, func() (*session.Document, error) { return session.Open(name) })
	}
	s := &importing{e, preview.New(name, e.theme)}
	first := s.preview.Init()
	_, sized := s.update(e.window.message())
	return s, tea.Batch(first, sized)
}

// importing shows a sheet's preview, and goes on to the scenario that it saves.
type importing struct {
	*env
	preview tea.Model
}

func (s *importing) update(msg tea.Msg) (next stage, cmd tea.Cmd) {
	switch msg := msg.(type) {
	case preview.SavedMsg:
		return openFile(s.env, msg.Path)
	case preview.CancelledMsg:
		return showList(s.env)
	}
	s.preview, cmd = s.preview.Update(msg)
	return s, cmd
}

func (s *importing) view() []string { return strings.Split(s.preview.View(), "\n") }

// loading waits for a scenario to be read. Keys typed meanwhile are meant for it.
type loading struct {
	*env
	name  string
	read  func() (*session.Document, error)
	typed []tea.KeyMsg
}

type loadedMsg struct {
	by    *loading
	doc   *session.Document
	draft *session.Draft // unsaved work from an earlier run
	err   error
}

func load(e *env, name string, read func() (*session.Document, error)) (stage, tea.Cmd) {
	s := &loading{env: e, name: name, read: read}
	return s, inBackground(read, func(doc *session.Document, err error) tea.Msg {
		msg := loadedMsg{by: s, doc: doc, err: err}
		if err == nil {
			if draft, found := e.drafts.Find(doc.Source()); found {
				msg.draft = &draft
			}
		}
		return msg
	})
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
			return &failure{s, msg.err, newPage("This file cannot be opened", textOf(msg.err.Error()))}, nil
		default:
			return openDesk(s.env, msg.doc, msg.draft, s.typed)
		}
	}
	return s, nil
}

func (s *loading) view() []string {
	lines := block([]string{"", "Opening " + cut(s.name, s.window.inner()-10) + "…"}, s.window.height-1)
	return indent(append(lines, s.footer(hint("esc", "cancel"), hint("q", "quit"))), margin)
}

// failure shows why a scenario cannot be read, while the user mends it in her editor.
type failure struct {
	*loading
	err  error
	page *page
}

func (s *failure) update(msg tea.Msg) (stage, tea.Cmd) {
	if k, ok := msg.(tea.KeyMsg); ok {
		switch k.String() {
		case "q":
			return s, tea.Quit
		case "r":
			return load(s.env, s.name, s.read)
		case "esc":
			return showList(s.env)
		}
	}
	s.page.scroll(s.env, msg)
	return s, nil
}

func (s *failure) view() []string {
	footer := s.footer(hint("r", "try again"), hint("↑ ↓", "scroll"), hint("esc", "list of files"), hint("q", "quit"))
	return indent(append(s.page.lines(s.env), footer), margin)
}
