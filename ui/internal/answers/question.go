package answers

import (
	"context"

	"allot/model"
	"allot/ui/internal/session"
)

// Job is a question of any type, as a [Lane] holds it.
type Job struct {
	id    id
	solve func(context.Context, tools) (any, error)
	bytes func(any) int
}

type id struct {
	kind      string
	situation session.Key
	detail    any // comparable
}

// tools are what the worker lends to a running job.
type tools struct {
	search  Search
	publish func(value any, done float64)
	focus   func() model.Number
	shown   *Verdict // may be nil
}

// Question is a job whose answer has the type T.
type Question[T any] struct{ Job }

// Answer is what is known so far.
type Answer[T any] struct {
	Value T
	Err   error
	Known bool // Value is set, though perhaps only in part
	Final bool // no more will come
}

func ask[T any](key id, bytes func(T) int, solve func(context.Context, tools) (T, error)) Question[T] {
	return Question[T]{Job{
		id:    key,
		solve: func(ctx context.Context, t tools) (any, error) { return solve(ctx, t) },
		bytes: func(value any) int { return bytes(value.(T)) },
	}}
}

func small[T any](T) int { return 0 }

// Now answers on the caller's goroutine, unless the answer is known. It is for questions that take no
// search and cannot fail.
func (q Question[T]) Now(in *Inquiry) T {
	w := in.worker
	if known := q.From(w); known.Known {
		return known.Value
	}
	value, _ := q.solve(context.Background(), tools{})
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.running[q.id] != nil {
		w.stop(q.id)
	}
	w.cacheOf(q.id).put(q.id, entry{value: value, bytes: q.bytes(value), done: 1, final: true}, w.wanted)
	return value.(T)
}

// From looks the answer up. It never waits, and starts no work.
func (q Question[T]) From(w *Worker) Answer[T] {
	w.mu.Lock()
	e := w.cacheOf(q.id).get(q.id)
	w.mu.Unlock()
	value, known := e.value.(T)
	return Answer[T]{Value: value, Err: e.err, Known: known && e.err == nil, Final: e.final}
}
