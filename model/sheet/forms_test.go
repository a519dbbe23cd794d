package sheet_test

import (
	"cmp"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"allot/model"
	"allot/model/sheet"
)

// knownForm is an invented sheet in the shape of a real one, with its right reading.
type knownForm struct {
	Flags    []string
	MayAsk   bool `json:"may_ask"`
	Says     string
	Students int
	Units    []string
	Wishes   map[string][][]string
}

func (f knownForm) options(folder string) (o sheet.Options) {
	for flag := range slices.Chunk(f.Flags, 2) {
		switch value := flag[1]; flag[0] {
		case "--capacity":
			n, _ := strconv.Atoi(value)
			o.Capacity = &n
		case "--units":
			o.Units = filepath.Join(folder, value)
		case "--best":
			o.Best = value
		}
	}
	return o
}

// mismatch says how a problem differs from the right reading, or gives "".
func (f knownForm) mismatch(p *model.Problem) string {
	var units []string
	for _, u := range p.Units {
		units = append(units, u.Label())
	}
	if slices.Sort(units); !slices.Equal(units, slices.Sorted(slices.Values(f.Units))) || len(p.Tasks) != cmp.Or(f.Students, len(f.Wishes)) {
		return fmt.Sprintf("%d students, and the courses %q", len(p.Tasks), units)
	}
	for who, want := range f.Wishes {
		t := slices.IndexFunc(p.Tasks, func(task model.Task) bool { return task.ID == who || task.Name == who })
		if t < 0 {
			return who + " is missing"
		}
		got := strings.Split(ranking(p, p.Tasks[t]), " > ")
		if !slices.EqualFunc(got, want, func(tie string, want []string) bool {
			return slices.Equal(slices.Sorted(strings.SplitSeq(tie, " = ")), slices.Sorted(slices.Values(want)))
		}) {
			return fmt.Sprintf("%s wants %q", who, got)
		}
	}
	return ""
}

func TestFormsThatWereMisread(t *testing.T) {
	const folder = "testdata/forms"
	var forms map[string]knownForm
	data, err := os.ReadFile(filepath.Join(folder, "expected.json"))
	if err != nil || json.Unmarshal(data, &forms) != nil || len(forms) == 0 {
		t.Fatal("expected.json cannot be read", err)
	}
	for name, f := range forms {
		t.Run(name, func(t *testing.T) {
			path := filepath.Join(folder, name)
			reading, err := sheet.Read(path, f.options(folder))
			switch {
			case f.Says != "":
				if all := fmt.Sprint(said(reading), err); !regexp.MustCompile(f.Says).MatchString(all) {
					t.Errorf("no word of %s in:\n%s", f.Says, all)
				}
			case err == nil:
				if why := f.mismatch(saved(t, reading)); why != "" {
					t.Error(why)
				}
			case !f.MayAsk || !slices.ContainsFunc(proposed(t, path, reading), func(p *model.Problem) bool { return f.mismatch(p) == "" }):
				t.Errorf("no right reading is proposed: %v\n%+v", err, reading.Proposals)
			}
		})
	}
}
