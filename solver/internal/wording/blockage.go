package wording

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"

	"allot/model"
	"allot/solver/internal/blockage"
)

const worseOff = "worse off than published"

// Bottleneck says who competes for what.
func (b *Book) Bottleneck(neck blockage.Bottleneck, threshold model.Number) string {
	who := b.who(neck.Tasks)
	var text string
	switch neck.Shape {
	case blockage.NoWishes:
		return who.name + " gave no wishes."
	case blockage.Stranded:
		return b.stranded(neck, threshold)
	case blockage.Loners:
		usable := choose(threshold == model.NoLimit, "that are open to them", "within "+b.limit(threshold))
		if neck.Any() {
			usable = "that the rules let fit together" + choose(threshold == model.NoLimit, "", " "+usable)
		}
		text = fmt.Sprintf("%s too few wishes %s: %s short.", who.does("has", "have"), usable, places(neck.Unassigned))
	case blockage.Crowd:
		text = b.crowd(neck)
	case blockage.Misfit:
		text = b.misfit(neck, threshold)
	case blockage.Conflict:
		text = b.conflict(neck)
	case blockage.Unproven:
		text = b.unproven(neck)
	}
	if neck.Guaranteed {
		text += " Any other wish would leave somebody " + worseOff + "."
	}
	return text
}

func (b *Book) crowd(neck blockage.Bottleneck) string {
	who, where := b.who(neck.Tasks), b.where(neck.Units)
	held, placed := b.held(neck.Units), neck.Needed-neck.Unassigned
	if placed == held && len(neck.Units) > 0 {
		holds := fmt.Sprintf("which %s %d", choose(where.several, "hold", "holds"), held)
		if neck.Needed > len(neck.Tasks) || len(neck.Tasks) > max(2, b.persons(neck.Tasks)) {
			return fmt.Sprintf("%s %s in %s, %s: %d too few.", who.does("needs", "need"), places(neck.Needed), where.name, holds, neck.Unassigned)
		}
		accept := who.does("accepts", "accept")
		if neck.Pinned || neck.Guaranteed || len(b.busyUnits(neck.Tasks)) > 0 {
			accept = who.name + " can take"
		}
		return fmt.Sprintf("%s only %s, %s: %d too many.", accept, where.name, holds, neck.Unassigned)
	}
	crossed := blockage.Bottleneck{Units: neck.Units, Groups: neck.Groups, Repeats: neck.Repeats && len(neck.Groups) == 0}
	return canGet(who, neck) + because(b.reasons(crossed)) + "."
}

func (b *Book) nobodyTwice() string { return "nobody takes the same " + b.p.Words.Unit + " twice" }

func (b *Book) groupsAdmit(groups []int) string {
	if group := b.p.Groups[groups[0]]; len(groups) == 1 && isUnnamed(group) {
		return b.party(group.Tasks).name + " are kept apart"
	}
	names := listed(groups, "groups", func(g int) string { return b.p.Groups[g].ID })
	if len(groups) > 1 {
		return "the groups " + names + " admit one each"
	}
	return "the group " + names + " admits only one"
}

// isUnnamed reports whether a group has only the id that it was given by default.
func isUnnamed(g model.Group) bool { return defaultGroupID.MatchString(g.ID) }

var defaultGroupID = regexp.MustCompile(`^group \d+$| apart( \d+)?$`)

// stranded is for a task that has wishes, none of them usable.
func (b *Book) stranded(neck blockage.Bottleneck, threshold model.Number) string {
	p, t := b.p, neck.Tasks[0]
	if neck.Pinned {
		return b.strandedPin(t, threshold)
	}
	var reasons []string
	for _, w := range p.Possible(t) {
		reason := cmp.Or(b.whyUnusable(t, w, threshold), worseThanPublished)
		if p.Pinned(t, w.Unit) {
			reason = "already taken by a pin"
		}
		if !slices.Contains(reasons, reason) {
			reasons = append(reasons, reason)
		}
	}
	return fmt.Sprintf("Every wish of %s is %s.", b.task(t), join(reasons, " or "))
}

const worseThanPublished = "worse than what was published"

