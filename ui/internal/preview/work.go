package preview

import (
	"errors"
	"io/fs"
	"path/filepath"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"allot/model"
	"allot/model/sheet"
	"allot/ui/internal/guard"
	"allot/ui/internal/safefile"
	"allot/ui/internal/widget"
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
		to *Preview
		result
	}
	writtenMsg struct {
		to   *Preview
		path string
		err  error
	}
)

// read starts a reading, or has the one under way followed by another.
func (p *Preview) read() {
	if p.busy {
		p.stale = true
		return
	}
	p.busy = true
	path, options := p.attempt.path, p.attempt.options
	p.cmds = append(p.cmds, func() tea.Msg { return readMsg{p, readSheet(path, options)} })
}

func readSheet(path string, options sheet.Options) result {
	r := result{reading: &sheet.Reading{}, neighbours: sheetsBeside(path)}
	reading, err := guard.Run(func() (*sheet.Reading, error) { return sheet.Read(path, options) })
	if reading != nil {
		r.reading = reading
	}
	if err != nil && !errors.As(err, &r.faults) {
		r.faults = sheet.Faults{{File: path, Text: err.Error()}}
	}
	r.firstChoices = countFirstChoices(r.reading.Scenario)
	return r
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

func (p *Preview) show(msg readMsg) {
	if msg.to != p {
		return
	}
	p.busy = false
	if p.stale {
		p.stale = false
		p.read()
		return
	}
	p.attempt.result = msg.result
	p.lead()
}

func (p *Preview) askName() {
	switch path := p.attempt.path; {
	case p.busy:
		p.message = "Still reading; save once you have seen the result."
	case p.attempt.wanted() == saveRow:
		p.promptName(strings.TrimSuffix(path, filepath.Ext(path))+".toml", "It opens as soon as it is saved. Your sheets stay as they are.")
	default:
		p.asked = ""
		p.lead()
		p.inReport, p.message = false, "Not ready to save: settle what is marked ! first."
	}
}

func (p *Preview) promptName(proposal, remark string) {
	p.prompt("Save the scenario as", remark, proposal, func(typed string) error {
		path, err := widget.TypedScenario(typed)
		if err == nil {
			p.write(path, false)
		}
		return err
	})
}

func (p *Preview) write(path string, replace bool) {
	p.saving = true
	reading := p.attempt.reading
	p.cmds = append(p.cmds, func() tea.Msg {
		source, err := guard.Run(func() ([]byte, error) { return reading.TOMLAt(path) })
		if err == nil {
			err = safefile.WriteBytes(path, replace, source)
		}
		return writtenMsg{p, path, err}
	})
}

func (p *Preview) conclude(msg writtenMsg) {
	if msg.to != p {
		return
	}
	p.saving = false
	switch {
	case msg.err == nil:
		p.end(SavedMsg{msg.path})
	case errors.Is(msg.err, fs.ErrExist):
		p.confirm("Replace it?", msg.path+" exists. Its changes, its decision and what was published would be lost. "+
			"To bring this sheet into it and keep those, open that scenario and press I.", "replace",
			func() { p.write(msg.path, true) }, func() { p.promptName(msg.path, "Type another name.") })
	default:
		p.promptName(msg.path, widget.Sentence(msg.err.Error()))
	}
}
