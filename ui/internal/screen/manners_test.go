package screen

import (
	"context"
	"os"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"unicode"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/answers"
	"allot/ui/internal/screentest"
	"allot/ui/internal/widget"
)

// hard plays a search that finds the points at once, but proves none until it is let go.
type hard struct {
	release   chan struct{}
	cancelled chan model.Number
}

func opensHard(t *testing.T) (*user, hard) {
	inFolder(t, "term.toml", term)
	h := hard{make(chan struct{}), make(chan model.Number, 16)}
	u := launches(t, Options{Path: "term.toml"}, h.solve)
	u.awaits("so far")
	u.letsTimePass()
	return u, h
}

func (h hard) solve(ctx context.Context, p *model.Problem, threshold model.Number, o solver.Options) (*solver.Frontier, error) {
	whole, err := solver.Solve(context.WithoutCancel(ctx), p, threshold, solver.Options{})
	if err != nil {
		return nil, err
	}
	partial := *whole
	partial.Status, partial.Gap, partial.Done, partial.Points = solver.Partial, 4*model.One, 0.5, slices.Clone(whole.Points)
	for i := range partial.Points {
		partial.Points[i].Proven = false
	}
	o.Progress(&partial)
	select {
	case <-h.release:
	case <-ctx.Done():
		h.cancelled <- threshold
	}
	return whole, nil
}

func TestAPartialFrontierLooksSo(t *testing.T) {
	u, h := opensHard(t)
	u.sees("3 so far", "? unproven", "not proven", "50%", "€4").doesNotSee("exact")
	u.hits("right").sees("Option 3 of 3")
	close(h.release)
	u.idle()
	u.sees("3, exact", "Option 3 of 3").doesNotSee("not proven")
}

func TestAnUnprovenPointIsNotExportedAsFinal(t *testing.T) {
	u, h := opensHard(t)
	u.hits("e", "enter").sees("Waiting until this option is proven", "! write now").hits("esc").sees("Nothing was written")
	u.hits("e", "early.csv", "enter", "!").awaits("It is provisional")
	u.hits("e", "enter", "right")
	noFile(t, "term-assignment.csv")
	close(h.release)
	u.idle()
	u.sees("Exported to term-assignment.csv.", "Option 3 of 3").doesNotSee("provisional")
	if early := readText(t, "early.csv"); !strings.Contains(early, "provisional") || strings.ReplaceAll(early, "provisional", "placed") != readText(t, "term-assignment.csv") {
		t.Error("the early export is not marked, or the later one followed the cursor after it was ordered")
	}
}

func TestOutdatedWorkIsCancelled(t *testing.T) {
	u, h := opensHard(t)
	u.hits("[").sees("[2", "out of date")
	if threshold := <-h.cancelled; threshold != model.NoLimit {
		t.Fatalf("the search at %s was cancelled", threshold)
	}
	u.awaits("1 so far")
	u.hits("]").sees("3 so far").doesNotSee("exact")
}

// whenChanged is a search that first does something else, if the scenario has changes.
func whenChanged(first func(context.Context)) answers.Search {
	return func(ctx context.Context, p *model.Problem, threshold model.Number, o solver.Options) (*solver.Frontier, error) {
		if len(p.Changes) > 0 {
			first(ctx)
		}
		return solver.Solve(ctx, p, threshold, o)
	}
}

func TestAStalePictureIsMarkedOnceItLingers(t *testing.T) {
	inFolder(t, "term.toml", term)
	release := make(chan struct{})
	u := launches(t, Options{Path: "term.toml"}, whenChanged(func(ctx context.Context) {
		select {
		case <-release:
		case <-ctx.Done():
		}
	}))
	u.idle()
	u.selects("Art").hits("c", "right").doesNotSee("out of date", "still being worked out")
	u.letsTimePass()
	u.sees("out of date", "still being worked out").doesNotSee("closed")
	close(release)
	u.idle()
	u.sees("closed", "Option 2 of 3").doesNotSee("out of date", "still being worked out")
}

func TestVisitedStatesAndNeighboursComeAtOnce(t *testing.T) {
	inFolder(t, "term.toml", term)
	var searches atomic.Int32
	u := launches(t, Options{Path: "term.toml"}, func(ctx context.Context, p *model.Problem, threshold model.Number, o solver.Options) (*solver.Frontier, error) {
		searches.Add(1)
		return solver.Solve(ctx, p, threshold, o)
	})
	u.idle()
	u.hits("[").sees("1, exact").idle()
	u.selects("Art").presses("c")
	before := searches.Load()
	u.hits("u").doesNotSee("closed").hits("]").sees("3, exact").hits("[", "ctrl+r").sees("closed").idle()
	u.goesTo("Changes").presses("n", "a note", "enter")
	if more := searches.Load() - before; more != 0 {
		t.Errorf("%d states were solved again", more)
	}
}

func TestAFailingSolverLosesNothing(t *testing.T) {
	inFolder(t, "term.toml", term)
	u := launches(t, Options{Path: "term.toml"}, whenChanged(func(context.Context) { panic("out of luck") }))
	u.idle()
	u.selects("Art").presses("c").sees("The solver failed").presses("e", "enter").sees("Nothing was exported")
	u.presses("s").sees("Saved your changes").presses("u").sees("exact")
}

func TestASmallWindowGetsAMessage(t *testing.T) {
	opens(t, term).resizes(60, 20).sees("too small", "80 × 24").presses("c").resizes(0, 0).sees("exact").doesNotSee("closed").
		resizes(140, 40).sees("One step right moves 1 student", "G1 5 · G2 7 · G3 3")
}

