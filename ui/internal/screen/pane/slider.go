package pane

import (
	"slices"

	"allot/model"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/session"
	"allot/ui/internal/text"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// Slider is the scale of thresholds as it is drawn.
type Slider struct {
	Line widget.Line

	scale    session.Scale
	spell    func(model.Number) string
	firstFit int   // the first stop at which everyone fits; past the end if there is none or it is not known
	stops    []int // the stop under each cell of the line
}

// verdictWidth is kept free for the verdict, so that the stops hold still when it comes.
const verdictWidth = 22

// NewSlider draws the live limit.
func NewSlider(v *scene.View, width int) *Slider {
	say := v.Say()
	s := &Slider{scale: v.Live.Scale(), spell: say.ShortLimit}
	s.firstFit = len(s.scale.Stops)
	var verdict widget.Line
	switch least := v.Least(); {
	case !least.Known:
	case least.Value == model.NoLimit:
		verdict = widget.Text(theme.Bad, "blocked at every limit")
	default:
		s.firstFit, verdict = s.scale.Stop(least.Value), widget.Text(theme.Good, "all fit from "+say.ShortLimit(least.Value))
	}
	label := text.Capital(say.Nobody()) + " gets worse than (Ḡ1)"
	if measure := say.Words().Dissatisfaction; measure != "" {
		label = "At most, in " + measure + " (Ḡ1)"
	}
	s.add(theme.Plain, label+" ", scene.None)
	if room := width - s.Line.Width() - max(verdictWidth, verdict.Width()) - 1; !s.drawStops(room) {
		s.drawTrack(room)
	}
	s.Line = widget.Spread(s.Line, verdict, width)
	return s
}

// Click moves the limit to the stop under a cell.
func (s *Slider) Click(x int) intent.Intent {
	if x < 0 || x >= len(s.stops) || s.stops[x] == scene.None {
		return nil
	}
	return intent.Limit{To: s.scale.Threshold(s.stops[x])}
}

func (s *Slider) add(tone theme.Tone, piece string, stop int) {
	s.Line = s.Line.Add(tone, piece)
	s.stops = append(s.stops, slices.Repeat([]int{stop}, s.Line.Width()-len(s.stops))...)
}

// label brackets the present threshold.
func (s *Slider) label(stop int) string {
	if stop == s.scale.At {
		return "[" + s.spell(s.scale.Stops[stop]) + "]"
	}
	return s.spell(s.scale.Stops[stop])
}

func (s *Slider) name(stop int) {
	switch {
	case stop == s.scale.At:
		s.add(theme.Selected, s.label(stop), stop)
	case stop < s.firstFit:
		s.add(theme.Muted, s.label(stop), stop)
	default:
		s.add(theme.Plain, s.label(stop), stop)
	}
}

// rail is dotted where not everyone fits.
func (s *Slider) rail(stop int) {
	if stop < s.firstFit {
		s.add(theme.Muted, "·", stop)
	} else {
		s.add(theme.Good, "─", stop)
	}
}

// drawStops writes out every threshold, if they fit.
func (s *Slider) drawStops(width int) bool {
	stops := s.scale.Stops
	if len(stops) > width/2 {
		return false
	}
	spare := width
	for stop := range stops {
		spare -= widget.Plain(s.label(stop)).Width() + 1
	}
	if spare < 0 {
		return false
	}
	const longestRail = 4
	rails := min(longestRail, spare/max(1, len(stops)-1)-1)
	for stop := range stops {
		s.add(theme.Plain, " ", stop)
		s.name(stop)
		if rails > 0 && stop < len(stops)-1 {
			s.add(theme.Plain, " ", stop)
			for range rails {
				s.rail(stop)
			}
		}
	}
	return true
}

// drawTrack names only the ends and the present value, for a scale of any length.
func (s *Slider) drawTrack(width int) {
	const longestTrack = 60
	last, at := len(s.scale.Stops)-1, s.scale.At
	between := 0 < at && at < last
	cells := width - len("   ") - len(s.label(0)) - len(s.label(last))
	if between {
		cells -= len(s.label(at)) - 1
	}
	cells = max(2, min(longestTrack, cells))
	s.add(theme.Plain, " ", 0)
	s.name(0)
	s.add(theme.Plain, " ", 0)
	for cell := range cells {
		if between && cell == at*(cells-1)/last {
			s.name(at)
		} else {
			s.rail((cell*last + cells - 2) / (cells - 1))
		}
	}
	s.add(theme.Plain, " ", last)
	s.name(last)
}
