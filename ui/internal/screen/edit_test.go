package screen

import (
	"errors"
	"reflect"
	"strings"
	"testing"

	"allot/model"
)

// savesAndUndoes checks what holds for every edit, and gives the scenario as it was saved.
func (u *user) savesAndUndoes(inChanges ...string) *model.Problem {
	u.t.Helper()
	u.goesTo("Changes").sees(inChanges...).presses("s").sees("Saved")
	if !strings.HasPrefix(readText(u.t, "term.toml"), term) {
		u.t.Fatalf("her own text has changed:\n%s", readText(u.t, "term.toml"))
	}
	u.presses("u").sees("No changes yet")
	return scenarioIn(u.t, "term.toml").Problem
}

func TestEditingAUnit(t *testing.T) {
	u := opens(t, term).presses("E").sees("Edit Machine learning", "> Regular places 2", "Extra places cost 5", "At most 3")
	u.presses("two", "enter").sees(`"two" is not a whole number`).presses("ctrl+u", "1", "up", "end", " II", "down", "down", "end", ",7", "enter").sees("one number or two")
	u.presses("ctrl+u", "€4, 6", "down", "5", "down", "1", "enter").sees("> Machine learning II")
	got := u.savesAndUndoes("capacity of Machine learning II to 1", "€4", "Rename").Units[0]
	if got.Name != "Machine learning II" || got.Capacity != 1 || got.Minimum != 1 || got.Maximum() != 5 || got.Cost(5) != 22*model.One {
		t.Errorf("got %+v", got)
	}
}

func TestTheMaximumOfAUnitFollowsUnlessItIsTyped(t *testing.T) {
	for _, c := range []struct {
		keys    []string
		maximum int
	}{
		{[]string{"4"}, 5}, {[]string{"down", "end", ", 9"}, 4}, {[]string{"down", "ctrl+u"}, 2}, {[]string{"down", "down", "2"}, 2}, {[]string{"1", "down", "down", "4"}, 4},
	} {
		if got := opens(t, term).presses("E").presses(c.keys...).presses("enter").savesAndUndoes().Units[0]; got.Maximum() != c.maximum {
			t.Errorf("after %q: %+v, want at most %d", c.keys, got, c.maximum)
		}
	}
	opens(t, term).presses("E", "down", "down", "1", "enter").sees("less than the 2 regular places")
	opens(t, term).selects("Law").presses("E", "down", "down", "9", "enter").sees("need a price")
	opens(t, term).presses("E", "enter").sees("Nothing has changed").doesNotSee("unsaved")
}

func TestAddingAUnit(t *testing.T) {
	u := opens(t, term).presses("N", "enter", "Music", "enter", "4", "enter", "2", "enter", "enter", "enter").sees("> Music 0")
	if got := u.savesAndUndoes("Music").Units[4]; got.ID != "music" || got.Capacity != 4 || got.Maximum() != 5 {
		t.Errorf("got %+v", got)
	}
}

func rankingOf(p *model.Problem, id string) [][]string {
	t, _ := p.TaskIndex(id)
	return p.WishesChange(t).Ranking.Get()
}

func TestChangingWishes(t *testing.T) {
	u := opens(t, term).goesTo("Students").presses("E").sees("Edit Ada Moreau", "> 1st choice Machine learning")
	u.presses("n", "enter").sees("“n” fits Machine learning and Finance").presses("ctrl+u", "poetry", "enter").sees("No seminar is called “poetry”")
	u.presses("ctrl+u", "art = la").sees("Art = Law").presses("enter").sees("Law is listed twice", "> 3rd choice")
	u.presses("ctrl+u", "enter").sees("> Ada Moreau", "1st")
	if got := rankingOf(u.savesAndUndoes("Ada Moreau"), "ada"); !reflect.DeepEqual(got, [][]string{{"law", "art"}, {"fin"}}) && !reflect.DeepEqual(got, [][]string{{"art", "law"}, {"fin"}}) {
		t.Errorf("her ranking is %q", got)
	}
}

func TestChangingScores(t *testing.T) {
	const jobs = "[words]\ndissatisfaction = \"hours\"\n[[unit]]\nid = \"a\"\ncapacity = 1\n[[unit]]\nid = \"b\"\ncapacity = 1\n[[task]]\nid = \"j\"\nwishes = { b = 3 }\n"
	opens(t, jobs).goesTo("Tasks").presses("E").sees("> b 3").presses("down", "1,5", "enter").sees("> j a 1.5")
}

func TestAddingAndWithdrawingAStudent(t *testing.T) {
	u := opens(t, term).goesTo("Students").presses("N", "enter", "up", "enter").sees("Type a name")
	u.presses("Ada Moreau", "enter", "art", "enter", "enter", "enter").sees("7 students", "> Ada Moreau (ada-moreau) Art 1st")
	if got := rankingOf(u.savesAndUndoes("Add Ada Moreau"), "ada-moreau"); !reflect.DeepEqual(got, [][]string{{"art"}}) {
		t.Errorf("her ranking is %q", got)
	}
	u = opens(t, term).goesTo("Students").selects("Bo Ek").presses("w", "W").sees("Withdraw Bo Ek", "5 students", "> Cy Wu")
	if _, stays := u.savesAndUndoes("Withdraw Bo Ek").TaskIndex("bo"); stays {
		t.Error("he is still there")
	}
}

func TestKeepingTwoApart(t *testing.T) {
	u := opens(t, term).presses("<").goesTo("Students").selects("王").presses("K").sees("apart from whom?").presses("eli", "enter")
	u.savesAndUndoes("王小明 and Éli Fay")
	if a := scenarioIn(t, "term.toml").Decision.Assignment; a["wang"][0] == a["eli"][0] {
		t.Errorf("both are in %s", a["eli"])
	}
}

func TestTheSettingsKeepTheLimitAtItsChoice(t *testing.T) {
	u := opens(t, term).presses("[", ",", "Autumn term 2027", "down", "0 10 11", "down", "99", "enter").sees("Autumn term 2027", "[2nd]").hasTotals(10, 10, 8)
	if p := u.savesAndUndoes("title", "seed", "scale"); p.Title != "Autumn term 2027" || p.Seed != 99 || p.Scale()[2] != 11*model.One {
		t.Errorf("got %q, %d and %v", p.Title, p.Seed, p.Scale())
	}
	u.sees("[2nd]")
}

func TestOneKeyOpensHerEditorAndReloads(t *testing.T) {
	u := opens(t, term).selects("Art").presses("c")
	u.edits = func(path string) error {
		writeText(t, path, strings.Replace(term, "Autumn", "Winter", 1))
		return nil
	}
	u.presses("ctrl+e").sees("Winter term", "Reloaded", "closed")
	u.presses("u").sees("Autumn term", "closed").presses("u").doesNotSee("closed").presses("ctrl+r", "ctrl+r").sees("Winter term")
	u.edits = func(string) error { return errors.New("not found") }
	u.presses("ctrl+e").sees("not found", "EDITOR")
}
