package impasse

import (
	"cmp"
	"slices"
	"testing"

	"allot/model"
	"allot/solver/internal/bench/tiny"
	"allot/solver/internal/timetables"
)

// grade is the steps of a standard; less is better.
func grade(p *model.Problem, a model.Assignment) []int {
	m := meritOf(p, a)
	var pinned, broken, wishers, weight, squares int
	placed := map[string]int{}
	for t, units := range a {
		task := p.Tasks[t]
		for _, u := range units {
			if p.Pinned(t, u) {
				pinned++
			}
		}
		lacking := 0
		for k, degree := range p.Guarantees(t) {
			good := slices.DeleteFunc(slices.Clone(units), func(u int) bool {
				w, _ := p.Wish(t, u)
				return w.Dissatisfaction > degree
			})
			lacking = max(lacking, k+1-len(good))
		}
		broken += lacking
		if task.Wishes[0].Rank > 0 {
			wishers += len(units)
		}
		weight += task.Weight * len(units)
		placed[task.Person] += len(units)
	}
	for _, places := range placed {
		squares += places * places
	}
	return []int{int(m[unassigned]), -pinned, int(m[unfilled]), broken, -wishers, -weight, squares}
}

// tradeOffs gives the non-dominated moves, G2 and G3 of the assignments of some grade within a threshold.
func tradeOffs(p *model.Problem, all []model.Assignment, best []int, within model.Number) (frontier [][]int64) {
	var points [][]int64
	for _, a := range all {
		if m := meritOf(p, a); slices.Equal(grade(p, a), best) && p.Criteria(a).G1 <= within {
			points = append(points, m[2:])
		}
	}
	slices.SortFunc(points, slices.Compare)
	for _, point := range points {
		if len(frontier) == 0 || point[2] < frontier[len(frontier)-1][2] {
			frontier = append(frontier, point)
		}
	}
	return frontier
}

func TestTheStandardGivesThePartialFrontier(t *testing.T) {
	for seed := range uint64(250 * *more) {
		file := tiny.Draw(seed, true)
		if seed%3 == 0 {
			file.Tasks[3] = "[[task]]\nid = 't3'\notherwise = 1\n" // who gave no wishes
		}
		p := file.Problem(0)
		if p == nil {
			continue
		}
		p = p.WithMoveRule([]model.MoveRule{model.FewestMoves, model.UpwardMoves}[seed%2])
		var all []model.Assignment
		tiny.Assignments(p, func(a model.Assignment) {
			if p.VerifyPartial(a, threshold) == nil {
				kept := make(model.Assignment, len(a))
				for task := range a {
					kept[task] = slices.Clone(a[task])
				}
				all = append(all, kept)
			}
		})
		best := grade(p, slices.MinFunc(all, func(a, b model.Assignment) int { return slices.Compare(grade(p, a), grade(p, b)) }))
		s, err := StandardOf(t.Context(), p, threshold)
		if err != nil || !s.Proven || cmp.Or(s.Unassigned-best[0], s.Unfilled-best[2]) != 0 {
			t.Fatalf("seed %d: %+v, not %v: %v", seed, s, best, err)
		}
		for _, within := range []model.Number{threshold, threshold - model.One} {
			translation := timetables.Translate(p, within)
			r := timetables.Frontier(t.Context(), s.Apply(translation), timetables.Settings{})
			var got [][]int64
			for i := range r.Points {
				a := translation.Assignment(r.Choice(i))
				if p.VerifyPartial(a, within) != nil || !slices.Equal(grade(p, a), best) {
					t.Fatalf("seed %d: %v has the grade %v, not %v", seed, a, grade(p, a), best)
				}
				m := meritOf(p, a)
				got = append(got, m[2:])
			}
			if want := tradeOffs(p, all, best, within); !slices.EqualFunc(got, want, slices.Equal) {
				t.Fatalf("seed %d within %v: %v, not %v", seed, within, got, want)
			}
		}
	}
}
