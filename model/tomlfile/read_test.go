package tomlfile

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"allot/model"
)

// The smallest scenario: lines 1 to 3, and 4 to 6.
const (
	unitA = "[[unit]]\nid = \"a\"\ncapacity = 2\n"
	taskX = "[[task]]\nid = \"x\"\nwishes = { a = 1 }\n"
)

func everyKey(t testing.TB) string {
	t.Helper()
	data, err := os.ReadFile("testdata/every-key.toml")
	if err != nil {
		t.Fatal(err)
	}
	return withLineFeeds(string(data))
}

func mustParse(t testing.TB, text string) *File {
	t.Helper()
	f, err := Parse("f.toml", []byte(text))
	if err != nil {
		t.Fatalf("%v\nin\n%s", err, shorten(text, 2000))
	}
	return f
}

func same(t testing.TB, what string, got, want any) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s:\n got %+v\nwant %+v", what, got, want)
	}
}

// written gives the scenario as the file states it.
func written(f *File) model.Scenario {
	s := f.Problem.Original().Scenario
	s.Changes = f.Problem.Changes
	return s
}

func wish(unit int, thousandths model.Number, rank int) model.Wish {
	return model.Wish{Unit: unit, Dissatisfaction: thousandths, Rank: rank}
}

func TestFormatOneKeepsItsMeaning(t *testing.T) {
	const ml, or, db, law, art = 0, 1, 2, 3, 4
	f, nine := mustParse(t, everyKey(t)), new(9*model.One)
	same(t, "scenario", written(f), model.Scenario{
		Title: "Spring seminars", Seed: 2027, Ranks: []model.Number{0, 2000, 5000}, Otherwise: nine,
		Words: model.Words{Task: "élève", Tasks: "élèves", Unit: "cours", Units: "cours", Person: "élève", People: "élèves"},
		Units: []model.Unit{
			{ID: "ml", Name: "Machine learning", Capacity: 2, Minimum: 1, Locked: true,
				Extra: []model.Tier{{Places: 1, Cost: 5000}, {Places: 4, Cost: 10000}}},
			{ID: "or", Capacity: 1, Extra: []model.Tier{{Places: 1, Cost: 1000}}},
			{ID: "db", Capacity: 2},
			{ID: "law", Capacity: 1, Extra: []model.Tier{{Places: 1, Cost: 125}}},
			{ID: "art", Capacity: 3},
		},
		Tasks: []model.Task{
			{ID: "ada", Name: "Ada Moreau", Person: "ada", Count: 2, Weight: 1, Otherwise: nine, Info: map[string]string{"email": "ada@example.org"},
				Wishes: []model.Wish{wish(ml, 0, 1), wish(or, 2000, 2), wish(db, 2000, 2), wish(law, 5000, 3), wish(art, 9000, 0)}},
			{ID: "bo major", Person: "bo", Count: 1, Weight: 1, Scored: true, Refused: []int{law}, Wishes: []model.Wish{wish(ml, 0, 1), wish(or, 2500, 2)}},
			{ID: "bo minor", Person: "bo", Count: 1, Weight: 1, Scored: true, Otherwise: nine, Refused: []int{ml},
				Wishes: []model.Wish{wish(or, 1000, 1), wish(db, 1000, 1), wish(law, 4000, 2), wish(art, 9000, 0)}},
			{ID: "cy", Person: "cy", Count: 1, Weight: 1, Wishes: []model.Wish{wish(ml, 0, 1)}},
			{ID: "di", Person: "di", Count: 1, Weight: 1, Otherwise: nine,
				Wishes: []model.Wish{wish(ml, 9000, 0), wish(or, 9000, 0), wish(db, 9000, 0), wish(law, 9000, 0), wish(art, 9000, 0)}},
		},
		Groups: []model.Group{
			{ID: "one projector", Unit: law, Tasks: []int{0}, Locked: true},
			{ID: "group 2", Unit: model.EveryUnit, Tasks: []int{1, 2, 4}},
		},
		Changes: []model.Change{
			{Do: model.Raise, Unit: "or", Cost: 12000, Note: "Room 204 is free"},
			{Do: model.Allow, Task: "cy", Unit: "law", Dissatisfaction: 3000, Group: "one projector"},
			{Do: model.Release, Task: "di", Unit: "db"},
			{Do: model.Pin, Task: "ada", Unit: "db"},
			{Do: model.Forbid, Task: "cy", Unit: "ml"},
			{Do: model.Close, Unit: "art"},
			{Do: model.SetMinimum, Unit: "or", Value: 1},
		},
	})
	same(t, "threshold", f.Decision.Threshold, 5*model.One)
	assignment, err := f.Problem.Recall(f.Decision)
	same(t, "recall", err, nil)
	same(t, "assignment", assignment, model.Assignment{{ml, db}, {ml}, {or}, {law}, nil})
	same(t, "warnings", f.Warnings, []string(nil))
}

