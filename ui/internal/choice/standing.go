package choice

import (
	"allot/model"
)

// Standing is how a saved decision stands in the problem as it is now. It is
// immutable. [Recall] finds what needs no search, and [Standing.Review] the rest.
type Standing struct {
	Decision *model.Decision
	Bookmark string   // its name, if it is not the saved decision
	Broken   error    // why the problem no longer permits it, or nil if it holds
	Outcome  *Outcome // by today's wishes and prices; nil if it is broken
	Nearest  Aim      // at the option whose totals are nearest to its own

	Reviewed  bool     // the fields below are known
	Placeable int      // further places that could be assigned now
	Fillable  int      // further places under minimums that could be filled now
	AllFit    bool     // it leaves something open, and nothing would have to be
	Better    *Outcome // no worse in any total and better in one; nil if there is none
	Upward    bool     // Better moves people whom it need not move, but nobody is worse off
}

// Recall checks a decision against a problem. It is nil for no decision.
func Recall(p *model.Problem, d *model.Decision) *Standing {
	if d == nil {
		return nil
	}
	s := &Standing{Decision: d}
	var a model.Assignment
	a, s.Broken = p.Recall(d)
	switch {
	case s.Broken == nil:
		s.Outcome = Measure(p, a, true)
		s.Nearest = AimNear(s.Outcome.Criteria)
	case d.Criteria != nil:
		s.Nearest = AimNear(*d.Criteria)
	default:
		s.Nearest = AimNear(p.Criteria(p.ByIndex(d.Assignment)))
	}
	return s
}

// Holds reports whether there is a decision, and the problem still permits it.
func (s *Standing) Holds() bool { return s != nil && s.Broken == nil }

// CostChanged reports whether the decision holds, at another cost than it was saved with.
func (s *Standing) CostChanged() bool {
	return s.Holds() && s.Decision.Criteria != nil && s.Decision.Criteria.G3 != s.Outcome.G3
}

// TotalChanged is like [Standing.CostChanged], for the total dissatisfaction.
func (s *Standing) TotalChanged() bool {
	return s.Holds() && s.Decision.Criteria != nil && s.Decision.Criteria.G2 != s.Outcome.G2
}

// Sound reports whether the decision holds, and nothing is known against it.
func (s *Standing) Sound() bool {
	return s.Holds() && !s.CostChanged() && !s.TotalChanged() && s.Placeable+s.Fillable == 0 && s.Better == nil
}

// Seed gives the seed of the lottery that drew the decision. If there is no
// decision, or it was saved without its seed, it is the problem's.
func (s *Standing) Seed(p *model.Problem) int64 {
	if s == nil || s.Decision.Seed == nil {
		return p.Seed
	}
	return *s.Decision.Seed
}

// AsDrawn is the problem with the decision's seed, for explanations that name it.
func (s *Standing) AsDrawn(p *model.Problem) *model.Problem { return WithSeed(p, s.Seed(p)) }

// WithSeed is the problem under another lottery, which unlike a change leaves no trace in it.
func WithSeed(p *model.Problem, seed int64) *model.Problem {
	drawn := *p
	drawn.Seed = seed
	return &drawn
}

// Opening is the aim to start from: the decision while it holds, else the fewest
// moves if something is published, else the option nearest to the decision. The
// standing may be nil.
func Opening(p *model.Problem, s *Standing) Aim {
	switch {
	case p.Published != nil && !s.Holds():
		return Aim{Goal: FewestMoves}
	case s != nil:
		return s.Nearest
	}
	return Aim{Goal: Balanced}
}
