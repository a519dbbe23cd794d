package screen

import (
	"fmt"
	"maps"
	"strings"
	"testing"
)

func TestFromBlockedToExported(t *testing.T) {
	u := opens(t, crowded).sees("2 students cannot be placed", "blocked at every limit", "> Add a place to Machine learning for €5")
	u.presses("enter").sees("Now 1 student cannot be placed", "1 change, unsaved")
	u.presses("v", "4", "enter").sees("must cost at least 5")
	u.presses("backspace", "7,5", "enter").sees("Now everyone fits", "exact", "[Seminars]")
	u.presses("u").sees("Undone", "1 student cannot be placed").presses("ctrl+r").sees("Redone", "exact")
	u.goesTo("Changes").sees("Add a place to Machine learning, for €7.50")
	u.presses("e").sees("term-assignment.csv").presses("enter").sees("Exported to term-assignment.csv.")
	if rows := strings.Count(readText(t, "term-assignment.csv"), "\n"); rows != 12 {
		t.Errorf("the export has %d lines, want a header and 11 students", rows)
	}
}

func TestThePapersExamples(t *testing.T) {
	inFolder(t)
	starts(t, Options{Path: "paper-blocked"}).sees("1 task cannot be placed", "13 ways").goesTo("Blockage").sees("4 tasks (B), 1 unit (D) and 2 groups (C′)").goesTo("Ways out").
		presses("enter").sees("1, exact").presses("right").sees("no trade-off to make")
	starts(t, Options{Path: "paper-compromise"}).presses("[", "[").sees("[7]", "all fit from 5", "3, exact").
		presses("<").sees("dissatisfaction of 8, at a cost of 18").
		presses("right").sees("dissatisfaction of 15, at a cost of 15").
		presses("right").sees("dissatisfaction of 17, at a cost of 3")
}

func TestKeysTypedAheadActOnTheNewState(t *testing.T) {
	u := opens(t, crowded).hits("enter", "enter", "e", "enter", "q")
	u.idle()
	u.sees("2 changes, unsaved", "Quit without saving")
	fileHas(t, "term-assignment.csv", "Ada Moreau")
}

func TestFilteringTheActions(t *testing.T) {
	u := opens(t, crowded).presses("/", "LAW z", "enter").sees("2 ways out", "> Ask whether z would take Law as a 3rd choice")
	u.presses("v", "2nd", "enter").sees("Nothing matches").presses("esc").sees("Add a place")
	u.goesTo("Changes").sees("Let z take Law, counted as a 2nd choice")
}

func TestAUnitThatWasRefusedIsMarked(t *testing.T) {
	const scenario = `unit = [{id = "Law", capacity = 0}, {id = "Art", capacity = 9}]
task = [{id = "Ada", wishes = {Law = 0, Art = inf}}]`
	u := opens(t, scenario).resizes(140, 40).selects("Ask whether Ada would reconsider Art")
	u.sees("refused, as a", "Ada refused Art.").doesNotSee("never asked")
}

func TestAnActionWithTwoValuesAsksForBoth(t *testing.T) {
	u := opens(t, crowded).presses("/", "law z", "enter").selects("and add a place").presses("v")
	u.sees("> Its cost").presses("9", "enter").sees("z never asked for Law").presses("1,000", "enter").sees("two ways")
	u.presses("ctrl+u", "2", "enter").goesTo("Changes").sees("Add a place to Law, for €9", "Let z take Law, counted as a 2nd choice")
	u.presses("u").doesNotSee("unsaved")
}

func TestEachWayOutIsReachableThroughItsGroup(t *testing.T) {
	u := opens(t, crowded).resizes(100, 60)
	front := &u.app.stage.(*desk).frame.Front
	want, reached := map[string]bool{}, map[string]bool{}
	for action := range u.app.stage.(*desk).frame.Shown.Verdict.Diagnosis.Actions(nil) {
		want[action.Text] = true
	}
	note := func() {
		for text := range want {
			reached[text] = reached[text] || strings.Contains(u.selection(), text+" ")
		}
	}
	groups := front.Count
	u.sees(fmt.Sprint(len(want), " ways out")).presses("home")
	for range groups {
		if note(); front.Selected.Verb == "list them" {
			for range u.presses("enter").app.stage.(*desk).frame.Count {
				note()
				u.presses("down")
			}
			u.presses("esc")
		}
		u.presses("down")
	}
	if groups != 6 || !maps.Equal(want, reached) {
		t.Errorf("%d rows, want one for the seminar and five for students; reached %v", groups, reached)
	}
}

