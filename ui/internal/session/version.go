package session

import (
	"crypto/sha256"
	"fmt"
	"slices"

	"allot/model"
	"allot/ui/internal/phrase"
)

// Version is a scenario after some changes, with what is published and the rule for moves. It is immutable.
type Version struct {
	*model.Problem
	Names *Names // the same pointer as in another version, if indices mean the same in both
	Book  *phrase.Book

	base    *base
	rule    model.MoveRule // as chosen; it is in force only once something is published
	degrees []model.Number
	digest  [sha256.Size]byte
}

// newVersion takes the rule from a version that is like it, and the names if they fit. There may be none.
func newVersion(p *model.Problem, b *base, like *Version) *Version {
	v := &Version{Problem: p, base: b, degrees: p.Degrees(), digest: digestOf(p.Changes)}
	if like != nil {
		v.Problem, v.rule = p.WithMoveRule(like.rule), like.rule
	}
	v.Book = phrase.New(v.Problem)
	if like != nil && sameNames(p, like.Problem) {
		v.Names = like.Names
	} else {
		v.Names = newNames(p)
	}
	return v
}

// digestOf goes by the table of verbs, so it covers every field that has an effect.
func digestOf(changes []model.Change) [sha256.Size]byte {
	hash := sha256.New()
	for _, c := range changes {
		fmt.Fprintf(hash, "%q", c.Do)
		for _, v := range c.Values() {
			fmt.Fprintf(hash, " %s=%#v", v.Key, v.Value)
		}
		fmt.Fprintln(hash)
	}
	return [sha256.Size]byte(hash.Sum(nil))
}

// Having gives the same scenario with other changes, less those that do not apply.
func (v *Version) Having(changes []model.Change) (next *Version, dropped []model.Change) {
	return v.on(v.base, v.Published, changes)
}

// on gives a version under the same rule, and does no more work than what differs calls for.
func (v *Version) on(b *base, published *model.Published, changes []model.Change) (next *Version, dropped []model.Change) {
	if b.stated != v.base.stated || !slices.Equal(changes, v.Changes) {
		p, dropped := b.stated.WithPublished(published).WithPossible(changes...)
		return newVersion(p, b, v), dropped
	}
	if b == v.base && published == v.Published {
		return v, nil
	}
	next = new(*v)
	next.base, next.Problem = b, v.WithPublished(published)
	next.Book = phrase.New(next.Problem)
	return next, nil
}

func (v *Version) under(rule model.MoveRule) *Version {
	if rule == v.rule {
		return v
	}
	next := new(*v)
	next.rule, next.Problem = rule, v.WithMoveRule(rule)
	return next
}

// At gives the version at a threshold.
func (v *Version) At(threshold model.Number) Situation { return Situation{v, threshold} }

// Situation is all that an answer of the solver depends on.
type Situation struct {
	*Version
	Threshold model.Number
}

// Under gives the situation under another rule for moves.
func (s Situation) Under(rule model.MoveRule) Situation { return s.under(rule).At(s.Threshold) }

// Key is equal for situations that have the same answers, however they were reached. Notes do not count.
type Key struct {
	scenario  *model.Problem
	changes   [sha256.Size]byte
	threshold model.Number
	published *model.Published
	rule      model.MoveRule
}

// Key identifies the situation.
func (s Situation) Key() Key {
	return Key{s.base.stated, s.digest, s.Threshold, s.Published, s.MoveRule()}
}

// DataKey is equal for versions with the same data and publication, whatever their changes and rule.
func (v *Version) DataKey() Key { return Key{scenario: v.base.stated, published: v.Published} }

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
