package screen

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"allot/ui/internal/session"
	"allot/ui/internal/text"
)

func (d *desk) quit() { d.leave("quit", d.exit) }

func (d *desk) exit() { d.cmds, d.held = append(d.cmds, tea.Quit), nil }

func (d *desk) leaveForList() {
	d.leave("leave", func() {
		d.followDraft()
		next, cmd := showList(d.env)
		d.next, d.cmds = next, append(d.cmds, cmd)
	})
}

// leave asks first if anything would be lost.
func (d *desk) leave(verb string, then func()) {
	stay := replyOn("stay", nil, "n", "esc")
	switch {
	case d.delivery != nil:
		d.ask("A save or an export is not finished. "+text.Capital(verb)+" all the same?", replyOn(verb, then, "y"), stay)
	case d.Unsaved():
		abandon := func() {
			d.abandoned = true
			then()
		}
		d.ask("You have unsaved changes. "+text.Capital(verb)+" without saving them?",
			replyOn(verb+" without saving", abandon, "y"), replyOn("save and "+verb, func() { d.save(then) }, "s"), stay)
	default:
		then()
	}
}

// followDraft keeps a copy of the unsaved changes on disk, so that no way of ending can lose them.
func (d *desk) followDraft() {
	before := d.drafted
	if d.needsDraft() == (before != nil) && (before == nil || before.Source == d.Document.Source() && slices.Equal(before.Changes, d.Changes)) {
		return
	}
	d.noteDraft()
	later(d, func() (struct{}, error) { return struct{}{}, d.drafts.Flush() }, func(_ struct{}, err error) {
		if err != nil && before == nil {
			d.notice.text += " Save soon, as no spare copy can be kept: " + err.Error() + "."
		}
	})
}

func (d *desk) needsDraft() bool { return d.Unsaved() && !d.abandoned }

func (d *desk) noteDraft() {
	if d.drafted != nil {
		d.drafts.Drop(d.drafted.Source)
	}
	if d.drafted = nil; d.needsDraft() {
		d.drafted = new(d.Draft())
		d.drafts.Keep(*d.drafted)
	}
}

// offerDraft offers back what an earlier run left unsaved.
func (d *desk) offerDraft(draft session.Draft) {
	// Once the draft counts as this run's own, it is replaced or removed like any other.
	adopt := func() { d.drafted = &draft }
	if !draft.Adds(d.Document) {
		adopt()
		return
	}
	restore := func() {
		adopt()
		d.say(good, "Your unsaved changes are back.")
		if dropped := d.Restore(draft); len(dropped) > 0 {
			d.say(warning, "Your unsaved changes are back, except those that are no longer possible: "+d.describeAll(dropped)+".")
		}
	}
	d.held = nil // they were typed before she could see the question
	d.ask("Last time, allot ended with unsaved changes to this scenario. Bring them back?",
		replyOn("bring them back", restore, "y", "enter"), replyOn("discard them", adopt, "n"), replyOn("quit", d.exit, "q"))
}
