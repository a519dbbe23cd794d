package solver

import (
	"fmt"
	"slices"

	"allot/model"
	"allot/solver/internal/chain"
)

func (e *explainer) name() string { return e.Tasks[e.task].Label() }

// wishName gives, for instance, "Law (choice 2)".
func (e *explainer) wishName(task, unit int) string {
	w, _ := e.Wish(task, unit)
	if w.Rank == 0 {
		return e.Units[unit].Label() + " (not a choice)"
	}
	return fmt.Sprintf("%s (choice %d)", e.Units[unit].Label(), w.Rank)
}

func (e *explainer) heading(w model.Wish) string { return e.wishName(e.task, w.Unit) + ": " }

func (e *explainer) opening(anyBetter bool) string {
	var held []string
	for _, w := range e.Tasks[e.task].Wishes {
		if slices.Contains(e.assignment[e.task], w.Unit) {
			held = append(held, e.wishName(e.task, w.Unit))
		}
	}
	switch missing := e.Tasks[e.task].Count - len(held); {
	case len(e.Tasks[e.task].Wishes) == 0:
		return e.name() + " gave no wishes, and so has no place."
	case len(held) == 0:
		return e.name() + " has no place."
	case missing > 0:
		return fmt.Sprintf("%s has %s, and lacks %s.", e.name(), joinWords(held, " and "), places(missing))
	}
	return fmt.Sprintf("%s has %s.%s", e.name(), joinWords(held, " and "), choose(anyBetter, "", " No wish was better."))
}

func (e *explainer) consequences(d Denial, after model.Criteria) string {
	text := e.obstacle(d.Wish.Unit)
	if d.Reason == Tie {
		text += fmt.Sprintf(" It was a tie, settled by the lottery (seed %d).", e.Seed)
	}
	text += " To grant it"
	if from := d.Moves[0].From; from != chain.Nowhere && e.Tasks[e.task].Count > 1 {
		text += " instead of " + e.Units[from].Label()
	}
	switch moves := e.movesClause(d.Moves); d.Reason {
	case Place:
		return text + fmt.Sprintf(", %s would need one more place, %s, and %s.%s",
			e.Units[d.PlaceIn].Label(), e.priceClause(d), moves, e.effects(d, after))
	case Tie:
		text += fmt.Sprintf(", %s, which is exactly as good overall.", moves)
	default:
		text += fmt.Sprintf(", %s.%s", moves, e.effects(d, after))
	}
	if d.PlaceIn != chain.Nowhere {
		text += fmt.Sprintf(" One more place in %s, %s, would also do it.", e.Units[d.PlaceIn].Label(), e.priceClause(d))
	}
	return text
}

// obstacle says why the task cannot simply walk in.
func (e *explainer) obstacle(unit int) string {
	if rival := e.rival(unit); rival >= 0 {
		return e.rivalClause(rival, unit) + "."
	}
	if e.loads[unit] >= e.Units[unit].Capacity {
		return fmt.Sprintf("it is full, with %s.", places(e.loads[unit]))
	}
	return "it has room."
}

func (e *explainer) rivalClause(rival, unit int) string {
	if e.Tasks[rival].Person == e.Tasks[e.task].Person {
		return fmt.Sprintf("it is already taken as %s, and nobody takes the same %s twice", e.Tasks[rival].Label(), e.Words.Unit)
	}
	return fmt.Sprintf("%s is there, and the group %s admits only one", e.Tasks[rival].Label(), e.Groups[e.GroupOf(e.task, unit)].ID)
}

// movesShown is the longest chain that a sentence spells out.
const movesShown = 8

