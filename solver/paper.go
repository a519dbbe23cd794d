package solver

import (
	"context"
	"errors"

	"allot/model"
)

func solveByPaper(context.Context, *model.Problem, model.Number) (*Frontier, error) {
	return nil, errors.New("the paper's method is not available yet")
}
