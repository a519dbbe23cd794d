package pane

import (
	"slices"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/screen/steer"
	"allot/ui/internal/text"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// part is a bottleneck, or a shortage under minimum sizes.
type part struct {
	text                 string
	units, groups, tasks []int
	shortage             bool
}

func partsOf(diagnosis *solver.Diagnosis) []part {
	var parts []part
	for _, b := range diagnosis.Bottlenecks {
		parts = append(parts, part{text: b.Text, units: b.Units, groups: b.Groups, tasks: b.Tasks})
	}
	for _, s := range diagnosis.Shortages {
		parts = append(parts, part{text: s.Text, units: s.Units, tasks: s.Tasks, shortage: true})
	}
	return parts
}

func causesOf(o scene.Option) string {
	var causes []model.Change
	for _, i := range o.Verdict.Diagnosis.Causes {
		causes = append(causes, o.Situation.Changes[i])
	}
	switch len(causes) {
	case 0:
		return ""
	case 1:
		return "This comes from your change " + steer.Quoted(o.Situation.Problem, causes) + "."
	}
	if o.Verdict.Diagnosis.CausesTogether {
		return "This comes from your changes " + steer.Quoted(o.Situation.Problem, causes) + " together: taking back only one does not help."
	}
	return "This comes from your changes " + steer.Quoted(o.Situation.Problem, causes) + "."
}

// Reasons says as much as fits of why not everyone can be placed.
func Reasons(v *scene.View, inside widget.Size) widget.Panel {
	o := v.Shown
	diagnosis := o.Verdict.Diagnosis
	panel := widget.Panel{Title: widget.Text(theme.Bad, text.Capital(o.Situation.Book.Blockage(diagnosis)))}
	if causes := causesOf(o); causes != "" {
		panel.Body = widget.Wrap(theme.Warning, causes, inside.Width)
	}
	parts := partsOf(diagnosis)
	texts, spare := fittingTexts(parts, inside.Width, inside.Height-len(panel.Body))
	bars := 0
	for _, p := range parts {
		bars += len(p.units)
	}
	// Bars are for all parts or none, lest one seem to matter more.
	withBars := bars <= spare && len(texts) == len(parts)
	if withBars {
		spare -= bars
	}
	for i, paragraph := range texts {
		if i > 0 && spare >= len(texts)-1 {
			panel.Body = append(panel.Body, nil)
		}
		panel.Body = append(panel.Body, paragraph...)
		if withBars {
			panel.Body = slices.Concat(panel.Body, loadLines(o, parts[i].units, inside.Width))
		}
	}
	if len(texts) < len(parts) {
		panel.Caption = widget.Muted(text.Count(len(parts)-len(texts), "more reason") + " under Blockage")
	}
	return panel
}

// fittingTexts wraps the texts of as many parts as fit, and at least the first.
func fittingTexts(parts []part, width, room int) (texts [][]widget.Line, spare int) {
	for i, p := range parts {
		paragraph := widget.Wrap(theme.Plain, p.text, width)
		if len(paragraph) > room && i > 0 {
			break
		}
		texts = append(texts, paragraph)
		room -= len(paragraph)
	}
	return texts, room
}

func loadLines(o scene.Option, units []int, width int) []widget.Line {
	const barWidth, figuresWidth = 10, 10
	s := o.Situation
	nameWidth := min(s.Names.Units.Widest, width-barWidth-figuresWidth)
	var lines []widget.Line
	for _, u := range units {
		unit, load := s.Units[u], o.Outcome.Loads[u]
		name := widget.Plain(s.Names.Units.Labels[u]).CutName(nameWidth).Fit(nameWidth + 1)
		line := widget.Join(widget.Space(2), name, loadBar(unit, load, barWidth).Fit(barWidth+1))
		figures := widget.Muted(fullness(unit, load))
		if line.Width()+len("00 (00 regular + 0 extra)") > width {
			figures = loadFigures(unit, load)
		}
		lines = append(lines, widget.Join(line, figures))
	}
	return lines
}
