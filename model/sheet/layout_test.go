package sheet_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"allot/model/sheet"
)

func TestOneClassInNineExports(t *testing.T) {
	var truth struct {
		Capacities map[string]int
		Rankings   map[string][]string
		Cases      []struct {
			Wishes, Units string
			Flags         []string
		}
	}
	data, err := os.ReadFile("testdata/expected.json")
	if err != nil || json.Unmarshal(data, &truth) != nil || len(truth.Cases) == 0 {
		t.Fatal("expected.json cannot be read", err)
	}
	for _, c := range truth.Cases {
		with := sheet.Options{Units: filepath.Join("testdata", c.Units)}
		for name, o := range map[string]sheet.Options{"with units": with, "alone": {Capacity: new(3)}} {
			if o.Units == "" && c.Wishes == "kurswahl.csv" {
				continue // its wishes are only numbers
			}
			t.Run(c.Wishes+" "+name, func(t *testing.T) {
				if len(c.Flags) > 0 {
					o.Best = c.Flags[1]
				}
				reading, err := sheet.Read(filepath.Join("testdata", c.Wishes), o)
				if err != nil {
					t.Fatal(err)
				}
				p := saved(t, reading)
				if len(p.Tasks) != len(truth.Rankings) || len(p.Units) != len(truth.Capacities) {
					t.Errorf("%d students and %d courses", len(p.Tasks), len(p.Units))
				}
				for _, task := range p.Tasks {
					if got, want := ranking(p, task), strings.Join(truth.Rankings[task.Info["email"]], " > "); got != want {
						t.Errorf("%s: got %s, want %s", task.ID, got, want)
					}
				}
				for _, unit := range p.Units {
					if o.Units != "" && unit.Capacity != truth.Capacities[unit.Label()] {
						t.Errorf("%s has %d places", unit.Label(), unit.Capacity)
					}
				}
			})
		}
	}
}

// tellBothWays tells each story with a course sheet and without.
func tellBothWays(t *testing.T, stories []story) {
	t.Helper()
	t.Run("alone", func(t *testing.T) { tell(t, stories) })
	for i := range stories {
		stories[i].units = courses
	}
	t.Run("with units", func(t *testing.T) { tell(t, stories) })
}

const (
	byRank   = "Ada,Law,Art,Maths\nBo,Art,Maths,Law\nCy,Maths,Law,\n"
	byNumber = "Ada,2,1,3\nBo,1,3,2\nCy,3,2,\n"
	byCourse = "Ada,2,1,3\nBo,1,3,2\nCy,,2,1\n"
)

