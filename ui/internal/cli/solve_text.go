package cli

import (
	"fmt"
	"strconv"
	"strings"

	"allot/solver"
	"allot/ui/internal/choice"
	"allot/ui/internal/text"
)

func (a *solveAnswer) print(out *page) error {
	a.printHeading(out)
	switch {
	case a.Status == solver.Blocked:
		out.line("Blocked: no assignment satisfies every rule. %s", a.describeLeast(a.least))
		out.blank()
		out.line("To see why, and what would help:")
		out.command(a.commandLine("check"))
	case len(a.Points) == 0:
		out.line("The search was stopped before it found any option. Give it more time.")
	default:
		a.printCertainty(out)
		out.blank()
		out.table(a.rows())
		out.blank()
		out.line("A supported option is the best for some exchange rate between total and cost.")
		out.line("%s", a.describeLeast(a.least))
		if err := a.printAssignments(out); err != nil {
			return err
		}
		a.printExportHint(out)
	}
	return out.Flush()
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
	case len(a.Points) == 1:
		out.line("1 option, exact. No other assignment is better in total %s or in cost.", a.book.Measure())
	case a.flags.allThresholds:
		out.line("%s, exact. None can be bettered in one column without losing in another.", options)
	default:
		out.line("%s, exact. A lower total always costs more.", options)
	}
}

func (a *solveAnswer) rows() [][]string {
	rows := [][]string{{"Option", "Worst (G1)", "Total (G2)", "Cost (G3)", "Supported", ""}}
	balanced := -1
	if len(a.Points) > 2 && !a.flags.allThresholds {
		balanced = a.Balanced()
	}
	for i, point := range a.Points {
		var remarks []string
		if i == balanced {
			remarks = append(remarks, "balanced")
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
		rows = append(rows, []string{
			strconv.Itoa(i + 1), a.book.ShortLimit(point.G1), point.G2.String(), a.book.Money(point.G3), supported, strings.Join(remarks, ", "),
		})
	}
	return rows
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
	i := a.Balanced()
	terms := a.subject
	if a.flags.allThresholds {
		terms.threshold = a.Points[i].G1
	}
	out.blank()
	out.line("Option %d has %s.", i+1, a.book.Summary(choice.Rebuild(a.problem, a.Frontier, i)))
	out.line("To export an option, name its total:")
	out.command(terms.commandLine("export"), "--max-g2", a.Points[i].G2.String(), "-o result.csv")
}
