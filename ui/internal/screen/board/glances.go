package board

import (
	"slices"

	"allot/ui/internal/screen/pane"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// glances fill the room that a large window has left with the tops of other tabs. They have panes of
// their own, so that the tabs keep their cursors.
type glances []tab

func newGlances() glances {
	return glances{
		{"{Units}", &pane.Units{}, nil},
		{"Rules", &pane.Rules{}, pane.HasRules},
		{"Limits", &pane.Limits{}, nil},
		{"Changes", &pane.Changes{}, func(v *scene.View) bool { return len(v.Live.Changes) > 0 }},
		{"Worst off first", pane.WorstOff(), nil},
	}
}

// drawOn deals the glances out in order, and keeps one back for each space that is still to come.
func (g glances) drawOn(canvas []widget.Line, v *scene.View, front string, spaces []widget.Rect) {
	left := slices.DeleteFunc(slices.Clone(g), func(each tab) bool {
		return each.title == front || each.shown != nil && !each.shown(v)
	})
	for i, space := range spaces {
		for !space.Empty() && len(left) > 0 {
			glance, at := left[0], space
			left = left[1:]
			content := glance.pane.Content(v, widget.InsideFlush(space.Size).Width)
			space = widget.Rect{}
			if needed := content.Height() + 2; at.Height-needed >= leastGlance && len(left) >= len(spaces)-i {
				at, space = at.SplitTop(needed)
			}
			var top widget.List
			content.Fit(&top, widget.InsideFlush(at.Size))
			panel := content.Panel(&top, false)
			panel.Title = widget.Text(theme.Strong, v.Fill(glance.title))
			panel.DrawOn(canvas, at)
		}
	}
}
