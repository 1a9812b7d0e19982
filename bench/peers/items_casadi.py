"""Products of Teng's kind under one limit on their lots, by CasADi and IPOPT. The answer is local, and unproved.

Arguments: a CSV table of products, and the limit. It prints the profit.
"""

import csv
import sys

import casadi

CHARGED = 0.09
EARNED = 0.06


def main(path: str, room: float) -> None:
    with open(path, newline="") as file:
        table = list(csv.DictReader(file))

    def column(name: str) -> casadi.DM:
        return casadi.DM([float(row[name]) for row in table])

    cost, decay, credit, elasticity = column("c"), column("theta"), column("m"), column("beta")
    price = casadi.SX.sym("p", len(table))
    cycle = casadi.SX.sym("T", len(table))
    demand = column("alpha") * price**-elasticity

    def stock_time(length: casadi.SX) -> casadi.SX:
        return demand * (casadi.expm1(decay * length) - decay * length) / decay**2

    lot = demand * casadi.expm1(decay * cycle) / decay
    within = price * EARNED * demand * (credit - cycle / 2)
    past = (price * EARNED * demand * credit**2 / 2 - cost * CHARGED * stock_time(cycle - credit)) / cycle
    spent = (column("s") + cost * lot + column("h") * stock_time(cycle)) / cycle
    profit = casadi.sum1(price * demand + casadi.if_else(cycle <= credit, within, past) - spent)

    problem = {"x": casadi.vertcat(price, cycle), "f": -profit, "g": casadi.sum1(lot)}
    quiet = {"print_time": False, "ipopt": {"print_level": 0, "sb": "yes"}}
    start = casadi.vertcat(cost * elasticity / (elasticity - 1), [0.1] * len(table))
    least = casadi.vertcat(cost, [1e-4] * len(table))
    answer = casadi.nlpsol("products", "ipopt", problem, quiet)(x0=start, lbx=least, ubg=room)
    print(-float(answer["f"]))


main(sys.argv[1], float(sys.argv[2]))
