package screen

import (
	"allot/solver"
	"allot/ui/internal/answers"
)

// whyPane explains why a task did not get its better wishes in the option shown.
type whyPane struct {
	list
	task int
}

func (d *desk) openWhy() {
	if _, open := d.front().(*whyPane); open {
		d.pop()
	} else {
		d.push(&whyPane{task: d.subject().task})
	}
}

func (p *whyPane) shape(*desk) shape  { return alone }
func (p *whyPane) hints(*desk) string { return "move option pin wishes export save" }

func (p *whyPane) question(d *desk) answers.Question[*solver.Explanation] {
	return answers.Explain(d.shown.situation, d.shown.outcome, p.task)
}

func (p *whyPane) questions(d *desk) answers.Lane {
	if !d.fresh {
		return nil
	}
	return answers.Lane{p.question(d).Job}
}

func (p *whyPane) table(d *desk, area size) *table {
	var rows []row
	paragraph := func(t tone, s string) {
		for _, line := range wrap(s, min(area.width-cursorWidth, 90)) {
			rows = append(rows, row{[]string{line}, t})
		}
		rows = append(rows, row{cells: []string{""}})
	}
	switch answer := p.question(d).From(d.worker); {
	case answer.Err != nil:
		paragraph(bad, sentence(answer.Err.Error()))
	case !answer.Known:
		paragraph(muted, "Working…")
	default:
		paragraph(plain, answer.Value.Text)
		for _, denial := range answer.Value.Denials {
			paragraph(plain, denial.Text)
		}
	}
	return &table{
		above: []string{d.paint(strong, cut("Why: "+d.shown.situation.Names.Tasks.Labels[p.task], area.width)), ""},
		count: len(rows) - 1, reading: true,
		row:     func(i int) row { return rows[i] },
		subject: func(int) subject { return subject{task: p.task, unit: none} },
	}
}
