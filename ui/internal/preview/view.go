package preview

import (
	"path/filepath"
	"strconv"

	"allot/ui/internal/preview/setting"
	"allot/ui/internal/text"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

const (
	wideWidth     = 120 // from here on, the settings and the report stand side by side
	settingsWidth = 68
	digestHeight  = 7
	helpHeight    = 2
	reportTitle   = "How the sheet was read"
)

// layout leaves empty what is not shown.
type layout struct{ digest, settings, demand, report widget.Rect }

func (p *Preview) layout() (l layout) {
	window := p.window.Size()
	body := widget.Rect{Y: 1, Size: widget.Size{Width: window.Width, Height: window.Height - helpHeight - 2}}
	switch needed := len(p.attempt.rows()) + 2; {
	case window.Width >= wideWidth:
		l.settings, l.report = body.SplitLeft(settingsWidth)
		if body.Height-needed >= 5 && len(p.attempt.reading.Scenario.Tasks) > 0 {
			l.settings, l.demand = l.settings.SplitTop(needed)
		}
	case p.inReport:
		l.report = body
	default:
		l.digest, l.settings = body.SplitTop(max(digestHeight, body.Height-needed))
	}
	return l
}

// View draws the screen.
func (p *Preview) View() []widget.Line {
	window, at := p.window.Size(), p.layout()
	canvas := p.window.Canvas(p.hints()...)
	widget.Paste(canvas, []widget.Line{p.heading(window.Width - 2)}, 1, 0)
	if !at.settings.Empty() {
		titled("Settings", p.settingsTable(at.settings).Panel(&p.settings, !p.inReport)).DrawOn(canvas, at.settings)
	}
	if !at.report.Empty() {
		titled(reportTitle, p.reportTable(at.report).Panel(&p.report, p.inReport)).DrawOn(canvas, at.report)
	}
	titled(reportTitle, p.digestPanel(at.digest)).DrawOn(canvas, at.digest)
	titled("Demand", p.demandPanel(at.demand)).DrawOn(canvas, at.demand)
	widget.Paste(canvas, widget.Block(p.remark(window.Width-2), helpHeight), 1, window.Height-1-helpHeight)
	if p.dialogs.Any() {
		p.dialogs.DrawOn(canvas, window, p.window.Theme)
	}
	return canvas
}

func titled(title string, panel widget.Panel) widget.Panel {
	panel.Title = widget.Text(theme.Strong, title)
	return panel
}

func (p *Preview) heading(width int) widget.Line {
	state := widget.Text(theme.Good, "ready to save")
	switch wanted := p.attempt.wanted(); {
	case p.saving:
		state = widget.Muted("saving…")
	case p.busy:
		state = widget.Muted("reading…")
	case wanted == "":
		state = widget.Text(theme.Bad, "the sheet needs mending")
	case wanted != saveRow:
		state = widget.Text(theme.Warning, "needs your answer")
	}
	title := widget.Text(theme.Strong, "Import "+filepath.Base(p.attempt.path))
	if s := p.attempt.reading.Scenario; len(s.Tasks) > 0 {
		title = title.Add(theme.Muted, " · "+text.Count(len(s.Tasks), "student")+" · "+text.Count(len(s.Units), "course"))
	}
	return widget.Spread(title, state, width)
}

func (p *Preview) settingsTable(at widget.Rect) *widget.Table {
	rows := p.attempt.rows()
	t := &widget.Table{
		Columns: []widget.Column{{Width: 18}, {Most: at.Width}, widget.Figures("", "Students")}, Count: len(rows),
		Row: func(i int) []widget.Line {
			return []widget.Line{widget.Plain(rows[i].Label), p.attempt.valueOf(rows[i].Setting), widget.Muted(rows[i].opens)}
		},
	}
	p.settings.Cursor = p.selectedIn(rows)
	t.Fit(&p.settings, widget.InsideFlush(at.Size))
	return t
}

// valueOf tells apart what is needed, what she set, what was recognised and what is unset.
func (a *attempt) valueOf(s setting.Setting) widget.Line {
	switch value := a.describe(s); {
	case s.Flag == saveRow:
		return nil
	case a.needs(s.Flag):
		return widget.Text(theme.Warning, "! "+value)
	case s.Get(&a.options) != "":
		return widget.Text(theme.Accent, "  "+value)
	case a.current(s) == "":
		return widget.Muted("  " + value)
	default:
		return widget.Plain("  " + value)
	}
}

func (p *Preview) reportTable(at widget.Rect) *widget.Table {
	area := widget.InsideFlush(at.Size)
	t := widget.Prose(p.wrapped.get(&p.attempt, area.Width-widget.CursorWidth))
	t.Fit(&p.report, area)
	return t
}

func (p *Preview) digestPanel(at widget.Rect) widget.Panel {
	gist, more := p.attempt.digest()
	if p.busy && len(gist) == 0 {
		gist = []paragraph{{text: "Reading the sheet…"}}
	}
	panel := widget.Panel{Body: render(gist, widget.Inside(at.Size).Width)}
	if more != "" {
		panel.Caption = widget.Text(theme.Accent, more+": press tab")
	}
	return panel
}

// demandPanel sets each course's first choices beside its places.
func (p *Preview) demandPanel(at widget.Rect) widget.Panel {
	units := p.attempt.reading.Scenario.Units
	t := &widget.Table{
		Columns: []widget.Column{
			{Title: "Course", Most: at.Width, Names: true}, widget.Figures("1st choice", ""), widget.Figures(" Places", ""), widget.Figures(" Extra", ""),
		},
		Count: len(units),
		Row: func(u int) []widget.Line {
			return []widget.Line{
				widget.Plain(units[u].Label()), widget.Text(theme.Choice(1), strconv.Itoa(p.attempt.firstChoices[u])),
				widget.Text(theme.Regular, describeCapacity(units[u])), widget.Text(theme.Money, strconv.Itoa(units[u].Maximum()-units[u].Capacity)),
			}
		},
	}
	var list widget.List
	t.Fit(&list, widget.InsideFlush(at.Size))
	return t.Panel(&list, false)
}

// remark is a message, or else the help of the selected row.
func (p *Preview) remark(width int) []widget.Line {
	rows := p.attempt.rows()
	switch s := rows[p.selectedIn(rows)]; {
	case p.message != "":
		return widget.Wrap(theme.Bad, p.message, width)
	case p.inReport:
		return widget.Wrap(theme.Plain, "Rows are numbered as in your spreadsheet. After mending it there, press r.", width)
	case p.attempt.proposesFor(s.Flag):
		return widget.Wrap(theme.Plain, "Press enter to see each way to read the sheet, with a sample.", width)
	case s.Flag == saveRow && p.attempt.wanted() == saveRow && !p.attempt.hasExtra():
		return widget.Wrap(theme.Plain, "No course has extra places yet. Give some above to see what they would buy, or add them one by one after saving.", width)
	default:
		return widget.Wrap(theme.Plain, widget.Sentence(s.Help), width)
	}
}

func (p *Preview) hints() []widget.Hint {
	hints := []widget.Hint{widget.Does("↑ ↓", "move"), widget.Does("enter", "change"), widget.Does("tab", "report"), widget.Does("s", "save")}
	switch {
	case p.inReport:
		hints = []widget.Hint{widget.Does("↑ ↓", "scroll"), widget.Does("tab", "settings"), widget.Does("s", "save")}
	case p.selected == saveRow:
		hints = []widget.Hint{widget.Does("↑ ↓", "move"), widget.Does("enter", "save"), widget.Does("tab", "report")}
	}
	return append(hints, widget.Does("r", "reread"), widget.Does("?", "help"), widget.Does("q", "leave"))
}
