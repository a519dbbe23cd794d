package screen

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"allot/model/sheet"
	"allot/scenarios"
	"allot/ui/internal/preview"
	"allot/ui/internal/session"
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// startList offers the built-in examples and the files in the current folder.
type startList struct {
	env     *env
	list    widget.List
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
			i = len(entries)
			entries = append(entries, entry{Source: draft.Source, about: draft.Name})
		}
		entries[i].unsaved = true
	}
	return entries
}

func (s *startList) update(msg tea.Msg) (stage, tea.Cmd) {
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
		s.table().Move(&s.list, msg.String())
	case tea.MouseMsg:
		if i, ok := s.table().RowAt(&s.list, msg.Y-s.frame().Y-1); ok && widget.Clicked(msg) {
			s.list.Cursor = i
			return s.open()
		}
		s.table().Scroll(&s.list, widget.Wheel(msg))
	}
	return s, nil
}

func (s *startList) open() (stage, tea.Cmd) {
	chosen := s.entries[s.list.Cursor]
	if example, ok := scenarios.Find(chosen.Name); ok && chosen.BuiltIn {
		return load(s.env, chosen.Name, func() (*session.Document, error) { return session.OpenExample(example) })
	}
	return openFile(s.env, chosen.Name)
}

// Under the list stand the whole text of the selected row, and the footer.
const aboutHeight = 5

func (s *startList) frame() widget.Rect {
	window := s.env.window.Size()
	return widget.Rect{Y: 1, Size: widget.Size{Width: window.Width, Height: min(len(s.entries)+2, window.Height-aboutHeight-2)}}
}

func (s *startList) table() *widget.Table {
	area := widget.InsideFlush(s.frame().Size)
	name := widget.Column{Least: area.Width - len(aboutUnsaved) - widget.CursorWidth - 1, Names: true}
	for _, e := range s.entries {
		name.Width = max(name.Width, widget.Plain(filepath.Base(e.Name)).Width()+1)
	}
	t := &widget.Table{
		Columns: []widget.Column{name, {Width: len(aboutUnsaved), Most: area.Width}}, Count: len(s.entries),
		Row: func(i int) []widget.Line {
			about := widget.Muted(s.entries[i].about)
			if s.entries[i].unsaved {
				about = widget.Text(theme.Warning, aboutUnsaved)
			}
			return []widget.Line{widget.Plain(filepath.Base(s.entries[i].Name)), about}
		},
	}
	t.Fit(&s.list, area)
	return t
}

func (s *startList) view() []widget.Line {
	canvas := s.env.window.Canvas(widget.Does("↑ ↓", "move"), widget.Does("enter", "open"), widget.Does("q", "quit"))
	canvas[0] = widget.Text(theme.Accent, " allot").Add(theme.Plain, " · who goes where, and at what price")
	at, list := s.frame(), s.table().Panel(&s.list, true)
	list.Title = widget.Text(theme.Strong, "Open an example, a scenario of your own, or a sheet of wishes")
	list.DrawOn(canvas, at)
	at.Y, at.Height = at.Y+at.Height, aboutHeight
	selected := s.entries[s.list.Cursor]
	about := widget.Wrap(theme.Plain, selected.about, widget.Inside(at.Size).Width)
	widget.Panel{Title: widget.Text(theme.Strong, filepath.Base(selected.Name)), Body: about}.DrawOn(canvas, at)
	return canvas
}
