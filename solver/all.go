package solver

import (
	"cmp"
	"context"
	"slices"

	"allot/model"
)

// SolveAll finds the non-dominated points of (G1, G2, G3) over all thresholds.
// A point is Supported if it is so at the threshold G1. When ctx ends first, it
// returns a partial set and no error.
func SolveAll(ctx context.Context, p *model.Problem, o Options) (*Frontier, error) {
	degrees := p.Degrees()
	all := &stack{problem: p, degrees: degrees}
	if report := o.Progress; report != nil {
		o.Progress = func(f *Frontier) { report(all.with(f).flatten()) }
	}
	// A frontier stays the same down to the worst G1 in it, so the next threshold lies below that.
	for threshold := model.NoLimit; ; {
		f, err := Solve(ctx, p, threshold, o)
		if err != nil {
			return nil, err
		}
		if all = all.with(f); f.Status != Complete {
			return all.flatten(), nil
		}
		level, _ := slices.BinarySearch(degrees, worstOf(f))
		if level == 0 {
			return all.with(blockedFrontier(0)).flatten(), nil
		}
		threshold = degrees[level-1]
	}
}

func worstOf(f *Frontier) model.Number {
	return slices.MaxFunc(f.Points, func(a, b Point) int { return cmp.Compare(a.G1, b.G1) }).G1
}

// stack is the frontiers so far, by falling threshold. All but the last are complete.
type stack struct {
	problem   *model.Problem
	degrees   []model.Number
	frontiers []*Frontier
}

func (s *stack) with(f *Frontier) *stack {
	return &stack{s.problem, s.degrees, append(slices.Clip(s.frontiers), f)}
}

type stackedPoint struct {
	Point
	from  *Frontier
	index int
}

func (s *stack) flatten() *Frontier {
	first, last := s.frontiers[0], s.frontiers[len(s.frontiers)-1]
	if first.Status == Blocked {
		return first
	}
	points := s.points()
	f := &Frontier{
		Status: Complete, Threshold: model.NoLimit, Gap: first.Gap, Done: 1, problem: s.problem,
		assignment: func(i int) model.Assignment { return points[i].from.Assignment(points[i].index) },
	}
	if last.Status == Partial {
		below, _ := slices.BinarySearch(s.degrees, last.Threshold)
		f.Status, f.Done = Partial, (float64(len(s.degrees)-below)+last.Done)/float64(len(s.degrees)+1)
	}
	for _, p := range points {
		f.Points = append(f.Points, p.Point)
	}
	return f
}

// points takes each point from the lowest threshold that has it. A point whose
// G1 is above the next threshold cannot be reached with less, so it is final.
func (s *stack) points() []stackedPoint {
	var final, open []stackedPoint
	for level, f := range s.frontiers {
		var next *Frontier
		if level+1 < len(s.frontiers) {
			next = s.frontiers[level+1]
		}
		for i, p := range f.Points {
			switch stacked := (stackedPoint{p, f, i}); {
			case next == nil || next.Status == Partial && !next.has(p):
				stacked.Proven = false
				open = append(open, stacked)
			case !next.has(p):
				final = append(final, stacked)
			}
		}
	}
	points := final
	for _, p := range open {
		if !slices.ContainsFunc(open, func(q stackedPoint) bool { return q.from != p.from && dominates(q.Criteria, p.Criteria) }) {
			points = append(points, p)
		}
	}
	slices.SortFunc(points, func(a, b stackedPoint) int { return cmp.Or(cmp.Compare(a.G2, b.G2), cmp.Compare(a.G3, b.G3)) })
	return points
}

// has reports whether the frontier has a point with the same G2 and G3.
func (f *Frontier) has(p Point) bool {
	i, found := slices.BinarySearchFunc(f.Points, p, func(a, b Point) int { return cmp.Compare(a.G2, b.G2) })
	return found && f.Points[i].G3 == p.G3
}

func dominates(a, b model.Criteria) bool { return a.G1 <= b.G1 && a.G2 <= b.G2 && a.G3 <= b.G3 }