// movesClause tells the moves of the others.
func (e *explainer) movesClause(moves []Move) string {
	if len(moves) == 1 {
		return "nobody else would have to move"
	}
	var clauses []string
	for i, m := range moves[1:] {
		if left := len(moves) - 1 - i; i == movesShown && left > 1 {
			clauses = append(clauses, fmt.Sprintf("%d more %s would move", left, e.Words.Tasks))
			break
		}
		who := e.Tasks[m.Task].Label()
		switch {
		case m.To == chain.Nowhere:
			clauses = append(clauses, fmt.Sprintf("%s would lose %s", who, e.wishName(m.Task, m.From)))
		case m.From == chain.Nowhere:
			clauses = append(clauses, fmt.Sprintf("%s would get %s", who, e.wishName(m.Task, m.To)))
		case e.degree(m.Task, m.To) < e.degree(m.Task, m.From):
			clauses = append(clauses, fmt.Sprintf("%s would move up from %s to %s", who, e.wishName(m.Task, m.From), e.wishName(m.Task, m.To)))
		default:
			clauses = append(clauses, fmt.Sprintf("%s would have to move from %s to %s", who, e.wishName(m.Task, m.From), e.wishName(m.Task, m.To)))
		}
	}
	return joinWords(clauses, " and ")
}

func (e *explainer) priceClause(d Denial) string {
	if unit := e.Units[d.PlaceIn]; e.loads[d.PlaceIn] >= unit.Maximum() {
		return fmt.Sprintf("beyond its maximum of %d, at an assumed cost of %s", unit.Maximum(), d.Price)
	}
	return "at a cost of " + d.Price.String()
}

func (e *explainer) effects(d Denial, after model.Criteria) string {
	text := " Total dissatisfaction would " + changeClause(d.G2Change)
	if after.G1 != e.criteria.G1 {
		text += fmt.Sprintf(", and the worst that anyone has would go from %s to %s", e.criteria.G1, after.G1)
	}
	if d.Reason != Place && after.G3 != e.criteria.G3 {
		text += ", and the cost would " + changeClause(after.G3-e.criteria.G3)
	}
	return text + "."
}

func changeClause(change model.Number) string {
	switch {
	case change > 0:
		return "rise by " + change.String()
	case change < 0:
		return "fall by " + (-change).String()
	}
	return "stay the same"
}

// rule says why no chain exists, even with one more place.
func (e *explainer) rule(w model.Wish) string {
	var worse []int
	for _, u := range e.assignment[e.task] {
		if e.degree(e.task, u) > w.Dissatisfaction {
			worse = append(worse, u)
		}
	}
	unpinned := slices.DeleteFunc(slices.Clone(worse), func(u int) bool { return e.Pinned(e.task, u) })
	bound := !e.short() && !slices.ContainsFunc(unpinned, func(u int) bool { return e.loads[u] > e.Units[u].Minimum })
	switch rival := e.rival(w.Unit); {
	case e.Closed(w.Unit):
		return "it is closed."
	case e.Forbidden(e.task, w.Unit):
		return fmt.Sprintf("%s was kept out of it by decision.", e.name())
	case w.Dissatisfaction > e.threshold:
		return fmt.Sprintf("its dissatisfaction, %s, is above the limit of %s.", w.Dissatisfaction, e.threshold)
	case bound && len(unpinned) == 0:
		return fmt.Sprintf("%s is pinned to %s by decision.", e.name(), unitNames(e.Problem, worse))
	case rival >= 0:
		return e.rivalClause(rival, w.Unit) + "; no chain of moves changes that."
	case bound && !e.stuckFull(w.Unit):
		return fmt.Sprintf("without %s, %s would fall below the minimum size, and nobody can step in.", e.name(), unitNames(e.Problem, unpinned))
	case e.stuckFull(w.Unit):
		return fmt.Sprintf("it is full at its fixed maximum of %d, and no chain of moves frees a place.", e.Units[w.Unit].Maximum())
	}
	return fmt.Sprintf("the other places of %s are pinned by decision.", e.name())
}

func (e *explainer) stuckFull(unit int) bool {
	return e.Units[unit].Locked && e.loads[unit] >= e.Units[unit].Maximum()
}
