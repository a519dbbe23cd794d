package tomlfile

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"allot/model"
	"allot/model/internal/suggest"
)

// reader turns the decoded file into a problem, and collects what is amiss.
type reader struct {
	mistakes, warnings remarks
	failures           int                // all of them, repeats included
	faulty             map[[2]string]bool // the tables with a mistake, by kind and index

	units, tasks *directory
	ranks        []model.Number // empty for the default
	otherwise    model.Number
}

func (r *reader) failAt(path []string, message string) {
	r.failures++
	r.mistakes.add(remark{path: path, message: message})
	var table [2]string
	copy(table[:], path)
	r.faulty[table] = true
}

func (r *reader) file(root map[string]any) (*model.Problem, *model.Decision) {
	r.units, r.tasks, r.faulty = newDirectory("unit"), newDirectory("task"), map[[2]string]bool{}
	top := &value{raw: root, reader: r, index: -1}
	// A newer format may have keys unknown here, which would only confuse.
	if n, ok := asWhole(root["format"]); ok && n > newestFormat {
		top.child("format", n).fail("this file is in format %d, and this allot reads format %d; install a newer allot", n, newestFormat)
		return nil, nil
	}
	t := top.table("a scenario", fileKeys)
	s := r.settings(t)
	for _, unit := range t.get("unit").tables("unit", unitKeys) {
		s.Units = append(s.Units, r.unit(unit))
	}
	s.Tasks = r.allTasks(t.get("task").tables("task", taskKeys))
	for i, group := range t.get("group").tables("group", groupKeys) {
		s.Groups = append(s.Groups, r.group(group, i))
	}
	for _, change := range t.get("change").tables("change", changeKeys) {
		s.Changes = append(s.Changes, r.change(change))
	}
	return r.problem(s), readDecision(t.get("decision"))
}

// problem adds the model's own checks, but not where an earlier mistake may be
// all that they see.
func (r *reader) problem(s model.Scenario) *model.Problem {
	if r.failures > 0 {
		s.Changes = nil
	}
	sound, faulty := r.failures == 0, maps.Clone(r.faulty)
	p, err := model.NewProblem(s)
	if err == nil {
		return p
	}
	causes := []error{err}
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		causes = joined.Unwrap()
	}
	for _, cause := range causes {
		fault, ok := errors.AsType[*model.Fault](cause)
		if !ok {
			fault = &model.Fault{Message: cause.Error()}
		}
		index := strconv.Itoa(fault.Index)
		if sound || fault.Table != "" && !faulty[[2]string{fault.Table, index}] {
			r.failAt([]string{fault.Table, index, fault.Key}, fault.Message)
		}
	}
	return nil
}

func (r *reader) settings(t *table) model.Scenario {
	if format := t.get("format"); format.present() {
		if n, _ := asWhole(format.raw); n != newestFormat {
			format.failKind(strconv.Itoa(newestFormat))
		}
	}
	seed, whole := asWhole(t.get("seed").raw)
	if v := t.get("seed"); v.present() && !whole {
		v.failNumber("a whole number")
	}
	for i, v := range t.get("ranks").list("[0, 2, 5]") {
		r.ranks = append(r.ranks, v.degree(0))
		if i > 0 && r.ranks[i] < r.ranks[i-1] {
			v.warn("ranks fall, so a later choice counts as better than an earlier one; they are dissatisfactions, and 0 is best")
		}
	}
	r.otherwise = t.get("otherwise").degree(impossible)
	words := t.get("words").table("[words]", wordsKeys)
	return model.Scenario{Title: t.get("title").text(), Seed: seed, Words: model.Words{
		Task: words.get("task").text(), Tasks: words.get("tasks").text(),
		Unit: words.get("unit").text(), Units: words.get("units").text(),
		Person: words.get("person").text(), People: words.get("people").text(),
		Dissatisfaction: words.get("dissatisfaction").text(), Currency: words.get("currency").text(),
	}}
}

