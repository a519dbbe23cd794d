package tomlfile

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"allot/model"
)

// quote writes any text as a TOML string. What an editor would not show is escaped.
func quote(text string) string {
	var b strings.Builder
	b.WriteByte('"')
	for _, r := range text {
		switch {
		case r == '"' || r == '\\':
			b.WriteString(`\` + string(r))
		case r == '\n':
			b.WriteString(`\n`)
		case r == '\t':
			b.WriteString(`\t`)
		case !unicode.IsGraphic(r) || r == utf8.RuneError:
			b.WriteString(escape(r))
		default:
			b.WriteRune(r)
		}
	}
	b.WriteByte('"')
	return b.String()
}

func escape(r rune) string {
	if r > 0xFFFF {
		return fmt.Sprintf(`\U%08X`, r)
	}
	return fmt.Sprintf(`\u%04X`, r)
}

func quoteKey(key string) string {
	if key == "" || slices.ContainsFunc([]byte(key), func(c byte) bool { return !isBare(c) }) {
		return quote(key)
	}
	return key
}

// verbatim is a value that is written already.
type verbatim string

// literal writes a value in TOML.
func literal(value any) string {
	switch value := value.(type) {
	case string:
		return quote(value)
	case model.Number:
		if value == impossible {
			return "inf"
		}
		return value.String()
	case time.Time:
		return value.Format(time.DateOnly)
	case []string:
		return listOf(each(value, quote))
	case []model.Number:
		return listOf(each(value, func(n model.Number) string { return literal(n) }))
	case [][]string:
		return listOf(each(value, oneOrList))
	case map[string]string:
		return tableOf(value)
	case map[string]model.Number:
		return tableOf(value)
	case map[string][]string:
		return tableOf(value)
	case verbatim, bool, int, int64:
		return fmt.Sprint(value)
	}
	panic(fmt.Sprintf("tomlfile: a %T cannot be written", value))
}

func oneOrList(texts []string) string {
	if len(texts) == 1 {
		return quote(texts[0])
	}
	return literal(texts)
}

func each[T, U any](items []T, convert func(T) U) []U {
	converted := make([]U, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}

func entry(key string, value any) string { return quoteKey(key) + " = " + literal(value) }

func listOf(items []string) string { return "[" + strings.Join(items, ", ") + "]" }

func inlineTable(entries []string) string { return "{ " + strings.Join(entries, ", ") + " }" }

func tableOf[T any](values map[string]T) string {
	return inlineTable(each(slices.Sorted(maps.Keys(values)), func(key string) string { return entry(key, values[key]) }))
}

// textLine gives the line for a key, or nothing for an empty text.
func textLine(key, text string) string {
	if text == "" {
		return ""
	}
	return entry(key, text) + "\n"
}

// keyedLine is a line of a table. Its key is its path below the table, so that of
// the table's own header is empty.
type keyedLine struct {
	key  [2]string
	text string
}

func (l keyedLine) isHeader() bool { return strings.HasPrefix(l.text, "[") }

type lineList []keyedLine

func (l *lineList) add(wanted bool, key string, value any) {
	if wanted {
		*l = append(*l, keyedLine{[2]string{key}, entry(key, value)})
	}
}

// tableText puts an empty line before each header.
func tableText(lines []keyedLine) string {
	var b strings.Builder
	for _, line := range lines {
		if line.isHeader() {
			b.WriteByte('\n')
		}
		b.WriteString(line.text + "\n")
	}
	return b.String()
}
