package report

import (
	"archive/zip"
	"io/fs"
	"regexp"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

func open(t *testing.T, r Report) *excelize.File {
	t.Helper()
	book, err := excelize.OpenReader(strings.NewReader(render(t, r, XLSX)))
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { book.Close() })
	return book
}

func rowsOf(t *testing.T, book *excelize.File, sheet string) [][]string {
	t.Helper()
	rows, err := book.GetRows(sheet)
	if err != nil {
		t.Fatal(err)
	}
	return rows
}

func textOf(t *testing.T, book *excelize.File, sheet string) string {
	t.Helper()
	var lines strings.Builder
	for _, row := range rowsOf(t, book, sheet) {
		lines.WriteString(strings.Join(row, "|") + "\n")
	}
	return lines.String()
}

func TestWorkbook(t *testing.T) {
	book := open(t, chosen(t, class()))
	same(t, "sheets", book.GetSheetList(), []string{"Summary", "By student", "Rosters", "Loads and costs", "Frontier", "Changes"})
	for sheet, phrases := range map[string][]string{
		"Summary": {
			"Spring seminars\n1 February 2027 · 3 students", "Everyone has a 1st or 2nd choice, for €12\n", "Total dissatisfaction (G2)|5|",
			"Cost (G3)|€12|for 1 extra place", "Seed|2027", "2nd choice|2|50%", "0 for a 1st choice", "Économétrie|2|3|2|1\n",
		},
		"By student":      {"Student|Student id|Seminar|Seminar id|Choice|Dissatisfaction|Status|email\n", "Bo Ek|007|Économétrie|eco|1|0|placed"},
		"Rosters":         {"Économétrie|eco|1|Ada Moreau|ada|2|ada@example.org\nÉconométrie|eco|2|Bo Ek|007|1\n"},
		"Loads and costs": {"Économétrie|eco|2|0|1|2|1|12|full|2|3|1\n"},
		"Frontier":        {"1|2.5|5|12|yes|yes|chosen\n2|2.5|7.5|0|yes|yes\n"},
		"Changes":         {"1|Add a place to Économétrie|for €12|Room 204 is free\n"},
	} {
		says(t, textOf(t, book, sheet), phrases...)
	}
}

// partOf gives one of the XML files in a workbook.
func partOf(t *testing.T, r Report, name string) string {
	t.Helper()
	document := render(t, r, XLSX)
	archive, err := zip.NewReader(strings.NewReader(document), int64(len(document)))
	if err != nil {
		t.Fatal(err)
	}
	part, err := fs.ReadFile(archive, name)
	if err != nil {
		t.Fatal(err)
	}
	return string(part)
}

func inRosters(t *testing.T, pattern string) []string {
	t.Helper()
	return regexp.MustCompile(pattern).FindAllString(partOf(t, chosen(t, class()), "xl/worksheets/sheet3.xml"), -1)
}

func TestEachRosterPrintsOnItsOwnPage(t *testing.T) {
	same(t, "the last rows of pages", inRosters(t, `<brk id="\d+"`), []string{`<brk id="3"`, `<brk id="4"`})
}

func TestColumnWidthsRise(t *testing.T) {
	same(t, "the first columns", inRosters(t, `<col min="\d+"`)[:3], []string{`<col min="1"`, `<col min="2"`, `<col min="3"`})
}

func TestWorkbookShowsTheUnplacedAndTheSilentApart(t *testing.T) {
	book := open(t, blocked(t))
	says(t, textOf(t, book, "Summary"), "leaves 2 students short", "1 student gave no wishes", "minimum size is not met in 1 seminar")
	same(t, "not placed", rowsOf(t, book, "Not placed")[2], []string{"Bo Ek", "007", "1", "Économétrie; Law, Ethics and Data"})
	same(t, "no wishes", rowsOf(t, book, "No wishes")[1:], [][]string{{"Di Silent", "di", "1"}})
}

func TestWorkbookKeepsTextAsText(t *testing.T) {
	for _, name := range []string{"=1+1", "<b>&amp;", "007", " a/b: [c]? ", "two\nlines"} {
		s := class()
		s.Title, s.Tasks[0].Name, s.Words.Task, s.Changes[0].Note = name, name, name, name
		book := open(t, chosen(t, s))
		for sheet, cell := range map[string]string{"Summary": "A1", book.GetSheetName(1): "A2", "Rosters": "D2", "Changes": "D2"} {
			value, _ := book.GetCellValue(sheet, cell)
			formula, _ := book.GetCellFormula(sheet, cell)
			kind, _ := book.GetCellType(sheet, cell)
			if value != name || formula != "" || kind != excelize.CellTypeInlineString && kind != excelize.CellTypeSharedString {
				t.Errorf("%s!%s holds %q, of type %d with the formula %q; want the text %q", sheet, cell, value, kind, formula, name)
			}
		}
	}
}

func TestWorkbookSurvivesOddTitles(t *testing.T) {
	for _, odd := range []string{strings.Repeat("long ", 10_000), "bell\a\x00", "l'élève"} {
		s := class()
		s.Title, s.Words.Task, s.Tasks[0].Name = odd, odd, odd
		book := open(t, chosen(t, s))
		same(t, "rows", len(rowsOf(t, book, "By task")), 5)
	}
}
