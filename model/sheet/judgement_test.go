package sheet_test

import (
	"maps"
	"testing"

	"allot/model"
	"allot/model/sheet"
)

func TestDirection(t *testing.T) {
	const header, unclear = "Name,Art,Law,Maths\n", "whether a low or a high number is best"
	high, low := sheet.Options{Best: "high"}, sheet.Options{Best: "low"}
	tell(t, []story{
		{name: "short scale", wishes: header + "Ada,1,3,3\nBo,2,2,1\nCy,1,2,3\n", faults: []string{":2: ", unclear, "Ada gave 3 to Law and 1 to Art"}},
		{name: "points", wishes: header + "Ada,3,2,0\nBo,1,2,3\n", faults: []string{unclear}},
		{name: "from zero", wishes: header + "Ada,0,2,1\nBo,1,2,0\n", faults: []string{unclear}},
		{name: "ones and zeros", wishes: header + "Ada,0,1,0\nBo,1,0,0\n", faults: []string{unclear}},
		{name: "called points", wishes: "Name,Give points [Art],Give points [Law]\nAda,1,2\nBo,2,1\n", faults: []string{unclear}},
		{name: "labelled", wishes: header + "Ada,5 - love it,1 - awful,3\n", faults: []string{unclear}},
		{name: "called ranks", wishes: "Name,Rank [Art],Rank [Law],Rank [Maths]\nAda,1,1,2\nBo,2,2,1\n", want: "Ada: Art = Law > Maths | Bo: Maths > Art = Law"},
		{name: "high", wishes: header + "Ada,1,2,0\n", options: high, want: "Ada: Law > Art", says: []string{"0 is not acceptable"}},
		{name: "high with zero", wishes: header + "Ada,1,2,0\n", options: sheet.Options{Best: "high", Zero: "acceptable"}, want: "Ada: Law > Art > Maths"},
		{name: "overruled", wishes: header + "Ada,1,2,3\n", options: high, want: "Ada: Maths > Law > Art"},
		{name: "low from zero", wishes: header + "Ada,0,2,1\nBo,1,2,0\n", options: low, want: "Ada: Art > Maths > Law | Bo: Maths > Art > Law"},
		{name: "zero for unranked", wishes: header + "Ada,0,2,1\nBo,1,0,0\n", options: low, want: "Ada: Maths > Law | Bo: Art", says: []string{"0 is not acceptable"}},
		{name: "no as a last resort", wishes: header + "Ada,no,yes,maybe\n", options: sheet.Options{Zero: "acceptable"}, want: "Ada: Law > Maths > Art"},
		{name: "bad option", wishes: header + byCourse, options: sheet.Options{Best: "up"}, faults: []string{`"up" is none of low, high`}},
	})
}

func TestDissatisfaction(t *testing.T) {
	const ratings = "Name;Art;Law;Maths\nAda;9,5;7;2,5\nBo;7;0;2,5\n"
	scale := []model.Number{0, 2 * model.One, 5 * model.One}
	for _, c := range []struct {
		story
		first, second string
	}{
		{story{name: "ranks", wishes: "Name,Art,Law,Maths\n" + byCourse}, "[0 1 2]", "[0 1 2]"},
		{story{name: "scale", wishes: "Name,Art,Law,Maths\n" + byCourse, options: sheet.Options{Ranks: scale}}, "[0 2 5]", "[0 2 5]"},
		{story{name: "short scale", wishes: "Name,Art,Law,Maths\n" + byCourse, options: sheet.Options{Ranks: scale[:2]}}, "[0 2 2]", "[0 2 2]"},
		{story{name: "ratings keep distances", wishes: ratings, options: sheet.Options{Best: "high"}}, "[0 2.5 7]", "[2.5 7]"},
		{story{name: "ratings on a scale", wishes: ratings, options: sheet.Options{Best: "high", Ranks: scale}}, "[0 2 5]", "[2 5]"},
	} {
		t.Run(c.name, func(t *testing.T) {
			if p := c.problem(t); degrees(p.Tasks[0]) != c.first || degrees(p.Tasks[1]) != c.second {
				t.Errorf("got %s and %s", degrees(p.Tasks[0]), degrees(p.Tasks[1]))
			}
		})
	}
}

