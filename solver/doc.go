// Package solver answers questions about a [model.Problem] at a threshold Ḡ1,
// the worst dissatisfaction allowed ([model.NoLimit] for none).
//
//   - Does everyone fit, and if not, why, and what would help? [Diagnose], [FewestPlaces], [LeastThreshold].
//   - What are the trade-offs between total dissatisfaction and cost? [Solve], [SolveAll], [Survey].
//   - Could an assignment be better, and what would one more place bring? [Improve], [Prospects].
//   - Why did a task not get a better wish? [Explain], and for all tasks at once [Misses].
//
// Once a result is published, every answer keeps to the problem's [model.MoveRule].
//
// A problem with an otherwise is far quicker if it is [model.Scenario.Sparse].
//
// The method is that of Roy and Słowiński (2005). All arithmetic is exact. A
// complete answer depends only on the problem and its seed: not on the order of
// tasks and units, nor on the number of cores. Everything is safe for concurrent use.
package solver
