package lp

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"allot/model"
	"allot/model/tomlfile"
)

const school = `title = "Été\nEnd"
unit = [
  { id = "a", capacity = 1, extra = [2.5, 7], course = "art", meets = "Mon 9:00-11:00" },
  { id = "b", capacity = 2, minimum = 2, maximum = 3, optional = true, running_cost = 10, course = "art" },
  { id = "c", capacity = 3, minimum = 1, meets = "Mon 10:00-12:00" },
  { id = "d", capacity = 3, running_cost = 4 },
]
task = [
  { id = "w", ranking = ["a", "b", "c", "d"], weight = 3, person = "w" },
  { id = "w2", ranking = ["d", "c", "b"], person = "w" },
  { id = "x", ranking = ["b", "a", "d"] },
  { id = "y", wishes = { a = 0.5, b = 1, c = 0, d = 4 } },
  { id = "z", count = 2, ranking = ["c", "d", "b"] },
]
`

// additions each bring one more kind of row to the school.
var additions = []string{
	"[[team]]\ntasks = [\"x\", \"y\"]",
	"[[group]]\ntasks = [\"x\", \"z\"]",
	"[[quota]]\nunits = [\"a\", \"d\"]\ncapacity = 1\nextra = [3, 5]",
	"[[quota]]\ntasks = [\"y\", \"z\"]\nunits = [\"b\"]\nper = \"unit\"\nminimum = 1",
	"[[quota]]\ntasks = [\"x\"]\nunits = [\"c\"]\nminimum = 1",
	"[[change]]\ndo = \"pin\"\ntask = \"w\"\nunit = \"b\"",
	"[[change]]\ndo = \"forbid\"\ntask = \"y\"\nunit = \"c\"",
	"[[change]]\ndo = \"close\"\nunit = \"b\"",
	"[published.assignment]\nx = [\"a\"]\nz = [\"d\", \"gone\"]\nleft = [\"a\"]",
}

func parse(t *testing.T, source string) *model.Problem {
	t.Helper()
	file, err := tomlfile.Parse("school", []byte(source))
	if err != nil {
		t.Fatal(err)
	}
	return file.Problem
}

