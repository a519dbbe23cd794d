package cli

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"allot/model"
	"allot/model/tomlfile"
	"allot/solver"
	"allot/ui/internal/choice"
	"allot/ui/internal/report"
	"allot/ui/internal/text"
)

type pickRule string

const (
	pickBalanced pickRule = "balanced"
	pickMinG2    pickRule = "min-g2"
	pickMinG3    pickRule = "min-g3"
)

// picker has the flags that choose an assignment.
type picker struct {
	threshold    numberFlag
	rule         pickRule
	maxG2, maxG3 numberFlag
	partial      bool
	limit        timeLimit
	unproven     bool
}

func (k *picker) addFlags(cmd *cobra.Command) {
	flags := cmd.Flags()
	addThresholdFlag(cmd, &k.threshold)
	addWordFlag(cmd, &k.rule, "pick", "the option", pickBalanced, pickMinG2, pickMinG3)
	flags.Var(&k.maxG2, "max-g2", "the cheapest option within this total dissatisfaction")
	flags.Var(&k.maxG3, "max-g3", "the least dissatisfaction within this cost")
	completeFlag(cmd, "max-g2")
	completeFlag(cmd, "max-g3")
	flags.BoolVar(&k.partial, "partial", false, "accept a blockage: place as many as possible, with the best wishes whatever the cost")
	cmd.PreRunE = atMostOneOf("each chooses an assignment in its own way", "pick", "max-g2", "max-g3", "partial")
	addTimeLimitFlag(cmd, &k.limit)
	flags.BoolVar(&k.unproven, "unproven", false, "after --time-limit, accept an option that is not proven")
}

// aim is what the flags ask for, if they ask for anything.
func (k *picker) aim() (aim choice.Aim, given bool) {
	switch {
	case k.maxG2.value != nil:
		return choice.Aim{Goal: choice.WithinG2, G2: k.maxG2.limit()}, true
	case k.maxG3.value != nil:
		return choice.Aim{Goal: choice.WithinG3, G3: k.maxG3.limit()}, true
	case k.rule == pickMinG2:
		return choice.Aim{Goal: choice.LeastG2}, true
	case k.rule == pickMinG3:
		return choice.Aim{Goal: choice.LeastG3}, true
	}
	return choice.Aim{Goal: choice.Balanced}, k.rule != ""
}

// picked is a chosen assignment.
type picked struct {
	subject
	origin   string // such as "the saved decision"
	outcome  *choice.Outcome
	partial  bool
	frontier *solver.Frontier // may be nil
}

func (p picked) report() report.Report {
	return report.Report{Problem: p.problem, Threshold: p.threshold, Assignment: p.outcome.Assignment, Partial: p.partial, Frontier: p.frontier}
}

// String names the assignment and sums it up.
func (p picked) String() string { return p.origin + ": " + p.book.Summary(p.outcome) }

// choose gives the saved decision unless a flag picks a point. The frontier comes
// with a picked point anyway, and with a saved one if withFrontier is set.
func (k *picker) choose(cmd *cobra.Command, name string, file *tomlfile.File, withFrontier bool) (picked, error) {
	c := &picking{flags: k, progress: startProgress(cmd.ErrOrStderr())}
	c.subject = newSubject(name, file.Problem, k.threshold.limit())
	aim, given := k.aim()
	var err error
	switch ctx := cmd.Context(); {
	case k.partial:
		err = c.acceptBlockage(ctx)
	case file.Decision != nil && !given:
		err = c.recall(ctx, file.Decision, withFrontier)
	default:
		err = c.fromFrontier(ctx, aim)
	}
	c.progress.stop()
	for _, warning := range c.warnings {
		notify(cmd, "%s", warning)
	}
	return c.picked, err
}

// picking is one run of a picker.
type picking struct {
	picked
	flags    *picker
	progress *progress
	warnings []string // held back until the progress line is gone
}

func (c *picking) warn(format string, args ...any) {
	c.warnings = append(c.warnings, fmt.Sprintf(format, args...))
}

