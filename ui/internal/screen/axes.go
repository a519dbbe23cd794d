package screen

import (
	"allot/model"
	"allot/solver"
	"allot/ui/internal/answers"
	"allot/ui/internal/plot"
	"allot/ui/internal/session"
)

// axes holds the scatter still. Its window takes in the frontiers of all thresholds and only grows, until
// the scenario itself changes.
type axes struct {
	scenario session.Key
	whole    plot.Window
	zoom     int // 0 for the whole; 1 for this frontier; each further level halves the options in view
	zoomed   plot.Window
}

// mostSurveys is how many thresholds are looked at to size the axes.
const mostSurveys = 16

func (a *axes) inView() plot.Window {
	if a.zoom > 0 {
		return a.zoomed
	}
	return a.whole.Rounded()
}

// axisSurveys samples the thresholds at which everyone fits, the lowest first.
func (d *desk) axisSurveys(s session.Situation) []answers.Question[solver.Outline] {
	least := answers.LeastThreshold(s.Version).From(d.worker)
	if !least.Known || least.Value == model.NoLimit {
		return nil
	}
	scale := s.At(model.NoLimit).Scale()
	first := scale.Stop(least.Value)
	stops := len(scale.Stops) - first
	surveys := make([]answers.Question[solver.Outline], min(stops, mostSurveys))
	for i := range surveys {
		surveys[i] = answers.Survey(s.At(scale.Threshold(first + i*(stops-1)/max(1, len(surveys)-1))))
	}
	return surveys
}

func (d *desk) followAxes() {
	if d.shown.verdict == nil {
		return
	}
	if scenario := d.shown.situation.At(model.NoLimit).Key(); scenario != d.scenario {
		d.scenario, d.whole = scenario, plot.Window{}
	}
	for _, survey := range d.axisSurveys(d.shown.situation) {
		if outline := survey.From(d.worker); outline.Known && !outline.Value.Blocked() {
			d.whole = including(d.whole, outline.Value.LeastG2, outline.Value.LeastG3)
		}
	}
	points := d.points()
	if len(points) == 0 {
		return
	}
	d.whole = including(d.whole, points[0].Criteria, points[len(points)-1].Criteria, d.shown.outcome.Criteria)
	for _, b := range d.marks {
		if !b.partial {
			d.whole = including(d.whole, b.outcome.Criteria)
		}
	}
	if d.zoom > 0 && !d.zoomed.Contains(d.shown.outcome.G2, d.shown.outcome.G3) {
		d.zoomed = d.around(d.zoom)
	}
}

// around gives the window of a zoom level, centred on the cursor.
func (d *desk) around(zoom int) plot.Window {
	points := d.points()
	inView := min(len(points), max(3, len(points)>>(zoom-1)))
	first := max(0, min(d.shown.point-inView/2, len(points)-inView))
	return including(plot.Window{}, points[first].Criteria, points[first+inView-1].Criteria, d.shown.outcome.Criteria).Rounded()
}

// zoomBy goes to the next level that looks different.
func (d *desk) zoomBy(direction int) {
	before := d.inView()
	for zoom := d.zoom + direction; zoom == 1 || zoom > 1 && (direction < 0 || len(d.points())>>(zoom-2) > 3); zoom += direction {
		if window := d.around(zoom); window != before && window != d.whole.Rounded() {
			d.zoom, d.zoomed = zoom, window
			return
		}
	}
	if direction < 0 {
		d.zoom = 0
	} else {
		d.say(plain, "The plot is as close as it gets. Z zooms out.")
	}
}

func including(w plot.Window, points ...model.Criteria) plot.Window {
	for _, c := range points {
		w = w.Including(c.G2, c.G3)
	}
	return w
}
