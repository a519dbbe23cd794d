package cli

import (
	"context"
	"iter"
	"math"

	"github.com/spf13/cobra"
	"golang.org/x/sync/errgroup"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/choice"
)

// actionsShown is how many actions a reader gets unasked; JSON gets all.
const actionsShown = 15

type checkOptions struct {
	terms
	maxActions int
	asJSON     bool
}

// checkAnswer is what check found out.
type checkAnswer struct {
	subject
	*solver.Diagnosis
	standing   *choice.Standing // nil if no decision is saved
	least      model.Number     // G1*, or model.NoLimit if no threshold is feasible
	maxActions int
	grouped    bool // the text has a line for each group of actions
}

func newCheckCommand() *cobra.Command {
	var o checkOptions
	cmd := &cobra.Command{
		Use:   "check FILE",
		Short: "Say whether everyone fits; if not, why, and what would help",
		Long: `Say whether everyone fits. If not, show who competes for what, and the actions
that each place one more, best first. The exit status is then 3.`,
		Example: `  allot check seminars
  allot check paper-compromise --threshold 3
  allot check paper-blocked --json`,
		Args:              arguments("FILE"),
		ValidArgsFunction: completeScenario(),
		RunE:              func(cmd *cobra.Command, args []string) error { return o.run(cmd, args[0]) },
	}
	o.addFlags(cmd)
	cmd.Flags().IntVar(&o.maxActions, "max-actions", 0, "list only the best `N` actions (default 15, or all in JSON)")
	completeFlag(cmd, "max-actions")
	addJSONFlag(cmd, &o.asJSON)
	return cmd
}

func (o checkOptions) run(cmd *cobra.Command, name string) error {
	answer := checkAnswer{maxActions: actionsShown}
	switch {
	case o.maxActions < 0:
		return misuse("--max-actions cannot be negative")
	case cmd.Flags().Changed("max-actions"):
		answer.maxActions = o.maxActions
	case o.asJSON:
		answer.maxActions = math.MaxInt
	default:
		answer.grouped = true
	}
	file, err := loadScenario(cmd, name)
	if err != nil {
		return err
	}
	answer.subject = o.subject(cmd, name, file.Problem)
	if err = answer.diagnose(cmd, file.Decision); err != nil {
		return err
	}
	if o.asJSON {
		err = answer.writeJSON(cmd.OutOrStdout())
	} else {
		err = answer.print(newPage(cmd.OutOrStdout()))
	}
	if answer.Blocked() {
		return blockedAfter(err)
	}
	return err
}

func (a *checkAnswer) diagnose(cmd *cobra.Command, decision *model.Decision) error {
	defer startProgress(cmd.ErrOrStderr()).stop()
	group, ctx := errgroup.WithContext(cmd.Context())
	group.Go(func() (err error) {
		a.least, err = leastThreshold(ctx, a.problem)
		return err
	})
	group.Go(func() (err error) {
		a.Diagnosis, err = solver.Diagnose(ctx, a.problem, a.threshold)
		return err
	})
	group.Go(func() (err error) {
		a.standing, err = choice.Recall(a.problem, decision).ReviewWithin(ctx, a.problem, choice.Patience)
		return err
	})
	return group.Wait()
}

// leastThreshold is G1*, or [model.NoLimit] if there is none.
func leastThreshold(ctx context.Context, p *model.Problem) (model.Number, error) {
	least, ok, err := solver.LeastThreshold(ctx, p)
	if !ok {
		least = model.NoLimit
	}
	return least, err
}

// best yields no more actions than were asked for.
func (a *checkAnswer) best(actions iter.Seq[solver.Action]) iter.Seq[solver.Action] {
	return func(yield func(solver.Action) bool) {
		left := a.maxActions
		for action := range actions {
			if left == 0 || !yield(action) {
				return
			}
			left--
		}
	}
}
