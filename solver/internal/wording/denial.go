package wording

import (
	"fmt"
	"slices"

	"allot/model"
	"allot/solver/internal/chain"
	"allot/solver/internal/denial"
)

// Standing says what a task has.
func (b *Book) Standing(c *denial.Case, task int) string {
	var held []string
	for _, w := range b.p.Possible(task) {
		if slices.Contains(c.Assignment[task], w.Unit) {
			held = append(held, b.wish(task, w.Unit))
		}
	}
	name := b.task(task)
	switch {
	case b.p.CountPossible(task) == 0:
		return name + " gave no wishes, and so has no place."
	case len(held) == 0:
		return name + " has no place."
	case !slices.ContainsFunc(b.p.Tasks[task].Wishes, func(w model.Wish) bool { return w.Rank > 0 }) && c.Missing(task) == 0:
		return fmt.Sprintf("%s gave no wishes, and was given %s.", name, b.units(c.Assignment[task]))
	case c.Missing(task) > 0:
		return fmt.Sprintf("%s has %s, and lacks %s.", name, join(held, " and "), places(c.Missing(task)))
	case len(c.BetterWishes(task)) == 0:
		return fmt.Sprintf("%s has %s. No wish was better.", name, join(held, " and "))
	}
	return fmt.Sprintf("%s has %s.", name, join(held, " and "))
}

// Denial says why a wish was not granted, and what granting it would take.
func (b *Book) Denial(c *denial.Case, d *denial.Denial) string {
	heading := b.wish(d.Task, d.Wish.Unit) + ": "
	if d.Undecided {
		return heading + b.obstacle(c, d) + ". Whether moving others could change that is not known."
	}
	if !d.Possible() {
		return heading + b.impossible(c, d) + "."
	}
	text := heading + b.obstacle(c, d) + "."
	if d.Tie() && !d.LessEven {
		text += fmt.Sprintf(" It was a tie, settled by the lottery (seed %d).", b.p.Seed)
	}
	text += " " + b.granting(d)
	if !d.Tie() {
		text += " " + b.effect(c, d.Chain)
	}
	if place := d.Alternative; place.Bought() {
		text += fmt.Sprintf(" One more place in %s, %s, would also do it.", b.unit(place.Unit), b.price(place))
	}
	return text
}

// obstacle says why the task cannot simply walk in.
func (b *Book) obstacle(c *denial.Case, d *denial.Denial) string {
	name, o := b.task(d.Task), d.Obstacle
	switch o.Kind {
	case denial.Closed:
		return "it is closed"
	case denial.KeptOut:
		return name + " was kept out of it by decision"
	case denial.AboveLimit:
		return "it is beyond " + b.limit(c.Threshold)
	case denial.Pinned:
		return fmt.Sprintf("%s is pinned to %s by decision", name, b.units(o.Units))
	case denial.TakenAlready:
		return fmt.Sprintf("it is already taken as %s, and %s", b.task(o.Rival), b.nobodyTwice())
	case denial.KeptApart:
		return fmt.Sprintf("%s is there, and %s", b.task(o.Rival), b.groupsAdmit([]int{o.Index}))
	case denial.Full, denial.Lottery:
		return "it is full, with " + places(c.Loads[d.Wish.Unit])
	case denial.Minimum:
		return fmt.Sprintf("without %s, %s would fall below the minimum size", name, b.units(o.Units))
	case denial.Busy:
		return name + " is busy when it meets"
	case denial.Clash:
		return "it meets at the same time as " + b.units(o.Units)
	case denial.Section:
		return b.units(o.Units) + " is a section of the same course"
	case denial.Cancelled:
		return "it does not run"
	case denial.Quota:
		return b.fullQuota(c, o.Index)
	case denial.QuotaMinimum:
		return fmt.Sprintf("without %s in %s, %s would fall below its minimum of %d",
			name, b.units(o.Units), b.quotas([]int{o.Index}).name, b.p.Counts()[o.Index].Minimum)
	case denial.TeamCannot:
		return fmt.Sprintf("%s is in a team with %s, who cannot take it", name, b.task(o.Rival))
	case denial.Team:
		return name + " is in a team, which stays together"
	case denial.WorseOff:
		return "every way to grant it would leave somebody " + worseOff
	case denial.Published:
		return "it has room, but what was published stays wherever it can"
	case denial.Open:
	}
	return "it has room"
}

func (b *Book) fullQuota(c *denial.Case, index int) string {
	quota := []int{index}
	if b.p.Counts()[index].Maximum() == 0 {
		return b.quotasAdmit(quota)
	}
	return b.quotas(quota).name + " is full, with " + places(c.CountLoads[index])
}

