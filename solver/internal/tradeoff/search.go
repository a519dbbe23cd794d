package tradeoff

import (
	"context"
	"errors"
	"sync"
	"time"

	"allot/solver/internal/network"
)

// Options tune a search. All but the score may be left out.
type Options struct {
	Score    network.Score // what is traded against G3
	Progress func(*Result)
	Sketched bool         // whoever gets the progress has a sketch of the whole range, and needs no early previews
	Focus    func() int64 // the score near which gaps are closed first
	Goal     *Goal
	// Spot, if given, is the only point that is wanted. It is ignored where there are
	// several parts or a hub, since a point's assignment then depends on all the others.
	Spot *Spot
	// Costs, if given, are the only limits on G3 for which the least score must be
	// exact. They fall, and do not overlap.
	Costs []CostRange
	// Rounds limits the effort on each stretch, in a way that is the same on every
	// run. With a limit, the result may be incomplete.
	Rounds int
}

const (
	progressInterval = 100 * time.Millisecond
	pausePerReport   = 4 // times as long as it took, so that a huge frontier does not keep a core busy
)

// The stages of work. Further rounds on the gaps follow the last.
const (
	hullStage = iota
	previewStage
	gapStage
)

type search struct {
	network *network.Network
	options Options
	parts   []*part
	pool    pool
	gauge   *gauge                // for one result at a time
	farEnd  func() (point, error) // for a balanced spot

	bundlingGain int
}

// Search gives the frontier, or what is known of it when ctx ends. It returns
// flow.ErrInfeasible if there is no complete assignment.
func Search(ctx context.Context, n *network.Network, o Options) (*Result, error) {
	for {
		r, err := newSearch(n, o).run(ctx)
		if err != nil || !r.snag.Found() || ctx.Err() != nil {
			return r, err
		}
		n = n.Tighter(r.snag)
	}
}

func (s *search) run(ctx context.Context) (*Result, error) {
	s.schedule(ctx)
	stopReporting := s.report()
	err := s.pool.run(ctx)
	stopReporting()
	for _, p := range s.parts {
		p.depot = depot{} // the result keeps its part
	}
	if err != nil && !errors.Is(err, ctx.Err()) {
		return nil, err
	}
	return s.result(func() bool { return ctx.Err() != nil }), nil
}

func newSearch(n *network.Network, o Options) *search {
	s := &search{network: n, options: o, parts: split(n, o.Score), bundlingGain: bundlingGain}
	if len(s.parts) > 1 {
		// These say nothing about the share of one part among several.
		s.options.Goal, s.options.Focus, s.options.Costs = nil, nil, nil
	}
	if len(s.parts) > 1 || n.HasHub() {
		s.options.Spot = nil
	}
	if s.options.Costs != nil {
		s.parts[0].wanted = s.parts[0].costLimits(o.Costs)
	}
	s.pool.focus = s.options.Focus
	return s
}

// restart gives a search of another part in its place, which shares the gauge.
func (s *search) restart(p *part) *search {
	if s.gauge == nil {
		s.gauge = newGauge(s.network)
	}
	return &search{network: s.network, options: s.options, parts: []*part{p}, gauge: s.gauge, bundlingGain: s.bundlingGain}
}

// schedule adds the first jobs, and runs none.
func (s *search) schedule(ctx context.Context) {
	_, hasDeadline := ctx.Deadline()
	for _, p := range s.parts {
		s.scheduleHull(p, hasDeadline || s.options.Progress != nil && !s.options.Sketched)
	}
	if spot := s.options.Spot; spot != nil && spot.Balanced {
		s.farEnd = sync.OnceValues(func() (point, error) { return s.parts[0].farEnd(ctx) })
		s.pool.add(job{stage: hullStage, run: func(context.Context) error {
			_, err := s.farEnd()
			return err
		}})
	}
}

// unwatchedWalk is how long a walk goes without previews if nobody is known to wait for them.
const unwatchedWalk = 2 * time.Second

func (s *search) scheduleHull(p *part, watched bool) {
	walking, stopPreview := context.WithCancel(context.Background())
	o, start := s.options, time.Now()
	wantsPreview := len(p.pairs) >= previewEdges && len(p.classes) > 1 && o.Goal == nil && o.Costs == nil && o.Spot == nil
	previewIfDue := func() {
		if !wantsPreview || !watched && time.Since(start) < unwatchedWalk {
			return
		}
		wantsPreview = false
		s.pool.add(job{stage: previewStage, run: func(context.Context) error {
			// A failure or an interruption here is also one of the walk, which reports it.
			_ = p.preview(walking)
			return nil
		}})
	}
	s.pool.add(job{stage: hullStage, run: func(ctx context.Context) error {
		defer stopPreview()
		return s.walkHull(ctx, p, previewIfDue)
	}})
	previewIfDue()
}

func (s *search) scheduleRound(gaps *stretch) {
	p := gaps.part
	first, last := p.score(gaps.first().g2), p.score(gaps.last().g2)
	s.pool.add(job{
		stage:    gapStage + gaps.round,
		distance: func(focus int64) int64 { return max(first-focus, focus-last, 0) },
		run: func(ctx context.Context) error {
			s.searchRound(ctx, gaps)
			return nil
		},
	})
}

func (s *search) searchRound(ctx context.Context, gaps *stretch) {
	gaps.searchRound(ctx)
	gaps.part.progress.publish(gaps.published, gaps.findings())
	if gaps.open() && gaps.round != s.options.Rounds {
		s.scheduleRound(gaps)
	}
}

func always() bool { return true }

// report sends snapshots until the returned function is called.
func (s *search) report() (stop func()) {
	if s.options.Progress == nil {
		return func() {}
	}
	ctx, cancel := context.WithCancel(context.Background())
	var reporter sync.WaitGroup
	reporter.Go(func() {
		for pause := progressInterval; ; {
			select {
			case <-ctx.Done():
				return
			case <-time.After(pause):
			}
			start := time.Now()
			if snapshot := s.result(always); !snapshot.Complete {
				s.options.Progress(snapshot)
			}
			pause = max(progressInterval, pausePerReport*time.Since(start))
		}
	})
	return func() {
		cancel()
		reporter.Wait()
	}
}
