package tomlfile

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"unicode"

	"allot/model"
	"allot/model/internal/charset"
)

// Rewrite gives the file with these changes and this decision, which may be nil,
// in place of its own. Every other line, every comment, the encoding and the line
// ends stay as they are. The result is read back before it is returned.
func (f *File) Rewrite(changes []model.Change, d *model.Decision) ([]byte, error) {
	if _, err := f.Problem.Original().With(changes...); err != nil {
		return nil, fmt.Errorf("%s: the changes do not apply: %w", f.name, err)
	}
	text, encoding, err := charset.Decode(f.source)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", f.name, err)
	}
	// Escapes are the way out where an old encoding cannot hold the new text.
	for _, spell := range []func(string) string{strings.Clone, escapeNonASCII} {
		e := newEditor(text, spell)
		e.replaceChanges(f.Problem.Changes, changes)
		e.replaceDecision(decisionLines(f.Problem, f.Decision), decisionLines(f.Problem, d))
		var data []byte
		if data, err = encoding.Encode(e.result()); err != nil {
			continue
		}
		if err = f.confirm(data, changes, d); err == nil {
			return data, nil
		}
	}
	return nil, fmt.Errorf("%s: the file would not read back as it was written: %w", f.name, err)
}

func (f *File) confirm(data []byte, changes []model.Change, d *model.Decision) error {
	again, err := Parse(f.name, data)
	switch {
	case err != nil:
		return err
	case !reflect.DeepEqual(again.Problem.Original().Scenario, f.Problem.Original().Scenario):
		return errors.New("the scenario differs")
	case changeTables(again.Problem.Changes) != changeTables(changes):
		return errors.New("the changes differ")
	case !slices.Equal(decisionLines(f.Problem, again.Decision), decisionLines(f.Problem, d)):
		return errors.New("the decision differs")
	}
	return nil
}

// escapeNonASCII is for text that we wrote, where such characters are all in quotes.
func escapeNonASCII(text string) string {
	var b strings.Builder
	for _, r := range text {
		if r > unicode.MaxASCII {
			b.WriteString(escape(r))
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}

// keyedLine is a line of the decision. Its key is the path below "decision".
type keyedLine struct {
	key  [2]string
	text string
}

// decisionLines lists the tasks in the file's order, then those it no longer has.
func decisionLines(p *model.Problem, d *model.Decision) []keyedLine {
	if d == nil {
		return nil
	}
	lines := []keyedLine{{text: "[decision]"}}
	if d.Threshold <= model.MaxNumber {
		lines = append(lines, keyedLine{[2]string{"threshold"}, "threshold = " + d.Threshold.String()})
	}
	if d.Partial {
		lines = append(lines, keyedLine{[2]string{"partial"}, "partial = true"})
	}
	lines = append(lines, keyedLine{assignmentHeader, "[decision.assignment]"})
	var ids, gone []string
	for t := range p.Tasks {
		if _, assigned := d.Assignment[p.Tasks[t].ID]; assigned {
			ids = append(ids, p.Tasks[t].ID)
		}
	}
	for id := range d.Assignment {
		if _, known := p.TaskIndex(id); !known {
			gone = append(gone, id)
		}
	}
	slices.Sort(gone)
	for _, id := range append(ids, gone...) {
		lines = append(lines, keyedLine{[2]string{"assignment", id}, quoteKey(id) + " = " + listOf(quoteAll(d.Assignment[id]))})
	}
	return lines
}

var assignmentHeader = [2]string{"assignment"}
