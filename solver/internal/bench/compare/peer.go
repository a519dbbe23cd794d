package main

import (
	"bytes"
	"context"
	_ "embed" // the script
	"encoding/json"
	"fmt"
	"math"
	"os/exec"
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
