package tomlfile

import (
	"reflect"
	"slices"
	"strings"
)

// tablesOf gives each [[table]] of a kind from its header on, and apart from them
// a list that is written as kind = [...].
func (e *editor) tablesOf(kind string) (tables [][]*piece, inline []*piece) {
	for _, p := range e.piecesOf(kind) {
		switch last := len(tables) - 1; {
		case p.header && len(p.path) == 2:
			tables = append(tables, []*piece{p})
		case last >= 0:
			tables[last] = append(tables[last], p)
		default:
			inline = append(inline, p)
		}
	}
	return tables, inline
}

// replaceTables keeps each old [[table]] that is still in its turn, as she wrote it.
// A table stays the same one when only its label, such as a note, is altered.
func (e *editor) replaceTables(kind, label string, old, next [][]keyedLine) {
	if reflect.DeepEqual(old, next) {
		return
	}
	tables, inline := e.tablesOf(kind)
	e.remove(inline...)
	if len(tables) == 0 {
		e.introduce(kind, e.tablesText(next))
		return
	}
	unlabelled := func(lines []keyedLine) string {
		return tableText(slices.DeleteFunc(slices.Clone(lines), func(l keyedLine) bool { return l.key[0] == label }))
	}
	written := 0
	for i, j := range align(each(old, unlabelled), each(next, unlabelled)) {
		if j == dropped {
			e.remove(tables[i]...)
			continue
		}
		tables[i][0].before = append(tables[i][0].before, e.tablesText(next[written:j]))
		written = j + 1
		if line := lineOf(next[j], label); line != lineOf(old[i], label) {
			e.setKey(tables[i], label, line)
		}
	}
	e.follow(tables, next[written:])
}

// follow puts new tables after the last of the old.
func (e *editor) follow(tables [][]*piece, more [][]keyedLine) {
	table := tables[len(tables)-1]
	last := table[len(table)-1]
	last.after = append(last.after, e.tablesText(more))
}

func (e *editor) tablesText(tables [][]keyedLine) string {
	return e.local(strings.Join(each(tables, tableText), ""))
}

func lineOf(lines []keyedLine, key string) string {
	if i := slices.IndexFunc(lines, func(l keyedLine) bool { return l.key == [2]string{key} }); i >= 0 {
		return lines[i].text
	}
	return ""
}

const dropped = -1

// align gives, for each old text, its place among the next ones, or dropped. The
// places rise. A text that occurs more often than before counts as inserted.
func align(old, next []string) []int {
	surplus := map[string]int{}
	for _, text := range next {
		surplus[text]++
	}
	for _, text := range old {
		surplus[text]--
	}
	places, j := make([]int, len(old)), 0
	for i, text := range old {
		for j < len(next) && next[j] != text && surplus[next[j]] > 0 {
			surplus[next[j]]--
			j++
		}
		if j < len(next) && next[j] == text {
			places[i] = j
			j++
		} else {
			places[i] = dropped
			surplus[text]++
		}
	}
	return places
}

// replaceTable writes a [table] where the old one began. A comment above or beside
// a line moves with that line's key.
func (e *editor) replaceTable(kind string, old, lines []keyedLine) {
	if slices.Equal(old, lines) {
		return
	}
	pieces := e.piecesOf(kind)
	first := slices.IndexFunc(pieces, func(p *piece) bool { return p.header })
	if first < 0 || len(lines) == 0 {
		e.remove(pieces...)
		e.introduce(kind, e.local(tableText(lines)))
		return
	}
	header, byKey := pieces[first], map[[2]string]*piece{}
	for _, p := range pieces[first:] {
		var key [2]string
		copy(key[:], p.path[1:])
		byKey[key] = p
	}
	var b strings.Builder
	for i, line := range lines {
		var above, beside string
		if i > 0 && line.isHeader() {
			above = e.lineEnd
		}
		if p := byKey[line.key]; p != nil {
			beside = p.takeComment()
			if p != header && !isBlank(p.lead) {
				above, p.lead = p.lead, ""
			}
		}
		b.WriteString(above + e.spell(line.text) + beside + e.lineEnd)
	}
	e.remove(slices.Delete(pieces, first, first+1)...)
	header.body = e.lines(header.comments) + b.String()
}