func TestColumnPerRank(t *testing.T) {
	var stories []story
	for _, header := range []string{
		"Name,Choice 1,Choice 2,Choice 3",
		"Name,1st choice,2nd choice,3rd choice (optional)",
		"Your name,What is your first choice?,And your second choice?,Third preference",
		"Nom,Vœu n°1,Vœu n°2,Vœu n°3",
		"Élève,1er choix,2e choix,3ème choix",
		"Schüler/in,Erstwunsch,Zweitwunsch,Drittwunsch",
		"Name,1. Wahl,2. Wahl,Ersatzwunsch",
		"Name,Pick your top 3 [1st],Pick your top 3 [2nd],Pick your top 3 [3rd]",
		"Name,Q4. Choice one,Q5. Choice two,Q6. Choice three",
		"Nombre,Primera opción,Segunda opción,Tercera opción",
		"Name,Course 1,Course 2,Course 3",
		"Name,1,2,3",
		"Imię,Wybór 1,Wybór 2,Wybór 3",
		"Nimi,Ensimmäinen,Toinen,Kolmas",
		"Name,Wishes",
		"Name,Wishes,,\n,1st,2nd,3rd",
	} {
		stories = append(stories, story{name: header, wishes: header + "\n" + byRank, want: adaBoAndCy})
	}
	tellBothWays(t, append(stories, []story{
		{name: "no header", wishes: byRank, want: adaBoAndCy},
		{name: "shuffled", wishes: "Wish 3,Wish 1,Name,Wish 2\nMaths,Law,Ada,Art\nLaw,Art,Bo,Maths\n,Maths,Cy,Law\n", want: adaBoAndCy},
		{name: "reasons", wishes: "Name,First choice,Reason for first choice,Second choice\nAda,Law,fun,Art\nBo,Art,I draw,Law\n", want: "Ada: Law > Art | Bo: Art > Law"},
		{name: "one student", wishes: "Name,Choice 1,Choice 2\nAda,Law,Art", want: "Ada: Law > Art"},
		{name: "one wish", wishes: "Name,Choice\nAda,Law\nBo,Art\nCy,Law\n", want: "Ada: Law | Bo: Art | Cy: Law"},
		{name: "one course", wishes: "Name,Course\nAda,Law\nBo,Art\nCy,Law\n", want: "Ada: Law | Bo: Art | Cy: Law"},
		{name: "all alike", wishes: "Name,Choice 1,Choice 2\nAda,Law,Art\nBo,Law,Art\nCy,Law,Art\nDi,Law,Art\n", want: "Ada: Law > Art | Bo: Law > Art | Cy: Law > Art | Di: Law > Art"},
		{name: "blanks", wishes: "Name,Choice 1,Choice 2,Choice 3\nAda,Law,none,-\nBo,Art,,Law\n", want: "Ada: Law | Bo: Art > Law",
			says: []string{`:2: "none" is read as no answer`, ":3: Bo skips a rank"}},
		{name: "named twice", wishes: "Name,Choice 1,Choice 2,Choice 3\nAda,Law,Art,law\nBo,Art,Art,Law\n", want: "Ada: Law > Art | Bo: Art > Law",
			says: []string{`:2: Ada names "Law" twice`, `:3: Bo names "Art" twice`}},
		{name: "two questions", wishes: "Name,Lab choice 1,Lab choice 2,Essay choice 1,Essay choice 2\nAda,Law,Art,Maths,Art\nBo,Art,Law,Maths,Law\n",
			offers: []string{"Ada: Law > Art | Bo: Art > Law", "Ada: Maths > Art | Bo: Maths > Law",
				"Ada (part 1): Law > Art | Ada (part 2): Maths > Art | Bo (part 1): Art > Law | Bo (part 2): Maths > Law"}},
		{name: "chosen", wishes: "Name,A,B,C\n" + byRank, options: sheet.Options{Columns: "B,$B"}, want: "Ada: Art > Law | Bo: Maths > Art | Cy: Law > Maths"},
		{name: "range", wishes: "Name,x,y,z\n" + byRank, options: sheet.Options{Columns: "B-D"}, want: adaBoAndCy},
		{name: "no such column", wishes: "Name,Wish 1,Wish 2,Wish 3\n" + byRank, options: sheet.Options{Columns: "Wihs 1"}, faults: []string{`did you mean "Wish 1"`}},
	}...))
}

