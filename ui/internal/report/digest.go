package report

import (
	"maps"
	"slices"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/choice"
)

// status says what became of a place, as the CSV and JSON documents spell it.
type status string

const (
	placed      status = "placed"
	provisional status = "provisional" // placed, at a point that is not proven
	unplaced    status = "unplaced"
	noWishes    status = "no wishes"
)

// place is one of the units that a task takes, or should have taken.
type place struct {
	index  int // of the task
	task   *model.Task
	unit   *model.Unit // nil if the place is not assigned
	wish   model.Wish
	status status
}

// digest is a verified report, arranged once for every kind of document.
type digest struct {
	Report
	outcome  *choice.Outcome
	points   []solver.Point
	chosen   int       // in points, or choice.None
	places   []place   // by task, best wish first, the unassigned last
	rosters  [][]place // by unit
	loads    []load    // by unit
	missing  map[status][]shortfall
	infoKeys []string
}

// shortfall is a task that has fewer units than it takes.
type shortfall struct {
	index  int
	task   *model.Task
	places int
}

func newDigest(r Report) *digest {
	p := r.Problem
	d := &digest{
		Report:  r,
		outcome: choice.Measure(p, r.Assignment, true),
		chosen:  choice.None,
		places:  make([]place, 0, p.Places()),
		rosters: make([][]place, len(p.Units)),
		missing: map[status][]shortfall{},
	}
	if r.Frontier != nil {
		d.points = r.Frontier.Points
		d.chosen = choice.Locate(r.Frontier, d.outcome)
	}
	keys := map[string]string{}
	for t := range p.Tasks {
		d.addPlaces(t)
		maps.Copy(keys, p.Tasks[t].Info)
	}
	d.infoKeys = slices.Sorted(maps.Keys(keys))
	for u, taken := range d.outcome.Loads {
		unit := &p.Units[u]
		d.loads = append(d.loads, load{unit, taken, max(0, taken-unit.Capacity), unit.Cost(taken), p.Closed(u), choice.Cancelled(p, d.outcome, u)})
	}
	return d
}

func (d *digest) addPlaces(t int) {
	task, units := &d.Problem.Tasks[t], d.Assignment[t]
	assigned := placed
	if d.unproven() {
		assigned = provisional
	}
	for _, w := range choice.Held(d.Problem, d.Assignment, t) {
		taken := place{t, task, &d.Problem.Units[w.Unit], w, assigned}
		d.places = append(d.places, taken)
		d.rosters[w.Unit] = append(d.rosters[w.Unit], taken)
	}
	open := task.Count - len(units)
	if open == 0 {
		return
	}
	why := unplaced
	if d.Problem.CountPossible(t) == 0 {
		why = noWishes
	}
	d.missing[why] = append(d.missing[why], shortfall{t, task, open})
	d.places = append(d.places, slices.Repeat([]place{{index: t, task: task, status: why}}, open)...)
}

func (d *digest) unproven() bool { return d.chosen != choice.None && !d.points[d.chosen].Proven }

// load is how full a unit is.
type load struct {
	*model.Unit
	Taken             int
	Extra             int          // places taken beyond the capacity
	Cost              model.Number // of those, and of running
	Closed, Cancelled bool
}
