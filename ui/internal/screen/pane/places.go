package pane

import (
	"maps"
	"math"
	"slices"

	"allot/ui/internal/choice"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/session"
	"allot/ui/internal/text"
	"allot/ui/internal/widget"
)

// place is a task's seat in a unit, or one that it lacks (unit None).
type place struct{ task, unit int32 }

// The orders of places, other than by the unit's name.
const (
	byName     = "name"
	byChoice   = "choice"
	byMove     = "move"
	bySchedule = "whole schedule"
)

// arrangePlaces lists the places in one unit, or in all for None. It reuses rows, as it may run for every frame.
func arrangePlaces(rows []place, o scene.Option, unit int, as widget.Arrangement) []place {
	s, passes := o.Situation, placeFilter(o.Situation, as.Filter)
	rows = rows[:0]
	for t, units := range o.Outcome.Assignment {
		for _, u := range units {
			if (unit == scene.None || unit == u) && passes(t, u) {
				rows = append(rows, place{int32(t), int32(u)})
			}
		}
		if o.Outcome.Unplaced > 0 && unit == scene.None && len(units) < s.Tasks[t].Count && passes(t, scene.None) {
			rows = append(rows, place{int32(t), scene.None})
		}
	}
	if key := placeKey(o, as.SortBy); key != nil {
		sortPlaces(rows, key)
	}
	if as.Reversed {
		slices.Reverse(rows)
	}
	return rows
}

// novelty is how a place differs from the published result.
type novelty int

const (
	moved novelty = iota
	late
	asTold
)

func noveltyOf(s session.Situation, t, u int) novelty {
	switch {
	case s.Published == nil || slices.Contains(s.PublishedUnits(t), u):
		return asTold
	case len(s.Published.Assignment[s.Tasks[t].ID]) == 0:
		return late
	}
	return moved
}

// placeFilter matches the task's name, the unit's name, the choice as in "3rd", and "moved", "new" or "pinned".
func placeFilter(s session.Situation, filter string) func(task, unit int) bool {
	query := session.ParseQuery(filter)
	if len(query) == 0 {
		return func(int, int) bool { return true }
	}
	tasks, units := query.InEach(s.Names.Tasks), query.InEach(s.Names.Units)
	novelties := [...]session.Hits{moved: query.Among("moved", "moves"), late: query.Among("new"), asTold: 0}
	pinned := query.Among("pinned")
	var ranks []session.Hits
	return func(t, u int) bool {
		if u == scene.None {
			return query.MetBy(tasks[t] | query.Among("not", "placed", "unplaced"))
		}
		w, _ := s.Wish(t, u)
		for len(ranks) <= w.Rank {
			ranks = append(ranks, query.Among(rankLabel(len(ranks)), "choice"))
		}
		hits := tasks[t] | units[u] | ranks[w.Rank] | novelties[noveltyOf(s, t, u)]
		if pinned != 0 && s.Pinned(t, u) {
			hits |= pinned
		}
		return query.MetBy(hits)
	}
}

// placeKey gives a key to sort by, or nil for the file's order. Except by name, the unplaced come
// first, and those without wishes after them.
func placeKey(o scene.Option, sortBy string) func(place) int {
	s := o.Situation
	switch {
	case sortBy == byName:
		return func(p place) int { return s.Names.Tasks.Position(int(p.task)) }
	case sortBy == "" && o.Outcome.Unplaced == 0:
		return nil
	}
	return func(p place) int {
		t, u := int(p.task), int(p.unit)
		switch {
		case u == scene.None && s.CountPossible(t) > 0:
			return math.MinInt
		case u == scene.None:
			return math.MinInt + 1
		case sortBy == "":
			return 0
		case sortBy == byMove:
			return int(noveltyOf(s, t, u))
		case sortBy == bySchedule:
			return -int(choice.ScheduleOf(s.Problem, o.Outcome.Assignment, t).Total)
		case sortBy == byChoice:
			w, _ := s.Wish(t, u)
			return -int(w.Dissatisfaction)
		}
		return s.Names.Units.Position(u)
	}
}

// sortPlaces is stable, and sorts only the distinct keys.
func sortPlaces(rows []place, key func(place) int) {
	buckets := map[int][]place{}
	for _, r := range rows {
		k := key(r)
		buckets[k] = append(buckets[k], r)
	}
	for _, k := range slices.Sorted(maps.Keys(buckets)) {
		rows = rows[copy(rows, buckets[k]):]
	}
}

func rankLabel(rank int) string {
	if rank == 0 {
		return "other"
	}
	return text.Ordinal(rank)
}
