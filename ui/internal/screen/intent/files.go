package intent

import (
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/session"
)

// OnFiles is an intent that reads or writes a file. One such is under way at a time, and no key waits for it.
type OnFiles interface{ onFiles() }

// Deliver waits until the option under the cursor is proven and settled, and goes on with it. The
// option has no outcome if there is none to write.
type Deliver struct {
	Then func(scene.Option) Intent
	// Saves is set if the changes are written with the option, so that they must stay as they are.
	Saves bool
}

// Hurry goes on with a waiting delivery at once.
type Hurry struct{}

// Cancel gives up a waiting delivery.
type Cancel struct{}

// Errand runs in the background, and what it returns is done next.
type Errand struct {
	Doing string // such as "Writing x.csv"
	// Prepare takes what it needs from the session, which the work that it returns may not touch.
	Prepare func(*session.Session) (work func() Intent)
}

// Edit opens the scenario in her editor, and then goes on.
type Edit struct {
	Path string
	Then Intent
}

func (Deliver) onFiles() {}
func (Hurry) onFiles()   {}
func (Cancel) onFiles()  {}
func (Errand) onFiles()  {}
func (Edit) onFiles()    {}
