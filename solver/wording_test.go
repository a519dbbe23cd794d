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
		if got := sentences(d); !slices.Equal(got, []string{want}) {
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

func TestSentencesAreInTheDirectorsWords(t *testing.T) {
	const courses = `unit = [{id = "Law", capacity = 1, extra = [12.5]}, {id = "Art", capacity = 9}]` + "\n"
	for want, scenario := range map[string]string{
		"Law (1st choice): it is full, with 1 place. To grant it, Bo would have to move from Law (1st choice) to Art (not ranked). " +
			"Total dissatisfaction would rise by 8, and the worst that anyone has would go from a 2nd choice to 9. " +
			"One more place in Law, for €12.50, would also do it.": `words = {currency = "€"}
			task = [{id = "Ada", ranking = ["Law", "Art"]}, {id = "Bo", ranking = ["Law"], otherwise = 9}]`,
		"Law (1 hour): it is full, with 1 place. To grant it, Law would need one more place, for 12.5 CHF, " +
			"and nobody else would have to move. The total would fall by 2 hours, and the worst that anyone has would go from 3 hours to 1 hour.": `
			words = {dissatisfaction = "hours", currency = "CHF"}
			task = [{id = "Ada", wishes = {Law = 1, Art = 3}}, {id = "Bo", wishes = {Law = 0}}]`,
	} {
		p := must(tomlfile.Parse("test", []byte(courses+scenario)))(t).Problem
		if got := must(solver.Explain(t.Context(), p, model.NoLimit, model.Assignment{{1}, {0}}, 0))(t).Denials[0].Text; got != want {
			t.Errorf("got %q\nwant %q", got, want)
		}
	}
}

func TestPeopleAreCountedAsPeople(t *testing.T) {
	var tasks []string
	for i := range 6 {
		tasks = append(tasks, fmt.Sprintf(`{id = "r%d", person = "s%d", ranking = [["Law", "Art"]]}`, i, i/2))
	}
	scenario := `unit = [{id = "Law", capacity = 2}, {id = "Art", capacity = 2}]` + "\ntask = [" + strings.Join(tasks, ",") + "]\n"
	for words, want := range map[string]string{
		`words = {task = "request", person = "student"}`: "3 students need 6 places in Law and Art, which hold 4: 2 too few.",
		`words = {task = "request"}`:                     "3 people need 6 places in Law and Art, which hold 4: 2 too few.",
	} {
		p := must(tomlfile.Parse("test", []byte(scenario+words)))(t).Problem
		if got := must(solver.Diagnose(t.Context(), p, model.NoLimit))(t).Bottlenecks[0].Text; got != want {
			t.Errorf("got %q\nwant %q", got, want)
		}
	}
}

func TestWhatWasPublishedIsNamedAsTheCause(t *testing.T) {
	const told = `unit = [{id = "Law", capacity = 1, locked = true}, {id = "Art", capacity = 9}]
		published.assignment = {Ada = ["Law"]}
		`
	p := written(t, told+`task = [{id = "Ada", ranking = ["Law", "Art"]}, {id = "Late", ranking = ["Law"]}]`).WithMoveRule(model.UpwardMoves)
	d := must(solver.Diagnose(t.Context(), p, model.NoLimit))(t)
	got := []string{d.Bottlenecks[0].Text, d.Upward.Text, fmt.Sprint(d.Reference)}

	p = written(t, told+`task = [{id = "Ada", ranking = ["Law", "Art"]}, {id = "Late", ranking = ["Law", "Art"]}]`)
	for _, rule := range moveRules[:2] {
		why := must(solver.Explain(t.Context(), p.WithMoveRule(rule), model.NoLimit, model.Assignment{{0}, {1}}, 1))(t)
		got = append(got, string(why.Denials[0].Reason), why.Denials[0].Text)
	}
	want := []string{
		"Ada and Late can take only Law, which holds 1: 1 too many. Any other wish would leave somebody worse off than published.",
		"The cause is the rule that nobody is worse off than published: without it, everything fits.",
		"[[0] []]",
		"chain", "Law (1st choice): it is full, with 1 place. To grant it, Ada would have to move from Law (1st choice) to Art (2nd choice). " +
			"Total dissatisfaction would stay the same. It would change 1 more published place.",
		"rule", "Law (1st choice): every way to grant it would leave somebody worse off than published.",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q\nwant %q", got, want)
	}
}

func TestEachFurtherRuleIsNamed(t *testing.T) {
	const ada = `task = [{id = "Ada", count = 2, ranking = ["Gym", "Law", "Art"], busy = "Fri 9:00-10:00"}, {id = "Bo", count = 2, ranking = ["Gym", "Art"]}]
		`
	units := func(gym, law string) string {
		return fmt.Sprintf(`unit = [{id = "Gym", capacity = 9%s}, {id = "Law", capacity = 9%s}, {id = "Art", capacity = 9}]`+"\n", gym, law)
	}
	for want, scenario := range map[string]string{
		"it meets at the same time as Gym.":       units(`, meets = "Mon 9:00-11:00"`, `, meets = "Mon 10:00-12:00"`),
		"Gym is a section of the same course.":    units(`, course = "c"`, `, course = "c"`),
		"Ada is busy when it meets.":              units("", `, meets = "Fri 8:00-12:00"`),
		"it does not run; no chain":               units("", ", optional = true, minimum = 2"),
		"in a team with Bo, who cannot take it.":  units("", "") + `team = [{tasks = ["Ada", "Bo"]}]`,
		`the quota "no law" admits nobody`:        units("", "") + `quota = [{id = "no law", units = ["Law"], maximum = 0}]`,
		`"art" would fall below its minimum of 2`: units("", "") + `quota = [{id = "art", units = ["Art"], minimum = 2}]`,
	} {
		p := written(t, ada+scenario)
		why := must(solver.Explain(t.Context(), p, model.NoLimit, model.Assignment{{0, 2}, {0, 2}}, 0))(t)
		if d := why.Denials[0]; d.Reason != solver.Rule || !strings.Contains(d.Text, want) {
			t.Errorf("got %s %q, want %q", d.Reason, d.Text, want)
		}
	}
}

func TestBlockagesUnderRulesInPlainWords(t *testing.T) {
	const units = `unit = [{id = "Law", capacity = 2, meets = "Mon 9:00-11:00"}, {id = "Art", capacity = 2, meets = "Mon 10:00-12:00"},
		{id = "Gym", capacity = 1, meets = "Fri 9:00-10:00"}]
		`
	students := func(count int, wishes string) string {
		var tasks []string
		for i := range count {
			tasks = append(tasks, fmt.Sprintf(`{id = "s%d", %s}`, i, wishes))
		}
		return "task = [" + strings.Join(tasks, ", ") + "]\n"
	}
	for want, scenario := range map[string]string{
		"s0 needs 3 courses, and only 2 of the wishes fit together, because Law and Art meet at the same time.": students(1, `count = 3, ranking = ["Law", "Art", "Gym"]`),
		"s0 needs 2 courses, and can have only 1 of the wishes, because Law and Art meet at the same time, and Gym meets at a busy time.": students(1,
			`count = 2, ranking = ["Law", "Art", "Gym"], busy = "Fri 8:00-18:00"`),
		`The limit of 1 in the quota "Dr Okafor" keeps 2 of 3 students out.`: students(3, `ranking = ["Law", "Art"]`) +
			`quota = [{id = "Dr Okafor", units = ["Law", "Art"], maximum = 1}]`,
		"s0 and s1 cannot be placed, because Gym holds only 1, and the team of s0 and s1 stays together.": students(2, `ranking = ["Gym"]`) +
			`team = [{tasks = ["s0", "s1"]}]`,
		`The quota "sport" needs at least 2, but 1 too few can go there, because Gym holds only 1.`: students(2, `ranking = ["Law", "Gym"]`) +
			`quota = [{id = "sport", units = ["Gym"], minimum = 2}]`,
		// The paper's configuration explains this one, although there is a quota.
		"3 students accept only Gym, which holds 1: 2 too many.": students(3, `ranking = ["Gym"]`) + `quota = [{maximum = 2}]`,
	} {
		if got := sentences(must(solver.Diagnose(t.Context(), written(t, units+scenario), model.NoLimit))(t)); !slices.Equal(got, []string{want}) {
			t.Errorf("got %q\nwant %q", got, want)
		}
	}
}

func sentences(d *solver.Diagnosis) []string {
	var all []string
	for _, b := range d.Bottlenecks {
		all = append(all, b.Text)
	}
	for _, s := range d.Shortages {
		all = append(all, s.Text)
	}
	return all
}

func TestANewPlaceTakesNothingFromAnyone(t *testing.T) {
	p := written(t, `unit = [{id = "Law", capacity = 1}, {id = "Art", capacity = 1}]
		task = [{id = "Ada", ranking = ["Law"]}, {id = "Bo", ranking = ["Law"]}, {id = "Cy", wishes = {Art = 5}}]
		change = [{do = "pin", task = "Bo", unit = "Law"}]`)
	d := must(solver.Explain(t.Context(), p, model.NoLimit, model.Assignment{{}, {0}, {1}}, 0))(t).Denials[0]
	if d.Reason != solver.Place || len(d.Moves) != 1 || d.Effect.Placed != 1 {
		t.Errorf("got %+v", d)
	}
}

func TestSentencesOfTheirOwn(t *testing.T) {
	const units = `unit = [{id = "Law", capacity = 1}, {id = "Film, TV", capacity = 2}]` + "\n"
	p := written(t, units+`task = [{id = "Ada", otherwise = 0}]`)
	got := []string{must(solver.Explain(t.Context(), p, model.NoLimit, model.Assignment{{0}}, 0))(t).Text}
	for _, scenario := range []string{
		`task = [{id = "Ada", ranking = ["Film, TV"]}, {id = "Bo", ranking = ["Film, TV"]}]
		change = [{do = "apart", tasks = ["Ada", "Bo"]}]`,
		`otherwise = 0
		task = [{id = "a"}, {id = "b"}, {id = "c"}, {id = "d"}]`,
	} {
		got = append(got, sentences(must(solver.Diagnose(t.Context(), written(t, units+scenario), model.NoLimit))(t))...)
	}
	want := []string{
		"Ada gave no wishes, and was given Law.",
		"Ada and Bo can get 1 of the 2 places needed, because Ada and Bo are kept apart.",
		"4 students accept only Law and “Film, TV”, which hold 3: 1 too many.",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q\nwant %q", got, want)
	}
}

func TestTheLeastDisruptiveOfEqualChainsIsTold(t *testing.T) {
	const units = `unit = [{id = "A", capacity = 2, extra = [9]}, {id = "B", capacity = 1, extra = [2]}, {id = "C", capacity = 1}, {id = "D", capacity = 9}]
		`
	for name, c := range map[string]struct {
		rest string
		a    model.Assignment
		want string
	}{
		"the fewest moves": {`task = [{id = "x", wishes = {A = 0, D = 4}}, {id = "y", wishes = {A = 0, B = 0}}, {id = "z", wishes = {B = 0, C = 0}},
			{id = "v", wishes = {A = 0}}, {id = "u", wishes = {C = 0, D = 4}}, {id = "w", wishes = {B = 0, D = 4}}]
			change = [{do = "capacity", unit = "B", value = 2}]`,
			model.Assignment{{3}, {0}, {1}, {0}, {2}, {1}}, "[{0 3 0} {1 0 1} {5 1 3}] -1"},
		"no worse than anyone has": {`task = [{id = "x", wishes = {A = 0, D = 4}}, {id = "y", wishes = {A = 1, D = 5}}, {id = "z", wishes = {A = 0, B = 2}},
			{id = "w", wishes = {B = 0, D = 2}}]`, model.Assignment{{3}, {0}, {0}, {1}}, "[{0 3 0} {2 0 1} {3 1 3}] -1"},
		"the cheapest place": {`task = [{id = "x", wishes = {A = 0, D = 4}}, {id = "y", wishes = {A = 0, B = 1}}, {id = "z", wishes = {A = 0}},
			{id = "w", wishes = {B = 0}}]`, model.Assignment{{3}, {0}, {0}, {1}}, "[{0 3 0} {1 0 1}] 1"},
		"what was not published": {`task = [{id = "x", wishes = {A = 0, D = 4}}, {id = "y", wishes = {A = 0, D = 4}}, {id = "z", wishes = {A = 0, B = 0}},
			{id = "w", wishes = {B = 0, D = 4}}]
			published.assignment = {y = ["A"]}`, model.Assignment{{3}, {0}, {0}, {1}}, "[{0 3 0} {2 0 1} {3 1 3}] -1"},
	} {
		for seed := range 8 {
			p := written(t, fmt.Sprint("seed = ", seed, "\n", units, c.rest)).WithMoveRule(model.AnyMoves)
			d := must(solver.Explain(t.Context(), p, model.NoLimit, c.a, 0))(t).Denials[0]
			if d.Reason != solver.Place {
				d.PlaceIn = -1
			}
			if got := fmt.Sprint(d.Moves, d.PlaceIn); got != c.want {
				t.Errorf("%s: got %s, want %s", name, got, c.want)
			}
		}
	}
}

func TestARefusedUnitIsMarkedAndComesLast(t *testing.T) {
	const scenario = `unit = [{id = "Law", capacity = 0}, {id = "Art", capacity = 9}, {id = "Gym", capacity = 1}]
		task = [{id = "Ada", wishes = {Law = 0, Art = inf}}]
		`
	for _, rules := range []string{"", `quota = [{maximum = 5}]`} {
		var got []string
		for a := range must(solver.Diagnose(t.Context(), written(t, scenario+rules), model.NoLimit))(t).Actions(nil) {
			got = append(got, fmt.Sprint(a.Text, ": ", a.Refused))
		}
		want := []string{"Add a place to Law: false", "Ask whether Ada would take Gym: false", "Ask whether Ada would reconsider Art: true"}
		if !slices.Equal(got, want) {
			t.Errorf("got %q\nwant %q", got, want)
		}
	}
}

func TestAChainWandersNoFurtherThanItMust(t *testing.T) {
	// Bo can free the seat by one move, and Cy by three.
	for seed := range 8 {
		p := written(t, fmt.Sprint("seed = ", seed, `
			unit = [{id = "A", capacity = 2}, {id = "B", capacity = 1}, {id = "C", capacity = 1}, {id = "D", capacity = 1}, {id = "E", capacity = 1}]
			task = [{id = "Ada", count = 2, wishes = {A = 0, D = 4, E = 4}}, {id = "Bo", wishes = {A = 0, E = 4}},
				{id = "Cy", wishes = {A = 0, B = 0}}, {id = "Di", wishes = {B = 0, C = 0}}, {id = "Ed", wishes = {C = 0, D = 4}}]`))
		if d := must(solver.Explain(t.Context(), p, model.NoLimit, model.Assignment{{3, 4}, {0}, {0}, {1}, {2}}, 0))(t).Denials[0]; len(d.Moves) != 2 {
			t.Errorf("seed %d: %s", seed, d.Text)
		}
	}
}
