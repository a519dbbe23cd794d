package choice

import (
	"slices"

	"allot/model"
)

type ruleID struct {
	kind  RuleKind
	index int
}

// barriers finds the rules that bar a task from a wish, with everyone else staying put.
type barriers struct {
	*model.Problem
	outcome    *Outcome
	fullIn     [][]int // by unit: the counts at their maximum that cover it
	leastIn    [][]int // by unit: likewise, at their minimum
	takenSeats map[groupSeat]bool
}

type groupSeat struct{ group, unit int }

func newBarriers(p *model.Problem, o *Outcome, gauges []Gauge) *barriers {
	b := &barriers{
		Problem: p, outcome: o, takenSeats: map[groupSeat]bool{},
		fullIn: make([][]int, len(p.Units)), leastIn: make([][]int, len(p.Units)),
	}
	for i, count := range p.Counts() {
		for _, u := range count.Units {
			if gauges[i].Load == gauges[i].Maximum {
				b.fullIn[u] = append(b.fullIn[u], i)
			}
			if count.Minimum > 0 && gauges[i].Load <= count.Minimum {
				b.leastIn[u] = append(b.leastIn[u], i)
			}
		}
	}
	for t, units := range o.Assignment {
		for _, u := range units {
			for _, g := range p.GroupsOf(t, u) {
				b.takenSeats[groupSeat{g, u}] = true
			}
		}
	}
	return b
}

// count gives the number of people that each rule holds back.
func (b *barriers) count() map[ruleID]int {
	people := map[ruleID]int{}
	own := map[ruleID]bool{}
	for tasks := range People(b.Problem) {
		clear(own)
		for _, t := range tasks {
			for _, w := range Missed(b.Problem, b.outcome.Assignment, t) {
				for _, rule := range b.against(t, w) {
					own[rule] = true
				}
			}
		}
		for rule := range own {
			people[rule]++
		}
	}
	return people
}

// against lists the rules that bar a wish, whichever worse unit the task gives up for it.
func (b *barriers) against(task int, w model.Wish) []ruleID {
	if b.Closed(w.Unit) {
		return nil
	}
	var rules []ruleID
	for i, given := range b.couldGiveUp(task, w) {
		found := b.againstSwap(task, given, w.Unit)
		if i == 0 {
			rules = found
		}
		rules = slices.DeleteFunc(rules, func(r ruleID) bool { return !slices.Contains(found, r) })
	}
	return rules
}

// couldGiveUp has None for an unassigned place.
func (b *barriers) couldGiveUp(task int, w model.Wish) []int {
	var units []int
	held := b.outcome.Assignment[task]
	if len(held) < b.Tasks[task].Count {
		units = append(units, None)
	}
	for _, u := range held {
		if got, _ := b.Wish(task, u); got.Dissatisfaction > w.Dissatisfaction {
			units = append(units, u)
		}
	}
	return units
}

func (b *barriers) againstSwap(task, given, wanted int) []ruleID {
	rules := append(b.exclusions(task, given, wanted), b.quotas(task, given, wanted)...)
	if b.Busy(task, wanted) {
		rules = append(rules, ruleID{Times, None})
	}
	if Cancelled(b.Problem, b.outcome, wanted) && b.Units[wanted].Minimum > 1 {
		rules = append(rules, ruleID{Optional, wanted})
	}
	if team := b.TeamOf(task); team != model.NoTeam && len(b.Teams[team].Tasks) > 1 {
		rules = append(rules, ruleID{Team, team})
	}
	for _, g := range b.GroupsOf(task, wanted) {
		if b.takenSeats[groupSeat{g, wanted}] {
			rules = append(rules, ruleID{Group, g})
		}
	}
	return rules
}

func (b *barriers) exclusions(task, given, wanted int) []ruleID {
	var rules []ruleID
	keeps := func(u int) bool { return u != given && PersonHolds(b.Problem, b.outcome.Assignment, task, u) }
	for _, e := range b.Exclusions(task) {
		switch {
		case !has(e.Units, wanted) || !slices.ContainsFunc(e.Units, keeps):
		case e.Kind == model.SameCourse:
			rules = append(rules, ruleID{Sections, None})
		default:
			rules = append(rules, ruleID{Times, None})
		}
	}
	return rules
}

// quotas lists those that the swap would take above a maximum, or below a minimum.
func (b *barriers) quotas(task, given, wanted int) []ruleID {
	var rules []ruleID
	add := func(counts []int, otherUnit int) {
		for _, i := range counts {
			if c := &b.Counts()[i]; has(c.Tasks, task) && !has(c.Units, otherUnit) {
				rules = append(rules, ruleID{Quota, c.Quota})
			}
		}
	}
	add(b.fullIn[wanted], given)
	if given != None {
		add(b.leastIn[given], wanted)
	}
	return rules
}

func has(rising []int, item int) bool {
	_, found := slices.BinarySearch(rising, item)
	return found
}
