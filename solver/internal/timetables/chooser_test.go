package timetables

import (
	"math/rand/v2"
	"testing"
)

// crowded draws one person with many places, and with more exclusions than fit in the bits.
func crowded(random *rand.Rand) *Problem {
	p := &Problem{Needs: []Need{{Count: 1 + random.IntN(4), Size: 1}, {Count: 1 + random.IntN(3), Size: 1}}}
	const options = 16
	for o := range options {
		p.Options = append(p.Options, Option{Need: o / 9, Dissatisfaction: random.Int64N(10), Pinned: random.IntN(40) == 0})
	}
	some := func(count int) (terms []Term) {
		for _, o := range random.Perm(options)[:count] {
			terms = append(terms, Term{o, 1})
		}
		return terms
	}
	if random.IntN(10) == 0 {
		for range 120 {
			p.Limits = append(p.Limits, Limit{Terms: some(2), Capacity: 1, LapsesWith: Never})
		}
		p.Needs[0].Count, p.Needs[1].Count = 2, 1
	}
	for range random.IntN(10) {
		p.Limits = append(p.Limits, Limit{Terms: some(2 + random.IntN(3)), Capacity: 1, LapsesWith: Never})
	}
	for range random.IntN(2) * random.IntN(3) {
		p.Limits = append(p.Limits, Limit{Terms: some(5), Minimum: random.IntN(3), Capacity: 2, LapsesWith: Never})
	}
	return p
}

func TestTheCheapestColumn(t *testing.T) {
	random, found := rand.New(rand.NewPCG(3, 3)), 0
	for round := range 300 * *more {
		p := crowded(random)
		values := make([]int64, len(p.Options))
		for o, option := range p.Options {
			values[o] = option.Dissatisfaction
		}
		program, c := compile(p), chooser{ctx: t.Context()}
		want := trueFrontier(p)
		if got := c.cheapest(&program.blocks[0], values, newDomain(program), unlimited); got != (len(want) > 0) {
			t.Fatalf("round %d: found is %v, but the best is %v", round, got, want)
		}
		if len(want) == 0 {
			continue
		}
		found++
		var choice Choice
		for _, o := range c.best {
			choice = append(choice, int(o))
		}
		if totals, _, valid := judge(p, choice, false); !valid || totals.G2 != want[0].G2 || c.value != totals.G2 {
			t.Fatalf("round %d: %v is said to be worth %d, but the best is %v", round, choice, c.value, want)
		}
	}
	if found < 100 {
		t.Errorf("only %d blocks had a column", found)
	}
}
