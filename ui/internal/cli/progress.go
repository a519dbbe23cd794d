package cli

import (
	"context"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"allot/solver"
	"allot/ui/internal/text"
)

// progressDelay spares a quick answer any flicker; it is also the pace of redrawing.
const progressDelay = 200 * time.Millisecond

// progress keeps one line about a running search up to date on a terminal.
type progress struct {
	latest  atomic.Pointer[solver.Frontier]
	shown   bool
	stopped chan struct{}
	drawing sync.WaitGroup
}

// startProgress draws nothing unless w is a terminal.
func startProgress(w io.Writer) *progress {
	p := &progress{stopped: make(chan struct{}), shown: isTerminal(w)}
	if p.shown {
		p.drawing.Go(func() { p.draw(w, time.Now(), time.Tick(progressDelay)) })
	}
	return p
}

// stop wipes the line.
func (p *progress) stop() {
	close(p.stopped)
	p.drawing.Wait()
}

// draw overwrites with spaces, which even a console without escape codes obeys.
func (p *progress) draw(w io.Writer, start time.Time, ticks <-chan time.Time) {
	widest := 0
	for {
		select {
		case now := <-ticks:
			line := p.describe(now.Sub(start))
			if width := terminalWidth(w); width > 0 {
				line = line[:min(len(line), width-1)]
			}
			widest = max(widest, len(line))
			fmt.Fprintf(w, "\r%-*s", widest, line)
		case <-p.stopped:
			if widest > 0 {
				// Two more for the "^C" that the terminal may have echoed.
				fmt.Fprintf(w, "\r%s\r", strings.Repeat(" ", widest+2))
			}
			return
		}
	}
}

func (p *progress) describe(elapsed time.Duration) string {
	line := fmt.Sprintf("Working for %.0f s", elapsed.Seconds())
	if f := p.latest.Load(); f != nil {
		line += fmt.Sprintf(": %s found, %d%% done", text.Count(len(f.Points), "option"), int(100*f.Done))
	}
	return line + ". Ctrl-C stops."
}

// interruptible ends a context at the first Ctrl-C. The second ends the program.
func interruptible(ctx context.Context) (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt)
	context.AfterFunc(ctx, stop)
	return ctx, stop
}
