// Package screen is the interactive program.
//
// The root model passes messages to one stage: the start list, a file being opened, a sheet's
// preview, or the desk, where a scenario is worked on. On the desk, each key goes once round a loop:
//
//	key → command → intent → session, board or file → view → panes → frame
//
// A command of the table in commands.go looks at the view and returns an intent (packages steer and
// filing). The desk hands that to the part that owns the state. Package scene then makes a new view of
// what is known, and packages board and pane draw it. What they ask on the way is worked out in the
// background, and its answer starts the next round.
package screen

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/answers"
	"allot/ui/internal/safefile"
	"allot/ui/internal/session"
	"allot/ui/internal/text"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// Options say what to open and how to draw it.
type Options struct {
	Path      string        // a scenario, a sheet or the name of a built-in example; "" for the list
	Threshold *model.Number // nil for the saved decision's, or else none
	ASCII     bool
}

// Run shows the screen until the user quits, a signal arrives or ctx ends. However it ends, unsaved
// changes that she did not give up are kept for the next start.
func Run(ctx context.Context, o Options) error {
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	defer stop()
	defer safefile.Abandon()

	var program *tea.Program
	root := newApp(o, &env{
		window: widget.NewWindow(theme.New(o.ASCII)),
		worker: answers.NewWorker(solver.Solve, func() { program.Send(answeredMsg{}) }),
		drafts: session.NewDrafts(session.DraftFolder()),
		now:    time.Now,
		edit:   openEditor,
		after: func(delay time.Duration, msg tea.Msg) tea.Cmd {
			return tea.Tick(delay, func(time.Time) tea.Msg { return msg })
		},
	})
	program = tea.NewProgram(root, tea.WithAltScreen(), tea.WithMouseCellMotion(), tea.WithoutSignalHandler())
	defer context.AfterFunc(ctx, program.Quit)()

	_, err := program.Run()
	kept, closeErr := root.close()
	if kept != "" {
		fmt.Fprintf(os.Stderr, "Your unsaved changes are kept. Open %s again to get them back.\n", text.Clean(kept))
	}
	return errors.Join(err, closeErr)
}
