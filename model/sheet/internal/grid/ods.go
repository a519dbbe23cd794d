package grid

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"regexp"
	"strconv"
	"strings"
	"unicode"
)

// ods reads the one part in which OpenDocument keeps all its worksheets.
type ods struct {
	worksheets   []worksheet
	hiddenStyles map[string]bool
	style        string // the one being defined
	total        collector

	sheet      worksheet
	row        Row
	rowRepeats int
	column     int
	cell       xml.StartElement
	shown      []byte
	paragraphs int
	inText     int // how many paragraphs are open
	inAside    int // how many comments and drawings are open
}

func readODS(content *zip.File) ([]worksheet, error) {
	o := &ods{hiddenStyles: map[string]bool{}}
	if err := walk(content, o); err != nil {
		return nil, err
	}
	if len(o.worksheets) == 0 {
		return nil, errors.New("this document has no table; " + saveAgain)
	}
	return o.worksheets, nil
}

func isAside(name string) bool { return name == "annotation" || name == "frame" || name == "shapes" }

func (o *ods) enter(element xml.StartElement) error {
	switch name := element.Name.Local; {
	case isAside(name):
		o.inAside++
	case o.inAside > 0:
	case name == "style":
		o.style = attribute(element, "name")
	case name == "table-properties":
		o.hiddenStyles[o.style] = attribute(element, "display") == "false"
	case name == "table":
		o.sheet = worksheet{name: attribute(element, "name"), hidden: o.hiddenStyles[attribute(element, "style-name")]}
		o.row.Number = 1
		o.total.start()
	case name == "table-row":
		visibility := attribute(element, "visibility")
		o.row.Cells, o.row.Hidden = o.row.Cells[:0], visibility != "" && visibility != "visible"
		o.column, o.rowRepeats = 0, repeats(element, "number-rows-repeated")
	case name == "table-cell", name == "covered-table-cell":
		o.cell, o.shown, o.paragraphs = element, o.shown[:0], 0
	default:
		o.enterText(name)
	}
	return nil
}

func (o *ods) enterText(name string) {
	switch name {
	case "p":
		if o.paragraphs > 0 {
			o.shown = append(o.shown, '\n')
		}
		o.paragraphs++
		o.inText++
	case "line-break":
		o.shown = append(o.shown, '\n')
	case "s", "tab":
		o.shown = append(o.shown, ' ')
	}
}

func repeats(element xml.StartElement, name string) int {
	n, _ := strconv.Atoi(attribute(element, name))
	return min(max(1, n), 1<<24)
}

func (o *ods) text(data []byte) {
	if o.inText > 0 && o.inAside == 0 {
		o.shown = append(o.shown, data...)
	}
}

func (o *ods) leave(name string) error {
	switch {
	case isAside(name):
		o.inAside--
	case o.inAside > 0:
	case name == "p":
		o.inText--
	case name == "table-cell":
		return o.endCell(o.value())
	case name == "covered-table-cell":
		return o.endCell("")
	case name == "table-row":
		return o.endRow()
	case name == "table":
		rows, err := o.total.finish()
		o.sheet.rows = func() ([]Row, error) { return rows, err }
		o.worksheets = append(o.worksheets, o.sheet)
	}
	return nil
}

func (o *ods) endCell(value string) error {
	end := o.column + repeats(o.cell, "number-columns-repeated")
	if value != "" {
		if end > maxColumns {
			return tooWide(o.row.Number)
		}
		o.total.merge(o.row.Number, o.column, repeats(o.cell, "number-rows-spanned"), repeats(o.cell, "number-columns-spanned"))
		for column := o.column; column < end; column++ {
			o.row.put(column, value)
		}
	}
	o.column = end
	return nil
}

func (o *ods) endRow() error {
	end := o.row.Number + o.rowRepeats
	for ; o.row.Number < end && len(o.row.Cells) > 0; o.row.Number++ {
		if err := o.total.add(o.row); err != nil {
			return err
		}
	}
	o.row.Number = end
	return nil
}

var paddedDigits = regexp.MustCompile(`^\pL*[- ]?\d[-\d ]*$`)

// value follows the policy of [formats].
func (o *ods) value() string {
	shown, stored := string(o.shown), attribute(o.cell, "value")
	switch attribute(o.cell, "value-type") {
	case "float":
		if stored = plainNumber(stored); !showsCode(shown, stored) {
			return stored
		}
	case "percentage", "currency":
		return plainNumber(stored)
	case "boolean":
		return truth(attribute(o.cell, "boolean-value"))
	case "date":
		if moment := plainMoment(attribute(o.cell, "date-value")); strings.Count(moment, ":") == 2 || !strings.ContainsFunc(shown, unicode.IsLetter) {
			return moment
		}
	case "":
		if shown == "" && attribute(o.cell, "formula") != "" && o.paragraphs == 0 {
			return Uncalculated
		}
	}
	return shown
}

// showsCode reports whether a number is shown with zeros before or after it, and no digit less.
func showsCode(shown, stored string) bool {
	if decimals := strings.TrimRight(shown, "0"); strings.Contains(shown, ".") {
		return strings.TrimSuffix(decimals, ".") == stored
	}
	digits := strings.Map(func(r rune) rune {
		if unicode.IsDigit(r) {
			return r
		}
		return -1
	}, shown)
	return paddedDigits.MatchString(shown) && (digits != stored || unicode.IsLetter(rune(shown[0]))) && strings.TrimLeft(digits, "0") == stored
}
