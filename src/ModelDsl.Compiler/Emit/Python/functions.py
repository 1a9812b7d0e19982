import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from math import inf, isfinite, nan
from typing import NamedTuple, Optional

# ---- Arithmetic that gives inf or nan where Python would raise ----

_NAN = nan
_INVERSE_FACTORIALS = [1 / math.factorial(k) for k in range(170)]


def _divide(x: float, y: float) -> float:
    return x / y if y else x * math.copysign(inf, y)


def _pow(x: float, y: float) -> float:
    try:
        return math.pow(x, y)
    except OverflowError:
        return inf
    except ValueError:
        return inf if x == 0 else nan


def _exp(x: float) -> float:
    return inf if x > 709.78 else math.exp(x)


def _log(x: float) -> float:
    return math.log(x) if x > 0 else -inf if x == 0 else nan


def _sqrt(x: float) -> float:
    return math.sqrt(x) if x >= 0 else nan


def _sin(x: float) -> float:
    return math.sin(x) if isfinite(x) else nan


def _cos(x: float) -> float:
    return math.cos(x) if isfinite(x) else nan


def _least(x: float, y: float) -> float:
    return x if x < y or math.isnan(x) else y


def _most(x: float, y: float) -> float:
    return x if x > y or math.isnan(x) else y


def _gap(left: float, right: float) -> float:
    """left - right, or 0 where they differ only by rounding."""
    return 0.0 if left == right or abs(left - right) < 1e-15 * abs(left) else left - right


def _net(left: float, right: float) -> float:
    """As _gap, but two infinities have no difference."""
    return 0.0 if abs(left - right) < 1e-15 * abs(left) else left - right


def _floor(x: float) -> float:
    return float(math.floor(x)) if isfinite(x) else x


def _stumpff(z: float, k: int) -> float:
    """The series of cos z or sin z from its term in z^k on, over that term's power and sign."""
    if abs(z) <= max(3, k):
        total = term = _INVERSE_FACTORIALS[k]
        while abs(term) > 1e-18 * total:
            k += 2
            term *= -z * z / (k * (k - 1))
            total += term
        return total
    if k <= 2:
        return _sin(z) / z if k == 1 else 2 * (_sin(z / 2) / z) ** 2
    return (_INVERSE_FACTORIALS[k - 2] - _stumpff(z, k - 2)) / (z * z)


def _by_sign(test: float, below: float, zero: float, above: float) -> float:
    return below if test < 0 else above if test > 0 else zero if test == 0 else nan


def _normal_cdf(x: float) -> float:
    return math.erfc(-x / math.sqrt(2)) / 2


# ---- Functions that keep their digits as a rate goes to 0 ----


def _exp_difference(nodes: Sequence[float]) -> float:
    """The divided difference of exp at any nodes, equal ones too."""
    z, n = sorted(nodes), len(nodes)
    if z[-1] > 709 or math.isnan(sum(z)):
        return inf if z[-1] > 709 else nan
    if z[-1] - z[0] > n:
        return (_exp_difference(z[1:]) - _exp_difference(z[:-1])) / (z[-1] - z[0])
    symmetric, total, k = [1.0] * n, _INVERSE_FACTORIALS[n - 1], 1
    term = total
    while (term > 1e-17 * total or k <= 2 * (z[-1] - z[0])) and n + k < 170:
        running = 0.0
        for i in range(1, n):
            symmetric[i] = running = running + (z[i] - z[0]) * symmetric[i]
        term = running * _INVERSE_FACTORIALS[n - 1 + k]
        total, k = total + term, k + 1
    return _exp(z[0]) * total


def _exp_moment(z: float, p: int, q: int) -> float:
    """The same at p copies of z and q of 0. With p = q = 1 it is (e^z - 1)/z."""
    if p == 1 and abs(z) < 1:
        total = 0.0
        for k in range(q + (7 if abs(z) < 0.03 else 17), q - 1, -1):
            total = total * z + _INVERSE_FACTORIALS[k]
        return total
    if p == 1 and q <= 4:
        total = _exp(z)
        for k in range(q):
            total = (total - _INVERSE_FACTORIALS[k]) / z
        return total
    return _exp_difference([z] * p + [0.0] * q)


def _exp_moment_or(z: float, cheap: float, p: int, q: int) -> float:
    """The cheaper formula is accurate unless z is far below 0."""
    return cheap if z > -2 else _exp_moment(z, p, q)


def _log_moment(x: float, k: int, m: int) -> float:
    """The integral of s^k/(1 + x s)^m over [0, 1]."""
    if -0.5 <= x <= 2:
        total, j = 1 / (k + 1), 0
        term = total
        while term > 1e-18 * total:
            term *= (-x * (k + 1 + j) / (j + 1) if x < 0 else x / (1 + x)) * (m + j) / (k + 2 + j)
            total, j = total + term, j + 1
        return total / _pow(1 + x, m) if x > 0 else total
    if not x > -1:
        return nan
    rises = [_log(1 + x) if i - m == -1 else (_pow(1 + x, i - m + 1) - 1) / (i - m + 1) for i in range(k + 1)]
    return sum(math.comb(k, i) * (-rise if (k - i) % 2 else rise) for i, rise in enumerate(rises)) / _pow(x, k + 1)


# ---- Adaptive double-exponential quadrature (Takahasi and Mori) ----


