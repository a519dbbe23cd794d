package tomlfile

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"allot/model"
)

// The ids in a decision, a publication or a bookmark stay unchecked: what the
// data has outgrown must not keep the file from opening.

func readDecision(v *value) *model.Decision {
	if !v.present() {
		return nil
	}
	return new(decisionIn(v.table("[decision]", decisionKeys)))
}

func decisionIn(t *table) model.Decision {
	d := model.Decision{
		Threshold:  t.get("threshold").degree(model.NoLimit),
		Partial:    t.get("partial").flag(),
		Assignment: readAssignment(t.get("assignment")),
	}
	if t.has("seed") {
		d.Seed = new(t.get("seed").whole())
	}
	if t.has("g1") || t.has("g2") || t.has("g3") {
		d.Criteria = &model.Criteria{G1: t.require("g1").total(), G2: t.require("g2").total(), G3: t.require("g3").total()}
	}
	return d
}

func readAssignment(v *value) map[string][]string {
	assignment := map[string][]string{}
	for _, entry := range v.entries(`{ ada = ["ml"] }`) {
		units := []string{}
		for _, unit := range entry.oneOrMore() {
			units = append(units, unit.text())
		}
		assignment[entry.key] = units
	}
	return assignment
}

func (r *reader) published(v *value) *model.Published {
	if !v.present() {
		return nil
	}
	t := v.table("[published]", publishedKeys)
	told := &model.Published{Date: t.get("date").date(), Assignment: readAssignment(t.get("assignment"))}
	for _, task := range slices.Sorted(maps.Keys(told.Assignment)) {
		at := t.get("assignment").child(task, nil)
		r.tasks.warnOfNearMiss(task, at)
		for _, unit := range told.Assignment[task] {
			r.units.warnOfNearMiss(unit, at)
		}
	}
	return told
}

func readBookmarks(v *value) []model.Bookmark {
	var bookmarks []model.Bookmark
	for i, t := range v.tables("bookmark", bookmarkKeys) {
		b := model.Bookmark{
			Name:         cmp.Or(t.get("name").text(), defaultBookmarkName(i)),
			Decision:     decisionIn(t),
			MoveRule:     readMoveRule(t.get("moves")),
			Date:         t.get("date").date(),
			Replaced:     t.get("replaced").flag(),
			WasPublished: t.get("was_published").flag(),
		}
		for _, change := range t.get("changes").tables("change", changeKeys) {
			b.Changes = append(b.Changes, changeReader{}.read(change))
		}
		bookmarks = append(bookmarks, b)
	}
	return bookmarks
}

func defaultBookmarkName(index int) string { return fmt.Sprintf("bookmark %d", index+1) }

func readMoveRule(v *value) model.MoveRule {
	if !v.present() {
		return ""
	}
	rule, err := model.ParseMoveRule(v.text())
	if err != nil {
		v.fail("%v", err)
	}
	return rule
}
