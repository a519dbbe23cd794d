package screen

import (
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"

	"allot/ui/internal/answers"
	"allot/ui/internal/session"
)

// save writes the changes and the option shown, and then runs then, if it is set.
func (d *desk) save(then func()) {
	if d.Document.BuiltIn {
		d.askSaveAs(then)
		return
	}
	path := d.Document.Name
	d.deliver(func(o option) { d.writeScenario(path, o, false, then) })
}

func (d *desk) askSaveAs(then func()) {
	name := d.Document.Stem() + ".toml"
	if !d.Document.BuiltIn {
		name = filepath.Join(filepath.Dir(d.Document.Name), d.Document.Stem()+"-2.toml")
	}
	d.prompt(&prompt{label: "Save the scenario, your changes and this option as", verb: "save", value: name, submit: func(typed string) error {
		path, err := typedPath(typed)
		if err != nil {
			return err
		}
		if !strings.EqualFold(filepath.Ext(path), ".toml") {
			path += ".toml"
		}
		d.deliver(func(o option) { d.writeScenario(path, o, false, then) })
		return nil
	}})
}

// writeScenario leaves the file's earlier decision in place if there is no option to write.
func (d *desk) writeScenario(path string, o option, overwrite bool, then func()) {
	doc := d.Document
	write := func() (_ *session.Document, err error) {
		decision := doc.Decision
		if o.outcome != nil {
			if decision, err = o.situation.Decide(o.outcome.Assignment, o.situation.Threshold, o.partial); err != nil {
				return nil, err
			}
		}
		return doc.Save(path, o.situation.Changes, decision, overwrite)
	}
	writeFile(d, path, write, func(saved *session.Document, err error) {
		again := func() { d.writeScenario(path, o, true, then) }
		rename, cancel := func() { d.askSaveAs(then) }, replyOn("cancel", nil, "esc")
		switch {
		case errors.Is(err, session.ErrChangedOnDisk):
			d.ask(path+" has changed on disk since it was read. Saving would overwrite those edits.",
				replyOn("reload and keep my changes", d.reload, "r"), replyOn("overwrite", again, "o"), replyOn("save as", rename, "S"), cancel)
		case errors.Is(err, fs.ErrExist) && !overwrite:
			d.ask(path+" exists already. Replace it?", replyOn("replace", again, "y"), replyOn("choose another name", rename, "n"), cancel)
		case err != nil:
			d.say(bad, "Not saved. "+sentence(err.Error())+" Your work is still here; S saves it under another name.")
		default:
			if d.saved(saved, o); then != nil {
				then()
			}
		}
	})
}

func (d *desk) saved(doc *session.Document, o option) {
	d.Document = doc
	if o.outcome == nil {
		d.say(good, fmt.Sprintf("Saved your changes to %s. There was no complete assignment to save with them.", doc.Name))
		return
	}
	d.say(good, fmt.Sprintf("Saved to %s.%s", doc.Name, caveat(o)))
	if !o.outcome.Settled {
		o.outcome = answers.Measure(o.situation.Problem, o.outcome.Assignment, true)
	}
	d.marks.put(savedLetter, o)
}
