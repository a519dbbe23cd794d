package phrase

import (
	"fmt"
	"strconv"
	"strings"

	"allot/ui/internal/choice"
	"allot/ui/internal/text"
)

// Headline says how well the worst off fare, and the cost: "Everyone has a 1st
// or 2nd choice, for €194".
func (b *Book) Headline(o *choice.Outcome) string {
	if o.Placed() == 0 {
		return text.Capital(b.Nobody()) + " is placed"
	}
	return text.Capital(b.worstOff(o)) + ", " + b.For(o.G3)
}

func (b *Book) worstOff(o *choice.Outcome) string {
	has, worst := "has", b.Amount(o.G1)+" at worst"
	if b.ranked {
		worst = b.worstChoices(o)
	}
	if o.Unplaced == 0 {
		if b.ranked && o.Count(0) > 0 && o.WorstRank() > 0 {
			return b.allButUnranked(o)
		}
		if !b.ranked {
			has = "is placed, with"
		}
		return b.Everybody() + " " + has + " " + worst
	}
	if b.OnePlaceEach() {
		return fmt.Sprintf("%s %s no place; the others have %s", b.People(o.Unplaced), either(o.Unplaced, "has", "have"), worst)
	}
	return fmt.Sprintf("%s %s not assigned; the others have %s", b.Places(o.Unplaced), either(o.Unplaced, "is", "are"), worst)
}

// worstChoices covers every assigned place: "a 1st or 2nd choice".
func (b *Book) worstChoices(o *choice.Outcome) string {
	switch {
	case o.WorstRank() == 0:
		return text.Article(b.unranked())
	case o.Count(0) > 0:
		return downTo(o.WorstRank()) + ", or " + text.Article(b.unranked())
	}
	return downTo(o.WorstRank())
}

func (b *Book) allButUnranked(o *choice.Outcome) string {
	ranked, unranked := o.Placed()-o.Count(0), o.Count(0)
	verb := either(ranked, "is", "are")
	if b.OnePlaceEach() {
		verb = either(ranked, "has", "have")
	}
	return fmt.Sprintf("%s %s %s and %d %s", b.Places(ranked), verb, downTo(o.WorstRank()), unranked, text.Article(b.unranked()))
}

func downTo(rank int) string {
	switch rank {
	case 1:
		return "a 1st choice"
	case 2:
		return "a 1st or 2nd choice"
	case 3:
		return "a 1st, 2nd or 3rd choice"
	}
	return text.Article(text.Choice(rank)) + " or better"
}

// Worst names the worst place that anyone has: "2nd choice", "unranked" or "5 hours".
func (b *Book) Worst(o *choice.Outcome) string {
	switch {
	case o.Placed() == 0:
		return "none"
	case !b.ranked:
		return b.Score(o.G1)
	case o.WorstRank() == 0, o.Count(0) > 0 && o.G1 > b.ladder.highest(o.WorstRank()):
		return "unranked"
	}
	return text.Choice(o.WorstRank())
}

// ranksTallied is how many ranks a tally spells out before it lumps the rest.
const ranksTallied = 4

// Tally counts what was granted: "202 first choices and 38 second". For scores it
// is the total: "212 hours in all".
func (b *Book) Tally(o *choice.Outcome) string {
	if !b.ranked && o.Unplaced > 0 {
		return fmt.Sprintf("%s, and %d not placed", b.Total(o.G2), o.Unplaced)
	}
	if !b.ranked {
		return b.Total(o.G2)
	}
	var parts []string
	lower := 0
	for rank := 1; rank <= o.WorstRank(); rank++ {
		switch n := o.Count(rank); {
		case n == 0:
		case len(parts) == 0:
			parts = append(parts, text.Count(n, rankWord(rank)+" choice"))
		case len(parts) < ranksTallied || lower == 0 && rank == o.WorstRank():
			parts = append(parts, strconv.Itoa(n)+" "+rankWord(rank))
		default:
			lower += n
		}
	}
	for _, rest := range []struct {
		places int
		name   string
	}{{lower, "lower"}, {o.Count(0), "unranked"}, {o.Unplaced, "not placed"}} {
		if rest.places > 0 {
			parts = append(parts, strconv.Itoa(rest.places)+" "+rest.name)
		}
	}
	if len(parts) == 0 {
		return "no places"
	}
	return text.Join(parts, "and")
}

// Summary is the tally with the cost: "202 first choices and 38 second, for €233".
func (b *Book) Summary(o *choice.Outcome) string { return b.Tally(o) + ", " + b.For(o.G3) }

var rankWords = []string{"unranked", "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"}

// rankWord spells a rank out, since it stands next to a count.
func rankWord(rank int) string {
	if rank < len(rankWords) {
		return rankWords[rank]
	}
	return text.Ordinal(rank)
}

// spelt gives "one" for 1, which reads better in a sentence, and digits otherwise.
func spelt(n int) string { return either(n, "one", strconv.Itoa(n)) }

// Schedule gives all that one person has: "1st + 4th", or "2nd + no place".
func (b *Book) Schedule(s choice.Schedule) string {
	var places []string
	for _, w := range s.Wishes {
		places = append(places, b.ShortWish(w))
	}
	switch {
	case s.Unplaced == 1:
		places = append(places, "no place")
	case s.Unplaced > 1:
		places = append(places, strconv.Itoa(s.Unplaced)+" places missing")
	}
	return strings.Join(places, " + ")
}
