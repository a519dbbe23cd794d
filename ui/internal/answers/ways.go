package answers

import (
	"context"

	"allot/solver"
	"allot/ui/internal/session"
)

// mostUngrouped is how many actions on one unit get rows of their own. They differ in kind, such as
// lowering its minimum and closing it.
const mostUngrouped = 3

// mostInAll is how many actions are listed without any groups.
const mostInAll = 8

// Ways asks for the groups of actions that pass a filter, the best first.
func Ways(s session.Situation, d *solver.Diagnosis, filter string) Question[[]solver.Way] {
	bytes := func(ways []solver.Way) int { return 512 * len(ways) }
	return ask(id{"ways", s.Key(), filter}, bytes, func(context.Context, tools) ([]solver.Way, error) {
		keep := actionFilter(s.Names, filter)
		groups, total := d.Ways(keep), 0
		for _, group := range groups {
			total += group.Count
		}
		var ways []solver.Way
		for _, group := range groups {
			if total > mostInAll && (group.Task >= 0 || group.Count > mostUngrouped) {
				ways = append(ways, group)
				continue
			}
			for action := range d.ActionsOf(group, keep) {
				ways = append(ways, solver.Way{Task: group.Task, Unit: group.Unit, Remedy: group.Remedy, Count: 1, Best: action})
			}
		}
		return ways, nil
	})
}

// ActionsOf asks for the actions of one group that pass a filter.
func ActionsOf(s session.Situation, d *solver.Diagnosis, way solver.Way, filter string) Question[[]solver.Action] {
	type request struct {
		task, unit int
		remedy     bool
		best       string // tells the groups of two quotas apart
		filter     string
	}
	bytes := func(actions []solver.Action) int { return 512 * len(actions) }
	return ask(id{"actions", s.Key(), request{way.Task, way.Unit, way.Remedy, way.Best.Text, filter}}, bytes, func(ctx context.Context, _ tools) ([]solver.Action, error) {
		var actions []solver.Action
		for action := range d.ActionsOf(way, actionFilter(s.Names, filter)) {
			if ctx.Err() != nil {
				break
			}
			actions = append(actions, action)
		}
		return actions, ctx.Err()
	})
}

// actionFilter matches names, and the words that open each kind of action, without making its text.
func actionFilter(names *session.Names, filter string) solver.Filter {
	query := session.ParseQuery(filter)
	if len(query) == 0 {
		return nil
	}
	tasks, units := query.InEach(names.Tasks), query.InEach(names.Units)
	onUnit, onPair := query.Among("add", "a", "place", "to", "raise"), query.Among("let", "ask", "whether", "would", "take", "share", "allow")
	return func(task, unit int) bool {
		switch {
		case task < 0 && unit < 0:
			return query.MetBy(onUnit)
		case task < 0:
			return query.MetBy(onUnit | units[unit])
		case unit < 0:
			return query.MetBy(onPair | tasks[task])
		}
		return query.MetBy(onPair | tasks[task] | units[unit])
	}
}
