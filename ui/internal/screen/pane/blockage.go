package pane

import (
	"fmt"

	"allot/solver"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/text"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// Blockage lists every part of the blockage with all its members, under the paper's symbols.
type Blockage struct {
	listed
	of    *solver.Diagnosis
	width int
	lines []blockageLine
}

// blockageLine is a task, a unit, or else a line of text.
type blockageLine struct {
	task, unit int
	symbol     string
	text       widget.Line
}

// Shape implements [Pane].
func (p *Blockage) Shape(*scene.View) Shape { return Alone }

// Content implements [Pane].
func (p *Blockage) Content(v *scene.View, width int) *Content {
	o := v.Shown
	s := o.Situation
	if p.of != o.Verdict.Diagnosis || p.width != width {
		p.of, p.width, p.lines = o.Verdict.Diagnosis, width, blockageLines(v, width-widget.CursorWidth)
	}
	return &Content{
		Table: widget.Table{
			Columns: []widget.Column{{Width: width * 2 / 5, Names: true}, {Width: 1, Most: width}}, Count: len(p.lines),
			Row: func(i int) []widget.Line { return p.lines[i].cells(o) },
		},
		Hints: "move pane open pin edit add_place minimum close add_places limit undo accept",
		Select: func(i int) Selection {
			switch line := p.lines[i]; {
			case line.task != scene.None:
				id := s.Tasks[line.task].ID
				return Selection{Subject: scene.Subject{Task: id}, Verb: "wishes", Open: opens(intent.ShowWishes{Task: id})}
			case line.unit != scene.None:
				id := s.Units[line.unit].ID
				return Selection{Subject: scene.Subject{Unit: id, OfUnit: true}, Verb: "roster", Open: opens(intent.ShowRoster{Unit: id})}
			}
			return Selection{}
		},
	}
}

func (l blockageLine) cells(o scene.Option) []widget.Line {
	s, symbol := o.Situation, widget.Muted(l.symbol)
	switch {
	case l.task != scene.None:
		return cells(symbol.Add(theme.Plain, s.Names.Tasks.Labels[l.task]), widget.Plain(usableWishes(s, l.task)))
	case l.unit != scene.None:
		return cells(symbol.Add(theme.Regular, s.Names.Units.Labels[l.unit]), widget.Plain("holds "+fullness(s.Units[l.unit], o.Outcome.Loads[l.unit])))
	}
	return cells(l.text)
}

func blockageLines(v *scene.View, width int) []blockageLine {
	s, diagnosis := v.Shown.Situation, v.Shown.Verdict.Diagnosis
	var lines []blockageLine
	say := func(tone theme.Tone, paragraph string) {
		for _, line := range widget.Wrap(tone, paragraph, width) {
			lines = append(lines, blockageLine{task: scene.None, unit: scene.None, text: line})
		}
	}
	if diagnosis.Unassigned > 0 {
		say(theme.Plain, configuration(v))
	}
	for _, i := range diagnosis.Causes {
		say(theme.Warning, "This comes from your change “"+s.Describe(s.Changes[i])+"”.")
	}
	for _, p := range partsOf(diagnosis) {
		if len(lines) > 0 {
			say(theme.Plain, "")
		}
		say(theme.Strong, p.text)
		unitSymbol, taskSymbol := "(D)  ", "(B)  "
		if p.shortage {
			unitSymbol, taskSymbol = "", ""
		}
		for _, u := range p.units {
			lines = append(lines, blockageLine{task: scene.None, unit: u, symbol: unitSymbol})
		}
		for _, g := range p.groups {
			say(theme.Plain, "(C′) "+s.Groups[g].ID+": only one of "+namesOf(s.Names.Tasks, s.Groups[g].Tasks, 4))
		}
		for _, t := range p.tasks {
			lines = append(lines, blockageLine{task: t, unit: scene.None, symbol: taskSymbol})
		}
	}
	return lines
}

// configuration sums up the blockage, with the paper's symbols beside the words.
func configuration(v *scene.View) string {
	words, diagnosis := v.Shown.Situation.Words, v.Shown.Verdict.Diagnosis
	involved := []string{words.CountTasks(len(diagnosis.Tasks)) + " (B)"}
	if n := len(diagnosis.Units); n > 0 {
		involved = append(involved, words.CountUnits(n)+" (D)")
	}
	if n := len(diagnosis.Groups); n > 0 {
		involved = append(involved, text.Count(n, "group")+" (C′)")
	}
	return fmt.Sprintf("It concerns %s, with %d left over (%s).", text.Join(involved, "and"), diagnosis.Unassigned, v.Fill("{rho}"))
}
