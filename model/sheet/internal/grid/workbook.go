package grid

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"strings"
)

// Uncalculated stands in a cell whose formula was saved without its value.
const Uncalculated = "#FORMULA!"

const maxUnzipped = 256 << 20

var (
	errDamaged = errors.New("the workbook is damaged or incomplete; download it again, or " + saveAgain)
	errExpands = errors.New("the workbook is too large once unpacked; copy the table into a new workbook, or save it as CSV")
)

// worksheet is one table of a file. Its rows are read when they are first needed.
type worksheet struct {
	name   string
	hidden bool
	rows   func() ([]Row, error)
}

// parts are the files in a workbook, by their names in lower case.
type parts map[string]*zip.File

func openWorkbook(data []byte) ([]worksheet, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, errDamaged
	}
	if err := checkArchive(archive, len(data)); err != nil {
		return nil, err
	}
	files := parts{}
	for _, file := range archive.File {
		files[partName(file.Name)] = file
	}
	if content := files["content.xml"]; content != nil {
		return readODS(content)
	}
	return openXLSX(files)
}

func partName(name string) string { return strings.ToLower(strings.ReplaceAll(name, `\`, "/")) }

// checkArchive goes by the declared sizes, which archive/zip holds each part to.
func checkArchive(archive *zip.Reader, packed int) error {
	const (
		small     = 8 << 20
		maxRatio  = 100 // real workbooks unpack to about ten times their size
		maxStyles = 32 << 20
	)
	var total uint64
	for _, part := range archive.File {
		size, name := part.UncompressedSize64, strings.ToLower(part.Name)
		if size > maxUnzipped || strings.HasSuffix(name, "styles.xml") && size > maxStyles {
			return errExpands
		}
		total += size
	}
	if total > maxUnzipped || total > small && total > maxRatio*uint64(packed) {
		return errExpands
	}
	return nil
}

func decodePart(part *zip.File, into any) error {
	return readPart(part, func(d *xml.Decoder) error {
		if d.Decode(into) != nil {
			return errDamaged
		}
		return nil
	})
}

func readPart(part *zip.File, read func(*xml.Decoder) error) error {
	if part == nil {
		return errDamaged
	}
	r, err := part.Open()
	if err != nil {
		return errDamaged
	}
	defer r.Close()
	return read(xml.NewDecoder(r))
}

// visitor takes a part's XML as it is unpacked, so that too large a sheet is refused
// before it is all in memory.
type visitor interface {
	enter(xml.StartElement) error
	text([]byte)
	leave(name string) error
}

func walk(part *zip.File, v visitor) error {
	const deepest = 64
	return readPart(part, func(d *xml.Decoder) error {
		for depth := 0; ; {
			token, err := d.RawToken()
			if errors.Is(err, io.EOF) && depth == 0 {
				return nil
			}
			if err != nil || depth > deepest {
				return errDamaged
			}
			switch t := token.(type) {
			case xml.StartElement:
				depth++
				err = v.enter(t)
			case xml.CharData:
				v.text(t)
			case xml.EndElement:
				depth--
				err = v.leave(t.Name.Local)
			}
			if err != nil {
				return err
			}
		}
	})
}

func attribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

func isTrue(value string) bool { return value == "1" || value == "true" }
