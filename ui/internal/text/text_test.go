package text

import (
	"testing"

	"github.com/charmbracelet/x/ansi"
)

func TestClean(t *testing.T) {
	for in, want := range map[string]string{
		"Zoë 王 <b> =1+1":        "Zoë 王 <b> =1+1",
		"two\nlines\tand\u2028": "two lines and ",
		"\x1b[2Jgone\a":         "\uFFFD[2Jgone\uFFFD",
		"\u009b31m\x7f":         "\uFFFD31m\uFFFD",
		"a\u202eb\u2066c":       "abc",
		"bad\xffbyte":           "bad\uFFFDbyte",
		"mi\u200cxed":           "mi\u200cxed",
	} {
		if got := Clean(in); got != want {
			t.Errorf("Clean(%q) = %q, want %q", in, got, want)
		}
	}
}

func TestFit(t *testing.T) {
	for _, c := range []struct {
		in    string
		width int
		want  string
	}{
		{"Law", 5, "Law  "},
		{"Logic", 5, "Logic"},
		{"Logistics", 5, "Logi…"},
		{"王小明", 4, "王… "},
		{"Zoe\u0308", 4, "Zoe\u0308 "},
		{"Law", 0, ""},
		{"Law", -1, ""},
	} {
		if got := Fit(c.in, c.width); got != c.want {
			t.Errorf("Fit(%q, %d) = %q, want %q", c.in, c.width, got, c.want)
		}
	}
}

func TestFitIsExactAtEveryWidth(t *testing.T) {
	for _, s := range []string{"", "王小明 👩‍👩‍👧 Zoe\u0308", "\x1b[1mbold words\x1b[0m"} {
		for width := range 20 {
			if got := ansi.StringWidth(Fit(s, width)); got != width {
				t.Errorf("Fit(%q, %d) is %d cells wide", s, width, got)
			}
		}
	}
}

func TestWords(t *testing.T) {
	for _, c := range [][2]string{
		{Ordinal(1), "1st"}, {Ordinal(2), "2nd"}, {Ordinal(3), "3rd"}, {Ordinal(4), "4th"},
		{Ordinal(11), "11th"}, {Ordinal(13), "13th"}, {Ordinal(21), "21st"}, {Ordinal(112), "112th"},
		{Capital("élève"), "Élève"}, {Capital(""), ""},
		{Fold(" Zoë  SŁOWIŃSKI "), "zoe slowinski"}, {Fold("Zoe\u0308"), "zoe"},
		{Choice(2), "2nd choice"}, {Choice(0), "not ranked"},
		{Count(1, "place"), "1 place"}, {Count(0, "place"), "0 places"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
