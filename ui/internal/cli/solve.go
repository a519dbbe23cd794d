package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/sync/errgroup"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/jsonout"
)

type solveOptions struct {
	terms
	partial       bool
	allThresholds bool
	limit         timeLimit
	method        solver.Method
	assignments   bool
	asJSON        bool
}

// solveAnswer is what solve found out.
type solveAnswer struct {
	subject
	*solver.Frontier
	flags      solveOptions
	least      model.Number // G1*, or model.NoLimit if no threshold is feasible
	leastKnown bool         // the time did not run out before it was found
	elapsed    time.Duration
}

func newSolveCommand() *cobra.Command {
	o := solveOptions{method: solver.Fast}
	cmd := &cobra.Command{
		Use:   "solve FILE",
		Short: "List every best trade-off between dissatisfaction and cost",
		Long: `List every best trade-off between the total dissatisfaction (G2) and the cost of
extra places (G3). Once something is published, each option says how many must
move, and has as few moves as its cost allows; see --moves.

After --time-limit or Ctrl-C it lists the best options so far, says which are
proven, and bounds how much better a missing one can be.`,
		Example: `  allot solve paper-compromise --threshold 7
  allot solve paper-compromise --all-thresholds
  allot solve exams --time-limit 30s --json`,
		Args:              arguments("FILE"),
		ValidArgsFunction: completeScenario(),
		RunE:              func(cmd *cobra.Command, args []string) error { return o.run(cmd, args[0]) },
	}
	o.addFlags(cmd)
	cmd.Flags().BoolVar(&o.partial, "partial", false, "accept a blockage: the options that place as many as possible")
	cmd.Flags().BoolVar(&o.allThresholds, "all-thresholds", false, "trade the worst dissatisfaction (G1) off too")
	cmd.PreRunE = atMostOneOf("the second covers every threshold", "threshold", "all-thresholds")
	addTimeLimitFlag(cmd, &o.limit)
	addWordFlag(cmd, &o.method, "method", "the algorithm", solver.Fast, solver.Paper)
	cmd.Flags().BoolVar(&o.assignments, "assignments", false, "give each option's assignment")
	addJSONFlag(cmd, &o.asJSON)
	return cmd
}

func (o solveOptions) run(cmd *cobra.Command, name string) error {
	due := o.limit.fromNow()
	file, err := loadScenario(cmd, name)
	if err != nil {
		return err
	}
	answer := solveAnswer{subject: o.subject(cmd, name, file.Problem), flags: o}
	if err = answer.search(cmd, due); err != nil {
		return err
	}
	if err = answer.warnOfSize(cmd); err != nil {
		return err
	}
	if o.asJSON {
		err = answer.writeJSON(cmd.OutOrStdout())
	} else {
		err = answer.print(newPage(cmd.OutOrStdout()))
	}
	if answer.Status == solver.Blocked {
		return blockedAfter(err)
	}
	return err
}

func (a *solveAnswer) search(cmd *cobra.Command, due deadline) error {
	start := time.Now()
	progress := startProgress(cmd.ErrOrStderr())
	defer progress.stop()
	group, ctx := errgroup.WithContext(cmd.Context())
	group.Go(func() error { return a.findLeast(ctx, due) })
	question := a.searchFor(solver.Options{Method: a.flags.method, Partial: a.flags.partial})
	if a.flags.allThresholds {
		question.solve = func(ctx context.Context, o solver.Options) (*solver.Frontier, error) {
			return solver.SolveAll(ctx, a.problem, o)
		}
	}
	interrupted, stop := interruptible(ctx)
	defer stop()
	group.Go(func() (err error) {
		a.Frontier, err = question.until(interrupted, due, progress)
		return err
	})
	err := group.Wait()
	a.elapsed = time.Since(start)
	return err
}

// findLeast goes on after a Ctrl-C, since G1* is mostly quick and has no partial answer.
func (a *solveAnswer) findLeast(ctx context.Context, due deadline) error {
	ctx, cancel := due.extended().apply(ctx)
	defer cancel()
	least, err := punctually(ctx, 0, func() (model.Number, error) { return leastThreshold(ctx, a.problem) })
	if errors.Is(err, context.DeadlineExceeded) {
		a.least = model.NoLimit
		return nil
	}
	a.least, a.leastKnown = least, true
	return err
}

// leavesOpen reports whether a frontier's options are partial assignments.
func leavesOpen(f *solver.Frontier) bool { return f.Unassigned+f.Unfilled > 0 }

// assignment verifies what it gives, like every assignment that leaves the program.
func (a *solveAnswer) assignment(i int) (model.Assignment, error) {
	assignment := a.Assignment(i)
	verify := a.problem.Verify
	if leavesOpen(a.Frontier) {
		verify = a.problem.VerifyPartial
	}
	if err := verify(assignment, a.Threshold); err != nil {
		return nil, fmt.Errorf("the assignment of option %d breaks a rule: %w", i+1, err)
	}
	return assignment, nil
}

func (a *solveAnswer) writeJSON(w io.Writer) error {
	o := jsonout.NewObject(w)
	o.Field("status", a.Status)
	o.Field("threshold", a.threshold)
	o.Field("min_threshold", a.least)
	if !a.leastKnown {
		o.Field("min_threshold_known", false)
	}
	o.Field("seconds", math.Ceil(a.elapsed.Seconds()*1e6)/1e6)
	o.Field("method", a.flags.method)
	o.Field("seed", a.problem.Seed)
	o.MoveRule(a.problem)
	if a.flags.partial {
		o.Field("unassigned", a.Unassigned)
		o.Field("unfilled", a.Unfilled)
	}
	o.Field("gap", a.Gap)
	indices := func(yield func(int) bool) {
		for i := range a.Points {
			if !yield(i) {
				return
			}
		}
	}
	jsonout.List(o, "frontier", indices, func(i int) jsonout.Point {
		point := jsonout.PointOf(a.problem, a.Points[i])
		if a.flags.assignments {
			assignment, err := a.assignment(i)
			o.Fail(err)
			point.Assignment = jsonout.Pairs(a.problem, assignment)
		}
		return point
	})
	return o.Close()
}
