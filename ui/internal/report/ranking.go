package report

import (
	"fmt"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/choice"
	"allot/ui/internal/text"
)

// ranking says how the assignment compares with the others, and how sure that is.
func (s *story) ranking() string {
	switch {
	case s.Partial && len(s.points) == 0:
		return "A blockage was accepted, so this assignment is not compared with other options."
	case len(s.points) == 0:
		return "The other options were not computed, so this report does not say whether a better one exists."
	case s.Frontier.Status == solver.Complete:
		return s.position("")
	}
	return s.position(" found so far") + " The search was not finished, so the list of options is partial. " + s.book.Gap(s.Frontier)
}

func (s *story) position(sofar string) string {
	if s.chosen == choice.None {
		for _, point := range s.points {
			if s.Frontier.Unassigned <= s.outcome.Unplaced && point.G2 <= s.outcome.G2 && point.G3 <= s.outcome.G3 && (!s.byMoves() || point.Moves <= s.outcome.Moves) {
				return fmt.Sprintf("A better option exists, with %s, %s.", s.book.Total(point.G2), s.book.For(point.G3))
			}
		}
		return "This assignment is not among the options" + sofar + "."
	}
	position := fmt.Sprintf("This is option %d of %d%s.", s.chosen+1, len(s.points), sofar)
	if s.unproven() {
		return position
	}
	return position + " It is proven that" + s.provisos() + " " + s.claim() + "."
}

// byMoves reports whether the options trade moves, before dissatisfaction, against cost.
func (s *story) byMoves() bool { return s.Frontier != nil && s.Frontier.MoveRule == model.FewestMoves }

// provisos are the terms on which the options were found.
func (s *story) provisos() string {
	var terms []string
	if s.Frontier.Threshold != model.NoLimit {
		terms = append(terms, s.book.Within(s.Frontier.Threshold))
	}
	if s.Frontier.MoveRule == model.UpwardMoves {
		terms = append(terms, s.book.RuleMeaning(model.UpwardMoves))
	}
	if s.Frontier.Unassigned+s.Frontier.Unfilled > 0 {
		terms = append(terms, "the most places are assigned, in the same order of priority")
	}
	if len(terms) == 0 {
		return ""
	}
	return ", as long as " + text.Join(terms, "and") + ","
}

func (s *story) claim() string {
	if s.byMoves() {
		return "at this cost no assignment has fewer moves, or as few and a lower " + s.totalNoun()
	}
	return "no assignment is better in " + s.totalNoun() + " or in cost without being worse in the other"
}
