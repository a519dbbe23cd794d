package scene

import (
	"allot/solver"
	"allot/ui/internal/answers"
)

// Plan asks for the fewest new places that fit everyone in the blocked situation that is shown.
func (v *View) Plan() answers.Answer[solver.Plan] {
	return answers.FewestPlaces(v.Shown.Situation).Ask(v.Answers)
}

// AfterPlan gives the frontier that adding those places leads to, and the point that she would land
// on. The frontier is nil until it is known for sure, and if the situation would still be blocked.
func (v *View) AfterPlan() (frontier *solver.Frontier, landing int) {
	plan := v.Plan()
	if !plan.Known || len(plan.Value.Changes) == 0 || plan.Value.Unassigned > 0 {
		return nil, None
	}
	planned := answers.Planned(v.Shown.Situation, plan.Value).Ask(v.Answers)
	if !planned.Known {
		return nil, None
	}
	verdict := answers.Solve(planned.Value).Ask(v.Answers)
	if !verdict.Final || !verdict.Known || verdict.Value.Blocked() {
		return nil, None
	}
	return verdict.Value.Frontier, v.Target.Aim.Pick(verdict.Value.Frontier)
}
