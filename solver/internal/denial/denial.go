package denial

import (
	"context"
	"errors"

	"allot/model"
	"allot/solver/internal/chain"
	"allot/solver/internal/fair"
	"allot/solver/internal/network"
)

// Denial says what granting one wish would take.
type Denial struct {
	Task     int
	Wish     model.Wish
	Obstacle Obstacle
	// Chain is the best way that was found to grant it. If it has no moves, there is
	// none, even with one more place; unless Undecided says that this is not known.
	chain.Chain
	Undecided bool
	LessEven  bool // the chain would make the results less even
	// Alternative is a place that would grant it without the other moves, if the chain needs none bought.
	Alternative chain.Place
}

// Possible reports whether a way to grant the wish was found.
func (d *Denial) Possible() bool { return len(d.Moves) > 0 }

// Tie reports whether granting the wish would alter no total. Then evenness settled it, or else the lottery.
func (d *Denial) Tie() bool { return d.Possible() && isTie(d.Chain) }

func isTie(c chain.Chain) bool { return !c.Place.Bought() && c.Effect == chain.Effect{} }

// granter finds the best way to give a task a wish, if it is known that there is one.
type granter interface {
	Grant(ctx context.Context, task, unit int) (way chain.Chain, found bool, err error)
}

// granter follows chains wherever the problem is a network of units.
func (c *Case) granter(p *model.Problem) granter {
	if board := c.board(p); board != nil {
		return board
	}
	return &resolver{c, p}
}

// board is nil if the problem is no network of units.
func (c *Case) board(p *model.Problem) *chain.Board {
	if n, ok := network.Around(p, c.Threshold, c.Assignment); ok && !n.Pooled() {
		return chain.NewBoard(n, c.Assignment)
	}
	return nil
}

// Denials gives one for each better wish of a task.
func (c *Case) Denials(ctx context.Context, task int) ([]Denial, error) {
	wishes := c.BetterWishes(task)
	if len(wishes) == 0 {
		return nil, nil
	}
	ways := c.granter(c.Problem)
	denials := make([]Denial, len(wishes))
	for i, w := range wishes {
		denials[i] = Denial{Task: task, Wish: w, Obstacle: c.obstacle(task, w)}
		if err := c.complete(ctx, &denials[i], ways); err != nil {
			return nil, err
		}
	}
	return denials, nil
}

func (c *Case) complete(ctx context.Context, d *Denial, ways granter) error {
	way, found, err := ways.Grant(ctx, d.Task, d.Wish.Unit)
	switch {
	case errors.Is(err, errUndecided):
		d.Undecided = true
	case err != nil:
		return err
	case found:
		d.Chain = way
		d.LessEven = c.lessEven(way)
		d.Alternative = c.alternative(d)
	default:
		d.Obstacle, err = c.lastingObstacle(ctx, d)
		return err
	}
	return nil
}

func (c *Case) lessEven(way chain.Chain) bool {
	return fair.LessEven(c.Problem, c.Assignment, c.Loads, way.Moves)
}

// alternative gives the place that would let the task walk in.
func (c *Case) alternative(d *Denial) chain.Place {
	place := chain.NextPlace(c.Problem, d.Wish.Unit, c.Loads[d.Wish.Unit])
	if d.Place.Bought() || !place.Bought() {
		return chain.Place{}
	}
	if o, _ := c.easiestWalk(d.Task, d.Wish, true); o.Kind != Open {
		return chain.Place{}
	}
	return place
}

// lastingObstacle says why nothing grants a wish, even with one more place.
func (c *Case) lastingObstacle(ctx context.Context, d *Denial) (Obstacle, error) {
	p, unit := c.Problem, d.Wish.Unit
	if p.MoveRule() == model.UpwardMoves {
		_, possible, err := c.granter(p.WithMoveRule(model.AnyMoves)).Grant(ctx, d.Task, unit)
		if possible || err != nil && !errors.Is(err, errUndecided) {
			return plain(WorseOff), err
		}
	}
	mayGrow := chain.NextPlace(p, unit, c.Loads[unit]).Kind != chain.NoPlace
	o, _ := c.easiestWalk(d.Task, d.Wish, mayGrow)
	return o, nil
}
