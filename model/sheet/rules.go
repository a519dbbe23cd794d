package sheet

import (
	"slices"
	"strings"

	"allot/model"
	"allot/model/internal/suggest"
	"allot/model/sheet/internal/note"
	"allot/model/sheet/internal/scale"
)

// spreadOverSections gives an entry for a whole course to those of its sections that the
// student did not name, and puts all entries in terms of the scenario's units.
func (im *importer) spreadOverSections(entries []scale.Entry, position []int) []scale.Entry {
	spread := make([]scale.Entry, 0, len(entries))
	for _, e := range entries {
		for _, u := range im.courses.UnitsOf(e.Unit) {
			if u == e.Unit || !slices.ContainsFunc(entries, func(other scale.Entry) bool { return other.Unit == u }) {
				spread = append(spread, scale.Entry{Unit: position[u], Row: e.Row, Mark: e.Mark})
			}
		}
	}
	return spread
}

// coursesAmong counts the sections of one course once.
func (im *importer) coursesAmong(wishes []model.Wish) int {
	single, sectioned := 0, []string{}
	for _, w := range wishes {
		if course := im.Scenario.Units[w.Unit].Course; course == "" {
			single++
		} else if !slices.Contains(sectioned, course) {
			sectioned = append(sectioned, course)
		}
	}
	return single + len(sectioned)
}

// addTeams joins those who name one team, for each question apart. Where there
// are teams, kept has a respondent for each task.
func (im *importer) addTeams(kept []respondent) {
	var teams []model.Team
	position := map[[2]string]int{}
	for t, r := range kept {
		if r.team == "" {
			continue
		}
		key := [2]string{suggest.Fold(r.team), part(r.task)}
		if _, seen := position[key]; !seen {
			position[key], teams = len(teams), append(teams, model.Team{ID: r.team + part(r.task)})
		}
		team := &teams[position[key]]
		team.Tasks = append(team.Tasks, t)
		if r.task.Count != kept[team.Tasks[0]].task.Count {
			im.log.Fail(r.row, "%s takes another number of courses than %s, of the same team; give them one number", r.name(), kept[team.Tasks[0]].name())
		}
	}
	for _, team := range teams {
		switch first := kept[team.Tasks[0]]; {
		case len(team.Tasks) == 1:
			im.log.Once(first.row, "nobody else is in the team %s", note.Quote(first.team))
			continue
		case !shareAWish(team.Tasks, kept):
			im.log.Note(first.row, "the team %s has no course that all its members accept, so cannot be placed as things stand", note.Quote(team.ID))
		}
		im.Scenario.Teams = append(im.Scenario.Teams, team)
	}
}

func shareAWish(members []int, kept []respondent) bool {
	wishers := map[int]int{}
	for _, t := range members {
		for _, w := range kept[t].task.Wishes {
			wishers[w.Unit]++
			if wishers[w.Unit] == len(members) {
				return true
			}
		}
	}
	return false
}

// forPart makes a student's task the one for a question, if there are several.
func forPart(task model.Task, question string) model.Task {
	if question != "" {
		task.Name, task.Person, task.ID = task.Label()+" ("+question+")", task.ID, task.ID+" "+question
	}
	return task
}

// part is what a task's id adds to its person's, as " major" does.
func part(task model.Task) string {
	if task.Person == "" {
		return ""
	}
	return strings.TrimPrefix(task.ID, task.Person)
}
