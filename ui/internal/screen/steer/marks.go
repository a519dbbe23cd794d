package steer

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"allot/ui/internal/answers"
	"allot/ui/internal/phrase"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/text"
	"allot/ui/internal/widget"
)

// ToggleMark bookmarks the option shown, or removes its bookmark.
func ToggleMark(v *scene.View, today time.Time) intent.Intent {
	if m, marked := v.Marks.On(v.Shown); marked {
		return unmark(m)
	}
	letter := v.Marks.FreeLetter()
	if letter == 0 {
		return intent.Warn("All bookmarks are in use. Press G to remove one.")
	}
	b, err := v.Shown.Situation.Bookmark(string(letter), v.Shown.Outcome.Assignment, v.Shown.Partial, today)
	if err != nil {
		return intent.Fail(err)
	}
	return intent.All{intent.Mark{Bookmark: b}, intent.Tell(fmt.Sprintf("Bookmarked as %c. The Compare tab sets it beside any other option.", letter))}
}

func unmark(m scene.Mark) intent.Intent {
	return intent.All{intent.Unmark{Bookmark: m.Bookmark}, intent.Tell(text.Capital(m.Name()) + " is removed.")}
}

// NextMark goes to the next bookmark, or to the saved decision. One that no longer holds is passed over.
func NextMark(v *scene.View) intent.Intent {
	marks := slices.DeleteFunc(v.Marks.Lettered(), func(m scene.Mark) bool { return m.Standing != nil && !m.Standing.Holds() })
	if len(marks) == 0 {
		return ListMarks(v)
	}
	at := scene.None
	for i, m := range marks {
		if v.Fresh && m.Is(v.Shown) {
			at = i
		}
	}
	return intent.Visit{Mark: marks[(at+1)%len(marks)]}
}

// ListMarks offers the bookmarks, the earlier decisions and the saved one.
func ListMarks(v *scene.View) intent.Intent {
	var visits, removals []intent.Choice
	for _, m := range v.Marks {
		visits = append(visits, intent.Offer(text.Capital(m.Name()), markInBrief(v, m), intent.Visit{Mark: m}))
		if m.Letter != scene.SavedLetter {
			removals = append(removals, intent.Offer(text.Capital(m.Name()), markInBrief(v, m), unmark(m)))
		}
	}
	if len(removals) > 0 {
		visits = append(visits, intent.Offer("Remove one…", "", intent.Choose(widget.Menu{Title: "Remove which?", Verb: "remove"}, removals...)))
	}
	return intent.Choose(widget.Menu{Title: "Bookmarks and earlier decisions", Verb: "go there"}, visits...)
}

func markInBrief(v *scene.View, m scene.Mark) string {
	if m.Standing == nil {
		m.Visited = answers.Visit(v.Live.Version, m.Bookmark).Now(v.Answers)
	}
	var parts []string
	if totals, known := m.Totals(); known {
		parts = append(parts, v.Say().Money(totals.G3), "total "+v.Say().Score(totals.G2))
	}
	switch undone := m.Undoes(v.Live.Changes); {
	case !m.Standing.Holds():
		parts = append(parts, phrase.ShortStanding(m.Standing))
	case undone > 0:
		parts = append(parts, "without "+text.Count(undone, "later change"))
	}
	if !m.Bookmark.Date.IsZero() {
		parts = append(parts, phrase.Date(m.Bookmark.Date))
	}
	return strings.Join(parts, " · ")
}
