package denial

import (
	"context"
	"errors"
	"math"
	"slices"

	"allot/model"
	"allot/solver/internal/chain"
	"allot/solver/internal/timetables"
)

// errUndecided says that a search ran out of effort with neither a way nor a proof.
var errUndecided = errors.New("undecided")

// resolver grants a wish where there are no chains to follow, by solving again with
// the pair required. The task keeps what it has that is as good as the wish.
//
// It tries, in turn: one more place assigned, if the task lacks one; the present
// cost; the least cost that will do; and a new place in the wish.
type resolver struct {
	of      *Case
	problem *model.Problem
}

// attempt is one problem in which the wish is required.
type attempt struct {
	problem *model.Problem
	stated  *timetables.Translation
	forced  *timetables.Problem
}

func (r *resolver) Grant(ctx context.Context, task, unit int) (chain.Chain, bool, error) {
	c, p := r.of, r.problem
	type variant struct {
		problem *model.Problem
		empty   int
	}
	empty := p.Places() - placed(c.Assignment)
	variants := []variant{{p, empty}}
	if c.Missing(task) > 0 {
		variants = slices.Insert(variants, 0, variant{p, empty - 1})
	}
	if place := chain.NextPlace(p, unit, p.Units[unit].Maximum()); place.Kind == chain.NewPlace {
		if raised, err := p.With(model.Change{Do: model.Raise, Unit: p.Units[unit].ID, Cost: place.Price}); err == nil {
			variants = append(variants, variant{raised, empty})
		}
	}
	var undecided error
	for _, v := range variants {
		try, possible := r.attempt(v.problem, v.empty, task, unit)
		if !possible {
			break
		}
		after, err := try.cheapestThenBest(ctx, c.Criteria.G3)
		switch {
		case after != nil:
			return c.chainTo(v.problem, after, task, unit), true, nil
		case errors.Is(err, errUndecided):
			undecided = err
		case err != nil:
			return chain.Chain{}, false, err
		}
	}
	return chain.Chain{}, false, undecided
}

// attempt fails if the pair is not usable at all.
func (r *resolver) attempt(p *model.Problem, empty, task, unit int) (attempt, bool) {
	c := r.of
	stated := timetables.Translate(p, c.Threshold)
	wanted, usable := stated.Option(task, unit)
	if !usable {
		return attempt{}, false
	}
	forced := *stated.Problem
	if !c.isComplete() {
		forced = *stated.Partial(empty)
	}
	forced.Options = slices.Clone(forced.Options)
	forced.Options[wanted].Pinned = true
	for _, u := range c.Assignment[task] {
		if held, ok := stated.Option(task, u); ok && c.degree(task, u) <= c.degree(task, unit) {
			forced.Options[held].Pinned = true
		}
	}
	if !forced.MovesFirst {
		r.preferPresent(&forced, stated)
	}
	return attempt{p, stated, &forced}, true
}

// preferPresent makes ties lean to the present assignment, as if it were the published one.
func (r *resolver) preferPresent(forced *timetables.Problem, stated *timetables.Translation) {
	forced.Told = placed(r.of.Assignment)
	for o, unit := range stated.UnitOf {
		option := &forced.Options[o]
		option.Kept = 0
		if members := stated.TasksOf[option.Need]; slices.Contains(r.of.Assignment[members[0]], unit) {
			option.Kept = len(members)
		}
	}
}

// cheapestThenBest gives the best assignment within a cost, or else within the least that has one.
func (a attempt) cheapestThenBest(ctx context.Context, cost model.Number) (model.Assignment, error) {
	if best, err := a.best(ctx, cost); best != nil || ctx.Err() != nil {
		return best, err
	}
	choice, verdict := timetables.Cheapest(ctx, a.forced, math.MaxInt64, timetables.Quick)
	cheapest, err := a.read(ctx, choice, verdict)
	if cheapest == nil {
		return nil, err
	}
	if best, _ := a.best(ctx, a.problem.Criteria(cheapest).G3); best != nil {
		return best, nil
	}
	return cheapest, nil
}

func (a attempt) best(ctx context.Context, cost model.Number) (model.Assignment, error) {
	choice, verdict := timetables.Best(ctx, a.forced, int64(cost), timetables.Quick)
	return a.read(ctx, choice, verdict)
}

// read takes any choice that a search found, proven best or not.
func (a attempt) read(ctx context.Context, choice timetables.Choice, verdict timetables.Verdict) (model.Assignment, error) {
	switch {
	case ctx.Err() != nil || verdict == timetables.No:
		return nil, ctx.Err()
	case choice == nil:
		return nil, errUndecided
	}
	return a.stated.Assignment(choice), nil
}

func placed(a model.Assignment) int {
	places := 0
	for _, units := range a {
		places += len(units)
	}
	return places
}

func (c *Case) isComplete() bool {
	return c.Problem.WithMoveRule(model.AnyMoves).Verify(c.Assignment, c.Threshold) == nil
}

// chainTo gives the moves to another assignment, that of a task into a unit first.
func (c *Case) chainTo(p *model.Problem, after model.Assignment, task, unit int) chain.Chain {
	var way chain.Chain
	for t := range after {
		way.Moves = appendMoves(way.Moves, t, c.Assignment[t], after[t])
	}
	isOwn := func(m chain.Move) bool { return m.Task == task && m.To == unit }
	own := slices.IndexFunc(way.Moves, isOwn)
	first := way.Moves[own]
	way.Moves = slices.Insert(slices.Delete(way.Moves, own, own+1), 0, first)

	criteria := p.Criteria(after)
	way.Effect = chain.Effect{
		G1: criteria.G1 - c.Criteria.G1, G2: criteria.G2 - c.Criteria.G2, G3: criteria.G3 - c.Criteria.G3,
		Moves: p.CountMoves(after) - p.CountMoves(c.Assignment), Placed: placed(after) - placed(c.Assignment),
	}
	way.Place = c.placeBought(p.Loads(after), way.Effect.G3, unit)
	return way
}

// placeBought gives the one place that accounts for a dearer assignment, if one does.
func (c *Case) placeBought(loads []int, rise model.Number, wish int) chain.Place {
	if maximum := c.Problem.Units[wish].Maximum(); loads[wish] > maximum {
		return chain.NextPlace(c.Problem, wish, maximum)
	}
	for u, load := range loads {
		place := chain.NextPlace(c.Problem, u, c.Loads[u])
		if load == c.Loads[u]+1 && place.Bought() && rise > 0 && place.Price == rise {
			return place
		}
	}
	return chain.Place{}
}

func appendMoves(moves []chain.Move, task int, before, after []int) []chain.Move {
	left := slices.DeleteFunc(slices.Clone(before), func(u int) bool { return slices.Contains(after, u) })
	entered := slices.DeleteFunc(slices.Clone(after), func(u int) bool { return slices.Contains(before, u) })
	at := func(units []int, i int) int {
		if i < len(units) {
			return units[i]
		}
		return chain.Nowhere
	}
	for i := range max(len(left), len(entered)) {
		moves = append(moves, chain.Move{Task: task, From: at(left, i), To: at(entered, i)})
	}
	return moves
}
