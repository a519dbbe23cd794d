package sheet

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"allot/model"
	"allot/model/sheet/internal/catalog"
	"allot/model/sheet/internal/vocab"
	"allot/model/tomlfile"
)

// Merge is a scenario brought up to date with a fresh sheet.
type Merge struct {
	// File has the new and the changed in its own tables. The missing are still there.
	File *tomlfile.File
	// Withdrawals are the further changes that would take the missing out.
	Withdrawals []model.Change

	New            []Entrant
	Changed        []Entrant
	Back           []Entrant // an earlier merge withdrew them, and they are in the sheet again
	Missing        []Entrant
	Overridden     []Entrant // a change states their wishes, so the sheet's have no effect
	StillWithdrawn []Entrant // in the sheet, but withdrawn by the user's own change
	Unwishing      []Entrant // new, but left out since they gave no wishes
	NewUnits       []Entrant
	Recognised     []Entrant // added by a change, and found in the sheet by their names
	Incorporated   []Entrant // the changes that have become tables of the file
	Unchanged      int

	Dropped []model.Change // the changes that the fresh wishes leave no place for
	Notes   []Note
	Doubts  []string // why this may be the wrong sheet, or wrongly read; ask before saving
}

// Entrant is a task, or a unit, that a merge has something to say about.
type Entrant struct {
	ID, Name string // the name is never empty
	Detail   string // may be empty
}

// String gives "Ada Moreau (ada): Law > Art".
func (e Entrant) String() string {
	text := e.Name
	if vocab.Key(e.ID) != vocab.Key(e.Name) {
		text += " (" + e.ID + ")"
	}
	if e.Detail != "" {
		text += ": " + e.Detail
	}
	return text
}

// Section is one of the lists of a merge.
type Section struct {
	Title    string
	Entrants []Entrant
}

// Sections gives the lists that are not empty, in the order in which to show them.
func (m *Merge) Sections() []Section {
	return slices.DeleteFunc([]Section{
		{"New", m.New},
		{"Changed wishes", m.Changed},
		{"Back in the sheet, and no longer withdrawn", m.Back},
		{"Added by you, and now in the sheet", m.Recognised},
		{"Missing from the sheet", m.Missing},
		{"Your edit of their wishes overrides the sheet", m.Overridden},
		{"In the sheet, but still withdrawn", m.StillWithdrawn},
		{"Left out, having given no wishes", m.Unwishing},
		{"New " + m.File.Problem.Words.Units, m.NewUnits},
		{"Your changes that become part of the file, as the wishes name them", m.Incorporated},
	}, func(s Section) bool { return len(s.Entrants) == 0 })
}

// Empty reports whether nobody is new, changed, back or missing.
func (m *Merge) Empty() bool {
	return len(m.New)+len(m.Changed)+len(m.Back)+len(m.Missing)+len(m.NewUnits)+len(m.Recognised) == 0
}

// Merging says what to merge into what.
type Merging struct {
	Sheet   string  // its path
	Options Options // those that are set override what the file remembers

	File   *tomlfile.File
	Folder string        // where the file is
	Work   tomlfile.Work // the file's own, or what is to take its place
}

// Plan reads the sheet as the first import did, and finds its people in the
// scenario. It writes nothing. Mistakes in the sheet are of type [Faults].
func (m Merging) Plan() (*Merge, error) {
	present, err := m.File.Problem.Original().Dense().With(m.Work.Changes...)
	if err != nil {
		return nil, fmt.Errorf("%s: the changes do not apply: %w", m.File.Name(), err)
	}
	if m.Work.Origin != nil {
		if m.Options, err = m.Options.completed(m.Work.Origin, m.Folder); err != nil {
			return nil, fmt.Errorf("%s: %w", m.File.Name(), err)
		}
	}
	c, err := m.bestComparison(present)
	if err != nil {
		return nil, err
	}
	c.reading.given.NoWishes = c.noWishes
	work := m.Work
	work.Changes, work.Origin = c.remainingChanges(), c.reading.newOrigin(m.Folder)
	merge := &c.merge
	if merge.File, merge.Dropped, err = m.File.Incorporate(c.edits(), work); err != nil {
		return nil, err
	}
	return merge, nil
}

