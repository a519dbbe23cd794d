package screen

import (
	"os"
	"strings"
	"testing"

	"allot/model"
	"allot/ui/internal/screentest"
)

func TestTheListOffersExamplesAndThenTheFilesHere(t *testing.T) {
	inFolder(t, "term.toml", term, "wishes.csv", "", "photo.png", "")
	u := starts(t, Options{}).sees("> seminars", "term.toml Scenario in this folder", "wishes.csv Sheet").doesNotSee("photo")
	u.selects("term.toml").presses("enter").sees("Autumn term · 6 students · 4 seminars")
	u.presses("ctrl+o").sees("> seminars")
}

func TestASheetLeadsThroughItsPreviewToTheDesk(t *testing.T) {
	inFolder(t, "wishes.csv", "Name,First choice,Second choice\nAda,Law,Art\nBo,Law,Art\nCy,Art,Law\n")
	u := starts(t, Options{Path: "wishes.csv"}).sees("wishes.csv", "3 students")
	u.selects("Capacity of all").presses("enter", "2", "enter", "s", "enter").sees("1, exact")
	fileHas(t, "wishes.toml", "Ada")
}

func TestAFileWithAMistakeCanBeMendedAndTriedAgain(t *testing.T) {
	u := opens(t, strings.Replace(term, "capacity = 3", "capacty = 3", 1)).sees("cannot be opened", "term.toml:", "capacty")
	if _, err := u.app.close(); err == nil {
		t.Error("leaving a file unopened is no error")
	}
	writeText(t, "term.toml", term)
	u.presses("r").sees("3, exact")
}

func TestKeysTypedWhileAFileLoadsAreKeptForIt(t *testing.T) {
	inFolder(t, "term.toml", term)
	u := starts(t, Options{}).selects("term.toml")
	_, load := u.app.Update(screentest.Key("enter"))
	u.sees("Opening term.toml").hits("[").run(load)
	u.idle()
	u.sees("[2nd]")
}

func TestAThresholdFromTheCommandLine(t *testing.T) {
	inFolder(t, "term.toml", term)
	starts(t, Options{Path: "term.toml", Threshold: new(3 * model.One)}).sees("1, exact").presses("[").sees("[2nd]").presses("s")
	u := starts(t, Options{Path: "term.toml", Threshold: new(model.Number)}).sees("[1st]").doesNotSee("the decision that you saved")
	u.presses("g").sees("[2nd]", "saved")
}

func TestSaveAndReopenOnThatVeryDecision(t *testing.T) {
	u := opens(t, term).selects("Art").presses("c", ">", "s").sees("Saved to term.toml.").doesNotSee("unsaved")
	if !strings.HasPrefix(readText(t, "term.toml"), term) {
		t.Errorf("her own text has changed:\n%s", readText(t, "term.toml"))
	}
	saved := u.goesTo("Students").lines()[:bodyRow+10]
	// Another seed would draw another assignment, but a decision stays as it was made.
	writeText(t, "term.toml", strings.Replace(readText(t, "term.toml"), "seed = 7", "seed = 8", 1))
	again := starts(t, Options{Path: "term.toml"}).sees("the decision that you saved", "at no cost Option 3 of 3 · saved").goesTo("Students")
	if got, want := strings.Join(again.lines()[1:len(saved)], "\n"), strings.Join(saved[1:], "\n"); got != want {
		t.Errorf("reopened as\n%s\nwant\n%s", got, want)
	}
	if again.presses("q"); !again.quit {
		t.Errorf("quitting asks though all is saved:\n%s", again.screen())
	}
}

func TestSavingWhileBlockedKeepsTheEarlierDecision(t *testing.T) {
	opens(t, term).presses("s", "[", "[", "s").sees("Its decision stays as it was")
	if scenarioIn(t, "term.toml").Decision == nil {
		t.Error("the decision is gone")
	}
}

func TestAnExampleAsksForAFileName(t *testing.T) {
	inFolder(t, "mine.toml", "# precious")
	u := starts(t, Options{Path: "paper-blocked"}).presses("enter", "s").sees("paper-blocked.toml")
	u.presses("mine", "enter").sees("mine.toml exists already").presses("n", "other", "enter").sees("Saved to other.toml")
	fileHas(t, "mine.toml", "# precious")
	u.presses("u", "ctrl+r", "s").sees("Saved to other.toml")
}

