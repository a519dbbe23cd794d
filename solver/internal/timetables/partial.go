package timetables

import (
	"context"
	"slices"
)

// Partial is the problem in which minimums and pins are waived, and at most so
// many places stay empty. Options and limits keep their indices; each further
// option is an empty place, and the last limit counts those.
func (p *Problem) Partial(empty int) *Problem {
	partial := *p
	partial.Options, partial.Limits = slices.Clone(p.Options), slices.Clone(p.Limits)
	for o := range partial.Options {
		partial.Options[o].Pinned = false
	}
	for i := range partial.Limits {
		partial.Limits[i].Minimum = 0
	}
	emptyPlaces := Limit{Capacity: empty, LapsesWith: Never}
	for n, need := range p.Needs {
		for range need.Count {
			emptyPlaces.Terms = append(emptyPlaces.Terms, Term{len(partial.Options), need.Size})
			partial.Options = append(partial.Options, Option{Need: n})
		}
	}
	partial.Limits = append(partial.Limits, emptyPlaces)
	return &partial
}

func (p *Problem) places() int {
	places := 0
	for _, need := range p.Needs {
		places += need.Count * need.Size
	}
	return places
}

// Shortfall is a partial choice. It leaves out the fewest places if Places equals AtLeast.
type Shortfall struct {
	Choice  Choice
	Places  int // that the choice leaves out
	AtLeast int // proven: no choice leaves out fewer
}

// LeaveOut finds the fewest places that must stay empty when minimums and pins are waived.
func LeaveOut(ctx context.Context, p *Problem, effort Effort) Shortfall {
	t := newTree(ctx, compile(p.countingEmptyPlaces()))
	o := t.minimise(query{goal: moves, caps: anyLevels, effort: effort})
	g := t.gauges[moves]
	s := Shortfall{Choice: Choice{}, Places: p.places(), AtLeast: int(g.total(o.floor))}
	if o.choice != nil {
		s.Choice, s.Places = p.withoutEmptyPlaces(o.choice), int(g.total(o.reached[moves]))
	}
	return s
}

// LeavesOutFewer asks for a choice that leaves out fewer places than these, when minimums and pins are waived.
func LeavesOutFewer(ctx context.Context, p *Problem, than int, effort Effort) (Choice, Verdict) {
	t := newTree(ctx, compile(p.countingEmptyPlaces()))
	caps := levels{t.gauges[moves].level(int64(than - 1)), unlimited, unlimited}
	o := t.minimise(query{goal: moves, caps: caps, effort: effort, wanted: anyOne})
	return p.withoutEmptyPlaces(o.choice), o.existence()
}

// countingEmptyPlaces makes the moves count the empty places, as if every place had been promised.
func (p *Problem) countingEmptyPlaces() *Problem {
	partial := p.Partial(p.places())
	partial.Limits = partial.Limits[:len(p.Limits)]
	partial.Told, partial.MovesFirst = p.places(), true
	for o, option := range p.Options {
		partial.Options[o].Kept = p.Needs[option.Need].Size
	}
	return partial
}

func (p *Problem) withoutEmptyPlaces(choice Choice) Choice {
	end, _ := slices.BinarySearch(choice, len(p.Options))
	return choice[:end]
}
