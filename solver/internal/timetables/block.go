package timetables

import (
	"math/bits"
	"slices"
)

// block is the needs of one owner, with the rules that concern nobody else.
type block struct {
	counts  []int // by slot, which is a need's number within the block
	places  int   // their sum
	members []member
	ranges  []ownRange
}

// member is an option, as its block sees it.
type member struct {
	option, slot int32
	// excludes has a bit for each own rule that allows one of its options at most.
	excludes uint64
	// class is one of those bits, or none. The members of a class share a slot.
	class  uint64
	ranges []cell // its terms in the block's other rules
}

// ownRange is an own rule that is not a bit.
type ownRange struct {
	least, most int64
	largest     int64 // of its terms
}

// adopt takes limits as the block's own rules. local is scratch memory, by option.
func (b *block) adopt(limits []*Limit, local []int32) {
	for i, m := range b.members {
		local[m.option] = int32(i)
	}
	// Large exclusions first: they may imply the small ones.
	slices.SortStableFunc(limits, func(x, y *Limit) int { return len(y.Terms) - len(x.Terms) })
	var used uint64
	for _, limit := range limits {
		if limit.Minimum > 0 || limit.Maximum() != 1 {
			b.addRange(limit, local)
			continue
		}
		common := used
		for _, term := range limit.Terms {
			common &= b.members[local[term.Option]].excludes
		}
		switch {
		case common != 0:
		case ^used == 0:
			b.addRange(limit, local)
		default:
			bit := uint64(1) << bits.Len64(used)
			used |= bit
			for _, term := range limit.Terms {
				b.members[local[term.Option]].excludes |= bit
			}
		}
	}
	b.formClasses()
}

// formClasses covers the members with few exclusions, greedily. The fewer, the better they bound a search.
func (b *block) formClasses() {
	for unused := ^uint64(0); ; {
		var gains [64]int // by bit: its members without a class
		for _, m := range b.members {
			for rest := m.excludes & unused; rest != 0 && m.class == 0; rest &= rest - 1 {
				gains[bits.TrailingZeros64(rest)]++
			}
		}
		most := slices.Max(gains[:])
		if most < 2 {
			return
		}
		bit := uint64(1) << slices.Index(gains[:], most)
		unused &^= bit
		slot := int32(-1)
		for i := range b.members {
			if m := &b.members[i]; m.class == 0 && m.excludes&bit != 0 && (slot < 0 || m.slot == slot) {
				m.class, slot = bit, m.slot
			}
		}
	}
}

func (b *block) addRange(limit *Limit, local []int32) {
	rule := ownRange{least: int64(limit.Minimum), most: int64(limit.Maximum())}
	for _, term := range limit.Terms {
		m := &b.members[local[term.Option]]
		m.ranges = append(m.ranges, cell{int32(len(b.ranges)), int64(term.Times)})
		rule.largest = max(rule.largest, int64(term.Times))
	}
	b.ranges = append(b.ranges, rule)
}
