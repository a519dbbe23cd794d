package pane

import (
	"slices"

	"allot/model"
	"allot/ui/internal/choice"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/session"
)

// side is a column of the comparison. It may come from other data than the option shown, so it is
// matched to that by id.
type side struct {
	heading   string
	situation session.Situation // in which it was found; zero for the published result
	outcome   *choice.Outcome   // nil if it does not hold there any more
	kept      *model.Criteria   // its figures at the time, if they are known
	visit     intent.Intent
	*translation
}

// translation is an assignment in the indices of the option shown.
type translation struct {
	assignment model.Assignment
	loads      []int
	byID       map[string][]string // nil if it is of the same situation
	gone       []string            // the ids of its tasks that are there no more
}

// has reports whether the task was there at all.
func (t *translation) has(id string) bool {
	_, named := t.byID[id]
	return named || t.byID == nil
}

// translator keeps the translations for as long as the indices mean the same.
type translator struct {
	names *session.Names
	known map[any]*translation
}

// translate takes the bookmark or the publication that holds an assignment as its key.
func (tr *translator) translate(s session.Situation, key any, byID map[string][]string) *translation {
	if tr.names != s.Names {
		*tr = translator{s.Names, map[any]*translation{}}
	}
	if tr.known[key] != nil {
		return tr.known[key]
	}
	t := &translation{assignment: s.ByIndex(byID), byID: byID, loads: make([]int, len(s.Units))}
	for id, units := range byID {
		if _, stays := s.TaskIndex(id); !stays {
			t.gone = append(t.gone, id)
		}
		for _, unit := range units {
			if u, stays := s.UnitIndex(unit); stays {
				t.loads[u]++
			}
		}
	}
	tr.known[key] = t
	return t
}

func optionSide(heading string, o scene.Option) side {
	return side{
		heading: heading, situation: o.Situation, outcome: o.Outcome,
		translation: &translation{assignment: o.Outcome.Assignment, loads: o.Outcome.Loads},
	}
}

// sidesOf gives the option shown, and then what she kept and published, or else the next option.
func (tr *translator) sidesOf(v *scene.View) []side {
	s := v.Shown.Situation
	sides := []side{optionSide("@ this", v.Shown)}
	for _, m := range v.Marks.Lettered() {
		if m.Is(v.Shown) {
			sides[0].heading = "@ this (" + string(m.Letter) + ")"
			continue
		}
		kept := side{heading: string(m.Letter), situation: m.Situation, kept: m.Bookmark.Criteria, visit: intent.Visit{Mark: m}}
		if m.Letter == scene.SavedLetter {
			kept.heading = "S saved"
		}
		if m.Standing != nil {
			kept.outcome = m.Standing.Outcome
		}
		kept.translation = tr.translate(s, m.Bookmark, m.Bookmark.Assignment)
		sides = append(sides, kept)
	}
	if s.Published != nil {
		sides = tr.withPublished(s, sides)
	}
	switch next := v.Neighbour; {
	case len(sides) > 1 || next.Outcome == nil:
		return sides
	case next.Point < v.Shown.Point:
		return append(sides, optionSide("one step left", next))
	default:
		return append(sides, optionSide("one step right", next))
	}
}

// withPublished adds the published result, unless the last side, the saved decision, is the same.
func (tr *translator) withPublished(s session.Situation, sides []side) []side {
	published := side{heading: "published", translation: tr.translate(s, s.Published, s.Published.Assignment)}
	last := &sides[len(sides)-1]
	if len(sides) > 1 && len(last.gone) == len(published.gone) && slices.EqualFunc(last.assignment, published.assignment, slices.Equal) {
		last.heading = last.heading[:1] + " published"
		return sides
	}
	return append(sides, published)
}
