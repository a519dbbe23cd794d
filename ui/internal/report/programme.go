package report

import (
	"fmt"
	"io"

	"allot/model"
	"allot/ui/internal/report/lp"
)

// writeLP asks for the best assignment at the chosen one's cost, so that another
// solver can confirm it. For a partial one it asks whether everyone fits at all.
func (d *digest) writeLP(w io.Writer) error {
	q := lp.Question{Threshold: d.Threshold, MaxG2: model.NoLimit, MaxG3: model.NoLimit}
	if !d.Partial {
		q.MaxG3 = d.outcome.G3
		q.Remark = fmt.Sprintf("The assignment that was chosen has G2 = %s and G3 = %s.", d.outcome.G2, d.outcome.G3)
	}
	return lp.Write(w, d.Problem, q)
}
