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
	Focus    func() int64 // the score near which gaps are closed first
	Goal     *Goal
	// Costs, if given, are the only limits on G3 for which the least score must be
	// exact. They fall, and do not overlap.
	Costs []CostRange
	// Rounds limits the effort on each stretch, in a way that is the same on every
	// run. With a limit, the result may be incomplete.
	Rounds int
}

const progressInterval = 100 * time.Millisecond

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
	gauge   *gauge // for one result at a time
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
	stopReporting := s.report()
	err := s.pool.run(ctx)
	stopReporting()
	if err != nil && !errors.Is(err, ctx.Err()) {
		return nil, err
	}
	return s.result(func() bool { return ctx.Err() != nil }), nil
}

// newSearch schedules the first jobs, and runs none.
func newSearch(n *network.Network, o Options) *search {
	s := &search{network: n, options: o, parts: split(n, o.Score)}
	if len(s.parts) > 1 {
		// A goal or a focus says nothing about the share of one part among several.
		s.options.Goal, s.options.Focus = nil, nil
	}
	if buyer := s.soleBuyer(); buyer != nil && o.Costs != nil {
		buyer.wanted = buyer.costLimits(o.Costs)
	}
	s.pool.focus = s.options.Focus
	for _, p := range s.parts {
		s.scheduleHull(p)
	}
	return s
}

// soleBuyer gives the only part that has prices, whose G3 is then the whole G3; or nil.
func (s *search) soleBuyer() *part {
	var buyer *part
	for _, p := range s.parts {
		if p.dearest() == 0 {
			continue
		}
		if buyer != nil {
			return nil
		}
		buyer = p
	}
	return buyer
}

func (s *search) scheduleHull(p *part) {
	walking, stopPreview := context.WithCancel(context.Background())
	s.pool.add(job{stage: hullStage, run: func(ctx context.Context) error {
		defer stopPreview()
		return s.walkHull(ctx, p)
	}})
	if len(p.pairs) < previewEdges || len(p.classes) == 1 || s.options.Goal != nil || s.options.Costs != nil {
		return
	}
	s.pool.add(job{stage: previewStage, run: func(context.Context) error {
		// A failure or an interruption here is also one of the walk, which reports it.
		_ = p.preview(walking)
		return nil
	}})
}

func (s *search) scheduleRound(gaps *stretch) {
	p := gaps.part
	first, last := p.score(gaps.first().g2), p.score(gaps.last().g2)
	s.pool.add(job{
		stage:    gapStage + gaps.round,
		distance: func(focus int64) int64 { return max(first-focus, focus-last, 0) },
		run: func(ctx context.Context) error {
			gaps.searchRound(ctx)
			p.progress.publish(gaps.published, gaps.findings())
			if gaps.open() && gaps.round != s.options.Rounds {
				s.scheduleRound(gaps)
			}
			return nil
		},
	})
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
		for {
			select {
			case <-ctx.Done():
				return
			case <-time.After(progressInterval):
				if snapshot := s.result(always); !snapshot.Complete {
					s.options.Progress(snapshot)
				}
			}
		}
	})
	return func() {
		cancel()
		reporter.Wait()
	}
}
