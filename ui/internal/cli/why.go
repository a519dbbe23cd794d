package cli

import (
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/jsonout"
)

type whyOptions struct {
	picker
	asJSON bool
}

// whyAnswer is what why found out.
type whyAnswer struct {
	picked
	tasks        []int // of one person
	explanations []*solver.Explanation
}

func newWhyCommand() *cobra.Command {
	var o whyOptions
	cmd := &cobra.Command{
		Use:   "why FILE TASK",
		Short: "Explain why someone did not get a better wish",
		Long: `Explain, for each better wish, what granting it would take: who would have to
move, one more place and its price, the rule against it, or the lottery.

TASK is an id or a name. The flags pick the assignment as they do for export.`,
		Example: `  allot why paper-compromise t4 --threshold 7 --pick min-g3
  allot why paper-blocked t1 --partial --json`,
		Args:              arguments("FILE", "TASK"),
		ValidArgsFunction: completeScenario(completeTask),
		RunE:              func(cmd *cobra.Command, args []string) error { return o.run(cmd, args[0], args[1]) },
	}
	cmd.Flags().SortFlags = false
	o.addFlags(cmd)
	addJSONFlag(cmd, &o.asJSON)
	return cmd
}

func (o *whyOptions) run(cmd *cobra.Command, name, taskName string) error {
	file, err := loadScenario(cmd, name)
	if err != nil {
		return err
	}
	var a whyAnswer
	if a.tasks, err = o.findTasks(file.Problem, taskName); err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	if a.picked, err = o.choose(cmd, name, file, false); err != nil {
		return err
	}
	for _, t := range a.tasks {
		explanation, err := solver.Explain(cmd.Context(), a.standing.AsDrawn(a.problem), a.threshold, a.outcome.Assignment, t)
		if err != nil {
			return err
		}
		a.explanations = append(a.explanations, explanation)
	}
	if o.asJSON {
		return a.writeJSON(cmd.OutOrStdout())
	}
	return a.print(newPage(cmd.OutOrStdout()))
}

// findTasks finds the task of that name. The readable answer may cover several, if
// they are one person's.
func (o *whyOptions) findTasks(p *model.Problem, name string) ([]int, error) {
	tasks, err := findTasks(p, name)
	stranger := func(t int) bool { return p.Tasks[t].Person != p.Tasks[tasks[0]].Person }
	if len(tasks) > 1 && (o.asJSON || slices.ContainsFunc(tasks, stranger)) {
		return nil, fmt.Errorf("%q could be %s; give the id: %s", name, p.Words.CountTasks(len(tasks)), taskChoices(p, tasks))
	}
	return tasks, err
}

func (a *whyAnswer) print(out *page) error {
	a.printHeading(out)
	out.line("In %s.", a.picked)
	for _, explanation := range a.explanations {
		out.blank()
		out.line("%s", explanation.Text)
		for _, denial := range explanation.Denials {
			out.blank()
			out.item("- ", denial.Text)
		}
	}
	return out.Flush()
}

type denialJSON struct {
	Unit            string        `json:"unit"`
	Rank            *int          `json:"rank"`
	Dissatisfaction model.Number  `json:"dissatisfaction"`
	Reason          solver.Reason `json:"reason"`
	Moves           []moveJSON    `json:"moves"`
	G2Change        *model.Number `json:"g2_change"`
	Place           *placeJSON    `json:"place"`
	Text            string        `json:"text"`
}

type moveJSON struct {
	Task string  `json:"task"`
	From *string `json:"from"`
	To   *string `json:"to"`
}

type placeJSON struct {
	Unit string       `json:"unit"`
	Cost model.Number `json:"cost"`
}

func (a *whyAnswer) writeJSON(w io.Writer) error {
	o, task, explanation := jsonout.NewObject(w), a.tasks[0], a.explanations[0]
	o.Field("task", a.problem.Tasks[task].ID)
	o.Field("units", jsonout.Each(a.outcome.Assignment[task], a.unitID))
	o.Field("threshold", a.threshold)
	o.Criteria(a.outcome.Criteria)
	o.Moves(a.problem, a.outcome.Moves)
	o.Field("partial", a.partial)
	o.Field("seed", a.standing.Seed(a.problem))
	if a.standing != nil {
		o.Field("decision", jsonout.StandingOf(a.problem, a.standing))
	}
	o.Field("text", explanation.Text)
	jsonout.List(o, "wishes", slices.Values(explanation.Denials), a.denialJSON)
	return o.Close()
}

func (a *whyAnswer) denialJSON(d solver.Denial) denialJSON {
	shape := denialJSON{
		Unit: a.problem.Units[d.Wish.Unit].ID, Dissatisfaction: d.Wish.Dissatisfaction, Reason: d.Reason, Text: d.Text,
		Moves: jsonout.Each(d.Moves, func(m solver.Move) moveJSON {
			return moveJSON{a.problem.Tasks[m.Task].ID, a.unitID(m.From), a.unitID(m.To)}
		}),
	}
	if d.Wish.Rank > 0 {
		shape.Rank = &d.Wish.Rank
	}
	if len(d.Moves) > 0 {
		shape.G2Change = &d.G2Change
	}
	if d.PlaceIn >= 0 {
		shape.Place = &placeJSON{a.problem.Units[d.PlaceIn].ID, d.Price}
	}
	return shape
}

// unitID is nil for no unit.
func (a *whyAnswer) unitID(u int) *string {
	if u < 0 {
		return nil
	}
	return &a.problem.Units[u].ID
}
