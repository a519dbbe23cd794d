package timetables

import (
	"context"
	"slices"
)

// Conflict takes a problem that is known to be infeasible, and rules, each of
// which is some of its limits. It gives, by rising index, rules that cannot all
// hold together with the limits that are in no rule, and prefers the earlier ones.
// If minimal is set, it is proven that without any one of them the rest can hold.
func Conflict(ctx context.Context, p *Problem, rules [][]int, effort Effort) (needed []int, minimal bool) {
	c := &conflictSearch{ctx: ctx, problem: p, rules: rules, effort: effort, minimal: true}
	all := make([]int, len(rules))
	for i := range all {
		all[i] = i
	}
	needed = c.narrow(nil, true, all)
	slices.Sort(needed)
	return needed, c.minimal
}

type conflictSearch struct {
	ctx     context.Context
	problem *Problem
	rules   [][]int
	effort  Effort
	minimal bool
}

// narrow finds the candidates that are needed beside the kept rules, given that all
// together fail. It halves the list, as in Junker's QuickXplain.
func (c *conflictSearch) narrow(kept []int, keptIsNew bool, candidates []int) []int {
	if len(candidates) == 0 || keptIsNew && c.fails(kept) {
		return nil
	}
	if len(candidates) == 1 || c.ctx.Err() != nil {
		c.minimal = c.minimal && len(candidates) == 1
		return slices.Clone(candidates)
	}
	early, late := candidates[:len(candidates)/2], candidates[len(candidates)/2:]
	fromLate := c.narrow(slices.Concat(kept, early), true, late)
	fromEarly := c.narrow(slices.Concat(kept, fromLate), len(fromLate) > 0, early)
	return append(fromEarly, fromLate...)
}

// fails reports whether it is proven that these rules cannot hold together.
func (c *conflictSearch) fails(kept []int) bool {
	relaxed := *c.problem
	relaxed.Limits = slices.Clone(relaxed.Limits)
	for _, rule := range c.rules {
		for _, i := range rule {
			relaxed.Limits[i] = c.problem.Limits[i].Waived()
		}
	}
	for _, k := range kept {
		for _, i := range c.rules[k] {
			relaxed.Limits[i] = c.problem.Limits[i]
		}
	}
	_, verdict := Feasible(c.ctx, &relaxed, c.effort)
	c.minimal = c.minimal && verdict != Unknown
	return verdict == No
}
