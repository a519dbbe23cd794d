package report

import (
	"cmp"
	"slices"

	"allot/ui/internal/choice"
	"allot/ui/internal/text"
)

// lot is a whole schedule, in choices or scores, and the people who have it.
type lot struct {
	choice.Schedule
	Name, Who string
	people    []int // a task of each
}

// People counts those who have it.
func (l lot) People() int { return len(l.people) }

// worstLots lists the worst whole schedules: those that lack the most places, and
// then by their total. It is empty if everyone takes one place, as the shares tell it then.
func (s *story) worstLots() []lot {
	const mostLots, namesShown = 5, 4
	if s.book.OnePlaceEach() {
		return nil
	}
	var lots []lot
	byName := map[string]int{}
	for tasks := range choice.People(s.Problem) {
		schedule := choice.ScheduleOf(s.Problem, s.Assignment, tasks[0])
		name := s.book.Schedule(schedule)
		if _, seen := byName[name]; !seen {
			byName[name] = len(lots)
			lots = append(lots, lot{Schedule: schedule, Name: name})
		}
		l := &lots[byName[name]]
		l.Total = max(l.Total, schedule.Total)
		l.people = append(l.people, tasks[0])
	}
	slices.SortFunc(lots, func(a, b lot) int {
		return cmp.Or(cmp.Compare(b.Unplaced, a.Unplaced), cmp.Compare(b.Total, a.Total), len(a.Wishes)-len(b.Wishes), cmp.Compare(b.Name, a.Name))
	})
	lots = lots[:min(len(lots), mostLots)]
	for i, l := range lots {
		lots[i].Who = text.List(len(l.people), namesShown, func(i int) string { return choice.PersonName(s.Problem, l.people[i]) })
	}
	return lots
}