func TestNamesStayTextAndKeepTheColumnsStraight(t *testing.T) {
	hostile := strings.NewReplacer("Bo Ek", `Bo\u001b[2J\nEk`, "Autumn", `\u001b]0;x\u0007`, `"Law"`, `"L\u009baw\u202e"`, `"student"`, `"stu\rdent"`).Replace(term)
	u := opens(t, hostile)
	for _, key := range []string{"tab", "j", "w", "esc", "p", "enter", "tab", "tab", "tab", "n", "esc", "[", "[", "tab", "tab", "?"} {
		checkFrame(t, u.presses(key))
	}
	for _, line := range opens(t, hostile).presses("<", "tab").lines()[bodyRow : bodyRow+19] {
		if width := ansi.StringWidth(line); width != widget.Smallest.Width {
			t.Errorf("a row ends at column %d: %s", width, line)
		}
	}
}

// checkFrame holds for every frame. Tests draw without colour, so any control character is a leak.
func checkFrame(t *testing.T, u *user) {
	t.Helper()
	frame, window := u.app.View(), u.window
	lines := strings.Split(frame, "\n")
	if len(lines) > window.Height || len(lines) < window.Height && !u.app.env.window.TooSmall() {
		t.Fatalf("%d lines in a window of %v:\n%s", len(lines), window, frame)
	}
	for _, line := range lines {
		if ansi.StringWidth(line) > window.Width || strings.ContainsFunc(line, func(r rune) bool { return unicode.In(r, unicode.Cc, unicode.Bidi_Control) }) {
			t.Fatalf("in a window of %v, the line %q", window, line)
		}
	}
}

func TestColourAddsNothingButColour(t *testing.T) {
	u := opens(t, crowded)
	for _, key := range []string{"tab", "a", "b", "tab", "p", "enter", "tab", "tab", "tab", "?"} {
		u.app.env.window.Theme.Colour = false
		without := u.presses(key).words()
		u.app.env.window.Theme.Colour = true
		if u.words() != without || u.app.View() == u.screen() {
			t.Fatalf("after %s, in colour:\n%s\nwithout:\n%s", key, u.app.View(), without)
		}
	}
}

func TestABarReadsTheSameInTheSelectedRow(t *testing.T) {
	u := opens(t, term).presses("<")
	u.app.env.window.Theme.Colour = true
	afterName := func() string {
		_, rest, _ := strings.Cut(u.app.View(), "Machine learning")
		_, rest, _ = strings.Cut(rest, ansi.ResetStyle+" ")
		return strings.Fields(rest)[1]
	}
	selected := afterName()
	u.presses("down").sees("> Finance")
	row := strings.Split(u.app.View(), "\n")[bodyRow+2]
	if !strings.Contains(selected, "■") || !strings.Contains(row, selected) {
		t.Errorf("selected, the bar is %q; otherwise the row is %q", selected, row)
	}
}

func TestCtrlZSuspendsOnEveryStage(t *testing.T) {
	if u := opens(t, term).presses("ctrl+z", "e", "ctrl+z", "esc", "ctrl+o", "ctrl+z"); u.suspended != 3 {
		t.Errorf("it was suspended %d times, want 3", u.suspended)
	}
}

func TestASCIIMode(t *testing.T) {
	inFolder(t, "term.toml", strings.NewReplacer("ë", "e", "É", "E", "王小明", "Wang", "€", "$").Replace(crowded))
	u := starts(t, Options{Path: "term.toml", ASCII: true})
	for _, key := range []string{"tab", "a", "[", "]", "tab", "w", "tab", "tab", "tab", "?", "pgdown", "pgdown", "end", "esc", "e", "esc", ":", "end"} {
		if strings.ContainsFunc(u.presses(key).screen(), func(r rune) bool { return r > unicode.MaxASCII }) {
			t.Fatalf("after %s:\n%s", key, u.screen())
		}
	}
}

func TestAQuickEscAndLetterAreTwoKeys(t *testing.T) {
	u := opens(t, term).presses("e")
	if u.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("q"), Alt: true}); !u.quit {
		t.Errorf("it did not leave the prompt and quit:\n%s", u.screen())
	}
}

func TestAPasteRunsNoCommand(t *testing.T) {
	u := opens(t, term)
	u.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune("c"), Paste: true})
	u.doesNotSee("unsaved")
}

func TestTheHelpTheListAndTheGuideHaveEveryCommand(t *testing.T) {
	guide, err := os.ReadFile("../../../docs/guide.md")
	if err != nil {
		t.Fatal(err)
	}
	u := opens(t, term).resizes(120, 150).presses("?").sees("Glossary", "how much a student minds a seminar")
	fill, taken := u.app.stage.(*desk).frame.Fill, map[string]bool{}
	for _, c := range commands {
		u.sees(c.keyNames(false) + " " + fill(c.help))
		if key := strings.Fields(c.keyNames(false))[0]; !strings.Contains(string(guide), "`"+key+"`") {
			t.Errorf("the guide lacks the key %s", key)
		}
		for _, key := range strings.Fields(c.keys) {
			if taken[key] || screentest.Key(key).String() != key {
				t.Errorf("the key %s has two commands, or does not exist", key)
			}
			taken[key] = true
		}
	}
	u.presses("esc", ":", "budg").sees("> Budget: the best option").presses("enter", "0", "enter").hasTotals(5, 12, 0)
	u.presses(":", "withdraw this", "enter").sees("Select a student first")
}
