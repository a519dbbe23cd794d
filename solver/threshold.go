package solver

import (
	"context"
	"errors"
	"slices"

	"allot/model"
	"allot/solver/internal/flow"
	"allot/solver/internal/network"
)

// LeastThreshold gives G1*, the least threshold at which everyone fits; ok is
// false if there is none.
func LeastThreshold(ctx context.Context, p *model.Problem) (least model.Number, ok bool, err error) {
	n := network.New(p, model.NoLimit)
	degrees := n.Degrees()
	low, _ := slices.BinarySearch(degrees, n.UnavoidableDegree())
	// G1* lies between low and high, if it exists. Low thresholds have few pairs
	// and are quick to try, so the probes gallop upwards.
	for high, stride := len(degrees), 1; low < high; stride *= 2 {
		probe := min(low+stride-1, (low+high)/2)
		switch _, err := n.Fitting(degrees[probe]).Cheapest(ctx, flow.Free); {
		case err == nil:
			high, least, ok = probe, degrees[probe], true
		case errors.Is(err, flow.ErrInfeasible):
			low = probe + 1
		default:
			return 0, false, err
		}
		stride = min(stride, len(degrees))
	}
	return least, ok, nil
}

// Outline is one threshold at a glance.
type Outline struct {
	Unassigned       int            // places that cannot be assigned
	Unfilled         int            // places under minimums that cannot be filled
	LeastG2, LeastG3 model.Criteria // the ends of the frontier, unless it is blocked
}

// Blocked reports whether no complete assignment exists.
func (o Outline) Blocked() bool { return o.Unassigned+o.Unfilled > 0 }

// Survey outlines a threshold, with far less work than its frontier.
func Survey(ctx context.Context, p *model.Problem, threshold model.Number) (Outline, error) {
	s := network.New(p, threshold).Seating()
	happiest, err := s.Solve(ctx, s.Dissatisfaction, s.Price)
	if err != nil {
		return Outline{}, err
	}
	o := Outline{Unassigned: happiest.Unassigned, Unfilled: happiest.Unfilled}
	if o.Blocked() {
		return o, nil
	}
	cheapest, err := s.Solve(ctx, s.Price, s.Dissatisfaction)
	if err != nil {
		return Outline{}, err
	}
	o.LeastG2, o.LeastG3 = p.Criteria(s.Assignment(happiest.Used)), p.Criteria(s.Assignment(cheapest.Used))
	return o, nil
}

// shortfall counts the places that cannot be assigned, and that cannot be filled.
type shortfall struct{ unassigned, unfilled int }

func (s shortfall) total() int { return s.unassigned + s.unfilled }

func shortfallOf(ctx context.Context, p *model.Problem, threshold model.Number) (shortfall, error) {
	seated, err := network.New(p, threshold).Seating().Solve(ctx)
	if err != nil {
		return shortfall{}, err
	}
	return shortfall{seated.Unassigned, seated.Unfilled}, nil
}
