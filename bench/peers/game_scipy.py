"""The bundled supplier_credit as a SciPy user would solve it: one multistart search inside another.

It prints the seconds that the solve took, and the supplier's profit.
"""
import time
from collections.abc import Callable

import numpy as np
from scipy.optimize import minimize

STARTS = 5


def best(profit: Callable[[float], float], low: float, high: float) -> float:
    runs = [
        minimize(lambda x: -profit(x[0]), [start], method="L-BFGS-B", bounds=[(low, high)], tol=1e-12)
        for start in np.linspace(low, high, STARTS + 2)[1:-1]
    ]
    return float(runs[int(np.argmin([run.fun for run in runs]))].x[0])


def demand(credit: float) -> float:
    return float(1000 * (1 + 0.4 * np.sqrt(credit)))


def retailer(credit: float, cycle: float) -> float:
    d = demand(credit)
    if cycle <= credit:
        interest = 3 * d * (credit - cycle / 2)
    else:
        interest = (3 * d * credit**2 - 3.6 * d * (cycle - credit) ** 2) / (2 * cycle)
    return 10 * d - 100 / cycle - d * cycle + interest


def supplier(credit: float) -> float:
    cycle = best(lambda t: retailer(credit, t), 1e-3, 2)
    return (6 - 2.4 * credit) * demand(credit) - 150 / cycle


began = time.perf_counter()
answer = supplier(best(supplier, 0, 1))
print(time.perf_counter() - began, answer)
