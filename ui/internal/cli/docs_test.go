package cli

import (
	"os"
	"regexp"
	"strings"
	"testing"
)

var codeBlock = regexp.MustCompile("(?s)```(?:sh|console)\n(.*?)```")

// In a page, "$ allot" is followed by its output, where "…" stands for anything.
// A line without the prompt only has to run.
func TestTheCommandsInTheDocsRunAsShown(t *testing.T) {
	for _, name := range []string{"commands.md", "export.md"} {
		page := strings.ReplaceAll(read(t, "../../../docs/"+name), "\r\n", "\n")
		t.Run(name, func(t *testing.T) {
			t.Chdir(t.TempDir())
			blocks := codeBlock.FindAllStringSubmatch(page, -1)
			if len(blocks) == 0 {
				t.Fatal("the page shows no command")
			}
			for _, block := range blocks {
				session, ok := strings.CutPrefix(block[1], "$ ")
				if !ok {
					runLines(t, block[1])
					continue
				}
				line, shown, _ := strings.Cut(session, "\n")
				pattern := "(?s)^" + strings.ReplaceAll(regexp.QuoteMeta(shown), "…", ".*") + "$"
				if got := runLine(t, line); !regexp.MustCompile(pattern).MatchString(got) {
					t.Errorf("%s prints\n%s\nbut the page shows\n%s", line, got, shown)
				}
			}
		})
	}
}

func TestTheExamplesInTheHelpRun(t *testing.T) {
	root := newRootCommand()
	addCompletionCommand(root)
	for _, cmd := range root.Commands() {
		if cmd.Example == "" {
			t.Errorf("%s has no example", cmd.Name())
		}
		if cmd.Name() != "import" { // its examples name the reader's own sheets
			t.Chdir(t.TempDir())
			runLines(t, cmd.Example)
		}
	}
}

func runLines(t *testing.T, lines string) {
	t.Helper()
	for line := range strings.Lines(lines) {
		if line = strings.TrimSpace(line); strings.HasPrefix(line, "allot ") {
			runLine(t, line)
		}
	}
}

// runLine knows as much of a shell as the docs use: comments and "> FILE".
func runLine(t *testing.T, line string) string {
	t.Helper()
	line, _, _ = strings.Cut(line, " #")
	line, redirected, _ := strings.Cut(line, " > ")
	var out strings.Builder
	args := strings.Fields(line)[1:]
	status := Run(t.Context(), args, nil, &out, &out)
	if status != exitDone && (status != exitBlocked || args[0] != "check") {
		t.Errorf("%s: exit status %d\n%s", line, status, &out)
	}
	if redirected != "" {
		if err := os.WriteFile(strings.TrimSpace(redirected), []byte(out.String()), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return strings.NewReplacer("\r\n", "\n", "\uFEFF", "").Replace(out.String())
}