func TestCoursesByNumber(t *testing.T) {
	const wishes = "Name,Wahl 1,Wahl 2,Wahl 3\n" + byNumber
	tell(t, []story{
		{name: "ids", wishes: wishes, units: numbered, want: adaBoAndCy},
		{name: "positions", wishes: wishes, units: courses, want: adaBoAndCy, says: []string{`1 is "Art"`}},
		{name: "alone", wishes: wishes, want: "Ada: 2 > 1 > 3 | Bo: 1 > 3 > 2 | Cy: 3 > 2"},
		{name: "written 1.0", wishes: "Name,Wish 1,Wish 2\nAda,2.0,01\nBo,1.0,0\n", units: numbered, want: "Ada: Law > Art | Bo: Art"},
		{name: "id and name", wishes: "Name,Wish 1,Wish 2\nAda,2 - Law,Art (1)\n", units: numbered, want: "Ada: Law > Art"},
		{name: "tie in a cell", wishes: "Name,Wish 1,Wish 2\nAda,\"Art, Law\",Maths\nBo,Law,Art\n", units: numbered, want: "Ada: Art = Law > Maths | Bo: Law > Art"},
		{name: "quiz", units: "ID,Title,Places\n1,Art,1\n2,Law,1\n3,Maths,1\n10,Zen,1\n", want: "ada1: Law > Art | bo2: Art > Maths | cy3: Maths > Law | di4: Zen > Art",
			wishes: "Username,Question 1,Answer 1,Possible Points 1,Manual Score 1,Question 2,Answer 2,Possible Points 2,Manual Score 2,Answer 3\n" +
				"ada1,First?,2,10,1,Second?,1,10,,TRUE\nbo2,First?,1,10,,Second?,3,10,,FALSE\ncy3,First?,3,10,,Second?,2,10,,TRUE\ndi4,First?,10,10,,Second?,1,10,,TRUE\n"},
		{name: "fewer ranks than courses", wishes: "Name,1,2\nAda,2,3\nBo,1,3\n", units: numbered, want: "Ada: Law > Maths | Bo: Art > Maths"},
		{name: "either way", wishes: "Name,1,2,3\nAda,2,3,1\nBo,1,3,2\n", units: numbered, offers: []string{"Ada: Law > Maths > Art | Bo: Art > Maths > Law", "Ada: Maths > Art > Law | Bo: Art > Maths > Law"}},
		{name: "told: ranks", wishes: "Name,1,2,3\nAda,2,3,1\n", units: numbered, options: sheet.Options{Layout: "per-rank"}, want: "Ada: Law > Maths > Art"},
		{name: "told: courses", wishes: "Name,1,2,3\nAda,2,3,1\n", units: numbered, options: sheet.Options{Layout: "per-course"}, want: "Ada: Maths > Art > Law"},
		{name: "holes tell", wishes: "Name,1,2,3\n" + byCourse, units: numbered, want: adaBoAndCy},
		{name: "matrix", wishes: "Student \\ Project,1,2,3\n1.0,0.5,1.0,0.0\n2.0,1.0,1.0,0.5\n", units: numbered, options: sheet.Options{Best: "high"},
			want: "1: Law > Art | 2: Art = Law > Maths"},
		{name: "empty corner", wishes: ",1,2,3\nAda,5,5,1\nBo,2,4,4\n", units: numbered, options: sheet.Options{Best: "high"}, want: "Ada: Art = Law > Maths | Bo: Law = Maths > Art"},
		{name: "numbered names", wishes: "Name,Project 1,Project 2,Project 3\nAda,2,3,1\n", units: "Project,Places\nProject 1,1\nProject 2,1\nProject 3,1\n", want: "Ada: Project 3 > Project 1 > Project 2"},
		{name: "options as names", wishes: "Name,Choice 1,Choice 2\nAda,Option 2,Option 1\nBo,Option 1,Option 3\n", want: "Ada: Option 2 > Option 1 | Bo: Option 1 > Option 3"},
		{name: "large ids tell", wishes: "Matrikel,A,B\n51,102,101\n52,101,102\n", units: "Code,Name,Places\n101,Art,1\n102,Law,1\n", want: "51: Law > Art | 52: Art > Law"},
		{name: "unknown number", wishes: wishes + "Di,7,1,2\n", units: numbered, faults: []string{`:5: there is no course "7"`}},
	})
}

