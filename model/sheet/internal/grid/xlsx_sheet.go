package grid

import (
	"encoding/xml"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// xlsxSheet reads the rows of one worksheet.
type xlsxSheet struct {
	richText
	book *xlsx
	row  Row

	column      int // of the cell being read, from 1
	kind, style string
	formula     bool
}

func (s *xlsxSheet) enter(element xml.StartElement) (err error) {
	s.toggle(element.Name.Local, true)
	switch element.Name.Local {
	case "sheetData":
		s.book.total.start()
	case "row":
		s.row = Row{Number: s.row.Number + 1, Cells: s.row.Cells[:0], Hidden: isTrue(attribute(element, "hidden"))}
		if number, err := strconv.Atoi(attribute(element, "r")); err == nil {
			s.row.Number = number
		}
		s.column = 0
	case "c":
		s.column++
		if letters := strings.TrimRight(attribute(element, "r"), "0123456789"); letters != "" {
			s.column, err = excelize.ColumnNameToNumber(letters)
		}
		if err != nil || s.column < 1 || s.column > maxColumns {
			return errDamaged
		}
		s.kind, s.style, s.formula = attribute(element, "t"), attribute(element, "s"), false
	case "f":
		s.formula = true
	case "mergeCell":
		from, to, _ := strings.Cut(attribute(element, "ref"), ":")
		left, top, errFrom := excelize.CellNameToCoordinates(from)
		right, bottom, errTo := excelize.CellNameToCoordinates(to)
		if errFrom == nil && errTo == nil {
			s.book.total.merge(top, left-1, bottom-top+1, right-left+1)
		}
	}
	return nil
}

func (s *xlsxSheet) leave(name string) error {
	s.toggle(name, false)
	switch name {
	case "c":
		value, err := s.value(s.take())
		if value != "" && s.column > 0 {
			s.row.put(s.column-1, value)
		}
		return err
	case "row":
		return s.book.total.add(s.row)
	}
	return nil
}

func (s *xlsxSheet) value(stored string) (string, error) {
	switch {
	case stored == "" && s.formula && s.kind != "str": // a formula that gave text is calculated, even if that is empty
		return Uncalculated, nil
	case stored == "":
		return "", nil
	case s.kind == "s":
		i, err := strconv.Atoi(strings.TrimSpace(stored))
		if err != nil || i < 0 || i >= len(s.book.strings) {
			return "", errDamaged
		}
		return s.book.strings[i], nil
	case s.kind == "b":
		return truth(stored), nil
	case s.kind == "d":
		return plainMoment(stored), nil
	case s.kind == "" || s.kind == "n":
		return s.book.formats.show(stored, s.style), nil
	}
	return stored, nil
}
