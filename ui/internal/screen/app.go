package screen

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"allot/model"
	"allot/ui/internal/answers"
	"allot/ui/internal/session"
	"allot/ui/internal/theme"
)

// env is what all stages share.
type env struct {
	theme   theme.Theme
	window  size
	worker  *answers.Worker
	drafts  *session.Drafts
	startAt *model.Number // the threshold from the command line, for the first scenario opened
	after   func(time.Duration, tea.Msg) tea.Cmd
}

// stage is one of the program's screens. Its update returns the stage that follows, usually itself.
type stage interface {
	update(tea.Msg) (stage, tea.Cmd)
	view() []string
}

// answeredMsg says that the worker knows more than it did.
type answeredMsg struct{}

// app is the root model.
type app struct {
	*env
	stage stage
	first tea.Cmd
}

func newApp(o Options, e *env) *app {
	a := &app{env: e}
	e.window, e.startAt = smallest, o.Threshold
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
		// Some terminals do not know their size, and say 0.
		a.window = size{cmp.Or(msg.Width, smallest.width), cmp.Or(msg.Height, smallest.height)}
		return a, a.route(a.window.message())
	case tea.KeyMsg:
		var cmds []tea.Cmd
		for _, k := range singleKeys(msg) {
			switch blind := a.window.tooSmall(); {
			case k.Type == tea.KeyCtrlC, blind && k.String() == "q":
				return a, tea.Quit
			case !blind:
				cmds = append(cmds, a.route(k))
			}
		}
		return a, tea.Batch(cmds...)
	case tea.MouseMsg:
		if a.window.tooSmall() {
			return a, nil
		}
	}
	return a, a.route(msg)
}

func (s size) message() tea.Msg { return tea.WindowSizeMsg{Width: s.width, Height: s.height} }

func (a *app) route(msg tea.Msg) (cmd tea.Cmd) {
	a.stage, cmd = a.stage.update(msg)
	return cmd
}

// singleKeys undoes the terminal's batching: fast letters come as one message, and a letter just after
// Esc comes as Alt and that letter.
func singleKeys(k tea.KeyMsg) []tea.KeyMsg {
	var keys []tea.KeyMsg
	if k.Alt && (k.Type == tea.KeyRunes || k.Type == tea.KeyEsc || k.Type == tea.KeyTab || k.Type == tea.KeyEnter) {
		keys, k.Alt = append(keys, tea.KeyMsg{Type: tea.KeyEsc}), false
	}
	switch {
	case k.Type == tea.KeyCtrlJ: // Enter, typed before the terminal was in raw mode
		return append(keys, tea.KeyMsg{Type: tea.KeyEnter})
	case k.Type != tea.KeyRunes || k.Paste:
		return append(keys, k)
	}
	for _, r := range k.Runes {
		keys = append(keys, tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}})
	}
	return keys
}

func (a *app) View() string {
	var lines []string
	if a.window.tooSmall() {
		lines = wrap(fmt.Sprintf("This window is too small: it is %d × %d, and allot needs %d × %d. Enlarge it to go on, or press q to quit.",
			a.window.width, a.window.height, smallest.width, smallest.height), a.window.width)
	} else {
		lines = a.stage.view()
	}
	lines = lines[:min(len(lines), a.window.height)]
	for i, line := range lines {
		lines[i] = ansi.Truncate(strings.TrimRight(line, " "), a.window.width, "")
	}
	return a.theme.Translate(strings.Join(lines, "\n"))
}

// close stops all work and keeps what is unsaved. It names the document whose changes it kept, and
// repeats the error of one that was left unopened.
func (a *app) close() (kept string, err error) {
	a.worker.Want(nil, nil)
	switch s := a.stage.(type) {
	case *desk:
		if s.noteDraft(); s.drafted != nil {
			kept = s.Document.Name
		}
	case *failure:
		err = s.err
	}
	if flushErr := a.drafts.Flush(); flushErr != nil {
		return "", fmt.Errorf("the unsaved changes could not be kept: %w", flushErr)
	}
	return kept, err
}

// inBackground runs work off the screen's goroutine. A panic in it becomes an error.
func inBackground[T any](work func() (T, error), done func(T, error) tea.Msg) tea.Cmd {
	return func() (msg tea.Msg) {
		defer func() {
			if cause := recover(); cause != nil {
				var none T
				msg = done(none, fmt.Errorf("internal error: %v", cause))
			}
		}()
		return done(work())
	}
}