func TestColumnPerCourse(t *testing.T) {
	const header = "Name,Art,Law,Maths\n"
	words := func(first, second, third string) string {
		return header + strings.NewReplacer("1", first, "2", second, "3", third).Replace(byCourse)
	}
	tellBothWays(t, []story{
		{name: "ranks", wishes: header + byCourse, want: adaBoAndCy, says: []string{"plainly ranks", "Ada (row 2) wants Law (marked 1) most; then Art (marked 2)"}},
		{name: "English", wishes: words("First choice", "Second choice", "Third choice"), want: adaBoAndCy},
		{name: "French", wishes: words("1er vœu", "2e vœu", "3e vœu"), want: adaBoAndCy},
		{name: "German", wishes: words("Erstwunsch", "Zweitwunsch", "3. Wahl"), want: adaBoAndCy},
		{name: "bare ordinals", wishes: words("1st", "2nd", "3rd"), want: adaBoAndCy},
		{name: "opinions", wishes: words("Very interested", "Interested", "Maybe") + "Di,Not interested,Maybe,Maybe\n", want: adaBoAndCy + " | Di: Law = Maths"},
		{name: "ticks", wishes: header + "Ada,x,,X\nBo,,x,\n", want: "Ada: Art = Maths | Bo: Law"},
		{name: "question", wishes: "Name,Classez les cours [Art],Classez les cours [Law],Classez les cours [Maths]\n" + byCourse, want: adaBoAndCy},
		{name: "long question", wishes: "Name,Rank - best first - Art,Rank - best first - Law,Rank - best first - Maths\n" + byCourse, want: adaBoAndCy},
		{name: "mixed dashes", wishes: "Name,Rank them – Art,Rank them - Law,Rank them - Maths\n" + byCourse, want: adaBoAndCy},
		{name: "Qualtrics with a column added", want: "Ada: Law > Art",
			wishes: "Q1,Q2_1,Q2_2,Seen\nName,Rank - Art,Rank - Law,yes\n" + `"{""ImportId"":""QID1""}",,,yes` + "\nAda,2,1,yes\n"},
		{name: "two header rows", wishes: "Name,Rank the courses,,\n,Art,Law,Maths\n" + byCourse, want: adaBoAndCy},
		{name: "ties", wishes: header + byCourse + "Di,1,1,3\n", want: adaBoAndCy + " | Di: Art = Law > Maths"},
		{name: "other numbers", wishes: "Name,Year,Art,Law,Maths,Shoe\nAda,1,2,1,3,38\nBo,2,1,3,2,44\nCy,1,,2,1,40\n", want: adaBoAndCy},
		{name: "a small number beside", wishes: "Name,Siblings,Art,Law,Maths\nAda,1,2,1,3\nBo,2,1,3,2\nCy,1,,2,1\n", want: adaBoAndCy},
		{name: "consent", wishes: "Name,Art,Law,Maths,May we write?\nAda,2,1,3,yes\nBo,1,3,2,no\nCy,,2,1,yes\n", want: adaBoAndCy},
		{name: "nobody wants it", wishes: header + "Ada,2,1,\nBo,1,2,\n", want: "Ada: Law > Art | Bo: Art > Law"},
		{name: "totals", wishes: header + byCourse + "Total,3,6,6\n", want: adaBoAndCy, says: []string{":5: skipped, since it holds totals"}},
		{name: "capacities", wishes: header + "Capacity,5,6,7\n" + byCourse, want: adaBoAndCy, says: []string{":2: skipped"}},
		{name: "not a mark", wishes: header + "Ada,2,about 1,3\n" + byCourse, faults: []string{`:2: "about 1" in column C "Law" is no rank`}},
		{name: "words among numbers", wishes: header + byCourse + "Di,x,,\n", faults: []string{`:5: "x" cannot be compared`}},
		{name: "Polish Moodle", want: "Ada: Art > Law | Bo: Law > Art", says: []string{"as in Moodle"},
			wishes: "Name,Art,Art - Opis,Art - Przydział,Law,Law - Opis,Law - Przydział\nAda,2,1. wybór,Nie,1,2. wybór,Nie\nBo,1,2. wybór,Nie,2,1. wybór,Tak\n"},
		{name: "Qualtrics with gaps", want: "Ada: Law > Art | Bo: Art > Maths", says: []string{"from Qualtrics"},
			wishes: "Q1,Q2_1,Q2_2,Q2_3\nName,Which do you like - Art,Which do you like - Law,Which do you like - Maths\n" +
				`"{""ImportId"":""QID1""}"` + "\nAda,3,1,-99\nBo,1,,3\n"},
		{name: "German Moodle", want: "Ada: Art > Law | Bo: Law", says: []string{"a high number is best, as in Moodle", "0 is not acceptable"},
			wishes: "Vorname,Art,Art - Text,Art - Zuteilung,Law,Law - Text,Law - Zuteilung\n,Gruppe A,Gruppe A,Gruppe A,,,\nAda,2,1. Wahl,Nein,1,2. Wahl,Nein\nBo,0,Ablehnen,Nein,2,1. Wahl,Ja\n"},
	})
	tell(t, []story{
		{name: "misspelt header", wishes: "Name,Art,Law,Mahts\n" + byCourse, units: courses, faults: []string{`:1: there is no course "Mahts"`, `did you mean "Maths"`}},
		{name: "unlisted course", wishes: "Name,Art,Law,Zen\n" + byCourse, units: "Course,Places\nArt,1\nLaw,1\n", faults: []string{`:1: there is no course "Zen"`}},
		{name: "ordinals in names", wishes: "Name,First Aid,Second Language,Law\nAda,2,1,3\nBo,1,3,2\n", want: "Ada: Second Language > First Aid > Law | Bo: First Aid > Law > Second Language"},
		{name: "levels in names", wishes: "Name,Spanish 1,Spanish 2,Law\nAda,2,1,3\nBo,1,3,2\n", want: "Ada: Spanish 2 > Spanish 1 > Law | Bo: Spanish 1 > Law > Spanish 2"},
		{name: "colons in names", wishes: "Name,Art: Clay,Art: Ink,Law\nAda,2,1,3\n", want: "Ada: Art: Ink > Art: Clay > Law"},
	})
}

