package screen

import (
	"fmt"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"allot/model"
	"allot/ui/internal/answers"
	"allot/ui/internal/session"
	"allot/ui/internal/widget"
)

// env is what all stages share.
type env struct {
	window  *widget.Window
	worker  *answers.Worker
	drafts  *session.Drafts
	startAt *model.Number // the threshold from the command line, for the first scenario opened

	now   func() time.Time
	after func(time.Duration, tea.Msg) tea.Cmd
	edit  func(path string, done func(error) tea.Msg) tea.Cmd
}

// stage is one of the program's screens. Its update returns the stage that follows, usually itself.
type stage interface {
	update(tea.Msg) (stage, tea.Cmd)
	view() []widget.Line
}

// answeredMsg says that the worker knows more than it did.
type answeredMsg struct{}

// app is the root model.
type app struct {
	env   *env
	stage stage
	first tea.Cmd
}

func newApp(o Options, e *env) *app {
	a := &app{env: e}
	e.startAt = o.Threshold
	if o.Path == "" {
		a.stage, a.first = showList(e)
	} else {
		a.stage, a.first = openFile(e, o.Path)
	}
	return a
}

func (a *app) Init() tea.Cmd { return a.first }

func (a *app) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		a.env.window.Resize(msg)
	case tea.ResumeMsg:
		// bubbletea does not turn the mouse on again by itself.
		return a, tea.EnableMouseCellMotion
	case tea.KeyMsg:
		var cmds []tea.Cmd
		for _, k := range widget.SingleKeys(msg) {
			cmds = append(cmds, a.press(k))
		}
		return a, tea.Batch(cmds...)
	case tea.MouseMsg:
		if a.env.window.TooSmall() {
			return a, nil
		}
	}
	return a, a.route(msg)
}

// press takes the keys that work on every stage. In a window that shows nothing, no other does.
func (a *app) press(k tea.KeyMsg) tea.Cmd {
	switch blind := a.env.window.TooSmall(); {
	case k.Type == tea.KeyCtrlC, blind && k.String() == "q":
		return tea.Quit
	case k.Type == tea.KeyCtrlZ:
		return tea.Suspend
	case blind:
		return nil
	}
	return a.route(k)
}

func (a *app) route(msg tea.Msg) (cmd tea.Cmd) {
	a.stage, cmd = a.stage.update(msg)
	return cmd
}

func (a *app) View() string { return a.env.window.Frame(a.stage.view) }

// close stops all work and keeps what is unsaved. It names the document whose changes it kept, and
// repeats the error of one that was left unopened.
func (a *app) close() (kept string, err error) {
	a.env.worker.Want(nil, nil)
	switch s := a.stage.(type) {
	case *desk:
		if s.spare.noteLast(s.work.session) {
			kept = s.work.session.Document.Name
		}
	case *failure:
		err = s.err
	}
	if closeErr := a.env.drafts.Close(); closeErr != nil {
		return "", fmt.Errorf("the unsaved changes could not be kept: %w", closeErr)
	}
	return kept, err
}
