package main

import (
	"slices"

	"allot/model"
)

// peerProblem is what the script reads. It is stated over pairs, with none of the
// solver's code. It has no changes and nothing published, as the families have none.
type peerProblem struct {
	Counts []int       `json:"counts"`
	Pairs  [][2]int64  `json:"pairs"`  // task, weighted dissatisfaction
	Limits []peerLimit `json:"limits"` // the units first
	Teams  [][2]int    `json:"teams"`  // pairs that are used together; -1 is a pair that is not possible
	// Network says that whole extra places leave a network, so that the pairs need not be declared integer.
	Network bool    `json:"network"`
	Seconds float64 `json:"seconds"`
	Points  int     `json:"points"`
}

// peerLimit bounds how many of some pairs are used.
type peerLimit struct {
	Pairs       []int      `json:"pairs,omitempty"`
	Minimum     int        `json:"minimum"`
	Capacity    int        `json:"capacity"`
	Tiers       [][2]int64 `json:"tiers,omitempty"` // cost, places
	RunningCost int64      `json:"running_cost"`
	Optional    bool       `json:"optional"`
	LapsesWith  int        `json:"lapses_with"` // the unit whose being cancelled waives the minimum, or -1
}

type describer struct {
	peerProblem
	source *model.Problem
	pairOf map[[2]int]int // by task and unit
}

func describe(p *model.Problem) peerProblem {
	p = p.Dense()
	d := &describer{source: p, pairOf: map[[2]int]int{}}
	d.Network, d.Teams = isNetwork(p), [][2]int{}
	for u, unit := range p.Units {
		d.Limits = append(d.Limits, peerLimit{
			Minimum: unit.Minimum, Capacity: unit.Capacity, Tiers: wholeTiers(unit.Extra),
			RunningCost: int64(unit.RunningCost / model.One), Optional: unit.Optional, LapsesWith: u,
		})
	}
	for t, task := range p.Tasks {
		d.Counts = append(d.Counts, task.Count)
		for _, w := range task.Wishes {
			d.pairOf[[2]int{t, w.Unit}] = len(d.Pairs)
			d.Limits[w.Unit].Pairs = append(d.Limits[w.Unit].Pairs, len(d.Pairs))
			d.Pairs = append(d.Pairs, [2]int64{int64(t), int64(task.Weight) * int64(w.Dissatisfaction/model.One)})
		}
	}
	d.addExclusions()
	for _, c := range p.Counts() {
		d.Limits = append(d.Limits, peerLimit{
			Pairs: d.pairsAmong(c.Tasks, c.Units), Minimum: c.Minimum, Capacity: c.Capacity, Tiers: wholeTiers(c.Extra), LapsesWith: c.LapsesWith,
		})
	}
	d.addTeams()
	return d.peerProblem
}

// isNetwork holds for the paper's model, and for named blocks of time without groups or persons.
func isNetwork(p *model.Problem) bool {
	rules := p.Rules()
	inBlocks := slices.Equal(rules, []model.Rule{model.RuleTimes}) && len(p.Groups) == 0 &&
		!slices.ContainsFunc(p.Tasks, func(t model.Task) bool { return t.Person != t.ID }) &&
		!slices.ContainsFunc(p.Units, func(u model.Unit) bool { return len(u.Meets) != 1 || len(u.Meets[0].Spans) > 0 })
	return len(rules) == 0 || inBlocks
}

func wholeTiers(extra []model.Tier) [][2]int64 {
	var tiers [][2]int64
	for _, tier := range extra {
		tiers = append(tiers, [2]int64{int64(tier.Cost / model.One), int64(tier.Places)})
	}
	return tiers
}

func (d *describer) pairsAmong(tasks, units []int) []int {
	var pairs []int
	for _, t := range tasks {
		for _, w := range d.source.Tasks[t].Wishes {
			if slices.Contains(units, w.Unit) {
				pairs = append(pairs, d.pairOf[[2]int{t, w.Unit}])
			}
		}
	}
	return pairs
}

// addExclusions allows one pair of each group on a unit, and of each person in a unit, a course or a moment.
func (d *describer) addExclusions() {
	type holder struct {
		unit, group, exclusion int
		person                 string
	}
	var limits []peerLimit
	limitOf := map[holder]int{}
	hold := func(h holder, pair int) {
		if _, known := limitOf[h]; !known {
			limitOf[h] = len(limits)
			limits = append(limits, peerLimit{Capacity: 1, LapsesWith: model.NoUnit})
		}
		limits[limitOf[h]].Pairs = append(limits[limitOf[h]].Pairs, pair)
	}
	const none = -1
	for t, task := range d.source.Tasks {
		for _, w := range task.Wishes {
			pair := d.pairOf[[2]int{t, w.Unit}]
			if d.source.Siblings(t) != nil {
				hold(holder{w.Unit, none, none, task.Person}, pair)
			}
			for _, g := range d.source.GroupsOf(t, w.Unit) {
				hold(holder{w.Unit, g, none, ""}, pair)
			}
			for x, exclusion := range d.source.Exclusions(t) {
				if slices.Contains(exclusion.Units, w.Unit) {
					hold(holder{none, none, x, task.Person}, pair)
				}
			}
		}
	}
	d.Limits = append(d.Limits, slices.DeleteFunc(limits, func(l peerLimit) bool { return len(l.Pairs) < 2 })...)
}

func (d *describer) addTeams() {
	pairOrNone := func(t, u int) int {
		if pair, possible := d.pairOf[[2]int{t, u}]; possible {
			return pair
		}
		return -1
	}
	for _, team := range d.source.Teams {
		for _, other := range team.Tasks[1:] {
			for u := range d.source.Units {
				if tie := [2]int{pairOrNone(team.Tasks[0], u), pairOrNone(other, u)}; tie != [2]int{-1, -1} {
					d.Teams = append(d.Teams, tie)
				}
			}
		}
	}
}
