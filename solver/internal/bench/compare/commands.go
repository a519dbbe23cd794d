package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"time"

	"allot/model/tomlfile"
	"allot/solver/internal/bench/families"
)

// This file times whole commands, of two builds in turn.

// commandRun is the median run of one command. Its time is 0 if the build cannot read the scenario.
type commandRun struct {
	time      time.Duration
	peakBytes int64 // 0 if the system does not tell
	output    []byte
}

var commandColumns = []string{"Family", "Seed", "Points", "Before", "Now", "Faster", "A point", "Memory before", "Now", "Export", "Of the solve before"}

func compareCommands(ctx context.Context, o options, out io.Writer) error {
	folder, err := os.MkdirTemp("", "compare")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)
	fmt.Fprint(out, heading(o, commandColumns))
	for _, name := range o.families {
		for _, seed := range o.seeds {
			cells, err := commandCells(ctx, o, name, seed, filepath.Join(folder, "scenario.toml"))
			if err != nil {
				return fmt.Errorf("%s, seed %d: %w", name, seed, err)
			}
			fmt.Fprintln(out, tableLine(append([]string{name, fmt.Sprint(seed)}, cells...)))
		}
	}
	return nil
}

func commandCells(ctx context.Context, o options, name string, seed int64, path string) ([]string, error) {
	s, err := families.Generate(name, seed, o.scale)
	if err != nil {
		return nil, err
	}
	for t := range s.Tasks {
		s.Tasks[t].Scored = true // tables of wishes take longer to read than rankings
	}
	if err := os.WriteFile(path, tomlfile.Format(s), 0o600); err != nil {
		return nil, err
	}
	runs, err := inTurn(ctx, o.repeats,
		[]string{o.before, "solve", path, "--json"}, []string{o.now, "solve", path, "--json"}, []string{o.now, "export", path, "-o", "-"})
	if err != nil {
		return nil, err
	}
	before, now, export := runs[0], runs[1], runs[2]
	points, err := sameFrontier(before, now)
	if err != nil {
		return nil, err
	}
	return []string{
		fmt.Sprint(points), before.seconds(), now.seconds(), before.over(now, "×"), duration(now.time.Seconds() / float64(max(points, 1))),
		before.memory(), now.memory(), export.seconds(), export.over(before, ""),
	}, nil
}

// inTurn alternates between the commands, so that a slow spell of the machine hits them alike.
func inTurn(ctx context.Context, repeats int, commands ...[]string) ([]commandRun, error) {
	runs := make([][]commandRun, len(commands))
	for range repeats {
		for i, command := range commands {
			run, err := runCommand(ctx, command)
			if err != nil {
				return nil, err
			}
			runs[i] = append(runs[i], run)
		}
	}
	medians := make([]commandRun, len(commands))
	for i := range runs {
		slices.SortFunc(runs[i], func(a, b commandRun) int { return int(a.time - b.time) })
		medians[i] = runs[i][repeats/2]
	}
	return medians, nil
}

func runCommand(ctx context.Context, args []string) (commandRun, error) {
	var output bytes.Buffer
	command := exec.CommandContext(ctx, args[0], args[1:]...)
	command.Stdout = &output
	start := time.Now()
	if err := command.Start(); err != nil {
		return commandRun{}, err
	}
	stop := watchProcess(command.Process.Pid)
	err := command.Wait()
	run := commandRun{time: time.Since(start), peakBytes: stop(), output: output.Bytes()}
	const badInput = 1
	if command.ProcessState.ExitCode() == badInput {
		return commandRun{}, nil
	}
	return run, err
}

// watchProcess reads the peak from Linux while the process lives. What the system
// reports at its end would include the peak of its parent.
func watchProcess(pid int) (stop func() int64) {
	done, result := make(chan struct{}), make(chan int64)
	go func() {
		var kilobytes int64
		for ticks := time.Tick(4 * time.Millisecond); ; {
			select {
			case <-done:
				result <- kilobytes << 10
				return
			case <-ticks:
				status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", pid))
				_, peak, _ := bytes.Cut(status, []byte("VmHWM:"))
				_, _ = fmt.Sscan(string(peak), &kilobytes) // it stays as it was once the process has ended
			}
		}
	}()
	return func() int64 {
		close(done)
		return <-result
	}
}

// sameFrontier counts the points, and fails unless both builds have the same, all proven.
func sameFrontier(before, now commandRun) (points int, err error) {
	type answer struct {
		Status   string
		Frontier []struct{ G2, G3 json.Number }
	}
	var old, present answer
	if json.Unmarshal(now.output, &present) != nil || present.Status == "partial" {
		return 0, errors.New("the present build gave no complete frontier")
	}
	if before.time > 0 && (json.Unmarshal(before.output, &old) != nil || !slices.Equal(old.Frontier, present.Frontier)) {
		return 0, errors.New("the frontiers of the two builds differ")
	}
	return len(present.Frontier), nil
}

func (r commandRun) seconds() string {
	if r.time == 0 {
		return skipped
	}
	return duration(r.time.Seconds())
}

func (r commandRun) over(other commandRun, sign string) string {
	if r.time == 0 || other.time == 0 {
		return skipped
	}
	return threeDigits(r.time.Seconds()/other.time.Seconds()) + sign
}

func (r commandRun) memory() string {
	if r.peakBytes == 0 {
		return skipped
	}
	return fmt.Sprintf("%d MB", r.peakBytes>>20)
}
