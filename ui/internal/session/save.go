package session

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"allot/model"
	"allot/model/tomlfile"
	"allot/ui/internal/safefile"
)

// ErrChangedOnDisk is why a save is refused that would undo what someone else wrote to the file.
var ErrChangedOnDisk = errors.New("the file has changed since it was read")

// Saving says what to save besides the changes and the bookmarks, and where.
type Saving struct {
	Path     string
	Decision *model.Decision // nil keeps the file's
	Publish  bool            // people have been told the decision
	Today    time.Time

	// Without Overwrite, a save refuses another file that exists ([fs.ErrExist]), and its own
	// if that has changed or if its reload was undone ([ErrChangedOnDisk]).
	Overwrite bool
}

// Save prepares to save the work as it is now. The result writes it, on any goroutine, and its
// document then goes to [Session.Saved]. A decision that is replaced is kept as a bookmark.
func (s *Session) Save(o Saving) func() (*Document, error) {
	doc, b, changes, bookmarks := s.Document, s.base, s.Changes, s.Bookmarks
	return func() (*Document, error) { return doc.save(b, changes, bookmarks, o) }
}

// Saved takes up the document that a save wrote. What it publishes is in force from now on.
func (s *Session) Saved(doc *Document) {
	s.Bookmarks = mergeBookmarks(s.Document.Bookmarks, s.Bookmarks, doc.Bookmarks)
	s.Document = doc
	s.Version, _ = s.on(s.base, doc.Published, s.Changes)
}

func (d *Document) save(b *base, changes []model.Change, bookmarks []*model.Bookmark, o Saving) (*Document, error) {
	w := tomlfile.Work{
		Changes: changes, Decision: cmp.Or(o.Decision, d.Decision), Published: d.Published,
		Bookmarks: values(bookmarks), Origin: b.originIn(filepath.Dir(o.Path)),
	}
	if o.Publish {
		if w.Decision == nil {
			return nil, errors.New("there is no decision to publish")
		}
		w.Published = w.Decision.Publication(o.Today)
	}
	w = w.Keeping(tomlfile.Work{Changes: d.Changes, Decision: d.Decision, Published: d.Published}, o.Today)
	source, err := b.file.RewriteWork(w)
	if err != nil {
		return nil, err
	}
	if err := d.write(source, b, o); err != nil {
		return nil, err
	}
	saved := &Document{
		Name: o.Path, Changes: changes, Decision: w.Decision, Published: w.Published,
		Bookmarks: internedBookmarks(w.Bookmarks, bookmarks), base: b, digest: sha256.Sum256(source),
	}
	saved.markDecision()
	saved.loaded, _ = d.loaded.on(b, saved.Published, changes)
	return saved, nil
}

func (d *Document) write(source []byte, from *base, o Saving) error {
	own := !d.BuiltIn && absolute(o.Path) == absolute(d.Name)
	if own && !o.Overwrite {
		if from.read != d.base.read {
			return ErrChangedOnDisk
		}
		if err := d.checkUnchanged(); err != nil {
			return err
		}
	}
	return safefile.WriteBytes(o.Path, own || o.Overwrite, source)
}

func (d *Document) checkUnchanged() error {
	now, err := os.ReadFile(d.Name)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil
	case err == nil && sha256.Sum256(now) != d.digest:
		return ErrChangedOnDisk
	}
	return err
}
