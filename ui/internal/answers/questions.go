package answers

import (
	"context"
	"time"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/session"
)

// Verdict is a situation's frontier, or why it has none.
type Verdict struct {
	Frontier  *solver.Frontier  // has points, unless the situation is blocked
	Diagnosis *solver.Diagnosis // only if it is
	Best      *Outcome          // the best partial assignment, likewise
}

// Blocked reports whether no complete assignment exists.
func (v *Verdict) Blocked() bool { return v.Diagnosis != nil }

// Solve asks for the verdict. Partial frontiers are known as they come.
func Solve(s session.Situation) Question[*Verdict] {
	bytes := func(v *Verdict) int { return problemBytes(s.Problem) + 256*len(v.Frontier.Points) }
	return ask(id{kind: "solve", situation: s.Key()}, bytes, func(ctx context.Context, t tools) (*Verdict, error) {
		frontier, err := t.search(ctx, s.Problem, s.Threshold, solver.Options{
			Focus: t.focus,
			Progress: func(f *solver.Frontier) {
				if len(f.Points) > 0 {
					t.publish(&Verdict{Frontier: f}, f.Done)
				}
			},
		})
		if err != nil || frontier.Status != solver.Blocked {
			return &Verdict{Frontier: frontier}, err
		}
		diagnosis, err := solver.Diagnose(ctx, s.Problem, s.Threshold)
		if err != nil {
			return nil, err
		}
		return &Verdict{frontier, diagnosis, Measure(s.Problem, diagnosis.Reference, true)}, nil
	})
}

// problemBytes estimates what the solver holds on to for a problem.
func problemBytes(p *model.Problem) int {
	bytes := 256 * (len(p.Tasks) + len(p.Units))
	for t := range p.Tasks {
		bytes += 48 * len(p.Tasks[t].Wishes)
	}
	return bytes
}

// pointDetail has the status because only a complete frontier is sure to give the same assignment on every run.
type pointDetail struct {
	g2, g3 model.Number
	status solver.Status
}

func pointID(kind string, s session.Situation, f *solver.Frontier, point int) id {
	return id{kind, s.Key(), pointDetail{f.Points[point].G2, f.Points[point].G3, f.Status}}
}

// Rebuild asks for the frontier's own assignment of a point, which takes no search.
func Rebuild(s session.Situation, f *solver.Frontier, point int) Question[*Outcome] {
	return ask(pointID("rebuild", s, f, point), (*Outcome).bytes, func(context.Context, tools) (*Outcome, error) {
		return Measure(s.Problem, f.Assignment(point), false), nil
	})
}

// dwellPerTask is how long Settle holds back. In a large scenario the cursor passes most points
// without stopping, and starting a search on each would take the cores from the screen.
const dwellPerTask = 5 * time.Microsecond

// Settle asks for a point's assignment at the least G1 that reaches it.
func Settle(s session.Situation, f *solver.Frontier, point int) Question[*Outcome] {
	return ask(pointID("settle", s, f, point), (*Outcome).bytes, func(ctx context.Context, _ tools) (*Outcome, error) {
		select {
		case <-ctx.Done():
			return nil, ctx.Err()
		case <-time.After(time.Duration(len(s.Tasks)) * dwellPerTask):
		}
		assignment, err := f.Settle(ctx, point)
		if err != nil {
			return nil, err
		}
		return Measure(s.Problem, assignment, true), nil
	})
}

// LeastThreshold asks for G1*, which is [model.NoLimit] if no threshold is feasible.
func LeastThreshold(v *session.Version) Question[model.Number] {
	key := id{kind: "least", situation: v.At(model.NoLimit).Key()}
	return ask(key, small, func(ctx context.Context, _ tools) (model.Number, error) {
		least, ok, err := solver.LeastThreshold(ctx, v.Problem)
		if !ok {
			least = model.NoLimit
		}
		return least, err
	})
}

// Survey asks for a threshold's outline.
func Survey(s session.Situation) Question[solver.Outline] {
	return ask(id{kind: "survey", situation: s.Key()}, small, func(ctx context.Context, _ tools) (solver.Outline, error) {
		return solver.Survey(ctx, s.Problem, s.Threshold)
	})
}

// FewestPlaces asks for the fewest new places that fit everyone.
func FewestPlaces(s session.Situation) Question[solver.Plan] {
	bytes := func(p solver.Plan) int { return 128 * len(p.Changes) }
	return ask(id{kind: "places", situation: s.Key()}, bytes, func(ctx context.Context, _ tools) (solver.Plan, error) {
		return solver.FewestPlaces(ctx, s.Problem, s.Threshold)
	})
}

// Explain asks why a task did not get its better wishes.
func Explain(s session.Situation, o *Outcome, task int) Question[*solver.Explanation] {
	key := id{"why", s.Key(), [2]int64{o.serial, int64(task)}}
	bytes := func(e *solver.Explanation) int { return 1024 * len(e.Denials) }
	return ask(key, bytes, func(ctx context.Context, _ tools) (*solver.Explanation, error) {
		return solver.Explain(ctx, s.Problem, s.Threshold, o.Assignment, task)
	})
}
