package layout

import (
	"regexp"
	"slices"
	"strings"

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
		return append(parts, name, withoutRemark(name))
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

var questionCode = regexp.MustCompile(`^(Q\d+[#.\d]*) ?_\d+$`)

// groupOf is equal for the columns of one question, whether it is spelt out or has a code such as Q9.
func groupOf(c *table.Column) string {
	if m := questionCode.FindStringSubmatch(c.Label); m != nil {
		return m[1]
	}
	return questionOf(c.Label)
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
	}
	// One branch of a form may add a remark to the names in another.
	for i, name := range names {
		if other := slices.Index(names, withoutRemark(name)); other >= 0 && groupOf(columns[i]) != groupOf(columns[other]) {
			names[i] = names[other]
		}
	}
	return names
}

func withoutRemark(name string) string {
	if at := strings.IndexAny(name, "(（"); at > 0 {
		return strings.TrimSpace(name[:at])
	}
	return name
}
