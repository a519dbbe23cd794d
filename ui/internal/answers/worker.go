// Package answers puts questions to the solver in the background, and remembers the answers.
//
// The screen never calls the solver to search. After each key it draws what is known, and the questions
// that it asks on the way ([Inquiry]) replace those that the worker is on. A question is identified by its
// whole, immutable input, so an answer cannot be taken for that of another state.
package answers

import (
	"context"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/guard"
)

// Bounds on the estimated size of the answers kept. Assignments have a cache of their own, or walking
// along one frontier would push out the others.
const (
	cacheBytes      = 256 << 20
	assignmentBytes = 64 << 20
)

// Lane is a list of questions to answer one after another.
type Lane []Job

// Worker runs and caches jobs. It is safe for concurrent use.
type Worker struct {
	search Search
	notify func()
	focus  atomic.Int64
	shown  atomic.Pointer[Verdict] // which the next search starts from
	// aheadLimit keeps a hard question that nobody has asked yet from running for ever.
	aheadLimit time.Duration

	mu      sync.Mutex
	idle    sync.Cond
	busy    int // goroutines, cancelled ones included
	lanes   []Lane
	ahead   Lane
	running map[id]*run

	cache, assignments *cache
}

// run is one attempt at a job. Only the attempt listed in Worker.running may store an answer.
type run struct {
	cancel context.CancelFunc
	ahead  bool
}

// Search finds a frontier, as [solver.Solve] does.
type Search func(context.Context, *model.Problem, model.Number, solver.Options) (*solver.Frontier, error)

// NewWorker returns a worker that calls notify, from another goroutine, whenever it knows more.
func NewWorker(search Search, notify func()) *Worker {
	w := &Worker{search: search, notify: notify, aheadLimit: 30 * time.Second, running: map[id]*run{}}
	w.cache, w.assignments = newCache(cacheBytes), newCache(assignmentBytes)
	w.idle.L = &w.mu
	return w
}

// Want replaces the questions to work on, and cancels work on any other. The lanes run side by side.
// The ahead lane holds what may be asked next, and advances only while the others are done.
func (w *Worker) Want(lanes []Lane, ahead Lane) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.lanes, w.ahead = lanes, ahead
	w.schedule()
}

// Wait returns when no job is running.
func (w *Worker) Wait() {
	w.mu.Lock()
	defer w.mu.Unlock()
	for w.busy > 0 {
		w.idle.Wait()
	}
}

func (w *Worker) cacheOf(key id) *cache {
	switch key.detail.(type) {
	case pointDetail, outcomeDetail:
		return w.assignments
	}
	return w.cache
}

func (w *Worker) schedule() {
	var due []Job
	for _, lane := range w.lanes {
		if i := slices.IndexFunc(lane, func(j Job) bool { return !w.cacheOf(j.id).get(j.id).final }); i >= 0 {
			due = append(due, lane[i])
		}
	}
	for key, r := range w.running {
		is := func(j Job) bool { return j.id == key }
		r.ahead = !slices.ContainsFunc(due, is)
		if r.ahead && !slices.ContainsFunc(w.ahead, is) {
			w.stop(key)
		}
	}
	for _, job := range due {
		if w.running[job.id] == nil {
			w.start(job, false)
		}
	}
	if len(w.running) == 0 {
		w.startAhead()
	}
}

// startAhead fills at most half the cache, so guesses do not push out the states that were visited.
func (w *Worker) startAhead() {
	room := w.cache.budget / 2
	for _, job := range w.ahead {
		known := w.cacheOf(job.id).get(job.id)
		room -= known.bytes
		if room < 0 {
			return
		}
		if !known.final && !known.givenUp {
			w.start(job, true)
			return
		}
	}
}

func (w *Worker) stop(key id) {
	w.running[key].cancel()
	delete(w.running, key)
}

func (w *Worker) start(job Job, ahead bool) {
	ctx, cancel := context.WithCancel(context.Background())
	r := &run{cancel: cancel, ahead: ahead}
	w.running[job.id] = r
	w.busy++
	go func() {
		defer w.leave()
		if ahead {
			defer time.AfterFunc(w.aheadLimit, func() { w.giveUp(job.id, r) }).Stop()
		}
		lent := tools{
			search:  w.search,
			focus:   func() model.Number { return model.Number(w.focus.Load()) },
			publish: func(value any, done float64) { w.store(job, r, entry{value: value, done: done}) },
		}
		if !ahead {
			lent.shown = w.shown.Load()
		}
		value, err := guard.Run(func() (any, error) { return job.solve(ctx, lent) })
		w.store(job, r, entry{value: value, err: err, done: 1, final: true})
	}()
}

func (w *Worker) leave() {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.busy--
	w.idle.Broadcast()
}

func (w *Worker) giveUp(key id, r *run) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.running[key] == r && r.ahead {
		known := w.cacheOf(key).get(key)
		known.givenUp = true
		w.cacheOf(key).put(key, known, w.wanted)
		w.stop(key)
		w.schedule()
	}
}

// store drops a late answer, and one that is coarser than what an earlier attempt left.
func (w *Worker) store(job Job, r *run, e entry) {
	w.mu.Lock()
	fresh := w.running[job.id] == r && (e.final || e.done >= w.cacheOf(job.id).get(job.id).done)
	if fresh {
		if e.err == nil {
			e.bytes = job.bytes(e.value)
		}
		w.cacheOf(job.id).put(job.id, e, w.wanted)
		if e.final {
			w.stop(job.id)
			w.schedule()
		}
	}
	w.mu.Unlock()
	if fresh {
		w.notify()
	}
}

func (w *Worker) wanted(key id) bool {
	has := func(lane Lane) bool { return slices.ContainsFunc(lane, func(j Job) bool { return j.id == key }) }
	return has(w.ahead) || slices.ContainsFunc(w.lanes, has)
}
