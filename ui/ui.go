// Package ui is the allot program: its commands and its interactive screen.
package ui

import (
	"context"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"allot/ui/internal/cli"
	"allot/ui/internal/noquery"
)

// Main runs a command line, given without the program's name, on the process's
// standard streams. It returns the exit status: 0 done, 1 bad input or failure,
// 2 bad usage, 3 blocked.
func Main(args []string) int {
	raiseHeapFloor()
	noquery.Restore()
	// A closed pipe then ends a command with its own status instead of killing it.
	signal.Ignore(syscall.SIGPIPE)
	// A double click in Windows Explorer opens the screen instead of a notice.
	cobra.MousetrapHelpText = ""
	return cli.Run(context.Background(), args, os.Stdin, os.Stdout, os.Stderr)
}
