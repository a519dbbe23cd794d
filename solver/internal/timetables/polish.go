package timetables

import "slices"

// polisher settles ties where moves are not a criterion. It lets needs change an
// option, alone or two at once, while that keeps more published pairs at the
// same G2 and G3 and no worse G1.
type polisher struct {
	*program
	limitsOf  [][]cell // by option: all its limits, own and shared
	optionsOf [][]int  // by need
	lapsing   [][]int  // by limit: those that lapse with it

	taken []bool
	loads []int
	worst int64
}

// swap is a need's change from one option to another.
type swap struct{ from, to int }

// newPolisher gives nil if there is nothing to settle.
func newPolisher(p *program) *polisher {
	if p.MovesFirst || p.gauges[moves].top == 0 {
		return nil
	}
	s := &polisher{
		program: p, limitsOf: make([][]cell, len(p.Options)), optionsOf: make([][]int, len(p.Needs)), lapsing: make([][]int, len(p.Limits)),
		taken: make([]bool, len(p.Options)), loads: make([]int, len(p.Limits)),
	}
	for o, option := range p.Options {
		s.optionsOf[option.Need] = append(s.optionsOf[option.Need], o)
	}
	for i, limit := range p.Limits {
		for _, term := range limit.Terms {
			s.limitsOf[term.Option] = append(s.limitsOf[term.Option], cell{int32(i), int64(term.Times)})
		}
		if limit.Minimum > 0 && limit.LapsesWith != Never {
			s.lapsing[limit.LapsesWith] = append(s.lapsing[limit.LapsesWith], i)
		}
	}
	return s
}

// polish takes a valid choice and its G1.
func (s *polisher) polish(choice Choice, worst int64) Choice {
	clear(s.taken)
	clear(s.loads)
	s.worst = worst
	for _, o := range choice {
		s.count(o, 1)
	}
	for improved := true; improved; {
		improved = false
		for o, option := range s.Options {
			if option.Kept > 0 && !s.taken[o] && s.restore(o) {
				improved = true
			}
		}
	}
	polished := make(Choice, 0, len(choice))
	for o, taken := range s.taken {
		if taken {
			polished = append(polished, o)
		}
	}
	return polished
}

// restore tries to take a published option.
func (s *polisher) restore(o int) bool {
	for _, from := range s.optionsOf[s.Options[o].Need] {
		first := swap{from, o}
		if s.isOpen(first) && s.Options[o].Kept > s.Options[from].Kept && (s.try(first) || s.tryWithPartner(first)) {
			return true
		}
	}
	return false
}

// tryWithPartner lets someone give way who shares a limit with the option that is wanted.
func (s *polisher) tryWithPartner(first swap) bool {
	for _, shared := range s.limitsOf[first.to] {
		for _, term := range s.Limits[shared.index].Terms {
			need := s.Options[term.Option].Need
			if !s.taken[term.Option] || need == s.Options[first.to].Need {
				continue
			}
			for _, to := range s.optionsOf[need] {
				if second := (swap{term.Option, to}); s.isOpen(second) && s.try(first, second) {
					return true
				}
			}
		}
	}
	return false
}

func (s *polisher) isOpen(w swap) bool {
	return s.taken[w.from] && !s.taken[w.to] && !s.Options[w.from].Pinned && s.Options[w.to].Worst <= s.worst
}

// try makes the swaps if they keep more published pairs, all the rules, and G2 and G3.
func (s *polisher) try(swaps ...swap) bool {
	kept, dissatisfaction := 0, int64(0)
	for _, w := range swaps {
		kept += s.Options[w.to].Kept - s.Options[w.from].Kept
		dissatisfaction += s.Options[w.to].Dissatisfaction - s.Options[w.from].Dissatisfaction
	}
	if kept <= 0 || dissatisfaction != 0 {
		return false
	}
	var cost int64
	for _, w := range swaps {
		cost += s.count(w.from, -1)
		cost += s.count(w.to, 1)
	}
	breaks := func(w swap) bool { return !s.holdsAround(w.from) || !s.holdsAround(w.to) }
	if cost == 0 && !slices.ContainsFunc(swaps, breaks) {
		return true
	}
	for _, w := range swaps {
		s.count(w.to, -1)
		s.count(w.from, 1)
	}
	return false
}

// count takes an option, or gives it back, and says what that adds to G3.
func (s *polisher) count(o, sign int) (cost int64) {
	s.taken[o] = sign > 0
	for _, c := range s.limitsOf[o] {
		limit, load := &s.Limits[c.index], &s.loads[c.index]
		cost -= limit.Cost(*load)
		*load += sign * int(c.times)
		cost += limit.Cost(*load)
	}
	return cost
}

// holdsAround checks the limits that an option can break.
func (s *polisher) holdsAround(o int) bool {
	broken := func(i int) bool {
		limit := &s.Limits[i]
		binds := limit.LapsesWith == Never || s.loads[limit.LapsesWith] > 0
		return s.loads[i] > limit.Maximum() || binds && s.loads[i] < limit.Minimum
	}
	return !slices.ContainsFunc(s.limitsOf[o], func(c cell) bool {
		return broken(int(c.index)) || slices.ContainsFunc(s.lapsing[c.index], broken)
	})
}
