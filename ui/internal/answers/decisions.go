package answers

import (
	"context"

	"allot/model"
	"allot/ui/internal/choice"
	"allot/ui/internal/session"
)

// The questions about what she has saved or bookmarked.

func standingBytes(s *choice.Standing) int {
	if s.Outcome == nil {
		return 0
	}
	return s.Outcome.Bytes()
}

// Recall asks whether a decision holds in a version, which takes no search.
func Recall(v *session.Version, d *model.Decision) Question[*choice.Standing] {
	return ask(id{"recall", v.At(model.NoLimit).Key(), d}, standingBytes, func(context.Context, tools) (*choice.Standing, error) {
		return choice.Recall(v.Problem, d), nil
	})
}

// Review asks whether a decision that holds has been overtaken.
func Review(v *session.Version, s *choice.Standing) Question[*choice.Standing] {
	return ask(id{"review", v.At(model.NoLimit).Key(), s.Decision}, standingBytes, func(ctx context.Context, _ tools) (*choice.Standing, error) {
		return s.Review(ctx, v.Problem)
	})
}

// Visited is a bookmark on today's data, with its own changes and threshold.
type Visited struct {
	Situation session.Situation
	Standing  *choice.Standing
}

// Visit asks how a bookmark stands. The answer depends on the data, and not on the version's changes.
func Visit(v *session.Version, b *model.Bookmark) Question[Visited] {
	bytes := func(visited Visited) int { return standingBytes(visited.Standing) + 256*len(v.Tasks) }
	return ask(id{"visit", v.DataKey(), b}, bytes, func(context.Context, tools) (Visited, error) {
		situation, _ := v.Visit(b)
		return Visited{situation, choice.Recall(situation.Problem, &b.Decision)}, nil
	})
}
