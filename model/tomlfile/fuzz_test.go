package tomlfile

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"allot/model"
)

func addSeeds(f *testing.F) {
	f.Add(everyKey(f))
	f.Add(addedKeys(f))
	f.Add(unitA + taskX + raiseText + "# why\n" + pinText + chosenText)
	f.Add("change = [{do='close', unit=1}]\ndecision.assignment.2 = 1\nunit = [{id=1, capacity=1.0}]\ntask = [{id=2, wishes.1=inf}]")
	f.Add("title = \"\"\"a\\\n\"\"\"\" # c\r\n'b' . \"\\u0063\" = [1979-05-27 07:32:00Z, 0x1F, '''x''''', {\n}, -1e3]")
	f.Add(savings["UTF-16LE"](unitA + taskX))
}

var locatedLine = regexp.MustCompile(`^f\.toml(:[1-9]\d*: \S|: there is more)`)

// unranked leaves out what [Format] cannot keep for every mix of rankings and tables.
func unranked(f *File) model.Scenario {
	s := written(f)
	s.Tasks, s.Ranks = slices.Clone(s.Tasks), nil
	for t := range s.Tasks {
		s.Tasks[t].Scored = false
		s.Tasks[t].Wishes = append([]model.Wish{}, s.Tasks[t].Wishes...)
		model.RankScores(s.Tasks[t].Wishes)
	}
	return s
}

// refusedOrKept checks that a file is refused with lines, or survives being
// formatted and saved.
func refusedOrKept(t *testing.T, text string) {
	file, err := Parse("f.toml", []byte(text))
	if err != nil {
		for line := range strings.SplitSeq(err.Error(), "\n") {
			if !locatedLine.MatchString(line) || strings.ContainsAny(line, "\x1b\r") {
				t.Errorf("a bad message: %q", line)
			}
		}
		return
	}
	same(t, "formatted", unranked(mustParse(t, string(Format(written(file))))), unranked(file))
	same(t, "saved unchanged", rewritten(t, text, file.Problem.Changes, file.Decision), text)
	closing := model.Change{Do: model.Close, Unit: file.Problem.Units[0].ID, Note: file.Problem.Title + "ł"}
	more := append(slices.Clone(file.Problem.Changes), closing)
	saved := mustParse(t, rewritten(t, text, more, chosen))
	same(t, "changes", saved.Problem.Changes, more)
	same(t, "decision", saved.Decision, chosen)
	same(t, "cleared", len(mustParse(t, rewritten(t, text, nil, nil)).Problem.Changes), 0)
}

func FuzzParse(f *testing.F) {
	addSeeds(f)
	f.Fuzz(refusedOrKept)
}

// Random bytes rarely get past the syntax; edits of whole lines and tables do.
func TestEditedByHand(t *testing.T) {
	rng, originals := rand.New(rand.NewPCG(1, 2)), []string{everyKey(t), addedKeys(t)}
	for round := range 400 {
		text := originals[round%2]
		for range 1 + rng.IntN(3) {
			separator := []string{"\n", "\n\n"}[rng.IntN(2)]
			parts := strings.Split(text, separator)
			switch i, j := rng.IntN(len(parts)), rng.IntN(len(parts)); rng.IntN(4) {
			case 0:
				parts[i], parts[j] = parts[j], parts[i]
			case 1:
				parts = slices.Insert(parts, i, parts[j])
			case 2:
				parts = slices.Delete(parts, i, i+1)
			default:
				parts[i] += " # mine\n# also mine"
			}
			text = strings.Join(parts, separator)
		}
		text = strings.TrimSpace(text)
		refusedOrKept(t, text)
		if f, err := Parse("f.toml", []byte(text)); err == nil {
			for _, d := range []*model.Decision{nil, chosen} {
				saved := rewritten(t, text, f.Problem.Changes[:rng.IntN(len(f.Problem.Changes)+1)], d)
				same(t, "comments in\n"+saved, strings.Count(saved, "#"), strings.Count(text, "#"))
			}
		}
	}
}

// The scanner must pass all that the TOML library accepts, within the limits.
func FuzzScannerAcceptsTOML(f *testing.F) {
	addSeeds(f)
	f.Fuzz(func(t *testing.T, text string) {
		text = withLineFeeds(text)
		s := scanner{cursor: cursor{text: text}}
		s.scan()
		if len(s.mistakes) == 0 || s.halted || !utf8.ValidString(text) || strings.HasPrefix(text, "\ufeff") {
			return
		}
		deliberate := strings.Contains(s.mistakes[0].message, "double brackets")
		if _, mistake := decodeByLibrary(text); mistake == nil && !deliberate {
			t.Errorf("%q is refused: %s", text, s.mistakes[0].message)
		}
	})
}
