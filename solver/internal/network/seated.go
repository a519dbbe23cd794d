package network

import (
	"slices"

	"allot/model"
)

// Found is an assignment that a flow gave.
type Found struct {
	Assignment model.Assignment
	Unassigned int // places
	Unfilled   int // places under minimums

	network *Network
}

func (n *Network) found(a model.Assignment) *Found {
	f := &Found{Assignment: a, Unassigned: n.Problem.Places(), network: n}
	loads := make([]int, len(n.Outlets))
	for u, load := range n.Problem.Loads(a) {
		loads[n.outletOf[u]] += load
		f.Unassigned -= load
	}
	for o, outlet := range n.Outlets {
		f.Unfilled += max(0, outlet.Minimum-loads[o])
	}
	return f
}

// Blocked reports whether anything is unassigned or unfilled.
func (f *Found) Blocked() bool { return f.Unassigned+f.Unfilled > 0 }

// Seated gives the assignment as a flow, in a network without guests.
func (f *Found) Seated() *Seated {
	n := f.network
	if n.HasHub() {
		n = around(n.Problem, n.Threshold, f.Assignment)
	}
	return n.Seated(f.Assignment)
}

// Seated is an assignment as a flow in a network.
type Seated struct {
	*Network
	Usage
}

// Seated takes an assignment all of whose pairs the network has; see [Around].
func (n *Network) Seated(a model.Assignment) *Seated {
	used := func(i int) bool { return slices.Contains(a[n.Task(n.Pairs[i])], int(n.Pairs[i].Unit)) }
	return &Seated{n, n.UsageOf(used)}
}

// Used reports whether a pair is in the assignment.
func (s *Seated) Used(pair int) bool { return s.Flows[pair] > 0 }

// LeftOut counts the unassigned places of a demand.
func (s *Seated) LeftOut(demand int32) int { return int(s.Demands[demand].Count - s.Loads[demand]) }

// Load counts the tasks in a unit.
func (s *Seated) Load(unit int) int { return int(s.Loads[s.UnitNode(unit)]) }
