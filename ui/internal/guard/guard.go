// Package guard keeps a panic in background work from ending the program, and unsaved work with it.
package guard

import "fmt"

// Run does some work, and turns a panic in it into an error.
func Run[T any](work func() (T, error)) (result T, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("internal error: %v", cause)
		}
	}()
	return work()
}