func TestWhoIsWho(t *testing.T) {
	const timed = "Timestamp,Email,Choice 1,Choice 2\n"
	tellBothWays(t, []story{
		{name: "last counts", wishes: "Email,Choice 1,Choice 2\nA@X.org,Law,Art\na@x.org,Art,Law\n", want: "a@x.org: Art > Law",
			says: []string{":2: a@x.org submitted again; the last submission, in row 3, counts"}},
		{name: "newest first", wishes: timed + "2026/09/01 1:05:00 PM MDT,a@x.org,Law,Art\n2026/09/01 11:00:00 AM MDT,a@x.org,Art,Law\n", want: "a@x.org: Law > Art"},
		{name: "day first", wishes: timed + "01/10/2026 9:00,a@x.org,Law,Art\n02/09/2026 9:00,a@x.org,Art,Law\n25/09/2026 9:00,b@x.org,Art,Law\n", want: "a@x.org: Law > Art | b@x.org: Art > Law"},
		{name: "unclear dates", wishes: timed + "01/10/2026,a@x.org,Law,Art\n02/09/2026,a@x.org,Art,Law\n", want: "a@x.org: Art > Law", says: []string{":3: it is unclear"}},
		{name: "serial times", wishes: timed + "46266.50012,a@x.org,Law,Art\n46266.50001,a@x.org,Art,Law\n", want: "a@x.org: Law > Art"},
		{name: "empty second try", wishes: "Email,Choice 1,Choice 2\na@x.org,Law,Art\na@x.org,,\n", want: "a@x.org: Law > Art", says: []string{":3: a@x.org left this submission empty"}},
		{name: "namesakes", wishes: "Name,Choice 1,Choice 2\nTom Berg,Law,Art\nTom Berg,Art,Law\n", want: "Tom Berg: Law > Art | Tom Berg (2): Art > Law",
			says: []string{":3: Tom Berg has the same name as the student in row 2"}},
		{name: "siblings", wishes: "Name,Email,Choice 1,Choice 2\nTom Berg,home@x.org,Law,Art\nLisa Berg,home@x.org,Art,Law\nT. Berg,home@x.org,Maths,Art\n",
			want: "T. Berg: Maths > Art | Lisa Berg: Art > Law", says: []string{`:3: Lisa Berg shares "home@x.org" with Tom Berg in row 2`}},
		{name: "new address", wishes: "Matrikelnummer,Name,E-Mail,Wahl 1,Wahl 2\n71,Ada,a@x.org,Law,Art\n71.0,Ada,a@y.org,Art,Law\n", want: "Ada: Art > Law"},
		{name: "anonymous", wishes: "ID,Email,Name,Choice 1,Choice 2\n1,anonymous,,Law,Art\n2,anonymous,,Art,Law\n", want: "1: Law > Art | 2: Art > Law"},
		{name: "no name column", wishes: "Choice 1,Choice 2\nLaw,Art\nLaw,Art\n", want: "student 1: Law > Art | student 2: Law > Art"},
		{name: "French names", wishes: "Nom,Prénom,Choix 1,Choix 2\nLe Goff,Léa,Law,Art\nDa Silva,Na,Art,Law\n", want: "Léa Le Goff: Law > Art | Na Da Silva: Art > Law"},
		{name: "full and first name", wishes: "Name,First name,Choice 1,Choice 2\nAda Ek,Ada,Law,Art\n", want: "Ada Ek: Law > Art"},
		{name: "asked in a sentence", wishes: "Timestamp,Please write your full name here,Choice 1,Choice 2\n2026-09-01 10:00,Ada,Law,Art\n", want: "Ada: Law > Art"},
		{name: "unfinished", wishes: "Name,Finished,Choice 1,Choice 2\nAda,0,Law,Art\n", want: "Ada: Law > Art", says: []string{":2: Ada did not finish"}},
		{name: "nobody", wishes: timed + "2026-09-01,a@x.org,Law,Art\n2026-09-02,,,\n", want: "a@x.org: Law > Art", says: []string{":3: skipped"}},
		{name: "short list", wishes: "Name,Wish 1,Wish 2,Wish 3\n" + byRank, want: adaBoAndCy, says: []string{":4: Cy accepts only 2 courses, where 3 is usual"}},
	})
}

