package phrase

import (
	"cmp"
	"fmt"
	"strings"

	"allot/model"
	"allot/ui/internal/text"
)

// Measure names what G1 and G2 count: "dissatisfaction", or for instance "hours".
func (b *Book) Measure() string { return cmp.Or(b.words.Dissatisfaction, "dissatisfaction") }

// Score gives a dissatisfaction or a total as a number: "3 hours", or just "3".
func (b *Book) Score(n model.Number) string {
	noun := b.words.Dissatisfaction
	if noun == "" {
		return Number(n)
	}
	if n == model.One && len(noun) > len("kms") && !strings.HasSuffix(noun, "ss") {
		noun = strings.TrimSuffix(noun, "s")
	}
	return Number(n) + " " + noun
}

// Amount is like [Book.Score], for a sentence that does not say what the number
// is: "3 hours", or "a dissatisfaction of 3".
func (b *Book) Amount(n model.Number) string {
	if b.words.Dissatisfaction == "" {
		return "a dissatisfaction of " + Number(n)
	}
	return b.Score(n)
}

// Total gives a G2: "212 hours in all", or "a total dissatisfaction of 212".
func (b *Book) Total(n model.Number) string {
	if b.words.Dissatisfaction == "" {
		return "a total dissatisfaction of " + Number(n)
	}
	return b.Score(n) + " in all"
}

// Degree names one dissatisfaction: "2nd choice", "2nd or 3rd choice" if they
// count the same, "unranked seminar", or else the score.
func (b *Book) Degree(degree model.Number) string {
	if name, ok := b.choiceName(degree); ok {
		return name
	}
	if b.ranked && b.ladder[0] == (rung{true, degree, degree}) {
		return b.unranked()
	}
	return b.Score(degree)
}

// choiceName names the ranks that have a degree, if any do.
func (b *Book) choiceName(degree model.Number) (name string, ok bool) {
	switch best, worst := b.ladder.ranksAt(degree); {
	case !b.ranked || best == 0:
		return "", false
	case best == worst:
		return text.Choice(best), true
	case best+1 == worst:
		return text.Ordinal(best) + " or " + text.Choice(worst), true
	default:
		return text.Ordinal(best) + " to " + text.Choice(worst), true
	}
}

func (b *Book) unranked() string { return "unranked " + b.words.Unit }

// Limit names the worst that a threshold admits, to follow "nobody gets worse
// than": "2nd choice", "2nd choice or unranked", "3 hours". Where the threshold
// admits a rank for some and not for others, its number is added: "3rd choice (4)".
// Without a threshold it names the worst that there is.
func (b *Book) Limit(threshold model.Number) string {
	r := b.reach(threshold)
	switch {
	case !r.inChoices:
		return b.Score(r.degree)
	case r.onlyUnranked:
		return b.unranked() + r.qualifier
	case r.unranked:
		return text.Choice(r.rank) + " or unranked" + r.qualifier
	}
	return text.Choice(r.rank) + r.qualifier
}

// ShortLimit is [Book.Limit] for a slider or a column: "2nd", "2nd+" if unranked
// units are admitted too, "other" if they are the worst, or a bare number. It differs for
// any two thresholds, since only the degree of the rank that it names goes without a number.
func (b *Book) ShortLimit(threshold model.Number) string {
	r := b.reach(threshold)
	named := r.rank
	if r.onlyUnranked {
		named = 0
	}
	if r.degree != b.ladder[named].highest {
		r.qualifier = " (" + Number(r.degree) + ")"
	}
	switch {
	case !r.inChoices:
		return Number(r.degree)
	case r.onlyUnranked:
		return "other" + r.qualifier
	case r.unranked:
		return text.Ordinal(r.rank) + "+" + r.qualifier
	}
	return text.Ordinal(r.rank) + r.qualifier
}

