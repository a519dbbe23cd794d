package solver

import (
	"cmp"
	"fmt"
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
}

func (d *Diagnosis) findBottlenecks(threshold model.Number) {
	for _, draft := range d.draftBottlenecks() {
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

func sortedSet(indices []int) []int {
	slices.Sort(indices)
	return slices.Compact(indices)
}

func (b *bottleneckDraft) sentence(p *model.Problem, threshold model.Number) string {
	who, several := taskNames(p, b.Tasks), len(b.Tasks) > 1
	held := 0
	for _, u := range b.Units {
		held += p.Units[u].Maximum()
	}
	elsewhere := b.needed - b.Unassigned - held
	switch {
	case b.NoWishes:
		return who + " gave no wishes."
	case !b.anyPair:
		return b.strandedSentence(p, threshold)
	case elsewhere == 0 && b.needed == len(b.Tasks) && len(b.Units) > 0:
		return fmt.Sprintf("%s %s only %s, which %s %d: %d too many.", who, b.accept(several), unitNames(p, b.Units),
			choose(len(b.Units) > 1, "hold", "holds"), held, b.Unassigned)
	}
	var sources []string
	if len(b.Units) > 0 {
		sources = append(sources, fmt.Sprintf("%d in %s, which %s full", held, unitNames(p, b.Units), choose(len(b.Units) > 1, "are", "is")))
	}
	if elsewhere > 0 {
		sources = append(sources, fmt.Sprintf("%d %s, %s", elsewhere, choose(len(b.Units) > 0, "elsewhere", "in all"), b.exclusionClause(p)))
	}
	return fmt.Sprintf("%s %s %s but can get only %s: %d short.", who, choose(several, "need", "needs"), places(b.needed),
		joinWords(sources, ", and "), b.Unassigned)
}

func (b *bottleneckDraft) accept(several bool) string {
	if b.pinned > 0 {
		return "can take"
	}
	return choose(several, "accept", "accepts")
}

func (b *bottleneckDraft) exclusionClause(p *model.Problem) string {
	if len(b.Groups) == 0 {
		return fmt.Sprintf("as nobody takes the same %s twice", p.Words.Unit)
	}
	names := listed(b.Groups, "groups", func(g int) string { return p.Groups[g].ID })
	return choose(len(b.Groups) > 1, "as the groups "+names+" admit one each", "as the group "+names+" admits only one")
}

// strandedSentence is for a task that has wishes, none of them usable.
func (b *bottleneckDraft) strandedSentence(p *model.Problem, threshold model.Number) string {
	t := b.Tasks[0]
	name := p.Tasks[t].Label()
	if b.pinned > 0 {
		for _, u := range p.Pins(t) {
			if w, _ := p.Wish(t, u); p.Closed(u) || w.Dissatisfaction > threshold {
				return fmt.Sprintf("%s is pinned to %s, which is %s.", name, p.Units[u].Label(),
					choose(p.Closed(u), "closed", "a wish above the limit of "+threshold.String()))
			}
		}
	}
	var reasons []string
	for _, w := range p.Tasks[t].Wishes {
		reason := "above the limit of " + threshold.String()
		switch {
		case p.Pinned(t, w.Unit):
			reason = "already taken by a pin"
		case p.Closed(w.Unit):
			reason = "closed"
		case p.Forbidden(t, w.Unit):
			reason = "forbidden"
		}
		if !slices.Contains(reasons, reason) {
			reasons = append(reasons, reason)
		}
	}
	return fmt.Sprintf("Every wish of %s is %s.", name, joinWords(reasons, " or "))
}
