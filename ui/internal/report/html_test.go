package report

import (
	"regexp"
	"strings"
	"testing"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/choice"
)

var tags = regexp.MustCompile(`(\s*<[^>]*>\s*)+`)

// visible is a page's text, with a bar wherever tags stood.
func visible(page string) string { return tags.ReplaceAllString(page, "|") }

func TestPage(t *testing.T) {
	page := render(t, chosen(t, class()), HTML)
	says(t, page, "<svg", `<circle class="chosen"`)
	says(t, visible(page),
		"|Spring seminars|1 February 2027 · 3 students · 3 seminars · 4 places|Everyone has a 1st or 2nd choice, for €12|2 first choices and 2 second.|",
		"|Worst place (G1)|2nd choice|the limit was 2nd choice|", "|Cost (G3)|€12|for 1 extra place|", "|2nd choice|2|50%|",
		"0 for a 1st choice and 2.5 for a 2nd.", "with the seed 2027",
		"|Économétrie|full|2|3|2|1|1|€12|", "|Law, Ethics and Data|1|2|1|2|–|–|",
		"|Chosen: total 5, cost €12|", "|2|7.5|€0|Saves €12, and costs one first choice|",
		"|Add a place to Économétrie|, for €12|Room 204 is free|",
		"|Économétrie|2 students|Ada Moreau|2nd|Bo Ek|1st|")
	// The page is self-contained, the template refused no value, and addresses stay private.
	for _, unwanted := range []string{"src=", "href=", "url(", "<script", "ZgotmplZ", "@example.org"} {
		if strings.Contains(page, unwanted) {
			t.Errorf("the page holds %q", unwanted)
		}
	}
}

func TestPageShowsTheUnplacedAndTheSilentApart(t *testing.T) {
	says(t, visible(render(t, blocked(t), HTML)),
		"This assignment is partial", "|Bo Ek|1|Économétrie; Law, Ethics and Data|No wishes given|Di Silent|", "below its minimum of 1")
}

func TestPageKeepsTextAsText(t *testing.T) {
	const markup = `</title></style>"><b>`
	s := class()
	s.Title, s.Words, s.Changes[0].Note = markup, model.Words{Task: markup, Unit: markup, Currency: markup, Dissatisfaction: markup}, markup
	s.Units[0].Name, s.Tasks[0].Name, s.Tasks[1].Name = markup, markup, markup
	r := chosen(t, s)
	short := r
	short.Partial, short.Assignment = true, model.Assignment{{0}, {}, {}}
	for _, page := range []string{render(t, r, HTML), render(t, short, HTML)} {
		if strings.Contains(page, "<b>") {
			t.Error("a name became markup")
		}
		says(t, page, "&lt;b&gt; (ada)", "&lt;b&gt; (007)")
	}
}

func TestChartStaysInItsFrame(t *testing.T) {
	for _, points := range []int{1, 2, 3000} {
		s := told(chosen(t, class()))
		s.points, s.chosen = make([]solver.Point, points), choice.None
		for i := range s.points {
			s.points[i].G2, s.points[i].G3 = model.Number(i)*one, model.Number(points-i)*one
		}
		c := s.chart()
		for _, d := range append(c.Dots, c.Chosen) {
			if !(c.Left <= d.X && d.X <= c.Right && c.Top <= d.Y && d.Y <= c.Bottom) {
				t.Fatalf("%d points: %+v is outside", points, d)
			}
		}
		if len(c.Dots) > 1500 {
			t.Errorf("%d dots are drawn, most of them hidden", len(c.Dots))
		}
	}
}

func TestScaleHasRoundTicks(t *testing.T) {
	for want, values := range map[string][]model.Number{
		"8 10 12 14 16 18":      {8 * one, 17 * one},
		"0 1":                   {0},
		"0.2 0.4 0.6 0.8 1":     {250, one},
		"0 500 1000 1500":       {3 * one, 1300 * one},
		"1000000000 1000000001": {1000 * model.MaxNumber},
	} {
		var got []string
		for _, tick := range newScale(values, 0, 100).ticks(model.Number.String) {
			got = append(got, tick.Text)
		}
		same(t, "ticks", strings.Join(got, " "), want)
	}
}
