package tomlfile

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"

	"allot/model"
)

// Incorporate gives the file with some edits written into its own tables, and with
// this work on top. The edits may add units and tasks, and set wishes and the scale.
// Those of the work's changes that no longer apply are left out, and returned.
//
// All else stays as it is, as in [File.RewriteWork].
func (f *File) Incorporate(edits []model.Change, w Work) (next *File, dropped []model.Change, err error) {
	edited, err := f.Problem.Original().With(edits...)
	if err != nil {
		return nil, nil, fmt.Errorf("%s: %w", f.name, err)
	}
	changed, dropped := edited.WithPossible(w.Changes...)
	w.Changes = changed.Changes[len(edits):]
	before, after := linesOf(changed.Tasks, f.Work()), linesOf(changed.Tasks, w)
	edit := func(e *editor) error {
		e.replaceWork(before, after)
		return e.incorporate(f.Problem.Original(), edits)
	}
	next, err = f.edited(slices.Concat([]string{"ranks", "unit", "task"}, workKinds), edit, func(again *File) error {
		if stated := again.stated(); !sameTasks(&stated, &edited.Scenario) || len(stated.Units) != len(edited.Units) {
			return errors.New("the tasks or the units differ")
		}
		return again.confirmWork(changed.Tasks, after)
	})
	return next, dropped, err
}

func sameTasks(s, other *model.Scenario) bool {
	byUnit := func(wishes []model.Wish) []model.Wish {
		return slices.SortedFunc(slices.Values(wishes), func(v, w model.Wish) int { return cmp.Compare(v.Unit, w.Unit) })
	}
	if len(s.Tasks) != len(other.Tasks) {
		return false
	}
	for t, a := range s.Tasks {
		b := other.Tasks[t]
		alike := a.ID == b.ID && a.Name == b.Name && a.Person == b.Person && a.Count == b.Count && maps.Equal(a.Info, b.Info)
		if !alike || !slices.Equal(byUnit(s.Possible(t)), byUnit(other.Possible(t))) {
			return false
		}
	}
	return true
}

func (e *editor) incorporate(stated *model.Problem, edits []model.Change) error {
	units, _ := e.tablesOf("unit")
	tasks, _ := e.tablesOf("task")
	for _, c := range edits {
		kind, tables := "task", tasks
		if c.Do == model.AddUnit {
			kind, tables = "unit", units
		}
		t, isStated := stated.TaskIndex(c.Task)
		switch {
		case c.Do == model.SetScale && len(stated.Ranks) > 0:
			e.replaceLine(e.piecesOf("ranks")[0], entry("ranks", c.Ranks.Get()))
		case len(tables) == 0:
			return fmt.Errorf("its %ss are one list in brackets, which cannot be edited in place; write each under a [[%[1]s]] header", kind)
		case c.Do == model.AddUnit, c.Do == model.AddTask:
			e.follow(tables, [][]keyedLine{ownTable(kind, c)})
		case c.Do == model.SetWishes && isStated:
			e.restate(tables[t], ownTable(kind, c))
		default:
			return fmt.Errorf("a change that does %q cannot be written into its tables", c.Do)
		}
	}
	return nil
}

// ownTable relies on a change having the keys of the table that it stands for.
func ownTable(kind string, c model.Change) []keyedLine {
	lines := lineList{{text: "[[" + kind + "]]"}}
	for _, v := range c.Values() {
		if v.Key == kind {
			v.Key = "id"
		}
		lines.add(true, v.Key, v.Value)
	}
	return lines
}

func (e *editor) restate(table []*piece, lines []keyedLine) {
	for _, key := range []string{"ranking", "wishes", "otherwise"} {
		e.setKey(table, key, lineOf(lines, key))
	}
	if count := lineOf(lines, "count"); count != "" {
		e.setKey(table, "count", count)
	}
}
