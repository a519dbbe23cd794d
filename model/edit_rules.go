package model

import (
	"slices"
	"strings"
)

func parseTimes(key string, texts []string) ([]Time, *Fault) {
	var times []Time
	for _, text := range texts {
		t, err := ParseTime(text)
		if err != nil {
			return nil, refuse(key, "%v", err)
		}
		times = append(times, t)
	}
	return times, nil
}

func (e *editor) setMeets(u int, c Change) *Fault {
	meets, refusal := parseTimes("meets", c.Meets.Get())
	if refusal != nil {
		return refusal
	}
	for t := range e.Tasks {
		if e.Pinned(t, u) {
			if refusal := e.checkFree(t, u, e.Tasks[t].Busy, meets); refusal != nil {
				return refusal
			}
		}
	}
	e.Units[u].Meets = meets
	return nil
}

func (e *editor) setBusy(t int, c Change) *Fault {
	busy, refusal := parseTimes("busy", c.Busy.Get())
	if refusal != nil {
		return refusal
	}
	for _, u := range e.Pins(t) {
		if refusal := e.checkFree(t, u, busy, e.Units[u].Meets); refusal != nil {
			return refusal
		}
	}
	task := e.Tasks[t]
	task.Busy = busy
	e.setTask(t, task)
	return nil
}

// checkFree keeps a pinned pair possible.
func (e *editor) checkFree(t, u int, busy, meets []Time) *Fault {
	if anyOverlap(busy, meets) && !slices.Contains(e.steering[t].freed, u) {
		return refuse("do", "%s is pinned to %s, and would be busy when it meets; remove the pin first", e.Tasks[t].Label(), e.Units[u].Label())
	}
	return nil
}

// setCourse passes the wishes for a course on to its new section.
func (e *editor) setCourse(u int, c Change) *Fault {
	course := strings.TrimSpace(c.Course)
	others := minus(e.sectionsOf(course), u)
	var heirs []int
	for t := range e.Tasks {
		if own, _ := e.Wish(t, u); own.Rank == 0 && e.wishesAlike(t, others) && !slices.Contains(e.steering[t].allowed, u) {
			heirs = append(heirs, t)
		}
	}
	if refusal := e.checkRoom(0, len(heirs)); refusal != nil {
		return refusal
	}
	e.Units[u].Course = course
	for _, t := range heirs {
		wish, _ := e.Wish(t, others[0])
		wish.Unit = u
		e.setWish(t, wish)
	}
	return nil
}

// wishesAlike reports whether a task names all of some units, at one rank.
func (p *Problem) wishesAlike(t int, units []int) bool {
	ranks := distinct(mapped(units, func(u int) int {
		w, _ := p.Wish(t, u)
		return w.Rank
	}))
	return len(ranks) == 1 && ranks[0] > 0
}

func (e *editor) setOptional(u int, c Change) *Fault {
	e.Units[u].Optional = c.Optional
	return nil
}

func (e *editor) setRunningCost(u int, c Change) *Fault {
	unit := e.Units[u]
	unit.RunningCost = c.Cost
	if refusal := unitMistake(unit); refusal != nil {
		return refuse("cost", "%s", refusal.Message)
	}
	e.Units[u] = unit
	return nil
}

func (e *editor) setWeight(t int, c Change) *Fault {
	task := e.Tasks[t]
	task.Weight = c.Weight
	if refusal := weightMistake(task); refusal != nil {
		return refusal
	}
	e.setTask(t, task)
	return nil
}

func (e *editor) waive(t, u int, c Change) *Fault {
	task, unit := e.Tasks[t].Label(), e.Units[u].Label()
	if c.With == "" {
		if !e.Busy(t, u) {
			return refuse("unit", "%s is not busy when %s meets; remove this change", task, unit)
		}
		steered := e.steer(t)
		steered.freed = plus(steered.freed, u)
		return nil
	}
	other, refusal := e.findUnit("with", c.With)
	if refusal != nil {
		return refusal
	}
	if other == u || !e.Clash(u, other) && !slices.Contains(e.sectionsOf(e.Units[u].Course), other) {
		return refuse("with", "%s and %s neither clash nor are sections of one course; remove this change", unit, e.Units[other].Label())
	}
	steered := e.steer(t)
	steered.waived = plus(steered.waived, [2]int{u, other})
	return nil
}

func (e *editor) teamHolding(t int) int {
	return slices.IndexFunc(e.Teams, func(team Team) bool { return slices.Contains(team.Tasks, t) })
}

// hasTeammates ignores those who have withdrawn.
func (e *editor) hasTeammates(t int) bool {
	team := e.teamHolding(t)
	return team != NoTeam && slices.ContainsFunc(e.Teams[team].Tasks, func(other int) bool { return other != t && !e.leaving[other] })
}

func (e *editor) leaveTeam(t int) {
	if team := e.teamHolding(t); team != NoTeam {
		e.Teams = slices.Clone(e.Teams)
		e.Teams[team].Tasks = minus(e.Teams[team].Tasks, t)
	}
}

func (e *editor) split(t int, _ Change) *Fault {
	if e.teamHolding(t) == NoTeam {
		return refuse("task", "%s is in no team; remove this change", e.Tasks[t].Label())
	}
	e.leaveTeam(t)
	return nil
}

func (e *editor) formTeam(c Change) *Fault {
	var team Team
	for _, id := range c.Tasks.Get() {
		t, refusal := e.findTask("tasks", id)
		if refusal != nil {
			return refusal
		}
		team.Tasks = append(team.Tasks, t)
	}
	if len(team.Tasks) < 2 {
		return refuse("tasks", "a team has two %s or more; name another", e.Words.People)
	}
	if refusal := e.teamMistake(team.Tasks, e.hasTeammates); refusal != nil {
		return refusal
	}
	for _, t := range team.Tasks {
		e.leaveTeam(t)
	}
	e.Teams = plus(e.Teams, team)
	return nil
}
