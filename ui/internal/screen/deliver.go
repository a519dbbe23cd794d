package screen

import (
	"errors"
	"os"
	"path/filepath"
	"strings"

	"allot/ui/internal/answers"
	"allot/ui/internal/session"
)

// delivery is a save or an export. It is of the option that was under the cursor when it was ordered, and
// waits in the background until that option is proven and settled.
type delivery struct {
	situation session.Situation
	aim       session.Aim
	accepted  bool
	// write gets the option, whose outcome is nil if there is none to write.
	write func(o option)

	waiting             string // what for, in words
	settling            bool
	unproven, unsettled bool // the user chose not to wait for these
	writing             bool
}

func (d *desk) deliver(write func(option)) {
	d.delivery = &delivery{situation: d.Situation, aim: d.Aim, accepted: d.accepted == d.Key(), write: write}
	if d.fresh && !d.blocked() {
		d.delivery.aim = session.AimNear(d.shown.outcome.Criteria)
	}
}

// advanceDelivery starts the writing if all is known, and otherwise returns the question that it waits for.
func (d *desk) advanceDelivery() answers.Lane {
	job := d.delivery
	if job == nil || job.writing {
		return nil
	}
	o, question := d.resolve(job)
	if question == nil {
		job.write(o)
	}
	return question
}

func (d *desk) resolve(job *delivery) (option, answers.Lane) {
	solve := answers.Solve(job.situation)
	verdict := solve.From(d.worker)
	job.waiting, job.settling = "Waiting until this option is proven. ! writes it as provisional; esc cancels.", false
	if !verdict.Known {
		if verdict.Final || job.unproven {
			return option{situation: job.situation}, nil
		}
		return option{}, answers.Lane{solve.Job}
	}
	o := d.locate(job.situation, job.aim, verdict.Value)
	switch {
	case o.verdict.Blocked() && !job.accepted && !o.saved:
		return option{situation: job.situation}, nil
	case o.saved || o.verdict.Blocked():
		return o, nil
	case !verdict.Final && !job.unproven && (!o.proven() || job.aim != session.AimNear(o.verdict.Frontier.Points[o.point].Criteria)):
		return option{}, answers.Lane{solve.Job}
	case o.outcome == nil && !job.unsettled && !o.settle().From(d.worker).Final:
		job.waiting, job.settling = "Waiting until this option's G1 is settled. ! writes it as it is; esc cancels.", true
		return option{}, answers.Lane{o.settle().Job}
	}
	d.fillIn(&o)
	return o, nil
}

func (d *desk) hurry() {
	d.delivery.unsettled = d.delivery.settling
	d.delivery.unproven = true
}

// writeFile runs the delivery's writing in the background.
func writeFile[T any](d *desk, path string, write func() (T, error), finish func(T, error)) {
	d.delivery = &delivery{writing: true, waiting: "Writing " + path + "…"}
	later(d, write, func(result T, err error) {
		d.delivery = nil
		finish(result, err)
	})
}

// caveat says what is not final about an option that was written.
func caveat(o option) string {
	switch {
	case o.partial:
		return " It is a partial assignment."
	case !o.saved && !o.proven():
		return " It is provisional: a better option may exist."
	case !o.outcome.Settled:
		return " It is provisional: its worst dissatisfaction may not be the least possible."
	}
	return ""
}

// typedPath reads a file name as a shell would have.
func typedPath(typed string) (string, error) {
	path := strings.Trim(strings.TrimSpace(typed), `"'`)
	if path == "" {
		return "", errors.New("type a file name")
	}
	if rest, found := strings.CutPrefix(filepath.ToSlash(path), "~/"); found {
		home, err := os.UserHomeDir()
		return filepath.Join(home, rest), err
	}
	return path, nil
}
