package sheet_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"allot/model"
	"allot/model/sheet"
	"allot/model/tomlfile"
)

const (
	courses    = "Course,Capacity\nArt,2\nLaw,2\nMaths,2\n"
	numbered   = "No.,Course,Capacity\n1,Art,2\n2,Law,2\n3,Maths,2\n"
	adaBoAndCy = "Ada: Law > Art > Maths | Bo: Art > Maths > Law | Cy: Maths > Law"
)

// story is a sheet and what should be made of it.
type story struct {
	name, wishes string
	file         string // default wishes.csv
	units        string // if empty, and no capacity is given, all courses get 9 places
	options      sheet.Options

	want   string   // see rankings
	says   []string // among the summary and the notes
	faults []string // among the faults; then want is not checked
	offers []string // what each proposal reads as, if it asks
}

func write(t testing.TB, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func (s story) read(t *testing.T) (*sheet.Reading, error) {
	t.Helper()
	return sheet.Read(s.files(t))
}

func (s story) files(t *testing.T) (string, sheet.Options) {
	t.Helper()
	if s.units != "" {
		s.options.Units = write(t, "units.csv", s.units)
	} else if s.options.Capacity == nil && !strings.HasPrefix(s.wishes, "PK") {
		s.options.Capacity = new(9)
	}
	if s.file == "" {
		s.file = "wishes.csv"
	}
	return write(t, s.file, s.wishes), s.options
}

// proposed follows each proposal, all of which must work.
func proposed(t *testing.T, path string, asked *sheet.Reading) (problems []*model.Problem) {
	t.Helper()
	for _, proposal := range asked.Proposals {
		reading, err := sheet.Read(path, proposal.Options)
		if err != nil {
			t.Fatalf("%s: %v", proposal.Text, err)
		}
		problems = append(problems, saved(t, reading))
	}
	return problems
}

func (s story) problem(t *testing.T) *model.Problem {
	t.Helper()
	reading, err := s.read(t)
	if err != nil {
		t.Fatal(err)
	}
	mustContain(t, said(reading), s.says...)
	return saved(t, reading)
}

func tell(t *testing.T, stories []story) {
	t.Helper()
	for _, s := range stories {
		t.Run(s.name, func(t *testing.T) {
			if s.faults == nil && s.offers == nil {
				if got := rankings(s.problem(t)); got != s.want {
					t.Errorf("got  %s\nwant %s", got, s.want)
				}
				return
			}
			path, options := s.files(t)
			reading, err := sheet.Read(path, options)
			if err == nil {
				t.Fatalf("read as %s\n%s", rankings(saved(t, reading)), said(reading))
			}
			mustContain(t, err.Error(), s.faults...)
			var offers []string
			for _, p := range proposed(t, path, reading) {
				offers = append(offers, rankings(p))
			}
			if s.offers != nil && !slices.Equal(offers, s.offers) {
				t.Errorf("%v\noffers %q\nwant   %q", err, offers, s.offers)
			}
		})
	}
}

// saved gives the problem as it is loaded from the written file.
func saved(t testing.TB, reading *sheet.Reading) *model.Problem {
	t.Helper()
	source, err := reading.TOML()
	if err != nil {
		t.Fatal(err)
	}
	file, err := tomlfile.Parse("saved.toml", source)
	if err != nil {
		t.Fatal(err)
	}
	return file.Problem
}

func said(reading *sheet.Reading) string {
	return strings.Join(reading.Summary, "\n") + "\n" + sheet.Faults(reading.Notes).Error()
}

func mustContain(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is missing from:\n%s", part, text)
		}
	}
}

// rankings gives "Ada: Law > Art = Maths | Bo: ...".
func rankings(p *model.Problem) string {
	var all []string
	for _, task := range p.Tasks {
		all = append(all, strings.TrimSpace(task.Label()+": "+ranking(p, task)))
	}
	return strings.Join(all, " | ")
}

func ranking(p *model.Problem, task model.Task) string {
	var line strings.Builder
	for i, w := range task.Wishes {
		if i > 0 && w.Dissatisfaction == task.Wishes[i-1].Dissatisfaction {
			line.WriteString(" = ")
		} else if i > 0 {
			line.WriteString(" > ")
		}
		line.WriteString(p.Units[w.Unit].Label())
	}
	return line.String()
}

func degrees(task model.Task) string {
	var all []model.Number
	for _, w := range task.Wishes {
		all = append(all, w.Dissatisfaction)
	}
	return fmt.Sprint(all)
}

// workbook builds one from names and comma-separated tables in turn.
func workbook(t testing.TB, namesAndTables ...string) string {
	t.Helper()
	must := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	book := excelize.NewFile()
	for i := 0; i < len(namesAndTables); i += 2 {
		name := namesAndTables[i]
		_, err := book.NewSheet(name)
		must(err)
		for r, line := range strings.Split(namesAndTables[i+1], "\n") {
			for c, value := range strings.Split(line, ",") {
				cell, err := excelize.CoordinatesToCellName(c+1, r+1)
				must(err)
				must(book.SetCellDefault(name, cell, value))
			}
		}
	}
	must(book.DeleteSheet("Sheet1"))
	buffer, err := book.WriteToBuffer()
	must(err)
	return buffer.String()
}