func TestRaisingTheThresholdIsAWayOut(t *testing.T) {
	u := opens(t, term).presses("[", "[").sees("[1st]", "all fit from 2nd", "1 student cannot be placed", "Raise the limit to 2nd choice everyone fits")
	u.selects("Raise the limit").presses("enter").sees("[2nd]", "Now everyone fits").doesNotSee("unsaved")
	u.presses("u").sees("[1st]", "cannot be placed")
}

func TestUnblockAllIsOneStep(t *testing.T) {
	u := opens(t, crowded).sees("Press a to add 2 places and fit everyone")
	u.presses("a").sees("Add 2 places: 2 in Machine learning.", "Now everyone fits")
	u.presses("u").sees("2 students cannot be placed").doesNotSee("unsaved")
}

func TestUnblockAllRespectsLocks(t *testing.T) {
	locked := strings.Replace(crowded, "extra = [5]", "extra = [5]\nlocked = true", 1)
	opens(t, locked).presses("a").sees("More places cannot help", "2 students among v, w, x, y and z").doesNotSee("unsaved")
}

func TestAcceptingABlockage(t *testing.T) {
	u := opens(t, crowded+"\n[[task]]\nid = \"silent\"\n").sees("No new place can help silent").presses("a").sees("1 student cannot be placed")
	u.presses("e").sees("Accept that").presses("n").doesNotSee("Accepted")
	u.presses("A").sees("Accepted", "> silent gave no wishes").presses("e", "enter").sees("It is a partial assignment")
	fileHas(t, "term-assignment.csv", "silent", "Ada Moreau")
	u.presses("s").sees("Saved")
	starts(t, Options{Path: "term.toml"}).sees("1 not placed", "the decision that you saved", "silent gave no wishes")
}

func TestMinimumSizes(t *testing.T) {
	u := opens(t, term).resizes(100, 30).selects("Art").presses("m", "3", "enter").sees("between 0 and its capacity, 2")
	u.presses("backspace", "2", "enter").sees("Set the minimum of Art to 2", "at least 2")
	u.presses("[").sees("It takes 2 more students to reach the minimum sizes", "This comes from your change “Set the minimum of Art to 2”", "Raise the limit to 3rd choice")
	u.selects("Ask whether").presses("enter").sees("takes 1 more student").presses("u")
	u.selects("Lower the minimum of Art").sees("to 0").presses("enter").sees("Set the minimum of Art to 0. Now everyone fits.").presses("u")
	u.selects("Close Art").presses("enter").sees("Now everyone fits", "closed")
}

func TestTheBlockageTabNamesEveryone(t *testing.T) {
	u := opens(t, crowded).goesTo("Blockage").sees("(D) Machine learning holds 3 (2 regular + 1 extra)", "(B) z accepts Machine learning")
	u.selects("(D) Machine learning").presses("+", "enter").sees("Now 1 student cannot be placed")
}

func TestAnAcceptedBlockageHasOptionsLikeAnyOther(t *testing.T) {
	u := opens(t, crowded).presses("right").sees("or accepted with A").presses("A").sees("Trade-offs", "2, exact", "[Students]")
	u.presses("<").sees("2 not placed, for €8").plots("@*").presses(">").sees("2 not placed, for €5").plots("*@")
	u.presses("e", "enter").sees("partial assignment").presses("s").sees("Saved")
	u = starts(t, Options{Path: "term.toml"}).sees("2 not placed, for €5", "saved").presses("left").sees("for €8")
	u.goesTo("Ways out").sees("5 students accept only Machine learning", "Add a place")
}

func TestChangesThatOnlyBlockTogetherAreTakenBackTogether(t *testing.T) {
	const changes = "[[change]]\ndo = 'forbid'\ntask = 'only'\nunit = 'art'\n[[change]]\ndo = 'close'\nunit = 'art'\n"
	u := opens(t, term+student("only", "art")+changes).sees("taking back only one does not help", "> Take back 2 changes together")
	u.presses("enter").sees("Now everyone fits")
}
