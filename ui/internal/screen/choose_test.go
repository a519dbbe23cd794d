package screen

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

// marks reads the plot from the top down, and each row from the left, as the options run.
func (u *user) marks() string {
	u.t.Helper()
	var marks strings.Builder
	for _, row := range u.panel("Trade-offs") {
		if at := strings.IndexAny(row, "│┤"); at >= 0 {
			for _, legend := range []string{"@ this one", ". no limit", "? unproven"} {
				row = strings.Replace(row, legend, "", 1)
			}
			for _, word := range strings.Fields(row[at+len("│"):]) {
				if strings.Trim(word, "*o@?.ABS") == "" {
					marks.WriteString(word)
				}
			}
		}
	}
	return marks.String()
}

func (u *user) plots(marks string) *user {
	u.t.Helper()
	if got := u.marks(); got != marks {
		u.t.Fatalf("the plot has %q, want %q:\n%s", got, marks, u.screen())
	}
	return u
}

func TestWalkingAndJumping(t *testing.T) {
	u := opens(t, term).sees("3, exact", "Option 2 of 3 · balanced", "→ saves €3").plots("*@*")
	u.presses("l").hasTotals(5, 12, 0).sees("at no cost", "cheapest").plots("**@").presses("right").sees("Option 3 of 3")
	u.presses("shift+left").sees("Option 1 of 3", "5 first choices and 1 second, for €8", "+ 3/2 €5").plots("@**")
	u.presses(">").sees("Option 3").presses("=").sees("Option 2").presses("<").sees("Option 1")
	u.presses("$").sees("The options cost €0 to €8").presses("€7.5", "enter").hasTotals(5, 7, 3)
	u.presses("#", "1", "enter").sees("No option has a total below 2").presses("2", "enter").hasTotals(5, 12, 0)
}

func TestTheAxesHoldStillWhileTheLimitSlides(t *testing.T) {
	u := opens(t, term).presses("right")
	axes := func() (drawn []string) {
		for _, row := range u.panel("Trade-offs")[1:] {
			label, _, _ := strings.Cut(strings.Replace(row, "┤", "│", 1), "│")
			drawn = append(drawn, label)
		}
		return drawn
	}
	before := axes()
	u.presses("[").sees("Nobody gets worse than a 2nd choice.", "1, exact", ". no limit").plots("@..")
	if after := axes(); !slices.Equal(before, after) {
		t.Errorf("the axes moved from\n%q to\n%q", before, after)
	}
	u.presses("]").sees("Option 3 of 3")
}

func TestALimitIsTypedAsAChoiceOrANumber(t *testing.T) {
	opens(t, term).presses("t").sees("> 3rd").presses("2ND", "enter").sees("[2nd]").presses("t", "0", "enter").sees("[1st]")
}

func TestAllLimitsAtAGlance(t *testing.T) {
	u := opens(t, term).goesTo("Limits")
	u.sees("1st all but 1", "2nd all fit €8 2 +€8, total +0", "> [3rd] all fit €0 to €8 2 to 12")
	u.presses("up").sees("Making sure that nobody gets worse than a 2nd choice adds €8 to the cheapest option")
	u.presses("enter").sees("[2nd]", "Option 1 of 1")
}

func TestTheChosenPointIsSettledAtTheLeastG1(t *testing.T) {
	// Two swaps have the same total, 4. Whichever the lottery draws, only 2 + 2 is fair.
	const tie = "seed = %d\n[[unit]]\nid = \"a\"\ncapacity = 1\n[[unit]]\nid = \"b\"\ncapacity = 1\n" +
		"[[task]]\nid = \"s\"\nwishes = { a = 0, b = 2 }\n[[task]]\nid = \"t\"\nwishes = { a = 2, b = 4 }\n"
	for seed := range 6 {
		u := opens(t, fmt.Sprintf(tie, seed)).hasTotals(2, 4, 0).presses("s")
		if got := scenarioIn(t, "term.toml").Decision.Assignment["s"]; !slices.Equal(got, []string{"b"}) {
			t.Errorf("seed %d: s is saved in %v:\n%s", seed, got, u.screen())
		}
	}
}

