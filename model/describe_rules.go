package model

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

func describeSetMeets(p *Problem, c Change) string {
	if !c.Meets.Given() {
		return "Give " + p.UnitLabel(c.Unit) + " no time"
	}
	return fmt.Sprintf("Let %s meet %s", p.UnitLabel(c.Unit), strings.Join(c.Meets.Get(), "; "))
}

func describeSetBusy(p *Problem, c Change) string {
	if !c.Busy.Given() {
		return "Mark " + p.TaskLabel(c.Task) + " as never busy"
	}
	return fmt.Sprintf("Mark %s as busy %s", p.TaskLabel(c.Task), strings.Join(c.Busy.Get(), "; "))
}

func describeSetCourse(p *Problem, c Change) string {
	if c.Course == "" {
		return "Let " + p.UnitLabel(c.Unit) + " be no section"
	}
	return fmt.Sprintf("Make %s a section of %s", p.UnitLabel(c.Unit), c.Course)
}

func describeSetOptional(p *Problem, c Change) string {
	if c.Optional {
		return "Let " + p.UnitLabel(c.Unit) + " be cancelled if it stays below its minimum"
	}
	return "Require " + p.UnitLabel(c.Unit) + " to reach its minimum"
}

func describeSetRunningCost(p *Problem, c Change) string {
	return "Set the running cost of " + p.UnitLabel(c.Unit)
}

func describeSetWeight(p *Problem, c Change) string {
	return fmt.Sprintf("Set the weight of %s to %d", p.TaskLabel(c.Task), c.Weight)
}

func describeSetInfo(p *Problem, c Change) string {
	whose, info := p.UnitLabel(c.Unit), c.Info.Get()
	if c.Task != "" {
		whose = p.TaskLabel(c.Task)
	}
	if len(info) == 0 {
		return "Clear the details of " + whose
	}
	entry := func(field string) string { return field + " " + info[field] }
	return fmt.Sprintf("Set the details of %s to %s", whose, inBrief(slices.Sorted(maps.Keys(info)), entry))
}

func describeWaive(p *Problem, c Change) string {
	task, unit := p.TaskLabel(c.Task), p.UnitLabel(c.Unit)
	if c.With == "" {
		return fmt.Sprintf("Let %s take %s, although busy then", task, unit)
	}
	return fmt.Sprintf("Let %s take both %s and %s", task, unit, p.UnitLabel(c.With))
}

func describeSplit(p *Problem, c Change) string {
	return "Place " + p.TaskLabel(c.Task) + " without the team"
}

func describeFormTeam(p *Problem, c Change) string {
	return "Keep " + inBrief(c.Tasks.Get(), p.TaskLabel) + " together"
}

func describeSetQuota(p *Problem, c Change) string {
	var terms []string
	if c.Minimum > 0 {
		terms = append(terms, fmt.Sprintf("at least %d", c.Minimum))
	}
	if c.Maximum.Given() {
		terms = append(terms, fmt.Sprintf("at most %d", c.Maximum.Get()))
	} else if most := c.Capacity + len(c.Extra.Get()); most > 0 {
		terms = append(terms, fmt.Sprintf("at most %d", most))
	}
	if len(terms) == 0 {
		terms = []string{"any number"}
	}
	text := fmt.Sprintf(`Set the quota "%s" to %s`, c.Quota, strings.Join(terms, " and "))
	if c.Per.Given() {
		text += " per " + inBrief(c.Per.Get(), p.wordFor)
	}
	return text
}

// wordFor gives a way to count apart in the scenario's words.
func (p *Problem) wordFor(per string) string {
	switch per {
	case perUnit:
		return p.Words.Unit
	case perPerson:
		return p.Words.Person
	}
	_, field, _ := strings.Cut(per, ".")
	return field
}

func describeDropQuota(_ *Problem, c Change) string { return `Drop the quota "` + c.Quota + `"` }

func describeRaiseQuota(p *Problem, c Change) string {
	return "Allow one more under the quota " + p.countNamedBy(c)
}

func describeSetQuotaMinimum(p *Problem, c Change) string {
	return fmt.Sprintf("Set the minimum of the quota %s to %d", p.countNamedBy(c), c.Value)
}

func (p *Problem) countNamedBy(c Change) string {
	if q, exists := p.QuotaIndex(c.Quota); exists {
		return `"` + c.Quota + `"` + strings.TrimPrefix(p.countLabel(&p.Quotas[q], c.At.Get()), c.Quota)
	}
	return `"` + c.Quota + `"`
}
