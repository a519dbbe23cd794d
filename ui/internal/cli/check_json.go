package cli

import (
	"io"
	"slices"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/jsonout"
)

type blockingJSON struct {
	Unassigned int      `json:"unassigned"`
	Tasks      []string `json:"tasks"`
	Groups     []string `json:"groups"`
	Units      []string `json:"units"`
}

type bottleneckJSON struct {
	blockingJSON
	Quotas   []jsonout.Count `json:"quotas,omitempty"`
	Teams    [][]string      `json:"teams,omitempty"`
	NoWishes bool            `json:"no_wishes"`
	Text     string          `json:"text"`
}

type shortageJSON struct {
	Unfilled int             `json:"unfilled"`
	Units    []string        `json:"units"`
	Tasks    []string        `json:"tasks"`
	Quotas   []jsonout.Count `json:"quotas,omitempty"`
	Text     string          `json:"text"`
}

type reliefJSON struct {
	Threshold model.Number `json:"threshold"`
	Placed    int          `json:"placed"`
	Filled    int          `json:"filled"`
}

type waiverJSON struct {
	Placed int    `json:"placed"`
	Filled int    `json:"filled"`
	Text   string `json:"text"`
}

type causeJSON struct {
	Index  int            `json:"index"`
	Text   string         `json:"text"`
	Change jsonout.Change `json:"change"`
}

type actionJSON struct {
	Type     int              `json:"type,omitempty"`
	Text     string           `json:"text"`
	Changes  []jsonout.Change `json:"changes"`
	Question bool             `json:"question,omitempty"`
	Refused  bool             `json:"refused,omitempty"`
}

func (a *checkAnswer) writeJSON(w io.Writer) error {
	status := "feasible"
	if a.Blocked() {
		status = "blocked"
	}
	o := jsonout.NewObject(w)
	o.Field("status", status)
	o.Field("threshold", a.threshold)
	o.Field("min_threshold", a.least)
	o.MoveRule(a.problem)
	o.Field("decision", jsonout.StandingOf(a.problem, a.standing))
	o.Field("blocking", a.blockingJSON(a.Unassigned, a.Tasks, a.Groups, a.Units))
	o.Field("at_least", a.AtLeast)
	jsonout.List(o, "bottlenecks", slices.Values(a.Bottlenecks), func(b solver.Bottleneck) bottleneckJSON {
		return bottleneckJSON{a.blockingJSON(b.Unassigned, b.Tasks, b.Groups, b.Units), jsonout.Each(b.Counts, a.count), jsonout.Each(b.Teams, a.members), b.NoWishes, b.Text}
	})
	o.Field("unfilled", a.Unfilled)
	jsonout.List(o, "shortages", slices.Values(a.Shortages), func(s solver.Shortage) shortageJSON {
		return shortageJSON{s.Unfilled, jsonout.Each(s.Units, a.unitID), jsonout.Each(s.Tasks, a.taskID), jsonout.Each(s.Counts, a.count), s.Text}
	})
	jsonout.List(o, "reliefs", slices.Values(a.Reliefs), func(r solver.Relief) reliefJSON {
		return reliefJSON{r.Threshold, r.Placed, r.Filled}
	})
	jsonout.List(o, "causes", slices.Values(a.Causes), func(i int) causeJSON {
		change := a.problem.Changes[i]
		return causeJSON{i, a.problem.Describe(change), jsonout.ChangeOf(change)}
	})
	o.Field("causes_together", a.CausesTogether)
	o.Field("upward", (*waiverJSON)(a.Upward))
	jsonout.List(o, "remedies", a.best(a.Remedies(nil)), actionShape)
	o.Field("action_count", a.CountActions(nil))
	jsonout.List(o, "actions", a.best(a.Actions(nil)), actionShape)
	return o.Close()
}

func (a *checkAnswer) blockingJSON(unassigned int, tasks, groups, units []int) blockingJSON {
	return blockingJSON{unassigned, jsonout.Each(tasks, a.taskID), jsonout.Each(groups, a.groupID), jsonout.Each(units, a.unitID)}
}

func (a *checkAnswer) taskID(t int) string  { return a.problem.Tasks[t].ID }
func (a *checkAnswer) unitID(u int) string  { return a.problem.Units[u].ID }
func (a *checkAnswer) groupID(g int) string { return a.problem.Groups[g].ID }

func (a *checkAnswer) count(i int) jsonout.Count { return jsonout.CountOf(a.problem, i) }

func (a *checkAnswer) members(team int) []string {
	return jsonout.Each(a.problem.Teams[team].Tasks, a.taskID)
}

func actionShape(action solver.Action) actionJSON {
	return actionJSON{action.Type, action.Text, jsonout.Each(action.Changes, jsonout.ChangeOf), action.Question, action.Refused}
}
