package answers

import (
	"context"
	"slices"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/choice"
	"allot/ui/internal/session"
)

// Verdict is a situation's frontier, or why it has none.
type Verdict struct {
	Frontier  *solver.Frontier  // has points, unless the situation is blocked and that is not accepted
	Diagnosis *solver.Diagnosis // only if it is
	Best      *choice.Outcome   // the best partial assignment, likewise
}

// Blocked reports whether no complete assignment exists.
func (v *Verdict) Blocked() bool { return v.Diagnosis != nil }

func (v *Verdict) precedent() *solver.Precedent {
	switch {
	case v == nil:
		return nil
	case len(v.Frontier.Points) == 0 && v.Blocked():
		return v.Diagnosis.Precedent()
	}
	return v.Frontier.Precedent()
}

// Solve asks for the verdict. Partial frontiers are known as they come.
func Solve(s session.Situation) Question[*Verdict] {
	return ask(id{kind: "solve", situation: s.Key()}, verdictBytes(s), func(ctx context.Context, t tools) (*Verdict, error) {
		verdict, err := t.addFrontier(ctx, s, Verdict{})
		if err != nil || verdict.Frontier.Status != solver.Blocked {
			return verdict, err
		}
		diagnosis, err := solver.Diagnose(ctx, s.Problem, s.Threshold)
		if err != nil {
			return nil, err
		}
		return &Verdict{verdict.Frontier, diagnosis, choice.Measure(s.Problem, diagnosis.Reference, true)}, nil
	})
}

// Accept asks for a blocked verdict anew, with the frontier of the best partial assignments.
func Accept(s session.Situation, blocked *Verdict) Question[*Verdict] {
	return ask(id{kind: "accept", situation: s.Key()}, verdictBytes(s), func(ctx context.Context, t tools) (*Verdict, error) {
		return t.addFrontier(ctx, s, *blocked)
	})
}

// addFrontier searches for the frontier that goes with a verdict, and publishes it as it grows.
func (t tools) addFrontier(ctx context.Context, s session.Situation, v Verdict) (*Verdict, error) {
	with := func(f *solver.Frontier) *Verdict { return &Verdict{f, v.Diagnosis, v.Best} }
	frontier, err := t.search(ctx, s.Problem, s.Threshold, solver.Options{
		Focus: t.focus, From: t.shown.precedent(), Partial: v.Blocked(),
		Progress: func(f *solver.Frontier) {
			if len(f.Points) > 0 {
				t.publish(with(f), f.Done)
			}
		},
	})
	return with(frontier), err
}

func verdictBytes(s session.Situation) func(*Verdict) int {
	return func(v *Verdict) int { return problemBytes(s.Problem) + 256*len(v.Frontier.Points) }
}

// problemBytes estimates what the solver holds on to for a problem.
func problemBytes(p *model.Problem) int {
	bytes := 256 * (len(p.Tasks) + len(p.Units))
	for t := range p.Tasks {
		bytes += 48 * len(p.Tasks[t].Wishes)
	}
	return bytes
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

// Planned asks for the situation after the fewest new places were added.
func Planned(s session.Situation, plan solver.Plan) Question[session.Situation] {
	bytes := func(session.Situation) int { return 256 * len(s.Tasks) }
	return ask(id{kind: "planned", situation: s.Key()}, bytes, func(context.Context, tools) (session.Situation, error) {
		next, _ := s.Having(slices.Concat(s.Changes, plan.Changes))
		return next.At(s.Threshold), nil
	})
}
