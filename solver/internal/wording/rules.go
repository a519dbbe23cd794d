package wording

import (
	"fmt"
	"slices"
	"strings"

	"allot/model"
	"allot/solver/internal/blockage"
)

// misfit is for one person or team that falls short even with everyone else gone.
func (b *Book) misfit(neck blockage.Bottleneck, threshold model.Number) string {
	first := neck.Tasks[0]
	if len(neck.Tasks) == 1 && b.p.CountPossible(first) == 0 {
		return b.task(first) + " gave no wishes."
	}
	who, fitting := b.party(neck.Tasks), neck.Needed-neck.Unassigned
	reasons := b.clashes(neck, threshold)
	if len(reasons) > 0 {
		neck.Times, neck.Sections = false, false
	}
	reasons = append(reasons, b.reasons(neck)...)
	if busy := b.busyUnits(neck.Tasks); len(busy) > 0 {
		where := b.where(busy)
		reasons = append(reasons, where.does("meets", "meet")+" at a busy time")
	}
	within := choose(threshold == model.NoLimit, "", " within "+b.limit(threshold))
	if b.persons(neck.Tasks) > 1 {
		return canGet(who, neck) + within + because(reasons) + "."
	}
	supply := fmt.Sprintf("only %d of the wishes%s fit together", fitting, within)
	if fitting < 2 {
		supply = fmt.Sprintf("can have %s of the wishes%s", choose(fitting == 0, "none", "only 1"), within)
	}
	return fmt.Sprintf("%s %s, and %s%s.", who.does("needs", "need"), b.p.Words.CountUnits(neck.Needed), supply, because(reasons))
}

func canGet(who subject, neck blockage.Bottleneck) string {
	placed := neck.Needed - neck.Unassigned
	if placed == 0 {
		return who.name + " cannot be placed"
	}
	return fmt.Sprintf("%s can get %d of the %s needed", who.name, placed, places(neck.Needed))
}

// clashesShown is how many sets of clashing wishes a sentence spells out.
const clashesShown = 3

// clashes names the wishes of one person that exclude each other, unless those are many.
func (b *Book) clashes(neck blockage.Bottleneck, threshold model.Number) []string {
	var clauses []string
	for _, exclusion := range b.p.Exclusions(neck.Tasks[0]) {
		wished := slices.DeleteFunc(slices.Clone(exclusion.Units), func(u int) bool {
			return !slices.ContainsFunc(neck.Tasks, func(t int) bool {
				w, possible := b.p.Wish(t, u)
				return possible && b.whyUnusable(t, w, threshold) == ""
			})
		})
		var clause string
		switch {
		case len(wished) < 2:
		case exclusion.Kind == model.SameTime && neck.Times:
			clause = b.units(wished) + " meet at the same time"
		case exclusion.Kind == model.SameCourse && neck.Sections:
			clause = b.units(wished) + " are sections of one course"
		}
		if clause != "" && !slices.Contains(clauses, clause) {
			clauses = append(clauses, clause)
		}
	}
	if len(clauses) > clashesShown || b.persons(neck.Tasks) > 1 {
		return nil
	}
	return clauses
}

// party names the tasks of one person or team.
func (b *Book) party(tasks []int) subject {
	return subject{listed(tasks, b.p.Words.Tasks, b.task), len(tasks) > 1}
}

// busyUnits lists the wishes that some tasks cannot take because they are busy then.
func (b *Book) busyUnits(tasks []int) []int {
	var units []int
	for _, t := range tasks {
		for _, w := range b.p.Possible(t) {
			if b.p.Busy(t, w.Unit) && !slices.Contains(units, w.Unit) {
				units = append(units, w.Unit)
			}
		}
	}
	return units
}

func (b *Book) conflict(neck blockage.Bottleneck) string {
	who, reasons := b.who(neck.Tasks), b.reasons(neck)
	if len(neck.Counts) == 1 && len(reasons) == 1 && neck.Needed == b.persons(neck.Tasks) {
		most := b.p.Counts()[neck.Counts[0]].Maximum()
		return fmt.Sprintf("The limit of %d in %s keeps %d of %s out.", most, b.quotas(neck.Counts).name, neck.Unassigned, b.countPeople(neck.Tasks))
	}
	return fmt.Sprintf("%s %s%s.", who.does("lacks", "lack"), places(neck.Unassigned), because(reasons))
}

