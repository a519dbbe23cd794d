package tomlfile_test

import (
	"fmt"
	"strings"
	"testing"

	"allot/model/tomlfile"
)

func TestMistakesThatTheFirstReleaseLetPass(t *testing.T) {
	const (
		units = "[[unit]]\nid = 'a'\ncapacity = 1e1\n[[unit]]\nid = 'b'\ncapacity = 2\n"
		task  = "[[task]]\nid = %s\nranking = ['a', 'b']\n"
		group = "[[group]]\nid = 'g'\nunit = '%s'\ntasks = [%d]\n"
		saved = "[[change]]\ndo = 'raise'\nunit = 'a'\ncost = 1\n"
	)
	for name, c := range map[string]struct{ text, refusal, warning string }{
		"an id like a number": {units + fmt.Sprintf(task, "12E3"), `:8: 12E3 would be read as the number 12000; put it in quotes`, ":8: 12E3 is read as the number 12000"},
		"twin groups": {
			units + fmt.Sprintf(task+task+group+group+group, "1", "2.0", "a", 1, "b", 1, "b", 2),
			`:22: two groups have the id "g"`, `:22: two groups on one unit have the id "g", so this one is called "g (group 3)"`,
		},
	} {
		if _, err := tomlfile.Parse("f", []byte(c.text)); !strings.Contains(fmt.Sprint(err), c.refusal) {
			t.Errorf("%s: got %v", name, err)
		}
		file, err := tomlfile.Parse("f", []byte(c.text+saved))
		if err != nil {
			t.Fatalf("%s: a saved file does not open: %v", name, err)
		}
		if !strings.Contains(fmt.Sprint(file.Warnings), c.warning) {
			t.Errorf("%s: the warnings are %q", name, file.Warnings)
		}
	}
}
