package tomlfile

import (
	"slices"
	"strings"
)

// editor alters the statements of some kinds of table, and copies the text between
// them. Her comments are never dropped, even with their statement.
type editor struct {
	text    string
	lineEnd string
	spell   func(string) string

	kinds    []string // in the order in which new tables are to stand
	pieces   []*piece // in the file's order
	appended string
}

// piece is a statement with what precedes it, back to the statement before.
type piece struct {
	statement
	from          int      // where lead begins in the text
	lead          string   // empty lines and comments
	body          string   // what takes the statement's place
	before, after []string // new text around the two
}

func newEditor(text string, kinds []string, spell func(string) string) *editor {
	e := &editor{text: text, lineEnd: lineEndOf(text), spell: spell, kinds: kinds}
	from := 0
	s := scanner{cursor: cursor{text: text}, onStatement: func(st statement) {
		if slices.Contains(kinds, st.path[0]) {
			st.path = slices.Clone(st.path)
			e.pieces = append(e.pieces, &piece{statement: st, from: from, lead: text[from:st.start], body: text[st.start:st.end]})
		}
		from = st.end
	}}
	s.scan()
	return e
}

func lineEndOf(text string) string {
	switch i := strings.IndexAny(text, "\r\n"); {
	case i < 0 || text[i] == '\n':
		return "\n"
	case strings.HasPrefix(text[i:], "\r\n"):
		return "\r\n"
	}
	return "\r"
}

func (e *editor) piecesOf(kind string) []*piece {
	return slices.DeleteFunc(slices.Clone(e.pieces), func(p *piece) bool { return p.path[0] != kind })
}

// local puts text that we wrote into the file's spelling and line ends.
func (e *editor) local(text string) string {
	return strings.ReplaceAll(e.spell(text), "\n", e.lineEnd)
}

// ended closes the file's last line, if something is to follow it.
func (e *editor) ended(text string) string {
	if text == "" || strings.HasSuffix(text, "\n") || strings.HasSuffix(text, "\r") {
		return text
	}
	return text + e.lineEnd
}

func (e *editor) lines(comments []string) string { return e.ended(strings.Join(comments, e.lineEnd)) }

func isBlank(text string) bool { return strings.TrimSpace(text) == "" }

func (e *editor) remove(pieces ...*piece) {
	for _, p := range pieces {
		p.body = e.lines(p.comments)
		if isBlank(p.lead + p.body) {
			p.lead = ""
		}
	}
}

// takeComment gives the comment beside a statement, if that is its only one.
func (p *piece) takeComment() string {
	if len(p.comments) != 1 {
		return ""
	}
	comment := p.comments[0]
	p.comments = nil
	return "  " + comment
}

// introduce places the first tables of a kind: before those of a later kind, or
// else at the end.
func (e *editor) introduce(kind, text string) {
	later := e.kinds[slices.Index(e.kinds, kind)+1:]
	for _, p := range e.pieces {
		if p.header && slices.Contains(later, p.path[0]) {
			p.before = append(p.before, text)
			return
		}
	}
	e.appended += text
}

// setKey gives a key of one [[table]] a new line, or none if that is empty.
func (e *editor) setKey(table []*piece, key, line string) {
	// A header such as [task.info] ends the table's own lines.
	own := table
	if i := slices.IndexFunc(table[1:], func(p *piece) bool { return p.header }); i >= 0 {
		own = table[:i+1]
	}
	for i, p := range table {
		switch {
		case i == 0 || p.path[2] != key:
		case line != "" && i < len(own):
			e.replaceLine(p, line)
			line = ""
		default:
			e.remove(p)
		}
	}
	if line != "" {
		last := own[len(own)-1]
		last.after = slices.Insert(last.after, 0, e.local(line+"\n"))
	}
}

func (e *editor) replaceLine(p *piece, line string) {
	beside := p.takeComment()
	p.body = e.lines(p.comments) + e.local(line) + beside + e.lineEnd
}

func (e *editor) result() string {
	var b strings.Builder
	at := 0
	for _, p := range e.pieces {
		body, after := p.body, strings.Join(p.after, "")
		if after != "" {
			body = e.ended(body)
		}
		b.WriteString(e.text[at:p.from] + strings.Join(p.before, "") + p.lead + body + after)
		at = p.end
	}
	b.WriteString(e.text[at:])
	if e.appended == "" {
		return b.String()
	}
	return e.ended(b.String()) + e.appended
}
