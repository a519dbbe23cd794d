// Package timetables is the exact engine for rules that are not a network: clashing
// times, sections, overlapping or priced quotas, optional units, running costs and
// teams. docs/method-rules.md tells how it works and why it is exact.
//
// # Terms
//
// A [Problem] has needs, which take options, and limits, which bound and price
// sums of options. A choice is the options taken.
//
//   - A block is the needs of one person or team. A limit that concerns one block
//     and has no price is its own rule. The other limits are shared rows.
//   - A column is all that one block takes, in keeping with its own rules.
//   - An amount follows from the loads: the places bought in a tier, or a switch,
//     which says that a unit runs. A tally is a row that counts amounts.
//   - A measure is the moves, G2 or G3. Its level counts it in whole steps.
//   - A query minimises one measure, its goal, under caps on all three. Another
//     measure, the guide, settles ties.
//   - The master is the linear programme over the columns found so far. It is
//     solved in floating point, by package simplex.
//   - A plane is an inequality in the three levels, proven in integers from the
//     master's prices. A floor is a proven least level of a goal.
//   - A node is a set of choices, which a fork splits in two. A region is a node
//     that is kept from one query to the next.
//   - The archive holds the best points so far. A budget is a value of the first
//     criterion. A corner is what lies within a budget and is cheaper than the
//     archive; the frontier is complete when the corner before each point is empty.
//
// # Invariants
//
//   - Floating point proposes prices, forks and choices, and decides nothing. A node
//     is dropped only by a plane, because a block has no column in it, or because
//     its one choice has been measured. A choice is measured in integers before it counts.
//   - The regions hold every choice between them.
//   - Nothing depends on the clock, but when progress is reported and where a
//     cancelled search ends. It all runs on the caller's goroutine.
//
// # Cost
//
// The problem is NP-hard. In practice a point takes a few nodes, and a node some
// tens of pivots and at most a few passes over the blocks to price them. A pivot
// is linear in the columns in use, which are a few for each block. Pricing a block
// is a search that is exponential, at worst, in the places that it takes.
//
// # Files
//
// From the bottom: compile and program make the integer programme; chooser prices
// one block, and pricer all; master, cuts and relaxation bound one node; branch,
// history, partition, polish and tree answer one query; frontier, cancel, questions, shortfall and
// easing ask the queries, some on the extensions in partial. [Translate] makes a Problem from the model's.
package timetables
