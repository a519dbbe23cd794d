package tomlfile

import (
	"errors"
	"fmt"
	"reflect"
	"strings"
	"unicode"

	"allot/model"
	"allot/model/internal/charset"
)

// Rewrite is [File.RewriteWork] for the changes and the decision, which may be nil.
func (f *File) Rewrite(changes []model.Change, d *model.Decision) ([]byte, error) {
	w := f.Work()
	w.Changes, w.Decision = changes, d
	return f.RewriteWork(w)
}

// RewriteWork gives the file with this work in place of its own. Every other line,
// every comment, the encoding and the line ends stay as they are. The result is
// read back before it is returned.
func (f *File) RewriteWork(w Work) ([]byte, error) {
	next, err := f.Problem.Original().With(w.Changes...)
	if err != nil {
		return nil, fmt.Errorf("%s: the changes do not apply: %w", f.name, err)
	}
	before, after := linesOf(next.Tasks, f.Work()), linesOf(next.Tasks, w)
	again, err := f.edited(workKinds, func(e *editor) { e.replaceWork(before, after) }, func(again *File) error {
		if !reflect.DeepEqual(again.stated(), f.stated()) {
			return errors.New("the scenario differs")
		}
		if !reflect.DeepEqual(linesOf(next.Tasks, again.Work()), after) {
			return errors.New("the changes, the decision, the publication or a bookmark differs")
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return again.source, nil
}

// stated is the scenario without the work.
func (f *File) stated() model.Scenario {
	s := f.Problem.Original().Scenario
	s.Published = nil
	return s
}

var workKinds = []string{"change", "decision", "published", "bookmark"}

// workLines is some work as a file spells it.
type workLines struct {
	changes, bookmarks  [][]keyedLine
	decision, published []keyedLine
}

func linesOf(tasks []model.Task, w Work) workLines {
	return workLines{
		changes: each(w.Changes, changeLines), bookmarks: bookmarkLines(tasks, w.Bookmarks),
		decision: decisionLines(tasks, w.Decision), published: publishedLines(tasks, w.Published),
	}
}

func (e *editor) replaceWork(old, next workLines) {
	e.replaceTables("change", "note", old.changes, next.changes)
	e.replaceTable("decision", old.decision, next.decision)
	e.replaceTable("published", old.published, next.published)
	e.replaceTables("bookmark", "name", old.bookmarks, next.bookmarks)
}

// edited edits the statements of some kinds, reads the result, and has it confirmed.
func (f *File) edited(kinds []string, edit func(*editor), confirm func(*File) error) (*File, error) {
	text, encoding, err := charset.Decode(f.source)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", f.name, err)
	}
	attempt := func(spell func(string) string) (*File, error) {
		e := newEditor(text, kinds, spell)
		edit(e)
		data, err := encoding.Encode(e.result())
		if err != nil {
			return nil, err
		}
		again, err := Parse(f.name, data)
		if err != nil {
			return nil, err
		}
		return again, confirm(again)
	}
	again, err := attempt(strings.Clone)
	if err != nil {
		// Escapes are the way out where an old encoding cannot hold the new text.
		again, err = attempt(escapeNonASCII)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: the file would not read back as it was written: %w", f.name, err)
	}
	return again, nil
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
