package timetables

import (
	"slices"
)

// The problems in this file extend another, whose options and limits keep their indices.

// Partial is the problem in which minimums and pins are waived, and at most so
// many places stay empty. Each further option is an empty place.
func (p *Problem) Partial(empty int) *Problem {
	partial := p.withEmptyPlaces(empty)
	for i := range partial.Limits {
		partial.Limits[i].Minimum = 0
	}
	return partial
}

// Underfilled is like [Problem.Partial], but the minimums may lack only so many places in all.
func (p *Problem) Underfilled(empty, unfilled int) *Problem {
	partial := p.withEmptyPlaces(empty)
	if unfilled > 0 {
		lacking := partial.addFillers()
		partial.Limits = append(partial.Limits, Limit{Terms: lacking, Capacity: unfilled, LapsesWith: Never})
	}
	return partial
}

// Lenient is the problem in which any place may stay empty, pins are waived, and any
// minimum may lack places. It also gives the terms that count the places lacking.
// Each further option of one of p's needs is an empty place.
func (p *Problem) Lenient() (lenient *Problem, unfilled []Term) {
	lenient = p.withEmptyPlaces(p.places())
	return lenient, lenient.addFillers()
}

func (p *Problem) withEmptyPlaces(most int) *Problem {
	partial := *p
	partial.Needs, partial.Options, partial.Limits = slices.Clone(p.Needs), slices.Clone(p.Options), slices.Clone(p.Limits)
	for o := range partial.Options {
		partial.Options[o].Pinned = false
	}
	if most == 0 {
		return &partial
	}
	emptyPlaces := Limit{Capacity: most, LapsesWith: Never}
	for n, need := range p.Needs {
		for range min(need.Count, most) {
			emptyPlaces.Terms = append(emptyPlaces.Terms, Term{len(partial.Options), need.Size})
			partial.Options = append(partial.Options, Option{Need: n})
		}
	}
	if most < p.places() {
		partial.Limits = append(partial.Limits, emptyPlaces)
	}
	return &partial
}

// addFillers moves each minimum to a limit of its own, in which fillers can make
// up for what is lacking. A filler is a need with two options, of which the second
// counts. It gives the terms of all those.
func (p *Problem) addFillers() (lacking []Term) {
	owner := 0
	for _, need := range p.Needs {
		owner = max(owner, need.Owner)
	}
	for i, limit := range p.Limits {
		if limit.Minimum == 0 {
			continue
		}
		first := len(lacking)
		for left, reachable := limit.Minimum, limit.potential(); left > 0; {
			places := max(1, left-reachable) // what can never be filled needs only one filler
			left -= places
			owner++
			p.Options = append(p.Options, Option{Need: len(p.Needs)}, Option{Need: len(p.Needs)})
			p.Needs = append(p.Needs, Need{Owner: owner, Count: 1})
			lacking = append(lacking, Term{len(p.Options) - 1, places})
		}
		filled := Limit{Terms: slices.Concat(limit.Terms, lacking[first:]), Minimum: limit.Minimum, LapsesWith: limit.LapsesWith}
		filled.Capacity = filled.potential()
		p.Limits[i].Minimum = 0
		p.Limits = append(p.Limits, filled)
	}
	return lacking
}

// countingEmptyPlaces makes the moves count the empty places, as if every place had been promised.
func (p *Problem) countingEmptyPlaces() *Problem {
	partial := p.Partial(p.places())
	partial.Told, partial.MovesFirst = p.places(), true
	for o, option := range p.Options {
		partial.Options[o].Kept = p.Needs[option.Need].Size
	}
	return partial
}

// countingUnfilledPlaces makes the moves count the places that the minimums lack.
func (p *Problem) countingUnfilledPlaces(empty int) *Problem {
	partial := p.withEmptyPlaces(empty)
	partial.Told, partial.MovesFirst = 0, true
	for o := range partial.Options {
		partial.Options[o].Kept = 0
	}
	for _, filler := range partial.addFillers() {
		partial.Options[filler.Option-1].Kept = filler.Times
		partial.Told += filler.Times
	}
	return partial
}

func (p *Problem) places() int {
	places := 0
	for _, need := range p.Needs {
		places += need.Count * need.Size
	}
	return places
}

// ownOptions takes the options of an extension out of a choice.
func (p *Problem) ownOptions(choice Choice) Choice {
	end, _ := slices.BinarySearch(choice, len(p.Options))
	return choice[:end]
}
