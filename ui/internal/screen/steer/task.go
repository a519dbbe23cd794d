package steer

import (
	"errors"
	"maps"
	"slices"

	"allot/model"
	"allot/ui/internal/choice"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/text"
	"allot/ui/internal/widget"
)

// EditTask opens the form of a task: its name, how many units it takes, and its wishes.
func EditTask(v *scene.View, id string) intent.Intent {
	t, _ := v.Live.TaskIndex(id)
	task, before := v.Live.Tasks[t], v.Live.WishesChange(t)
	name, count := task.Label(), task.Count
	var e entries
	e.addText("Name", "", &name)
	addCount(&e, v, &count)
	form := widget.Form{Title: "Edit " + task.Label(), Verb: "apply", Start: len(e.fields)}
	wishes := addWishes(&e, v, before)
	addTaskRules(&e, v, task)
	return e.ask(form, func() (intent.Intent, error) {
		var changes []model.Change
		after, err := wishes()
		if count != task.Count {
			after.Count = count
		}
		if after != before {
			changes = append(changes, after)
		}
		if name != task.Label() {
			changes = append(changes, model.Change{Do: model.Rename, Task: id, Name: name})
		}
		return step(v, append(changes, e.changes...)...), err
	})
}

// addCount asks how many units are taken, unless everyone takes one.
func addCount(e *entries, v *scene.View, count *int) {
	if !v.Say().OnePlaceEach() {
		e.addWhole("Takes", v.Fill("How many different {units}."), count)
	}
}

// mostInfo is how many further columns a latecomer is asked for.
const mostInfo = 4

// NewTask opens an empty form for a task. It is modelled on the last person in the file.
func NewTask(v *scene.View) intent.Intent {
	add := model.Change{Do: model.AddTask}
	example, count := lastPerson(v.Live.Problem)
	var e entries
	e.addText("Name", "", &add.Name)
	addCount(&e, v, &count)
	wishes := addWishes(&e, v, add)
	keys := slices.Sorted(maps.Keys(example.Info))
	values := make([]string, min(len(keys), mostInfo))
	for i := range values {
		e.addText(text.Capital(keys[i]), "For the exports. It may stay empty.", &values[i])
	}
	return e.ask(widget.Form{Title: v.Fill("Add a {task}"), Verb: "add", Stepwise: true}, func() (intent.Intent, error) {
		if add.Name == "" {
			return nil, widget.FieldError{Err: errors.New("type a name")}
		}
		wished, err := wishes()
		add.Task, add.Ranking, add.Wishes = v.Live.FreshTaskID(add.Name), wished.Ranking, wished.Wishes
		add.Info, add.Count = model.Freeze(filledIn(keys, values)), count
		if count == 1 {
			add.Count = 0
		}
		return intent.All{step(v, add), intent.ShowRow{Task: add.Task}}, err
	})
}

// lastPerson gives the last task, and the places that its person takes.
func lastPerson(p *model.Problem) (task model.Task, places int) {
	for tasks := range choice.People(p) {
		task, places = p.Tasks[tasks[0]], 0
		for _, t := range tasks {
			places += p.Tasks[t].Count
		}
	}
	return task, max(1, places)
}

func filledIn(keys, values []string) map[string]string {
	info := map[string]string{}
	for i, value := range values {
		if value != "" {
			info[keys[i]] = value
		}
	}
	return info
}

// Withdraw takes a task out. If its person has others, she is asked whether they go too.
func Withdraw(v *scene.View, id string) intent.Intent {
	t, _ := v.Live.TaskIndex(id)
	one := step(v, model.Change{Do: model.Withdraw, Task: id})
	siblings := v.Live.Siblings(t)
	if len(siblings) < 2 {
		return one
	}
	person := choice.PersonName(v.Live.Problem, t)
	all := intent.Step{Label: "Withdraw " + person}
	for _, sibling := range siblings {
		all.Changes = append(all.Changes, model.Change{Do: model.Withdraw, Task: v.Live.Tasks[sibling].ID})
	}
	return intent.Choose(widget.Menu{Title: "Withdraw", Verb: "withdraw"},
		intent.Offer(person, "all "+v.Live.Words.CountTasks(len(siblings)), all),
		intent.Offer(v.Live.TaskLabel(id), "this one only", one),
	)
}
