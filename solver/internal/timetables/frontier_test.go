package timetables

import (
	"context"
	"flag"
	"fmt"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"
)

var more = flag.Int("more", 1, "multiplies the number of drawn problems")

// eachProblem draws so many problems for each rule alone, and ten times as many that mix them.
func eachProblem(count int, check func(name string, p *Problem)) {
	count *= *more
	for r := rule(1); r < endOfRules; r <<= 1 {
		for seed := range uint64(count) {
			check(fmt.Sprintf("draw(%d, %#b)", seed, r), draw(seed, r))
		}
	}
	random := rand.New(rand.NewPCG(1, 1))
	for seed := range uint64(10 * count) {
		rules := rule(random.UintN(uint(endOfRules)))
		check(fmt.Sprintf("draw(%d, %#b)", seed, rules), draw(seed, rules))
	}
}

// listed checks the choice of each point, and gives the points' figures.
func listed(t *testing.T, name string, p *Problem, r *Result) []Totals {
	t.Helper()
	var points []Totals
	for i, point := range r.Points {
		if totals, _, valid := judge(p, r.Choice(i), false); !valid || totals != point.Totals {
			t.Fatalf("%s: the choice of %v is %v, and valid: %v", name, point, totals, valid)
		}
		points = append(points, figures(p, point.Totals))
	}
	return points
}

func TestFrontierAgainstExhaustion(t *testing.T) {
	blocked, long := 0, 0
	eachProblem(60, func(name string, p *Problem) {
		want, r := trueFrontier(p), Frontier(t.Context(), p, Settings{})
		if got := listed(t, name, p, r); !slices.Equal(got, want) {
			t.Fatalf("%s:\n got %v\nwant %v", name, got, want)
		}
		if !r.Complete || r.Gap != 0 || slices.ContainsFunc(r.Points, func(p Point) bool { return !p.Proven }) {
			t.Fatalf("%s is not called complete: %+v", name, r)
		}
		if len(want) == 0 {
			blocked++
		} else if len(want) > 4 {
			long++
		}
	})
	if blocked < 50 || long < 50 {
		t.Errorf("only %d blocked problems and %d long frontiers were drawn", blocked, long)
	}
}

// fuse is a context that ends after it has been asked so many times.
type fuse struct {
	context.Context
	left int
}

func (f *fuse) Err() error {
	f.left--
	if f.left < 0 {
		return context.Canceled
	}
	return nil
}

func TestInterruptedFrontiersClaimOnlyWhatIsTrue(t *testing.T) {
	withGap, withProofs := 0, 0
	eachProblem(8, func(name string, p *Problem) {
		want := trueFrontier(p)
		for left := 0; ; left += 1 + left/3 {
			r := Frontier(&fuse{t.Context(), left}, p, Settings{})
			got := listed(t, name, p, r)
			if r.Complete {
				if !slices.Equal(got, want) {
					t.Fatalf("%s at %d: %v is called complete, but the frontier is %v", name, left, got, want)
				}
				return
			}
			for i, point := range got {
				if r.Points[i].Proven && !slices.Contains(want, point) {
					t.Fatalf("%s at %d: %v is called proven", name, left, point)
				} else if r.Points[i].Proven {
					withProofs++
				}
			}
			if r.Gap != UnknownGap {
				withGap++
				if missed := largestMiss(got, want); missed > r.Gap {
					t.Fatalf("%s at %d: the gap is %d, not %d", name, left, missed, r.Gap)
				}
			}
		}
	})
	if withGap < 20 || withProofs < 20 {
		t.Errorf("only %d partial frontiers had a gap, and %d points a proof", withGap, withProofs)
	}
}

func largestMiss(got, want []Totals) (largest int64) {
	for _, truth := range want {
		missed := int64(UnknownGap)
		for _, point := range got {
			if byFirstCriterion(point, truth) <= 0 {
				missed = point.G3 - truth.G3
			}
		}
		largest = max(largest, missed)
	}
	return largest
}

func TestTheProblemAloneDecides(t *testing.T) {
	eachProblem(2, func(name string, p *Problem) {
		watched := newSweep(t.Context(), p)
		watched.tree.visited = func() { watched.result() }
		if !reflect.DeepEqual(watched.run(), Frontier(t.Context(), p, Settings{})) {
			t.Fatalf("%s has two answers", name)
		}
	})
}

func TestEmptyProblems(t *testing.T) {
	for name, test := range map[string]struct {
		Problem
		points int
	}{
		"nothing":                  {Problem{}, 1},
		"a need without options":   {Problem{Needs: []Need{{Count: 1, Size: 1}}}, 0},
		"a minimum without terms":  {Problem{Limits: []Limit{{Minimum: 1, Capacity: 1, LapsesWith: Never}}}, 0},
		"an optional unit, unused": {Problem{Limits: []Limit{{Minimum: 1, Capacity: 1, RunningCost: 5}}}, 1},
	} {
		if r := Frontier(t.Context(), &test.Problem, Settings{}); !r.Complete || len(r.Points) != test.points {
			t.Errorf("%s: %+v", name, r)
		}
	}
}

func TestNoSwapOrTwoSaveAMove(t *testing.T) {
	for seed := range uint64(300) {
		p := draw(seed, published|quotas|optionalUnits|rule(seed)&(clashes|teams|pins))
		p.MovesFirst = false
		for o := range p.Options {
			p.Options[o].Dissatisfaction %= 2000 // for ties
			p.Options[o].Worst = 0
		}
		r := Frontier(t.Context(), p, Settings{})
		listed(t, fmt.Sprint("seed ", seed), p, r)
		for i, point := range r.Points {
			for _, near := range neighbours(p, r.Choice(i)) {
				if totals, _, valid := judge(p, near, false); valid && figures(p, totals) == figures(p, point.Totals) && totals.Moves < point.Moves {
					t.Fatalf("seed %d: %v has fewer moves than %v", seed, near, r.Choice(i))
				}
			}
		}
	}
}

// neighbours lists the choices in which one need takes another unit, or two exchange theirs.
func neighbours(p *Problem, choice Choice) (near []Choice) {
	unitOf := func(o int) int {
		return slices.IndexFunc(p.Limits, func(l Limit) bool {
			return slices.ContainsFunc(l.Terms, func(t Term) bool { return t.Option == o })
		})
	}
	for i, from := range choice {
		for to, option := range p.Options {
			if option.Need != p.Options[from].Need {
				continue
			}
			moved := slices.Clone(choice)
			moved[i] = to
			near = append(near, moved)
			for j, other := range choice {
				for back := range p.Options {
					if p.Options[back].Need == p.Options[other].Need && unitOf(other) == unitOf(to) && unitOf(back) == unitOf(from) && j != i {
						near = append(near, slices.Replace(slices.Clone(moved), j, j+1, back))
					}
				}
			}
		}
	}
	return near
}
