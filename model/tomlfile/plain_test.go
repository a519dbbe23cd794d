package tomlfile

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"unicode/utf8"
)

// decodesAsTheLibrary reports whether the plain decoder took a text, and fails if the library differs.
func decodesAsTheLibrary(t *testing.T, text string) (taken bool) {
	t.Helper()
	text = withLineFeeds(text)
	s := scanner{cursor: cursor{text: text}}
	if s.scan(); len(s.mistakes) > 0 || !utf8.ValidString(text) {
		return false
	}
	plain, taken := decodePlain(text)
	if !taken {
		return false
	}
	// The spelling in Go compares the types too, and takes NaN for itself.
	if want, mistake := decodeByLibrary(text); fmt.Sprintf("%#v", plain) != fmt.Sprintf("%#v", want) {
		t.Errorf("%q gives\n%#v, and the library\n%#v %v", text, plain, want, mistake)
	}
	return true
}

func TestOrdinaryFilesAreDecodedPlainly(t *testing.T) {
	for _, text := range []string{everyKey(t), addedKeys(t), crowd(3, 5, 2), unitA + taskX + raiseText + chosenText} {
		same(t, "plain:\n"+text, decodesAsTheLibrary(t, text), true)
	}
}

func TestAnyOrderOfStatementsIsDecodedAsByTheLibrary(t *testing.T) {
	lines := []string{
		"[a]", "[[a]]", "[a.b]", "[[a.b]]", "[ 'a' . b ]", "[b]", "[a.b.c]", "a = 1", "b = 0.50", "a.b = 2", "b.c = 'x'", "c = []",
		"a = {}", "b = { c = 1, d.e = inf }", `"a" = [1, [2], { b = 3 },]`, "b = [{ c = 1 }]", "c = { a = {}, a.b = 1 }",
		`"" = 1`, `c = "\u00e9\""`, `c = "\q"`, "c = 99999999999999999999", "c = 2027-02-30", "a.b.c = true # why", "c = \"\x01\"",
	}
	rng, taken := rand.New(rand.NewPCG(1, 2)), 0
	for range 20_000 {
		var text strings.Builder
		for range 1 + rng.IntN(5) {
			text.WriteString(lines[rng.IntN(len(lines))] + "\n")
		}
		if decodesAsTheLibrary(t, text.String()) {
			taken++
		}
	}
	same(t, "many are plain", taken > 2000, true)
}

func FuzzPlainDecoder(f *testing.F) {
	addSeeds(f)
	f.Fuzz(func(t *testing.T, text string) { decodesAsTheLibrary(t, text) })
}
