package preview

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"allot/model/sheet"
	"allot/ui/internal/text"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// paragraph is a part of the report on a reading.
type paragraph struct {
	marker, text string
	tone         theme.Tone
}

func render(paragraphs []paragraph, width int) []widget.Line {
	var lines []widget.Line
	for _, p := range paragraphs {
		marker := widget.Text(p.tone, p.marker)
		if p.tone == theme.Plain {
			marker = widget.Muted(p.marker)
		}
		lines = append(lines, widget.Hang(marker, p.tone, p.text, width)...)
	}
	return lines
}

// questions lists what stands between her and saving.
func (a *attempt) questions() []paragraph {
	var all []paragraph
	for _, fault := range a.faults {
		tone := theme.Warning
		if fault.Option == "" {
			tone = theme.Bad
		}
		all = append(all, paragraph{"! ", text.Capital(a.place(fault) + fault.Text), tone})
	}
	if a.undecided() {
		all = append(all, paragraph{"! ", a.unwishing() + " gave no wishes; say what becomes of them", theme.Warning})
	}
	return all
}

// unwishing names the first students without wishes; the notes have them all.
func (a *attempt) unwishing() string {
	const most = 3
	var names []string
	for _, task := range a.reading.Scenario.Tasks {
		if len(task.Wishes) == 0 && len(names) < most {
			names = append(names, task.Label())
		}
	}
	if rest := a.reading.Unwishing - len(names); rest > 0 {
		names = append(names, text.Count(rest, "other"))
	}
	return text.Join(names, "and")
}

// place says where a note belongs, and names the file only if it is not the wishes.
func (a *attempt) place(n sheet.Note) string {
	var parts []string
	if n.File != a.path {
		parts = append(parts, "in "+filepath.Base(n.File))
	}
	if n.Row > 0 {
		parts = append(parts, fmt.Sprintf("row %d", n.Row))
	}
	if len(parts) == 0 {
		return ""
	}
	return strings.Join(parts, ", ") + ": "
}

// digest is the gist of the report, for a window that has no room for it beside the settings, and a
// word on what it leaves out.
func (a *attempt) digest() (gist []paragraph, more string) {
	questions := a.questions()
	gist = slices.Clone(questions[:min(1, len(questions))])
	for _, sentence := range a.reading.Summary {
		switch topic, _, _ := strings.Cut(sentence, ":"); {
		case topic == "Example", len(questions) == 0 && (topic == "Direction" || topic == "Places"):
			gist = append(gist, paragraph{text: sentence})
		}
	}
	var rest []string
	if len(questions) > 1 {
		rest = append(rest, fmt.Sprintf("%d more to settle", len(questions)-1))
	}
	if n := len(a.reading.Notes); n > 0 {
		rest = append(rest, text.Count(n, "note")+" to check")
	}
	return gist, strings.Join(rest, ", ")
}

func (a *attempt) report() []paragraph {
	all := a.questions()
	gap := func() {
		if len(all) > 0 {
			all = append(all, paragraph{})
		}
	}
	gap()
	for _, sentence := range a.reading.Summary {
		topic, rest, _ := strings.Cut(sentence, ": ")
		all = append(all, paragraph{marker: text.Fit(topic, 11), text: rest})
	}
	if notes := a.reading.Notes; len(notes) > 0 {
		gap()
		all = append(all, paragraph{text: text.Count(len(notes), "note"), tone: theme.Strong})
		for _, n := range notes {
			all = append(all, paragraph{marker: "- ", text: text.Capital(a.place(n) + n.Text)})
		}
	}
	return all
}

// wrappedReport keeps the report's lines from frame to frame, since there may be thousands.
type wrappedReport struct {
	of    *sheet.Reading
	width int
	lines []widget.Line
}

func (w *wrappedReport) get(a *attempt, width int) []widget.Line {
	if w.of != a.reading || w.width != width {
		*w = wrappedReport{a.reading, width, render(a.report(), width)}
	}
	return w.lines
}
