package choice

import (
	"cmp"
	"slices"

	"allot/model"
)

// Comparison is how an assignment differs from an earlier one. It goes by ids, so
// the earlier one may be of another version of the scenario.
type Comparison struct {
	Moves []Move // the tasks in their order, then the withdrawn

	// These count people. One who has several tasks may both gain and lose.
	Moved          int // give up a unit that they had
	Gained, Lost   int // are better off, and worse off
	New, Withdrawn int // came, and went
}

// Move is how one task's units differ.
type Move struct {
	model.Move
	Trend Trend
}

// Trend is what a move means to the task, by its present wishes.
type Trend int

// The trends. A task that is new or withdrawn is Even.
const (
	Even   Trend = iota
	Better       // it has more places, or as many with less dissatisfaction
	Worse
	Forced // a unit that it had is gone, closed or no longer possible, so there is nothing to compare with
)

// SincePublished compares an assignment with what is published. It is nil if nothing is.
func SincePublished(p *model.Problem, a model.Assignment) *Comparison {
	if p.Published == nil {
		return nil
	}
	return Compare(p, a, p.Published.Assignment)
}

// Forerunner gives the publication that the present one replaced, or nil if it is the first.
func Forerunner(bookmarks []model.Bookmark) *model.Bookmark {
	for i, b := range slices.Backward(bookmarks) {
		if b.WasPublished {
			return &bookmarks[i]
		}
	}
	return nil
}

// Compare compares an assignment with an earlier one, given as unit ids by task id.
func Compare(p *model.Problem, a model.Assignment, before map[string][]string) *Comparison {
	c := &Comparison{}
	type count struct {
		total  *int
		person string
	}
	counted := map[count]bool{}
	for _, m := range p.WithPublished(&model.Published{Assignment: before}).Moves(a) {
		_, known := before[m.Task.ID]
		move := Move{Move: m}
		if known && m.Kind != model.Withdrawn {
			move.Trend = trendOf(p, m)
		}
		c.Moves = append(c.Moves, move)
		for _, total := range c.totalsOf(move, known) {
			if once := (count{total, m.Task.Person}); !counted[once] {
				counted[once] = true
				*total++
			}
		}
	}
	return c
}

// totalsOf gives the totals that a move counts in.
func (c *Comparison) totalsOf(m Move, known bool) []*int {
	var totals []*int
	switch {
	case !known:
		totals = append(totals, &c.New)
	case m.Kind == model.Withdrawn:
		totals = append(totals, &c.Withdrawn)
	case m.Kind == model.Moved:
		totals = append(totals, &c.Moved)
	}
	switch m.Trend {
	case Better:
		totals = append(totals, &c.Gained)
	case Worse:
		totals = append(totals, &c.Lost)
	case Even, Forced:
	}
	return totals
}

func trendOf(p *model.Problem, m model.Move) Trend {
	givenUp, possible := dissatisfactionWith(p, m.Index, m.From)
	gained, _ := dissatisfactionWith(p, m.Index, m.To)
	switch order := cmp.Or(cmp.Compare(len(m.From), len(m.To)), cmp.Compare(gained, givenUp)); {
	case !possible:
		return Forced
	case order < 0:
		return Better
	case order > 0:
		return Worse
	}
	return Even
}

// dissatisfactionWith adds up a task's dissatisfaction with some units, and says
// whether it could take each of them now.
func dissatisfactionWith(p *model.Problem, task int, ids []string) (total model.Number, possible bool) {
	for _, id := range ids {
		w, wished := WishByID(p, task, id)
		if !wished || p.Closed(w.Unit) || p.Forbidden(task, w.Unit) {
			return 0, false
		}
		total += w.Dissatisfaction
	}
	return total, true
}

// WishByID finds a task's wish for a unit. The unit may be gone, and the task may be [None].
func WishByID(p *model.Problem, task int, unit string) (model.Wish, bool) {
	u, exists := p.UnitIndex(unit)
	if !exists || task == None {
		return model.Wish{}, false
	}
	return p.Wish(task, u)
}

// Of finds the move of a task of the problem. A nil comparison has none.
func (c *Comparison) Of(task int) (Move, bool) {
	if c == nil {
		return Move{}, false
	}
	i, found := slices.BinarySearchFunc(c.Moves, task, func(m Move, task int) int {
		if m.Index == None {
			return 1 // the withdrawn come last
		}
		return cmp.Compare(m.Index, task)
	})
	if !found {
		return Move{}, false
	}
	return c.Moves[i], true
}
