package main

import (
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"

	"allot/model"
)

// row is one family and seed. A run that was skipped is nil.
type row struct {
	family string
	seed   int64
	places int
	engine engineRun
	peer   *peerRun
	paper  *paperRun
}

var columns = []string{"Family", "Seed", "Places", "Points", "allot", "Coarse hull", "Peak memory",
	"MILP peer", "Its first point", "Ratio", "Paper's method"}

func tableLine(cells []string) string { return "| " + strings.Join(cells, " | ") + " |" }

func heading(o options, columns []string) string {
	return fmt.Sprintf("Scale %g, median of %d, %s on %s/%s with %d cores.\n\n%s\n|---%s|\n",
		o.scale, o.repeats, runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.GOMAXPROCS(0),
		tableLine(columns), strings.Repeat("|---:", len(columns)-1))
}

const skipped = "–"

func (r row) String() string {
	points := fmt.Sprint(len(r.engine.frontier))
	switch {
	case r.engine.stopped && r.engine.gap == model.NoLimit:
		points += ", stopped with no gap known"
	case r.engine.stopped:
		points += fmt.Sprint(", stopped with a gap of ", r.engine.gap)
	case len(r.engine.frontier) == 0:
		points = "blocked"
	}
	return tableLine(slices.Concat([]string{
		r.family, fmt.Sprint(r.seed), fmt.Sprint(r.places), points,
		duration(r.engine.time.Seconds()), duration(r.engine.coarseHull.Seconds()), fmt.Sprintf("%d MB", r.engine.peakBytes>>20),
	}, r.peerCells(), []string{r.paperCell()}))
}

func (r row) peerCells() []string {
	if r.peer == nil {
		return []string{skipped, skipped, skipped}
	}
	total, first, ratio := duration(r.peer.Seconds), skipped, threeDigits(r.peer.Seconds/r.engine.time.Seconds())+"×"
	if len(r.peer.Frontier) > 0 {
		first = duration(r.peer.First)
	}
	if !r.peer.Complete {
		total, ratio = fmt.Sprintf("stopped at %s, %d found", total, len(r.peer.Frontier)), "> "+ratio
	}
	if r.engine.stopped {
		ratio = skipped
	}
	return []string{total, first, ratio}
}

func (r row) paperCell() string {
	switch {
	case r.paper == nil:
		return skipped
	case r.paper.tooLarge:
		return "too large"
	case r.paper.complete:
		return duration(r.paper.time.Seconds())
	}
	phase := 1
	if r.paper.hullComplete {
		phase = 2
	}
	return fmt.Sprintf("stopped at %s in phase %d, %d found",
		duration(r.paper.time.Seconds()), phase, shared(r.paper.frontier, r.engine.frontier))
}

func duration(seconds float64) string {
	if seconds < 1 {
		return threeDigits(seconds*1000) + " ms"
	}
	return threeDigits(seconds) + " s"
}

func threeDigits(x float64) string {
	switch {
	case x < 10:
		return fmt.Sprintf("%.2f", x)
	case x < 100:
		return fmt.Sprintf("%.1f", x)
	}
	return fmt.Sprintf("%.0f", x)
}

// shared counts the points that are in both lists.
func shared(some, others []point) int {
	n := 0
	for _, p := range some {
		if slices.Contains(others, p) {
			n++
		}
	}
	return n
}

// check compares the engine's frontier with as much as each of the others proved.
// A stopped engine has proven no whole frontier, so there is nothing to compare.
func (r row) check() error {
	if r.engine.stopped {
		return nil
	}
	var differences error
	differs := func(who string, theirs []point) {
		differences = errors.Join(differences, fmt.Errorf("%s, seed %d: the frontiers differ: %s has %d points, of which %d are among allot's %d",
			r.family, r.seed, who, len(theirs), shared(theirs, r.engine.frontier), len(r.engine.frontier)))
	}
	if r.peer != nil && !r.peer.agrees(r.engine.frontier) {
		differs("the peer", r.peer.Frontier)
	}
	if r.paper != nil && !r.paper.agrees(r.engine) {
		differs("the paper's method", r.paper.frontier)
	}
	return differences
}

func (run *peerRun) agrees(ours []point) bool {
	theirs := run.Frontier
	switch {
	case run.Complete || len(theirs) > len(ours):
		return slices.Equal(theirs, ours)
	case len(theirs) == 0:
		return true
	}
	ours = ours[len(ours)-len(theirs):]
	return ours[0][0] <= theirs[0][0] && ours[0][1] == theirs[0][1] && slices.Equal(ours[1:], theirs[1:])
}

func (run *paperRun) agrees(ours engineRun) bool {
	if run.complete {
		return slices.Equal(run.frontier, ours.frontier)
	}
	if run.hullComplete && shared(ours.supported, run.frontier) < len(ours.supported) {
		return false
	}
	// Whatever it has found is feasible, so one of ours must be as good.
	return !slices.ContainsFunc(run.frontier, func(theirs point) bool {
		return !slices.ContainsFunc(ours.frontier, func(p point) bool { return p[0] <= theirs[0] && p[1] <= theirs[1] })
	})
}
