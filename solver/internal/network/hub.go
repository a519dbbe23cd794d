package network

import (
	"slices"

	"allot/model"
	"allot/solver/internal/flow"
)

// In a sparse problem a task may take hundreds of units that it did not list. The
// network then has a hub. The task gets one pair to the hub for each of its places,
// and the hub has an edge to every unit. A place that goes that way is a guest.
//
// The hub does not know whom it sends where, so it may send a guest to a unit that
// she refused, or has already. The network is thus a relaxation, and its answer
// counts only once an [Usher] has seated the guests at no further cost. Where that
// fails, [Network.Tighter] spells out the pairs that were in the way.

// Anywhere is the unit of a pair that leads to the hub.
const Anywhere = -1

// fewestUnlisted is the number of pairs from which the hub is worth a task's while.
const fewestUnlisted = 16

// spelling says which unlisted pairs have edges of their own.
type spelling struct {
	round int                 // of tightening
	task  func(task int) bool // all its pairs; may be nil
	units []int               // the pairs of every task with these
	held  model.Assignment    // its pairs; may be nil
}

func everyTask(int) bool { return true }

type hub struct {
	node      int32
	firstEdge int
	outlets   []int32 // those that it leads to, in the order of its edges
	demands   []int32 // those that lead to it, rising
}

// HasHub reports whether the network is a relaxation, whose guests need an [Usher].
func (n *Network) HasHub() bool { return len(n.hub.demands) > 0 }

// usesHub needs half the units to be unlisted, so that the seats of all guests can be numbered.
func (n *Network) usesHub(t int) bool {
	p := n.Problem
	unlisted := p.CountPossible(t) - len(p.Tasks[t].Wishes)
	return unlisted >= max(fewestUnlisted, len(p.Units)/2) && (n.spelling.task == nil || !n.spelling.task(t))
}

// wishesOf gives those of a task that become pairs, and whether the hub stands for the rest.
func (n *Network) wishesOf(t int) (wishes []model.Wish, viaHub bool) {
	p, task := n.Problem, &n.Problem.Tasks[t]
	switch {
	case task.Otherwise == nil || *task.Otherwise > n.Threshold:
		return task.Wishes, false
	case !n.usesHub(t):
		return p.Possible(t), false
	}
	spelt := slices.Concat(p.PublishedUnits(t), n.spelling.units)
	if n.spelling.held != nil {
		spelt = append(spelt, n.spelling.held[t]...)
	}
	wishes = slices.Clip(task.Wishes)
	for _, u := range SortedSet(spelt) {
		if w, possible := p.Wish(t, u); possible && !slices.Contains(task.Wishes, w) {
			wishes = append(wishes, w)
		}
	}
	return wishes, true
}

// addHubEdges comes after the gates.
func (n *Network) addHubEdges() {
	if !n.HasHub() {
		return
	}
	n.hub.firstEdge = len(n.Edges)
	for o, outlet := range n.Outlets {
		if !n.Problem.Closed(outlet.Unit) && !slices.Contains(n.spelling.units, outlet.Unit) {
			n.hub.outlets = append(n.hub.outlets, int32(o))
			n.Edges = append(n.Edges, flow.Edge{From: n.hub.node, To: outlet.Node, Capacity: int32(n.Problem.Places())})
		}
	}
}

// A seat is a guest in a unit. Seats are numbered on from the pairs.

func (n *Network) seatOf(demand int32, door int) int32 {
	row, _ := slices.BinarySearch(n.hub.demands, demand)
	return int32(len(n.Pairs) + row*len(n.hub.outlets) + door)
}

// Seat gives the demand and the outlet of a seat.
func (n *Network) Seat(seat int32) (demand int32, outlet int) {
	number, doors := int(seat)-len(n.Pairs), len(n.hub.outlets)
	return n.hub.demands[number/doors], int(n.hub.outlets[number%doors])
}

// Snag is what kept an usher from seating all guests.
type Snag struct {
	Tasks []int // those that found no seat
	Units []int // where the cheapest seats stayed empty
}

// Found reports whether there is one.
func (s Snag) Found() bool { return len(s.Tasks) > 0 }

// With joins two snags.
func (s Snag) With(other Snag) Snag {
	return Snag{union(s.Tasks, other.Tasks), union(s.Units, other.Units)}
}

func union(a, b []int) []int { return SortedSet(slices.Concat(a, b)) }

// Tighter gives the network with the pairs of a snag spelt out. After a few rounds it has no hub at all.
func (n *Network) Tighter(s Snag) *Network {
	const roundsWithHub = 4
	before := n.spelling
	next := spelling{round: before.round + 1, task: everyTask}
	if next.round < roundsWithHub {
		next.units = union(before.units, s.Units)
		next.task = func(t int) bool {
			_, stuck := slices.BinarySearch(s.Tasks, t)
			return stuck || before.task != nil && before.task(t)
		}
	}
	return n.remake(next)
}

// Around is like [Whole], for following chains of moves from one assignment. It has
// the assignment's own pairs, and its hub serves only the tasks for which it is exact.
func Around(p *model.Problem, threshold model.Number, a model.Assignment) (*Network, bool) {
	if !HasPapersRules(p) {
		return Whole(p, threshold)
	}
	return around(p, threshold, a), true
}

func around(p *model.Problem, threshold model.Number, a model.Assignment) *Network {
	return build(p, threshold, spelling{held: a, task: func(t int) bool { return len(a[t]) == 0 || !goesAnywhere(p, t) }})
}

// goesAnywhere reports whether every unit is open to a task's one place, and none is worse than the hub.
func goesAnywhere(p *model.Problem, t int) bool {
	task := &p.Tasks[t]
	return task.Count == 1 && !p.Tied(t) && !p.Barred(t) && p.Worst(t) <= *task.Otherwise
}
