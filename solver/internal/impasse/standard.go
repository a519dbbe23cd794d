package impasse

import (
	"context"
	"slices"

	"allot/model"
	"allot/solver/internal/timetables"
)

// Standard is what the best partial assignments achieve, in this order: the most
// places; the most pinned pairs; the most minimums filled; the most guarantees kept;
// the most places for those who gave wishes; the greatest weight; the most even numbers of places.
type Standard struct {
	Unassigned, Unfilled int
	// Proven says that no assignment does better. Otherwise the effort ran out, and it is the best that was found.
	Proven bool

	problem *model.Problem
	bounds  []int // by demerit; none where it is not known
}

// StandardOf finds the standard at a threshold. Its only error is that of the context.
func StandardOf(ctx context.Context, p *model.Problem, threshold model.Number) (*Standard, error) {
	e := measured(ctx, p, threshold)
	s := &Standard{Proven: e.AtLeast == e.Unassigned, problem: p}
	if e.Unassigned+e.Unfilled == 0 || ctx.Err() != nil {
		return s, ctx.Err()
	}
	partial, demerits := newGrading(p, e.stated.Translation)
	for k, terms := range demerits {
		bound := e.Unassigned // right for the empty places, which come first, and for what only repeats them
		if k > 0 && !slices.Equal(terms, demerits[0]) {
			bound = s.least(e, partial, terms)
		}
		s.bounds = append(s.bounds, bound)
		addBound(partial, terms, bound)
	}
	s.Unassigned, s.Unfilled = e.Unassigned, e.Unfilled
	return s, ctx.Err()
}

func (s *Standard) least(e *examiner, partial *timetables.Problem, terms []timetables.Term) int {
	if len(terms) == 0 {
		return 0
	}
	choice, load, verdict := timetables.Lightest(e.ctx, partial, terms, countEffort)
	s.Proven = s.Proven && verdict == timetables.Yes
	if choice == nil {
		return none
	}
	e.adopt(choice)
	return load
}

// Apply gives the problem whose choices are the assignments that meet the standard.
// The translation is of the same problem, at the same threshold or a lower one.
func (s *Standard) Apply(t *timetables.Translation) *timetables.Problem {
	if s.bounds == nil {
		return t.Problem
	}
	partial, demerits := newGrading(s.problem, t)
	for k, terms := range demerits {
		addBound(partial, terms, s.bounds[k])
	}
	return partial
}

func addBound(p *timetables.Problem, terms []timetables.Term, bound int) {
	if bound != none && len(terms) > 0 {
		p.Limits = append(p.Limits, timetables.Limit{Terms: terms, Capacity: bound, LapsesWith: timetables.Never})
	}
}

// grading states the steps of a standard as demerits: loads that are to be small.
type grading struct {
	source  *model.Problem
	whole   *timetables.Translation
	partial *timetables.Problem
}

func newGrading(p *model.Problem, t *timetables.Translation) (partial *timetables.Problem, demerits [][]timetables.Term) {
	partial, unfilled := t.Lenient()
	g := grading{p, t, partial}
	gaveWishes := func(task *model.Task) int {
		if slices.ContainsFunc(task.Wishes, func(w model.Wish) bool { return w.Rank > 0 }) {
			return 1
		}
		return 0
	}
	return partial, [][]timetables.Term{
		g.emptyPlaces(func(*model.Task) int { return 1 }),
		g.unpinnedPlaces(),
		unfilled,
		g.addBrokenGuarantees(),
		g.emptyPlaces(gaveWishes),
		g.emptyPlaces(func(task *model.Task) int { return task.Weight }),
		g.addUnevenness(),
	}
}

// terms adds up, for each option and empty place, what it counts for each of its tasks. An empty place has no unit.
func (g grading) terms(counts func(task, unit int) int) []timetables.Term {
	var terms []timetables.Term
	for o, option := range g.partial.Options {
		if option.Need >= len(g.whole.Needs) {
			break
		}
		unit, times := none, 0
		if o < len(g.whole.Options) {
			unit = g.whole.UnitOf[o]
		}
		for _, task := range g.whole.TasksOf[option.Need] {
			times += counts(task, unit)
		}
		if times > 0 {
			terms = append(terms, timetables.Term{Option: o, Times: times})
		}
	}
	return terms
}

