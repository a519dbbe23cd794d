package preview

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"

	"allot/model/sheet"
	"allot/ui/internal/text"
)

// paragraph is a part of the report. It is wrapped only when it is in sight, since there may be thousands.
type paragraph struct {
	marker, text string
	style        lipgloss.Style
}

// questions lists what stands between her and saving.
func (m *preview) questions() []paragraph {
	var all []paragraph
	for _, fault := range m.faults {
		style := m.theme.Warning
		if fault.Option == "" {
			style = m.theme.Error
		}
		all = append(all, paragraph{"! ", text.Capital(m.place(fault) + fault.Text), style})
	}
	if m.undecided() {
		all = append(all, paragraph{"! ", m.unwishing() + " gave no wishes; say what becomes of them", m.theme.Warning})
	}
	return all
}

// unwishing names the first students without wishes; the notes have them all.
func (m *preview) unwishing() string {
	const most = 3
	var names []string
	for _, task := range m.reading.Scenario.Tasks {
		if len(task.Wishes) == 0 && len(names) < most {
			names = append(names, task.Label())
		}
	}
	if rest := m.reading.Unwishing - len(names); rest > 0 {
		return strings.Join(names, ", ") + " and " + text.Count(rest, "other")
	}
	return strings.Join(names, ", ")
}

// demandPane sets each course's first choices beside its places, if there is room.
func (m *preview) demandPane(height int) []string {
	s := m.reading.Scenario
	if height < 5 || len(s.Tasks) == 0 {
		return nil
	}
	line := func(course string, first, places, extra any) string {
		return fmt.Sprintf("%s%11v%8v%7v", text.Fit(text.Clean(course), settingsWidth-26), first, places, extra)
	}
	lines := []string{"", m.theme.Title.Render(line("Course", "1st choice", "Places", "Extra"))}
	for u, unit := range s.Units {
		if len(lines) == height-1 && u < len(s.Units)-1 {
			return append(lines, m.theme.Muted.Render(fmt.Sprintf("and %d more", len(s.Units)-u)))
		}
		lines = append(lines, line(unit.Label(), m.firstChoices[u], describeCapacity(unit), unit.Maximum()-unit.Capacity))
	}
	return lines
}

// place says where a note belongs, and names the file only if it is not the wishes.
func (m *preview) place(n sheet.Note) string {
	var parts []string
	if n.File != m.path {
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

// digest is the gist of the report, for a window that has no room for it beside the settings.
func (m *preview) digest(width, height int) []string {
	questions := m.questions()
	shown := slices.Clone(questions[:min(1, len(questions))])
	for _, sentence := range m.reading.Summary {
		switch topic, _, _ := strings.Cut(sentence, ":"); {
		case topic == "Example", len(questions) == 0 && (topic == "Direction" || topic == "Places"):
			shown = append(shown, paragraph{"", sentence, plain})
		}
	}
	var more []string
	if len(questions) > 1 {
		more = append(more, fmt.Sprintf("%d more to settle", len(questions)-1))
	}
	if n := len(m.reading.Notes); n > 0 {
		more = append(more, text.Count(n, "note")+" to check")
	}
	if len(more) == 0 || m.dialog != nil {
		return render(shown, width, height)
	}
	return append(render(shown, width, height-1), m.theme.Accent.Render(strings.Join(more, ", ")+": press tab"))
}

func (m *preview) report() []paragraph {
	all := m.questions()
	heading := func(title string) {
		if len(all) > 0 {
			all = append(all, paragraph{})
		}
		all = append(all, paragraph{"", title, m.theme.Title})
	}
	if len(m.reading.Summary) > 0 {
		heading("How the sheet was read")
	}
	for _, sentence := range m.reading.Summary {
		topic, rest, _ := strings.Cut(sentence, ": ")
		all = append(all, paragraph{text.Fit(topic, 11), rest, plain})
	}
	if len(m.reading.Notes) > 0 {
		heading(text.Count(len(m.reading.Notes), "note"))
	}
	return all
}

func (m *preview) reportPane(width, height int) []string {
	all, notes := m.report(), m.reading.Notes
	total := len(all) + len(notes)
	first := max(0, min(m.scroll, total-1))
	shown := all[min(first, len(all)):]
	for _, n := range notes[max(0, first-len(all)):max(0, min(len(notes), first+height+1-len(all)))] {
		shown = append(shown, paragraph{"- ", text.Capital(m.place(n) + n.Text), plain})
	}
	lines := render(shown, width, height+1)
	if len(lines) > height {
		lines = append(lines[:height-1], m.theme.Muted.Render("↓ more"))
	}
	return lines
}

func (m *preview) scrollReport(key tea.KeyMsg) {
	m.scroll = moved(key, m.scroll, len(m.report())+len(m.reading.Notes), m.bodyHeight()/3)
}

func render(paragraphs []paragraph, width, height int) []string {
	var lines []string
	for _, p := range paragraphs {
		if lines = append(lines, wrap(p.marker, p.text, width, p.style)...); len(lines) >= height {
			return lines[:height]
		}
	}
	return lines
}
