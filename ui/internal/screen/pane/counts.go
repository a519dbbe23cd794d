package pane

import (
	"slices"
	"strings"

	"allot/ui/internal/choice"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/screen/steer"
	"allot/ui/internal/session"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// Counts has a row for each count of a quota: each supervisor, say, or each class in each unit.
type Counts struct {
	listed
	Quota string
}

// Shape implements [Pane].
func (p *Counts) Shape(*scene.View) Shape { return Alone }

// Content implements [Pane].
func (p *Counts) Content(v *scene.View, width int) *Content {
	s := v.Shown.Situation
	q, ok := s.QuotaIndex(p.Quota)
	if !ok {
		return nil
	}
	counts, query := s.Counts(), session.ParseQuery(p.list.Filter)
	gauges := slices.DeleteFunc(choice.Gauges(s.Problem, v.Shown.Outcome), func(g choice.Gauge) bool {
		return counts[g.Count].Quota != q || len(query) > 0 && !query.MetBy(query.In(g.Label))
	})
	c := &Content{
		Table: widget.Table{
			Above:   widget.Wrap(theme.Plain, steer.QuotaInWords(v, s.Problem, q), width-widget.CursorWidth),
			Columns: gaugeColumns("Counted for", width/3, width), Count: len(gauges), Filters: true, Empty: "This quota matches nobody.",
		},
		Title: p.Quota, Hints: "option add_place edit filter undo", Pending: !v.Fresh,
		Select: func(i int) Selection {
			return Selection{
				Edit:     func() intent.Intent { return steer.EditQuota(v, p.Quota) },
				AddPlace: func() intent.Intent { return steer.RaiseCount(v, counts[gauges[i].Count]) },
			}
		},
	}
	c.Row = func(i int) []widget.Line {
		state := widget.Muted(s.Book.Gauge(gauges[i]))
		if gauges[i].Level >= choice.AtCapacity {
			state = state.In(theme.Moved)
		}
		return cells(widget.Plain(countName(s, gauges[i])), gaugeBar(gauges[i], c.Width(1)), state)
	}
	return c
}

// countName gives "Okafor" for the count "supervision (Okafor)".
func countName(s session.Situation, g choice.Gauge) string {
	if name, apart := strings.CutPrefix(g.Label, s.Quotas[s.Counts()[g.Count].Quota].ID+" ("); apart {
		return strings.TrimSuffix(name, ")")
	}
	return "all together"
}
