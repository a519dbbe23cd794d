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
	"allot/ui/internal/phrase"
	"allot/ui/internal/text"
)

// picking is one run of a picker.
type picking struct {
	picked
	flags        *picker
	file         *tomlfile.File
	withFrontier bool // the whole frontier is needed beside the assignment
	progress     *progress
	warnings     []string // held back until the progress line is gone
}

// choose gives the saved decision unless a flag picks something else. The frontier
// is whole only if withFrontier is set.
func (k *picker) choose(cmd *cobra.Command, name string, file *tomlfile.File, withFrontier bool) (picked, error) {
	c := &picking{flags: k, file: file, withFrontier: withFrontier}
	c.subject = k.subject(cmd, name, file.Problem)
	c.progress = startProgress(cmd.ErrOrStderr())
	err := c.run(cmd.Context())
	c.progress.stop()
	for _, warning := range c.warnings {
		notify(cmd, "%s", warning)
	}
	return c.picked, err
}

func (c *picking) run(ctx context.Context) error {
	switch {
	case c.flags.bookmark != "":
		return c.recallBookmark(ctx)
	case c.file.Decision != nil && !c.flags.picksAfresh(c.problem):
		return c.recallDecision(ctx)
	}
	aim, err := c.flags.aim(c.problem, c.file.Decision)
	if err != nil {
		return fmt.Errorf("%s: %w", c.name, err)
	}
	if c.flags.rule == pickNearest || c.problem.Published != nil && !c.flags.namesAnOption() && !c.flags.partial {
		return c.continueDecision(ctx, aim)
	}
	return c.fromFrontier(ctx, aim)
}

func (c *picking) warn(format string, args ...any) {
	c.warnings = append(c.warnings, fmt.Sprintf(format, args...))
}

func (c *picking) review(ctx context.Context, saved *choice.Standing) (*choice.Standing, error) {
	due := c.flags.due
	if due.limit == 0 {
		due = timeLimit(choice.Patience).fromNow()
	} else if c.withFrontier {
		due = due.share(0.5)
	}
	limited, cancel := due.apply(ctx)
	defer cancel()
	reviewed, err := punctually(limited, 0, func() (*choice.Standing, error) { return saved.Review(limited, c.problem) })
	if errors.Is(err, context.DeadlineExceeded) {
		return saved, ctx.Err()
	}
	return reviewed, err
}

func (c *picking) recallDecision(ctx context.Context) error {
	standing, err := c.review(ctx, choice.Recall(c.problem, c.file.Decision))
	switch {
	case err != nil:
		return err
	case standing.Holds():
		c.origin = phrase.Saved(standing)
		if standing.Decision.Partial {
			c.origin = "the saved partial assignment"
		}
		c.warnings = append(c.warnings, c.book.Warnings(standing)...)
		return c.takeSaved(ctx, standing)
	case c.problem.Published == nil:
		return fmt.Errorf("%s: the saved decision no longer holds: %w; choose again on the screen, or with --pick %s for the option nearest to it",
			c.name, standing.Broken, pickNearest)
	}
	c.warn("%s In its place comes the cheapest of the options with the fewest moves.", c.book.Standing(standing))
	return c.continueDecision(ctx, choice.Opening(c.problem, standing))
}

func (c *picking) recallBookmark(ctx context.Context) error {
	bookmark, err := findBookmark(c.file.Bookmarks, c.flags.bookmark)
	if err != nil {
		return fmt.Errorf("%s: %w", c.name, err)
	}
	saved := choice.Recall(c.problem, &bookmark.Decision)
	saved.Bookmark = bookmark.Name
	c.origin = phrase.Saved(saved)
	standing, err := c.review(ctx, saved)
	if err != nil {
		return err
	}
	if !standing.Holds() {
		return fmt.Errorf("%s: %s does not hold now: %w; open it on the screen, which goes back to the changes it was made with",
			c.name, c.origin, standing.Broken)
	}
	c.warnings = append(c.warnings, c.book.Warnings(standing)...)
	return c.takeSaved(ctx, standing)
}

func (c *picking) takeSaved(ctx context.Context, s *choice.Standing) error {
	if s.Outcome.G1 > c.threshold {
		return fmt.Errorf("%s: %s has a dissatisfaction of %s, above --threshold %s; choose again on the screen, or with --pick, --max-g2 or --max-g3",
			c.name, c.origin, s.Outcome.G1, c.threshold)
	}
	c.standing, c.outcome = s, s.Outcome
	c.threshold, c.partial = s.Decision.Threshold, s.Decision.Partial
	if c.seeded {
		c.warn("A saved assignment is not drawn again, so --seed makes no difference; add --pick to draw one.")
	}
	if c.withFrontier {
		return c.solve(ctx, nil)
	}
	return nil
}

