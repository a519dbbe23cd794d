package tradeoff

import (
	"slices"

	"allot/model"
	"allot/solver/internal/network"
)

// gauge reads off what the search does not keep for its points: G1, the published
// pairs that are kept, and the true G3. It goes from one assignment to the next
// pair by pair, so a frontier costs as much as the moves between its points.
//
// G3 is measured anew because branching may leave a cheap place empty beside a
// dear one. Such a point is never proven, but it may be shown.
//
// Where the network has a hub, the gauge also has the guests seated, and lays a
// second trail that has their seats.
type gauge struct {
	network *network.Network
	degrees []model.Number // rising
	levelOf []int32        // by pair: an index in degrees

	at       *trail
	used     []bool  // by pair
	inUse    []int32 // by level: its pairs that are used
	topLevel int32   // no level above is in use
	loads    []int   // by outlet
	reading  reading

	usher   *network.Usher // nil without a hub
	flipped []int32        // pairs and seats, since the latest reading's trail
}

// reading is what a gauge shows for an assignment.
type reading struct {
	worst model.Number
	cost  model.Number
	kept  int32
	trail *trail
}

func newGauge(n *network.Network) *gauge {
	g := &gauge{
		network: n, degrees: n.Degrees(), levelOf: make([]int32, len(n.Pairs)),
		used: make([]bool, len(n.Pairs)), loads: make([]int, len(n.Outlets)),
	}
	for i, pair := range n.Pairs {
		level, _ := slices.BinarySearch(g.degrees, pair.Dissatisfaction)
		g.levelOf[i] = int32(level)
	}
	g.inUse = make([]int32, len(g.degrees))
	if n.HasHub() {
		g.usher = n.NewUsher(g.flipSeat)
	}
	return g
}

// read gives a reading that is of no use if there is a snag.
func (g *gauge) read(t *trail) (_ reading, snag network.Snag) {
	flipBetween(g.at, t, g.flip)
	g.at = t
	if g.usher == nil {
		g.reading.trail = t
	} else {
		snag = g.usher.Settle()
		g.reading.trail, g.flipped = g.reading.trail.then(g.flipped), nil
	}
	for g.topLevel > 0 && g.inUse[g.topLevel] == 0 {
		g.topLevel--
	}
	g.reading.worst = 0
	if len(g.degrees) > 0 && g.inUse[g.topLevel] > 0 {
		g.reading.worst = g.degrees[g.topLevel]
	}
	return g.reading, snag
}

// flip puts a pair into the assignment, or takes it out.
func (g *gauge) flip(pair int32) {
	g.used[pair] = !g.used[pair]
	level, change := g.levelOf[pair], int32(-1)
	if g.used[pair] {
		change = 1
		g.topLevel = max(g.topLevel, level)
	}
	g.inUse[level] += change
	if g.network.Published(int(pair)) {
		g.reading.kept += change
	}
	if unit := g.network.Pairs[pair].Unit; unit != network.Anywhere {
		g.changeLoad(g.network.OutletOf(int(unit)), int(change))
	}
	if g.usher != nil {
		g.flipped = append(g.flipped, pair)
		g.usher.Note(pair, g.used[pair])
	}
}

func (g *gauge) flipSeat(seat int32, taken bool) {
	g.flipped = append(g.flipped, seat)
	_, outlet := g.network.Seat(seat)
	if taken {
		g.changeLoad(outlet, 1)
	} else {
		g.changeLoad(outlet, -1)
	}
}

func (g *gauge) changeLoad(o, change int) {
	if outlet := &g.network.Outlets[o]; g.loads[o] >= outlet.Capacity {
		g.reading.cost += outlet.Cost(g.loads[o]+change) - outlet.Cost(g.loads[o])
	}
	g.loads[o] += change
}
