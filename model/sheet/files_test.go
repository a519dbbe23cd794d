package sheet_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"allot/model/sheet"
)

func TestFilesAsPeopleSaveThem(t *testing.T) {
	const clean = "Name,Choice 1,Choice 2\nZoé,Art,Law\nBo,Law,Art\n"
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(clean, ",", "\t"))
	windows, _ := charmap.Windows1252.NewEncoder().String(clean)
	replaced := func(pairs ...string) string { return strings.NewReplacer(pairs...).Replace(clean) }
	var stories []story
	for name, wishes := range map[string]string{
		"byte-order mark": "\ufeff" + clean,
		"UTF-16":          utf16,
		"Windows-1252":    windows,
		"decomposed":      norm.NFD.String(clean),
		"CRLF":            replaced("\n", "\r\n"),
		"CR":              replaced("\n", "\r"),
		"semicolons":      replaced(",", ";"),
		"declared":        "sep=|\n" + replaced(",", "|"),
		"spaces":          replaced(",", " ,\u00a0", "\n", " \n"),
		"quoted":          replaced("Zoé", ` "Zoé" `, "Choice 2", "\"Choice\n2\""),
		"case":            replaced("Name", "NAME", "Bo,Law", "Bo,LAW"),
		"titles":          "Wishes, autumn\nExported:,2026-09-01\n\n" + clean,
		"empty rows":      replaced("\n", "\n,,\n\n"),
		"offset":          "\n," + replaced("\n", "\n,"),
		"extra column":    replaced("2\n", "2,Remarks\n", "Law\n", "Law,\"one\ntwo\"\n"),
		"stray quotes":    replaced("2\n", "2,Remarks\n", "Law\n", "Law,\"Hi\" there 5\"\n"),
		"repeated header": replaced("Bo,", "Name,Choice 1,Choice 2\nBo,"),
		"fenced":          "```csv\n" + clean + "```\n",
		"workbook":        workbook(t, "Notes", "Read me", "Answers", clean),
	} {
		stories = append(stories, story{name: name, wishes: wishes, options: sheet.Options{Capacity: new(9)}, want: "Zoé: Art > Law | Bo: Law > Art"})
	}
	tellBothWays(t, stories)
}

func TestRowsAreNumberedAsInASpreadsheet(t *testing.T) {
	tell(t, []story{{wishes: "Title\n\nName,Remarks,Wish 1,Wish 2\nAda,\"one\ntwo\",Law,Art\n\nBo,,Law,Zen\n", units: courses, faults: []string{"wishes.csv:6:"}}})
}

// edited changes the first worksheet of a workbook.
func edited(t *testing.T, book string, edit func(xml string) string) string {
	t.Helper()
	must := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	archive, err := zip.NewReader(strings.NewReader(book), int64(len(book)))
	must(err)
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for _, part := range archive.File {
		if !strings.HasPrefix(part.Name, "xl/worksheets/sheet") {
			must(w.Copy(part))
			continue
		}
		r, err := part.Open()
		must(err)
		content, err := io.ReadAll(r)
		must(err)
		into, err := w.Create(part.Name)
		must(err)
		_, err = io.WriteString(into, edit(string(content)))
		must(err)
	}
	must(w.Close())
	return out.String()
}

func TestWorkbooks(t *testing.T) {
	const wishes = "Name,Wish 1,Wish 2,Wish 3\n" + byNumber
	one := workbook(t, "Answers", wishes)
	several := workbook(t, "Courses", numbered, "Spring", wishes, "Autumn", twoWishes)
	formula := func(cell string) string {
		return edited(t, one, func(xml string) string { return strings.Replace(xml, `<c r="C2"><v>1</v>`, cell, 1) })
	}
	tell(t, []story{
		{name: "courses beside the wishes", wishes: several, want: adaBoAndCy, says: []string{`Worksheet: "Spring"`, `worksheet "Courses"`}},
		{name: "chosen worksheet", wishes: several, options: sheet.Options{Worksheet: "autumn"}, want: "Ada: Law > Art"},
		{name: "no such worksheet", wishes: several, options: sheet.Options{Worksheet: "Winter"}, faults: []string{`no worksheet "Winter"`, `"Spring"`}},
		{name: "formula", wishes: formula(`<c r="C2"><f>0+1</f><v>1</v>`), units: numbered, want: adaBoAndCy},
		{name: "formula without a value", wishes: formula(`<c r="C2"><f>0+1</f><v/>`), units: numbered, faults: []string{":2: ", "formula"}},
		{name: "cut short", wishes: one[:len(one)/2], faults: []string{"damaged", "download it again"}},
		{name: "broken inside", wishes: edited(t, one, func(xml string) string { return strings.Split(xml, `<row r="4"`)[0] }), faults: []string{"damaged"}},
		{name: "expands", wishes: edited(t, one, func(xml string) string { return xml + strings.Repeat(" ", 10<<20) }), faults: []string{"too large once unpacked"}},
	})
}

