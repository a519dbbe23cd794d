package plot

import (
	"math"

	"allot/model"
)

// Window is the part of the plane that a plot shows. The zero value holds nothing yet.
type Window struct {
	X, Y Range
	used bool
}

// Range is an interval, with both its ends.
type Range struct{ Low, High model.Number }

// Including gives the least window that holds w and a point.
func (w Window) Including(x, y model.Number) Window {
	if !w.used {
		return Window{Range{x, x}, Range{y, y}, true}
	}
	return Window{Range{min(w.X.Low, x), max(w.X.High, x)}, Range{min(w.Y.Low, y), max(w.Y.High, y)}, true}
}

// Contains reports whether a point is in the window.
func (w Window) Contains(x, y model.Number) bool {
	return w.used && w.X.Low <= x && x <= w.X.High && w.Y.Low <= y && y <= w.Y.High
}

// Rounded widens the window to round numbers, so that small changes do not move the axes.
func (w Window) Rounded() Window { return Window{w.X.rounded(), w.Y.rounded(), w.used} }

func (r Range) rounded() Range {
	if r.Low == r.High {
		return Range{max(0, r.Low-model.One), r.High + model.One}
	}
	step := r.step(20)
	return Range{r.Low / step * step, (r.High + step - 1) / step * step}
}

// step gives the least of 1, 2, 5, 10, 20, … that cuts the range into at most n parts. It is whole
// if the ends are.
func (r Range) step(n int) model.Number {
	power := model.Number(1)
	if r.Low%model.One == 0 && r.High%model.One == 0 {
		power = model.One
	}
	for ; ; power *= 10 {
		for _, step := range []model.Number{power, 2 * power, 5 * power} {
			if step*model.Number(n) >= r.High-r.Low {
				return step
			}
		}
	}
}

// ticks gives about n round numbers in the range, and at least two unless it is one number.
func (r Range) ticks(n int) []model.Number {
	for parts := max(1, n) + 1; ; parts++ {
		var ticks []model.Number
		step := r.step(parts)
		for tick := (r.Low + step - 1) / step * step; tick <= r.High; tick += step {
			ticks = append(ticks, tick)
		}
		if len(ticks) > 1 || r.Low == r.High {
			return ticks
		}
	}
}

// cell gives the one among n cells in which a value falls.
func (r Range) cell(value model.Number, n int) int {
	if r.Low == r.High {
		return n / 2
	}
	return int(math.Round(float64(value-r.Low) / float64(r.High-r.Low) * float64(n-1)))
}
