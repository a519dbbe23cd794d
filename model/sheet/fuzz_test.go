package sheet_test

import (
	"archive/zip"
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"allot/model/sheet"
)

// readsOrRefuses requires that whatever is accepted gives a file that loads with the same students.
func readsOrRefuses(t *testing.T, path string, o sheet.Options) {
	t.Helper()
	o.Capacity = new(2)
	reading, err := sheet.Read(path, o)
	if err != nil {
		mustContain(t, err.Error(), os.TempDir())
		return
	}
	if n := len(reading.Scenario.Tasks); n < 1000 && len(saved(t, reading).Tasks) != n {
		t.Errorf("not all of %d students were saved", n)
	}
}

func FuzzWishes(f *testing.F) {
	names, _ := filepath.Glob("testdata/*.csv")
	for i, name := range names {
		data, err := os.ReadFile(name)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(string(data), uint8(i))
	}
	for i, wishes := range []string{
		"Name,1,2,3\n" + byNumber, "Name,Art,Law,Maths\n" + byCourse, "Name,Wishes\nAda,Law;Art=Maths\nBo,1. Art;Law\n",
		"Time,Student,Course,Rank\n1/2/26 9:00,Ada,Law,1\n2 Jan 2026,Ada,Law,2\n", "Name,Art,Law\nAda,yes,no\n",
	} {
		f.Add(wishes, uint8(i))
	}
	units := write(f, "units.csv", numbered)
	f.Fuzz(func(t *testing.T, wishes string, choice uint8) {
		o := sheet.Options{
			Units:   []string{"", units}[choice%2],
			Best:    []string{"", "high", "low"}[choice/2%3],
			Zero:    []string{"", "acceptable"}[choice/6%2],
			Layout:  []string{"", "per-course", "per-rank", "list", "per-wish"}[choice/12%5],
			Columns: []string{"", "", "B", "B-C"}[choice/60%4],
		}
		path := write(t, "wishes.csv", wishes)
		readsOrRefuses(t, path, o)
	})
}

func FuzzUnits(f *testing.F) {
	f.Add(numbered)
	f.Add("Code;Titre;Min;Capacité;Max;Coût;Actif\na;Art;1;4;6;2,50 €;oui\nl;Law;;1.200;;\"5; 10\";0\n")
	f.Add("Course,Places,Extra\nArt,4,\"[5, 10]\"\nLaw,3,2\n")
	f.Fuzz(func(t *testing.T, units string) {
		readsOrRefuses(t, write(t, "wishes.csv", twoWishes), sheet.Options{Units: write(t, "units.csv", units)})
	})
}

func FuzzPrefLib(f *testing.F) {
	f.Add("# NUMBER ALTERNATIVES: 3\n# NUMBER VOTERS: 3\n# ALTERNATIVE NAME 1: Art\n2: 1,{2,3}\n1: 3\n")
	f.Add("# DATA TYPE: cat\n# CATEGORY NAME 2: No\n1: {},{1,2}\n1: 1,2\n")
	f.Add("2\n1,Art\n2,Law\n1,1,1\n1,2,1\n")
	f.Fuzz(func(t *testing.T, text string) { readsOrRefuses(t, write(t, "a.toi", text), sheet.Options{}) })
}

// FuzzWorkbook varies the XML, since a varied archive fails its checksums at once.
func FuzzWorkbook(f *testing.F) {
	f.Add(`<workbook xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">`+
		`<sheets><sheet name="A" sheetId="1" r:id="a"/></sheets></workbook>`,
		`<worksheet><sheetData><row r="1"><c r="A1" t="str"><v>Wish 1</v></c><c t="inlineStr"><is><t>Wish 2</t></is></c></row>`+
			`<row><c><v>1</v></c><c><v>2</v></c><c r="D2"><f>1</f></c><c t="s"><v>0</v></c></row></sheetData></worksheet>`)
	f.Fuzz(func(t *testing.T, book, worksheet string) {
		const links = `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="a" Target="@" ` +
			`Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument"/></Relationships>`
		var archive bytes.Buffer
		w := zip.NewWriter(&archive)
		for name, content := range map[string]string{
			"xl/workbook.xml": book, "xl/worksheets/sheet1.xml": worksheet,
			"_rels/.rels":                strings.Replace(links, "@", "xl/workbook.xml", 1),
			"xl/_rels/workbook.xml.rels": strings.Replace(links, "@", "worksheets/sheet1.xml", 1),
		} {
			part, err := w.CreateHeader(&zip.FileHeader{Name: name})
			if err == nil {
				_, err = part.Write([]byte(content))
			}
			if err != nil {
				t.Fatal(err)
			}
		}
		if err := w.Close(); err != nil {
			t.Fatal(err)
		}
		readsOrRefuses(t, write(t, "a.xlsx", archive.String()), sheet.Options{})
	})
}
