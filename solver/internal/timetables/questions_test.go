package timetables

import (
	"slices"
	"testing"
)

func TestReachAndBest(t *testing.T) {
	eachProblem(12, func(name string, p *Problem) {
		frontier := trueFrontier(p)
		reaches := func(choice Choice, want Totals) bool {
			got, _, valid := judge(p, choice, false)
			return valid && figures(p, got) == want
		}
		for _, point := range frontier {
			if choice, verdict := Reach(t.Context(), p, point, Exhaustive); verdict != Yes || !reaches(choice, point) {
				t.Fatalf("%s: %v is not reached", name, point)
			}
			if choice, verdict := Best(t.Context(), p, point.G3, Exhaustive); verdict != Yes || !reaches(choice, point) {
				t.Fatalf("%s: %v is not the best for its cost", name, point)
			}
			for _, beyond := range []Totals{{point.Moves, 0, point.G2 - 1, point.G3}, {point.Moves, 0, point.G2, point.G3 - 1}} {
				if _, verdict := Reach(t.Context(), p, beyond, Exhaustive); verdict != No {
					t.Fatalf("%s: %v is reached", name, beyond)
				}
			}
		}
		if len(frontier) > 0 {
			if _, verdict := Best(t.Context(), p, frontier[len(frontier)-1].G3-1, Exhaustive); verdict != No {
				t.Fatalf("%s: something is cheaper than the cheapest", name)
			}
		}
		choice, verdict := Feasible(t.Context(), p, Exhaustive)
		if _, _, valid := judge(p, choice, false); valid != (len(frontier) > 0) || valid != (verdict == Yes) || verdict == Unknown {
			t.Fatalf("%s: feasibility is %v, with %d points", name, verdict, len(frontier))
		}
	})
}

func TestReachPrefersFewMoves(t *testing.T) {
	for seed := range uint64(100) {
		p := draw(seed, published|clashes)
		p.MovesFirst = false
		for o := range p.Options {
			p.Options[o].Dissatisfaction %= 2000 // for ties
		}
		fewest := map[Totals]int{}
		exhaust(p, false, func(totals Totals, _ int) {
			if moves, known := fewest[figures(p, totals)]; !known || totals.Moves < moves {
				fewest[figures(p, totals)] = totals.Moves
			}
		})
		for _, point := range trueFrontier(p) {
			choice, _ := Reach(t.Context(), p, point, Exhaustive)
			if got, _, _ := judge(p, choice, false); got.Moves != fewest[point] {
				t.Fatalf("seed %d: %v, but %d moves are enough", seed, got, fewest[point])
			}
		}
	}
}

func TestLeavingOut(t *testing.T) {
	short := 0
	eachProblem(8, func(name string, p *Problem) {
		for u := range 3 {
			p.Limits[u].Extra = nil
		}
		byEmpty, fewest := map[int][]Totals{}, p.places()
		exhaust(p, true, func(totals Totals, empty int) {
			fewest = min(fewest, empty)
			byEmpty[empty] = append(byEmpty[empty], figures(p, totals))
		})
		s := LeaveOut(t.Context(), p, Exhaustive)
		if _, empty, valid := judge(p, s.Choice, true); !valid || empty != fewest || s.Places != fewest || s.AtLeast != fewest {
			t.Fatalf("%s: %+v, but %d must be left out", name, s, fewest)
		}
		if _, verdict := LeavesOutFewer(t.Context(), p, fewest, Exhaustive); verdict != No {
			t.Fatalf("%s leaves out fewer than %d", name, fewest)
		}
		choice, verdict := LeavesOutFewer(t.Context(), p, fewest+1, Exhaustive)
		if _, empty, valid := judge(p, choice, true); verdict != Yes || !valid || empty != fewest {
			t.Fatalf("%s does not leave out fewer than %d", name, fewest+1)
		}
		partial := p.Partial(fewest)
		got := listed(t, name, partial, Frontier(t.Context(), partial, Settings{}))
		if want := nonDominated(byEmpty[fewest]); !slices.Equal(got, want) {
			t.Fatalf("%s, partial:\n got %v\nwant %v", name, got, want)
		}
		short += min(1, fewest)
	})
	if short < 30 {
		t.Errorf("only %d problems were short of places", short)
	}
}

func TestEasing(t *testing.T) {
	seen := map[Verdict]int{}
	eachProblem(8, func(name string, p *Problem) {
		limits := make([]int, len(p.Limits))
		for i := range limits {
			limits[i] = i
			p.Limits[i].Extra = nil
		}
		than := LeaveOut(t.Context(), p, Exhaustive).Places
		easing := NewEasing(t.Context(), p, limits, 1)
		for _, i := range limits {
			_, verdict := easing.LeavesOutFewer(func(limit int) bool { return limit == i }, than, Exhaustive)
			p.Limits[i].Capacity++
			if _, want := LeavesOutFewer(t.Context(), p, than, Exhaustive); verdict != want {
				t.Fatalf("%s: limit %d has the verdict %v, not %v", name, i, verdict, want)
			}
			p.Limits[i].Capacity--
			seen[verdict]++
		}
	})
	if seen[Yes] < 100 || seen[No] < 100 {
		t.Errorf("the verdicts were one-sided: %v", seen)
	}
}

func TestNothingIsClaimedWithoutEffort(t *testing.T) {
	p := draw(1, teams|clashes)
	ended := &fuse{t.Context(), 0}
	if _, verdict := Feasible(ended, p, Exhaustive); verdict != Unknown {
		t.Error(verdict)
	}
	if _, verdict := Best(t.Context(), p, UnknownGap, 0); verdict != Unknown {
		t.Error(verdict)
	}
	if s := LeaveOut(ended, p, Exhaustive); s.AtLeast != 0 || s.Places != p.places() || len(s.Choice) != 0 {
		t.Error(s)
	}

}