// savings are the ways in which editors save a text.
var savings = map[string]func(string) string{
	"UTF-8":         strings.Clone,
	"BOM":           encodeAs(unicode.UTF8BOM, "\n"),
	"CRLF":          encodeAs(unicode.UTF8, "\r\n"),
	"CR":            encodeAs(unicode.UTF8, "\r"),
	"UTF-16LE":      encodeAs(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "\r\n"),
	"bare UTF-16BE": encodeAs(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), "\n"),
	"Windows-1252":  encodeAs(charmap.Windows1252, "\r\n"),
}

func encodeAs(e encoding.Encoding, lineEnd string) func(string) string {
	return func(text string) string {
		encoded, err := e.NewEncoder().String(strings.ReplaceAll(text, "\n", lineEnd))
		if err != nil {
			panic(err)
		}
		return encoded
	}
}

func TestAnyEditorGivesTheSameScenarioAndLines(t *testing.T) {
	text := strings.Replace(everyKey(t), `"Spring seminars"`, "\"\"\"Spring\nseminars\"\"\"", 1)
	for name, save := range savings {
		f := mustParse(t, save(text))
		same(t, name, written(f), written(mustParse(t, text)))
		same(t, name+" source", string(f.Source()), save(text))
		_, err := Parse("f.toml", []byte(save(unitA+"é = 1\n")))
		same(t, name+" line", strings.HasPrefix(fmt.Sprint(err), "f.toml:4: "), true)
	}
}

func TestSpellingsThatMeanTheSame(t *testing.T) {
	want := written(mustParse(t, "[[unit]]\nid = \"101\"\ncapacity = 20\nextra = [5]\n"+
		"[[task]]\nid = \"7\"\nwishes = { 101 = 0 }\n[[group]]\nunit = \"101\"\ntasks = [\"7\"]"))
	for _, text := range []string{
		"[[unit]]\nid = 101\ncapacity = 20.0\nextra = [5.000]\n[[task]]\nid = 7.0\nwishes = { 101 = 0 }\n[[group]]\nunit = 101\ntasks = [7]",
		"unit = [{id = '101', capacity = 2e1, extra = [+5,]}]\ntask = [{id = 7, wishes.101 = 0}]\ngroup = [{unit = 101, tasks = [7]}]",
		"[[group]]\nunit=101\ntasks=[7]\n[[ task ]]\nid=7\n[task.wishes]\n\"101\"=-0.0\n[[\"unit\"]]\nid=101\ncapacity=2_0\nextra=[\n5 # ]\n]",
	} {
		same(t, text, written(mustParse(t, text)), want)
	}
}

func TestInfoTakesPlainValues(t *testing.T) {
	f := mustParse(t, unitA+taskX+"info = { year = 2, mark = 1.5, paid = true, born = 2005-03-01, at = 09:30:00 }")
	same(t, "info", f.Problem.Tasks[0].Info,
		map[string]string{"year": "2", "mark": "1.5", "paid": "true", "born": "2005-03-01", "at": "09:30:00"})
}

func TestWarnings(t *testing.T) {
	eco := strings.Replace(unitA, `"a"`, `"Éco"`, 1)
	for text, want := range map[string]string{
		unitA + strings.Replace(taskX, "a = 1", "A = 1", 1):   `f.toml:6: "A" is read as the unit "a"`,
		eco + "[[task]]\nid = 1\nranking = [\"e\u0301co \"]":  `is read as the unit "Éco"`,
		unitA + "extra = [1,5, 7]\n" + taskX:                  "f.toml:4: 1,5 is read as two numbers; for one with decimals, write 1.5",
		"ranks = [10, 5]\n" + unitA + taskX:                   "f.toml:1: ranks fall",
		unitA + "name = \"Caf\xe9 noir\"\n" + taskX:           `f.toml:4: the file is not UTF-8, so it is read as Windows-1252; if "Café"`,
		unitA + taskX + "[[change]]\ndo='close'\nunit=' a'\n": `f.toml:9: " a" is read as the unit "a"`,
	} {
		f := mustParse(t, text)
		if len(f.Warnings) != 1 || !strings.Contains(f.Warnings[0], want) || len(f.Problem.Tasks[0].Wishes) != 1 {
			t.Errorf("got %q and wishes %v, want %q", f.Warnings, f.Problem.Tasks[0].Wishes, want)
		}
	}
	same(t, "a tight list", mustParse(t, unitA+"extra = [1,5,7]\n"+taskX).Warnings, []string(nil))
}

