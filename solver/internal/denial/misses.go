package denial

import (
	"context"

	"allot/model"
)

// Miss is a better wish, and what kept the task from it.
type Miss struct {
	Task int
	Wish model.Wish
	Obstacle
}

// Misses gives those of every task, the best wish first. It takes one short
// search for each full unit, to tell which wishes were lost in the lottery.
func (c *Case) Misses(ctx context.Context) ([][]Miss, error) {
	misses := make([][]Miss, len(c.Problem.Tasks))
	turnedAway := make([][]*Miss, len(c.Problem.Units))
	for task := range misses {
		wishes := c.BetterWishes(task)
		misses[task] = make([]Miss, len(wishes))
		for i, w := range wishes {
			miss := &misses[task][i]
			*miss = Miss{task, w, c.obstacle(task, w)}
			if miss.Kind == Full {
				turnedAway[w.Unit] = append(turnedAway[w.Unit], miss)
			}
		}
	}
	return misses, c.markLotteries(ctx, turnedAway)
}

func (c *Case) markLotteries(ctx context.Context, turnedAway [][]*Miss) error {
	board := c.board(c.Problem)
	if board == nil {
		return ctx.Err() // it would take a search for each wish, and Full is true as well
	}
	ties, err := board.Ties(ctx)
	if ties == nil {
		return err
	}
	for unit, misses := range turnedAway {
		for _, miss := range misses {
			way, found, err := ties.Grant(ctx, miss.Task, unit)
			if err != nil {
				return err
			}
			if found && isTie(way) && !c.lessEven(way) {
				miss.Kind = Lottery
			}
		}
	}
	return nil
}
