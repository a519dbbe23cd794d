package grid

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"io"
	"path"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// This file looks at a workbook's XML for two things that excelize passes over
// in silence: a worksheet that breaks off, and a formula without a value.

// findWorksheets lists the worksheets, the visible ones first, with their parts.
func findWorksheets(archive *zip.Reader) ([]string, map[string]*zip.File, error) {
	files := map[string]*zip.File{}
	for _, file := range archive.File {
		files[strings.ToLower(strings.ReplaceAll(file.Name, `\`, "/"))] = file
	}
	if files["xl/workbook.xml"] == nil {
		return nil, nil, errors.New("this is not an .xlsx workbook (it may be .ods, .xlsb, Numbers or a zip archive); unpack it, or " + saveAgain)
	}
	var book struct {
		Sheets []struct {
			Name  string `xml:"name,attr"`
			State string `xml:"state,attr"`
			Link  string `xml:"id,attr"`
		} `xml:"sheets>sheet"`
	}
	targets, err := readLinks(files["xl/_rels/workbook.xml.rels"])
	if err != nil || decodePart(files["xl/workbook.xml"], &book) != nil {
		return nil, nil, errDamaged
	}
	var visible, hidden []string
	parts := map[string]*zip.File{}
	for _, sheet := range book.Sheets {
		if parts[sheet.Name] = files[targets[sheet.Link]]; parts[sheet.Name] == nil {
			return nil, nil, errDamaged
		}
		if sheet.State == "" || sheet.State == "visible" {
			visible = append(visible, sheet.Name)
		} else {
			hidden = append(hidden, sheet.Name)
		}
	}
	if len(parts) == 0 {
		return nil, nil, errDamaged
	}
	return append(visible, hidden...), parts, nil
}

func readLinks(part *zip.File) (map[string]string, error) {
	var links struct {
		All []struct {
			ID     string `xml:"Id,attr"`
			Target string `xml:"Target,attr"`
		} `xml:"Relationship"`
	}
	err := decodePart(part, &links)
	targets := map[string]string{}
	for _, link := range links.All {
		target, absolute := strings.CutPrefix(strings.ReplaceAll(link.Target, `\`, "/"), "/")
		if !absolute {
			target = path.Join("xl", target)
		}
		targets[link.ID] = strings.ToLower(target)
	}
	return targets, err
}

func decodePart(part *zip.File, into any) error {
	return readPart(part, func(d *xml.Decoder) error { return d.Decode(into) })
}

func readPart(part *zip.File, read func(*xml.Decoder) error) error {
	if part == nil {
		return errDamaged
	}
	r, err := part.Open()
	if err != nil {
		return errDamaged
	}
	if errors.Join(read(xml.NewDecoder(r)), r.Close()) != nil {
		return errDamaged
	}
	return nil
}

// checkWorksheet reads a worksheet to its end, and gives the columns of the
// uncalculated formulas in each row.
func checkWorksheet(part *zip.File) (map[int][]int, error) {
	scan := formulaScan{found: map[int][]int{}}
	err := readPart(part, func(d *xml.Decoder) error {
		for {
			token, err := d.Token()
			if errors.Is(err, io.EOF) {
				return nil
			}
			if err != nil {
				return err
			}
			if scan.see(token); scan.depth > 64 {
				return errDamaged
			}
		}
	})
	return scan.found, err
}

type formulaScan struct {
	found                   map[int][]int
	depth, row, column      int
	formula, value, inValue bool
}

func (s *formulaScan) see(token xml.Token) {
	switch t := token.(type) {
	case xml.StartElement:
		s.depth++
		s.enter(t)
	case xml.CharData:
		s.value = s.value || s.inValue
	case xml.EndElement:
		s.depth--
		s.inValue = false
		if t.Name.Local == "c" && s.formula && !s.value && 0 < s.column && s.column <= maxColumns {
			s.found[s.row] = append(s.found[s.row], s.column-1)
		}
	}
}

func (s *formulaScan) enter(element xml.StartElement) {
	switch element.Name.Local {
	case "row":
		s.row, s.column = s.row+1, 0
		if number, err := strconv.Atoi(attribute(element, "r")); err == nil {
			s.row = number
		}
	case "c":
		s.column++
		if letters := strings.TrimRight(attribute(element, "r"), "0123456789"); letters != "" {
			s.column, _ = excelize.ColumnNameToNumber(letters)
		}
		// A formula that gave text is calculated even if the text is empty.
		s.formula, s.value = false, attribute(element, "t") == "str"
	case "f":
		s.formula = true
	case "v", "t":
		s.inValue = true
	}
}

func attribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}
