package timetables

import (
	"cmp"
	"math"
	"slices"
)

// history remembers how far forks have raised the master's cost, and tries out
// those of which it knows too little. This is reliability branching.
type history map[quantity]*record

const (
	reliableAfter = 4 // trials
	trialsAtNode  = 6
)

type record struct {
	down, up float64 // the rise for each unit by which the quantity moves
	trials   int
}

// rises is by how much a fork raises the master's cost on either side.
type rises struct{ down, up float64 }

func (r rises) score() float64 {
	const least = 0.01 // so that one side still counts when the other does not rise
	return max(r.down, least) * max(r.up, least)
}

func (h history) learn(f fork, seen rises) {
	if h[f.quantity] == nil {
		h[f.quantity] = &record{}
	}
	known := h[f.quantity]
	known.trials++
	const memory = 3 // trials; the budget moves on, and old ones lose their meaning
	weight := 1 / float64(min(known.trials, memory))
	known.down += weight * (seen.down/f.excess - known.down)
	known.up += weight * (seen.up/(1-f.excess) - known.up)
}

// best picks among ranked forks. It first tries those never seen, then those that promise most.
func (h history) best(forks []fork, try func(fork) rises) fork {
	type rated struct {
		fork
		score    float64
		reliable bool
	}
	all := make([]rated, len(forks))
	for i, f := range forks {
		all[i] = rated{f, math.Inf(1), false}
		if known := h[f.quantity]; known != nil {
			expected := rises{known.down * f.excess, known.up * (1 - f.excess)}
			all[i] = rated{f, expected.score(), known.trials >= reliableAfter}
		}
	}
	slices.SortStableFunc(all, func(a, b rated) int { return cmp.Compare(b.score, a.score) })
	best, trials := rated{fork: forks[0]}, 0
	for _, next := range all {
		if !next.reliable {
			if trials == trialsAtNode {
				continue
			}
			trials++
			seen := try(next.fork)
			h.learn(next.fork, seen)
			next.score = seen.score()
		}
		if cmp.Or(cmp.Compare(next.score, best.score), int(next.kind-best.kind)) > 0 {
			best = next
		}
	}
	return best.fork
}
