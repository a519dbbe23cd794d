package model

import (
	"cmp"
	"maps"
	"slices"
)

func (e *editor) setWishes(t int, c Change) *Fault {
	old := e.Tasks[t]
	task := old
	task.Count = cmp.Or(c.Count, old.Count)
	if task.Count != old.Count && e.hasTeammates(t) {
		return refuse("count", "%s is in a team, whose members take as many; split it first", task.Label())
	}
	if refusal := e.stateWishes(&task, c); refusal != nil {
		return refusal
	}
	allowed := e.keepAllowed(t, &task, c)
	if refusal := e.checkPins(t, task); refusal != nil {
		return refusal
	}
	if refusal := e.checkRoom(task.Count-old.Count, e.countPossible(&task)-e.countPossible(&old)); refusal != nil {
		return refusal
	}
	e.steer(t).allowed = allowed
	e.setTask(t, task)
	return nil
}

// keepAllowed carries over the pairs that a change allowed, unless the new wishes
// speak of them, and gives their units.
func (e *editor) keepAllowed(t int, task *Task, c Change) (kept []int) {
	for _, u := range e.steering[t].allowed {
		_, scored := c.Wishes.Get()[e.Units[u].ID]
		if scored || slices.ContainsFunc(task.Wishes, func(w Wish) bool { return w.Unit == u && w.Rank > 0 }) {
			continue
		}
		wish, _ := e.Wish(t, u)
		task.Wishes = append(slices.DeleteFunc(task.Wishes, func(w Wish) bool { return w.Unit == u }), wish)
		kept = append(kept, u)
	}
	slices.SortStableFunc(task.Wishes, bestFirst)
	return kept
}

func (e *editor) checkPins(t int, task Task) *Fault {
	pins := e.Pins(t)
	if len(pins) > task.Count {
		return refuse("count", "%s is pinned to %s; remove a pin first", task.Label(), e.Words.CountUnits(len(pins)))
	}
	for _, u := range pins {
		if _, possible := e.wish(&task, u); !possible {
			return refuse("do", "%s is pinned to %s, which the new wishes leave out; remove the pin first, or keep it among them",
				task.Label(), e.Units[u].Label())
		}
	}
	return nil
}

// stateWishes gives a task the wishes of a change, as its own table would.
func (e *editor) stateWishes(task *Task, c Change) *Fault {
	if task.Count < 1 {
		return refuse("count", "the count of %s must be at least 1", task.Label())
	}
	named, refusal := e.namedWishes(c)
	if refusal != nil {
		return refusal
	}
	task.Scored, task.Otherwise = c.Wishes.Given(), e.Otherwise
	switch otherwise := c.Otherwise.Get(); {
	case !c.Otherwise.Given():
	case otherwise == NoLimit:
		task.Otherwise = nil
	case otherwise.inRange():
		task.Otherwise = &otherwise
	default:
		return refuse("otherwise", "otherwise must lie between 0 and %s", MaxNumber)
	}
	task.Refused = nil
	for _, w := range named {
		if w.Dissatisfaction == NoLimit {
			task.Refused = append(task.Refused, w.Unit)
		}
	}
	task.Wishes = slices.DeleteFunc(named, func(w Wish) bool { return w.Dissatisfaction == NoLimit })
	slices.SortStableFunc(task.Wishes, bestFirst)
	if !e.Sparse {
		task.Wishes = (&Scenario{Units: e.Units, Sparse: true}).possible(task)
	}
	return nil
}

// namedWishes includes those that are named as impossible.
func (e *editor) namedWishes(c Change) ([]Wish, *Fault) {
	ranking, scores := c.Ranking.Get(), c.Wishes.Get()
	switch {
	case len(ranking) > 0 && len(scores) > 0:
		return nil, refuse("wishes", "there is both a ranking and wishes; keep one of the two")
	case len(e.Ranks) > 0 && len(ranking) > len(e.Ranks):
		return nil, refuse("ranking", "this ranking has %d places, but the scale has only %d; lengthen the scale first, or shorten the ranking",
			len(ranking), len(e.Ranks))
	case len(scores) > 0:
		return e.scoredWishes(scores)
	}
	var names []string
	var terms []Wish
	for i, tie := range ranking {
		names = append(names, tie...)
		terms = append(terms, slices.Repeat([]Wish{{Dissatisfaction: e.degreeOfRank(i + 1), Rank: i + 1}}, len(tie))...)
	}
	return e.wishesFor("ranking", names, terms)
}

func (e *editor) scoredWishes(scores map[string]Number) ([]Wish, *Fault) {
	names := slices.Sorted(maps.Keys(scores))
	for _, name := range names {
		if score := scores[name]; score != NoLimit && !score.inRange() {
			return nil, refuse("wishes", "the dissatisfaction with %s must lie between 0 and %s", e.UnitLabel(name), MaxNumber)
		}
	}
	wishes, refusal := e.wishesFor("wishes", names, mapped(names, func(name string) Wish { return Wish{Dissatisfaction: scores[name]} }))
	RankScores(wishes)
	return wishes, refusal
}

// wishesFor gives each name's terms to its unit or, for a course, to those of its
// sections that are not named themselves.
func (e *editor) wishesFor(key string, names []string, terms []Wish) ([]Wish, *Fault) {
	var wishes []Wish
	for i, name := range names {
		units, refusal := e.findUnits(key, name)
		if refusal != nil {
			return nil, refusal
		}
		if slices.Contains(names[:i], name) {
			return nil, refuse(key, "%s is named twice; keep one", e.UnitLabel(name))
		}
		for _, u := range units {
			if id := e.Units[u].ID; id == name || !slices.Contains(names, id) {
				wishes = append(wishes, Wish{u, terms[i].Dissatisfaction, terms[i].Rank})
			}
		}
	}
	return wishes, nil
}
