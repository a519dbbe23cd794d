package widget

import (
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"allot/ui/internal/screentest"
	"allot/ui/internal/theme"
)

func TestALineIsAsWideAsItSaysHoweverItIsCut(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	pieces := []string{"a", "王", "e\u0301", "👩‍🔬", " ", "\x1b[2J", "\n", "\u202e", "■"}
	for range 2000 {
		var line Line
		for range random.IntN(6) {
			line = line.Add(theme.Good, pieces[random.IntN(len(pieces))]+pieces[random.IntN(len(pieces))])
		}
		from, width := random.IntN(6), random.IntN(12)
		for want, got := range map[int]Line{width: line.Fit(width), width + 1: line.CutName(width + 1).Right(width + 1), width + 2: line.Fit(20).Slice(from, from+width+2)} {
			var drawn strings.Builder
			for _, s := range got {
				drawn.WriteString(s.text)
			}
			if got.Width() != want || ansi.StringWidth(drawn.String()) != want || strings.ContainsAny(drawn.String(), "\x1b\n\u202e") {
				t.Fatalf("%q became %q, which should take %d cells", line, drawn.String(), want)
			}
		}
	}
}

func TestNamesKeepTheirEnds(t *testing.T) {
	for name, want := range map[string]string{"Amara Lehmann (major)": "Amara L… (major)", "Laboratory session 12b": "Laboratory … 12b", "Law": "Law"} {
		if got := Plain(name).CutName(16).String(); got != want {
			t.Errorf("%q is cut to %q, want %q", name, got, want)
		}
	}
}

func TestColumnsShrinkGrowAndGiveWay(t *testing.T) {
	columns := []Column{{Width: 20, Least: 10, Most: 22}, {Width: 5, Most: 30}, {Width: 4, Spare: true}, {Width: 9, Hidden: true}}
	for room, want := range map[int][]int{18: {12, 5, 0, 0}, 30: {20, 9, 0, 0}, 31: {20, 5, 4, 0}, 99: {22, 30, 4, 0}} {
		if got := fitColumns(columns, room); !slices.Equal(got, want) {
			t.Errorf("in %d cells the widths are %v, want %v", room, got, want)
		}
	}
}

func TestTabsKeepTheFrontOneInViewAndUnderTheMouse(t *testing.T) {
	names := []string{"Seminars", "Students", "Moves", "Compare", "Limits", "Changes"}
	for front, name := range names {
		for _, width := range []int{30, 50, 80} {
			tabs := Tabs{names, front}
			line, _ := tabs.Draw(width)
			x, _, shown := screentest.Find(Panel{Aside: line}.Draw(Size{width, 2})[0].String(), "["+name+"]")
			if under, ok := tabs.At(x, width); !shown || !ok || under != front {
				t.Errorf("in %d cells, %q has tab %d under [%s]", width, line, under, name)
			}
		}
	}
}

func TestAltIsAQuickEscExceptOnWindows(t *testing.T) {
	names := func(runes string, onWindows bool) (keys []string) {
		for _, k := range singleKeys(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(runes), Alt: true}, onWindows) {
			keys = append(keys, k.String())
		}
		return keys
	}
	for _, c := range []struct {
		runes     string
		onWindows bool
		want      []string
	}{{"q", false, []string{"esc", "q"}}, {`\`, true, []string{`\`}}, {"[", true, []string{"["}}, {"\x00", true, nil}} {
		if got := names(c.runes, c.onWindows); !slices.Equal(got, c.want) {
			t.Errorf("Alt and %q, on Windows %v: %q, want %q", c.runes, c.onWindows, got, c.want)
		}
	}
}

// press sends keys to a dialog, and gives the screen after them.
func press(d *Dialogs, keys ...string) string {
	for _, name := range keys {
		for _, k := range singleKeys(screentest.Key(name), false) {
			d.Take(k, Smallest)
		}
	}
	canvas := make([]Line, Smallest.Height)
	if d.Any() {
		d.DrawOn(canvas, Smallest, theme.Theme{})
	}
	return screentest.Words(Render(canvas, theme.Theme{}))
}

func TestARefusedFormKeepsWhatWasTypedAndPointsAtTheField(t *testing.T) {
	var got []string
	var d Dialogs
	d.Open(&Form{Fields: []Field{{Label: "Size", Value: "12"}, {Label: "Note", Value: "two\nlines"}, {Label: "Name", Value: "Ad", Amend: true}}, Submit: func(values []string) error {
		if got = values; values[0] == "x" {
			return FieldError{0, errors.New("no number")}
		}
		return nil
	}})
	if screen := press(&d, "x", "up", "a", "enter"); !strings.Contains(screen, "> Size x") || !strings.Contains(screen, "No number.") {
		t.Fatal(screen)
	}
	press(&d, "backspace", "7", "enter")
	if want := []string{"7", "two\nlines", "Ada"}; d.Any() || !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestASearchPutsWhatCanBePickedFirst(t *testing.T) {
	picked := -1
	var d Dialogs
	d.Open(&Menu{
		Search: true, Items: []Item{{Label: "Save now", Refusal: "Not yet."}, {Label: "Quit and save"}, {Label: "Sävé as"}, {Label: "Jump"}},
		Pick: func(items []int) error {
			picked = items[0]
			return nil
		},
	})
	if screen := press(&d, "save", "end", "enter"); !strings.Contains(screen, "Sävé as Quit and save > Save now Not yet.") || picked != -1 {
		t.Fatalf("picked %d on %s", picked, screen)
	}
	if press(&d, "ctrl+u", "j", "enter"); picked != 3 {
		t.Errorf("picked %d, want the item with a j", picked)
	}
}

func TestTheCountOfWhatColumnsLeaveOutIsNeverCut(t *testing.T) {
	item := func(int) Line { return Muted("1st s123") }
	for width, want := range map[int]string{18: "1st s123  +1499", 24: "1st s123   and 1499 more"} {
		if got := Columns(1500, item, 9, Size{width, 1})[0].String(); got != want {
			t.Errorf("in %d cells: %q, want %q", width, got, want)
		}
	}
}
