package session

import (
	"crypto/sha256"
	"os"
	"path/filepath"
	"reflect"
	"strings"

	"allot/model"
	"allot/model/tomlfile"
	"allot/scenarios"
	"allot/ui/internal/safefile"
)

// Document is a scenario as it was last read or saved. It is immutable, so it can be saved and read
// again on any goroutine.
type Document struct {
	Name      string // the path, or the name of a built-in example
	BuiltIn   bool
	Changes   []model.Change
	Decision  *model.Decision
	Published *model.Published
	Bookmarks []*model.Bookmark

	base    *base
	decided *model.Bookmark
	loaded  *Version          // made off the screen's goroutine, to start from
	digest  [sha256.Size]byte // of what is on disk
}

// Open reads a scenario file, or the built-in example of that name if there is no such file.
func Open(name string) (*Document, error) {
	if example, ok := scenarios.Find(name); ok {
		if info, err := os.Stat(name); err != nil || info.IsDir() {
			return OpenExample(example)
		}
	}
	file, err := tomlfile.LoadSparse(name)
	if err != nil {
		return nil, err
	}
	safefile.Sweep(filepath.Dir(name))
	return newDocument(file, nil), nil
}

// OpenExample reads a built-in example.
func OpenExample(example scenarios.Example) (*Document, error) {
	file, err := tomlfile.ParseSparse(example.Name, example.Source)
	if err != nil {
		return nil, err
	}
	doc := newDocument(file, nil)
	doc.BuiltIn = true
	return doc, nil
}

// newDocument takes over from an earlier reading, if there is one, all that has not
// changed, since a pointer is what identifies it.
func newDocument(file *tomlfile.File, earlier *Document) *Document {
	d := &Document{
		Name: file.Name(), Changes: file.Problem.Changes, Decision: file.Decision, Published: file.Problem.Published,
		base: newBase(file, filepath.Dir(file.Name())), digest: sha256.Sum256(file.Source()),
	}
	var like *Version
	var bookmarks []*model.Bookmark
	if earlier != nil {
		d.base.shareWith(earlier.base)
		d.Decision, d.Published = interned(d.Decision, earlier.Decision), interned(d.Published, earlier.Published)
		like, bookmarks = earlier.loaded, earlier.Bookmarks
	}
	d.Bookmarks = internedBookmarks(file.Bookmarks, bookmarks)
	d.markDecision()
	d.loaded = newVersion(file.Problem.WithPublished(d.Published), d.base, like)
	return d
}

func (d *Document) markDecision() {
	if d.Decision != nil {
		d.decided = &model.Bookmark{Name: "Saved decision", Decision: *d.Decision, Changes: d.Changes}
	}
}

// SavedBookmark gives the saved decision as a bookmark, with the file's changes, or nil.
func (d *Document) SavedBookmark() *model.Bookmark { return d.decided }

func interned[T any](now, before *T) *T {
	if reflect.DeepEqual(now, before) {
		return before
	}
	return now
}

// Stem is the file's name without its folder and extension.
func (d *Document) Stem() string {
	return strings.TrimSuffix(filepath.Base(d.Name), filepath.Ext(d.Name))
}

// Warnings are the remarks of the file's reader.
func (d *Document) Warnings() []string { return d.base.file.Warnings }

// Reread reads the file again. It returns d itself if nothing has changed.
func (d *Document) Reread() (*Document, error) {
	file, err := tomlfile.LoadSparse(d.Name)
	switch {
	case err != nil:
		return nil, err
	case sha256.Sum256(file.Source()) == d.digest:
		return d, nil
	}
	return newDocument(file, d), nil
}

func absolute(path string) string {
	if abs, err := filepath.Abs(path); err == nil {
		return abs
	}
	return path
}
