package plot

import (
	"math/rand/v2"
	"strings"
	"testing"

	"allot/model"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

func mark(x, y model.Number, glyph byte) Mark { return Mark{X: x, Y: y, Glyph: glyph} }

func plotOf(marks []Mark, width, height int) Plot {
	return Plot{widget.Size{Width: width, Height: height}, windowOf(marks), model.Number.String}
}

func draw(p Plot, marks []Mark) *Canvas {
	canvas := p.Canvas()
	for _, m := range marks {
		canvas.Put(m)
	}
	return canvas
}

func linesOf(c *Canvas) []string {
	return strings.Split(widget.Render(c.Lines(), theme.Theme{ASCII: true}), "\n")
}

func windowOf(marks []Mark) Window {
	var w Window
	for _, m := range marks {
		w = w.Including(m.X, m.Y)
	}
	return w.Rounded()
}

func TestTextsTakeOnlyFreeCells(t *testing.T) {
	marks := []Mark{mark(0, 20_000, '*'), mark(5000, 10_000, 'o'), mark(5000, 10_000, '@'), mark(10_000, 0, '*')}
	canvas := draw(plotOf(marks, 25, 7), append(marks, mark(11_000, 0, '!')))
	canvas.Label(marks[2], widget.Plain("here"))
	canvas.Label(marks[3], widget.Plain("end"))
	canvas.Corner(widget.Plain("Cost"), widget.Plain("legend"), widget.Plain("hidden"))
	got := strings.Join(linesOf(canvas), "\n")
	want := strings.Join([]string{
		"20 +*              Cost",
		"   |               legend",
		"10 +          @ here",
		"   |",
		" 0 +                end *",
		"   ++---+---+---+---+---+",
		"    0   2   4   6   8  10",
	}, "\n")
	if got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestEveryMarkIsDrawnWhereItIsFound(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 2000 {
		number := func() model.Number { return model.Number(random.Int64N(1 + 1e15>>random.IntN(52))) }
		marks := []Mark{mark(number(), number(), '.'), mark(number(), number(), '@')}[random.IntN(2):]
		p := plotOf(marks, 27+random.IntN(60), 6+random.IntN(30))
		lines, found := linesOf(draw(p, marks)), false
		for y, line := range lines {
			if x := strings.IndexByte(line, '@'); x >= 0 {
				found = p.Nearest(marks, x, y) == len(marks)-1
			}
			if len(line) > p.Width {
				t.Fatalf("%+v has the line %q", p, line)
			}
		}
		if !found || len(lines) != p.Height {
			t.Fatalf("%+v with %v:\n%s", p, marks, strings.Join(lines, "\n"))
		}
	}
}