// Within states a threshold: "nobody gets worse than a 2nd choice", "no job gets
// worse than 3 hours", or "no limit".
func (b *Book) Within(threshold model.Number) string {
	if threshold == model.NoLimit {
		return "no limit"
	}
	worst := b.Amount(threshold)
	if b.reach(threshold).inChoices {
		worst = text.Article(b.Limit(threshold))
	}
	return b.Nobody() + " gets worse than " + worst
}

// reach is how far down the wishes a threshold goes.
type reach struct {
	degree       model.Number // the threshold, or the highest degree if there is none
	inChoices    bool         // it can be said in choices; only then do the other fields count
	rank         int          // the lowest choice admitted
	unranked     bool         // unranked units are admitted
	onlyUnranked bool         // and they are worse than every choice
	qualifier    string       // the number, where the name alone would fit two thresholds
}

func (b *Book) reach(threshold model.Number) reach {
	var highest, highestRanked model.Number
	for rank, step := range b.ladder {
		highest = max(highest, step.highest)
		if rank > 0 {
			highestRanked = max(highestRanked, step.highest)
		}
	}
	r := reach{degree: threshold, rank: b.ladder.worstAdmitted(threshold), unranked: b.ladder[0].admits(threshold)}
	if threshold == model.NoLimit {
		r.degree = highest
	}
	r.inChoices = b.ranked && r.rank > 0
	r.onlyUnranked = r.unranked && min(threshold, b.ladder[0].highest) > highestRanked
	for _, step := range b.ladder {
		if step.admits(threshold) && step.hides(threshold) {
			r.qualifier = " (" + Number(threshold) + ")"
		}
	}
	return r
}

// WorstRank is the lowest choice that a threshold admits, or 0 if it admits no
// ranked unit. Unranked says whether it admits units that a task did not rank.
func (b *Book) WorstRank(threshold model.Number) (rank int, unranked bool) {
	return b.ladder.worstAdmitted(threshold), b.ladder[0].admits(threshold)
}

// Wish says what a unit is to a task: "2nd choice", "not ranked", or "3 hours".
func (b *Book) Wish(w model.Wish) string {
	switch {
	case b.ranked:
		return text.Choice(w.Rank)
	case b.words.Dissatisfaction == "":
		return "dissatisfaction " + Number(w.Dissatisfaction)
	}
	return b.Score(w.Dissatisfaction)
}

// ShortWish is [Book.Wish] for a column: "2nd", "other", or a bare number.
func (b *Book) ShortWish(w model.Wish) string {
	switch {
	case !b.ranked:
		return Number(w.Dissatisfaction)
	case w.Rank == 0:
		return "other"
	}
	return text.Ordinal(w.Rank)
}

// Scale says what each choice counts for in the total: "0 for a 1st choice, 2 for
// a 2nd and 9 for an unranked seminar". For scores it gives their range.
func (b *Book) Scale() string {
	if !b.ranked {
		return b.scoreRange()
	}
	var steps []string
	for rank, step := range b.ladder {
		switch {
		case rank == 0 || !step.used:
		case len(steps) == 0:
			steps = append(steps, step.String()+" for "+text.Article(text.Choice(rank)))
		default:
			steps = append(steps, step.String()+" for "+text.Article(text.Ordinal(rank)))
		}
	}
	if b.ladder[0].used {
		steps = append(steps, b.ladder[0].String()+" for "+text.Article(b.unranked()))
	}
	return text.Join(steps, "and")
}

func (b *Book) scoreRange() string {
	least, highest := model.NoLimit, model.Number(0)
	for _, step := range b.ladder {
		if step.used {
			least, highest = min(least, step.least), max(highest, step.highest)
		}
	}
	if least == model.NoLimit {
		return "no wishes"
	}
	return fmt.Sprintf("from %s (best) to %s", Number(least), b.Score(highest))
}

func (r rung) String() string {
	if r.least == r.highest {
		return Number(r.least)
	}
	return Number(r.least) + " to " + Number(r.highest)
}
