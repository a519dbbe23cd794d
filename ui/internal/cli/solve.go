package cli

import (
	"context"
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
	flags   solveOptions
	least   model.Number // G1*, or model.NoLimit if no threshold is feasible
	elapsed time.Duration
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
	file, err := loadScenario(cmd, name)
	if err != nil {
		return err
	}
	answer := solveAnswer{subject: o.subject(cmd, name, file.Problem), flags: o}
	if err = answer.search(cmd); err != nil {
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

func (a *solveAnswer) search(cmd *cobra.Command) error {
	start := time.Now()
	progress := startProgress(cmd.ErrOrStderr())
	defer progress.stop()
	group, ctx := errgroup.WithContext(cmd.Context())
	// G1* is quick and has no partial answer, so only the frontier is cut short.
	limited, stop := interruptible(ctx)
	defer stop()
	limited, cancel := a.flags.limit.apply(limited)
	defer cancel()
	group.Go(func() (err error) {
		a.least, err = leastThreshold(context.WithoutCancel(ctx), a.problem)
		return err
	})
	options := progress.options(a.flags.method)
	options.Partial = a.flags.partial
	group.Go(func() (err error) {
		if a.flags.allThresholds {
			a.Frontier, err = solver.SolveAll(limited, a.problem, options)
		} else {
			a.Frontier, err = solver.Solve(limited, a.problem, a.threshold, options)
		}
		return err
	})
	err := group.Wait()
	a.elapsed = time.Since(start)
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
