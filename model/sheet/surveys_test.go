package sheet_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"allot/model/sheet"
)

// pupil is one of an invented class, which answers forms of many shapes.
type pupil struct {
	number int
	name   string
	wishes []string
}

var (
	offered = []string{"Art", "Law", "Maths", "Zen"}
	class   = []pupil{
		{0, "Ida Brandt", []string{"Law", "Art", "Zen"}}, {1, "Omar Quill", []string{"Art", "Maths", "Law"}},
		{2, "Petra Voss", []string{"Zen", "Law", "Maths"}}, {3, "Rune Ahl", []string{"Maths", "Zen", "Art"}},
		{4, "Sela Marn", []string{"Law", "Maths", "Art"}}, {5, "Tovi Renk", []string{"Art", "Zen", "Law"}},
		{6, "Una Falk", []string{"Zen", "Art", "Maths"}}, {7, "Wim Oster", []string{"Maths", "Law", "Zen"}},
	}
)

func (p pupil) list(separator string) string { return strings.Join(p.wishes, separator) }

// marks gives a cell for each course on offer: one of the words for her three wishes, or the fourth.
func (p pupil) marks(words ...string) string {
	var cells []string
	for _, course := range offered {
		cells = append(cells, words[(slices.Index(p.wishes, course)+4)%4])
	}
	return strings.Join(cells, ",")
}

func (p pupil) oneOf(answers ...string) string { return answers[p.number%len(answers)] }

func answered(header string, row func(pupil) string) string {
	for _, p := range class {
		header += "\n" + row(p)
	}
	return header + "\n"
}

func wanting(wishes func(pupil) string) string {
	var all []string
	for _, p := range class {
		all = append(all, strings.TrimSpace(p.name+": "+wishes(p)))
	}
	return strings.Join(all, " | ")
}

func headers(format string) string {
	var all []string
	for _, course := range offered {
		all = append(all, fmt.Sprintf(format, course))
	}
	return strings.Join(all, ",")
}

var (
	ranked   = wanting(func(p pupil) string { return p.list(" > ") })
	firstTwo = wanting(func(p pupil) string { return p.wishes[0] + " > " + p.wishes[1] })
	unranked = wanting(func(p pupil) string { return strings.Join(slices.Sorted(slices.Values(p.wishes)), " = ") })
)

func withAndWithoutCourses(t *testing.T, stories []story) {
	t.Helper()
	t.Run("alone", func(t *testing.T) { tell(t, stories) })
	for i := range stories {
		stories[i].units = courses + "Zen,2\n"
	}
	t.Run("with units", func(t *testing.T) { tell(t, stories) })
}

