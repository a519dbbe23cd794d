package scale

import (
	"cmp"
	"maps"
	"slices"

	"allot/model"
	"allot/model/sheet/internal/note"
	"allot/model/sheet/internal/vocab"
)

// Grader turns entries into wishes.
type Grader struct {
	rule   Rule
	ranks  []model.Number // her scale, or nil
	levels []model.Number // the acceptable badnesses of the whole sheet, rising
	words  bool
	label  func(unit int) string
	log    *note.Log
}

// NewGrader prepares for the entries of all students. label names a course in a note.
func NewGrader(rule Rule, all [][]Entry, ranks []model.Number, label func(int) string, log *note.Log) *Grader {
	g := &Grader{rule: rule, ranks: ranks, words: !rule.Figures, label: label, log: log}
	seen := map[model.Number]bool{}
	for _, entries := range all {
		for _, e := range entries {
			if g.accepts(e) {
				seen[g.badness(e)] = true
			}
		}
	}
	g.levels = slices.Sorted(maps.Keys(seen))
	return g
}

// worst is the badness of a refusal in words that she overrules.
const worst = 2 * model.MaxNumber

func (g *Grader) accepts(e Entry) bool {
	return g.rule.Zero == Acceptable || e.Kind != vocab.Refusal && e.Mark != vocab.Mark{Kind: vocab.Figure}
}

func (g *Grader) badness(e Entry) model.Number {
	switch {
	case e.Kind == vocab.Refusal, e.Mark == vocab.Mark{Kind: vocab.Figure} && !g.rule.rated:
		return worst
	case g.rule.Best == High:
		return -e.Value
	}
	return e.Value
}

// Wishes ranks one student's entries, best first.
func (g *Grader) Wishes(entries []Entry, student string) []model.Wish {
	entries = slices.DeleteFunc(slices.Clone(entries), func(e Entry) bool { return !g.accepts(e) })
	slices.SortStableFunc(entries, func(a, b Entry) int {
		return cmp.Or(cmp.Compare(g.badness(a), g.badness(b)), a.Unit-b.Unit)
	})
	wishes := make([]model.Wish, 0, len(entries))
	named := make(map[int]bool, len(entries))
	rank, last, gap, repeated := 0, model.Number(0), false, false
	for _, e := range entries {
		if named[e.Unit] {
			g.log.Note(e.Row, "%s names %s twice; its best rank counts", student, note.Quote(g.label(e.Unit)))
			repeated = true
			continue
		}
		named[e.Unit] = true
		if badness := g.badness(e); rank == 0 || badness != last {
			rank, last = rank+1, badness
			gap = gap || !g.rule.rated && badness != worst && badness > model.Number(len(wishes)+1)*model.One
		}
		wishes = append(wishes, model.Wish{Unit: e.Unit, Rank: rank, Dissatisfaction: g.dissatisfaction(rank, last)})
	}
	if gap && !repeated {
		g.log.Note(entries[0].Row, "%s skips a rank; the later wishes move up", student)
	}
	return wishes
}

// dissatisfaction keeps the distances between ratings, unless she gives a scale.
func (g *Grader) dissatisfaction(rank int, badness model.Number) model.Number {
	step := rank - 1
	if g.rule.rated {
		step, _ = slices.BinarySearch(g.levels, badness)
	}
	switch {
	case len(g.ranks) > 0:
		if step >= len(g.ranks) {
			g.log.Once(0, "the rank scale has %d steps, so its last also serves for all later wishes", len(g.ranks))
		}
		return g.ranks[min(step, len(g.ranks)-1)]
	case !g.rule.rated || g.words:
		return model.Number(step) * model.One
	case badness == worst && step > 0:
		return min(g.levels[step-1]-g.levels[0]+model.One, model.MaxNumber)
	}
	return badness - g.levels[0]
}

// Next gives the dissatisfaction of the first rank that a student's wishes lack.
func (g *Grader) Next(wishes []model.Wish) model.Number {
	last := wishes[len(wishes)-1]
	if !g.rule.rated {
		return g.dissatisfaction(last.Rank+1, 0)
	}
	for _, level := range g.levels {
		if degree := g.dissatisfaction(0, level); degree > last.Dissatisfaction {
			return degree
		}
	}
	return min(last.Dissatisfaction+model.One, model.MaxNumber)
}

// Refused lists the courses that a student rules out. It gives none if they are so many
// that a 0 is merely what the form had filled in.
func (g *Grader) Refused(entries []Entry) (units []int) {
	const most = 50
	for _, e := range entries {
		if !g.accepts(e) {
			units = append(units, e.Unit)
		}
	}
	if len(units) > most {
		return nil
	}
	return units
}