// bestComparison reads the sheet in each way that the first import may have, and
// takes the first that agrees with the scenario on the most tasks.
func (m Merging) bestComparison(present *model.Problem) (*comparison, error) {
	var best *comparison
	var firstErr error
	for queue := m.attempts(); len(queue) > 0; queue = queue[1:] {
		c, err := m.compare(queue[0], present)
		if several, ok := errors.AsType[severalReadings](err); ok {
			queue = slices.Insert(queue, 1, queue[0].forEach(several.readings)...)
			firstErr = cmp.Or(firstErr, several.unsettled)
			continue
		}
		switch {
		case err != nil:
			firstErr = cmp.Or(firstErr, err)
		case best == nil || c.merge.Unchanged > best.merge.Unchanged:
			best = c
		}
		if best != nil && len(best.merge.Changed) == 0 && best.merge.Unchanged > 0 {
			break
		}
	}
	if best == nil {
		return nil, firstErr
	}
	return best, nil
}

// attempt is one way to read the sheet.
type attempt struct {
	best, zero string
	reading    map[string]string // the options of one of several readings
	// ownCourses finds the courses as a first import does, so that some may be new.
	// Otherwise they are the scenario's units.
	ownCourses bool
}

// severalReadings are to be tried in turn, as the scenario shows which was meant.
type severalReadings struct {
	readings  []map[string]string
	unsettled error // what to say if none agrees; may be nil
}

func (severalReadings) Error() string { return "the sheet can be read in several ways" }

// eachPart reads each question alone, for a scenario with one list a person.
func eachPart(columns string) (several severalReadings) {
	for question := range strings.SplitSeq(columns, ";") {
		_, own, _ := strings.Cut(question, "=")
		several.readings = append(several.readings, map[string]string{"columns": own})
	}
	return several
}

func (a attempt) forEach(readings []map[string]string) []attempt {
	attempts := make([]attempt, len(readings))
	for i := range readings {
		a.reading = readings[i]
		attempts[i] = a
	}
	return attempts
}

// attempts guesses at the direction and the zero only for a file that does not
// remember them.
func (m Merging) attempts() []attempt {
	bests, zeros := []string{m.Options.Best}, []string{m.Options.Zero}
	if m.Work.Origin == nil && m.Options.Best == "" {
		bests = append(bests, "low", "high")
	}
	if m.Work.Origin == nil && m.Options.Zero == "" {
		zeros = append(zeros, "refusal", "acceptable")
	}
	var attempts []attempt
	for _, best := range bests {
		for _, zero := range zeros {
			attempts = append(attempts, attempt{best: best, zero: zero}, attempt{best: best, zero: zero, ownCourses: true})
		}
	}
	return attempts
}

func (m Merging) compare(a attempt, present *model.Problem) (*comparison, error) {
	o := m.Options
	o.Best, o.Zero = a.best, a.zero
	o = o.with(a.reading)
	known := catalog.Of(filepath.Base(m.File.Name()), present)
	im := newImporter(m.Sheet, o)
	im.forMerge = true
	im.o.NoWishes = "keep"
	if !a.ownCourses {
		im.courses, im.o.Capacity, im.o.Capacities, im.o.SupervisorLimit = known, nil, nil, 0
		im.o.Extra, im.o.ExtraCost = 0, nil
	}
	reading, err := im.read()
	if answers := im.log.Answers; len(answers) > 0 && a.reading == nil && answers[0].Set["best"] == "" {
		several := severalReadings{unsettled: err}
		for _, answer := range answers {
			several.readings = append(several.readings, answer.Set)
		}
		return nil, several
	}
	if err != nil {
		return nil, err
	}
	hasPart := func(task model.Task) bool { return part(task) != "" }
	if slices.ContainsFunc(reading.Scenario.Tasks, hasPart) && !slices.ContainsFunc(present.Original().Tasks, hasPart) {
		return nil, eachPart(reading.Used.Columns)
	}
	c := newComparison(present, reading, known)
	if err := c.run(); err != nil {
		return nil, err
	}
	for _, unit := range c.merge.NewUnits {
		if meant, near := known.Nearest(unit.Name); near && !im.courses.Listed() {
			return nil, fmt.Errorf("%s: %q may be a slip for %q; correct it, or add it to the scenario", m.Sheet, unit.Name, meant)
		}
	}
	if guessed := a.best != m.Options.Best || a.zero != m.Options.Zero || a.reading != nil; guessed && c.merge.Unchanged <= len(c.merge.Changed) {
		return nil, fmt.Errorf("%s: it can be read in several ways, and none agrees with the scenario; say which columns hold the wishes", m.Sheet)
	}
	return c, nil
}
