package cli

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

type exportOutput struct {
	G1, G2, G3 float64
	Threshold  *float64
	Partial    bool
	Unplaced   []string
	Frontier   []pointOutput
}

func exported(t *testing.T, file, flags string) exportOutput {
	t.Helper()
	return decode[exportOutput](t, allot(t, exitDone, append([]string{"export", file, "-o", "-", "--format", "json"}, strings.Fields(flags)...)...))
}

func (e exportOutput) criteria() [3]float64 { return [3]float64{e.G1, e.G2, e.G3} }

func TestEachWayToPick(t *testing.T) {
	for flags, want := range map[string][3]float64{
		"": {7, 15, 15}, "--pick balanced": {7, 15, 15}, "--pick min-g2": {5, 8, 18}, "--pick min-g3": {7, 17, 3},
		"--max-g2 16.9": {7, 15, 15}, "--max-g2 8": {5, 8, 18}, "--max-g3 14": {7, 17, 3}, "--max-g3 15": {7, 15, 15},
		"--partial": {5, 8, 18},
	} {
		got := exported(t, "paper-compromise", "--threshold 7 "+flags)
		same(t, flags, got.criteria(), want)
		same(t, flags+": partial", got.Partial, false)
	}
}

func TestAPickedPointHasTheLeastG1ThatReachesIt(t *testing.T) {
	// Both assignments total 4 at no cost; some seeds draw the one with 0 + 4 first.
	for _, seed := range "01234567" {
		path := write(t, "case.toml", "seed = "+string(seed)+`
unit = [{ id = "a", capacity = 1 }, { id = "b", capacity = 1 }]
task = [{ id = "x", wishes = { a = 0, b = 2 } }, { id = "y", wishes = { a = 2, b = 4 } }]`)
		same(t, "criteria", exported(t, path, "").criteria(), [3]float64{2, 4, 0})
	}
}

// savedDecision is valid, but no option of the frontier.
const savedDecision = "[decision]\nthreshold = 12\n[decision.assignment]\nt1 = [\"p2\"]\nt2 = [\"p3\"]\nt3 = [\"p3\"]\nt4 = [\"p1\"]\n"

func TestASavedDecisionIsExportedAsSaved(t *testing.T) {
	path := extended(t, "paper-compromise", savedDecision)
	got := exported(t, path, "")
	same(t, "criteria", got.criteria(), [3]float64{12, 22, 3})
	same(t, "threshold", got.Threshold, new(12.0))
	same(t, "options beside it", len(got.Frontier), 3)
	same(t, "with a flag that picks", exported(t, path, "--pick min-g3").criteria(), [3]float64{10, 13, 3})
	says(t, allot(t, exitDone, "why", path, "t2").stdout, "the saved decision")
	says(t, allot(t, exitDone, "check", path).stdout, "The saved decision keeps every rule", "Another assignment now beats the saved decision: it lowers the dissatisfaction by 9.")
	says(t, allot(t, exitFailed, "export", path, "-o", "-", "--threshold", "7").stderr, "above --threshold 7", "--pick")
}

func TestASavedDecisionThatNoLongerHoldsIsRefused(t *testing.T) {
	path := extended(t, "paper-compromise", "[[change]]\ndo = \"forbid\"\ntask = \"t4\"\nunit = \"p1\"\n"+savedDecision)
	const reason = "t4 is in p1, which a change forbids"
	says(t, allot(t, exitFailed, "export", path, "-o", "-").stderr, reason, "--pick")
	says(t, allot(t, exitDone, "check", path).stdout, reason)
	same(t, "the nearest", exported(t, path, "--pick nearest").Threshold, new(12.0))
	same(t, "picked afresh", exported(t, path, "--pick min-g2").criteria(), [3]float64{5, 8, 18})
}

func TestAnAcceptedBlockage(t *testing.T) {
	got := exported(t, "paper-blocked", "--partial")
	same(t, "export", got, exportOutput{5, 14, 10, nil, true, []string{"t1"}, []pointOutput{{5, 14, 10, true, true}}})
	says(t, allot(t, exitDone, "export", "paper-blocked", "--partial", "-o", "-").stderr, "partial: 1 task cannot be placed")
	saved := extended(t, "paper-blocked", "[decision]\npartial = true\n[decision.assignment]\nt1 = [\"p2\"]\n")
	same(t, "unplaced as saved", exported(t, saved, "").Unplaced, []string{"t2", "t3", "t4", "t5"})
}

func TestAnUnprovenPointNeedsConsent(t *testing.T) {
	answer := stoppedFrontier(t)
	c := &picking{flags: &picker{}}
	c.subject, c.frontier = answer.subject, answer.Frontier
	if err := c.settle(t.Context(), 0); err != nil || len(c.warnings) > 0 {
		t.Errorf("a proven point: %v, %q", err, c.warnings)
	}
	if err := c.settle(t.Context(), 1); err == nil || !strings.Contains(err.Error(), "--unproven") {
		t.Errorf("without consent: %v", err)
	}
	c.flags.unproven = true
	if err := c.settle(t.Context(), 1); err != nil {
		t.Fatal(err)
	}
	says(t, strings.Join(c.warnings, "\n"), "not proven")
	same(t, "total", c.outcome.G2, 15000)
}

