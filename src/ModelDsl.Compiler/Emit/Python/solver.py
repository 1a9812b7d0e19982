# ---- The global search: scan each piece, climb from its peaks, and judge the ends ----

_RATIOS = {count: [math.exp(reach * math.sinh(bend * (2 * k / count - 1)) / math.sinh(bend)) for k in range(count)]
           for counts, reach, bend in (((8, 16, 32, 48, 64), 14, 3), ((96, 512), 69, 5)) for count in counts}


def _axis(s: _Climber, i: int, anchor: float, count: int) -> _Vector:
    """Ascending values of a decision, densest at the anchor, which may be nan."""
    low, high, ratios = s.low[i], s.high[i], _RATIOS[count]
    inside, end = low < anchor < high, low if isfinite(low) else high
    if isfinite(low) and isfinite(high):
        odds = (anchor - low) / (high - anchor) if inside else 1
        points = [low, *[min(low + (high - low) * odds * r / (1 + odds * r), high) for r in ratios[1:-1]], high]
    elif isfinite(end):
        reach = anchor - end if inside else (abs(end) or 1) * (1 if end == low else -1)
        points = sorted([end, *[end + reach * r for r in ratios[1:]]])
    else:
        centre = anchor if inside else 0
        points = [centre + (abs(centre) or 1) * (r - 1 / r) for r in ratios]
    return [_nearest_whole(x) for x in points] if s.whole[i] else points


