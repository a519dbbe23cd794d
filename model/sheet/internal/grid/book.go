// Package grid reads delimited text and workbooks into rows of clean cells.
package grid

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"sync"

	"allot/model/internal/charset"
)

// Limits on what is read.
const (
	MaxBytes   = 64 << 20
	maxRows    = 1_000_001 // with the header
	maxColumns = 1 << 14
	maxCells   = 16_000_000
	maxCell    = 100_000 // bytes; a spreadsheet holds 32,767 characters
)

const saveAgain = "open it in your spreadsheet program and save it as .xlsx or CSV"

// Book is an open file: a workbook, or text, which has one worksheet without a name.
type Book struct {
	Worksheets []string // the visible ones first
	Text       string   // of a file that is no workbook, with "\n" for line ends
	Guessed    bool     // the text was taken for Windows-1252, which no file declares

	sheets map[string]worksheet
}

// RowError is a fault at one row.
type RowError struct {
	Row  int
	Text string
}

func (e *RowError) Error() string { return e.Text }

// Open reads a file, and tells its kind by its content. Errors say what to do,
// but do not name the file.
func Open(path string) (*Book, error) {
	data, err := readFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, errors.New("there is no such file; check its name and folder")
	}
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, fmt.Errorf("the file cannot be read: %w", cause.Err)
	}
	if err != nil {
		return nil, err
	}
	return Parse(data)
}

func readFile(path string) ([]byte, error) {
	tooLarge := errors.New("the file is larger than 64 MB; delete the columns and worksheets that are not needed, or split it")
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return nil, errors.New("this is a folder; name a file in it")
	} else if err == nil && info.Size() > MaxBytes {
		return nil, tooLarge
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	data, err := io.ReadAll(io.LimitReader(file, MaxBytes+1))
	if len(data) > MaxBytes {
		err = tooLarge
	}
	return data, errors.Join(err, file.Close())
}

// Parse is [Open] for a file's bytes.
func Parse(data []byte) (*Book, error) {
	switch {
	case bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")):
		return nil, errors.New("this is an old .xls workbook, or one with a password; " + saveAgain + ", without a password")
	case bytes.HasPrefix(data, []byte("PK\x03\x04")), bytes.HasPrefix(data, []byte("PK\x05\x06")):
		worksheets, err := openWorkbook(data)
		if err != nil {
			return nil, err
		}
		return newBook(worksheets...), nil
	case bytes.HasPrefix(data, []byte("%PDF-")):
		return nil, errors.New("this is a PDF document; export the table as .xlsx or CSV instead")
	}
	return parseText(data)
}

func parseText(data []byte) (*Book, error) {
	text, encoding, err := charset.Decode(data)
	if damage, ok := errors.AsType[*charset.Error](err); ok && !isBinary(string(data[:min(len(data), 4096)])) {
		return nil, &RowError{damage.Line, damage.Reason}
	}
	if err != nil || isBinary(text) {
		return nil, errors.New("this is neither text nor a workbook, or it is damaged; export it again as .xlsx or CSV")
	}
	start := strings.ToLower(strings.TrimSpace(text[:min(len(text), 1024)]))
	for _, opening := range []string{"<?xml", "<!doctype", "<html", "<table"} {
		if strings.HasPrefix(start, opening) {
			return nil, errors.New("this is a web page or XML, whatever its name; " + saveAgain)
		}
	}
	if strings.TrimSpace(text) == "" {
		return nil, errors.New("the file is empty; export it again")
	}
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)
	book := newBook(worksheet{rows: func() ([]Row, error) { return splitText(text) }})
	book.Text, book.Guessed = text, encoding.Guessed()
	return book, nil
}

func newBook(worksheets ...worksheet) *Book {
	b := &Book{sheets: map[string]worksheet{}}
	var hidden []string
	for _, w := range worksheets {
		w.rows = sync.OnceValues(w.rows)
		if b.sheets[w.name] = w; w.hidden {
			hidden = append(hidden, w.name)
		} else {
			b.Worksheets = append(b.Worksheets, w.name)
		}
	}
	b.Worksheets = append(b.Worksheets, hidden...)
	return b
}

// isBinary tolerates the odd control character that exports leave in text.
func isBinary(text string) bool {
	start, controls := text[:min(len(text), 4096)], 0
	for _, b := range []byte(start) {
		if b < '\t' || '\r' < b && b < ' ' {
			controls++
		}
	}
	return controls > 2 && controls*25 > len(start)
}

// IsWorkbook reports whether numbers were stored as such, so that a point in one is a decimal point.
func (b *Book) IsWorkbook() bool { return b.Text == "" }

// IsHidden reports whether a spreadsheet program would not show a worksheet.
func (b *Book) IsHidden(worksheet string) bool { return b.sheets[worksheet].hidden }

// Rows gives the rows of a worksheet that are not empty.
func (b *Book) Rows(worksheet string) ([]Row, error) { return b.sheets[worksheet].rows() }
