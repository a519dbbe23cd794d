package timetables

import (
	"cmp"
	"maps"
	"slices"

	"allot/model"
)

// stated is a limit with its origin.
type stated struct {
	Limit
	origin Origin
}

func (t *translator) addLimits() {
	shared := slices.Concat(t.quotaLimits(), t.groupLimits())
	sortLimits(shared)
	t.add(t.unitLimits())
	t.add(shared)
	taken := make([][]int, len(t.source.Units))
	seen := make([]bool, len(t.source.Tasks)) // by the first task of a person
	for _, task := range t.taskOrder {
		own := t.promiseLimits(int(task))
		tasks := t.source.Siblings(int(task))
		if tasks == nil {
			tasks = []int{int(task)}
		}
		if !seen[tasks[0]] {
			seen[tasks[0]] = true
			own = append(own, t.personLimits(tasks, taken)...)
		}
		sortLimits(own)
		t.add(own)
	}
}

func (t *translator) add(limits []stated) {
	for _, l := range limits {
		t.Limits, t.Origins = append(t.Limits, l.Limit), append(t.Origins, l.origin)
	}
}

// sortLimits orders limits by what they say, rather than by where the file has them.
func sortLimits(limits []stated) {
	byTerm := func(a, b Term) int { return cmp.Or(a.Option-b.Option, a.Times-b.Times) }
	byTier := func(a, b Tier) int { return cmp.Or(a.Places-b.Places, cmp.Compare(a.Cost, b.Cost)) }
	slices.SortStableFunc(limits, func(a, b stated) int {
		if order := slices.CompareFunc(a.Terms, b.Terms, byTerm); order != 0 {
			return order
		}
		return cmp.Or(a.Minimum-b.Minimum, a.Capacity-b.Capacity, a.LapsesWith-b.LapsesWith, slices.CompareFunc(a.Extra, b.Extra, byTier))
	})
}

func (t *translator) unitLimits() []stated {
	limits := make([]stated, len(t.unitOrder))
	for i, index := range t.unitOrder {
		u := int(index)
		unit := &t.source.Units[u]
		limit := Limit{Terms: make([]Term, len(t.optionsIn[u])), Capacity: unit.Capacity, Extra: tiersOf(unit.Extra), RunningCost: int64(unit.RunningCost)}
		for k, o := range t.optionsIn[u] {
			limit.Terms[k] = Term{o, t.Needs[t.Options[o].Need].Size}
		}
		limit.Minimum, limit.LapsesWith = t.minimumWith(unit.Minimum, u)
		limits[i] = stated{limit, Origin{UnitSize, -1, u, 0}}
	}
	return limits
}

// minimumWith states a minimum that lapses if a unit is closed or cancelled.
func (t *translator) minimumWith(least, unit int) (minimum, lapsesWith int) {
	switch {
	case unit == model.NoUnit:
	case t.source.Closed(unit):
		return 0, Never
	case t.source.Units[unit].Optional:
		return least, t.unitRank[unit]
	}
	return least, Never
}

func tiersOf(extra []model.Tier) []Tier {
	var tiers []Tier
	for _, tier := range extra {
		tiers = append(tiers, Tier{tier.Places, int64(tier.Cost)})
	}
	return tiers
}

func (t *translator) quotaLimits() []stated {
	var limits []stated
	for i, count := range t.source.Counts() {
		limit := Limit{Terms: termsOf(t.pairsAmong(count.Tasks, count.Units)), Capacity: count.Capacity, Extra: tiersOf(count.Extra)}
		limit.Minimum, limit.LapsesWith = t.minimumWith(count.Minimum, count.LapsesWith)
		if limit.Minimum > 0 || limit.potential() > limit.Capacity {
			limits = append(limits, stated{limit, Origin{QuotaCount, -1, -1, i}})
		}
	}
	return limits
}

