package screen

import (
	"fmt"
	"slices"

	"github.com/charmbracelet/x/ansi"

	"allot/model"
	"allot/solver"
	"allot/ui/internal/answers"
	"allot/ui/internal/text"
)

// blockageInBrief says as much as fits of why not everyone can be placed.
func (d *desk) blockageInBrief(area size) []string {
	s, diagnosis := d.shown.situation, d.shown.verdict.Diagnosis
	lines := d.prose(bad, text.Capital(shortfall(s.Problem, diagnosis.Unassigned, diagnosis.Unfilled)), area.width)
	if diagnosis.Unassigned > 0 {
		lines = append(lines, d.prose(muted, d.configuration(diagnosis), area.width)...)
	}
	if causes := diagnosis.Causes; len(causes) > 0 {
		changes := listOf(len(causes), 2, func(i int) string { return "“" + s.Describe(s.Changes[causes[i]]) + "”" })
		lines = append(lines, d.prose(warning, "This comes from your "+plural(len(causes), "change")+" "+changes+".", area.width)...)
	}
	parts := partsOf(diagnosis)
	room := area.height - 1 // a blank line sets it off
	texts, spare := fittingTexts(parts, area.width, room-len(lines))
	bars := 0
	for _, p := range parts {
		bars += len(p.units)
	}
	withBars := bars <= spare && len(texts) == len(parts) // for all parts or none, lest one seem to matter more
	if withBars {
		spare -= bars
	}
	for i, paragraph := range texts {
		if area.height >= tallSide && spare > 0 {
			lines, spare = append(lines, ""), spare-1
		}
		lines = append(lines, paragraph...)
		if withBars {
			lines = append(lines, d.loadLines(parts[i].units, area.width)...)
		}
	}
	if len(texts) < len(parts) {
		lines = append(lines, d.paint(muted, "Press tab to see "+text.Count(len(parts)-len(texts), "more reason")+" under Blockage."))
	}
	return lines
}

// fittingTexts wraps the texts of as many parts as fit, and at least the first.
func fittingTexts(parts []part, width, room int) (texts [][]string, spare int) {
	for i, p := range parts {
		paragraph, needed := wrap(p.text, width), 0
		if i < len(parts)-1 {
			needed = 1 // for the line that counts the rest
		}
		if len(paragraph)+needed > room && i > 0 {
			return texts, room - 1
		}
		texts, room = append(texts, paragraph), room-len(paragraph)
	}
	return texts, room
}

// configuration sums up the blockage, with the paper's symbols beside the words.
func (d *desk) configuration(diagnosis *solver.Diagnosis) string {
	w := d.Words
	involved := []string{w.CountTasks(len(diagnosis.Tasks)) + " (B)"}
	if n := len(diagnosis.Units); n > 0 {
		involved = append(involved, w.CountUnits(n)+" (D)")
	}
	if n := len(diagnosis.Groups); n > 0 {
		involved = append(involved, text.Count(n, "group")+" (C′)")
	}
	line := "It concerns " + listOf(len(involved), len(involved), func(i int) string { return involved[i] })
	return line + fmt.Sprintf(d.inWords(", with %d left over ({rho})."), diagnosis.Unassigned)
}

func (d *desk) loadLines(units []int, width int) []string {
	s, nameWidth := d.shown.situation, 0
	for _, u := range units {
		nameWidth = max(nameWidth, min(ansi.StringWidth(s.Names.Units.Labels[u]), max(12, width-42)))
	}
	var lines []string
	for _, u := range units {
		unit, load := s.Units[u], d.shown.outcome.Loads[u]
		name := fitName(s.Names.Units.Labels[u], nameWidth)
		lines = append(lines, "  "+name+" "+loadBar(unit, load, unit.Maximum(), min(10, unit.Maximum()))+" "+fullness(unit, load))
	}
	return lines
}

