package timetables

import (
	"cmp"
	"encoding/binary"
	"slices"
)

// budget is a value of the first criterion. As a cap it bounds both parts, each on its own.
type budget struct{ moves, dissatisfaction int64 }

func (b budget) compare(other budget) int {
	return cmp.Or(cmp.Compare(b.moves, other.moves), cmp.Compare(b.dissatisfaction, other.dissatisfaction))
}

// below gives the two budgets that together hold all that comes before b.
func (b budget) below() (fewerMoves, lessDissatisfaction budget) {
	return budget{b.moves - 1, unlimited}, budget{b.moves, b.dissatisfaction - 1}
}

// entry is a choice that no other known choice dominates.
type entry struct {
	first  budget
	cost   int64
	totals Totals
	choice packedChoice
}

// archive lists entries by rising first criterion, and so by falling cost.
type archive struct{ entries []entry }

// within counts the entries whose first criterion is at most b. The last of them is the cheapest.
func (a *archive) within(b budget) int {
	i, found := slices.BinarySearchFunc(a.entries, b, func(e entry, b budget) int { return e.first.compare(b) })
	if found {
		return i + 1
	}
	return i
}

// cheapest is the least known cost within a budget, or unlimited.
func (a *archive) cheapest(b budget) int64 {
	if n := a.within(b); n > 0 {
		return a.entries[n-1].cost
	}
	return unlimited
}

// welcomes reports whether an entry is not dominated. Of two equal ones, that with fewer moves is kept.
func (a *archive) welcomes(e entry) bool {
	n := a.within(e.first)
	if n == 0 {
		return true
	}
	rival := a.entries[n-1]
	return e.cost < rival.cost || e.cost == rival.cost && e.first == rival.first && e.totals.Moves < rival.totals.Moves
}

// add takes an entry that is welcome, and drops those that it dominates.
func (a *archive) add(e entry) {
	from, _ := slices.BinarySearchFunc(a.entries, e.first, func(e entry, b budget) int { return e.first.compare(b) })
	to := from
	for to < len(a.entries) && a.entries[to].cost >= e.cost {
		to++
	}
	a.entries = slices.Replace(a.entries, from, to, e)
}

// packedChoice holds the gaps between the options, mostly in a byte each.
type packedChoice []byte

func pack(choice Choice) packedChoice {
	packed, previous := make([]byte, 0, len(choice)), 0
	for _, o := range choice {
		packed = binary.AppendUvarint(packed, uint64(o-previous))
		previous = o
	}
	return packed
}

func (p packedChoice) unpack() Choice {
	choice, o := make(Choice, 0, len(p)), 0
	for len(p) > 0 {
		gap, size := binary.Uvarint(p)
		o += int(gap)
		choice = append(choice, o)
		p = p[size:]
	}
	return choice
}
