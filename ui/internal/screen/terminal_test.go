//go:build unix

package screen

import (
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/charmbracelet/x/vt"
	"github.com/creack/pty"

	"allot/ui/internal/screentest"
)

// terminal runs the real program on a pseudo-terminal, and reads its screen through an emulator.
type terminal struct {
	t        *testing.T
	program  *exec.Cmd
	keyboard *os.File
	output   chan []byte
	emulator *vt.Emulator
}

func newTerminal(t *testing.T, binary string, args ...string) *terminal {
	t.Helper()
	home, err := filepath.Abs("home")
	if err != nil {
		t.Fatal(err)
	}
	term := &terminal{t: t, program: exec.Command(binary, args...), output: make(chan []byte, 1024), emulator: vt.NewEmulator(80, 24)}
	term.program.Env = []string{"TERM=xterm-256color", "LANG=C.UTF-8", "HOME=" + home, "PATH=" + os.Getenv("PATH"), "EDITOR=" + os.Getenv("EDITOR")}
	if term.keyboard, err = pty.StartWithSize(term.program, &pty.Winsize{Cols: 80, Rows: 24}); err != nil {
		t.Skipf("no pseudo-terminal: %v", err)
	}
	t.Cleanup(func() {
		_ = term.program.Process.Kill()
		_ = term.keyboard.Close()
	})
	// The emulator's replies are thrown away, so this terminal answers no query.
	go func() { _, _ = io.Copy(io.Discard, term.emulator) }()
	go func() {
		defer close(term.output)
		for {
			chunk := make([]byte, 4096)
			n, err := term.keyboard.Read(chunk)
			if term.output <- chunk[:n]; err != nil {
				return
			}
		}
	}()
	return term
}

func (term *terminal) types(keys string) *terminal {
	term.t.Helper()
	if _, err := term.keyboard.WriteString(keys); err != nil {
		term.t.Fatal(err)
	}
	return term
}

func (term *terminal) awaits(text string) *terminal {
	term.t.Helper()
	hung := time.After(time.Minute)
	for !strings.Contains(screentest.Words(term.emulator.String()), text) {
		select {
		case chunk, open := <-term.output:
			if !open {
				term.t.Fatalf("the program ended without showing %q:\n%s", text, term.emulator)
			}
			_, _ = term.emulator.Write(chunk)
		case <-hung:
			term.t.Fatalf("%q never came:\n%s", text, term.emulator)
		}
	}
	return term
}

func (term *terminal) endsTidily() {
	term.t.Helper()
	for chunk := range term.output {
		_, _ = term.emulator.Write(chunk)
	}
	if err := term.program.Wait(); err != nil || term.emulator.IsAltScreen() || term.emulator.CursorHidden() {
		term.t.Fatalf("error %v, or the terminal was not restored:\n%s", err, term.emulator)
	}
}

func TestTheRealProgram(t *testing.T) {
	if testing.Short() {
		t.Skip("it builds the program")
	}
	binary := filepath.Join(t.TempDir(), "allot")
	if output, err := exec.Command("go", "build", "-o", binary, "allot").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	t.Run("from blocked to exported", func(t *testing.T) {
		inFolder(t, "term.toml", crowded)
		term := newTerminal(t, binary, "term.toml").awaits("2 students cannot be placed").awaits("Add a place")
		term.types("\r").awaits("Now 1 student cannot be placed").awaits("to add 1 place").types("\r").awaits("exact")
		term.types("e\r").awaits("Exported to term-assignment.csv").types("qy").endsTidily()
		fileHas(t, "term-assignment.csv", "Ada Moreau", "王小明")
	})
	t.Run("her editor gets the terminal and gives it back", func(t *testing.T) {
		inFolder(t, "my term.toml", term, "edit.sh", "printf 'Editing\\n'; read -r title; sed \"s/Autumn/$title/\" \"$1\" >new; mv new \"$1\"")
		t.Setenv("EDITOR", "sh edit.sh")
		newTerminal(t, binary, "my term.toml").awaits("exact").types("\x05").awaits("Editing").types("Winter\r").awaits("Winter term").types("q").endsTidily()
	})
	for name, end := range map[string]func(*terminal){
		"SIGTERM": func(term *terminal) {
			_ = term.program.Process.Signal(syscall.SIGTERM)
			term.awaits("Your unsaved changes are kept").endsTidily()
		},
		"a hang-up": func(term *terminal) {
			_ = term.program.Process.Signal(syscall.SIGHUP)
			term.endsTidily()
		},
		"ctrl+c": func(term *terminal) { term.types("\x03").endsTidily() },
	} {
		t.Run("changes outlive "+name, func(t *testing.T) {
			inFolder(t, "term.toml", crowded)
			end(newTerminal(t, binary, "term.toml").awaits("to add 2 places").types("a").awaits("2 changes, unsaved"))
			newTerminal(t, binary, "term.toml").awaits("Bring them back?").types("y").awaits("2 changes, unsaved").types("qy").endsTidily()
		})
	}
}
