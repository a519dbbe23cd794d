package session

import (
	"crypto/rand"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/gofrs/flock"

	"allot/ui/internal/safefile"
)

// Drafts keeps unsaved work in a folder, so that it outlives the program however that ends.
// Keep and Drop only note what is to be done, and Flush does it, on any goroutine.
//
// Each run of the program has drafts of its own, DOCUMENT-RUN.draft, and holds a lock on RUN.lock,
// which the system lifts when it ends. Only the drafts of runs that have ended are offered.
type Drafts struct {
	folder, run string

	writing sync.Mutex
	lock    *flock.Flock // taken with the first draft

	mu      sync.Mutex
	pending map[Source]*Draft // nil to remove
	offered map[Source]string // the file that Find last gave
}

var thisRun = rand.Text()[:10]

// NewDrafts uses a folder, which is made when it is first needed.
func NewDrafts(folder string) *Drafts {
	return &Drafts{folder: folder, run: thisRun, pending: map[Source]*Draft{}, offered: map[Source]string{}}
}

// DraftFolder is the usual folder for drafts, or "" if the user has no home.
func DraftFolder() string {
	cache, err := os.UserCacheDir()
	if err != nil {
		return ""
	}
	return filepath.Join(cache, "allot", "unsaved")
}

// Keep notes a draft in place of this run's last for its document, and of the one that Find gave.
func (d *Drafts) Keep(draft Draft) { d.note(draft.Source, &draft) }

// Drop notes that neither this run's draft for a document is needed, nor the one that Find gave.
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
		errs = append(errs, d.replace(source, draft))
	}
	return errors.Join(errs...)
}

// replace removes the draft that was offered only once its successor is safe.
func (d *Drafts) replace(source Source, draft *Draft) error {
	own := filepath.Join(d.folder, stemOf(source)+"-"+d.run+".draft")
	var err error
	if draft != nil {
		err = d.write(own, draft)
	} else {
		err = removeIfThere(own)
	}
	if err != nil {
		return err
	}
	d.mu.Lock()
	defer d.mu.Unlock()
	offered := d.offered[source]
	delete(d.offered, source)
	if offered == "" || offered == own {
		return nil
	}
	return removeIfThere(offered)
}

func removeIfThere(path string) error {
	if _, err := os.Lstat(path); err != nil {
		return nil
	}
	return os.Remove(path)
}

func (d *Drafts) write(path string, draft *Draft) error {
	if d.folder == "" {
		return errors.New("there is no home folder to keep it in")
	}
	// Drafts name people, so the folder is the user's alone.
	if err := os.MkdirAll(d.folder, 0o700); err != nil {
		return err
	}
	if d.lock == nil {
		// On a disk without locks the draft is still worth having.
		d.lock = flock.New(d.lockOf(d.run))
		_, _ = d.lock.TryLock()
	}
	return safefile.Write(path, true, draft.encode)
}

// Close flushes, and leaves this run's drafts to later ones.
func (d *Drafts) Close() error {
	err := d.Flush()
	d.writing.Lock()
	defer d.writing.Unlock()
	if d.lock != nil {
		err = errors.Join(err, d.lock.Unlock(), removeIfThere(d.lock.Path()))
		d.lock = nil
	}
	return err
}

func stemOf(source Source) string {
	sum := sha256.Sum256([]byte(source.Name))
	return fmt.Sprintf("%x", sum[:12])
}

func (d *Drafts) lockOf(run string) string { return filepath.Join(d.folder, run+".lock") }

// isAnothers reports whether a run other than this one is still going. It clears the lock of
// one that was killed.
func (d *Drafts) isAnothers(run string) bool {
	if _, err := os.Stat(d.lockOf(run)); run == d.run || err != nil {
		return false
	}
	lock := flock.New(d.lockOf(run))
	if free, err := lock.TryRLock(); !free {
		return err == nil
	}
	_ = lock.Unlock()
	_ = os.Remove(lock.Path())
	return false
}

// available lists, the newest first, the drafts whose names begin with a prefix and that no other
// run is working on. The first release named a draft DOCUMENT.draft.
func (d *Drafts) available(prefix string) []string {
	entries, _ := os.ReadDir(d.folder)
	var paths []string
	written := map[string]time.Time{}
	for _, entry := range entries {
		name, isDraft := strings.CutSuffix(entry.Name(), ".draft")
		_, run, _ := strings.Cut(name, "-")
		if info, err := entry.Info(); err == nil && isDraft && strings.HasPrefix(name, prefix) && !d.isAnothers(run) {
			path := filepath.Join(d.folder, entry.Name())
			paths, written[path] = append(paths, path), info.ModTime()
		}
	}
	slices.SortStableFunc(paths, func(a, b string) int { return written[b].Compare(written[a]) })
	return paths
}

// Find gives the newest draft that was left for a document. Any others stay for the next time.
func (d *Drafts) Find(source Source) (Draft, bool) {
	var found []Draft
	for _, path := range d.available(stemOf(source)) {
		draft, err := readDraft(path)
		if err != nil || draft.Source != source {
			continue
		}
		if info, err := os.Stat(path); err == nil {
			draft.Written = info.ModTime()
		}
		if found = append(found, draft); len(found) == 1 {
			d.mu.Lock()
			d.offered[source] = path
			d.mu.Unlock()
		}
	}
	if len(found) == 0 {
		return Draft{}, false
	}
	found[0].Older = len(found) - 1
	return found[0], true
}

// All gives the newest draft that was left for each document that still exists.
func (d *Drafts) All() []Draft {
	var all []Draft
	for _, path := range d.available("") {
		draft, err := readDraft(path)
		if err != nil || slices.ContainsFunc(all, func(newer Draft) bool { return newer.Source == draft.Source }) {
			continue
		}
		if _, err := os.Stat(draft.Name); draft.BuiltIn || !errors.Is(err, fs.ErrNotExist) {
			all = append(all, draft)
		}
	}
	return all
}
