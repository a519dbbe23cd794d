package report

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"allot/model"
	"allot/solver"
)

func TestABrokenAssignmentIsNeverWritten(t *testing.T) {
	for what, spoil := range map[string]func(*Report){
		"above its maximum": func(r *Report) { r.Assignment[2] = []int{0} },
		"needs 2":           func(r *Report) { r.Assignment[0] = []int{1} },
		"above the limit":   func(r *Report) { r.Threshold = one },
		"not among":         func(r *Report) { r.Partial, r.Assignment[1] = true, []int{2} },
	} {
		for _, f := range Formats {
			r, folder := chosen(t, class()), t.TempDir()
			r.Problem = r.Problem.WithPublished(&model.Published{})
			spoil(&r)
			err := r.Save(filepath.Join(folder, "out"), f, true)
			if left, _ := os.ReadDir(folder); err == nil || len(left) > 0 {
				t.Fatalf("%s, %s: got the error %v and the files %v", what, f, err, left)
			}
			says(t, err.Error(), what)
		}
	}
}

func TestSaveReplacesOnlyWhenAsked(t *testing.T) {
	r, path := chosen(t, class()), filepath.Join(t.TempDir(), "out.csv")
	if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, replace := range []bool{false, true} {
		err := r.Save(path, CSV, replace)
		content, _ := os.ReadFile(path)
		same(t, "refused", errors.Is(err, fs.ErrExist), !replace)
		same(t, "content", string(content), map[bool]string{false: "old", true: render(t, r, CSV)}[replace])
	}
}

type fullDisk struct{}

var errFull = errors.New("full")

func (fullDisk) Write([]byte) (int, error) { return 0, errFull }

func TestAFailedWriteIsReported(t *testing.T) {
	for _, f := range Formats {
		if err := replanned(t).Write(fullDisk{}, f); !errors.Is(err, errFull) {
			t.Errorf("%s: got %v", f, err)
		}
	}
}

func TestFormatOf(t *testing.T) {
	for path, want := range map[string]Format{
		"a.csv": CSV, "A.XLSX": XLSX, "a.htm": HTML, "a.html": HTML, "a.json": JSON, "a.moodle.csv": Moodle, Letters.FileName("a"): CSV,
		"a.xls": "", "a": "", "a.toml": "", "a.csv/b": "",
	} {
		if got, err := FormatOf(path); got != want || (err != nil) != (want == "") {
			t.Errorf("FormatOf(%q) = %q, %v", path, got, err)
		}
	}
}

func TestStandingClaimsOnlyWhatIsProven(t *testing.T) {
	for want, alter := range map[string]func(*Report){
		"This is option 1 of 2. It is proven that, as long as nobody gets worse than a 2nd choice, no assignment " +
			"is better in total dissatisfaction or in cost without being worse in the other.": func(*Report) {},
		"The other options were not computed, so this report does not say whether a better one exists.": func(r *Report) {
			r.Frontier = nil
		},
		"This is option 1 of 2 found so far. The search was not finished, so the list of options is partial. " +
			"For the same total dissatisfaction, a missing option saves at most €3.": func(r *Report) {
			r.Frontier.Status, r.Frontier.Gap, r.Frontier.Points[0].Proven = solver.Partial, 3*one, false
		},
		"A better option exists, with a total dissatisfaction of 5, for €11.": func(r *Report) {
			r.Frontier.Points[0].G3 = 11 * one
		},
	} {
		r := chosen(t, class())
		alter(&r)
		same(t, "standing", told(r).ranking(), want)
	}
}

func TestAnUnprovenAssignmentIsMarked(t *testing.T) {
	r := chosen(t, class())
	r.Frontier.Status, r.Frontier.Points[0].Proven = solver.Partial, false
	says(t, render(t, r, CSV), ",provisional,")
	says(t, render(t, r, JSON), `"proven": false`, `"frontier_status": "partial"`)
	says(t, render(t, r, HTML), "This assignment is provisional", "Hollow dots are not proven")
	says(t, textOf(t, open(t, r), "Summary"), "This assignment is provisional")
}

func TestNobodyPlacedAtAll(t *testing.T) {
	r := blocked(t)
	r.Problem = r.Problem.WithPublished(&model.Published{})
	r.Assignment = make(model.Assignment, len(r.Assignment))
	for _, f := range Formats {
		if render(t, r, f) == "" {
			t.Errorf("%s is empty", f)
		}
	}
}

func BenchmarkUniversity(b *testing.B) {
	r := university(b, 20_000, 600)
	r.Problem = r.Problem.WithPublished(&model.Published{Assignment: r.Problem.ByID(r.Assignment)})
	for _, f := range Formats {
		b.Run(string(f), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if err := r.Write(io.Discard, f); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func TestNoDocumentHasAControlCharacter(t *testing.T) {
	const odd = "a\x1b[2J\x07\u009b\u202e\u200f"
	r := replanned(t)
	s := r.Problem.Original().Scenario
	s.Title, s.Units[1].Name, s.Tasks[1].Name, s.Tasks[1].Person = odd, odd, odd, odd
	r.Problem, r.Frontier = problem(t, s), nil
	r.Assignment, r.Partial = model.Assignment{{}, {1}, {}, {}}, true
	for _, f := range slices.DeleteFunc(slices.Clone(Formats), func(f Format) bool { return f == XLSX }) {
		if document := render(t, r, f); strings.ContainsAny(document, "\x1b\x07\u009b\u202e") || !strings.Contains(document, "[2J") {
			t.Errorf("%s: got %q", f, document)
		}
	}
	says(t, render(t, r, CSV), "\u200f")
}

func TestMoodleKeepsNamesAndWarnsOfUsernames(t *testing.T) {
	s := class()
	s.Units[1].Name = "+Law"
	s.Tasks[0].Info["username"] = "Ada.M"
	s.Tasks[2].Info = nil
	r := chosen(t, s)
	says(t, render(t, r, Moodle), "Ada.M,law,+Law\r\n")
	warnings := r.Warnings(Moodle)
	same(t, "warnings", len(warnings), 2)
	says(t, strings.Join(warnings, "\n"), "Moodle will skip 1 student (cy wu),", "The username of 1 student (Bo Ek) is guessed")
	r.Assignment = model.Assignment{{0, 1}, {}, {}}
	same(t, "about those who are not in the file", r.Warnings(Moodle), nil)
}

func TestTinyRostersShareTheirPages(t *testing.T) {
	for students, ownPages := range map[int]bool{3: false, 40: true} {
		r := university(t, students, 20)
		same(t, "paged", strings.Contains(render(t, r, HTML), `class="rosters paged"`), ownPages)
		same(t, "page breaks", len(told(r).rostersSheet().pageStarts) > 0, ownPages)
	}
}

func TestSomeoneWhoLacksTwoPlacesIsCountedOnce(t *testing.T) {
	s := class()
	s.Tasks[1].Person = "ada"
	r := Report{Problem: problem(t, s), Assignment: model.Assignment{{1}, {}, {2}}, Partial: true}
	says(t, told(r).cautions()[0], "it leaves 1 person short")
}
