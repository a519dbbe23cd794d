package scene

import (
	"slices"
	"strings"

	"allot/model"
	"allot/ui/internal/answers"
	"allot/ui/internal/choice"
	"allot/ui/internal/session"
)

// Mark is a bookmark, an earlier decision, or the saved one.
type Mark struct {
	Letter   byte // 0 for an earlier decision, and when the letters have run out
	Bookmark *model.Bookmark
	// Visited tells how it stands on today's data. It is zero until that is known.
	answers.Visited
}

// Marks are in the file's order, and the saved decision is last.
type Marks []Mark

// SavedLetter stands for the saved decision.
const SavedLetter = 'S'

const letters = "ABCDEFGHIJKL"

func marksOf(s *session.Session, saved *choice.Standing, in *answers.Inquiry) Marks {
	var marks Marks
	for _, b := range s.Bookmarks {
		m := Mark{Bookmark: b}
		if len(b.Name) == 1 && strings.Contains(letters, b.Name) && !marks.uses(b.Name[0]) {
			m.Letter = b.Name[0]
		}
		marks = append(marks, m)
	}
	for i, m := range marks {
		if m.Letter == 0 && !m.Bookmark.Replaced {
			marks[i].Letter = marks.FreeLetter()
		}
	}
	if b := s.Document.SavedBookmark(); b != nil {
		marks = append(marks, Mark{Letter: SavedLetter, Bookmark: b})
	}
	for i, m := range marks {
		switch {
		case m.Letter == SavedLetter && saved.Holds():
			// It is measured with her unsaved changes, as it is when the cursor is on it.
			marks[i].Visited = answers.Visited{Situation: s.At(m.Bookmark.Threshold), Standing: saved}
		case m.Letter != 0:
			marks[i].Visited = answers.Visit(s.Version, m.Bookmark).Ask(in).Value
		}
	}
	return marks
}

func (marks Marks) uses(letter byte) bool {
	return slices.ContainsFunc(marks, func(m Mark) bool { return m.Letter == letter })
}

// FreeLetter gives a letter for a new bookmark, or 0 if all are in use.
func (marks Marks) FreeLetter() byte {
	for _, letter := range []byte(letters) {
		if !marks.uses(letter) {
			return letter
		}
	}
	return 0
}

// Lettered leaves out the earlier decisions, which only the list of bookmarks has.
func (marks Marks) Lettered() Marks {
	return slices.DeleteFunc(slices.Clone(marks), func(m Mark) bool { return m.Letter == 0 })
}

// On gives the bookmark on an option, other than the saved decision.
func (marks Marks) On(o Option) (Mark, bool) {
	i := slices.IndexFunc(marks, func(m Mark) bool { return m.Letter != 0 && m.Letter != SavedLetter && m.Is(o) })
	if i < 0 {
		return Mark{}, false
	}
	return marks[i], true
}

// Totals gives the mark's figures on today's data if it holds, and else those that it was kept with.
func (m Mark) Totals() (totals model.Criteria, known bool) {
	switch {
	case m.Standing.Holds():
		return m.Standing.Outcome.Criteria, true
	case m.Bookmark.Criteria != nil:
		return *m.Bookmark.Criteria, true
	}
	return model.Criteria{}, false
}

// Is reports whether the mark is on an option.
func (m Mark) Is(o Option) bool {
	if m.Letter == SavedLetter {
		return o.Saved
	}
	totals, known := m.Totals()
	return known && o.Outcome != nil && choice.SameTotals(totals, o.Outcome.Criteria) && madeIn(o.Situation, m.Bookmark.Changes, &m.Bookmark.Decision)
}

// Undoes counts those of some changes that going to the mark would take back.
func (m Mark) Undoes(changes []model.Change) int {
	kept := map[model.Change]int{}
	for _, c := range m.Bookmark.Changes {
		kept[c.Identity()]++
	}
	undone := 0
	for _, c := range changes {
		kept[c.Identity()]--
		if kept[c.Identity()] < 0 {
			undone++
		}
	}
	return undone
}

// Name is what a sentence calls the mark.
func (m Mark) Name() string {
	switch {
	case m.Letter == SavedLetter:
		return "the saved decision"
	case m.Bookmark.Replaced:
		return "“" + m.Bookmark.Name + "”"
	case m.Bookmark.Name != "":
		return "bookmark " + m.Bookmark.Name
	}
	return "bookmark " + string(m.Letter)
}
