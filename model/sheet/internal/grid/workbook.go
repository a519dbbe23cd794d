package grid

import (
	"archive/zip"
	"bytes"
	"errors"
	"strings"

	"github.com/xuri/excelize/v2"
)

// Uncalculated stands in a cell whose formula was saved without its value.
const Uncalculated = "#FORMULA!"

const maxUnzipped = 256 << 20

var (
	errDamaged = errors.New("the workbook is damaged or incomplete; download it again, or " + saveAgain)
	errExpands = errors.New("the workbook is too large once unpacked; copy the table into a new workbook, or save it as CSV")
)

type workbook struct {
	file  *excelize.File
	names []string
	parts map[string]*zip.File // by worksheet
	read  map[string][]Row
	total collector // the limits hold for all worksheets together
}

func openWorkbook(data []byte) (w *workbook, err error) {
	defer damagedOnPanic(&err)
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, errDamaged
	}
	if err := checkArchive(archive, len(data)); err != nil {
		return nil, err
	}
	w = &workbook{read: map[string][]Row{}}
	if w.names, w.parts, err = findWorksheets(archive); err != nil {
		return nil, err
	}
	// With equal limits nothing goes to a temporary file, so there is nothing to close.
	w.file, err = excelize.OpenReader(bytes.NewReader(data),
		excelize.Options{RawCellValue: true, UnzipSizeLimit: maxUnzipped, UnzipXMLSizeLimit: maxUnzipped})
	if err != nil {
		return nil, errDamaged
	}
	return w, nil
}

// damagedOnPanic guards against excelize, which trusts indices that it reads.
func damagedOnPanic(err *error) {
	if recover() != nil {
		*err = errDamaged
	}
}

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

func (w *workbook) rows(worksheet string) ([]Row, error) {
	if rows, ok := w.read[worksheet]; ok {
		return rows, nil
	}
	type result struct {
		uncalculated map[int][]int
		err          error
	}
	checked := make(chan result, 1)
	go func() {
		uncalculated, err := checkWorksheet(w.parts[worksheet])
		checked <- result{uncalculated, err}
	}()
	rows, err := w.values(worksheet)
	if err != nil {
		return nil, err
	}
	check := <-checked
	if check.err != nil {
		return nil, check.err
	}
	if rows, err = markUncalculated(rows, check.uncalculated); err == nil {
		w.read[worksheet] = rows
	}
	return rows, err
}

func (w *workbook) values(worksheet string) (_ []Row, err error) {
	defer damagedOnPanic(&err)
	rows, err := w.file.Rows(worksheet)
	if err != nil {
		return nil, errDamaged
	}
	c := &w.total
	c.rows = nil
	for number := 1; rows.Next(); number++ {
		cells, err := rows.Columns()
		if err != nil {
			return nil, errDamaged
		}
		if err := c.add(number, cells); err != nil {
			return nil, err
		}
	}
	if rows.Close() != nil {
		return nil, errDamaged
	}
	return c.rows, nil
}

func markUncalculated(rows []Row, columnsByRow map[int][]int) ([]Row, error) {
	added := 0
	for i := range rows {
		row := &rows[i]
		for _, column := range columnsByRow[row.Number] {
			missing := max(0, column+1-len(row.Cells))
			if added += missing; added > maxCells {
				return nil, errExpands
			}
			row.Cells = append(row.Cells, make([]string, missing)...)
			row.Cells[column] = Uncalculated
		}
		delete(columnsByRow, row.Number)
	}
	first := 0
	for number := range columnsByRow {
		if first == 0 || number < first {
			first = number
		}
	}
	if first > 0 {
		return nil, &RowError{first, "this row has only formulas that were never calculated; " + saveAgain}
	}
	return rows, nil
}
