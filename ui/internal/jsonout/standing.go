package jsonout

import (
	"allot/model"
	"allot/ui/internal/choice"
	"allot/ui/internal/phrase"
)

// Standing is how a saved decision stands.
type Standing struct {
	Holds     bool    `json:"holds"`
	Sound     bool    `json:"sound"`
	Saved     *Totals `json:"saved"`
	Now       *Totals `json:"now"`
	Reviewed  bool    `json:"reviewed"`
	Placeable int     `json:"placeable"`
	Fillable  int     `json:"fillable"`
	Better    *Totals `json:"better"`
	Text      string  `json:"text"`
}

// Totals are the three criteria.
type Totals struct {
	G1 model.Number `json:"g1"`
	G2 model.Number `json:"g2"`
	G3 model.Number `json:"g3"`
}

// StandingOf shapes a standing, and is nil for nil.
func StandingOf(p *model.Problem, s *choice.Standing) *Standing {
	if s == nil {
		return nil
	}
	shape := &Standing{
		Holds: s.Holds(), Sound: s.Sound() && s.Reviewed, Saved: (*Totals)(s.Decision.Criteria),
		Reviewed: s.Reviewed, Placeable: s.Placeable, Fillable: s.Fillable, Text: phrase.New(p).Standing(s),
	}
	if s.Outcome != nil {
		shape.Now = new(Totals(s.Outcome.Criteria))
	}
	if s.Better != nil {
		shape.Better = new(Totals(s.Better.Criteria))
	}
	return shape
}
