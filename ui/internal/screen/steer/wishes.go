package steer

import (
	"fmt"
	"slices"
	"strings"

	"allot/model"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/session"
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
	ranking = append(ranking, make([][]string, len(v.Live.Problem.Scale())-min(len(ranking), len(v.Live.Problem.Scale())))...)
	first := len(e.fields)
	for rank := range ranking {
		field := widget.Field{
			Label: text.Choice(rank + 1), Value: labelsOf(v, ranking[rank]),
			Help: v.Fill("Type a few letters of the {unit}. Put = between {units} that are liked equally."),
			Echo: func(typed string) string { return echoUnits(v, typed) },
		}
		e.add(field, func(typed string) (err error) {
			ranking[rank], err = findUnits(v, typed)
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

func labelsOf(v *scene.View, ids []string) string {
	labels := make([]string, len(ids))
	for i, id := range ids {
		labels[i] = id
		if u, ok := v.Live.UnitIndex(id); ok {
			labels[i] = v.Live.Names.Units.Labels[u]
		}
	}
	return strings.Join(labels, tie)
}

func echoUnits(v *scene.View, typed string) string {
	ids, err := findUnits(v, typed)
	if labels := labelsOf(v, ids); err == nil && labels != typed {
		return labels
	}
	return ""
}

// findUnits reads the units of one rank. A name may itself hold the sign of a tie.
func findUnits(v *scene.View, typed string) ([]string, error) {
	parts := strings.Split(typed, strings.TrimSpace(tie))
	if slices.Contains(v.Live.Names.Units.Labels, typed) {
		parts = []string{typed}
	}
	ids := []string{}
	for _, part := range parts {
		if part = strings.TrimSpace(part); part == "" {
			continue
		}
		u, err := findUnit(v, part)
		if err != nil {
			return nil, err
		}
		ids = append(ids, v.Live.Units[u].ID)
	}
	return ids, nil
}

// findUnit takes a whole name or id, else the start of one name, else words that only one unit has.
func findUnit(v *scene.View, typed string) (int, error) {
	labels, query, folded := v.Live.Names.Units.Labels, session.ParseQuery(typed), text.Fold(typed)
	var whole, starting, containing []int
	for u, hits := range query.InEach(v.Live.Names.Units) {
		if !query.MetBy(hits) && labels[u] != typed {
			continue
		}
		containing = append(containing, u)
		if label := text.Fold(labels[u]); label == folded || text.Fold(v.Live.Units[u].ID) == folded {
			whole = append(whole, u)
		} else if strings.HasPrefix(label, folded) {
			starting = append(starting, u)
		}
	}
	if exact := slices.Index(labels, typed); exact >= 0 {
		return exact, nil
	}
	for _, found := range [][]int{whole, starting, containing} {
		if len(found) == 1 {
			return found[0], nil
		} else if len(found) > 1 {
			return 0, fmt.Errorf("“%s” fits %s; type more of the name", typed, text.List(len(found), 3, func(i int) string { return labels[found[i]] }))
		}
	}
	return 0, fmt.Errorf("no %s is called “%s”", v.Live.Words.Unit, typed)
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
