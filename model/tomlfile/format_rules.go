package tomlfile

import "allot/model"

const (
	teamsComment = `# The tasks of a team take the same units.
`
	quotasComment = `# A quota bounds how many of its tasks sit in its units, counted apart by per.
`
)

func (w *writer) team(index int) {
	team := w.Teams[index]
	lines := lineList{{text: "[[team]]"}}
	lines.add(team.ID != "", "id", team.ID)
	lines.add(true, "tasks", w.taskIDs(team.Tasks))
	w.table(lines)
}

func (w *writer) quota(index int) {
	q := w.Quotas[index]
	lines := lineList{{text: "[[quota]]"}}
	lines.add(q.ID != defaultQuotaID(index), "id", q.ID)
	lines.addSelection("tasks", q.Tasks)
	lines.addSelection("units", q.Units)
	lines.add(len(q.Per) > 0, "per", verbatim(oneOrList(q.Per)))
	lines.add(q.Minimum > 0 || q.Capacity == model.Unbounded, "minimum", q.Minimum)
	if len(q.Extra) > 0 {
		lines.addPlaces(q.Capacity, q.Extra)
	} else {
		lines.add(q.Capacity != model.Unbounded, "maximum", q.Capacity)
	}
	lines.add(q.Locked, "locked", true)
	w.table(lines)
}

func (l *lineList) addSelection(key string, s model.Selection) {
	l.add(s.IDs != nil, key, s.IDs)
	l.add(len(s.Info) > 0, key, s.Info)
}

func (l *lineList) addTimes(key string, times []model.Time) {
	l.add(len(times) > 0, key, verbatim(oneOrList(model.Texts(times))))
}
