package sheet_test

import (
	"fmt"
	"strings"
	"testing"

	"allot/model"
	"allot/model/sheet"
)

// rules gives what a problem has beyond the paper.
func rules(p *model.Problem) string {
	var all []string
	say := func(stated bool, format string, args ...any) {
		if stated {
			all = append(all, fmt.Sprintf(format, args...))
		}
	}
	for _, u := range p.Units {
		say(u.Course != "", "%s of %s", u.ID, u.Course)
		say(len(u.Meets) > 0, "%s at %s", u.ID, strings.Join(model.Texts(u.Meets), " & "))
		say(u.Optional, "%s optional", u.ID)
		say(u.RunningCost > 0, "%s for %s", u.ID, u.RunningCost)
	}
	for _, c := range p.Counts() {
		say(true, "%s: %d in %v", c.Label, c.Maximum(), c.Units)
	}
	for _, task := range p.Tasks {
		say(task.Weight > 1, "%s × %d", task.ID, task.Weight)
	}
	for _, team := range p.Teams {
		say(len(team.Tasks) > 0, "team %v", team.Tasks)
	}
	return strings.Join(all, " | ")
}

func TestRulesFromSheets(t *testing.T) {
	const supervised = "Project,Places,Supervisor,Supervisor's maximum\n"
	const pupils = "Name,Class,Team,Weight,Wish 1,Wish 2\nAda,7a,Foxes,2,Law,Art\nBo,7b,no,,Art,Law\nCy,7a,foxes ,1,Art,Law\nDi,7b,no,1,Art,Law\n"
	for _, s := range []story{
		{name: "times", units: "Course,Places,Time\nArt,4,MWF 1:25-2:15pm\nLaw,3,TBA\n", want: "Art at MWF 1:25-2:15pm", says: []string{`times in C "Time"`, `"TBA" is taken for no fixed time`}},
		{name: "two times", units: "Cours;Places;Horaire 1;Horaire 2\nArt;4;lundi 13h-15h;jeudi 8h-10h\nLaw;3;mardi 8h-10h;\n", want: "Art at lundi 13h-15h & jeudi 8h-10h | Law at mardi 8h-10h"},
		{name: "days apart", units: "Kurs,Plätze,Tag,Uhrzeit\nArt,4,Mo,14.00-15.30\nLaw,3,Di,\n", want: "Art at Mo 14.00-15.30", says: []string{`:3: "Di" has no hours`}},
		{name: "start and end", units: "Course,Seats,Days,Start time,End time\nArt,4,TuTh,1:00 PM,2:15 PM\nLaw,3,F,0930,1045\n", want: "Art at TuTh 1:00 PM-2:15 PM | Law at F 0930-1045"},
		{name: "as a workbook stores them", units: workbook(t, "Courses", "Course,Seats,Date,From,To\nArt,4,46461,0.375,0.47916666666666669\nLaw,3,46462,0.5,0.625"),
			want: "Art at 2027-03-15 09:00-11:30 | Law at 2027-03-16 12:00-15:00"},
		{name: "blocks", units: "Course,Seats,Block\nArt,4,\"1, 2\"\nLaw,3,2\n", want: "Art at Block 1 & Block 2 | Law at Block 2"},
		{name: "a bad time that cannot matter", units: "Course,Seats,Time\nArt,4,Mon 9-10\nLaw,3,Tue 9:00\n", want: "Art at Mon 9-10", says: []string{":3: the time", "this course gets no time"}},
		{name: "starts alone", units: "Course,Seats,Time\nArt,4,Mon 9:00\nLaw,3,Tue 9:00\n", options: sheet.Options{Count: 2}, says: []string{"and 1 more get no time, and so clash with none"}},
		{name: "days alone", units: "Course,Seats,Day\nArt,4,Monday\nLaw,3,Friday\n", want: "Art at Monday | Law at Friday", says: []string{"days but no hours"}},
		{name: "a duration is no time", units: "Course,Seats,Hours,Time,Days\nArt,4,30,90 min,2\nLaw,3,45,2h,3\n"},
		{name: "nor is a form's", units: "Start time,Time,Course,Seats\n2027-01-11 09:40:23,2027-01-11 09:45:00,Art,4\n2027-01-12 10:00:00,2027-01-12 10:05:00,Law,3\n"},
		{name: "cancelling", units: "Course,Min,Seats,Optional,Running cost,Cost,Max\nArt,2,4,yes,400,5,5\nLaw,1,3,no,,,\n", want: "Art optional | Art for 400"},
		{name: "own limits", units: supervised + "Art,2,Okafor,3\nLaw,2,okafor,\nMaths,2,Berg,1\nZen,1,Li,\n", want: "Okafor: 3 in [0 1] | Berg: 1 in [2]"},
		{name: "a common limit", units: supervised + "Art,2,Okafor,3\nLaw,2,Okafor,3\nMaths,2,Berg,\n", options: sheet.Options{SupervisorLimit: 3},
			want: "supervision (Okafor): 3 in [0 1] | supervision (Berg): 3 in [2]"},
		{name: "ignored", units: "Course,Seats,Time,Running cost\nArt,4,Mon 25:00,9\nLaw,3,Mon 9-10,9\n", wishes: pupils, options: sheet.Options{Rules: "ignore"}, says: []string{`not read: C "Time"`}},
		{name: "weights and teams", wishes: pupils, want: "Ada × 2 | team [0 2]", says: []string{`C "Team", for the teams`, `Kept: B "Class"`}},
		{name: "declined", wishes: pupils, options: sheet.Options{Weight: "none", Team: "none"}},
		{name: "chosen", wishes: pupils, options: sheet.Options{Team: "Class"}, want: "Ada × 2 | team [0 2] | team [1 3]"},
		{name: "beside a column per course", wishes: "Name,Art,Law,Maths,Weight,Team\nAda,1,2,3,3,1\nBo,2,1,3,1,1\nCy,3,2,1,1,2\n", want: "Ada × 3 | team [0 1]", says: []string{"in 3 courses", `nobody else is in the team "2"`}},
		{name: "kilograms", wishes: "Name,Weight,Wish 1,Wish 2\nAda,54,Law,Art\n", says: []string{"not taken for the students' weights"}},
		{name: "departments", wishes: "Team,Wish 1,Wish 2\n" + strings.Repeat("Sales,Law,Art\n", 7), says: []string{"not taken for teams"}},
		{name: "a team at odds", wishes: "Name,Team,Wish 1\nAda,A,Law\nBo,A,Art\n", want: "team [0 1]", says: []string{"no course that all its members accept"}},
	} {
		t.Run(s.name, func(t *testing.T) {
			if s.wishes == "" {
				s.wishes = twoWishes
			}
			if got := rules(s.problem(t)); got != s.want {
				t.Errorf("got  %s\nwant %s", got, s.want)
			}
		})
	}
	tell(t, []story{
		{name: "a bad time", wishes: twoWishes, options: sheet.Options{Count: 2}, units: "Course,Seats,Time\nArt,4,Mon 9-10\nLaw,3,Mnday 9:00-10:00\n", faults: []string{"units.csv:3: ", "did you mean monday"}},
		{name: "two limits", wishes: twoWishes, units: supervised + "Art,2,Okafor,3\nLaw,2,Okafor,4\n", faults: []string{"units.csv:3: Okafor has a limit of 4 here, and of 3 in row 2"}},
		{name: "nobody's limit", wishes: twoWishes, units: courses, options: sheet.Options{SupervisorLimit: 3}, faults: []string{"no course sheet names any"}},
		{name: "a bad weight", wishes: "Name,Year,Wish 1\nAda,1.5,Law\n", options: sheet.Options{Weight: "Year"}, faults: []string{`wishes.csv:2: "1.5" in column B "Year" is no weight`}},
	})
}

