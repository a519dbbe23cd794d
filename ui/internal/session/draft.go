package session

import (
	"crypto/sha256"
	"encoding/gob"
	"io"
	"os"
	"slices"
	"time"

	"allot/model"
	"allot/model/tomlfile"
	"allot/ui/internal/choice"
)

// Draft is the unsaved work on one document.
type Draft struct {
	Source
	Saved, Changes []model.Change // the file's at the time, and the session's
	Threshold      model.Number
	Aim            choice.Aim
	MoveRule       model.MoveRule

	// [Drafts.Find] sets these.
	Written time.Time
	Older   int // further drafts of the document

	added, removed []*model.Bookmark
	// text is what the changes are made on, if that is not the file's: after a merge. It is of
	// use only while the file still has the content that it replaces.
	text     *tomlfile.File
	replaces [sha256.Size]byte
}

// Source names a document in a way that holds in any folder.
type Source struct {
	Name    string
	BuiltIn bool
}

// Source gives the document's absolute path, or its name as an example.
func (d *Document) Source() Source {
	if d.BuiltIn {
		return Source{d.Name, true}
	}
	return Source{Name: absolute(d.Name)}
}

// Draft gives the session's work.
func (s *Session) Draft() Draft {
	doc := s.Document
	d := Draft{
		Source: doc.Source(), Saved: doc.Changes, Changes: s.Changes, Threshold: s.Threshold, Aim: s.Aim, MoveRule: s.rule,
		added: except(s.Bookmarks, doc.Bookmarks), removed: except(doc.Bookmarks, s.Bookmarks),
	}
	if s.base != doc.base {
		d.text, d.replaces = s.base.file, doc.digest
	}
	return d
}

// Same reports whether two drafts hold the same work. Where she was looking does not count.
func (d Draft) Same(other Draft) bool {
	return d.Source == other.Source && d.text == other.text && d.replaces == other.replaces &&
		slices.Equal(d.Saved, other.Saved) && slices.Equal(d.Changes, other.Changes) &&
		slices.Equal(d.added, other.added) && slices.Equal(d.removed, other.removed)
}

// Adds reports whether a draft holds anything that the document lacks.
func (d Draft) Adds(doc *Document) bool {
	return d.hasTextFor(doc) || !slices.Equal(d.bookmarksOn(doc.Bookmarks), doc.Bookmarks) ||
		!slices.Equal(mergeChanges(d.Saved, d.Changes, doc.Changes), doc.Changes)
}

func (d Draft) hasTextFor(doc *Document) bool { return d.text != nil && d.replaces == doc.digest }

func (d Draft) bookmarksOn(bookmarks []*model.Bookmark) []*model.Bookmark {
	added, removed := internedBookmarks(values(d.added), bookmarks), internedBookmarks(values(d.removed), bookmarks)
	return append(except(bookmarks, removed), except(added, bookmarks)...)
}

// Restore takes up a draft as one undo step, and returns its changes that no longer apply. A merge
// is lost if the file has changed since, and [Sheet.Changed] then shows that it is due again.
func (s *Session) Restore(d Draft) (dropped []model.Change) {
	b := s.base
	if d.hasTextFor(s.Document) {
		b = b.merged(d.text)
	}
	next, dropped := s.under(d.MoveRule).on(b, s.Published, mergeChanges(d.Saved, d.Changes, s.Changes))
	s.advance("Restore the unsaved changes", next.At(d.Threshold))
	s.Aim, s.Bookmarks = d.Aim, d.bookmarksOn(s.Bookmarks)
	return dropped
}

// storedDraft is a draft on disk. Gob matches fields by name, so the drafts of earlier releases
// open as long as none is renamed.
type storedDraft struct {
	Source
	Saved, Changes []model.Change
	Threshold      model.Number
	Aim            choice.Aim

	MoveRule       model.MoveRule
	Added, Removed []storedBookmark
	Text           []byte
	Replaces       [sha256.Size]byte
}

// storedBookmark makes up for gob, which reads a pointer to 0 as nil.
type storedBookmark struct {
	Bookmark model.Bookmark
	HasSeed  bool
}

func toStored(bookmarks []*model.Bookmark) []storedBookmark {
	var stored []storedBookmark
	for _, b := range bookmarks {
		stored = append(stored, storedBookmark{*b, b.Seed != nil})
	}
	return stored
}

func fromStored(stored []storedBookmark) []*model.Bookmark {
	var bookmarks []*model.Bookmark
	for _, s := range stored {
		if s.HasSeed && s.Bookmark.Seed == nil {
			s.Bookmark.Seed = new(int64)
		}
		bookmarks = append(bookmarks, &s.Bookmark)
	}
	return bookmarks
}

func (d *Draft) encode(w io.Writer) error {
	stored := storedDraft{
		Source: d.Source, Saved: d.Saved, Changes: d.Changes, Threshold: d.Threshold, Aim: d.Aim, MoveRule: d.MoveRule,
		Added: toStored(d.added), Removed: toStored(d.removed), Replaces: d.replaces,
	}
	if d.text != nil {
		stored.Text = d.text.Source()
	}
	return gob.NewEncoder(w).Encode(stored)
}

func readDraft(path string) (Draft, error) {
	file, err := os.Open(path)
	if err != nil {
		return Draft{}, err
	}
	defer file.Close()
	var stored storedDraft
	if err := gob.NewDecoder(file).Decode(&stored); err != nil {
		return Draft{}, err
	}
	d := Draft{
		Source: stored.Source, Saved: stored.Saved, Changes: stored.Changes, Threshold: stored.Threshold, Aim: stored.Aim,
		MoveRule: stored.MoveRule, added: fromStored(stored.Added), removed: fromStored(stored.Removed), replaces: stored.Replaces,
	}
	if stored.Text != nil {
		d.text, err = tomlfile.ParseSparse(d.Name, stored.Text)
	}
	return d, err
}
