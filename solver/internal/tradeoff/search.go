// Package tradeoff finds the exact frontier of total dissatisfaction (G2)
// against cost (G3). docs/method.md explains the method and why it is exact.
//
// The network is split into independent parts. Each part's convex hull is walked
// by swaps, and the gaps under its edges are closed by branch and bound inside
// narrow corridors. The parts' frontiers are then added up.
package tradeoff

import (
	"context"
	"errors"
	"sync"
	"time"

	"allot/model"
	"allot/solver/internal/network"
)

// Options tune a search. The zero value asks for the whole frontier, silently.
type Options struct {
	Progress func(*Result)
	Focus    func() model.Number
	Goal     *Goal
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
	parts   []*part
	goal    *Goal
	pool    pool
	gauge   *gauge // for one result at a time
}

// Search gives the frontier, or what is known of it when ctx ends. It returns
// flow.ErrInfeasible if there is no complete assignment.
func Search(ctx context.Context, n *network.Network, o Options) (*Result, error) {
	s := &search{network: n, parts: split(n)}
	// A goal or a focus says nothing about the share of one part among several.
	if len(s.parts) == 1 {
		s.goal = o.Goal
		if o.Focus != nil {
			s.pool.focus = func() int64 { return int64(o.Focus()) }
		}
	}
	for _, p := range s.parts {
		s.scheduleHull(p)
	}
	stopReporting := s.report(o.Progress)
	err := s.pool.run(ctx)
	stopReporting()
	if err != nil && !errors.Is(err, ctx.Err()) {
		return nil, err
	}
	return s.result(func() bool { return ctx.Err() != nil }), nil
}

func (s *search) scheduleHull(p *part) {
	walked, markWalked := context.WithCancel(context.Background())
	s.pool.add(job{stage: hullStage, run: func(ctx context.Context) error {
		defer markWalked()
		return s.walkHull(ctx, p)
	}})
	if len(p.pairs) < previewEdges || len(p.classes) == 1 || s.goal != nil {
		return
	}
	s.pool.add(job{stage: previewStage, run: func(context.Context) error {
		// A failure or an interruption here is also one of the walk, which reports it.
		_ = p.preview(walked)
		return nil
	}})
}

func (s *search) scheduleGaps(gaps *stretch) {
	p := gaps.part
	first, last := p.unscaledG2(gaps.hull[0].g2), p.unscaledG2(gaps.hull[len(gaps.hull)-1].g2)
	s.pool.add(job{
		stage:    gapStage + gaps.round,
		distance: func(focus int64) int64 { return max(first-focus, focus-last, 0) },
		run: func(ctx context.Context) error {
			gaps.work(ctx)
			p.publish(gaps.published, gaps.report())
			if gaps.open() {
				s.scheduleGaps(gaps)
			}
			return nil
		},
	})
}

func always() bool { return true }

// report sends snapshots until the returned function is called.
func (s *search) report(progress func(*Result)) (stop func()) {
	if progress == nil {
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
					progress(snapshot)
				}
			}
		}
	})
	return func() {
		cancel()
		reporter.Wait()
	}
}
