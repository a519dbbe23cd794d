package screen

import (
	"strings"
	"testing"
)

func seminars(t *testing.T) *user {
	t.Helper()
	inFolder(t)
	return starts(t, Options{Path: "seminars"})
}

func TestAnAcceptanceShowsItsCostAndIsWithdrawnFirst(t *testing.T) {
	u := opens(t, crowded).presses("enter", "A").sees("Accepted", "Best wishes, whatever the cost:", "cost 13 (G3)")
	u.presses("u").sees("no longer accepted", "[Actions]", "1 change, unsaved")
	u.presses("A", "esc").sees("no longer accepted")
	u.presses("A", "down", "esc").sees("Accepted").presses("u", "u").sees("Undone").doesNotSee("unsaved")
}

func TestALongMessageLeavesTheChoicesWhole(t *testing.T) {
	seminars(t).presses("a").sees("That alone costs 42, on top of other extra places", "1st choice 202", "2nd choice 38", "3rd choice 0")
}

func TestAPairThatWasNotAskedForSaysSo(t *testing.T) {
	u := opens(t, crowded).presses("[").selects("Let z take Art").sees("The student never asked for it; 2 is a proposal, counted like a 2nd choice.")
	u.presses("enter", "]", "[").sees("2nd or other", "or else a seminar not ranked").doesNotSee("nobody gets worse")
	u = opens(t, term).goesTo("Students").selects("Ada").presses("p").selects("Art").presses("enter")
	u.sees("never asked for Art", "The 5 is only a proposal, and counts like a 3rd choice").presses("enter").sees("That makes two changes")
}

func TestWhereTheCursorStartsAmongTheWaysOut(t *testing.T) {
	opens(t, term).presses("[", "[").sees("Raise the limit", "> Add a place")
	opens(t, term).presses("[").selects("Art").presses("c").selects("Law").presses("c").sees("> Take back: Close Law")
	opens(t, strings.ReplaceAll(term, "extra =", "locked = true\nextra =")).presses("[", "[").sees("> Raise the limit")
}

func TestTheFirstBlockedScreenExplainsItself(t *testing.T) {
	u := seminars(t).sees("Limit (Ḡ1) 3rd choice", "[ ] limit", "15/12 (12 regular + 3 extra)", "8/8", "type 1").doesNotSee("threshold")
	u.presses("[").sees("Limit (Ḡ1) 2nd choice").presses("?", "end").sees("type 1 to 6")
}

func TestNamesKeepTheirEnds(t *testing.T) {
	for name, want := range map[string]string{
		"Amara Lehmann (major)": "Amara L… (major)", "Laboratory session 12b": "Laboratory…n 12b", "Law": "Law             ",
	} {
		if got := fitName(name, 16); got != want {
			t.Errorf("%q is fitted as %q, want %q", name, got, want)
		}
	}
	seminars(t).resizes(140, 40).presses("a", "<", "b", ">", "b", "=").goesTo("Compare").sees("Data visualisation").doesNotSee("…")
}

func TestTheStartListHasWholeNamesAndExportsLast(t *testing.T) {
	const long = "Seminar wishes spring (responses).csv"
	inFolder(t, "term.toml", term, long, "Name,Wish\n")
	starts(t, Options{Path: "term.toml"}).presses("e", "A.csv", "enter", "e", "B.xlsx", "enter")
	starts(t, Options{}).sees(long + " Sheet in this folder, to import A.csv A result that allot exported B.xlsx A result that allot exported")
}

func TestAReloadTakesEarlierMarksOffThePlot(t *testing.T) {
	u := opens(t, term).presses("<", "b", ">", "s", "=")
	marks := func() (n int) {
		for _, line := range u.lines()[bodyRow+1 : bodyRow+14] {
			plot := string([]rune(line + strings.Repeat(" ", 32))[:32])
			n += strings.Count(plot, "A") + strings.Count(plot, "S")
		}
		return n
	}
	before := marks()
	writeText(t, "term.toml", strings.Replace(readText(t, "term.toml"), "capacity = 3", "capacity = 4", 1))
	if u.presses("r").sees("chosen on the earlier data"); before != 2 || marks() != 0 {
		t.Errorf("the plot had %d marks and has %d, want 2 and 0:\n%s", before, marks(), u.screen())
	}
	u.goesTo("Compare").sees("A (old) S (old)")
}

func TestTheCursorStaysAtItsEndAfterAChange(t *testing.T) {
	opens(t, term).selects("Law").presses("c", ">").sees("cost 3 (G3)").presses("c").sees("cost 0 (G3)", "cheapest")
	opens(t, term).selects("Machine").presses("c", "<").sees("cost 3 (G3)").presses("c").sees("Option 1 of 3")
}

func TestThePlacesOfOneTaskAreNumbered(t *testing.T) {
	opens(t, term+student("twice", "law", "art")+"count = 2\n").goesTo("Students").sees("twice (1 of 2) Law", "twice (2 of 2) Art")
}

func TestTheOverloadedSortFirst(t *testing.T) {
	seminars(t).presses("a", "o", "o").sees("by fullness", "> Finance")
}
