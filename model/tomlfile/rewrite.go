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
	edit := func(e *editor) error {
		e.replaceWork(before, after)
		return nil
	}
	again, err := f.edited(workKinds, edit, func(again *File) error {
		if !again.StatesTheSame(f) {
			return errors.New("the scenario differs")
		}
		return again.confirmWork(next.Tasks, after)
	})
	if err != nil {
		return nil, err
	}
	return again.source, nil
}

func (f *File) confirmWork(tasks []model.Task, want workLines) error {
	if !reflect.DeepEqual(linesOf(tasks, f.Work()), want) {
		return errors.New("the saved work differs")
	}
	return nil
}

// StatesTheSame reports whether two files differ at most in their [Work], their
// comments and their spelling.
func (f *File) StatesTheSame(other *File) bool { return reflect.DeepEqual(f.stated(), other.stated()) }

// stated is the scenario without the work.
func (f *File) stated() model.Scenario {
	s := f.Problem.Original().Scenario
	s.Published = nil
	return s
}

var workKinds = []string{"change", "decision", "published", "bookmark", "import"}

// workLines is some work as a file spells it.
type workLines struct {
	changes, bookmarks          [][]keyedLine
	decision, published, origin []keyedLine
}

func linesOf(tasks []model.Task, w Work) workLines {
	return workLines{
		changes: each(w.Changes, changeLines), bookmarks: bookmarkLines(tasks, w.Bookmarks),
		decision: decisionLines(tasks, w.Decision), published: publishedLines(tasks, w.Published), origin: originLines(w.Origin),
	}
}

func (e *editor) replaceWork(old, next workLines) {
	e.replaceTables("change", "note", old.changes, next.changes)
	e.replaceTable("decision", old.decision, next.decision)
	e.replaceTable("published", old.published, next.published)
	e.replaceTables("bookmark", "name", old.bookmarks, next.bookmarks)
	e.replaceTable("import", old.origin, next.origin)
}

// edited edits the statements of some kinds, reads the result, and has it confirmed.
func (f *File) edited(kinds []string, edit func(*editor) error, confirm func(*File) error) (*File, error) {
	text, encoding, err := charset.Decode(f.source)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", f.name, err)
	}
	readBack := func(text string) (*File, error) {
		data, err := encoding.Encode(text)
		if err != nil {
			return nil, err
		}
		again, err := parse(f.name, data, f.Problem.Sparse)
		if err != nil {
			return nil, err
		}
		return again, confirm(again)
	}
	// Escapes are the way out where an old encoding cannot hold the new text.
	for _, spell := range []func(string) string{strings.Clone, escapeNonASCII} {
		e := newEditor(text, kinds, spell)
		if err := edit(e); err != nil {
			return nil, fmt.Errorf("%s: %w", f.name, err)
		}
		var again *File
		if again, err = readBack(e.result()); err == nil {
			return again, nil
		}
	}
	return nil, fmt.Errorf("%s: the file would not read back as it was written: %w", f.name, err)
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
