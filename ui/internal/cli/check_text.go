package cli

import (
	"fmt"
	"iter"
	"slices"
	"strconv"
	"strings"

	"allot/model"
	"allot/solver"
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
	out.line("Blocked: %s.", a.book.Blockage(a.Diagnosis))
	out.line("%s", a.describeLeast(a.least))
	a.printDecision(out)
	a.printBottlenecks(out)
	a.printCauses(out)
	a.printUpward(out)
	a.printReliefs(out)
	a.printRemedies(out)
	a.printActions(out)
	out.blank()
	out.line("To try these out on the screen:")
	out.command(a.commandLine(""))
	return out.Flush()
}

func (a *checkAnswer) printDecision(out *page) {
	if a.standing == nil {
		return
	}
	if a.standing.Sound() {
		out.line("%s", a.book.Standing(a.standing))
	} else if a.standing.Holds() {
		out.line("The saved decision keeps every rule: %s.", a.book.Summary(a.standing.Outcome))
	}
	for _, doubt := range a.book.Warnings(a.standing) {
		out.line("%s", doubt)
	}
	if a.standing.Upward {
		out.line("To see who can move up:")
		out.command("allot solve", shellWord(a.name), "--moves upward")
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
	counts := func(counts []int) {
		printMembers(out, "quotas", counts, func(i int) string { return p.Counts()[i].Label })
	}
	for _, b := range a.Bottlenecks[:min(len(a.Bottlenecks), most)] {
		out.blank()
		out.line("%s", b.Text)
		tasks(" (B)", b.Tasks)
		printMembers(out, "groups (C′)", b.Groups, a.groupID)
		units(" (D)", b.Units)
		counts(b.Counts)
	}
	for _, s := range a.Shortages[:min(len(a.Shortages), most)] {
		out.blank()
		out.line("%s", s.Text)
		units("", s.Units)
		counts(s.Counts)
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
	if a.CausesTogether {
		out.line("Your own changes play a part. It helps only to remove all of these:")
	} else {
		out.line("Your own changes play a part. Removing any one of these helps:")
	}
	for _, i := range a.Causes {
		out.item("  - ", fmt.Sprintf("%s (change %d)", a.book.Change(a.problem.Changes[i]), i+1))
	}
}

func (a *checkAnswer) printUpward(out *page) {
	if a.Upward == nil {
		return
	}
	fewest := a.subject
	fewest.problem = a.problem.WithMoveRule(model.FewestMoves)
	out.blank()
	out.line("%s", a.Upward.Text)
	out.line("To plan with as few moves as possible:")
	out.command(fewest.commandLine("solve"))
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
		shown++
		if shown > a.maxActions {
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
		out.line("No single step was found that places anyone more.")
		return
	}
	gain := "one more"
	if len(a.problem.Rules()) > 0 {
		gain = "at least one more"
	}
	out.line("%s to place %s, best first:", text.Count(count, "way"), gain)
	shown, digits := 0, len(strconv.Itoa(min(count, a.maxActions)))
	for line := range a.actionLines() {
		if out.err != nil {
			return
		}
		shown++
		out.item(fmt.Sprintf("  %*d. ", digits, shown), line)
	}
	if shown < count {
		out.item("  ", fmt.Sprintf("To see all of them, add --max-actions %d.", count))
	}
}

// actionLines yields the best actions. Unless a number of them was asked for, one
// line stands for all that ask the same person or alter the same unit.
func (a *checkAnswer) actionLines() iter.Seq[string] {
	return func(yield func(string) bool) {
		if !a.grouped {
			for action := range a.best(a.Actions(nil)) {
				if !yield(a.describeAction(action)) {
					return
				}
			}
			return
		}
		ways := slices.DeleteFunc(a.Ways(nil), func(way solver.Way) bool { return way.Remedy })
		for _, way := range ways[:min(len(ways), a.maxActions)] {
			line := a.describeAction(way.Best)
			if way.Count > 1 {
				line += ", or " + text.Count(way.Count-1, "other way")
			}
			if !yield(line) {
				return
			}
		}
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
