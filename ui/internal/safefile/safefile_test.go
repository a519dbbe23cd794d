package safefile

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

func writeNew(w io.Writer) error {
	_, err := io.WriteString(w, "new")
	return err
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func oldFile(t *testing.T) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "plan.toml")
	must(t, os.WriteFile(path, []byte("old"), 0o600))
	return path
}

// holds checks the content, and that no other file is left in the folder.
func holds(t *testing.T, path, want string) {
	t.Helper()
	got, err := os.ReadFile(path)
	must(t, err)
	entries, err := os.ReadDir(filepath.Dir(path))
	must(t, err)
	if string(got) != want || len(entries) != 1 {
		t.Errorf("got %q among %v, want %q alone", got, entries, want)
	}
}

func says(t *testing.T, err error, want string) {
	t.Helper()
	if message := fmt.Sprint(err); !strings.Contains(message, want) || strings.Contains(message, ".tmp") {
		t.Errorf("got %q, want %q", message, want)
	}
}

func TestCreate(t *testing.T) {
	t.Chdir(t.TempDir())
	must(t, Write("plan.toml", false, writeNew))
	holds(t, "plan.toml", "new")
}

func TestReplaceOnlyWhenAsked(t *testing.T) {
	path := oldFile(t)
	if err := Write(path, false, writeNew); !errors.Is(err, fs.ErrExist) {
		t.Errorf("got %v", err)
	}
	holds(t, path, "old")
	must(t, Write(path, true, writeNew))
	holds(t, path, "new")
}

func TestFileThatAppearsMeanwhileIsKept(t *testing.T) {
	path := filepath.Join(t.TempDir(), "plan.toml")
	err := Write(path, false, func(io.Writer) error { return os.WriteFile(path, []byte("theirs"), 0o600) })
	says(t, err, "plan.toml already exists")
	holds(t, path, "theirs")
}

func TestFailureLeavesTheOldFile(t *testing.T) {
	path := oldFile(t)
	err := Write(path, true, func(w io.Writer) error {
		_, err := w.Write(make([]byte, 1<<16))
		return errors.Join(err, syscall.ENOSPC)
	})
	says(t, err, "the disk is full")
	holds(t, path, "old")
}

func TestPanicLeavesTheOldFile(t *testing.T) {
	path := oldFile(t)
	defer func() {
		says(t, fmt.Errorf("%v", recover()), "midway")
		holds(t, path, "old")
	}()
	_ = Write(path, true, func(io.Writer) error { panic("midway") })
}

func TestRefusals(t *testing.T) {
	path := oldFile(t)
	folder := filepath.Dir(path)
	must(t, os.Chmod(path, 0o400))
	says(t, Write(path, true, writeNew), "it is read-only")
	says(t, Write(folder, true, writeNew), "it is a folder")
	says(t, Write(filepath.Join(folder, "none", "plan.toml"), true, writeNew), "its folder does not exist")
	says(t, Write("", true, writeNew), "no name")
	holds(t, path, "old")
}