// pairsAmong lists the option of each pair of these tasks and units, going by the smaller side.
func (t *translator) pairsAmong(tasks, units []int) []int {
	var options []int
	if len(tasks)*len(t.source.Units) < len(units)*len(t.source.Tasks) {
		for _, task := range tasks {
			for o := t.optionsOf[task].from; o < t.optionsOf[task].to; o++ {
				if _, found := slices.BinarySearch(units, t.UnitOf[o]); found {
					options = append(options, o)
				}
			}
		}
		return options
	}
	for _, u := range units {
		for _, o := range t.optionsIn[u] {
			for _, task := range t.TasksOf[t.Options[o].Need] {
				if _, found := slices.BinarySearch(tasks, task); found {
					options = append(options, o)
				}
			}
		}
	}
	return options
}

// termsOf counts how often each option is listed.
func termsOf(options []int) []Term {
	slices.Sort(options)
	terms := make([]Term, 0, len(options))
	for i, o := range options {
		if i == 0 || o != options[i-1] {
			terms = append(terms, Term{o, 0})
		}
		terms[len(terms)-1].Times++
	}
	return terms
}

// appendAtMost adds a limit on some options, unless they are too few to break it.
func appendAtMost(limits []stated, most int, options []int, origin Origin) []stated {
	if len(options) <= most {
		return limits
	}
	return append(limits, stated{Limit{Terms: termsOf(options), Capacity: most, LapsesWith: Never}, origin})
}

func (t *translator) groupLimits() []stated {
	if len(t.source.Groups) == 0 {
		return nil
	}
	var limits []stated
	for u, options := range t.optionsIn {
		held := map[int][]int{} // by group
		for _, o := range options {
			for _, task := range t.TasksOf[t.Options[o].Need] {
				for _, g := range t.source.GroupsOf(task, u) {
					held[g] = append(held[g], o)
				}
			}
		}
		for _, g := range slices.Sorted(maps.Keys(held)) {
			limits = appendAtMost(limits, 1, held[g], Origin{Group, -1, u, g})
		}
	}
	return limits
}

// personLimits keeps the tasks of one person from clashing. taken is scratch memory, by unit.
func (t *translator) personLimits(tasks []int, taken [][]int) []stated {
	if len(tasks) == 1 && t.source.Tasks[tasks[0]].Count == 1 {
		return nil
	}
	var units, options []int
	for _, task := range tasks {
		for o := t.optionsOf[task].from; o < t.optionsOf[task].to; o++ {
			u := t.UnitOf[o]
			if len(taken[u]) == 0 {
				units = append(units, u)
			}
			taken[u] = append(taken[u], o)
		}
	}
	var limits []stated
	for i, exclusion := range t.source.Exclusions(tasks[0]) {
		options = options[:0]
		for _, u := range exclusion.Units {
			options = append(options, taken[u]...)
		}
		limits = appendAtMost(limits, 1, options, Origin{Exclusion, tasks[0], -1, i})
	}
	for _, u := range units {
		limits = appendAtMost(limits, 1, taken[u], Origin{SameUnit, tasks[0], u, 0})
		taken[u] = taken[u][:0]
	}
	return limits
}

// promiseLimits states pins and guarantees as maximums on the other units. In a
// partial choice an empty place can then stand for them, as the model has it.
func (t *translator) promiseLimits(task int) []stated {
	p := t.source
	count := p.Tasks[task].Count
	var limits []stated
	if pins := p.Pins(task); len(pins) > 0 {
		others := t.optionsWhere(task, func(u int) bool { return !slices.Contains(pins, u) })
		limits = appendAtMost(limits, count-len(pins), others, Origin{Pins, task, -1, 0})
	}
	for k, degree := range p.Guarantees(task) {
		worse := t.optionsWhere(task, func(u int) bool {
			w, _ := p.Wish(task, u)
			return w.Dissatisfaction > degree
		})
		limits = appendAtMost(limits, count-k-1, worse, Origin{Guarantee, task, -1, k})
	}
	return limits
}

func (t *translator) optionsWhere(task int, wanted func(unit int) bool) []int {
	var options []int
	for o := t.optionsOf[task].from; o < t.optionsOf[task].to; o++ {
		if wanted(t.UnitOf[o]) {
			options = append(options, o)
		}
	}
	return options
}
