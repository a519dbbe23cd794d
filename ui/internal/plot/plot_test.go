package plot

import (
	"math/rand/v2"
	"strings"
	"testing"

	"allot/model"
)

func draw(p Plot, marks []Mark) []string {
	canvas := p.Canvas()
	for _, m := range marks {
		canvas.Put(m)
	}
	return canvas.Lines(func(glyph byte) string { return string(glyph) })
}

func windowOf(marks []Mark) Window {
	var w Window
	for _, m := range marks {
		w = w.Including(m.X, m.Y)
	}
	return w.Rounded()
}

func TestDraw(t *testing.T) {
	marks := []Mark{{0, 20_000, '*'}, {5000, 10_000, 'o'}, {5000, 10_000, '@'}, {10_000, 0, '*'}}
	p := Plot{Width: 25, Height: 7, Window: windowOf(marks)}
	got := strings.Join(draw(p, append(marks, Mark{11_000, 0, '!'})), "\n")
	want := strings.Join([]string{
		"20 |*                    ",
		"   |                     ",
		"10 |          @          ",
		"   |                     ",
		" 0 |                    *",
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
		marks := []Mark{{number(), number(), '.'}, {number(), number(), '@'}}[random.IntN(2):]
		p := Plot{Width: 27 + random.IntN(60), Height: 6 + random.IntN(30), Window: windowOf(marks)}
		lines, found := draw(p, marks), false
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