func (c *picking) recall(ctx context.Context, d *model.Decision, withFrontier bool) error {
	const mend = "choose again on the screen, or with --pick, --max-g2 or --max-g3"
	a, err := c.problem.Recall(d)
	if err != nil {
		return fmt.Errorf("%s: the saved decision no longer holds: %w; %s", c.name, err, mend)
	}
	c.outcome = choice.Measure(c.problem, a, true)
	if c.outcome.G1 > c.threshold {
		return fmt.Errorf("%s: the saved decision has a dissatisfaction of %s, above --threshold %s; %s", c.name, c.outcome.G1, c.threshold, mend)
	}
	c.origin, c.threshold, c.partial = "the saved decision", d.Threshold, d.Partial
	if d.Partial {
		c.origin = "the saved partial assignment"
	} else if withFrontier {
		return c.solve(ctx)
	}
	return nil
}

func (c *picking) acceptBlockage(ctx context.Context) error {
	diagnosis, err := solver.Diagnose(ctx, c.problem, c.threshold)
	if err != nil {
		return err
	}
	if !diagnosis.Blocked() {
		c.warn("%s fits, so --partial gives the option with the least dissatisfaction.", text.Capital(c.book.Everybody()))
		return c.fromFrontier(ctx, choice.Aim{Goal: choice.LeastG2})
	}
	c.origin, c.partial = "the best partial assignment", true
	c.outcome = choice.Measure(c.problem, diagnosis.Reference, true)
	c.warn("This assignment is partial: %s.", c.book.Shortfall(diagnosis.Unassigned, diagnosis.Unfilled))
	return nil
}

func (c *picking) solve(ctx context.Context) (err error) {
	limited, cancel := c.flags.limit.apply(ctx)
	defer cancel()
	options := c.progress.options(solver.Fast)
	if c.flags.maxG2.value != nil {
		options.Focus = c.flags.maxG2.limit
	}
	if c.frontier, err = solver.Solve(limited, c.problem, c.threshold, options); err != nil {
		return err
	}
	return ctx.Err()
}

func (c *picking) fromFrontier(ctx context.Context, aim choice.Aim) error {
	if err := c.solve(ctx); err != nil {
		return err
	}
	f := c.frontier
	switch {
	case f.Status == solver.Blocked:
		return &exitError{exitBlocked, fmt.Sprintf("%s: blocked: no assignment satisfies every rule. Add --partial to accept that, or see why with:\n  %s",
			c.name, c.commandLine("check"))}
	case len(f.Points) == 0:
		return fmt.Errorf("no option was found within %s; raise --time-limit", &c.flags.limit)
	}
	i := aim.Pick(f)
	if !aim.Admits(f.Points[i]) {
		return c.outOfReach(aim, f.Points[i])
	}
	c.origin = fmt.Sprintf("option %d of %d", i+1, len(f.Points))
	if f.Status == solver.Partial {
		c.origin += " found so far"
		c.warn("The search was stopped by --time-limit, so the option is picked among those found so far.")
	}
	return c.settle(ctx, i)
}

// outOfReach refuses a limit that not even the nearest point keeps.
func (c *picking) outOfReach(aim choice.Aim, nearest solver.Point) error {
	option := "option"
	if c.frontier.Status == solver.Partial {
		option += " found within --time-limit"
	}
	if aim.Goal == choice.WithinG2 {
		return fmt.Errorf("no %s has a total %s within %s; the least is %s", option, c.book.Measure(), aim.G2, nearest.G2)
	}
	return fmt.Errorf("no %s has a cost within %s; the least is %s", option, aim.G3, nearest.G3)
}

// settle finds the point's assignment of least G1, within a time limit of its own.
func (c *picking) settle(ctx context.Context, i int) (err error) {
	if !c.frontier.Points[i].Proven {
		return c.acceptUnproven(i, "a better option may exist")
	}
	limited, cancel := c.flags.limit.apply(ctx)
	defer cancel()
	c.outcome, err = choice.Settle(limited, c.problem, c.frontier, i)
	if errors.Is(err, context.DeadlineExceeded) {
		return c.acceptUnproven(i, "the same total and cost may be possible with a lower worst dissatisfaction")
	}
	return err
}

func (c *picking) acceptUnproven(i int, doubt string) error {
	c.outcome = choice.Rebuild(c.problem, c.frontier, i)
	if !c.flags.unproven {
		return fmt.Errorf("the option (%s) is not proven: %s; raise --time-limit, or accept it with --unproven", c.book.Summary(c.outcome), doubt)
	}
	c.warn("This option is not proven: %s.", doubt)
	return nil
}
