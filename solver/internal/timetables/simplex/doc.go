// Package simplex solves, in floating point, linear programmes of this shape:
//
//	minimise    the sum of cost × value over all variables
//	subject to  lower ≤ activity ≤ upper in each row
//	            the columns of each block add up to 1
//	            every other variable lies between two finite bounds
//
// It knows nothing of tasks, and proves nothing: its caller checks what it
// takes from here in integers.
//
// # Terms
//
//   - A column is a variable that belongs to a block. It can be banned.
//   - Each block has one basic column as its key, whose value is what the others
//     leave of 1. A block is split if it has further basic columns.
//   - The working basis has a position for each active row. A column stands in it
//     as its difference from its key, so the blocks take no room there (Dantzig and
//     Van Slyke's generalised upper bounds).
//   - Noise is a tiny part of each cost. It breaks ties, on which the method would stall.
//   - A row is inactive, and costs nothing, until a solution breaks it.
//   - A variable's worth is its cost plus what it pays in
//     the rows. Its reduced cost is its worth, less that of its key if it has one.
//
// # Invariant
//
// The basis is always dual feasible. All bounds are finite, so after any change of
// costs, bounds or columns it is enough to put each nonbasic variable at the bound
// that its reduced cost favours. The dual simplex method therefore serves every
// purpose, and each solution starts from the last.
//
// # Cost
//
// A pivot takes a few sparse solves with the working basis, and one pass over the
// blocks that have a column in a row whose price changes. One pivot can move any
// number of blocks to another column.
package simplex
