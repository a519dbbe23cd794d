package screen

import (
	"reflect"
	"strings"

	"allot/model"
	"allot/ui/internal/answers"
	"allot/ui/internal/session"
	"allot/ui/internal/text"
)

// greet goes to the saved decision or the threshold asked for, and passes on what the reader had to say.
func (d *desk) greet() {
	remarks := d.recallSaved()
	if i := d.marks.index(savedLetter); i != none {
		d.goTo(d.marks[i])
		d.say(plain, "This is the decision that you saved.")
	}
	if d.startAt != nil && *d.startAt != d.Threshold {
		d.setThreshold(*d.startAt)
	}
	d.startAt = nil
	if remarks != "" {
		d.say(warning, remarks)
	}
}

// recallSaved marks the file's decision, and returns what there is to say about the file.
func (d *desk) recallSaved() string {
	var remarks []string
	if decision := d.Document.Decision; decision != nil {
		version, _ := d.Having(d.Document.Changes)
		if err := d.recall(savedLetter, version, decision); err != nil {
			remarks = append(remarks, "The saved decision no longer holds: "+err.Error()+".")
		}
	}
	if warnings := d.Document.Warnings(); len(warnings) > 0 {
		remarks = append(remarks, sentence(warnings[0]))
		if len(warnings) > 1 {
			remarks = append(remarks, "The end of the help (?) has "+text.Count(len(warnings)-1, "more remark")+".")
		}
	}
	return strings.Join(remarks, " ")
}

// recall bookmarks a decision, if the version permits it.
func (d *desk) recall(letter byte, v *session.Version, decision *model.Decision) error {
	assignment, err := v.Recall(decision)
	if err == nil {
		outcome := answers.Measure(v.Problem, assignment, true)
		d.marks.put(letter, option{situation: v.At(decision.Threshold), point: none, outcome: outcome, partial: decision.Partial})
	}
	return err
}

func (d *desk) reload() {
	d.reloading = true
	later(d, d.Document.Reread, func(doc *session.Document, err error) {
		switch d.reloading = false; {
		case err != nil:
			d.open(newPage("The file cannot be read, so nothing has changed here", textOf(err.Error())))
		case doc == d.Document:
			d.say(plain, doc.Name+" has not changed.")
		default:
			d.rebase(doc)
		}
	})
}

// rebase starts afresh on everything that refers to tasks and units by their index.
func (d *desk) rebase(doc *session.Document) {
	if d.fresh && !d.blocked() {
		d.Aim = session.AimNear(d.shown.outcome.Criteria)
	}
	sameDecision := reflect.DeepEqual(d.Document.Decision, doc.Decision)
	dropped := d.Rebase(doc)
	d.picture, d.tabs, d.dialogs = picture{}, newTabs(), nil
	message, t := "Reloaded "+doc.Name+".", plain
	if d.Unsaved() {
		message += " Your unsaved changes are kept."
	}
	if len(dropped) > 0 {
		message, t = message+" No longer possible, and so left out: "+d.describeAll(dropped)+".", warning
	}
	if lost := d.carryBookmarks(); lost > 0 {
		message += " " + text.Count(lost, "bookmark") + " no longer held."
	}
	if remarks := d.recallSaved(); remarks != "" {
		message, t = message+" "+remarks, warning
	}
	if d.marks.outdate(sameDecision) {
		message += " What you marked or saved was chosen on the earlier data, so it is off the plot; Compare still has it."
	}
	d.say(t, message)
}