func written(t *testing.T, p *model.Problem, q Question) string {
	t.Helper()
	var out strings.Builder
	if err := Write(&out, p, q); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// programme is a written file, read back.
type programme struct {
	rows     []row
	declared map[string]int // the upper bound of each whole variable
}

type row struct {
	factors  map[string]model.Number
	relation relation
	bound    model.Number
}

var (
	rowPattern   = regexp.MustCompile(`\w+:([^:<>=]*)([<>]?=) (\S+)`)
	termPattern  = regexp.MustCompile(`([+-]) (?:([\d.]+) )?([a-zG]\w+)`)
	boundPattern = regexp.MustCompile(`0 <= (\w+) <= (\d+)`)
	endOfRows    = regexp.MustCompile(`(?m)^(Bounds|General|Binary|End)$`)
)

func number(s string) model.Number {
	n, _ := model.ParseNumber(s)
	return n
}

func readBack(file string) programme {
	_, body, _ := strings.Cut(file, "Subject To\n")
	body, _, _ = strings.Cut(body, `\`)
	end := endOfRows.FindStringIndex(body + "End")[0]
	read := programme{declared: map[string]int{}}
	for _, match := range rowPattern.FindAllStringSubmatch(body[:end], -1) {
		r := row{map[string]model.Number{}, relation(match[2]), number(match[3])}
		for _, t := range termPattern.FindAllStringSubmatch(match[1], -1) {
			factor := model.One
			if t[2] != "" {
				factor = number(t[2])
			}
			if t[1] == "-" {
				factor = -factor
			}
			r.factors[t[3]] += factor
		}
		read.rows = append(read.rows, r)
	}
	for _, match := range boundPattern.FindAllStringSubmatch(body[end:], -1) {
		read.declared[match[1]] = int(number(match[2]) / model.One)
	}
	_, binaries, _ := strings.Cut(body[end:], "Binary\n")
	for _, variable := range strings.Fields(binaries) {
		read.declared[variable] = 1
	}
	return read
}

// admits reports whether the programme has a solution with exactly an assignment's
// pairs, and with the totals that the model gives it.
func (lp programme) admits(p *model.Problem, a model.Assignment) bool {
	c := p.Criteria(a)
	values := map[string]model.Number{totalG2: c.G2, totalG3: c.G3, totalMoves: whole(p.CountMoves(a))}
	for t, units := range a {
		for _, u := range units {
			if lp.declared[pair(t, u)] == 0 {
				return false
			}
			values[pair(t, u)], values[runs(u)] = model.One, model.One
		}
	}
	buy := func(row string, beyond int) {
		for tier := 0; lp.declared[name(row, tier)] > 0; tier++ {
			bought := max(0, min(beyond, lp.declared[name(row, tier)]))
			values[name(row, tier)] = whole(bought)
			beyond -= bought
		}
	}
	for u, load := range p.Loads(a) {
		buy(name("unit", u)+"_extra", load-p.Units[u].Capacity)
	}
	for i, load := range p.CountLoads(a) {
		buy(name("quota", i)+"_extra", load-p.Counts()[i].Capacity)
	}
	for _, r := range lp.rows {
		var total model.Number
		for variable, factor := range r.factors {
			total += factor * values[variable] / model.One
		}
		if total > r.bound && r.relation != atLeast || total < r.bound && r.relation != atMost {
			return false
		}
	}
	return true
}

// everyAssignment gives each task as many of its wishes as it takes, in every way.
func everyAssignment(p *model.Problem, a model.Assignment, visit func(model.Assignment)) {
	t := len(a)
	if t == len(p.Tasks) {
		visit(a)
		return
	}
	for set := range 1 << len(p.Units) {
		var units []int
		for u := range p.Units {
			if _, wished := p.Wish(t, u); wished && set>>u&1 == 1 {
				units = append(units, u)
				set &^= 1 << u
			}
		}
		if set == 0 && len(units) == p.Tasks[t].Count {
			everyAssignment(p, append(a, units), visit)
		}
	}
}

func TestTheProgrammeAdmitsExactlyWhatTheVerifierDoes(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	admitted := 0
	for round := range 60 {
		source := school
		for i, addition := range additions {
			if i == round || round > len(additions) && random.IntN(4) == 0 {
				source += addition + "\n"
			}
		}
		p := parse(t, source).WithMoveRule(model.UpwardMoves)
		q := Question{Threshold: model.NoLimit, MaxG2: model.NoLimit, MaxG3: model.NoLimit}
		if round > len(additions) {
			q = Question{Threshold: whole(2 + random.IntN(3)), MaxG2: whole(5 + random.IntN(12)), MaxG3: whole(12 + random.IntN(12))}
		}
		lp := readBack(written(t, p, q))
		everyAssignment(p, nil, func(a model.Assignment) {
			c := p.Criteria(a)
			valid := p.Verify(a, q.Threshold) == nil && c.G2 <= q.MaxG2 && c.G3 <= q.MaxG3
			if valid {
				admitted++
			}
			if lp.admits(p, a) != valid {
				t.Fatalf("%v is valid: %t, but the programme says otherwise, for %+v and\n%s", a, valid, q, source)
			}
		})
	}
	if admitted < 100 {
		t.Errorf("only %d valid assignments were tried", admitted)
	}
}

func TestObjectives(t *testing.T) {
	p := parse(t, school+additions[len(additions)-1])
	for want, file := range map[string]string{
		"+ 22 moves + G2": written(t, p, Question{}), // G2 is at most 3×3 + 2 + 2 + 4 + 2×2 = 21
		"+ G2":            written(t, p.WithMoveRule(model.AnyMoves), Question{}),
		"+ G3":            written(t, p, Question{Cheapest: true}),
	} {
		if !strings.Contains(file, "\nMinimize\n objective: "+want+"\nSubject To\n") || !strings.HasSuffix(file, "\nEnd\n") {
			t.Errorf("%q is not the objective of\n%s", want, file)
		}
	}
}

func TestLinesAreShortAndUsersTextStaysInComments(t *testing.T) {
	s := model.Scenario{Title: "Été\nEnd", Units: []model.Unit{{ID: strings.Repeat("é", 300), Capacity: 200}}}
	for i := range 300 {
		s.Tasks = append(s.Tasks, model.Task{ID: fmt.Sprint("End\n", i), Wishes: []model.Wish{{}}})
	}
	p, err := model.NewProblem(s)
	if err != nil {
		t.Fatal(err)
	}
	plain := regexp.MustCompile(`^[ -~]{1,130}\n$`)
	file := written(t, p, Question{})
	for line := range strings.Lines(strings.TrimSuffix(file, "End\n")) {
		if !plain.MatchString(line) || line[0] != '\\' && strings.Contains(line, "End") {
			t.Fatalf("got the line %q", line)
		}
	}
}
