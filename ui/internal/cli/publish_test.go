package cli

import (
	"os"
	"strings"
	"testing"
)

const spring = `# My own comment
ranks = [0, 1, 5]
seed = 7
[words]
task = "student"
currency = "€"
[[unit]]
id = "ml"
capacity = 2
extra = [300]
[[unit]]
id = "db"
capacity = 2
[[unit]]
id = "law"
capacity = 9
[[task]]
id = "ada"
ranking = ["ml", "db"]
[[task]]
id = "bo"
ranking = ["ml", [], "law"]
[[task]]
id = "cy"
ranking = ["ml", "db", "law"]
[[change]]
do = "forbid"
task = "ada"
unit = "db"
`

// published has Ada and Bo in ml, and Cy in db.
func published(t *testing.T, flags ...string) string {
	t.Helper()
	path := write(t, "term.toml", spring)
	allot(t, exitDone, append([]string{"publish", path, "--pick", "min-g3"}, flags...)...)
	return path
}

// change appends a change, whose lines are given with semicolons between them.
func change(t *testing.T, path, lines string) {
	t.Helper()
	table := "\n[[change]]\n" + strings.ReplaceAll(lines, ";", "\n") + "\n"
	if err := os.WriteFile(path, []byte(read(t, path)+table), 0o600); err != nil {
		t.Fatal(err)
	}
}

const (
	smallerRoom = `do = "capacity"; unit = "ml"; value = 1`
	largerRoom  = `do = "capacity"; unit = "ml"; value = 3`
	adaLeaves   = `do = "withdraw"; task = "ada"`
)

func export(t *testing.T, path string, flags ...string) result {
	t.Helper()
	return allot(t, exitDone, append([]string{"export", path, "-o", "-"}, flags...)...)
}

// follow runs the command that an output proposes after a phrase.
func follow(t *testing.T, output, phrase string) result {
	t.Helper()
	_, rest, found := strings.Cut(output, phrase+"\n  allot ")
	if !found {
		t.Fatalf("%q is missing from:\n%s", phrase, output)
	}
	line, _, _ := strings.Cut(rest, "\n")
	return allot(t, exitDone, strings.Fields(strings.ReplaceAll(line, `"`, ""))...)
}

func TestPublishRecordsTheDecisionAndKeepsTheRest(t *testing.T) {
	path := write(t, "term.toml", spring)
	says(t, allot(t, exitDone, "publish", path, "--pick", "min-g3").stdout, "Published the cheapest option: 2 first choices and 1 second, at no cost.")
	saved := read(t, path)
	same(t, "the file opens as before", strings.HasPrefix(saved, spring), true)
	says(t, saved, "[decision]", "[published]\ndate = ")
	same(t, "warnings", export(t, path).stderr, "")
	says(t, allot(t, exitDone, "publish", path).stdout, "the same as what was published before")
	same(t, "the file after publishing the same again", read(t, path), saved)
}

func TestPublishLeavesTheFileAloneWhenItCannotChoose(t *testing.T) {
	path := write(t, "term.toml", spring)
	allot(t, exitFailed, "publish", path, "--pick", "nearest")
	allot(t, exitFailed, "publish", path, "--bookmark", "1")
	change(t, path, `do = "close"; unit = "ml"`)
	before := read(t, path)
	allot(t, exitBlocked, "publish", path)
	same(t, "file", read(t, path), before)
	says(t, allot(t, exitFailed, "publish", "exams").stderr, "allot examples exams > exams.toml")
}

func TestAFileThatChangedDuringTheSearchIsNotOverwritten(t *testing.T) {
	path := write(t, "term.toml", spring)
	file, err := readScenario(path)
	if err != nil {
		t.Fatal(err)
	}
	change(t, path, adaLeaves)
	if err := save(path, file, file.Work()); err == nil || !strings.Contains(read(t, path), "withdraw") {
		t.Errorf("got %v", err)
	}
}

func TestSolveTradesMovesAgainstMoney(t *testing.T) {
	t.Chdir(t.TempDir())
	path := published(t)
	change(t, path, smallerRoom)
	out := allot(t, exitDone, "solve", path).stdout
	says(t, out, "Nobody moves for €300, or one moves for nothing.", "Option  Moves")
	says(t, follow(t, out, "name its cost:").stderr, "the best option within a cost of €300")
	says(t, allot(t, exitDone, "solve", path, "--json").stdout, `"move_rule": "fewest"`, `"g2":1,"g3":300,"moves":0,`, `"g2":6,"g3":0,"moves":1,`)
	says(t, allot(t, exitDone, "solve", "exams", "--moves", "any", "--json").stderr, "Nothing is published")
}

