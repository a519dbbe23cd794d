package flow

// This file has the router's maximum flow on the free arcs, those of zero reduced
// cost, by Dinic's level graphs. Deficits are served at whatever level they lie.

// freeArc is a copy that keeps the searches within a small, dense array.
type freeArc struct{ to, arc int32 }

func (r *router) listFreeArcs() {
	free := r.free[:0]
	for v := range int32(r.Nodes()) {
		first := r.First[v]
		for i, arc := range r.Arcs[first:r.First[v+1]] {
			if r.reduced(v, arc) == 0 {
				free = append(free, freeArc{arc.To, first + int32(i)})
			}
		}
		r.firstFree[v+1] = int32(len(free))
	}
	r.free = free
}

// buildLevels searches by breadth, and reports whether it met a deficit.
func (r *router) buildLevels() bool {
	queue, wanting := r.queue[:0], 0
	for v, excess := range r.excess {
		r.level[v] = -1
		if excess > 0 {
			r.level[v] = 0
			queue = append(queue, int32(v))
		} else if excess < 0 {
			wanting++
		}
	}
	met := 0
	for i := 0; i < len(queue) && met < wanting; i++ {
		v := queue[i]
		for _, free := range r.free[r.firstFree[v]:r.firstFree[v+1]] {
			if r.level[free.to] < 0 && r.Arcs[free.arc].Room > 0 {
				r.level[free.to] = r.level[v] + 1
				queue = append(queue, free.to)
				if r.excess[free.to] < 0 {
					met++
				}
			}
		}
	}
	return met > 0
}

// deliver sends up to offered units from v to deficits further down the level graph.
func (r *router) deliver(v, offered int32) (taken int32) {
	if r.excess[v] < 0 {
		taken = min(offered, -r.excess[v])
		r.excess[v] += taken
	}
	at, next := r.current[v], r.level[v]+1
	for ; taken < offered && at < r.firstFree[v+1]; at++ {
		free := r.free[at]
		if r.level[free.to] != next || r.Arcs[free.arc].Room == 0 {
			continue
		}
		sent := r.deliver(free.to, min(offered-taken, r.Arcs[free.arc].Room))
		if sent == 0 {
			continue
		}
		r.Push(free.arc, sent)
		taken += sent
		if taken == offered {
			break // this arc may have more room, so it stays the current one
		}
	}
	r.current[v] = at
	if taken < offered {
		r.level[v] = -1 // nothing more fits through v
	}
	return taken
}
