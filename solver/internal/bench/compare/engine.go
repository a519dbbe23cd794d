package main

import (
	"context"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"slices"
	"sync"
	"time"

	"allot/model"
	"allot/solver"
	"allot/solver/internal/paper"
)

// point is G2 and G3. The families have whole numbers only.
type point [2]int64

func pointOf(c model.Criteria) point { return point{int64(c.G2 / model.One), int64(c.G3 / model.One)} }

type engineRun struct {
	frontier, supported []point
	time                time.Duration // the median
	coarseHull          time.Duration
	stopped             bool // by its time limit
	gap                 model.Number
	peakBytes           uint64
}

// coarse is how many points, both ends among them, make a coarse hull.
const coarse = 8

// runEngine watches one run for its progress and memory, and times the others,
// which do the work of `allot solve`.
func runEngine(ctx context.Context, p *model.Problem, repeats int, limit time.Duration) (engineRun, error) {
	limited, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	run, err := watchEngine(limited, p)
	if err != nil || run.stopped {
		return run, err
	}
	times := make([]time.Duration, repeats)
	for i := range times {
		runtime.GC()
		start := time.Now()
		if _, err := solver.Solve(ctx, p, model.NoLimit, solver.Options{}); err != nil {
			return run, err
		}
		if _, _, err := solver.LeastThreshold(ctx, p); err != nil {
			return run, err
		}
		times[i] = time.Since(start)
	}
	slices.Sort(times)
	run.time = (times[(repeats-1)/2] + times[repeats/2]) / 2
	return run, nil
}

func watchEngine(ctx context.Context, p *model.Problem) (engineRun, error) {
	var run engineRun
	var lock sync.Mutex
	firstSeen := map[[2]point]time.Duration{} // by the two ends shown
	stopWatching := watchMemory()
	start := time.Now()
	f, err := solver.Solve(ctx, p, model.NoLimit, solver.Options{Progress: func(f *solver.Frontier) {
		lock.Lock()
		defer lock.Unlock()
		if len(f.Points) >= coarse && firstSeen[ends(f)] == 0 {
			firstSeen[ends(f)] = time.Since(start)
		}
	}})
	run.time, run.peakBytes = time.Since(start), stopWatching()
	if err != nil {
		return run, err
	}
	run.coarseHull, run.stopped, run.gap = run.time, f.Status == solver.Partial, f.Gap
	if len(f.Points) == 0 {
		return run, nil
	}
	lock.Lock()
	defer lock.Unlock()
	if seen, ok := firstSeen[ends(f)]; ok {
		run.coarseHull = seen
	}
	for _, at := range f.Points {
		if run.frontier = append(run.frontier, pointOf(at.Criteria)); at.Supported {
			run.supported = append(run.supported, pointOf(at.Criteria))
		}
	}
	return run, nil
}

func ends(f *solver.Frontier) [2]point {
	return [2]point{pointOf(f.Points[0].Criteria), pointOf(f.Points[len(f.Points)-1].Criteria)}
}

// watchMemory samples what the Go runtime holds of the system's memory, the
// scenario and uncollected garbage included. The function it gives stops it and
// returns the peak.
func watchMemory() (stop func() uint64) {
	debug.FreeOSMemory()
	samples := []metrics.Sample{{Name: "/memory/classes/total:bytes"}, {Name: "/memory/classes/heap/released:bytes"}}
	done, result := make(chan struct{}), make(chan uint64)
	go func() {
		var peak uint64
		for ticks, last := time.Tick(5*time.Millisecond), false; !last; {
			select {
			case <-ticks:
			case <-done:
				last = true
			}
			metrics.Read(samples)
			peak = max(peak, samples[0].Value.Uint64()-samples[1].Value.Uint64())
		}
		result <- peak
	}()
	return func() uint64 {
		close(done)
		return <-result
	}
}

type paperRun struct {
	frontier                         []point
	time                             time.Duration
	tooLarge, hullComplete, complete bool
}

func runPaper(ctx context.Context, p *model.Problem, limit time.Duration) *paperRun {
	ctx, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	start := time.Now()
	result, err := paper.Solve(ctx, p, model.NoLimit)
	run := &paperRun{time: time.Since(start), tooLarge: err != nil, hullComplete: result.HullComplete, complete: result.Complete}
	for _, a := range result.Assignments {
		run.frontier = append(run.frontier, pointOf(p.Criteria(a)))
	}
	return run
}
