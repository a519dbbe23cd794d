package tomlfile

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"allot/model"
)

// listWishable lists what a wish may name: the units, and then the courses.
func (r *reader) listWishable(units []model.Unit) {
	r.wishable, r.sections = newDirectory("unit"), map[int][]int{}
	for _, unit := range units {
		r.wishable.add(unit.ID, unit.Name)
	}
	for u, unit := range units {
		if unit.Course != "" {
			r.wishable.introduce(unit.Course)
		}
		if i := r.wishable.exact[unit.Course]; i >= len(units) {
			r.sections[i] = append(r.sections[i], u)
		}
	}
}

// course keeps sections together that spell their course a little differently.
func (r *reader) course(v *value) string {
	name := strings.TrimSpace(v.text())
	if name == "" {
		return ""
	}
	if _, known := r.courses.lookUp(name); known {
		return r.courses.spellID(name, v)
	}
	return r.courses.introduce(name)
}

func readTimes(v *value) []model.Time {
	var times []model.Time
	for _, item := range v.oneOrMore() {
		before := v.reader.failures
		text := item.text()
		if strings.TrimSpace(text) == "" || v.reader.failures > before {
			continue
		}
		t, err := v.reader.parseTime(text)
		if err != nil {
			item.fail("%v", err)
		} else if mayBeAfternoon(t) {
			item.warn("%s is read as before dawn; for the afternoon add pm, and for the night write a leading 0", excerpt(text))
		}
		times = append(times, t)
	}
	return times
}

// parseTime remembers what it has read, as thousands may be busy at one time.
func (r *reader) parseTime(text string) (model.Time, error) {
	if known, ok := r.times[text]; ok {
		return known, nil
	}
	t, err := model.ParseTime(text)
	if err == nil {
		r.times[text] = t
	}
	return t, err
}

func mayBeAfternoon(t model.Time) bool {
	const dawn = 6 * 60
	return slices.ContainsFunc(t.Spans, func(s model.Span) bool {
		padded := fmt.Sprintf("%02d", s.Start/60)
		return 60 <= s.Start && s.Start < dawn && !strings.Contains(t.Text, padded) && !strings.Contains(strings.ToLower(t.Text), "am")
	})
}

// readBusy points out a slot that is busy in vain, as "Tuesday" is beside "Tue 9:00-11:00".
func (r *reader) readBusy(v *value) []model.Time {
	times := readTimes(v)
	for _, t := range times {
		if len(t.Spans) == 0 && t.Text != "" && !slices.ContainsFunc(r.slots, t.Overlaps) {
			v.warn("%s has no hours, and no unit meets in a slot of that name, so it has no effect; add hours, as in Tue 8:00-18:00", excerpt(t.Text))
		}
	}
	return times
}

func (r *reader) team(t *table) model.Team {
	team := model.Team{ID: t.get("id").text()}
	for _, member := range t.require("tasks").list(`["ada", "bo"]`) {
		if task, ok := r.tasks.find(member); ok && !slices.Contains(team.Tasks, task) {
			team.Tasks = append(team.Tasks, task)
		}
	}
	return team
}

func defaultQuotaID(index int) string { return fmt.Sprintf("quota %d", index+1) }

func (r *reader) quota(t *table, index int) model.Quota {
	q := model.Quota{
		ID:    cmp.Or(t.get("id").text(), defaultQuotaID(index)),
		Tasks: readSelection(t.get("tasks"), r.tasks), Units: readSelection(t.get("units"), r.wishable),
		Per: t.get("per").texts(), Minimum: t.get("minimum").count(0), Capacity: model.Unbounded, Locked: t.get("locked").flag(),
	}
	switch {
	case t.has("capacity"):
		q.Capacity, q.Extra = readPlaces(t, "quota "+excerpt(q.ID))
	case t.has("extra"):
		t.get("extra").fail("quota %s has prices but no capacity; say how many are free", excerpt(q.ID))
	case t.has("maximum"):
		q.Capacity = t.get("maximum").count(0)
	case !t.has("minimum") && t.fields != nil:
		t.fail("this [[quota]] bounds nothing; give it a minimum, a maximum or a capacity")
	}
	return q
}

func readSelection(v *value, d *directory) model.Selection {
	if _, byInfo := v.raw.(map[string]any); byInfo || !v.present() {
		return model.Selection{Info: readMatch(v)}
	}
	return model.Selection{IDs: d.spellAll(v.oneOrMore())}
}

// readMatch reads the values that each field of an info may have.
func readMatch(v *value) map[string][]string {
	entries := v.entries(`{ class = ["7a", "7b"] }`)
	if len(entries) == 0 {
		return nil
	}
	match := map[string][]string{}
	for _, entry := range entries {
		match[entry.key] = each(entry.oneOrMore(), (*value).plainText)
	}
	return match
}

// warnOfIdleQuotas looks at the quotas as they are written, before any change.
func (r *reader) warnOfIdleQuotas(p *model.Problem) {
	counted := make([]bool, len(p.Quotas))
	for _, count := range p.Counts() {
		counted[count.Quota] = true
	}
	for q, quota := range p.Quotas {
		if !counted[q] {
			r.warnings.add(remark{path: []string{"quota", strconv.Itoa(q)}, message: fmt.Sprintf(
				"quota %s matches nobody, so it has no effect; check its tasks, units and per against the info of the tasks and units", excerpt(quota.ID))})
		}
	}
}
