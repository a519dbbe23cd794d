package sheet_test

import (
	"fmt"
	"strings"
	"testing"

	"allot/model"
	"allot/model/sheet"
)

const twoWishes = "Name,Wish 1,Wish 2\nAda,Law,Art\n"

// places gives "id name min..capacity +places×cost" for each unit.
func places(p *model.Problem) string {
	var all []string
	for _, u := range p.Units {
		line := fmt.Sprintf("%s %d..%d", strings.TrimSpace(u.ID+" "+u.Name), u.Minimum, u.Capacity)
		for _, tier := range u.Extra {
			line += fmt.Sprintf(" +%d×%s", tier.Places, tier.Cost)
		}
		all = append(all, line)
	}
	return strings.Join(all, " | ")
}

func TestUnitsSheet(t *testing.T) {
	const full = "a Art 1..4 +2×2.5 | l Law 0..3"
	costs := []model.Number{5 * model.One, 10 * model.One}
	for _, s := range []story{
		{name: "English", units: "Course code,Title,Min,Capacity,Max,Cost per extra place\na,Art,1,4,6,2.5\nl,Law,,3,3,\n", want: full},
		{name: "French", units: "Code;Intitulé;Effectif minimum;Capacité;Effectif maximum;Coût\na;Art;1;4;6;2,50 €\nl;Law;;3;;\n", want: full},
		{name: "German", units: "Kursnr.;Bezeichnung;Mindestteilnehmerzahl;Plätze;Höchstzahl;Zusatzkosten\na;Art;1;4.0;6;2,5\nl;Law;0;3;3;1\n", want: full},
		{name: "only a maximum", units: "Kurs,Min. TN,Max. TN\nArt,1,4\nLaw,2,3\n", want: "Art 1..4 | Law 2..3"},
		{name: "a form", units: "ID,Supervisor name,Title,Please give the maximum number of students\n1,Ek,Art,4\n2,Ek,Law,3\n", want: "1 Art 0..4 | 2 Law 0..3"},
		{name: "supervisors are the courses", units: "Supervisor,Supervisor capacity\nArt,4\nLaw,3\n", want: "Art 0..4 | Law 0..3"},
		{name: "only the supervisor's limit", units: "Project,Supervisor,Supervisor capacity\nArt,Ek,4\nLaw,Li,3\n", want: "Art 0..4 | Law 0..3"},
		{name: "teacher's name", units: "Name,Course,Seats\nEk,Art,4\nEk,Law,3\n", want: "Art 0..4 | Law 0..3"},
		{name: "rising costs", units: "Course,Places,Extra places,Costs\nArt,4,3,5; 10\nLaw,3,0,\n", want: "Art 0..4 +1×5 +2×10 | Law 0..3"},
		{name: "costs as extra", units: "Course,Places,Extra\nArt,4,5;10\nLaw,3,\n", want: "Art 0..4 +1×5 +1×10 | Law 0..3"},
		{name: "no header", units: "Art,4\nLaw,3\n", want: "Art 0..4 | Law 0..3"},
		{name: "unknown headers", units: "Kurssi,Paikat\nArt,4\nLaw,3\n", want: "Art 0..4 | Law 0..3", says: []string{"is taken for the capacity"}},
		{name: "names like headers", units: "Course,Places\nOpen Spaces,1\nArt,4\nLaw,3\nCost Accounting,2\nTotal,10\n", want: "Open Spaces 0..1 | Art 0..4 | Law 0..3 | Cost Accounting 0..2"},
		{name: "thousands", units: "Course;Places\nArt;1.200\nLaw;20 places\n", want: "Art 0..1200 | Law 0..20"},
		{name: "inactive", units: "title,maxsize,active\nArt,4,0\nLaw,3,1\n", want: "Art 0..0 | Law 0..3", says: []string{`:2: "Art" is not active`}},
		{name: "filled in", units: "Course,Places\nArt,\nLaw,3\n", options: sheet.Options{Capacity: new(7)}, want: "Art 0..7 | Law 0..3"},
		{name: "names only", units: "Course\nArt\nLaw\n", options: sheet.Options{Capacity: new(7)}, want: "Art 0..7 | Law 0..7"},
		{name: "chosen", units: "a,b,c\nArt,1,4\nLaw,1,3\n", options: sheet.Options{UnitCapacity: "c"}, want: "Art 0..4 | Law 0..3"},
		{name: "by options", options: sheet.Options{Capacity: new(2), Capacities: map[string]int{"law": 5}, Extra: 3, ExtraCost: costs},
			want: "Art 0..2 +1×5 +2×10 | Law 0..5 +1×5 +2×10"},
	} {
		t.Run(s.name, func(t *testing.T) {
			s.wishes = twoWishes
			if got := places(s.problem(t)); got != s.want {
				t.Errorf("got  %s\nwant %s", got, s.want)
			}
		})
	}
}

func TestBadUnitsSheet(t *testing.T) {
	stories := []story{
		{name: "word", units: "Course,Places\nArt,many\nLaw,3\nZen,2\n", faults: []string{`units.csv:2: "many" in column B "Places"`}},
		{name: "negative", units: "Course,Places\nArt,-1\nLaw,3\n", faults: []string{"units.csv:2:"}},
		{name: "huge", units: "Course,Places\nArt,99999999999999999999\nLaw,3\n", faults: []string{"units.csv:2:"}},
		{name: "missing", units: "Course,Places\nArt,\nLaw,3\n", faults: []string{`units.csv:2: "Art" has no capacity`}},
		{name: "no capacities", units: "Course,Room\nArt,101\nLaw,102\n", faults: []string{"no column seems to hold the capacities"}},
		{name: "twice", units: courses + "art,3\n", faults: []string{`units.csv:5: "art" is already listed in row 2`}},
		{name: "minimum", units: "Course,Min,Places\nArt,5,4\nLaw,0,3\n", faults: []string{"units.csv:2: the minimum"}},
		{name: "maximum", units: "Course,Max,Places\nArt,3,4\nLaw,3,3\n", faults: []string{"units.csv:2: the maximum"}},
		{name: "falling", units: "Course,Places,Cost\nArt,4,5;2\nLaw,3,1\n", faults: []string{"units.csv:2:", "cheapest first"}},
		{name: "ambiguous", units: "Course;Places;Cost\nArt;4;1.200\nLaw;3;1\n", faults: []string{"units.csv:2:", "decimal or thousands"}},
		{name: "empty", units: "Course,Places\n", faults: []string{"no course below the header"}},
		{name: "no such course", units: courses, options: sheet.Options{Capacities: map[string]int{"Mahts": 1}}, faults: []string{`did you mean "Maths"`}},
	}
	for i := range stories {
		stories[i].wishes = twoWishes
	}
	tell(t, stories)
}
