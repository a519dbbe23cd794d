package report

import (
	"archive/zip"
	"cmp"
	"compress/flate"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"
	"github.com/xuri/excelize/v2"
)

// The colours of the workbook; the page's style sheet has the same.
const (
	inkColour    = "1F3A5F"
	mutedColour  = "5B6675"
	accentColour = "C2571A"
	markedColour = "FDF0E4"
	hairColour   = "D9DEE5"
)

const (
	widestColumn   = 60 // in characters
	cellMargin     = 4
	textNumFormat  = 49   // "@": the cell stays text even when it is edited
	mostPageBreaks = 1023 // in one sheet; Excel takes no more
)

// workbook remembers the first error of excelize, whose every call can fail.
type workbook struct {
	*excelize.File
	styles map[look]int
	err    error
}

// look is all that differs between two cells' styles.
type look struct {
	format                 int
	customFormat           string
	size                   float64
	colour, fill, ruleOver string
	bold, right            bool
}

var headerLook = look{format: textNumFormat, colour: "FFFFFF", fill: inkColour, bold: true}

func (d *digest) writeXLSX(w io.Writer) error {
	story := newStory(d)
	book := &workbook{File: excelize.NewFile(), styles: map[look]int{}}
	defer book.Close()
	book.SetZipWriter(quickZip)
	book.try(book.SetDocProps(&excelize.DocProperties{Title: story.title(), Creator: "allot"}))
	story.addSummary(book)
	sheets := story.sheets()
	// A streamed sheet takes no further settings, so all of those come first.
	for _, s := range sheets {
		book.prepare(s)
	}
	story.addChart(book)
	for _, s := range sheets {
		book.stream(s)
	}
	if book.err != nil {
		return fmt.Errorf("making the workbook: %w", book.err)
	}
	return book.Write(w)
}

// quickZip gives up a little compression for speed.
func quickZip(w io.Writer) excelize.ZipWriter {
	archive := zip.NewWriter(w)
	archive.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) {
		return flate.NewWriter(w, flate.BestSpeed)
	})
	return archive
}

func (b *workbook) try(err error) { b.err = cmp.Or(b.err, err) }

func (b *workbook) cellName(column, row int) string {
	name, err := excelize.CoordinatesToCellName(column, row)
	b.try(err)
	return name
}

func (b *workbook) style(l look) int {
	if id, ok := b.styles[l]; ok {
		return id
	}
	style := &excelize.Style{
		NumFmt:    l.format,
		Font:      &excelize.Font{Family: "Calibri", Size: cmp.Or(l.size, 11), Bold: l.bold, Color: l.colour},
		Alignment: &excelize.Alignment{Horizontal: "left", Vertical: "center", Indent: 1, WrapText: !l.right},
	}
	if l.customFormat != "" {
		style.CustomNumFmt = &l.customFormat
	}
	if l.right {
		// The indent clears the button of the column's filter.
		style.Alignment.Horizontal, style.Alignment.Indent = "right", 2
	}
	if l.fill != "" {
		style.Fill = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{l.fill}}
	}
	if l.ruleOver != "" {
		style.Border = []excelize.Border{{Type: "top", Style: 1, Color: l.ruleOver}}
	}
	id, err := b.NewStyle(style)
	b.try(err)
	b.styles[l] = id
	return id
}

func (b *workbook) fitToPage(name, orientation string) {
	b.try(b.SetSheetProps(name, &excelize.SheetPropsOptions{FitToPage: new(true)}))
	b.try(b.SetPageLayout(name, &excelize.PageLayoutOptions{Orientation: &orientation, FitToWidth: new(1), FitToHeight: new(0)}))
	b.try(b.SetHeaderFooter(name, &excelize.HeaderFooterOptions{OddFooter: "&L&A&R&P / &N"}))
	b.try(b.SetSheetView(name, 0, &excelize.ViewOptions{ShowGridLines: new(false)}))
}

func (b *workbook) prepare(s sheet) {
	_, err := b.NewSheet(s.name)
	b.try(err)
	area := "A1:" + b.cellName(len(s.columns), len(s.rows)+1)
	b.try(b.SetSheetDimension(s.name, area))
	b.try(b.AddIgnoredErrors(s.name, area, excelize.IgnoredErrorsNumberStoredAsText))
	b.try(b.AutoFilter(s.name, area, nil))
	b.fitToPage(s.name, "landscape") // after the filter, which resets the sheet's properties
	b.try(b.SetPanes(s.name, &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}))
	b.try(b.SetDefinedName(&excelize.DefinedName{Name: "_xlnm.Print_Titles", RefersTo: "'" + s.name + "'!$1:$1", Scope: s.name}))
}

func (b *workbook) stream(s sheet) {
	out, err := b.NewStreamWriter(s.name)
	if b.try(err); b.err != nil {
		return
	}
	cells, numeric := make([]any, len(s.columns)), make([]bool, len(s.columns))
	// excelize puts each width before the others, and Excel wants them rising.
	for c, name := range slices.Backward(s.columns) {
		var width int
		width, numeric[c] = s.measure(c)
		b.try(out.SetColWidth(c+1, c+1, float64(width)))
		header := headerLook
		header.right = numeric[c]
		cells[c] = excelize.Cell{StyleID: b.style(header), Value: name}
	}
	b.try(out.SetRow("A1", cells, excelize.RowOpts{Height: 22}))
	for r, row := range s.rows {
		forText, forNumbers := b.style(s.look(r, false)), b.style(s.look(r, true))
		for c, value := range row {
			cell := excelize.Cell{StyleID: forText}
			if numeric[c] {
				cell.StyleID = forNumbers
			}
			if value != "" {
				cell.Value = value
			}
			cells[c] = cell
		}
		b.try(out.SetRow(b.cellName(1, r+2), cells, excelize.RowOpts{Height: rowHeight(row)}))
	}
	for _, r := range s.pageStarts[:min(len(s.pageStarts), mostPageBreaks)] {
		b.try(out.InsertPageBreak(b.cellName(1, r+2)))
	}
	b.try(out.Flush())
}

// measure gives a column's width in characters, and whether it holds numbers.
func (s sheet) measure(column int) (width int, numeric bool) {
	const filterButton, digits = 2, 8
	width = ansi.StringWidth(s.columns[column]) + filterButton
	for _, row := range s.rows {
		switch cell := row[column].(type) {
		case string:
			for line := range strings.Lines(cell) {
				if len(line) > width {
					width = max(width, ansi.StringWidth(line))
				}
			}
		case int, float64:
			width, numeric = max(width, digits), true
		}
	}
	return min(width+cellMargin, widestColumn), numeric
}

// rowHeight estimates the points that the longest cell needs, since not every
// spreadsheet fits a row to its text.
func rowHeight(row []any) float64 {
	const line, padding = 15, 3
	most := 1
	for _, cell := range row {
		words, _ := cell.(string)
		lines := 0
		for paragraph := range strings.Lines(words) {
			lines += 1 + utf8.RuneCountInString(paragraph)/(widestColumn-cellMargin)
		}
		most = max(most, lines)
	}
	return min(float64(most*line+padding), excelize.MaxRowHeight)
}

func (s sheet) look(row int, numeric bool) look {
	l := look{right: numeric, ruleOver: hairColour}
	if !numeric {
		l.format = textNumFormat
	}
	if s.marked[row] {
		l.fill, l.bold = markedColour, true
	}
	if _, found := slices.BinarySearch(s.pageStarts, row); found {
		l.ruleOver = inkColour
	}
	return l
}
