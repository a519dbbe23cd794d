package sheet

import (
	"errors"
	"fmt"
	"slices"

	"allot/model/sheet/internal/note"
)

const (
	mostProposals = 12
	mostQuestions = 3 // that one proposal answers
)

// readOrPropose reads the sheet and, if that ends in a question, tries each of its answers.
func (im *importer) readOrPropose() (*Reading, error) {
	reading, err := im.read()
	if len(im.log.Answers) == 0 {
		return reading, err
	}
	faults, _ := errors.AsType[Faults](err)
	t := trials{faults: faults}
	t.try(im, "", mostQuestions)
	reading.Proposals = t.proposals
	return reading, append(t.faults, t.stops...)
}

// trials collect the answers that work, and what stops the others.
type trials struct {
	proposals []Proposal
	faults    Faults
	stops     Faults // of the answers that were likelier than any that works, as a typo may be all that is wrong
}

func (t *trials) try(asked *importer, settled string, questionsLeft int) {
	for _, answer := range asked.log.Answers {
		if len(t.proposals) == mostProposals {
			return
		}
		trial := newImporter(asked.path, asked.o.with(answer.Set))
		trial.books = asked.books
		_, err := trial.read()
		faults, _ := errors.AsType[Faults](err)
		text := settled + answer.Text
		switch stop := slices.IndexFunc(faults, func(f Note) bool { return !lacksCapacity(f) }); {
		case stop < 0:
			t.proposals = append(t.proposals, Proposal{text, trial.sample(), trial.o})
			if len(faults) > 0 && !slices.ContainsFunc(t.faults, lacksCapacity) {
				t.faults = append(t.faults, faults[0])
			}
		case len(trial.log.Answers) > 0 && questionsLeft > 1:
			t.try(trial, text+"; ", questionsLeft-1)
		case len(t.proposals) == 0:
			fault := faults[stop]
			fault.Text = fmt.Sprintf("if it is read as %s, then %s", text, fault.Text)
			t.stops = append(t.stops, fault)
		}
	}
}

func lacksCapacity(fault Note) bool {
	return fault.Option == "capacity" || fault.Option == "unit-capacity"
}

func (im *importer) sample() string {
	size := fmt.Sprintf("%s and %s", nouns.CountTasks(im.students()), nouns.CountUnits(len(im.Scenario.Units)))
	if im.example == "" {
		return size
	}
	return size + "; " + im.example
}

// with gives the options with some replaced, as a [note.Answer] names them.
func (o Options) with(set map[string]string) Options {
	fields := o.remembered()
	for flag, value := range set {
		*fields[flag].(*string) = value
	}
	return o
}

func answer(text, flag, value string) note.Answer {
	return note.Answer{Text: text, Set: map[string]string{flag: value}}
}
