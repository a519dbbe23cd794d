package tomlfile

import (
	"math"
	"strconv"
	"strings"
)

// plainDecoder decodes a text that the scanner has passed, to just what the TOML
// library would. It asks the library for each value that is no plain text or number.
// Where a key comes twice, or anything else may be amiss, it gives up: its methods
// then return false or nil, and the library judges the whole text.
type plainDecoder struct {
	cursor
	root, section map[string]any
}

func decodePlain(text string) (root map[string]any, ok bool) {
	if hasControlCharacter(text) {
		return nil, false
	}
	root = map[string]any{}
	d := &plainDecoder{cursor{text: text}, root, root}
	for d.skipGap(); d.at < len(text); d.skipGap() {
		if !d.statement() {
			return nil, false
		}
	}
	return root, true
}

func hasControlCharacter(text string) bool {
	const del = 0x7f
	for i := range len(text) {
		if c := text[i]; c < ' ' && c != '\n' && c != '\t' || c == del {
			return true
		}
	}
	return false
}

func (d *plainDecoder) skipGap() {
	for {
		switch d.peek() {
		case ' ', '\t', '\n':
			d.at++
		case '#':
			d.at += len(d.restOfLine())
		default:
			return
		}
	}
}

func (d *plainDecoder) statement() bool {
	switch {
	case d.take("[["):
		return d.repeatedHeader() && d.take("]]")
	case d.take("["):
		return d.header() && d.take("]")
	}
	return d.keyValue(d.section)
}

func (d *plainDecoder) repeatedHeader() bool {
	parent, key := d.path(d.root, lastTable)
	tables, isList := parent[key].([]map[string]any)
	if parent == nil || !isList && parent[key] != nil {
		return false
	}
	d.section = map[string]any{}
	parent[key] = append(tables, d.section)
	return true
}

func (d *plainDecoder) header() bool {
	parent, key := d.path(d.root, lastTable)
	d.section = map[string]any{}
	return setOnce(parent, key, d.section)
}

func (d *plainDecoder) keyValue(table map[string]any) bool {
	parent, key := d.path(table, onlyTable)
	d.take("=")
	d.skipSpaces()
	return setOnce(parent, key, d.value())
}

func setOnce(table map[string]any, key string, value any) bool {
	if table == nil || value == nil {
		return false
	}
	before := len(table)
	table[key] = value
	return len(table) > before
}

// path follows a dotted key from a table up to its last part. It makes the tables that are missing.
func (d *plainDecoder) path(table map[string]any, within func(any) map[string]any) (parent map[string]any, last string) {
	for table != nil {
		key, ok := d.key()
		if !ok {
			break
		}
		if !d.take(".") {
			return table, key
		}
		if table[key] == nil {
			table[key] = map[string]any{}
		}
		table = within(table[key])
	}
	return nil, ""
}

func onlyTable(value any) map[string]any {
	table, _ := value.(map[string]any)
	return table
}

// lastTable is where a header goes on: in a table, or in the latest of a list of them.
func lastTable(value any) map[string]any {
	if tables, isList := value.([]map[string]any); isList {
		return tables[len(tables)-1]
	}
	return onlyTable(value)
}

func (d *plainDecoder) key() (key string, ok bool) {
	d.skipSpaces()
	if key = d.takeBare(); key == "" {
		key, _ = d.quoted().(string)
	}
	d.skipSpaces()
	return key, key != ""
}

func (d *plainDecoder) value() any {
	switch d.peek() {
	case '[':
		return d.list()
	case '{':
		return d.inlineTable()
	case '"', '\'':
		return d.quoted()
	}
	word := d.word()
	d.at += len(word)
	return scalarOf(word)
}

func (d *plainDecoder) list() any {
	items := []any{}
	for d.take("["); d.nextItem("]"); {
		item := d.value()
		if item == nil {
			return nil
		}
		items = append(items, item)
	}
	return items
}

func (d *plainDecoder) inlineTable() any {
	const lookAhead = 1024 // bytes; a guess at the size is enough
	ahead, _, _ := strings.Cut(d.text[d.at:min(len(d.text), d.at+lookAhead)], "}")
	table := make(map[string]any, strings.Count(ahead, "="))
	for d.take("{"); d.nextItem("}"); {
		if !d.keyValue(table) {
			return nil
		}
	}
	return table
}

// nextItem moves on to the next item, or else past the closing bracket.
func (d *plainDecoder) nextItem(closing string) bool {
	d.skipGap()
	d.take(",")
	d.skipGap()
	return !d.take(closing)
}

func (d *plainDecoder) quoted() any {
	start, quote := d.at, d.openingQuote()
	d.takeQuoted(quote)
	written := d.text[start:d.at]
	if len(quote) > 1 || strings.Contains(written, `\`) {
		return valueByLibrary(written)
	}
	return written[1 : len(written)-1]
}

func scalarOf(word string) any {
	switch {
	case word == "inf":
		return math.Inf(1)
	case !isPlainNumber(word):
		return valueByLibrary(word)
	case strings.Contains(word, "."):
		return unlessFailed(strconv.ParseFloat(word, 64))
	}
	return unlessFailed(strconv.ParseInt(word, 10, 64))
}

func unlessFailed[T any](value T, err error) any {
	if err != nil {
		return nil
	}
	return value
}

func valueByLibrary(written string) any {
	alone, _ := decodeByLibrary("value = " + written)
	return alone["value"]
}
