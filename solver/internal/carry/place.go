package carry

import "math"

const none = -1

// placeDirectly gives a task the best of the places that it can simply take.
func (d *draft) placeDirectly(t int, rate float64) (placed bool) {
	best, least := none, math.Inf(1)
	for _, w := range d.Possible(t) {
		unit, load := &d.Units[w.Unit], len(d.members[w.Unit])
		burden := float64(d.Tasks[t].Weight)*float64(w.Dissatisfaction) + rate*float64(unit.Cost(load+1)-unit.Cost(load))
		if burden < least && d.hasRoom(w.Unit) && d.admits(t, w) {
			best, least = w.Unit, burden
		}
	}
	if best != none {
		d.enter(t, best)
	}
	return best != none
}

// entry is a task that comes into a unit from another, or from none.
type entry struct{ task, from int }

// placeByChain searches by breadth for the fewest moves that make room for a task.
func (d *draft) placeByChain(task int) (placed bool) {
	entries := map[int]entry{} // by unit
	var queue []int
	spread := func(e entry) (withRoom int) {
		for _, w := range d.Possible(e.task) {
			if _, reached := entries[w.Unit]; reached || !d.admits(e.task, w) {
				continue
			}
			entries[w.Unit] = e
			if d.hasRoom(w.Unit) {
				return w.Unit
			}
			queue = append(queue, w.Unit)
		}
		return none
	}
	end := spread(entry{task, none})
	for ; end == none && len(queue) > 0; queue = queue[1:] {
		from := queue[0]
		for i := 0; end == none && i < len(d.members[from]); i++ {
			if member := d.members[from][i]; !d.Pinned(member, from) {
				end = spread(entry{member, from})
			}
		}
	}
	for u := end; u != none; u = entries[u].from {
		e := entries[u]
		if e.from != none {
			d.leave(e.task, e.from)
		}
		d.enter(e.task, u)
	}
	return end != none
}
