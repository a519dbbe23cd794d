package frontier

import (
	"cmp"
	"context"
	"slices"

	"allot/model"
)

// Method finds the frontier at one threshold.
type Method func(ctx context.Context, q *Question, threshold model.Number, o Options) (*Set, error)

// AllThresholds finds the points that are non-dominated in G1, merit and G3.
//
// A frontier stays the same down to the worst G1 in it. So it solves from the
// top, each time at the next threshold below that.
func AllThresholds(ctx context.Context, q *Question, search Method, o Options) (*Set, error) {
	degrees := q.Problem.Degrees()
	var all stack
	if report := o.Progress; report != nil {
		o.Progress = func(s *Set) { report(all.with(s).flatten(degrees)) }
	}
	for threshold := model.NoLimit; ; {
		s, err := search(ctx, q, threshold, o)
		if err != nil {
			return nil, err
		}
		all = all.with(s)
		if !s.Complete || s.Blocked() {
			return all.flatten(degrees), nil
		}
		level, _ := slices.BinarySearch(degrees, worstOf(s))
		if level == 0 {
			return all.with(blocked(q.Problem, 0)).flatten(degrees), nil
		}
		threshold = degrees[level-1]
	}
}

func worstOf(s *Set) model.Number {
	return slices.MaxFunc(s.Points, func(a, b Point) int { return cmp.Compare(a.G1, b.G1) }).G1
}

// stack is the frontiers so far, by falling threshold. All but the last are complete.
type stack []*Set

func (s stack) with(next *Set) stack { return append(slices.Clip(s), next) }

func (s stack) flatten(degrees []model.Number) *Set {
	first, last := s[0], s[len(s)-1]
	if first.Blocked() {
		return first
	}
	flat := first.with(s.points())
	flat.Complete, flat.Done, flat.ofAllThresholds = last.Complete, 1, true
	if !last.Complete {
		below, _ := slices.BinarySearch(degrees, last.Threshold)
		flat.Done = (float64(len(degrees)-below) + last.Done) / float64(len(degrees)+1)
	}
	return flat
}

// points takes each point from the lowest threshold that has it. A point that the
// next threshold is known to lack cannot be reached with less, so it is final.
func (s stack) points() []sourced {
	var final, open []sourced
	for level, set := range s {
		last := level+1 == len(s)
		for i, p := range set.Points {
			point := sourced{p, set, i}
			switch {
			case !last && s[level+1].find(p) >= 0:
			case !last && s[level+1].Complete:
				final = append(final, point)
			default:
				point.Proven = false
				open = append(open, point)
			}
		}
	}
	rule := s[0].Problem.MoveRule()
	points := slices.Concat(final, undominated(rule, open))
	slices.SortFunc(points, func(a, b sourced) int {
		return cmp.Or(ByMerit(rule, a.Point, b.Point), cmp.Compare(a.G3, b.G3))
	})
	return points
}

// undominated drops the points that one of another threshold is as good as.
func undominated(rule model.MoveRule, points []sourced) []sourced {
	var kept []sourced
	for _, p := range points {
		asGood := func(q sourced) bool {
			return q.from != p.from && q.G1 <= p.G1 && q.G3 <= p.G3 && ByMerit(rule, q.Point, p.Point) <= 0
		}
		if !slices.ContainsFunc(points, asGood) {
			kept = append(kept, p)
		}
	}
	return kept
}
