package model

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
)

func describeRaise(p *Problem, c Change) string { return "Add a place to " + p.UnitLabel(c.Unit) }

func describeClose(p *Problem, c Change) string { return "Close " + p.UnitLabel(c.Unit) }

func describeSetMinimum(p *Problem, c Change) string {
	return fmt.Sprintf("Set the minimum of %s to %d", p.UnitLabel(c.Unit), c.Value)
}

func describeSetCapacity(p *Problem, c Change) string {
	return fmt.Sprintf("Set the capacity of %s to %d", p.UnitLabel(c.Unit), c.Value)
}

func describeSetExtra(p *Problem, c Change) string {
	unit := p.UnitLabel(c.Unit)
	switch {
	case c.Maximum.Given():
		return fmt.Sprintf("Let %s hold up to %d", unit, c.Maximum.Get())
	case c.Extra.Given():
		return fmt.Sprintf("Give %s %s", unit, count(len(c.Extra.Get()), "extra place", "extra places"))
	}
	return "Give " + unit + " no extra places"
}

func describeAddUnit(p *Problem, c Change) string {
	return fmt.Sprintf("Add the %s %s, with %s", p.Words.Unit, cmp.Or(c.Name, c.Unit), count(c.Capacity, "place", "places"))
}

func describeAllow(p *Problem, c Change) string {
	text := fmt.Sprintf("Let %s take %s", p.TaskLabel(c.Task), p.UnitLabel(c.Unit))
	if c.Group != "" {
		text += ", in the group " + c.Group
	}
	return text
}

func describeRelease(p *Problem, c Change) string {
	return fmt.Sprintf("Let %s share %s with the rest of the group", p.TaskLabel(c.Task), p.UnitLabel(c.Unit))
}

func describePin(p *Problem, c Change) string {
	return fmt.Sprintf("Pin %s to %s", p.TaskLabel(c.Task), p.UnitLabel(c.Unit))
}

func describeForbid(p *Problem, c Change) string {
	return fmt.Sprintf("Keep %s out of %s", p.TaskLabel(c.Task), p.UnitLabel(c.Unit))
}

func describeWithdraw(p *Problem, c Change) string {
	if c.Missing {
		return "Withdraw " + p.TaskLabel(c.Task) + ", missing from the sheet"
	}
	return "Withdraw " + p.TaskLabel(c.Task)
}

func describeAddTask(p *Problem, c Change) string {
	return "Add " + cmp.Or(c.Name, c.Task) + p.wishesInBrief(c)
}

func describeSetWishes(p *Problem, c Change) string {
	return "Change the wishes of " + p.TaskLabel(c.Task) + p.wishesInBrief(c)
}

// wishesInBrief gives the first few units that a change asks for, after a colon.
func (p *Problem) wishesInBrief(c Change) string {
	scores := c.Wishes.Get()
	maps.DeleteFunc(scores, func(_ string, score Number) bool { return score == NoLimit })
	ids := slices.Sorted(maps.Keys(scores))
	slices.SortStableFunc(ids, func(a, b string) int { return cmp.Compare(scores[a], scores[b]) })
	ids = append(ids, slices.Concat(c.Ranking.Get()...)...)
	if len(ids) == 0 {
		return ""
	}
	return ": " + inBrief(ids, p.UnitLabel)
}

func describeKeepApart(p *Problem, c Change) string {
	text := "Keep " + inBrief(c.Tasks.Get(), p.TaskLabel) + " apart"
	if c.Unit != "" {
		text += " in " + p.UnitLabel(c.Unit)
	}
	return text
}

// describeRename uses the name in the file, since p may already have the new one.
func describeRename(p *Problem, c Change) string {
	old := p.original.UnitLabel(c.Unit)
	if c.Task != "" {
		old = p.original.TaskLabel(c.Task)
	}
	return fmt.Sprintf("Rename %s to %s", old, cmp.Or(c.Name, c.Task, c.Unit))
}

func describeSetScale(p *Problem, c Change) string {
	var degrees []string
	for _, degree := range c.Ranks.Get() {
		degrees = append(degrees, degree.String())
	}
	text := "Set the scale to " + strings.Join(degrees, ", ")
	if c.Otherwise.Given() {
		text += fmt.Sprintf(", and %s for any other %s", c.Otherwise.Get(), p.Words.Unit)
	}
	return text
}

func describeSetSeed(_ *Problem, c Change) string {
	return fmt.Sprintf("Draw the lottery with seed %d", c.Seed)
}

func describeSetTitle(_ *Problem, c Change) string {
	if c.Title == "" {
		return "Remove the title"
	}
	return "Set the title to " + c.Title
}

// inBrief gives "a, b and c", or "a, b, c and 4 more".
func inBrief(ids []string, label func(id string) string) string {
	const most = 4
	var parts []string
	for _, id := range ids[:min(len(ids), most)] {
		parts = append(parts, label(id))
	}
	if len(ids) > most {
		parts[most-1] = fmt.Sprintf("%d more", len(ids)-most+1)
	}
	if last := len(parts) - 1; last > 0 {
		return strings.Join(parts[:last], ", ") + " and " + parts[last]
	}
	return strings.Join(parts, "")
}
