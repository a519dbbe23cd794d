package session

import (
	"crypto/sha256"
	"fmt"
	"slices"

	"allot/model"
)

// Version is a scenario after some changes. It is immutable.
type Version struct {
	*model.Problem
	Names *Names

	degrees []model.Number
	mildest []model.Number // by rank: the least dissatisfaction that has it
	digest  [sha256.Size]byte
}

func newVersion(p *model.Problem, names *Names) *Version {
	hash := sha256.New()
	for _, c := range p.Changes {
		fmt.Fprintf(hash, "%q %q %q %q %d %d %d\n", c.Do, c.Task, c.Unit, c.Group, c.Cost, c.Dissatisfaction, c.Value)
	}
	return &Version{p, names, p.Degrees(), mildestByRank(p), [sha256.Size]byte(hash.Sum(nil))}
}

func mildestByRank(p *model.Problem) []model.Number {
	mildest := []model.Number{model.NoLimit}
	for t := range p.Tasks {
		for _, w := range p.Tasks[t].Wishes {
			for len(mildest) <= w.Rank {
				mildest = append(mildest, model.NoLimit)
			}
			mildest[w.Rank] = min(mildest[w.Rank], w.Dissatisfaction)
		}
	}
	return mildest
}

// Having gives the same scenario with other changes, less those that do not apply.
func (v *Version) Having(changes []model.Change) (next *Version, dropped []model.Change) {
	if slices.Equal(changes, v.Changes) {
		return v, nil
	}
	p, dropped := applyPossible(v.Original(), changes)
	return newVersion(p, v.Names), dropped
}

// At gives the version at a threshold.
func (v *Version) At(threshold model.Number) Situation { return Situation{v, threshold} }

// Situation is all that an answer of the solver depends on.
type Situation struct {
	*Version
	Threshold model.Number
}

// Key is equal for situations that have the same answers, however they were reached. Notes do not count.
type Key struct {
	scenario  *model.Problem
	changes   [sha256.Size]byte
	threshold model.Number
}

// Key identifies the situation.
func (s Situation) Key() Key { return Key{s.Original(), s.digest, s.Threshold} }

// WorstRank is the lowest choice that the threshold admits, or 0 if it admits no ranked unit. Unranked
// says whether it admits units that a task did not rank.
func (s Situation) WorstRank() (rank int, unranked bool) {
	admits := func(r int) bool { return s.mildest[r] != model.NoLimit && s.mildest[r] <= s.Threshold }
	for rank = len(s.mildest) - 1; rank > 0 && !admits(rank); {
		rank--
	}
	return rank, admits(0)
}

// Scale lists the thresholds to slide through.
type Scale struct {
	Stops []model.Number // rising, never empty
	At    int            // the situation's own
	top   model.Number   // the threshold that the last stop stands for
}

// Scale gives the degrees that occur, and the situation's threshold among them.
func (s Situation) Scale() Scale {
	scale := Scale{Stops: s.degrees, top: model.NoLimit}
	if s.Threshold == model.NoLimit {
		if len(scale.Stops) == 0 {
			scale.Stops = []model.Number{0}
		}
		scale.At = len(scale.Stops) - 1
		return scale
	}
	var found bool
	if scale.At, found = slices.BinarySearch(scale.Stops, s.Threshold); !found {
		scale.Stops = slices.Insert(slices.Clip(scale.Stops), scale.At, s.Threshold)
	}
	if scale.At == len(scale.Stops)-1 {
		scale.top = s.Threshold
	}
	return scale
}

// Threshold gives the threshold of a stop. The last stop hides nothing, so sliding to it lifts the limit.
func (s Scale) Threshold(stop int) model.Number {
	if stop == len(s.Stops)-1 {
		return s.top
	}
	return s.Stops[stop]
}

// Stop gives the last stop that a threshold admits, or else the first.
func (s Scale) Stop(threshold model.Number) int {
	stop, found := slices.BinarySearch(s.Stops, threshold)
	if found {
		return stop
	}
	return max(0, stop-1)
}
