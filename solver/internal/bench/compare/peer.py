"""The exact G2 x G3 frontier by the epsilon-constraint method on HiGHS.

Reads a problem as JSON on standard input (see peer.go) and prints JSON.
Each point takes one MILP and one LP; a weakly dominated answer takes one more of each.
"""
import json
import sys
import time
from typing import Any

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import coo_matrix

OPTIMAL, OUT_OF_TIME, INFEASIBLE = 0, 1, 2


def constraints(problem: dict[str, Any]) -> Any:
    """A row for each task, unit and exclusion; a column for each pair and each tier of places."""
    pairs, tiers, counts = problem["pairs"], problem["tiers"], problem["counts"]
    cells = [(row, k, 1) for k, (task, unit, _) in enumerate(pairs) for row in (task, len(counts) + unit)]
    cells += [(len(counts) + unit, len(pairs) + k, -1) for k, (unit, _, _) in enumerate(tiers)]
    low = counts + [-np.inf] * len(problem["capacities"])
    high = counts + problem["capacities"]
    for exclusion in problem["exclusions"]:
        cells += [(len(low), k, 1) for k in exclusion]
        low.append(0)
        high.append(1)
    rows, columns, values = zip(*cells)
    matrix = coo_matrix((values, (rows, columns)), shape=(len(low), len(pairs) + len(tiers)))
    return LinearConstraint(matrix, low, high)


def frontier(problem: dict[str, Any]) -> dict[str, Any]:
    """Finds points from the least G3 upward, until none is left or a limit is reached."""
    pairs, tiers, rules = problem["pairs"], problem["tiers"], constraints(problem)
    g2 = np.array([d for _, _, d in pairs] + [0] * len(tiers), float)
    g3 = np.array([0] * len(pairs) + [cost for _, cost, _ in tiers], float)
    bounds = Bounds(0, [1] * len(pairs) + [places for _, _, places in tiers])
    # With whole extra places the rest is a network, so only they need be declared integer.
    integer = [0] * len(pairs) + [1] * len(tiers)

    points: list[list[int]] = []
    budget, status, first, start = float("inf"), OPTIMAL, 0.0, time.perf_counter()
    while len(points) < problem["points"] and (left := problem["seconds"] - (time.perf_counter() - start)) > 0:
        # Presolve stays off: with it, the HiGHS in SciPy 1.10 gives wrong answers on some tiny cases.
        cheapest = milp(g3, integrality=integer, bounds=bounds,
                        constraints=[rules, LinearConstraint(g2, -np.inf, budget)],
                        options={"mip_rel_gap": 0, "presolve": False, "time_limit": left})
        status = cheapest.status
        if status in (OUT_OF_TIME, INFEASIBLE):
            break
        if status != OPTIMAL:
            sys.exit(cheapest.message)
        bought = np.round(cheapest.x[len(pairs):])
        best = milp(g2, bounds=Bounds(0, np.concatenate([np.ones(len(pairs)), bought])), constraints=[rules])
        if points and points[-1][1] == round(cheapest.fun):
            points.pop()
        points.append([round(best.fun), round(cheapest.fun)])
        budget = points[-1][0] - 1
        first = first or time.perf_counter() - start
    return {"frontier": points[::-1], "complete": status == INFEASIBLE,
            "seconds": time.perf_counter() - start, "first": first}


if __name__ == "__main__":
    json.dump(frontier(json.load(sys.stdin)), sys.stdout)
