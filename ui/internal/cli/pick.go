package cli

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"allot/model"
	"allot/model/tomlfile"
	"allot/solver"
	"allot/ui/internal/report"
)

type pickRule string

const (
	pickBalanced pickRule = "balanced"
	pickMinG2    pickRule = "min-g2"
	pickMinG3    pickRule = "min-g3"
)

// picker chooses the assignment that export writes and why explains.
type picker struct {
	threshold    numberFlag
	rule         pickRule
	maxG2, maxG3 numberFlag
	partial      bool
	limit        timeLimit
	unproven     bool
}

// picked is a chosen assignment.
type picked struct {
	report.Report
	origin string // such as "the saved decision"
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

// choose gives the saved decision unless a flag picks a point. The frontier comes
// with a picked point anyway, and with a saved one if withFrontier is set.
func (k *picker) choose(cmd *cobra.Command, name string, file *tomlfile.File, withFrontier bool) (picked, error) {
	choice := &picking{picker: k, name: name, progress: startProgress(cmd.ErrOrStderr())}
	choice.Problem, choice.Threshold = file.Problem, k.threshold.limit()
	var err error
	switch ctx := cmd.Context(); {
	case k.partial:
		err = choice.acceptBlockage(ctx)
	case file.Decision != nil && k.rule == "" && k.maxG2.value == nil && k.maxG3.value == nil:
		err = choice.recall(ctx, file.Decision, withFrontier)
	default:
		err = choice.fromFrontier(ctx, k.rule)
	}
	choice.progress.stop()
	for _, warning := range choice.warnings {
		notify(cmd, "%s", warning)
	}
	return choice.picked, err
}

// picking is one run of a picker.
type picking struct {
	*picker
	picked
	name     string
	progress *progress
	warnings []string // held back until the progress line is gone
}

func (c *picking) recall(ctx context.Context, d *model.Decision, withFrontier bool) (err error) {
	const mend = "choose again on the screen, or with --pick, --max-g2 or --max-g3"
	if c.Assignment, err = c.Problem.Recall(d); err != nil {
		return fmt.Errorf("%s: the saved decision no longer holds: %w; %s", c.name, err, mend)
	}
	if worst := c.Problem.Criteria(c.Assignment).G1; worst > c.Threshold {
		return fmt.Errorf("%s: the saved decision has a dissatisfaction of %s, above --threshold %s; %s", c.name, worst, c.Threshold, mend)
	}
	c.origin, c.Threshold, c.Partial = "the saved decision", d.Threshold, d.Partial
	if d.Partial {
		c.origin = "the saved partial assignment"
	} else if withFrontier {
		return c.solve(ctx)
	}
	return nil
}

func (c *picking) acceptBlockage(ctx context.Context) error {
	diagnosis, err := solver.Diagnose(ctx, c.Problem, c.Threshold)
	if err != nil {
		return err
	}
	if !diagnosis.Blocked() {
		c.warnings = append(c.warnings, "Everyone fits, so --partial gives the option with the least dissatisfaction.")
		return c.fromFrontier(ctx, pickMinG2)
	}
	c.origin, c.Assignment, c.Partial = "the best partial assignment", diagnosis.Reference, true
	c.warnings = append(c.warnings, "This assignment is partial: "+describeBlockage(c.Problem, diagnosis.Unassigned, diagnosis.Unfilled)+".")
	return nil
}

func (c *picking) solve(ctx context.Context) (err error) {
	limited, cancel := c.limit.apply(ctx)
	defer cancel()
	options := c.progress.options(solver.Fast)
	if c.maxG2.value != nil {
		options.Focus = c.maxG2.limit
	}
	if c.Frontier, err = solver.Solve(limited, c.Problem, c.Threshold, options); err != nil {
		return err
	}
	return ctx.Err()
}

func (c *picking) fromFrontier(ctx context.Context, rule pickRule) error {
	if err := c.solve(ctx); err != nil {
		return err
	}
	f := c.Frontier
	switch {
	case f.Status == solver.Blocked:
		return &exitError{exitBlocked, fmt.Sprintf("%s: blocked: no assignment satisfies every rule. Add --partial to accept that, or see why with:\n  %s",
			c.name, commandLine("check", c.name, c.Threshold))}
	case len(f.Points) == 0:
		return fmt.Errorf("no option was found within %s; raise --time-limit", &c.limit)
	}
	i, err := c.point(rule)
	if err != nil {
		return err
	}
	c.origin = fmt.Sprintf("option %d of %d", i+1, len(f.Points))
	if f.Status == solver.Partial {
		c.origin += " found so far"
		c.warnings = append(c.warnings, "The search was stopped by --time-limit, so the option is picked among those found so far.")
	}
	return c.settle(ctx, i)
}

func (c *picking) point(rule pickRule) (int, error) {
	f := c.Frontier
	first, last := 0, len(f.Points)-1
	found := ""
	if f.Status == solver.Partial {
		found = " found within --time-limit"
	}
	switch {
	case c.maxG2.value != nil:
		if i := f.WithinG2(c.maxG2.limit()); i >= 0 {
			return i, nil
		}
		return 0, fmt.Errorf("no option%s has a total dissatisfaction within %s; the least is %s", found, &c.maxG2, f.Points[first].G2)
	case c.maxG3.value != nil:
		if i := f.WithinG3(c.maxG3.limit()); i >= 0 {
			return i, nil
		}
		return 0, fmt.Errorf("no option%s has a cost within %s; the least is %s", found, &c.maxG3, f.Points[last].G3)
	case rule == pickMinG2:
		return first, nil
	case rule == pickMinG3:
		return last, nil
	}
	return f.Balanced(), nil
}

// settle finds the point's assignment of least G1, within a time limit of its own.
func (c *picking) settle(ctx context.Context, i int) (err error) {
	if !c.Frontier.Points[i].Proven {
		return c.acceptUnproven(i, "a better option may exist")
	}
	limited, cancel := c.limit.apply(ctx)
	defer cancel()
	c.Assignment, err = c.Frontier.Settle(limited, i)
	if errors.Is(err, context.DeadlineExceeded) {
		return c.acceptUnproven(i, "the same total and cost may be possible with a lower worst dissatisfaction")
	}
	return err
}

func (c *picking) acceptUnproven(i int, doubt string) error {
	if !c.unproven {
		return fmt.Errorf("the option (%s) is not proven: %s; raise --time-limit, or accept it with --unproven",
			describeCriteria(c.Frontier.Points[i].Criteria), doubt)
	}
	c.warnings = append(c.warnings, "This option is not proven: "+doubt+".")
	c.Assignment = c.Frontier.Assignment(i)
	return nil
}

func (p picked) String() string {
	return p.origin + ": " + describeCriteria(p.Problem.Criteria(p.Assignment))
}
