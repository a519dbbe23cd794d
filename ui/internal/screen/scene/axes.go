package scene

import (
	"allot/model"
	"allot/solver"
	"allot/ui/internal/answers"
	"allot/ui/internal/choice"
	"allot/ui/internal/plot"
	"allot/ui/internal/session"
)

// Axes holds the scatter still. Its window takes in the frontiers of all thresholds and only grows, until
// the scenario itself changes.
type Axes struct {
	Zoom int // 0 for the whole; 1 for this frontier; each further level halves the options in view
	// ByMoves is set where the options trade moves for cost. Their total dissatisfaction then rises and
	// falls along the frontier, so the horizontal axis counts the moves.
	ByMoves bool

	scenario      session.Key
	whole, zoomed plot.Window
}

// mostSurveys is how many thresholds are looked at to size the axes.
const mostSurveys = 16

// fewestInView is the number of options at the closest zoom.
const fewestInView = 3

// OfPoint gives a point's place on the plot.
func (a Axes) OfPoint(p solver.Point) plot.Mark {
	if a.ByMoves {
		return plot.Mark{X: model.Number(p.Moves) * model.One, Y: p.G3}
	}
	return plot.Mark{X: p.G2, Y: p.G3}
}

// OfOutcome gives an outcome's place on the plot.
func (a Axes) OfOutcome(o *choice.Outcome) plot.Mark {
	return a.OfPoint(solver.Point{Criteria: o.Criteria, Moves: o.Moves})
}

func (a Axes) window() plot.Window {
	if a.Zoom > 0 {
		return a.zoomed
	}
	return a.whole.Rounded()
}

func (a *Axes) follow(v *View) {
	shown := v.Shown
	if shown.Verdict == nil {
		return
	}
	if scenario := shown.Situation.At(model.NoLimit).Key(); scenario != a.scenario {
		*a = Axes{Zoom: a.Zoom, scenario: scenario, ByMoves: shown.Situation.MoveRule() == model.FewestMoves}
	}
	if v.Fresh && !a.ByMoves && !shown.Blocked() {
		a.includeLimits(v)
	}
	points := shown.Points()
	if len(points) == 0 {
		return
	}
	here := a.OfOutcome(shown.Outcome)
	a.whole = including(a.whole, a.OfPoint(points[0]), a.OfPoint(points[len(points)-1]), here)
	for _, m := range v.Marks {
		if m.Standing.Holds() && shown.Plots(m.Standing.Outcome) {
			a.whole = including(a.whole, a.OfOutcome(m.Standing.Outcome))
		}
	}
	if a.Zoom > 0 && !a.zoomed.Contains(here.X, here.Y) {
		a.zoomed = a.around(shown, a.Zoom)
	}
}

// includeLimits samples the thresholds at which everyone fits, the lowest first.
func (a *Axes) includeLimits(v *View) {
	least := v.Least()
	if !least.Known || least.Value == model.NoLimit {
		return
	}
	scale := v.Live.At(model.NoLimit).Scale()
	first := scale.Stop(least.Value)
	stops := len(scale.Stops) - first
	samples := min(stops, mostSurveys)
	for i := range samples {
		stop := first + i*(stops-1)/max(1, samples-1)
		if outline := answers.Survey(v.Live.At(scale.Threshold(stop))).Guess(v.Answers); outline.Known && !outline.Value.Blocked() {
			a.whole = a.whole.Including(outline.Value.LeastG2.G2, outline.Value.LeastG2.G3).Including(outline.Value.LeastG3.G2, outline.Value.LeastG3.G3)
		}
	}
}

// around gives the window of a zoom level, centred on the cursor.
func (a *Axes) around(shown Option, zoom int) plot.Window {
	points := shown.Points()
	inView := min(len(points), max(fewestInView, len(points)>>(zoom-1)))
	first := max(0, min(shown.Point-inView/2, len(points)-inView))
	return including(plot.Window{}, a.OfPoint(points[first]), a.OfPoint(points[first+inView-1]), a.OfOutcome(shown.Outcome)).Rounded()
}

// ZoomBy goes in or out to the next level that looks different, and reports whether there was one.
func (a *Axes) ZoomBy(shown Option, direction int) bool {
	closest := 1
	for len(shown.Points())>>(closest-1) > fewestInView {
		closest++
	}
	for zoom := min(a.Zoom, closest) + direction; 1 <= zoom && zoom <= closest; zoom += direction {
		if window := a.around(shown, zoom); window != a.window() && window != a.whole.Rounded() {
			a.Zoom, a.zoomed = zoom, window
			return true
		}
	}
	if direction < 0 {
		a.Zoom = 0
	}
	return direction < 0
}

func including(w plot.Window, marks ...plot.Mark) plot.Window {
	for _, m := range marks {
		w = w.Including(m.X, m.Y)
	}
	return w
}