func TestReloadKeepsTheChangesThatStillApply(t *testing.T) {
	u := opens(t, term).presses("b").selects("Finance").presses("+", "enter").selects("Art").presses("c")
	writeText(t, "term.toml", "title = ")
	u.presses("r").sees("nothing has changed here", "term.toml:1").presses("esc").sees("2 changes")
	writeText(t, "term.toml", strings.NewReplacer(`"art"`, `"music"`, "Autumn", "Winter").Replace(term))
	u.presses("r").sees("Winter term", "1 change, unsaved", "left out: “Close art”").presses("r").sees("has not changed")
}

func TestAFileChangedOnDiskIsNotOverwrittenWithoutAsking(t *testing.T) {
	u := opens(t, term).selects("Art").presses("c")
	writeText(t, "term.toml", "# edited\n"+term)
	u.presses("s").sees("has changed on disk").presses("enter", "esc")
	if readText(t, "term.toml") != "# edited\n"+term {
		t.Fatal("the file was written")
	}
	u.presses("s", "r", "s").sees("Saved")
	fileHas(t, "term.toml", "# edited", `do = "close"`)
	writeText(t, "term.toml", term)
	u.presses("s", "o").sees("Saved")
	fileHas(t, "term.toml", `do = "close"`)
}

func TestExportInEveryFormat(t *testing.T) {
	u := opens(t, term)
	for tabs, name := range []string{".csv", ".json", ".xlsx", ".html"} {
		u.presses("e")
		for range tabs {
			u.presses("tab")
		}
		u.presses("enter").sees("Exported to term-assignment" + name)
	}
	fileHas(t, "term-assignment.html", "<svg", "Autumn term")
	u.presses("e").sees("Workbook", "Report", "Moodle", "Letters").presses("down", "down", "down", "down").sees("> Moodle").presses("enter", "AUT26", "enter").sees("Exported")
	fileHas(t, "term-assignment.moodle.csv", "username,course1,group1", "AUT26")
	u.presses("e", "list.pdf", "enter").sees("enter export")
	noFile(t, "list.pdf")
}

func TestExportAsksBeforeReplacing(t *testing.T) {
	u := opens(t, term)
	writeText(t, "term-assignment.csv", "precious")
	u.presses("e", "enter").sees("exists already").presses("enter", "esc")
	fileHas(t, "term-assignment.csv", "precious")
	u.presses("e", "enter", "y").sees("Exported")
	fileHas(t, "term-assignment.csv", "Ada Moreau")
}

func TestAFailedWriteKeepsTheWorkOnScreen(t *testing.T) {
	u := opens(t, term).selects("Art").presses("c", "e", "nowhere/out.csv", "enter").sees("Not exported", "nowhere", "1 change, unsaved")
	u.presses("S", "nowhere/term.toml", "enter").sees("Not saved", "1 change, unsaved")
	if err := os.Remove("term.toml"); err != nil {
		t.Fatal(err)
	}
	u.presses("s").sees("Saved to term.toml")
}

func TestQuitAsksIfSomethingIsUnsaved(t *testing.T) {
	u := opens(t, term).selects("Art").presses("c", "q").sees("Quit without saving").presses("n")
	if u.quit {
		t.Fatal("it quit")
	}
	if u.presses("q", "s"); !u.quit || len(scenarioIn(t, "term.toml").Problem.Changes) != 1 {
		t.Fatalf("it did not save and quit:\n%s", u.screen())
	}
	u = starts(t, Options{Path: "term.toml"}).doesNotSee("Last time").selects("Law").presses("c", "q", "y")
	if kept, err := u.app.close(); !u.quit || kept != "" || err != nil {
		t.Fatalf("quit %v, kept %q, error %v", u.quit, kept, err)
	}
	starts(t, Options{Path: "term.toml"}).sees("1 change").doesNotSee("Last time")
}

func TestUnsavedChangesAreOfferedBack(t *testing.T) {
	// She never gets as far as closing: the program is killed.
	opens(t, term).presses("[").selects("Art").presses("c")
	u := starts(t, Options{}).sees("term.toml Has unsaved changes").selects("term.toml").presses("enter").sees("Bring them back?", "The last was: Close Art")
	u.presses("y").sees("1 change, unsaved", "[2nd]", "closed")
	starts(t, Options{Path: "term.toml"}).presses("n").doesNotSee("unsaved")
	starts(t, Options{Path: "term.toml"}).doesNotSee("Bring them back?")
}
