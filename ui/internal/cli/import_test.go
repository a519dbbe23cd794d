package cli

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

const smallClass = "Name,Art,Law\nAda,7,2\nBo,0,9\nCy,,\n"

// besideTheSample gives a page's blocks of commands, and moves to a folder that has the sample sheets.
func besideTheSample(t *testing.T, path string) [][]string {
	t.Helper()
	page := strings.ReplaceAll(read(t, "../../../"+path), "\r\n", "\n")
	folder := t.TempDir()
	if err := os.CopyFS(filepath.Join(folder, "docs", "examples"), os.DirFS("../../../docs/examples")); err != nil {
		t.Fatal(err)
	}
	t.Chdir(folder)
	return codeBlock.FindAllStringSubmatch(page, -1)
}

func TestTheReadmeLeadsFromTheSampleToAReport(t *testing.T) {
	for _, block := range besideTheSample(t, "README.md") {
		runLines(t, block[1])
	}
	says(t, read(t, "committee.html"), "<svg")
}

func TestTheSampleImportsAsTheManualShows(t *testing.T) {
	blocks := besideTheSample(t, "docs/import.md")
	line, shown, _ := strings.Cut(strings.TrimPrefix(blocks[0][1], "$ "), "\n")
	same(t, line, runLine(t, line), shown)
	type point struct{ Supported bool }
	frontier := decode[struct{ Frontier []point }](t, allot(t, exitDone, "solve", "class.toml", "--json")).Frontier
	same(t, "options", len(frontier), 16)
	same(t, "the eighth", frontier[7], point{false})
	for _, block := range blocks[1:] {
		runLines(t, block[1])
	}
}

func TestImportNamesTheFlagsThatSettleItsQuestions(t *testing.T) {
	wishes, out := write(t, "w.csv", smallClass), filepath.Join(t.TempDir(), "out.toml")
	says(t, allot(t, exitFailed, "import", wishes, "-o", out).stderr, "w.csv:2: ", "--best low or --best high", "--units SHEET or --capacity N")
	if _, err := os.Stat(out); err == nil {
		t.Error("a refused import wrote a file")
	}
	says(t, allot(t, exitDone, "import", wishes, "--best", "HIGH", "--capacity", "2", "-o", out).stdout,
		"row 4: Cy gave no wishes", "--no-wishes omit", "a high number is best", "Ada (row 2) wants Art")
	allot(t, exitBlocked, "check", out)
}

func TestImportFlagsReachTheScenario(t *testing.T) {
	r := allot(t, exitDone, "import", write(t, "w.csv", smallClass), "-o", "-", "--best", "high", "--zero", "acceptable", "--count", "2",
		"--capacity", "2", "--capacity-of", "law=4", "--extra", "3", "--extra-cost", "5,7.5", "--no-wishes", "anywhere", "--title", "Spring")
	says(t, r.stdout, `title = "Spring"`, "capacity = 4\nextra = [5, 7.5, 7.5]", "count = 2", "otherwise = 0", "Art = 9")
	says(t, r.stderr, "Cy gave no wishes, and goes wherever there is room")
}

func TestImportReplacesOnlyWhenForcedAndNeverASheet(t *testing.T) {
	wishes, out := write(t, "wishes", smallClass), write(t, "out.toml", "hers")
	line := []string{"import", wishes, "--best", "high", "--capacity", "2", "-o"}
	says(t, allot(t, exitFailed, append(line, out)...).stderr, "--force")
	same(t, "the old file", read(t, out), "hers")
	allot(t, exitDone, append(line, out, "--force")...)
	says(t, read(t, out), "# Imported from wishes.", "[[task]]")
	allot(t, exitFailed, append(line, wishes, "--force")...)
	same(t, "the sheet", read(t, wishes), smallClass)
}

func TestImportTellsBadUsageFromBadInput(t *testing.T) {
	for _, flags := range []string{"", "-o a.csv", "-o - --best up", "-o - --count 0", "-o - --capacity -1", "-o - --ranks 2,1", "-o - --capacity-of Law"} {
		allot(t, exitUsage, append([]string{"import", "w.csv"}, strings.Fields(flags)...)...)
	}
	says(t, allot(t, exitFailed, "import", "gone.csv", "-o", "-").stderr, "gone.csv: there is no such file")
}

func TestImportTakesTheFlagsOfRules(t *testing.T) {
	wishes := write(t, "w.csv", "Name,Year,Table,Wish 1,Wish 2\nAda,2,A,Law,Art\nBo,1,A,Law,Art\n")
	units := write(t, "u.csv", "Course,Places,Supervisor,Time\nArt,2,Ek,Mon 9-10\nLaw,2,Li,Mnday 9-10\n")
	says(t, allot(t, exitFailed, "import", wishes, "--units", units, "--count", "2", "-o", "-").stderr, "u.csv:3: ", "--rules ignore")
	allot(t, exitDone, "import", wishes, "--units", units, "--count", "2", "--rules", "ignore", "-o", "-")
	units = write(t, "u.csv", "Course,Places,Supervisor\nArt,2,Ek\nLaw,2,Li\n")
	says(t, allot(t, exitDone, "import", wishes, "--units", units, "--weight", "Year", "--team", "C", "--supervisor-limit", "3", "-o", "-").stdout,
		"weight = 2\n", "[[team]]\nid = \"A\"\ntasks = [\"Ada\", \"Bo\"]\n", "per = \"unit.supervisor\"\nmaximum = 3\n")
	allot(t, exitUsage, "import", wishes, "--units", units, "--supervisor-limit", "0", "-o", "-")
}

func TestImportAsksWithWholeCommandsThatWork(t *testing.T) {
	wishes := write(t, "my form.csv", "Name,Rate it [Art],Rate it [Law],Rate it [Zen],Days\nAda,7,2,2,Mon;Tue\nBo,0,9,4,Tue;Wed\n")
	out := filepath.Join(t.TempDir(), "out.toml")
	asked := allot(t, exitFailed, "import", wishes, "--capacity", "2", "--extra", "1", "--extra-cost", "€5,10", "--title", "It's $5", "-o", out, "--force").stderr
	says(t, asked, "several ways", "Ada (row 2) wants Art (marked 7) most", "Ada (row 2) wants Mon most")
	commands := regexp.MustCompile(`(?m)^  allot (import .*)$`).FindAllStringSubmatch(asked, -1)
	same(t, "commands", len(commands), 3)
	for _, command := range commands {
		var words []string
		for _, word := range regexp.MustCompile(`(?:'[^']*'|"[^"]*"|\\.|[^ '"\\])+`).FindAllString(command[1], -1) {
			words = append(words, regexp.MustCompile(`'([^']*)'|"([^"]*)"|\\(.)`).ReplaceAllString(word, "$1$2$3"))
		}
		allot(t, exitDone, words...)
		says(t, read(t, out), `title = "It's $5"`, `currency = "€"`, "extra = [5]")
	}
}
