package network

import (
	"context"
	"slices"

	"allot/model"
)

// Settle seats all guests so that none has a dearer place than one that is free.
// The assignment then costs no more than the flow that it stands for.
func (u *Usher) Settle() Snag {
	for {
		u.seatWaiting()
		if len(u.waiting) > 0 {
			return u.snag()
		}
		if !u.evictFromDearest() {
			return Snag{}
		}
	}
}

// cheapest is the rank of the cheapest free place.
func (u *Usher) cheapest() rank {
	least := noRank
	for d := range u.doors {
		least = min(least, u.doors[d].next)
	}
	return least
}

// evictFromDearest makes one guest rise who could sit more cheaply, and reports whether there was any.
func (u *Usher) evictFromDearest() bool {
	dearest, toBeat := none, min(u.cheapest(), noRank-1)
	for d := range u.doors {
		if door := &u.doors[d]; door.last > toBeat && len(door.guests) > 0 {
			dearest, toBeat = d, door.last
		}
	}
	if dearest == none {
		return false
	}
	guests := u.doors[dearest].guests
	u.evict(guests[len(guests)-1], dearest)
	return true
}

// seatWaiting goes round until nobody more finds a seat. One who finds none among the
// cheapest may find one among the next, once others have taken those.
func (u *Usher) seatWaiting() {
	for before := none; len(u.waiting) != before; {
		before = len(u.waiting)
		u.waiting = slices.DeleteFunc(u.waiting, u.seat)
	}
}

// shift is a guest who enters a door from another, or from none.
type shift struct {
	guest    int32
	from, to int
}

// seat gives a guest one of the cheapest places, for which other guests may have to shift.
func (u *Usher) seat(guest int32) (seated bool) {
	level := u.cheapest()
	if level == noRank {
		return false
	}
	if d := u.emptiest(guest, level); d != none {
		u.sit(guest, d)
		return true
	}
	shifts := u.makeWay(guest, level)
	for _, s := range shifts {
		if s.from != none {
			u.rise(s.guest, s.from)
		}
		u.sit(s.guest, s.to)
	}
	return len(shifts) > 0
}

// emptiest gives the door with a place of some rank that admits a guest and is least full, or none.
func (u *Usher) emptiest(guest int32, level rank) int {
	best := none
	for d := range u.doors {
		if u.doors[d].next == level && (best == none || u.doors[d].emptierThan(&u.doors[best])) && u.admits(guest, d) {
			best = d
		}
	}
	return best
}

func (d *door) emptierThan(other *door) bool {
	return (2*d.load+1)*max(other.outlet.Capacity, 1) < (2*other.load+1)*max(d.outlet.Capacity, 1)
}

// makeWay searches by breadth for a chain of shifts that ends in a place of some rank. The last comes first.
func (u *Usher) makeWay(guest int32, level rank) []shift {
	entry := make([]shift, len(u.doors))
	unreached := make([]int, len(u.doors))
	for d := range unreached {
		unreached[d] = d
	}
	var queue []int
	spread := func(guest int32, from int) {
		unreached = slices.DeleteFunc(unreached, func(d int) bool {
			if !u.admits(guest, d) {
				return false
			}
			entry[d] = shift{guest, from, d}
			queue = append(queue, d)
			return true
		})
	}
	spread(guest, none)
	for ; len(queue) > 0; queue = queue[1:] {
		d := queue[0]
		if u.doors[d].next == level {
			return chainTo(d, entry)
		}
		for _, other := range u.doors[d].guests {
			spread(other, d)
		}
	}
	return nil
}

func chainTo(d int, entry []shift) []shift {
	var shifts []shift
	for ; d != none; d = entry[d].from {
		shifts = append(shifts, entry[d])
	}
	return shifts
}

func (u *Usher) snag() Snag {
	var s Snag
	for _, demand := range u.waiting {
		s.Tasks = append(s.Tasks, int(u.network.Demands[demand].Task))
	}
	level := u.cheapest()
	for _, door := range u.doors {
		if door.next == level && level != noRank {
			s.Units = append(s.Units, door.outlet.Unit)
		}
	}
	return Snag{}.With(s)
}

// routing is the flow on each edge of a network that was closed by a sink, with the new places that it offered.
type routing struct {
	flows    []int32
	newPlace map[int32]rank
}

// realised routes ever tighter networks, until the guests of one can be seated.
func (n *Network) realised(ctx context.Context, route func(*Network) (routing, error)) (model.Assignment, error) {
	for {
		r, err := route(n)
		if err != nil {
			return nil, err
		}
		used := func(pair int) bool { return r.flows[pair] > 0 }
		seats, snag := n.seatGuests(used, r.newPlace)
		if !snag.Found() {
			return n.Assignment(used, seats), nil
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		n = n.Tighter(snag)
	}
}

func (n *Network) seatGuests(used func(pair int) bool, newPlace map[int32]rank) (Seats, Snag) {
	if !n.HasHub() {
		return nil, Snag{}
	}
	seats := Seats{}
	usher := n.newUsher(func(seat int32, _ bool) { seats.Flip(seat) }, newPlace)
	for pair := range n.Pairs {
		if used(pair) {
			usher.Note(int32(pair), true)
		}
	}
	return seats, usher.Settle()
}

// Seats is a set of seats.
type Seats map[int32]bool

// Flip adds a seat, or takes it out.
func (s Seats) Flip(seat int32) {
	if s[seat] {
		delete(s, seat)
	} else {
		s[seat] = true
	}
}
