package tomlfile

import (
	"slices"
	"strings"

	"allot/model"
)

// editor alters the statements of the changes and the decision, and copies the
// text between them. Her comments are never dropped, even with their statement.
type editor struct {
	text    string
	lineEnd string
	spell   func(string) string

	pieces   []*piece   // in the file's order
	tables   [][]*piece // each [[change]], from its header
	inline   []*piece   // change = [...]
	decision []*piece
	appended string
}

// piece is a statement with what precedes it, back to the statement before.
type piece struct {
	statement
	from int    // where lead begins in the text
	lead string // empty lines and comments
	body string // what takes the statement's place
}

func newEditor(text string, spell func(string) string) *editor {
	e := &editor{text: text, lineEnd: "\n", spell: spell}
	if i := strings.IndexAny(text, "\r\n"); i >= 0 && text[i] == '\r' {
		if e.lineEnd = "\r"; strings.HasPrefix(text[i:], "\r\n") {
			e.lineEnd = "\r\n"
		}
	}
	from := 0
	s := scanner{text: text, onStatement: func(st statement) {
		if st.path[0] == "change" || st.path[0] == "decision" {
			st.path = slices.Clone(st.path)
			e.add(&piece{st, from, text[from:st.start], text[st.start:st.end]})
		}
		from = st.end
	}}
	s.scan()
	return e
}

func (e *editor) add(p *piece) {
	e.pieces = append(e.pieces, p)
	switch last := len(e.tables) - 1; {
	case p.path[0] == "decision":
		e.decision = append(e.decision, p)
	case p.header:
		e.tables = append(e.tables, []*piece{p})
	case last >= 0:
		e.tables[last] = append(e.tables[last], p)
	default:
		e.inline = append(e.inline, p)
	}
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
		if p.body = e.lines(p.comments); isBlank(p.lead + p.body) {
			p.lead = ""
		}
	}
}

// replaceChanges keeps the table of each old change that is still in its turn.
func (e *editor) replaceChanges(old, changes []model.Change) {
	if changeTables(old) == changeTables(changes) {
		return
	}
	e.remove(e.inline...)
	for i, table := range e.tables {
		if len(changes) == 0 || changeTable(old[i]) != changeTable(changes[0]) {
			e.remove(table...)
			continue
		}
		if old[i].Note != changes[0].Note {
			e.replaceNote(table, changes[0].Note)
		}
		changes = changes[1:]
	}
	added := e.local(changeTables(changes))
	if len(e.tables) > 0 {
		e.extend(e.tables[len(e.tables)-1], added)
	} else if header := e.decisionHeader(); header != nil {
		header.lead = added + header.lead
	} else {
		e.appended += added
	}
}

func (e *editor) replaceNote(table []*piece, note string) {
	if i := slices.IndexFunc(table, func(p *piece) bool { return p.path[len(p.path)-1] == "note" }); i >= 0 {
		e.remove(table[i])
	}
	e.extend(table, e.local(textLine("note", note)))
}

func (e *editor) extend(table []*piece, text string) {
	if last := table[len(table)-1]; text != "" {
		last.body = e.ended(last.body) + text
	}
}

func (e *editor) decisionHeader() *piece {
	if i := slices.IndexFunc(e.decision, func(p *piece) bool { return p.header }); i >= 0 {
		return e.decision[i]
	}
	return nil
}

// replaceDecision writes the new one where the old one began. A comment above or
// beside a line moves with that line's key.
func (e *editor) replaceDecision(old, lines []keyedLine) {
	if slices.Equal(old, lines) {
		return
	}
	header := e.decisionHeader()
	if len(lines) == 0 {
		header = nil
	}
	byKey := map[[2]string]*piece{}
	for _, p := range e.decision {
		var key [2]string
		copy(key[:], p.path[1:])
		byKey[key] = p
	}
	var b strings.Builder
	for _, line := range lines {
		b.WriteString(e.decisionLine(line, byKey[line.key], header))
	}
	e.remove(slices.DeleteFunc(slices.Clone(e.decision), func(p *piece) bool { return p == header })...)
	if header != nil {
		header.body = e.lines(header.comments) + b.String()
	} else if len(lines) > 0 {
		e.appended += e.lineEnd + b.String()
	}
}

// decisionLine takes over the comments of the old line, if there is one.
func (e *editor) decisionLine(line keyedLine, old, header *piece) string {
	var above, beside string
	if line.key == assignmentHeader {
		above = e.lineEnd
	}
	if old != nil && header != nil && old.start >= header.start {
		if old != header && !isBlank(old.lead) {
			above, old.lead = old.lead, ""
		}
		if len(old.comments) == 1 {
			beside, old.comments = "  "+old.comments[0], nil
		}
	}
	return above + e.spell(line.text) + beside + e.lineEnd
}

func (e *editor) result() string {
	var b strings.Builder
	at := 0
	for _, p := range e.pieces {
		b.WriteString(e.text[at:p.from] + p.lead + p.body)
		at = p.end
	}
	b.WriteString(e.text[at:])
	if e.appended == "" {
		return b.String()
	}
	return e.ended(b.String()) + e.appended
}
