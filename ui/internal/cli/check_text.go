package cli

import (
	"fmt"
	"strconv"
	"strings"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/text"
)

func (a *checkAnswer) print(out *page) error {
	out.heading(a.Problem, a.threshold)
	if !a.Blocked() {
		out.line("Everyone fits. %s", describeLeast(a.least))
		a.printDecision(out)
		out.blank()
		out.line("To see the trade-offs:")
		out.command(commandLine("solve", a.name, a.threshold))
		return out.Flush()
	}
	out.line("Blocked: %s.", describeBlockage(a.Problem, a.Unassigned, a.Unfilled))
	out.line("%s", describeLeast(a.least))
	a.printDecision(out)
	a.printBottlenecks(out)
	a.printCauses(out)
	a.printReliefs(out)
	a.printRemedies(out)
	a.printActions(out)
	out.blank()
	out.line("To try these out on the screen:")
	out.command(commandLine("", a.name, a.threshold))
	return out.Flush()
}

func describeLeast(least model.Number) string {
	if least == model.NoLimit {
		return "No threshold lets everyone fit."
	}
	return fmt.Sprintf("The lowest threshold at which everyone fits (G1*) is %s.", least)
}

func describeBlockage(p *model.Problem, unassigned, unfilled int) string {
	var parts []string
	switch {
	case unassigned > 0 && p.Places() == len(p.Tasks):
		parts = append(parts, p.Words.CountTasks(unassigned)+" cannot be placed")
	case unassigned > 0:
		parts = append(parts, fmt.Sprintf("%d of the %d places that the %s need cannot be given", unassigned, p.Places(), p.Words.Tasks))
	}
	if unfilled > 0 {
		parts = append(parts, fmt.Sprintf("the minimum sizes are %s short", p.Words.CountTasks(unfilled)))
	}
	return series(parts, "and")
}

func (a *checkAnswer) printDecision(out *page) {
	if a.Decision == nil {
		return
	}
	if saved, err := a.Problem.Recall(a.Decision); err != nil {
		out.line("The saved decision no longer holds: %v.", err)
	} else {
		out.line("The saved decision holds: %s.", describeCriteria(a.Problem.Criteria(saved)))
	}
}

func (a *checkAnswer) printBottlenecks(out *page) {
	const most = 10
	p := a.Problem
	tasks := func(symbol string, tasks []int) {
		printMembers(out, p.Words.Tasks+symbol, tasks, func(t int) string { return p.Tasks[t].Label() })
	}
	units := func(symbol string, units []int) {
		printMembers(out, p.Words.Units+symbol, units, func(u int) string { return p.Units[u].Label() })
	}
	for _, b := range a.Bottlenecks[:min(len(a.Bottlenecks), most)] {
		out.blank()
		out.line("%s", b.Text)
		tasks(" (B)", b.Tasks)
		printMembers(out, "groups (C′)", b.Groups, a.groupID)
		units(" (D)", b.Units)
	}
	for _, s := range a.Shortages[:min(len(a.Shortages), most)] {
		out.blank()
		out.line("%s", s.Text)
		units("", s.Units)
		tasks("", s.Tasks)
	}
	if hidden := max(0, len(a.Bottlenecks)-most) + max(0, len(a.Shortages)-most); hidden > 0 {
		out.blank()
		out.line("And %s; --json lists them all.", text.Count(hidden, "more bottleneck"))
	}
}

func printMembers(out *page, noun string, members []int, label func(int) string) {
	const most = 8
	var labels []string
	for _, member := range members[:min(len(members), most)] {
		labels = append(labels, label(member))
	}
	if len(members) > most {
		labels = append(labels, fmt.Sprintf("%d more", len(members)-most))
	}
	if len(labels) > 0 {
		out.item("  ", text.Capital(noun)+": "+series(labels, "and"))
	}
}

func (a *checkAnswer) printCauses(out *page) {
	if len(a.Causes) == 0 {
		return
	}
	out.blank()
	out.line("Your own changes play a part. Removing any one of these helps:")
	for _, i := range a.Causes {
		out.item("  - ", fmt.Sprintf("%s (change %d)", a.Problem.Describe(a.Problem.Changes[i]), i+1))
	}
}

func (a *checkAnswer) printReliefs(out *page) {
	const most = 5
	if len(a.Reliefs) == 0 {
		return
	}
	out.blank()
	out.line("A higher threshold helps:")
	for i, r := range a.Reliefs {
		if i >= most-1 && i < len(a.Reliefs)-1 {
			continue // the last one, which helps most, is always shown
		}
		var gains []string
		if r.Placed > 0 {
			gains = append(gains, fmt.Sprintf("places %d more", r.Placed))
		}
		if r.Filled > 0 {
			gains = append(gains, fmt.Sprintf("brings the minimum sizes %d nearer", r.Filled))
		}
		out.item("  - ", fmt.Sprintf("--threshold %s %s", r.Threshold, series(gains, "and")))
	}
}

func (a *checkAnswer) printRemedies(out *page) {
	if a.Unfilled == 0 || a.maxActions == 0 {
		return
	}
	out.blank()
	out.line("Ways to meet the minimum sizes, best first:")
	shown := 0
	for remedy := range a.Remedies(nil) {
		if shown++; shown > a.maxActions {
			out.item("  ", "There are more: a higher --max-actions shows them, and --json all.")
			return
		}
		out.item("  - ", describeAction(remedy))
	}
}

func (a *checkAnswer) printActions(out *page) {
	if a.Unassigned == 0 {
		return
	}
	out.blank()
	count := a.CountActions(nil)
	if count == 0 {
		out.line("No single new place, allowed pair or release from a group places anyone more.")
		return
	}
	out.line("%s to place one more, best first:", text.Count(count, "way"))
	shown, digits := 0, len(strconv.Itoa(min(count, a.maxActions)))
	for action := range a.best(a.Actions(nil)) {
		if shown++; out.err != nil {
			return
		}
		out.item(fmt.Sprintf("  %*d. ", digits, shown), describeAction(action))
	}
	if shown < count {
		out.item("  ", fmt.Sprintf("To see all of them, add --max-actions %d.", count))
	}
}

// describeAction adds the proposed values and the paper's type to an action's text.
func describeAction(action solver.Action) string {
	var details []string
	for _, change := range action.Changes {
		if terms := text.Terms(change); terms != "" {
			details = append(details, terms)
		} else if change.Do == model.SetMinimum {
			details = append(details, "new minimum "+strconv.Itoa(change.Value))
		}
	}
	if action.Type > 0 {
		details = append(details, "type "+strconv.Itoa(action.Type))
	}
	if len(details) == 0 {
		return action.Text
	}
	return action.Text + " (" + strings.Join(details, ", ") + ")"
}
