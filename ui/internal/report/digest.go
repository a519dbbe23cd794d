package report

import (
	"maps"
	"slices"

	"allot/model"
	"allot/solver"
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
	task   *model.Task
	unit   *model.Unit // nil if the place is not assigned
	wish   model.Wish
	status status
}

// digest is a verified report, arranged once for every kind of document.
type digest struct {
	Report
	criteria model.Criteria
	points   []solver.Point
	chosen   int       // in points, or -1
	places   []place   // by task, best wish first, the unassigned last
	rosters  [][]place // by unit
	loads    []load    // by unit
	missing  map[status][]shortfall
	infoKeys []string
}

// shortfall is a task that has fewer units than it takes.
type shortfall struct {
	task   *model.Task
	places int
}

func newDigest(r Report) *digest {
	p := r.Problem
	d := &digest{
		Report:   r,
		criteria: p.Criteria(r.Assignment),
		places:   make([]place, 0, p.Places()),
		rosters:  make([][]place, len(p.Units)),
		missing:  map[status][]shortfall{},
	}
	if r.Frontier != nil && !r.Partial {
		d.points = r.Frontier.Points
	}
	d.chosen = slices.IndexFunc(d.points, func(point solver.Point) bool {
		return point.G2 == d.criteria.G2 && point.G3 == d.criteria.G3
	})
	keys := map[string]string{}
	for t := range p.Tasks {
		d.addPlaces(&p.Tasks[t], r.Assignment[t])
		maps.Copy(keys, p.Tasks[t].Info)
	}
	d.infoKeys = slices.Sorted(maps.Keys(keys))
	for u, roster := range d.rosters {
		unit, taken := &p.Units[u], len(roster)
		d.loads = append(d.loads, load{unit, taken, max(0, taken-unit.Capacity), unit.Cost(taken), p.Closed(u)})
	}
	return d
}

func (d *digest) addPlaces(task *model.Task, units []int) {
	assigned := placed
	if d.unproven() {
		assigned = provisional
	}
	for _, w := range task.Wishes {
		if slices.Contains(units, w.Unit) {
			taken := place{task, &d.Problem.Units[w.Unit], w, assigned}
			d.places = append(d.places, taken)
			d.rosters[w.Unit] = append(d.rosters[w.Unit], taken)
		}
	}
	open := task.Count - len(units)
	if open == 0 {
		return
	}
	why := unplaced
	if len(task.Wishes) == 0 {
		why = noWishes
	}
	d.missing[why] = append(d.missing[why], shortfall{task, open})
	d.places = append(d.places, slices.Repeat([]place{{task: task, status: why}}, open)...)
}

func (d *digest) unproven() bool { return d.chosen >= 0 && !d.points[d.chosen].Proven }

// choice counts the assigned places of one rank.
type choice struct {
	Rank   int // 0 for units that were not ranked
	Places int
	Share  float64 // of the assigned places
}

// choices is the distribution of ranks, the best first and the unranked last.
func (d *digest) choices() []choice {
	byRank := map[int]int{}
	for _, at := range d.places {
		if at.unit != nil {
			byRank[at.wish.Rank]++
		}
	}
	ranks := slices.Sorted(maps.Keys(byRank))
	if byRank[0] > 0 {
		ranks = append(ranks[1:], 0)
	}
	choices, assigned := make([]choice, len(ranks)), float64(d.assigned())
	for i, rank := range ranks {
		choices[i] = choice{rank, byRank[rank], float64(byRank[rank]) / assigned}
	}
	return choices
}

// load is how full a unit is.
type load struct {
	*model.Unit
	Taken  int
	Extra  int // places taken beyond the capacity
	Cost   model.Number
	Closed bool
}
