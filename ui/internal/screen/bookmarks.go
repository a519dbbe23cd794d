package screen

import (
	"cmp"
	"fmt"
	"slices"

	"allot/ui/internal/answers"
	"allot/ui/internal/session"
)

// bookmark is an option that is kept for comparison, with its threshold and its changes.
type bookmark struct {
	letter   byte
	outdated bool // it was chosen on the data from before a reload
	option
}

// bookmarks are in the order of their letters, so the saved decision is last.
type bookmarks []bookmark

const (
	bookmarkLetters = "ABCDEFGHIJKL"
	savedLetter     = 'S'
)

func (marks bookmarks) index(letter byte) int {
	return slices.IndexFunc(marks, func(b bookmark) bool { return b.letter == letter })
}

// find gives the bookmark on an option, or none.
func (marks bookmarks) find(o option) int {
	return slices.IndexFunc(marks, func(b bookmark) bool { return b.is(o) })
}

func (b bookmark) is(o option) bool {
	return o.outcome != nil && b.situation.Key() == o.situation.Key() && sameTotals(b.outcome.Criteria, o.outcome.Criteria)
}

// savedIn gives the saved decision, if it was made in that situation.
func (marks bookmarks) savedIn(s session.Situation) (option, bool) {
	if i := marks.index(savedLetter); i != none && marks[i].situation.Key() == s.Key() {
		return marks[i].option, true
	}
	return option{}, false
}

func (marks *bookmarks) put(letter byte, o option) {
	marks.remove(letter)
	o.saved = letter == savedLetter
	*marks = append(*marks, bookmark{letter: letter, option: o})
	slices.SortFunc(*marks, func(a, b bookmark) int { return cmp.Compare(a.letter, b.letter) })
}

func (marks *bookmarks) remove(letter byte) {
	*marks = slices.DeleteFunc(*marks, func(b bookmark) bool { return b.letter == letter })
}

func (marks bookmarks) unsettled() (lane answers.Lane) {
	for _, b := range marks {
		if !b.outcome.Settled && b.proven() {
			lane = append(lane, b.settle().Job)
		}
	}
	return lane
}

// followBookmarks brings those that were made in haste up to date with what has been proven since.
func (d *desk) followBookmarks() {
	for i, b := range d.marks {
		switch {
		case b.outcome.Settled:
		case !b.proven() && b.is(d.shown) && d.shown.point != none:
			d.marks[i].verdict, d.marks[i].point = d.shown.verdict, d.shown.point
		default:
			d.marks[i].outcome = cmp.Or(b.settle().From(d.worker).Value, b.outcome)
		}
	}
}

func (d *desk) toggleBookmark() {
	if i := d.marks.find(d.shown); i != none && !d.marks[i].saved {
		d.say(plain, fmt.Sprintf("Bookmark %c is removed.", d.marks[i].letter))
		d.marks.remove(d.marks[i].letter)
		return
	}
	for _, letter := range []byte(bookmarkLetters) {
		if d.marks.index(letter) == none {
			d.marks.put(letter, d.shown)
			d.say(plain, fmt.Sprintf("Bookmarked as %c. The Compare tab sets it beside any other option.", letter))
			return
		}
	}
	d.say(warning, "All bookmarks are in use. Press g to go to one, and b to remove it.")
}

func (d *desk) nextBookmark() {
	at := none
	for i, b := range d.marks {
		if d.fresh && b.is(d.shown) {
			at = i
		}
	}
	d.goTo(d.marks[(at+1)%len(d.marks)])
}

// goTo returns to a bookmark. If it was made with other changes, they come back as one undo step.
func (d *desk) goTo(b bookmark) {
	message := "At " + b.name() + "."
	if d.At(b.situation.Threshold).Key() != b.situation.Key() {
		d.Replace("Go to "+b.name(), b.situation.Changes, b.situation.Threshold)
		message = "At " + b.name() + ", with the changes it had. Press u to get yours back."
	}
	if b.outdated {
		message += " It was chosen before the reload."
	}
	d.Threshold, d.Aim = b.situation.Threshold, session.AimNear(b.outcome.Criteria)
	d.say(plain, message)
}

func (b bookmark) name() string {
	if b.saved {
		return "the saved decision"
	}
	return "bookmark " + string(b.letter)
}

// carryBookmarks moves the bookmarks onto a reloaded scenario, and returns how many it no longer permits.
func (d *desk) carryBookmarks() (lost int) {
	old := d.marks
	d.marks = nil
	for _, b := range old {
		if b.saved {
			continue
		}
		version, _ := d.Having(b.situation.Changes)
		decision, err := b.situation.Decide(b.outcome.Assignment, b.situation.Threshold, b.partial)
		if err != nil || d.recall(b.letter, version, decision) != nil {
			lost++
		}
	}
	return lost
}

// outdate marks what was chosen on earlier data, and reports whether there is any.
func (marks bookmarks) outdate(savedToo bool) (some bool) {
	for i := range marks {
		marks[i].outdated = savedToo || !marks[i].saved
		some = some || marks[i].outdated
	}
	return some
}
