package letter

import (
	"cmp"
	"maps"
	"slices"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/choice"
)

// reason is why one wish was not granted.
type reason struct {
	wish   model.Wish
	name   string   // its key in the template's [reason] table
	others []string // the ids of her own units that stand in the way
}

// obstacleNames leaves out the obstacles for which only the general reason is true.
var obstacleNames = map[solver.Obstacle]string{
	solver.Full:         "full",
	solver.Lottery:      "lottery",
	solver.Published:    "announced",
	solver.Closed:       "closed",
	solver.KeptOut:      "kept_out",
	solver.Pinned:       "pinned",
	solver.KeptApart:    "kept_apart",
	solver.TakenAlready: "taken_already",
	solver.Minimum:      "minimum",
	solver.AboveLimit:   "beyond_limit",
	solver.Busy:         "busy",
	solver.Clash:        "clash",
	solver.Section:      "section",
	solver.Cancelled:    "cancelled",
	solver.Quota:        "quota",
	solver.QuotaMinimum: "quota_minimum",
	solver.Team:         "team",
}

// The reasons that no obstacle stands for.
const (
	equalName       = "equal"
	fewerPlacesName = "fewer_places"
	notKeptName     = "not_kept"
)

func reasonNames() []string {
	return append(slices.Sorted(maps.Values(obstacleNames)), equalName, fewerPlacesName, notKeptName)
}

// findReasons covers each unit that the task ranked above something that it got.
func (w writer) findReasons(task int) []reason {
	var reasons []reason
	for _, miss := range w.Misses[task] {
		if miss.Wish.Rank == 0 || choice.MetBySection(w.Problem, w.Assignment, task, miss.Wish) {
			continue
		}
		r := reason{wish: miss.Wish, name: w.reasonName(task, miss), others: w.ownUnits(task, miss.Unit)}
		reasons = append(reasons, r)
	}
	for _, wish := range w.Problem.Tasks[task].Wishes {
		listed := slices.ContainsFunc(reasons, func(r reason) bool { return r.wish == wish })
		if !listed && w.countsTheSame(task, wish) {
			reasons = append(reasons, reason{wish: wish, name: equalName, others: w.ownUnits(task, choice.None)})
		}
	}
	slices.SortStableFunc(reasons, func(a, b reason) int { return cmp.Compare(a.wish.Rank, b.wish.Rank) })
	return reasons
}

// reasonName does not tell someone who loses an announced place merely that it is
// full, or that a lottery decided.
func (w writer) reasonName(task int, miss solver.Miss) string {
	move, _ := w.Since.Of(task)
	id := w.Problem.Units[miss.Wish.Unit].ID
	switch full := miss.Obstacle == solver.Full || miss.Obstacle == solver.Lottery; {
	case !full || !slices.Contains(move.From, id):
		return obstacleNames[miss.Obstacle]
	case w.growth[id] < 0:
		return fewerPlacesName
	}
	return notKeptName
}

// ownUnits gives the unit that an obstacle concerns, or else all that the task has.
func (w writer) ownUnits(task, concerned int) []string {
	units := w.Assignment[task]
	if concerned != choice.None {
		units = []int{concerned}
	}
	ids := make([]string, len(units))
	for i, u := range units {
		ids[i] = w.Problem.Units[u].ID
	}
	return ids
}

// countsTheSame reports whether the task lacks a wish that it ranked above one that
// it got, where the scale makes no difference between the two.
func (w writer) countsTheSame(task int, wish model.Wish) bool {
	held := w.Assignment[task]
	return wish.Rank > 0 && !slices.Contains(held, wish.Unit) && slices.ContainsFunc(held, func(u int) bool {
		got, _ := w.Problem.Wish(task, u)
		return got.Dissatisfaction == wish.Dissatisfaction && (got.Rank == 0 || got.Rank > wish.Rank)
	})
}
