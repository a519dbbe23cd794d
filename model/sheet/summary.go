package sheet

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"allot/model"
	"allot/model/sheet/internal/note"
	"allot/model/sheet/internal/scale"
	"allot/model/sheet/internal/vocab"
)

func (im *importer) describeRule(rule scale.Rule, a *answers) {
	im.Used.Zero = rule.Zero
	if rule.Figures {
		im.Used.Best = rule.Best
	} else if im.o.Best == scale.High {
		im.log.Note(0, "high numbers are said to be best, but the wishes are not numbers, so that changes nothing")
	}
	if rule.Best == "" {
		im.askDirection(a)
		return
	}
	direction, zero := "the first choice is best", `"no"`
	if rule.Figures {
		direction, zero = fmt.Sprintf("a %s number is best, %s", rule.Best, rule.Reason), "0"
	}
	switch rule.Zero {
	case scale.Refusal:
		direction += "; " + zero + " is not acceptable"
	case scale.Acceptable:
		direction += "; " + zero + " is acceptable"
	}
	im.say("Direction: %s.", direction)
}

var directions = []note.Answer{
	{Text: "a low number is best, as in ranks", Set: map[string]string{"best": scale.Low}},
	{Text: "a high number is best, as in ratings", Set: map[string]string{"best": scale.High}},
}

// askDirection shows the numbers of the first student whose wishes it would reverse.
func (im *importer) askDirection(a *answers) {
	const question = "it is not plain whether a low or a high number is best"
	byValue := func(x, y scale.Entry) int { return cmp.Compare(x.Value, y.Value) }
	for i, entries := range a.entries {
		if len(entries) == 0 {
			continue
		}
		if low, high := slices.MinFunc(entries, byValue), slices.MaxFunc(entries, byValue); low.Value < high.Value {
			r := a.respondents[i]
			im.log.Ask("best", r.row, "%s: %s gave %s to %s and %s to %s", question, r.name(),
				high.Value, im.courseLabel(high.Unit), low.Value, im.courseLabel(low.Unit))
			im.log.Propose(directions...)
			return
		}
	}
	im.log.Ask("best", 0, question)
	im.log.Propose(directions...)
}

// describeExample shows the first student who prefers one course to another, or else any.
func (im *importer) describeExample(a *answers, rule scale.Rule) {
	for _, ranks := range []int{2, 1} {
		for i, r := range a.respondents {
			if wishes := r.task.Wishes; len(wishes) > 0 && wishes[len(wishes)-1].Rank >= ranks {
				im.example = fmt.Sprintf("%s (row %d) wants %s", r.name(), r.row, im.describeWishes(wishes, a.entries[i], rule))
				im.say("Example: %s.", im.example)
				return
			}
		}
	}
}

func (im *importer) describeWishes(wishes []model.Wish, entries []scale.Entry, rule scale.Rule) string {
	const mostRanks, mostTied = 3, 3
	var parts []string
	for len(wishes) > 0 && len(parts) < mostRanks {
		var names []string
		first := wishes[0]
		for ; len(wishes) > 0 && wishes[0].Rank == first.Rank; wishes = wishes[1:] {
			names = append(names, im.courseLabel(wishes[0].Unit))
		}
		if len(names) > mostTied {
			names = append(names[:mostTied-1], fmt.Sprintf("%d others", len(names)-mostTied+1))
		}
		part := strings.Join(names, " or ")
		if e := entries[slices.IndexFunc(entries, func(e scale.Entry) bool { return e.Unit == first.Unit })]; rule.Figures && e.Kind == vocab.Figure {
			part += fmt.Sprintf(" (marked %s)", e.Value)
		}
		parts = append(parts, part)
	}
	if parts[0] += " most"; len(wishes) > 0 {
		parts = append(parts, fmt.Sprintf("%d more", len(wishes)))
	}
	return strings.Join(parts, "; then ")
}

func (im *importer) describeUnits() {
	units := im.Scenario.Units
	if im.unitsSummary != "" {
		im.say("%s", im.unitsSummary)
	} else if len(units) > 0 {
		const most = 6
		var names []string
		for _, unit := range units[:min(len(units), most)] {
			names = append(names, unit.Label())
		}
		if len(units) > most {
			names = append(names, fmt.Sprintf("and %d more", len(units)-most))
		}
		im.say("Courses: as this sheet names them: %s.", strings.Join(names, "; "))
	}
	if im.log.Failed() || im.unitsLog.Failed() {
		return
	}
	needed, regular, extra := 0, 0, 0
	for _, task := range im.Scenario.Tasks {
		needed += task.Count
	}
	for _, unit := range units {
		regular, extra = regular+unit.Capacity, extra+unit.Maximum()-unit.Capacity
	}
	im.say("Places: %d needed by %s; %d regular and %d extra in %s.",
		needed, nouns.CountTasks(im.students()), regular, extra, nouns.CountUnits(len(units)))
}

func (im *importer) students() int {
	students := map[string]bool{}
	for _, task := range im.Scenario.Tasks {
		students[cmp.Or(task.Person, task.ID)] = true
	}
	return len(students)
}