@dataclass
class _Budget:
    """Nested integrals share one, or one that never settles would multiply the cost of all round it."""

    depth: int = 0
    deepest: int = 0
    spent: int = 0


_Integrand = Callable[[Sequence[float], float, _Budget], float]
_NODES = [(math.exp(-math.pi * math.sinh(i / 64)), math.pi * math.cosh(i / 64)) for i in range(385)]


def _panel(f: _Integrand, outer: Sequence[float], shared: _Budget, a: float, b: float, whole_size: float, panels: list[int]) -> float:
    bounded, end = isfinite(b - a), a if isfinite(a) else b
    reach = b - a if bounded else 1 + abs(a) if isfinite(a) else -1 - abs(b)
    middle = a + reach / 2 if bounded else end + reach
    if bounded and reach <= 1e-9 * abs(middle) and whole_size == 0:
        return f(outer, middle, shared) * reach
    total = f(outer, middle, shared) * abs(reach) * math.pi / (4 if bounded else 1)
    size, last, last_change = abs(total), 0.0, 1.0
    for level in range(7 if isfinite(total) else 0):
        step = 64 >> level
        for side in (0, 1):
            for i in range(step, 385, 2 * step if level else step):
                e, speed = _NODES[i]
                offset = reach * e / (1 + e) if bounded else reach / e if side else reach * e
                t = b - offset if bounded and side else end + offset
                inside = math.nextafter(a, b) if t <= a else math.nextafter(b, a) if t >= b else t
                value = f(outer, inside, shared)
                term = value * abs(offset) * speed / (1 + e if bounded else 1)
                is_spike = inside != t and abs(value * reach) > 1e5 * size and abs(reach) > 1e-9 * abs(t)
                if not isfinite(term) or is_spike or (i == 384 and abs(term) > 1e-11 * size):
                    return nan
                total, size = total + term, size + abs(term)
                if i >= 192 - step and abs(term) <= 1e-14 * size:
                    break
        estimate = total / (1 << level)
        change = abs(estimate - last) / max(size / (1 << level), whole_size, 1e-320)
        if level >= 3 and ((bounded and change * reach <= 1e-15 * abs(middle) and whole_size == 0)
                           or (change <= 1e-11 and last_change <= 1e-4)
                           or (change <= 1e-9 and change <= last_change * last_change * 10 and last_change > 1e-6)):
            return estimate
        shared.spent += 8 << level
        if shared.spent > (150_000 if shared.deepest < 3 else 8_000_000):
            return nan
        last, last_change = estimate, change
    panels[0] -= 2
    if panels[0] < 0 or not a < middle < b:
        return nan
    whole_size = size / 640 if whole_size == 0 and isfinite(size) else whole_size
    left = _panel(f, outer, shared, a, middle, whole_size, panels)
    return left if math.isnan(left) else left + _panel(f, outer, shared, middle, b, whole_size, panels)


def _integrate(f: _Integrand, a: float, b: float, outer: Sequence[float], shared: Optional[_Budget] = None) -> float:
    """nan if it diverges or does not settle. The outermost integral has no budget to share."""
    if not a < b:
        return 0.0 if a == b else -_integrate(f, b, a, outer, shared) if a > b else nan
    if math.isinf(a) and math.isinf(b):
        return _integrate(f, a, 0, outer, shared) + _integrate(f, 0, b, outer, shared)
    shared = shared or _Budget()
    shared.depth += 1
    shared.deepest = max(shared.deepest, shared.depth)
    result = _panel(f, outer, shared, a, b, 0, [200])
    shared.depth -= 1
    return result


# ---- A problem. A slot is a place in the list of constants; a relation is how a value compares with 0. ----

_AT_MOST, _BELOW, _EQUAL = range(3)
_Vector = list[float]
_Kernel = Callable[[Sequence[float], Sequence[float]], _Vector]
_GridKernel = Callable[[Sequence[float], list[_Vector], list[_Vector]], _Vector]


class _Piece(NamedTuple):
    """A smooth part of a region, on which the objective is maximised."""

    region: int
    is_face: bool
    conditions: list[tuple[int, int]]  # slot, relation
    bounds: list[tuple[int, int, bool, bool]]  # decision, slot, is upper, is open
    constraints: list[tuple[int, int]]  # relation, the slot that makes it idle
    anchor: _Vector
    derivatives: _Kernel
    rows: _Kernel
    columns: _Kernel
    cells: _GridKernel
    violations: _GridKernel


@dataclass
class _Optimum:
    """`near` can be evaluated; `point` has the open and infinite ends put in."""

    region: int
    status: str = "infeasible"
    value: float = -inf
    is_confirmed: bool = False
    near: _Vector = field(default_factory=list)
    point: _Vector = field(default_factory=list)

    @property
    def has_point(self) -> bool:
        return self.status in ("optimal", "supremum")

    def beats(self, earlier: "_Optimum") -> bool:
        """In a tie, a value reached beats one approached, and otherwise the earlier stays."""
        if not (self.has_point and earlier.has_point):
            return self.value > earlier.value or (self.status, earlier.status) == ("unknown", "infeasible")
        if abs(self.value - earlier.value) <= 1e-11 * max(abs(self.value), abs(earlier.value)):
            return (self.status, earlier.status) == ("optimal", "supremum")
        return self.value > earlier.value


def _holds(value: float, relation: int) -> bool:
    return value <= 0 if relation == _AT_MOST else value < 0 if relation == _BELOW else value == 0
