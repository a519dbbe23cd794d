package solver

import (
	"context"

	"allot/model"
	"allot/solver/internal/denial"
)

// Obstacle is what kept a task from simply taking a wish.
type Obstacle string

// The obstacles. More may be added.
const (
	Full         Obstacle = "full"          // the unit has no place left among those bought
	Lottery      Obstacle = "lottery"       // it is full, and somebody with an equal claim drew the place
	Closed       Obstacle = "closed"        // the unit is closed
	KeptOut      Obstacle = "kept-out"      // a change forbids the pair
	AboveLimit   Obstacle = "above-limit"   // the threshold hides the pair
	Pinned       Obstacle = "pinned"        // the task is pinned to Miss.Unit
	KeptApart    Obstacle = "kept-apart"    // another member of its group is there
	TakenAlready Obstacle = "taken-already" // another task of the same person is there
	Minimum      Obstacle = "minimum"       // there is room, but Miss.Unit would fall below its minimum
	Published    Obstacle = "published"     // there is room, but it would change what was published
	Busy         Obstacle = "busy"          // the person is busy when it meets
	Clash        Obstacle = "clash"         // it meets at the same time as Miss.Unit
	Section      Obstacle = "section"       // Miss.Unit is another section of the same course
	Cancelled    Obstacle = "cancelled"     // it does not run
	Quota        Obstacle = "quota"         // Miss.Count has no place left among those bought
	QuotaMinimum Obstacle = "quota-minimum" // there is room, but Miss.Count would fall below its minimum
	Team         Obstacle = "team"          // the task's team would have to come along, or cannot
	Open         Obstacle = "open"          // nothing is in the way: the assignment could be better
)

var obstacles = map[denial.Kind]Obstacle{
	denial.Full: Full, denial.Lottery: Lottery, denial.Closed: Closed, denial.KeptOut: KeptOut,
	denial.AboveLimit: AboveLimit, denial.Pinned: Pinned, denial.KeptApart: KeptApart,
	denial.TakenAlready: TakenAlready, denial.Minimum: Minimum, denial.Published: Published, denial.Open: Open,
	denial.Busy: Busy, denial.Clash: Clash, denial.Section: Section, denial.Cancelled: Cancelled,
	denial.Quota: Quota, denial.QuotaMinimum: QuotaMinimum, denial.Team: Team, denial.TeamCannot: Team,
}

// Miss is a better wish that a task did not get. It names nobody else and no
// price, so it can be told to the person.
type Miss struct {
	Wish     model.Wish
	Obstacle Obstacle
	Unit     int // the person's own unit that the obstacle concerns, or -1
	Count    int // likewise, an index in the problem's counts
}

// Misses gives, for every task, the wishes that [Explain] would account for, the
// best first. It is far quicker, as it does not say what granting each would take.
func Misses(ctx context.Context, p *model.Problem, threshold model.Number, a model.Assignment) ([][]Miss, error) {
	c, err := denial.NewCase(p, threshold, a)
	if err != nil {
		return nil, err
	}
	found, err := c.Misses(ctx)
	if err != nil {
		return nil, err
	}
	misses := make([][]Miss, len(found))
	for task := range found {
		for _, m := range found[task] {
			miss := Miss{Wish: m.Wish, Obstacle: obstacles[m.Kind], Unit: -1, Count: -1}
			if len(m.Units) > 0 {
				miss.Unit = m.Units[0]
			}
			if m.Kind == denial.Quota || m.Kind == denial.QuotaMinimum {
				miss.Count = m.Index
			}
			misses[task] = append(misses[task], miss)
		}
	}
	return misses, nil
}
