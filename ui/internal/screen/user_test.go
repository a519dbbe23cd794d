package screen

import (
	_ "embed"
	"fmt"
	"os"
	"regexp"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"allot/model"
	"allot/model/tomlfile"
	"allot/solver"
	"allot/ui/internal/answers"
	"allot/ui/internal/screentest"
	"allot/ui/internal/session"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

//go:embed testdata/term.toml
var term string

// student writes one more task for the scenario term.
func student(id string, ranking ...string) string {
	return fmt.Sprintf("\n[[task]]\nid = %q\nranking = %s\n", id, strings.ReplaceAll(fmt.Sprintf("%q", ranking), `" "`, `", "`))
}

// crowded has five students who accept only a seminar that holds three.
var crowded = term + student("v", "ml") + student("w", "ml") + student("x", "ml") + student("y", "ml") + student("z", "ml")

// user drives the program as a person would. Time passes only when she says so.
type user struct {
	t      testing.TB
	app    *app
	window tea.WindowSizeMsg
	news   chan struct{}
	unread atomic.Bool
	timers []tea.Msg
	quit   bool
	// suspended counts the times that it went to the background.
	suspended int
	// edits stands in for her editor.
	edits func(path string) error
}

// inFolder moves to an empty folder that holds the given files: a name, its text, a name, …
func inFolder(t testing.TB, files ...string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for i := 0; i < len(files); i += 2 {
		writeText(t, files[i], files[i+1])
	}
}

// opens starts on a scenario, as the file term.toml.
func opens(t testing.TB, scenario string) *user {
	t.Helper()
	inFolder(t, "term.toml", scenario)
	return starts(t, Options{Path: "term.toml"})
}

func starts(t testing.TB, o Options) *user {
	u := launches(t, o, solver.Solve)
	u.idle()
	return u
}

const draftFolder = ".drafts"

func launches(t testing.TB, o Options, search answers.Search) *user {
	u := &user{t: t, window: tea.WindowSizeMsg{Width: 80, Height: 24}, news: make(chan struct{}, 1)}
	u.app = newApp(o, &env{
		window: widget.NewWindow(theme.Theme{ASCII: o.ASCII}), drafts: session.NewDrafts(draftFolder),
		now: func() time.Time { return time.Date(2027, time.February, 1, 9, 0, 0, 0, time.UTC) },
		edit: func(path string, done func(error) tea.Msg) tea.Cmd {
			return func() tea.Msg { return done(u.edits(path)) }
		},
		worker: answers.NewWorker(search, func() {
			u.unread.Store(true)
			select {
			case u.news <- struct{}{}:
			default:
			}
		}),
		after: func(_ time.Duration, msg tea.Msg) tea.Cmd {
			u.timers = append(u.timers, msg)
			return nil
		},
	})
	t.Cleanup(func() {
		u.app.env.worker.Want(nil, nil)
		u.app.env.worker.Wait()
	})
	u.run(u.app.Init())
	return u
}

func (u *user) send(msg tea.Msg) {
	if size, resized := msg.(tea.WindowSizeMsg); resized {
		u.window = size
	}
	_, cmd := u.app.Update(msg)
	u.run(cmd)
}

func (u *user) run(cmd tea.Cmd) {
	if cmd == nil {
		return
	}
	switch msg := cmd().(type) {
	case nil:
	case tea.QuitMsg:
		u.quit = true
	case tea.SuspendMsg:
		u.suspended++
	case tea.BatchMsg:
		for _, each := range msg {
			u.run(each)
		}
	default:
		u.send(msg)
	}
}

// hung is how long a story waits before it fails. No test depends on being faster.
const hung = 2 * time.Minute

// idle waits until the program has nothing left to do.
func (u *user) idle() {
	u.t.Helper()
	for {
		select {
		case <-u.fallsIdle():
		case <-time.After(hung):
			u.t.Fatalf("the program never fell idle:\n%s", u.screen())
		}
		if !u.unread.Swap(false) {
			return
		}
		u.send(answeredMsg{})
	}
}

func (u *user) fallsIdle() <-chan struct{} {
	idle := make(chan struct{})
	go func() {
		u.app.env.worker.Wait()
		close(idle)
	}()
	return idle
}

// awaits takes the worker's news until a text is on screen, for when the program may never fall idle.
func (u *user) awaits(text string) *user {
	u.t.Helper()
	timeout := time.After(hung)
	for !strings.Contains(u.words(), text) {
		select {
		case <-u.news:
			u.send(answeredMsg{})
		case <-u.fallsIdle():
			u.idle()
			return u.sees(text)
		case <-timeout:
			u.t.Fatalf("%q never came:\n%s", text, u.screen())
		}
	}
	return u
}

func (u *user) letsTimePass() {
	timers := u.timers
	u.timers = nil
	for _, msg := range timers {
		u.send(msg)
	}
}

// hits sends keys without waiting for anything.
func (u *user) hits(keys ...string) *user {
	for _, name := range keys {
		u.send(screentest.Key(name))
	}
	return u
}

// presses waits for the program after each key.
func (u *user) presses(keys ...string) *user {
	for _, name := range keys {
		u.hits(name).idle()
	}
	return u
}

func (u *user) resizes(width, height int) *user {
	u.send(tea.WindowSizeMsg{Width: width, Height: height})
	u.idle()
	return u
}

// goesTo presses tab until a tab is in front.
func (u *user) goesTo(tab string) *user {
	u.t.Helper()
	for range 9 {
		if strings.Contains(u.screen(), "["+tab+"]") {
			return u
		}
		u.presses("tab")
	}
	return u.sees("[" + tab + "]")
}

// selects moves the cursor to the first row that has a text.
func (u *user) selects(text string) *user {
	u.t.Helper()
	u.presses("home")
	for range 50 {
		if strings.Contains(u.selection(), text) {
			return u
		}
		u.presses("down")
	}
	u.t.Fatalf("no row has %q:\n%s", text, u.screen())
	return u
}

var selectedRow = regexp.MustCompile(`│ ?> [^│]*`)

// selection gives the selected row of the table, and of any dialog over it.
func (u *user) selection() string {
	return screentest.Squeeze(strings.Join(selectedRow.FindAllString(u.screen(), -1), ""))
}

// clicks on the first place where a text is, from a line on.
func (u *user) clicks(text string, from int) *user {
	u.t.Helper()
	x, y, found := screentest.Find(strings.Join(u.lines()[from:], "\n"), text)
	if !found {
		u.t.Fatalf("%q is not on the screen:\n%s", text, u.screen())
	}
	u.send(tea.MouseMsg{X: x, Y: from + y, Button: tea.MouseButtonLeft, Action: tea.MouseActionPress})
	u.idle()
	return u
}

func (u *user) screen() string  { return ansi.Strip(u.app.View()) }
func (u *user) lines() []string { return strings.Split(u.screen(), "\n") }
func (u *user) words() string   { return screentest.Words(u.screen()) }

// panel gives the lines of the frame that has a text.
func (u *user) panel(text string) []string {
	u.t.Helper()
	for _, panel := range screentest.Panels(u.screen()) {
		if strings.Contains(panel, text) {
			return strings.Split(panel, "\n")
		}
	}
	u.t.Fatalf("no panel has %q:\n%s", text, u.screen())
	return nil
}

func (u *user) sees(texts ...string) *user {
	u.t.Helper()
	for _, text := range texts {
		if !strings.Contains(u.words(), text) {
			u.t.Fatalf("%q is not on the screen:\n%s", text, u.screen())
		}
	}
	return u
}

func (u *user) doesNotSee(texts ...string) *user {
	u.t.Helper()
	for _, text := range texts {
		if strings.Contains(u.words(), text) {
			u.t.Fatalf("%q is on the screen:\n%s", text, u.screen())
		}
	}
	return u
}

// hasTotals checks the criteria of the option shown, which a narrow screen says in choices.
func (u *user) hasTotals(g1, g2, g3 model.Number) *user {
	u.t.Helper()
	want := model.Criteria{G1: g1 * model.One, G2: g2 * model.One, G3: g3 * model.One}
	if got := u.app.stage.(*desk).frame.Shown.Outcome.Criteria; got != want {
		u.t.Fatalf("the option has %v, want %v:\n%s", got, want, u.screen())
	}
	return u
}

func seminars(t *testing.T) *user {
	t.Helper()
	inFolder(t)
	return starts(t, Options{Path: "seminars"})
}

func writeText(t testing.TB, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

func readText(t testing.TB, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func fileHas(t testing.TB, path string, texts ...string) {
	t.Helper()
	for _, text := range texts {
		if content := readText(t, path); !strings.Contains(content, text) {
			t.Fatalf("%s lacks %q:\n%s", path, text, content)
		}
	}
}

func noFile(t testing.TB, path string) {
	t.Helper()
	if _, err := os.Stat(path); err == nil {
		t.Fatalf("%s exists", path)
	}
}

func scenarioIn(t testing.TB, path string) *tomlfile.File {
	t.Helper()
	file, err := tomlfile.Load(path)
	if err != nil {
		t.Fatal(err)
	}
	return file
}
