// Package tradeoff finds the exact frontier of total dissatisfaction (G2) against
// cost (G3) in a priced flow network. docs/method.md says why it is exact.
//
// "G2" here is any [network.Score]: the total dissatisfaction itself, or that
// folded together with the moves from a published result.
//
// # Terms
//
//   - A part is a piece of the network that no other piece influences. Each has its
//     own frontier, and the frontiers are added up (split.go, sum.go).
//   - A class is all the places of one price. They pass through one node.
//   - A swap gives up a place of one class and takes one of another, by a chain of
//     moves. It is a path between two class nodes in the residual graph.
//   - A rate is so much G2 for so much G3. The loss of a change at a rate is its two
//     totals weighed by that rate; a gain is a negative loss (rate.go).
//   - The hull is the convex hull of the frontier. An edge of it is all the points
//     that are best at one rate, and a step is one swap along an edge (hull.go, edge.go).
//   - The labeller keeps the best chain from any class to every node (labels.go), and
//     the finder reads the best swap off those labels (finder.go).
//   - A corridor is the links that lie on a swap whose loss, at an edge's rate, is
//     within a width (corridor.go). The cutter cuts it out of the part (cutter.go),
//     and each round narrows it further (narrow.go). A window is a wide one in which
//     the walk stays for many edges (window.go).
//   - A bundle is all the moves from one unit to another, as one arc. A part with few
//     units is searched whole, in bundles, instead of in corridors (bundle.go).
//   - A replica is a part's whole flow at some point of the hull (replica.go), and an
//     arena is what a brancher searches: a corridor, or a replica (arena.go).
//   - A face is the links that lose nothing, on which the steps of an edge are one
//     maximum flow (face.go).
//   - A budget is a limit on G2. The gap under a step is the budgets strictly between
//     its ends, where the points that are not on the hull lie.
//   - The archive is the best points so far. A corner is the worst totals that would
//     still improve on one of them. It is open until a bound excludes it, or a search
//     has looked everywhere (archive.go).
//   - A stretch is the gaps under a few dozen steps of one edge. It is the unit of
//     parallel work, and is searched in rounds of growing effort (stretch.go, round.go).
//   - The floor is a knapsack bound that excludes most corners without any search
//     (floor.go). The brancher closes the rest (branch.go), helped by a local search
//     (polish.go). A skeleton is a corridor cut down so far that it only finds points.
//   - A preview is a point of the hull that is solved ahead of the walk, to show early (preview.go).
//   - A spot is the one point that is wanted, where the walk stops (spot.go).
//   - A trail is an assignment, stored as its difference from an earlier one (trail.go).
//     The gauge follows trails to read off G1, the moves and the true cost (gauge.go).
//
// # Invariants
//
//   - Every flow that the search visits has the least G2 for its number of places in
//     each class, so its residual graph has no negative cycle. A swap along a
//     shortest chain keeps that true.
//   - No swap gains at the rate of the edge that a flow lies on. So losses only add
//     up, and a point that loses at most w lies in the corridor of width w.
//   - Every point in an archive is a true assignment. It is proven if it lies on the
//     hull, or under a step that has no open corner.
//   - Stretches share nothing that changes, and effort is counted in searches, not in
//     time. So a complete result depends on neither the cores nor the clock.
//
// # Cost
//
// The problem contains the knapsack problem, so the worst case is exponential, in
// the number of classes rather than of tasks. Typically a part takes one
// minimum-cost flow, a few passes over its arcs, a window or its bundles for each edge of the hull, and a few
// passes over a corridor for each open step. Memory is linear in the network, plus
// the moves between neighbouring points.
package tradeoff
