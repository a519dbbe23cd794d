// Package guard keeps a panic in one of the solver's goroutines from ending the
// program, with the terminal raw and the user's changes unsaved.
package guard

import (
	"fmt"
	"runtime/debug"
)

// Recover turns a panic into an error. It must be deferred itself.
func Recover(err *error) {
	if cause := recover(); cause != nil {
		*err = fmt.Errorf("internal error in the solver: %v\n%s", cause, debug.Stack())
	}
}
