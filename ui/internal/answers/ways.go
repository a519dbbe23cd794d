package answers

import (
	"context"
	"iter"

	"allot/solver"
	"allot/ui/internal/session"
)

// Ways is the start of the ranked list of actions that pass a filter.
type Ways struct {
	First []solver.Action
	Total int
}

// WaysOut asks for the first limit actions, followed by the remedies for minimums.
func WaysOut(s session.Situation, d *solver.Diagnosis, filter string, limit int) Question[Ways] {
	type request struct {
		filter string
		limit  int
	}
	bytes := func(w Ways) int { return 512 * len(w.First) }
	return ask(id{"ways", s.Key(), request{filter, limit}}, bytes, func(ctx context.Context, _ tools) (Ways, error) {
		keep := actionFilter(s.Names, session.ParseQuery(filter))
		var ways Ways
		for action := range d.Actions(keep) {
			if len(ways.First) == limit || ctx.Err() != nil {
				break
			}
			ways.First = append(ways.First, action)
		}
		ways.Total = d.CountActions(keep)
		ways.addRemedies(ctx, d.Remedies(keep), limit)
		return ways, ctx.Err()
	})
}

func (w *Ways) addRemedies(ctx context.Context, remedies iter.Seq[solver.Action], limit int) {
	for remedy := range remedies {
		if ctx.Err() != nil {
			return
		}
		if w.Total++; len(w.First) < limit {
			w.First = append(w.First, remedy)
		}
	}
}

// actionFilter matches names, and the words that open each kind of action, without making its text.
func actionFilter(names *session.Names, query session.Query) solver.Filter {
	if len(query) == 0 {
		return nil
	}
	tasks, units := query.InEach(names.Tasks), query.InEach(names.Units)
	onUnit, onPair := query.Among("add", "a", "place", "to", "raise"), query.Among("let", "take", "share", "allow")
	return func(task, unit int) bool {
		if task < 0 {
			return query.MetBy(onUnit | units[unit])
		}
		return query.MetBy(onPair | tasks[task] | units[unit])
	}
}
