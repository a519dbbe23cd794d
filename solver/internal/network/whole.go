package network

import (
	"slices"

	"allot/model"
)

// Whole builds a network that keeps every rule of a problem, if there is one. The
// data decides: after the limits that cannot bind are dropped, each must lie within
// one task or lead to one outlet, and those of a side must be nested or disjoint.
// A quota over whole units without extra places becomes their common outlet, and so
// may have prices and a minimum.
//
// Its complete flows are the complete assignments. For partial ones it is exact
// only if [HasPapersRules].
func Whole(p *model.Problem, threshold model.Number) (*Network, bool) {
	if HasPapersRules(p) {
		return New(p, threshold), true
	}
	beyondNetworks := []model.Rule{model.RuleOptional, model.RuleRunningCosts, model.RuleTeams}
	if slices.ContainsFunc(p.Rules(), func(r model.Rule) bool { return slices.Contains(beyondNetworks, r) }) {
		return nil, false
	}
	n, units := newPairs(p, threshold, spelling{task: everyTask})
	b := newBuilder(n)
	quotas := b.quotas()
	pools, quotas := b.pools(quotas)
	n.addOutlets(units, pools)
	n.addPairEdges()
	b.limits = slices.Concat(n.exclusions(allExclusions), n.guarantees())
	ok := b.addSizes(pools) && b.addQuotas(quotas) && b.addClashes() && n.addGates(b.limits)
	if !ok {
		return nil, false
	}
	return n, true
}

// HasPapersRules reports whether a problem has no rule that [New] leaves out.
func HasPapersRules(p *model.Problem) bool {
	return !slices.ContainsFunc(p.Rules(), func(r model.Rule) bool { return r != model.RuleWeights })
}

// builder turns the rules beyond the paper into limits. Its methods that return a
// bool report whether they could.
type builder struct {
	network *Network
	ofTask  [][]int32 // by task: its pairs
	inUnit  [][]int32 // by unit: likewise
	limits  []*limit
}

func newBuilder(n *Network) *builder {
	b := &builder{network: n, ofTask: make([][]int32, len(n.Problem.Tasks)), inUnit: make([][]int32, len(n.Problem.Units))}
	for i, pair := range n.Pairs {
		t := n.Task(pair)
		b.ofTask[t] = append(b.ofTask[t], int32(i))
		b.inUnit[pair.Unit] = append(b.inUnit[pair.Unit], int32(i))
	}
	return b
}

// pairsAmong lists, rising, the pairs of some tasks with some units. It goes by the smaller side.
func (b *builder) pairsAmong(tasks, units []int) []int32 {
	n := b.network
	members, lists, others := units, b.inUnit, tasks
	otherOf := n.Task
	if len(tasks)*len(b.inUnit) < len(units)*len(b.ofTask) {
		members, lists, others = tasks, b.ofTask, units
		otherOf = func(pair Pair) int { return int(pair.Unit) }
	}
	var pairs []int32
	for _, member := range members {
		for _, pair := range lists[member] {
			if _, found := slices.BinarySearch(others, otherOf(n.Pairs[pair])); found {
				pairs = append(pairs, pair)
			}
		}
	}
	slices.Sort(pairs)
	return pairs
}

// quota is one count of a quota, with its usable pairs.
type quota struct {
	model.Count
	index int
	pairs []int32
}

// quotas lists the counts that can bind, the largest first.
func (b *builder) quotas() []*quota {
	p := b.network.Problem
	var quotas []*quota
	for i, count := range p.Counts() {
		if count.LapsesWith != model.NoUnit && p.Closed(count.LapsesWith) {
			continue
		}
		q := &quota{count, i, b.pairsAmong(count.Tasks, count.Units)}
		if q.Minimum > 0 || len(q.pairs) > q.Capacity {
			q.Capacity = min(q.Capacity, model.MaxPlaces)
			quotas = append(quotas, q)
		}
	}
	slices.SortStableFunc(quotas, func(a, b *quota) int { return len(b.pairs) - len(a.pairs) })
	return quotas
}

