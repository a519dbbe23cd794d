package lp

import (
	"bufio"
	"io"

	"allot/model"
)

// term is a variable with its coefficient.
type term struct {
	factor   model.Number
	variable string
}

type sum []term

// relation is between the two sides of a row.
type relation string

const (
	atMost  relation = "<="
	atLeast relation = ">="
	exactly relation = "="
)

// widestLine is well within the 255 characters that every reader takes.
const widestLine = 120

// file knows the syntax of the LP format. Its buffer remembers the first error.
type file struct {
	out    *bufio.Writer
	column int
}

func newFile(w io.Writer) *file { return &file{out: bufio.NewWriter(w)} }

func (f *file) flush() error { return f.out.Flush() }

func (f *file) line(text string) {
	_, _ = f.out.WriteString(text + "\n")
	f.column = 0
}

// comment takes one line of ASCII, and continues it on others if it is long.
func (f *file) comment(text string) {
	for len(text) > widestLine {
		f.line(`\ ` + text[:widestLine])
		text = text[widestLine:]
	}
	f.line(`\ ` + text)
}

// word continues the line, or else starts another.
func (f *file) word(text string) {
	if f.column+len(text) >= widestLine {
		f.line("")
	}
	_, _ = f.out.WriteString(" " + text)
	f.column += 1 + len(text)
}

func (f *file) objective(terms sum) {
	f.word("objective:")
	f.terms(terms)
	f.line("")
}

func (f *file) row(name string, terms sum, r relation, bound model.Number) {
	f.word(name + ":")
	if len(terms) == 0 {
		// The format has no empty row, and one that cannot hold must not be lost.
		terms = sum{{0, totalG2}}
	}
	f.terms(terms)
	f.word(string(r) + " " + bound.String())
	f.line("")
}

func (f *file) terms(terms sum) {
	for _, t := range terms {
		sign, size := "+ ", t.factor
		if size < 0 {
			sign, size = "- ", -size
		}
		if size == model.One {
			f.word(sign + t.variable)
		} else {
			f.word(sign + size.String() + " " + t.variable)
		}
	}
}

// section lists some variables under a heading, unless there are none.
func (f *file) section(heading string, variables []string) {
	if len(variables) == 0 {
		return
	}
	f.line(heading)
	for _, variable := range variables {
		f.word(variable)
	}
	f.line("")
}
