package paper

import (
	"slices"

	"allot/model"
)

// findSupported is section 5.2. The paper reaches the two ends with λ = 0.999 and
// 0.001; here the lesser criterion is outweighed by more than any total.
func (s *search) findSupported() {
	const overwhelming = maxOrder*int64(model.MaxNumber) + 1
	for _, w := range []weights{{overwhelming, 1}, {1, overwhelming}} {
		end := s.cheapestFlow(w, s.whole)
		if end == nil {
			return
		}
		s.offer(end)
	}
	if len(s.found) == 2 {
		s.divide(s.found[0], s.found[1])
	}
	corners := slices.Clone(s.found)
	for i := 1; i < len(corners); i++ {
		s.alternativeOptima(corners[i-1], corners[i], corners[i], s.whole)
	}
}

// divide finds the corners of the convex hull between two of its points.
func (s *search) divide(r, t *solution) {
	w := between(r, t)
	if x := s.cheapestFlow(w, s.whole); x != nil && w.of(x.g2, x.g3).less(w.of(r.g2, r.g3)) {
		s.offer(x)
		s.divide(r, x)
		s.divide(x, t)
	}
}

// alternativeOptima finds the points on the hull's edge from r to t, given one
// of them, x, within the limits.
func (s *search) alternativeOptima(r, t, x *solution, within limits) {
	w := between(r, t)
	optimum := w.of(r.g2, r.g3)
	for sub := range within.others(x, s.c) {
		if !s.withinCLUB(r, t, optimum) {
			return
		}
		if y := s.cheapestFlow(w, sub); y != nil && w.of(y.g2, y.g3) == optimum {
			s.offer(y)
			s.alternativeOptima(r, t, y, sub)
		}
	}
}
