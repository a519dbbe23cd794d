package screen

import (
	"time"

	"github.com/charmbracelet/bubbles/spinner"
	tea "github.com/charmbracelet/bubbletea"
)

// patience is how long the last picture stands in for one that is being worked out. Keys that depend
// on the new one are held that long, so fast typing acts on the right thing. Then progress is shown.
const patience = 200 * time.Millisecond

// wait is one spell in which the desk lacks an answer.
type wait struct {
	busy, slow   bool
	spell, ticks int
}

type slowMsg struct {
	of    *wait
	spell int
}

// follow starts or ends a spell.
func (w *wait) follow(busy bool, e *env) tea.Cmd {
	if busy == w.busy {
		return nil
	}
	*w = wait{busy: busy, spell: w.spell + 1}
	if !busy {
		return nil
	}
	return e.after(patience, slowMsg{w, w.spell})
}

// tick turns the spinner for as long as the spell lasts.
func (w *wait) tick(msg slowMsg, e *env) tea.Cmd {
	if msg != (slowMsg{w, w.spell}) {
		return nil
	}
	w.slow = true
	w.ticks++
	return e.after(patience, msg)
}

func (w *wait) working() string {
	return "Working " + spinner.Line.Frames[w.ticks%len(spinner.Line.Frames)]
}
