package lp

import (
	"slices"

	"allot/model"
	"allot/ui/internal/choice"
)

func (b *builder) writeRules() {
	for t := range b.Tasks {
		b.writeTask(t)
	}
	for tasks := range choice.People(b.Problem) {
		b.writePerson(tasks)
	}
	for u := range b.Units {
		b.writeUnit(u)
		b.writeGroups(u)
	}
	for i, count := range b.Counts() {
		b.writeSize(name("quota", i), b.pairs(count.Tasks, in(count.Units...)), size{count.Minimum, count.Capacity, count.Extra, count.LapsesWith})
	}
	for _, team := range b.Teams {
		for i := 1; i < len(team.Tasks); i++ {
			b.writeTogether(team.Tasks[0], team.Tasks[i])
		}
	}
}

func (b *builder) writeTask(t int) {
	alone := []int{t}
	b.out.row(name("task", t), b.pairs(alone, anywhere), exactly, whole(b.Tasks[t].Count))
	for _, u := range b.Pins(t) {
		b.out.row(name("pin", t, u), b.pairs(alone, in(u)), exactly, model.One)
	}
	for k, worst := range b.Guarantees(t) {
		asGood := b.pairs(alone, func(w model.Wish) bool { return w.Dissatisfaction <= worst })
		b.out.row(name("upward", t, k), asGood, atLeast, whole(k+1))
	}
}

// writePerson keeps a person out of one unit twice, and out of units that exclude each other.
func (b *builder) writePerson(tasks []int) {
	first := tasks[0]
	if len(tasks) > 1 {
		for _, u := range b.unitsOf(tasks...) {
			b.writeAtMostOne(name("once", first, u), b.pairs(tasks, in(u)))
		}
	}
	for i, exclusion := range b.Exclusions(first) {
		b.writeAtMostOne(name("clash", first, i), b.pairs(tasks, in(exclusion.Units...)))
	}
}

// unitsOf lists the units that any of some tasks can take.
func (b *builder) unitsOf(tasks ...int) []int {
	var units []int
	for _, t := range tasks {
		for _, w := range b.usable[t] {
			units = append(units, w.Unit)
		}
	}
	slices.Sort(units)
	return slices.Compact(units)
}

func (b *builder) writeAtMostOne(row string, pairs sum) {
	if len(pairs) > 1 {
		b.out.row(row, pairs, atMost, model.One)
	}
}

func (b *builder) writeUnit(u int) {
	unit := b.Units[u]
	if b.Closed(u) {
		return
	}
	load := make(sum, len(b.takers[u]))
	for i, t := range b.takers[u] {
		load[i] = term{model.One, pair(t, u)}
	}
	b.writeSize(name("unit", u), load, size{unit.Minimum, unit.Capacity, unit.Extra, u})
	if !unit.Optional && unit.RunningCost == 0 {
		return
	}
	b.binaries = append(b.binaries, runs(u))
	if unit.RunningCost > 0 {
		b.cost = append(b.cost, term{unit.RunningCost, runs(u)})
	}
	// A row for each pair bounds the relaxation far better than one for the load.
	for i, t := range b.takers[u] {
		b.out.row(name("needs", t, u), sum{load[i], {-model.One, runs(u)}}, atMost, 0)
	}
	b.out.row(name("idle", u), slices.Concat(load, sum{{-model.One, runs(u)}}), atLeast, 0)
}

// size bounds the load of a unit or of a quota.
type size struct {
	minimum, capacity int
	extra             []model.Tier
	lapsesWith        int // the unit without which the minimum does not hold, or model.NoUnit
}

func (b *builder) writeSize(row string, load sum, s size) {
	if len(load) > s.capacity {
		unpaid := slices.Clone(load)
		for i, tier := range s.extra {
			bought := name(row+"_extra", i)
			b.bought = append(b.bought, purchase{bought, tier.Places})
			b.cost = append(b.cost, term{tier.Cost, bought})
			unpaid = append(unpaid, term{-model.One, bought})
		}
		b.out.row(row+"_most", unpaid, atMost, whole(s.capacity))
	}
	switch u := s.lapsesWith; {
	case s.minimum == 0, u != model.NoUnit && b.Closed(u):
	case u != model.NoUnit && b.Units[u].Optional:
		b.out.row(row+"_least", slices.Concat(load, sum{{-whole(s.minimum), runs(u)}}), atLeast, 0)
	default:
		b.out.row(row+"_least", load, atLeast, whole(s.minimum))
	}
}

func (b *builder) writeGroups(u int) {
	var groups []int
	members := map[int]sum{}
	for _, t := range b.takers[u] {
		for _, g := range b.GroupsOf(t, u) {
			if members[g] == nil {
				groups = append(groups, g)
			}
			members[g] = append(members[g], term{model.One, pair(t, u)})
		}
	}
	for _, g := range groups {
		b.writeAtMostOne(name("group", g, u), members[g])
	}
}

// writeTogether gives a member of a team the same units as its first.
func (b *builder) writeTogether(first, member int) {
	for _, u := range b.unitsOf(first, member) {
		difference := slices.Concat(b.pairs([]int{first}, in(u)), b.pairs([]int{member}, in(u)).times(-1))
		b.out.row(name("team", member, u), difference, exactly, 0)
	}
}