func TestListInOneCell(t *testing.T) {
	const inOneOrder = "student 1: Art > Law | student 2: Law > Maths | student 3: Art > Law | student 4: Law > Maths | " +
		"student 5: Art > Law | student 6: Law > Maths | student 7: Art > Law | student 8: Law > Maths"
	var stories []story
	for _, separator := range []string{";", "; ", ", ", " > ", "\n", " | "} {
		lists := strings.ReplaceAll("Name,Courses\nAda,\"Law+Art+Maths\"\nBo,\"Art+Maths+Law+\"\nCy,\"Maths+Law\"\n", "+", separator)
		stories = append(stories, story{name: separator, wishes: lists, want: adaBoAndCy})
	}
	tellBothWays(t, append(stories, []story{
		{name: "unquoted", wishes: "Name,Ranking\nAda,Law;Art;Maths;\nBo,Art;Maths;Law;\nCy,Maths;Law;\n", want: adaBoAndCy},
		{name: "numbered", wishes: "Name,Wishes\nAda,1. Law; 2. Art\nBo,1. Art; 2. Law\n", want: "Ada: Law > Art | Bo: Art > Law"},
		{name: "ties", wishes: "Name,Wishes\nAda,Maths > Art = Law\nBo,Art > Law\n", want: "Ada: Maths > Art = Law | Bo: Art > Law"},
		{name: "mostly one", wishes: "Name,Wishes\nAda,Law\nBo,Art;Law\nCy,Art\n", want: "Ada: Law | Bo: Art > Law | Cy: Art"},
		{name: "prose beside", wishes: "Name,Remarks,Q2\nAda,\"Well, thanks\",Law;Art\nBo,\"Late, sorry\",Art;Law\n", want: "Ada: Law > Art | Bo: Art > Law"},
		{name: "tick boxes", wishes: "Wishes,Year\n" + strings.Repeat("Art;Law,1\nLaw;Maths,1\n", 4), offers: []string{inOneOrder, strings.ReplaceAll(inOneOrder, ">", "=")}},
	}...))
	const commas = "Course,Places\n\"Law, Ethics\",1\nLaw,1\nArt,1\n"
	tell(t, []story{
		{name: "commas in names", wishes: "Name;Wishes\nAda;Law, Ethics, Art, Law\nBo;Law, Ethics\n", units: commas, want: "Ada: Law, Ethics > Art > Law | Bo: Law, Ethics"},
		{name: "numbers", wishes: "Name;Wishes\nAda;2,1,3\nBo;1 3 2\nCy;3,2\n", units: numbered, want: adaBoAndCy},
		{name: "slip", wishes: "Name,Wishes\nAda,Law;Art\nBo,Art;Mahts;Law\n", units: courses, faults: []string{`:3: there is no course "Mahts"`, `"Maths"`}},
	})
}

