package frontier

import (
	"context"
	"slices"

	"allot/model"
	"allot/solver/internal/network"
)

// LeastThreshold gives the least threshold at which everyone fits; ok is false if there is none.
func LeastThreshold(ctx context.Context, p *model.Problem) (least model.Number, ok bool, err error) {
	n := network.New(p, model.NoLimit)
	degrees := n.Degrees()
	bound, _ := slices.BinarySearch(degrees, n.UnavoidableDegree())
	degrees, err = fromFirst(degrees[bound:], func(degree model.Number) (bool, error) { return n.Fits(ctx, degree) })
	if err == nil && !network.HasPapersRules(p) {
		// That was a relaxation, and so only a lower bound.
		degrees, err = fromFirst(degrees, func(degree model.Number) (bool, error) { return Whole(p).engineAt(degree).fits(ctx) })
	}
	if err != nil || len(degrees) == 0 {
		return 0, false, err
	}
	return degrees[0], true, nil
}

// fromFirst drops the thresholds before the first that fits. Low ones have few
// pairs and are quick to try, so the probes gallop upwards.
func fromFirst(degrees []model.Number, fits func(model.Number) (bool, error)) ([]model.Number, error) {
	low, high := 0, len(degrees)
	for stride := 1; low < high; stride = min(2*stride, len(degrees)) {
		probe := min(low+stride-1, (low+high)/2)
		ok, err := fits(degrees[probe])
		switch {
		case err != nil:
			return nil, err
		case ok:
			high = probe
		default:
			low = probe + 1
		}
	}
	return degrees[high:], nil
}
