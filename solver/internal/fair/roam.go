package fair

import (
	"slices"

	"allot/model"
	"allot/solver/internal/timetables"
)

// In a sparse problem, stating every unlisted pair would take tasks × units. A
// roamer is a task whose unlisted pairs count towards nothing but their units, and
// are its worst. Such a pair is stated only once a move or an exchange could use it.

func roams(p *model.Problem, worst model.Number, task int) bool {
	own := &p.Tasks[task]
	if p.CountPossible(task) == len(own.Wishes) || *own.Otherwise > worst || p.Worst(task) > *own.Otherwise {
		return false
	}
	return !p.Tied(task) && len(p.Counts()) == 0 && (own.Count == 1 || len(p.Exclusions(task)) == 0 && len(p.Guarantees(task)) == 0)
}

// statedWishes gives those of a task that are options from the start.
func statedWishes(p *model.Problem, worst model.Number, a model.Assignment, task int) []model.Wish {
	own := &p.Tasks[task]
	switch {
	case own.Otherwise == nil || *own.Otherwise > worst:
		return own.Wishes
	case !roams(p, worst, task):
		return p.Possible(task)
	}
	wishes := slices.Clip(own.Wishes)
	for _, u := range slices.Concat(a[task], p.PublishedUnits(task)) {
		if w, possible := p.Wish(task, u); possible && !slices.Contains(wishes, w) {
			wishes = append(wishes, w)
		}
	}
	return wishes
}

func (s *search) findRoamers(worst model.Number) {
	for need, tasks := range s.stated.TasksOf {
		task := tasks[0]
		better := func(promised model.Number) bool { return promised < *s.problem.Tasks[task].Otherwise }
		if roams(s.problem, worst, task) && !slices.ContainsFunc(s.problem.Guarantees(task), better) {
			s.roamers = append(s.roamers, need)
		}
	}
	s.sizeOf = make([]int, len(s.problem.Units))
	for i, origin := range s.stated.Origins {
		if origin.Kind == timetables.UnitSize {
			s.sizeOf[origin.Unit] = i
		}
	}
}

// unlistedBurden is what any unlisted pair of a roamer adds to G2.
func (s *search) unlistedBurden(need int) int64 {
	task := &s.problem.Tasks[s.stated.TasksOf[need][0]]
	return int64(task.Weight) * int64(*task.Otherwise)
}

// isUnstated reports whether a roamer can take a unit, and has no option for it yet.
func (s *search) isUnstated(need, unit int) bool {
	p, task := s.problem, s.stated.TasksOf[need][0]
	if _, possible := p.Wish(task, unit); !possible || p.Closed(unit) || p.Forbidden(task, unit) {
		return false
	}
	return !slices.ContainsFunc(s.optionsOf[need], func(o int) bool { return s.stated.UnitOf[o] == unit })
}

func (s *search) state(need, unit int) (option int) {
	option = len(s.stated.Options)
	s.stated.Options = append(s.stated.Options, timetables.Option{Need: need, Dissatisfaction: s.unlistedBurden(need)})
	s.stated.UnitOf = append(s.stated.UnitOf, unit)
	s.terms = append(s.terms, []term{{int32(s.sizeOf[unit]), 1}})
	s.taken = append(s.taken, false)
	s.optionsOf[need] = append(s.optionsOf[need], option)
	return option
}

// held yields the options that the roamers have taken, each with its need.
func (s *search) held(yield func(need, option int) bool) {
	for _, need := range s.roamers {
		for _, o := range s.optionsOf[need] {
			if s.taken[o] && !yield(need, o) {
				return
			}
		}
	}
}

// roam moves each roamer who gains nothing from her unit to an emptier one, and reports whether any moved.
func (s *search) roam() (improved bool) {
	for need, from := range s.held {
		if s.stated.Options[from].Dissatisfaction != s.unlistedBurden(need) || s.stated.Options[from].Kept > 0 {
			continue
		}
		if unit, found := s.emptiestFor(need, s.stated.UnitOf[from]); found {
			kept, _ := s.try(from, s.state(need, unit))
			improved = improved || kept
		}
	}
	return improved
}

// emptiestFor gives the unstated unit into which a move from another is the best improvement.
func (s *search) emptiestFor(need, from int) (best int, found bool) {
	var leaving, least change
	s.load(s.sizeOf[from], -1, &leaving)
	defer s.load(s.sizeOf[from], 1, &change{})
	for limit := range s.problem.Units { // the sizes come first, in the order of the lottery
		unit, c := s.stated.Origins[limit].Unit, leaving
		s.load(limit, 1, &c)
		s.loads[limit]--
		if c.improves() && (!found || c.fullnesses.sum < least.fullnesses.sum) && s.isUnstated(need, unit) {
			best, least, found = unit, c, true
		}
	}
	return best, found
}

// addYieldingOptions states the pairs by which a roamer could make way for a step that gains.
func (s *search) addYieldingOptions(gains []route) {
	if len(s.roamers) == 0 {
		return
	}
	type offer struct {
		unit int
		rise int64
	}
	origins := map[offer][]int{}
	for _, r := range gains {
		origins[offer{r.to, -r.g2}] = append(origins[offer{r.to, -r.g2}], r.from)
	}
	for need, from := range s.held {
		rise := s.unlistedBurden(need) - s.stated.Options[from].Dissatisfaction
		for _, unit := range origins[offer{s.stated.UnitOf[from], rise}] {
			if s.isUnstated(need, unit) {
				s.state(need, unit)
			}
		}
	}
}
