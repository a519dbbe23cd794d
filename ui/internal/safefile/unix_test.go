//go:build unix

package safefile

import (
	"io"
	"os"
	"path/filepath"
	"syscall"
	"testing"
)

func TestPermissionsAreKept(t *testing.T) {
	path := oldFile(t)
	must(t, os.Chmod(path, 0o660))
	must(t, Write(path, true, writeNew))
	info, err := os.Stat(path)
	must(t, err)
	if info.Mode().Perm() != 0o660 {
		t.Errorf("got %v", info.Mode())
	}
}

func TestLinkIsFollowed(t *testing.T) {
	for _, target := range []string{oldFile(t), filepath.Join(t.TempDir(), "not yet")} {
		link := filepath.Join(t.TempDir(), "link")
		relative, err := filepath.Rel(filepath.Dir(link), target)
		must(t, err)
		must(t, os.Symlink(relative, link))
		must(t, Write(link, true, writeNew))
		holds(t, target, "new")
		_, err = os.Readlink(link)
		must(t, err)
	}
}

func TestPipeIsWrittenTo(t *testing.T) {
	path := filepath.Join(t.TempDir(), "pipe")
	must(t, syscall.Mkfifo(path, 0o600))
	pipe, err := os.OpenFile(path, os.O_RDONLY|syscall.O_NONBLOCK, 0)
	must(t, err)
	defer pipe.Close()
	must(t, Write(path, false, writeNew))
	if got, err := io.ReadAll(pipe); string(got) != "new" {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestRedirectedOutputIsContinued(t *testing.T) {
	path := oldFile(t)
	log, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	must(t, err)
	defer log.Close()
	stdout := os.Stdout
	os.Stdout = log
	err = Write(path, false, writeNew)
	os.Stdout = stdout
	must(t, err)
	holds(t, path, "oldnew")
}
