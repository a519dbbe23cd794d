package text

import (
	"fmt"
	"strings"
)

// Join puts commas between words, and a conjunction before the last one.
func Join(words []string, conjunction string) string {
	if len(words) < 2 {
		return strings.Join(words, "")
	}
	last := len(words) - 1
	return strings.Join(words[:last], ", ") + " " + conjunction + " " + words[last]
}

// List names the first few of n things, and counts the rest: "Ada, Bo and 3 more".
func List(n, most int, name func(i int) string) string {
	var names []string
	for i := range min(n, most) {
		names = append(names, Listed(name(i), n))
	}
	if n > most {
		names = append(names, fmt.Sprintf("%d more", n-most))
	}
	return Join(names, "and")
}

// Listed quotes a name that would read as several in a list of n.
func Listed(name string, n int) string {
	if n > 1 && !strings.HasPrefix(name, "“") && (strings.Contains(name, ",") || strings.Contains(name, " and ")) {
		return "“" + name + "”"
	}
	return name
}

// Article puts "a" or "an" before an English noun or an ordinal.
func Article(noun string) string {
	lower := strings.ToLower(noun)
	for _, start := range []string{"a", "e", "i", "o", "hour", "unr", "und", "8", "11th", "18th"} {
		if strings.HasPrefix(lower, start) {
			return "an " + noun
		}
	}
	return "a " + noun
}
