// Package tomlfile reads and writes scenario files, in the format that
// docs/scenario-format.md describes.
//
// Reading takes three steps. A scan of the text checks its syntax and its size,
// a decoder turns it into maps, and a reader turns those into a
// scenario. The reader knows a value only by its path; a second scan, needed
// only when something is amiss, turns paths into lines.
package tomlfile

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"allot/model"
	"allot/model/internal/charset"
)

const (
	newestFormat = 1
	maxFileSize  = 64 << 20
)

// File is a scenario file that has been read.
type File struct {
	Problem *model.Problem // with the file's changes applied
	// Decision is nil if none is saved. The data may have been edited since, so
	// [model.Problem.Recall] has to confirm it.
	Decision  *model.Decision
	Bookmarks []model.Bookmark
	Origin    *Origin  // nil unless an import recorded it
	Warnings  []string // each "file:line: what looks wrong"

	name   string
	source []byte
}

// Name is the path or the name under which the file was read.
func (f *File) Name() string { return f.name }

// Source gives the bytes that were read. They must not be modified.
func (f *File) Source() []byte { return f.source }

// Load reads the file at path. See [Parse] for its errors.
func Load(path string) (*File, error) { return load(path, Parse) }

// LoadSparse is like [Load], with the problem as [ParseSparse] gives it.
func LoadSparse(path string) (*File, error) { return load(path, ParseSparse) }

func load(path string, parse func(string, []byte) (*File, error)) (*File, error) {
	data, err := readUpToLimit(path)
	if onPath, ok := errors.AsType[*fs.PathError](err); ok {
		err = onPath.Err
	}
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, fmt.Errorf("%s: %w; check the name and the folder", path, err)
	case err != nil:
		return nil, fmt.Errorf("%s: cannot read it: %w", path, err)
	}
	return parse(path, data)
}

func readUpToLimit(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	switch info, err := file.Stat(); {
	case err != nil:
		return nil, err
	case info.IsDir():
		return nil, errors.New("it is a folder; name a scenario file in it")
	case info.Size() > maxFileSize:
		return nil, errTooLarge
	}
	return io.ReadAll(io.LimitReader(file, maxFileSize+1))
}

var errTooLarge = fmt.Errorf("the file is larger than %d MB; split the scenario", maxFileSize>>20)

// Parse reads a scenario in UTF-8, UTF-16 or Windows-1252, and keeps data. The
// error has a line "name:line: what is wrong; how to mend it" for each mistake.
func Parse(name string, data []byte) (*File, error) { return parse(name, data, false) }

// ParseSparse is like [Parse], but does not list the pairs that otherwise stands
// for; see [model.Scenario.Sparse]. Such a problem is far smaller, and quicker to solve.
func ParseSparse(name string, data []byte) (*File, error) { return parse(name, data, true) }

func parse(name string, data []byte, sparse bool) (*File, error) {
	if len(data) > maxFileSize {
		return nil, fmt.Errorf("%s: %w", name, errTooLarge)
	}
	text, encoding, err := charset.Decode(data)
	if damage, ok := errors.AsType[*charset.Error](err); ok {
		return nil, failure(name, []remark{{line: damage.Line, message: damage.Reason}})
	}
	text = withLineFeeds(text)

	syntax := scanner{cursor: cursor{text: text}}
	if syntax.scan(); len(syntax.mistakes) > 0 {
		return nil, failure(name, syntax.mistakes)
	}
	root, mistake := decode(text)
	if mistake != nil {
		return nil, failure(name, []remark{*mistake})
	}

	f, r := &File{name: name, source: data}, &reader{sparse: sparse, spellings: syntax.spellings}
	r.file(root, f)
	if len(r.mistakes) > 0 {
		// A decimal comma may well be the cause of a mistake on its line.
		return nil, failure(name, append(locate(text, r.mistakes), syntax.warnings...))
	}
	warnings := append(locate(text, r.warnings), syntax.warnings...)
	if encoding.Guessed() {
		warnings = append(warnings, guessedEncoding(text, encoding))
	}
	f.Warnings = render(name, warnings)
	return f, nil
}
