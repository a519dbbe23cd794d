package answers

import (
	"context"
	"time"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/choice"
	"allot/ui/internal/session"
)

// The questions about one option.

// pointDetail has the status because only a complete frontier is sure to give the same assignment on every run.
type pointDetail struct {
	g2, g3 model.Number
	status solver.Status
}

func pointID(kind string, s session.Situation, f *solver.Frontier, point int) id {
	return id{kind, s.Key(), pointDetail{f.Points[point].G2, f.Points[point].G3, f.Status}}
}

// outcomeDetail names an outcome, and the task or unit that is asked about.
type outcomeDetail struct {
	serial  int64
	subject int
}

func outcomeID(kind string, s session.Situation, o *choice.Outcome, subject int) id {
	return id{kind, s.Key(), outcomeDetail{o.Serial, subject}}
}

// dwellPerTask is how long a search holds back. In a large scenario the cursor passes most points
// without stopping, and starting a search on each would take the cores from the screen. What will
// soon be replaced waits longer, so as not to delay its replacement.
const (
	dwellPerTask        = 5 * time.Microsecond
	passingDwellPerTask = 100 * time.Microsecond
)

func afterDwell[T any](s session.Situation, lasting bool, search func(context.Context) (T, error)) func(context.Context, tools) (T, error) {
	dwell := passingDwellPerTask
	if lasting {
		dwell = dwellPerTask
	}
	return func(ctx context.Context, _ tools) (none T, _ error) {
		select {
		case <-ctx.Done():
			return none, ctx.Err()
		case <-time.After(time.Duration(len(s.Tasks)) * dwell):
			return search(ctx)
		}
	}
}

// Rebuild asks for the frontier's own assignment of a point, which takes no search.
func Rebuild(s session.Situation, f *solver.Frontier, point int) Question[*choice.Outcome] {
	return ask(pointID("rebuild", s, f, point), (*choice.Outcome).Bytes, func(context.Context, tools) (*choice.Outcome, error) {
		return choice.Rebuild(s.Problem, f, point), nil
	})
}

// Settle asks for a point's assignment at the least G1 that reaches it.
func Settle(s session.Situation, f *solver.Frontier, point int) Question[*choice.Outcome] {
	return ask(pointID("settle", s, f, point), (*choice.Outcome).Bytes, afterDwell(s, f.Status != solver.Partial, func(ctx context.Context) (*choice.Outcome, error) {
		return choice.Settle(ctx, s.Problem, f, point)
	}))
}

// Explain asks why a task did not get its better wishes. If the outcome was saved, its standing
// tells which lottery drew it.
func Explain(s session.Situation, o *choice.Outcome, task int, saved *choice.Standing) Question[*solver.Explanation] {
	bytes := func(e *solver.Explanation) int { return 1024 * len(e.Denials) }
	return ask(outcomeID("why", s, o, task), bytes, afterDwell(s, o.Settled, func(ctx context.Context) (*solver.Explanation, error) {
		return solver.Explain(ctx, saved.AsDrawn(s.Problem), s.Threshold, o.Assignment, task)
	}))
}

// Prospects asks what one more place would bring in each unit.
func Prospects(s session.Situation, o *choice.Outcome) Question[[]solver.Prospect] {
	bytes := func(p []solver.Prospect) int { return 256 * len(p) }
	return ask(outcomeID("prospects", s, o, 0), bytes, afterDwell(s, o.Settled, func(ctx context.Context) ([]solver.Prospect, error) {
		return solver.Prospects(ctx, s.Problem, s.Threshold, o.Assignment)
	}))
}

// TurnedAway asks which tasks would rather have a unit than something that they got.
func TurnedAway(s session.Situation, o *choice.Outcome, unit int) Question[[]int] {
	bytes := func(tasks []int) int { return 8 * len(tasks) }
	return ask(outcomeID("turned away", s, o, unit), bytes, afterDwell(s, o.Settled, func(context.Context) ([]int, error) {
		return choice.TurnedAwayFrom(s.Problem, o.Assignment, unit), nil
	}))
}

// SincePublished asks who differs from the published result, which there must be. It takes no search.
func SincePublished(s session.Situation, o *choice.Outcome) Question[*choice.Comparison] {
	bytes := func(c *choice.Comparison) int { return 256 * len(c.Moves) }
	return ask(outcomeID("since published", s, o, 0), bytes, func(context.Context, tools) (*choice.Comparison, error) {
		return choice.SincePublished(s.Problem, o.Assignment), nil
	})
}

// Rules asks how each rule fares in an outcome. It takes no search, but reads every wish.
func Rules(s session.Situation, o *choice.Outcome) Question[[]choice.Rule] {
	bytes := func(rules []choice.Rule) int { return 128 * (len(rules) + len(o.CountLoads)) }
	return ask(outcomeID("rules", s, o, 0), bytes, func(context.Context, tools) ([]choice.Rule, error) {
		return choice.Rules(s.Problem, o), nil
	})
}
