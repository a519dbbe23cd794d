// Package noquery keeps bubbletea from questioning the terminal at start-up.
//
// While it is initialised, bubbletea asks the terminal for its background
// colour, and waits five seconds if no answer comes. It does not ask a dumb
// terminal, so TERM says "dumb" until [Restore] is called.
//
// Go initialises the first package, by import path, whose imports are ready.
// This one therefore runs before bubbletea as long as it imports only os.
package noquery

import "os"

var term, termWasSet = os.LookupEnv("TERM")

// A failure to set TERM costs no more than that wait, so it is not reported.
func init() { _ = os.Setenv("TERM", "dumb") }

// Restore gives TERM its own value back. Call it before anything is drawn.
func Restore() {
	if termWasSet {
		_ = os.Setenv("TERM", term)
	} else {
		_ = os.Unsetenv("TERM")
	}
}
