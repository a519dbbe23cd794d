package letter

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"allot/ui/internal/text"
)

// pattern is a text with blanks to fill in. Its parts alternate: literal text at
// the even indices, and the name of a blank at the odd ones.
type pattern []string

// parsePattern reads a text in which only the given blanks may stand. A name that
// ends in a dot, such as "info.", admits any field after it.
func parsePattern(source string, allowed []string) (pattern, error) {
	var parts pattern
	var literal strings.Builder
	for rest := source; ; {
		i := strings.IndexAny(rest, "{}")
		if i < 0 {
			return append(parts, literal.String()+rest), nil
		}
		literal.WriteString(rest[:i])
		brace := rest[i : i+1]
		rest = rest[i+1:]
		if after, doubled := strings.CutPrefix(rest, brace); doubled {
			literal.WriteString(brace)
			rest = after
			continue
		}
		name, after, closed := strings.Cut(rest, "}")
		if brace == "}" || !closed || strings.ContainsAny(name, "{\n") {
			return nil, errors.New("a brace has no partner; close it, or write it twice to mean the brace itself")
		}
		name = strings.TrimSpace(name)
		if !isAllowed(name, allowed) {
			return nil, fmt.Errorf("{%s} cannot be filled in here; use %s", name, spellBlanks(allowed))
		}
		parts = append(parts, literal.String(), name)
		literal.Reset()
		rest = after
	}
}

func isAllowed(name string, allowed []string) bool {
	if family, field, dotted := strings.Cut(name, "."); dotted {
		return field != "" && slices.Contains(allowed, family+".")
	}
	return slices.Contains(allowed, name)
}

func spellBlanks(names []string) string {
	spelt := make([]string, len(names))
	for i, name := range names {
		if strings.HasSuffix(name, ".") {
			name += "FIELD"
		}
		spelt[i] = "{" + name + "}"
	}
	return text.Join(spelt, "or")
}

// blanks lists the names that the pattern needs filled in.
func (p pattern) blanks() []string {
	var names []string
	for i := 1; i < len(p); i += 2 {
		names = append(names, p[i])
	}
	return names
}

// fill never reads what it fills in, so braces in a name stay text.
func (p pattern) fill(value func(name string) string) string {
	var filled strings.Builder
	for i, part := range p {
		if i%2 == 1 {
			part = value(part)
		}
		filled.WriteString(part)
	}
	return filled.String()
}
