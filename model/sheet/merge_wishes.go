package sheet

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"allot/model"
)

// named gives the wishes that a task states itself, by rank and then by unit.
func named(wishes []model.Wish) []model.Wish {
	stated := slices.DeleteFunc(slices.Clone(wishes), func(w model.Wish) bool { return w.Rank == 0 })
	slices.SortFunc(stated, func(a, b model.Wish) int { return cmp.Or(a.Rank-b.Rank, a.Unit-b.Unit) })
	return stated
}

// ties gives the named units in their order, with equals together.
func ties(wishes []model.Wish) [][]int {
	var all [][]int
	rank := 0
	for _, w := range named(wishes) {
		if w.Rank != rank {
			all, rank = append(all, nil), w.Rank
		}
		all[len(all)-1] = append(all[len(all)-1], w.Unit)
	}
	return all
}

// wishStyle says how to state a sheet's wishes so that they sit well among the file's.
type wishStyle struct {
	units    []model.Unit
	rankings bool                 // most of the file's tasks have one
	degrees  map[int]model.Number // the sheet's usual dissatisfaction, by rank
}

func newWishStyle(units []model.Unit, stated, fresh []model.Task) wishStyle {
	lead := 0
	for _, task := range stated {
		switch {
		case task.Scored:
			lead--
		case len(named(task.Wishes)) > 0:
			lead++
		}
	}
	byRank := map[int][]model.Number{}
	for _, task := range fresh {
		for _, w := range task.Wishes {
			byRank[w.Rank] = append(byRank[w.Rank], w.Dissatisfaction)
		}
	}
	style := wishStyle{units: units, rankings: lead >= 0, degrees: map[int]model.Number{}}
	for rank, degrees := range byRank {
		style.degrees[rank] = commonest(degrees)
	}
	return style
}

// commonest gives the least of the values that occur most often.
func commonest[T cmp.Ordered](values []T) T {
	times := map[T]int{}
	for _, value := range values {
		times[value]++
	}
	return slices.MaxFunc(slices.Sorted(maps.Keys(times)), func(a, b T) int { return times[a] - times[b] })
}

// ranks reports whether a ranking says all of these wishes. It then follows the
// file's scale, which she may have edited.
func (s wishStyle) ranks(wishes []model.Wish) bool {
	return s.rankings && !slices.ContainsFunc(wishes, func(w model.Wish) bool { return w.Dissatisfaction != s.degrees[w.Rank] })
}

func (s wishStyle) same(known, fresh []model.Wish) bool {
	if s.ranks(named(fresh)) {
		return slices.EqualFunc(ties(known), ties(fresh), slices.Equal)
	}
	return slices.Equal(named(known), named(fresh))
}

// state puts wishes into a change.
func (s wishStyle) state(c *model.Change, wishes []model.Wish) {
	if s.ranks(wishes) {
		c.Ranking = model.Freeze(s.spell(wishes, func(u model.Unit) string { return u.ID }))
		return
	}
	scores := map[string]model.Number{}
	for _, w := range wishes {
		scores[s.units[w.Unit].ID] = w.Dissatisfaction
	}
	c.Wishes = model.Freeze(scores)
}

func (s wishStyle) spell(wishes []model.Wish, word func(model.Unit) string) [][]string {
	var spelt [][]string
	for _, tie := range ties(wishes) {
		words := make([]string, len(tie))
		for i, u := range tie {
			words[i] = word(s.units[u])
		}
		spelt = append(spelt, words)
	}
	return spelt
}

// describe gives "Law > Art = Maths > 2 more".
func (s wishStyle) describe(wishes []model.Wish) string {
	const most = 5
	wishes = named(wishes)
	var parts []string
	for _, tie := range s.spell(wishes[:min(len(wishes), most)], model.Unit.Label) {
		parts = append(parts, strings.Join(tie, " = "))
	}
	if len(wishes) > most {
		parts = append(parts, fmt.Sprintf("%d more", len(wishes)-most))
	}
	return cmp.Or(strings.Join(parts, " > "), "no wishes")
}

// lengthened continues a scale by its last step.
func lengthened(scale []model.Number, length int) []model.Number {
	scale = slices.Clone(scale)
	step := model.One
	if last := len(scale) - 1; last > 0 {
		step = scale[last] - scale[last-1]
	}
	for len(scale) < length {
		scale = append(scale, min(scale[len(scale)-1]+step, model.MaxNumber))
	}
	return scale
}
