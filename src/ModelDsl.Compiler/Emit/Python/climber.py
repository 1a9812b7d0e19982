# ---- The local search: Newton's method with an active set, in units of each decision's scale ----

_FREE, _HELD, _RELEASED, _LOCKED = range(4)
_FAR = 1e30


def _dot(x: Sequence[float], y: Sequence[float]) -> float:
    return sum([a * b for a, b in zip(x, y)])


def _nearest_whole(x: float) -> float:
    return float(round(x)) if isfinite(x) else x


def _least_whole(low: float, is_open: bool) -> float:
    return _nearest_whole(low) + is_open if _gap(low, _nearest_whole(low)) == 0 else float(math.ceil(low)) if isfinite(low) else low


class _Frame:
    """An orthonormal basis built from the normals of what binds, by Gram-Schmidt."""

    def __init__(self) -> None:
        self.basis: list[_Vector] = []
        self.weights: list[_Vector] = []
        self.owners: list[int] = []

    def add(self, normal: _Vector, owner: int) -> bool:
        before, weights = _dot(normal, normal), []
        for vector in self.basis:
            weights.append(_dot(normal, vector))
            normal = [a - weights[-1] * b for a, b in zip(normal, vector)]
        after = _dot(normal, normal)
        if len(self.basis) == len(normal) or not after > 1e-18 * before:
            return False
        self.basis.append([a / math.sqrt(after) for a in normal])
        self.weights.append([*weights, math.sqrt(after)])
        self.owners.append(owner)
        return True

    def multipliers(self, gradient: _Vector) -> _Vector:
        found = [0.0] * len(self.basis)
        for k in reversed(range(len(found))):
            later = sum(found[j] * self.weights[j][k] for j in range(k + 1, len(found)))
            found[k] = (_dot(gradient, self.basis[k]) - later) / self.weights[k][k]
        return found

    def reach(self, targets: _Vector) -> _Vector:
        """The shortest step whose product with each normal is its target."""
        amounts: _Vector = []
        for target, weights in zip(targets, self.weights):
            amounts.append((target - _dot(weights, amounts)) / weights[-1])
        return [_dot(amounts, column) for column in zip(*self.basis)]


def _newton(hessian: list[_Vector], slope: _Vector) -> tuple[_Vector, bool]:
    """The step, with the Hessian shifted until it is negative definite, and whether it needed no shift."""
    count, damping, r = len(slope), 0.0, list(slope)
    weight = [0.0] * count
    factor: list[_Vector] = []
    while len(factor) < count:
        a = len(factor)
        row: _Vector = []
        factor.append(row)
        for b in range(a + 1):
            total = (damping * weight[a] if a == b else 0) - hessian[a][b]
            for c in range(b):
                total -= row[c] * factor[b][c] * factor[c][c]
            row.append(total if a == b else total / factor[b][b])
        if not row[a] > 1e-13 * abs(hessian[a][a]) + 1e-100 * abs(r[a]):
            for a in range(count if damping == 0 else 0):
                weight[a] = max(abs(hessian[a][a]), abs(r[a])) or 1
                if abs(r[a]) < 1e-9 * hessian[a][a]:  # A saddle gives no direction.
                    r[a] += 1e-3 * weight[a] / (a + 1)
            factor, damping = [], damping * 6 or 0.01
            if damping > 1e12:
                return [0.0] * count, False
    for a in range(count):
        for b in range(a):
            r[a] -= factor[a][b] * r[b]
    for a in reversed(range(count)):
        r[a] /= factor[a][a]
        for b in range(a + 1, count):
            r[a] -= factor[b][a] * r[b]
    return r, damping == 0


