package steer

import (
	"fmt"
	"slices"
	"strings"

	"allot/model"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/text"
	"allot/ui/internal/widget"
)

// addWishes adds the fields for a task's wishes: one for each choice if they are ranked, and else one for
// each unit. The function that it returns gives the change with what she typed.
func addWishes(e *entries, v *scene.View, c model.Change) func() (model.Change, error) {
	if c.Ranking.Given() || !c.Wishes.Given() && len(v.Live.Problem.Scale()) > 0 {
		return addRanking(e, v, c)
	}
	return addScores(e, v, c)
}

// tie stands between units that are liked equally.
const tie = " = "

func addRanking(e *entries, v *scene.View, c model.Change) func() (model.Change, error) {
	ranking := c.Ranking.Get()
	for choices := len(v.Live.Problem.Scale()); len(ranking) < choices; {
		ranking = append(ranking, nil)
	}
	first, units := len(e.fields), unitsSide(v)
	for rank := range ranking {
		field := widget.Field{
			Label: text.Choice(rank + 1), Value: units.labels(ranking[rank], tie),
			Help: v.Fill("Type a few letters of the {unit}. Put = between {units} that are liked equally."),
			Echo: units.echo(tie),
		}
		e.add(field, func(typed string) (err error) {
			ranking[rank], err = units.findAll(typed, strings.TrimSpace(tie))
			return err
		})
	}
	return func() (model.Change, error) {
		var seen []string
		for rank, ids := range ranking {
			for _, id := range ids {
				if slices.Contains(seen, id) {
					return c, widget.FieldError{Field: first + rank, Err: fmt.Errorf("%s is listed twice; change or clear one", v.Live.UnitLabel(id))}
				}
				seen = append(seen, id)
			}
		}
		used := len(ranking)
		for used > 0 && len(ranking[used-1]) == 0 {
			used--
		}
		c.Ranking = model.Freeze(ranking[:used])
		return c, nil
	}
}

// never is typed for a unit that is impossible.
const never = "no"

// addScores lists the units that she named first.
func addScores(e *entries, v *scene.View, c model.Change) func() (model.Change, error) {
	scores := c.Wishes.Get()
	if scores == nil {
		scores = map[string]model.Number{}
	}
	for _, named := range []bool{true, false} {
		for u, unit := range v.Live.Units {
			if score, scored := scores[unit.ID]; scored == named {
				e.add(scoreField(v, u, score, scored), func(typed string) error { return readScore(v, scores, unit.ID, typed) })
			}
		}
	}
	return func() (model.Change, error) {
		c.Wishes = model.Freeze(scores)
		return c, nil
	}
}

func scoreField(v *scene.View, unit int, score model.Number, scored bool) widget.Field {
	field := widget.Field{Label: v.Live.Names.Units.Labels[unit], Help: v.Fill("The {measure} there: the lower, the better. Leave it empty if it was not asked for.")}
	if scored && score == model.NoLimit {
		field.Value = never
	} else if scored {
		field.Value = score.String()
	}
	return field
}

func readScore(v *scene.View, scores map[string]model.Number, unit, typed string) (err error) {
	switch strings.ToLower(typed) {
	case "":
		delete(scores, unit)
	case never:
		scores[unit] = model.NoLimit
	default:
		scores[unit], err = parseNumber(v, typed)
	}
	return err
}
