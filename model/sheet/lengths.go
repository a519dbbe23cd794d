package sheet

import (
	"cmp"
	"slices"

	"allot/model"
	"allot/model/sheet/internal/scale"
)

const nextRank = "next-rank"

// judgeLengths points out missing and short lists, or completes the short ones.
func (im *importer) judgeLengths(a *answers, grader *scale.Grader) {
	lengths := make([]int, len(a.respondents))
	for i, r := range a.respondents {
		lengths[i] = im.coursesAmong(r.task.Wishes)
	}
	usual, short := scale.Usual(lengths)
	if usual == 0 {
		im.log.Ask("columns", 0, "nobody has an acceptable wish; check which columns hold the wishes")
		return
	}
	fate := map[string]string{"omit": "is left out", "anywhere": "goes wherever there is room"}[im.o.NoWishes]
	completed, pairs := 0, 0
	for i := range a.respondents {
		r, n := &a.respondents[i], lengths[i]
		isShort := 0 < n && n < max(cmp.Or(r.asked, usual), r.task.Count)
		if isShort {
			im.Used.ShortLists = cmp.Or(im.o.ShortLists, "keep")
		}
		switch {
		case n == 0:
			im.Unwishing += r.copies
			im.log.Offer("no-wishes", r.row, "%s gave no wishes, and %s", r.name(), cmp.Or(fate, "cannot be placed as things stand"))
		case isShort && im.o.ShortLists == nextRank && pairs <= model.MaxPairs: // addTasks refuses what is beyond
			r.task.Wishes = im.withTheRest(r.task.Wishes, a.entries[i], grader)
			completed, pairs = completed+r.copies, pairs+len(r.task.Wishes)
		case n < r.task.Count:
			im.log.Note(r.row, "%s accepts only %s but needs %d, so cannot be placed as things stand", r.name(), nouns.CountUnits(n), r.task.Count)
		case n <= short:
			im.log.Offer("short-lists", r.row, "%s accepts only %s, where %d is usual; a short list can game the result", r.name(), nouns.CountUnits(n), usual)
		}
	}
	if completed > 0 {
		im.say("Too short: %s named too few courses; the others count as the next choice, unless they were refused.", nouns.CountTasks(completed))
	}
}

// withTheRest makes the courses that a list leaves out possible, at its first missing rank.
func (im *importer) withTheRest(wishes []model.Wish, entries []scale.Entry, grader *scale.Grader) []model.Wish {
	mentioned := make([]bool, len(im.Scenario.Units))
	for _, e := range entries {
		mentioned[e.Unit] = true
	}
	degree := grader.Next(wishes)
	wishes = slices.Clone(wishes)
	for u := range mentioned {
		if !mentioned[u] {
			wishes = append(wishes, model.Wish{Unit: u, Dissatisfaction: degree})
		}
	}
	return wishes
}
