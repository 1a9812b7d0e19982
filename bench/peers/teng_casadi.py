"""Teng 2005 in CasADi, compiled to C: a local search from a good start in each case, with no proof.

Prints the microseconds for one scenario, then the optimum at 30 days.
"""
import os
import tempfile
import time

import casadi as ca
import numpy as np

os.chdir(tempfile.gettempdir())  # CasADi writes its C files to the current folder.
alpha, beta, c, s, h, theta, Ic, Id = 1e5, 1.5, 4.5, 10, 0.5, 0.05, 0.09, 0.06
p, T, m = ca.SX.sym("p"), ca.SX.sym("T"), ca.SX.sym("m")
D = alpha * p**-beta
common = p * D - s / T - D * ((h + c * theta) / theta**2 * ca.expm1(theta * T) / T - h / theta)
profits = [common + p * Id * D * (m - T / 2),
           common - c * Ic * D / theta**2 * (ca.expm1(theta * (T - m)) - theta * (T - m)) / T + p * Id * D * m * m / (2 * T)]
quiet = {"print_header": False, "print_iter": False, "print_info": False, "error_on_fail": False}
options = {"qpsol": "qrqp", "qpsol_options": quiet, "print_header": False, "print_iteration": False, "print_status": False, "print_time": False}
solvers = [ca.nlpsol("case", "sqpmethod", {"x": ca.vertcat(p, T), "p": m, "f": -z}, options) for z in profits]
credit = ca.MX.sym("m")
found = [solvers[0](x0=[13.5, 0.08], p=credit, lbx=[c, 1e-6], ubx=ca.vertcat(1e3, credit))["f"],
         solvers[1](x0=[13.5, 0.09], p=credit, lbx=ca.vertcat(c, credit), ubx=[1e3, 5])["f"]]
best = ca.Function("best", [credit], [-ca.fmin(*found)], {"jit": True, "compiler": "shell", "jit_options": {"flags": ["-O2"], "compiler": "gcc", "linker": "gcc"}})
count = 20000
rows, credits = best.map(count), ca.DM(np.linspace(5 / 365, 70 / 365, count)).T
began = time.process_time()
rows(credits)
print((time.process_time() - began) / count * 1e6, float(best(30 / 365)))