func TestRowPerWish(t *testing.T) {
	const rows = "Ada,Law,1\nAda,Art,2\nAda,Maths,3\nBo,Art,1\nBo,Maths,2\nBo,Law,3\nCy,Maths,1\nCy,Law,2\n"
	const header = "Student,Course,Rank\n"
	tellBothWays(t, []story{
		{name: "English", wishes: header + rows, want: adaBoAndCy},
		{name: "French", wishes: "Étudiant,Cours,Vœu\n" + rows, want: adaBoAndCy},
		{name: "German", wishes: "Name,Kurs,Priorität\n" + rows, want: adaBoAndCy},
		{name: "unknown headers", wishes: "Opiskelija,Kurssi,Sija\n" + rows, want: adaBoAndCy},
		{name: "by course", wishes: "Rank,Course,Name\n2,Art,Ada\n1,Art,Bo\n1,Law,Ada\n3,Law,Bo\n2,Law,Cy\n3,Maths,Ada\n2,Maths,Bo\n1,Maths,Cy\n", want: adaBoAndCy},
		{name: "numbered rows", wishes: "ID,Name,Course,Rank\n1,Ada,Law,1\n2,Ada,Art,2\n3,Bo,Art,1\n", want: "Ada: Law > Art | Bo: Art"},
		{name: "no ranks", wishes: "Student,Course\nAda,Law\nAda,Art\nBo,Art\nBo,Law\n", want: "Ada: Law > Art | Bo: Art > Law"},
		{name: "merged cells", wishes: header + "Ada,Law,1\n,Art,2\nBo,Art,1\n,Law,2\n", want: "Ada: Law > Art | Bo: Art > Law", says: []string{":3: a row without a student"}},
		{name: "ties", wishes: header + "Ada,Law,1\nAda,Art,1\nAda,Maths,2\n", want: "Ada: Art = Law > Maths"},
		{name: "ratings ask", wishes: "Student,Course,Score\n" + rows, faults: []string{"low or a high"}},
		{name: "ratings", wishes: "Student,Course,Score\nAda,Law,9\nAda,Art,4\nAda,Maths,0\n", options: sheet.Options{Best: "high"}, want: "Ada: Law > Art"},
		{name: "again", wishes: header + "a@x.org,Law,1\na@x.org,Art,2\nb@x.org,Art,1\na@x.org,Maths,1\na@x.org,Law,2\n",
			want: "a@x.org: Maths > Law | b@x.org: Art", says: []string{":2: a@x.org submitted again; the last submission, in row 5"}},
		{name: "namesakes", wishes: header + "Tom,Law,1\nTom,Art,2\nTom,Art,1\nTom,Law,2\n", want: "Tom: Law > Art | Tom (2): Art > Law"},
	})
	tell(t, []story{
		{name: "all numbers", wishes: "student_id,course_id,rank\n7,2,1\n7,1,2\n8,3,1\n8,2,2\n", units: numbered, want: "7: Law > Art | 8: Maths > Law"},
		{name: "id and name", wishes: "Name,Course ID,Course name,Rank\nAda,2,Law,1\nAda,1,Art,2\n", units: numbered, want: "Ada: Law > Art"},
		{name: "chosen", wishes: "a,b,c,d\nAda,x,1,Law\nAda,y,2,Art\n", options: sheet.Options{Layout: "per-wish", Columns: "$D,$C", Name: "$A"}, want: "Ada: Law > Art"},
	})
}