def _halton(index: int, prime: int) -> float:
    return (index % prime + _halton(index // prime, prime)) / prime if index else 0.0


def _scan(s: _Climber, anchor: Sequence[float], side: int) -> tuple[list[tuple[float, _Vector]], list[_Vector]]:
    """The highest feasible peaks, and the least violated cell of each band. A side of 0 scans as widely as it can."""
    n, wide = s.n, side or (512 if s.n == 1 else 96)
    columns = _axis(s, n - 1, anchor[-1], 8 if s.low[-1] == s.high[-1] else min(wide, 48) if n > 2 else wide)
    rows: list[_Vector] = [[]]
    if n == 2:
        rows = [[x] for x in _axis(s, 0, anchor[0], 8 if s.low[0] == s.high[0] else wide)]
    elif n > 2:
        axes = list(zip([_axis(s, i, anchor[i], wide) for i in range(n - 1)], (2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31)))
        rows = [[axis[int((_halton(row, prime) or 0.5) * wide)] for axis, prime in axes] for row in range(side * 8 or 1024)]
    parts = [s.piece.rows(s.k, row) for row in rows], [s.piece.columns(s.k, [x]) for x in columns]
    v, width = [value if value < inf else -inf for value in s.piece.cells(s.k, *parts)], len(columns)
    violations = s.piece.violations(s.k, *parts) if s.live else []
    if violations:
        v = [-inf if violation > 0 else value for value, violation in zip(v, violations)]
    peaks = []
    for row in range(len(rows)):
        line = v[row * width:(row + 1) * width]
        for column in [c for c, (left, value, right) in enumerate(zip([-inf, *line], line, [*line[1:], -inf])) if left < value >= right]:
            first, last = row * width + max(column - 1, 0), row * width + min(column + 2, width)
            above = v[first - width:last - width] if n == 2 and row else []
            if max(above, default=-inf) < line[column] >= max(v[first + width:last + width] if n == 2 else [], default=-inf):
                peaks.append((line[column], [*rows[row], columns[column]]))
    seeds, band = [], -(-len(v) // (8 if side else 32))
    for start in range(0, len(violations) if side == 0 or not peaks else 0, band):
        for _, cell in sorted((amount, start + k) for k, amount in enumerate(violations[start:start + band]) if amount > 0)[:1]:
            seeds.append([*rows[cell // width], columns[cell % width]])
    return sorted(peaks, key=lambda peak: -peak[0])[:12], seeds


def _branch(s: _Climber, best: _Optimum, start: _Vector, first: int, climbed: bool) -> bool:
    """Fixes the next whole-number decision at each side of its relaxed value, and walks on while that pays."""
    i = next((i for i in range(first, s.n) if s.whole[i] and s.lo[i] < s.hi[i]), None)
    if i is None:
        gain, noise = s.value - best.value, 1e-14 * abs(s.value)
        if climbed and (gain > noise or (gain >= -noise and s.is_confirmed and not best.is_confirmed)):
            best.value, best.is_confirmed, best.near = s.value, s.is_confirmed, s.point[:]
        return climbed and gain > noise
    low, high, improved = s.lo[i], s.hi[i], False
    for direction in (-1, 1):
        for walked in range(64):
            s.lo[i] = s.hi[i] = float(math.floor(start[i]) + (direction > 0) + walked * direction)
            if not low <= s.lo[i] <= high:
                break
            feasible = s.climb(start)
            better = feasible and _branch(s, best, s.point, i + 1, True)
            improved |= better
            if not better and (feasible or walked >= 2):
                break
    s.lo[i], s.hi[i] = low, high
    return improved


def _climb_from(s: _Climber, best: _Optimum, start: _Vector) -> None:
    climbed = s.climb(start)
    _branch(s, best, s.point if climbed else start, 0, climbed)


def _search(s: _Climber, best: _Optimum, anchor: Sequence[float], side: int) -> None:
    peaks, seeds = _scan(s, anchor, side) if s.n else ([(0.0, [])], [])
    for k, (value, start) in enumerate(peaks):
        if side and best.is_confirmed and s.live and (k > 2 or value < best.value - 0.5 * abs(best.value)):
            break
        _climb_from(s, best, start)
    for _, start in sorted([(-s.value, seed) for seed in seeds if s.land(seed)])[:2 if peaks else 6]:
        _climb_from(s, best, start)


def _is_at_pole(s: _Climber, best: _Optimum) -> bool:
    """Gains that do not shrink over three geometric steps toward a point add up to infinity."""
    slopes = [s.here[1 + i] * s.scale[i] for i in s.axes]
    steepest = max(map(math.fabs, slopes), default=0.0)
    if not steepest > 1e9 * abs(best.value):
        return False
    a, b, c = (s.value_at([best.near[i] - distance * s.scale[i] * slopes[i] / steepest for i in s.axes]) for distance in (1e-6, 1e-9, 1e-12))
    return b > a and c - b > 0.99 * (b - a)


def _follow_asymptotes(s: _Climber, best: _Optimum) -> None:
    """A formula that has gone flat on the way to an open end, and was lower before, only approaches its best value."""
    for i in s.axes:
        for wall, other, is_open in ((s.hi[i], s.lo[i], s.high_open[i]), (s.lo[i], s.hi[i], s.low_open[i])):
            x = best.near[i]
            before, between, end = ([*best.near[:i], y, *best.near[i + 1:]] for y in (other + (x - other) * 1e-9 if abs(other) < _FAR else 0, x / 2 + wall / 2, wall))
            if (is_open and x not in (wall, other) and not s.value_at(before) >= best.value and s.value_at(between) >= best.value
                    and s.land(end) and s.value >= best.value):
                best.near, best.value = s.point[:], s.value
    s.land(best.near)


def _extrapolate(s: _Climber, best: _Optimum) -> None:
    """Solves twice more with the walls drawn in, and sums the gains as a geometric series."""
    drawn, walls = [], (s.lo[:], s.hi[:])
    for ratio in (1e4, 1e8):
        for i, (end, x) in enumerate(zip(best.point, best.near)):
            if end != x:
                (s.hi if end > x else s.lo)[i] = x / ratio if math.isinf(end) else end + (x - end) * ratio
        drawn.append(s.value if s.climb(s.point) else nan)
    (s.lo, s.hi), last, earlier = walls, best.value - drawn[0], drawn[0] - drawn[1]
    if last > 1e-12 * abs(best.value):
        limit = inf if last >= 0.999 * earlier else best.value + last * last / (earlier - last) if earlier > last else best.value
        best.value, best.status = 0.0 if abs(limit) < 1e-3 * abs(best.value) else limit, "unbounded" if limit == inf else best.status


def _judge(s: _Climber, best: _Optimum) -> None:
    """Decides whether the best point is reached, only approached, or a sign that the objective has no bound."""
    if best.value == -inf:
        return
    best.status, best.point = "optimal", best.near
    plain = all((x > s.lo[i] or (x == s.low[i] and not s.low_open[i])) and (x < s.hi[i] or (x == s.high[i] and not s.high_open[i])) for i, x in enumerate(best.near))
    is_huge = any(whole and abs(x) > 1e9 for whole, x in zip(s.whole, best.near))
    if (plain and best.is_confirmed and not s.live and not is_huge) or not s.land(best.near):
        return
    if best.value >= 1e250 or _is_at_pole(s, best):
        best.status, best.value = "unbounded", inf
        return
    _follow_asymptotes(s, best)
    best.point = [s.low[i] if x <= s.lo[i] else s.high[i] if x >= s.hi[i] else x for i, x in enumerate(best.near)]
    is_open = (any(s.piece.constraints[j][0] == _BELOW and s.touches(j) for j in s.live)
               or any((x <= s.lo[i] and s.low_open[i]) or (x >= s.hi[i] and s.high_open[i]) for i, x in enumerate(best.near)))
    is_known = best.point == best.near
    if not is_known and inf > s.value_at(best.point) >= best.value - 1e-9 * abs(best.value):
        best.value, best.near, is_known = s.there[0], best.near if is_open else best.point, True
    best.status = "optimal" if is_known and not is_open else "supremum"
    if not is_known:
        _extrapolate(s, best)


def _solve(pieces: Sequence[_Piece], k: _Vector, whole: Sequence[bool], fixed: Sequence[float], side: int) -> _Optimum:
    """A short scan round each piece's usual optimum, then the full search wherever that meets anything unusual."""
    optima, unsettled, confirmed = [_Optimum(piece.region) for piece in pieces], [], -inf
    for piece, best in zip(pieces, optima):
        s = _Climber(piece, k, whole, fixed)
        if s.exists and side:
            _search(s, best, piece.anchor, side)
            usual = best.is_confirmed and all(abs(a) / 300 <= abs(x) <= 300 * abs(a) or x in (s.low[i], s.high[i]) for i, (x, a) in enumerate(zip(best.near, piece.anchor)))
            _judge(s, best)
            if usual:
                confirmed = max(confirmed, best.value)
                continue
        if s.exists:
            unsettled.append((_Climber(piece, k, whole, fixed), best))
    for s, best in unsettled:
        if not (best.has_point and best.value < confirmed - 0.5 * abs(confirmed)):
            # The first scan finds the scale of each decision, and the second is dense at that scale.
            best.status, best.value, best.is_confirmed = "unknown", -inf, False
            _search(s, best, [nan] * s.n, 0)
            if isfinite(best.value):
                _search(s, best, [x if 1e-20 < abs(x) < 1e20 else nan for x in best.near], 0)
            _judge(s, best)
    winner = optima[0]
    for best in optima:
        winner = best if best.beats(winner) else winner
    return winner


def _evaluate(pieces: Sequence[_Piece], k: _Vector, whole: Sequence[bool], x: _Vector) -> tuple[int, _Vector]:
    """The best region that holds a point, with the value, gradient and Hessian there."""
    found: list[tuple[int, _Vector]] = []
    for piece in pieces:
        s = _Climber(piece, k, whole, x)
        inside = s.exists and not piece.is_face and all(map(isfinite, x)) and isfinite(s.value_at(x))
        for j, (relation, _) in enumerate(piece.constraints if inside else []):
            level, *slopes = s.there[s.block * (1 + j):s.block * (1 + j) + 1 + s.n]
            size = sum(abs(a * b) for a, b in zip(slopes, x) if isfinite(a * b))
            inside &= abs(level) <= 1e-9 * size if relation == _EQUAL else level < 0 if relation == _BELOW else level <= 1e-15 * size
        if inside and (not found or s.there[0] - found[-1][1][0] > 1e-11 * abs(s.there[0])):
            found.append((piece.region, s.there[:s.block]))
    if not found:
        raise ValueError("this point is in no region of the model")
    return found[-1]