// pools gives, by unit, the quota that becomes its outlet, and then the other quotas.
func (b *builder) pools(quotas []*quota) (pools map[int]*quota, others []*quota) {
	pools = map[int]*quota{}
	for _, q := range quotas {
		if !b.canPool(q, pools) {
			others = append(others, q)
			continue
		}
		for _, u := range q.Units {
			pools[u] = q
		}
	}
	return pools, others
}

func (b *builder) canPool(q *quota, pools map[int]*quota) bool {
	pairs := 0
	for _, u := range q.Units {
		unit := &b.network.Problem.Units[u]
		mayLapse := q.Minimum > 0 && unit.Optional
		if pools[u] != nil || len(unit.Extra) > 0 || unit.Minimum > 0 || mayLapse {
			return false
		}
		pairs += len(b.inUnit[u])
	}
	return pairs == len(q.pairs) && q.Minimum <= q.Capacity
}

// addSizes keeps the capacity of each pooled unit by a gate.
func (b *builder) addSizes(pools map[int]*quota) bool {
	for u, unit := range b.network.Problem.Units {
		if pools[u] != nil && !b.add(Rule{Kind: Size, At: int32(u)}, unit.Capacity, b.inUnit[u]) {
			return false
		}
	}
	return true
}

func (b *builder) addQuotas(quotas []*quota) bool {
	for _, q := range quotas {
		isPlain := q.Minimum == 0 && len(q.Extra) == 0
		if !isPlain || !b.add(Rule{Kind: Quota, Of: int32(q.index)}, q.Capacity, q.pairs) {
			return false
		}
	}
	return true
}

// addClashes keeps each person from two sections of a course, and from two units at one time.
func (b *builder) addClashes() bool {
	p := b.network.Problem
	for t := range p.Tasks {
		tasks := p.Siblings(t)
		if tasks == nil {
			tasks = []int{t}
		}
		if tasks[0] != t || len(tasks) == 1 && p.Tasks[t].Count == 1 {
			continue
		}
		for i, exclusion := range p.Exclusions(t) {
			if !b.add(Rule{Clash, int32(t), int32(i)}, 1, b.pairsAmong(tasks, exclusion.Units)) {
				return false
			}
		}
	}
	return true
}

// add puts a limit on the side where it can stand.
func (b *builder) add(rule Rule, capacity int, pairs []int32) bool {
	n := b.network
	switch {
	case len(pairs) <= capacity:
	case capacity == 0:
		for _, pair := range pairs {
			b.limits = append(b.limits, &limit{Rule: rule, side: TaskSide, pairs: []int32{pair}, demand: n.Pairs[pair].Demand})
		}
	case allAlike(pairs, func(pair int32) int { return n.Task(n.Pairs[pair]) }):
		b.addToTask(rule, capacity, pairs)
	case allAlike(pairs, func(pair int32) int { return n.OutletOf(int(n.Pairs[pair].Unit)) }):
		b.limits = append(b.limits, &limit{Rule: rule, side: UnitSide, capacity: capacity, pairs: pairs})
	default:
		return false
	}
	return true
}

func (b *builder) addToTask(rule Rule, capacity int, pairs []int32) {
	n := b.network
	first, last := n.Pairs[pairs[0]], n.Pairs[pairs[len(pairs)-1]]
	if capacity < n.Problem.Tasks[n.Task(first)].Count {
		counts := func(pair int32) bool { return slices.Contains(pairs, pair) }
		b.limits = n.appendShares(b.limits, rule, capacity, first.Demand, last.Demand+1, counts)
	}
}

func allAlike(pairs []int32, key func(pair int32) int) bool {
	return !slices.ContainsFunc(pairs, func(pair int32) bool { return key(pair) != key(pairs[0]) })
}
