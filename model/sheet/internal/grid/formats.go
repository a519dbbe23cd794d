package grid

import (
	"archive/zip"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"
)

// formats show a workbook's numbers as its author saw them, where that may be a name:
// 0012345, 1.10, 9:00, Wed 13 Jan. They never round, group thousands or add a currency,
// and write a date of digits in the one order that cannot be mistaken.
type formats struct {
	byStyle  map[string]format
	from1904 bool
	scratch  *excelize.File // it applies a format
	shown    map[[2]string]string
}

type format struct {
	code string
	kind formatKind
}

type formatKind int

const (
	asNumber formatKind = iota
	asCode
	asDate      // in digits
	asNamedDate // with the name of a day or a month, or without the year
	asClock
)

// builtIn are the formats that a workbook need not spell out. Those of dates depend on the country.
var builtIn = map[int]string{
	2: "0.00", 14: "yyyy-mm-dd", 15: "d-mmm-yy", 16: "d-mmm", 17: "mmm-yy", 18: "h:mm AM/PM", 19: "h:mm:ss AM/PM",
	20: "h:mm", 21: "h:mm:ss", 22: "yyyy-mm-dd", 27: "yyyy-mm-dd", 30: "yyyy-mm-dd", 31: "yyyy-mm-dd", 32: "h:mm", 33: "h:mm:ss",
	45: "mm:ss", 46: "[h]:mm:ss", 55: "yyyy-mm-dd", 56: "m/d", 57: "yyyy-mm-dd", 58: "yyyy-mm-dd",
}

func readFormats(part *zip.File, from1904 bool) (*formats, error) {
	f := &formats{byStyle: map[string]format{}, from1904: from1904, shown: map[[2]string]string{}}
	if part == nil {
		return f, nil
	}
	type entry struct {
		ID   int    `xml:"numFmtId,attr"`
		Code string `xml:"formatCode,attr"`
	}
	var sheet struct {
		Formats []entry `xml:"numFmts>numFmt"`
		Styles  []entry `xml:"cellXfs>xf"`
	}
	if err := decodePart(part, &sheet); err != nil {
		return nil, err
	}
	byID := map[int]format{}
	for id, code := range builtIn {
		byID[id] = format{code, kindOfFormat(code)}
	}
	for _, own := range sheet.Formats {
		byID[own.ID] = format{own.Code, kindOfFormat(own.Code)}
	}
	for i, style := range sheet.Styles {
		f.byStyle[strconv.Itoa(i)] = byID[style.ID]
	}
	return f, nil
}

var (
	literals    = regexp.MustCompile(`"[^"]*"|[\\_*].|\[[^\]]*\]`)
	paddedCode  = regexp.MustCompile(`^[- .]*0[- .]*0[-0 .]*$`)
	fixedPoint  = regexp.MustCompile(`^0\.0+$`)
	zerosInside = regexp.MustCompile(`^0\.0+ *$`)
)

func kindOfFormat(code string) formatKind {
	const longest = 255
	bare, _, _ := strings.Cut(strings.ToLower(literals.ReplaceAllString(code, "")), ";")
	switch {
	case len(code) > longest || strings.Contains(bare, "general"):
		return asNumber
	case strings.Contains(bare, "ddd") || strings.Contains(bare, "mmm") || strings.Contains(bare, "d") != strings.Contains(bare, "y"):
		return asNamedDate
	case strings.Contains(bare, "d"):
		return asDate
	case strings.ContainsAny(bare, "hms"):
		return asClock
	case fixedPoint.MatchString(code), paddedCode.MatchString(bare) && !zerosInside.MatchString(bare):
		return asCode
	}
	return asNumber
}

func (f *formats) show(stored, style string) string {
	format := f.byStyle[style]
	number, err := strconv.ParseFloat(strings.TrimSpace(stored), 64)
	switch {
	case err != nil || math.IsNaN(number) || math.IsInf(number, 0):
		return stored
	case format.kind == asNumber || number < 0:
		return plainNumber(stored)
	case format.kind == asCode:
		_, decimals, _ := strings.Cut(plainNumber(stored), ".")
		if _, room, _ := strings.Cut(format.code, "."); len(decimals) > len(room) {
			return plainNumber(stored)
		}
	case format.kind == asDate, number >= 1 && hasSeconds(number):
		return f.moment(number, stored)
	}
	return f.apply(format.code, number, stored)
}

// hasSeconds tells the time of a submission, which must stay comparable, from that of a course.
func hasSeconds(days float64) bool { return math.Mod(math.Round(days*24*60*60), 60) != 0 }

func (f *formats) moment(days float64, stored string) string {
	moment, err := excelize.ExcelDateToTime(days, f.from1904)
	if err != nil || moment.Year() > 9999 {
		return plainNumber(stored)
	}
	return plainMoment(moment.Round(time.Second).Format(time.DateTime))
}

// apply gives the plain number if the format cannot be applied.
func (f *formats) apply(code string, number float64, stored string) (text string) {
	const mostKept = 100_000
	if text, known := f.shown[[2]string{code, stored}]; known {
		return text
	}
	defer func() {
		if recover() != nil || text == "" {
			text = plainNumber(stored)
		}
		if len(f.shown) < mostKept {
			f.shown[[2]string{code, stored}] = text
		}
	}()
	const sheet, cell = "Sheet1", "A1"
	if f.scratch == nil {
		f.scratch = excelize.NewFile()
		_ = f.scratch.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &f.from1904})
	}
	style, err := f.scratch.NewStyle(&excelize.Style{CustomNumFmt: &code})
	if err == nil && f.scratch.SetCellFloat(sheet, cell, number, -1, 64) == nil && f.scratch.SetCellStyle(sheet, cell, cell, style) == nil {
		text, _ = f.scratch.GetCellValue(sheet, cell)
	}
	return text
}

// plainNumber keeps the 15 digits that a spreadsheet shows, so that 1.1 is not 1.1000000000000001.
func plainNumber(stored string) string {
	number, err := strconv.ParseFloat(strings.TrimSpace(stored), 64)
	if err != nil || !strings.ContainsAny(stored, ".eE") || math.Abs(number) >= 1e21 {
		return stored
	}
	number, _ = strconv.ParseFloat(strconv.FormatFloat(number, 'g', 15, 64), 64)
	return strconv.FormatFloat(number, 'f', -1, 64)
}

// plainMoment leaves out of an ISO time what is zero at its end.
func plainMoment(iso string) string {
	date, clock, _ := strings.Cut(strings.Replace(iso, "T", " ", 1), " ")
	clock = clock[:min(len(clock), len(time.TimeOnly))]
	if strings.Trim(clock, "0:") == "" {
		return date
	}
	if len(clock) == len(time.TimeOnly) {
		clock = strings.TrimSuffix(clock, ":00")
	}
	return date + " " + clock
}

func truth(stored string) string { return strings.ToUpper(strconv.FormatBool(isTrue(stored))) }
