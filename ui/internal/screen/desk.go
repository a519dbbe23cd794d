package screen

import (
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"allot/ui/internal/answers"
	"allot/ui/internal/session"
)

// patience is how long the last picture stands in for one that is being worked out. Keys that depend
// on the new one are held that long, so fast typing acts on the right thing. Then progress is shown.
const patience = 200 * time.Millisecond

// desk is the stage on which a scenario is worked on.
type desk struct {
	*env
	*session.Session
	commands []command

	picture
	axes
	marks    bookmarks
	accepted session.Key // the situation whose blockage the user accepted

	tabs
	grid    *table // of the pane in front
	layout  layout
	dialogs []dialog
	notice  notice
	last    string // the name of the last command that ran

	delivery  *delivery
	reloading bool
	drafted   *session.Draft // the last one noted
	abandoned bool           // she chose to leave without saving

	wait wait
	held []tea.KeyMsg
	cmds []tea.Cmd
	next stage // set when leaving
}

// wait is one spell in which the desk lacks an answer.
type wait struct {
	revision, ticks int
	busy, slow      bool
}

type slowMsg struct {
	to       *desk
	revision int
}

// doneMsg brings the result of work in the background to the desk that started it.
type doneMsg struct {
	to     *desk
	finish func()
}

func openDesk(e *env, doc *session.Document, draft *session.Draft, typed []tea.KeyMsg) (stage, tea.Cmd) {
	d := &desk{env: e, Session: session.New(doc), commands: commandTable(), tabs: newTabs(), held: typed}
	d.greet()
	if draft != nil {
		d.offerDraft(*draft)
	}
	return d.update(answeredMsg{})
}

func (d *desk) update(msg tea.Msg) (stage, tea.Cmd) {
	switch msg := msg.(type) {
	case tea.KeyMsg:
		d.held = append(d.held, msg)
	case tea.MouseMsg:
		d.mouse(msg)
		d.sync()
	case slowMsg:
		if msg == (slowMsg{d, d.wait.revision}) {
			d.wait.slow = true
			d.wait.ticks++
			d.cmds = append(d.cmds, d.after(patience, msg))
		}
	case doneMsg:
		if msg.to == d {
			msg.finish()
		}
		d.sync()
	default:
		d.sync()
	}
	for len(d.held) > 0 && d.next == nil && !d.mustHold(d.held[0]) {
		k := d.held[0]
		d.held = d.held[1:]
		d.press(k)
		d.sync()
	}
	cmd := tea.Batch(d.cmds...)
	d.cmds = nil
	if d.next != nil {
		d.worker.Want(nil, nil)
		return d.next, cmd
	}
	return d, cmd
}

func (d *desk) mustHold(k tea.KeyMsg) bool {
	if !d.wait.busy || d.wait.slow || len(d.dialogs) > 0 {
		return false
	}
	c, _ := d.commandFor(k)
	return c != nil && (!c.instant || d.delivery != nil || d.reloading)
}

func (d *desk) press(k tea.KeyMsg) {
	if len(d.dialogs) > 0 {
		d.dialogs[0].press(d, k)
		return
	}
	c, refusal := d.commandFor(k)
	switch {
	case c == nil:
	case refusal != "":
		d.say(warning, refusal)
	default:
		d.notice = notice{}
		c.run(d, k.String())
		d.last = c.name
	}
}

// sync makes the picture and the worker follow the session.
func (d *desk) sync() {
	d.look()
	d.followBookmarks()
	d.followVerdict()
	d.followAxes()
	d.layout = arrange(d.window, d.front().shape(d))
	d.grid = d.front().table(d, d.layout.pane.size)
	d.grid.reveal(d.front().state(), d.layout.pane.height)
	d.makeRoomForStatus()
	d.worker.Want(d.questions())
	d.followDraft()
	d.timeWait()
}

// questions lists what the picture lacks, and what the next keys are likely to need.
func (d *desk) questions() (lanes []answers.Lane, ahead answers.Lane) {
	settling, rebuilding := d.nearby()
	lanes = []answers.Lane{
		{answers.Solve(d.Situation).Job}, {answers.LeastThreshold(d.Version).Job},
		settling, rebuilding, d.marks.unsettled(), d.advanceDelivery(),
	}
	if d.fresh && d.blocked() {
		lanes = append(lanes, answers.Lane{d.actions.question(d).Job}, answers.Lane{answers.FewestPlaces(d.Situation).Job})
	}
	if pane, ok := d.front().(inquirer); ok {
		lanes = append(lanes, pane.questions(d))
	}
	if d.final {
		ahead = d.guesses()
	}
	return lanes, ahead
}

// guesses are what fixes the scatter's axes and draws its backdrop, then the thresholds on either side.
func (d *desk) guesses() answers.Lane {
	var lane answers.Lane
	for _, survey := range d.axisSurveys(d.Situation) {
		lane = append(lane, survey.Job)
	}
	scale := d.Scale()
	for _, stop := range []int{len(scale.Stops) - 1, scale.At - 1, scale.At + 1} {
		if 0 <= stop && stop < len(scale.Stops) {
			lane = append(lane, answers.Solve(d.At(scale.Threshold(stop))).Job)
		}
	}
	return lane
}

func (d *desk) timeWait() {
	busy := !d.final || d.delivery != nil || d.reloading
	if d.fresh && d.blocked() {
		busy = busy || !d.actions.fresh || !answers.FewestPlaces(d.Situation).From(d.worker).Final
	}
	if busy == d.wait.busy {
		return
	}
	d.wait = wait{revision: d.wait.revision + 1, busy: busy}
	if busy {
		d.cmds = append(d.cmds, d.after(patience, slowMsg{d, d.wait.revision}))
	} else if d.notice.text == stillWorking {
		d.notice = notice{}
	}
}

// later runs work in the background, and then finish on the desk's own goroutine.
func later[T any](d *desk, work func() (T, error), finish func(T, error)) {
	d.cmds = append(d.cmds, inBackground(work, func(result T, err error) tea.Msg {
		return doneMsg{d, func() { finish(result, err) }}
	}))
}
