package text

import (
	"slices"
	"strconv"
	"testing"
)

func TestList(t *testing.T) {
	for n, want := range []string{"", "0", "0 and 1", "0, 1 and 1 more"} {
		if got := List(n, 2, strconv.Itoa); got != want {
			t.Errorf("List(%d) = %q, want %q", n, got, want)
		}
	}
}

func TestANameWithACommaStaysOneName(t *testing.T) {
	names := []string{"Drama, Film", "TV and radio", "“Close Law, too”"}
	for n, want := range []string{"", "Drama, Film", "“Drama, Film” and “TV and radio”", "“Drama, Film”, “TV and radio” and “Close Law, too”"} {
		if got := List(n, n, func(i int) string { return names[i] }); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestArticle(t *testing.T) {
	for noun, want := range map[string]string{"unit": "a", "unranked unit": "an", "Exam": "an", "8th": "an", "1st": "a", "11th": "an"} {
		if got := Article(noun); got != want+" "+noun {
			t.Errorf("got %q", got)
		}
	}
}

func TestPercentsAddUpTo100(t *testing.T) {
	for _, c := range [][2][]int{
		{{1, 1, 1}, {34, 33, 33}},
		{{202, 37, 1}, {84, 16, 0}},
		{{1, 1, 4}, {17, 17, 66}},
		{{0, 1, 7}, {0, 13, 87}},
		{{0, 0}, {0, 0}},
	} {
		if got := Apportion(c[0], 100); !slices.Equal(got, c[1]) {
			t.Errorf("Apportion(%v) = %v, want %v", c[0], got, c[1])
		}
	}
}
