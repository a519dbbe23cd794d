//go:build unix

package safefile

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"syscall"
	"testing"
	"time"
)

// With stalledTarget set, the test binary begins to write that file, and never ends.
const stalledTarget = "ALLOT_TEST_STALLED_TARGET"

func TestMain(m *testing.M) {
	path := os.Getenv(stalledTarget)
	if path == "" {
		os.Exit(m.Run())
	}
	AbandonOnSignal()
	_ = Write(path, true, func(io.Writer) error {
		fmt.Println("writing")
		_, err := io.ReadAll(os.Stdin)
		return err
	})
}

// stalledWriter starts a program that is in the middle of replacing a file.
func stalledWriter(t *testing.T, path string) *exec.Cmd {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), os.Args[0])
	cmd.Env = []string{stalledTarget + "=" + path}
	_, err := cmd.StdinPipe()
	must(t, err)
	out, err := cmd.StdoutPipe()
	must(t, err)
	must(t, cmd.Start())
	_, err = bufio.NewReader(out).ReadString('\n')
	must(t, err)
	return cmd
}

func TestASignalLeavesNothingBehind(t *testing.T) {
	for _, s := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP} {
		// If this test was started with the signal ignored, the program must not inherit that.
		caught := make(chan os.Signal, 1)
		signal.Notify(caught, s)
		path := oldFile(t)
		cmd := stalledWriter(t, path)
		signal.Stop(caught)
		must(t, cmd.Process.Signal(s))
		_ = cmd.Wait()
		if status := cmd.ProcessState.Sys().(syscall.WaitStatus); status.Signal() != s {
			t.Errorf("after %v it ended with %v", s, cmd.ProcessState)
		}
		holds(t, path, "old")
	}
}

func TestWhatAKillLeavesIsSweptButNotWhatIsInUse(t *testing.T) {
	path := oldFile(t)
	cmd := stalledWriter(t, path)
	temps := func() []string {
		found, err := filepath.Glob(filepath.Join(filepath.Dir(path), ".allot-*"))
		must(t, err)
		return found
	}
	temp := temps()[0]
	afterAWrite := func(age time.Duration, want int) {
		t.Helper()
		must(t, os.Chtimes(temp, time.Time{}, time.Now().Add(-age)))
		must(t, Write(path, true, writeNew))
		if left := temps(); len(left) != want {
			t.Fatalf("at the age of %v, left %q", age, left)
		}
	}
	afterAWrite(time.Hour, 1)
	must(t, cmd.Process.Kill())
	_ = cmd.Wait()
	afterAWrite(-time.Hour, 1)
	afterAWrite(time.Hour, 0)

	temp = filepath.Join(filepath.Dir(path), ".allot-notes.tmp")
	must(t, os.WriteFile(temp, nil, 0o600))
	afterAWrite(time.Hour, 1)
}

func TestAnAbandonedWriteFailsAndLeavesTheOldFile(t *testing.T) {
	path := oldFile(t)
	stop := AbandonOnSignal()
	err := Write(path, true, func(w io.Writer) error {
		Abandon()
		holds(t, path, "old")
		return writeNew(w)
	})
	stop()
	if err == nil {
		t.Error("the write is said to have succeeded")
	}
	holds(t, path, "old")
}
