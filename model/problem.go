package model

import (
	"cmp"
	"maps"
	"slices"
)

// Problem is a valid scenario with its changes applied. It is immutable and safe
// for concurrent use: read its fields, and use [Problem.With] to alter it.
//
// Its fields show the changes: a closed unit has no places, an allowed pair is a
// wish, and a withdrawn task is gone, so that the later ones have other indices.
// What is added comes last. Groups list their members as written, without the
// withdrawn; [Problem.GroupOf] has who is in them now.
type Problem struct {
	Scenario

	*index
	original      *Problem
	closed        map[int]bool
	steering      []*steering // by task
	adjusted      map[countKey]bounds
	places, pairs int
	derived       derived

	moveRule MoveRule
	told     func() told // nil while nothing is published
}

// steering is what changes have said about one task's pairs, by unit.
type steering struct {
	pins, forbidden, allowed []int
	regrouped                map[int][]int // all its groups there, in place of the written ones
	freed                    []int         // possible although it is busy
	waived                   [][2]int      // its person may take both
}

var unsteered = &steering{}

// index is shared by the versions of a problem, until something comes or goes.
type index struct {
	unitByID  map[string]int
	taskByID  map[string]int
	withdrawn map[string]Task
	groupsOf  [][]int // by task, sorted by unit
	siblings  [][]int // by task: all tasks of its person, or nil if it is alone
}

// NewProblem checks a scenario and applies its changes. The error joins one
// [*Fault] for each mistake. The scenario must not be modified afterwards.
func NewProblem(s Scenario) (*Problem, error) {
	changes := s.Changes
	s.Changes, s.Words = nil, s.Words.withDefaults()
	s.Tasks = slices.Clone(s.Tasks)
	for t := range s.Tasks {
		s.Tasks[t] = normalised(s.Tasks[t])
	}
	p := &Problem{Scenario: s, index: &index{}, steering: slices.Repeat([]*steering{unsteered}, len(s.Tasks))}
	p.original = p
	if err := p.validate(); err != nil {
		return nil, err
	}
	p.derive()
	return p.With(changes...)
}

func normalised(t Task) Task {
	t.Count, t.Person, t.Weight = cmp.Or(t.Count, 1), cmp.Or(t.Person, t.ID), cmp.Or(t.Weight, 1)
	if !slices.IsSortedFunc(t.Wishes, bestFirst) {
		t.Wishes = slices.Clone(t.Wishes)
		slices.SortStableFunc(t.Wishes, bestFirst)
	}
	return t
}

func bestFirst(a, b Wish) int { return cmp.Compare(a.Dissatisfaction, b.Dissatisfaction) }

// Original is the problem without any change.
func (p *Problem) Original() *Problem { return p.original }

// UnitIndex finds a unit by its id.
func (p *Problem) UnitIndex(id string) (int, bool) {
	u, ok := p.unitByID[id]
	return u, ok
}

// UnitsNamed gives the unit with an id, or else the sections of the course of that name.
func (p *Problem) UnitsNamed(name string) []int {
	if u, ok := p.UnitIndex(name); ok {
		return []int{u}
	}
	return p.sectionsOf(name)
}

func (p *Problem) sectionsOf(course string) []int {
	var sections []int
	for u := range p.Units {
		if course != "" && p.Units[u].Course == course {
			sections = append(sections, u)
		}
	}
	return sections
}

// TaskIndex finds a task by its id.
func (p *Problem) TaskIndex(id string) (int, bool) {
	t, ok := p.taskByID[id]
	return t, ok
}

// UnitLabel gives the name of the unit with an id, or else the id.
func (p *Problem) UnitLabel(id string) string {
	if u, ok := p.UnitIndex(id); ok {
		return p.Units[u].Label()
	}
	return id
}

// TaskLabel gives the name of the task with an id, even if it has withdrawn, or else the id.
func (p *Problem) TaskLabel(id string) string {
	if t, ok := p.TaskIndex(id); ok {
		return p.Tasks[t].Label()
	}
	return cmp.Or(p.withdrawn[id].Name, id)
}

// Wish finds a possible pair, even one that is forbidden or whose unit is closed.
func (p *Problem) Wish(task, unit int) (Wish, bool) { return p.wish(&p.Tasks[task], unit) }

// Closed reports whether a change closed the unit.
func (p *Problem) Closed(unit int) bool { return p.closed[unit] }

// Forbidden reports whether a change forbids the pair, or the task is [Problem.Busy] then.
func (p *Problem) Forbidden(task, unit int) bool {
	return slices.Contains(p.steering[task].forbidden, unit) || p.Busy(task, unit)
}

// Pinned reports whether a change requires the pair.
func (p *Problem) Pinned(task, unit int) bool { return slices.Contains(p.Pins(task), unit) }

// Pins lists the units that a task is pinned to.
func (p *Problem) Pins(task int) []int { return p.steering[task].pins }

// Tied reports whether a task is pinned, is in a group or a team, or shares its person with another.
func (p *Problem) Tied(task int) bool {
	steered := p.steering[task]
	return len(p.groupsOf[task])+len(steered.regrouped)+len(p.siblings[task])+len(steered.pins) > 0 || p.TeamOf(task) != NoTeam
}

// Barred reports whether a task refused any unit, is kept out of any, or is ever busy.
func (p *Problem) Barred(task int) bool {
	return len(p.Tasks[task].Refused)+len(p.Tasks[task].Busy)+len(p.steering[task].forbidden) > 0
}

// Places counts the places to assign.
func (p *Problem) Places() int { return p.places }

// Degrees lists the dissatisfactions of the usable pairs, rising and each once.
// They are the only thresholds that differ.
func (p *Problem) Degrees() []Number { return slices.Clone(p.derived.degrees()) }

func (p *Problem) findDegrees() []Number {
	seen := map[Number]bool{}
	usable := func(t int, w Wish) bool { return !p.Closed(w.Unit) && !p.Forbidden(t, w.Unit) }
	for t := range p.Tasks {
		for _, w := range p.Tasks[t].Wishes {
			if !seen[w.Dissatisfaction] && usable(t, w) {
				seen[w.Dissatisfaction] = true
			}
		}
		if otherwise := p.Tasks[t].Otherwise; otherwise == nil || seen[*otherwise] {
			continue
		}
		for w := range p.Unlisted(t) {
			if usable(t, w) {
				seen[w.Dissatisfaction] = true
				break
			}
		}
	}
	return slices.Sorted(maps.Keys(seen))
}

// Refused reports whether a task named a unit as impossible, rather than leaving it out.
// It stays true after a change has allowed the pair.
func (p *Problem) Refused(task, unit int) bool { return slices.Contains(p.Tasks[task].Refused, unit) }
