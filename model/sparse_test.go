package model_test

import (
	"cmp"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"allot/model"
)

// pairsOf gives all that a problem says of its pairs, in an order that ties do not alter.
func pairsOf(p *model.Problem) []any {
	said := []any{p.Degrees(), p.Rules(), p.Changes}
	for t := range p.Tasks {
		possible := slices.SortedFunc(slices.Values(p.Possible(t)), func(a, b model.Wish) int {
			return cmp.Or(cmp.Compare(a.Dissatisfaction, b.Dissatisfaction), a.Unit-b.Unit)
		})
		said = append(said, possible, p.CountPossible(t), p.Worst(t), p.WishesChange(t))
		for u := range p.Units {
			w, ok := p.Wish(t, u)
			said = append(said, w, ok)
		}
	}
	return said
}

func TestASparseProblemChangesAsTheDenseOneDoes(t *testing.T) {
	s := term()
	s.Sparse, s.Tasks[0].Wishes = true, s.Tasks[0].Wishes[:2]
	start, err := model.NewProblem(s)
	if err != nil {
		t.Fatal(err)
	}
	refusing := change{Do: model.SetWishes, Task: "cy", Wishes: model.Freeze(map[string]model.Number{"a": model.NoLimit, "b": 20 * one})}
	rng, unlisted := rand.New(rand.NewPCG(3, 4)), 0
	for range 200 {
		sparse, dense := start, termWith(t)
		for range 8 {
			c := examples[rng.IntN(len(examples))].change
			switch {
			case rng.IntN(8) == 0:
				c = refusing
			case c.Task != "" && c.Do != model.AddTask:
				c.Task = []string{"ada", "cy", c.Task}[rng.IntN(3)]
			}
			sparse, _ = sparse.WithPossible(c)
			dense, _ = dense.WithPossible(c)
			if !reflect.DeepEqual(pairsOf(sparse), pairsOf(dense)) || !reflect.DeepEqual(pairsOf(sparse.Dense()), pairsOf(dense)) {
				t.Fatalf("after %+v:\n%v\nagainst\n%v", sparse.Changes, pairsOf(sparse), pairsOf(dense))
			}
		}
		for task := range sparse.Tasks {
			unlisted += sparse.CountPossible(task) - len(sparse.Tasks[task].Wishes)
			if wishes := dense.Tasks[task].Wishes; len(wishes) != dense.CountPossible(task) {
				t.Fatalf("a dense task lists only %v", wishes)
			}
		}
	}
	if unlisted < 200 {
		t.Errorf("only %d pairs were unlisted", unlisted)
	}
}
