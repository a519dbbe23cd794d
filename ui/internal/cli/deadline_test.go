package cli

import (
	"context"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/spf13/cobra"

	"allot/model"
	"allot/solver"
)

// The clock of these tests is not the real one.

func TestASearchThatIgnoresTheClockIsLeftBehind(t *testing.T) {
	file, err := readScenario("paper-compromise")
	if err != nil {
		t.Fatal(err)
	}
	for _, reported := range []*solver.Frontier{nil, {Status: solver.Partial, Points: make([]solver.Point, 3)}} {
		synctest.Test(t, func(t *testing.T) {
			deaf := search{subject: newSubject("f", file.Problem, model.NoLimit), solve: func(_ context.Context, o solver.Options) (*solver.Frontier, error) {
				if reported != nil {
					o.Progress(reported)
				}
				time.Sleep(time.Minute)
				return &solver.Frontier{Status: solver.Complete}, nil
			}}
			due := timeLimit(time.Second).fromNow()
			f, err := deaf.until(t.Context(), due, startProgress(io.Discard))
			same(t, "the answer", []any{err, f.Status, time.Since(due.start)}, []any{nil, solver.Partial, time.Second + grace})
			same(t, "it is the latest report", f == reported, reported != nil)
			time.Sleep(time.Minute)
		})
	}
}

func TestALeastThresholdThatWasNotFoundIsNotCalledNone(t *testing.T) {
	a := stoppedFrontier(t)
	if err := a.findLeast(t.Context(), deadline{time.Now().Add(-time.Hour), time.Second}); err != nil {
		t.Fatal(err)
	}
	var asJSON, asText strings.Builder
	same(t, "errors", []error{a.writeJSON(&asJSON), a.print(newPage(&asText))}, []error{nil, nil})
	says(t, asJSON.String(), `"min_threshold": null`, `"min_threshold_known": false`)
	says(t, asText.String(), "The time ran out before the lowest threshold (G1*) was found.")
}

func TestAHugeListOfAssignmentsIsAnnounced(t *testing.T) {
	a := stoppedFrontier(t)
	a.flags.assignments, a.flags.asJSON = true, true
	warning := func() string {
		var stderr strings.Builder
		cmd := &cobra.Command{}
		cmd.SetIn(strings.NewReader(""))
		cmd.SetErr(&stderr)
		same(t, "error", a.warnOfSize(cmd), nil)
		return stderr.String()
	}
	same(t, "a short list", warning(), "")

	var with, without strings.Builder
	same(t, "error", a.writeJSON(&with), nil)
	a.flags.assignments = false
	same(t, "error", a.writeJSON(&without), nil)
	a.flags.assignments = true
	written, estimate := float64(with.Len()-without.Len()), a.bytesPerOption()*float64(len(a.Points))
	same(t, fmt.Sprint(estimate, " is near ", written), 0.7*written < estimate && estimate < 1.1*written, true)

	a.Points = make([]solver.Point, int(3e8/a.bytesPerOption()))
	says(t, warning(), "--assignments writes about 300 MB", "allot export")
}
