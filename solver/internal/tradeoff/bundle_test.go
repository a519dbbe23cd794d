package tradeoff

import (
	"slices"
	"testing"

	"allot/model"
)

// huge makes the keys of the labels too large to be exact.
func huge(s *model.Scenario) {
	for t := range s.Tasks {
		for i := range s.Tasks[t].Wishes {
			w := &s.Tasks[t].Wishes[i]
			w.Dissatisfaction = w.Dissatisfaction*100_000 + model.Number((t+i)%7)
		}
		s.Tasks[t].Weight = 1000
	}
}

func withMinimums(s *model.Scenario) {
	for u := range s.Units {
		s.Units[u].Minimum = s.Units[u].Capacity * 3 / 4
	}
	s.Groups = []model.Group{{ID: "apart", Unit: model.EveryUnit, Tasks: []int{0, 1}}}
}

// Bundles and corridors share the brancher, but nothing that finds or makes a swap.
func TestBundlesAndCorridorsGiveTheSameFrontier(t *testing.T) {
	for _, c := range []struct {
		name  string
		scale float64
		edit  func(*model.Scenario)
	}{
		{"scores", 0.1, nil}, {"scores", 0.05, withMinimums}, {"faculty", 0.6, nil}, {"faculty", 0.05, huge},
		{"school", 0.5, withMinimums}, {"seminars", 0.5, nil}, {"exams", 0.3, twice}, {"machines", 0.3, nil}, {"anywhere", 0.06, nil},
	} {
		n := family(t, c.name, c.scale, c.edit)
		var results []*Result
		for _, gain := range []int{0, 1 << 20} {
			s := newSearch(n, plain)
			s.bundlingGain = gain
			r, err := s.run(t.Context())
			if err != nil || !r.Complete || (s.parts[0].bundles != nil) != (gain == 0) {
				t.Fatalf("%s with a gain of %d: %v", c.name, gain, err)
			}
			results = append(results, r)
		}
		checkClaims(t, n, results[0], results[1])
		if !slices.EqualFunc(results[0].Points, results[1].Points, func(a, b Point) bool { return a.G2 == b.G2 && a.G3 == b.G3 }) {
			t.Errorf("%s: %d points in bundles, and %d in corridors", c.name, len(results[0].Points), len(results[1].Points))
		}
	}
}

func TestOnlyDenseProblemsAreBundled(t *testing.T) {
	for name, want := range map[string]bool{"scores": true, "faculty": false, "machines": false} {
		p := split(family(t, name, 0.5, nil), plain.Score)[0]
		if got := p.bundling(bundlingGain) != nil; got != want {
			t.Errorf("%s: %v", name, got)
		}
	}
}
