package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"allot/ui/internal/text"
)

// warnOfSize says what --assignments is about to write, if that is much. On a terminal it asks.
func (a *solveAnswer) warnOfSize(cmd *cobra.Command) error {
	const much = 100e6
	if !a.flags.assignments {
		return nil
	}
	size := float64(len(a.Points)) * a.bytesPerOption()
	if size < much {
		return nil
	}
	notify(cmd, "--assignments writes about %s here: %s of %s each. For one of them, use:\n  %s --max-g2 TOTAL -o result.csv",
		megabytes(size), text.Count(len(a.Points), "option"), text.Count(a.problem.Places(), "place"), a.commandLine("export"))
	if canAsk(cmd) && !confirm(cmd, "Write them all?") {
		return &exitError{exitFailed, "Nothing was written."}
	}
	return nil
}

func (a *solveAnswer) bytesPerOption() float64 {
	p := a.problem
	var tasks, units int
	for _, task := range p.Tasks {
		name := task.Label()
		if a.flags.asJSON {
			name = task.ID
		}
		tasks += task.Count * len(name)
	}
	if !a.flags.asJSON {
		return float64(tasks + p.Places()*len(", "))
	}
	for _, unit := range p.Units {
		units += len(unit.ID)
	}
	return float64(tasks) + float64(p.Places())*(float64(units)/float64(len(p.Units))+float64(len(`["",""],`)))
}

func megabytes(bytes float64) string {
	if bytes < 1e9 {
		return fmt.Sprintf("%.0f MB", bytes/1e6)
	}
	return fmt.Sprintf("%.1f GB", bytes/1e9)
}
