// Package fair settles the ties that the criteria leave. Among assignments with the
// same G1, G2 and G3 it prefers fewer moves, then more even totals between persons,
// then more even loads relative to capacity.
//
// It is a local search: it ends when no single move, and no exchange between two,
// is an improvement. Everything is tried in the order of the lottery, so the
// chances stay equal and the order of the file has no influence.
package fair

import (
	"cmp"
	"context"
	"slices"

	"allot/model"
	"allot/solver/internal/timetables"
)

// Even refines a valid assignment, complete or partial. Each task keeps its number of places.
func Even(ctx context.Context, p *model.Problem, a model.Assignment) (model.Assignment, error) {
	worst := p.Criteria(a).G1
	stated := timetables.TranslateSome(p, worst, func(task int) []model.Wish { return statedWishes(p, worst, a, task) })
	s := &search{ledger: newLedger(p, stated, a), optionsOf: optionsByNeed(stated.Problem)}
	s.findRoamers(worst)
	for _, tasks := range stated.TasksOf {
		s.short = append(s.short, len(a[tasks[0]]) < p.Tasks[tasks[0]].Count)
	}
	for improved := true; improved; {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		exchanged := s.exchange()
		moved := s.move()
		roamed := s.roam()
		improved = exchanged || moved || roamed
	}
	var choice timetables.Choice
	for o, taken := range s.taken {
		if taken {
			choice = append(choice, o)
		}
	}
	return stated.Assignment(choice), nil
}

type search struct {
	*ledger
	optionsOf [][]int // by need
	short     []bool  // by need: it lacks a place
	roamers   []int   // the needs whose unlisted options are added only when they may help
	sizeOf    []int   // by unit: the limit that is its size
}

func optionsByNeed(p *timetables.Problem) [][]int {
	byNeed, all := make([][]int, len(p.Needs)), make([]int, len(p.Options))
	for o, option := range p.Options {
		all[o] = o
		byNeed[option.Need] = all[o-len(byNeed[option.Need]) : o+1 : o+1] // those of a need are adjacent
	}
	return byNeed
}

// step is one task, or team, giving up an option for another.
type step struct{ from, to int }

// steps yields every step that is open when its turn comes.
func (s *search) steps(yield func(step) bool) {
	for from, option := range s.stated.Options {
		if !s.taken[from] {
			continue
		}
		for _, to := range s.optionsOf[option.Need] {
			if st := (step{from, to}); s.isOpen(st) && !s.breaksPromise(st) && !yield(st) {
				return
			}
		}
	}
}

// breaksPromise guards a task that lacks a place. The limits let that place stand
// for a pin or a guarantee, but one that is kept now must stay so.
func (s *search) breaksPromise(st step) bool {
	if !s.short[s.stated.Options[st.from].Need] {
		return false
	}
	from, to := s.stated.UnitOf[st.from], s.stated.UnitOf[st.to]
	return slices.ContainsFunc(s.tasksOf(st), func(task int) bool {
		had, _ := s.problem.Wish(task, from)
		gets, _ := s.problem.Wish(task, to)
		crossed := func(degree model.Number) bool { return had.Dissatisfaction <= degree && degree < gets.Dissatisfaction }
		return s.problem.Pinned(task, from) || slices.ContainsFunc(s.problem.Guarantees(task), crossed)
	})
}

func (s *search) isOpen(st step) bool { return s.taken[st.from] && !s.taken[st.to] }

// route is what steps have in common if they can be exchanged with the same others.
type route struct {
	from, to int   // units
	g2       int64 // the change
}

func (s *search) routeOf(st step) route {
	options := s.stated.Options
	return route{s.stated.UnitOf[st.from], s.stated.UnitOf[st.to], options[st.to].Dissatisfaction - options[st.from].Dissatisfaction}
}

func (r route) opposite() route { return route{r.to, r.from, -r.g2} }

// move tries each step that leaves G2 as it is, and reports whether it made any.
func (s *search) move() (improved bool) {
	for st := range s.steps {
		if s.routeOf(st).g2 == 0 {
			kept, _ := s.try(st.from, st.to)
			improved = improved || kept
		}
	}
	return improved
}

// helps reports whether a step is the half of an exchange that gains: in G2, or else in moves.
func (s *search) helps(st step) bool {
	from, to := s.stated.Options[st.from], s.stated.Options[st.to]
	return to.Dissatisfaction < from.Dissatisfaction || to.Dissatisfaction == from.Dissatisfaction && to.Kept > from.Kept
}

// exchange pairs the steps that gain with the opposite ones, and reports whether it made any exchange.
func (s *search) exchange() (improved bool) {
	var routes []route
	gaining, yielding := map[route][]step{}, map[route][]step{}
	for st := range s.steps {
		if r := s.routeOf(st); s.helps(st) {
			if gaining[r] == nil {
				routes = append(routes, r)
			}
			gaining[r] = append(gaining[r], st)
		}
	}
	s.addYieldingOptions(routes)
	for st := range s.steps {
		if r := s.routeOf(st).opposite(); r.g2 <= 0 && gaining[r] != nil {
			yielding[r] = append(yielding[r], st)
		}
	}
	for _, r := range routes {
		if len(yielding[r]) > 0 && s.match(gaining[r], yielding[r]) {
			improved = true
		}
	}
	return improved
}

// match lets those who are worst off gain from those who are best off.
func (s *search) match(gaining, yielding []step) (improved bool) {
	byTotal := func(a, b step) int { return cmp.Compare(s.totalOf(a), s.totalOf(b)) }
	slices.SortStableFunc(gaining, func(a, b step) int { return byTotal(b, a) })
	slices.SortStableFunc(yielding, byTotal)
	for _, gain := range gaining {
		if !s.isOpen(gain) {
			continue
		}
		// Partners that are alike fare alike, unless a rule is in the way of one.
		useless := map[partner]bool{}
		for i, other := range yielding {
			kind := s.partnerOf(other)
			if useless[kind] || !s.isOpen(other) {
				continue
			}
			kept, c := s.try(gain.from, gain.to, other.from, other.to)
			if kept {
				yielding = slices.Delete(yielding, i, i+1)
				improved = true
				break
			}
			if cmp.Or(c.moves, c.totals.sign()) >= 0 && s.isPlain(gain, other) {
				useless[kind] = true
			}
		}
	}
	return improved
}

// partner is all that an exchange's worth depends on, for a step of one task on a given route.
type partner struct {
	total  model.Number
	weight int
	kept   int
	size   int
}

func (s *search) partnerOf(st step) partner {
	tasks := s.tasksOf(st)
	kept := s.stated.Options[st.to].Kept - s.stated.Options[st.from].Kept
	return partner{s.totalOf(st), s.problem.Tasks[tasks[0]].Weight, kept, len(tasks)}
}

// isPlain reports whether two steps are of two single tasks of different persons.
func (s *search) isPlain(a, b step) bool {
	first, second := s.tasksOf(a), s.tasksOf(b)
	return len(first) == 1 && len(second) == 1 && s.personOf[first[0]] != s.personOf[second[0]]
}

func (s *search) tasksOf(st step) []int { return s.stated.TasksOf[s.stated.Options[st.from].Need] }

func (s *search) totalOf(st step) model.Number { return s.totals[s.personOf[s.tasksOf(st)[0]]] }
