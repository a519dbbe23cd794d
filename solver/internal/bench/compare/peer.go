package main

import (
	"bytes"
	"context"
	_ "embed" // the script
	"encoding/json"
	"fmt"
	"math"
	"os/exec"
	"slices"
	"strings"

	"allot/model"
)

//go:embed peer.py
var peerScript string

// onePointFamily is too large for the peer's whole frontier.
const onePointFamily = "university"

// pythons has the system's own too, which a version manager may hide.
var pythons = []string{"python3", "/usr/bin/python3", "python"}

func findPython(ctx context.Context, named string) (string, error) {
	candidates := pythons
	if named != "" {
		candidates = []string{named}
	}
	for _, python := range candidates {
		if exec.CommandContext(ctx, python, "-c", "from scipy.optimize import milp").Run() == nil {
			return python, nil
		}
	}
	return "", fmt.Errorf("SciPy 1.9 or later is not in %s; install it (Debian: python3-scipy), or give -python or -peer=false",
		strings.Join(candidates, ", "))
}

// peerProblem is what the script reads. It has no minimums or changes, as the
// families have none.
type peerProblem struct {
	Counts     []int      `json:"counts"`
	Capacities []int      `json:"capacities"`
	Pairs      [][3]int64 `json:"pairs"`      // task, unit, dissatisfaction
	Tiers      [][3]int64 `json:"tiers"`      // unit, cost, places
	Exclusions [][]int    `json:"exclusions"` // pairs of which at most one may be used
	Seconds    float64    `json:"seconds"`
	Points     int        `json:"points"`
}

type peerRun struct {
	// Frontier is by rising G2. Unless it is complete, its first point may yet
	// yield to one of the same G3 and less G2.
	Frontier []point `json:"frontier"`
	Complete bool    `json:"complete"`
	Seconds  float64 `json:"seconds"` // of solving only
	First    float64 `json:"first"`   // seconds until one point was found
}

func runPeer(ctx context.Context, p *model.Problem, o options, onePoint bool) (*peerRun, error) {
	problem := describe(p)
	problem.Seconds, problem.Points = o.peerLimit.Seconds(), math.MaxInt32
	if onePoint {
		problem.Points = 1
	}
	input, err := json.Marshal(problem)
	if err != nil {
		return nil, err
	}
	var complaints bytes.Buffer
	command := exec.CommandContext(ctx, o.python, "-c", peerScript)
	command.Stdin, command.Stderr = bytes.NewReader(input), &complaints
	output, err := command.Output()
	if err != nil {
		return nil, fmt.Errorf("the peer failed: %w\n%s", err, complaints.Bytes())
	}
	var run peerRun
	if err := json.Unmarshal(output, &run); err != nil {
		return nil, fmt.Errorf("the peer's answer: %w", err)
	}
	return &run, nil
}

func describe(p *model.Problem) peerProblem {
	var problem peerProblem
	for u, unit := range p.Units {
		problem.Capacities = append(problem.Capacities, unit.Capacity)
		for _, tier := range unit.Extra {
			problem.Tiers = append(problem.Tiers, [3]int64{int64(u), int64(tier.Cost / model.One), int64(tier.Places)})
		}
	}
	type holder struct {
		unit, group int
		person      string
	}
	exclusionOf := map[holder]int{}
	for t, task := range p.Tasks {
		problem.Counts = append(problem.Counts, task.Count)
		for _, w := range task.Wishes {
			key := holder{unit: w.Unit, group: p.GroupOf(t, w.Unit)}
			if key.group == model.NoGroup {
				key.person = task.Person
			}
			e, known := exclusionOf[key]
			if !known {
				e, exclusionOf[key] = len(problem.Exclusions), len(problem.Exclusions)
				problem.Exclusions = append(problem.Exclusions, nil)
			}
			problem.Exclusions[e] = append(problem.Exclusions[e], len(problem.Pairs))
			problem.Pairs = append(problem.Pairs, [3]int64{int64(t), int64(w.Unit), int64(w.Dissatisfaction / model.One)})
		}
	}
	problem.Exclusions = slices.DeleteFunc(problem.Exclusions, func(pairs []int) bool { return len(pairs) < 2 })
	return problem
}
