package screen

import (
	"encoding/csv"
	"flag"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"allot/ui/internal/screentest"
)

var update = flag.Bool("update", false, "rewrite the guide's captures and the README's picture")

// keepsTrue compares a file of the manual with what it should be, or rewrites it.
func keepsTrue(t *testing.T, path, want string) {
	t.Helper()
	if *update {
		writeText(t, path, want)
	} else if readText(t, path) != want {
		t.Errorf("%s is not what the program shows; run: go test ./ui/internal/screen -run Manual -update", filepath.Base(path))
	}
}

func manualPage(t *testing.T, name string) string {
	t.Helper()
	path, err := filepath.Abs(filepath.Join("../../../docs", name))
	if err != nil {
		t.Fatal(err)
	}
	return path
}

// In the guide, a comment before each capture has the keys that lead to it from the last one, with
// @Name for a tab. It also has some words that the screen shows then, so that an update cannot record
// a story that has gone astray. It may first open an example, and may keep only some rows.
var capture = regexp.MustCompile("(?s)(<!-- (?:open (\\S+); )?keys ([^\n]*?); shows ([^\n]*?)(?:; rows (\\d+) to (\\d+))? -->\n```text\n).*?```")

func TestTheManualsCapturesAreTrue(t *testing.T) {
	path := manualPage(t, "guide.md")
	guide := readText(t, path)
	if all := strings.Count(guide, "```text"); all == 0 || all != len(capture.FindAllString(guide, -1)) {
		t.Fatal("a capture lacks the comment with its keys")
	}
	inFolder(t)
	var u *user
	keepsTrue(t, path, capture.ReplaceAllStringFunc(guide, func(block string) string {
		parts := capture.FindStringSubmatch(block)
		if example := parts[2]; example != "" {
			u = starts(t, Options{Path: example})
		}
		keys := csv.NewReader(strings.NewReader(parts[3]))
		keys.Comma = ' '
		pressed, err := keys.Read()
		if err != nil {
			t.Fatalf("%s: %v", parts[1], err)
		}
		for _, key := range pressed {
			if tab, isTab := strings.CutPrefix(key, "@"); isTab {
				u.goesTo(tab)
			} else {
				u.presses(key)
			}
		}
		lines := u.sees(parts[4]).lines()
		if first, err := strconv.Atoi(parts[5]); err == nil {
			last, _ := strconv.Atoi(parts[6])
			lines = lines[first-1 : last]
		}
		return parts[1] + strings.Join(lines, "\n") + "\n```"
	}))
}

func TestTheManualsPictureIsTrue(t *testing.T) {
	const width, height = 132, 37
	path := manualPage(t, "screen.svg")
	u := seminars(t).resizes(width, height).presses("a", "right")
	u.app.env.window.Theme.Colour = true
	keepsTrue(t, path, screentest.Picture(u.app.View(), width, height, screentest.Dark))
}