// impossible says why no chain of moves grants a wish, even with one more place.
func (b *Book) impossible(c *denial.Case, d *denial.Denial) string {
	switch d.Obstacle.Kind {
	case denial.Full:
		return fmt.Sprintf("it is full at its fixed maximum of %d, and no chain of moves frees a place", b.p.Units[d.Wish.Unit].Maximum())
	case denial.TakenAlready, denial.KeptApart, denial.Cancelled, denial.Quota, denial.Team, denial.Published, denial.Open:
		return b.obstacle(c, d) + "; no chain of moves changes that"
	case denial.Minimum, denial.QuotaMinimum:
		return b.obstacle(c, d) + ", and nobody can step in"
	default:
		return b.obstacle(c, d)
	}
}

// granting says what it would take.
func (b *Book) granting(d *denial.Denial) string {
	text := "To grant it"
	if from := d.Moves[0].From; from != chain.Nowhere && b.p.Tasks[d.Task].Count > 1 {
		text += " instead of " + b.unit(from)
	}
	others := b.moves(d.Moves[1:])
	switch {
	case d.Place.Bought():
		return fmt.Sprintf("%s, %s would need one more place, %s, and %s.", text, b.unit(d.Place.Unit), b.price(d.Place), others)
	case d.Tie() && d.LessEven:
		return fmt.Sprintf("%s, %s, which gives the same totals but shares them less evenly.", text, others)
	case d.Tie():
		return fmt.Sprintf("%s, %s, which is exactly as good overall.", text, others)
	}
	return fmt.Sprintf("%s, %s.", text, others)
}

// movesShown is the longest chain that a sentence spells out.
const movesShown = 8

func (b *Book) moves(moves []chain.Move) string {
	if len(moves) == 0 {
		return "nobody else would have to move"
	}
	var clauses []string
	for i, m := range moves {
		if left := len(moves) - i; i == movesShown && left > 1 {
			clauses = append(clauses, fmt.Sprintf("%d more would move", left))
			break
		}
		clauses = append(clauses, b.move(m))
	}
	return join(clauses, " and ")
}

func (b *Book) move(m chain.Move) string {
	who := b.task(m.Task)
	switch {
	case m.To == chain.Nowhere:
		return who + " would lose " + b.wish(m.Task, m.From)
	case m.From == chain.Nowhere:
		return who + " would get " + b.wish(m.Task, m.To)
	}
	from, _ := b.p.Wish(m.Task, m.From)
	to, _ := b.p.Wish(m.Task, m.To)
	verb := choose(to.Dissatisfaction < from.Dissatisfaction, "move up", "have to move")
	return fmt.Sprintf("%s would %s from %s to %s", who, verb, b.wish(m.Task, m.From), b.wish(m.Task, m.To))
}

func (b *Book) price(place chain.Place) string {
	money := b.money(place.Price)
	if place.Kind == chain.NewPlace {
		return fmt.Sprintf("beyond its maximum of %d, at an assumed cost of %s", b.p.Units[place.Unit].Maximum(), money)
	}
	return choose(b.p.Words.Currency == "", "at a cost of ", "for ") + money
}

// effect says what a chain does to the whole assignment.
func (b *Book) effect(c *denial.Case, way chain.Chain) string {
	e := way.Effect
	total := choose(b.p.Words.Dissatisfaction == "", "Total dissatisfaction", "The total")
	clauses := []string{total + " would " + change(e.G2, b.score)}
	if before := c.Criteria.G1; e.G1 != 0 {
		clauses = append(clauses, fmt.Sprintf("the worst that anyone has would go from %s to %s", b.degree(before), b.degree(before+e.G1)))
	}
	if e.G3 != way.Place.Price {
		clauses = append(clauses, "the cost would "+change(e.G3, b.money))
	}
	text := join(clauses, ", and ") + "."
	switch {
	case e.Moves > 0:
		text += fmt.Sprintf(" It would change %s.", count(e.Moves, "more published place"))
	case e.Moves < 0:
		text += fmt.Sprintf(" It would restore %s.", count(-e.Moves, "published place"))
	}
	if e.Placed > 0 && way.Place.Kind != chain.NewPlace {
		text += " Nobody would lose a place, so this assignment leaves out more than it must."
	}
	return text
}

func change(by model.Number, amount func(model.Number) string) string {
	switch {
	case by > 0:
		return "rise by " + amount(by)
	case by < 0:
		return "fall by " + amount(-by)
	}
	return "stay the same"
}