func TestSections(t *testing.T) {
	const wishes = "Name,Wish 1,Wish 2,Wish 3\nAda,Law,Art,\nBo,Law B,Art,Law\n"
	const want = "Ada: Law A = Law B > Art | Bo: Law B > Art > Law A"
	for units, stated := range map[string]string{
		"Course,Section,Seats\nArt,A,2\nLaw,A,2\nLaw,B,2\n":                   "Law A of Law | Law B of Law",
		"Course,Section,Seats\nArt,Art A,2\nLaw,Law A,2\nLaw,Law B,2\n":       "Law A of Law | Law B of Law",
		"Code,Title,Section,Seats\nA1,Art,A,2\nL1,Law,A,2\nL1,Law,B,2\n":      "L1 A of L1 | L1 B of L1",
		"ID,Course,Section,Seats\n1001,Art,A,2\n1002,Law,A,2\n1003,Law,B,2\n": "1002 of Law | 1003 of Law",
	} {
		s := story{wishes: wishes, units: units, says: []string{`"Law" has 2 rows, which are taken for its sections`, "in 3 courses"}}
		if p := s.problem(t); rankings(p) != want || rules(p) != stated {
			t.Errorf("%s: got %s, with %s", units, rankings(p), rules(p))
		}
		path := write(t, "wishes.csv", wishes)
		m, err := plan(parse(t, imported(t, path, sheet.Options{Units: write(t, "units.csv", units)}, true)), path, sheet.Options{})
		if err != nil || m.Unchanged != 2 {
			t.Errorf("%s: merged again: %v", units, err)
		}
	}
	tell(t, []story{
		{name: "told apart by their times", units: "Course,Time,Seats\nArt,Mon 9-10,2\nLaw,Mon 9-10,2\nLaw,Tue 9-10,2\n",
			wishes: "Name,Art,Law\nAda,2,1\nBo,1,2\n", want: "Ada: Law 1 = Law 2 > Art | Bo: Art > Law 1 = Law 2"},
		{name: "by nothing", units: "Course,Seats\nArt,2\nLaw,2\nLaw,2\n", wishes: twoWishes, faults: []string{"units.csv:4: \"Law\" is already listed in row 3"}},
	})
}

