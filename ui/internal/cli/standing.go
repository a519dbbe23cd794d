package cli

import (
	"cmp"
	"context"
	"errors"
	"time"

	"allot/model"
	"allot/ui/internal/choice"
)

// reviewPatience bounds the review of a saved decision unless --time-limit does.
// The review is a courtesy, and must not hold up a hard scenario's export for long.
const reviewPatience = timeLimit(10 * time.Second)

const unreviewed = "Time ran out before it was known whether another assignment now beats the saved decision."

// review gives a decision's standing, unreviewed if time runs out, and nil for no decision.
func review(ctx context.Context, p *model.Problem, d *model.Decision, limit timeLimit) (*choice.Standing, error) {
	limited, cancel := cmp.Or(limit, reviewPatience).apply(ctx)
	defer cancel()
	standing, err := choice.Recall(p, d).Review(limited, p)
	if errors.Is(err, context.DeadlineExceeded) {
		return standing, nil
	}
	return standing, err
}

// doubts has a sentence for all that should be said of a decision before it is used.
func (s subject) doubts(standing *choice.Standing) []string {
	doubts := s.book.Doubts(standing)
	if standing.Holds() && !standing.Reviewed {
		doubts = append(doubts, unreviewed)
	}
	return doubts
}
