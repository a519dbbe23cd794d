package screen

import (
	"errors"
	"fmt"

	"allot/ui/internal/answers"
	"allot/ui/internal/choice"
	"allot/ui/internal/guard"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/session"
)

// courier sees a save, an export or a reading through, one at a time.
type courier struct {
	waiting *delivery
	doing   string // the errand under way, if any
}

// delivery is of the option that was under the cursor when it was ordered, and waits in the background
// until that option is proven and settled.
type delivery struct {
	intent.Deliver
	target scene.Target

	settling            bool // it is proven already
	unproven, unsettled bool // she chose not to wait for these
}

// fileState is what commands may know of the courier.
type fileState int

const (
	filesIdle fileState = iota
	filesWaiting
	filesBusy
)

func (c *courier) state() fileState {
	switch {
	case c.waiting != nil:
		return filesWaiting
	case c.doing != "":
		return filesBusy
	}
	return filesIdle
}

func (c *courier) busy() bool         { return c.state() != filesIdle }
func (c *courier) holdsChanges() bool { return c.waiting != nil && c.waiting.Saves }

const filesInUse = "a file is still being written or read; try again in a moment"

// take starts on an intent. It may return an errand, to run in the background.
func (c *courier) take(i intent.OnFiles, s *session.Session, look func() *scene.View) (errand func() intent.Intent, err error) {
	switch i.(type) {
	case intent.Deliver, intent.Errand:
		if c.busy() {
			return nil, errors.New(filesInUse)
		}
	}
	switch i := i.(type) {
	case intent.Deliver:
		c.waiting = newDelivery(i, look())
	case intent.Hurry:
		c.waiting.unproven, c.waiting.unsettled = true, c.waiting.settling
	case intent.Cancel:
		c.waiting = nil
	case intent.Errand:
		c.doing = i.Doing
		return guarded(i.Prepare(s)), nil
	}
	return nil, nil
}

func guarded(work func() intent.Intent) func() intent.Intent {
	return func() intent.Intent {
		next, err := guard.Run(func() (intent.Intent, error) { return work(), nil })
		if err != nil {
			return intent.Fail(err)
		}
		return next
	}
}

func newDelivery(order intent.Deliver, v *scene.View) *delivery {
	d := &delivery{Deliver: order, target: v.Target}
	if v.Fresh && v.Shown.HasOptions() {
		d.target.Aim = choice.AimNear(v.Shown.Outcome.Criteria)
	}
	return d
}

// advance gives what to do once all is known, and until then asks for it.
func (c *courier) advance(in *answers.Inquiry) intent.Intent {
	d := c.waiting
	if d == nil {
		return nil
	}
	o, ready := d.resolve(in)
	if !ready {
		return nil
	}
	c.waiting = nil
	return d.Then(o)
}

func (d *delivery) resolve(in *answers.Inquiry) (_ scene.Option, ready bool) {
	nothing := scene.Option{Situation: d.target.Situation}
	verdict := d.target.Verdict(answers.Question[*answers.Verdict].Urge, in)
	if !verdict.Known {
		return nothing, verdict.Final || d.unproven
	}
	o := d.target.Locate(verdict.Value, in)
	switch {
	case !o.HasOptions() && !o.Saved:
		return nothing, verdict.Final
	case o.Saved || o.Point == scene.None:
		return o, true
	case !verdict.Final && !d.unproven && (!o.Proven() || d.target.Aim != choice.AimNear(o.Points()[o.Point].Criteria)):
		return nothing, false
	case o.Outcome == nil && !d.unsettled && !o.Settle().Urge(in).Final:
		d.settling = true
		return nothing, false
	}
	return d.target.Locate(verdict.Value, in).Filled(in), true
}

func (c *courier) progress() string {
	switch {
	case c.waiting == nil:
		return c.doing + "…"
	case c.waiting.settling:
		return "Waiting until this option's worst place is settled. ! writes it as it is; esc cancels."
	}
	return "Waiting until this option is proven. ! writes it as provisional; esc cancels."
}

// afterEditing goes on even if the editor failed, as it may have saved the file first.
func afterEditing(edit intent.Edit, err error) intent.Intent {
	if err == nil {
		return edit.Then
	}
	message := fmt.Sprintf("Your editor ended with an error (%v). The variable VISUAL or EDITOR names the one to use.", err)
	return intent.Question("The editor failed", message, intent.On("go on", edit.Then, "enter", "esc"))
}