func TestShapesThatSurveyToolsExport(t *testing.T) {
	high := sheet.Options{Best: "high"}
	withAndWithoutCourses(t, []story{
		{name: "choices by letter, each with a remark", want: firstTwo, wishes: answered("Timestamp,Student_ID,Student_Name,Discipline,Choice_A,Choice_A_Title,Choice_B,Choice_B_Title", func(p pupil) string {
			return fmt.Sprintf("2026-01-05 9:00,S%d,%s,%s,%s,Studies in %[4]s,%s,Studies in %[5]s", p.number, p.name, p.oneOf("Film", "Textile"), p.wishes[0], p.wishes[1])
		})},
		{name: "the question over the first of its courses", want: ranked, wishes: answered(
			"Respondent ID,Start Date,Your name,Rank the projects from 1 to 4.,,,,Would you lead a team?\n,,Open-Ended Response,Art,Law,Maths,Zen,Response", func(p pupil) string {
				return fmt.Sprintf("1180%d,01/05/2026 09:00:00 AM,%s,%s,%s", p.number, p.name, p.marks("1", "2", "3", ""), p.oneOf("Yes", "No"))
			})},
		{name: "a grid of boxes for ranks", want: ranked, wishes: answered("Name,"+headers("Ballot [%s]"), func(p pupil) string { return p.name + "," + p.marks("1", "2", "3", "") })},
		{name: "headers run together", want: ranked, wishes: answered("Student_Name,GPA,Pref1,Pref2,Pref3", func(p pupil) string { return p.name + "," + p.oneOf("3.1", "2.7", "3.9") + "," + p.list(",") })},
		{name: "a budget of points", options: high, want: ranked, wishes: answered("id,"+headers("%s"), func(p pupil) string { return p.name + "," + p.marks("60", "30", "10", "0") })},
		{name: "boxes as truth values", want: unranked, wishes: answered("Name,"+headers("Which would you take? - %s"), func(p pupil) string { return p.name + "," + p.marks("TRUE", "TRUE", "TRUE", "FALSE") })},
		{name: "an exclusive answer", says: []string{`"None of these" is read as no wish`}, want: strings.Replace(ranked, "Law > Art > Zen", "Law > Art", 1), wishes: answered("Name,Q1 Rank 1,Q1 Rank 2,Q1 Rank 3", func(p pupil) string {
			return p.name + "," + strings.Replace(p.list(","), "Law,Art,Zen", "Law,Art,None of these", 1)
		})},
		{name: "a list with spaces", want: ranked, wishes: answered("SubmissionDate,name,ranking,formdef_version,KEY", func(p pupil) string {
			return fmt.Sprintf("2026-01-05 9:00,%s,%s,2601,uuid:%d", p.name, p.list(" "), p.number)
		})},
		{name: "a program's list", want: ranked, wishes: answered("name,preferences", func(p pupil) string { return p.name + `,"['` + p.list("', '") + `']"` })},
		{name: "numbered lines", want: ranked, wishes: answered("Name,Put them in order", func(p pupil) string {
			return fmt.Sprintf("%s,\"1: %s\n2: %s\n3: %s\"", p.name, p.wishes[0], p.wishes[1], p.wishes[2])
		})},
		{name: "a box holds its own label", want: unranked, wishes: answered("Name,Which could you attend?,,,\n,"+headers("%s"), func(p pupil) string {
			cells := slices.Clone(offered)
			cells[slices.IndexFunc(cells, func(course string) bool { return !slices.Contains(p.wishes, course) })] = ""
			return p.name + "," + strings.Join(cells, ",")
		})},
		{name: "a grid of unknown words", want: ranked, wishes: answered("Nimi,"+headers("Valitse [%s]"), func(p pupil) string { return p.name + "," + p.marks("1. toive", "2. toive", "3. toive", "") })},
		{name: "boxes as ones", want: unranked, wishes: answered("Name,"+headers("%s"), func(p pupil) string { return p.name + "," + p.marks("1", "1", "1", "") })},
		{name: "no known header", want: ranked, wishes: answered("Imię i nazwisko,Klasa,Pierwszy,Drugi,Trzeci,Wiek", func(p pupil) string {
			return p.name + "," + p.oneOf("1a", "1b") + "," + p.list(",") + "," + p.oneOf("14", "15", "14")
		})},
		{name: "every choice in its own words", want: ranked, wishes: answered("Name,Which lab do you like best? (1st),And 2nd?,If neither: your 3rd lab", func(p pupil) string { return p.name + "," + p.list(",") })},
	})
	tell(t, []story{
		{name: "ranks in an unknown language", want: strings.NewReplacer("Art", "1: Art", "Law", "2: Law", "Maths", "3: Maths", "Zen", "4: Zen").Replace(ranked),
			wishes: answered("Nro,Nimi,Toive 1,Toive 2,Toive 3", func(p pupil) string {
				return fmt.Sprintf("%d,%s,%s", 70+p.number, p.name, strings.NewReplacer("Art", "1: Art", "Law", "2: Law", "Maths", "3: Maths", "Zen", "4: Zen").Replace(p.list(",")))
			})},
		{name: "students in the columns", units: courses, faults: []string{"a row for each student"}, wishes: "Course,Ida,Omar,Petra,Rune\nArt,1,2,3,1\nLaw,2,1,1,3\nMaths,3,3,2,2\n"},
		{name: "students in the columns, alone", faults: []string{"a row for each student"}, wishes: "Course,Ida,Omar,Petra,Rune\nArt,1,2,3,1\nLaw,2,1,1,3\nMaths,3,3,2,2\n"},
	})
}

