package tomlfile

import (
	"fmt"

	"allot/model/internal/suggest"
)

// directory finds units, or tasks, by the ids that refer to them.
type directory struct {
	kind       string // such as "unit"
	ids, names []string
	exact      map[string]int
	folded     map[string]int    // built when first needed; -1 where two ids fold alike
	advice     map[string]string // for each unknown id, since a search is slow
}

func newDirectory(kind string) *directory {
	return &directory{kind: kind, exact: map[string]int{}, advice: map[string]string{}}
}

func (d *directory) add(id, name string) {
	if _, taken := d.exact[id]; !taken {
		d.exact[id] = len(d.ids)
	}
	d.ids, d.names = append(d.ids, id), append(d.names, name)
	if d.folded != nil {
		d.fold(len(d.ids) - 1)
	}
}

// introduce adds the id of what a change brings in. Like the spell methods, it
// takes any id as it is if there is no directory.
func (d *directory) introduce(id string) string {
	if d == nil {
		return id
	}
	if _, known := d.exact[id]; !known {
		d.add(id, "")
	}
	return id
}

// spell gives the id that a value refers to, as its own table spells it.
func (d *directory) spell(v *value) string {
	if d == nil {
		return v.text()
	}
	if i, ok := d.find(v); ok {
		return d.ids[i]
	}
	return ""
}

func (d *directory) spellAll(values []*value) []string {
	ids := make([]string, len(values))
	for i, v := range values {
		ids[i] = d.spell(v)
	}
	return ids
}

func (d *directory) spellID(id string, at *value) string {
	if d != nil {
		if i, ok := d.findID(id, at); ok {
			return d.ids[i]
		}
	}
	return id
}

// find resolves a value that holds an id.
func (d *directory) find(v *value) (int, bool) {
	before := v.reader.failures
	id := v.text()
	if !v.present() || v.reader.failures > before {
		return 0, false
	}
	return d.findID(id, v)
}

// lookUp forgives letter case and stray spaces, where only one id can be meant.
func (d *directory) lookUp(id string) (int, bool) {
	if i, ok := d.exact[id]; ok {
		return i, true
	}
	i, ok := d.foldedIDs()[suggest.Fold(id)]
	return i, ok && i >= 0
}

func (d *directory) findID(id string, at *value) (int, bool) {
	if i, ok := d.lookUp(id); ok {
		if d.ids[i] != id {
			at.warn("%s is read as the %s %s; spell them alike", excerpt(id), d.kind, excerpt(d.ids[i]))
		}
		return i, true
	}
	if _, known := d.advice[id]; !known && !at.reader.mistakes.full() {
		d.advice[id] = d.advise(id)
	}
	at.fail("there is no %s %s; %s", d.kind, excerpt(id), d.advice[id])
	return 0, false
}

// warnOfNearMiss is for where an unknown id is no mistake, since it may be gone.
func (d *directory) warnOfNearMiss(id string, at *value) {
	if i, ok := d.lookUp(id); ok && d.ids[i] != id {
		at.warn("%s counts as a %s that is gone; if it is %s, spell them alike", excerpt(id), d.kind, excerpt(d.ids[i]))
	}
}

func (d *directory) foldedIDs() map[string]int {
	if d.folded == nil {
		d.folded = make(map[string]int, len(d.ids))
		for i := range d.ids {
			d.fold(i)
		}
	}
	return d.folded
}

func (d *directory) fold(i int) {
	key := suggest.Fold(d.ids[i])
	if _, taken := d.folded[key]; taken {
		i = -1
	}
	d.folded[key] = i
}

func (d *directory) advise(id string) string {
	if meant, ok := suggest.Nearest(id, d.ids); ok {
		return fmt.Sprintf("did you mean %s?", excerpt(meant))
	}
	if meant, ok := suggest.Nearest(id, d.names); ok {
		for i, name := range d.names {
			if name == meant {
				return fmt.Sprintf("did you mean %s, the id of %s?", excerpt(d.ids[i]), excerpt(name))
			}
		}
	}
	return fmt.Sprintf("use the id of a [[%s]]", d.kind)
}
