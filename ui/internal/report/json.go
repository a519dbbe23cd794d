package report

import (
	"io"
	"slices"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/choice"
	"allot/ui/internal/jsonout"
)

type placeJSON struct {
	Task            string            `json:"task"`
	TaskName        string            `json:"task_name"`
	Person          string            `json:"person"`
	Unit            *string           `json:"unit"`
	UnitName        *string           `json:"unit_name"`
	Rank            *int              `json:"rank"`
	Dissatisfaction *model.Number     `json:"dissatisfaction"`
	Status          status            `json:"status"`
	Info            map[string]string `json:"info,omitempty"`
}

type loadJSON struct {
	Unit        string       `json:"unit"`
	UnitName    string       `json:"unit_name"`
	Load        int          `json:"load"`
	Minimum     int          `json:"minimum"`
	Capacity    int          `json:"capacity"`
	Maximum     int          `json:"maximum"`
	Extra       int          `json:"extra"`
	Cost        model.Number `json:"cost"`
	Closed      bool         `json:"closed"`
	Cancelled   bool         `json:"cancelled,omitempty"`
	RunningCost model.Number `json:"running_cost,omitempty"`
}

type countJSON struct {
	jsonout.Count
	Load     int          `json:"load"`
	Minimum  int          `json:"minimum"`
	Capacity *int         `json:"capacity"`
	Maximum  *int         `json:"maximum"`
	Cost     model.Number `json:"cost"`
}

func (d *digest) countShape(g choice.Gauge) countJSON {
	shape := countJSON{Count: jsonout.CountOf(d.Problem, g.Count), Load: g.Load, Minimum: g.Minimum, Cost: g.Cost}
	if g.Capacity != model.Unbounded {
		shape.Capacity, shape.Maximum = &g.Capacity, &g.Maximum
	}
	return shape
}

type moveJSON struct {
	Task   string         `json:"task"`
	Change model.MoveKind `json:"change"`
	From   []string       `json:"from"`
	To     []string       `json:"to"`
	Effect string         `json:"effect,omitempty"`
}

func moveShape(m choice.Move) moveJSON {
	return moveJSON{m.Task.ID, m.Kind, append([]string{}, m.From...), append([]string{}, m.To...), trendNames[m.Trend]}
}

func (d *digest) writeJSON(w io.Writer) error {
	p, o := d.Problem, jsonout.NewObject(w)
	taskID := func(s shortfall) string { return s.task.ID }
	o.Field("title", p.Title)
	o.Field("seed", d.Standing.Seed(p))
	o.Field("threshold", d.Threshold)
	o.Criteria(d.outcome.Criteria)
	o.Moves(p, d.outcome.Moves)
	o.Field("partial", d.Partial)
	o.Field("proven", d.chosen != choice.None && !d.unproven())
	o.Field("assignment", jsonout.Pairs(p, d.Assignment))
	o.Field("unplaced", jsonout.Each(d.missing[unplaced], taskID))
	o.Field("no_wishes", jsonout.Each(d.missing[noWishes], taskID))
	jsonout.List(o, "places", slices.Values(d.places), place.json)
	jsonout.List(o, "loads", slices.Values(d.loads), load.json)
	if len(p.Quotas) > 0 {
		jsonout.List(o, "quotas", slices.Values(choice.Gauges(p, d.outcome)), d.countShape)
	}
	jsonout.List(o, "changes", slices.Values(p.Changes), jsonout.ChangeOf)
	o.Field("frontier_status", d.frontierStatus())
	jsonout.List(o, "frontier", slices.Values(d.points), func(point solver.Point) jsonout.Point { return jsonout.PointOf(p, point) })
	if d.Standing != nil {
		o.Field("decision", jsonout.StandingOf(p, d.Standing))
	}
	if since := d.comparison(); since != nil {
		jsonout.List(o, "move_list", slices.Values(since.Moves), moveShape)
	}
	return o.Close()
}

func (d *digest) frontierStatus() *solver.Status {
	if len(d.points) == 0 {
		return nil
	}
	return &d.Frontier.Status
}

func (at place) json() placeJSON {
	shape := placeJSON{Task: at.task.ID, TaskName: at.task.Label(), Person: at.task.Person, Status: at.status, Info: at.task.Info}
	if at.unit != nil {
		shape.Unit, shape.UnitName, shape.Dissatisfaction = &at.unit.ID, new(at.unit.Label()), &at.wish.Dissatisfaction
	}
	if at.wish.Rank > 0 {
		shape.Rank = &at.wish.Rank
	}
	return shape
}

func (l load) json() loadJSON {
	return loadJSON{l.ID, l.Label(), l.Taken, l.Minimum, l.Capacity, l.Maximum(), l.Extra, l.Cost, l.Closed, l.Cancelled, l.RunningCost}
}
