package cli

import (
	"context"
	"time"

	"allot/ui/internal/guard"
)

// grace is how long a search may take to notice that its time is up, and to give what it has.
const grace = 250 * time.Millisecond

// deadline is when a command's --time-limit strikes. The zero value is never.
type deadline struct {
	start time.Time
	limit time.Duration
}

// fromNow is called before the file is read, so that the limit is one on the whole command.
func (f timeLimit) fromNow() deadline { return deadline{time.Now(), time.Duration(f)} }

// share gives the deadline of a first step, which leaves the rest of the time to the others.
func (d deadline) share(share float64) deadline {
	if d.limit > 0 {
		d.limit = max(1, time.Duration(share*float64(d.limit)))
	}
	return d
}

// extended is for a step that has no partial answer, and is mostly quick.
func (d deadline) extended() deadline {
	if d.limit > 0 {
		d.limit += grace
	}
	return d
}

func (d deadline) apply(ctx context.Context) (context.Context, context.CancelFunc) {
	if d.limit == 0 {
		return context.WithCancel(ctx)
	}
	return context.WithDeadline(ctx, d.start.Add(d.limit))
}

// punctually gives what some work gives, or ctx's error if the work has not ended soon
// after ctx did. At the largest sizes, some steps of a search take seconds without
// looking at the clock. Such work is left behind, and ends with the program.
func punctually[T any](ctx context.Context, patience time.Duration, work func() (T, error)) (value T, err error) {
	type result struct {
		value T
		err   error
	}
	done := make(chan result, 1)
	go func() {
		value, err := guard.Run(work)
		done <- result{value, err}
	}()
	select {
	case r := <-done:
		return r.value, r.err
	case <-ctx.Done():
	}
	select {
	case r := <-done:
		return r.value, r.err
	case <-time.After(patience):
		return value, ctx.Err()
	}
}
