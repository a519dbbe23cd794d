package screen

import (
	"errors"

	tea "github.com/charmbracelet/bubbletea"

	"allot/ui/internal/screen/board"
	"allot/ui/internal/screen/intent"
	"allot/ui/internal/screen/pane"
	"allot/ui/internal/screen/scene"
	"allot/ui/internal/session"
	"allot/ui/internal/widget"
)

// desk is the stage on which a scenario is worked on. It only routes: keys to commands, and their
// intents to its parts.
type desk struct {
	env     *env
	work    work
	board   *board.Board
	courier courier
	spare   spare
	dialogs widget.Dialogs
	wait    wait

	frame frame
	held  []tea.KeyMsg
	cmds  []tea.Cmd
	next  stage // set when leaving
}

// frame is the result of the last round.
type frame struct {
	moment
	slider *pane.Slider
	canvas []widget.Line
}

// intentMsg brings the result of work in the background to the desk that started it.
type intentMsg struct {
	to     *desk
	intent intent.Intent
	errand bool // it ends the courier's errand
}

func openDesk(e *env, o opened, typed []tea.KeyMsg) (stage, tea.Cmd) {
	d := &desk{env: e, work: work{session: session.New(o.doc)}, board: board.New(), spare: spare{drafts: e.drafts}, held: typed}
	d.work.greet(e.startAt, o.sheetChanged)
	e.startAt = nil
	if question := d.spare.offer(o, d.work.session.Describe); question != nil {
		d.held = nil // they were typed before she could see the question
		d.do(question)
	}
	return d.update(answeredMsg{})
}

func (d *desk) update(msg tea.Msg) (stage, tea.Cmd) {
	switch msg := msg.(type) {
	case tea.KeyMsg:
		d.held = append(d.held, msg)
	case tea.MouseMsg:
		d.mouse(msg)
	case slowMsg:
		d.cmds = append(d.cmds, d.wait.tick(msg, d.env))
	case intentMsg:
		d.receive(msg)
	}
	if _, isKey := msg.(tea.KeyMsg); !isKey {
		d.round()
	}
	for len(d.held) > 0 && d.next == nil && !d.mustHold(d.held[0]) {
		k := d.held[0]
		d.held = d.held[1:]
		d.press(k)
		d.round()
	}
	cmd := tea.Batch(d.cmds...)
	d.cmds = nil
	if d.next != nil {
		d.env.worker.Want(nil, nil)
		return d.next, cmd
	}
	return d, cmd
}

func (d *desk) receive(msg intentMsg) {
	if msg.to != d {
		return
	}
	if msg.errand {
		d.courier.doing = ""
	}
	d.do(msg.intent)
}

// mustHold keeps a key back for a moment, if what it acts on is about to change.
func (d *desk) mustHold(k tea.KeyMsg) bool {
	if !d.wait.busy || d.wait.slow || d.dialogs.Any() {
		return false
	}
	c := commandOn(k.String())
	return d.courier.busy() || c != nil && !c.instant
}

func (d *desk) press(k tea.KeyMsg) {
	if d.dialogs.Any() {
		d.dialogs.Take(k, d.env.window.Size())
	} else if c := commandOn(k.String()); c != nil {
		d.do(c.call(d.frame.moment, k.String()))
	}
}

// mouse lets a drag move the slider and the cursor of the plot.
func (d *desk) mouse(m tea.MouseMsg) {
	held := m.Button == tea.MouseButtonLeft && m.Action != tea.MouseActionRelease
	switch {
	case d.dialogs.Any():
		d.dialogs.Take(m, d.env.window.Size())
	case held && m.Y == sliderRow:
		d.do(d.frame.slider.Click(m.X - margin))
	case held || widget.Wheel(m) != 0:
		next, enter := d.board.Mouse(m)
		d.do(intent.All{intent.Say{}, next})
		if enter {
			d.press(tea.KeyMsg{Type: tea.KeyEnter})
		}
	}
}

// do performs an intent, and tells her if it is refused.
func (d *desk) do(i intent.Intent) {
	if err := d.perform(i); err != nil {
		d.work.notice = notice{Say: intent.Fail(err)}
	}
}

func (d *desk) perform(i intent.Intent) error {
	switch i := i.(type) {
	case intent.All:
		return d.performAll(i)
	case intent.Say:
		d.work.notice = notice{Say: i}
	case intent.Ask:
		d.dialogs.Open(i(d.perform))
	case intent.OnWork:
		if d.courier.holdsChanges() && altersChanges(i) {
			return errors.New("a save is waiting for the changes as they are; press ! to write it now, or esc to cancel it")
		}
		return d.work.perform(i, d.frame.View)
	case intent.OnBoard:
		d.board.Perform(i)
	case intent.OnFiles:
		return d.dispatch(i)
	case intent.Leave:
		d.leave(i)
	case intent.Suspend:
		d.cmds = append(d.cmds, tea.Suspend)
	case dropDraft:
		d.spare.drop(i.draft)
	}
	return nil
}

func (d *desk) performAll(all intent.All) error {
	for _, each := range all {
		if err := d.perform(each); err != nil {
			return err
		}
	}
	return nil
}

// dispatch hands an intent to the courier, and runs what it starts.
func (d *desk) dispatch(i intent.OnFiles) error {
	if edit, ok := i.(intent.Edit); ok {
		d.cmds = append(d.cmds, d.env.edit(edit.Path, func(err error) tea.Msg { return intentMsg{to: d, intent: afterEditing(edit, err)} }))
		return nil
	}
	errand, err := d.courier.take(i, d.work.session, d.look)
	if errand != nil {
		d.cmds = append(d.cmds, func() tea.Msg { return intentMsg{d, errand(), true} })
	}
	return err
}

func (d *desk) leave(i intent.Leave) {
	d.spare.abandoned, d.held = i.Abandon, nil
	if i.Quit {
		d.cmds = append(d.cmds, tea.Quit)
		return
	}
	next, cmd := showList(d.env)
	d.next, d.cmds = next, append(d.cmds, cmd)
}

// look makes a view of the session as it is now.
func (d *desk) look() *scene.View {
	return d.work.tracker.Look(d.work.session, d.env.window.Theme, d.env.worker.Inquire())
}

// round makes the frame, the worker and the spare copy follow the session.
func (d *desk) round() {
	v := d.look()
	for next := d.courier.advance(v.Answers); next != nil; next = d.courier.advance(v.Answers) {
		d.do(next)
		v = d.look()
	}
	front := d.board.Prepare(v, d.env.window.Size().Width)
	d.frame.moment = moment{View: v, Front: front, files: d.courier.state(), today: d.env.now()}
	busy := !v.Final || d.courier.busy() || front.Pending || v.Shown.Blocked() && !v.Plan().Final
	d.cmds = append(d.cmds, d.wait.follow(busy, d.env))
	if !busy && d.work.notice.Text == stillWorking {
		d.work.notice = notice{}
	}
	d.draw()
	v.Answers.Submit()
	if flush := d.spare.follow(d.work.session); flush != nil {
		d.cmds = append(d.cmds, func() tea.Msg { return intentMsg{to: d, intent: flush()} })
	}
}
