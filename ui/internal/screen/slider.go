package screen

import (
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/x/ansi"

	"allot/model"
	"allot/ui/internal/answers"
	"allot/ui/internal/session"
	"allot/ui/internal/text"
)

// slider is the scale of thresholds as it is drawn.
type slider struct {
	*env
	session.Scale
	firstFit int // the first stop at which everyone fits; past the end if there is none or it is not known

	line  string
	stops []int // the stop under each cell of the line
}

const (
	verdictWidth = 23
	meaningWidth = 13
)

func (d *desk) slider() (label string, s *slider, verdict string) {
	label = "Limit (Ḡ1) "
	if d.window.width >= 100 {
		label = "Limit on dissatisfaction (Ḡ1) "
	}
	s = &slider{env: d.env, Scale: d.Scale()}
	s.firstFit = len(s.Stops)
	switch least := answers.LeastThreshold(d.Version).From(d.worker); {
	case !least.Known:
	case least.Value == model.NoLimit:
		verdict = "blocked at every limit"
	default:
		s.firstFit, verdict = s.Stop(least.Value), fmt.Sprintf("all fit from %s (G1*)", least.Value)
	}
	width := d.window.inner() - ansi.StringWidth(label) - max(verdictWidth, len(verdict)+1)
	switch meaning := text.Fit(d.limitInWords(), meaningWidth); {
	case s.drawStops(width - meaningWidth):
		label += meaning
	case !s.drawStops(width):
		label += meaning
		s.drawTrack(width - meaningWidth)
	}
	return label, s, verdict
}

// limitInWords names the lowest choice that the limit admits.
func (d *desk) limitInWords() string {
	switch rank, unranked := d.WorstRank(); {
	case rank == 0:
		return ""
	case unranked:
		return text.Ordinal(rank) + " or " + rankLabel(0)
	default:
		return text.Choice(rank)
	}
}

func (d *desk) sliderLine() string {
	label, s, verdict := d.slider()
	return spread(label+s.line, verdict, d.window.inner())
}

func (s *slider) add(piece string, t tone, stop int) {
	s.line += s.paint(t, piece)
	s.stops = append(s.stops, slices.Repeat([]int{stop}, ansi.StringWidth(piece))...)
}

// label stars G1*, and brackets the present threshold.
func (s *slider) label(stop int) string {
	label := s.Stops[stop].String()
	if stop == s.firstFit {
		label += "*"
	}
	if stop == s.At {
		return "[" + label + "]"
	}
	return label
}

// rail is dotted where not everyone fits.
func (s *slider) rail(stop int) string {
	if stop < s.firstFit {
		return s.theme.Glyphs.Empty
	}
	return s.theme.Glyphs.Rule
}

// drawStops writes out every threshold, if they fit.
func (s *slider) drawStops(width int) bool {
	if len(s.Stops) > width/2 {
		return false
	}
	spare := width - len("*[]")
	for _, stop := range s.Stops {
		spare -= len(stop.String()) + 1
	}
	if spare < 0 {
		return false
	}
	rails := min(3, spare/len(s.Stops)-1)
	for i := range s.Stops {
		t := plain
		if i == s.At {
			t = accent
		} else if i < s.firstFit {
			t = muted
		}
		if s.add(" "+s.label(i), t, i); rails > 0 && i < len(s.Stops)-1 {
			s.add(" "+strings.Repeat(s.rail(i), rails), muted, i)
		}
	}
	return true
}

// drawTrack names only the ends, G1* and the present value, for a scale of any length.
func (s *slider) drawTrack(width int) {
	last := len(s.Stops) - 1
	within := func(stop int) bool { return 0 < stop && stop < last }
	cells := width - len("   ") - len(s.label(0)) - len(s.label(last))
	for _, stop := range slices.Compact([]int{s.At, s.firstFit}) {
		if within(stop) {
			cells -= len(s.label(stop)) - 1
		}
	}
	cells = max(2, min(40, cells))
	cell := func(stop int) int { return stop * (cells - 1) / max(1, last) }
	name := func(stop int) {
		t := plain
		if stop == s.At {
			t = accent
		}
		s.add(s.label(stop), t, stop)
	}
	s.add(" ", plain, 0)
	name(0)
	s.add(" ", plain, 0)
	for c := range cells {
		switch stop := (c*last + cells - 2) / (cells - 1); {
		case within(s.At) && c == cell(s.At):
			name(s.At)
		case within(s.firstFit) && c == cell(s.firstFit):
			name(s.firstFit)
		default:
			s.add(s.rail(stop), muted, stop)
		}
	}
	s.add(" ", plain, last)
	name(last)
}

func (d *desk) clickSlider(x int) {
	label, s, _ := d.slider()
	if x -= margin + ansi.StringWidth(label); 0 <= x && x < len(s.stops) {
		d.setThreshold(s.Threshold(s.stops[x]))
	}
}

func (d *desk) slide(by int) {
	scale := d.Scale()
	switch stop := max(0, min(scale.At+by, len(scale.Stops)-1)); {
	case stop != scale.At:
		d.setThreshold(scale.Threshold(stop))
	case by < 0:
		d.say(plain, "The limit is at its lowest.")
	default:
		d.say(plain, "The limit is at its highest: every wish may be used.")
	}
}

func (d *desk) slideFar(direction int) { d.slide(direction * max(2, len(d.Scale().Stops)/10)) }

func (d *desk) slideToLeast() {
	scale := d.Scale()
	d.setThreshold(scale.Threshold(scale.Stop(answers.LeastThreshold(d.Version).From(d.worker).Value)))
}

func (d *desk) askThreshold() {
	scale := d.Scale()
	d.askNumber("The limit: the worst dissatisfaction that anyone may get (Ḡ1)", "set", scale.Stops[scale.At], func(n model.Number) error {
		if n > model.MaxNumber {
			n = model.NoLimit
		}
		d.setThreshold(n)
		return nil
	})
}

func (d *desk) setThreshold(threshold model.Number) {
	d.Threshold = threshold
	d.thresholds.cursor = d.Scale().At
	switch rank, unranked := d.WorstRank(); {
	case threshold == model.NoLimit:
		d.say(plain, "No limit: every wish may be used.")
	case unranked && rank > 0:
		d.say(plain, fmt.Sprintf("Limit %s: everyone gets a %s or better, or else %s not ranked.", threshold, text.Choice(rank), article(d.Words.Unit)))
	case rank == 0:
		d.say(plain, fmt.Sprintf("Limit %s: nobody's dissatisfaction may be higher.", threshold))
	case rank == 1:
		d.say(plain, fmt.Sprintf("Limit %s: 1st choices only.", threshold))
	default:
		d.say(plain, fmt.Sprintf("Limit %s: nobody gets worse than a %s.", threshold, text.Choice(rank)))
	}
}
