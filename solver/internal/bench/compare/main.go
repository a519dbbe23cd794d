// Compare times the solver beside a MILP solver and the paper's method, on the
// generated families, and prints a Markdown table. It fails if frontiers differ.
//
//	go run ./solver/internal/bench/compare -families school,exams -seeds 1
//
// The MILP peer needs Python with SciPy 1.9 or later. With -before and -now it times
// the whole commands of two builds instead.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strconv"
	"strings"
	"time"

	"allot/model"
	"allot/model/tomlfile"
	"allot/solver/internal/bench/families"
)

type options struct {
	families    []string
	seeds       []int64
	scale       float64
	repeats     int
	limit       time.Duration
	peer        bool
	python      string
	peerLimit   time.Duration
	paperLimit  time.Duration
	toml        bool
	before, now string // two builds
}

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := run(ctx, os.Args[1:], os.Stdout)
	stop()
	if err != nil && !errors.Is(err, flag.ErrHelp) {
		fmt.Fprintln(os.Stderr, "compare:", err)
		os.Exit(1)
	}
}

func parseFlags(args []string) (options, error) {
	var o options
	flags := flag.NewFlagSet("compare", flag.ContinueOnError)
	names := flags.String("families", strings.Join(families.Names, ","), "the families to run")
	seeds := flags.String("seeds", "1,2,3", "the seeds to run each family with")
	flags.Float64Var(&o.scale, "scale", 1, "multiplies the numbers of tasks and units")
	flags.IntVar(&o.repeats, "repeats", 5, "timed runs of the solver, of which the median counts")
	flags.DurationVar(&o.limit, "limit", 5*time.Minute, "time limit of the solver, after which its points and its gap are shown")
	flags.BoolVar(&o.peer, "peer", true, "run the MILP peer; -peer=false skips it")
	flags.StringVar(&o.python, "python", "", "the Python that has SciPy (default: the first that does of "+strings.Join(pythons, ", ")+")")
	flags.DurationVar(&o.peerLimit, "peer-limit", 20*time.Minute, "time limit of the peer, which on "+onePointFamily+" also stops at its first point")
	flags.DurationVar(&o.paperLimit, "paper-limit", time.Minute, "time limit of the paper's method; 0 skips it")
	flags.BoolVar(&o.toml, "toml", false, "only print the scenario of the first family and seed")
	flags.StringVar(&o.before, "before", "", "time whole commands instead: the `program` to compare with")
	flags.StringVar(&o.now, "now", "", "and the present `program`")
	if err := flags.Parse(args); err != nil {
		return o, err
	}
	o.families = strings.Split(*names, ",")
	for text := range strings.SplitSeq(*seeds, ",") {
		seed, err := strconv.ParseInt(text, 10, 64)
		if err != nil {
			return o, fmt.Errorf("-seeds takes whole numbers such as 1,2,3, not %q", *seeds)
		}
		o.seeds = append(o.seeds, seed)
	}
	switch {
	case flags.NArg() > 0:
		return o, fmt.Errorf("%q is not a flag; name families with -families", flags.Arg(0))
	case (o.before == "") != (o.now == ""):
		return o, errors.New("-before and -now go together")
	case o.repeats < 1 || o.limit <= 0 || o.peerLimit <= 0:
		return o, errors.New("-repeats, -limit and -peer-limit must be above 0")
	}
	return o, checkFamilies(o)
}

// checkFamilies finds a misspelt name before the runs, which can take hours.
func checkFamilies(o options) error {
	const tiny = 0.001
	for _, name := range o.families {
		if _, err := families.Generate(name, 1, min(o.scale, tiny)); err != nil {
			return err
		}
	}
	return nil
}

func run(ctx context.Context, args []string, out io.Writer) error {
	o, err := parseFlags(args)
	if err != nil {
		return err
	}
	if o.toml {
		s, err := families.Generate(o.families[0], o.seeds[0], o.scale)
		if err == nil {
			_, err = out.Write(tomlfile.Format(s))
		}
		return err
	}
	if o.now != "" {
		return compareCommands(ctx, o, out)
	}
	if o.peer {
		if o.python, err = findPython(ctx, o.python); err != nil {
			return err
		}
	}
	fmt.Fprint(out, heading(o, columns))
	var differences error
	for _, name := range o.families {
		for _, seed := range o.seeds {
			r, err := measure(ctx, name, seed, o)
			if err != nil {
				return fmt.Errorf("%s, seed %d: %w", name, seed, err)
			}
			fmt.Fprintln(out, r)
			differences = errors.Join(differences, r.check())
		}
	}
	return differences
}

// measure runs the three one after another, so that each has the machine to itself.
func measure(ctx context.Context, name string, seed int64, o options) (row, error) {
	r := row{family: name, seed: seed}
	s, err := families.Generate(name, seed, o.scale)
	if err != nil {
		return r, err
	}
	p, err := model.NewProblem(s)
	if err != nil {
		return r, err
	}
	r.places = p.Places()
	if r.engine, err = runEngine(ctx, p, o.repeats, o.limit); err != nil {
		return r, err
	}
	if o.paperLimit > 0 && len(p.Rules()) == 0 {
		r.paper = runPaper(ctx, p, o.paperLimit)
	}
	if o.peer && ctx.Err() == nil {
		r.peer, err = runPeer(ctx, p, o, name == onePointFamily)
	}
	if ctx.Err() != nil {
		return r, errInterrupted
	}
	return r, err
}

var errInterrupted = errors.New("interrupted")
