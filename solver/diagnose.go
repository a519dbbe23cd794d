package solver

import (
	"context"

	"allot/model"
	"allot/solver/internal/network"
)

// Diagnosis says why not everyone fits. Its lists hold rising indices.
type Diagnosis struct {
	// The paper's blocking configuration: ρ, B, the written groups of C′, and D.
	Unassigned           int
	Tasks, Groups, Units []int
	Bottlenecks          []Bottleneck // the largest shortfall first

	// Minimums fail independently: if each side can be met alone, both can.
	Unfilled  int
	Shortages []Shortage

	Reliefs []Relief // higher thresholds that help, rising
	Causes  []int    // indices of the problem's changes that the blockage is due to

	// Reference is the best partial assignment: most places assigned and most
	// minimums filled, then the least G2, then the least G3.
	Reference model.Assignment

	seated           *network.Seated
	crowded, lacking *cut
	defaultDegree    model.Number
}

// Diagnose examines a problem at a threshold, whether it is blocked or not.
func Diagnose(ctx context.Context, p *model.Problem, threshold model.Number) (*Diagnosis, error) {
	s := network.New(p, threshold).Seating()
	seated, err := s.Solve(ctx, s.Dissatisfaction, s.Price)
	if err != nil {
		return nil, err
	}
	d := &Diagnosis{
		Unassigned: seated.Unassigned, Unfilled: seated.Unfilled, Reference: s.Assignment(seated.Used),
		seated: seated, defaultDegree: defaultDegree(p, threshold),
	}
	if !d.Blocked() {
		return d, nil
	}
	if d.Unassigned > 0 {
		d.crowded = crowdedCut(seated)
		d.findBottlenecks(threshold)
	}
	if d.Unfilled > 0 {
		d.lacking = lackingCut(seated)
		d.findShortages()
	}
	if d.Reliefs, err = d.findReliefs(ctx, threshold); err != nil {
		return nil, err
	}
	if d.Causes, err = d.findCauses(ctx, threshold); err != nil {
		return nil, err
	}
	return d, nil
}

// Blocked reports whether no complete assignment exists.
func (d *Diagnosis) Blocked() bool { return d.shortfall().total() > 0 }

func (d *Diagnosis) shortfall() shortfall { return shortfall{d.Unassigned, d.Unfilled} }

// defaultDegree is the dissatisfaction to propose for a new pair: the threshold,
// else the highest in the problem.
func defaultDegree(p *model.Problem, threshold model.Number) model.Number {
	if threshold != model.NoLimit {
		return min(threshold, model.MaxNumber)
	}
	var highest model.Number
	for _, task := range p.Tasks {
		if len(task.Wishes) > 0 {
			highest = max(highest, task.Wishes[len(task.Wishes)-1].Dissatisfaction)
		}
	}
	return highest
}