func TestStudentsWithoutWishes(t *testing.T) {
	const wishes = "Name,Choice 1,Choice 2\nDi,,\nAda,Law,Art\n"
	tell(t, []story{
		{name: "kept", wishes: wishes, units: courses, want: "Di: | Ada: Law > Art", says: []string{":2: Di gave no wishes"}},
		{name: "left out", wishes: wishes, units: courses, options: sheet.Options{NoWishes: "omit"}, want: "Ada: Law > Art", says: []string{":2: Di gave no wishes, and is left out"}},
		{name: "anywhere", wishes: wishes, units: courses, options: sheet.Options{NoWishes: "anywhere"}, want: "Di: Art = Law = Maths | Ada: Law > Art"},
	})
}

func TestUnknownCourses(t *testing.T) {
	const header = "Name,Email,Choice 1,Choice 2\nAda,a@x.org,Law,Maths\nBo,b@x.org,Maths,Art\n"
	tell(t, []story{
		{name: "suggests", wishes: header + "Cy,c@x.org,Mahts,Art\n", units: courses, faults: []string{`wishes.csv:4: there is no course "Mahts"`, `did you mean "Maths"`}},
		{name: "in a replaced submission", wishes: header + "Cy,c@x.org,Zen,Art\nCy,c@x.org,Law,Art\n", units: courses, want: "Ada: Law > Maths | Bo: Maths > Art | Cy: Law > Art"},
		{name: "mostly unknown", wishes: "Name,Wish 1,Wish 2\nAda,Law,Zen\nBo,Golf,Zen\nCy,Golf,Zen\n", units: courses, faults: []string{`:3: there is no course "Golf"`}},
		{name: "wrong units", wishes: header, units: "Course,Places\nZen,1\nYoga,1\n", faults: []string{`such as "Law"`, "right course sheet"}},
		{name: "slip without units", wishes: header + "Cy,c@x.org,Mahts,Art\n", want: "Ada: Law > Maths | Bo: Maths > Art | Cy: Mahts > Art", says: []string{`:4: "Mahts" counts as a course of its own`}},
		{name: "accents", wishes: "Name,Wish 1,Wish 2\nAda,economie,C#\nBo,E\u0301conomie ,c++\n", units: "Course,Places\nÉconomie,1\nC++,1\nC#,1\n",
			want: "Ada: Économie > C# | Bo: Économie > C++", says: []string{`:2: "economie" is taken to be "Économie"`}},
		{name: "two of one name", wishes: header, units: "ID,Course,Places\na,Art,1\nb,Art,1\nc,Law,1\nd,Maths,1\n", faults: []string{`:3: "Art" fits several courses`}},
		{name: "spreadsheet error", wishes: header + "Cy,c@x.org,#N/A,Art\n", faults: []string{":4: a wish is the spreadsheet error #N/A"}},
	})
}

func TestWhatIsKept(t *testing.T) {
	const wishes = "Student number,Login,Your e-mail,Parent's email,Class,Diet,Number of courses,Wish 1,Wish 2\n0071,ada,Ada@X.org,p@x.org,10b,vegan,2,Law,Art\n"
	task := story{wishes: wishes}.problem(t).Tasks[0]
	want := map[string]string{"Student number": "0071", "username": "ada", "email": "ada@x.org", "Class": "10b"}
	if task.ID != "0071" || task.Count != 2 || !maps.Equal(task.Info, want) {
		t.Errorf("got %+v", task)
	}
	task = story{wishes: wishes, options: sheet.Options{ID: "Login", Keep: "Diet"}}.problem(t).Tasks[0]
	if task.ID != "ada" || task.Info["Diet"] != "vegan" || task.Info["Class"] != "" {
		t.Errorf("got %+v", task)
	}
}