// ladder has n tasks whose extra places cost 1 to n, and so n+1 options.
func ladder(n int) string {
	var s strings.Builder
	fmt.Fprintf(&s, "[[unit]]\nid = \"roomy\"\ncapacity = %d\n[[unit]]\nid = \"dear\"\ncapacity = 0\nextra = [", n)
	for i := range n {
		fmt.Fprintf(&s, "%d, ", min(i+1, 40))
	}
	s.WriteString("]\n")
	for i := range n {
		fmt.Fprintf(&s, "[[task]]\nid = \"t%d\"\nwishes = { dear = 0, roomy = 1 }\n", i)
	}
	return s.String()
}

func TestZoomSeparatesPointsThatShareACell(t *testing.T) {
	u := opens(t, ladder(60)).sees("61, exact")
	whole := u.screen()
	u.presses("z", "z", "z", "z", "z", "z", "z").sees("as close as it gets").plots("*@*")
	u.presses(">").plots("**@").presses("=").plots("*@*")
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
	u := opens(t, s.String()).sees("─ [1000] all fit from 0.999")
	u.presses("[").sees("[999]").presses("{").sees("[799]").presses("*").sees("[0.999]", "exact")
	u.presses("t", "0.5", "enter").sees("[0.5]", "499 tasks cannot be placed")
	u.goesTo("Limits").sees("all but 499", "of 2000").doesNotSee("working")
}

func TestComparingBookmarksAcrossLimits(t *testing.T) {
	u := opens(t, term).goesTo("Compare").sees("@ this one step right", "Total (G2) 7 12")
	u.presses(">", "b", "[").sees("@ this A", "Limit (Ḡ1) 2nd choice 3rd choice", "Cost (G3) €8 €0", "3rd choice 0 2", "Who differs")
	u.presses("end").sees("Loads that differ", "Machine learning 3 2")
	u.presses("b", "g").sees("At bookmark A", "[3rd]").hasTotals(5, 12, 0).presses("g").sees("[2nd]")
	u.presses("b").sees("Bookmark B is removed").goesTo("Seminars").plots("@.A")
}

func TestABookmarkBringsItsChangesBack(t *testing.T) {
	u := opens(t, term).presses("b").selects("Law").presses("c", "g").sees("the changes of its time").hasTotals(5, 7, 3).doesNotSee("closed")
	u.presses("u").sees("closed")
}

func TestTablesSortAndFilter(t *testing.T) {
	u := opens(t, term).presses("<", "o").sees("> Art", "by name").presses("O").sees("> Machine learning")
	u.presses("enter").sees("Holds 3 (2 regular + 1 extra), for €5", "Ada Moreau").doesNotSee("Zoë").presses("esc")
	u.presses("o").sees("by demand", "> Machine learning 4").presses("o").sees("by fullness", "> Finance").presses("o", "j").sees("by cost", "> Finance")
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
	u.clicks("Finance", bodyRow).sees("> Finance").clicks("Finance", bodyRow).sees("Holds 2").clicks("Finance", bodyRow).sees("[Seminars]")
	u.clicks("Students", bodyRow).sees("[Students]").clicks("Wish", bodyRow).sees("> Zoë Lind")
	u.send(tea.MouseMsg{X: 60, Y: 8, Button: tea.MouseButtonWheelDown})
	u.sees("> Cy Wu").clicks("2nd", sliderRow).sees("[2nd]")
	u.presses("e").clicks("Workbook", 0).sees("term-assignment.xlsx")
}

func TestTheWorstOffSchedulesComeFirst(t *testing.T) {
	u := opens(t, programme).presses(">").goesTo("Students").presses("o", "o", "o", "o")
	u.sees("by whole schedule", "All together", "Ada Moreau Law 3rd 1st 3rd", "2nd Finance clashes")
	opens(t, term).goesTo("Students").resizes(140, 40).doesNotSee("All together")
}
