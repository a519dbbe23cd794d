package screen

import (
	"encoding/csv"
	"maps"
	"slices"
	"strings"
	"testing"
)

func rowsIn(t *testing.T, path string) (rows []map[string]string) {
	t.Helper()
	records, err := csv.NewReader(strings.NewReader(strings.TrimPrefix(readText(t, path), "\ufeff"))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for _, record := range records[1:] {
		row := map[string]string{}
		for i, key := range records[0] {
			row[key] = record[i]
		}
		rows = append(rows, row)
	}
	return rows
}

func (u *user) exports(format string) *user {
	u.t.Helper()
	return u.presses("e").selectsBelow(format).presses("enter")
}

// selectsBelow moves down a dialog's list, in which Home would move the caret.
func (u *user) selectsBelow(text string) *user {
	u.t.Helper()
	for i := 0; i < 12 && !strings.Contains(u.words(), "> "+text); i++ {
		u.presses("down")
	}
	return u.sees("> " + text)
}

// After the result has gone out, two withdraw, three come late, a room shrinks and one changes her wishes.
func TestAWholeTermByKeysAlone(t *testing.T) {
	u := seminars(t).presses("a", "[", ">", "P", "enter").sees("Everyone has a 1st or 2nd choice, for €131").presses("y")
	u.sees("Published in seminars.toml", "fewest moves", "Nobody moves")
	told := scenarioIn(t, "seminars.toml").Problem.Published.Assignment

	u.goesTo("Students")
	for _, name := range []string{"amara berg", "anouk dahl"} {
		u.presses("/", name, "enter", "W", "enter").sees("Nothing matches", "Nobody moves").presses("esc")
	}
	for _, late := range [][]string{{"Ines Late", "ethics", "law", "data"}, {"Jo Late", "data", "design", "ethics"}, {"Kim Late", "law", "history", "data"}} {
		u.presses("N", "enter", late[0], "enter", "enter", late[1], "enter", late[2], "enter", late[3], "enter", "late@example.org", "enter")
		u.sees("> + "+late[0], "Nobody moves")
	}
	u.goesTo("Seminars").selects("Machine learning").presses("E", "23", "down", "down", "23", "enter").sees("Two places move", "23/23")
	u.goesTo("Students").presses("/", "ada major", "enter", "E", "strategy", "down", "down", "ctrl+u", "enter").sees("> ~ Ada Moreau (major)", "Three places move")
	u.presses("esc").goesTo("Moves").sees("3 students move", "3 are new and 2 have withdrawn")

	u.exports("Moves").sees("Exported to seminars-moves.csv")
	var listed []string
	for _, row := range rowsIn(t, "seminars-moves.csv") {
		if row["change"] == "moved" {
			listed = append(listed, row["task"])
		}
	}
	u.exports("Letters").sees("> The standard wording").presses("enter").sees("Exported to seminars-letters.csv")
	if letters := rowsIn(t, "seminars-letters.csv"); len(letters) != 121 {
		t.Errorf("%d letters, want one for each of 121 students", len(letters))
	}

	u.presses("P").sees("3 students move").presses("y").sees("Nobody moves")
	now := scenarioIn(t, "seminars.toml").Problem.Published.Assignment
	moved := slices.DeleteFunc(slices.Sorted(maps.Keys(now)), func(id string) bool { return told[id] == nil || slices.Equal(told[id], now[id]) })
	if slices.Sort(listed); len(moved) != 3 || !slices.Equal(moved, listed) {
		t.Errorf("%q have moved, and the list has %q", moved, listed)
	}
}

// published has the cheapest option of term out, in which two have a 3rd choice.
func published(t *testing.T) *user { return opens(t, term).presses(">", "P", "y") }

func TestMovesAreTradedForMoney(t *testing.T) {
	u := published(t).presses("E", "1", "enter").sees("@ 0 moves").presses("=", "<")
	u.sees("Nobody moves for €5, or one moves for nothing.", "cost €0 when it was made").plots("@o*")
	u.presses(">").sees("One moves:", "at no cost").goesTo("Students").presses("/", "moved", "enter").sees("> ~ ", "was told Machine learning")
}

func TestAWithdrawalDoesNotLowerHerBudget(t *testing.T) {
	u := opens(t, term).presses("<", "P", "y").sees("for €8").goesTo("Students")
	u.selects("Machine learning").presses("W", "enter").sees("Nobody moves", "for €3")
	u.presses("N", "enter", "Ines Late", "enter", "machine", "enter", "law", "enter", "enter", "enter")
	u.sees("Nobody moves", "for €8")
}

func TestAnEarlierDecisionSaysWhatGoingBackWouldUndo(t *testing.T) {
	u := opens(t, term).presses("<", "s").selects("Art").presses("c", ">", "s", "y").sees("Saved")
	u.presses("G").sees("Earlier decision", "without 1 later change")
}

func TestTheWaitingList(t *testing.T) {
	u := published(t).presses("E", "3", "enter").sees("Nobody moves", "1, exact")
	u.presses("M").sees("nobody worse off", "at no cost").presses("left", "right").sees("gain", "and nobody is worse off")
	u.goesTo("Moves").sees("moves up").doesNotSee("moves down")
	u.presses("M").sees("any moves").presses("M").sees("fewest moves", "Nobody moves")
	opens(t, term).presses("M").sees("Nothing is published yet")
}

func TestAPromiseThatCannotBeKeptIsNamed(t *testing.T) {
	u := published(t).presses("M", "E", "0", "enter").sees("cannot be placed")
	u.selects("Let some be worse off").presses("enter").sees("fewest moves", "exact")
}

func TestCompareHoldsAcrossEditsAndReloads(t *testing.T) {
	u := opens(t, term).presses("<", "b", ">", "P", "y").goesTo("Students").selects("Ada").presses("W")
	writeText(t, "term.toml", strings.Replace(readText(t, "term.toml"), "[[task]]", strings.TrimSpace(student("first", "art"))+"\n[[task]]", 1))
	u.presses("r").resizes(100, 50).goesTo("Compare").sees("@ this A S published", "first Art not there not there", "No longer here Ada Moreau not there Machine learning")
	u.sees("Still holds yes no no")
}

func TestBookmarksAreSaved(t *testing.T) {
	opens(t, term).presses("[", "b", "q").sees("unsaved changes or bookmarks").presses("esc", "]", ">", "s")
	starts(t, Options{Path: "term.toml"}).plots("A*@").presses("g").sees("At bookmark A", "[2nd]").hasTotals(2, 2, 8)
}

func TestASavedDecisionIsReplacedOnlyWithHerWordAndCanBeHadBack(t *testing.T) {
	u := opens(t, term).presses(">", "s")
	first := scenarioIn(t, "term.toml").Decision.Assignment
	saved := func() bool {
		return maps.EqualFunc(first, scenarioIn(t, "term.toml").Decision.Assignment, slices.Equal)
	}
	u.presses(",", "up", "8", "enter", "<", "s").sees("students move", "The cost goes from €0 to €8")
	if u.presses("enter", "k").sees("Its decision stays as it was"); !saved() {
		t.Fatal("it was replaced")
	}
	if u.presses("s", "y").sees("Saved"); saved() {
		t.Fatal("it was not replaced")
	}
	if starts(t, Options{Path: "term.toml"}).presses("G", "enter", "s", "y"); !saved() {
		t.Error("the earlier decision did not come back as it was")
	}
}

func TestADecisionThatHasGoneOutCanBePublishedAfterwards(t *testing.T) {
	u := opens(t, term).presses("<", "s").goesTo("Students").selects("Ada").presses("W", "s").sees("1 student moves (1 up)")
	u.presses("p").sees("Published", "Nobody moves", "for €3")
}

func TestAnEditThatLeavesTheDecisionAloneReshufflesNobody(t *testing.T) {
	opens(t, term).presses("s")
	writeText(t, "term.toml", strings.Replace(readText(t, "term.toml"), "seed = 7", "seed = 8", 1))
	u := starts(t, Options{Path: "term.toml"}).sees("seed 7").selects("Law").presses("E", "4", "enter").sees("· saved").presses("s").sees("Saved")
	if seed := scenarioIn(t, "term.toml").Decision.Seed; *seed != 7 {
		t.Errorf("the decision is credited to seed %d:\n%s", *seed, u.screen())
	}
}

func TestADecisionThatWasOvertakenSaysSo(t *testing.T) {
	u := opens(t, term).presses("<", "s")
	saved := readText(t, "term.toml")
	edited := func(old, replacement string) *user {
		writeText(t, "term.toml", strings.Replace(saved, old, replacement, 1))
		return starts(t, Options{Path: "term.toml"})
	}
	writeText(t, "term.toml", strings.Replace(saved, "capacity = 3", "capacity = 4", 1))
	u.presses("r").sees("Option 1 of 3 · saved").plots("@**")
	edited("extra = [5]", "extra = [6]").sees("cost €8 when it was made, and now costs €9").presses("e", "enter").sees("Exported", "now costs €9")
	u = edited("capacity = 2\nextra", "capacity = 4\nextra").sees("Saved decision", "now beats the saved decision").hasTotals(2, 2, 3)
	u.presses("right").sees("Option ").presses("g").sees("Saved decision")
	edited("extra = [5]", "").sees("nearest to what you saved", "no longer holds: Machine learning holds 3").hasTotals(5, 7, 3)
}

func TestAPartialDecisionSaysWhenMoreWouldFit(t *testing.T) {
	opens(t, crowded).presses("A", "s")
	saved := readText(t, "term.toml")
	writeText(t, "term.toml", strings.Replace(saved, "extra = [5]", "extra = [5, 5]", 1))
	starts(t, Options{Path: "term.toml"}).sees("1 more student could now be placed").presses("A").sees("1 not placed")
	writeText(t, "term.toml", strings.Replace(saved, "extra = [5]", "extra = [5, 5, 5]", 1))
	starts(t, Options{Path: "term.toml"}).sees("everyone would now fit").presses("right").sees("Option ").doesNotSee("not placed")
}

const form = "Email,Name,First choice,Second choice\nada@x.org,Ada,Law,Art\nbo@x.org,Bo,Law,Art\ncy@x.org,Cy,Art,Law\n"

func TestAFreshSheetIsNoticedPreviewedAndMerged(t *testing.T) {
	inFolder(t, "form.csv", form)
	u := starts(t, Options{Path: "form.csv"}).selects("Capacity of all").presses("enter", "2", "enter", "s", "enter")
	u.presses("E", "3", "enter", "P", "y", "r").sees("has not changed")
	writeText(t, "form.csv", strings.NewReplacer("bo@x.org,Bo", "di@x.org,Di", "Cy,Art,Law", "Cy,Law,Art").Replace(form))
	starts(t, Options{Path: "form.toml"}).sees("has changed; press r")
	u.presses("r").sees("form.csv has changed").presses("y").sees("1 new, 1 changed, 1 missing", "Di", "Cy", "Bo")
	u.presses("w").sees("Merged: 1 new, 1 changed, 1 withdrawn", "unsaved", "Nobody moves").goesTo("Students").sees("+ Di").doesNotSee("Bo")
	u.presses("u").sees("Bo").doesNotSee("Di").presses("ctrl+r", "s").sees("Saved").presses("I", "enter").sees("nothing new")
	if p := scenarioIn(t, "form.toml").Problem; len(p.Tasks) != 3 || p.Units[0].Capacity != 3 {
		t.Errorf("got %+v", p.Scenario)
	}
}

func TestSheWritesTheLettersInHerOwnWords(t *testing.T) {
	u := opens(t, term)
	u.edits = func(path string) error {
		writeText(t, path, strings.ReplaceAll(readText(t, path), "Dear", "Bonjour"))
		return nil
	}
	u.exports("Letters").presses("down", "enter").sees("> My wording").presses("enter").sees("Exported")
	fileHas(t, "term-letters.csv", "Bonjour Ada Moreau")
}
