package cli

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"allot/model"
	"allot/ui/internal/choice"
	"allot/ui/internal/text"
)

// numberFlag is an exact number that may be left out.
type numberFlag struct{ value *model.Number }

func (f *numberFlag) Type() string { return "N" }

func (f *numberFlag) String() string {
	if f.value == nil {
		return ""
	}
	return f.value.String()
}

func (f *numberFlag) Set(s string) error {
	n, err := model.ParseNumber(s)
	if s == "none" || s == "inf" {
		n, err = model.NoLimit, nil
	}
	f.value = &n
	return err
}

// limit is the number, or no limit if it was left out.
func (f *numberFlag) limit() model.Number {
	if f.value == nil {
		return model.NoLimit
	}
	return *f.value
}

func addThresholdFlag(cmd *cobra.Command, f *numberFlag) {
	cmd.Flags().Var(f, "threshold", "the worst dissatisfaction allowed (Ḡ1)")
	completeFlag(cmd, "threshold")
}

// wordFlag is one of a few words.
type wordFlag[Word ~string] struct {
	value   *Word
	choices []string
}

func (f wordFlag[Word]) Type() string   { return "WORD" }
func (f wordFlag[Word]) String() string { return string(*f.value) }

func (f wordFlag[Word]) Set(s string) error {
	if s = strings.ToLower(s); !slices.Contains(f.choices, s) {
		return fmt.Errorf("use %s", text.Join(f.choices, "or"))
	}
	*f.value = Word(s)
	return nil
}

func addWordFlag[Word ~string](cmd *cobra.Command, value *Word, name, usage string, choices ...Word) {
	f := wordFlag[Word]{value: value}
	for _, choice := range choices {
		f.choices = append(f.choices, string(choice))
	}
	cmd.Flags().Var(f, name, usage+": "+text.Join(f.choices, "or"))
	completeFlag(cmd, name, f.choices...)
}

// timeLimit is a positive duration, or zero for none. A bare number is in seconds.
type timeLimit time.Duration

func (f *timeLimit) Type() string { return "TIME" }

func (f *timeLimit) String() string {
	if *f == 0 {
		return ""
	}
	return time.Duration(*f).String()
}

func (f *timeLimit) Set(s string) error {
	if _, err := strconv.ParseFloat(s, 64); err == nil {
		s += "s"
	}
	limit, err := time.ParseDuration(s)
	if err != nil || limit <= 0 {
		return errors.New("give a time above zero, such as 30s or 5m")
	}
	*f = timeLimit(limit)
	return nil
}

func addTimeLimitFlag(cmd *cobra.Command, f *timeLimit) {
	cmd.Flags().Var(f, "time-limit", "stop searching after this long, such as 30s or 5m")
	completeFlag(cmd, "time-limit")
}

func addJSONFlag(cmd *cobra.Command, asJSON *bool) {
	cmd.Flags().BoolVar(asJSON, "json", false, "answer in JSON")
}

// arguments requires exactly the named arguments.
func arguments(names ...string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		switch {
		case len(args) < len(names):
			return fmt.Errorf("%s needs %s", cmd.CommandPath(), text.Join(names[len(args):], "and"))
		case len(args) > len(names):
			return fmt.Errorf("%s takes only %s, so %q is one too many; put a name with spaces in quotes",
				cmd.CommandPath(), text.Join(names, "and"), args[len(names)])
		}
		return nil
	}
}

// atMostOneOf refuses two of some flags in plain words, which cobra's own check does not.
func atMostOneOf(reason string, names ...string) func(*cobra.Command, []string) error {
	return func(cmd *cobra.Command, _ []string) error {
		given := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !cmd.Flags().Changed(name) })
		if len(given) > 1 {
			return fmt.Errorf("--%s and --%s do not go together, as %s; leave one out", given[0], given[1], reason)
		}
		return nil
	}
}

// terms are the flags that alter the question without altering the file.
type terms struct {
	threshold numberFlag
	moves     model.MoveRule
	seed      int64
}

func (t *terms) addFlags(cmd *cobra.Command) {
	addThresholdFlag(cmd, &t.threshold)
	addWordFlag(cmd, &t.moves, "moves", "how to treat what is published", model.FewestMoves, model.UpwardMoves, model.AnyMoves)
	cmd.Flags().Int64Var(&t.seed, "seed", 0, "settle ties by the lottery `N` instead of the file's")
	completeFlag(cmd, "seed")
}

// subject is a scenario on these terms.
func (t *terms) subject(cmd *cobra.Command, name string, p *model.Problem) subject {
	if t.moves != "" && p.Published == nil {
		notify(cmd, "Nothing is published, so --moves makes no difference.")
	}
	s := newSubject(name, p.WithMoveRule(t.moves), t.threshold.limit())
	if s.seeded = cmd.Flags().Changed("seed"); s.seeded {
		s.problem = choice.WithSeed(s.problem, t.seed)
	}
	return s
}
