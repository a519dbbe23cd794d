package steer

import (
	"fmt"
	"slices"
	"strings"

	"allot/model"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/widget"
)

// The rules that are a part of a unit's or a task's form. Each field yields a change only if she alters it.

func addUnitRules(e *entries, v *scene.View, unit model.Unit) {
	id := unit.ID
	e.addChange(timesField("Meets", unit.Meets, v.Fill("Nobody takes two {units} at one time.")), func(typed string) (model.Change, error) {
		times, err := parseTimes(typed)
		return model.Change{Do: model.SetMeets, Unit: id, Meets: times}, err
	})
	course := widget.Field{Label: "Section of", Value: unit.Course, Help: "The course, if this is one of its sections. Nobody takes two sections of a course."}
	e.addChange(course, func(typed string) (model.Change, error) {
		return model.Change{Do: model.SetCourse, Unit: id, Course: typed}, nil
	})
	optional := widget.Field{Label: "May be cancelled", Value: yesOrNo[unit.Optional], Help: "yes: it runs with at least its minimum, or not at all."}
	e.addChange(optional, func(typed string) (model.Change, error) {
		may, err := parseYesOrNo(typed)
		return model.Change{Do: model.SetOptional, Unit: id, Optional: may}, err
	})
	running := widget.Field{Label: "Running it costs", Value: unit.RunningCost.String(), Help: "It is paid if anyone is in it."}
	e.addChange(running, func(typed string) (model.Change, error) {
		cost, err := parseNumber(v, typed)
		return model.Change{Do: model.SetRunningCost, Unit: id, Cost: cost}, err
	})
	addDetails(e, unit.Info, "supervisor = Okafor; room = 204", model.Change{Unit: id})
}

func addTaskRules(e *entries, v *scene.View, task model.Task) {
	e.addChange(timesField("Busy", task.Busy, v.Fill("{Units} that meet then are impossible.")), func(typed string) (model.Change, error) {
		times, err := parseTimes(typed)
		return model.Change{Do: model.SetBusy, Task: task.ID, Busy: times}, err
	})
	weight := widget.Field{Label: "Weight", Value: fmt.Sprint(task.Weight), Help: "With 2, these wishes count twice in the total."}
	e.addChange(weight, func(typed string) (model.Change, error) {
		n, err := parseWhole(typed)
		return model.Change{Do: model.SetWeight, Task: task.ID, Weight: n}, err
	})
	addDetails(e, task.Info, "class = 7b; year = 1", model.Change{Task: task.ID})
}

func addDetails(e *entries, info map[string]string, example string, of model.Change) {
	field := widget.Field{Label: "Details", Value: spellDetails(info), Help: "For quotas and the exports, as in " + example + "."}
	e.addChange(field, func(typed string) (model.Change, error) {
		details, err := parseDetails(typed)
		of.Do, of.Info = model.SetInfo, model.Freeze(details)
		return of, err
	})
}

func timesField(label string, times []model.Time, meaning string) widget.Field {
	help := meaning + " Type Mon Wed 10:00-11:15, or a slot such as Block A; put | between several."
	return widget.Field{Label: label, Value: strings.Join(model.Texts(times), " | "), Help: help}
}

func parseTimes(typed string) (model.Frozen[[]string], error) {
	texts := splitTrimmed(typed, "|")
	for _, text := range texts {
		if _, err := model.ParseTime(text); err != nil {
			return "", err
		}
	}
	return model.Freeze(texts), nil
}

// AskUnitToEdit leads to the form that has a unit's times and its course.
func AskUnitToEdit(v *scene.View) intent.Intent {
	menu := widget.Menu{Title: v.Fill("Edit which {unit}?"), Verb: "edit", Search: true}
	for u, unit := range v.Live.Units {
		menu.Items = append(menu.Items, widget.Item{Label: v.Live.Names.Units.Labels[u], Detail: strings.Join(model.Texts(unit.Meets), " | ")})
	}
	return intent.Menu(menu, func(u int) intent.Intent { return EditUnit(v, v.Live.Units[u].ID) })
}

// MustRun ends a unit's being optional.
func MustRun(v *scene.View, unit string) intent.Intent {
	return step(v, model.Change{Do: model.SetOptional, Unit: unit})
}

// NewTeam asks for the names of those who go together. It starts with a task, if one is given.
func NewTeam(v *scene.View, task string) intent.Intent {
	t, selected := v.Live.TaskIndex(task)
	if team := v.Live.TeamOf(t); selected && team != model.NoTeam {
		return EditTeam(v, team)
	}
	var first []string
	if selected {
		first = []string{task}
	}
	return askTeam(v, "Add a team", first, nil)
}

// EditTeam asks for a team's members anew.
func EditTeam(v *scene.View, team int) intent.Intent {
	members := idsOf(v, v.Live.Teams[team].Tasks)
	return askTeam(v, "Edit the team", members, splitting(members))
}

// Disband lets the members of a team go their own ways.
func Disband(v *scene.View, team int) intent.Intent {
	members := idsOf(v, v.Live.Teams[team].Tasks)
	return intent.Step{Label: "Split the team of " + tasksSide(v).labels(members, ", "), Changes: splitting(members)}
}

func askTeam(v *scene.View, title string, members []string, undoing []model.Change) intent.Intent {
	tasks := tasksSide(v)
	field := widget.Field{Value: tasks.labels(members, "; "), Amend: true, Echo: tasks.echo("; "), Help: v.Fill("Names, with ; between. They will all take the same {units}.")}
	if len(members) > 0 {
		field.Value += "; "
	}
	return intent.Prompt(title, "apply", field, func(typed string) (intent.Intent, error) {
		ids, err := tasks.findAll(typed, ";")
		if slices.Equal(ids, members) && undoing != nil {
			return step(v), err
		}
		team := model.Change{Do: model.FormTeam, Tasks: model.Freeze(ids)}
		return intent.Step{Label: v.Live.Describe(team), Changes: append(slices.Clone(undoing), team)}, err
	})
}

func splitting(members []string) []model.Change {
	var changes []model.Change
	for _, id := range members {
		changes = append(changes, model.Change{Do: model.Split, Task: id})
	}
	return changes
}

func idsOf(v *scene.View, tasks []int) []string {
	ids := make([]string, len(tasks))
	for i, t := range tasks {
		ids[i] = v.Live.Tasks[t].ID
	}
	return ids
}

// EditGroup leads to where a group is written: among her changes, or in the file.
func EditGroup(v *scene.View, group int) intent.Intent {
	written := len(v.Live.Original().Groups)
	for i, c := range v.Live.Changes {
		if c.Do != model.KeepApart {
			continue
		}
		if written == group {
			return intent.Question("Let them be together again?", v.Say().Change(c)+".",
				intent.On("remove this rule", Remove(v, scene.Run{First: i, Length: 1}), "y"), intent.On("keep it", nil, "n", "esc"))
		}
		written++
	}
	return intent.Tell("This group is written in the file. ctrl+e opens that in your editor.")
}
