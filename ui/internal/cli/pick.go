package cli

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/spf13/cobra"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/choice"
	"allot/ui/internal/report"
	"allot/ui/internal/text"
)

type pickRule string

const (
	pickBalanced    pickRule = "balanced"
	pickMinG2       pickRule = "min-g2"
	pickMinG3       pickRule = "min-g3"
	pickFewestMoves pickRule = "min-moves"
	pickNearest     pickRule = "nearest"
)

var goals = map[pickRule]choice.Goal{
	pickBalanced: choice.Balanced, pickMinG2: choice.LeastG2, pickMinG3: choice.LeastG3, pickFewestMoves: choice.FewestMoves,
}

// picker has the flags that choose an assignment.
type picker struct {
	terms
	rule         pickRule
	maxG2, maxG3 numberFlag
	bookmark     string
	partial      bool
	limit        timeLimit
	due          deadline
	unproven     bool
}

func (k *picker) addFlags(cmd *cobra.Command) {
	flags := cmd.Flags()
	k.terms.addFlags(cmd)
	addWordFlag(cmd, &k.rule, "pick", "the option", pickBalanced, pickMinG2, pickMinG3, pickFewestMoves, pickNearest)
	flags.Var(&k.maxG2, "max-g2", "the cheapest option within this total dissatisfaction")
	flags.Var(&k.maxG3, "max-g3", "the best option within this cost")
	flags.StringVar(&k.bookmark, "bookmark", "", "the assignment of the bookmark with this `NAME` or number")
	completeFlag(cmd, "max-g2")
	completeFlag(cmd, "max-g3")
	completeFlag(cmd, "bookmark")
	flags.BoolVar(&k.partial, "partial", false, "accept a blockage: place as many as possible; alone, with the best wishes whatever the cost")
	cmd.PreRunE = func(cmd *cobra.Command, args []string) error {
		k.due = k.limit.fromNow()
		return cmp.Or(
			atMostOneOf("each chooses an assignment in its own way", "pick", "max-g2", "max-g3", "bookmark")(cmd, args),
			atMostOneOf("a bookmark is taken as it was saved", "bookmark", "partial")(cmd, args),
		)
	}
	addTimeLimitFlag(cmd, &k.limit)
	flags.BoolVar(&k.unproven, "unproven", false, "after --time-limit, accept an option that is not proven")
}

// picksAfresh reports whether a flag asks for an option instead of the saved
// decision. A rule for moves does, since it is a request to plan again.
func (k *picker) picksAfresh(p *model.Problem) bool {
	return k.namesAnOption() || k.partial || k.moves != "" && p.Published != nil
}

func (k *picker) namesAnOption() bool {
	return k.rule != "" || k.maxG2.value != nil || k.maxG3.value != nil
}

// aim is what the flags ask for, or else the default.
func (k *picker) aim(p *model.Problem, d *model.Decision) (choice.Aim, error) {
	switch {
	case k.maxG2.value != nil:
		return choice.Aim{Goal: choice.WithinG2, G2: k.maxG2.limit()}, nil
	case k.maxG3.value != nil:
		return choice.Aim{Goal: choice.WithinG3, G3: k.maxG3.limit()}, nil
	case k.rule == pickNearest && d == nil:
		return choice.Aim{}, fmt.Errorf("no decision is saved, so no option is nearest to it; use --pick %s", pickBalanced)
	case k.rule == pickNearest:
		return choice.Recall(p, d).Nearest, nil
	case k.rule != "":
		return choice.Aim{Goal: goals[k.rule]}, nil
	}
	if k.partial {
		return choice.Aim{Goal: choice.WithinG3, G3: model.NoLimit}, nil
	}
	return choice.Opening(p, nil), nil
}

// findBookmark takes a name or a number from 1. Of several with one name it takes the latest.
func findBookmark(bookmarks []model.Bookmark, name string) (*model.Bookmark, error) {
	if n, err := strconv.Atoi(name); err == nil && 1 <= n && n <= len(bookmarks) {
		return &bookmarks[n-1], nil
	}
	for i, b := range slices.Backward(bookmarks) {
		if text.Fold(b.Name) == text.Fold(name) {
			return &bookmarks[i], nil
		}
	}
	if len(bookmarks) == 0 {
		return nil, fmt.Errorf("there is no bookmark %q, nor any other", name)
	}
	names := make([]string, len(bookmarks))
	for i, b := range bookmarks {
		names[i] = fmt.Sprintf("%d (%s)", i+1, b.Name)
	}
	return nil, fmt.Errorf("there is no bookmark %q; use %s", name, text.Join(names, "or"))
}

// picked is a chosen assignment.
type picked struct {
	subject
	origin   string // such as "the saved decision"
	outcome  *choice.Outcome
	partial  bool
	frontier *solver.Frontier // may be nil
	standing *choice.Standing // nil unless the assignment was saved
}

// into puts the assignment into a document.
func (p picked) into(r report.Report) report.Report {
	r.Problem, r.Threshold = p.problem, p.threshold
	r.Assignment, r.Partial = p.outcome.Assignment, p.partial
	r.Frontier, r.Standing = p.frontier, p.standing
	return r
}

// String names the assignment and sums it up.
func (p picked) String() string { return p.origin + ": " + p.book.Summary(p.outcome) }

// news says how the assignment differs from what is published, or is empty if it does not.
func (p picked) news() string {
	c := choice.SincePublished(p.problem, p.outcome.Assignment)
	switch {
	case c == nil || len(c.Moves) == 0:
		return ""
	case p.problem.MoveRule() == model.UpwardMoves:
		return p.comparedWithPublished(c) + " " + text.Capital(p.book.Gains(c)) + "."
	}
	return p.comparedWithPublished(c)
}
