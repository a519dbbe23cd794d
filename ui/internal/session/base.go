package session

import (
	"allot/model"
	"allot/model/tomlfile"
)

// base is the text that changes are made on: a file as it was read, or as a merge
// left it. It is immutable.
type base struct {
	file   *tomlfile.File
	folder string // where the paths of its origin start

	// stated is the scenario without changes. Bases that differ only in comments
	// and saved work share it, and so share their answers.
	stated *model.Problem
	// read is the base that came from the disk: this one, or the one before all merges.
	read *base
}

func newBase(file *tomlfile.File, folder string) *base {
	b := &base{file: file, folder: folder, stated: file.Problem.Original()}
	b.read = b
	return b
}

// merged gives the base that a merge makes of b.
func (b *base) merged(file *tomlfile.File) *base {
	next := newBase(file, b.folder)
	next.read = b.read
	next.shareWith(b)
	return next
}

// shareWith is for a base that is still being made.
func (b *base) shareWith(other *base) {
	if b.file.StatesTheSame(other.file) {
		b.stated = other.stated
	}
}

// originIn gives the base's origin for a file in a folder, or nil.
func (b *base) originIn(folder string) *tomlfile.Origin {
	if b.file.Origin == nil {
		return nil
	}
	return b.file.Origin.Moved(b.folder, folder)
}
