package timetables

import (
	"cmp"
	"slices"
)

// With running costs a true bound is slow to come by, as it needs a cut for nearly
// every option. Once it is fixed what runs, it is quick. So the archive is first
// filled from a few greedy picks of what runs. Nothing here proves anything.

// pick says, by amount, which switches are on.
type pick []bool

// cancelGreedily starts from what runs at the first point, cancels the least used
// units again and again, and sweeps the frontiers of some of the picks on the way.
func (s *sweep) cancelGreedily() {
	if len(s.archive.entries) == 0 || !slices.ContainsFunc(s.tree.amounts, amount.isPricedSwitch) {
		return
	}
	defer s.tree.partition.confine(nil)
	cheapEnd := query{goal: cost, caps: anyLevels}
	picks := s.shrinkingPicks(s.archive.entries[0].choice.unpack(), s.tree.allowance())
	s.confinedTo(picks[0]).sample(cheapEnd)
	s.confinedTo(picks[len(picks)-1]).sample(cheapEnd)
	const mostSwept, effort = 12, 4
	stride, affordable := 1+len(picks)/mostSwept, s.tree.allowance()
	for i := len(picks) - 1; i >= 0 && affordable(); i -= stride {
		s.confinedTo(picks[i]).round(effort)
	}
}

// allowance gives a function that reports whether little work has been done since.
func (t *tree) allowance() func() bool {
	const pivotsPerBlock = 12
	last := t.lp.Pivots + pivotsPerBlock*len(t.blocks)
	return func() bool { return t.lp.Pivots < last && t.ctx.Err() == nil }
}

// confinedTo confines the tree to a pick. The sweep that it gives shares the archive, but its floors hold for that pick alone.
func (s *sweep) confinedTo(running pick) *sweep {
	s.tree.partition.confine(s.tree.fixing(running))
	return &sweep{tree: s.tree, archive: s.archive, floors: map[budget]int64{}}
}

func (s *sweep) shrinkingPicks(choice Choice, affordable func() bool) []pick {
	t := s.tree
	var picks []pick
	tried := make([]bool, len(t.amounts))
	for {
		running, spare := t.usage(choice)
		if len(picks) == 0 || !slices.Equal(running, picks[len(picks)-1]) {
			picks = append(picks, slices.Clone(running))
		}
		spare = slices.DeleteFunc(spare, func(a int) bool { return tried[a] })
		if len(spare) == 0 || !affordable() {
			return picks
		}
		for _, a := range spare[:1+len(spare)/32] {
			running[a], tried[a] = false, true
		}
		if o := s.confinedTo(running).sample(query{goal: s.firstMeasure(), caps: anyLevels}); o.choice != nil {
			choice = o.choice
		}
	}
}

func (a amount) isPricedSwitch() bool { return a.isSwitch && a.price > 0 }

// usage gives what runs in a choice, and the priced switches among that, by rising load for their price.
func (p *program) usage(choice Choice) (running pick, priced []int) {
	running = make(pick, len(p.amounts))
	loads := make([]float64, len(p.amounts))
	for a, amount := range p.amounts {
		if !amount.isSwitch {
			continue
		}
		for _, term := range p.Limits[amount.limit].Terms {
			if _, taken := slices.BinarySearch(choice, term.Option); taken {
				loads[a] += float64(term.Times)
			}
		}
		running[a] = loads[a] > 0
		if running[a] && amount.price > 0 {
			priced = append(priced, a)
			loads[a] /= float64(amount.price)
		}
	}
	slices.SortStableFunc(priced, func(a, b int) int { return cmp.Compare(loads[a], loads[b]) })
	return running, priced
}

// fixing is the node of a pick.
func (p *program) fixing(running pick) *node {
	var n *node
	for a, amount := range p.amounts {
		if running[a] {
			n = n.child(p.amountQuantity(a), interval{1, 1})
		} else if amount.isSwitch {
			n = n.child(p.amountQuantity(a), interval{0, 0})
		}
	}
	return n
}
