package choice

import (
	"testing"

	"allot/model"
)

func TestAComparisonHoldsAcrossEdits(t *testing.T) {
	s := class()
	s.Tasks = append(s.Tasks, model.Task{ID: "di", Wishes: ranking(db)}, model.Task{ID: "late", Wishes: ranking(law)})
	p := problem(t, s)
	before := map[string][]string{
		"left": {"ml"}, "ada major": {"db"}, "ada minor": {"ml"}, "bo": {"gone"}, "cy": {"law"}, "di": {},
	}
	c := Compare(p, model.Assignment{{ml}, {db}, {law}, {law}, {db}, {law}}, before)
	trends := map[string]Trend{}
	for _, m := range c.Moves {
		trends[m.Task.ID] = m.Trend
	}
	same(t, "trends", trends, map[string]Trend{"ada major": Better, "ada minor": Worse, "bo": Forced, "di": Better, "late": Even, "left": Even})
	same(t, "moved, gained, lost, new, withdrawn", []int{c.Moved, c.Gained, c.Lost, c.New, c.Withdrawn}, []int{2, 2, 1, 1, 1})
	for task, want := range []string{"ada major", "bo", "ada minor", "", "di", "late"} {
		m, found := c.Of(task)
		if m.Task.ID != want || found != (want != "") {
			t.Errorf("Of(%d) = %q, %t", task, m.Task.ID, found)
		}
	}
}

func TestLosingAPlaceIsWorseAndAClosedUnitForcesAMove(t *testing.T) {
	p, before := problem(t, pair()), map[string][]string{"ada": {"db"}, "bo": {"ml"}}
	same(t, "no place", Compare(p, model.Assignment{{}, {ml}}, before).Moves[0].Trend, Worse)
	for _, c := range []model.Change{{Do: model.Close, Unit: "db"}, {Do: model.Forbid, Task: "ada", Unit: "db"}} {
		same(t, string(c.Do), Compare(changed(t, p, c), model.Assignment{{ml}, {ml}}, before).Moves[0].Trend, Forced)
	}
}

func TestAimsWhereMovesComeFirst(t *testing.T) {
	s := pair()
	s.Units[db] = model.Unit{ID: "db", Extra: []model.Tier{{Places: 1, Cost: 9 * one}}}
	s.Units[ml].Capacity = 2
	s.Published = &model.Published{Assignment: map[string][]string{"ada": {"ml"}, "bo": {"db"}}}
	p := problem(t, s)
	f := solved(t, p) // nobody moves for 9, or Bo moves up for nothing
	picks := []int{Aim{Goal: FewestMoves}.Pick(f), Aim{Goal: LeastG2}.Pick(f), Aim{Goal: WithinG3, G3: 9 * one}.Pick(f), Aim{Goal: WithinG3}.Pick(f)}
	same(t, "fewest moves, least G2, within 9, within 0", picks, []int{0, 1, 0, 1})
	same(t, "as published", Locate(f, Measure(p, model.Assignment{{ml}, {db}}, true)), 0)
	same(t, "the same totals with two moves", Locate(f, Measure(p, model.Assignment{{db}, {ml}}, true)), None)
}

func TestPersonsAreNamedWithoutTheirRequests(t *testing.T) {
	for _, c := range [][4]string{
		{"Ada Moreau (major)", "Ada Moreau (minor)", "Ada Moreau", "major"},
		{"Ada (term 1)", "Ada (term 2)", "Ada", "term 1"},
		{"Ada Moreau (spring term 1)", "Ada Moreau (spring term 2)", "Ada Moreau", "spring term 1"},
		{"Ada Moreau: major", "Ada Moreau: minor", "Ada Moreau", "major"},
		{"Ada Moreau", "Ada Moreau", "Ada Moreau", "ada major"},
		{"Major", "Minor", "ada", "Major"},
	} {
		s := class()
		s.Tasks[0].Name, s.Tasks[2].Name = c[0], c[1]
		p := problem(t, s)
		same(t, c[0], []string{PersonName(p, 2), RequestName(p, 0)}, c[2:])
	}
}

func TestALoneRequestIsNoPartOfAName(t *testing.T) {
	s := class()
	s.Tasks = s.Tasks[:2]
	s.Tasks[0].Name, s.Tasks[1].Name = "Ada Moreau (major)", "Bo Ek (Bosse)"
	p := problem(t, s)
	same(t, "names", []string{PersonName(p, 0), PersonName(p, 1)}, []string{"Ada Moreau", "Bo Ek (Bosse)"})
}

func TestEmail(t *testing.T) {
	s := class()
	s.Tasks[2].Info = map[string]string{"E-Mail": "ada@example.org"}
	s.Tasks[1].ID = "bo@example.org"
	p := problem(t, s)
	same(t, "addresses", []string{Email(p, 0), Email(p, 1), Email(p, 3)}, []string{"ada@example.org", "bo@example.org", ""})
}

func TestAMoveBetweenEqualWishesIsEven(t *testing.T) {
	s := pair()
	s.Tasks[0].Wishes[1].Dissatisfaction = 0
	c := Compare(problem(t, s), model.Assignment{{db}, {ml}}, map[string][]string{"ada": {"ml"}, "bo": {"ml"}})
	same(t, "moved, gained, lost", []int{c.Moved, c.Gained, c.Lost}, []int{1, 0, 0})
}
