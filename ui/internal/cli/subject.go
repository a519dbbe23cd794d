package cli

import (
	"fmt"
	"strings"

	"allot/model"
	"allot/ui/internal/choice"
	"allot/ui/internal/phrase"
	"allot/ui/internal/text"
)

// subject is the scenario that a command was asked about, and the terms of the question.
type subject struct {
	name      string // as it was typed
	problem   *model.Problem
	book      *phrase.Book
	threshold model.Number
	seeded    bool // --seed was given
}

func newSubject(name string, p *model.Problem, threshold model.Number) subject {
	return subject{name: name, problem: p, book: phrase.New(p), threshold: threshold}
}

// printHeading names the scenario and the terms in force.
func (s subject) printHeading(out *page) {
	facts := s.book.Scope()
	if changes := len(s.problem.Changes); changes > 0 {
		facts += " · " + text.Count(changes, "change")
	}
	if s.problem.Title != "" {
		facts = s.problem.Title + ": " + facts
	}
	out.line("%s", facts)
	if s.threshold != model.NoLimit {
		out.line("%s (Ḡ1 = %s).", text.Capital(s.book.Within(s.threshold)), s.threshold)
	}
	if told := s.problem.Published; told != nil {
		rule := s.problem.MoveRule()
		out.line("A result was %s. Moves: %s (%s).", phrase.Published(told), rule, s.book.RuleMeaning(rule))
	}
	out.blank()
}

func (s subject) comparedWithPublished(c *choice.Comparison) string {
	return fmt.Sprintf("Compared with what was %s, %s.", phrase.Published(s.problem.Published), s.book.Comparison(c))
}

func (s subject) describeBlocked() string {
	if s.problem.MoveRule() == model.UpwardMoves {
		return "no assignment satisfies every rule with " + s.book.Rule(model.UpwardMoves)
	}
	return "no assignment satisfies every rule"
}

// describeThreshold gives the number that --threshold takes, and what it means.
func (s subject) describeThreshold(threshold model.Number) string {
	if limit := s.book.Limit(threshold); s.book.Ranked() && limit != s.book.Score(threshold) {
		return fmt.Sprintf("%s (%s)", threshold, limit)
	}
	return threshold.String()
}

func (s subject) describeLeast(least model.Number) string {
	if least == model.NoLimit {
		return fmt.Sprintf("No threshold lets %s fit.", s.book.Everybody())
	}
	return fmt.Sprintf("The lowest threshold at which %s fits (G1*) is %s.", s.book.Everybody(), s.describeThreshold(least))
}

// commandLine spells out another command about the same file, on the same terms.
func (s subject) commandLine(command string) string {
	line := strings.TrimSpace("allot "+command) + " " + shellWord(s.name)
	if s.threshold != model.NoLimit {
		line += " --threshold " + s.threshold.String()
	}
	if rule := s.problem.MoveRule(); s.problem.Published != nil && rule != model.FewestMoves {
		line += " --moves " + string(rule)
	}
	if s.seeded {
		line += fmt.Sprint(" --seed ", s.problem.Seed)
	}
	return line
}
