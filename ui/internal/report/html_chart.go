package report

import (
	"fmt"
	"math"
	"strings"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/phrase"
)

// The plotting area within the SVG's viewBox of 720 × 360.
const (
	chartLeft, chartRight = 84.0, 690.0
	chartTop, chartBottom = 16.0, 308.0
)

// chart is the frontier in the coordinates of the page's SVG.
type chart struct {
	Left, Right, Top, Bottom float64
	XLabel                   string
	XTicks, YTicks           []tick
	Steps                    string // a path: the least cost within each total
	Dots                     []dot
	Radius                   float64
	Chosen                   dot
	LabelOnLeft              bool
	HasUnproven              bool
}

type tick struct {
	At   float64
	Text string
}

type dot struct {
	X, Y   float64
	Proven bool
	Text   string
}

// scale maps round bounds around some values onto a stretch of the picture.
type scale struct {
	low, high, step model.Number
	from, to        float64
}

// newScale takes steps of 1, 2 or 5 times a power of ten, and no fractions among
// whole numbers.
func newScale(values []model.Number, from, to float64) scale {
	const mostSteps = 6
	low, high, power := values[0], values[0], model.One
	for _, v := range values {
		low, high = min(low, v), max(high, v)
		if v%model.One != 0 {
			power = 1
		}
	}
	for ; ; power *= 10 {
		for _, step := range []model.Number{power, 2 * power, 5 * power} {
			if high-low <= mostSteps*step {
				low -= low % step
				return scale{low, max((high+step-1)/step*step, low+step), step, from, to}
			}
		}
	}
}

func (s scale) at(v model.Number) float64 {
	exact := s.from + (s.to-s.from)*float64(v-s.low)/float64(s.high-s.low)
	return math.Round(exact*10) / 10
}

func (s scale) ticks(label func(model.Number) string) (ticks []tick) {
	for v := s.low; v <= s.high; v += s.step {
		ticks = append(ticks, tick{s.at(v), label(v)})
	}
	return ticks
}

// chart is nil if there is no trade-off to show.
func (s *story) chart() *chart {
	if len(s.points) == 0 || len(s.points) == 1 && s.chosen == 0 {
		return nil
	}
	chosen := solver.Point{Criteria: s.outcome.Criteria, Moves: s.outcome.Moves, Proven: true}
	across, costs := []model.Number{s.across(chosen)}, []model.Number{chosen.G3}
	for _, point := range s.points {
		across = append(across, s.across(point))
		costs = append(costs, point.G3)
	}
	x, y := newScale(across, chartLeft, chartRight), newScale(costs, chartBottom, chartTop)
	dotAt := func(name string, p solver.Point) dot {
		return dot{x.at(s.across(p)), y.at(p.G3), p.Proven, name + ": " + s.caption(p)}
	}
	c := &chart{
		Left: chartLeft, Right: chartRight, Top: chartTop, Bottom: chartBottom,
		XLabel: s.acrossLabel(),
		XTicks: x.ticks(phrase.Number), YTicks: y.ticks(s.book.Money),
		Radius: max(1.5, min(4, 200/float64(len(s.points)))),
		Chosen: dotAt("Chosen", chosen),
	}
	c.LabelOnLeft = c.Chosen.X+8*float64(len(c.Chosen.Text)) > chartRight
	for i, point := range s.points {
		c.add(dotAt(fmt.Sprint("Option ", i+1), point))
	}
	var steps strings.Builder
	fmt.Fprintf(&steps, "M%g %g", c.Dots[0].X, c.Dots[0].Y)
	for _, next := range c.Dots[1:] {
		fmt.Fprintf(&steps, "H%gV%g", next.X, next.Y)
	}
	c.Steps = steps.String()
	return c
}

// across is what the options trade against their cost.
func (s *story) across(p solver.Point) model.Number {
	if s.byMoves() {
		return model.Number(p.Moves) * model.One
	}
	return p.G2
}

func (s *story) acrossLabel() string {
	if s.byMoves() {
		return "Moves"
	}
	return s.totalLabel()
}

func (s *story) caption(p solver.Point) string {
	caption := fmt.Sprintf("total %s, cost %s", s.book.Score(p.G2), s.book.Money(p.G3))
	if s.Problem.Published != nil {
		return s.book.Moves(p.Moves) + ", " + caption
	}
	return caption
}

// add leaves out a dot that the previous one would hide.
func (c *chart) add(next dot) {
	c.HasUnproven = c.HasUnproven || !next.Proven
	if n := len(c.Dots); n > 0 {
		if last := c.Dots[n-1]; last.Proven == next.Proven && math.Hypot(next.X-last.X, next.Y-last.Y) < 0.5 {
			return
		}
	}
	c.Dots = append(c.Dots, next)
}
