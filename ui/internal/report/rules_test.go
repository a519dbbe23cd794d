package report

import (
	"strings"
	"testing"

	"allot/model"
	"allot/model/tomlfile"
)

const programme = `words = { task = "student", unit = "course", currency = "€" }
unit = [
  { id = "art", capacity = 9, running_cost = 400, meets = "Mon Wed 9:00-11:00", info = { host = "Okafor" } },
  { id = "bio", capacity = 9, meets = "Mon 10:00-12:00", info = { host = "Lind" } },
  { id = "chess", capacity = 9, minimum = 3, optional = true },
  { id = "dance", capacity = 9, meets = "Block A" },
]
task = [
  { id = "ada", count = 2, ranking = ["art", "bio", "dance"], weight = 2, busy = "Fri 8:00-9:00" },
  { id = "bo", ranking = ["chess", "art"] },
  { id = "cy", ranking = ["art"] },
]
team = [{ tasks = ["bo", "cy"] }]
group = [{ unit = "bio", tasks = ["ada", "bo"] }]
quota = [{ id = "hosts", per = "unit.host", capacity = 2, extra = [50] }]
`

func ruled(t *testing.T) Report {
	t.Helper()
	file, err := tomlfile.Parse("programme", []byte(programme))
	if err != nil {
		t.Fatal(err)
	}
	return Report{Problem: file.Problem, Threshold: model.NoLimit, Assignment: model.Assignment{{0, 3}, {0}, {0}}}
}

func TestThePageShowsTheRules(t *testing.T) {
	page := visible(render(t, ruled(t), HTML))
	says(t, page,
		"chess is cancelled.", "|€450|for running 1 course (€400) and 1 place beyond a quota (€50)|", "multiplied by the student&#39;s weight",
		"|art|Mon Wed 9:00-11:00|2|3|3|9|–|€400|€400 to run|", "|chess|cancelled|",
		"|No two courses at one time|In the way of 1 student|", "|Quota: hosts|1 of 2 at the maximum|",
		"|hosts (Okafor)|3 (1 extra for €50, at the maximum)|", "|hosts (Lind)|0 (room for 2 more)|",
		"|Optional: chess|Cancelled; in the way of 1 student|", "|Team: bo and cy|In the way of 1 student|", "bind nobody: 1.",
		"|Student|Monday|Wednesday|Slots|ada|9:00–11:00 art|9:00–11:00 art|Block A dance|bo|")
	for _, unwanted := range []string{"minimum size is not met", "8:00"} {
		if strings.Contains(page, unwanted) {
			t.Errorf("the page holds %q", unwanted)
		}
	}
}

func TestTheWorkbookAndTheJSONShowTheRules(t *testing.T) {
	book := open(t, ruled(t))
	says(t, textOf(t, book, "Loads and costs"), "|Of that, to run in €|Meets\n", "|400|Mon Wed 9:00-11:00\n", "|cancelled|")
	says(t, textOf(t, book, "Rosters"), "dance|dance|1|ada|ada|3|Block A\n")
	says(t, textOf(t, book, "Rules"), "at the maximum)||3|0|2|3|50\n", "Optional: chess||Cancelled; in the way of 1 student|1|0|3\n", "Kept apart in bio: ")
	says(t, textOf(t, book, "Timetables"), "ada|ada|9:00–11:00 art|9:00–11:00 art|Block A dance\n")
	says(t, render(t, ruled(t), JSON), `"g2": 5,`, `"cost":400,"closed":false,"running_cost":400}`, `"closed":false,"cancelled":true}`,
		`{"quota":"hosts","at":["Okafor"],"load":3,"minimum":0,"capacity":2,"maximum":3,"cost":50}`)
}

func TestTheModelAsksAtTheChosenCost(t *testing.T) {
	says(t, render(t, ruled(t), LP), " max_g3: + G3 <= 450\n", "G2 = 5 and G3 = 450")
	if strings.Contains(render(t, blocked(t), LP), "max_g3") {
		t.Error("a partial assignment's cost bounds the complete ones")
	}
}
