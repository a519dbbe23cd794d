package screen

import (
	"fmt"
	"slices"
	"strings"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/answers"
	"allot/ui/internal/session"
	"allot/ui/internal/text"
)

// actionsPane ranks the ways out of a blockage. The solver's are fetched as far as the cursor goes.
type actionsPane struct {
	list
	limit int
	fresh bool // the rows are those of the session's situation and of the filter

	of     *answers.Verdict
	in     *session.Version
	passed string // the filter that the rows passed
	broad  []way  // taking a change back and raising Ḡ1, which come first
	ranked answers.Ways
	err    error
}

// way is a row: an action of the solver, a change to take back, or a higher threshold.
type way struct {
	text, terms, outlook string
	caveat               string // on a pair that was not asked for
	changes              []model.Change
	take                 func(*desk) // if it is not a matter of adding changes
}

const (
	firstActions = 256
	mostActions  = 1 << 16
	mostBroad    = 2
)

func (p *actionsPane) title(*desk) string { return "Actions" }
func (p *actionsPane) shape(*desk) shape  { return under }

func (p *actionsPane) hints(*desk) string {
	return "apply set_value add_fewest_places limit undo pane filter accept"
}

func (p *actionsPane) question(d *desk) answers.Question[answers.Ways] {
	return answers.WaysOut(d.shown.situation, d.shown.verdict.Diagnosis, p.filter, p.limit)
}

func (p *actionsPane) refresh(d *desk) {
	current := p.of == d.shown.verdict && p.passed == p.filter
	if fetched := len(p.ranked.First); !current {
		p.limit = firstActions
	} else if fetched == p.limit && p.limit < mostActions && p.cursor > fetched-firstActions/2 {
		p.limit *= 4
	}
	answer := p.question(d).From(d.worker)
	p.fresh = d.fresh && (current || answer.Final)
	if !answer.Final {
		return
	}
	p.ranked, p.err = answer.Value, answer.Err
	if !current {
		p.of, p.passed, p.broad = d.shown.verdict, p.filter, broadWays(d.shown, session.ParseQuery(p.filter))
		p.in, p.cursor, p.top = d.shown.situation.Version, p.start(), 0
	}
}

// start is the row to offer: the first new place, unless her own change is a cause. Failing that it
// is the top, where taking back and raising the limit stand before any pair that was not asked for.
func (p *actionsPane) start() int {
	place := slices.IndexFunc(p.ranked.First, func(a solver.Action) bool { return len(a.Changes) == 1 && a.Changes[0].Do == model.Raise })
	if place == none || len(p.of.Diagnosis.Causes) > 0 {
		return 0
	}
	return len(p.broad) + place
}

func broadWays(o option, query session.Query) []way {
	diagnosis := o.verdict.Diagnosis
	var ways []way
	for _, i := range diagnosis.Causes[max(0, len(diagnosis.Causes)-mostBroad):] {
		ways = append(ways, way{
			text: "Take back: " + o.situation.Describe(o.situation.Changes[i]), terms: "your change",
			outlook: "This change of yours is a cause of the blockage.",
			take:    func(d *desk) { d.removeChanges(run{i, 1}) },
		})
	}
	for i, relief := range diagnosis.Reliefs {
		if i == 0 || i == len(diagnosis.Reliefs)-1 {
			ways = append(ways, reliefWay(relief, diagnosis))
		}
	}
	passing := ways[:0]
	for _, w := range ways {
		if query.MetBy(query.In(w.text)) {
			passing = append(passing, w)
		}
	}
	return passing
}

func reliefWay(r solver.Relief, diagnosis *solver.Diagnosis) way {
	w := way{text: fmt.Sprintf("Raise the limit (Ḡ1) to %s", r.Threshold), outlook: "This allows lower choices, and changes nothing in the scenario."}
	switch {
	case r.Placed == diagnosis.Unassigned && r.Filled == diagnosis.Unfilled:
		w.terms = "everyone fits"
	case r.Placed > 0:
		w.terms = fmt.Sprintf("places %d more", r.Placed)
	default:
		w.terms = fmt.Sprintf("fills %d more", r.Filled)
	}
	w.take = func(d *desk) {
		scale := d.Scale()
		d.announce(w.text + ".")
		d.Replace(w.text, d.Changes, scale.Threshold(scale.Stop(r.Threshold)))
	}
	return w
}

func (p *actionsPane) way(i int) way {
	if i < len(p.broad) {
		return p.broad[i]
	}
	action := p.ranked.First[i-len(p.broad)]
	var terms []string
	for _, c := range action.Changes {
		if t := text.Terms(c); t != "" {
			terms = append(terms, t)
		} else if c.Do == model.SetMinimum {
			terms = append(terms, fmt.Sprint("to ", c.Value))
		}
	}
	w := way{text: action.Text, terms: strings.Join(terms, ", "), changes: action.Changes, outlook: "This eases the minimum sizes."}
	switch left, allow := p.of.Diagnosis.Unassigned-1, slices.IndexFunc(action.Changes, func(c model.Change) bool { return c.Do == model.Allow }); {
	case allow != none:
		w.caveat = p.caveat(action.Changes[allow])
		w.outlook = w.caveat
	case action.Type > 0 && left > 0:
		w.outlook = fmt.Sprintf("Enter places one more, and leaves %d unplaced (an action of type %d).", left, action.Type)
	case action.Type > 0:
		w.outlook = fmt.Sprintf("Enter places the last one (an action of type %d).", action.Type)
	}
	return w
}

func (p *actionsPane) caveat(allow model.Change) string {
	task, _ := p.in.TaskIndex(allow.Task)
	return fmt.Sprintf("The %s never asked for it; %s is a proposal, counted %s.",
		p.in.Words.Task, allow.Dissatisfaction, likeChoice(p.in, task, allow.Dissatisfaction))
}

func (p *actionsPane) count() int    { return len(p.broad) + len(p.ranked.First) }
func (p *actionsPane) selected() way { return p.way(p.cursor) }

func (p *actionsPane) table(d *desk, area size) *table {
	total := len(p.broad) + p.ranked.Total
	t := &table{
		above: []string{spread(d.paint(strong, "Ways out, best first"), d.paint(muted, text.Count(total, "way")), area.width)},
		count: p.count(), total: total, filters: true,
		empty: "No single step helps. Press A to accept the blockage, or edit the file and press r.",
	}
	switch {
	case p.err != nil:
		t.empty = sentence(p.err.Error())
	case p.of == nil:
		t.empty = "Working…"
	}
	t.row = func(i int) row {
		w := p.way(i)
		return row{cells: []string{spread(text.Clean(w.text), w.terms, area.width-cursorWidth)}}
	}
	return t
}
