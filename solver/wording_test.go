package solver_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"allot/model"
	"allot/model/tomlfile"
	"allot/solver"
)

// written reads a scenario in TOML's inline form.
func written(t *testing.T, text string) *model.Problem {
	t.Helper()
	return must(tomlfile.Parse("test", []byte(`words = {task = "student", unit = "course"}`+"\n"+text)))(t).Problem
}

func TestBlockagesInPlainWords(t *testing.T) {
	const units = `unit = [{id = "Law", capacity = 1}, {id = "Art", capacity = 9}]` + "\n"
	var fussy []string
	for i := range 5 {
		fussy = append(fussy, fmt.Sprintf(`{id = "s%d", wishes = {Art = 7}}`, i))
	}
	for want, scenario := range map[string]string{
		"Ada and Bo accept only Law, which holds 1: 1 too many.":                units + `task = [{id = "Ada", ranking = ["Law"]}, {id = "Bo", ranking = ["Law"]}]`,
		"Ada and Bo gave no wishes.":                                            units + `task = [{id = "Ada"}, {id = "Bo"}]`,
		"Every wish of Ada is beyond the limit of 5.":                           units + `task = [{id = "Ada", wishes = {Law = 6}}]`,
		"5 students have too few wishes within the limit of 5: 5 places short.": units + "task = [" + strings.Join(fussy, ",") + "]",
		"Ada is pinned to Law, which is closed.": units + `task = [{id = "Ada", ranking = ["Law", "Art"]}]
			change = [{do = "pin", task = "Ada", unit = "Law"}, {do = "close", unit = "Law"}]`,
		"Ada can get 1 of the 2 places needed, because nobody takes the same course twice.": units +
			`task = [{id = "Ada", count = 2, ranking = ["Art"]}]`,
		"Ada and Bo can get 1 of the 2 places needed, because the group easel admits only one.": units +
			`task = [{id = "Ada", ranking = ["Art"]}, {id = "Bo", ranking = ["Art"]}]
			group = [{id = "easel", tasks = ["Ada", "Bo"]}]`,
		"Art needs at least 3, but only 1 student can go there: 2 too few.": units + `task = [{id = "Ada", ranking = ["Art"]}]
			change = [{do = "minimum", unit = "Art", value = 3}]`,
	} {
		d := must(solver.Diagnose(t.Context(), written(t, scenario), 5*model.One))(t)
		var got []string
		for _, b := range d.Bottlenecks {
			got = append(got, b.Text)
		}
		for _, s := range d.Shortages {
			got = append(got, s.Text)
		}
		if !slices.Equal(got, []string{want}) {
			t.Errorf("got %q\nwant %q", got, want)
		}
	}
}

func TestEachRuleIsNamed(t *testing.T) {
	const class = `unit = [{id = "Law", capacity = 1, locked = true}, {id = "Art", capacity = 9}]
		task = [{id = "Ada", ranking = ["Law", "Art"]}, {id = "Bo", ranking = ["%s"]}]
		`
	for want, c := range map[string]struct{ bo, more string }{
		"it is closed":                                    {"Art", `change = [{do = "close", unit = "Law"}]`},
		"Ada was kept out of it":                          {"Art", `change = [{do = "forbid", task = "Ada", unit = "Law"}]`},
		"Ada is pinned to Art":                            {"Art", `change = [{do = "pin", task = "Ada", unit = "Art"}]`},
		"Art would fall below the minimum":                {"Art", `change = [{do = "minimum", unit = "Art", value = 2}]`},
		"full at its fixed maximum of 1":                  {"Law", ""},
		"Bo is there, and the group exes admits only one": {"Law", `group = [{id = "exes", tasks = ["Ada", "Bo"]}]`},
	} {
		p := written(t, fmt.Sprintf(class, c.bo)+c.more)
		why := must(solver.Explain(t.Context(), p, model.NoLimit, solve(t, p, model.NoLimit).Assignment(0), 0))(t)
		if d := why.Denials[0]; d.Reason != solver.Rule || !strings.Contains(d.Text, want) {
			t.Errorf("got %s %q, want %q", d.Reason, d.Text, want)
		}
	}
}

func TestAMoveThatGainsIsNotCalledForced(t *testing.T) {
	p := written(t, `unit = [{id = "Law", capacity = 1}, {id = "Art", capacity = 1}]
		task = [{id = "Ada", wishes = {Law = 0, Art = 1}}, {id = "Bo", wishes = {Law = 1, Art = 0}}]`)
	why := must(solver.Explain(t.Context(), p, model.NoLimit, model.Assignment{{1}, {0}}, 0))(t)
	if text := why.Denials[0].Text; !strings.Contains(text, "Bo would move up from Law (2nd choice) to Art (1st choice). Total dissatisfaction would fall by 2") {
		t.Error(text)
	}
}