func TestOutgrownDecisionStillLoads(t *testing.T) {
	f := mustParse(t, unitA+taskX+"[decision.assignment]\ngone = \"a\"")
	same(t, "decision", f.Decision, &model.Decision{Threshold: model.NoLimit, Assignment: map[string][]string{"gone": {"a"}}})
	_, err := f.Problem.Recall(f.Decision)
	same(t, "reason", fmt.Sprint(err), `there is no longer a task "gone"`)
}

func TestLoad(t *testing.T) {
	f, err := Load("testdata/every-key.toml")
	if err != nil || len(f.Problem.Units) != 5 {
		t.Fatal(f, err)
	}
	folder := t.TempDir()
	if _, err := Load(filepath.Join(folder, "none.toml")); !errors.Is(err, fs.ErrNotExist) || !strings.Contains(err.Error(), "none.toml: ") {
		t.Errorf("a missing file: %v", err)
	}
	if _, err := Load(folder); !strings.Contains(fmt.Sprint(err), "it is a folder") {
		t.Errorf("a folder: %v", err)
	}
	huge := filepath.Join(folder, "huge.toml")
	if err := errors.Join(os.WriteFile(huge, nil, 0o600), os.Truncate(huge, maxFileSize+1)); err != nil {
		t.Fatal(err)
	}
	if _, err := Load(huge); !strings.Contains(fmt.Sprint(err), "larger than 64 MB") {
		t.Errorf("a huge file: %v", err)
	}
}

// crowd writes a scenario of three lines for each unit and task.
func crowd(units, tasks, wishes int) string {
	var b strings.Builder
	for u := range units {
		fmt.Fprintf(&b, "[[unit]]\nid = \"u%d\"\ncapacity = 9\n", u)
	}
	for t := range tasks {
		fmt.Fprintf(&b, "[[task]]\nid = \"t%d\"\nwishes = {", t)
		for w := range wishes {
			fmt.Fprintf(&b, " u%d = %d,", (t+w)%units, w)
		}
		b.WriteString(" }\n")
	}
	return b.String()
}

func TestAMistakeAtTheEndOfALongFileHasItsLine(t *testing.T) {
	const tasks = 2500
	text := crowd(3, tasks, 1)
	last := 3*(3+tasks) + 1
	refused(t, text+"id = 5", fmt.Sprintf(":%d: task.id is given twice", last))
	refused(t, text+"count = 0", fmt.Sprintf(":%d: count must be", last))
	refused(t, "[words]\n"+text+"[words]", fmt.Sprintf(":%d: words is given twice", last+1))
}

func BenchmarkParse(b *testing.B) {
	data := []byte(crowd(600, 20_000, 10))
	b.SetBytes(int64(len(data)))
	b.ReportAllocs()
	for b.Loop() {
		if _, err := Parse("f.toml", data); err != nil {
			b.Fatal(err)
		}
	}
}

func TestASparseFileListsOnlyWhatIsNamed(t *testing.T) {
	text := "otherwise = 5\n" + crowd(40, 3, 2) + "[[task]]\nid = 'fussy'\nwishes = { u1 = inf, u2 = 9 }\n"
	sparse, err := ParseSparse("f.toml", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	dense := mustParse(t, text)
	same(t, "listed", []int{len(sparse.Problem.Tasks[0].Wishes), len(dense.Problem.Tasks[0].Wishes), len(dense.Problem.Tasks[3].Wishes)}, []int{2, 40, 39})
	same(t, "tasks", sparse.Problem.Dense().Tasks, dense.Problem.Tasks)
	same(t, "formatted", string(Format(written(sparse))), string(Format(written(dense))))
	if _, err := sparse.Rewrite([]model.Change{{Do: model.Pin, Task: "fussy", Unit: "u30"}}, nil); err != nil {
		t.Error(err)
	}
}
