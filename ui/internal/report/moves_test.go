package report

import (
	"strings"
	"testing"
	"time"

	"allot/model"
	"allot/ui/internal/choice"
)

// replanned has Bo move down, Cy come late, and Di withdraw.
func replanned(t *testing.T) Report {
	t.Helper()
	s := class()
	s.Tasks = append(s.Tasks, model.Task{ID: "di", Name: "=Di()", Wishes: ranking(2), Info: map[string]string{"to": "di@example.org"}})
	s.Changes = append(s.Changes, model.Change{Do: model.Withdraw, Task: "di"})
	s.Published = &model.Published{
		Date:       time.Date(2027, 1, 8, 0, 0, 0, 0, time.UTC),
		Assignment: map[string][]string{"ada": {"eco", "law"}, "007": {"eco"}, "di": {"101"}},
	}
	r := chosen(t, s)
	r.Assignment = model.Assignment{{0, 1}, {1}, {2}}
	return r
}

func TestMovesAsCSV(t *testing.T) {
	same(t, "rows", records(t, replanned(t), Moves), [][]string{
		{"task", "task_name", "person", "change", "from", "from_name", "to", "to_name", "effect", "email", "info_to"},
		{"007", "Bo Ek", "007", "moved", "eco", "Économétrie", "law", "Law, Ethics and Data", "worse", "", ""},
		{"cy wu", "cy wu", "cy wu", "new", "", "", "101", "101", "", "cy@example.org", ""},
		{"di", "'=Di()", "di", "withdrawn", "101", "101", "", "", "", "", "di@example.org"},
	})
	if err := chosen(t, class()).Write(&strings.Builder{}, Moves); err == nil {
		t.Error("moves were listed though nothing is published")
	}
}

func TestMovesInTheOtherDocuments(t *testing.T) {
	const news = "Compared with what was published on 8 January 2027, 1 student moves (1 down), 1 is new and 1 has withdrawn."
	r := replanned(t)
	says(t, visible(render(t, r, HTML)), news, "|Bo Ek|Moves down|Économétrie (1st choice)|Law, Ethics and Data (2nd choice)|",
		"This is option 2 of 2.", "no assignment has fewer moves", "|Chosen: one place moves, total 7.5, cost €0|",
		"|1|0|5|€12|Gains one first choice and spares one move, but costs €12 more|")
	book := open(t, r)
	says(t, textOf(t, book, "Summary"), news)
	says(t, textOf(t, book, "Moves"), "cy wu|cy wu|New||101 (2nd choice)|cy@example.org\n")
	says(t, textOf(t, book, "Frontier"), "|chosen|1\n")
	says(t, render(t, r, JSON), `"move_rule": "fewest"`, `"moves": 1,`, `"g3":12,"moves":0,`,
		`{"task":"007","change":"moved","from":["eco"],"to":["law"],"effect":"worse"}`, `{"task":"di","change":"withdrawn","from":["101"],"to":[]}`)
}

func TestMovesSinceABookmark(t *testing.T) {
	r := replanned(t)
	r.Since = &model.Bookmark{Name: "Draft", Decision: model.Decision{Assignment: r.Problem.ByID(r.Assignment)}}
	same(t, "rows", len(records(t, r, Moves)), 1)
	says(t, render(t, r, HTML), "This is the same as the bookmark “Draft”.")
}

func TestEveryDocumentCreditsTheDecisionsSeedAndSaysHowItStands(t *testing.T) {
	const doubt = "The saved decision cost €9 when it was made, and now costs €12."
	r := chosen(t, class())
	r.Standing = choice.Recall(r.Problem, &model.Decision{
		Threshold: r.Threshold, Assignment: r.Problem.ByID(r.Assignment), Seed: new(int64(1999)), Criteria: &model.Criteria{G2: 5 * one, G3: 9 * one},
	})
	says(t, render(t, r, CSV), ",placed,1999,")
	says(t, render(t, r, JSON), `"seed": 1999`, `"holds":true,"sound":false,"saved":{"g1":0,"g2":5,"g3":9},"now":{"g1":2.5,"g2":5,"g3":12}`, doubt)
	says(t, render(t, r, HTML), "with the seed 1999.", doubt)
	says(t, textOf(t, open(t, r), "Summary"), "Seed|1999|of the lottery", doubt)
	r.Standing.Decision.Seed = nil
	says(t, render(t, r, HTML), "with the seed 2027 (the scenario&#39;s present one; the decision was saved without its own).")
}

func TestLettersCreditTheLotteryOnlyWhereItDecided(t *testing.T) {
	s := class()
	s.Changes, s.Tasks = nil, []model.Task{{ID: "x", Wishes: ranking(0, 1)}, {ID: "y", Wishes: ranking(0, 1)}}
	s.Published = &model.Published{Assignment: map[string][]string{"x": {"eco"}, "y": {"law"}}}
	r := Report{Problem: problem(t, s), Threshold: model.NoLimit, Assignment: model.Assignment{{0}, {1}}}
	rows := records(t, r, Letters)
	same(t, "header", rows[0], []string{"person", "name", "email", "subject", "message", "change"})
	same(t, "to y", rows[2][:4], []string{"y", "y", "", "Spring seminars: your result"})
	says(t, rows[2][4], "a lottery decided")
	r.Bookmarks = []model.Bookmark{{Replaced: true}}
	same(t, "after a draft was replaced", records(t, r, Letters), rows)
	r.Bookmarks = append(r.Bookmarks, model.Bookmark{WasPublished: true, Decision: model.Decision{Assignment: map[string][]string{"x": {"eco"}}}})
	rows = records(t, r, Letters)
	says(t, rows[2][4], "all the places on offer")
	same(t, "when y came late", []string{rows[1][5], rows[2][5]}, []string{"unchanged", "new"})
}

func TestAProofUnderTheWaitingListSaysSo(t *testing.T) {
	r := replanned(t)
	r.Problem = r.Problem.WithMoveRule(model.UpwardMoves)
	r.Frontier = solved(t, r.Problem, model.NoLimit)
	r.Assignment = r.Frontier.Assignment(0)
	says(t, told(r).ranking(), "It is proven that, as long as nobody gets worse than was published, no assignment")
}

func TestTheWorkbooksChartRunsAlongTheMoves(t *testing.T) {
	says(t, partOf(t, replanned(t), "xl/charts/chart1.xml"), "Frontier!$H$2:$H$3")
	says(t, partOf(t, chosen(t, class()), "xl/charts/chart1.xml"), "Frontier!$C$2:$C$3")
}
