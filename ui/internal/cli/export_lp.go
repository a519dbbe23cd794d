package cli

import (
	"io"

	"github.com/spf13/cobra"

	"allot/model"
	"allot/ui/internal/report/lp"
)

// exportLP writes a question, not an answer. It takes no search, so it serves for
// a scenario that is blocked, or too hard for allot.
func (o *exportOptions) exportLP(cmd *cobra.Command, s subject) error {
	q := lp.Question{
		Threshold: s.threshold, MaxG2: o.maxG2.limit(), MaxG3: o.maxG3.limit(),
		Cheapest: o.maxG2.value != nil || o.rule == pickMinG3,
	}
	p := s.problem
	if err := o.write(cmd, func(w io.Writer) error { return lp.Write(w, p, q) }); err != nil {
		return err
	}
	least := "total dissatisfaction (G2)"
	switch {
	case q.Cheapest:
		least = "cost (G3)"
	case p.MoveRule() == model.FewestMoves:
		least = "number of moves, and then " + least
	}
	if o.out != standardOutput {
		notify(cmd, "Wrote %s, which asks for the least %s.", o.out, least)
	}
	return nil
}

// checkLPFlags refuses the picks that no single programme can ask for.
func (o *exportOptions) checkLPFlags() error {
	if o.partial || o.bookmark != "" || o.rule != "" && o.rule != pickMinG2 && o.rule != pickMinG3 {
		return misuse("an LP file asks for one optimum; name it with --max-g3, --max-g2, --pick min-g2 or --pick min-g3")
	}
	return nil
}
