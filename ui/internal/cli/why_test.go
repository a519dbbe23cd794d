package cli

import (
	"encoding/json"
	"testing"
)

func TestWhyInJSON(t *testing.T) {
	r := allot(t, exitDone, "why", "paper-compromise", "t4", "--threshold", "7", "--pick", "min-g3", "--json")
	same(t, "keys", keysOf(t, r.stdout), "g1 g2 g3 partial seed task text threshold units wishes")
	says(t, r.stdout, `"task": "t4"`, `"units": ["p1"]`, `"g2": 17`)
	wishes := decode[struct{ Wishes []json.RawMessage }](t, r).Wishes
	same(t, "better wishes", len(wishes), 2)
	says(t, string(wishes[1]), `{"unit":"p2","rank":2,"dissatisfaction":3,"reason":"place",`+
		`"moves":[{"task":"t4","from":"p1","to":"p2"}],"g2_change":-4,"place":{"unit":"p2","cost":15},"text":"`)
}

func TestWhySomeoneIsUnplaced(t *testing.T) {
	says(t, allot(t, exitDone, "why", "paper-blocked", "t1", "--partial", "--json").stdout, `"units": []`, `"partial": true`, `{"unit":"p2",`)
}

const people = `unit = [{ id = "a", capacity = 9 }, { id = "b", capacity = 9 }]
otherwise = 1
task = [
  { id = "zoe", name = "Zoé Marchand" }, { id = "bo1", name = "Bo Ek" }, { id = "bo2", name = "Bo Ek" },
  { id = "rene", name = "René Li" }, { id = "r2", name = "Rene Li" }, { id = "s1", name = "zoe" },
  { id = "cy major", name = "Cy Wu (major)", person = "cy" }, { id = "cy minor", name = "Cy Wu (minor)", person = "cy" },
]`

func TestWhyFindsATaskByIdOrName(t *testing.T) {
	path := write(t, "people.toml", people)
	for name, id := range map[string]string{
		"zoe": "zoe", "Zoé Marchand": "zoe", " zoe  MARCHAND": "zoe", "BO2": "bo2", "Rene\u0301 Li": "rene", "Rene Li": "r2",
	} {
		same(t, name, decode[struct{ Task string }](t, allot(t, exitDone, "why", path, name, "--json")).Task, id)
	}
	for name, help := range map[string]string{
		"Bo Ek":        `could be 2 tasks; give the id: "bo1" (Bo Ek) or "bo2" (Bo Ek)`,
		"Cy Vu":        `did you mean "cy major" (Cy Wu (major)) or "cy minor"`,
		"Marchand Zoe": `did you mean "zoe" (Zoé Marchand)?`,
		"Zoe Marchnad": `did you mean "zoe" (Zoé Marchand)?`,
		"Quentin":      `there is no task "Quentin"; give an id or a name`,
		"":             `there is no task ""`,
	} {
		says(t, allot(t, exitFailed, "why", path, name).stderr, help)
	}
}

func TestWhyCoversAllTheTasksOfAPerson(t *testing.T) {
	path := write(t, "people.toml", people)
	for _, name := range []string{"cy", "Cy Wu"} {
		says(t, allot(t, exitDone, "why", path, name).stdout, "Cy Wu (major)", "Cy Wu (minor)")
		says(t, allot(t, exitFailed, "why", path, name, "--json").stderr, "could be 2 tasks")
	}
}
