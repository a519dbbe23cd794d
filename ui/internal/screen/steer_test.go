package screen

import (
	"fmt"
	"strings"
	"testing"
)

func TestWhy(t *testing.T) {
	u := opens(t, term).presses("<", "w").sees("Select a student first")
	u.goesTo("Students").selects("Zoë").sees("Zoë Lind Law 2nd").presses("w").sees("Why: Zoë Lind", "Machine learning (1st choice): it is full")
	u.presses("esc").sees("> Zoë Lind")
}

func TestPinShowsItsCostAndIsOneStep(t *testing.T) {
	u := opens(t, term).presses("<").goesTo("Students").selects("Ada").presses("p").sees("Pin to which seminar? Ada Moreau")
	u.selects("Law").presses("enter").sees("Pin Ada Moreau to Law. That adds one third choice.", "> • Ada Moreau Law 3rd", "for €8")
	u.presses("p").selects("Finance").presses("enter").sees("• Ada Moreau Finance", "1 change, unsaved")
	u.presses("p", "enter").sees("Unpin Ada Moreau").doesNotSee("•")
	u.presses("u", "u", "u").hasTotals(2, 2, 8).doesNotSee("•", "unsaved")
}

func TestPinToAUnitNotWishedFor(t *testing.T) {
	u := opens(t, term).goesTo("Students").selects("Ada").presses("p").selects("Art").sees("not asked for")
	u.presses("enter").sees("never asked for Art").presses("1", "enter").sees("• Ada Moreau Art other", "2 changes")
	u.goesTo("Changes").selects("Let Ada").presses("x").sees("and with it “Pin Ada Moreau to Art”", "No changes yet")
	u.presses("u").sees("2 changes").presses("u").doesNotSee("unsaved")
}

func TestPinningARosterOrAFilterIsOneStepAndOneRow(t *testing.T) {
	u := opens(t, term).presses("<", "ctrl+p").sees("3 changes", "2, exact")
	u.goesTo("Students").presses("/", "1st", "enter", "ctrl+p").sees("5 changes", "1, exact")
	u.goesTo("Changes").sees("Pin 3 students to Machine learning", "Pin 2 students to Finance").presses("x").sees("2 changes")
	u.presses("u", "u", "u").doesNotSee("unsaved")
}

func TestForbidAndClose(t *testing.T) {
	u := opens(t, term).presses("<").goesTo("Students").selects("Zoë").presses("f").sees("Keep Zoë Lind out of Law.").doesNotSee("Zoë Lind Law")
	u.presses("u").goesTo("Seminars").selects("Art").presses("c").sees("Close Art. That changes no total.", "closed")
	u.presses("+").sees("Art is closed").presses("c").sees("Open Art again").doesNotSee("unsaved")
}

func TestHerOwnChangeIsNamedAsTheCause(t *testing.T) {
	u := opens(t, term).presses("[").selects("Art").presses("c").selects("Law").presses("c")
	u.sees("1 student cannot be placed", "This comes from your change “Close Law”.")
	u.goesTo("Changes").sees("Blocks: Close Law").doesNotSee("Blocks: Close Art")
	u.goesTo("Ways out").selects("Take back: Close Law").presses("enter").sees("Now everyone fits", "1 change")
}

func TestNotesAreSavedWithTheirChanges(t *testing.T) {
	u := opens(t, crowded).presses("a").goesTo("Changes").sees("2 × Add a place")
	u.presses("n", "Room 204 is free", "enter").sees("Room 204 is free").presses("s")
	fileHas(t, "term.toml", `note = "Room 204 is free"`)
	u.presses("x").sees("1 change, unsaved", "1 student cannot be placed")
	u.presses("u", "X").sees("No changes yet", "unsaved", "2 students cannot be placed")
}

func TestTheSeedIsShownExportedAndSettlesTies(t *testing.T) {
	losers := map[string]bool{}
	for seed := range 12 {
		u := opens(t, strings.Replace(term, "seed = 7", fmt.Sprint("seed = ", seed), 1)).sees(fmt.Sprint("seed ", seed))
		losers[u.goesTo("Students").presses("/", "3rd", "enter").selection()] = true
		u.presses("e", "out.json", "enter")
		fileHas(t, "out.json", fmt.Sprint(`"seed": `, seed))
	}
	if len(losers) < 2 {
		t.Errorf("the third choice went to %v whatever the seed", losers)
	}
}