func TestTheWishesAmongOtherQuestions(t *testing.T) {
	choices := func(header string, answer func(pupil) string) string {
		return answered("Name,"+header+",Choice 1,Choice 2,Choice 3", func(p pupil) string { return p.name + "," + answer(p) + "," + p.list(",") })
	}
	grid := func(header string, answer func(pupil) string) string {
		return answered("Name,"+header+","+headers("Rank them [%s]"), func(p pupil) string { return p.name + "," + answer(p) + "," + p.marks("1", "2", "3", "") })
	}
	var stories []story
	for header, answer := range map[string]func(pupil) string{
		"Your skill [Go],Your skill [R],Your skill [C],Your skill [SQL],Your skill [TeX]": func(p pupil) string { return p.oneOf("1,4,4,2,5", "3,3,5,1,1", "2,2,2,4,3") },
		"Free days":                         func(p pupil) string { return p.oneOf("Mon;Tue", "Tue;Wed;Thu", "Mon;Thu") },
		"Languages":                         func(p pupil) string { return p.oneOf("Urdu;Thai", "Thai;Urdu", "Thai;Igbo") },
		"Partner choice 1,Partner choice 2": func(p pupil) string { return class[(p.number+1)%8].name + "," + class[(p.number+3)%8].name },
		"Tell us about your first choice,Tell us about your second choice": func(p pupil) string {
			return fmt.Sprintf("I have liked it since I was %d years old,It would help me in %d ways or so", p.number+5, p.number)
		},
		"Siblings,Shoe":       func(p pupil) string { return p.oneOf("1,38", "0,41", "3,44") },
		"I agree,I have paid": func(p pupil) string { return p.oneOf("yes,no", "yes,yes") },
		"Course last year":    func(p pupil) string { return p.oneOf(offered...) },
	} {
		stories = append(stories, story{name: "choices and " + header, wishes: choices(header, answer), want: ranked}, story{name: "grid and " + header, wishes: grid(header, answer), want: ranked})
	}
	withAndWithoutCourses(t, stories)
	areas := choices("Area choice 1,Area choice 2", func(p pupil) string { return p.oneOf("Soil,Water", "Water,Air", "Air,Soil") })
	tell(t, []story{
		{name: "the course sheet tells", wishes: areas, units: courses + "Zen,2\n", want: ranked},
		{name: "nothing tells", wishes: areas, faults: []string{"several ways"}},
		{name: "the other is named", wishes: grid("Free days", func(p pupil) string { return p.oneOf("Mon;Tue", "Tue;Wed") }), want: ranked, says: []string{`is not read: a list in one cell, in B "Free days"`}},
	})
}

func TestAResultThatLooksWrongIsAskedAbout(t *testing.T) {
	lastTwo := wanting(func(p pupil) string { return p.wishes[1] + " > " + p.wishes[2] })
	unnumbered := answered("Name,Dream course,Second choice,Third choice", func(p pupil) string { return p.name + "," + p.list(",") })
	const twins = "Email,Name,Wish 1,Wish 2\nhome@x.org,Mia Berg,Law,Art\nhome@x.org,Pia Berg,Art,Law\n"
	withAndWithoutCourses(t, []story{
		{name: "an unread column of courses", wishes: unnumbered, faults: []string{`B "Dream course"`}, offers: []string{lastTwo, ranked}},
		{name: "she insists", wishes: unnumbered, options: sheet.Options{Columns: "C-D"}, want: lastTwo, says: []string{`courses are named in B "Dream course" too`}},
		{name: "most have no wishes", wishes: twoWishes + "Bo,,\nCy,,\nDi,,\n", faults: []string{"3 of 4 rows have no wishes"}, offers: []string{"Ada: Law > Art | Bo: | Cy: | Di:"}},
		{name: "twins or a slip", wishes: twins, offers: []string{"Pia Berg: Art > Law", "Mia Berg: Law > Art | Pia Berg: Art > Law"}},
		{name: "a slip under her number", wishes: "Student number,Name,Wish 1,Wish 2\n7,Jon Berg,Law,Art\n7,John Berg,Art,Law\n", want: "John Berg: Art > Law", says: []string{"Jon Berg submitted again as John Berg"}},
		{name: "a course sheet", wishes: "Course,Capacity,Maximum,Cost\nArt,2,4,5\nLaw,3,4,1\n", options: sheet.Options{Best: "low"}, faults: []string{"this is a list of courses"}},
		{name: "numbers cut short", wishes: "Student number,Name,Wish 1,Wish 2\n2.02612E+11,Ada,Law,Art\n2.02612E+11,Adam,Art,Law\n", want: "Ada: Law > Art | Adam: Art > Law", says: []string{"lost its last digits"}},
	})
	tell(t, []story{
		{name: "unknown marks", faults: []string{"many rows skip a rank"}, wishes: answered("Name,"+headers("%s"), func(p pupil) string { return p.name + "," + p.marks("eka", "toka", "kolmas", "") })},
		{name: "free text", faults: []string{"8 students would have 16 courses"}, wishes: answered("Name,Wish 1,Wish 2", func(p pupil) string {
			return fmt.Sprintf("%s,topic %c,theme %[2]c", p.name, 'a'+p.number)
		})},
		{name: "many answer elsewhere", faults: []string{`but answer D "Own topic"`}, wishes: "Name,Wish 1,Wish 2,Own topic\nAda,Law,Art,\nAl,Art,Law,\nBo,,,Bees\nCy,,,Maps\nDi,,,Ink\n"},
	})
}

