package choice

import (
	"context"
	"errors"
	"time"

	"allot/model"
	"allot/solver"
)

// Review searches, within the decision's own threshold, for what could be done
// better now. If ctx ends first, it returns s itself with ctx's error.
func (s *Standing) Review(ctx context.Context, p *model.Problem) (*Standing, error) {
	if !s.Holds() {
		return s, nil
	}
	reviewed := *s
	review := reviewed.reviewComplete
	if p.Verify(s.Outcome.Assignment, s.Decision.Threshold) != nil {
		review = reviewed.reviewPartial
	}
	if err := review(ctx, p); err != nil {
		return s, err
	}
	reviewed.Reviewed = true
	return &reviewed, nil
}

// Patience is how long a review should hold up an export. It is a courtesy, and
// may take far longer in a hard scenario.
const Patience = 10 * time.Second

// ReviewWithin is [Standing.Review] with a time limit. If that strikes, the standing stays unreviewed.
func (s *Standing) ReviewWithin(ctx context.Context, p *model.Problem, limit time.Duration) (*Standing, error) {
	limited, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	reviewed, err := s.Review(limited, p)
	if errors.Is(err, context.DeadlineExceeded) {
		return s, ctx.Err()
	}
	return reviewed, err
}

func (s *Standing) reviewComplete(ctx context.Context, p *model.Problem) error {
	better, err := solver.Improve(ctx, p, s.Decision.Threshold, s.Outcome.Assignment)
	if err == nil && better == nil && p.MoveRule() == model.FewestMoves {
		// Nothing beats a published decision in moves, yet seats may have come free.
		waitingList := p.WithPublished(&model.Published{Assignment: s.Decision.Assignment}).WithMoveRule(model.UpwardMoves)
		better, err = solver.Improve(ctx, waitingList, s.Decision.Threshold, s.Outcome.Assignment)
		s.Upward = better != nil
	}
	if better != nil {
		s.Better = Measure(p, better, false)
	}
	return err
}

func (s *Standing) reviewPartial(ctx context.Context, p *model.Problem) error {
	outline, err := solver.Survey(ctx, p, s.Decision.Threshold)
	if err != nil {
		return err
	}
	s.AllFit = !outline.Blocked()
	s.Placeable = max(0, s.Outcome.Unplaced-outline.Unassigned)
	s.Fillable = max(0, unfilled(p, s.Outcome)-outline.Unfilled)
	if s.Placeable+s.Fillable > 0 {
		return nil
	}
	// Only the options count as better: any assignment could do so by leaving out the wrong people.
	f, err := solver.Solve(ctx, p, s.Decision.Threshold, solver.Options{Partial: true})
	if err != nil {
		return err
	}
	for i, point := range f.Points {
		if beats(&Outcome{Criteria: point.Criteria, Moves: point.Moves, Unplaced: f.Unassigned}, s.Outcome) {
			s.Better = Rebuild(p, f, i)
			return nil
		}
	}
	return ctx.Err()
}

// unfilled counts the places under minimums, of units and of quotas, that an outcome leaves empty.
func unfilled(p *model.Problem, o *Outcome) int {
	places := 0
	for u, load := range o.Loads {
		if !Cancelled(p, o, u) {
			places += max(0, p.Units[u].Minimum-load)
		}
	}
	for _, g := range Gauges(p, o) {
		if g.Level == BelowMinimum {
			places += g.Minimum - g.Load
		}
	}
	return places
}

func beats(a, b *Outcome) bool {
	noWorse := a.Unplaced <= b.Unplaced && a.G2 <= b.G2 && a.G3 <= b.G3 && a.Moves <= b.Moves
	return noWorse && (a.G2 < b.G2 || a.G3 < b.G3 || a.Moves < b.Moves)
}
