package phrase

import (
	"strings"

	"allot/model"
	"allot/ui/internal/choice"
	"allot/ui/internal/text"
)

// Difference says what going from one outcome to another does, the gains first:
// "saves €4, and costs one first choice". The outcomes may be of two versions of
// the problem.
func (b *Book) Difference(from, to *choice.Outcome) string {
	var e effects
	b.weighPlaces(&e, from.Unplaced-to.Unplaced)
	b.weighCost(&e, to.G3-from.G3)
	if !b.ranked || !b.weighChoices(&e, from, to) {
		b.weighTotal(&e, to.G2-from.G2)
	}
	b.weighMoves(&e, to.Moves-from.Moves)
	return e.String()
}

// effects are the clauses of a difference.
type effects struct{ gains, losses []string }

func (e *effects) gain(clause string) { e.gains = append(e.gains, clause) }
func (e *effects) lose(clause string) { e.losses = append(e.losses, clause) }

func (e *effects) String() string {
	gains, losses := text.Join(e.gains, "and"), text.Join(e.losses, "and")
	switch {
	case gains == "" && losses == "":
		return "changes no total"
	case gains == "" || losses == "":
		return gains + losses
	}
	if len(e.gains)+len(e.losses) > 2 {
		return gains + ", but " + losses
	}
	return gains + ", and " + losses
}

func (b *Book) weighPlaces(e *effects, placed int) {
	switch {
	case placed > 0:
		e.gain("places " + spelt(placed) + " more")
	case placed < 0:
		e.lose("places " + spelt(-placed) + " fewer")
	}
}

func (b *Book) weighMoves(e *effects, more int) {
	switch {
	case more < 0:
		e.gain("spares " + spelt(-more) + either(-more, " move", " moves"))
	case more > 0:
		e.lose("takes " + spelt(more) + either(more, " more move", " more moves"))
	}
}

func (b *Book) weighCost(e *effects, rise model.Number) {
	switch {
	case rise < 0:
		e.gain(b.saves("", -rise))
	case rise > 0:
		e.lose("costs " + b.Money(rise) + " more")
	}
}

func (b *Book) weighTotal(e *effects, rise model.Number) {
	named := b.words.Dissatisfaction != ""
	switch {
	case rise < 0 && named:
		e.gain("saves " + b.Score(-rise))
	case rise < 0:
		e.gain("lowers the dissatisfaction by " + Number(-rise))
	case rise > 0 && named:
		e.lose("adds " + b.Score(rise))
	case rise > 0:
		e.lose("adds " + Number(rise) + " to the dissatisfaction")
	}
}

// lowerRanksSaid is how many ranks below the second a difference spells out.
const lowerRanksSaid = 2

// weighChoices says what happens to the first choices and to those below the
// second, from which the second follow. It reports whether that tells it all.
func (b *Book) weighChoices(e *effects, from, to *choice.Outcome) bool {
	first := to.Count(1) - from.Count(1)
	switch {
	case first > 0:
		e.gain("gains " + choices(first, 1))
	case first < 0:
		e.lose("costs " + choices(-first, 1))
	}
	var changed []int
	for rank := 3; rank <= max(from.WorstRank(), to.WorstRank()); rank++ {
		if to.Count(rank) != from.Count(rank) {
			changed = append(changed, rank)
		}
	}
	if to.Count(0) != from.Count(0) {
		changed = append(changed, 0)
	}
	if len(changed) > lowerRanksSaid {
		return false
	}
	for _, rank := range changed {
		if more := to.Count(rank) - from.Count(rank); more > 0 {
			e.lose("adds " + choices(more, rank))
		} else {
			e.gain("avoids " + choices(-more, rank))
		}
	}
	return first != 0 || len(changed) > 0
}

// choices gives "one first choice", "2 third choices" or "2 unranked places".
func choices(n, rank int) string {
	noun := either(n, "choice", "choices")
	if rank == 0 {
		noun = either(n, "place", "places")
	}
	return strings.Join([]string{spelt(n), rankWord(rank), noun}, " ")
}