func TestMoodleChoicesWithOneTitle(t *testing.T) {
	const wishes = "Name,Law,Law - Text,Law - Allocation,Law,Law - Text,Law - Allocation\nAda,1,2nd,No,2,1st,No\n"
	tell(t, []story{
		{name: "alone", wishes: wishes, want: "Ada: Law (2) > Law", says: []string{"each is a course of its own"}},
		{name: "listed twice", wishes: wishes, units: "ID,Title,Places\na,Law,1\nb,Law,1\n", want: "Ada: Law > Law", says: []string{"in the order of"}},
		{name: "listed once", wishes: wishes, units: courses, faults: []string{"head each with the id"}},
	})
}

func TestShortListsGoOnAtTheNextRank(t *testing.T) {
	next := sheet.Options{ShortLists: "next-rank"}
	const header = "Name,Wish 1,Wish 2,Wish 3\n"
	withAndWithoutCourses(t, []story{
		{name: "ranks", options: next, wishes: header + "Ada,Law,Art,Zen\nBo,Maths,,\nCy,Zen,Art,\n", says: []string{"2 students named too few"},
			want: "Ada: Law > Art > Zen | Bo: Maths > Art = Law = Zen | Cy: Zen > Art > Law = Maths"},
		{name: "a refusal stays", options: next, wishes: "Name," + headers("%s") + "\nAda,1st,2nd,3rd,\nBo,,3rd,2nd,1st\nCy,never,1st,,\n",
			want: "Ada: Art > Law > Maths | Bo: Zen > Maths > Law | Cy: Law > Maths = Zen"},
	})
}

func TestRatingsKeepTheirRefusals(t *testing.T) {
	p := story{wishes: "Name,Art,Law,Zen\nAda,9,0,\nBo,7,2,9\nCy,7,,\n", options: sheet.Options{Best: "high"}}.problem(t)
	if !p.Refused(0, 1) || p.Refused(0, 2) {
		t.Errorf("Ada refuses %v", p.Tasks[0].Refused)
	}
}

func TestColumnsOfOneStockAreAReading(t *testing.T) {
	withLastYear := func(header string) string {
		return answered("Name,"+header+",Which did you take last year?", func(p pupil) string { return p.name + "," + p.list(",") + "," + p.oneOf("Zen", "Art", "Law") })
	}
	withAndWithoutCourses(t, []story{
		{name: "backups", wishes: withLastYear("Which do you want most?,Backup 1,Backup 2"), want: ranked, says: []string{`named in E "Which did you take last year?" too`}},
	})
	for _, header := range []string{"Dream,Plan 1,Plan 2", "Dream,Hope,Bearable"} {
		path, options := story{wishes: withLastYear(header)}.files(t)
		asked, _ := sheet.Read(path, options)
		var offers []string
		for _, p := range proposed(t, path, asked) {
			offers = append(offers, rankings(p))
		}
		if !slices.Contains(offers, ranked) || strings.Contains(fmt.Sprint(asked.Proposals), "two columns per rank") {
			t.Errorf("%s: %+v", header, asked.Proposals)
		}
	}
}
