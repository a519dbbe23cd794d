package cli

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/choice"
	"allot/ui/internal/text"
)

func (a *solveAnswer) print(out *page) error {
	a.printHeading(out)
	switch {
	case a.Status == solver.Blocked:
		out.line("Blocked: %s. %s", a.describeBlocked(), a.describeOwnLeast())
		out.blank()
		out.line("To see why, and what would help:")
		out.command(a.commandLine("check"))
		out.line("To see the options that place as many as possible:")
		out.command(a.commandLine("solve"), "--partial")
	case len(a.Points) == 0:
		out.line("The search was stopped before it found any option. Give it more time.")
	default:
		if leavesOpen(a.Frontier) {
			out.line("Every option is partial: %s.", a.book.Shortfall(a.Unassigned, a.Unfilled))
		}
		a.printCertainty(out)
		if a.problem.Published != nil && !a.flags.allThresholds {
			out.line("%s.", text.Capital(a.book.Replan(a.Frontier)))
		}
		out.blank()
		out.table(a.rows())
		out.blank()
		out.line("A supported option is the best for some exchange rate between total and cost.")
		out.line("%s", a.describeOwnLeast())
		if err := a.printAssignments(out); err != nil {
			return err
		}
		a.printExportHint(out)
	}
	return out.Flush()
}

func (a *solveAnswer) describeOwnLeast() string {
	if !a.leastKnown {
		return "The time ran out before the lowest threshold (G1*) was found."
	}
	return a.describeLeast(a.least)
}

func (a *solveAnswer) printCertainty(out *page) {
	options := text.Count(len(a.Points), "option")
	switch {
	case a.Status == solver.Partial:
		proven := 0
		for _, point := range a.Points {
			if point.Proven {
				proven++
			}
		}
		out.line("The search was stopped, so this list is partial: %s, %d proven.", options, proven)
		out.line("%s", a.book.Gap(a.Frontier))
		if a.flags.allThresholds {
			out.line("It may also have a lower worst dissatisfaction.")
		}
	case a.MoveRule == model.FewestMoves:
		out.line("%s, exact. Each has the fewest moves for its cost, and then the lowest total.", options)
	case len(a.Points) == 1:
		out.line("1 option, exact. No other assignment is better in total %s or in cost.", a.book.Measure())
	case a.flags.allThresholds:
		out.line("%s, exact. None can be bettered in one column without losing in another.", options)
	default:
		out.line("%s, exact. A lower total always costs more.", options)
	}
}

func (a *solveAnswer) rows() [][]string {
	published := a.problem.Published != nil
	withMoves := func(row []string, moves string) []string {
		if published {
			return slices.Insert(row, 1, moves)
		}
		return row
	}
	rows := [][]string{withMoves([]string{"Option", "Worst (G1)", "Total (G2)", "Cost (G3)", "Supported", ""}, "Moves")}
	proposed, proposal := a.proposed()
	for i, point := range a.Points {
		var remarks []string
		if i == proposed && len(a.Points) > 2 && !a.flags.allThresholds {
			remarks = append(remarks, proposal)
		}
		if !point.Proven {
			remarks = append(remarks, "not proven")
		} else if a.Status == solver.Partial {
			remarks = append(remarks, "proven")
		}
		supported := "no"
		if point.Supported {
			supported = "yes"
		} else if a.Status == solver.Partial {
			supported = "?"
		}
		rows = append(rows, withMoves([]string{
			strconv.Itoa(i + 1), a.book.ShortLimit(point.G1), point.G2.String(), a.book.Money(point.G3), supported, strings.Join(remarks, ", "),
		}, strconv.Itoa(point.Moves)))
	}
	return rows
}

// proposed is the option to look at first.
func (a *solveAnswer) proposed() (point int, name string) {
	aim := choice.Opening(a.problem, nil)
	if aim.Goal == choice.FewestMoves {
		return aim.Pick(a.Frontier), "fewest moves"
	}
	return aim.Pick(a.Frontier), "balanced"
}

func (a *solveAnswer) printAssignments(out *page) error {
	for i := 0; a.flags.assignments && i < len(a.Points) && out.err == nil; i++ {
		assignment, err := a.assignment(i)
		if err != nil {
			return err
		}
		out.blank()
		out.line("Option %d: %s", i+1, a.book.Summary(choice.Measure(a.problem, assignment, false)))
		rosters := make([][]string, len(a.problem.Units))
		for t, units := range assignment {
			for _, u := range units {
				rosters[u] = append(rosters[u], a.problem.Tasks[t].Label())
			}
		}
		for u, roster := range rosters {
			if len(roster) > 0 {
				out.item("  ", fmt.Sprintf("%s (%d): %s", a.problem.Units[u].Label(), len(roster), strings.Join(roster, ", ")))
			}
		}
	}
	return nil
}

func (a *solveAnswer) printExportHint(out *page) {
	i, _ := a.proposed()
	asked, point := a.subject, a.Points[i]
	if a.flags.allThresholds {
		asked.threshold = point.G1
	}
	export := asked.commandLine("export")
	if leavesOpen(a.Frontier) {
		export += " --partial"
	}
	option := picked{subject: asked, outcome: choice.Rebuild(a.problem, a.Frontier, i)}
	out.blank()
	out.line("Option %d has %s.", i+1, a.book.Summary(option.outcome))
	if news := option.news(); news != "" {
		out.line("%s", news)
	}
	if a.problem.Published != nil {
		// Where moves come first, two options may have one total.
		out.line("To export an option, name its cost:")
		out.command(export, "--max-g3", point.G3.String(), "-o result.csv")
		return
	}
	out.line("To export an option, name its total:")
	out.command(export, "--max-g2", point.G2.String(), "-o result.csv")
}
