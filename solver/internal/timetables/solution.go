package timetables

import "math"

// solution is an optimum of the master, by option. It only guides.
type solution struct {
	taken []float64 // by option: how much of it is taken
	split []int32   // the options that are taken in part
}

// whole is how near to an integer a value counts as one.
const whole = 1e-7

func distanceToWhole(value float64) float64 { return math.Abs(value - math.Floor(value+0.5)) }

func (s *solution) read(m *master) {
	clear(s.taken)
	for b := range m.blocks {
		for _, o := range m.keyColumn(b) {
			s.taken[o] = 1
		}
	}
	s.split = s.split[:0]
	for _, b := range m.lp.Split() {
		for _, o := range m.keyColumn(int(b)) {
			s.taken[o] = 0
		}
		for _, j := range m.lp.Columns(int(b)) {
			if value := m.lp.Value(j); value != 0 {
				for _, o := range m.columns[j] {
					s.taken[o] += value
				}
			}
		}
		for _, member := range m.blocks[b].members {
			if distanceToWhole(s.taken[member.option]) > whole {
				s.split = append(s.split, member.option)
			}
		}
	}
}

// rounded gives the solution as a choice, if it is nearly one. Each block then
// takes what one of its columns does, so its own rules hold.
func (s *solution) rounded(places int) (Choice, bool) {
	const near = 1e-4
	for _, o := range s.split {
		if distanceToWhole(s.taken[o]) > near {
			return nil, false
		}
	}
	choice := make(Choice, 0, places)
	for o, value := range s.taken {
		if value > 0.5 {
			choice = append(choice, o)
		}
	}
	return choice, true
}
