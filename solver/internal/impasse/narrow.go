package impasse

import (
	"slices"

	"allot/model"
	"allot/solver/internal/timetables"
)

// testBudget is about fifty tests on a term of 600 students.
const testBudget = 400_000

// narrowing finds a minimal set of rules by halving the list, as in Junker's QuickXplain.
type narrowing struct {
	// eases asks whether the shortfall is less if only these of the candidates hold.
	eases   func(kept ruleSet) timetables.Verdict
	minimal bool
}

// needed takes candidates that together force a shortfall, and gives those that do so too. It prefers the earlier.
func needed(candidates []rule, eases func(kept ruleSet) timetables.Verdict) (rules []rule, minimal bool) {
	n := narrowing{eases, true}
	rules = n.narrow(nil, true, candidates)
	return rules, n.minimal
}

func (n *narrowing) narrow(kept []rule, keptIsNew bool, candidates []rule) []rule {
	if len(candidates) == 0 || keptIsNew && n.suffice(kept) {
		return nil
	}
	if len(candidates) == 1 {
		return slices.Clone(candidates)
	}
	early, late := candidates[:len(candidates)/2], candidates[len(candidates)/2:]
	fromLate := n.narrow(slices.Concat(kept, early), true, late)
	fromEarly := n.narrow(slices.Concat(kept, fromLate), len(fromLate) > 0, early)
	return append(fromEarly, fromLate...)
}

func (n *narrowing) suffice(kept []rule) bool {
	verdict := n.eases(setOf(kept))
	n.minimal = n.minimal && verdict != timetables.Unknown
	return verdict == timetables.No
}

// canTest reports whether there is time and budget for another test.
func (e *examiner) canTest() bool { return e.budget > 0 && e.ctx.Err() == nil }

func (e *examiner) spendOn(p *timetables.Problem) { e.budget -= len(p.Options) + len(p.Needs) }

// changedProblem states the problem with some changes for a test. It is nil if they are refused, or the budget is spent.
func (e *examiner) changedProblem(changes []model.Change) *timetables.Problem {
	if !e.canTest() {
		return nil
	}
	changed, err := e.problem.With(changes...)
	if err != nil {
		return nil
	}
	problem := timetables.Translate(changed, e.threshold).Problem
	e.spendOn(problem)
	return problem
}
