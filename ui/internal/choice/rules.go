package choice

import (
	"cmp"
	"slices"

	"allot/model"
)

// Rule is how one of a problem's rules fares in an outcome.
type Rule struct {
	Kind   RuleKind
	Index  int     // in the problem's quotas, units, teams or groups; None for times and sections
	Gauges []Gauge // of a quota's counts, the tightest first; of an optional unit, one
	// HeldBack counts the people who missed a wish that this rule does not let them
	// take as things stand. The unit may be full as well.
	HeldBack int
}

// RuleKind is a kind of rule.
type RuleKind int

// The kinds of rule, in the order in which they are listed.
const (
	Times    RuleKind = iota // all clashes, and all busy times
	Sections                 // of all courses
	Quota
	Optional
	Team
	Group
)

// Binding reports whether the rule holds anyone back, or is at one of its bounds.
func (r Rule) Binding() bool {
	return r.HeldBack > 0 || len(r.Gauges) > 0 && r.Gauges[0].Level >= AtCapacity
}

// Rules lists every rule of a problem. It takes no search, but reads every wish.
func Rules(p *model.Problem, o *Outcome) []Rule {
	gauges := Gauges(p, o)
	rules := listRules(p, o, gauges)
	heldBack := newBarriers(p, o, gauges).count()
	for i, r := range rules {
		rules[i].HeldBack = heldBack[ruleID{r.Kind, r.Index}]
	}
	return rules
}

func listRules(p *model.Problem, o *Outcome, gauges []Gauge) []Rule {
	var rules []Rule
	if HasTimes(p) {
		rules = append(rules, Rule{Kind: Times, Index: None})
	}
	if slices.ContainsFunc(p.Units, func(u model.Unit) bool { return u.Course != "" }) {
		rules = append(rules, Rule{Kind: Sections, Index: None})
	}
	byQuota := make([][]Gauge, len(p.Quotas))
	for i, count := range p.Counts() {
		byQuota[count.Quota] = append(byQuota[count.Quota], gauges[i])
	}
	for q, own := range byQuota {
		slices.SortStableFunc(own, tightestFirst)
		rules = append(rules, Rule{Kind: Quota, Index: q, Gauges: own})
	}
	for u, unit := range p.Units {
		if unit.Optional && !p.Closed(u) {
			rules = append(rules, Rule{Kind: Optional, Index: u, Gauges: []Gauge{optionalGauge(p, o, u)}})
		}
	}
	for i, team := range p.Teams {
		if len(team.Tasks) > 1 {
			rules = append(rules, Rule{Kind: Team, Index: i})
		}
	}
	for g := range p.Groups {
		rules = append(rules, Rule{Kind: Group, Index: g})
	}
	return rules
}

func tightestFirst(a, b Gauge) int {
	return cmp.Or(cmp.Compare(b.Level, a.Level), cmp.Compare(a.Maximum-a.Load, b.Maximum-b.Load))
}
