package solver

import (
	"fmt"
	"slices"

	"allot/model"
)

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
	case b.loners:
		return fmt.Sprintf("%s have too few wishes %s: %s short.", who,
			choose(threshold == model.NoLimit, "that are open to them", "within the limit of "+threshold.String()), places(b.Unassigned))
	case !b.anyPair:
		return b.strandedSentence(p, threshold)
	case elsewhere == 0 && b.needed == len(b.Tasks) && len(b.Units) > 0:
		return fmt.Sprintf("%s %s only %s, which %s %d: %d too many.", who, b.accept(several), unitNames(p, b.Units),
			choose(len(b.Units) > 1, "hold", "holds"), held, b.Unassigned)
	}
	var reasons []string
	if len(b.Units) > 0 {
		reasons = append(reasons, fmt.Sprintf("%s %s only %d", unitNames(p, b.Units), choose(len(b.Units) > 1, "hold", "holds"), held))
	}
	if elsewhere > 0 {
		reasons = append(reasons, b.exclusionClause(p))
	}
	return fmt.Sprintf("%s can get %d of the %s needed, because %s.", who, b.needed-b.Unassigned, places(b.needed), joinWords(reasons, ", and "))
}

func (b *bottleneckDraft) accept(several bool) string {
	if b.pinned > 0 {
		return "can take"
	}
	return choose(several, "accept", "accepts")
}

func (b *bottleneckDraft) exclusionClause(p *model.Problem) string {
	if len(b.Groups) == 0 {
		return fmt.Sprintf("nobody takes the same %s twice", p.Words.Unit)
	}
	names := listed(b.Groups, "groups", func(g int) string { return p.Groups[g].ID })
	return choose(len(b.Groups) > 1, "the groups "+names+" admit one each", "the group "+names+" admits only one")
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
