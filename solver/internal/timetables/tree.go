package timetables

import (
	"container/heap"
	"context"
	"slices"

	"allot/solver/internal/timetables/simplex"
)

// query asks for the least level of a goal among the choices within caps.
type query struct {
	goal   measure
	caps   levels
	effort Effort
	wanted wanted
}

// wanted says which choice within the caps ends a query.
type wanted int

const (
	theBest  wanted = iota
	aGoodOne        // the first, of a search that aims at the best
	anyOne
)

// outcome is what a query has found and proven.
type outcome struct {
	choice  Choice // the best within the caps, or nil
	reached levels // by that choice
	floor   int64  // no choice within the caps has a lower level of the goal
	done    bool   // the choice is the best; or there is none, and nothing is within the caps
}

// tree is branch and bound. It takes up the open node of the lowest floor, and dives from it.
type tree struct {
	*relaxation
	partition partition
	history   history
	polisher  *polisher
	found     func(Choice, Totals) // receives every choice that keeps the rules, within the caps or not
	visited   func()               // is called after each node
	tidied    int                  // the pivots up to the last tidying

	query   query // its cap on the goal falls as choices are found
	outcome outcome
	open    openNodes
	nodes   int
	winner  *simplex.Basis // of the best choice
}

func newTree(ctx context.Context, p *program) *tree {
	t := &tree{
		relaxation: newRelaxation(ctx, p), history: history{}, polisher: newPolisher(p),
		found: func(Choice, Totals) {}, visited: func() {},
	}
	t.partition.reset()
	return t
}

func (t *tree) minimise(q query) outcome {
	q.caps = t.clamp(q.caps)
	if t.impossible || slices.Min(q.caps[:]) < 0 {
		return outcome{floor: q.caps[q.goal] + 1, done: true}
	}
	t.query, t.outcome, t.open, t.nodes = q, outcome{}, t.open[:0], 0
	t.winner = nil
	t.setAim(q.goal)
	fromRoot := len(t.partition.regions) == 1
	for _, r := range t.partition.regions {
		t.push(openNode{node: r.node, region: r, basis: r.basis, floor: r.proof.floor(q.goal, q.caps)})
	}
	for t.promising() && !t.spent() {
		t.dive(heap.Pop(&t.open).(openNode))
	}
	if len(t.partition.regions) == 1 && t.winner != nil {
		t.partition.regions[0].basis = t.winner // the next budget has a choice near this one
	}
	t.partition.account(t.nodes, fromRoot)
	t.outcome.done = !t.promising()
	t.outcome.floor = t.ceiling() + 1
	if !t.outcome.done {
		t.outcome.floor = t.open[0].floor
	}
	return t.outcome
}

// ceiling is the highest level of the goal that is still of interest.
func (t *tree) ceiling() int64 { return t.query.caps[t.query.goal] }

func (t *tree) promising() bool { return len(t.open) > 0 && t.open[0].floor <= t.ceiling() }

func (t *tree) spent() bool {
	return t.nodes >= int(t.query.effort) || t.satisfied() || t.ctx.Err() != nil
}

func (t *tree) satisfied() bool { return t.query.wanted != theBest && t.outcome.choice != nil }

// dive follows the more promising child, and leaves the other open. It ends when
// another node has a lower floor, but from the root it goes to the bottom, to have
// a choice early. If one choice is all that is wanted, it backtracks from a few dead ends.
func (t *tree) dive(at openNode) {
	toBottom, detours := at.node == t.partition.whole.node, 0
	if t.nodes == 0 && t.query.wanted != theBest {
		toBottom, detours = true, 32
	}
	t.restore(at.basis)
	for {
		t.bound(&at)
		if at.floor > t.ceiling() {
			if t.outcome.choice != nil || detours == 0 || !t.backtrack(&at) {
				return
			}
			detours--
			continue
		}
		if t.satisfied() || t.ctx.Err() != nil {
			break
		}
		forks := t.chooseForks(toBottom)
		if len(forks) == 0 {
			return
		}
		for _, f := range forks {
			t.descend(&at, f)
		}
		if !toBottom && (t.spent() || at.floor > t.open[0].floor) {
			break
		}
	}
	t.push(at)
}

// backtrack takes up the deepest open node, if one is promising.
func (t *tree) backtrack(at *openNode) bool {
	deepest := -1
	for i, n := range t.open {
		if n.floor <= t.ceiling() && (deepest < 0 || n.node.height() > t.open[deepest].node.height()) {
			deepest = i
		}
	}
	if deepest < 0 {
		return false
	}
	*at = heap.Remove(&t.open, deepest).(openNode)
	t.restore(at.basis)
	return true
}