func TestADecisionThatNoLongerHoldsGivesWayToTheFewestMoves(t *testing.T) {
	path := published(t)
	change(t, path, adaLeaves)
	r := export(t, path, "--format", "moves")
	says(t, r.stderr, "no longer holds: ada has withdrawn", "nobody moves and 1 has withdrawn")
	same(t, "rows", strings.Split(r.stdout, "\r\n")[1:], []string{"ada,ada,ada,withdrawn,ml,ml,,,", ""})
	says(t, allot(t, exitDone, "why", path, "cy", "--json").stdout, `"units": ["db"]`, `"moves": 0`)
	r = export(t, path, "--format", "moves", "--moves", "upward")
	says(t, r.stdout, "cy,cy,cy,moved,db,db,ml,ml,better")
	says(t, r.stderr, "1 student gains, and nobody is worse off.")
}

func TestTheWaitingListCanBeBlocked(t *testing.T) {
	path := published(t)
	change(t, path, `do = "capacity"; unit = "ml"; value = 0`)
	says(t, allot(t, exitBlocked, "export", path, "-o", "-", "--moves", "upward").stderr, "with nobody worse off", "--moves upward")
	says(t, allot(t, exitBlocked, "check", path, "--moves", "upward", "--json").stdout, `"upward": {"placed":1,"filled":0,`)
	follow(t, allot(t, exitBlocked, "check", path, "--moves", "upward").stdout, "with as few moves as possible:")
}

func TestPlanningAgainKeepsTheDecisionsLimitWhileItCan(t *testing.T) {
	path := published(t, "--threshold", "1")
	change(t, path, `do = "add-task"; task = "late"; ranking = ["ml", [], "law"]`)
	r := export(t, path)
	says(t, r.stdout, "late,late,late,ml,")
	says(t, r.stderr, "nobody gets worse than a 2nd choice; --threshold none lifts that")
	says(t, export(t, path, "--threshold", "none").stdout, "late,late,late,law,")
	change(t, path, smallerRoom)
	says(t, export(t, path).stderr, "can no longer be kept, and is lifted")
}

func TestReplacingAPublicationSaysWhoMovesAndCanBeUndone(t *testing.T) {
	t.Chdir(t.TempDir())
	path := published(t)
	first := export(t, path).stdout
	out := allot(t, exitDone, "publish", path, "--moves", "any", "--pick", "min-g2").stdout
	says(t, out, "1 student moves (1 up).", "cy moves up from db (2nd choice) to ml (1st choice)", "bookmark 1")
	says(t, export(t, path, "--format", "moves").stderr, "the list is empty", "--since 1")
	follow(t, out, "whom to tell:")
	says(t, read(t, "moves.csv"), "cy,cy,cy,moved,db,db,ml,ml,better")
	follow(t, out, "For a letter to each:")
	says(t, read(t, "letters.csv"), "You no longer have a place in: db.")
	follow(t, out, "To go back to it:")
	same(t, "the assignment after going back", export(t, path).stdout, first)
}

func TestReplacingAnUnpublishedDecisionSaysHowManyMove(t *testing.T) {
	path := write(t, "term.toml", spring+"[decision.assignment]\nada = [\"ml\"]\nbo = [\"law\"]\ncy = [\"law\"]\n")
	says(t, allot(t, exitDone, "publish", path, "--pick", "min-g2").stdout, "the decision that was saved, 2 students move (2 up).", "Earlier decision")
	says(t, export(t, path, "--bookmark", "earlier decision").stdout, "bo,bo,bo,law,")
	says(t, allot(t, exitFailed, "export", path, "-o", "-", "--bookmark", "2").stderr, "use 1 (Earlier decision)")
}