func TestSeveralQuestionsInOneGo(t *testing.T) {
	const both = "Ada (major): Law > Art | Ada (minor): Maths > Law | Bo (major): Art > Maths | Bo (minor): Law > Art"
	const answers = "\nAda,Law,Art,Maths,Law\nBo,Art,Maths,Law,Art\n"
	called := strings.NewReplacer
	tellBothWays(t, []story{
		{name: "ranks", wishes: "Name,Major: first choice,Major: second choice,Minor: first choice,Minor: second choice" + answers, want: both,
			says: []string{`Wishes for minor: a column per rank, in D`, "4 needed by 2 students"}},
		{name: "German", wishes: "Name,Hauptfach Wunsch 1,Hauptfach Wunsch 2,Nebenfach Wunsch 1,Nebenfach Wunsch 2" + answers, want: called("major", "hauptfach", "minor", "nebenfach").Replace(both)},
		{name: "numbered", wishes: "Name,Choice 1 (Semester 1),Choice 2 (Semester 1),Choice 1 (Semester 2),Choice 2 (Semester 2)" + answers, want: called("major", "semester 1", "minor", "semester 2").Replace(both)},
		{name: "grids", wishes: "Name,Rank your major [Art],Rank your major [Law],Rank your major [Maths],Rank your minor [Art],Rank your minor [Law],Rank your minor [Maths]\nAda,2,1,,,2,1\nBo,1,,2,2,1,\n", want: both},
		{name: "lists", wishes: "Name,Your choices of major,Your choices of minor\nAda,Law;Art,Maths;Law\nBo,Art;Maths,Law;Art\n", want: both},
		{name: "chosen", wishes: "Name,Lab choice 1,Lab choice 2,Essay choice 1,Essay choice 2" + answers, options: sheet.Options{Columns: "major=B-C; minor = D,E"}, want: both},
		{name: "chosen without names", wishes: "Name,Lab choice 1,Lab choice 2,Essay choice 1,Essay choice 2" + answers, options: sheet.Options{Columns: "B-C;D-E"}, want: called("major", "part 1", "minor", "part 2").Replace(both)},
		{name: "parts that are not known", wishes: "Name,Lab choice 1,Lab choice 2,Essay choice 1,Essay choice 2" + answers, faults: []string{"several ways"}},
		{name: "branches", wishes: "Name,Spring choice 1,Spring choice 2,Fall choice 1,Fall choice 2\nAda,Law,Art,,\nBo,,,Law,Art\n", want: "Ada: Law > Art | Bo: Law > Art", says: []string{"the form branches"}},
	})
	tell(t, []story{{name: "courses that are named like parts", wishes: "Name,Morning yoga,Morning run,Evening art,Evening chess\nAda,1,2,3,4\nBo,4,3,2,1\n",
		want: "Ada: Morning yoga > Morning run > Evening art > Evening chess | Bo: Evening chess > Evening art > Morning run > Morning yoga"}})
}

