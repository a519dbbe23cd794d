package tomlfile

import (
	"slices"
	"strings"

	"allot/model/internal/suggest"
)

// The keys of each table. Any other is a mistake.
var (
	settingKeys   = []string{"format", "title", "ranks", "otherwise", "seed"}
	repeatedKeys  = []string{"unit", "task", "group", "team", "quota", "change", "bookmark"}
	fileKeys      = slices.Concat(settingKeys, repeatedKeys, []string{"words", "decision", "published", "import"})
	wordsKeys     = []string{"task", "tasks", "unit", "units", "person", "people", "dissatisfaction", "currency"}
	unitKeys      = []string{"id", "name", "capacity", "extra", "maximum", "minimum", "locked", "course", "meets", "optional", "running_cost", "info"}
	taskKeys      = []string{"id", "name", "person", "count", "ranking", "wishes", "otherwise", "weight", "busy", "info"}
	groupKeys     = []string{"id", "unit", "tasks", "locked"}
	teamKeys      = []string{"id", "tasks"}
	quotaKeys     = []string{"id", "tasks", "units", "per", "minimum", "capacity", "extra", "maximum", "locked"}
	changeKeys    = allChangeKeys()
	decisionKeys  = []string{"threshold", "partial", "seed", "g1", "g2", "g3", "assignment"}
	publishedKeys = []string{"date", "assignment"}
	originKeys    = []string{"sheet", "courses", "digest", "options"}
	bookmarkKeys  = slices.Concat([]string{"name", "date", "replaced", "was_published", "moves", "changes"}, decisionKeys)
)

func isRepeated(key string) bool { return slices.Contains(repeatedKeys, key) }

// table is a value with a fixed set of keys.
type table struct {
	*value
	title  string
	fields map[string]any
	// misspelt has the written key for the right one, so that one slip does not
	// also count as a missing key.
	misspelt map[string]string
}

func (v *value) table(title string, keys []string) *table {
	fields, ok := v.raw.(map[string]any)
	if !ok && v.present() {
		v.failKind("a table under the header " + title)
	}
	t := &table{value: v, title: title, fields: fields}
	var unknown []string
	for key := range fields {
		if !slices.Contains(keys, key) {
			unknown = append(unknown, key)
		}
	}
	slices.Sort(unknown)
	for _, key := range unknown {
		t.failUnknown(key, keys)
	}
	return t
}

func (v *value) tables(kind string, keys []string) []*table {
	title := "[[" + kind + "]]"
	items := v.list(title + " headers make")
	tables := make([]*table, len(items))
	for i, item := range items {
		tables[i] = item.table(title, keys)
	}
	return tables
}

func (t *table) failUnknown(key string, keys []string) {
	at := t.child(key, nil)
	meant, near := suggest.Nearest(key, keys)
	switch {
	case slices.Contains(settingKeys, key):
		at.fail("%s is not a key of %s; move it to the top of the file, above the first header", key, t.title)
	case near:
		at.fail("%s has no key %s; did you mean %q?", t.title, excerpt(key), meant)
		if t.misspelt == nil {
			t.misspelt = map[string]string{}
		}
		t.misspelt[meant] = key
	default:
		at.fail("%s has no key %s; its keys are %s", t.title, excerpt(key), strings.Join(keys, ", "))
	}
}

func (t *table) get(key string) *value {
	if written, ok := t.misspelt[key]; ok && t.fields[key] == nil {
		key = written
	}
	return t.child(key, t.fields[key])
}

func (t *table) has(key string) bool { return t.fields[key] != nil || t.misspelt[key] != "" }

func (t *table) require(key string) *value {
	v := t.get(key)
	if !v.present() && t.fields != nil {
		t.fail("this %s has no %s; add a line %[2]s = …", t.title, key)
	}
	return v
}
