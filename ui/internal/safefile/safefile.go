// Package safefile writes a file completely or not at all.
package safefile

import (
	"bufio"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// Write gives path the content that write produces. The content goes to a
// temporary file beside the target, which takes the target's place only once it
// is on disk, so any failure leaves the old file whole.
//
// An existing file keeps its permissions and its ACL, and a symbolic link keeps pointing at
// it. Unless replace is set it is left alone, and the error is [fs.ErrExist].
// A device or a pipe, such as /dev/stdout, is simply written to.
func Write(path string, replace bool, write func(io.Writer) error) error {
	if err := route(path, replace, write); err != nil {
		return &failure{path, err}
	}
	return nil
}

func route(path string, replace bool, write func(io.Writer) error) error {
	old, err := os.Stat(path)
	switch {
	case path == "":
		return errNoName
	case errors.Is(err, fs.ErrNotExist):
		return swapIn(followLinks(path), nil, replace, write)
	case err != nil:
		return err
	case old.IsDir():
		return errFolder
	case isStandardOutput(old):
		return buffered(os.Stdout, write)
	case !old.Mode().IsRegular():
		return stream(path, write)
	case !replace:
		return fs.ErrExist
	}
	if err := checkWritable(path, old); err != nil {
		return err
	}
	return swapIn(followLinks(path), old, replace, write)
}

// isStandardOutput matters when the shell has redirected it to a regular file,
// which /dev/stdout then looks like.
func isStandardOutput(info fs.FileInfo) bool {
	out, err := os.Stdout.Stat()
	return err == nil && os.SameFile(info, out)
}

// checkWritable is needed because a rename asks only the folder's permission.
func checkWritable(path string, info fs.FileInfo) error {
	if info.Mode().Perm()&0o222 == 0 {
		return errReadOnly
	}
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	return file.Close()
}

// followLinks gives the file that path leads to, even if it does not exist yet.
func followLinks(path string) string {
	const mostLinks = 255
	for range mostLinks {
		target, err := os.Readlink(path)
		if err != nil {
			break
		}
		if !filepath.IsAbs(target) {
			// Not filepath.Join, whose tidying of ".." is wrong behind a linked folder.
			folder, _ := filepath.Split(path)
			target = folder + target
		}
		path = target
	}
	return path
}

func stream(path string, write func(io.Writer) error) error {
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	if err := buffered(file, write); err != nil {
		_ = file.Close()
		return err
	}
	return file.Close()
}

func buffered(file *os.File, write func(io.Writer) error) error {
	buffer := bufio.NewWriter(file)
	if err := write(buffer); err != nil {
		return err
	}
	return buffer.Flush()
}

// swapIn writes a temporary file and moves it to path; old is nil for a new file.
func swapIn(path string, old fs.FileInfo, replace bool, write func(io.Writer) error) error {
	folder, _ := filepath.Split(path)
	// A new file gets what the umask leaves; an old one may be private.
	mode := fs.FileMode(0o666)
	if old != nil {
		mode = 0o600
	}
	Sweep(folder + ".")
	temp, err := createTemp(folder, mode)
	if err != nil {
		return err
	}
	defer removeTemp(temp)
	if err := fill(temp, path, old, write); err != nil {
		return err
	}
	if err := move(temp.Name(), path, replace); err != nil {
		return err
	}
	syncFolder(folder + ".")
	return nil
}

func fill(temp *os.File, path string, old fs.FileInfo, write func(io.Writer) error) error {
	if err := buffered(temp, write); err != nil {
		return err
	}
	if old != nil {
		// All this may fail on a disk without owners or permissions, which has none to lose.
		keepOwner(temp, old)
		_ = temp.Chmod(old.Mode().Perm())
		if !keepACL(temp, path) {
			// Under an ACL the group's bits only cap its entries. Without it they would admit the group.
			_ = temp.Chmod(old.Mode().Perm() &^ 0o070)
		}
	}
	if err := temp.Sync(); err != nil && !errors.Is(err, errors.ErrUnsupported) {
		return err
	}
	return temp.Close()
}

// move prefers a hard link when it must not replace, since that fails if the
// file has appeared meanwhile. Disks without hard links get a look and a rename.
func move(from, to string, replace bool) error {
	if !replace {
		if os.Link(from, to) == nil {
			return nil
		}
		if _, err := os.Lstat(to); err == nil {
			return fs.ErrExist
		}
	}
	return os.Rename(from, to)
}

// syncFolder makes the rename survive a power cut, on the systems that can.
func syncFolder(path string) {
	if folder, err := os.Open(path); err == nil {
		_ = folder.Sync()
		_ = folder.Close()
	}
}
