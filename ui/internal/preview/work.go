package preview

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"allot/model"
	"allot/model/sheet"
	"allot/ui/internal/safefile"
)

// Whatever touches the disk happens off the screen's goroutine.

type result struct {
	reading      *sheet.Reading
	faults       sheet.Faults
	firstChoices []int    // by unit
	neighbours   []string // the other sheets in the folder
}

// The messages name their preview, since a late one may reach the next.
type (
	readMsg struct {
		to *preview
		result
	}
	writtenMsg struct {
		to   *preview
		path string
		err  error
	}
)

// read starts a reading, or has the one under way followed by another.
func (m *preview) read() tea.Cmd {
	if m.busy {
		m.stale = true
		return nil
	}
	m.busy = true
	path, options := m.path, m.options
	return func() tea.Msg {
		r := result{reading: &sheet.Reading{}, neighbours: sheetsBeside(path)}
		err := guarded(func() (err error) {
			r.reading, err = sheet.Read(path, options)
			return err
		})
		if err != nil && !errors.As(err, &r.faults) {
			r.faults = sheet.Faults{{File: path, Text: err.Error()}}
		}
		r.firstChoices = countFirstChoices(r.reading.Scenario)
		return readMsg{m, r}
	}
}

func countFirstChoices(s model.Scenario) []int {
	counts := make([]int, len(s.Units))
	for _, task := range s.Tasks {
		for _, w := range task.Wishes {
			if w.Rank == 1 {
				counts[w.Unit]++
			}
		}
	}
	return counts
}

// guarded keeps a panic from ending the program, and her settings with it.
func guarded(work func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("allot failed through a fault of its own: %v", cause)
		}
	}()
	return work()
}

func (m *preview) show(msg readMsg) tea.Cmd {
	if msg.to != m {
		return nil
	}
	if m.busy = false; m.stale {
		m.stale = false
		return m.read()
	}
	m.result = msg.result
	m.lead()
	return nil
}

func (m *preview) askName() {
	switch {
	case m.busy:
		m.message = "Still reading; save once you have seen the result."
	case m.wanted() == saveRow:
		m.promptName(strings.TrimSuffix(m.path, filepath.Ext(m.path)) + ".toml")
	default:
		m.asked = ""
		m.lead()
		m.inReport, m.message = false, "Not ready to save: settle what is marked ! first."
	}
}

func (m *preview) promptName(path string) {
	m.dialog = newPrompt("Save the scenario as", "It opens as soon as it is saved. Your sheets stay as they are.", path,
		func(path string) (tea.Cmd, error) {
			if path == "" {
				return nil, errors.New("give the file a name")
			}
			if !strings.EqualFold(filepath.Ext(path), ".toml") {
				path += ".toml"
			}
			return m.write(expandHome(path), false), nil
		})
}

func expandHome(path string) string {
	rest, ok := strings.CutPrefix(path, "~/")
	if home, err := os.UserHomeDir(); ok && err == nil {
		return filepath.Join(home, rest)
	}
	return path
}

func (m *preview) write(path string, replace bool) tea.Cmd {
	m.saving = true
	reading := m.reading
	return func() tea.Msg {
		return writtenMsg{m, path, guarded(func() error {
			source, err := reading.TOML()
			if err != nil {
				return err
			}
			return safefile.Write(path, replace, func(w io.Writer) error {
				_, err := w.Write(source)
				return err
			})
		})}
	}
}

func (m *preview) conclude(msg writtenMsg) tea.Cmd {
	if msg.to != m {
		return nil
	}
	m.saving = false
	switch {
	case msg.err == nil:
		return func() tea.Msg { return SavedMsg{msg.path} }
	case errors.Is(msg.err, fs.ErrExist):
		m.dialog = &question{
			text: msg.path + " exists. Replace it, with any changes and decision saved in it?",
			yes:  func() tea.Cmd { return m.write(msg.path, true) },
			no:   func() { m.promptName(msg.path) },
		}
	default:
		m.promptName(msg.path)
		m.message = msg.err.Error()
	}
	return nil
}