// whyUnusable gives nothing for a wish that is usable in itself.
func (b *Book) whyUnusable(task int, w model.Wish, threshold model.Number) string {
	switch {
	case b.p.Closed(w.Unit):
		return "closed"
	case b.p.Busy(task, w.Unit):
		return "at a busy time"
	case b.p.Forbidden(task, w.Unit):
		return "forbidden"
	case w.Dissatisfaction > threshold:
		return "beyond " + b.limit(threshold)
	}
	return ""
}

// strandedPin names a pin that is unusable in itself, or else the worst one, which a guarantee shuts out.
func (b *Book) strandedPin(task int, threshold model.Number) string {
	var culprit model.Wish
	for _, w := range b.p.Possible(task) {
		if !b.p.Pinned(task, w.Unit) {
			continue
		}
		culprit = w
		if b.whyUnusable(task, w, threshold) != "" {
			break
		}
	}
	reason := cmp.Or(b.whyUnusable(task, culprit, threshold), worseThanPublished)
	return fmt.Sprintf("%s is pinned to %s, which is %s.", b.task(task), b.unit(culprit.Unit), reason)
}

// Shortage says which minimums cannot be met.
func (b *Book) Shortage(s blockage.Shortage) string {
	var text string
	if s.Against != nil {
		text = b.ruledShortage(s)
	} else {
		text = b.shortage(s)
	}
	return text + choose(s.Guaranteed, " Anyone else would be "+worseOff+".", "")
}

func (b *Book) shortage(s blockage.Shortage) string {
	filled := s.Needed - s.Unfilled
	var supply string
	switch {
	case len(s.Tasks) == 0:
		supply = "no " + b.p.Words.Person + " can go there"
	case b.persons(s.Tasks) == filled:
		supply = "only " + b.countPeople(s.Tasks) + " can go there"
	default:
		supply = fmt.Sprintf("the %s who can go there can fill only %s", b.countPeople(s.Tasks), places(filled))
	}
	return fmt.Sprintf("%s, but %s: %d too few.", needsAtLeast(b.where(s.Units), s.Needed), supply, s.Unfilled)
}

// Guarantees says what it would gain to let people be worse off than published.
func (b *Book) Guarantees(gain, of blockage.Shortfall) string {
	const rule = "the rule that nobody is " + worseOff
	if gain == of {
		return "The cause is " + rule + ": without it, everything fits."
	}
	var gains []string
	if gain.Unassigned > 0 {
		gains = append(gains, count(gain.Unassigned, "more place")+" could be assigned")
	}
	if gain.Unfilled > 0 {
		gains = append(gains, fmt.Sprintf("the minimum sizes would be %d nearer", gain.Unfilled))
	}
	return "One cause is " + rule + ": without it, " + join(gains, " and ") + "."
}

// change puts a new pair as a question, since only the person can say whether it will do.
func (b *Book) change(c model.Change) string {
	if c.Do != model.Allow {
		return b.p.Describe(c)
	}
	verb := choose(blockage.WasRefused(b.p, c), "reconsider", "take")
	text := fmt.Sprintf("Ask whether %s would %s %s", b.p.TaskLabel(c.Task), verb, b.p.UnitLabel(c.Unit))
	if c.Group != "" {
		text += ", in the group " + c.Group
	}
	return text
}

// Action says what an action does, without the values that may still be edited.
func (b *Book) Action(a blockage.Action, changes []model.Change) string {
	if a.Listed != nil {
		return b.changes(changes)
	}
	p := b.p
	text := b.change(changes[len(changes)-1])
	switch a.Do {
	case model.SetMinimum:
		text = fmt.Sprintf("Lower the minimum of %s from %d", b.unit(a.Unit), p.Units[a.Unit].Minimum)
	case model.Release:
		g := p.GroupOf(a.Task, a.Unit)
		despite := choose(isUnnamed(p.Groups[g]), "although "+b.groupsAdmit([]int{g}), "despite the group "+p.Groups[g].ID)
		text = fmt.Sprintf("Let %s take %s %s", b.task(a.Task), b.unit(a.Unit), despite)
	default:
	}
	if a.Type == blockage.RaiseAndEdit {
		text += ", and add a place there"
	}
	return text
}