func (g grading) emptyPlaces(weight func(*model.Task) int) []timetables.Term {
	return g.terms(func(task, unit int) int {
		if unit != none {
			return 0
		}
		return weight(&g.source.Tasks[task])
	})
}

// unpinnedPlaces counts the places of pinned tasks that are empty or elsewhere.
func (g grading) unpinnedPlaces() []timetables.Term {
	return g.terms(func(task, unit int) int {
		if pins := g.source.Pins(task); len(pins) == 0 || slices.Contains(pins, unit) {
			return 0
		}
		return 1
	})
}

// addBrokenGuarantees counts, for each task, the empty places that must stand for a
// guarantee. The nth option of a further need lends it n such places.
func (g grading) addBrokenGuarantees() (terms []timetables.Term) {
	p := g.partial
	for n, tasks := range g.whole.TasksOf {
		for _, t := range tasks {
			guarantees := g.source.Guarantees(t)
			if len(guarantees) == 0 {
				continue
			}
			first := len(terms)
			p.Options = append(p.Options, timetables.Option{Need: len(p.Needs)})
			for lent := range guarantees {
				terms = append(terms, timetables.Term{Option: len(p.Options), Times: lent + 1})
				p.Options = append(p.Options, timetables.Option{Need: len(p.Needs)})
			}
			p.Needs = append(p.Needs, timetables.Need{Owner: p.Needs[n].Owner, Count: 1})
			for k, degree := range guarantees {
				kept := timetables.Limit{Terms: append(g.within(t, degree), terms[first:]...)}.Waived()
				kept.Minimum = k + 1
				p.Limits = append(p.Limits, kept)
			}
		}
	}
	return terms
}

// within counts the options of a task up to a dissatisfaction.
func (g grading) within(task int, degree model.Number) (terms []timetables.Term) {
	for _, w := range g.source.Possible(task) {
		if o, usable := g.whole.Option(task, w.Unit); usable && w.Dissatisfaction <= degree {
			terms = append(terms, timetables.Term{Option: o, Times: 1})
		}
	}
	slices.SortFunc(terms, func(a, b timetables.Term) int { return a.Option - b.Option })
	return terms
}

// addUnevenness counts, for each person with n places assigned, n(n-1)/2. As the
// places are fixed in total, that orders assignments as the sum of squares does.
func (g grading) addUnevenness() (terms []timetables.Term) {
	type person struct {
		owner, places int
		taken         []timetables.Term
	}
	var persons []*person
	byName := map[string]*person{}
	for n, tasks := range g.whole.TasksOf {
		for _, t := range tasks {
			name := g.source.Tasks[t].Person
			if byName[name] == nil {
				byName[name] = &person{owner: g.whole.Needs[n].Owner}
				persons = append(persons, byName[name])
			}
			byName[name].places += g.whole.Needs[n].Count
		}
	}
	for o, option := range g.whole.Options {
		for _, t := range g.whole.TasksOf[option.Need] {
			holder := byName[g.source.Tasks[t].Person]
			holder.taken = append(holder.taken, timetables.Term{Option: o, Times: 1})
		}
	}
	for _, holder := range persons {
		if holder.places > 1 {
			terms = append(terms, g.addCeiling(holder.owner, holder.places, holder.taken)...)
		}
	}
	return terms
}

// addCeiling adds a need whose nth option lets a person take n of her places at most, and gives the options' unevenness.
func (g grading) addCeiling(owner, places int, taken []timetables.Term) (terms []timetables.Term) {
	p := g.partial
	for n := 1; n <= places; n++ {
		if n < places {
			taken = append(taken, timetables.Term{Option: len(p.Options), Times: places - n})
		}
		if n > 1 {
			terms = append(terms, timetables.Term{Option: len(p.Options), Times: n * (n - 1) / 2})
		}
		p.Options = append(p.Options, timetables.Option{Need: len(p.Needs)})
	}
	p.Needs = append(p.Needs, timetables.Need{Owner: owner, Count: 1})
	addBound(p, taken, places)
	return terms
}
