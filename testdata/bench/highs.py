"""Picks the best standard types exactly, from a table of every square at every site.

Prints their total and the seconds that HiGHS took to solve for it.
"""

import csv
import sys
import time

import numpy as np
from scipy.optimize import LinearConstraint, milp
from scipy.sparse import coo_array


def main(cases: str, count: int) -> None:
    sites: dict[tuple[str, ...], int] = {}
    squares: dict[tuple[str, str], int] = {}
    site, square, cost = [], [], []
    with open(cases) as file:
        for row in csv.DictReader(file):
            if row["status"] == "ok":
                place = tuple(row[name] for name in ("size", "dr", "soil", "zone", "depth_ft"))
                site.append(sites.setdefault(place, len(sites)))
                square.append(squares.setdefault((row["block_size_ft"], row["thickness_in"]), len(squares)))
                cost.append(float(row["volume"]))

    # The variables say which square serves each site, and then which squares are picked.
    n, m = len(cost), len(squares)
    pairs, ones = np.arange(n), np.ones(n)
    served = coo_array((ones, (site, pairs)), shape=(len(sites), n + m))
    columns = np.concatenate([pairs, n + np.array(square)])
    picked = coo_array((np.concatenate([ones, -ones]), (np.concatenate([pairs, pairs]), columns)), shape=(n, n + m))
    is_pick = np.concatenate([np.zeros(n), np.ones(m)])
    rules = [LinearConstraint(served, 1, 1), LinearConstraint(picked, ub=0), LinearConstraint(is_pick, ub=count)]
    start = time.perf_counter()
    result = milp(np.concatenate([cost, np.zeros(m)]), constraints=rules, integrality=is_pick, bounds=(0, 1))
    print(result.fun, time.perf_counter() - start)


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
