//go:build unix

package ui

import (
	"bufio"
	"context"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/creack/pty"
)

// With asProgram set, the test binary is allot, start-up and all.
const asProgram = "ALLOT_TEST_AS_PROGRAM"

func TestMain(m *testing.M) {
	if os.Getenv(asProgram) != "" {
		os.Exit(Main(os.Args[1:]))
	}
	os.Exit(m.Run())
}

// program leaves out the rest of the environment, since CI=true hides the query.
func program(t *testing.T, args ...string) *exec.Cmd {
	t.Helper()
	// A program that hangs is killed, which fails whatever waits for it.
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	t.Cleanup(cancel)
	cmd := exec.CommandContext(ctx, os.Args[0], args...)
	cmd.Env = []string{asProgram + "=1", "TERM=xterm-256color", "HOME=" + t.TempDir(), "GORACE=atexit_sleep_ms=0"}
	return cmd
}

// terminal is a pseudo-terminal that answers no query.
type terminal struct {
	*testing.T
	cmd  *exec.Cmd
	pty  *os.File
	in   *bufio.Reader
	seen strings.Builder
}

func onTerminal(t *testing.T, args ...string) *terminal {
	t.Helper()
	cmd := program(t, args...)
	file, err := pty.StartWithSize(cmd, &pty.Winsize{Rows: 24, Cols: 80})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { file.Close() })
	return &terminal{T: t, cmd: cmd, pty: file, in: bufio.NewReader(file)}
}

// answer waits for a prompt, and then types.
func (t *terminal) answer(prompt, keys string) {
	t.Helper()
	for !strings.HasSuffix(t.seen.String(), prompt) {
		b, err := t.in.ReadByte()
		if err != nil {
			t.Fatalf("%q never came: %q", prompt, &t.seen)
		}
		t.seen.WriteByte(b)
	}
	if _, err := t.pty.WriteString(keys); err != nil {
		t.Fatal(err)
	}
}

// finish gives all that was shown, and requires an exit status.
func (t *terminal) finish(status int) string {
	t.Helper()
	_, _ = io.Copy(&t.seen, t.in) // Linux ends it with an error
	if err := t.cmd.Wait(); t.cmd.ProcessState.ExitCode() != status {
		t.Fatalf("got %v, want exit status %d: %q", err, status, &t.seen)
	}
	return t.seen.String()
}

func TestACommandSendsTheTerminalNoQuery(t *testing.T) {
	shown := onTerminal(t, "examples").finish(0)
	if strings.Contains(shown, "\x1b") || !strings.Contains(shown, "paper-blocked") {
		t.Errorf("got %q", shown)
	}
}

func TestTheScreenSendsNoQueryAndKeepsItsStyles(t *testing.T) {
	term := onTerminal(t, "paper-compromise", "--threshold", "7", "--ascii")
	term.answer("exact", "q")
	shown := term.finish(0)
	if strings.Contains(shown, "\x1b]11;?") || !strings.Contains(shown, "\x1b[1m") {
		t.Errorf("got %q", shown)
	}
}

func TestExportAsksBeforeItReplaces(t *testing.T) {
	for keys, status := range map[string]int{"\n": 1, "n\n": 1, "y\n": 0} {
		out := filepath.Join(t.TempDir(), "out.csv")
		if err := os.WriteFile(out, []byte("old"), 0o600); err != nil {
			t.Fatal(err)
		}
		term := onTerminal(t, "export", "paper-compromise", "-o", out)
		term.answer("Replace it? [y/N] ", keys)
		term.finish(status)
		if content, _ := os.ReadFile(out); (string(content) == "old") != (status == 1) {
			t.Errorf("after %q the file holds %q", keys, content)
		}
	}
}

func TestCtrlCGivesThePartialFrontier(t *testing.T) {
	term := onTerminal(t, "solve", "internal/cli/testdata/endless.toml", "--json")
	term.answer("Ctrl-C stops.", "\x03")
	if shown := term.finish(0); !strings.Contains(shown, `"status": "partial"`) {
		t.Errorf("got %.400q", shown)
	}
}

func TestAClosedPipeEndsQuietly(t *testing.T) {
	reader, writer, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	reader.Close()
	defer writer.Close()
	var stderr strings.Builder
	cmd := program(t, "solve", "paper-compromise")
	cmd.Stdout, cmd.Stderr = writer, &stderr
	if err := cmd.Run(); err != nil || stderr.Len() > 0 {
		t.Errorf("got %v and %q", err, &stderr)
	}
}
