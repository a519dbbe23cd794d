package pane

import (
	"cmp"
	"fmt"
	"strings"

	"allot/ui/internal/phrase"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/text"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// Header names the scenario, and says what is published and what is not saved.
func Header(v *scene.View, width int) widget.Line {
	const wholeTitle = 36
	title := widget.Text(theme.Strong, cmp.Or(v.Live.Title, v.Document.Stem()))
	state := stateOfWork(v, true)
	if state.Width()+min(title.Width(), wholeTitle) >= width {
		state = stateOfWork(v, false)
	}
	room := width - state.Width() - 2
	for _, fact := range append(strings.Split(v.Say().Scope(), " · "), fmt.Sprint("seed ", v.Drawn().Seed(v.Live.Problem))) {
		if longer := title.Add(theme.Muted, " · "+fact); longer.Width() <= room && !strings.Contains(v.Live.Title, fact) {
			title = longer
		}
	}
	return widget.Spread(title, state, width)
}

func stateOfWork(v *scene.View, atLength bool) widget.Line {
	var line widget.Line
	add := func(tone theme.Tone, s string) {
		if line != nil {
			line = line.Add(theme.Muted, " · ")
		}
		line = line.Add(tone, s)
	}
	switch told := v.Live.Published; {
	case told != nil && atLength && !told.Date.IsZero():
		add(theme.Good, "Published "+told.Date.Format("2 Jan"))
	case told != nil:
		add(theme.Good, "Published")
	case v.Standing() != nil && !v.Standing().Sound() && atLength:
		add(theme.Warning, "decision: "+phrase.ShortStanding(v.Standing()))
	}
	if v.Live.Published != nil {
		add(theme.Accent, v.Say().Rule(v.Live.MoveRule()))
	}
	switch changes := len(v.Live.Changes); {
	case v.Unsaved && changes > 0:
		add(theme.Warning, text.Count(changes, "change")+", unsaved")
	case v.Unsaved:
		add(theme.Warning, "unsaved")
	case changes > 0:
		add(theme.Plain, text.Count(changes, "change"))
	}
	return line
}
