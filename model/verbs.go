package model

import (
	"slices"
	"strings"
)

// Verb is the kind of a change, spelt as in the file's "do" key.
type Verb string

// The kinds of change. [Verb.Keys] tells which fields of a [Change] each one reads.
const (
	Raise       Verb = "raise"    // one more place in a unit, at a cost
	Close       Verb = "close"    // a unit takes nobody, and its minimum lapses
	SetMinimum  Verb = "minimum"  // a unit's least load
	SetCapacity Verb = "capacity" // a unit's regular places; its extra places stay as many
	SetExtra    Verb = "extra"    // all of a unit's extra places, with their prices
	AddUnit     Verb = "add-unit" // a new unit, after the others

	Allow   Verb = "allow"   // an impossible pair becomes possible, in a group if one is named
	Release Verb = "release" // a task leaves its groups on a unit
	Pin     Verb = "pin"     // a pair must be used
	Forbid  Verb = "forbid"  // a pair must not be used

	Withdraw  Verb = "withdraw" // a task leaves, with its pins and memberships
	AddTask   Verb = "add-task" // a new task, after the others
	SetWishes Verb = "wishes"   // a task's wishes are stated anew; allowed pairs stay
	KeepApart Verb = "apart"    // a new group, of these tasks and the others of their persons

	SetMeets       Verb = "meets"        // a unit's times
	SetCourse      Verb = "course"       // the course that a unit is a section of
	SetOptional    Verb = "optional"     // whether a unit may be cancelled
	SetRunningCost Verb = "running-cost" // what it costs to have anyone in a unit
	SetBusy        Verb = "busy"         // a task's busy times
	SetWeight      Verb = "weight"       // a task's weight
	Waive          Verb = "waive"        // a person may take a unit with another, or although she is busy
	FormTeam       Verb = "team"         // a new team
	Split          Verb = "split"        // a task leaves its team

	SetQuota        Verb = "quota"         // a new quota, or one in place of that with its id
	DropQuota       Verb = "drop-quota"    // a quota goes
	RaiseQuota      Verb = "raise-quota"   // one more in one count of a quota, at a cost
	SetQuotaMinimum Verb = "quota-minimum" // the minimum of one count

	SetInfo  Verb = "info"   // all the info of a unit or of a task
	Rename   Verb = "rename" // the name of a unit or of a task
	SetScale Verb = "scale"  // the dissatisfaction with each place in a ranking
	SetSeed  Verb = "seed"   // the lottery
	SetTitle Verb = "title"  // the scenario's title
)

// verb is all that there is to know about one kind of change. Files are read and
// written by its keys, and apply is given only their fields, so a field cannot
// take effect and yet be lost in a save.
type verb struct {
	name                   Verb
	needed, optional, keys []string
	apply                  func(*editor, Change) *Fault
	describe               func(*Problem, Change) string
}

var verbs = []verb{
	newVerb(Raise, "unit cost", "", onUnit((*editor).raise), describeRaise),
	newVerb(Close, "unit", "", onUnit((*editor).close), describeClose),
	newVerb(SetMinimum, "unit value", "", onUnit((*editor).setMinimum), describeSetMinimum),
	newVerb(SetCapacity, "unit value", "", onUnit((*editor).setCapacity), describeSetCapacity),
	newVerb(SetExtra, "unit extra", "maximum", onUnit((*editor).setExtra), describeSetExtra),
	newVerb(AddUnit, "unit capacity", "name extra maximum minimum", (*editor).addUnit, describeAddUnit),

	newVerb(Allow, "task unit dissatisfaction", "group", onPair((*editor).allow), describeAllow),
	newVerb(Release, "task unit", "", onPair((*editor).release), describeRelease),
	newVerb(Pin, "task unit", "", onPair((*editor).pin), describePin),
	newVerb(Forbid, "task unit", "", onPair((*editor).forbid), describeForbid),

	newVerb(Withdraw, "task", "missing", onTask((*editor).withdraw), describeWithdraw),
	newVerb(AddTask, "task", "name person count ranking wishes otherwise info", (*editor).addTask, describeAddTask),
	newVerb(SetWishes, "task", "count ranking wishes otherwise", onTask((*editor).setWishes), describeSetWishes),
	newVerb(KeepApart, "tasks", "unit group", (*editor).keepApart, describeKeepApart),

	newVerb(SetMeets, "unit meets", "", onUnit((*editor).setMeets), describeSetMeets),
	newVerb(SetCourse, "unit course", "", onUnit((*editor).setCourse), describeSetCourse),
	newVerb(SetOptional, "unit optional", "", onUnit((*editor).setOptional), describeSetOptional),
	newVerb(SetRunningCost, "unit cost", "", onUnit((*editor).setRunningCost), describeSetRunningCost),
	newVerb(SetBusy, "task busy", "", onTask((*editor).setBusy), describeSetBusy),
	newVerb(SetWeight, "task weight", "", onTask((*editor).setWeight), describeSetWeight),
	newVerb(Waive, "task unit", "with", onPair((*editor).waive), describeWaive),
	newVerb(FormTeam, "tasks", "", (*editor).formTeam, describeFormTeam),
	newVerb(Split, "task", "", onTask((*editor).split), describeSplit),

	newVerb(SetQuota, "quota", "tasks task_info units unit_info per minimum capacity extra maximum locked", (*editor).setQuota, describeSetQuota),
	newVerb(DropQuota, "quota", "", (*editor).dropQuota, describeDropQuota),
	newVerb(RaiseQuota, "quota cost", "at", onCount(raiseQuota), describeRaiseQuota),
	newVerb(SetQuotaMinimum, "quota value", "at", onCount(setQuotaMinimum), describeSetQuotaMinimum),

	newVerb(SetInfo, "info", "task unit", onEither((*editor).setTaskInfo, (*editor).setUnitInfo), describeSetInfo),
	newVerb(Rename, "name", "task unit", onEither((*editor).renameTask, (*editor).renameUnit), describeRename),
	newVerb(SetScale, "ranks", "otherwise", (*editor).setScale, describeSetScale),
	newVerb(SetSeed, "seed", "", (*editor).setSeed, describeSetSeed),
	newVerb(SetTitle, "title", "", (*editor).setTitle, describeSetTitle),
}

func newVerb(name Verb, needed, optional string, apply func(*editor, Change) *Fault, describe func(*Problem, Change) string) verb {
	return verb{name, strings.Fields(needed), strings.Fields(optional), strings.Fields(needed + " " + optional), apply, describe}
}

var verbByName = func() map[Verb]verb {
	byName := map[Verb]verb{}
	for _, v := range verbs {
		byName[v.name] = v
	}
	return byName
}()

// Verbs lists the kinds of change.
func Verbs() []Verb {
	names := make([]Verb, len(verbs))
	for i, v := range verbs {
		names[i] = v.name
	}
	return names
}

// Keys lists the keys that a change of this kind needs, and those that it may
// have. Both are empty for a verb that does not exist.
func (v Verb) Keys() (needed, optional []string) {
	return slices.Clone(verbByName[v].needed), slices.Clone(verbByName[v].optional)
}

// Describe puts a change into words. It leaves out prices and the dissatisfaction
// of an allowed pair, which [Change.Values] gives.
func (p *Problem) Describe(c Change) string {
	if v, known := verbByName[c.Do]; known {
		return v.describe(p, c)
	}
	return string(c.Do)
}
