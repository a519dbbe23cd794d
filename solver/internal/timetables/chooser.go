package timetables

import (
	"cmp"
	"context"
	"slices"
)

// chooser finds the cheapest column of a block by depth-first search.
type chooser struct {
	ctx context.Context

	block      *block
	candidates []candidate // by rising value
	room       []int       // by slot: the options still to take
	spare      []int       // scratch for the bound
	loads      []int64     // by range
	taken      []int32
	steps      int
	stopped    bool // the context ended, and no answer since then means anything

	best  []int32 // the options of the cheapest column
	value int64
	found bool
}

type candidate struct {
	value int64
	*member
}

// cheapest looks for the column of least value that the domain allows. It
// reports whether there is one below a limit, and leaves it in best and value.
func (c *chooser) cheapest(b *block, values []int64, d *domain, below int64) bool {
	c.block, c.value, c.found = b, below, false
	c.room = append(c.room[:0], b.counts...)
	c.loads = append(c.loads[:0], make([]int64, len(b.ranges))...)
	c.candidates, c.taken = c.candidates[:0], c.taken[:0]
	var used uint64
	var sum int64
	for i := range b.members {
		m := &b.members[i]
		switch bounds := d.bounds[m.option]; {
		case bounds.lower > 0:
			if bounds.upper == 0 || !c.fits(m, used) {
				return false
			}
			c.take(m)
			used |= m.excludes
			sum += values[m.option]
		case bounds.upper > 0:
			c.candidates = append(c.candidates, candidate{values[m.option], m})
		}
	}
	sortCandidates(c.candidates)
	const deep = 4 // places, above which the search costs more than thinning the candidates
	if b.places > deep && len(b.ranges) == 0 {
		c.candidates = undominated(c.candidates)
	}
	c.extend(0, b.places-len(c.taken), used, sum)
	return c.found
}

func sortCandidates(list []candidate) {
	const short = 32 // up to here, insertion without calls is several times as fast
	if len(list) > short {
		slices.SortStableFunc(list, func(a, b candidate) int { return cmp.Compare(a.value, b.value) })
		return
	}
	for i := 1; i < len(list); i++ {
		next, at := list[i], i
		for ; at > 0 && list[at-1].value > next.value; at-- {
			list[at] = list[at-1]
		}
		list[at] = next
	}
}

// undominated drops each candidate that a cheaper one could always replace: one that excludes it, and nothing that it does not.
func undominated(sorted []candidate) []candidate {
	kept := sorted[:0]
	for _, next := range sorted {
		replaces := func(cheaper candidate) bool {
			return cheaper.excludes&^next.excludes == 0 && cheaper.excludes != 0 && cheaper.slot == next.slot
		}
		if !slices.ContainsFunc(kept, replaces) {
			kept = append(kept, next)
		}
	}
	return kept
}

// extend takes left more options from the candidates at first and after.
func (c *chooser) extend(first, left int, used uint64, sum int64) {
	if !c.minimumsInReach(left) {
		return
	}
	if left == 0 {
		if sum < c.value {
			c.best = append(c.best[:0], c.taken...)
			slices.Sort(c.best)
			c.value, c.found = sum, true
		}
		return
	}
	for i := first; i < len(c.candidates) && !c.interrupted(); i++ {
		next := c.candidates[i]
		if !c.fits(next.member, used) {
			continue
		}
		if least, possible := c.bound(i, left, used); !possible || sum+least >= c.value {
			return
		}
		c.take(next.member)
		c.extend(i+1, left-1, used|next.excludes, sum+next.value)
		c.giveBack(next.member)
	}
}

// bound is the least value of left more options, if of the rules among them
// only slots and classes held. Those form a matroid, so the greedy choice is best.
func (c *chooser) bound(first, left int, used uint64) (least int64, possible bool) {
	c.spare = append(c.spare[:0], c.room...)
	var classes uint64
	for i := first; i < len(c.candidates); i++ {
		next := &c.candidates[i]
		if next.excludes&used != 0 || next.class&classes != 0 || c.spare[next.slot] == 0 {
			continue
		}
		if left == 1 {
			last, possible := c.dearestNeeded(first, used, next.value)
			return least + last, possible
		}
		least += next.value
		classes |= next.class
		c.spare[next.slot]--
		left--
	}
	return 0, false
}

// dearestNeeded raises the value of the dearest option to what an unmet minimum costs at least.
func (c *chooser) dearestNeeded(first int, used uint64, value int64) (int64, bool) {
	for r, rule := range c.block.ranges {
		if c.loads[r] >= rule.least {
			continue
		}
		i := slices.IndexFunc(c.candidates[first:], func(next candidate) bool {
			return next.excludes&used == 0 && slices.ContainsFunc(next.ranges, func(t cell) bool { return int(t.index) == r })
		})
		if i < 0 {
			return 0, false
		}
		value = max(value, c.candidates[first+i].value)
	}
	return value, true
}

func (c *chooser) minimumsInReach(left int) bool {
	for r, rule := range c.block.ranges {
		if c.loads[r]+int64(left)*rule.largest < rule.least {
			return false
		}
	}
	return true
}

func (c *chooser) fits(m *member, used uint64) bool {
	if m.excludes&used != 0 || c.room[m.slot] == 0 {
		return false
	}
	for _, t := range m.ranges {
		if c.loads[t.index]+t.times > c.block.ranges[t.index].most {
			return false
		}
	}
	return true
}

func (c *chooser) take(m *member) {
	c.taken = append(c.taken, m.option)
	c.room[m.slot]--
	for _, t := range m.ranges {
		c.loads[t.index] += t.times
	}
}

func (c *chooser) giveBack(m *member) {
	c.taken = c.taken[:len(c.taken)-1]
	c.room[m.slot]++
	for _, t := range m.ranges {
		c.loads[t.index] -= t.times
	}
}

func (c *chooser) interrupted() bool {
	const stepsToLook = 1 << 14
	c.steps++
	if c.steps%stepsToLook == 0 && c.ctx.Err() != nil {
		c.stopped = true
	}
	return c.stopped
}
