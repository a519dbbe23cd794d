package network

import (
	"iter"

	"allot/model"
)

// RuleKind is a reason for a limit.
type RuleKind uint8

// The kinds of rule, with the meaning of a [Rule]'s fields.
const (
	SameUnit  RuleKind = iota // a person's tasks never share a unit: Of is her first task, At the unit
	Group                     // a written group admits one: Of is the group, At the unit
	Guarantee                 // nobody is worse off than published: Of is the task, At an index in its guarantees
	Clash                     // a person takes one of some units: Of is her first task, At an index in her exclusions
	Quota                     // Of is an index in the problem's counts
	Size                      // At is a unit that shares its outlet
)

// Rule names what a gate keeps.
type Rule struct {
	Kind   RuleKind
	Of, At int32
}

// GroupRule is the rule of a written group on a unit.
func GroupRule(group, unit int) Rule { return Rule{Group, int32(group), int32(unit)} }

// ExclusionOf gives the rule under which a pair, possible or not, excludes others from its unit.
func ExclusionOf(p *model.Problem, task, unit int) (Rule, bool) {
	if g := p.GroupOf(task, unit); g != model.NoGroup {
		return GroupRule(g, unit), true
	}
	if siblings := p.Siblings(task); siblings != nil {
		return Rule{SameUnit, int32(siblings[0]), int32(unit)}, true
	}
	return Rule{}, false
}

// exclusionLister appends the exclusions that a pair falls under.
type exclusionLister func(rules []Rule, p *model.Problem, task, unit int) []Rule

// oneExclusion is enough unless groups overlap.
func oneExclusion(rules []Rule, p *model.Problem, task, unit int) []Rule {
	if rule, excludes := ExclusionOf(p, task, unit); excludes {
		return append(rules, rule)
	}
	return rules
}

func allExclusions(rules []Rule, p *model.Problem, task, unit int) []Rule {
	for _, g := range p.GroupsOf(task, unit) {
		rules = append(rules, GroupRule(g, unit))
	}
	if siblings := p.Siblings(task); siblings != nil {
		rules = append(rules, Rule{SameUnit, int32(siblings[0]), int32(unit)})
	}
	return rules
}

// ExclusionsOf gives all the rules under which a pair excludes others from its unit.
func ExclusionsOf(p *model.Problem, task, unit int) []Rule { return allExclusions(nil, p, task, unit) }

// exclusions gives a limit for each exclusion that has two pairs to keep apart.
func (n *Network) exclusions(list exclusionLister) []*limit {
	var limits []*limit
	var rules []Rule
	firstPair, byRule := map[Rule]int32{}, map[Rule]*limit{}
	for i, pair := range n.Pairs {
		if pair.Unit == Anywhere {
			continue
		}
		rules = list(rules[:0], n.Problem, n.Task(pair), int(pair.Unit))
		for _, rule := range rules {
			first, seen := firstPair[rule]
			switch {
			case !seen:
				firstPair[rule] = int32(i)
			case byRule[rule] == nil:
				byRule[rule] = &limit{Rule: rule, side: UnitSide, capacity: 1, pairs: []int32{first, int32(i)}}
				limits = append(limits, byRule[rule])
			default:
				byRule[rule].pairs = append(byRule[rule].pairs, int32(i))
			}
		}
	}
	return limits
}

// guarantees turns "k of her units are at least this good" into "at most
// count - k are worse". Those sets of worse pairs nest.
func (n *Network) guarantees() []*limit {
	var limits []*limit
	for first, end := range n.demandsByTask() {
		t := int(n.Demands[first].Task)
		for k, degree := range n.Problem.Guarantees(t) {
			rule := Rule{Guarantee, int32(t), int32(k)}
			worse := func(pair int32) bool { return n.Pairs[pair].Dissatisfaction > degree }
			limits = n.appendShares(limits, rule, n.Problem.Tasks[t].Count-(k+1), first, end, worse)
		}
	}
	return limits
}

// appendShares divides a limit on one task among its demands, from first to
// end-1. A pinned pair that it counts is sure to be used, and so takes its share.
// One for which no share is left is shut out.
func (n *Network) appendShares(limits []*limit, rule Rule, capacity int, first, end int32, counts func(pair int32) bool) []*limit {
	for d := first; d < end; d++ {
		l := &limit{Rule: rule, side: TaskSide, capacity: capacity, demand: d}
		for pair, last := n.PairsOf(d); pair < last; pair++ {
			if counts(pair) {
				l.pairs = append(l.pairs, pair)
			}
		}
		switch {
		case n.Demands[d].Pinned && capacity > 0:
			capacity -= len(l.pairs)
		case len(l.pairs) > 0 || capacity == 0:
			limits = append(limits, l)
		}
	}
	return limits
}

// demandsByTask yields, for each task, its first demand and the one after its last.
func (n *Network) demandsByTask() iter.Seq2[int32, int32] {
	return func(yield func(first, end int32) bool) {
		var first int32
		for end := int32(1); int(end) <= len(n.Demands); end++ {
			if int(end) < len(n.Demands) && n.Demands[end].Task == n.Demands[first].Task {
				continue
			}
			if !yield(first, end) {
				return
			}
			first = end
		}
	}
}

// Origins gives, by demand, the node from which a further pair would start, given
// its dissatisfaction: behind the gates of the guarantees that it does not meet.
func (n *Network) Origins(degree model.Number) []int32 {
	origins, deepest := make([]int32, len(n.Demands)), make([]int32, len(n.Demands))
	for d := range origins {
		origins[d] = int32(d)
	}
	for _, gate := range n.Gates {
		if gate.Kind != Guarantee || degree <= n.Problem.Guarantees(int(gate.Of))[gate.At] {
			continue
		}
		if d := n.DemandAt(gate.Node); gate.At >= deepest[d] {
			origins[d], deepest[d] = gate.Node, gate.At
		}
	}
	return origins
}

// DemandAt gives the demand that a node on the task side belongs to.
func (n *Network) DemandAt(node int32) int32 {
	for g := range n.GatesBeyond(node) {
		node = n.Gates[g].Outer
	}
	return node
}