func TestRefusedFiles(t *testing.T) {
	tell(t, []story{
		{name: "empty", wishes: "\n", faults: []string{"wishes.csv: the file is empty"}},
		{name: "only commas", wishes: ",,\n,,\n", faults: []string{"no row of wishes"}},
		{name: "only a header", wishes: "Name,Wish 1,Wish 2\n", faults: []string{"no row of wishes"}},
		{name: "no wishes", wishes: "Name,Town\nAda,Lyon\nBo,Ulm\n", faults: []string{"no wishes were recognised", `B "Town"`}},
		{name: "old workbook", file: "old.xls", wishes: "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", faults: []string{"old .xls", "save it as .xlsx"}},
		{name: "web page", file: "page.xls", wishes: "<html><table></table></html>", faults: []string{"web page", "save it as .xlsx"}},
		{name: "picture", wishes: "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x00\x00\x01", faults: []string{"neither text nor a workbook"}},
		{name: "open quote", wishes: twoWishes + "\"Bo,Art,Law\nCy,Art,Law\n\"Di\",Art,Law\n", faults: []string{":3: a quotation mark"}},
		{name: "long cell", wishes: twoWishes + strings.Repeat("a", 200_000), faults: []string{":3: a cell here is longer"}},
		{name: "wide", wishes: strings.Repeat("a,", 20_000), faults: []string{":1: ", "16,384 columns"}},
	})
	huge := write(t, "huge.csv", "")
	if err := os.Truncate(huge, 65<<20); err != nil {
		t.Fatal(err)
	}
	for path, want := range map[string]string{huge: "larger than 64 MB", huge + ".gone": "no such file", t.TempDir(): "folder"} {
		_, err := sheet.Read(path, sheet.Options{})
		mustContain(t, fmt.Sprint(err), want)
	}
}

func TestPrefLib(t *testing.T) {
	const names = "# NUMBER ALTERNATIVES: 3\n# ALTERNATIVE NAME 1: Art\n# ALTERNATIVE NAME 2: Law\n# ALTERNATIVE NAME 3: Maths\n"
	const categories = "# DATA TYPE: cat\n# CATEGORY NAME 1: Yes\n# CATEGORY NAME 2: Maybe\n# CATEGORY NAME 3: No\n" + names + "1: 2,{1},3\n1: {},{1, 3},2\n"
	tellBothWays(t, []story{
		{name: "soc", file: "a.soc", wishes: names + "2: 2,1,3\n1: 3,2,1\n", want: "student 1: Law > Art > Maths | student 2: Law > Art > Maths | student 3: Maths > Law > Art"},
		{name: "toi", file: "a.txt", wishes: "# DATA TYPE: toi\r\n" + names + "1: {1,3},2\r\n1: 2\r\n", want: "student 1: Art = Maths > Law | student 2: Law"},
		{name: "cat", file: "a.cat", wishes: categories, want: "student 1: Law > Art | student 2: Art = Maths", says: []string{`category "No"`}},
		{name: "older form", file: "a.soi", wishes: "3\n1,Art\n2,Law\n3,Maths\n2,2,2\n1,2,1\n1,3\n", want: "student 1: Law > Art | student 2: Maths"},
		{name: "unknown", wishes: names + "1: 2,4\n", faults: []string{`:5: there is no alternative "4"`}},
		{name: "open tie", wishes: names + "1: {2,1\n", faults: []string{":5: a { is never closed"}},
		{name: "cut short", wishes: "# NUMBER VOTERS: 3\n" + names + "1: 2,1\n", faults: []string{"may be cut short"}},
		{name: "other type", wishes: "# DATA TYPE: wmd\n", faults: []string{":1: ", "holds no wishes"}},
		{name: "multiplier", wishes: names + "99999999999999999999: 1,2\n", faults: []string{":5: ", "more than 1000000"}},
		{name: "multipliers add up", wishes: names + "600000: 1\n600000: 2\n", faults: []string{":6: ", "more than 1000000"}},
		{name: "multiplier and count", wishes: names + "600000: 1,2\n", options: sheet.Options{Count: 2}, faults: []string{":5: ", "limits"}},
	})
	tell(t, []story{
		{name: "units by number", file: "a.soi", wishes: "1: 2,1\n", units: numbered, want: "student 1: Law > Art"},
		{name: "long ids", wishes: "# ALTERNATIVE NAME 1: " + strings.Repeat("a", 999) + "\n900000: 1\n",
			units: "Course,Places\n" + strings.Repeat("a", 999) + ",1\n", faults: []string{"64 MB"}},
	})
}

func TestHostileTextStaysText(t *testing.T) {
	const name = `=1+1 <b> "]] \ # x`
	p := story{file: "a\u202e.csv", wishes: "Name\tWish 1\tWish 2\n" + name + "\x1b\tLaw\t[[unit]]\n"}.problem(t)
	if got := rankings(p); got != name+": Law > [[unit]]" {
		t.Errorf("got %q", got)
	}
}

func BenchmarkImport(b *testing.B) {
	var rows strings.Builder
	rows.WriteString("Timestamp,Email,Name,Choice 1,Choice 2,Choice 3,Choice 4,Choice 5\n")
	for i := range 20_000 {
		fmt.Fprintf(&rows, "2026-09-01 10:00:00,s%d@example.org,Student %[1]d", i)
		for rank := range 5 {
			fmt.Fprintf(&rows, ",Course %d", (i+rank*(1+i%97))%600)
		}
		rows.WriteString("\n")
	}
	for name, content := range map[string]string{"big.csv": rows.String(), "big.xlsx": workbook(b, "Answers", rows.String())} {
		path := write(b, name, content)
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				reading, _ := sheet.Read(path, sheet.Options{Capacity: new(40)})
				if _, err := reading.TOML(); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
