package report

import (
	"slices"
	"strings"

	"allot/model"
	"allot/ui/internal/choice"
	"allot/ui/internal/phrase"
	"allot/ui/internal/text"
)

// rule is a rule in words.
type rule struct {
	choice.Rule
	Name, State string
}

func (s *story) rules() []rule {
	var rules []rule
	for _, r := range choice.Rules(s.Problem, s.outcome) {
		rules = append(rules, rule{r, s.book.RuleName(r), text.Capital(s.book.RuleState(r))})
	}
	return rules
}

// Tightest gives the few counts of a quota that a page has room for.
func (r rule) Tightest() []choice.Gauge {
	const most = 8
	if len(r.Gauges) < 2 {
		return nil
	}
	return r.Gauges[:min(len(r.Gauges), most)]
}

// Others counts those that [rule.Tightest] leaves out.
func (r rule) Others() int {
	if len(r.Gauges) < 2 {
		return 0
	}
	return len(r.Gauges) - len(r.Tightest())
}

// rulesWorthAPage leaves out, and counts, the teams, groups and running optional
// units that bind nobody, of which there may be thousands.
func (s *story) rulesWorthAPage() (rules []rule, others int) {
	all := s.rules()
	rules = slices.DeleteFunc(slices.Clone(all), func(r rule) bool {
		runs := r.Kind == choice.Optional && r.Gauges[0].Level != choice.Idle
		return (runs || r.Kind == choice.Team || r.Kind == choice.Group) && !r.Binding()
	})
	return rules, len(all) - len(rules)
}

func (s *story) rulesSheet(rules []rule) sheet {
	table := sheet{
		name:    "Rules",
		columns: []string{"Rule", "Counted for", "State", "In the way of", "Load", "Minimum", "Capacity", "Maximum", s.costLabel("Cost")},
		marked:  map[int]bool{},
	}
	for _, r := range rules {
		table.marked[len(table.rows)] = r.Binding()
		row := []any{r.Name, nil, r.State, r.HeldBack, nil, nil, nil, nil, nil}
		if len(r.Gauges) == 1 {
			copy(row[4:], gaugeCells(r.Gauges[0]))
		}
		table.rows = append(table.rows, row)
		for i := 0; len(r.Gauges) > 1 && i < len(r.Gauges); i++ {
			g := r.Gauges[i]
			table.rows = append(table.rows, append([]any{r.Name, g.Label, text.Capital(s.book.Gauge(g)), nil}, gaugeCells(g)...))
		}
	}
	return table
}

func gaugeCells(g choice.Gauge) []any {
	if g.Capacity == model.Unbounded {
		return []any{g.Load, g.Minimum, nil, nil, nil}
	}
	return []any{g.Load, g.Minimum, g.Capacity, g.Maximum, g.Cost.Float()}
}

// timetables is everyone's week, with a column for each day on which anyone meets.
type timetables struct {
	Days  []string
	Weeks []week
}

type week struct {
	Name, person string
	Days         [][]string // the lines of each of the timetables' days
}

// timetables is nil if no unit has a time.
func (s *story) timetables() *timetables {
	if !choice.HasTimes(s.Problem) {
		return nil
	}
	all := &timetables{}
	var used [choice.SlotColumn + 1]bool
	for tasks := range choice.People(s.Problem) {
		w := week{Name: choice.PersonName(s.Problem, tasks[0]), person: s.Problem.Tasks[tasks[0]].Person, Days: make([][]string, len(used))}
		for _, session := range choice.Week(s.Problem, s.Assignment, tasks[0]) {
			// When she is busy is her own affair.
			if session.Unit != choice.None {
				day := session.Column()
				used[day] = true
				w.Days[day] = append(w.Days[day], phrase.Hours(session)+" "+s.Problem.Units[session.Unit].Label())
			}
		}
		all.Weeks = append(all.Weeks, w)
	}
	for day := len(used) - 1; day >= 0; day-- {
		if used[day] {
			all.Days = slices.Insert(all.Days, 0, phrase.Day(day))
			continue
		}
		for i := range all.Weeks {
			all.Weeks[i].Days = slices.Delete(all.Weeks[i].Days, day, day+1)
		}
	}
	return all
}

func (s *story) timetablesSheet(all *timetables) sheet {
	person := text.Capital(s.words.Person)
	table := sheet{name: "Timetables", columns: append([]string{person, person + " id"}, all.Days...)}
	for _, w := range all.Weeks {
		row := []any{w.Name, w.person}
		for _, lines := range w.Days {
			row = append(row, strings.Join(lines, "\n"))
		}
		table.rows = append(table.rows, row)
	}
	return table
}
