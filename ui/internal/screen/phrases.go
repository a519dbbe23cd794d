package screen

import (
	"fmt"
	"strings"

	"allot/model"
	"allot/ui/internal/session"
	"allot/ui/internal/text"
)

// inWords fills in the scenario's own nouns, and the one symbol that ASCII cannot spell in one cell.
func (d *desk) inWords(s string) string {
	w, rho := d.Words, "ρ"
	if d.theme.ASCII {
		rho = "rho"
	}
	return strings.NewReplacer(
		"{rho}", rho, "a {task}", article(w.Task), "a {unit}", article(w.Unit),
		"{task}", w.Task, "{tasks}", w.Tasks, "{Tasks}", text.Capital(w.Tasks),
		"{unit}", w.Unit, "{units}", w.Units, "{Units}", text.Capital(w.Units),
	).Replace(s)
}

func article(noun string) string {
	if strings.ContainsAny(noun[:1], "aeio") {
		return "an " + noun
	}
	return "a " + noun
}

// sentence makes one of an error's text.
func sentence(s string) string {
	first, _, _ := strings.Cut(s, " ")
	if !strings.ContainsAny(first, `./\:`) {
		s = text.Capital(s)
	}
	return strings.TrimSuffix(s, ".") + "."
}

// countPlaces counts tasks if each takes one unit, and places otherwise.
func countPlaces(p *model.Problem, n int) string {
	if p.Places() == len(p.Tasks) {
		return p.Words.CountTasks(n)
	}
	return text.Count(n, "place")
}

// shortfall says what a blockage amounts to.
func shortfall(p *model.Problem, unassigned, unfilled int) string {
	var parts []string
	switch {
	case unassigned > 0 && p.Places() == len(p.Tasks):
		parts = append(parts, p.Words.CountTasks(unassigned)+" cannot be placed")
	case unassigned > 0:
		parts = append(parts, text.Count(unassigned, "place")+" cannot be assigned")
	}
	if unfilled > 0 {
		parts = append(parts, "it takes "+strings.Replace(p.Words.CountTasks(unfilled), " ", " more ", 1)+" to reach the minimum sizes")
	}
	return strings.Join(parts, ", and ")
}

func plural(n int, noun string) string {
	if n == 1 {
		return noun
	}
	return noun + "s"
}

// listOf names the first few of n things.
func listOf(n, most int, name func(i int) string) string {
	var names []string
	for i := range min(n, most) {
		names = append(names, name(i))
	}
	if n > most {
		names = append(names, fmt.Sprintf("%d more", n-most))
	}
	if len(names) < 2 {
		return strings.Join(names, "")
	}
	return strings.Join(names[:len(names)-1], ", ") + " and " + names[len(names)-1]
}

func namesOf(directory *session.Directory, indices []int, most int) string {
	return listOf(len(indices), most, func(i int) string { return directory.Labels[indices[i]] })
}

func (d *desk) describeAll(changes []model.Change) string {
	return listOf(len(changes), 3, func(i int) string { return "“" + d.Describe(changes[i]) + "”" })
}

// difference gives "+3", "-3" or "same".
func difference(from, to model.Number) string {
	switch {
	case to > from:
		return "+" + (to - from).String()
	case to < from:
		return (to - from).String()
	}
	return "same"
}

func span(low, high model.Number) string {
	if low == high {
		return low.String()
	}
	return low.String() + " to " + high.String()
}

// rankLabel is short enough for a column.
func rankLabel(rank int) string {
	if rank == 0 {
		return "other"
	}
	return text.Ordinal(rank)
}

// likeChoice sets a dissatisfaction among the choices: the task's own, or else everyone's.
func likeChoice(v *session.Version, task int, dissatisfaction model.Number) string {
	for _, w := range v.Tasks[task].Wishes {
		if w.Rank > 0 && w.Dissatisfaction == dissatisfaction {
			return "like a " + text.Choice(w.Rank)
		}
	}
	if rank, _ := v.At(dissatisfaction).WorstRank(); rank > 0 {
		return "like a " + text.Choice(rank)
	}
	return "like a top choice"
}

// parseNumber reads a typed number, with a decimal point or a decimal comma.
func parseNumber(typed string) (model.Number, error) {
	if whole, fraction, found := strings.Cut(strings.TrimSpace(typed), ","); found {
		if len(fraction) == 3 {
			return 0, fmt.Errorf("%s could be read in two ways; type %s%s or %s.%s", typed, whole, fraction, whole, fraction)
		}
		typed = whole + "." + fraction
	}
	return model.ParseNumber(typed)
}

// askNumber prompts for a number.
func (d *desk) askNumber(label, verb string, value model.Number, submit func(model.Number) error) {
	d.prompt(&prompt{label: label, verb: verb, value: value.String(), submit: func(typed string) error {
		n, err := parseNumber(typed)
		if err != nil {
			return err
		}
		return submit(n)
	}})
}
