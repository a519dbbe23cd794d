package layout

import (
	"fmt"
	"slices"
	"strings"

	"allot/model/sheet/internal/catalog"
	"allot/model/sheet/internal/note"
	"allot/model/sheet/internal/table"
	"allot/model/sheet/internal/vocab"
)

// Question is one list of wishes that a form asks each student for.
type Question struct {
	Name string // such as "major"; empty if it is the only one
	*Plan
}

// namedParts finds the questions of a form that fills several places for each student, as
// with a major and a minor. It gives nothing unless the headers name the parts, each
// reads as wishes of one layout, and most students answer more than one.
func namedParts(t *table.Table, candidates []*table.Column, kind Kind, courses *catalog.Catalog, log *note.Log) []Question {
	var names []string
	columns := map[string][]*table.Column{}
	for _, c := range candidates {
		if name := partOf(c); name != "" && !isPersonal(c) && !courses.Has(c.Label) {
			if columns[name] == nil {
				names = append(names, name)
			}
			columns[name] = append(columns[name], c)
		}
	}
	var questions []Question
	said := &note.Log{File: log.File}
	for _, name := range names {
		trial := &note.Log{File: log.File}
		plan := recogniser{t, columns[name], courses, trial}.find(kind)
		if plan != nil && plan.Kind != PerWish && (plan.twin == nil || plan.Kind == List) && (len(questions) == 0 || plan.Kind == questions[0].Kind) {
			questions = append(questions, Question{name, plan})
			said.Take(trial)
		}
	}
	if len(questions) < 2 || !mostAnswerSeveral(t, questions) {
		return nil
	}
	log.Take(said)
	return questions
}

// partOf reads a column of marks by its question alone, as "Morning yoga" is a course,
// and a grid of weekdays asks when she is free.
func partOf(c *table.Column) string {
	if c.Filled > 0 && isMarked(c) && !isChoiceColumn(c) {
		return vocab.PartOf(questionOf(c.Label), false)
	}
	return vocab.PartOf(c.Label, true)
}

func isChoiceColumn(c *table.Column) bool {
	p, numbered := positionOf(c)
	return numbered && p.Choice
}

// mostAnswerSeveral tells parts from the branches of a form, of which each student sees one.
func mostAnswerSeveral(t *table.Table, questions []Question) bool {
	one, several := 0, 0
	for _, row := range t.Rows {
		switch answered := len(slices.DeleteFunc(slices.Clone(questions), func(q Question) bool { return !q.Answered(row) })); {
		case answered == 1:
			one++
		case answered > 1:
			several++
		}
	}
	return several > one
}

// chooseParts makes a question of each part of a text such as "major=C-E;minor=F-H".
// A part without a name is called as its header calls it, or by its number.
func (r recogniser) chooseParts(parts string, kind Kind) []Question {
	var questions []Question
	for i, part := range strings.Split(parts, ";") {
		name, references, named := strings.Cut(part, "=")
		if !named {
			name, references = "", part
		}
		plan := r.choose(references, kind)
		if plan == nil {
			return nil
		}
		if plan.Kind == PerWish {
			r.log.Ask("columns", 0, "a row per wish holds one list for each student; choose its columns without a semicolon")
			return nil
		}
		isFree := func(name string) bool {
			return name != "" && !slices.ContainsFunc(questions, func(q Question) bool { return q.Name == name })
		}
		names := []string{strings.TrimSpace(name), vocab.PartOf(plan.Columns[0].Label, true), fmt.Sprintf("part %d", i+1), fmt.Sprintf("list %d", i+1)}
		questions = append(questions, Question{names[max(0, slices.IndexFunc(names, isFree))], plan})
	}
	return questions
}
