package screen

import (
	"strings"
	"testing"

	"allot/ui/internal/screentest"
)

func TestTheFirstScreenIsInHerWords(t *testing.T) {
	u := seminars(t).sees("Nobody gets worse than (Ḡ1) 1st ···· 2nd ···· [3rd]", "31 students accept only", "15 (12 regular + 3 extra)", "[ ] limit", ": commands")
	u.doesNotSee("threshold", "(B)", "ρ", "type 1", "requests")
	u.resizes(140, 40).sees("an action of type 1").goesTo("Blockage").sees("(B)", "(ρ)")
}

func TestJobsAndHoursHaveTheirOwnWords(t *testing.T) {
	inFolder(t)
	starts(t, Options{Path: "machines"}).sees("At most, in hours (Ḡ1)", "hours in all", "Total hours (G2)", "[Machines] Jobs").doesNotSee("issatisfaction", "obody")
}

func TestTheOfferOfPlacesNamesTheCostThatSheLandsOn(t *testing.T) {
	u := seminars(t).sees("Press a to add 3 places and fit everyone: total €233 (cheapest option €114).")
	u.presses("a").sees("202 first choices and 38 second, for €233", "$ budget").presses(">").sees("for €114")
}

func TestAUnitShowsItsDemandAndWhatOneMorePlaceWouldBring(t *testing.T) {
	u := opens(t, term).presses(">").sees("> Machine learning 4 ■", "2 placed, 3 turned away", "a 1st choice")
	u.presses("<").sees("One more place gives Zoë Lind a 1st choice. At €5, that is €13 in all.")
	u.presses("+", "enter", "<").sees("Zoë Lind").hasTotals(0, 0, 13)
}

func TestAPlaceThatWouldChangeNothingIsSaidTo(t *testing.T) {
	u := opens(t, term).presses(">", "+").sees("leaves 1 extra place there unused, as the next costs €5")
	u.presses("down", "enter").sees("Set the capacity of Machine learning to 3", "3/3")
	u.selects("Law").presses("+").sees("there empty, so one more would change nothing now")
}

func TestLongNamesLeaveTheBarsTheirRoom(t *testing.T) {
	opens(t, strings.Replace(term, "Machine learning", strings.Repeat("Advanced ", 9)+"II", 1)).presses("<").sees("…ed II 4 ■■■■■++ 3/2 €5")
}

func TestALargeWindowIsUsed(t *testing.T) {
	u := seminars(t).presses("a").resizes(200, 55)
	for _, tab := range []string{"Seminars", "Students", "Compare", "Limits", "Changes"} {
		u.goesTo(tab)
		blank, cells := 0, 0
		for _, panel := range screentest.Panels(u.screen()) {
			for row := range strings.Lines(panel) {
				cells += len([]rune(row))
				if strings.TrimSpace(row) == "" {
					blank += len(row)
				}
			}
		}
		if blank*4 > cells {
			t.Errorf("%d of %d cells are in blank rows:\n%s", blank, cells, u.screen())
		}
	}
}

func TestAnAcceptanceShowsItsCostAndIsWithdrawnFirst(t *testing.T) {
	u := opens(t, crowded).presses("enter", "A").sees("Accepted", "1 not placed, for €13")
	u.presses("u").sees("no longer accepted", "[Ways out]", "1 change, unsaved")
	u.presses("A", "esc").sees("no longer accepted").presses("u").sees("Undone").doesNotSee("unsaved")
}

func TestAPairThatWasNotAskedForSaysSo(t *testing.T) {
	u := opens(t, crowded).presses("[").selects("for z").presses("enter").selects("Art").sees("as a 2nd choice", "z never asked for Art.")
	u.presses("enter", "]", "[").sees("[2nd+]", "unranked")
	u = opens(t, term).goesTo("Students").selects("Ada").presses("p").selects("Art").presses("enter")
	u.sees("never asked for Art, so this is only a proposal", "Counts as 3rd").presses("enter").sees("2 changes")
}

func TestWhereTheCursorStartsAmongTheWaysOut(t *testing.T) {
	opens(t, term).presses("[", "[").sees("Raise the limit", "> Add a place")
	opens(t, term).presses("[").selects("Art").presses("c").selects("Law").presses("c").sees("> Take back: Close Law")
	opens(t, strings.ReplaceAll(term, "extra =", "locked = true\nextra =")).presses("[", "[").sees("> Raise the limit")
}

func TestCompareTakesThePlotsRoomForWholeNames(t *testing.T) {
	seminars(t).resizes(140, 40).presses("a", "<", "b", ">", "b", "=").goesTo("Compare").sees("Data visualisation").doesNotSee("…")
}

func TestTheStartListHasWholeNamesAndExportsLast(t *testing.T) {
	const long = "Seminar wishes spring (responses).csv"
	inFolder(t, "term.toml", term, long, "Name,Wish\n")
	starts(t, Options{Path: "term.toml"}).presses("e", "A.csv", "enter", "e", "B.xlsx", "enter")
	starts(t, Options{}).sees(long + " Sheet in this folder, to import A.csv A result that allot exported B.xlsx A result that allot exported")
}

func TestTheCursorStaysAtItsEndAfterAChange(t *testing.T) {
	opens(t, term).selects("Law").presses("c", ">").sees("for €3").presses("c").sees("at no cost", "cheapest")
	opens(t, term).selects("Machine").presses("c", "<").sees("for €3").presses("c").sees("Option 1 of 3")
}
