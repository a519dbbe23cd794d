package timetables

import (
	"context"
	"time"
)

// Settings tune [Frontier]. They do not alter a complete result.
type Settings struct {
	// Progress receives partial results, about ten a second, on the caller's goroutine.
	Progress func(*Result)
}

// Frontier finds the non-dominated points of the first criterion and G3. When
// ctx ends first, it gives the best points so far.
func Frontier(ctx context.Context, p *Problem, settings Settings) *Result {
	s := newSweep(ctx, p)
	if settings.Progress != nil {
		s.tree.visited = s.reporter(settings.Progress)
	}
	return s.run()
}

func (s *sweep) run() *Result {
	s.sketch()
	const firstEffort, growth = 256, 8
	for effort := Effort(firstEffort); ; {
		known := len(s.archive.entries)
		s.round(effort)
		if result := s.result(); result.Complete || s.tree.ctx.Err() != nil {
			return result
		}
		if len(s.archive.entries) <= known+known/4 { // else finding points is still easier than proving them
			effort = min(effort, Exhaustive/growth) * growth
		}
	}
}

// sweep settles the corners of the archive, from the cheapest point to the dearest.
type sweep struct {
	tree    *tree
	archive *archive
	floors  map[budget]int64 // proven: no choice within the budget costs less
	planes  []plane          // proven for all choices
}

// anyBudget bounds nothing.
var anyBudget = budget{unlimited, unlimited}

func newSweep(ctx context.Context, p *Problem) *sweep {
	s := &sweep{tree: newTree(ctx, compile(p)), archive: &archive{}, floors: map[budget]int64{}}
	s.tree.found = s.record
	return s
}

func (s *sweep) record(choice Choice, totals Totals) {
	reached := s.tree.levelsOf(totals)
	found := entry{first: s.budgetOf(reached), cost: reached[cost], totals: totals}
	if s.archive.welcomes(found) {
		found.choice = pack(choice)
		s.archive.add(found)
	}
}

func (s *sweep) reporter(progress func(*Result)) func() {
	const pause = 100 * time.Millisecond
	last := time.Now()
	return func() {
		if time.Since(last) >= pause {
			progress(s.result())
			last = time.Now()
		}
	}
}

// sketch finds a choice at either end, and then ever more finely between them.
func (s *sweep) sketch() {
	if o := s.sample(query{goal: s.firstMeasure(), caps: anyLevels}); o.done && o.choice == nil {
		s.floors[anyBudget] = unlimited
		return
	}
	s.cancelGreedily()
	s.sample(query{goal: cost, caps: anyLevels})
	if len(s.archive.entries) < 2 {
		return
	}
	low, high := s.archive.entries[0].first, s.archive.entries[len(s.archive.entries)-1].first
	for _, eighths := range []int64{4, 2, 1, 6, 3} {
		between := budget{low.moves + (high.moves-low.moves)*eighths/8, unlimited}
		if low.moves == high.moves {
			between.dissatisfaction = low.dissatisfaction + (high.dissatisfaction-low.dissatisfaction)*eighths/8
		}
		s.sample(query{goal: cost, caps: s.capsOf(between)})
	}
}

func (s *sweep) firstMeasure() measure {
	if s.tree.MovesFirst {
		return moves
	}
	return dissatisfaction
}

const sampleEffort = 64

// sample looks for one good choice, and keeps the plane of the root.
func (s *sweep) sample(q query) outcome {
	q.effort, q.wanted = sampleEffort, aGoodOne
	o := s.tree.minimise(q)
	s.planes = append(s.planes, s.tree.partition.whole.proof)
	s.tree.partition.reset()
	return o
}

