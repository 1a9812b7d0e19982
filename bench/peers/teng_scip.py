"""Teng 2005 in SCIP, a general global solver, to our gap of 1e-6. Prints the milliseconds in all, then each case's result.

SCIP is given finite ranges and a floor under T, which we do not need. With the argument `exact` it gets the
exact model, on which it stops at its time limit with the gap open; otherwise the paper's Taylor form.
"""
import sys
import time

from pyscipopt import Model, exp

alpha, beta, c, s, h, theta, Ic, Id, m = 1e5, 1.5, 4.5, 10, 0.5, 0.05, 0.09, 0.06, 30 / 365


def solve(financed: bool, exact: bool) -> str:
    model = Model()
    model.hideOutput()
    model.setParam("limits/gap", 1e-6)
    model.setParam("limits/time", 20)
    p, z = model.addVar(lb=c, ub=100), model.addVar(lb=None)
    T = model.addVar(lb=m, ub=2) if financed else model.addVar(lb=0.01, ub=m)
    D = alpha * p**-beta
    if exact:
        margin = p - (h + c * theta) / theta**2 * (exp(theta * T) - 1) / T + h / theta
        late = p * Id * m * m / (2 * T) - c * Ic / theta**2 * (exp(theta * (T - m)) - 1 - theta * (T - m)) / T
        profit = D * (margin + (late if financed else p * Id * (m - T / 2))) - s / T
    elif financed:
        profit = D * (p - c * (1 - Ic * m)) - (s + D * m * m * (c * Ic - p * Id) / 2) / T - D * T / 2 * (h + c * theta + c * Ic)
    else:
        profit = D * p * (1 + Id * (m - T / 2)) - s / T - D * c - D * T / 2 * (h + c * theta)
    model.addCons(z <= profit)
    model.setObjective(z, "maximize")
    model.optimize()
    return f"{model.getObjVal():.5f} {model.getStatus()}, gap {model.getGap():.1e}"


began = time.process_time()
results = [solve(case, "exact" in sys.argv) for case in (False, True)]
print(f"{1e3 * (time.process_time() - began):.1f}", *results)
