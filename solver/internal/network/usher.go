package network

import (
	"math"
	"slices"

	"allot/model"
)

// Usher seats the guests of the hub in the cheapest places that the other pairs
// leave, each in a unit that she may take. It follows an assignment pair by pair,
// so a series of them costs only as much as their differences.
//
// A door is one of the hub's edges, and so a unit.
type Usher struct {
	network *Network
	onSeat  func(seat int32, taken bool)

	doors    []door
	doorOf   []int           // by outlet, or none
	sitting  map[int32][]int // by demand: the doors of its guests
	waiting  []int32         // a demand for each guest who has no seat
	holders  map[Rule]int    // by exclusion: the tasks that sit under it
	newPlace map[int32]rank  // by outlet: that of the places beyond its maximum, if any are offered
}

type door struct {
	outlet     *Outlet
	index      int32 // of the outlet
	load       int
	guests     []int32 // demands
	last, next rank    // of its dearest place in use, and of the one after
}

const none = -1

// rank orders the places: those under a minimum, the others by their price, and new ones last.
type rank int64

const (
	requiredRank rank = -1
	firstNewRank rank = rank(model.MaxNumber) + 1
	noRank       rank = math.MaxInt64
)

// NewUsher starts from the empty assignment. It tells onSeat of each seat that is taken or left.
func (n *Network) NewUsher(onSeat func(seat int32, taken bool)) *Usher {
	return n.newUsher(onSeat, nil)
}

func (n *Network) newUsher(onSeat func(seat int32, taken bool), newPlace map[int32]rank) *Usher {
	u := &Usher{
		network: n, onSeat: onSeat, doorOf: slices.Repeat([]int{none}, len(n.Outlets)),
		sitting: map[int32][]int{}, holders: map[Rule]int{}, newPlace: newPlace,
	}
	for d, o := range n.hub.outlets {
		u.doorOf[o] = d
		u.doors = append(u.doors, door{outlet: &n.Outlets[o], index: o})
		u.changeLoad(d, 0)
	}
	return u
}

func (u *Usher) changeLoad(d, by int) {
	door := &u.doors[d]
	door.load += by
	door.last, door.next = u.rankOf(door, door.load), u.rankOf(door, door.load+1)
}

// rankOf gives that of a door's nth place.
func (u *Usher) rankOf(d *door, nth int) rank {
	switch {
	case nth <= d.outlet.Minimum:
		return requiredRank
	case nth <= d.outlet.Capacity:
		return 0
	}
	nth -= d.outlet.Capacity
	for _, tier := range d.outlet.Extra {
		if nth -= tier.Places; nth <= 0 {
			return rank(tier.Cost)
		}
	}
	if offered, ok := u.newPlace[d.index]; ok {
		return offered
	}
	return noRank
}

// Note takes a pair into the assignment, or out of it.
func (u *Usher) Note(pair int32, used bool) {
	p := u.network.Pairs[pair]
	switch {
	case p.Unit != Anywhere:
		u.noteListed(p, used)
	case used:
		u.waiting = append(u.waiting, p.Demand)
	default:
		u.dismiss(p.Demand)
	}
}

func (u *Usher) noteListed(p Pair, used bool) {
	d := u.doorOf[u.network.outletOf[p.Unit]]
	if d == none {
		return
	}
	if rule, excludes := u.exclusion(p.Demand, d); excludes && used && u.holders[rule] > 0 {
		u.evictUnder(rule, d)
	}
	u.count(p.Demand, d, used)
}

func (u *Usher) exclusion(demand int32, d int) (Rule, bool) {
	return ExclusionOf(u.network.Problem, int(u.network.Demands[demand].Task), u.doors[d].outlet.Unit)
}

func (u *Usher) count(demand int32, d int, enters bool) {
	by := -1
	if enters {
		by = 1
	}
	u.changeLoad(d, by)
	if rule, excludes := u.exclusion(demand, d); excludes {
		u.holders[rule] += by
	}
}

func (u *Usher) evictUnder(rule Rule, d int) {
	for _, guest := range u.doors[d].guests {
		if own, excludes := u.exclusion(guest, d); excludes && own == rule {
			u.evict(guest, d)
			return
		}
	}
}

func (u *Usher) evict(demand int32, d int) {
	u.rise(demand, d)
	u.waiting = append(u.waiting, demand)
}

func (u *Usher) dismiss(demand int32) {
	if doors := u.sitting[demand]; len(doors) > 0 {
		u.rise(demand, doors[len(doors)-1])
		return
	}
	u.waiting = without(u.waiting, demand)
}

// without drops the last of an item.
func without[T comparable](list []T, item T) []T {
	i := len(list) - 1
	for list[i] != item {
		i--
	}
	return slices.Delete(list, i, i+1)
}

func (u *Usher) sit(demand int32, d int) {
	u.doors[d].guests = append(u.doors[d].guests, demand)
	u.sitting[demand] = append(u.sitting[demand], d)
	u.count(demand, d, true)
	u.onSeat(u.network.seatOf(demand, d), true)
}

func (u *Usher) rise(demand int32, d int) {
	u.doors[d].guests = without(u.doors[d].guests, demand)
	u.sitting[demand] = without(u.sitting[demand], d)
	u.count(demand, d, false)
	u.onSeat(u.network.seatOf(demand, d), false)
}

// admits reports whether a guest may sit behind a door, as things are now.
func (u *Usher) admits(demand int32, d int) bool {
	p := u.network.Problem
	t, unit := int(u.network.Demands[demand].Task), u.doors[d].outlet.Unit
	w, possible := p.Wish(t, unit)
	hasOwnPair := slices.Contains(p.Tasks[t].Wishes, w) || slices.Contains(p.PublishedUnits(t), unit) || p.Pinned(t, unit)
	if !possible || hasOwnPair || p.Forbidden(t, unit) || slices.Contains(u.sitting[demand], d) {
		return false
	}
	rule, excludes := u.exclusion(demand, d)
	return !excludes || u.holders[rule] == 0
}
