package session

import "allot/ui/internal/choice"

// The aim has moved to package choice. These names serve the screen until it follows.
type (
	Aim  = choice.Aim
	Goal = choice.Goal
)

// The goals.
const (
	Balanced = choice.Balanced
	LeastG2  = choice.LeastG2
	LeastG3  = choice.LeastG3
	WithinG2 = choice.WithinG2
	WithinG3 = choice.WithinG3
	Near     = choice.Near
	SameCost = choice.SameCost
)

// AimNear aims at a point.
var AimNear = choice.AimNear
