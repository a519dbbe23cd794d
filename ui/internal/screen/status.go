package screen

import (
	"fmt"
	"strings"

	"github.com/charmbracelet/bubbles/progress"
	"github.com/charmbracelet/bubbles/spinner"
	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/ansi"

	"allot/solver"
	"allot/ui/internal/text"
)

// notice is a message that stands until the next command.
type notice struct {
	text string
	tone tone
	// before is the option from which a step started. What the step cost is added once that is known.
	before *option
}

const mostNoticeLines = 6

func (d *desk) say(t tone, message string) { d.notice = notice{text: message, tone: t} }

// announce says what a step did, and later what it cost.
func (d *desk) announce(message string) {
	if d.say(plain, message); d.fresh {
		d.notice.before = new(d.shown)
	}
}

// status gives a line on the state, and then the notice or else a line on what comes next.
func (d *desk) status() []string {
	width := d.window.inner()
	first, second := d.state()
	switch {
	case d.delivery != nil && d.wait.slow:
		second = d.prose(warning, d.delivery.waiting, width)
	case d.notice.text != "":
		second = d.prose(d.notice.tone, d.notice.text+d.effect(), width)
	}
	return append([]string{first}, block(second, max(1, min(len(second), mostNoticeLines)))...)
}

func (d *desk) state() (first string, second []string) {
	width := d.window.inner()
	switch {
	case d.failed != nil:
		return d.paint(bad, "The solver failed. Your changes are safe, and can be saved or undone."), wrap(sentence(d.failed.Error()), width)
	case d.stale() && d.shown.verdict != nil:
		return d.paint(warning, d.working()+"  What you see is out of date."), nil
	case d.stale():
		return d.paint(warning, d.working()+"  The first options will show as soon as they are found."), nil
	case d.shown.verdict == nil:
		return "", nil
	case d.blocked():
		first, outlook := d.blockedStatus()
		return cut(first, width), d.prose(muted, outlook, width)
	case d.shown.verdict.Frontier.Status == solver.Partial:
		return d.optionLine(), []string{d.progressLine()}
	}
	return d.optionLine(), []string{d.paint(muted, cut(d.outlook(), width))}
}

func (d *desk) working() string {
	return "Working " + spinner.Line.Frames[d.wait.ticks%len(spinner.Line.Frames)]
}

// optionLine gives up the paper's symbols before anything else, if the figures are long.
func (d *desk) optionLine() string {
	o, name := d.shown, "Saved decision"
	if o.point != none {
		name = fmt.Sprintf("Option %d of %d", o.point+1, len(d.points()))
	}
	line := func(format string) string {
		return d.paint(accent, "@ "+name) + fmt.Sprintf(format, o.outcome.G1, o.outcome.G2, o.outcome.G3)
	}
	const longestTag = " · not proven"
	if long := line(": worst %s (G1), total %s (G2), cost %s (G3)"); ansi.StringWidth(long+longestTag) <= d.window.inner() {
		return long + d.optionTag()
	}
	return line(": worst %s, total %s, cost %s") + d.optionTag()
}

func (d *desk) optionTag() string {
	switch o, mark := d.shown, d.marks.find(d.shown); {
	case !o.proven():
		return " · " + d.paint(warning, "not proven")
	case !o.outcome.Settled:
		return d.paint(muted, " · settling")
	case o.saved && o.point != none:
		return " · " + d.paint(good, "saved")
	case mark != none && !o.saved:
		return " · bookmark " + string(d.marks[mark].letter)
	case len(d.points()) > 2 && o.point == o.verdict.Frontier.Balanced():
		return " · balanced"
	case len(d.points()) > 1 && o.point == len(d.points())-1:
		return " · cheapest"
	}
	return ""
}

func (d *desk) progressLine() string {
	frontier := d.shown.verdict.Frontier
	bound := fmt.Sprintf("Searching. A missing option could cost up to %s less.", frontier.Gap)
	if !d.wait.slow {
		return bound
	}
	bar := progress.New(progress.WithWidth(17), progress.WithSolidFill("6"), progress.WithFillCharacters('█', '·'),
		progress.WithColorProfile(lipgloss.ColorProfile()))
	bar.EmptyColor = ""
	return bar.ViewAs(min(frontier.Done, 0.99)) + "  " + bound
}

// outlook says what one step saves, and whom it moves.
func (d *desk) outlook() string {
	here, there := d.shown.outcome, d.neighbour.outcome
	switch {
	case d.shown.point == none:
		return "Better options exist since this was saved. An arrow key goes to the nearest."
	case there == nil:
		return "This one option is best on both counts, so there is no trade-off to make."
	}
	moves := d.Words.CountTasks(len(d.movers))
	if d.neighbour.point < d.shown.point {
		return fmt.Sprintf("One step left costs %s more, takes %s off the total and moves %s.", there.G3-here.G3, here.G2-there.G2, moves)
	}
	return fmt.Sprintf("One step right saves %s, adds %s to the total and moves %s.", here.G3-there.G3, there.G2-here.G2, moves)
}

// effect says what the last step cost.
func (d *desk) effect() string {
	before := d.notice.before
	if before == nil || !d.fresh {
		return ""
	}
	if diagnosis := d.shown.verdict.Diagnosis; diagnosis != nil {
		return " Now " + shortfall(d.Problem, diagnosis.Unassigned, diagnosis.Unfilled) + "."
	}
	if before.partial {
		return " Now everyone fits."
	}
	was, is := before.outcome, d.shown.outcome
	var parts []string
	for _, c := range [][2]string{{"total", difference(was.G2, is.G2)}, {"cost", difference(was.G3, is.G3)}, {"worst", difference(was.G1, is.G1)}} {
		if c[1] != "same" {
			parts = append(parts, c[0]+" "+c[1])
		}
	}
	effect := " Total and cost stay the same"
	if len(parts) > 0 {
		effect = " " + text.Capital(strings.Join(parts, ", "))
	}
	if !d.shown.proven() {
		effect += ", so far"
	}
	return effect + "."
}