func TestMergingRulesAndSeveralQuestions(t *testing.T) {
	const header = "Email,Team,Weight,Major choice 1,Major choice 2,Minor choice 1,Minor choice 2\n"
	const rows = "a@x.org,Foxes,1,Law,Art,Art,Law\nb@x.org,Foxes,1,Law,Art,Art,Law\n"
	o := sheet.Options{Units: write(t, "units.csv", "Course,Seats,Time\nArt,9,Mon 9-10\nLaw,9,Tue 9-10\n")}
	file := parse(t, imported(t, write(t, "first.csv", header+rows+"c@x.org,,1,Art,Law,Art,Law\n"), o, false))
	if p := file.Problem; p.Words.CountPeople(2) != "2 students" || len(p.Siblings(0)) != 2 {
		t.Errorf("the tasks are called %+v, and have the siblings %v", p.Words, p.Siblings(0))
	}
	o.Units = write(t, "units.csv", "Course,Seats,Time\nArt,9,Mon 9-10\nLaw,9,Tue 9-10\nZoology,4,Wed 9-10\n")
	m, err := plan(file, write(t, "fresh.csv", header+rows+"c@x.org,,1,Art,Law,Law,Art\nd@x.org,Foxes,3,Law,Zoology,Art,\n"), o)
	if err != nil {
		t.Fatal(err)
	}
	mustContain(t, reported(m), "New[d@x.org (major): Law > Zoology d@x.org (minor): Art]", "Changed wishes[c@x.org (minor)")
	mustContain(t, rules(m.File.Problem), "Zoology at Wed 9-10 | d@x.org major × 3 | d@x.org minor × 3 | team [0 2 6] | team [1 3 7]")
	_, err = plan(file, write(t, "one.csv", "Email,Choice 1,Choice 2\na@x.org,Art,Law\n"), sheet.Options{})
	mustContain(t, fmt.Sprint(err), "one.csv:2: a@x.org has one list of wishes here, but 2 requests in the scenario")
}

// The first release read one question of such a form, and did not record which.
func TestMergingIntoAScenarioOfOneQuestion(t *testing.T) {
	const rows = "Name,Major choice 1,Major choice 2,Minor choice 1,Minor choice 2\nAda,Law,Art,Art,Law\nBo,Art,Law,Law,Art\n"
	for columns, want := range map[string]string{"B-C": "New[Cy: Law]", "D-E": "New[Cy: Art]"} {
		file := parse(t, imported(t, write(t, "first.csv", rows), sheet.Options{Capacity: new(9), Columns: columns}, true))
		m, err := plan(file, write(t, "fresh.csv", rows+"Cy,Law,,Art,\n"), sheet.Options{})
		if err != nil || reported(m) != want {
			t.Errorf("%s: %v, %+v", columns, err, m)
		}
	}
}