// round gives each open corner some effort. A query finds one of the corner's
// outermost points and closes what lies beyond it, so steep corners are taken
// from the cheap end, and flat ones from the other.
func (s *sweep) round(effort Effort) {
	tried, skipped := map[budget]bool{}, false
	s.lowerCost(anyBudget, effort)
	for n := len(s.archive.entries); n > 0 && s.tree.ctx.Err() == nil; {
		right := s.archive.entries[n-1].first
		fewerMoves, lessDissatisfaction := right.below()
		if !tried[fewerMoves] && s.archive.cheapest(fewerMoves) == unlimited {
			s.lowerFirst(moves, fewerMoves, effort)
		} else if !tried[fewerMoves] {
			s.lowerCost(fewerMoves, effort)
		}
		tried[fewerMoves] = true
		if !s.isFlat(right) {
			tried[lessDissatisfaction] = true
			previous := s.archive.entries[s.archive.within(right)-2].first // there is one, or the corner would be flat
			if !s.lowerCost(lessDissatisfaction, effort) {
				lessDissatisfaction = s.stepAside(lessDissatisfaction, previous)
				skipped = true
			}
		}
		n = s.archive.within(lessDissatisfaction)
	}
	for n := 0; n < len(s.archive.entries) && s.tree.ctx.Err() == nil; {
		_, lessDissatisfaction := s.archive.entries[n].first.below()
		reached := s.archive.entries[n].first
		if !tried[lessDissatisfaction] && (!skipped || s.isFlat(reached)) {
			if o := s.lowerFirst(dissatisfaction, lessDissatisfaction, effort); o.choice != nil {
				reached = s.budgetOf(o.reached)
			}
		}
		n = s.archive.within(reached)
	}
}

// isFlat reports whether the corner before a point has many more levels of G2 than of cost.
func (s *sweep) isFlat(right budget) bool {
	n := s.archive.within(right)
	if n < 2 {
		return true
	}
	const many = 3
	left, this := s.archive.entries[n-2], s.archive.entries[n-1]
	if left.first.moves != this.first.moves {
		return s.tree.rows[dissatisfaction].typical() > many*s.tree.rows[cost].typical()
	}
	return (this.first.dissatisfaction-left.first.dissatisfaction)/many >= left.cost-this.cost
}

// lowerCost looks for the least cost within a budget, and reports whether that is now proven.
func (s *sweep) lowerCost(b budget, effort Effort) bool {
	q, open := s.corner(b, cost, effort)
	if !open {
		return true
	}
	o := s.tree.minimise(q)
	s.floors[b] = max(s.floors[b], o.floor)
	return o.done
}

// stepAside looks for a point halfway from a hard budget to the previous point, and
// gives the budget from which to go on.
// So a round on a hard problem covers the whole range, and the next fills in.
func (s *sweep) stepAside(b, from budget) budget {
	const narrow = 4
	if from.moves != b.moves || b.dissatisfaction-from.dissatisfaction < narrow {
		return b
	}
	b.dissatisfaction -= (b.dissatisfaction - from.dissatisfaction) / 2
	s.tree.minimise(query{goal: cost, caps: s.capsOf(b), effort: sampleEffort, wanted: aGoodOne})
	return b
}

// lowerFirst looks for the least moves or G2 among the choices within a budget that are cheaper than the known ones.
func (s *sweep) lowerFirst(goal measure, b budget, effort Effort) outcome {
	q, open := s.corner(b, goal, effort)
	if !open {
		return outcome{}
	}
	known := s.archive.cheapest(b)
	o := s.tree.minimise(q)
	if goal == moves {
		b.moves = o.floor - 1
	} else {
		b.dissatisfaction = o.floor - 1
	}
	s.floors[b] = max(s.floors[b], known)
	return o
}

// corner is the query for what is within a budget and cheaper than the archive. It is open unless that is proven empty.
func (s *sweep) corner(b budget, goal measure, effort Effort) (q query, open bool) {
	known := s.archive.cheapest(b)
	q = query{goal: goal, caps: s.capsOf(b), effort: effort}
	q.caps[cost] = known - 1
	return q, s.floor(b) < known
}

func (s *sweep) budgetOf(reached levels) budget {
	if s.tree.MovesFirst {
		return budget{reached[moves], reached[dissatisfaction]}
	}
	return budget{0, reached[dissatisfaction]}
}

func (s *sweep) capsOf(b budget) levels {
	caps := levels{unlimited, b.dissatisfaction, unlimited}
	if s.tree.MovesFirst {
		caps[moves] = b.moves
	}
	return s.tree.clamp(caps)
}

// floor is what every choice within a budget is proven to cost, or unlimited if there is none.
func (s *sweep) floor(b budget) int64 {
	if b.moves < 0 || b.dissatisfaction < 0 {
		return unlimited
	}
	floor, caps := s.floors[b], s.capsOf(b)
	for _, p := range s.planes {
		floor = max(floor, p.floor(cost, caps))
	}
	if floor > caps[cost] {
		return unlimited
	}
	return floor
}
