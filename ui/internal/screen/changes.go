package screen

import (
	"fmt"
	"slices"
	"strings"

	"allot/model"
	"allot/ui/internal/text"
)

// changesPane lists the user's changes, with their notes.
type changesPane struct{ list }

// run is a row of equal changes, such as three places added to one unit.
type run struct{ first, length int }

func runsOf(changes []model.Change) []run {
	var runs []run
	for i, c := range changes {
		if i > 0 && c == changes[i-1] {
			runs[len(runs)-1].length++
		} else {
			runs = append(runs, run{i, 1})
		}
	}
	return runs
}

func (p *changesPane) title(*desk) string { return "Changes" }
func (p *changesPane) shape(*desk) shape  { return alone }
func (p *changesPane) hints(*desk) string { return "pane note remove undo redo save export" }

func (p *changesPane) table(d *desk, area size) *table {
	changes, runs := d.Changes, runsOf(d.Changes)
	columns := []column{{title: "Change"}, {title: "Note", width: area.width / 4}}
	columns[0].width = share(area.width, columns)
	var causes []int
	if d.fresh && d.blocked() {
		causes = d.shown.verdict.Diagnosis.Causes
	}
	describe := func(r run) string {
		c := changes[r.first]
		words := d.Describe(c)
		if terms := text.Terms(c); terms != "" {
			words += ", " + terms
		}
		if r.length > 1 {
			words = fmt.Sprintf("%d × %s", r.length, words)
		}
		return words
	}
	t := &table{
		columns: columns, count: len(runs),
		empty: d.inWords("No changes yet. In {Tasks}, p pins and f forbids. In {Units}, + adds a place, m sets a minimum and c closes."),
		row: func(i int) row {
			r := runs[i]
			if slices.ContainsFunc(causes, func(c int) bool { return r.first <= c && c < r.first+r.length }) {
				return row{[]string{"Blocks: " + describe(r), changes[r.first].Note}, warning}
			}
			return row{cells: []string{describe(r), changes[r.first].Note}}
		},
	}
	if len(runs) > 0 {
		selected := runs[max(0, min(p.cursor, len(runs)-1))]
		t.below = append(block(d.prose(muted, describe(selected)+". "+text.Clean(changes[selected.first].Note), area.width), 3), "")
	}
	return t
}

func (d *desk) selectedRun() run { return runsOf(d.Changes)[d.changes.cursor] }

func (d *desk) askNote() {
	r := d.selectedRun()
	c := d.Changes[r.first]
	d.prompt(&prompt{label: "Your note on “" + d.Describe(c) + "”", verb: "keep", value: c.Note, amend: true, submit: func(note string) error {
		if note = strings.TrimSpace(note); note == text.Clean(c.Note) {
			return nil
		}
		noted := slices.Clone(d.Changes)
		for i := range r.length {
			noted[r.first+i].Note = note
		}
		return d.Set("Note on “"+d.Describe(c)+"”", noted)
	}})
}

func (d *desk) removeSelected(key string) {
	r := d.selectedRun()
	if key != "X" {
		r.length = 1
	}
	d.removeChanges(r)
}

// removeChanges also removes the later changes that rest on these, such as a pin on an allowed pair.
func (d *desk) removeChanges(r run) {
	label := "Remove “" + d.Describe(d.Changes[r.first]) + "”"
	if dropped := d.Replace(label, slices.Concat(d.Changes[:r.first], d.Changes[r.first+r.length:]), d.Threshold); len(dropped) > 0 {
		label += ", and with it " + d.describeAll(dropped)
	}
	d.stepped(label + ".")
}
