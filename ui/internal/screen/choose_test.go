package screen

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

func TestWalkingAndJumping(t *testing.T) {
	u := opens(t, term).sees("3 options, exact", "Option 2 of 3", "balanced", "One step right saves 3, adds 5 to the total")
	u.presses("l").sees("total 12 (G2), cost 0 (G3)", "cheapest").presses("right").sees("Option 3 of 3")
	u.presses("shift+left").sees("Option 1 of 3", "1st choice 5", "2nd choice 1", "3rd choice 0", "3/2 +1 5")
	u.presses(">").sees("Option 3").presses("=").sees("Option 2").presses("<").sees("Option 1")
	u.presses("$", "7.5", "enter").sees("total 7 (G2), cost 3 (G3)")
	u.presses("#", "1", "enter").sees("No option has a total below 2").presses("2", "enter").sees("total 12 (G2)")
}

func TestTheCursorAndTheAxesHoldStillWhileTheThresholdSlides(t *testing.T) {
	u := opens(t, term).presses("right")
	axes := func() (drawn []string) {
		for _, line := range u.lines()[bodyRow+1 : bodyRow+15] {
			label, _, _ := strings.Cut(line, "|")
			drawn = append(drawn, strings.TrimSpace(string([]rune(label + strings.Repeat(" ", 34))[:34])))
		}
		return drawn
	}
	before := axes()
	u.presses("[").sees("nobody gets worse than a 2nd choice", "1 option, exact", ". no limit")
	if after := axes(); !slices.Equal(before, after) {
		t.Errorf("the axes moved from\n%q to\n%q", before, after)
	}
	u.presses("]").sees("Option 3 of 3")
}

func TestAllThresholdsAtAGlance(t *testing.T) {
	u := opens(t, term).goesTo("Limits")
	u.sees("0 1st all but 1", "2* to 2nd all fit 2 8 total +0, cost +8", "[5] to 3rd all fit 2 to 12 0 to 8")
	u.presses("up").sees("from 5 to 2 adds 0 to the best total dissatisfaction and 8 to the lowest cost")
	u.presses("enter").sees("[2*]", "Option 1 of 1")
}

func TestTheChosenPointIsSettledAtTheLeastG1(t *testing.T) {
	// Two swaps have the same total, 4. Whichever the lottery draws, only 2 + 2 is fair.
	const tie = "seed = %d\n[[unit]]\nid = \"a\"\ncapacity = 1\n[[unit]]\nid = \"b\"\ncapacity = 1\n" +
		"[[task]]\nid = \"s\"\nwishes = { a = 0, b = 2 }\n[[task]]\nid = \"t\"\nwishes = { a = 2, b = 4 }\n"
	for seed := range 6 {
		u := opens(t, fmt.Sprintf(tie, seed)).sees("worst 2 (G1), total 4 (G2)").presses("s")
		if got := scenarioIn(t, "term.toml").Decision.Assignment["s"]; !slices.Equal(got, []string{"b"}) {
			t.Errorf("seed %d: s is saved in %v:\n%s", seed, got, u.screen())
		}
	}
}

// ladder has n tasks whose extra places cost 1 to n, and so n+1 options.
func ladder(n int, dissatisfaction func(task int) string) string {
	var s strings.Builder
	fmt.Fprintf(&s, "[[unit]]\nid = \"roomy\"\ncapacity = %d\n[[unit]]\nid = \"dear\"\ncapacity = 0\nextra = [", n)
	for i := range n {
		fmt.Fprintf(&s, "%d, ", min(i+1, 40))
	}
	s.WriteString("]\n")
	for i := range n {
		fmt.Fprintf(&s, "[[task]]\nid = \"t%d\"\nwishes = { dear = 0, roomy = %s }\n", i, dissatisfaction(i))
	}
	return s.String()
}