func fullness(u model.Unit, load int) string {
	if load < u.Minimum {
		return fmt.Sprintf("%d, needs %d", load, u.Minimum)
	}
	if load > u.Capacity {
		return fmt.Sprintf("%d/%d (%d regular + %d extra)", load, u.Capacity, u.Capacity, load-u.Capacity)
	}
	return fmt.Sprintf("%d/%d", load, u.Capacity)
}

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

// blockagePane lists every part of the blockage, with all its members.
type blockagePane struct {
	list
	of    *answers.Verdict
	width int
	lines []blockageLine
}

type blockageLine struct {
	subject
	text   string // if there is no subject
	tone   tone
	symbol string
}

func (p *blockagePane) title(*desk) string { return "Blockage" }
func (p *blockagePane) shape(*desk) shape  { return alone }

func (p *blockagePane) hints(*desk) string {
	return "move pane wishes pin add_place minimum close add_fewest_places limit undo accept"
}

func (p *blockagePane) table(d *desk, area size) *table {
	if p.of != d.shown.verdict || p.width != area.width {
		p.of, p.width = d.shown.verdict, area.width
		p.lines = blockageLines(d.shown, area.width-cursorWidth)
	}
	s := d.shown.situation
	columns := []column{{width: 4}, {width: area.width * 2 / 5, names: true}, {}}
	columns[2].width = share(area.width, columns)
	return &table{
		columns: columns, count: len(p.lines),
		subject: func(i int) subject { return p.lines[i].subject },
		row: func(i int) row {
			switch line := p.lines[i]; {
			case line.task != none:
				return row{cells: []string{line.symbol, s.Names.Tasks.Labels[line.task], usableWishes(d.shown, line.task)}}
			case line.unit != none:
				return row{cells: []string{line.symbol, s.Names.Units.Labels[line.unit], "holds " + fullness(s.Units[line.unit], d.shown.outcome.Loads[line.unit])}}
			default:
				return row{[]string{line.text}, line.tone}
			}
		},
	}
}

func blockageLines(o option, width int) []blockageLine {
	var lines []blockageLine
	say := func(t tone, s string) {
		for _, line := range wrap(s, width) {
			lines = append(lines, blockageLine{subject: subject{task: none, unit: none}, text: line, tone: t})
		}
	}
	for _, i := range o.verdict.Diagnosis.Causes {
		say(warning, "This comes from your change “"+o.situation.Describe(o.situation.Changes[i])+"”.")
	}
	for _, p := range partsOf(o.verdict.Diagnosis) {
		if len(lines) > 0 {
			say(plain, "")
		}
		say(strong, p.text)
		unitSymbol, taskSymbol := "(D)", "(B)"
		if p.shortage {
			unitSymbol, taskSymbol = "", ""
		}
		for _, u := range p.units {
			lines = append(lines, blockageLine{subject: subject{none, u, true}, symbol: unitSymbol})
		}
		for _, g := range p.groups {
			group := o.situation.Groups[g]
			say(plain, "(C′) "+group.ID+": only one of "+namesOf(o.situation.Names.Tasks, group.Tasks, 4))
		}
		for _, t := range p.tasks {
			lines = append(lines, blockageLine{subject: subject{task: t, unit: none}, symbol: taskSymbol})
		}
	}
	return lines
}

// usableWishes says which units a task can take in a situation.
func usableWishes(o option, task int) string {
	s := o.situation
	if pins := s.Pins(task); len(pins) > 0 {
		return "is pinned to " + namesOf(s.Names.Units, pins, 3)
	}
	usable := slices.DeleteFunc(slices.Clone(s.Tasks[task].Wishes), func(w model.Wish) bool {
		return w.Dissatisfaction > s.Threshold || s.Closed(w.Unit) || s.Forbidden(task, w.Unit)
	})
	switch {
	case len(s.Tasks[task].Wishes) == 0:
		return noWishes
	case len(usable) == 0:
		return "has no wish that can be used"
	}
	return "accepts " + listOf(len(usable), 4, func(i int) string { return s.Names.Units.Labels[usable[i].Unit] })
}
