package choice

import (
	"context"
	"errors"
	"testing"

	"allot/model"
)

// pair has Ada and Bo, who both prefer the one seat in ml.
func pair() model.Scenario {
	return model.Scenario{
		Seed: 7,
		Units: []model.Unit{
			{ID: "ml", Capacity: 1, Extra: []model.Tier{{Places: 1, Cost: 5 * one}}},
			{ID: "db", Capacity: 1},
		},
		Tasks: []model.Task{{ID: "ada", Wishes: ranking(ml, db)}, {ID: "bo", Wishes: ranking(ml, db)}},
	}
}

func decided(t *testing.T, p *model.Problem, a model.Assignment) *model.Decision {
	t.Helper()
	d, err := p.Decide(a, model.NoLimit, p.Verify(a, model.NoLimit) != nil)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func changed(t *testing.T, p *model.Problem, changes ...model.Change) *model.Problem {
	t.Helper()
	next, err := p.With(changes...)
	if err != nil {
		t.Fatal(err)
	}
	return next
}

func reviewed(t *testing.T, p *model.Problem, d *model.Decision) *Standing {
	t.Helper()
	s, err := Recall(p, d).Review(t.Context(), p)
	if err != nil || !s.Reviewed {
		t.Fatalf("got %+v, %v", s, err)
	}
	return s
}

func capacity(unit string, places int) model.Change {
	return model.Change{Do: model.SetCapacity, Unit: unit, Value: places}
}

func TestAnUntouchedDecisionIsSound(t *testing.T) {
	p := problem(t, pair())
	for _, a := range []model.Assignment{{{ml}, {db}}, {{db}, {ml}}, {{ml}, {ml}}} {
		d := decided(t, p, a)
		same(t, "sound", reviewed(t, p, d).Sound(), true)
		same(t, "sound once published", reviewed(t, p.WithPublished(&model.Published{Assignment: d.Assignment}), d).Sound(), true)
	}
}

func TestADecisionIsBeatenWhenASeatComesFree(t *testing.T) {
	p := problem(t, pair())
	d := decided(t, p, model.Assignment{{ml}, {db}})
	roomier := changed(t, p, capacity("ml", 2))
	for published, p := range map[bool]*model.Problem{false: roomier, true: roomier.WithPublished(&model.Published{Assignment: d.Assignment})} {
		s := reviewed(t, p, d)
		if s.Sound() || s.Better == nil || s.Better.Criteria != (model.Criteria{}) || s.Upward != published {
			t.Errorf("published %t: got %+v", published, s)
		}
	}
}

func TestAChangedCostOrTotalIsNoticed(t *testing.T) {
	p := problem(t, pair())
	dearer := reviewed(t, changed(t, p, capacity("ml", 2)), decided(t, p, model.Assignment{{ml}, {ml}}))
	same(t, "cost, total, sound", []bool{dearer.CostChanged(), dearer.TotalChanged(), dearer.Sound()}, []bool{true, false, false})
	s := pair()
	s.Tasks[0].Wishes[1].Dissatisfaction = 3 * one
	s.Tasks[1].Wishes[1].Dissatisfaction = 3 * one
	rescaled := reviewed(t, problem(t, s), decided(t, p, model.Assignment{{ml}, {db}}))
	same(t, "cost, total, sound", []bool{rescaled.CostChanged(), rescaled.TotalChanged(), rescaled.Sound()}, []bool{false, true, false})
}

func TestAPartialDecisionLearnsOfNewRoom(t *testing.T) {
	s := pair()
	s.Units[ml].Extra = nil
	s.Tasks = append(s.Tasks, model.Task{ID: "cy", Wishes: ranking(ml)}, model.Task{ID: "di", Wishes: ranking(ml)})
	p := problem(t, s)
	d := decided(t, p, model.Assignment{{ml}, {db}, {}, {}})
	for places, want := range map[int]Standing{1: {}, 2: {Placeable: 1}, 3: {Placeable: 2, AllFit: true}} {
		got := reviewed(t, changed(t, p, capacity("ml", places)), d)
		if got.Placeable != want.Placeable || got.AllFit != want.AllFit || got.Sound() != (places == 1) {
			t.Errorf("with %d places: got %+v", places, got)
		}
	}
}

func TestAPartialDecisionCanBeBeatenOrFillAMinimum(t *testing.T) {
	s := pair()
	s.Tasks = append(s.Tasks, model.Task{ID: "silent"})
	p := problem(t, s)
	d := decided(t, p, model.Assignment{{ml}, {db}, {}})
	if got := reviewed(t, changed(t, p, capacity("ml", 2)), d); got.Better == nil || got.Better.G2 != 0 || got.Placeable != 0 {
		t.Errorf("beaten: got %+v", got)
	}
	d = decided(t, p, model.Assignment{{ml}, {ml}, {}})
	if got := reviewed(t, changed(t, p, model.Change{Do: model.SetMinimum, Unit: "db", Value: 1}), d); got.Fillable != 1 || got.Sound() {
		t.Errorf("a minimum: got %+v", got)
	}
}

func TestAReviewThatIsCutShortClaimsNothing(t *testing.T) {
	p := problem(t, pair())
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	s, err := Recall(p, decided(t, p, model.Assignment{{ml}, {db}})).Review(ctx, p)
	if !errors.Is(err, context.Canceled) || s.Reviewed || !s.Holds() {
		t.Errorf("got %+v, %v", s, err)
	}
}

func TestAReviewThatRunsOutOfTimeIsNoError(t *testing.T) {
	p := problem(t, pair())
	s, err := Recall(p, decided(t, p, model.Assignment{{ml}, {db}})).ReviewWithin(t.Context(), p, 0)
	if err != nil || s.Reviewed || !s.Holds() {
		t.Errorf("got %+v, %v", s, err)
	}
}

func TestOpening(t *testing.T) {
	p := problem(t, pair())
	d := decided(t, p, model.Assignment{{ml}, {ml}})
	told, left := &model.Published{Assignment: d.Assignment}, changed(t, p, model.Change{Do: model.Withdraw, Task: "bo"})
	asSaved, fewest := Aim{Goal: Near, G3: 5 * one}, Aim{Goal: FewestMoves}
	same(t, "nothing saved", Opening(p, nil), Aim{})
	same(t, "only published", Opening(p.WithPublished(told), nil), fewest)
	same(t, "holding", Opening(p.WithPublished(told), Recall(p, d)), asSaved)
	same(t, "broken", Opening(left, Recall(left, d)), asSaved)
	same(t, "broken and published", Opening(left.WithPublished(told), Recall(left, d)), fewest)
	released := &model.Decision{Assignment: map[string][]string{"ada": {"db"}, "bo": {"ml"}}}
	same(t, "saved without its figures", Opening(left, Recall(left, released)), Aim{Goal: Near, G2: one})
}

func TestTheSeedIsTheDecisions(t *testing.T) {
	p := problem(t, pair())
	d := decided(t, p, model.Assignment{{ml}, {db}})
	redrawn := changed(t, p, model.Change{Do: model.SetSeed, Seed: 8})
	same(t, "seeds", []int64{Recall(redrawn, d).AsDrawn(redrawn).Seed, Recall(redrawn, nil).Seed(redrawn), redrawn.Seed}, []int64{7, 8, 8})
}

func TestBeatingTakesNoLossAndOneGain(t *testing.T) {
	at := func(g2, g3 model.Number, moves int) *Outcome {
		return &Outcome{Criteria: model.Criteria{G2: g2, G3: g3}, Moves: moves}
	}
	for other, want := range map[*Outcome]bool{
		at(0, 1, 1): true, at(1, 0, 1): true, at(1, 1, 0): true,
		at(1, 1, 1): false, at(2, 0, 0): false, at(0, 2, 0): false, at(0, 0, 2): false,
	} {
		if beats(other, at(1, 1, 1)) != want {
			t.Errorf("%+v: want %t", other, want)
		}
	}
}
