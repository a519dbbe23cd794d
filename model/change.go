package model

import (
	"reflect"
	"slices"
)

// Change is one edit on top of a scenario. Tasks, units and groups are named by
// their ids. Each [Verb] reads only some fields, and ignores the rest; a field's
// tag is its key in the file.
type Change struct {
	Do              Verb
	Task            string `key:"task"`
	Unit            string `key:"unit"`
	Group           string `key:"group"`
	Cost            Number `key:"cost"`
	Dissatisfaction Number `key:"dissatisfaction"`
	Value           int    `key:"value"`
	Note            string

	Name    string                    `key:"name"`
	Info    Frozen[map[string]string] `key:"info"`
	Tasks   Frozen[[]string]          `key:"tasks"`
	Missing bool                      `key:"missing"` // withdrawn because a fresh sheet lacked it

	// These mean what they do in the table of a unit.
	Capacity int              `key:"capacity"`
	Extra    Frozen[[]Number] `key:"extra"`
	Maximum  Frozen[int]      `key:"maximum"`
	Minimum  int              `key:"minimum"`

	// These mean what they do in the table of a task. [NoLimit] is impossible.
	Person    string                    `key:"person"`
	Count     int                       `key:"count"`
	Ranking   Frozen[[][]string]        `key:"ranking"`
	Wishes    Frozen[map[string]Number] `key:"wishes"`
	Otherwise Frozen[Number]            `key:"otherwise"`

	// These state the rules beyond the paper, as their own tables do.
	Meets    Frozen[[]string] `key:"meets"`
	Course   string           `key:"course"`
	Optional bool             `key:"optional"`
	Busy     Frozen[[]string] `key:"busy"`
	Weight   int              `key:"weight"`
	With     string           `key:"with"` // a second unit

	// A quota picks by ids, in Tasks and Units, or by info.
	Quota    string                      `key:"quota"`
	At       Frozen[[]string]            `key:"at"` // one of its counts; see [Count]
	Units    Frozen[[]string]            `key:"units"`
	TaskInfo Frozen[map[string][]string] `key:"task_info"`
	UnitInfo Frozen[map[string][]string] `key:"unit_info"`
	Per      Frozen[[]string]            `key:"per"`
	Locked   bool                        `key:"locked"`

	// These mean what they do at the top of the file.
	Title string           `key:"title"`
	Ranks Frozen[[]Number] `key:"ranks"`
	Seed  int64            `key:"seed"`
}

// Released programs compare changes and use them as keys of maps.
var _ map[Change]struct{}

// fieldByKey gives the position of each key's field in a Change.
var fieldByKey = func() map[string]int {
	positions := map[string]int{}
	for field := range reflect.TypeFor[Change]().Fields() {
		if key := field.Tag.Get("key"); key != "" {
			positions[key] = field.Index[0]
		}
	}
	return positions
}()

func (c *Change) field(key string) reflect.Value {
	return reflect.ValueOf(c).Elem().Field(fieldByKey[key])
}

// Field gives a pointer to the field that holds a key, or nil if there is none.
func (c *Change) Field(key string) any {
	if _, known := fieldByKey[key]; !known {
		return nil
	}
	return c.field(key).Addr().Interface()
}

// Value is one thing that a change says.
type Value struct {
	Key string // as the file spells it
	// Value is of the field's type, or for a [Frozen] field of the type within.
	Value any
}

// Values lists what a change says: the keys that its verb needs, then the
// optional ones that are given. The verb and the note are not among them.
func (c Change) Values() []Value {
	v := verbByName[c.Do]
	var values []Value
	for _, key := range v.keys {
		field := c.field(key)
		if field.IsZero() && !slices.Contains(v.needed, key) {
			continue
		}
		value := field.Interface()
		if frozen, ok := value.(interface{ thawed() any }); ok {
			value = frozen.thawed()
		}
		values = append(values, Value{key, value})
	}
	return values
}

// Identity is the change without its note, and without the fields that its verb
// ignores. Changes with equal identities have the same effect.
func (c Change) Identity() Change {
	identity := Change{Do: c.Do}
	for _, key := range verbByName[c.Do].keys {
		identity.field(key).Set(c.field(key))
	}
	return identity
}
