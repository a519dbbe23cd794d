package tradeoff

import (
	"context"
	"runtime"
	"slices"
	"sync"

	"allot/solver/internal/guard"
)

// job is a piece of work that may add others.
type job struct {
	stage    int                     // lower stages start first
	distance func(focus int64) int64 // from the G2 in focus; nil if it has no place on that axis
	run      func(context.Context) error
}

// pool runs jobs on all cores until none is left or one fails.
type pool struct {
	focus func() int64 // may be nil

	mutex   sync.Mutex
	changed sync.Cond
	waiting [][]job // by stage
	running int
	err     error
}

func (p *pool) add(j job) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	for len(p.waiting) <= j.stage {
		p.waiting = append(p.waiting, nil)
	}
	p.waiting[j.stage] = append(p.waiting[j.stage], j)
	p.changed.Signal()
}

func (p *pool) waitingAt(stage int) int {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if stage >= len(p.waiting) {
		return 0
	}
	return len(p.waiting[stage])
}

func (p *pool) run(ctx context.Context) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	p.changed.L = &p.mutex
	work := func() {
		for j, ok := p.next(); ok; j, ok = p.next() {
			if failed := p.finish(guarded(ctx, j)); failed {
				cancel()
			}
		}
	}
	var helpers sync.WaitGroup
	// One helper even on one core, so that a preview can overtake the walk.
	for range max(1, runtime.GOMAXPROCS(0)-1) {
		helpers.Go(work)
	}
	work()
	helpers.Wait()
	return p.err
}

func guarded(ctx context.Context, j job) (err error) {
	defer guard.Recover(&err)
	if err := ctx.Err(); err != nil {
		return err
	}
	return j.run(ctx)
}

// next waits for a job. There is none once all have ended, or one has failed.
func (p *pool) next() (job, bool) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	for p.err == nil {
		stage := slices.IndexFunc(p.waiting, func(jobs []job) bool { return len(jobs) > 0 })
		if stage >= 0 {
			p.running++
			return p.take(stage), true
		}
		if p.running == 0 {
			break
		}
		p.changed.Wait()
	}
	return job{}, false
}

// take removes the job of a stage that is nearest to the focus.
func (p *pool) take(stage int) job {
	jobs := p.waiting[stage]
	chosen := p.nearest(jobs)
	j := jobs[chosen]
	jobs[chosen] = jobs[0]
	jobs[0] = job{} // lets its stretch be collected
	p.waiting[stage] = jobs[1:]
	return j
}

func (p *pool) nearest(jobs []job) int {
	if p.focus == nil || jobs[0].distance == nil {
		return 0
	}
	focus, best := p.focus(), 0
	for i, j := range jobs {
		if j.distance(focus) < jobs[best].distance(focus) {
			best = i
		}
	}
	return best
}

// finish notes that a job has ended, and reports whether any has failed.
func (p *pool) finish(err error) (failed bool) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.running--
	if p.err == nil {
		p.err = err
	}
	if p.running == 0 || p.err != nil {
		p.changed.Broadcast()
	}
	return p.err != nil
}
