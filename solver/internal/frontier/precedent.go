package frontier

import (
	"context"
	"math"
	"slices"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"allot/model"
	"allot/solver/internal/carry"
	"allot/solver/internal/guard"
)

// Precedent is what was found before a problem or its threshold changed. Its points
// are carried over and shown among a search's progress. The search itself never sees
// them, so its result does not depend on what came before.
type Precedent struct {
	Set   *Set
	Whole bool          // its assignments are complete
	Took  time.Duration // to find it
}

// patience is how long a search may take before anything stands in for its points, unless
// the one before took even longer. A quick one would only be slowed down.
const patience = 100 * time.Millisecond

func (p *Precedent) delay() time.Duration {
	if p.Took > patience {
		return 0
	}
	return patience
}

// standIn merges carried points into the progress of a search.
type standIn struct {
	progress func(*Set)

	mutex   sync.Mutex
	latest  *Set
	carried []sourced
}

// Beside carries the precedent over while a search runs. It gives the options for that
// search, and a function to call when it has ended.
func (p *Precedent) Beside(ctx context.Context, q *Question, threshold model.Number, o Options) (_ Options, stop func() error) {
	if p.Set == nil || o.Progress == nil || q.partial() {
		return o, func() error { return nil }
	}
	s := &standIn{progress: o.Progress, latest: &Set{Problem: q.Problem, Threshold: threshold, Gap: model.NoLimit}}
	mender := carry.Mender{From: p.Set.Problem, To: q.Problem, Threshold: threshold}
	ctx, cancel := context.WithCancel(ctx)
	var carrier errgroup.Group
	carrier.Go(func() (err error) {
		defer guard.Recover(&err)
		select {
		case <-ctx.Done():
		case <-time.After(p.delay()):
			p.carry(ctx, mender, o.Focus, s.add)
		}
		return nil
	})
	beside := o
	beside.Progress, beside.Sketched = s.update, len(p.Set.Points) > 1
	return beside, func() error {
		cancel()
		return carrier.Wait()
	}
}

// carry hands over all the points that hold as they are, and then mends a few of the others.
func (p *Precedent) carry(ctx context.Context, m carry.Mender, focus func() model.Number, add func([]sourced)) {
	holds := func(point Point) bool { return m.From == m.To && p.Whole && point.G1 <= m.Threshold }
	held := slices.DeleteFunc(p.Set.sourced(), func(point sourced) bool { return !holds(point.Point) })
	// A lower threshold only takes assignments away, so what is left of a frontier stays proven.
	if m.Threshold > p.Set.Threshold || p.Set.ofAllThresholds {
		for i := range held {
			held[i].Proven, held[i].Supported = false, false
		}
	}
	add(held)
	for _, i := range p.samples(focus) {
		if holds(p.Set.Points[i]) || ctx.Err() != nil {
			continue
		}
		if a := m.Mend(p.Set.Assignment(i), p.rateAt(i)); a != nil {
			add(Of(m.To, a).sourced())
		}
	}
}

// Of gives a set of one assignment, with nothing claimed for it.
func Of(p *model.Problem, a model.Assignment) *Set {
	return &Set{Problem: p, Points: []Point{Measure(p, a)}, Assignment: func(int) model.Assignment { return a }}
}

// samples lists the point in focus, the two ends, and a few between.
func (p *Precedent) samples(focus func() model.Number) []int {
	points := p.Set.Points
	last, nearest := len(points)-1, 0
	if last < 0 {
		return nil
	}
	if focus != nil {
		g2 := focus()
		distance := func(i int) model.Number { return max(points[i].G2-g2, g2-points[i].G2) }
		for i := range points {
			if distance(i) < distance(nearest) {
				nearest = i
			}
		}
	}
	var samples []int
	for _, i := range []int{nearest, 0, last, last / 2, last / 4, 3 * last / 4} {
		if !slices.Contains(samples, i) {
			samples = append(samples, i)
		}
	}
	return samples
}

// rateAt is the dissatisfaction that is traded for a unit of cost around a point.
func (p *Precedent) rateAt(i int) float64 {
	const around = 20
	points := p.Set.Points
	left, right := points[max(0, i-around)], points[min(len(points)-1, i+around)]
	return math.Abs(float64(right.G2-left.G2)) / float64(max(1, left.G3-right.G3))
}

func (s *standIn) add(points []sourced) {
	if len(points) == 0 {
		return
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.carried = append(s.carried, points...)
	s.report()
}

func (s *standIn) update(found *Set) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.latest = found
	s.report()
}

func (s *standIn) report() {
	s.progress(s.latest.with(best(s.latest.Problem.MoveRule(), append(s.latest.sourced(), s.carried...))))
}
