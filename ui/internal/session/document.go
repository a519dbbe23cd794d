package session

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"allot/model"
	"allot/model/tomlfile"
	"allot/scenarios"
	"allot/ui/internal/safefile"
)

// ErrChangedOnDisk is why a save is refused when someone else has written to the file.
var ErrChangedOnDisk = errors.New("the file has changed since it was read")

// Document is a scenario as it was last read or saved. It is immutable, so it can be saved and read
// again on any goroutine.
type Document struct {
	Name     string // the path, or the name of a built-in example
	BuiltIn  bool
	Changes  []model.Change
	Decision *model.Decision

	file   *tomlfile.File
	loaded *Version
	onDisk []byte
}

// Open reads a scenario file, or the built-in example of that name if there is no such file.
func Open(name string) (*Document, error) {
	if example, ok := scenarios.Find(name); ok {
		if info, err := os.Stat(name); err != nil || info.IsDir() {
			return OpenExample(example)
		}
	}
	file, err := tomlfile.Load(name)
	if err != nil {
		return nil, err
	}
	return newDocument(name, file), nil
}

// OpenExample reads a built-in example.
func OpenExample(example scenarios.Example) (*Document, error) {
	file, err := tomlfile.Parse(example.Name, example.Source)
	if err != nil {
		return nil, err
	}
	doc := newDocument(example.Name, file)
	doc.BuiltIn = true
	return doc, nil
}

func newDocument(name string, file *tomlfile.File) *Document {
	return &Document{
		Name: name, Changes: file.Problem.Changes, Decision: file.Decision,
		file: file, loaded: newVersion(file.Problem, newNames(file.Problem)), onDisk: file.Source(),
	}
}

// Stem is the file's name without its folder and extension.
func (d *Document) Stem() string {
	return strings.TrimSuffix(filepath.Base(d.Name), filepath.Ext(d.Name))
}

// Warnings are the remarks of the file's reader.
func (d *Document) Warnings() []string { return d.file.Warnings }

// Reread reads the file again. It returns d itself if nothing has changed.
func (d *Document) Reread() (*Document, error) {
	file, err := tomlfile.Load(d.Name)
	switch {
	case err != nil:
		return nil, err
	case bytes.Equal(file.Source(), d.onDisk):
		return d, nil
	}
	return newDocument(d.Name, file), nil
}

// Save writes the scenario with these changes and this decision to path. Unless overwrite is set, it
// refuses another file that exists ([fs.ErrExist]) and its own file once that has changed ([ErrChangedOnDisk]).
func (d *Document) Save(path string, changes []model.Change, decision *model.Decision, overwrite bool) (*Document, error) {
	source, err := d.file.Rewrite(changes, decision)
	if err != nil {
		return nil, err
	}
	own := !d.BuiltIn && absolute(path) == absolute(d.Name)
	if own && !overwrite {
		if err := d.checkUnchanged(); err != nil {
			return nil, err
		}
	}
	err = safefile.Write(path, own || overwrite, func(w io.Writer) error {
		_, err := w.Write(source)
		return err
	})
	if err != nil {
		return nil, err
	}
	saved := *d
	saved.Name, saved.BuiltIn, saved.Changes, saved.Decision, saved.onDisk = path, false, changes, decision, source
	return &saved, nil
}

func (d *Document) checkUnchanged() error {
	now, err := os.ReadFile(d.Name)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil
	case err == nil && !bytes.Equal(now, d.onDisk):
		return ErrChangedOnDisk
	}
	return err
}

func absolute(path string) string {
	if abs, err := filepath.Abs(path); err == nil {
		return abs
	}
	return path
}