func (b *Book) unproven(neck blockage.Bottleneck) string {
	text := fmt.Sprintf("In the best assignment that was found, %s %s; it is not known yet whether fewer must.",
		b.who(neck.Tasks).does("lacks", "lack"), places(neck.Unassigned))
	if reasons := b.reasons(neck); len(reasons) > 0 {
		text += " In the way: " + join(reasons, ", and ") + "."
	}
	return text
}

func because(reasons []string) string {
	if len(reasons) == 0 {
		return ""
	}
	return ", because " + join(reasons, ", and ")
}

// reasons gives a clause for each kind of rule in a bottleneck.
func (b *Book) reasons(neck blockage.Bottleneck) []string {
	var reasons []string
	add := func(holds bool, clause func() string) {
		if holds {
			reasons = append(reasons, clause())
		}
	}
	add(len(neck.Units) > 0, func() string {
		return fmt.Sprintf("%s only %d", b.where(neck.Units).does("holds", "hold"), b.held(neck.Units))
	})
	add(len(neck.Counts) > 0, func() string { return b.quotasAdmit(neck.Counts) })
	add(len(neck.Groups) > 0, func() string { return b.groupsAdmit(neck.Groups) })
	add(len(neck.Teams) > 0, func() string { return b.teamsStay(neck.Teams) })
	add(neck.Times, func() string { return "some of the " + b.p.Words.Units + " meet at the same time" })
	add(neck.Sections, func() string { return "nobody takes two sections of one course" })
	add(neck.Repeats, b.nobodyTwice)
	add(neck.Pinned, func() string { return "some places are pinned" })
	return reasons
}

func (b *Book) held(units []int) int {
	places := 0
	for _, u := range units {
		places += b.p.Units[u].Maximum()
	}
	return places
}

func (b *Book) quotas(counts []int) subject {
	names := listed(counts, "quotas", func(i int) string { return `"` + b.p.Counts()[i].Label + `"` })
	return subject{choose(len(counts) > 1, "the quotas ", "the quota ") + names, len(counts) > 1}
}

func (b *Book) quotasAdmit(counts []int) string {
	most := 0
	for _, i := range counts {
		most += b.p.Counts()[i].Maximum()
	}
	admit := b.quotas(counts).does("admits", "admit")
	if most == 0 {
		return admit + " nobody"
	}
	return fmt.Sprintf("%s only %d%s", admit, most, choose(len(counts) > 1, " in all", ""))
}

func (b *Book) teamsStay(teams []int) string {
	if len(teams) > 1 {
		return fmt.Sprintf("%d teams stay together", len(teams))
	}
	return "the team of " + b.party(b.p.Teams[teams[0]].Tasks).name + " stays together"
}

func (b *Book) ruledShortage(s blockage.Shortage) string {
	var needs []string
	if len(s.Units) > 0 {
		least := 0
		for _, u := range s.Units {
			least += b.p.Units[u].Minimum
		}
		needs = append(needs, needsAtLeast(b.where(s.Units), least))
	}
	if len(s.Counts) > 0 {
		least := 0
		for _, i := range s.Counts {
			least += b.p.Counts()[i].Minimum
		}
		needs = append(needs, needsAtLeast(b.quotas(s.Counts), least))
	}
	text := fmt.Sprintf("%s, but %d too few can go there%s.", join(needs, ", and "), s.Unfilled, because(b.reasons(*s.Against)))
	if len(s.Units) == 0 {
		return "T" + strings.TrimPrefix(text, "t") // a unit's name keeps its own spelling
	}
	return text
}

func needsAtLeast(what subject, least int) string {
	return fmt.Sprintf("%s at least %d%s", what.does("needs", "need"), least, choose(what.several, " together", ""))
}

// changes says several changes in one sentence. Each description starts with a verb.
func (b *Book) changes(changes []model.Change) string {
	clauses := make([]string, len(changes))
	for i, change := range changes {
		clauses[i] = b.change(change)
		if i > 0 {
			clauses[i] = strings.ToLower(clauses[i][:1]) + clauses[i][1:]
		}
	}
	return join(clauses, ", and ")
}