func (r *reader) unit(t *table) model.Unit {
	before := r.failures
	u := model.Unit{
		ID:       t.require("id").text(),
		Name:     t.get("name").text(),
		Capacity: t.require("capacity").count(0),
		Minimum:  t.get("minimum").count(0),
		Locked:   t.get("locked").flag(),
	}
	r.units.add(u.ID, u.Name)
	for _, cost := range t.get("extra").list("[5, 10]") {
		u.Extra = withPlaces(u.Extra, 1, cost.number())
	}
	maximum := t.get("maximum")
	switch further := maximum.count(0) - u.Maximum(); {
	case !maximum.present() || r.failures > before:
	case further < 0:
		maximum.fail("the maximum of unit %s is below its capacity and extra places, %d together; raise it, or list fewer places",
			excerpt(u.ID), u.Maximum())
	case further > 0:
		cost, priced := u.LastCost()
		if !priced {
			cost = model.One
		}
		u.Extra = withPlaces(u.Extra, further, cost)
	}
	return u
}

func withPlaces(tiers []model.Tier, places int, cost model.Number) []model.Tier {
	if last := len(tiers) - 1; last >= 0 && tiers[last].Cost == cost {
		tiers[last].Places += places
		return tiers
	}
	return append(tiers, model.Tier{Places: places, Cost: cost})
}

func defaultGroupID(index int) string { return fmt.Sprintf("group %d", index+1) }

func (r *reader) group(t *table, index int) model.Group {
	g := model.Group{ID: cmp.Or(t.get("id").text(), defaultGroupID(index)), Unit: model.EveryUnit, Locked: t.get("locked").flag()}
	known := true
	if unit := t.get("unit"); unit.present() {
		g.Unit, known = r.units.find(unit)
	}
	for _, member := range t.require("tasks").list(`["ada", "cy"]`) {
		// On an unknown unit the members would only seem to overlap other groups.
		if task, ok := r.tasks.find(member); ok && known {
			g.Tasks = append(g.Tasks, task)
		}
	}
	return g
}

func (r *reader) change(t *table) model.Change {
	c := model.Change{
		Do:              readVerb(t),
		Group:           t.get("group").text(),
		Cost:            t.get("cost").number(),
		Dissatisfaction: t.get("dissatisfaction").number(),
		Value:           t.get("value").count(0),
		Note:            t.get("note").text(),
	}
	if task, ok := r.tasks.find(t.get("task")); ok {
		c.Task = r.tasks.ids[task]
	}
	if unit, ok := r.units.find(t.get("unit")); ok {
		c.Unit = r.units.ids[unit]
	}
	return c
}

// readVerb also checks that the change has the keys of its kind, and no others.
func readVerb(t *table) model.Verb {
	do := t.require("do")
	verb := model.Verb(do.text())
	needed, known := verbKeys[verb]
	if !known {
		failVerb(do)
		return verb
	}
	for _, key := range changeKeys {
		optional := key == "do" || key == "note" || key == "group" && verb == model.Allow
		if slices.Contains(needed, key) {
			t.require(key)
		} else if v := t.get(key); v.present() && !optional {
			v.fail("a change that does %q takes no %s; remove this line", verb, key)
		}
	}
	return verb
}

func failVerb(do *value) {
	if !do.present() {
		return
	}
	var verbs []string
	for _, verb := range slices.Sorted(maps.Keys(verbKeys)) {
		verbs = append(verbs, string(verb))
	}
	written, _ := do.raw.(string)
	if meant, ok := suggest.Nearest(written, verbs); ok {
		do.fail("%s is no kind of change; did you mean %q?", excerpt(written), meant)
	} else {
		do.failKind(fmt.Sprintf("one of %q", verbs))
	}
}

// readDecision leaves its ids unchecked: a decision that the data has outgrown
// must not keep the file from opening.
func readDecision(v *value) *model.Decision {
	if !v.present() {
		return nil
	}
	t := v.table("[decision]", decisionKeys)
	d := &model.Decision{
		Threshold:  t.get("threshold").degree(model.NoLimit),
		Partial:    t.get("partial").flag(),
		Assignment: map[string][]string{},
	}
	for _, entry := range t.get("assignment").entries(`{ ada = ["ml"] }`) {
		units := []string{}
		for _, unit := range entry.oneOrMore() {
			units = append(units, unit.text())
		}
		d.Assignment[entry.key] = units
	}
	return d
}
