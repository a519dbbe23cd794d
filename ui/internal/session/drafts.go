package session

import (
	"crypto/sha256"
	"encoding/gob"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"allot/model"
	"allot/ui/internal/safefile"
)

// Draft is the unsaved work on one document.
type Draft struct {
	Source
	Saved, Changes []model.Change // the file's at the time, and the session's
	Threshold      model.Number
	Aim            Aim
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
	return Draft{s.Document.Source(), s.Document.Changes, s.Changes, s.Threshold, s.Aim}
}

// Adds reports whether a draft holds anything that the document lacks.
func (d Draft) Adds(doc *Document) bool {
	return !slices.Equal(merge(d.Saved, d.Changes, doc.Changes), doc.Changes)
}

// Restore takes up a draft as one undo step, and returns its changes that no longer apply.
func (s *Session) Restore(d Draft) (dropped []model.Change) {
	dropped = s.Replace("Restore the unsaved changes", merge(d.Saved, d.Changes, s.Changes), d.Threshold)
	s.Aim = d.Aim
	return dropped
}

// Drafts keeps unsaved work in a folder, so that it outlives the program however that ends.
// Keep and Drop only note what is to be done, and Flush does it, on any goroutine.
type Drafts struct {
	folder string

	writing sync.Mutex
	mu      sync.Mutex
	pending map[Source]*Draft // nil to remove
}

// NewDrafts uses a folder, which is made when it is first needed.
func NewDrafts(folder string) *Drafts {
	return &Drafts{folder: folder, pending: map[Source]*Draft{}}
}

// DraftFolder is the usual folder for drafts, or "" if the user has no home.
func DraftFolder() string {
	cache, err := os.UserCacheDir()
	if err != nil {
		return ""
	}
	return filepath.Join(cache, "allot", "unsaved")
}

// Keep notes a draft in place of the last one for its document.
func (d *Drafts) Keep(draft Draft) { d.note(draft.Source, &draft) }

// Drop notes that a document's draft is no longer needed.
func (d *Drafts) Drop(source Source) { d.note(source, nil) }

func (d *Drafts) note(source Source, draft *Draft) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.pending[source] = draft
}

// Flush brings the folder up to date.
func (d *Drafts) Flush() error {
	d.writing.Lock()
	defer d.writing.Unlock()
	d.mu.Lock()
	pending := d.pending
	d.pending = map[Source]*Draft{}
	d.mu.Unlock()
	var errs []error
	for source, draft := range pending {
		if draft != nil {
			errs = append(errs, d.write(draft))
		} else if _, kept := d.Find(source); kept {
			errs = append(errs, os.Remove(d.path(source)))
		}
	}
	return errors.Join(errs...)
}

func (d *Drafts) write(draft *Draft) error {
	if d.folder == "" {
		return errors.New("there is no home folder to keep it in")
	}
	// Drafts name people, so the folder is the user's alone.
	if err := os.MkdirAll(d.folder, 0o700); err != nil {
		return err
	}
	return safefile.Write(d.path(draft.Source), true, func(w io.Writer) error { return gob.NewEncoder(w).Encode(draft) })
}

func (d *Drafts) path(source Source) string {
	sum := sha256.Sum256([]byte(source.Name))
	return filepath.Join(d.folder, fmt.Sprintf("%x.draft", sum[:12]))
}

// Find gives the draft that was kept for a document.
func (d *Drafts) Find(source Source) (Draft, bool) {
	draft, err := readDraft(d.path(source))
	return draft, err == nil && draft.Source == source
}

// All gives the drafts whose documents still exist.
func (d *Drafts) All() []Draft {
	entries, _ := os.ReadDir(d.folder)
	var all []Draft
	for _, entry := range entries {
		draft, err := readDraft(filepath.Join(d.folder, entry.Name()))
		if err != nil || filepath.Base(d.path(draft.Source)) != entry.Name() {
			continue
		}
		if _, err := os.Stat(draft.Name); draft.BuiltIn || !errors.Is(err, fs.ErrNotExist) {
			all = append(all, draft)
		}
	}
	return all
}

func readDraft(path string) (draft Draft, err error) {
	file, err := os.Open(path)
	if err != nil {
		return Draft{}, err
	}
	defer file.Close()
	err = gob.NewDecoder(file).Decode(&draft)
	return draft, err
}
