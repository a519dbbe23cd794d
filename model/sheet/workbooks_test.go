package sheet_test

import (
	"os"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"allot/model/sheet"
)

// styled changes a workbook as its author would. Each edit gives an error.
func styled(t *testing.T, book string, edits func(*excelize.File) []error) string {
	t.Helper()
	file, err := excelize.OpenReader(strings.NewReader(book))
	if err != nil {
		t.Fatal(err)
	}
	all := edits(file)
	saved, err := file.WriteToBuffer()
	for _, err := range append(all, err) {
		if err != nil {
			t.Fatal(err)
		}
	}
	return saved.String()
}

func TestNumbersAreReadAsShown(t *testing.T) {
	var stories []story
	for _, c := range []struct{ format, stored, shown string }{
		{"General", "1.1000000000000001", "1.1"}, {"0.00", "1.1", "1.10"}, {"0.0", "1.25", "1.25"}, {"00000", "42", "00042"}, {`"K"000`, "7", "K007"},
		{"#,##0", "1500", "1500"}, {"m/d/yy", "46400", "2027-01-13"}, {"ddd d mmm", "46400", "Wed 13 Jan"}, {"h:mm", "0.375", "9:00"},
		{"dd.mm.yyyy hh:mm", "46400.375", "2027-01-13 09:00"},
	} {
		book := styled(t, workbook(t, "A", "Name,Wish 1,Wish 2\nAda,Law,"+c.stored+"\nBo,Art,Law\nCy,Law,Art"), func(f *excelize.File) []error {
			style, err := f.NewStyle(&excelize.Style{CustomNumFmt: &c.format})
			return []error{err, f.SetCellStyle("A", "C2", "C2", style)}
		})
		stories = append(stories, story{name: c.format, wishes: book, options: sheet.Options{Capacity: new(2)}, want: "Ada: Law > " + c.shown + " | Bo: Art > Law | Cy: Law > Art"})
	}
	tell(t, stories)
}

func TestMergedAndHidden(t *testing.T) {
	merged := func(table string, ranges ...string) string {
		return styled(t, workbook(t, "A", table), func(f *excelize.File) (errs []error) {
			for _, cells := range ranges {
				from, to, _ := strings.Cut(cells, ":")
				errs = append(errs, f.MergeCell("A", from, to))
			}
			return errs
		})
	}
	hidden := styled(t, workbook(t, "Old", twoWishes+"Bo,Art,Law", "New", "Name,Wish 1,Wish 2\nAda,Art,Law"), func(f *excelize.File) []error {
		f.SetActiveSheet(1)
		return []error{f.SetSheetVisible("Old", false)}
	})
	tell(t, []story{
		{name: "a title and a header", units: courses, want: adaBoAndCy, wishes: merged("Autumn\n\nName,Wishes\n,1st,2nd,3rd\n"+byRank, "A1:D1", "A3:A4", "B3:D3")},
		{name: "a wish for two", units: courses, want: "Ada: Law > Art | Bo: Law > Maths", wishes: merged(twoWishes+"Bo,,Maths", "B2:B3")},
		{name: "one rank for two", units: courses, want: adaBoAndCy + " | Di: Art = Law > Maths", wishes: merged("Name,Art,Law,Maths\n"+byCourse+"Di,1,,3", "B5:C5")},
		{name: "a hidden worksheet", units: courses, wishes: hidden, want: "Ada: Art > Law"},
		{name: "chosen all the same", units: courses, wishes: hidden, options: sheet.Options{Worksheet: "old"}, want: "Ada: Law > Art | Bo: Art > Law", says: []string{"which is hidden"}},
		{name: "a longer worksheet", units: courses, wishes: workbook(t, "Trial", twoWishes, "Real", twoWishes+"Bo,Art,Law"), offers: []string{"Ada: Law > Art", "Ada: Law > Art | Bo: Art > Law"}},
	})
}

// The file was saved by LibreOffice. It has a hidden worksheet and row, a comment, merged cells and formats.
func TestOpenDocument(t *testing.T) {
	data, err := os.ReadFile("testdata/class.ods")
	if err != nil {
		t.Fatal(err)
	}
	p := story{file: "class.ods", wishes: string(data), says: []string{":3: is hidden", `worksheet "Courses"`}}.problem(t)
	if got := rankings(p) + " " + p.Tasks[0].ID + " " + places(p); got != "Ada: Fine art > 1.10 | Bo: Fine art > 2027-01-13 | Cy: 1.10 > Fine art 0012345 Fine art 0..1500 | 1.10 0..2 | 2027-01-13 0..2" {
		t.Errorf("got %s", got)
	}
	tell(t, []story{{name: "cut short", wishes: string(data[:len(data)/2]), faults: []string{"damaged"}}})
}

func TestTooManyRowsAreRefusedWhereTheyBegin(t *testing.T) {
	tell(t, []story{{wishes: "Wish\n" + strings.Repeat("a\n", 1_000_005), faults: []string{":1000002: the sheet is too large"}}})
}
