package screen

import (
	"fmt"
	"slices"
	"strings"

	"allot/model"
	"allot/ui/internal/choice"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/screen/steer"
	"allot/ui/internal/session"
	"allot/ui/internal/text"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// work is the one place where the session is altered. It says what each intent did.
type work struct {
	session *session.Session
	tracker scene.Tracker
	notice  notice
}

// perform gets the view of the last frame, which is from before the intent.
func (w *work) perform(i intent.OnWork, v *scene.View) error {
	s := w.session
	switch i := i.(type) {
	case intent.Aim:
		s.Aim = i.To
	case intent.Limit:
		w.setLimit(i.To)
	case intent.Rule:
		w.setRule(i.To)
	case intent.Zoom:
		if !w.tracker.Axes.ZoomBy(v.Shown, i.Direction) {
			w.say(theme.Plain, "The plot is as close as it gets. Z zooms out.")
		}
	case intent.Step:
		return w.step(i, v)
	case intent.Replace:
		dropped := s.Replace(i.Label, i.Changes, i.Threshold)
		w.stepped(i.Label+w.also(", and with it ", dropped)+".", v)
	case intent.Undo:
		w.announce("Undone: "+s.Undo()+".", v)
	case intent.Redo:
		w.announce("Redone: "+s.Redo()+".", v)
	case intent.Accept:
		w.accept(!i.Withdraw)
	case intent.Mark:
		s.AddBookmark(i.Bookmark)
	case intent.Unmark:
		s.RemoveBookmark(i.Bookmark)
	case intent.Visit:
		w.visit(i.Mark)
	case intent.Restore:
		w.say(theme.Good, "Your unsaved changes are back"+w.also(", except those that are no longer possible: ", s.Restore(i.Draft))+".")
	case intent.Saved:
		s.Saved(i.Document)
		w.tracker.Visited, w.tracker.Accepted = nil, session.Key{}
	case intent.Reload:
		w.reload(i.Document, v)
	case intent.Merge:
		return w.merge(i, v)
	}
	return nil
}

// altersChanges reports whether an intent may give the session other changes.
func altersChanges(i intent.OnWork) bool {
	switch i.(type) {
	case intent.Step, intent.Replace, intent.Undo, intent.Redo, intent.Visit, intent.Merge:
		return true
	}
	return false
}

func (w *work) say(tone theme.Tone, message string) {
	w.notice = notice{Say: intent.Say{Tone: tone, Text: message}}
}

// announce says what a step was, and later what it did.
func (w *work) announce(message string, v *scene.View) {
	w.say(theme.Plain, message)
	if v.Fresh {
		w.notice.before = new(v.Shown)
	}
}

// stepped announces a step, and keeps the cursor at the trade-off that she had.
func (w *work) stepped(message string, v *scene.View) {
	w.announce(message, v)
	w.session.Aim = steer.AimAfterStep(v)
}

// also names some changes after an opening, or gives nothing if there are none.
func (w *work) also(opening string, changes []model.Change) string {
	if len(changes) == 0 {
		return ""
	}
	return opening + steer.Quoted(w.session.Problem, changes)
}

func (w *work) step(i intent.Step, v *scene.View) (err error) {
	s := w.session
	if len(i.Obsolete) == 0 {
		err = s.Apply(i.Label, i.Changes...)
	} else {
		var kept []model.Change
		for index, c := range s.Changes {
			if !slices.Contains(i.Obsolete, index) {
				kept = append(kept, c)
			}
		}
		err = s.Set(i.Label, append(kept, i.Changes...))
	}
	if err == nil {
		w.stepped(i.Label+".", v)
	}
	return err
}

func (w *work) setLimit(threshold model.Number) {
	w.session.Threshold = threshold
	if threshold == model.NoLimit {
		w.say(theme.Plain, "No limit: every wish may be used.")
	} else {
		w.say(theme.Plain, text.Capital(w.session.Book.Within(threshold))+".")
	}
}

// setRule goes to the fewest moves, or else stays within the cost that was published.
func (w *work) setRule(rule model.MoveRule) {
	s := w.session
	s.SetMoveRule(rule)
	s.Aim = choice.Aim{Goal: choice.FewestMoves}
	if d := s.Document.Decision; rule != model.FewestMoves && d != nil && d.Criteria != nil {
		s.Aim = choice.Aim{Goal: choice.WithinG3, G3: d.Criteria.G3}
	}
	w.say(theme.Plain, "The options now: "+s.Book.RuleMeaning(rule)+". M switches again.")
}

func (w *work) accept(accepted bool) {
	if !accepted {
		w.tracker.Accepted = session.Key{}
		w.say(theme.Plain, "The blockage is no longer accepted.")
		return
	}
	w.tracker.Accepted = w.session.Key()
	w.say(theme.Warning, "Accepted: each option places as many as can be. Press u to withdraw that.")
}

// visit returns to a bookmark. If it was made with other changes, they come back as one undo step.
func (w *work) visit(m scene.Mark) {
	s, before := w.session, w.session.Changes
	dropped := s.GoTo("Go to "+m.Name(), m.Bookmark)
	standing := choice.Recall(s.Problem, &m.Bookmark.Decision)
	s.Aim, w.tracker.Visited, w.tracker.Accepted = standing.Nearest, m.Bookmark, session.Key{}
	if m.Letter == scene.SavedLetter {
		w.tracker.Visited = nil
	}
	message := "At " + m.Name() + "."
	if !standing.Holds() {
		message = fmt.Sprintf("%s no longer holds: %v. This is the nearest option.", text.Capital(m.Name()), standing.Broken)
	}
	if !slices.Equal(before, s.Changes) {
		message += " It has the changes of its time" + w.also(", except ", dropped) + "; u brings yours back."
	}
	w.say(theme.Plain, message)
}

// greet goes to the saved decision or the threshold asked for, and passes on what there is to say of the file.
func (w *work) greet(threshold *model.Number, sheetChanged bool) {
	s := w.session
	standing := choice.Recall(s.Problem, s.Document.Decision)
	s.Aim = choice.Opening(s.Problem, standing)
	tone, remarks := theme.Plain, w.remarks()
	if sheetChanged {
		remarks = append(remarks, "The sheet that it came from has changed; press r to see how.")
	}
	if len(remarks) > 0 || standing != nil && !standing.Sound() {
		tone = theme.Warning
	}
	switch {
	case threshold != nil && *threshold != s.Threshold:
		s.Threshold = *threshold
	case standing.Holds():
		remarks = slices.Insert(remarks, 0, "This is the decision that you saved.")
	case standing != nil && s.Published != nil:
		remarks = slices.Insert(remarks, 0, "This option has the fewest moves.")
	case standing != nil:
		remarks = slices.Insert(remarks, 0, "This option is the nearest to what you saved.")
	}
	w.say(tone, strings.Join(remarks, " "))
	w.notice.onDecision = true
}

// remarks gives the first of the reader's warnings.
func (w *work) remarks() []string {
	var remarks []string
	warnings := w.session.Document.Warnings()
	if len(warnings) > 0 {
		remarks = append(remarks, widget.Sentence(warnings[0]))
	}
	if len(warnings) > 1 {
		remarks = append(remarks, "The end of the help (?) has "+text.Count(len(warnings)-1, "more remark")+".")
	}
	return remarks
}

func (w *work) reload(doc *session.Document, v *scene.View) {
	s, same := w.session, doc == w.session.Document
	reloaded := s.Reload(doc)
	if same && !reloaded.Changed {
		w.say(theme.Plain, doc.Name+" has not changed.")
		return
	}
	s.Aim = steer.AimAfterStep(v)
	if standing := choice.Recall(s.Problem, doc.Decision); v.Shown.Saved && standing != nil {
		s.Aim = choice.Opening(s.Problem, standing)
	}
	tone, sentences := theme.Plain, []string{"Reloaded " + doc.Name + "."}
	if s.Unsaved() {
		sentences = append(sentences, "Your unsaved changes are kept.")
	}
	warnings := w.remarks()
	if reloaded.MergeLost {
		warnings = append(warnings, "The merge was not saved, so it is undone; press I to make it again.")
	}
	if len(reloaded.Dropped) > 0 {
		warnings = append(warnings, w.also("No longer possible, and so left out: ", reloaded.Dropped)+".")
	}
	if len(warnings) > 0 {
		tone = theme.Warning
	}
	w.say(tone, strings.Join(append(sentences, warnings...), " "))
	w.notice.onDecision = true
}

func (w *work) merge(i intent.Merge, v *scene.View) error {
	if err := w.session.ApplyMerge(i.Plan, i.WithdrawMissing); err != nil {
		return err
	}
	m, withdrawn := i.Plan, 0
	if i.WithdrawMissing {
		withdrawn = len(m.Missing)
	}
	w.stepped(fmt.Sprintf("Merged: %d new, %d changed, %d withdrawn.", len(m.New)+len(m.Back), len(m.Changed), withdrawn), v)
	return nil
}
