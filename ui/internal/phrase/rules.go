package phrase

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"allot/model"
	"allot/ui/internal/choice"
	"allot/ui/internal/text"
)

// membersNamed is how many members of a team or a group its name lists.
const membersNamed = 3

// RuleName names a rule: "No two at one time", "Quota: supervisors", "Team: Ada and Bo".
func (b *Book) RuleName(r choice.Rule) string {
	p := b.problem
	switch r.Kind {
	case choice.Times:
		return "No two " + b.words.Units + " at one time"
	case choice.Sections:
		return "One section of a course"
	case choice.Quota:
		return "Quota: " + p.Quotas[r.Index].ID
	case choice.Optional:
		return "Optional: " + p.Units[r.Index].Label()
	case choice.Team:
		return "Team: " + cmp.Or(p.Teams[r.Index].ID, b.members(p.Teams[r.Index].Tasks))
	case choice.Group:
	}
	group := p.Groups[r.Index]
	if group.Unit == model.EveryUnit {
		return "Kept apart: " + group.ID
	}
	return "Kept apart in " + p.Units[group.Unit].Label() + ": " + group.ID
}

func (b *Book) members(tasks []int) string {
	return text.List(len(tasks), membersNamed, func(i int) string { return b.problem.Tasks[tasks[i]].Label() })
}

// RuleState says how close a rule is to binding: "3 of 40 at the maximum; in the
// way of 2 students", "cancelled", or "in nobody's way".
func (b *Book) RuleState(r choice.Rule) string {
	var parts []string
	switch {
	case r.Kind == choice.Optional:
		parts = append(parts, b.optionalState(r.Gauges[0]))
	case len(r.Gauges) == 1:
		parts = append(parts, b.Gauge(r.Gauges[0]))
	case len(r.Gauges) > 1:
		parts = append(parts, b.gaugesInBrief(r.Gauges))
	}
	if r.HeldBack > 0 {
		parts = append(parts, "in the way of "+b.People(r.HeldBack))
	}
	if len(parts) == 0 {
		return "in the way of " + b.Nobody()
	}
	return strings.Join(parts, "; ")
}

func (b *Book) optionalState(g choice.Gauge) string {
	if g.Level == choice.Idle {
		return "cancelled"
	}
	return "runs with " + b.Gauge(g)
}

var levelNames = map[choice.Level]string{
	choice.BelowMinimum: "below the minimum",
	choice.AtMaximum:    "at the maximum",
	choice.AtMinimum:    "at the minimum",
	choice.Paying:       "paying for extra places",
	choice.AtCapacity:   "with no free place left",
}

// gaugesInBrief counts the gauges at each tight level. They come the tightest first.
func (b *Book) gaugesInBrief(gauges []choice.Gauge) string {
	var parts []string
	for level := choice.BelowMinimum; level >= choice.AtCapacity; level-- {
		n := 0
		for _, g := range gauges {
			if g.Level == level {
				n++
			}
		}
		if n > 0 {
			parts = append(parts, fmt.Sprintf("%d of %d %s", n, len(gauges), levelNames[level]))
		}
	}
	if len(parts) == 0 {
		return fmt.Sprintf("none of %d at a limit", len(gauges))
	}
	return strings.Join(parts, ", ")
}

// Gauge sets a load against the nearest bound: "3 (at the maximum)", "2 (room for
// 1 more)", "4 (1 extra for €50)".
func (b *Book) Gauge(g choice.Gauge) string {
	if g.Level == choice.Idle {
		return "does not run"
	}
	var parts []string
	if g.Load > g.Capacity {
		parts = append(parts, fmt.Sprintf("%d extra %s", g.Load-g.Capacity, b.For(g.Cost)))
	}
	switch g.Level {
	case choice.BelowMinimum:
		parts = append(parts, fmt.Sprintf("%d below the minimum", g.Minimum-g.Load))
	case choice.AtMaximum, choice.AtMinimum, choice.AtCapacity:
		parts = append(parts, levelNames[g.Level])
	case choice.Slack:
		parts = append(parts, slack(g)...)
	case choice.Idle, choice.Paying:
	}
	if len(parts) == 0 {
		return strconv.Itoa(g.Load)
	}
	return fmt.Sprintf("%d (%s)", g.Load, strings.Join(parts, ", "))
}

func slack(g choice.Gauge) []string {
	var parts []string
	if g.Minimum > 0 {
		parts = append(parts, fmt.Sprintf("%d above the minimum", g.Load-g.Minimum))
	}
	if g.Capacity != model.Unbounded {
		parts = append(parts, fmt.Sprintf("room for %d more", g.Capacity-g.Load))
	}
	return parts
}

// Costs says what a cost pays for: "19 extra places", or "19 extra places (€194)
// and running 5 seminars (€2000)".
func (b *Book) Costs(c choice.Costs) string {
	var things, priced []string
	add := func(n int, thing string, cost model.Number) {
		if n > 0 {
			things = append(things, thing)
			priced = append(priced, thing+" ("+b.Money(cost)+")")
		}
	}
	add(c.ExtraPlaces, text.Count(c.ExtraPlaces, "extra place"), c.Extra)
	add(c.RunningUnits, "running "+b.words.CountUnits(c.RunningUnits), c.Running)
	add(c.QuotaPlaces, text.Count(c.QuotaPlaces, "place")+" beyond a quota", c.Quotas)
	switch len(things) {
	case 0:
		return "no extra places"
	case 1:
		return things[0]
	}
	return text.Join(priced, "and")
}

// Cancellations names the optional units that do not run: "Pottery and Chess are
// cancelled". It is empty if there are none.
func (b *Book) Cancellations(o *choice.Outcome) string {
	const unitsNamed = 5
	var names []string
	for u, unit := range b.problem.Units {
		if choice.Cancelled(b.problem, o, u) {
			names = append(names, unit.Label())
		}
	}
	if len(names) == 0 {
		return ""
	}
	return text.List(len(names), unitsNamed, func(i int) string { return names[i] }) + either(len(names), " is", " are") + " cancelled"
}