func TestTheNameOrTheFlagTellsTheFormat(t *testing.T) {
	t.Chdir(t.TempDir())
	for line, opening := range map[string]string{
		"a.csv": "\uFEFFtask,task_name,person,unit,unit_name,rank,dissatisfaction,", "a.JSON": "{\n", "a.xlsx": "PK", "a.html": "<!DOCTYPE html>",
		"a.moodle.csv": "username,course1,group1\r\nt1,p", "a.txt --format html": "<!DOCTYPE html>",
		"b.csv --format moodle --moodle-course SEM": "username,course1,group1\r\nt1,SEM,p",
	} {
		args := strings.Fields("export paper-compromise -o " + line)
		says(t, allot(t, exitDone, args...).stderr, "Wrote "+args[3])
		if content := read(t, args[3]); !strings.HasPrefix(content, opening) {
			t.Errorf("%s begins with %.60q", line, content)
		}
	}
}

func TestAnExistingFileIsRefusedBeforeTheSearch(t *testing.T) {
	out := write(t, "out.csv", "old")
	says(t, allot(t, exitFailed, "export", endless, "-o", out).stderr, "already exists", "--force")
	same(t, "content", read(t, out), "old")
	allot(t, exitDone, "export", "paper-compromise", "-o", out, "--force")
	says(t, read(t, out), "task,")
}

func TestTheScenarioIsNeverReplaced(t *testing.T) {
	path := extended(t, "paper-compromise", "")
	before, targets := read(t, path), []string{path, filepath.Dir(path) + "/./case.toml"}
	if link := path + ".csv"; os.Symlink(path, link) == nil {
		targets = append(targets, link)
	}
	for _, target := range targets {
		says(t, allot(t, exitFailed, "export", path, "-o", target, "--format", "csv", "--force").stderr, "the scenario itself")
	}
	same(t, "scenario", read(t, path), before)
}

func TestTheModelIsWrittenWithoutASearch(t *testing.T) {
	says(t, export(t, endless, "--format", "lp", "--max-g3", "12.5").stdout, "objective: + G2\n", "max_g3: + G3 <= 12.5\n")
	says(t, export(t, "paper-blocked", "--format", "lp", "--max-g2", "9", "--threshold", "4").stdout, "objective: + G3\n", "max_g2: + G2 <= 9\n", "Threshold: 4.")
	says(t, export(t, published(t), "--format", "lp", "--moves", "upward").stdout, "objective: + G2\n", "upward_1_1:")
	says(t, allot(t, exitDone, "export", "exams", "--pick", "min-g3", "-o", filepath.Join(t.TempDir(), "a.lp")).stderr, "the least cost")
	says(t, allot(t, exitUsage, "export", "exams", "--pick", "balanced", "--format", "lp", "-o", "-").stderr, "--max-g3")
}

// crowded has three for two places at most, and one who gave no wishes but would take any.
const crowded = `unit = [{ id = "a", capacity = 0, extra = [5, 5] }, { id = "b", capacity = 0, extra = [1] }]
task = [
  { id = "w", ranking = ["a", "b"] }, { id = "x", ranking = ["a", "b"] }, { id = "y", ranking = ["a", "b"] },
  { id = "silent", otherwise = 0 },
]
`

func TestAnAcceptedBlockageHasOptionsLikeAnyOther(t *testing.T) {
	t.Chdir(t.TempDir())
	path := write(t, "case.toml", `unit = [{ id = "a", capacity = 0, extra = [5] }, { id = "b", capacity = 1 }]
task = [{ id = "x", ranking = ["a", "b"] }, { id = "silent" }]`)
	out := follow(t, allot(t, exitBlocked, "solve", path).stdout, "as many as possible:").stdout
	says(t, out, "Every option is partial: 1 task cannot be placed.", "2 options, exact")
	follow(t, out, "name its total:")
	says(t, allot(t, exitDone, "solve", path, "--partial", "--assignments", "--json").stdout, `"unassigned": 1,`, `"assignment":[["x","b"]]`)
	same(t, "alone", exported(t, path, "--partial").criteria(), [3]float64{0, 0, 5})
	same(t, "with a budget", exported(t, path, "--partial --max-g3 4").criteria(), [3]float64{1, 1, 0})
	says(t, export(t, path, "--partial", "--format", "html").stdout, "This is option 1 of 2. It is proven that, as long as the most places")
}

func TestAFairPartialDecisionIsNotBeatenByAnUnfairOne(t *testing.T) {
	path := write(t, "case.toml", crowded)
	allot(t, exitDone, "publish", path, "--partial")
	same(t, "left out", exported(t, path, "").Unplaced, []string{"silent"})
	says(t, allot(t, exitBlocked, "check", path, "--moves", "any").stdout, "The saved decision holds")
}

func TestTheSeedFlagDrawsAnotherLottery(t *testing.T) {
	path, draws := write(t, "case.toml", crowded), map[string]bool{}
	for _, seed := range strings.Fields("0 1 2 3 4 5 6 7") {
		byFlag := export(t, path, "--partial", "--seed", seed).stdout
		same(t, "as if in the file", byFlag, export(t, write(t, "case.toml", "seed = "+seed+"\n"+crowded), "--partial").stdout)
		draws[strings.ReplaceAll(byFlag, ","+seed+"\r", "")] = true
	}
	same(t, "the draws differ", len(draws) > 1, true)
	says(t, allot(t, exitDone, "solve", "exams", "--seed", "5").stdout, "allot export exams --seed 5 ")
	says(t, export(t, published(t), "--seed", "5").stderr, "not drawn again")
}