// continueDecision plans again within the saved decision's threshold, unless a
// flag sets another or not everyone fits within it any more.
func (c *picking) continueDecision(ctx context.Context, aim choice.Aim) error {
	d := c.file.Decision
	if d == nil || d.Threshold == model.NoLimit || c.flags.threshold.value != nil {
		return c.fromFrontier(ctx, aim)
	}
	c.threshold = d.Threshold
	if err := c.solve(ctx, aim.Spot()); err != nil {
		return err
	}
	if c.frontier.Status != solver.Blocked {
		c.warn("As in the saved decision, %s; --threshold none lifts that.", c.book.Within(d.Threshold))
		return c.pick(ctx, aim)
	}
	c.warn("The saved decision's limit, that %s, can no longer be kept, and is lifted.", c.book.Within(d.Threshold))
	c.threshold = model.NoLimit
	return c.fromFrontier(ctx, aim)
}

// searchShare is the part of --time-limit that the search may take. The rest is for settling its point.
const searchShare = 0.8

func (c *picking) solve(ctx context.Context, spot *solver.Spot) (err error) {
	options := solver.Options{Partial: c.flags.partial || c.partial}
	if !c.withFrontier {
		options.Spot = spot
	}
	if c.flags.maxG2.value != nil {
		options.Focus = c.flags.maxG2.limit
	}
	if c.frontier, err = c.searchFor(options).until(ctx, c.flags.due.share(searchShare), c.progress); err != nil {
		return err
	}
	return ctx.Err()
}

func (c *picking) fromFrontier(ctx context.Context, aim choice.Aim) error {
	if err := c.solve(ctx, aim.Spot()); err != nil {
		return err
	}
	return c.pick(ctx, aim)
}

func (c *picking) pick(ctx context.Context, aim choice.Aim) error {
	f := c.frontier
	switch {
	case f.Status == solver.Blocked:
		return &exitError{exitBlocked, fmt.Sprintf("%s: blocked: %s. Add --partial to accept that, or see why with:\n  %s",
			c.name, c.describeBlocked(), c.commandLine("check"))}
	case len(f.Points) == 0:
		return fmt.Errorf("no option was found within %s; raise --time-limit", &c.flags.limit)
	}
	i := aim.Pick(f)
	if !aim.Admits(f.Points[i]) {
		return c.outOfReach(aim, f.Points[i])
	}
	c.origin = fmt.Sprintf("option %d of %d", i+1, len(f.Points))
	switch f.Status {
	case solver.AtSpot:
		c.origin = c.describeAim(aim)
	case solver.Partial:
		c.origin += " found so far"
		c.warn("The search was stopped by --time-limit, so the option is picked among those found so far.")
	default:
	}
	c.partial = leavesOpen(f)
	if c.partial {
		c.warn("This assignment is partial: %s.", c.book.Shortfall(f.Unassigned, f.Unfilled))
	} else if c.flags.partial {
		c.warn("%s fits, so this assignment is complete.", text.Capital(c.book.Everybody()))
	}
	return c.settle(ctx, i)
}

// describeAim names an option whose place among the others is not known.
func (c *picking) describeAim(aim choice.Aim) string {
	switch {
	case aim.Goal == choice.Balanced:
		return "the balanced option"
	case aim.Goal == choice.FewestMoves:
		return "the cheapest option with the fewest moves"
	case aim.Goal == choice.LeastG3:
		return "the cheapest option"
	case aim.Goal == choice.WithinG2:
		return "the cheapest option within a total of " + aim.G2.String()
	case aim.Goal == choice.WithinG3 && aim.G3 != model.NoLimit:
		return "the best option within a cost of " + c.book.Money(aim.G3)
	}
	return "the option with the least total"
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

// settle finds the point's assignment of least G1.
func (c *picking) settle(ctx context.Context, i int) (err error) {
	if !c.frontier.Points[i].Proven {
		return c.acceptUnproven(i, "a better option may exist")
	}
	limited, cancel := c.flags.due.extended().apply(ctx)
	defer cancel()
	c.outcome, err = punctually(limited, 0, func() (*choice.Outcome, error) { return choice.Settle(limited, c.problem, c.frontier, i) })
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
