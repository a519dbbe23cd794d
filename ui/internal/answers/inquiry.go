package answers

import (
	"slices"

	"allot/model"
)

// Inquiry gathers the questions that one frame asks. Those of one kind are answered in the order in
// which they were asked, and different kinds side by side.
type Inquiry struct {
	worker *Worker
	lanes  []Lane
	ahead  Lane
}

// Inquire starts an inquiry. It belongs to one goroutine.
func (w *Worker) Inquire() *Inquiry { return &Inquiry{worker: w} }

// Submit has the worker turn to these questions, and drop all others. It gets a copy, since a
// command may still ask through the last frame's view.
func (in *Inquiry) Submit() { in.worker.Want(slices.Clone(in.lanes), in.ahead) }

// Focus says what she looks at. The next frontier starts from that verdict, and is completed first near that G2.
func (in *Inquiry) Focus(shown *Verdict, g2 model.Number) {
	in.worker.shown.Store(shown)
	in.worker.focus.Store(int64(g2))
}

// Ask gives what is known so far, and wants the rest. It never waits.
func (q Question[T]) Ask(in *Inquiry) Answer[T] {
	lane := slices.IndexFunc(in.lanes, func(l Lane) bool { return l[0].id.kind == q.id.kind })
	if lane < 0 {
		in.lanes = append(in.lanes, Lane{q.Job})
	} else {
		in.lanes[lane] = append(in.lanes[lane], q.Job)
	}
	return q.From(in.worker)
}

// Guess is like Ask, for what may be needed later. It is worked on only while nothing else is.
func (q Question[T]) Guess(in *Inquiry) Answer[T] {
	in.ahead = append(in.ahead, q.Job)
	return q.From(in.worker)
}

// Peek gives what is known so far, and wants nothing.
func (q Question[T]) Peek(in *Inquiry) Answer[T] { return q.From(in.worker) }

// Urge is like Ask, for a question that must not wait behind others of its kind.
func (q Question[T]) Urge(in *Inquiry) Answer[T] {
	in.lanes = append(in.lanes, Lane{q.Job})
	return q.From(in.worker)
}
