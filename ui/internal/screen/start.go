package screen

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"allot/model/sheet"
	"allot/scenarios"
	"allot/ui/internal/preview"
	"allot/ui/internal/session"
)

// startList offers the built-in examples and the files in the current folder.
type startList struct {
	*env
	list
	entries []entry
}

type entry struct {
	session.Source
	about   string
	unsaved bool
}

type listedMsg []entry

const aboutUnsaved = "Has unsaved changes from last time"

func showList(e *env) (stage, tea.Cmd) {
	s := &startList{env: e}
	for _, example := range scenarios.All() {
		s.entries = append(s.entries, entry{Source: session.Source{Name: example.Name, BuiltIn: true}, about: example.Summary})
	}
	examples := slices.Clone(s.entries)
	return s, func() tea.Msg { return listedMsg(withDrafts(append(examples, filesHere()...), e.drafts.All())) }
}

// filesHere lists the scenarios, the sheets, and last allot's own exports. A folder that cannot be read has neither.
func filesHere() []entry {
	files, _ := os.ReadDir(".")
	var found, sheets, exports []entry
	for _, file := range files {
		source := session.Source{Name: file.Name()}
		switch {
		case file.IsDir() || strings.HasPrefix(source.Name, ".") || strings.HasPrefix(source.Name, "~$"):
		case strings.EqualFold(filepath.Ext(source.Name), ".toml"):
			found = append(found, entry{Source: source, about: "Scenario in this folder"})
		case !sheet.IsSheet(source.Name):
		case preview.IsExport(source.Name):
			exports = append(exports, entry{Source: source, about: "A result that allot exported"})
		default:
			sheets = append(sheets, entry{Source: source, about: "Sheet in this folder, to import"})
		}
	}
	return slices.Concat(found, sheets, exports)
}

// withDrafts marks the entries that have unsaved changes, and adds those of other folders.
func withDrafts(entries []entry, drafts []session.Draft) []entry {
	here, _ := os.Getwd()
	for _, draft := range drafts {
		i := slices.IndexFunc(entries, func(e entry) bool {
			return e.Source == draft.Source || !e.BuiltIn && filepath.Join(here, e.Name) == draft.Name
		})
		if i < 0 {
			i, entries = len(entries), append(entries, entry{Source: draft.Source, about: draft.Name})
		}
		entries[i].unsaved = true
	}
	return entries
}

func (s *startList) update(msg tea.Msg) (stage, tea.Cmd) {
	t, height := s.table(), s.area().height
	switch msg := msg.(type) {
	case listedMsg:
		s.entries = msg
	case tea.KeyMsg:
		switch msg.String() {
		case "q":
			return s, tea.Quit
		case "enter":
			return s.open()
		}
		t.move(&s.list, msg.String(), height)
	case tea.MouseMsg:
		if i, ok := t.rowAt(&s.list, msg.Y, height); ok && clicked(msg) {
			s.cursor = i
			return s.open()
		}
		s.cursor += wheel(msg)
	}
	t.reveal(&s.list, height)
	return s, nil
}

func (s *startList) open() (stage, tea.Cmd) {
	chosen := s.entries[s.cursor]
	if example, ok := scenarios.Find(chosen.Name); ok && chosen.BuiltIn {
		return load(s.env, chosen.Name, func() (*session.Document, error) { return session.OpenExample(example) })
	}
	return openFile(s.env, chosen.Name)
}

func (s *startList) area() size { return size{s.window.inner(), s.window.usable().height - 1} }

func (s *startList) table() *table {
	width := s.area().width
	names, widest := make([]string, len(s.entries)), 0
	for i, e := range s.entries {
		names[i] = filepath.Base(e.Name)
		widest = max(widest, ansi.StringWidth(names[i]))
	}
	columns := []column{{width: min(widest+1, width-len(aboutUnsaved)-cursorWidth-1), names: true}, {}}
	columns[1].width = share(width, columns)
	return &table{
		above: []string{
			s.paint(strong, "allot") + " · who goes where, and at what price", "",
			"Open a built-in example, a scenario of your own, or a sheet of wishes.", "",
		},
		below:   block(s.prose(muted, s.entries[min(s.cursor, len(s.entries)-1)].about, width), 3),
		columns: columns,
		count:   len(s.entries),
		row: func(i int) row {
			if s.entries[i].unsaved {
				return row{[]string{names[i], aboutUnsaved}, warning}
			}
			return row{cells: []string{names[i], s.entries[i].about}}
		},
	}
}

func (s *startList) view() []string {
	lines := s.drawTable(s.table(), &s.list, s.area())
	return indent(append(lines, s.footer(hint("↑ ↓", "move"), hint("enter", "open"), hint("q", "quit"))), margin)
}
