"""Teng 2005 by SciPy's differential evolution: a global search with no proof. Prints milliseconds a solve."""
import math
import time
from collections.abc import Sequence

from scipy.optimize import differential_evolution

ALPHA, BETA, C, S, H, THETA, IC, ID, M = 1e5, 1.5, 4.5, 10, 0.5, 0.05, 0.09, 0.06, 30 / 365


def loss(point: Sequence[float]) -> float:
    p, t = float(point[0]), float(point[1])

    def held(span: float) -> float:
        return (math.expm1(THETA * span) - THETA * span) / THETA**2

    earned = p * ID * (M - t / 2 if t <= M else M * M / (2 * t))
    paid = C * math.expm1(THETA * t) / THETA + H * held(t) + C * IC * held(max(t - M, 0))
    return float(S / t - ALPHA * p**-BETA * (p + earned - paid / t))


def milliseconds(seed: int) -> float:
    began = time.perf_counter()
    differential_evolution(loss, [(C, 1000), (1e-6, 5)], tol=1e-6, seed=seed)
    return 1000 * (time.perf_counter() - began)


print(f"{min(milliseconds(seed) for seed in range(7)):.2f}")
