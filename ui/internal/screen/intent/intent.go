// Package intent lists what a key, a click or an answer to a dialog can ask for. Panes and commands
// alter nothing themselves: they return an intent, and the desk hands it to the part that owns the state.
package intent

import (
	"allot/ui/internal/theme"
	"allot/ui/internal/widget"
)

// Intent is one of this package's types, or nil to do nothing.
type Intent any

// All is several intents, in order. It stops at the first that is refused.
type All []Intent

// Say shows a message until the next command.
type Say struct {
	Tone theme.Tone
	Text string
}

// Tell is a plain message.
func Tell(text string) Say { return Say{theme.Plain, text} }

// Warn is a message that something was not done, or needs her attention.
func Warn(text string) Say { return Say{theme.Warning, text} }

// Fail is the message of an error.
func Fail(err error) Say { return Say{theme.Bad, widget.Sentence(err.Error())} }

// Leave ends the work on this scenario.
type Leave struct {
	Quit    bool // the program too
	Abandon bool // no spare copy of the unsaved changes is kept
}

// Suspend stops the program until the shell brings it back.
type Suspend struct{}
