package model

import (
	"cmp"
	"fmt"
	"slices"
	"sync"
	"time"
)

// Published is what people have been told. It may name tasks and units that are
// gone, and lack the tasks that came late.
type Published struct {
	Date       time.Time           // the day alone counts; zero if it is not known
	Assignment map[string][]string // unit ids by task id
}

// Publication gives what people are told of a decision on a day.
func (d *Decision) Publication(today time.Time) *Published {
	return &Published{Date: Day(today), Assignment: d.Assignment}
}

// Day keeps only the calendar day of a time, as a file does.
func Day(t time.Time) time.Time { return time.Date(t.Year(), t.Month(), t.Day(), 0, 0, 0, 0, time.UTC) }

// MoveRule says how a new plan treats what is published. A move is a published
// pair that is not kept, of a task that is still there.
type MoveRule string

// The rules for moves.
const (
	FewestMoves MoveRule = "fewest" // for each budget the fewest moves, then the least G2
	UpwardMoves MoveRule = "upward" // nobody is worse off; see [Problem.Guarantees]
	AnyMoves    MoveRule = "any"    // as if nothing were published
)

// ParseMoveRule reads the name of a rule.
func ParseMoveRule(name string) (MoveRule, error) {
	switch rule := MoveRule(name); rule {
	case FewestMoves, UpwardMoves, AnyMoves:
		return rule, nil
	}
	return "", fmt.Errorf("%q is no rule for moves; use fewest, upward or any", name)
}

// MoveRule gives the rule in force: [AnyMoves] while nothing is published, and
// then [FewestMoves] unless another was set.
func (p *Problem) MoveRule() MoveRule {
	if p.Published == nil {
		return AnyMoves
	}
	return cmp.Or(p.moveRule, FewestMoves)
}

// WithMoveRule returns the problem under another rule; "" is the default.
func (p *Problem) WithMoveRule(rule MoveRule) *Problem {
	return p.revised(func(next *Problem) { next.moveRule = rule })
}

// WithPublished returns the problem with something else published, or with
// nothing for nil. It must not be modified afterwards.
func (p *Problem) WithPublished(published *Published) *Problem {
	return p.revised(func(next *Problem) {
		next.Published = published
		next.indexPublished()
	})
}

// revised alters a copy of the problem and of its original alike, so that changes
// can be applied anew under the same terms.
func (p *Problem) revised(revise func(*Problem)) *Problem {
	next := new(*p)
	revise(next)
	next.original = next
	if p.original != p {
		next.original = p.original.revised(revise)
	}
	return next
}

// told is what is published, by index.
type told struct {
	units [][]int // by task
	pairs int
}

// indexPublished puts the work off, since most problems are never asked.
func (p *Problem) indexPublished() {
	p.told = nil
	if p.Published == nil {
		return
	}
	p.told = sync.OnceValue(func() told {
		all := told{units: p.ByIndex(p.Published.Assignment)}
		for t := range p.Tasks {
			all.pairs += len(distinct(p.Published.Assignment[p.Tasks[t].ID]))
		}
		return all
	})
}

// PublishedUnits lists, by rising index, the units that a task was told and that
// still exist. The pairs need not be possible any more.
func (p *Problem) PublishedUnits(task int) []int {
	if p.told == nil {
		return nil
	}
	return p.told().units[task]
}

// PublishedPairs counts the published pairs of the tasks that are still there,
// those whose unit is gone included. Each is either kept or a move.
func (p *Problem) PublishedPairs() int {
	if p.told == nil {
		return 0
	}
	return p.told().pairs
}

// CountMoves counts the published pairs that an assignment does not keep.
func (p *Problem) CountMoves(a Assignment) int {
	moves := p.PublishedPairs()
	for t, units := range a {
		for _, u := range p.PublishedUnits(t) {
			if slices.Contains(units, u) {
				moves--
			}
		}
	}
	return moves
}

// Guarantees gives, under [UpwardMoves], the worst dissatisfaction that a task's
// best unit may have, then its second best, and so on: those of its published
// pairs that are still possible. Under the other rules there is none.
func (p *Problem) Guarantees(task int) []Number {
	if p.MoveRule() != UpwardMoves {
		return nil
	}
	var degrees []Number
	for _, u := range p.PublishedUnits(task) {
		if w, possible := p.Wish(task, u); possible && !p.Closed(u) && !p.Forbidden(task, u) {
			degrees = append(degrees, w.Dissatisfaction)
		}
	}
	slices.Sort(degrees)
	return degrees[:min(len(degrees), p.Tasks[task].Count)]
}

func distinct[T cmp.Ordered](list []T) []T {
	if len(list) < 2 {
		return list
	}
	return slices.Compact(slices.Sorted(slices.Values(list)))
}
