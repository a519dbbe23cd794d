// Package blockage finds why not everyone fits and what would help, as data.
//
// It starts from the reference, an assignment with the most places assigned and
// the most minimums filled. Two searches in its residual graph give a cut: the
// nodes that have a place to offer, and those that could take one. The offering
// side is the paper's blocking configuration, and its connected pieces are the
// bottlenecks. A change places one more exactly when it adds an arc from one side
// to the other, so the ways out are listed without trying any. Unmet minimums
// have a cut of their own, which is the mirror image.
//
// Rules beyond the paper have no such cut. Package impasse examines those, and this
// one gives its findings the same form.
package blockage

import (
	"context"

	"allot/model"
	"allot/solver/internal/impasse"
	"allot/solver/internal/network"
)

// Shortfall counts the places that cannot be assigned, and those under minimums
// that cannot be filled.
type Shortfall struct{ Unassigned, Unfilled int }

// Blocked reports whether anything falls short.
func (s Shortfall) Blocked() bool { return s.total() > 0 }

func (s Shortfall) total() int { return s.Unassigned + s.Unfilled }

// Minus gives what is gained by going from s to other.
func (s Shortfall) Minus(other Shortfall) Shortfall {
	return Shortfall{s.Unassigned - other.Unassigned, s.Unfilled - other.Unfilled}
}

// Gains reports whether a difference of shortfalls is a gain on either count.
func (s Shortfall) Gains() bool { return s.Unassigned > 0 || s.Unfilled > 0 }

// Measure gives the least shortfall of a problem at a threshold.
func Measure(ctx context.Context, p *model.Problem, threshold model.Number) (Shortfall, error) {
	if !network.HasPapersRules(p) {
		found, err := impasse.Measure(ctx, p, threshold)
		return Shortfall{found.Unassigned, found.Unfilled}, err
	}
	found, err := network.New(p, threshold).Best(ctx, nil)
	if err != nil {
		return Shortfall{}, err
	}
	return Shortfall{found.Unassigned, found.Unfilled}, nil
}

// Blockage is a problem at a threshold, examined. Its lists hold rising indices.
type Blockage struct {
	Problem   *model.Problem
	Threshold model.Number
	Shortfall
	AtLeast   int // no assignment leaves out fewer; below Unassigned only if a search ran out of effort
	Reference model.Assignment

	Tasks, Groups, Units []int        // of all the bottlenecks
	Bottlenecks          []Bottleneck // the largest shortfall first
	Shortages            []Shortage   // likewise

	crowded *cut // nil if every place is assigned
	lacking *cut // nil if every minimum is met

	actions, remedies []Action // under rules beyond the paper, in place of the cuts
}

func reference(ctx context.Context, n *network.Network) (*network.Found, error) {
	return n.Best(ctx, (*network.Seating).Happiest)
}

// Examine finds the reference and its cuts, whether the problem is blocked or not.
func Examine(ctx context.Context, p *model.Problem, threshold model.Number) (*Blockage, error) {
	if !network.HasPapersRules(p) {
		return examineRuled(ctx, p, threshold)
	}
	found, err := reference(ctx, network.New(p, threshold))
	if err != nil {
		return nil, err
	}
	b := &Blockage{
		Problem: p, Threshold: threshold, AtLeast: found.Unassigned,
		Shortfall: Shortfall{found.Unassigned, found.Unfilled}, Reference: found.Assignment,
	}
	if !b.Blocked() {
		return b, nil
	}
	seated := found.Seated()
	if b.Unassigned > 0 {
		b.crowded = crowdedCut(seated)
		b.setBottlenecks(b.crowded.bottlenecks())
	}
	if b.Unfilled > 0 {
		b.lacking = lackingCut(seated)
		b.Shortages = b.lacking.shortages()
	}
	return b, nil
}

func (b *Blockage) setBottlenecks(bottlenecks []Bottleneck) {
	b.Bottlenecks = bottlenecks
	for _, part := range bottlenecks {
		b.Tasks = append(b.Tasks, part.Tasks...)
		b.Groups = append(b.Groups, part.Groups...)
		b.Units = append(b.Units, part.Units...)
	}
	b.Tasks, b.Groups, b.Units = network.SortedSet(b.Tasks), network.SortedSet(b.Groups), network.SortedSet(b.Units)
}
