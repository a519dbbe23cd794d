package solver

import (
	"context"
	"time"

	"allot/model"
	"allot/solver/internal/blockage"
	"allot/solver/internal/wording"
)

// Diagnosis says why not everyone fits. Its lists hold rising indices.
type Diagnosis struct {
	// The paper's blocking configuration: ρ, B, the written groups of C′, and D.
	Unassigned           int
	Tasks, Groups, Units []int
	Bottlenecks          []Bottleneck // the largest shortfall first

	// AtLeast is proven: no assignment leaves out fewer places. It is below Unassigned
	// only where rules beyond the paper made a search run out of effort. Even then it
	// is proven that the problem is blocked.
	AtLeast int

	// Under the paper's rules minimums fail independently: if each side can be met
	// alone, both can. Under others, Unfilled is what the reference lacks.
	Unfilled  int
	Shortages []Shortage

	Reliefs []Relief // higher thresholds that help, rising
	Causes  []int    // indices of the problem's changes that the blockage is due to
	// CausesTogether says that they must all go. Otherwise removing any one helps.
	CausesTogether bool
	Upward         *Waiver // nil unless the blockage is due, at least in part, to [model.UpwardMoves]

	// Reference is the best partial assignment: most places assigned and most
	// minimums filled; then what the move rule asks for, as far as it can be kept;
	// then the least G2, then the least G3.
	Reference model.Assignment

	problem  *model.Problem
	blockage *blockage.Blockage
	book     *wording.Book
	took     time.Duration
}

// Bottleneck is an independent part of the blocking configuration. Where that does
// not explain the shortfall, it is a set of rules that cannot all hold.
type Bottleneck struct {
	Unassigned           int
	Tasks, Groups, Units []int
	Counts, Teams        []int  // indices in the problem's counts of quotas, and in its teams
	NoWishes             bool   // it gathers all the tasks that gave no wishes
	Text                 string // the above in plain words
}

// Shortage is a set of units whose minimums exceed the tasks that can reach them.
type Shortage struct {
	Unfilled     int
	Units, Tasks []int
	Counts       []int  // of quotas whose minimums are among them
	Text         string // the above in plain words
}

// Relief is what raising the threshold would do.
type Relief struct {
	Threshold model.Number
	Placed    int // more places assigned
	Filled    int // more places filled under minimums
}

// Waiver is what it would do to let people be worse off than published.
type Waiver struct {
	Placed int    // more places assigned
	Filled int    // more places filled under minimums
	Text   string // the above in plain words
}

// Diagnose examines a problem at a threshold, whether it is blocked or not.
func Diagnose(ctx context.Context, p *model.Problem, threshold model.Number) (*Diagnosis, error) {
	start := time.Now()
	b, err := blockage.Examine(ctx, p, threshold)
	if err != nil {
		return nil, err
	}
	d := &Diagnosis{
		Unassigned: b.Unassigned, Tasks: b.Tasks, Groups: b.Groups, Units: b.Units, Unfilled: b.Unfilled,
		AtLeast: b.AtLeast, Reference: b.Reference, problem: p, blockage: b, book: wording.New(p), took: time.Since(start),
	}
	for _, neck := range b.Bottlenecks {
		d.Bottlenecks = append(d.Bottlenecks, Bottleneck{
			Unassigned: neck.Unassigned, Tasks: neck.Tasks, Groups: neck.Groups, Units: neck.Units,
			Counts: neck.Counts, Teams: neck.Teams,
			NoWishes: neck.Shape == blockage.NoWishes, Text: d.book.Bottleneck(neck, threshold),
		})
	}
	for _, s := range b.Shortages {
		d.Shortages = append(d.Shortages, Shortage{Unfilled: s.Unfilled, Units: s.Units, Tasks: s.Tasks, Counts: s.Counts, Text: d.book.Shortage(s)})
	}
	if d.Blocked() {
		if err := d.addAdvice(ctx); err != nil {
			return nil, err
		}
	}
	return d, nil
}

func (d *Diagnosis) addAdvice(ctx context.Context) error {
	reliefs, err := d.blockage.Reliefs(ctx)
	if err != nil {
		return err
	}
	for _, r := range reliefs {
		d.Reliefs = append(d.Reliefs, Relief{r.Threshold, r.Gain.Unassigned, r.Gain.Unfilled})
	}
	gain, err := d.blockage.GainWithoutGuarantees(ctx)
	if err != nil {
		return err
	}
	if gain.Gains() {
		d.Upward = &Waiver{gain.Unassigned, gain.Unfilled, d.book.Guarantees(gain, d.blockage.Shortfall)}
	}
	d.Causes, d.CausesTogether, err = d.blockage.Causes(ctx)
	return err
}

// Blocked reports whether no complete assignment exists.
func (d *Diagnosis) Blocked() bool { return d.Unassigned+d.Unfilled > 0 }

// Plan is a set of new places.
type Plan struct {
	Changes    []model.Change // one raise for each place, in a unit or under a quota
	Cost       model.Number
	Unassigned int   // places that stay unassigned even so
	Unhelped   []int // the tasks among which those are
}

// FewestPlaces finds the fewest new places that assign as many as places can,
// among those the cheapest at their default costs, and then the best for the
// moves and G2. It raises no locked or closed unit.
func FewestPlaces(ctx context.Context, p *model.Problem, threshold model.Number) (Plan, error) {
	plan, err := blockage.FewestPlaces(ctx, p, threshold)
	return Plan(plan), err
}
