package cli

import (
	"fmt"
	"strconv"
	"strings"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/choice"
	"allot/ui/internal/text"
)

func (a *checkAnswer) print(out *page) error {
	a.printHeading(out)
	if !a.Blocked() {
		out.line("%s fits. %s", text.Capital(a.book.Everybody()), a.describeLeast(a.least))
		a.printDecision(out)
		out.blank()
		out.line("To see the trade-offs:")
		out.command(a.commandLine("solve"))
		return out.Flush()
	}
	out.line("Blocked: %s.", a.book.Shortfall(a.Unassigned, a.Unfilled))
	out.line("%s", a.describeLeast(a.least))
	a.printDecision(out)
	a.printBottlenecks(out)
	a.printCauses(out)
	a.printReliefs(out)
	a.printRemedies(out)
	a.printActions(out)
	out.blank()
	out.line("To try these out on the screen:")
	out.command(a.commandLine(""))
	return out.Flush()
}

func (a *checkAnswer) printDecision(out *page) {
	if a.decision == nil {
		return
	}
	if saved, err := a.problem.Recall(a.decision); err != nil {
		out.line("The saved decision no longer holds: %v.", err)
	} else {
		out.line("The saved decision holds: %s.", a.book.Summary(choice.Measure(a.problem, saved, true)))
	}
}

func (a *checkAnswer) printBottlenecks(out *page) {
	const most = 10
	p := a.problem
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
	if len(members) > 0 {
		out.item("  ", text.Capital(noun)+": "+text.List(len(members), most, func(i int) string { return label(members[i]) }))
	}
}

func (a *checkAnswer) printCauses(out *page) {
	if len(a.Causes) == 0 {
		return
	}
	out.blank()
	out.line("Your own changes play a part. Removing any one of these helps:")
	for _, i := range a.Causes {
		out.item("  - ", fmt.Sprintf("%s (change %d)", a.book.Change(a.problem.Changes[i]), i+1))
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
		out.item("  - ", fmt.Sprintf("--threshold %s %s", a.describeThreshold(r.Threshold), text.Join(gains, "and")))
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
		out.item("  - ", a.describeAction(remedy))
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
		out.item(fmt.Sprintf("  %*d. ", digits, shown), a.describeAction(action))
	}
	if shown < count {
		out.item("  ", fmt.Sprintf("To see all of them, add --max-actions %d.", count))
	}
}

// describeAction adds the proposed values to an action's text.
func (a *checkAnswer) describeAction(action solver.Action) string {
	var values []string
	for _, change := range action.Changes {
		if terms := a.book.Terms(change); terms != "" {
			values = append(values, terms)
		} else if change.Do == model.SetMinimum {
			values = append(values, "new minimum "+strconv.Itoa(change.Value))
		}
	}
	if len(values) == 0 {
		return action.Text
	}
	return action.Text + " (" + strings.Join(values, ", ") + ")"
}
