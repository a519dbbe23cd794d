package layout

import (
	"slices"
	"strings"

	"allot/model/sheet/internal/note"
	"allot/model/sheet/internal/table"
	"allot/model/sheet/internal/vocab"
)

// listedName finds a listed course in a header, alone or within a question.
func (r recogniser) listedName(c *table.Column) (string, bool) {
	if !r.courses.Listed() {
		return "", false
	}
	for _, label := range c.Labels {
		for _, part := range partsOf(label) {
			if r.courses.Has(part) && (part == label || isMarked(c) && !isPersonal(c)) {
				return part, true
			}
		}
	}
	return "", false
}

// partsOf gives what may be a course's name in a header, the likeliest first.
func partsOf(label string) []string {
	parts := []string{label}
	if _, name, ok := bracketed(label); ok {
		return append(parts, name)
	}
	const most = 16
	for _, separator := range []string{" - ", " – ", ": ", "? ", "_", ".", " ("} {
		for rest := label; len(parts) < most; {
			var found bool
			if _, rest, found = strings.Cut(rest, separator); !found {
				break
			}
			parts = append(parts, strings.TrimSuffix(rest, ")"))
		}
	}
	if first, rest, ok := strings.Cut(label, " "); ok && (vocab.RoleOf(first) == vocab.Course || vocab.RoleOf(first) == vocab.Value && !vocab.IsNumber(rest)) {
		parts = append(parts, rest)
	}
	return parts
}

func bracketed(label string) (question, name string, ok bool) {
	inner, closed := strings.CutSuffix(label, "]")
	depth := 1
	for i := len(inner) - 1; closed && i >= 0; i-- {
		switch inner[i] {
		case ']':
			depth++
		case '[':
			if depth--; depth == 0 {
				return inner[:i], strings.TrimSpace(inner[i+1:]), true
			}
		}
	}
	return "", "", false
}

// questionOf gives the question that a form puts before a course's name, or "".
func questionOf(label string) string {
	if question, _, ok := bracketed(label); ok {
		return question + "["
	}
	for _, separator := range []string{" - ", "? ", ": "} {
		if question, _, ok := strings.Cut(plainDashes(label), separator); ok &&
			(strings.Count(question, " ") > 1 || vocab.SpeaksOfWishes(question) || vocab.SpeaksOfRanks(question) || vocab.SpeaksOfRatings(question)) {
			return question + separator
		}
	}
	return ""
}

func plainDashes(label string) string { return strings.ReplaceAll(label, " – ", " - ") }

// courseNames gives each column's course: the listed one, or else its header without the question.
func (r recogniser) courseNames(columns []*table.Column) []string {
	common := plainDashes(columns[0].Label)
	for _, c := range columns {
		for !strings.HasPrefix(plainDashes(c.Label), common) {
			common = common[:len(common)-1]
		}
	}
	question := questionOf(columns[0].Label)
	if at := strings.LastIndex(common, " - "); at >= 0 && len(columns) > 1 {
		question = common[:at+len(" - ")]
	}
	names := make([]string, len(columns))
	for i, c := range columns {
		if name, ok := r.listedName(c); ok {
			names[i] = name
		} else if _, name, ok := bracketed(c.Label); ok {
			names[i] = name
		} else if name, ok := strings.CutPrefix(plainDashes(c.Label), question); ok && question != "" {
			names[i] = name
		} else {
			names[i] = c.Label
		}
		if names[i] == "" {
			r.log.Fail(r.table.HeaderRow, "column %s has no course's name at its head; write one there", c)
		}
		if first := slices.Index(names, names[i]); first < i && names[i] != "" {
			r.log.Note(r.table.HeaderRow, "%s has two columns, %s and %s", note.Quote(names[i]), table.Letter(columns[first].Index), table.Letter(c.Index))
		}
	}
	return names
}
