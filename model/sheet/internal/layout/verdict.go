package layout

import (
	"maps"
	"slices"
	"strings"

	"allot/model/sheet/internal/catalog"
	"allot/model/sheet/internal/note"
	"allot/model/sheet/internal/table"
	"allot/model/sheet/internal/vocab"
)

// Verdict is what was made of a table's questions.
type Verdict struct {
	Questions []Question // none if there is a fault
	Others    []*Plan    // that were passed over
	Found     bool       // there are wishes, though she may have to say which
	Merit     int
}

// Recognise finds every question among the candidate columns, and judges them by
// their content. It takes one that is clearly best, and otherwise asks. kind may be empty.
func Recognise(t *table.Table, candidates []*table.Column, kind Kind, courses *catalog.Catalog, log *note.Log) Verdict {
	if parts := namedParts(t, candidates, kind, courses, log); parts != nil {
		return Verdict{Questions: parts, Found: true, Merit: ordered + called}
	}
	r := recogniser{t, candidates, courses, log}
	found := r.survey(kind)
	if r.listsCourses(found) {
		log.Fail(0, "this is a list of courses and their places, and holds no wishes; import the students' answers, with this as their course sheet")
		return Verdict{}
	}
	if r.isTransposed(found) {
		log.Ask("columns", 0, "the students seem to be the columns; copy the table and paste it transposed, so that there is a row for each student, or say which columns hold the wishes")
		return Verdict{}
	}
	if len(found) == 0 {
		r.explain()
		return Verdict{}
	}
	best := found[0]
	v := Verdict{Found: true, Merit: best.merit}
	if readings := r.readings(found); len(readings) > 1 {
		r.ask(readings)
		return v
	}
	log.Take(best.log)
	for _, other := range found[1:] {
		v.Others = append(v.Others, other.Plan)
		if !other.isSingle() {
			log.Offer("columns", 0, "another question is less like wishes, and is not read: %s", other.Plan)
		}
	}
	v.Questions = []Question{{Plan: best.Plan}}
	return v
}

// readings lists those that the content cannot tell from the best.
func (r recogniser) readings(found []candidate) []note.Answer {
	best := found[0]
	var readings []note.Answer
	var alike []string
	for i, c := range found {
		if i > 0 && r.repeats(c.Plan, best.Plan) {
			continue
		}
		var pair *Plan
		if i > 0 && c.merit >= 0 {
			pair = r.paired(best.Plan, c.Plan)
		}
		if pair != nil {
			readings = slices.Insert(readings, 0, pair.Answer(r.table))
		} else if Clearly(best.merit, c.merit) {
			continue
		}
		if whole := r.ofOneStock(best.Plan, c.Plan); i > 0 && whole != nil {
			readings = slices.Insert(readings, 0, whole.Answer(r.table))
		}
		readings = append(readings, c.Answer(r.table))
		if c.twin != nil {
			readings = append(readings, c.twin.Answer(r.table))
		}
		if c.Kind == best.Kind && c.merit >= ordered {
			alike = append(alike, c.Reference(r.table))
		}
	}
	if len(alike) > 1 {
		readings = append(readings, note.Answer{
			Text: "each of these questions, for a place from each",
			Set:  map[string]string{"layout": string(best.Kind), "columns": strings.Join(alike, ";")},
		})
	}
	return readings
}

func (r recogniser) ask(readings []note.Answer) {
	r.log.Ask("columns", 0, "the sheet can be read in several ways; choose the one that the form meant")
	r.log.Propose(readings...)
}

// listsCourses reports a course sheet, whose capacities and costs would pass for ratings.
func (r recogniser) listsCourses(found []candidate) bool {
	hasPlaces := slices.ContainsFunc(r.candidates, func(c *table.Column) bool {
		role := vocab.UnitRoleOf(c.Label)
		return (role == vocab.Capacity || role == vocab.Maximum) && c.Mostly(vocab.IsNumber)
	})
	if !hasPlaces || len(found) == 0 {
		return hasPlaces
	}
	best := found[0]
	others := slices.DeleteFunc(slices.Clone(best.Columns), func(c *table.Column) bool { return vocab.UnitRoleOf(c.Label) != vocab.UnitUnknown })
	if best.Kind == PerCourse {
		return 2*len(others) < len(best.Columns)
	}
	return (best.merit < ordered || best.Kind == PerWish) && len(others) == 0 && best.Columns[0].Variety() == 1
}

// isTransposed reports a row for each course, in which each column of marks is a student's.
func (r recogniser) isTransposed(found []candidate) bool {
	const enough = 3
	marked := r.where(func(c *table.Column) bool { return c.Filled > 0 && !isPersonal(c) && isMarked(c) })
	first := r.table.Columns[0]
	if len(marked) < enough || first.Variety() < 1 || len(found) > 0 && found[0].merit >= ordered && found[0].Kind != PerWish {
		return false
	}
	if r.courses.Listed() {
		return r.namesCourses(first) && !first.Mostly(vocab.IsNumber)
	}
	rankings := slices.DeleteFunc(slices.Clone(marked), func(c *table.Column) bool {
		return c.Filled < enough || c.Variety() < 1 || !runsFromOne(slices.Collect(maps.Keys(c.Values)))
	})
	return 10*len(rankings) >= 9*len(marked)
}

func (r recogniser) explain() {
	if r.courses.Listed() {
		open := recogniser{r.table, r.candidates, catalog.New(""), &note.Log{}}
		if found := open.survey(""); len(found) > 0 && found[0].Columns[0].Filled > 0 {
			plan := found[0]
			example := plan.Columns[0].Sample
			if plan.Kind == PerCourse {
				example = plan.names[0]
			}
			r.log.Ask("units", 0, "the wishes seem to be in %s, but name courses such as %s that %s does not list; check that it is the right course sheet",
				table.Names(plan.Columns), note.Quote(example), r.courses.File)
			return
		}
	}
	r.log.Ask("columns", 0, "no wishes were recognised among %s; say which columns hold them", table.Names(r.candidates))
}
