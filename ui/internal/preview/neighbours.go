package preview

import (
	"archive/zip"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"allot/model/sheet"
)

var (
	exportHeader  = regexp.MustCompile(`^\x{FEFF}?(task,task_name,person,unit,unit_name,|username,course1,group1\r?$)`)
	capacityWords = regexp.MustCompile(`(?i)capacit|kapazit|places|seats|plätze|effectif|\bmax`)
	courseWords   = regexp.MustCompile(`(?i)cours|kurs|unit|seminar|module|project|capacit`)
)

// IsExport reports whether a sheet is a result that allot wrote, and so is no input.
func IsExport(path string) bool {
	opening := openingOf(path)
	return exportHeader.MatchString(opening) || strings.Contains(opening, "<dc:creator>allot</dc:creator>")
}

// openingOf gives the first line of a text file, or the properties of a workbook; "" if it cannot be read.
func openingOf(path string) string {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return ""
	}
	if book, err := zip.OpenReader(path); err == nil {
		defer book.Close()
		return head(book.Open("docProps/core.xml"))
	}
	line, _, _ := strings.Cut(head(os.Open(path)), "\n")
	return line
}

func head(file io.ReadCloser, err error) string {
	if err != nil {
		return ""
	}
	defer file.Close()
	data, _ := io.ReadAll(io.LimitReader(file, 4096))
	return string(data)
}

// sheetsBeside lists the sheets that may hold the courses, the likeliest first.
func sheetsBeside(path string) []string {
	var sheets []string
	likelihood := map[string]int{}
	entries, _ := os.ReadDir(filepath.Dir(path)) // she can still type a path
	for _, entry := range entries {
		name := entry.Name()
		other := filepath.Join(filepath.Dir(path), name)
		if entry.IsDir() || !sheet.IsSheet(name) || name == filepath.Base(path) || strings.ContainsAny(name[:1], ".~") || IsExport(other) {
			continue
		}
		if sheets = append(sheets, other); capacityWords.MatchString(openingOf(other)) {
			likelihood[other] += 2
		}
		if courseWords.MatchString(name) {
			likelihood[other]++
		}
	}
	slices.SortStableFunc(sheets, func(a, b string) int { return likelihood[b] - likelihood[a] })
	return sheets
}
