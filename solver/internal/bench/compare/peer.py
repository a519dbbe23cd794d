"""The exact G2 x G3 frontier by the epsilon-constraint method on HiGHS.

Reads a problem as JSON on standard input (see describe.go) and prints JSON.
Each point takes two solves: the least G3 within a G2, then the least G2 for that G3.
"""
import json
import sys
import time
from collections.abc import Iterable
from typing import Any

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import coo_matrix

OPTIMAL, OUT_OF_TIME, INFEASIBLE = 0, 1, 2


class Programme:
    """A column for each pair, each tier of places and each unit that may not run."""

    def __init__(self, problem: dict[str, Any]) -> None:
        self.pairs, self.network = len(problem["pairs"]), problem["network"]
        self.columns = [(dissatisfaction, 0, 1) for _, dissatisfaction in problem["pairs"]]
        self.cells = [(task, k, 1) for k, (task, _) in enumerate(problem["pairs"])]
        self.low, self.high = list(problem["counts"]), list(problem["counts"])
        limits = problem["limits"]
        runs = {u: self.column(unit["running_cost"], 1) for u, unit in enumerate(limits)
                if unit["optional"] or unit["running_cost"]}
        for limit in limits:
            used = [(k, 1) for k in limit.get("pairs", [])]
            bought = [(self.column(cost, places), -1) for cost, places in limit.get("tiers", [])]
            self.row(used + bought, -np.inf, limit["capacity"])
            unit = limit["lapses_with"]
            if limit["minimum"] and unit >= 0 and limits[unit]["optional"]:
                self.row([*used, (runs[unit], -limit["minimum"])], 0, np.inf)
            elif limit["minimum"]:
                self.row(used, limit["minimum"], np.inf)
        for u, running in runs.items():
            for k in limits[u].get("pairs", []):
                self.row([(k, 1), (running, -1)], -np.inf, 0)
        for tie in problem["teams"]:
            self.row([(k, sign) for k, sign in zip(tie, (1, -1)) if k >= 0], 0, 0)
        self.g2, self.g3, self.top = (np.array(values, float) for values in zip(*self.columns))
        rows, columns, values = zip(*self.cells)
        matrix = coo_matrix((values, (rows, columns)), shape=(len(self.low), len(self.columns)))
        self.rules = LinearConstraint(matrix, self.low, self.high)

    def column(self, cost: int, top: int) -> int:
        self.columns.append((0, cost, top))
        return len(self.columns) - 1

    def row(self, terms: Iterable[tuple[int, int]], low: float, high: float) -> None:
        self.cells += [(len(self.low), k, value) for k, value in terms]
        self.low.append(low)
        self.high.append(high)

    def least(self, objective: Any, bounded: Any, budget: float, seconds: float) -> Any:
        integer = np.arange(len(objective)) >= (self.pairs if self.network else 0)
        # Presolve stays off: with it, the HiGHS in SciPy 1.10 gives wrong answers on some tiny cases.
        return milp(objective, integrality=integer, bounds=Bounds(0, self.top),
                    constraints=[self.rules, LinearConstraint(bounded, -np.inf, budget)],
                    options={"mip_rel_gap": 0, "presolve": False, "time_limit": max(seconds, 0.01)})

    def best_for(self, cheapest: Any, seconds: float) -> Any:
        """The least G2 at the cost of a solution. In a network, a linear programme on its places will do."""
        if not self.network:
            return self.least(self.g2, self.g3, round(cheapest.fun), seconds)
        top = np.concatenate([np.ones(self.pairs), np.round(cheapest.x[self.pairs:])])
        return milp(self.g2, bounds=Bounds(0, top), constraints=[self.rules])


def frontier(problem: dict[str, Any]) -> dict[str, Any]:
    """Finds points from the least G3 upward, until none is left or a limit is reached."""
    programme = Programme(problem)
    points: list[list[int]] = []
    budget, complete, first, start = float("inf"), False, 0.0, time.perf_counter()

    def left() -> float:
        return float(problem["seconds"] - (time.perf_counter() - start))

    while len(points) < problem["points"] and left() > 0:
        cheapest = programme.least(programme.g3, programme.g2, budget, left())
        complete = cheapest.status == INFEASIBLE
        best = programme.best_for(cheapest, left()) if cheapest.status == OPTIMAL else cheapest
        if complete or best.status == OUT_OF_TIME:
            break
        if best.status != OPTIMAL:
            sys.exit(best.message)
        if points and points[-1][1] == round(cheapest.fun):
            points.pop()
        points.append([round(best.fun), round(cheapest.fun)])
        budget = points[-1][0] - 1
        first = first or time.perf_counter() - start
    return {"frontier": points[::-1], "complete": complete, "seconds": time.perf_counter() - start, "first": first}


if __name__ == "__main__":
    json.dump(frontier(json.load(sys.stdin)), sys.stdout)
