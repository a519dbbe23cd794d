package tomlfile

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"allot/model"
)

// reader turns the decoded file into a problem, and collects what is amiss.
type reader struct {
	mistakes, warnings remarks
	failures           int                // all of them, repeats included
	faulty             map[[2]string]bool // the tables with a mistake, by kind and index

	units, tasks, courses *directory
	wishable              *directory    // the units, and then the courses
	sections              map[int][]int // by a course's place in wishable
	slots                 []model.Time  // in which units meet, without a clock time
	times                 map[string]model.Time

	sparse    bool              // the problem is wanted so
	saved     bool              // allot may have saved the file
	spellings map[string]string // see scanner

	ranks     []model.Number // empty for the default
	otherwise model.Number
}

func (r *reader) failAt(path []string, message string) {
	r.failures++
	r.mistakes.add(remark{path: path, message: message})
	var table [2]string
	copy(table[:], path)
	r.faulty[table] = true
}

// file fills in what the text says. It is of use only if there is no mistake.
func (r *reader) file(root map[string]any, f *File) {
	r.units, r.tasks, r.courses = newDirectory("unit"), newDirectory("task"), newDirectory("course")
	r.faulty, r.times = map[[2]string]bool{}, map[string]model.Time{}
	top := &value{raw: root, reader: r, index: -1}
	// A newer format may have keys unknown here, which would only confuse.
	if n, ok := asWhole(root["format"]); ok && n > newestFormat {
		top.child("format", n).fail("this file is in format %d, and this allot reads format %d; install a newer allot", n, newestFormat)
		return
	}
	t := top.table("a scenario", fileKeys)
	r.saved = root["change"] != nil || root["decision"] != nil
	s := r.settings(t)
	for _, unit := range t.get("unit").tables("unit", unitKeys) {
		s.Units = append(s.Units, r.unit(unit))
	}
	r.listWishable(s.Units)
	s.Tasks = r.allTasks(t.get("task").tables("task", taskKeys))
	for i, group := range t.get("group").tables("group", groupKeys) {
		s.Groups = append(s.Groups, r.group(group, i))
	}
	r.renameTwinGroups(s.Groups)
	for _, team := range t.get("team").tables("team", teamKeys) {
		s.Teams = append(s.Teams, r.team(team))
	}
	for i, quota := range t.get("quota").tables("quota", quotaKeys) {
		s.Quotas = append(s.Quotas, r.quota(quota, i))
	}
	for _, change := range t.get("change").tables("change", changeKeys) {
		s.Changes = append(s.Changes, changeReader{r.units, r.wishable, r.tasks}.read(change))
	}
	s.Published = r.published(t.get("published"))
	if !r.sparse {
		s = s.Dense()
	}
	f.Problem = r.problem(s)
	f.Decision, f.Bookmarks = readDecision(t.get("decision")), readBookmarks(t.get("bookmark"))
	f.Origin = readOrigin(t.get("import"))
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
		r.warnOfIdleQuotas(p.Original())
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
	for i, v := range t.get("ranks").list("[0, 2, 5]") {
		r.ranks = append(r.ranks, v.degree(0))
		if i > 0 && r.ranks[i] < r.ranks[i-1] {
			v.warn("ranks fall, so a later choice counts as better than an earlier one; they are dissatisfactions, and 0 is best")
		}
	}
	r.otherwise = t.get("otherwise").degree(impossible)
	return model.Scenario{
		Title: t.get("title").text(), Seed: t.get("seed").whole(), Words: readWords(t.get("words")),
		Ranks: r.ranks, Otherwise: ifPossible(r.otherwise), Sparse: true,
	}
}

func ifPossible(degree model.Number) *model.Number {
	if degree == impossible {
		return nil
	}
	return new(degree)
}

func orImpossible(degree *model.Number) model.Number {
	if degree == nil {
		return impossible
	}
	return *degree
}

func readWords(v *value) model.Words {
	words := v.table("[words]", wordsKeys)
	return model.Words{
		Task: words.get("task").text(), Tasks: words.get("tasks").text(),
		Unit: words.get("unit").text(), Units: words.get("units").text(),
		Person: words.get("person").text(), People: words.get("people").text(),
		Dissatisfaction: words.get("dissatisfaction").text(), Currency: words.get("currency").text(),
	}
}

func (r *reader) unit(t *table) model.Unit {
	u := model.Unit{
		ID:          t.require("id").text(),
		Name:        t.get("name").text(),
		Minimum:     t.get("minimum").count(0),
		Locked:      t.get("locked").flag(),
		Course:      r.course(t.get("course")),
		Meets:       readTimes(t.get("meets")),
		Optional:    t.get("optional").flag(),
		RunningCost: t.get("running_cost").number(),
		Info:        readInfo(t.get("info")),
	}
	u.Capacity, u.Extra = readPlaces(t, "unit "+excerpt(u.ID))
	r.units.add(u.ID, u.Name)
	for _, time := range u.Meets {
		if len(time.Spans) == 0 && !slices.ContainsFunc(r.slots, func(slot model.Time) bool { return slot.Text == time.Text }) {
			r.slots = append(r.slots, time)
		}
	}
	return u
}

// readPlaces reads the capacity, the prices and the maximum of a unit or a quota.
func readPlaces(t *table, whose string) (capacity int, extra []model.Tier) {
	before := t.reader.failures
	capacity = t.require("capacity").count(0)
	prices, maximum := t.get("extra").numbers("[5, 10]"), t.get("maximum")
	places := maximum.count(0) - capacity
	if maximum.present() && t.reader.failures == before && places < len(prices) {
		maximum.fail("the maximum of %s is below its capacity and extra places, %d together; raise it, or list fewer places",
			whose, capacity+len(prices))
	}
	return capacity, model.Tiers(prices, places)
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
