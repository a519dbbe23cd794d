package sheet

import (
	"cmp"
	"slices"
	"strconv"

	"allot/model"
	"allot/model/sheet/internal/catalog"
	"allot/model/sheet/internal/note"
	"allot/model/sheet/internal/preflib"
	"allot/model/sheet/internal/scale"
	"allot/model/sheet/internal/vocab"
)

func (im *importer) readPrefLib(text string) *answers {
	file := preflib.Parse(text, im.log)
	units := im.alternatives(file.Alternatives)
	if im.log.Failed() {
		return nil
	}
	im.Used.Title = cmp.Or(im.o.Title, file.Title, im.Used.Title)
	im.say("Layout: PrefLib's orders. The students are numbered, one for each voter.")
	a, voters := &answers{}, 0
	for _, order := range file.Orders {
		var entries []scale.Entry
		for i, tier := range order.Tiers {
			mark := im.markOfTier(file, i+1)
			for _, alternative := range tier {
				entries = append(entries, scale.Entry{Unit: units[alternative], Row: order.Line, Mark: mark})
			}
		}
		a.add(respondent{task: model.Task{ID: voterID(voters)}, row: order.Line, copies: order.Voters, firstVoter: voters}, entries)
		voters += order.Voters
	}
	return a
}

func voterID(voter int) string { return "student " + strconv.Itoa(voter+1) }

func (im *importer) markOfTier(file *preflib.File, tier int) vocab.Mark {
	mark := vocab.Mark{Kind: vocab.Rank, Value: model.Number(tier) * model.One}
	if file.Categorical {
		mark.Kind = vocab.Opinion
		if name := file.Categories[tier]; name != "" && vocab.MarkOf(name).Kind == vocab.Refusal {
			im.log.Once(0, "the category %s is read as a \"no\"", note.Quote(name))
			mark.Kind = vocab.Refusal
		}
	}
	return mark
}

// alternatives finds each one's course: by name if the course sheet uses those names, else by number.
func (im *importer) alternatives(all []preflib.Alternative) []int {
	byName := slices.ContainsFunc(all, func(a preflib.Alternative) bool { return im.courses.Has(a.Name) })
	units := make([]int, len(all))
	for i, a := range all {
		switch number := strconv.Itoa(a.Number); {
		case !im.courses.Listed():
			units[i] = im.courses.Add(catalog.NewCourse(number, a.Name))
		case byName || a.Name != "" && !im.courses.Has(number):
			units[i], _ = im.courses.Resolve(cmp.Or(a.Name, number), a.Line, im.log)
		default:
			units[i], _ = im.courses.Resolve(number, a.Line, im.log)
		}
	}
	return units
}
