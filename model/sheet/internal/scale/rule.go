// Package scale decides which way a sheet's numbers run, and turns what each
// student wrote into ranked wishes.
package scale

import (
	"slices"

	"allot/model"
	"allot/model/sheet/internal/vocab"
)

// Entry is what a student wrote about one course.
type Entry struct {
	Unit, Row int
	vocab.Mark
}

// Hint is what a sheet says about its numbers, besides the numbers.
type Hint int

// The hints.
const (
	NoHint Hint = iota
	Ranks
	Ratings
	Moodle
	Qualtrics
)

// The directions, and the readings of a zero, as the options spell them.
const (
	Low        = "low"
	High       = "high"
	Acceptable = "acceptable"
	Refusal    = "refusal"
)

// Rule says how marks are read.
type Rule struct {
	Best    string // Low or High; empty if she must say
	Zero    string // Acceptable or Refusal; empty if there is no zero and no "no"
	Figures bool   // there are bare numbers, so the direction is a judgement
	Reason  string // for the direction of bare numbers

	// Ratings are measured against the whole sheet, and ranks against the student's others.
	rated bool
}

// Decide finds the rule for all students' entries. best and zero are her word, or empty.
func Decide(all [][]Entry, hint Hint, best, zero string) Rule {
	s := surveyOf(all)
	rule := Rule{Best: Low, Figures: s.kinds[vocab.Figure] > s.kinds[vocab.Rank], rated: s.kinds[vocab.Opinion] > 0}
	if rule.Figures {
		rule.Best, rule.Reason = s.direction(hint)
		if best != "" && best != rule.Best {
			rule.Best, rule.Reason = best, "as chosen"
		}
		rule.rated = rule.Best == High || !s.plainlyRanks() && (hint != Ranks || s.fractions)
	}
	switch {
	case s.zeros == 0 && s.kinds[vocab.Refusal] == 0:
	case zero != "":
		rule.Zero = zero
	case rule.Figures && rule.Best == Low && s.zeros > 0 && s.zeroIsBest():
		rule.Zero = Acceptable
		rule.rated = true
	default:
		rule.Zero = Refusal
	}
	return rule
}

// survey counts the rows by their pattern, zeros aside.
type survey struct {
	kinds     map[vocab.MarkKind]int
	rows      int // with two numbers or more
	strict    int // 1, 2, 3
	tied      int // 1, 2, 2, 4 or 1, 1, 2
	distinct  int // from 1, without ties but perhaps with gaps
	onlyOnes  int // rows whose one number is 1
	singles   int
	zeros     int // rows with one or more
	oneZero   int // rows with exactly one
	fractions bool
	aboveOne  bool
}

func surveyOf(all [][]Entry) survey {
	s := survey{kinds: map[vocab.MarkKind]int{}}
	var values []model.Number
	for _, entries := range all {
		values = values[:0]
		zeros := 0
		for _, e := range entries {
			s.kinds[e.Kind]++
			switch {
			case e.Kind != vocab.Figure:
			case e.Value == 0:
				zeros++
			default:
				values = append(values, e.Value)
				s.aboveOne = s.aboveOne || e.Value > model.One
				s.fractions = s.fractions || e.Value%model.One != 0
			}
		}
		s.zeros += min(zeros, 1)
		if zeros == 1 {
			s.oneZero++
		}
		slices.Sort(values)
		s.count(values)
	}
	return s
}

func (s *survey) count(sorted []model.Number) {
	if len(sorted) == 1 {
		s.singles++
		if sorted[0] == model.One {
			s.onlyOnes++
		}
	}
	if len(sorted) < 2 {
		return
	}
	s.rows++
	n := len(sorted)
	strict, tied := sorted[0] == model.One, sorted[0] == model.One
	for i := 1; i < len(sorted); i++ {
		place := model.Number(i+1) * model.One
		strict = strict && sorted[i] == place
		tied = tied && (sorted[i] == place || sorted[i] <= sorted[i-1]+model.One)
	}
	if sorted[0] == model.One && len(slices.Compact(sorted)) == n {
		s.distinct++
	}
	if strict {
		s.strict++
	} else if tied {
		s.tied++
	}
}

// plainlyRanks allows for a few ties and slips. Ratings on a short scale have
// many ties, and points for a short list do not start at 1.
func (s survey) plainlyRanks() bool {
	lists := s.rows + s.singles
	return !s.fractions && 2*s.strict > s.rows && 100*(s.strict+s.tied+s.onlyOnes) >= 85*lists ||
		s.singles > 0 && s.onlyOnes == lists
}

func (s survey) direction(hint Hint) (best, reason string) {
	switch {
	case hint == Moodle:
		return High, "as in Moodle's Fair Allocation"
	case !s.aboveOne && !s.fractions && s.zeros == 0 && s.rows > 0:
		return Low, "which changes nothing, as every mark is 1"
	case hint == Ratings || s.fractions:
		return "", ""
	case s.rows == 0 && s.zeros > 0 && hint != Ranks:
		return "", ""
	case hint == Ranks && (s.zeros == 0 || s.plainlyRanks()):
		return Low, "since the header calls them ranks"
	case hint == Qualtrics && s.zeros == 0 && 2*s.distinct > s.rows: // its rating scales run either way
		return Low, "as in a ranking from Qualtrics"
	case s.zeros == 0 && s.plainlyRanks():
		return Low, "since the rows are plainly ranks"
	}
	return "", ""
}

// zeroIsBest tells numbers that start at 0 from ranks in which 0 stands for no rank.
func (s survey) zeroIsBest() bool {
	return !s.plainlyRanks() || s.oneZero >= s.rows+s.singles
}