// bound raises the floor of a node, and takes the master's solution if that is a choice.
func (t *tree) bound(at *openNode) {
	goal, caps := t.query.goal, t.query.caps
	enough := at.floor
	if t.query.wanted == anyOne {
		enough = unlimited
	}
	proof, proven := t.relax(at.node, caps, enough)
	t.nodes++
	if proven {
		at.floor = max(at.floor, proof.floor(goal, caps))
	}
	if t.basis != nil {
		at.basis = t.basis
		if choice, ok := t.solution.rounded(t.places); ok {
			t.offer(choice)
		}
	}
	if r := at.region; r != nil {
		r.basis = at.basis
		if proven {
			r.proof = proof
		}
		if r.node == t.partition.whole.node {
			t.partition.whole = *r
		}
	}
	t.tidy()
	t.visited()
}

// tidy now and then drops the columns and rows that only slow the master down.
func (t *tree) tidy() {
	const pivotsToTidy = 200
	if t.basis == nil || t.lp.Pivots-t.tidied < pivotsToTidy+len(t.open)/8 {
		return
	}
	t.tidied = t.lp.Pivots
	wanted := []*simplex.Basis{t.basis, t.winner, t.partition.whole.basis}
	for _, r := range t.partition.regions {
		wanted = append(wanted, r.basis)
	}
	for _, n := range t.open {
		wanted = append(wanted, n.basis)
	}
	idleColumns := 300 + len(t.blocks)/4
	t.lp.Tidy(idleColumns, wanted)
}

// descend moves to the more promising child, and leaves the other open.
func (t *tree) descend(at *openNode, f fork) {
	other := *at
	at.node, other.node = f.children(at.node)
	if at.region != nil && f.lasts() {
		other.region = t.partition.split(at.region, at.node, other.node)
	} else {
		at.region, other.region = nil, nil
	}
	t.push(other)
}

// chooseForks gives the forks to follow, one below the other. If the node holds
// one choice only, it takes that and gives none.
func (t *tree) chooseForks(firstDive bool) []fork {
	var forks []fork
	if t.basis != nil {
		forks = t.forks()
	}
	if len(forks) == 0 {
		f, only := t.blindFork()
		if only != nil {
			t.offer(only)
			return nil
		}
		return []fork{f}
	}
	// Trials pay once the trees are not small, and a proof is wanted.
	const smallTree = 8
	hasty := firstDive && t.query.wanted != theBest
	careful := max(t.nodes, t.partition.fresh) > smallTree && !hasty
	team := slices.IndexFunc(forks, func(f fork) bool { return f.kind == onTeam })
	switch major := majorForks(forks); {
	case forks[0].kind == onOption:
		return likelyOptions(forks)
	case hasty && team >= 0 && !forks[0].lasts(): // while a team is split, forks on the places bought only chase it around
		return forks[team : team+1]
	case careful && len(major) > 1 && !forks[0].lasts():
		return []fork{t.history.best(major, t.trial(t.query.caps))}
	}
	return forks[:1]
}

func (t *tree) offer(choice Choice) {
	totals, valid := t.totals(choice)
	if !valid {
		return
	}
	if t.polisher != nil {
		choice = t.polisher.polish(choice, totals.G1)
		totals, _ = t.totals(choice)
	}
	t.found(choice, totals)
	if reached := t.levelsOf(totals); reached.within(t.query.caps) {
		t.outcome.choice, t.outcome.reached = choice, reached
		t.winner = t.basis
		t.query.caps[t.query.goal] = reached[t.query.goal] - 1
	}
}

func (t *tree) push(n openNode) {
	const mostBases = 4096 // beyond that, memory matters more than pivots
	if len(t.open) > mostBases {
		n.basis = nil
	}
	n.order = t.nodes
	heap.Push(&t.open, n)
}

type openNode struct {
	node   *node
	region *region // if the node is one
	basis  *simplex.Basis
	floor  int64
	order  int
}

// openNodes is a heap: the lowest first, and among equals the latest.
type openNodes []openNode

func (h openNodes) Len() int      { return len(h) }
func (h openNodes) Swap(i, j int) { h[i], h[j] = h[j], h[i] }
func (h *openNodes) Push(x any)   { *h = append(*h, x.(openNode)) }

func (h openNodes) Less(i, j int) bool {
	return h[i].floor < h[j].floor || h[i].floor == h[j].floor && h[i].order > h[j].order
}

func (h *openNodes) Pop() any {
	last := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return last
}
