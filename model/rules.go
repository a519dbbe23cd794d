package model

import (
	"slices"
	"sync"
)

// Rule is a kind of rule that the paper's model lacks, in words for a message.
type Rule string

// The rules beyond the paper. Busy times are none, as they only take pairs away.
const (
	RuleTimes        Rule = "times that clash"
	RuleSections     Rule = "sections of a course"
	RuleQuotas       Rule = "quotas"
	RuleOptional     Rule = "units that may be cancelled"
	RuleRunningCosts Rule = "running costs"
	RuleTeams        Rule = "teams"
	RuleWeights      Rule = "weights"
	RuleOverlaps     Rule = "groups that overlap" // each other, or a part of a person's tasks
)

// Rules lists those beyond the paper that can bear on an assignment. Without any,
// the problem is the paper's network.
func (p *Problem) Rules() []Rule { return p.derived.rules() }

// derived is what follows from a problem. It is worked out when it is first asked
// for, since the solver makes many problems that are asked little.
type derived struct {
	rules      func() []Rule
	counts     func() []Count
	exclusions func() []Exclusion
	teamOf     func() map[int]int
	degrees    func() []Number
}

// derive comes last in making a problem.
func (p *Problem) derive() {
	p.derived = derived{
		rules: sync.OnceValue(p.findRules), counts: sync.OnceValue(p.findCounts),
		exclusions: sync.OnceValue(p.findExclusions), teamOf: sync.OnceValue(p.indexTeams),
		degrees: sync.OnceValue(p.findDegrees),
	}
	p.indexPublished()
}

func (p *Problem) findRules() []Rule {
	var rules []Rule
	note := func(rule Rule, inForce bool) {
		if inForce {
			rules = append(rules, rule)
		}
	}
	takesSeveral := p.places > len(p.Tasks) || slices.ContainsFunc(p.siblings, func(tasks []int) bool { return tasks != nil })
	excludes := func(kind ExclusionKind) bool {
		return takesSeveral && slices.ContainsFunc(p.derived.exclusions(), func(x Exclusion) bool { return x.Kind == kind })
	}
	note(RuleTimes, excludes(SameTime))
	note(RuleSections, excludes(SameCourse))
	note(RuleQuotas, len(p.Counts()) > 0)
	note(RuleOptional, slices.ContainsFunc(p.Units, func(u Unit) bool { return u.Optional && u.Minimum > 0 }))
	note(RuleRunningCosts, slices.ContainsFunc(p.Units, func(u Unit) bool { return u.RunningCost > 0 }))
	note(RuleTeams, slices.ContainsFunc(p.Teams, func(team Team) bool { return len(team.Tasks) > 1 }))
	note(RuleWeights, slices.ContainsFunc(p.Tasks, func(t Task) bool { return t.Weight > 1 }))
	note(RuleOverlaps, p.groupsOverlap() || p.groupsSplitAPerson())
	return rules
}
