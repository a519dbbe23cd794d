package safefile

import (
	"errors"
	"io/fs"
	"os"
	"syscall"
)

var (
	errNoName   = errors.New("it has no name; give one")
	errFolder   = errors.New("it is a folder; give the name of a file")
	errReadOnly = errors.New("it is read-only; make it writable, or choose another name")
)

// failure words an error for someone who never saw the temporary file.
type failure struct {
	path  string
	cause error
}

func (f *failure) Unwrap() error { return f.cause }

func (f *failure) Error() string {
	switch {
	case f.path == "":
		return "cannot write the file: " + reason(f.cause)
	case errors.Is(f.cause, fs.ErrExist):
		return f.path + " already exists"
	}
	return "cannot write " + f.path + ": " + reason(f.cause)
}

func reason(err error) string {
	var onPath *fs.PathError
	var onLink *os.LinkError
	switch {
	case errors.Is(err, fs.ErrNotExist), errors.Is(err, syscall.ENOTDIR):
		return "its folder does not exist; create it, or choose another"
	case errors.Is(err, fs.ErrPermission):
		return "you may not write there; choose another folder"
	case errors.Is(err, syscall.EROFS):
		return "the disk is read-only; choose another folder"
	case errors.Is(err, syscall.ENOSPC), errors.Is(err, syscall.EDQUOT):
		return "the disk is full; free some space, or choose another folder"
	case errors.As(err, &onPath):
		return onPath.Err.Error()
	case errors.As(err, &onLink):
		return onLink.Err.Error()
	}
	return err.Error()
}
