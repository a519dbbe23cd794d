package denial

import (
	"context"

	"allot/model"
	"allot/solver/internal/chain"
	"allot/solver/internal/network"
)

// Denial says what granting one wish would take.
type Denial struct {
	Task     int
	Wish     model.Wish
	Obstacle Obstacle
	// Chain is the best way to grant it. It has no moves if there is none, even with one more place.
	chain.Chain
	// Alternative is a place that would grant it without the other moves, if the chain needs none bought.
	Alternative chain.Place
}

// Possible reports whether any chain grants the wish.
func (d *Denial) Possible() bool { return len(d.Moves) > 0 }

// Tie reports whether granting the wish would alter no total, so that the lottery settled it.
func (d *Denial) Tie() bool { return d.Possible() && isTie(d.Chain) }

func isTie(c chain.Chain) bool { return !c.Place.Bought() && c.Effect == chain.Effect{} }

// Denials gives one for each better wish of a task.
func (c *Case) Denials(ctx context.Context, task int) ([]Denial, error) {
	wishes := c.BetterWishes(task)
	if len(wishes) == 0 {
		return nil, nil
	}
	board := c.board(c.Problem)
	denials := make([]Denial, len(wishes))
	for i, w := range wishes {
		way, found, err := board.Grant(ctx, task, w.Unit)
		if err != nil {
			return nil, err
		}
		d := &denials[i]
		*d = Denial{Task: task, Wish: w, Obstacle: c.obstacle(task, w), Chain: way}
		if found {
			d.Alternative = c.alternative(d)
		} else if d.Obstacle, err = c.lastingObstacle(ctx, d); err != nil {
			return nil, err
		}
	}
	return denials, nil
}

func (c *Case) board(p *model.Problem) *chain.Board {
	return chain.NewBoard(network.New(p, c.Threshold), c.Assignment)
}

// alternative gives the place that would let the task's own move be made with no other.
func (c *Case) alternative(d *Denial) chain.Place {
	from := d.Moves[0].From
	needed := from != chain.Nowhere && c.Loads[from] <= c.Problem.Units[from].Minimum
	place := chain.NextPlace(c.Problem, d.Wish.Unit, c.Loads[d.Wish.Unit])
	if d.Place.Bought() || d.Obstacle.Kind != Full || needed || !place.Bought() {
		return chain.Place{}
	}
	return place
}

// lastingObstacle says why no chain grants a wish, even with one more place.
func (c *Case) lastingObstacle(ctx context.Context, d *Denial) (Obstacle, error) {
	p, unit := c.Problem, d.Wish.Unit
	if p.MoveRule() == model.UpwardMoves {
		_, possible, err := c.board(p.WithMoveRule(model.AnyMoves)).Grant(ctx, d.Task, unit)
		if possible || err != nil {
			return plain(WorseOff), err
		}
	}
	if d.Obstacle.Kind == Full && chain.NextPlace(p, unit, c.Loads[unit]).Kind != chain.NoPlace {
		return c.obstacleToLeaving(d.Task, d.Wish), nil
	}
	return d.Obstacle, nil
}

// Prospects gives, for each unit, its next place and the best chain that takes it.
func (c *Case) Prospects(ctx context.Context) ([]chain.Chain, error) {
	return c.board(c.Problem).Fill(ctx)
}
