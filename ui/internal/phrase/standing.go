package phrase

import (
	"fmt"
	"strings"

	"allot/ui/internal/choice"
	"allot/ui/internal/text"
)

// Saved names what was saved: the decision, or a bookmark.
func Saved(s *choice.Standing) string {
	if s.Bookmark != "" {
		return "the bookmark “" + s.Bookmark + "”"
	}
	return "the saved decision"
}

// Standing says, in sentences, how a saved decision stands.
func (b *Book) Standing(s *choice.Standing) string {
	if s.Sound() {
		return text.Capital(Saved(s)) + " holds: " + b.Summary(s.Outcome) + "."
	}
	return strings.Join(b.Doubts(s), " ")
}

// Doubts has a sentence for each thing that is known against a saved decision.
// It is empty for a sound one, and for nil.
func (b *Book) Doubts(s *choice.Standing) []string {
	if s == nil {
		return nil
	}
	subject := text.Capital(Saved(s))
	if !s.Holds() {
		return []string{fmt.Sprintf("%s no longer holds: %v.", subject, s.Broken)}
	}
	var doubts []string
	if s.Placeable+s.Fillable > 0 {
		doubts = append(doubts, subject+" is partial, but "+b.roomNow(s)+".")
	}
	if s.CostChanged() {
		doubts = append(doubts, fmt.Sprintf("%s cost %s when it was made, and now costs %s.",
			subject, b.Money(s.Decision.Criteria.G3), b.Money(s.Outcome.G3)))
	}
	if s.TotalChanged() {
		doubts = append(doubts, fmt.Sprintf("%s had %s when it was made, and now has %s.",
			subject, b.Total(s.Decision.Criteria.G2), Number(s.Outcome.G2)))
	}
	if s.Better != nil {
		doubts = append(doubts, b.beaten(s))
	}
	return doubts
}

// Warnings are the doubts after a review, with a word on one that was cut short.
func (b *Book) Warnings(s *choice.Standing) []string {
	warnings := b.Doubts(s)
	if s.Holds() && !s.Reviewed {
		warnings = append(warnings, "Time ran out before it was known whether another assignment now beats "+Saved(s)+".")
	}
	return warnings
}

func (b *Book) roomNow(s *choice.Standing) string {
	if s.AllFit && s.Placeable > 0 {
		return b.Everybody() + " would now fit"
	}
	var clauses []string
	switch more := strings.Replace(b.Places(s.Placeable), " ", " more ", 1); {
	case s.Placeable > 0 && b.OnePlaceEach():
		clauses = append(clauses, more+" could now be placed")
	case s.Placeable > 0:
		clauses = append(clauses, more+" could now be assigned")
	}
	switch {
	case s.AllFit:
		clauses = append(clauses, "every minimum size could now be met")
	case s.Fillable > 0:
		clauses = append(clauses, "the minimum sizes could now be "+text.Count(s.Fillable, "place")+" nearer")
	}
	return strings.Join(clauses, ", and ")
}

func (b *Book) beaten(s *choice.Standing) string {
	if s.Upward {
		return "With " + b.Nobody() + " worse off, another assignment now beats " + Saved(s) + ": it " + b.Difference(s.Outcome, s.Better) + "."
	}
	return "Another assignment now beats " + Saved(s) + ": it " + b.Difference(s.Outcome, s.Better) + "."
}

// ShortStanding gives the gravest fact about a saved decision, for a title bar.
func ShortStanding(s *choice.Standing) string {
	switch {
	case !s.Holds():
		return "no longer holds"
	case s.Placeable+s.Fillable > 0:
		return "more would fit"
	case s.Better != nil:
		return "beaten"
	case s.CostChanged():
		return "cost has changed"
	case s.TotalChanged():
		return "total has changed"
	}
	return "holds"
}
