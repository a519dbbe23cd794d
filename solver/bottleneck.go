package solver

import (
	"cmp"
	"maps"
	"slices"

	"allot/model"
)

// Bottleneck is an independent part of the blocking configuration.
type Bottleneck struct {
	Unassigned           int
	Tasks, Groups, Units []int
	NoWishes             bool   // it gathers all the tasks that gave no wishes
	Text                 string // the above in plain words
}

// bottleneckDraft gathers a bottleneck, and what its sentence needs.
type bottleneckDraft struct {
	Bottleneck
	needed, pinned int
	anyPair        bool
	loners         bool
}

func (d *Diagnosis) findBottlenecks(threshold model.Number) {
	for _, draft := range gatherLoners(slices.Collect(maps.Values(d.draftBottlenecks()))) {
		b := &draft.Bottleneck
		b.Tasks, b.Groups, b.Units = sortedSet(b.Tasks), sortedSet(b.Groups), sortedSet(b.Units)
		b.Text = draft.sentence(d.seated.Problem, threshold)
		d.Bottlenecks = append(d.Bottlenecks, *b)
		d.Tasks, d.Groups, d.Units = append(d.Tasks, b.Tasks...), append(d.Groups, b.Groups...), append(d.Units, b.Units...)
	}
	d.Tasks, d.Groups, d.Units = sortedSet(d.Tasks), sortedSet(d.Groups), sortedSet(d.Units)
	slices.SortFunc(d.Bottlenecks, func(a, b Bottleneck) int {
		return cmp.Or(b.Unassigned-a.Unassigned, slices.Compare(a.Tasks, b.Tasks), slices.Compare(a.Units, b.Units), cmp.Compare(a.Text, b.Text))
	})
}

func (d *Diagnosis) draftBottlenecks() map[int32]*bottleneckDraft {
	const noWishes = -1
	c, p := d.crowded, d.seated.Problem
	pieces, drafts := c.pieces(c.offering), map[int32]*bottleneckDraft{}
	for node, demand := range c.Demands {
		if !c.offering[node] {
			continue
		}
		key := pieces.Find(int32(node))
		if len(p.Tasks[demand.Task].Wishes) == 0 {
			key = noWishes
		}
		if drafts[key] == nil {
			drafts[key] = &bottleneckDraft{Bottleneck: Bottleneck{NoWishes: key == noWishes}}
		}
		draft := drafts[key]
		draft.Tasks, draft.Unassigned = append(draft.Tasks, int(demand.Task)), draft.Unassigned+c.LeftOut[node]
		if draft.needed += int(demand.Count); demand.Pinned {
			draft.pinned++
		}
	}
	for _, pair := range c.Pairs {
		if !c.offering[pair.Demand] {
			continue
		}
		draft, unit := drafts[pieces.Find(pair.Demand)], int(pair.Unit)
		draft.anyPair = true
		if g := p.GroupOf(c.Task(pair), unit); g != model.NoGroup && !c.offering[c.UnitNode(unit)] {
			draft.Groups = append(draft.Groups, g)
		}
	}
	for u := range p.Units {
		if node := c.UnitNode(u); c.offering[node] {
			draft := drafts[pieces.Find(node)]
			draft.Units = append(draft.Units, u)
		}
	}
	return drafts
}

// gatherLoners merges the tasks that compete with nobody but have too few usable
// wishes. A low threshold can make thousands, which would hide the real bottlenecks.
func gatherLoners(drafts []*bottleneckDraft) []*bottleneckDraft {
	all := &bottleneckDraft{loners: true}
	var others []*bottleneckDraft
	for _, b := range drafts {
		if len(b.Tasks) > 1 || len(b.Units)+len(b.Groups)+b.pinned > 0 || b.NoWishes {
			others = append(others, b)
			continue
		}
		all.Tasks, all.Unassigned = append(all.Tasks, b.Tasks...), all.Unassigned+b.Unassigned
	}
	if len(all.Tasks) <= namesShown {
		return drafts
	}
	return append(others, all)
}

func sortedSet(indices []int) []int {
	slices.Sort(indices)
	return slices.Compact(indices)
}