func TestZoomSeparatesPointsThatShareACell(t *testing.T) {
	u := opens(t, ladder(60, func(int) string { return "1" })).sees("61 options")
	whole := u.screen()
	u.presses("z", "z", "z", "z", "z", "z", "z").sees("as close as it gets")
	if window := u.app.stage.(*desk).inView(); window.X.High-window.X.Low != 2000 {
		t.Errorf("the closest zoom shows %v, want three options", window.X)
	}
	u.presses(">", "=").finds("@", bodyRow)
	if u.presses("ZZZZZZZZ").screen() != whole {
		t.Errorf("zooming out gives\n%s\nwant\n%s", u.screen(), whole)
	}
}

func TestThousandsOfThresholds(t *testing.T) {
	var s strings.Builder
	s.WriteString("[[unit]]\nid = \"u\"\ncapacity = 1\n[[unit]]\nid = \"v\"\ncapacity = 2000\n")
	for i := range 1000 {
		fmt.Fprintf(&s, "[[task]]\nid = \"t%d\"\nwishes = { v = 0.%03d, u = %d }\n", i, i, i+1)
	}
	u := opens(t, s.String()).sees("─ [1000] all fit", "all fit from 0.999 (G1*)")
	u.presses("[").sees("[999]").presses("{").sees("[799]").presses("*").sees("[0.999*]", "exact")
	u.presses("t", "0.5", "enter").sees("[0.5]", "499 tasks cannot be placed")
	u.goesTo("Limits").sees("all but 499", "of 2000").doesNotSee("working")
}

func TestComparingBookmarksAcrossThresholds(t *testing.T) {
	u := opens(t, term).goesTo("Compare").sees("@ this one step right", "Total (G2) 7 12")
	u.presses(">", "b", "[").sees("@ this A", "Limit (Ḡ1) 2 5", "Cost (G3) 8 0", "3rd choice 0 2", "Who moves")
	u.presses("end").sees("Loads that differ", "Machine learning 3 2")
	u.presses("b", "g").sees("At bookmark A", "[5]", "total 12 (G2)").presses("g").sees("[2*]")
	u.presses("b").sees("Bookmark B is removed").goesTo("Seminars").finds("A", bodyRow+10)
}

func TestABookmarkBringsItsChangesBack(t *testing.T) {
	u := opens(t, term).presses("b").selects("Law").presses("c", "g").sees("with the changes it had", "total 7 (G2)").doesNotSee("closed")
	u.presses("u").sees("closed")
}

func TestTablesSortAndFilter(t *testing.T) {
	u := opens(t, term).presses("<", "o").sees("> Art", "by name").presses("O").sees("> Machine learning")
	u.presses("enter").sees("holds 3 of 2", "Ada Moreau").doesNotSee("Zoë").presses("esc")
	u.presses("o").sees("by fullness", "> Finance").presses("o", "o", "j").sees("by cost", "> Finance")
	u.goesTo("Students").presses("o", "jjj").sees("> Éli Fay")
	u.presses("o", "o").sees("by choice", "> Zoë Lind")
	u.presses("/", "eli FIN", "enter").sees("Éli Fay").doesNotSee("Zoë", "王").presses("esc").sees("王小明")
}

func TestTheCursorStaysOnItsStudentFromOptionToOption(t *testing.T) {
	u := opens(t, term).presses("<").goesTo("Students").presses("o", "o", "o").sees("> Zoë Lind")
	u.presses("right", "right").sees("> Zoë Lind")
}

func TestTheMouse(t *testing.T) {
	u := opens(t, term).clicks("*", bodyRow).sees("Option 1 of 3")
	u.clicks("Finance", bodyRow).sees("> Finance").clicks("Finance", bodyRow).sees("holds 2 of 1")
	u.clicks("Students", tabsRow).sees("[Students]").clicks("Wish", bodyRow).sees("> Zoë Lind")
	u.send(tea.MouseMsg{X: 60, Y: 8, Button: tea.MouseButtonWheelDown})
	u.sees("> Cy Wu").clicks("2*", sliderRow).sees("[2*]")
}
