// Package model describes an allocation problem: tasks that wish for units,
// units with regular and priced extra places, and the rules between them.
//
// A [Scenario] is the problem as written. [NewProblem] checks it and applies
// its changes, which gives the immutable [Problem] that package solver takes.
// [Problem.Verify] checks an [Assignment] without any of the solver's code.
//
// Beyond the paper's model there are times, sections, quotas, teams, weights, optional
// units and running costs. [Problem.Rules] says which are in force, and
// [Problem.Exclusions] and [Problem.Counts] resolve them for a solver.
//
// Tasks, units and groups are referred to by their index in the scenario,
// except in a [Change], a [Decision] and what is [Published], which
// use ids so that they outlive edits.
package model
