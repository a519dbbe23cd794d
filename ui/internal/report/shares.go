package report

import (
	"maps"
	"slices"
	"strconv"

	"allot/model"
	"allot/ui/internal/phrase"
	"allot/ui/internal/text"
)

// share is the places of one rank or range of scores, as a part of all places.
type share struct {
	Name     string
	Places   int
	Fraction float64 // rounded so that all add up to 1
	decimals int     // of the percentage
}

// Percent gives, for instance, "84%".
func (s share) Percent() string {
	return strconv.FormatFloat(100*s.Fraction, 'f', s.decimals, 64) + "%"
}

// shares divides all places, the best first and the unassigned last.
func (s *story) shares() []share {
	shares := s.byRank()
	if !s.book.Ranked() {
		shares = s.byScore()
	}
	shares = append(shares, share{Name: "Not placed", Places: s.outcome.Unplaced})
	shares = slices.DeleteFunc(shares, func(part share) bool { return part.Places == 0 })
	round(shares)
	return shares
}

func (s *story) byRank() []share {
	var shares []share
	for rank := 1; rank <= s.outcome.WorstRank(); rank++ {
		shares = append(shares, share{Name: text.Choice(rank), Places: s.outcome.Count(rank)})
	}
	return append(shares, share{Name: "Not ranked", Places: s.outcome.Count(0)})
}

// byScore has a share for each score, or for each range of scores if there are many.
func (s *story) byScore() []share {
	const mostShares = 8
	places := map[model.Number]int{}
	for _, at := range s.places {
		if at.unit != nil {
			places[at.wish.Dissatisfaction]++
		}
	}
	scores := slices.Sorted(maps.Keys(places))
	var shares []share
	for run := range slices.Chunk(scores, 1+max(0, len(scores)-1)/mostShares) {
		part := share{Name: s.book.Score(run[len(run)-1])}
		if len(run) > 1 {
			part.Name = phrase.Number(run[0]) + " to " + part.Name
		}
		for _, score := range run {
			part.Places += places[score]
		}
		shares = append(shares, part)
	}
	return shares
}

// round gives percentages that add up to 100, with as few decimals as let none be zero.
func round(shares []share) {
	counts := make([]int, len(shares))
	for i, part := range shares {
		counts[i] = part.Places
	}
	whole, decimals := 100, 0
	for slices.Contains(text.Apportion(counts, whole), 0) {
		whole *= 10
		decimals++
	}
	for i, part := range text.Apportion(counts, whole) {
		shares[i].Fraction = float64(part) / float64(whole)
		shares[i].decimals = decimals
	}
}