func TestAnOvertakenDecisionIsNeverUsedInSilence(t *testing.T) {
	for lines, doubt := range map[string]string{
		largerRoom:  "With nobody worse off, another assignment now beats the saved decision: it gains one first choice",
		smallerRoom: "The saved decision cost €0 when it was made, and now costs €300.",
	} {
		path := published(t)
		change(t, path, lines)
		says(t, export(t, path).stderr, doubt)
		says(t, export(t, path, "--format", "html").stdout, doubt)
		says(t, allot(t, exitDone, "why", path, "cy").stderr, doubt)
		says(t, allot(t, exitDone, "check", path, "--json").stdout, doubt, `"holds":true,"sound":false`)
		out := allot(t, exitDone, "check", path).stdout
		says(t, out, doubt)
		same(t, "called sound", strings.Contains(out, "decision holds"), false)
	}
}

func TestWhyUnseatsNobodyWhenAllWouldFit(t *testing.T) {
	path := write(t, "case.toml", `unit = [{ id = "a", capacity = 1, extra = [5] }]
task = [{ id = "x", ranking = ["a"] }, { id = "y", ranking = ["a"] }]
[decision]
partial = true
[decision.assignment]
x = ["a"]`)
	r := allot(t, exitDone, "why", path, "y")
	says(t, r.stderr, "everyone would now fit")
	same(t, "someone loses", strings.Contains(r.stdout, "x would lose"), false)
}

func TestTheDecisionKeepsItsSeed(t *testing.T) {
	path := published(t)
	change(t, path, `do = "seed"; seed = 8`)
	allot(t, exitDone, "publish", path)
	says(t, export(t, path).stdout, "placed,7\r\n")
	says(t, allot(t, exitDone, "why", path, "cy", "--json").stdout, `"seed": 7`)
	says(t, export(t, path, "--pick", "min-g3").stdout, "placed,8\r\n")
}

func TestLettersInHerOwnWords(t *testing.T) {
	t.Chdir(t.TempDir())
	path := published(t)
	allot(t, exitDone, "template", "-o", "mine.toml")
	mine := strings.Replace(read(t, "mine.toml"), "Dear", "Bonjour", 1)
	if err := os.WriteFile("mine.toml", []byte(mine), 0o600); err != nil {
		t.Fatal(err)
	}
	r := export(t, path, "--format", "letters", "--template", "mine.toml")
	says(t, r.stdout, "Bonjour cy,")
	says(t, r.stderr, "no address for 3 students")
	allot(t, exitFailed, "template", "-o", "mine.toml")
	allot(t, exitFailed, "export", path, "--format", "letters", "--template", "mine.toml", "-o", "mine.toml", "--force")
	same(t, "her template", read(t, "mine.toml"), mine)
	says(t, allot(t, exitFailed, "export", "exams", "-o", "-", "--format", "letters", "--template", "none.toml").stderr, "none.toml", "allot template")
	says(t, allot(t, exitUsage, "export", path, "-o", "-", "--template", "mine.toml").stderr, "--format letters")
	says(t, allot(t, exitFailed, "export", "exams", "-o", "-", "--format", "moves").stderr, "allot publish")
}

func TestPublishingTheSameAgainKeepsTheDate(t *testing.T) {
	path := write(t, "term.toml", spring+"[published]\ndate = 2020-02-01\n[published.assignment]\nada = [\"ml\"]\nbo = [\"ml\"]\ncy = [\"db\"]\n")
	allot(t, exitDone, "publish", path)
	says(t, read(t, path), "date = 2020-02-01", "[decision]")
}

func TestAnOvertakenBookmarkIsNotUsedInSilence(t *testing.T) {
	path := published(t)
	allot(t, exitDone, "publish", path, "--moves", "any", "--pick", "min-g2")
	change(t, path, smallerRoom)
	warning := export(t, path, "--bookmark", "1").stderr
	says(t, warning, "The bookmark “Earlier publication” cost €0 when it was made, and now costs €300.")
	same(t, "called the saved decision", strings.Contains(warning, "saved decision"), false)
}

func TestWhyCreditsTheDecisionsLottery(t *testing.T) {
	path := write(t, "case.toml", `seed = 8
unit = [{ id = "a", capacity = 1 }, { id = "b", capacity = 1 }]
task = [{ id = "x", ranking = ["a", "b"] }, { id = "y", ranking = ["a", "b"] }]
decision = { seed = 7, assignment = { x = ["a"], y = ["b"] } }`)
	says(t, allot(t, exitDone, "why", path, "y").stdout, "seed 7")
}
