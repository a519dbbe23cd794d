package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"runtime/debug"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"allot/ui/internal/text"
)

const (
	exitDone    = 0
	exitFailed  = 1
	exitUsage   = 2
	exitBlocked = 3
)

// exitError ends a command with a status of its own, and perhaps a message.
type exitError struct {
	status  int
	message string
}

func (e *exitError) Error() string { return e.message }

// misuse is a mistake in the command line that only the running command can see.
func misuse(format string, args ...any) error {
	return &exitError{exitUsage, fmt.Sprintf(format, args...)}
}

// Run runs a command line, given without the program's name, and returns the
// exit status.
func Run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) (status int) {
	defer func() {
		// The runtime would exit with 2, which stands for bad usage.
		if cause := recover(); cause != nil {
			fmt.Fprintf(stderr, "allot failed through a fault of its own: %v\n\n%s", cause, debug.Stack())
			status = exitFailed
		}
	}()
	root := newRootCommand()
	root.SetArgs(append([]string{}, args...)) // cobra takes nil for "use os.Args"
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)
	addCompletionCommand(root)
	started := false
	onStart(root, func() { started = true })
	cmd, err := root.ExecuteContextC(ctx)
	if err != nil && !started && !isClosedPipe(err) {
		err = misuse("%v\nSee: %s --help", err, cmd.CommandPath())
	}
	return conclude(err, stderr)
}

// onStart tells a command's own errors from cobra's, which are all about usage
// and have no type. Cobra's hooks will not do: it checks some flags after them.
func onStart(cmd *cobra.Command, started func()) {
	if run := cmd.RunE; run != nil {
		cmd.RunE = func(cmd *cobra.Command, args []string) error {
			started()
			return run(cmd, args)
		}
	}
	for _, child := range cmd.Commands() {
		onStart(child, started)
	}
}

func conclude(err error, stderr io.Writer) int {
	if err == nil || isClosedPipe(err) {
		return exitDone
	}
	printLines(stderr, err.Error())
	if own, ok := errors.AsType[*exitError](err); ok {
		return own.status
	}
	return exitFailed
}

// blockedAfter ends a command that has printed a blockage, unless printing failed.
func blockedAfter(printing error) error {
	if printing != nil && !isClosedPipe(printing) {
		return printing
	}
	return &exitError{status: exitBlocked}
}

func isClosedPipe(err error) bool {
	const windowsBrokenPipe, windowsNoData = syscall.Errno(109), syscall.Errno(232)
	return errors.Is(err, syscall.EPIPE) ||
		runtime.GOOS == "windows" && (errors.Is(err, windowsBrokenPipe) || errors.Is(err, windowsNoData))
}

// printLines prints a message that may quote a user's text.
func printLines(w io.Writer, message string) {
	for line := range strings.Lines(message) {
		fmt.Fprintln(w, text.Clean(strings.TrimSuffix(line, "\n")))
	}
}

// notify tells the user something that is not part of the result.
func notify(cmd *cobra.Command, format string, args ...any) {
	printLines(cmd.ErrOrStderr(), fmt.Sprintf(format, args...))
}
