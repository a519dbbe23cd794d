package sheet_test

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"allot/model"
	"allot/model/sheet"
	"allot/model/tomlfile"
)

const (
	form   = "Email,Name,Choice 1,Choice 2,Choice 3\n"
	ada    = "ada@x.org,Ada Ek,Law,Art,\n"
	bo     = "bo@x.org,Bo Li,Art,Maths,\n"
	cy     = "cy@x.org,Cy Oh,Maths,Law,\n"
	theirs = form + ada + bo + cy
)

func parse(t *testing.T, source []byte) *tomlfile.File {
	t.Helper()
	file, err := tomlfile.Parse("class.toml", source)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

// imported gives a sheet's scenario, as the first release wrote it if forgetful is set.
func imported(t *testing.T, path string, o sheet.Options, forgetful bool) []byte {
	t.Helper()
	reading, err := sheet.Read(path, o)
	if err != nil {
		t.Fatal(err)
	}
	source, err := reading.TOML()
	if err != nil {
		t.Fatal(err)
	}
	if forgetful {
		source, _, _ = bytes.Cut(source, []byte("\n# Where the wishes came from"))
	}
	return source
}

func plan(file *tomlfile.File, path string, o sheet.Options) (*sheet.Merge, error) {
	return sheet.Merging{Sheet: path, Options: o, File: file, Folder: ".", Work: file.Work()}.Plan()
}

func reported(m *sheet.Merge) string {
	var parts []string
	for _, s := range m.Sections() {
		parts = append(parts, fmt.Sprint(s.Title, s.Entrants))
	}
	for _, c := range m.Dropped {
		parts = append(parts, "Dropped: "+m.File.Problem.Describe(c))
	}
	return strings.Join(append(parts, m.Doubts...), "; ")
}

func TestTheSameSheetAgainChangesNothing(t *testing.T) {
	for _, name := range []string{
		"google-column-per-course.csv", "google-column-per-rank.csv", "kurswahl.csv", "limesurvey.csv", "microsoft-forms.xlsx",
		"moodle.csv", "qualtrics.csv", "ratings.csv", "row-per-wish.txt",
	} {
		units := map[string]string{"kurswahl.csv": "kurse.xlsx", "moodle.csv": "moodle-choices.csv"}[name]
		if units == "" {
			units = "courses.csv"
		}
		for _, o := range []sheet.Options{{Units: filepath.Join("testdata", units), Ranks: []model.Number{0, 3000, 7000}}, {Capacity: new(3), Count: 2}} {
			if name == "ratings.csv" {
				o.Best = "high"
			}
			for _, forgetful := range []bool{false, true} {
				path := filepath.Join("testdata", name)
				file := parse(t, imported(t, path, o, forgetful))
				m, err := plan(file, path, sheet.Options{})
				if err != nil {
					t.Fatalf("%s, %+v, %v: %v", name, o, forgetful, err)
				}
				if reported(m) != "" || !m.Empty() || m.Unchanged != len(file.Problem.Tasks) || !m.File.StatesTheSame(file) {
					t.Errorf("%s, %+v, %v: %d unchanged; %s", name, o, forgetful, m.Unchanged, reported(m))
				}
			}
		}
	}
}

func TestMerge(t *testing.T) {
	const rated = "Name,Art,Law,Maths\nAda,5,4,3\nBo,3,5,4\n"
	const siblings, tom, tim = "fam@x.org,", "Tom Berg,Law,Art,\n", "Ida Berg,Art,Law,\n"
	change := func(lines ...string) string { return "\n[[change]]\n" + strings.Join(lines, "\n") + "\n" }
	for name, c := range map[string]struct {
		first, fresh string
		options      sheet.Options
		appended     string   // to the file, between the two
		replaced     []string // in it, in pairs
		says, want   string   // see reported and rankings
		holds        string   // a part of the merged file
	}{
		"new, changed and missing": {first: theirs, fresh: form + "di@x.org,Di Wu,Art,,\n" + "ADA@x.org,Ada Ek,Art,Law,\n" + cy,
			says: "New[Di Wu (di@x.org): Art]; Changed wishes[Ada Ek (ada@x.org): Art > Law; was Law > Art]; Missing from the sheet[Bo Li (bo@x.org)]",
			want: "Ada Ek: Art > Law | Bo Li: Art > Maths | Cy Oh: Maths > Law | Di Wu: Art"},
		"her scale, names and counts stay": {first: theirs, fresh: theirs + "di@x.org,Di Wu,Art,Law,Maths\n", options: sheet.Options{Count: 2},
			replaced: []string{"ranks = [0, 1]", "ranks = [0, 4]", `"Ada Ek"`, `"Ada Moreau"`, `id = "Law"`, "id = \"Law\"\nname = \"Jura\""},
			says:     "New[Di Wu (di@x.org): Art > Jura > Maths]", want: "Ada Moreau: Jura > Art | Bo Li: Art > Maths | Cy Oh: Maths > Jura | Di Wu: Art > Jura > Maths",
			holds: "ranks = [0, 4, 8]"},
		"a newcomer takes as many as the others": {first: theirs, fresh: theirs + "di@x.org,Di Wu,Art,Law,\n", options: sheet.Options{Count: 2},
			says: "New[Di Wu (di@x.org): Art > Law]", holds: "name = \"Di Wu\"\ncount = 2\n"},
		"a count from the sheet": {first: "Name,Number of courses,Choice 1,Choice 2\nAda,1,Law,Art\n", fresh: "Name,Number of courses,Choice 1,Choice 2\nAda,2,Law,Art\n",
			says: "Changed wishes[Ada: takes 2 courses; was 1]", holds: "count = 2"},
		"a scale from the screen grows too": {first: theirs, fresh: form + "ada@x.org,Ada Ek,Law,Art,Maths\n" + bo + cy, appended: change("do = 'scale'", "ranks = [1, 3]"),
			says: "Changed wishes[Ada Ek (ada@x.org): Law > Art > Maths; was Law > Art]", holds: "ranks = [1, 3, 5]"},
		"back, and still withdrawn": {first: theirs, fresh: theirs,
			appended: change("do = 'withdraw'", "task = 'ada@x.org'", "missing = true") + change("do = 'withdraw'", "task = 'bo@x.org'"),
			says:     "Back in the sheet, and no longer withdrawn[Ada Ek (ada@x.org)]; In the sheet, but still withdrawn[Bo Li (bo@x.org)]",
			want:     "Ada Ek: Law > Art | Cy Oh: Maths > Law"},
		"withdrawn is not missing": {first: theirs, fresh: form + ada + cy, appended: change("do = 'withdraw'", "task = 'bo@x.org'")},
		"an edit overrides the sheet": {first: theirs, fresh: form + "ada@x.org,Ada Ek,Art,,\n" + bo + cy, appended: change("do = 'wishes'", "task = 'ada@x.org'", "ranking = ['Maths']"),
			says: "Your edit of their wishes overrides the sheet[Ada Ek (ada@x.org): Maths, where the sheet has Art]",
			want: "Ada Ek: Maths | Bo Li: Art > Maths | Cy Oh: Maths > Law", holds: `ranking = ["Art"]`},
		"added on the screen": {first: theirs, fresh: theirs + "di@x.org,Di Wu,Art,,\n" + "ed@x.org,Ed,Law,,\n",
			appended: change("do = 'add-task'", "task = 'di-wu'", "name = 'Di Wu'", "ranking = ['Art']") + change("do = 'add-task'", "task = 'flo'") +
				change("do = 'add-task'", "task = 'e'", "name = 'Edward'", "ranking = ['Law']", "info = { email = 'ed@x.org' }"),
			says: "Added by you, and now in the sheet[Di Wu: taken to be di@x.org]", holds: `info = { email = "di@x.org" }`,
			want: "Ada Ek: Law > Art | Bo Li: Art > Maths | Cy Oh: Maths > Law | Di Wu: Art | flo: | Edward: Law"},
		"a pin on a wish that is gone": {first: theirs, fresh: form + "ada@x.org,Ada Ek,Art,,\n" + bo + cy, appended: change("do = 'pin'", "task = 'ada@x.org'", "unit = 'Law'"),
			says: "Changed wishes[Ada Ek (ada@x.org): Art; was Law > Art]; Dropped: Pin Ada Ek to Law"},
		"a course added on the screen, and one renamed": {first: theirs, fresh: theirs + "di@x.org,Di Wu,Zen,Fine art,\n",
			appended: change("do = 'add-unit'", "unit = 'z'", "name = 'Zen'", "capacity = 4") + change("do = 'rename'", "unit = 'Art'", "name = 'Fine art'"),
			says:     "New[Di Wu (di@x.org): Zen > Fine art]; Your changes that become part of the file, as the wishes name them[Add the course Zen, with 4 places]",
			holds:    "[[unit]]\nid = \"z\"\ncapacity = 4\n"},
		"siblings with one address": {first: form + siblings + tom + siblings + tim, fresh: form + siblings + tim,
			says: "Missing from the sheet[Tom Berg (fam@x.org)]"},
		"a sibling joins": {first: form + siblings + tom, fresh: form + siblings + tim + siblings + tom,
			says: "New[Ida Berg (fam@x.org (2)): Art > Law]"},
		"namesakes": {first: "Name,Choice 1,Choice 2\n" + tom + "Tom Berg,Art,Law\n", fresh: "Name,Choice 1,Choice 2\nTom Berg,Art,Law\n",
			says: "Missing from the sheet[Tom Berg]"},
		"one name, another address": {first: theirs, fresh: form + "ek@x.org,Ada Ek,Law,Art,\n" + bo + cy,
			says: "New[Ada Ek (ek@x.org): Law > Art]; Missing from the sheet[Ada Ek (ada@x.org)]"},
		"a student number at last": {first: "Student number," + form + "," + ada + "102," + bo, fresh: "Student number," + form + "101," + ada + "102," + bo},
		"another number at a shared address": {first: "Student number," + form + "101," + siblings + tom, fresh: "Student number," + form + "102," + siblings + tim,
			says: "New[Ida Berg (102): Art > Law]; Missing from the sheet[Tom Berg (101)]"},
		"an empty answer replaces nothing": {first: theirs, fresh: form + "ada@x.org,Ada Ek,,,\n" + bo + cy},
		"those left out stay out": {first: theirs + "di@x.org,Di Wu,,,\n", fresh: theirs + "di@x.org,Di Wu,,,\n", options: sheet.Options{NoWishes: "omit"},
			says: "Left out, having given no wishes[Di Wu (di@x.org)]", holds: `no-wishes = "omit"`},
		"anywhere, until she answers": {first: theirs + "di@x.org,Di Wu,,,\n", fresh: theirs + "di@x.org,Di Wu,Law,,\ned@x.org,Ed,,,\n", options: sheet.Options{NoWishes: "anywhere"},
			says: "New[Ed (ed@x.org): no wishes, so goes wherever there is room]; Changed wishes[Di Wu (di@x.org): Law; was no wishes]",
			want: "Ada Ek: Law > Art | Bo Li: Art > Maths | Cy Oh: Maths > Law | Di Wu: Law | Ed: Art = Law = Maths"},
		"ratings keep their distances": {first: rated, fresh: rated + "Cy,5,1,\n", options: sheet.Options{Best: "high"},
			says: "New[Cy: Art > Law]", holds: "wishes = { Art = 0, Law = 4 }"},
		"a rating changes, but not the order": {first: rated + "Cy,5,1,\n", fresh: rated + "Cy,5,2,\n", options: sheet.Options{Best: "high"},
			says: "Changed wishes[Cy: Art > Law; differs in the ratings, or further down]", holds: "wishes = { Art = 0, Law = 3 }"},
		"rows without names": {first: "Choice 1,Choice 2\nLaw,Art\nArt,Law\n", fresh: "Choice 1,Choice 2\nLaw,Art\n",
			says: "Missing from the sheet[student 2]; no column says who is who, so rows are matched by their order, and a deleted row shifts all below it"},
	} {
		for _, forgetful := range []bool{false, true} {
			t.Run(fmt.Sprint(name, " ", forgetful), func(t *testing.T) {
				c.options.Capacity = new(9)
				source := string(imported(t, write(t, "first.csv", c.first), c.options, forgetful))
				file := parse(t, []byte(strings.NewReplacer(c.replaced...).Replace(source)+c.appended))
				path := write(t, "fresh.csv", c.fresh)
				m, err := plan(file, path, sheet.Options{})
				if err != nil {
					t.Fatal(err)
				}
				if got := reported(m); got != c.says || len(m.Withdrawals) != len(m.Missing) {
					t.Errorf("got  %s\nwant %s", got, c.says)
				}
				if got := rankings(m.File.Problem); c.want != "" && got != c.want {
					t.Errorf("got  %s\nwant %s", got, c.want)
				}
				mustContain(t, string(m.File.Source()), c.holds, sheet.Digest(path))
				again, err := plan(m.File, path, sheet.Options{})
				if err != nil || !bytes.Equal(again.File.Source(), m.File.Source()) {
					t.Errorf("merging twice alters the file again: %v", err)
				}
			})
		}
	}
}

func TestMergeAddsACourseOnlyIfItsPlacesAreKnown(t *testing.T) {
	first, fresh := write(t, "first.csv", theirs), write(t, "fresh.csv", theirs+"di@x.org,Di Wu,Zoology,,\n")
	o := sheet.Options{Capacity: new(9), Extra: 2, ExtraCost: []model.Number{5000}}
	m, err := plan(parse(t, imported(t, first, o, false)), fresh, sheet.Options{})
	if err != nil {
		t.Fatal(err)
	}
	mustContain(t, reported(m)+string(m.File.Source()), "New courses[Zoology: capacity 9]", "id = \"Zoology\"\ncapacity = 9\nextra = [5, 5]\n")
	_, err = plan(parse(t, imported(t, first, o, true)), fresh, sheet.Options{})
	mustContain(t, fmt.Sprint(err), `fresh.csv:5: there is no course "Zoology" in class.toml`)
	_, err = plan(parse(t, imported(t, first, o, false)), write(t, "slip.csv", theirs+"di@x.org,Di Wu,Mathz,,\n"), sheet.Options{})
	mustContain(t, fmt.Sprint(err), `did you mean "Maths"?`)

	o = sheet.Options{Units: write(t, "units.csv", courses)}
	file := parse(t, imported(t, first, o, false))
	if err := os.WriteFile(o.Units, []byte("Course,Capacity\nArt,7\nLaw,7\nMaths,7\nZoology,4\nYoga,1\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	if m, err = plan(file, fresh, sheet.Options{}); err != nil || len(m.File.Problem.Units) != 4 || m.File.Problem.Units[0].Capacity != 2 {
		t.Fatalf("%v: %+v", err, m)
	}
	mustContain(t, reported(m), "New courses[Zoology: capacity 4]")
}

func TestMergeDoubtsASheetThatWouldChangeMostWishes(t *testing.T) {
	var major, minor string
	for i := range 5 {
		major, minor = major+fmt.Sprintf("s%d@x.org,,Law,Art,\n", i), minor+fmt.Sprintf("s%d@x.org,,Art,Law,\n", i)
	}
	file := parse(t, imported(t, write(t, "major.csv", form+major), sheet.Options{Capacity: new(9)}, false))
	m, err := plan(file, write(t, "minor.csv", form+minor), sheet.Options{})
	if err != nil {
		t.Fatal(err)
	}
	mustContain(t, strings.Join(m.Doubts, ""), "the wishes of 5 students would change")
}

func TestMergeAsksTheDirectionIfNobodyShowsIt(t *testing.T) {
	const header = "Name,Art,Law,Maths\n"
	first, late := write(t, "first.csv", header+"Ada,5,4,3\nBo,3,5,4\n"), write(t, "late.csv", header+"Cy,5,3,4\n")
	o := sheet.Options{Capacity: new(9), Best: "high"}
	_, err := plan(parse(t, imported(t, first, o, true)), late, sheet.Options{})
	mustContain(t, fmt.Sprint(err), "it is not plain whether a low or a high number is best")
	m, err := plan(parse(t, imported(t, first, o, false)), late, sheet.Options{})
	if err != nil {
		t.Fatal(err)
	}
	mustContain(t, reported(m), "New[Cy: Art > Maths > Law]")
}

func TestAMergeCompletesShortListsAsTheImportDid(t *testing.T) {
	const first = "Name,Art,Law,Maths\nAda,1st,2nd,3rd\nAl,2nd,3rd,1st\nBo,,1st,\nCy,1st,3rd,2nd\n"
	path := write(t, "w.csv", first)
	reading, err := sheet.Read(path, sheet.Options{Capacity: new(3), ShortLists: "next-rank"})
	if err != nil {
		t.Fatal(err)
	}
	source, _ := reading.TOML()
	file, err := tomlfile.Parse("class.toml", source)
	if err != nil {
		t.Fatal(err)
	}
	fresh := write(t, "w.csv", strings.Replace(first, "Bo,,1st,", "Bo,3rd,1st,2nd", 1)+"Di,,,1st\nEd,never,,1st\n")
	m, err := sheet.Merging{Sheet: fresh, File: file, Folder: ".", Work: file.Work()}.Plan()
	if err != nil {
		t.Fatal(err)
	}
	mustContain(t, rankings(m.File.Problem)+".", "Bo: Law > Maths > Art |", "Di: Maths > Art = Law |", "Ed: Maths > Law.")
}
