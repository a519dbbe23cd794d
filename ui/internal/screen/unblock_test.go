package screen

import (
	"fmt"
	"strings"
	"testing"
)

func TestFromBlockedToExported(t *testing.T) {
	u := opens(t, crowded).sees("2 students cannot be placed", "(B)", "(D)", "blocked at every limit", "> Add a place to Machine learning cost 5")
	u.presses("enter").sees("Now 1 student cannot be placed", "1 change, unsaved")
	u.presses("v", "4", "enter").sees("must cost at least 5")
	u.presses("backspace", "7,5", "enter").sees("Now everyone fits", "exact", "[Seminars]")
	u.presses("u").sees("Undone", "1 student cannot be placed").presses("ctrl+r").sees("Redone", "exact")
	u.goesTo("Changes").sees("Add a place to Machine learning, cost 7.5")
	u.presses("e").sees("term-assignment.csv").presses("enter").sees("Exported to term-assignment.csv.")
	if rows := strings.Count(readText(t, "term-assignment.csv"), "\n"); rows != 12 {
		t.Errorf("the export has %d lines, want a header and 11 students", rows)
	}
}

func TestThePapersExamples(t *testing.T) {
	inFolder(t)
	starts(t, Options{Path: "paper-blocked"}).sees("1 task cannot be placed", "13 ways", "4 tasks (B), 1 unit (D) and 2 groups (C′)").
		presses("enter").sees("1 option, exact").presses("right").sees("no trade-off to make")
	starts(t, Options{Path: "paper-compromise"}).presses("[", "[").sees("[7]", "5*", "3 options, exact").
		presses("<").sees("total 8 (G2), cost 18 (G3)").
		presses("right").sees("total 15 (G2), cost 15 (G3)").
		presses("right").sees("total 17 (G2), cost 3 (G3)")
}

func TestKeysTypedAheadActOnTheNewState(t *testing.T) {
	u := opens(t, crowded).hits("enter", "enter", "e", "enter", "q")
	u.idle()
	u.sees("2 changes, unsaved", "Quit without saving")
	fileHas(t, "term-assignment.csv", "Ada Moreau")
}

func TestFilteringTheActions(t *testing.T) {
	u := opens(t, crowded).presses("/", "LAW z", "enter").sees("2 ways", "> Let z take Law dissatisfaction 5")
	u.presses("v", "3", "enter").sees("Nothing matches").presses("esc").sees("Add a place")
	u.goesTo("Changes").sees("Let z take Law, dissatisfaction 3")
}

func TestAnActionWithTwoValuesAsksForBoth(t *testing.T) {
	u := opens(t, crowded).presses("/", "law z", "enter").selects("and add a place").presses("v")
	u.sees("The cost of one more place in Law").presses("9", "enter").sees("z never asked for Law").presses("1,000", "enter").sees("two ways")
	u.presses("ctrl+u", "1", "enter").goesTo("Changes").sees("Add a place to Law, cost 9", "Let z take Law, dissatisfaction 1")
	u.presses("u").doesNotSee("unsaved")
}

func TestActionsAreFetchedAsFarAsTheCursorGoes(t *testing.T) {
	var more strings.Builder
	for i := range 400 {
		more.WriteString(student(fmt.Sprint("s", i), "ml"))
	}
	u := opens(t, term+more.String())
	if fetched := u.app.stage.(*desk).actions.count(); fetched != firstActions {
		t.Fatalf("%d actions were made before any was asked for", fetched)
	}
	total := u.app.stage.(*desk).actions.ranked.Total
	u.presses("end", "end", "end").sees(fmt.Sprintf("–%d of %d", total, total))
}

func TestRaisingTheThresholdIsAWayOut(t *testing.T) {
	u := opens(t, term).presses("[", "[").sees("[0]", "2*", "1 student cannot be placed", "Raise the limit (Ḡ1) to 2 everyone fits")
	u.selects("Raise the limit (Ḡ1)").presses("enter").sees("[2*]", "Now everyone fits").doesNotSee("unsaved")
	u.presses("u").sees("[0]", "cannot be placed")
}

func TestUnblockAllIsOneStep(t *testing.T) {
	u := opens(t, crowded).sees("Press a to fit everyone: 2 new places for 10, on top of other extra places")
	u.presses("a").sees("Added 2 places: 2 in Machine learning. That alone costs 10, on top of other extra places", "Now everyone fits")
	u.presses("u").sees("2 students cannot be placed").doesNotSee("unsaved")
}

func TestUnblockAllRespectsLocks(t *testing.T) {
	locked := strings.Replace(crowded, "extra = [5]", "extra = [5]\nlocked = true", 1)
	opens(t, locked).presses("a").sees("More places cannot help", "2 students among v, w, x, y and z").doesNotSee("unsaved")
}

func TestAcceptingABlockage(t *testing.T) {
	u := opens(t, crowded+"\n[[task]]\nid = \"silent\"\n").presses("a").sees("No new place can help silent", "1 student cannot be placed")
	u.presses("e").sees("Accept that").presses("n").doesNotSee("Accepted")
	u.presses("A").sees("Accepted", "> silent gave no wishes").presses("e", "enter").sees("It is a partial assignment")
	fileHas(t, "term-assignment.csv", "silent", "Ada Moreau")
	u.presses("s").sees("Saved")
	starts(t, Options{Path: "term.toml"}).sees("Accepted", "the decision that you saved", "silent gave no wishes")
}

func TestMinimumSizes(t *testing.T) {
	u := opens(t, term).selects("Art").presses("m", "3", "enter").sees("between 0 and its capacity, 2")
	u.presses("backspace", "2", "enter").sees("Set the minimum of Art to 2", "2/2 min 2")
	u.presses("[").sees("It takes 2 more students to reach the minimum sizes", "This comes from your change “Set the minimum of Art to 2”", "Raise the limit (Ḡ1) to 5")
	u.selects("Let ").presses("enter").sees("takes 1 more student").presses("u")
	u.selects("Lower the minimum of Art").sees("to 0").presses("enter").sees("Set the minimum of Art to 0. Now everyone fits.").presses("u")
	u.selects("Close Art").presses("enter").sees("Now everyone fits", "closed")
}

func TestTheBlockageTabNamesEveryone(t *testing.T) {
	u := opens(t, crowded).goesTo("Blockage").sees("(D) Machine learning holds 3/2 (2 regular + 1 extra)", "(B) z accepts Machine learning")
	u.selects("(D) Machine learning").presses("+", "enter").sees("Now 1 student cannot be placed")
}
