package frontier

import (
	"context"
	"errors"
	"slices"

	"allot/model"
	"allot/solver/internal/flow"
	"allot/solver/internal/network"
)

// LeastThreshold gives the least threshold at which everyone fits; ok is false if there is none.
func LeastThreshold(ctx context.Context, p *model.Problem) (least model.Number, ok bool, err error) {
	n := network.New(p, model.NoLimit)
	degrees := n.Degrees()
	// The answer, if there is one, lies from low to high. Low thresholds have few
	// pairs and are quick to try, so the probes gallop upwards.
	low, _ := slices.BinarySearch(degrees, n.UnavoidableDegree())
	high := len(degrees)
	for stride := 1; low < high; stride = min(2*stride, len(degrees)) {
		probe := min(low+stride-1, (low+high)/2)
		fits, err := fitsWithin(ctx, n, degrees[probe])
		switch {
		case err != nil:
			return 0, false, err
		case fits:
			high = probe
		default:
			low = probe + 1
		}
	}
	if high == len(degrees) {
		return 0, false, nil
	}
	return degrees[high], true, nil
}

func fitsWithin(ctx context.Context, n *network.Network, threshold model.Number) (bool, error) {
	_, err := n.Fitting(threshold).Cheapest(ctx, flow.Free)
	if errors.Is(err, flow.ErrInfeasible) {
		return false, nil
	}
	return err == nil, err
}

// Outline is the two ends of a frontier, or else what falls short.
type Outline struct {
	Unassigned, Unfilled int
	First, Last          Point
}

// Survey outlines a threshold, with far less work than its frontier.
func Survey(ctx context.Context, p *model.Problem, threshold model.Number) (Outline, error) {
	seating := network.New(p, threshold).Seating()
	happiest, err := seating.Solve(ctx, seating.Happiest()...)
	if err != nil {
		return Outline{}, err
	}
	if happiest.Unassigned+happiest.Unfilled > 0 {
		return Outline{Unassigned: happiest.Unassigned, Unfilled: happiest.Unfilled}, nil
	}
	cheapest, err := seating.Solve(ctx, seating.Cheapest()...)
	if err != nil {
		return Outline{}, err
	}
	return Outline{First: Measure(p, happiest.Assignment()), Last: Measure(p, cheapest.Assignment())}, nil
}
