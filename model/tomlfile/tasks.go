package tomlfile

import (
	"slices"
	"strconv"
	"time"

	"allot/model"
)

// allTasks gives them as a sparse scenario has them. It counts the possible pairs,
// since otherwise can turn a small file into millions of them.
func (r *reader) allTasks(tables []*table) []model.Task {
	tasks := make([]model.Task, len(tables))
	pairs, namedBy := 0, make([]int, len(r.wishable.ids))
	for i, t := range tables {
		tasks[i] = r.task(t, namedBy)
		otherwise := t.get("otherwise").degree(r.otherwise)
		tasks[i].Otherwise = ifPossible(otherwise)
		within := pairs <= model.MaxPairs
		if pairs += r.countPairs(tasks[i].Wishes, otherwise); within && pairs > model.MaxPairs {
			t.fail("%s", tooManyPairs)
		}
		if pairs > model.MaxPairs {
			tasks[i].Wishes = nil // a course's name, too, stands for many pairs
		}
	}
	for i := range tasks {
		task := &tasks[i]
		if pairs > model.MaxPairs {
			task.Otherwise = nil
		}
		for _, w := range task.Wishes {
			if isImpossible(w) {
				task.Refused = append(task.Refused, w.Unit)
			}
		}
		task.Wishes = slices.DeleteFunc(task.Wishes, isImpossible)
	}
	return tasks
}

func isImpossible(w model.Wish) bool { return w.Dissatisfaction == impossible }

func (r *reader) countPairs(named []model.Wish, otherwise model.Number) int {
	pairs := len(named)
	if otherwise != impossible {
		pairs = len(r.units.ids)
	}
	for _, w := range named {
		if isImpossible(w) {
			pairs--
		}
	}
	return pairs
}

// task gives the wishes that the table names, impossible ones included.
func (r *reader) task(t *table, namedBy []int) model.Task {
	task := model.Task{
		ID:     t.require("id").text(),
		Name:   t.get("name").text(),
		Person: t.get("person").text(),
		Count:  t.get("count").count(1),
		Info:   readInfo(t.get("info")),
		Weight: t.get("weight").count(1),
		Busy:   r.readBusy(t.get("busy")),
	}
	r.tasks.add(task.ID, task.Name)
	ranking, wishes := t.get("ranking"), t.get("wishes")
	if ranking.present() && wishes.present() {
		wishes.fail("task %s has both a ranking and wishes; keep one of the two", excerpt(task.ID))
	}
	list := wishList{units: r.wishable, sections: r.sections, task: task.ID, number: len(r.tasks.ids), namedBy: namedBy}
	if ranking.present() {
		list.readRanking(ranking, r.ranks)
	} else {
		list.readTable(wishes)
	}
	task.Wishes, task.Scored = list.wishes, wishes.present() && len(list.wishes) > 0
	return task
}

type wishList struct {
	units    *directory // and courses
	sections map[int][]int
	task     string
	number   int   // of the task, from 1
	namedBy  []int // by unit, the number of the last task that named it
	wishes   []model.Wish
}

func (l *wishList) add(at *value, w model.Wish) {
	if l.namedBy[w.Unit] == l.number {
		at.fail("task %s names unit %s twice; keep one", excerpt(l.task), excerpt(l.units.ids[w.Unit]))
		return
	}
	l.namedBy[w.Unit] = l.number
	l.wishes = append(l.wishes, w)
}

// spreadCourses passes the wish for a course to those of its sections that are not named.
func (l *wishList) spreadCourses() {
	if len(l.sections) == 0 {
		return
	}
	var spread []model.Wish
	for _, w := range l.wishes {
		sections, isCourse := l.sections[w.Unit]
		if !isCourse {
			spread = append(spread, w)
		}
		for _, section := range sections {
			if l.namedBy[section] != l.number {
				spread = append(spread, model.Wish{Unit: section, Dissatisfaction: w.Dissatisfaction, Rank: w.Rank})
			}
		}
	}
	l.wishes = spread
}

func (l *wishList) readRanking(ranking *value, ranks []model.Number) {
	tiers := ranking.list(`["ml", "law"]`)
	for i, tier := range tiers {
		degree := model.Number(i) * model.One
		if i < len(ranks) {
			degree = ranks[i]
		} else if i == len(ranks) && i > 0 {
			tier.fail("this ranking has %d places, but ranks gives the dissatisfaction of only %d; add to ranks, or shorten the ranking",
				len(tiers), len(ranks))
		}
		for _, id := range tier.oneOrMore() {
			if u, ok := l.units.find(id); ok {
				l.add(id, model.Wish{Unit: u, Dissatisfaction: degree, Rank: i + 1})
			}
		}
	}
	l.spreadCourses()
}

func scoreEntries(wishes *value) []*value {
	if _, isList := wishes.raw.([]any); isList {
		wishes.fail("wishes gives each unit a dissatisfaction; for a list, best first, write ranking instead")
		return nil
	}
	return wishes.entries("{ ml = 0, law = 2.5 }")
}

func (l *wishList) readTable(wishes *value) {
	for _, entry := range scoreEntries(l.takePlain(wishes)) {
		degree := entry.degree(0)
		if u, ok := l.units.findID(entry.key, entry); ok {
			l.add(entry, model.Wish{Unit: u, Dissatisfaction: degree})
		}
	}
	l.spreadCourses()
	model.RankScores(l.wishes)
}

// takePlain reads the entries of a table that give a whole number to an exact id, and returns
// the rest. There can be millions, and nothing can be wrong with them, so they need no path.
func (l *wishList) takePlain(wishes *value) (rest *value) {
	entries, isTable := wishes.raw.(map[string]any)
	if !isTable {
		return wishes
	}
	l.wishes = slices.Grow(l.wishes, len(entries))
	var others map[string]any
	for id, raw := range entries {
		u, known := l.units.exact[id]
		if degree, plain := asNumber(raw); known && plain {
			l.add(wishes, model.Wish{Unit: u, Dissatisfaction: degree})
			continue
		}
		if others == nil {
			others = map[string]any{}
		}
		others[id] = raw
	}
	rest = new(*wishes)
	rest.raw = others
	return rest
}

func readInfo(v *value) map[string]string {
	entries := v.entries(`{ email = "ada@example.org" }`)
	if len(entries) == 0 {
		return nil
	}
	info := make(map[string]string, len(entries))
	for _, entry := range entries {
		info[entry.key] = entry.plainText()
	}
	return info
}

// plainText takes any plain value, as an info does.
func (v *value) plainText() string {
	switch raw := v.raw.(type) {
	case bool:
		return strconv.FormatBool(raw)
	case float64:
		return strconv.FormatFloat(raw, 'f', -1, 64)
	case time.Time:
		return formatTime(raw)
	}
	return v.text()
}

// formatTime relies on the TOML library, which tells by the zone's name which
// parts were written.
func formatTime(t time.Time) string {
	switch t.Location().String() {
	case "date-local":
		return t.Format(time.DateOnly)
	case "time-local":
		return t.Format(time.TimeOnly)
	case "datetime-local":
		return t.Format(time.DateTime)
	}
	return t.Format(time.RFC3339)
}
