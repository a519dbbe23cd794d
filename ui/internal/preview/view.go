package preview

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/ansi"

	"allot/ui/internal/preview/setting"
	"allot/ui/internal/text"
)

const (
	minWidth, minHeight = 80, 24
	wideWidth           = 120 // from here on, the settings and the report stand side by side
	settingsWidth       = 62
	labelWidth          = 19
	helpHeight          = 2
)

var plain = lipgloss.NewStyle()

type hint struct{ key, does string }

func (m *preview) bodyHeight() int { return m.height - helpHeight - 4 }
func (m *preview) wide() bool      { return m.width >= wideWidth }

func (m *preview) View() string {
	width := m.width - 2
	lines := wrap("", fmt.Sprintf("Enlarge the window to %d by %d.", minWidth, minHeight), width, plain)
	if m.width >= minWidth && m.height >= minHeight {
		rule := m.theme.Muted.Render(strings.Repeat(m.theme.Glyphs.Rule, width))
		lines = slices.Concat([]string{m.heading(width), rule}, fill(m.body(width, m.bodyHeight()), m.bodyHeight()),
			[]string{rule}, fill(m.helpLines(width), helpHeight), []string{m.footer()})
	}
	lines = lines[:min(len(lines), max(1, m.height))]
	for i, line := range lines {
		lines[i] = strings.TrimRight(text.Fit(" "+line, m.width), " ")
	}
	return m.theme.Translate(strings.Join(lines, "\n"))
}

func (m *preview) heading(width int) string {
	state := m.theme.Good.Render("ready to save")
	switch {
	case m.saving:
		state = m.theme.Muted.Render("saving…")
	case m.busy:
		state = m.theme.Muted.Render("reading…")
	case m.wanted() == "":
		state = m.theme.Error.Render("the sheet needs mending")
	case m.wanted() != saveRow:
		state = m.theme.Warning.Render("needs your answer")
	}
	title := m.theme.Title.Render("Import " + text.Clean(filepath.Base(m.path)))
	if s := m.reading.Scenario; len(s.Tasks) > 0 {
		title += " · " + text.Count(len(s.Tasks), "student") + " · " + text.Count(len(s.Units), "course")
	}
	return text.Fit(title, width-ansi.StringWidth(state)-1) + " " + state
}

func (m *preview) body(width, height int) []string {
	switch {
	case m.busy && len(m.reading.Summary)+len(m.faults) == 0 && m.dialog == nil:
		return []string{"Reading the sheet…"}
	case m.dialog != nil:
		return m.dialogBody(width, height)
	case m.wide():
		settings := m.settingsPane(height)
		left, right := fill(append(settings, m.demandPane(height-len(settings))...), height), fill(m.reportPane(width-settingsWidth-3, height), height)
		for i := range left {
			left[i] = text.Fit(left[i], settingsWidth) + " " + m.theme.Muted.Render(m.theme.Glyphs.Divider) + " " + right[i]
		}
		return left
	case m.inReport:
		return m.reportPane(width, height)
	}
	digest := append(m.digest(width, height/3), "")
	return append(digest, m.settingsPane(height-len(digest))...)
}

// dialogBody keeps the question in sight while she answers it.
func (m *preview) dialogBody(width, height int) []string {
	var above []string
	if _, isList := m.dialog.(*list); isList && m.needs(m.cursor) {
		above = append(m.digest(width, height/3), "")
	}
	return append(above, m.dialog.view(m, width, height-len(above))...)
}

func (m *preview) settingsPane(height int) []string {
	var lines []string
	rows, at := m.rows(), 0
	selected := rows[m.selected(rows)].Flag
	for _, section := range sections {
		for i, s := range m.relevant(section.settings) {
			title := ""
			if i == 0 {
				title = section.title
			}
			if i == 0 && len(lines) > 0 && height >= len(rows)+len(sections) {
				lines = append(lines, "")
			}
			if s.Flag == selected {
				at = len(lines)
			}
			lines = append(lines, m.theme.Title.Render(text.Fit(title, 9))+m.settingLine(s, s.Flag == selected && !m.inReport))
		}
	}
	if len(lines) <= height {
		return lines
	}
	first, end := window(at, len(lines), height-1)
	var more []string
	if first > 0 {
		more = append(more, fmt.Sprintf("↑ %d more", first))
	}
	if end < len(lines) {
		more = append(more, fmt.Sprintf("↓ %d more", len(lines)-end))
	}
	return append(lines[first:end], m.theme.Muted.Render(strings.Repeat(" ", 11)+strings.Join(more, "   ")))
}

func (m *preview) settingLine(s setting.Setting, selected bool) string {
	label, value := m.row(selected, text.Fit(s.Label, labelWidth-2)), text.Clean(m.describe(s))
	switch {
	case s.Flag == saveRow:
		return label
	case m.needs(s.Flag):
		return label + m.theme.Warning.Render(" ! "+value)
	case s.Get(&m.options) != "":
		return label + "   " + m.theme.Accent.Render(value)
	case m.current(s) == "":
		return label + "   " + m.theme.Muted.Render(value)
	}
	return label + "   " + value
}

func (m *preview) row(selected bool, label string) string {
	if selected {
		return m.theme.Glyphs.Cursor + " " + m.theme.Selected.Render(label)
	}
	return "  " + label
}

func (m *preview) helpLines(width int) []string {
	switch {
	case m.message != "":
		return wrap("", m.message, width, m.theme.Error)
	case m.dialog != nil:
		return nil
	case m.inReport:
		return wrap("", "Rows are numbered as in your spreadsheet. After mending it there, press r.", width, m.theme.Muted)
	}
	rows := m.rows()
	s := rows[m.selected(rows)]
	if s.Flag == saveRow && m.wanted() == saveRow && !m.hasExtra() {
		return wrap("", "No course has extra places yet. Give some above to see what they would buy, or add them one by one after saving.", width, m.theme.Muted)
	}
	return wrap("", fmt.Sprintf("%s (--%s).", text.Capital(s.Help), s.Flag), width, m.theme.Muted)
}

func (m *preview) footer() string {
	hints := []hint{{"↑↓", "move"}, {"enter", "change"}, {"tab", "report"}, {"s", "save"}, {"r", "reread"}, {"?", "help"}, {"q", "leave"}}
	switch {
	case m.dialog != nil:
		hints = m.dialog.hints()
	case m.inReport:
		hints = slices.Replace(hints, 0, 3, hint{"↑↓", "scroll"}, hint{"tab", "settings"})
	case m.cursor == saveRow:
		hints = slices.Replace(hints, 1, 4, hint{"enter", "save"}, hints[2])
	}
	parts := make([]string, len(hints))
	for i, h := range hints {
		parts[i] = m.theme.Key.Render(h.key) + " " + h.does
	}
	return strings.Join(parts, "   ")
}

// wrap cleans a paragraph and breaks it into lines, which start under the end of its marker.
func wrap(marker, paragraph string, width int, style lipgloss.Style) []string {
	indent := ansi.StringWidth(marker)
	lines := strings.Split(ansi.Wrap(text.Clean(paragraph), max(1, width-indent), ""), "\n")
	for i, line := range lines {
		lines[i], marker = style.Render(marker+line), strings.Repeat(" ", indent)
	}
	return lines
}

// fill cuts or pads to exactly height lines.
func fill(lines []string, height int) []string {
	return append(lines, make([]string, max(0, height-len(lines)))...)[:height]
}

// window gives the part of a list to show, with the cursor near its middle.
func window(cursor, length, height int) (first, end int) {
	first = max(0, min(cursor-height/2, length-height))
	return first, min(length, first+height)
}
