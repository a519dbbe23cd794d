package tomlfile

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"allot/model"
)

var (
	raise  = model.Change{Do: model.Raise, Unit: "a", Cost: 2500}
	pin    = model.Change{Do: model.Pin, Task: "x", Unit: "a"}
	chosen = &model.Decision{Threshold: model.One, Assignment: map[string][]string{"x": {"a"}}}
)

const (
	raiseText  = "\n[[change]]\ndo = \"raise\"\nunit = \"a\"\ncost = 2.5\n"
	pinText    = "\n[[change]]\ndo = \"pin\"\ntask = \"x\"\nunit = \"a\"\n"
	chosenText = "\n[decision]\nthreshold = 1\n\n[decision.assignment]\nx = [\"a\"]\n"
)

func rewritten(t testing.TB, text string, changes []model.Change, d *model.Decision) string {
	t.Helper()
	data, err := mustParse(t, text).Rewrite(changes, d)
	if err != nil {
		t.Fatalf("%v\nin\n%s", err, text)
	}
	return string(data)
}

func TestRewrite(t *testing.T) {
	const base = unitA + taskX
	const hers = "\n# Agreed in May.\n[[change]] # dear\n  do='raise'\n  # per place\n  cost=2.50 # euros\n  unit='a'\n"
	noted := raise
	noted.Note = "said \"yes\""
	both := []model.Change{raise, pin}
	for name, c := range map[string]struct {
		text     string
		changes  []model.Change
		decision *model.Decision
		want     string
	}{
		"nothing new":                   {base + hers + "# end", both[:1], nil, base + hers + "# end"},
		"first save":                    {base, both, chosen, base + raiseText + pinText + chosenText},
		"no last line end":              {strings.TrimSpace(base), both[:1], nil, base + raiseText},
		"all taken back":                {base + raiseText + pinText + chosenText, nil, nil, base},
		"before the decision":           {base + chosenText, both[:1], chosen, base + raiseText + chosenText},
		"one more":                      {base + hers + chosenText, both, chosen, base + hers + pinText + chosenText},
		"one fewer":                     {base + pinText + hers, both[:1], nil, base + hers},
		"a note":                        {base + hers + pinText, []model.Change{noted, pin}, nil, base + hers + `note = "said \"yes\""` + "\n" + pinText},
		"comments outlive their change": {base + hers, nil, nil, base + "\n# Agreed in May.\n# dear\n  # per place\n# euros\n"},
		"among other tables":            {unitA + raiseText + taskX, both, nil, unitA + raiseText + pinText + taskX},
		"inline": {"change = [ # mine\n{do = 'close', unit = 'a'},\n]\ndecision.threshold = 7\n" + base, both[1:], chosen,
			"# mine\n" + base + pinText + chosenText},
		"comments in the decision": {
			base + "\n# Final.\n[decision] # board\n# was 2\nthreshold = 3\npartial = true # alas\n[decision.assignment]\nx = [] # promised\n# end\n",
			nil, chosen,
			base + "\n# Final.\n[decision]  # board\n# was 2\nthreshold = 1\n\n[decision.assignment]\nx = [\"a\"]  # promised\n# alas\n# end\n"},
		"a header within text": {"title = '''\n[[change]]\n[decision]'''\n" + base, both[:1], nil,
			"title = '''\n[[change]]\n[decision]'''\n" + base + raiseText},
	} {
		for saving, save := range savings {
			same(t, name+" in "+saving, rewritten(t, save(c.text), c.changes, c.decision), save(c.want))
		}
	}
}

func TestRewriteKeepsAnOldEncoding(t *testing.T) {
	save, text := savings["Windows-1252"], "# Été\n"+unitA+taskX
	for note, spelt := range map[string]string{"Zoë": "Zoë", "Słowiński 🙂": `S\u0142owi\u0144ski \U0001F642`, "Ã©": `\u00C3\u00A9`} {
		change := raise
		change.Note = note
		got := rewritten(t, save(text), []model.Change{change}, nil)
		same(t, note, got, save(text+raiseText+`note = "`+spelt+"\"\n"))
		same(t, note, mustParse(t, got).Problem.Changes[0].Note, note)
	}
}

func TestRewriteRefusesWhatWouldNotLoad(t *testing.T) {
	_, err := mustParse(t, unitA+taskX).Rewrite([]model.Change{{Do: model.Close, Unit: "b"}}, nil)
	same(t, "error", strings.Contains(fmt.Sprint(err), `there is no unit "b"`), true)
}

func TestFormatReadsBack(t *testing.T) {
	units := unitA + "[[unit]]\nid = \"b \\\"c\\\".\\u001b\"\ncapacity = 0\nextra = [1, 1, 2]\nmaximum = 5000\n"
	const b = `"b \"c\".\u001B"`
	for text, shows := range map[string]string{
		everyKey(t): `wishes = { ml = 0, or = 2.5, law = inf }`,
		"ranks = [1, 4, 9]\n" + units + "[[task]]\nid = 1\nranking = ['a', [], " + b + "]": `ranking = ["a", [], ` + b + `]`,
		units + "[[task]]\nid = 1\nranking = [[" + b + ", 'a']]\n[[task]]\nid = 2":         "extra = [1, 1, 2]\nmaximum = 5000",
		units + "[[task]]\nid = 1\notherwise = 0\ninfo = { 'e-mail address' = \"x\\ty\" }": "ranking = []\notherwise = 0",
		units + taskX + "[[task]]\nid = 1\nwishes = { a = 2 }":                             "wishes = { a = 2 }",
		"ranks = [0, 3]\n" + units + taskX + "[[task]]\nid = 1\nranking = [[], 'a']":       `ranking = [[], "a"]`,
	} {
		want := written(mustParse(t, text))
		formatted := string(Format(want))
		got := written(mustParse(t, formatted))
		if want.Ranks == nil {
			got.Ranks = nil // the default scale is spelt out, for her to edit
		}
		same(t, formatted, got, want)
		if !strings.Contains(formatted, shows) {
			t.Errorf("%q is missing from\n%s", shows, formatted)
		}
	}
}

func TestFormatNumbersRanksThatWereLeftOut(t *testing.T) {
	s := model.Scenario{
		Units: []model.Unit{{ID: "a"}, {ID: "b"}, {ID: "c"}},
		Tasks: []model.Task{
			{ID: "x", Wishes: []model.Wish{wish(1, 7, 0), wish(0, 3, 0)}},
			{ID: "y", Wishes: []model.Wish{wish(2, 5, 0)}},
		},
	}
	tasks := mustParse(t, string(Format(s))).Problem.Tasks
	same(t, "wishes", slices.Concat(tasks[0].Wishes, tasks[1].Wishes), []model.Wish{wish(0, 3, 1), wish(1, 7, 2), wish(2, 5, 1)})
}
