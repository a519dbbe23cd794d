package tomlfile

import (
	"slices"

	"allot/model"
)

// wishPlan says how [Format] writes the wishes: as rankings on one scale where
// that states them exactly, since she can edit those most easily, else as tables.
type wishPlan struct {
	ranks []model.Number
	tasks []taskWishes
}

type taskWishes struct {
	named     []model.Wish
	otherwise model.Number
	scored    bool
	ranked    bool
}

// planWishes states a task's refusals if it gets a table. A ranking has no room for them.
func planWishes(s model.Scenario) wishPlan {
	plan := planRankings(s)
	for t, task := range s.Tasks {
		own := &plan.tasks[t]
		for _, u := range task.Refused {
			if !own.ranked && 0 <= u && u < len(s.Units) && !slices.ContainsFunc(own.named, func(w model.Wish) bool { return w.Unit == u }) {
				own.named = append(slices.Clip(own.named), model.Wish{Unit: u, Dissatisfaction: impossible})
			}
		}
	}
	return plan
}

func planRankings(s model.Scenario) wishPlan {
	plan := wishPlan{tasks: make([]taskWishes, len(s.Tasks))}
	for t, task := range s.Tasks {
		task.Wishes = s.Possible(t)
		plan.tasks[t] = splitWishes(task, len(s.Units))
	}
	if len(s.Ranks) > 0 && plan.follow(s.Ranks) {
		return plan
	}
	if !plan.rank(func([]model.Wish) bool { return true }) {
		plan.rank(func(named []model.Wish) bool { return !isDense(named) })
	}
	// Without ranks a change may have a longer ranking than any task.
	if len(s.Changes) > 0 && countsFromZero(plan.ranks) {
		plan.ranks = nil
	}
	return plan
}

func countsFromZero(ranks []model.Number) bool {
	for i, degree := range ranks {
		if degree != model.Number(i)*model.One {
			return false
		}
	}
	return true
}

// follow takes a given scale, and reports whether all rankings agree with it.
func (p *wishPlan) follow(ranks []model.Number) bool {
	p.ranks = ranks
	strays := func(w model.Wish) bool { return w.Rank > len(ranks) || w.Dissatisfaction != ranks[w.Rank-1] }
	for t := range p.tasks {
		task := &p.tasks[t]
		task.ranked = task.rankable()
		if task.ranked && slices.ContainsFunc(task.named, strays) {
			return false
		}
	}
	return true
}

func (t taskWishes) rankable() bool { return !t.scored && !slices.ContainsFunc(t.named, isUnrankable) }

// splitWishes leaves the unranked wishes to otherwise, if they are all alike.
func splitWishes(task model.Task, units int) taskWishes {
	wishes := task.Wishes
	split := taskWishes{otherwise: orImpossible(task.Otherwise), scored: task.Scored}
	for _, w := range wishes {
		switch {
		case w.Rank > 0:
			split.named = append(split.named, w)
		case split.otherwise == impossible || split.otherwise == w.Dissatisfaction:
			split.otherwise = w.Dissatisfaction
		default:
			return taskWishes{named: wishes, otherwise: impossible}
		}
	}
	if split.otherwise == impossible {
		return split
	}
	// More likely ranks that were never filled in than a long list of refusals.
	if task.Otherwise == nil && len(split.named) == 0 && 2*len(wishes) < units {
		return taskWishes{named: wishes, otherwise: impossible}
	}
	split.named = append(split.named, impossibleUnits(wishes, units)...)
	return split
}

// impossibleUnits names those that are not among some wishes.
func impossibleUnits(wishes []model.Wish, units int) []model.Wish {
	possible := make([]bool, units)
	for _, w := range wishes {
		possible[w.Unit] = true
	}
	var others []model.Wish
	for u := range possible {
		if !possible[u] {
			others = append(others, model.Wish{Unit: u, Dissatisfaction: impossible})
		}
	}
	return others
}

// isDense reports whether a table of wishes would give these ranks.
func isDense(named []model.Wish) bool {
	possible := slices.DeleteFunc(slices.Clone(named), isImpossible)
	ranks := make(map[int]int, len(possible))
	for _, w := range possible {
		ranks[w.Unit] = w.Rank
	}
	model.RankScores(possible)
	return !slices.ContainsFunc(possible, func(w model.Wish) bool { return w.Rank != ranks[w.Unit] })
}

// rank builds the scale from the wanted tasks, and reports whether all of them
// agree on it. Those that do are written as rankings.
func (p *wishPlan) rank(wanted func(named []model.Wish) bool) bool {
	scale, agreed := map[int]model.Number{}, true
	for t := range p.tasks {
		task := &p.tasks[t]
		task.ranked = false
		if wanted(task.named) && task.rankable() {
			task.ranked = extendScale(scale, task.named)
			agreed = agreed && task.ranked
		}
	}
	p.ranks = nil
	// A rank that nobody uses repeats the one before it.
	for rank, degree := 1, model.Number(0); len(scale) > 0; rank++ {
		if d, used := scale[rank]; used {
			degree = d
			delete(scale, rank)
		}
		p.ranks = append(p.ranks, degree)
	}
	return agreed
}

func isUnrankable(w model.Wish) bool { return w.Rank < 1 || w.Rank > model.MaxPlaces }

func extendScale(scale map[int]model.Number, wishes []model.Wish) (agrees bool) {
	for _, w := range wishes {
		if degree, known := scale[w.Rank]; known && degree != w.Dissatisfaction {
			return false
		}
		scale[w.Rank] = w.Dissatisfaction
	}
	return true
}
