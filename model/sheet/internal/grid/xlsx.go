package grid

import (
	"cmp"
	"encoding/xml"
	"errors"
	"path"
	"regexp"
	"strconv"
	"strings"
)

// The parts of a workbook are walked here, since excelize unpacks all of them at once,
// and passes in silence over a worksheet that breaks off and a formula without a value.

// xlsx is what the worksheets of a workbook share.
type xlsx struct {
	strings []string
	formats *formats
	total   collector // the limits hold for all worksheets together
}

type link struct {
	ID     string `xml:"Id,attr"`
	Type   string `xml:"Type,attr"`
	Target string `xml:"Target,attr"`
}

func openXLSX(files parts) ([]worksheet, error) {
	main := cmp.Or(targetOf(files.linksOf(""), "/officeDocument"), "xl/workbook.xml")
	var book struct {
		XMLName    xml.Name `xml:"workbook"`
		Properties struct {
			From1904 string `xml:"date1904,attr"`
		} `xml:"workbookPr"`
		Sheets []struct {
			Name  string `xml:"name,attr"`
			State string `xml:"state,attr"`
			Link  string `xml:"id,attr"`
		} `xml:"sheets>sheet"`
	}
	if files[main] == nil || !strings.HasSuffix(main, ".xml") || strings.HasPrefix(main, "word/") {
		return nil, errors.New("this is no .xlsx or .ods workbook (it may be .xlsb, Numbers or a zip archive); unpack it, or " + saveAgain)
	}
	if decodePart(files[main], &book) != nil || len(book.Sheets) == 0 {
		return nil, errDamaged
	}
	links := files.linksOf(main)
	x, err := readShared(files, links, isTrue(book.Properties.From1904))
	if err != nil {
		return nil, err
	}
	targets := map[string]string{}
	for _, l := range links {
		targets[l.ID] = l.Target
	}
	var worksheets []worksheet
	for _, sheet := range book.Sheets {
		part := files[targets[sheet.Link]]
		if part == nil {
			return nil, errDamaged
		}
		worksheets = append(worksheets, worksheet{sheet.Name, sheet.State != "" && sheet.State != "visible", func() ([]Row, error) {
			if err := walk(part, &xlsxSheet{book: x}); err != nil {
				return nil, err
			}
			return x.total.finish()
		}})
	}
	return worksheets, nil
}

// linksOf gives the links of a part, or for "" those of the whole file, with their targets as keys of parts.
func (files parts) linksOf(name string) []link {
	folder, base := path.Split(name)
	var links struct {
		All []link `xml:"Relationship"`
	}
	if decodePart(files[folder+"_rels/"+base+".rels"], &links) != nil {
		return nil
	}
	for i, l := range links.All {
		target, absolute := strings.CutPrefix(partName(l.Target), "/")
		if !absolute {
			target = path.Join(folder, target)
		}
		links.All[i].Target = target
	}
	return links.All
}

func targetOf(links []link, kind string) string {
	for _, l := range links {
		if strings.HasSuffix(l.Type, kind) {
			return l.Target
		}
	}
	return ""
}

func readShared(files parts, links []link, from1904 bool) (*xlsx, error) {
	var shared sharedStrings
	if part := files[cmp.Or(targetOf(links, "/sharedStrings"), "xl/sharedstrings.xml")]; part != nil {
		if err := walk(part, &shared); err != nil {
			return nil, err
		}
	}
	formats, err := readFormats(files[cmp.Or(targetOf(links, "/styles"), "xl/styles.xml")], from1904)
	return &xlsx{strings: shared.all, formats: formats}, err
}

// richText gathers the runs of a text, without the readings that Japanese adds to them.
type richText struct {
	gathered         []byte
	inText, phonetic bool
}

func (t *richText) toggle(element string, open bool) {
	switch element {
	case "t", "v":
		t.inText = open
	case "rPh":
		t.phonetic = open
	}
}

func (t *richText) text(data []byte) {
	if t.inText && !t.phonetic {
		t.gathered = append(t.gathered, data...)
	}
}

var escaped = regexp.MustCompile(`_x[[:xdigit:]]{4}_`)

func (t *richText) take() string {
	text := string(t.gathered)
	t.gathered = t.gathered[:0]
	if !strings.Contains(text, "_x") {
		return text
	}
	return escaped.ReplaceAllStringFunc(text, func(code string) string {
		letter, _ := strconv.ParseUint(code[2:6], 16, 16)
		return string(rune(letter))
	})
}

type sharedStrings struct {
	richText
	all []string
}

func (s *sharedStrings) enter(element xml.StartElement) error {
	s.toggle(element.Name.Local, true)
	return nil
}

func (s *sharedStrings) leave(name string) error {
	s.toggle(name, false)
	if name == "si" {
		s.all = append(s.all, s.take())
	}
	if len(s.all) > maxCells {
		return errExpands
	}
	return nil
}