class _Climber:
    """One piece at one scenario. `lo` and `hi` are walls that stop short of the ends that cannot be evaluated."""

    def __init__(self, piece: _Piece, k: _Vector, whole: Sequence[bool], fixed: Sequence[float]) -> None:
        self.piece, self.k, self.whole, self.n = piece, k, whole, len(whole)
        self.block, self.axes = 1 + self.n + self.n * self.n, range(self.n)
        self.low_open, self.high_open = [math.isnan(x) for x in fixed], [math.isnan(x) for x in fixed]
        self.low, self.high = [-inf if math.isnan(x) else x for x in fixed], [inf if math.isnan(x) else x for x in fixed]
        self.exists = all(_holds(k[slot], relation) for slot, relation in piece.conditions) and self.narrow()
        self.lo = [-_FAR * max(1, -b) if math.isinf(a) else a for a, b in zip(self.low, self.high)]
        self.hi = [_FAR * max(1, a) if math.isinf(b) else b for a, b in zip(self.low, self.high)]
        self.live = [j for j, (_, idle) in enumerate(piece.constraints) if not (idle >= 0 and k[idle] <= 0)]
        self.point, self.trial, self.scale, self.least_scale = ([0.0] * self.n for _ in range(4))
        self.here: _Vector = []
        self.there: _Vector = []
        self.states: dict[int, int] = {}
        self.value, self.is_confirmed = -inf, False

    def narrow(self) -> bool:
        for i, slot, is_upper, is_open in self.piece.bounds:
            ends, opens = (self.high, self.high_open) if is_upper else (self.low, self.low_open)
            inward = _gap(ends[i], self.k[slot]) * (1 if is_upper else -1)
            if inward == 0:
                opens[i] |= is_open
            elif not inward < 0:
                ends[i], opens[i] = self.k[slot], is_open
        for i in self.axes:
            if self.whole[i]:
                self.low[i], self.high[i] = _least_whole(self.low[i], self.low_open[i]), 0 - _least_whole(-self.high[i], self.high_open[i])
                self.low_open[i], self.high_open[i] = math.isinf(self.low[i]), math.isinf(self.high[i])
            width = _gap(self.high[i], self.low[i])
            if width == 0 and ((self.piece.is_face and isfinite(self.low[i])) or not (self.low_open[i] or self.high_open[i])):
                self.high[i] = self.low[i]
            elif not width > 0:
                return False
        return True

    def value_at(self, x: Sequence[float]) -> float:
        self.there = self.piece.derivatives(self.k, x)
        return self.there[0]

    def clamp(self, i: int, x: float) -> float:
        return self.lo[i] if x < self.lo[i] else self.hi[i] if x > self.hi[i] else x

    def side(self, i: int) -> float:
        return 1 if self.point[i] == self.hi[i] else -1

    def normal(self, owner: int) -> _Vector:
        """Owners from n on are constraints; the others are the bounds of the decisions."""
        if owner < self.n:
            return [self.side(i) if i == owner else 0.0 for i in self.axes]
        at = self.block * (1 + owner - self.n) + 1
        return [self.here[at + i] * self.scale[i] if self.lo[i] < self.hi[i] else 0.0 for i in self.axes]

    def scale_at(self, i: int, x: float) -> float:
        size, width = max(abs(x), self.least_scale[i]), self.hi[i] - self.lo[i]
        return (self.scale[i] or 1) if size == 0 else width if 0 < width < size else size

    def is_usable(self) -> bool:
        f, n = self.there, self.n
        return isfinite(f[0] + sum([f[1 + i] + f[1 + n + i * n + i] for i in self.axes if self.lo[i] < self.hi[i]]))

    def touches(self, j: int) -> bool:
        at = self.block * (1 + j)
        size = sum(abs(self.here[at + 1 + i]) * self.scale[i] for i in self.axes)
        return self.here[at] >= (-1e-11 * size if isfinite(size) else 0)

    def settle(self, most_steps: int) -> bool:
        """Evaluates the trial point, and moves it onto the active constraints and just inside the violated ones."""
        self.value_at(self.trial)
        if not self.live:
            return self.is_usable()
        is_step, trial = most_steps < 30, self.trial
        stuck = [self.lo[i] == self.hi[i] or (is_step and trial[i] == self.point[i] and self.states[i] != _FREE) for i in self.axes]
        active = {j for j in self.live if is_step and self.states[self.n + j] in (_HELD, _LOCKED)}
        for turn in range(most_steps):
            frame, settled, unit = _Frame(), True, [self.scale_at(i, trial[i]) for i in self.axes]
            targets: _Vector = []
            levels = {j: self.there[self.block * (1 + j)] for j in self.live}
            if any(math.isnan(level) for level in levels.values()):
                return False
            urgent = [j for j in self.live if levels[j] > 0 or self.piece.constraints[j][0] == _EQUAL]
            active.update(urgent if is_step else [])
            for j in urgent + [j for j in self.live if j in active and j not in urgent]:
                slopes = [self.there[self.block * (1 + j) + 1 + i] * unit[i] for i in self.axes]
                size, equality = sum(map(math.fabs, slopes)), self.piece.constraints[j][0] == _EQUAL
                added = frame.add([0.0 if stuck[i] else slopes[i] for i in self.axes], j)
                close = abs(levels[j]) <= (2e-14 if turn < 6 else 1e-11) * size
                settled &= close if equality else levels[j] <= 0 and (close or not added)
                if added:
                    targets.append(-levels[j] - (0 if equality or turn % 4 == 3 else 1e-15 * size * (1 + turn)))
            if settled or not targets:
                return settled and self.is_usable()
            for i, move in enumerate(frame.reach(targets)):
                moved = trial[i] + move * unit[i]
                kept = self.clamp(i, moved)
                if kept != moved and abs(kept - trial[i]) > 0.1 * unit[i]:
                    kept += (trial[i] - kept) / 16
                stuck[i], trial[i] = stuck[i] or moved != kept == trial[i], kept
            self.value_at(trial)
        return False

    def build_walls(self) -> bool:
        """Where the formulas fail on a bound, the search stops just short of it from now on."""
        built = False
        for i in self.axes:
            end = self.trial[i]
            margin = max(1 / _FAR, abs(end) * 4e-16)
            if not self.is_usable() and self.lo[i] + margin < self.hi[i] and not self.whole[i] and end in (self.low[i], self.high[i]):
                self.trial[i] = end + margin if end == self.low[i] else end - margin
                if not isfinite(self.value_at(self.trial)) or self.is_usable():
                    built = True
                else:
                    self.trial[i] = end
                (self.lo if end == self.low[i] else self.hi)[i] = self.trial[i]
        return built

    def accept(self) -> bool:
        self.here, self.value, self.point = self.there, self.there[0], self.trial[:]
        self.scale = [self.scale_at(i, self.point[i]) for i in self.axes]
        return True

    def land(self, start: Sequence[float]) -> bool:
        """Moves to a feasible point near the start."""
        self.trial = [self.clamp(i, start[i]) for i in self.axes]
        self.least_scale = [min(1, b - a) / 16 if x == 0 else min(abs(x), 1) / 16 if a < 0 < b else 0 for x, a, b in zip(self.trial, self.lo, self.hi)]
        return (self.settle(30) or (self.build_walls() and self.settle(30))) and self.accept()

    def step_in_box(self, gradient: _Vector) -> tuple[_Vector, bool, list[_Vector]]:
        f, n, scale = self.here, self.n, self.scale
        for i in self.axes:
            if self.states[i] == _HELD and (gradient[i] * self.side(i) < 0 or (gradient[i] == 0 and f[1 + n + i * n + i] > 0)):
                self.states[i] = _RELEASED
        moving = [i for i in self.axes if self.states[i] in (_FREE, _RELEASED)]
        hessian = [[f[1 + n + i * n + j] * scale[i] * scale[j] for j in moving] for i in moving]
        reduced, concave = _newton(hessian, [gradient[i] for i in moving])
        return [reduced[moving.index(i)] if i in moving else 0.0 for i in self.axes], concave, hessian

    def step_along_constraints(self, gradient: _Vector) -> tuple[_Vector, bool, list[_Vector]]:
        n = self.n
        while True:  # Releases what pulls the wrong way, one at a time.
            frame = _Frame()
            for owner in [owner for owner, state in self.states.items() if state in (_HELD, _LOCKED)]:
                frame.add(self.normal(owner), owner)
            pulls = list(zip(frame.owners, frame.multipliers(gradient)))
            wrong = [owner for owner, pull in pulls if self.states[owner] == _HELD and pull < 0]
            if not wrong:
                break
            self.states[wrong[0]] = _RELEASED
        for turn in range(2 * n):
            if sum(vector[turn % n] ** 2 for vector in frame.basis) < (0.6 if turn < n else 1 - 0.5 / n):
                frame.add([float(i == turn % n) for i in self.axes], -1)
        free, moving = frame.basis[len(pulls):], [i for i in self.axes if self.lo[i] < self.hi[i]]
        curvature = {(i, j): self.scale[i] * self.scale[j] * (self.here[1 + n + i * n + j] - sum(
            pull * self.here[self.block * (1 + owner - n) + 1 + n + i * n + j] for owner, pull in pulls if owner >= n)) for i in moving for j in moving}
        hessian = [[sum(a[i] * b[j] * value for (i, j), value in curvature.items()) for b in free] for a in free]
        reduced, concave = _newton(hessian, [_dot(gradient, vector) for vector in free])
        return [_dot(reduced, [vector[i] for vector in free]) if self.states[i] in (_FREE, _RELEASED) else 0.0 for i in self.axes], concave, hessian

    def direction(self, gradient: _Vector) -> tuple[_Vector, bool, list[_Vector]]:
        """The step, whether the Hessian is negative definite along it, and that Hessian."""
        self.states = {i: _LOCKED if self.lo[i] == self.hi[i] else _HELD if self.point[i] in (self.lo[i], self.hi[i]) else _FREE for i in self.axes}
        for j in self.live:
            self.states[self.n + j] = _LOCKED if self.piece.constraints[j][0] == _EQUAL else _HELD if self.touches(j) else _FREE
        curved = any(self.states[self.n + j] != _FREE for j in self.live)
        while True:  # What is released, and then crossed, is locked for another try.
            found = self.step_along_constraints(gradient) if curved else self.step_in_box(gradient)
            blocked = [owner for owner, state in self.states.items() if state == _RELEASED and _dot(found[0], self.normal(owner)) > 0]
            if not blocked:
                return found
            self.states.update(dict.fromkeys(blocked, _LOCKED))

    def try_step(self, step: _Vector, length: float, may_reach_bound: bool, allowed_loss: float) -> bool:
        """A long step toward a bound bends, so that it closes in geometrically. It is tried once on the bound itself."""
        to_bound, ends = inf, [self.hi[i] if step[i] > 0 else self.lo[i] for i in self.axes]
        for i, end in enumerate(ends if may_reach_bound else []):
            room, speed = abs(end - self.point[i]), abs(step[i]) * self.scale[i]
            if 0 < room <= length * speed and end in (self.low[i], self.high[i]):
                to_bound = min(to_bound, room / speed)
        for i, (x, end) in enumerate(zip(self.point, ends)):
            move = min(to_bound, length) * step[i] * self.scale[i]
            share = 0 if end == x else move / (end - x)
            bends = share > 0.5 and to_bound == inf and not (share < 2 and abs(step[i]) * length < 0.1)
            self.trial[i] = self.clamp(i, end - (end - x) / (4 * share) if bends else end if share > 1 - 1e-12 else x + move)
        if not self.settle(12):
            return self.build_walls() and self.try_step(step, length, False, allowed_loss)
        if self.there[0] > self.value - allowed_loss or (to_bound < 1e-6 and self.there[0] >= self.value - 1e-14 * abs(self.value)):
            return self.accept()
        return to_bound < inf and self.try_step(step, length, False, allowed_loss)

    def climb(self, start: Sequence[float]) -> bool:
        """False if no feasible point is found near the start."""
        radius, boost, last_size, self.is_confirmed = 1.0, 1.0, 0.0, False
        if not self.land(start):
            return False
        for steps in range(300):
            if self.value >= 1e250:
                break
            gradient = [self.here[1 + i] * self.scale[i] if self.lo[i] < self.hi[i] else 0.0 for i in self.axes]
            step, concave, hessian = self.direction(gradient)
            size, slope = max(map(math.fabs, step), default=0.0), _dot(step, gradient)
            if not size > (1e-9 if concave else 0) or (concave and size < min(1e-6, 100 * last_size * last_size) and not self.live):
                # Convergence is quadratic by now, so the last step needs no evaluation.
                if concave and not self.live and slope >= 0 and (slope <= 1e-9 * abs(self.value) or size > 1e-9):
                    self.point = [self.clamp(i, self.point[i] + step[i] * self.scale[i]) for i in self.axes]
                    self.value += slope / 2 if slope <= 1e-8 * abs(self.value) else 0
                self.is_confirmed = concave
                break
            noise = abs(self.value) + sum(map(math.fabs, gradient)) + sum([abs(row[a]) for a, row in enumerate(hessian)])
            boost = 2 * boost if concave and size > max(0.1, 0.8 * last_size) and steps > 2 else 1
            first = length = boost if concave and size * boost < radius else radius / size
            while not self.try_step(step, length, length == first, 1e-14 * noise if concave and size < 1e-4 and length == 1 else 0):
                length, boost = 1 if 1 < length < 4 and concave else length / 4, 0.5
                if not length * size >= 1e-16:
                    self.is_confirmed = concave and size < 1e-6
                    return True
            radius, last_size = min(max(radius, 4 * length * size), 1e6) if length == first else 2 * length * size, size
        return True
