package model

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"allot/model/internal/suggest"
)

// What a form needs to propose a change.

// DefaultCost is the price to propose for a new place in a unit: its last one,
// else the highest in the problem, else 1.
func (p *Problem) DefaultCost(unit int) Number {
	if cost, ok := p.Units[unit].LastCost(); ok {
		return cost
	}
	var highest Number
	for u := range p.Units {
		cost, _ := p.Units[u].LastCost()
		highest = max(highest, cost)
	}
	return cmp.Or(highest, One)
}

// Scale gives the dissatisfaction with a first choice, a second, and so on, for
// at least the longest ranking. It is empty if no task has a ranking.
func (p *Problem) Scale() []Number {
	longest := p.longestRanking()
	if longest == 0 {
		return nil
	}
	scale := make([]Number, max(longest, len(p.Ranks)))
	for i := range scale {
		scale[i] = p.degreeOfRank(i + 1)
	}
	return scale
}

func (p *Problem) degreeOfRank(rank int) Number {
	if rank <= len(p.Ranks) {
		return p.Ranks[rank-1]
	}
	return Number(rank-1) * One
}

func (p *Problem) longestRanking() int {
	longest := 0
	for t := range p.Tasks {
		if p.Tasks[t].Scored {
			continue
		}
		for _, w := range p.Tasks[t].Wishes {
			longest = max(longest, w.Rank)
		}
	}
	return longest
}

// WishesChange gives the change that restates a task's wishes, for a form to alter.
// A task that named nothing loses its own otherwise, which would tie with, or
// beat, the wishes that are filled in.
func (p *Problem) WishesChange(t int) Change {
	task := p.Tasks[t]
	c := Change{Do: SetWishes, Task: task.ID}
	if task.Scored {
		c.Wishes = Freeze(p.scores(task))
	} else {
		c.Ranking = Freeze(p.ranking(task))
	}
	own := orImpossible(task.Otherwise)
	if own != orImpossible(p.Otherwise) && (c.Wishes.Given() || c.Ranking.Given()) {
		c.Otherwise = Freeze(own)
	}
	return c
}

func orImpossible(degree *Number) Number {
	if degree == nil {
		return NoLimit
	}
	return *degree
}

func (p *Problem) ranking(task Task) [][]string {
	var ranking [][]string
	for _, w := range task.Wishes {
		for len(ranking) < w.Rank {
			ranking = append(ranking, []string{})
		}
		if w.Rank > 0 {
			ranking[w.Rank-1] = append(ranking[w.Rank-1], p.Units[w.Unit].ID)
		}
	}
	return ranking
}

// scores names the impossible units too, where otherwise would let them in.
func (p *Problem) scores(task Task) map[string]Number {
	scores := map[string]Number{}
	if task.Otherwise != nil && !p.Sparse {
		for _, unit := range p.Units {
			scores[unit.ID] = NoLimit
		}
	}
	for _, u := range task.Refused {
		scores[p.Units[u].ID] = NoLimit
	}
	for _, w := range task.Wishes {
		if id := p.Units[w.Unit].ID; w.Rank > 0 {
			scores[id] = w.Dissatisfaction
		} else {
			delete(scores, id)
		}
	}
	return scores
}

// ExtraChange gives the change that restates a unit's extra places, for a form to alter.
func (p *Problem) ExtraChange(u int) Change {
	c := Change{Do: SetExtra, Unit: p.Units[u].ID}
	c.stateExtra(p.Units[u].Capacity, p.Units[u].Extra)
	return c
}

// Addition gives the change that would add a unit like this one, with its places.
func (u Unit) Addition() Change {
	c := Change{Do: AddUnit, Unit: u.ID, Name: u.Name, Capacity: u.Capacity, Minimum: u.Minimum}
	c.stateExtra(u.Capacity, u.Extra)
	return c
}

// QuotaChange gives the change that restates a quota, for a form to alter. It lacks
// what changes did to single counts.
func (p *Problem) QuotaChange(q int) Change {
	quota := p.Quotas[q]
	c := Change{
		Do: SetQuota, Quota: quota.ID, Per: Freeze(quota.Per), Minimum: quota.Minimum, Locked: quota.Locked,
		Tasks: Freeze(quota.Tasks.IDs), TaskInfo: Freeze(quota.Tasks.Info), Units: Freeze(quota.Units.IDs), UnitInfo: Freeze(quota.Units.Info),
	}
	switch {
	case len(quota.Extra) > 0:
		c.Capacity = quota.Capacity
		c.stateExtra(quota.Capacity, quota.Extra)
	case quota.Capacity != Unbounded:
		c.Maximum = Freeze(quota.Capacity)
	}
	return c
}

func (c *Change) stateExtra(capacity int, tiers []Tier) {
	prices := Prices(tiers)
	c.Extra = Freeze(prices)
	if most := (Unit{Capacity: capacity, Extra: tiers}).Maximum(); most > capacity+len(prices) {
		c.Maximum = Freeze(most)
	}
}

// FreshTaskID makes an id from a name. No task or person has it or had it, nor
// is it published.
func (p *Problem) FreshTaskID(name string) string {
	taken := map[string]bool{}
	for _, task := range slices.Concat(p.original.Tasks, p.Tasks) {
		taken[suggest.Fold(task.ID)], taken[suggest.Fold(task.Person)] = true, true
	}
	for id := range p.withdrawn {
		taken[suggest.Fold(id)] = true
	}
	return fresh(cmp.Or(slug(name), "task"), "-", func(id string) bool {
		return taken[id] || p.Published != nil && p.Published.Assignment[id] != nil
	})
}

// FreshUnitID makes an id from a name, which no unit or course has.
func (p *Problem) FreshUnitID(name string) string {
	return fresh(cmp.Or(slug(name), "unit"), "-", func(id string) bool {
		return slices.ContainsFunc(p.Units, func(u Unit) bool { return suggest.Fold(u.ID) == id || suggest.Fold(u.Course) == id })
	})
}

// slug gives "zoë-ek" for "Zoë  Ek".
func slug(name string) string {
	return strings.Join(strings.FieldsFunc(suggest.Fold(name), func(r rune) bool {
		return !unicode.In(r, unicode.Letter, unicode.Mark, unicode.Number)
	}), "-")
}

// fresh numbers an id until it is free.
func fresh(stem, separator string, taken func(id string) bool) string {
	id := stem
	for n := 2; taken(id); n++ {
		id = stem + separator + strconv.Itoa(n)
	}
	return id
}
