package report

import (
	"cmp"
	"fmt"
	"strings"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/text"
)

// The workbook and the page say the same things in the same words.

func (d *digest) title() string {
	words := d.Problem.Words
	return cmp.Or(d.Problem.Title, fmt.Sprintf("%s by %s", text.Capital(words.Tasks), words.Unit))
}

func (d *digest) scope() string {
	p := d.Problem
	scope := p.Words.CountTasks(len(p.Tasks)) + " · " + p.Words.CountUnits(len(p.Units))
	if len(d.places) != len(p.Tasks) {
		scope += " · " + text.Count(len(d.places), "place")
	}
	return scope
}

// cautions are the reasons not to take the assignment as complete and final.
func (d *digest) cautions() []string {
	words := d.Problem.Words
	var cautions []string
	if n := len(d.missing[unplaced]); n > 0 {
		cautions = append(cautions, fmt.Sprintf("This assignment is partial: it leaves %s short of a place.", words.CountTasks(n)))
	}
	if n := len(d.missing[noWishes]); n > 0 {
		cautions = append(cautions, fmt.Sprintf("%s gave no wishes and got no place.", words.CountTasks(n)))
	}
	small := 0
	for _, l := range d.loads {
		if l.Taken < l.Minimum {
			small++
		}
	}
	if small > 0 {
		cautions = append(cautions, fmt.Sprintf("The minimum size is not met in %s.", words.CountUnits(small)))
	}
	if d.unproven() {
		cautions = append(cautions, "This assignment is provisional: the search was stopped, and a better one may exist.")
	}
	return cautions
}

// standing says how the assignment compares with the others, and how sure that is.
func (d *digest) standing() string {
	switch {
	case d.Partial:
		return "A blockage was accepted, so this assignment is not compared with other options."
	case len(d.points) == 0:
		return "The other options were not computed, so this report does not say whether a better one exists."
	case d.Frontier.Status == solver.Complete:
		return d.position("")
	}
	return d.position(" found so far") + " The search was not finished, so the list of options is partial." +
		fmt.Sprintf(" For the same total dissatisfaction, a missing option can save at most %s in cost.", d.Frontier.Gap)
}

func (d *digest) position(sofar string) string {
	if d.chosen < 0 {
		for _, point := range d.points {
			if point.G2 <= d.criteria.G2 && point.G3 <= d.criteria.G3 {
				return fmt.Sprintf("A better option exists, with a total dissatisfaction of %s at a cost of %s.", point.G2, point.G3)
			}
		}
		return "This assignment is not among the options" + sofar + "."
	}
	position := fmt.Sprintf("This is option %d of %d%s.", d.chosen+1, len(d.points), sofar)
	switch {
	case d.unproven():
		return position
	case d.Frontier.Threshold == model.NoLimit:
		position += " It is proven that no assignment"
	default:
		position += fmt.Sprintf(" It is proven that, with no dissatisfaction above %s, no assignment", d.Frontier.Threshold)
	}
	return position + " has less total dissatisfaction without costing more, or costs less without more dissatisfaction."
}

// figure is one of the numbers that sum an assignment up.
type figure struct {
	Name   string
	Value  model.Number
	Remark string
}

func (d *digest) figures() []figure {
	limit := "no limit was set"
	if d.Threshold != model.NoLimit {
		limit = "the limit was " + d.Threshold.String()
	}
	extra := 0
	for _, l := range d.loads {
		extra += l.Extra
	}
	return []figure{
		{"Worst dissatisfaction (G1)", d.criteria.G1, limit},
		{"Total dissatisfaction (G2)", d.criteria.G2, "over " + text.Count(d.assigned(), "place")},
		{"Cost (G3)", d.criteria.G3, "for " + text.Count(extra, "extra place")},
	}
}

func (d *digest) assigned() (places int) {
	for _, roster := range d.rosters {
		places += len(roster)
	}
	return places
}

// Remark points out what is unusual about a load.
func (l load) Remark() string {
	switch {
	case l.Closed:
		return "closed"
	case l.Taken < l.Minimum:
		return fmt.Sprintf("below its minimum of %d", l.Minimum)
	case l.Taken == l.Maximum() && l.Taken > 0:
		return "full"
	}
	return ""
}

// change is a change in words.
type change struct{ Text, Terms, Note string }

func (d *digest) changes() []change {
	changes := make([]change, len(d.Problem.Changes))
	for i, c := range d.Problem.Changes {
		changes[i] = change{d.Problem.Describe(c), text.Terms(c), c.Note}
	}
	return changes
}

// wishList names a task's first wishes, which help to find it a place by hand.
func (d *digest) wishList(task *model.Task) string {
	const most = 5
	var names []string
	for _, w := range task.Wishes[:min(len(task.Wishes), most)] {
		names = append(names, d.Problem.Units[w.Unit].Label())
	}
	if len(task.Wishes) > most {
		names = append(names, "…")
	}
	return strings.Join(names, "; ")
}
