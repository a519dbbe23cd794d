package tomlfile

import (
	"fmt"
	"slices"
	"strings"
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

func quoteAll(texts []string) []string {
	quoted := make([]string, len(texts))
	for i, text := range texts {
		quoted[i] = quote(text)
	}
	return quoted
}

func listOf(items []string) string { return "[" + strings.Join(items, ", ") + "]" }

func inlineTable(entries []string) string { return "{ " + strings.Join(entries, ", ") + " }" }

// textLine gives the line for a key, or nothing for an empty text.
func textLine(key, text string) string {
	if text == "" {
		return ""
	}
	return key + " = " + quote(text) + "\n"
}

// changeTable writes the fields that the change's verb reads, without its note.
func changeTable(c model.Change) string {
	values := map[string]string{
		"task": quote(c.Task), "unit": quote(c.Unit), "value": fmt.Sprint(c.Value),
		"cost": c.Cost.String(), "dissatisfaction": c.Dissatisfaction.String(),
	}
	text := "[[change]]\n" + textLine("do", string(c.Do))
	for _, key := range verbKeys[c.Do] {
		text += key + " = " + values[key] + "\n"
	}
	if c.Do == model.Allow {
		text += textLine("group", c.Group)
	}
	return text
}

// changeTables writes whole changes, each after an empty line.
func changeTables(changes []model.Change) string {
	var b strings.Builder
	for _, c := range changes {
		b.WriteString("\n" + changeTable(c) + textLine("note", c.Note))
	}
	return b.String()
}
