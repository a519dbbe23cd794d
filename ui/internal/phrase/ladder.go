package phrase

import "allot/model"

// ladder has, for each rank, the degrees that its wishes have. Rank 0 is for the
// units that a task did not rank.
type ladder []rung

// rung is the range of one rank's degrees.
type rung struct {
	used           bool
	least, highest model.Number
}

func newLadder(p *model.Problem) ladder {
	l := ladder{{}}
	for t := range p.Tasks {
		wishes := p.Tasks[t].Wishes
		for _, w := range wishes {
			l.add(w.Rank, w.Dissatisfaction)
		}
		if p.CountPossible(t) > len(wishes) {
			l.add(0, *p.Tasks[t].Otherwise)
		}
	}
	return l
}

func (l *ladder) add(rank int, degree model.Number) {
	for len(*l) <= rank {
		*l = append(*l, rung{})
	}
	r := &(*l)[rank]
	if !r.used {
		*r = rung{used: true, least: degree}
	}
	r.least = min(r.least, degree)
	r.highest = max(r.highest, degree)
}

// admits reports whether a limit leaves any wish of this rank.
func (r rung) admits(limit model.Number) bool { return r.used && r.least <= limit }

// hides reports whether a limit takes any wish of this rank away.
func (r rung) hides(limit model.Number) bool { return r.used && r.highest > limit }

// highest is the highest degree of a rank. An outcome of another version of the
// problem may have a rank that this one lacks.
func (l ladder) highest(rank int) model.Number { return l[min(rank, len(l)-1)].highest }

// worstAdmitted is the lowest choice that a limit leaves to anyone, or 0.
func (l ladder) worstAdmitted(limit model.Number) int {
	rank := len(l) - 1
	for rank > 0 && !l[rank].admits(limit) {
		rank--
	}
	return rank
}

// ranksAt gives the best and the worst rank whose wishes all have a degree, or zeros.
func (l ladder) ranksAt(degree model.Number) (best, worst int) {
	for rank := 1; rank < len(l); rank++ {
		if l[rank] != (rung{true, degree, degree}) {
			continue
		}
		if best == 0 {
			best = rank
		}
		worst = rank
	}
	return best, worst
}

// sharesOneScale reports whether ranks and degrees correspond. A few tasks may
// have a scale of their own, as when a director has weighed a special case.
func sharesOneScale(p *model.Problem) bool {
	scale := usualDegrees(p)
	answered, deviant := 0, 0
	for t := range p.Tasks {
		named, agrees := false, true
		for _, w := range p.Tasks[t].Wishes {
			if w.Rank > 0 {
				named = true
				agrees = agrees && w.Dissatisfaction == scale[w.Rank].degree
			}
		}
		if named {
			answered++
		}
		if !agrees {
			deviant++
		}
	}
	return answered > 0 && 10*deviant <= answered
}

// vote is a running majority vote (Boyer and Moore) among degrees.
type vote struct {
	degree model.Number
	lead   int
}

// usualDegrees gives, for each rank, the degree that most of its wishes have, if one does.
func usualDegrees(p *model.Problem) []vote {
	var votes []vote
	for t := range p.Tasks {
		for _, w := range p.Tasks[t].Wishes {
			for len(votes) <= w.Rank {
				votes = append(votes, vote{})
			}
			switch v := &votes[w.Rank]; {
			case v.lead == 0:
				*v = vote{degree: w.Dissatisfaction, lead: 1}
			case v.degree == w.Dissatisfaction:
				v.lead++
			default:
				v.lead--
			}
		}
	}
	return votes
}
