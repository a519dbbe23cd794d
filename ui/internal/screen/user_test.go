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
	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"

	"allot/model/tomlfile"
	"allot/solver"
	"allot/ui/internal/answers"
	"allot/ui/internal/session"
	"allot/ui/internal/theme"
)

//go:embed testdata/term.toml
var term string

// TestMain draws without colour, also when the tests run in a terminal.
func TestMain(m *testing.M) {
	lipgloss.SetColorProfile(termenv.Ascii)
	m.Run()
}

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
	news   chan struct{}
	unread atomic.Bool
	timers []tea.Msg
	quit   bool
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
	u := &user{t: t, news: make(chan struct{}, 1)}
	u.app = newApp(o, &env{
		theme: theme.New(o.ASCII), drafts: session.NewDrafts(draftFolder),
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
		u.app.worker.Want(nil, nil)
		u.app.worker.Wait()
	})
	u.run(u.app.Init())
	return u
}

func (u *user) send(msg tea.Msg) {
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
	case tea.BatchMsg:
		for _, each := range msg {
			u.run(each)
		}
	default:
		u.send(msg)
	}
}

// idle waits until the program has nothing left to do.
func (u *user) idle() {
	for u.app.worker.Wait(); u.unread.Swap(false); u.app.worker.Wait() {
		u.send(answeredMsg{})
	}
}

// awaits takes the worker's news until a text is on screen, for when the program never falls idle.
func (u *user) awaits(text string) {
	for !strings.Contains(u.words(), text) {
		<-u.news
		u.send(answeredMsg{})
	}
}

func (u *user) letsTimePass() {
	timers := u.timers
	u.timers = nil
	for _, msg := range timers {
		u.send(msg)
	}
}

var namedKeys = func() map[string]tea.KeyType {
	named := map[string]tea.KeyType{}
	for k := tea.KeyF20; k <= tea.KeyBackspace; k++ {
		named[k.String()] = k
	}
	delete(named, "")
	return named
}()

// keyOf gives a key by its name, or else the letters of a text.
func keyOf(name string) tea.KeyMsg {
	if k, ok := namedKeys[name]; ok {
		return tea.KeyMsg{Type: k}
	}
	return tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(name)}
}

// hits sends keys without waiting for anything.
func (u *user) hits(keys ...string) *user {
	for _, name := range keys {
		u.send(keyOf(name))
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
	for range 8 {
		if strings.Contains(u.lines()[tabsRow], "["+tab+"]") {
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

var selectedRow = regexp.MustCompile(`(?m) > (.*)$`)

func (u *user) selection() string { return squeeze(selectedRow.FindString(u.screen())) }

// clicks on the first place where a text is, from a line on.
func (u *user) clicks(text string, from int) *user {
	u.t.Helper()
	x, y := u.finds(text, from)
	u.send(tea.MouseMsg{X: x, Y: y, Button: tea.MouseButtonLeft, Action: tea.MouseActionPress})
	u.idle()
	return u
}

func (u *user) finds(text string, from int) (x, y int) {
	u.t.Helper()
	for y, line := range u.lines()[from:] {
		if before, _, found := strings.Cut(line, text); found {
			return ansi.StringWidth(before), from + y
		}
	}
	u.t.Fatalf("%q is not on the screen:\n%s", text, u.screen())
	return 0, 0
}

func (u *user) screen() string  { return ansi.Strip(u.app.View()) }
func (u *user) lines() []string { return strings.Split(u.screen(), "\n") }

// words is the screen without its spacing, so that a story does not depend on it.
func (u *user) words() string { return squeeze(u.screen()) }

func squeeze(s string) string { return strings.Join(strings.Fields(s), " ") }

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
