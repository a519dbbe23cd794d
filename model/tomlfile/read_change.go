package tomlfile

import (
	"fmt"
	"slices"

	"allot/model"
	"allot/model/internal/suggest"
)

// changeReader reads a change by the keys that its verb has in the model.
type changeReader struct {
	// These are nil for a bookmark's changes, whose ids may be gone.
	units, wishable, tasks *directory
}

func (r changeReader) read(t *table) model.Change {
	c := model.Change{Do: readVerb(t), Note: t.get("note").text()}
	needed, optional := c.Do.Keys()
	for _, key := range slices.Concat(needed, optional) {
		if v := t.get(key); v.present() {
			r.readField(&c, key, v)
		}
	}
	return c
}

// readField goes by the field's type, except where the key holds an id.
func (r changeReader) readField(c *model.Change, key string, v *value) {
	switch field := c.Field(key).(type) {
	case *string:
		*field = r.text(c.Do, key, v)
	case *bool:
		*field = v.flag()
	case *int:
		*field = v.count(leastOf(key))
	case *int64:
		*field = v.whole()
	case *model.Number:
		*field = v.number()
	case *model.Frozen[int]:
		*field = model.Freeze(v.count(0))
	case *model.Frozen[model.Number]:
		*field = model.Freeze(v.degree(0))
	case *model.Frozen[[]model.Number]:
		*field = model.Freeze(v.numbers("[5, 10]"))
	case *model.Frozen[[]string]:
		*field = model.Freeze(r.texts(key, v))
	case *model.Frozen[[][]string]:
		*field = model.Freeze(r.ranking(v))
	case *model.Frozen[map[string]model.Number]:
		*field = model.Freeze(r.scores(v))
	case *model.Frozen[map[string]string]:
		*field = model.Freeze(readInfo(v))
	case *model.Frozen[map[string][]string]:
		*field = model.Freeze(readMatch(v))
	default:
		panic(fmt.Sprintf("tomlfile: the key %s has a type that cannot be read, %T", key, field))
	}
}

func leastOf(key string) int {
	if key == "count" {
		return 1
	}
	return 0
}

func (r changeReader) text(verb model.Verb, key string, v *value) string {
	switch {
	case key == "task" && verb == model.AddTask:
		return r.tasks.introduce(v.text())
	case key == "unit" && verb == model.AddUnit:
		return r.wishable.introduce(r.units.introduce(v.text()))
	case key == "course":
		return r.wishable.introduce(v.text())
	case key == "task":
		return r.tasks.spell(v)
	case key == "unit", key == "with":
		return r.units.spell(v)
	}
	return v.text()
}

func (r changeReader) texts(key string, v *value) []string {
	switch key {
	case "tasks":
		return r.tasks.spellAll(v.oneOrMore())
	case "units":
		return r.wishable.spellAll(v.oneOrMore())
	}
	return v.texts()
}

func (r changeReader) ranking(v *value) [][]string {
	var ranking [][]string
	for _, tie := range v.list(`["ml", "law"]`) {
		ranking = append(ranking, r.wishable.spellAll(tie.oneOrMore()))
	}
	return ranking
}

func (r changeReader) scores(v *value) map[string]model.Number {
	scores := map[string]model.Number{}
	for _, entry := range scoreEntries(v) {
		id := r.wishable.spellID(entry.key, entry)
		if _, twice := scores[id]; twice {
			entry.fail("unit %s is named twice; keep one", excerpt(id))
		}
		scores[id] = entry.degree(0)
	}
	return scores
}

// readVerb also checks that the change has the keys of its kind, and no others.
func readVerb(t *table) model.Verb {
	do := t.require("do")
	verb := model.Verb(do.text())
	needed, optional := verb.Keys()
	if len(needed) == 0 {
		failVerb(do)
		return verb
	}
	optional = append(optional, "do", "note")
	for _, key := range changeKeys {
		if slices.Contains(needed, key) {
			t.require(key)
		} else if t.has(key) && !slices.Contains(optional, key) {
			t.get(key).fail("a change that does %q takes no %s; remove this line", verb, key)
		}
	}
	return verb
}

func failVerb(do *value) {
	if !do.present() {
		return
	}
	var verbs []string
	for _, verb := range model.Verbs() {
		verbs = append(verbs, string(verb))
	}
	slices.Sort(verbs)
	written, _ := do.raw.(string)
	if meant, ok := suggest.Nearest(written, verbs); ok {
		do.fail("%s is no kind of change; did you mean %q?", excerpt(written), meant)
	} else {
		do.failKind(fmt.Sprintf("one of %q", verbs))
	}
}

// allChangeKeys lists the keys of all verbs.
func allChangeKeys() []string {
	keys := []string{"do"}
	for _, verb := range model.Verbs() {
		needed, optional := verb.Keys()
		for _, key := range slices.Concat(needed, optional) {
			if !slices.Contains(keys, key) {
				keys = append(keys, key)
			}
		}
	}
	return append(keys, "note")
}
