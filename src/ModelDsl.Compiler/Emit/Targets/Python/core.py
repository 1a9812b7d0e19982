# Translated from src/ModelDsl.Runtime/Core by tools/ModelDsl.Translator. Change that, not this.
#@ overview BoxBounder
# ---- BoxBounder ----
# The bound from Taylor models. Offsets from the box's middle are in units of its half widths.
#@ constant _BOX_BOUNDER_CURVATURE_ROUNDING
# The bound is worked out in doubles, and this share of its terms is added for their rounding.
_BOX_BOUNDER_CURVATURE_ROUNDING = 1e-12
#@ whole _BOX_BOUNDER_ASCENT_SWEEPS
_BOX_BOUNDER_ASCENT_SWEEPS = 4
#@ constant _BOX_BOUNDER_NARROW_RATIO
_BOX_BOUNDER_NARROW_RATIO = 8.0
#@ field box_bounder_middle
        self.box_bounder_middle = [0.0] * _MODEL_DECISIONS
#@ field box_bounder_reaches
        self.box_bounder_reaches = [0.0] * _MODEL_DECISIONS
#@ field box_bounder_rises
        self.box_bounder_rises = [0.0] * _MODEL_DECISIONS
#@ function _box_bounder_is_narrow
# Over a box that spans decades, a quadratic is no help.
def _box_bounder_is_narrow(s: _State) -> bool:
    is_narrow = True
    for i in range(_N):
        is_narrow = (is_narrow and _interval_is_finite(s.box_bounder_box[i])
                and (_interval_has_zero(s.box_bounder_box[i]) or _interval_magnitude(s.box_bounder_box[i])
                < _BOX_BOUNDER_NARROW_RATIO * _interval_abs(s.box_bounder_box[i])[0]))

    return is_narrow
#@ function _box_bounder_bound_by_taylor
# The best value over the box of the Lagrangian's quadratic, with its remainder.
def _box_bounder_bound_by_taylor(s: _State) -> float:
    for i in range(_N):
        s.box_bounder_middle[i] = _least(_most(_interval_middle(s.box_bounder_box[i]), s.box_bounder_box[i][0]),
                s.box_bounder_box[i][1])
        s.box_bounder_reaches[i] = _interval_magnitude(_interval_subtract(s.box_bounder_box[i],
                _interval_of(s.box_bounder_middle[i])))

    _enclosure_expand(s, s.domain_piece, s.box_bounder_middle, s.box_bounder_reaches)
    lagrangian = _enclosure_expansion(s, 0)
#@ if Constraints
    if s.domain_live_count > 0:
        lagrangian = _box_bounder_expand_lagrangian(s)
#@ end

    if lagrangian < 0 or not _interval_is_finite(_taylor_machine_range(s, lagrangian)):
        return -inf if lagrangian < 0 else inf

    terms = _interval_width(_taylor_machine_range(s, lagrangian))
    for i in range(_N):
        s.box_bounder_rises[i] = _taylor_machine_slope(s, lagrangian, i)
        for j in range(i):
            s.cholesky_matrix[i * _N + j] = -_taylor_machine_bend(s, lagrangian, i, j)
            s.cholesky_matrix[j * _N + i] = -_taylor_machine_bend(s, lagrangian, i, j)

        s.cholesky_matrix[i * _N + i] = -2 * _taylor_machine_bend(s, lagrangian, i, i)

    raised = _box_bounder_make_concave(s, terms)
    excess = (raised + _box_bounder_maximise_quadratic(s) + _BOX_BOUNDER_CURVATURE_ROUNDING * (terms + raised)
            + s.taylor_machine_remainders[lagrangian] * (1 + _BOX_BOUNDER_CURVATURE_ROUNDING))
    return (_interval_add(_interval_of(s.taylor_machine_centres[lagrangian]), (excess, excess))[1]
            if math.isfinite(excess) else inf)
#@ function _box_bounder_expand_lagrangian
# Returns its register, or -1 if a constraint rules the box out.
def _box_bounder_expand_lagrangian(s: _State) -> int:
    for k in range(_box_bounder_constraint_count(s) + 1):
        for i in range(_N):
            s.box_bounder_slopes[k * (1 + _N) + 1 + i] = ((0.0, 0.0) if s.box_bounder_reaches[i] == 0
                    else _interval_of(_divide(_taylor_machine_slope(s, _enclosure_expansion(s, k), i),
                    s.box_bounder_reaches[i])))

    _box_bounder_choose_multipliers(s, True)
    sum = _enclosure_expansion(s, 0)
    for k in range(s.domain_live_count):
        j = s.domain_live[k]
        if _box_bounder_excludes(_taylor_machine_range(s, _enclosure_expansion(s, 1 + j)), _domain_relation_of(s, j)):
            return -1

        if s.box_bounder_multipliers[j] != 0:
            _taylor_machine_add_scaled(s, s.taylor_machine_spare, sum, -s.box_bounder_multipliers[j],
                    _enclosure_expansion(s, 1 + j))
            sum = s.taylor_machine_spare

    return sum
#@ function _box_bounder_make_concave
# Raises the diagonal until the matrix is positive definite, and returns what that can cost.
def _box_bounder_make_concave(s: _State, terms: float) -> float:
    for i in range(_N):
        # A matrix that can be factored with this margin is positive definite whatever the rounding.
        s.cholesky_matrix[i * _N + i] = terms if s.box_bounder_reaches[i] == 0 else s.cholesky_matrix[i * _N + i]
        s.cholesky_shift[i] = -_BOX_BOUNDER_CURVATURE_ROUNDING * terms
        s.cholesky_vector[i] = s.box_bounder_rises[i]

    if _cholesky_factor(s, _N):
        _cholesky_solve(s, _N)
        return 0.0

    # Failing that, one whose diagonal dominates is.
    cost = 0.0
    for i in range(_N):
        others = 0.0
        for j in range(_N):
            others = others if j == i else others + abs(s.cholesky_matrix[i * _N + j])

        raise_ = _most(0.0, others + _BOX_BOUNDER_CURVATURE_ROUNDING * terms - s.cholesky_matrix[i * _N + i])
        s.cholesky_matrix[i * _N + i] += raise_
        s.cholesky_vector[i] = 0.0
        cost += raise_ / 2

    return cost
#@ function _box_bounder_maximise_quadratic
# A concave function lies below its tangent plane at any point, and that is tightest at its best point.
def _box_bounder_maximise_quadratic(s: _State) -> float:
    for i in range(_N):
        s.cholesky_vector[i] = _least(_most(s.cholesky_vector[i], -1.0), 1.0)

    for k in range(_BOX_BOUNDER_ASCENT_SWEEPS * _N):
        i = k % _N
        s.cholesky_vector[i] = _least(_most(s.cholesky_vector[i] + _divide(_box_bounder_quadratic_slope(s, i),
                s.cholesky_matrix[i * _N + i]), -1.0), 1.0)

    bound = 0.0
    for i in range(_N):
        slope = _box_bounder_quadratic_slope(s, i)
        bound += s.cholesky_vector[i] * (s.box_bounder_rises[i] + slope) / 2 + abs(slope) - slope * s.cholesky_vector[i]

    return bound
#@ function _box_bounder_quadratic_slope
def _box_bounder_quadratic_slope(s: _State, i: int) -> float:
    slope = s.box_bounder_rises[i]
    for j in range(_N):
        slope -= s.cholesky_matrix[i * _N + j] * s.cholesky_vector[j]

    return slope
#@ overview BoxBounder
# ---- BoxBounder ----
# Bounds the objective of the domain's piece over one box. Each test is tried only if the cheaper ones fail: direct
# evaluation, a Taylor model of a Lagrangian, monotonicity, and the Lagrangian's mean-value form.
#@ constant _BOX_BOUNDER_FLAT_SHARE
_BOX_BOUNDER_FLAT_SHARE = 0.001
#@ whole _N
_N = _MODEL_DECISIONS
#@ field box_bounder_ranges
        self.box_bounder_ranges = [(0.0, 0.0)] * (4 + _MODEL_MOST_CONSTRAINTS)
#@ field box_bounder_values
        self.box_bounder_values = [(0.0, 0.0)] * (1 + _MODEL_MOST_CONSTRAINTS)
#@ field box_bounder_slopes
        self.box_bounder_slopes = [(0.0, 0.0)] * ((1 + _MODEL_MOST_CONSTRAINTS) * (1 + _MODEL_DECISIONS))
#@ field box_bounder_gradient
        self.box_bounder_gradient = [(0.0, 0.0)] * _MODEL_DECISIONS
#@ field box_bounder_centre_box
        self.box_bounder_centre_box = [(0.0, 0.0)] * _MODEL_DECISIONS
#@ field box_bounder_multipliers
        self.box_bounder_multipliers = [0.0] * _MODEL_MOST_CONSTRAINTS
#@ field box_bounder_is_undecided
        # Whether a constraint may be broken, or bind, somewhere in the box.
        self.box_bounder_is_undecided = [False] * _MODEL_MOST_CONSTRAINTS
#@ field box_bounder_box
        # The box. bound may shrink it to the face that holds its best points.
        self.box_bounder_box = [(0.0, 0.0)] * _MODEL_DECISIONS
#@ field box_bounder_root
        # The box that it was cut from. Beyond any other edge lies another box.
        self.box_bounder_root = [(0.0, 0.0)] * _MODEL_DECISIONS
#@ field box_bounder_inner
        # The same, unless the parameters are intervals: then the ends that are safe for all their values.
        self.box_bounder_inner = [(0.0, 0.0)] * _MODEL_DECISIONS
#@ field box_bounder_blame
        # For each decision, its share of the last bound's excess; all 0 where slopes say nothing.
        self.box_bounder_blame = [0.0] * _MODEL_DECISIONS
#@ field box_bounder_centre
        # The point of the last box at which the objective was estimated.
        self.box_bounder_centre = [0.0] * _MODEL_DECISIONS
#@ field box_bounder_estimate
        # A guess at the best feasible value near centre; negative infinity if there is none.
        self.box_bounder_estimate = 0.0
#@ field box_bounder_is_smooth
        self.box_bounder_is_smooth = False
#@ field box_bounder_seeks_any_point
        # Whether only feasibility matters, and not the objective.
        self.box_bounder_seeks_any_point = False
#@ function _box_bounder_at_centre
# Bounds the first result of a program at the centre.
def _box_bounder_at_centre(s: _State, purpose: int) -> _Interval:
    for i in range(_N):
        s.box_bounder_centre_box[i] = _interval_of(s.box_bounder_centre[i])

    _enclosure_run(s, s.domain_piece, purpose, s.box_bounder_centre_box, s.box_bounder_values)
    return s.box_bounder_values[0]
#@ function _box_bounder_bound
# An upper bound, or negative infinity if no best point lies in the box. It stops at enough.
def _box_bounder_bound(s: _State, enough: float) -> float:
    s.box_bounder_estimate = -inf
    s.box_bounder_is_smooth = False
    for i in range(_N):
        s.box_bounder_blame[i] = 0.0

    upper = _box_bounder_bound_directly(s)
    if upper > enough and not s.box_bounder_seeks_any_point and _box_bounder_is_narrow(s):
        upper = _least(upper, _box_bounder_bound_by_taylor(s))
    if upper <= enough:
        return upper

    _enclosure_run(s, s.domain_piece, _PURPOSE_SLOPES, s.box_bounder_box, s.box_bounder_slopes)
    is_differentiable = s.interval_machine_regularity != _REGULARITY_ROUGH
    s.box_bounder_is_smooth = s.interval_machine_regularity == _REGULARITY_SMOOTH
    upper = s.box_bounder_slopes[0][1] if s.box_bounder_slopes[0][1] < upper else upper
    if upper <= enough:
        return upper

    if _box_bounder_rises_out_of_box(s):
        return -inf

    if is_differentiable and _box_bounder_shrink_to_faces(s):
        return _least(upper, _box_bounder_bound(s, enough))

    return _least(upper, _box_bounder_mean_value(s, is_differentiable)) if _box_bounder_is_finite(s) else upper
#@ function _box_bounder_excludes
def _box_bounder_excludes(range_: _Interval, relation: int) -> bool:
    return (_interval_is_empty(range_) or range_[0] > 0 or (relation == _RELATION_BELOW and range_[0] == 0)
            or (relation == _RELATION_EQUAL and range_[1] < 0))
#@ function _box_bounder_constraint_count
def _box_bounder_constraint_count(s: _State) -> int:
    return _MODEL_CONSTRAINT_START[s.domain_piece + 1] - _MODEL_CONSTRAINT_START[s.domain_piece]
#@ function _box_bounder_slope
def _box_bounder_slope(s: _State, constraint: int, i: int) -> _Interval:
    return s.box_bounder_slopes[(1 + constraint) * (1 + _N) + 1 + i]
#@ function _box_bounder_is_finite
def _box_bounder_is_finite(s: _State) -> bool:
    is_finite = True
    for i in range(_N):
        is_finite = is_finite and _interval_is_finite(s.box_bounder_box[i])

    return is_finite
#@ function _box_bounder_bound_directly
def _box_bounder_bound_directly(s: _State) -> float:
    _enclosure_run(s, s.domain_piece, _PURPOSE_RANGES, s.box_bounder_box, s.box_bounder_ranges)
    for k in range(s.domain_live_count):
        j = s.domain_live[k]
        if _box_bounder_excludes(s.box_bounder_ranges[1 + j], _domain_relation_of(s, j)):
            return -inf

        s.box_bounder_is_undecided[j] = (_domain_relation_of(s, j) == _RELATION_EQUAL or s.box_bounder_ranges[1 + j][1]
                >= 0)

    others = 1 + _box_bounder_constraint_count(s)
    range_ = _interval_meet(_interval_meet(_interval_meet(s.box_bounder_ranges[0], s.box_bounder_ranges[others]),
            s.box_bounder_ranges[others + 1]), s.box_bounder_ranges[others + 2])
    return -inf if _interval_is_empty(range_) else range_[1]
#@ function _box_bounder_rises_out_of_box
# Where all is feasible and the objective rises through an inner edge, some point beyond beats every point of the box.
def _box_bounder_rises_out_of_box(s: _State) -> bool:
    is_free = s.box_bounder_is_smooth and not s.box_bounder_seeks_any_point and _box_bounder_is_finite(s)
    for k in range(s.domain_live_count):
        is_free = is_free and not s.box_bounder_is_undecided[s.domain_live[k]]

    for i in range(_N):
        leaves_above = s.box_bounder_slopes[1 + i][0] > 0 and s.box_bounder_box[i][1] < s.box_bounder_inner[i][1]
        leaves_below = s.box_bounder_slopes[1 + i][1] < 0 and s.box_bounder_box[i][0] > s.box_bounder_inner[i][0]
        if is_free and not _MODEL_WHOLE[i] and (leaves_above or leaves_below):
            return True

    return False
#@ function _box_bounder_shrink_to_faces
# Where the objective cannot fall and no constraint can tighten toward a face, that face holds a best point.
def _box_bounder_shrink_to_faces(s: _State) -> bool:
    is_shrunk = False
    for i in range(_N):
        may_rise = s.box_bounder_slopes[1 + i][0] >= 0 and s.box_bounder_box[i][1] <= s.box_bounder_inner[i][1]
        may_fall = s.box_bounder_slopes[1 + i][1] <= 0 and s.box_bounder_box[i][0] >= s.box_bounder_inner[i][0]
        for k in range(s.domain_live_count):
            j = s.domain_live[k]
            is_equation = _domain_relation_of(s, j) == _RELATION_EQUAL
            tightens_upward = not (_box_bounder_slope(s, j, i)[1] <= 0)
            tightens_downward = not (_box_bounder_slope(s, j, i)[0] >= 0)
            may_rise = (may_rise and not (s.box_bounder_is_undecided[j]
                    and (tightens_upward or (is_equation and tightens_downward))))
            may_fall = (may_fall and not (s.box_bounder_is_undecided[j]
                    and (tightens_downward or (is_equation and tightens_upward))))

        face = (s.box_bounder_box[i][1] if may_rise and math.isfinite(s.box_bounder_box[i][1])
                else s.box_bounder_box[i][0] if may_fall else nan)
        if (s.box_bounder_box[i][0] < s.box_bounder_box[i][1] and math.isfinite(face)
                and (face != 0 or s.box_bounder_is_smooth)):
            s.box_bounder_box[i] = (face, face)
            is_shrunk = True

    return is_shrunk
#@ function _box_bounder_mean_value
def _box_bounder_mean_value(s: _State, is_differentiable: bool) -> float:
    _box_bounder_choose_multipliers(s, is_differentiable)
    for i in range(_N):
        # Baumann's centre makes the upper bound least.
        slope = s.box_bounder_gradient[i]
        side = s.box_bounder_box[i]
        weighted = _divide((slope[1] * side[1] - slope[0] * side[0]), _interval_width(slope))
        chosen = _least(_most(weighted, side[0]), side[1])
        is_usable = (is_differentiable and _interval_is_finite(slope) and math.isfinite(weighted)
                and (chosen != 0 or s.box_bounder_is_smooth))
        s.box_bounder_centre[i] = chosen if is_usable else _least(_most(_interval_middle(side), side[0]), side[1])
        s.box_bounder_centre_box[i] = _interval_of(s.box_bounder_centre[i])

    _enclosure_run(s, s.domain_piece, _PURPOSE_VALUES, s.box_bounder_centre_box, s.box_bounder_values)
    lagrangian = s.box_bounder_values[0]
    is_feasible = True
    for k in range(s.domain_live_count):
        j = s.domain_live[k]
        lagrangian = (lagrangian if s.box_bounder_multipliers[j] == 0 else _interval_subtract(lagrangian,
                _interval_multiply(_interval_of(s.box_bounder_multipliers[j]), s.box_bounder_values[1 + j])))
        is_feasible = is_feasible and (s.box_bounder_multipliers[j] != 0 or s.box_bounder_values[1 + j][0] <= 0)
        if (is_differentiable and s.box_bounder_is_undecided[j]
                and _box_bounder_excludes(_box_bounder_expand(s, s.box_bounder_values[1 + j], s.box_bounder_slopes,
                (1 + j) * (1 + _N) + 1, 1.0), _domain_relation_of(s, j))):
            return -inf

    s.box_bounder_estimate = lagrangian[0] if is_feasible and not _interval_is_empty(lagrangian) else -inf
    importance = 0.0 if s.box_bounder_seeks_any_point else 2.0
    return _box_bounder_expand(s, lagrangian, s.box_bounder_gradient, 0, importance)[1] if is_differentiable else inf
#@ function _box_bounder_expand
# The mean-value form, with the slopes that start at an index. It blames each decision for its share.
def _box_bounder_expand(s: _State, at_centre: _Interval, slope: list[_Interval], first: int,
        importance: float) -> _Interval:
    whole = at_centre
    total = 0.0

    # Where multipliers have flattened nearly all of the objective's slope, what is left deserves little blame.
    unflattened = _BOX_BOUNDER_FLAT_SHARE if first == 0 else 0.0
    for i in range(_N):
        if s.box_bounder_box[i][0] < s.box_bounder_box[i][1]:
            whole = _interval_add(whole, _interval_multiply(slope[first + i], _interval_subtract(s.box_bounder_box[i],
                    s.box_bounder_centre_box[i])))
            total += ((_interval_magnitude(slope[first + i])
                    + unflattened * _interval_magnitude(s.box_bounder_slopes[1 + i]))
                    * _interval_width(s.box_bounder_box[i]))

    for i in range(_N):
        if s.box_bounder_box[i][0] < s.box_bounder_box[i][1] and total > 0 and math.isfinite(total):
            s.box_bounder_blame[i] += (_divide(importance * _interval_magnitude(slope[first + i])
                    * _interval_width(s.box_bounder_box[i]), total))

    return _interval_entire() if _interval_is_empty(whole) else whole
#@ function _box_bounder_choose_multipliers
# At feasible points f <= f - sum of multiplier*constraint, for any multipliers of the right sign. These flatten it the
# most.
def _box_bounder_choose_multipliers(s: _State, is_differentiable: bool) -> None:
    for i in range(_N):
        s.box_bounder_gradient[i] = s.box_bounder_slopes[1 + i]

    for k in range(s.domain_live_count):
        s.box_bounder_multipliers[s.domain_live[k]] = 0.0

#@ if Constraints
    if is_differentiable:
        rounds = 8 if s.domain_live_count > 1 else 1
        for k in range(rounds * s.domain_live_count):
            _box_bounder_fit_multiplier(s, s.domain_live[k % s.domain_live_count])

        for k in range(s.domain_live_count * _N):
            j = s.domain_live[k // _N]
            s.box_bounder_gradient[k % _N] = (s.box_bounder_gradient[k % _N] if s.box_bounder_multipliers[j] == 0
                    else _interval_subtract(s.box_bounder_gradient[k % _N],
                    _interval_multiply(_interval_of(s.box_bounder_multipliers[j]), _box_bounder_slope(s, j, k % _N))))
#@ end
#@ function _box_bounder_fit_multiplier
# One step of least squares, with the other multipliers as they are.
def _box_bounder_fit_multiplier(s: _State, j: int) -> None:
    along = 0.0
    length = 0.0
    for i in range(_N):
        rest = _interval_middle(s.box_bounder_slopes[1 + i])
        for k in range(s.domain_live_count):
            other = s.domain_live[k]
            rest = (rest if other == j or s.box_bounder_multipliers[other] == 0
                    else rest - s.box_bounder_multipliers[other] * _interval_middle(_box_bounder_slope(s, other, i)))

        normal = _interval_middle(_box_bounder_slope(s, j, i)) * _interval_width(s.box_bounder_box[i])
        along += rest * _interval_width(s.box_bounder_box[i]) * normal
        length += normal * normal

    multiplier = _divide(along, length)
    is_allowed = (s.box_bounder_is_undecided[j] and math.isfinite(multiplier)
            and (multiplier > 0 or _domain_relation_of(s, j) == _RELATION_EQUAL))
    s.box_bounder_multipliers[j] = multiplier if is_allowed else 0.0
#@ overview BoxQueue
# ---- BoxQueue ----
# The boxes that are still open, as a binary heap with the highest priority first. Each box has a slot for its data.
#@ field box_queue_order
        # The slots in the order of the heap. Those after the open boxes are free.
        self.box_queue_order: list[int] = []
#@ field box_queue_priorities
        self.box_queue_priorities: list[float] = []
#@ field box_queue_slots
        self.box_queue_slots = 0
#@ field box_queue_pieces
        self.box_queue_pieces: list[int] = []
#@ field box_queue_bounds
        self.box_queue_bounds: list[float] = []
#@ field box_queue_axes
        # The decision at which each box is to be cut, and where.
        self.box_queue_axes: list[int] = []
#@ field box_queue_cuts
        self.box_queue_cuts: list[float] = []
#@ field box_queue_sides
        # The sides of the box in slot k start at k times the decisions.
        self.box_queue_sides: list[_Interval] = []
#@ field box_queue_count
        self.box_queue_count = 0
#@ function _box_queue_first
def _box_queue_first(s: _State) -> int:
    return s.box_queue_order[0]
#@ function _box_queue_add
# Opens a box, and returns the slot that is to be filled.
def _box_queue_add(s: _State, priority: float) -> int:
    if s.box_queue_count == s.box_queue_slots:
        s.box_queue_slots += 1
        _reserve(s.box_queue_order, s.box_queue_slots, 0)
        _reserve(s.box_queue_priorities, s.box_queue_slots, 0.0)
        _reserve(s.box_queue_pieces, s.box_queue_slots, 0)
        _reserve(s.box_queue_bounds, s.box_queue_slots, 0.0)
        _reserve(s.box_queue_axes, s.box_queue_slots, 0)
        _reserve(s.box_queue_cuts, s.box_queue_slots, 0.0)
        _reserve(s.box_queue_sides, s.box_queue_slots * _MODEL_DECISIONS + 1, (0.0, 0.0))
        s.box_queue_order[s.box_queue_count] = s.box_queue_count

    slot = s.box_queue_order[s.box_queue_count]
    place = s.box_queue_count
    s.box_queue_count += 1
    s.box_queue_priorities[slot] = priority
    while place > 0 and s.box_queue_priorities[s.box_queue_order[(place - 1) // 2]] < priority:
        s.box_queue_order[place] = s.box_queue_order[(place - 1) // 2]
        place = (place - 1) // 2

    s.box_queue_order[place] = slot
    return slot
#@ function _box_queue_remove_first
# Closes the first box. Its slot keeps its data until the next is added.
def _box_queue_remove_first(s: _State) -> None:
    s.box_queue_count -= 1
    moved = s.box_queue_order[s.box_queue_count]
    freed = s.box_queue_order[0]
    place = 0
    while 2 * place + 1 < s.box_queue_count:
        child = 2 * place + 1
        child = (child + 1 if child + 1 < s.box_queue_count and s.box_queue_priorities[s.box_queue_order[child + 1]]
                > s.box_queue_priorities[s.box_queue_order[child]] else child)
        if not (s.box_queue_priorities[s.box_queue_order[child]] > s.box_queue_priorities[moved]):
            break

        s.box_queue_order[place] = s.box_queue_order[child]
        place = child

    s.box_queue_order[place] = moved
    s.box_queue_order[s.box_queue_count] = freed
#@ overview Brancher
# ---- Brancher ----
# Chooses where to cut the bounder's box.
#@ constant _BRANCHER_WIDE_RATIO
# A side whose ends differ by more than this ratio is cut in its logarithm.
_BRANCHER_WIDE_RATIO = 4.0
#@ constant _BRANCHER_SQUASHED_REACH
# Logarithms are squashed to within this of 0, so that an infinite side has a middle.
_BRANCHER_SQUASHED_REACH = 8.0
#@ field brancher_scale
        # The size of each decision at the best point.
        self.brancher_scale = [0.0] * _MODEL_DECISIONS
#@ field brancher_axis
        # The decision to cut; -1 if the box is too small to cut.
        self.brancher_axis = 0
#@ field brancher_cut
        # The last value of the lower part.
        self.brancher_cut = 0.0
#@ function _brancher_choose
# Sides that span decades are cut first, and narrow ones where the slopes lay most blame.
def _brancher_choose(s: _State, prefers_whole: bool, is_bounded: bool) -> None:
    slopes_help = False
    for i in range(_N):
        slopes_help = slopes_help or s.box_bounder_blame[i] > 0

    s.brancher_axis = -1
    most = 0.0
    for i in range(_N):
        side = s.box_bounder_box[i]
        is_one_sided = side[0] > 0 or side[1] < 0 or ((side[0] == 0 or side[1] == 0) and not s.box_bounder_is_smooth)
        least = _interval_abs(side)[0] if is_one_sided else s.brancher_scale[i]
        at = _interval_middle(side)
        score = (s.box_bounder_blame[i] if slopes_help else _divide(_interval_width(side),
                _most(_interval_magnitude(side), least)))
        if _interval_magnitude(side) > _BRANCHER_WIDE_RATIO * least:
            sizes = _interval_abs(side) if is_one_sided else side
            from_ = _brancher_squash(_divide(sizes[0], s.brancher_scale[i]), is_one_sided)
            to = _brancher_squash(_divide(sizes[1], s.brancher_scale[i]), is_one_sided)
            ratio = _brancher_unsquash((from_ + to) / 2, is_one_sided)
            at = -s.brancher_scale[i] * ratio if is_one_sided and side[1] <= 0 else s.brancher_scale[i] * ratio
            score = (score + 1 / _BRANCHER_SQUASHED_REACH) * (to - from_) if slopes_help else to - from_

        # Unless a pole is to be cut off, a side far below the optimum's size matters little.
        if is_bounded and not slopes_help and _interval_magnitude(side) < s.brancher_scale[i]:
            score *= _sqrt(_divide(_interval_magnitude(side), s.brancher_scale[i]))

        is_inside = at > side[0] and at < side[1]
#@ if WholeNumbers
        if _MODEL_WHOLE[i]:
            at = _least(_floor(at), side[1] - 1)
            is_inside = at >= side[0] and at < side[1] and at + 1 > at
            score = score + 1 if prefers_whole else score
#@ end

        if is_inside and (s.brancher_axis < 0 or score > most):
            s.brancher_axis = i
            s.brancher_cut = at
            most = score
#@ function _brancher_squash
# On a side that holds 0, the logarithm is that of 1 plus the size, with the sign kept.
def _brancher_squash(ratio: float, is_one_sided: bool) -> float:
    logarithm = _log(ratio) if is_one_sided else -_log(1 - ratio) if ratio < 0 else _log(1 + ratio)
    return (_divide(logarithm, (1 + abs(logarithm) / _BRANCHER_SQUASHED_REACH)) if math.isfinite(logarithm)
            else _BRANCHER_SQUASHED_REACH if logarithm > 0 else -_BRANCHER_SQUASHED_REACH)
#@ function _brancher_unsquash
def _brancher_unsquash(squashed: float, is_one_sided: bool) -> float:
    logarithm = _least(_most(_divide(squashed, (1 - abs(squashed) / _BRANCHER_SQUASHED_REACH)), -600.0), 600.0)
    return _exp(logarithm) if is_one_sided else 1 - _exp(-logarithm) if logarithm < 0 else _exp(logarithm) - 1
#@ overview Certifier
# ---- Certifier ----
# Proves by interval branch and bound that no point beats the search's answer, and hands the search any better point
# that it meets.
# Each piece's box is a root. The BoxBounder bounds a box, from the Enclosure's interval programs. A box whose bound is
# within the gap is closed. The Brancher chooses where to cut any other, and it waits in the BoxQueue. A finite box
# round the optimum is covered first, and then each infinite end. Budgets count boxes, not time, so results repeat.
#@ constant _CERTIFIER_REACH
# In an unbounded direction, the first box reaches this many times the optimum's size.
_CERTIFIER_REACH = 1000.0
#@ whole _CERTIFIER_MOST_RESTARTS
# A proof starts again from each better point, so many times at most.
_CERTIFIER_MOST_RESTARTS = 8
#@ constant _CERTIFIER_USED_GAP
# A little of the gap is kept back for the rounding of the bound when it is printed.
_CERTIFIER_USED_GAP = 0.99
#@ whole _CERTIFIER_FIRST_CLIMBS
# Climbs from promising boxes are rationed, as most lead back to the known optimum.
_CERTIFIER_FIRST_CLIMBS = 8
#@ whole _CERTIFIER_BOXES_PER_CLIMB
_CERTIFIER_BOXES_PER_CLIMB = 50
#@ whole _CERTIFIER_BOXES_PER_END
# The budget of an infinite end, for each decision and piece.
_CERTIFIER_BOXES_PER_END = 100
#@ whole _CERTIFIER_PANELS_PER_BOX
# So many panels of an integral count as one box.
_CERTIFIER_PANELS_PER_BOX = 10
#@ field certifier_roots
        self.certifier_roots = [(0.0, 0.0)] * (_MODEL_PIECES * _MODEL_DECISIONS)
#@ field certifier_inner_roots
        self.certifier_inner_roots = [(0.0, 0.0)] * (_MODEL_PIECES * _MODEL_DECISIONS)
#@ field certifier_has_root
        self.certifier_has_root = [False] * _MODEL_PIECES
#@ field certifier_limits
        self.certifier_limits = [(0.0, 0.0)] * _MODEL_DECISIONS
#@ field certifier_parent
        self.certifier_parent = [(0.0, 0.0)] * _MODEL_DECISIONS
#@ field certifier_incumbent
        # The state of one run of branch and bound.
        self.certifier_incumbent = 0.0
#@ field certifier_slack
        self.certifier_slack = 0.0
#@ field certifier_term_size
        self.certifier_term_size = 0.0
#@ field certifier_closed_bound
        self.certifier_closed_bound = 0.0
#@ field certifier_climbs
        self.certifier_climbs = 0
#@ field certifier_used
        self.certifier_used = 0
#@ field certifier_is_improved
        self.certifier_is_improved = False
#@ field certifier_is_proved
        # Whether bound is within the gap of the best value.
        self.certifier_is_proved = False
#@ field certifier_bound
        # No feasible point of the covered box is better, in the sense of maximising; infinite if nothing is known.
        self.certifier_bound = 0.0
#@ field certifier_covered
        # The decisions that were covered. An end is infinite only where it was followed to infinity.
        self.certifier_covered = [(0.0, 0.0)] * _MODEL_DECISIONS
#@ field certifier_is_everywhere
        # Whether the covered box holds every feasible point.
        self.certifier_is_everywhere = False
#@ field certifier_extent
        # The hull of the pieces' boxes.
        self.certifier_extent = [(0.0, 0.0)] * _MODEL_DECISIONS
#@ field certifier_allowance
        # If positive, the gap that a proof may leave, in place of a share of the best value.
        self.certifier_allowance = 0.0
#@ function _certifier_narrow
# Keeps the last proof only as far as others that it depends on hold too.
def _certifier_narrow(s: _State, is_proved: bool, is_everywhere: bool) -> None:
    s.certifier_is_proved = s.certifier_is_proved and is_proved
    s.certifier_is_everywhere = s.certifier_is_everywhere and s.certifier_is_proved and is_everywhere
#@ function _certifier_forget
def _certifier_forget(s: _State) -> None:
    s.certifier_is_proved = False
    s.certifier_is_everywhere = False
    s.certifier_bound = inf
#@ function _certifier_conclude
# Follows a search. It looks again at each piece in which no point was found, and then seeks the proof if that is
# wanted.
def _certifier_conclude(s: _State, budget: int, wants_proof: bool) -> None:
    _certifier_forget(s)
    has_work = wants_proof or _certifier_is_far_out(s, s.optima_best)
    for piece in range(_MODEL_PIECES):
        has_work = has_work or _optima_is_unexplored(s, piece)

    if not has_work:
        return

    _enclosure_start(s)
    for piece in range(_MODEL_PIECES):
        exists = s.optima_status[piece] != _SOLVE_STATUS_INFEASIBLE and _certifier_place_root(s, piece)
        s.certifier_has_root[piece] = exists

    for piece in range(_MODEL_PIECES):
        if s.certifier_has_root[piece] and _optima_is_unexplored(s, piece):
            _certifier_explore(s, piece, max(budget // 100, _CERTIFIER_BOXES_PER_END))

    _optima_pick_best(s)
    examined = -1
    while s.optima_best != examined and s.certifier_has_root[s.optima_best] and _certifier_is_far_out(s, s.optima_best):
        examined = s.optima_best
        _certifier_look_nearer(s, examined)

    restarts = 0
    s.certifier_is_improved = wants_proof
    while s.certifier_is_improved and restarts < _CERTIFIER_MOST_RESTARTS and _optima_has_point(s, s.optima_best):
        _certifier_cover(s, budget)
        restarts += 1

    s.certifier_is_proved = s.certifier_is_proved and not s.certifier_is_improved
    s.certifier_is_everywhere = s.certifier_is_everywhere and s.certifier_is_proved
#@ function _certifier_place_root
# False if the piece is plainly empty.
def _certifier_place_root(s: _State, piece: int) -> bool:
    if not _search_enter(s, piece):
        return False

    for i in range(_N):
        s.certifier_roots[piece * _N + i] = (s.domain_low[i], s.domain_high[i])

    # A bound that was rounded is widened to hold its true value.
    for k in range(_MODEL_BOUND_START[piece], _MODEL_BOUND_START[piece + 1]):
        i = _MODEL_BOUND_DECISION[k]
        exact = _enclosure_constant(s, _MODEL_BOUND_SLOT[k])
        end = s.domain_high[i] if _MODEL_BOUND_IS_UPPER[k] else s.domain_low[i]
        if not _MODEL_WHOLE[i] and _interval_is_finite(exact) and s.domain_constants[_MODEL_BOUND_SLOT[k]] == end:
            widest = exact[1] if _MODEL_BOUND_IS_UPPER[k] else exact[0]
            s.certifier_roots[piece * _N + i] = _interval_hull(s.certifier_roots[piece * _N + i], (widest, widest))

    for i in range(_N):
        s.certifier_inner_roots[piece * _N + i] = s.certifier_roots[piece * _N + i]

    return True
#@ function _certifier_take_scales
def _certifier_take_scales(s: _State) -> None:
    for i in range(_N):
        s.brancher_scale[i] = (_search_scale_of(s.optima_near[s.optima_best * _N + i])
                if _optima_has_point(s, s.optima_best) else 1.0)
#@ function _certifier_is_far_out
# Whether a piece's best point lies where rounding or underflow may have misled the search.
def _certifier_is_far_out(s: _State, piece: int) -> bool:
    is_far_out = False
    for i in range(_N):
        is_far_out = is_far_out or abs(s.optima_near[piece * _N + i]) > _TOLERANCE_SUSPECT_SIZE

    return is_far_out and s.optima_value[piece] > -inf
#@ function _certifier_look_nearer
# A peak at modest sizes takes the place of a far point unless intervals confirm that this is better.
def _certifier_look_nearer(s: _State, piece: int) -> None:
    for i in range(_N):
        s.box_bounder_centre[i] = s.optima_near[piece * _N + i]

    _domain_take_constraints(s, piece)
    value = _box_bounder_at_centre(s, _PURPOSE_VALUES)
    is_noise = _interval_width(value) > _interval_abs(value)[0]
    floor = value[0] if is_noise else s.optima_value[piece]
    _search_search_modest_sizes(s, piece, floor)
#@ function _certifier_explore
# Finds a feasible point of a piece, or rules it out.
def _certifier_explore(s: _State, piece: int, budget: int) -> None:
    _certifier_take_scales(s)
    for i in range(_N):
        s.certifier_limits[i] = _interval_entire()

    s.box_bounder_seeks_any_point = True
    s.certifier_incumbent = -inf
    s.certifier_slack = 0.0
    if _certifier_branch_and_bound(s, piece, piece + 1, budget) == -inf and _optima_is_unexplored(s, piece):
        _optima_rule_out(s, piece)
        s.certifier_has_root[piece] = False
#@ function _certifier_cover
def _certifier_cover(s: _State, budget: int) -> None:
    _certifier_take_scales(s)
    root_count = _certifier_place_first_box(s, _CERTIFIER_REACH)
    _domain_take_constraints(s, s.optima_best)
    terms = _box_bounder_at_centre(s, _PURPOSE_SIZE)[0]
    s.certifier_term_size = terms if terms > 0 and terms < _TOLERANCE_OVERFLOW else 0.0
    s.box_bounder_seeks_any_point = False
    s.certifier_incumbent = s.optima_value[s.optima_best]

    # An objective that cancels to about 0 keeps only the digits of its terms.
    gap = (s.certifier_allowance if s.certifier_allowance > 0 else _CERTIFIER_USED_GAP * _TOLERANCE_GAP
            * abs(s.certifier_incumbent))
    s.certifier_slack = _most(gap, _TOLERANCE_TIE * s.certifier_term_size)
    s.certifier_bound = _most(s.certifier_incumbent, _certifier_branch_and_bound(s, 0, _MODEL_PIECES, budget))
    s.certifier_is_proved = (not s.certifier_is_improved and s.certifier_bound <= s.certifier_incumbent
            + s.certifier_slack)
    _certifier_cover_ends(s, budget, root_count)
#@ function _certifier_cover_ends
def _certifier_cover_ends(s: _State, budget: int, root_count: int) -> None:
    s.certifier_is_everywhere = True
    for k in range(2 * _N):
        i = k // 2
        s.certifier_limits[:_N] = s.certifier_covered[:_N]
        s.certifier_limits[i] = ((s.certifier_covered[i][1], s.certifier_extent[i][1]) if k % 2 == 0
                else (s.certifier_extent[i][0], s.certifier_covered[i][0]))
        if s.certifier_limits[i][0] < s.certifier_limits[i][1]:
            beyond = (_certifier_branch_and_bound(s, 0, _MODEL_PIECES, min(_CERTIFIER_BOXES_PER_END * _N * root_count,
                    budget)) if s.certifier_is_proved and not s.certifier_is_improved else inf)
            is_covered = beyond <= s.certifier_incumbent + s.certifier_slack and not s.certifier_is_improved
            s.certifier_covered[i] = (_interval_hull(s.certifier_covered[i], s.certifier_limits[i]) if is_covered
                    else s.certifier_covered[i])
            s.certifier_bound = _most(s.certifier_bound, beyond) if is_covered else s.certifier_bound
            s.certifier_is_everywhere = s.certifier_is_everywhere and is_covered
#@ function _certifier_place_first_box
# Returns how many pieces have a root.
def _certifier_place_first_box(s: _State, reach: float) -> int:
    root_count = 0
    for i in range(_N):
        s.certifier_extent[i] = _interval_empty()

    for piece in range(_MODEL_PIECES):
        if s.certifier_has_root[piece]:
            root_count += 1
            for i in range(_N):
                s.certifier_extent[i] = _interval_hull(s.certifier_extent[i], s.certifier_roots[piece * _N + i])

    for i in range(_N):
        s.box_bounder_centre[i] = s.optima_near[s.optima_best * _N + i]
        far = reach * _most(abs(s.box_bounder_centre[i]), s.brancher_scale[i])
        far = _ceiling(far) if _MODEL_WHOLE[i] else far * (1 + 100 * _TOLERANCE_NOISE)
        low = s.certifier_extent[i][0] if math.isfinite(s.certifier_extent[i][0]) else -far
        high = s.certifier_extent[i][1] if math.isfinite(s.certifier_extent[i][1]) else far
        s.certifier_covered[i] = (low, high)
        s.certifier_limits[i] = s.certifier_covered[i]

    return root_count
#@ function _certifier_branch_and_bound
# A bound on some pieces within the limits. It stops when the search finds a better point.
def _certifier_branch_and_bound(s: _State, first_piece: int, end_piece: int, budget: int) -> float:
    s.box_queue_count = 0
    s.certifier_closed_bound = -inf
    s.certifier_used = 0
    s.certifier_climbs = 0
    s.certifier_is_improved = False
    for piece in range(first_piece, end_piece):
        if s.certifier_has_root[piece] and _certifier_take_root(s, piece):
            s.box_bounder_box[:_N] = s.box_bounder_root[:_N]
            _certifier_visit(s, piece, inf)

    while (s.box_queue_count > 0 and s.certifier_used < budget and not s.certifier_is_improved
            and not _certifier_has_run_off(s, _box_queue_first(s))):
        slot = _box_queue_first(s)
        _box_queue_remove_first(s)
        _certifier_split(s, slot)

    return (_most(s.certifier_closed_bound, s.box_queue_bounds[_box_queue_first(s)]) if s.box_queue_count > 0
            else s.certifier_closed_bound)
#@ function _certifier_has_run_off
# What is still open so far out toward an infinite end will never close.
def _certifier_has_run_off(s: _State, slot: int) -> bool:
    has_run_off = False
    for i in range(_N):
        side = s.box_queue_sides[slot * _N + i]
        has_run_off = (has_run_off or (not _interval_is_finite(side) and _interval_abs(side)[0] > _TOLERANCE_RUNAWAY
                * s.brancher_scale[i]))

    return has_run_off and not s.box_bounder_seeks_any_point
#@ function _certifier_take_root
# False if the limits leave nothing of the piece.
def _certifier_take_root(s: _State, piece: int) -> bool:
    exists = True
    for i in range(_N):
        s.box_bounder_root[i] = _interval_meet(s.certifier_roots[piece * _N + i], s.certifier_limits[i])
        inner = s.certifier_inner_roots[piece * _N + i]
        s.box_bounder_inner[i] = (_most(inner[0], s.certifier_limits[i][0]), _least(inner[1], s.certifier_limits[i][1]))
        exists = exists and not _interval_is_empty(s.box_bounder_root[i])

    return exists
#@ function _certifier_split
def _certifier_split(s: _State, slot: int) -> None:
    piece = s.box_queue_pieces[slot]
    axis = s.box_queue_axes[slot]
    cut = s.box_queue_cuts[slot]
    bound = s.box_queue_bounds[slot]
    for i in range(_N):
        s.certifier_parent[i] = s.box_queue_sides[slot * _N + i]

    _certifier_take_root(s, piece)
    s.box_bounder_box[:_N] = s.certifier_parent[:_N]
    s.box_bounder_box[axis] = (s.certifier_parent[axis][0], cut)
    _certifier_visit(s, piece, bound)
    next = cut + 1 if _MODEL_WHOLE[axis] else cut
    s.box_bounder_box[:_N] = s.certifier_parent[:_N]
    s.box_bounder_box[axis] = (next, s.certifier_parent[axis][1])
    _certifier_visit(s, piece, bound)
#@ function _certifier_visit
# Bounds the bounder's box, and closes it or queues it.
def _certifier_visit(s: _State, piece: int, inherited: float) -> None:
    enough = s.certifier_incumbent + s.certifier_slack
#@ if WholeNumbers
    if not s.box_bounder_seeks_any_point and s.certifier_allowance == 0 and not _certifier_holds_best_whole_numbers(s):
        # Another whole number must be no better at all, rather than merely within the gap.
        enough = (s.certifier_incumbent + _least(s.certifier_slack, _TOLERANCE_TIE * _most(abs(s.certifier_incumbent),
                s.certifier_term_size)))
#@ end

    s.certifier_used += 1

    _domain_take_constraints(s, piece)

    work = s.panels_work
    bound = _least(inherited, _box_bounder_bound(s, enough))
    s.certifier_used += int((s.panels_work - work) / _CERTIFIER_PANELS_PER_BOX)
    if bound <= enough:
        s.certifier_closed_bound = _most(s.certifier_closed_bound, bound)
        return

    _brancher_choose(s, bound <= s.certifier_incumbent + s.certifier_slack, math.isfinite(bound)
            and not s.box_bounder_seeks_any_point)
    may_climb = (s.brancher_axis < 0 or s.certifier_climbs < _CERTIFIER_FIRST_CLIMBS
            + s.certifier_used // _CERTIFIER_BOXES_PER_CLIMB)
    if (may_climb and s.box_bounder_estimate > s.certifier_incumbent + s.certifier_slack * _TOLERANCE_TIE
            / _TOLERANCE_GAP):
        s.certifier_climbs += 1
        gains = _search_improve(s, piece, s.box_bounder_centre)
        s.certifier_is_improved = (s.certifier_is_improved
                or (gains and (s.box_bounder_seeks_any_point or s.optima_value[s.optima_best]
                != s.certifier_incumbent)))

    _certifier_close_or_queue(s, piece, bound)
#@ function _certifier_close_or_queue
def _certifier_close_or_queue(s: _State, piece: int, bound: float) -> None:
    if s.brancher_axis < 0:
        s.certifier_closed_bound = _most(s.certifier_closed_bound, bound)
        return

    # Boxes that have no bound to rank them take turns.
    priority = (bound if bound < _TOLERANCE_OVERFLOW and not s.box_bounder_seeks_any_point
            else _TOLERANCE_LARGEST / s.certifier_used)
    slot = _box_queue_add(s, priority)
    s.box_queue_pieces[slot] = piece
    s.box_queue_bounds[slot] = bound if priority == bound else inf
    s.box_queue_axes[slot] = s.brancher_axis
    s.box_queue_cuts[slot] = s.brancher_cut
    for i in range(_N):
        s.box_queue_sides[slot * _N + i] = s.box_bounder_box[i]
#@ function _certifier_holds_best_whole_numbers
def _certifier_holds_best_whole_numbers(s: _State) -> bool:
    for i in range(_N):
        best = s.optima_near[s.optima_best * _N + i]
        if _MODEL_WHOLE[i] and (s.box_bounder_box[i][0] != best or s.box_bounder_box[i][1] != best):
            return False

    return True
#@ whole _PURPOSE_RANGES
# The objective at feasible points and each constraint, then the objective in three more forms.
_PURPOSE_RANGES = 0
#@ whole _PURPOSE_VALUES
# The objective and each constraint.
_PURPOSE_VALUES = 1
#@ whole _PURPOSE_SLOPES
# The value and the gradient of the objective, and then of each constraint.
_PURPOSE_SLOPES = 2
#@ whole _PURPOSE_SIZE
# The sum of the sizes of the objective's terms.
_PURPOSE_SIZE = 3
#@ overview Enclosure
# ---- Enclosure ----
# Rigorous bounds on the pieces of a model, at one scenario. A program's inputs are the decisions, the parameters and
# its literals.
#@ whole _ENCLOSURE_PURPOSES
_ENCLOSURE_PURPOSES = 4
#@ field enclosure_frames
        # Where each program's registers start, or -1 until it is first run.
        self.enclosure_frames = [0] * (1 + _ENCLOSURE_PURPOSES * _MODEL_PIECES)
#@ field enclosure_expanded
        self.enclosure_expanded = 0
#@ field enclosure_parameters
        self.enclosure_parameters = [(0.0, 0.0)] * _MODEL_PARAMETERS
#@ function _enclosure_of_parameter
# A parameter that is not whole stands for every number that rounds to it.
def _enclosure_of_parameter(value: float) -> _Interval:
    return (value, value) if _floor(value) == value else _interval_around(value)
#@ function _enclosure_start
# Takes up the domain's parameters.
def _enclosure_start(s: _State) -> None:
    for k in range(_MODEL_PARAMETERS):
        s.enclosure_parameters[k] = _enclosure_of_parameter(s.domain_constants[k])

    s.interval_machine_used = 0
    for program in range(_ENCLOSURE_PURPOSES * _MODEL_PIECES + 1):
        s.enclosure_frames[program] = -1
#@ function _enclosure_constant
def _enclosure_constant(s: _State, slot: int) -> _Interval:
    register = _interval_machine_register_of(_model_code(s, 0), 0, _enclosure_frame_of(s, 0), slot)
    return s.interval_machine_registers[register]
#@ function _enclosure_run
# Runs one of a piece's programs on a box.
def _enclosure_run(s: _State, piece: int, purpose: int, box: list[_Interval], results: list[_Interval]) -> None:
    program = 1 + _ENCLOSURE_PURPOSES * piece + purpose
    code = _model_code(s, program)
    frame = _enclosure_frame_of(s, program)
    for i in range(_N):
        s.interval_machine_registers[frame + i] = box[i]

    s.interval_machine_regularity = _REGULARITY_SMOOTH
    s.interval_machine_fork = 0
    s.interval_machine_forks = 1
    _interval_machine_run(s, code, 0, frame)
    for k in range(code[_HEADER_RESULTS]):
        results[k] = s.interval_machine_registers[_interval_machine_register_of(code, 0, frame, k)]

#@ if Floor
    if s.interval_machine_forks > 1:
        _enclosure_run_other_forks(s, code, frame, results)
#@ end

    s.interval_machine_forks = 0
#@ function _enclosure_run_other_forks
# One floor's value may decide whether a later one forks, so each run may add to their number.
def _enclosure_run_other_forks(s: _State, code: list[int], frame: int, results: list[_Interval]) -> None:
    forks = s.interval_machine_forks
    while s.interval_machine_fork + 1 < forks:
        s.interval_machine_fork += 1
        s.interval_machine_forks = 1
        _interval_machine_run(s, code, 0, frame)
        forks = max(forks, s.interval_machine_forks)
        for k in range(code[_HEADER_RESULTS]):
            results[k] = _interval_hull(results[k], s.interval_machine_registers[_interval_machine_register_of(code, 0,
                    frame, k)])
#@ function _enclosure_expand
# Runs a piece's values on Taylor models, for decisions within their reaches of the middle.
def _enclosure_expand(s: _State, piece: int, middle: list[float], reaches: list[float]) -> None:
    s.enclosure_expanded = 1 + _ENCLOSURE_PURPOSES * piece + _PURPOSE_VALUES
    _taylor_machine_run(s, _model_code(s, s.enclosure_expanded), _enclosure_frame_of(s, s.enclosure_expanded), middle,
            reaches)
#@ function _enclosure_expansion
# The register of one of those values.
def _enclosure_expansion(s: _State, index: int) -> int:
    return _interval_machine_register_of(_model_code(s, s.enclosure_expanded), 0,
            s.enclosure_frames[s.enclosure_expanded], index)
#@ function _enclosure_frame_of
# The first use of a program in a scenario works out its constants.
def _enclosure_frame_of(s: _State, program: int) -> int:
    if s.enclosure_frames[program] < 0:
        code = _model_code(s, program)
        s.enclosure_frames[program] = s.interval_machine_used
        s.interval_machine_used += code[_HEADER_REGISTERS] + _TAYLOR_MACHINE_SPARES
        _interval_machine_load(s, code, s.enclosure_frames[program], s.enclosure_parameters, _MODEL_PARAMETERS,
                _model_literals(s, program))
        if program % _ENCLOSURE_PURPOSES == 1 + _PURPOSE_VALUES:
            _taylor_machine_load(s, code, s.enclosure_frames[program])

    return s.enclosure_frames[program]
#@ whole _REQUEST_USUAL
# The quick search where it was tested, and elsewhere the full one with its proof.
_REQUEST_USUAL = 0
#@ whole _REQUEST_PROVE
_REQUEST_PROVE = 1
#@ whole _REQUEST_SKIP_PROOF
_REQUEST_SKIP_PROOF = 2
#@ overview Driver
# ---- Driver ----
# Where a library's solve starts.
#@ function _driver_run
# Solves the prepared scenario. A quick search has been tested for parameters from the lows to the highs.
def _driver_run(s: _State, request: int, budget: int, side: int, anchors: list[float], lows: list[float],
        highs: list[float]) -> None:
#@ if Games
    if _MODEL_PLAYERS > 0:
        boxes = 0 if request == _REQUEST_SKIP_PROOF else budget
        _game_play(s)
        _game_conclude(s, boxes)
        return
#@ end

#@ if QuickSearch
    if side > 0 and request != _REQUEST_PROVE and _driver_is_between(s, lows, highs):
        _search_solve_quickly(s, side, anchors)
        _certifier_forget(s)
        if _optima_has_point(s, s.optima_best):
            return
#@ end

    _search_solve_fully(s)
    _certifier_conclude(s, budget, request != _REQUEST_SKIP_PROOF)
#@ function _driver_region_at
# The best region that holds a point, or -1 if none does. It sets the search's evaluation.
def _driver_region_at(s: _State, point: list[float]) -> int:
#@ if Games
    if _MODEL_PLAYERS > 0:
        return _game_region_at(s, point)
#@ end

    return _search_region_at(s, point)
#@ function _driver_is_between
def _driver_is_between(s: _State, lows: list[float], highs: list[float]) -> bool:
    is_between = True
    for k in range(_MODEL_PARAMETERS):
        is_between = is_between and s.domain_constants[k] >= lows[k] and s.domain_constants[k] <= highs[k]

    return is_between
#@ overview Special
# ---- Special ----
# The functions that a model can name. Where a function's bounds are tight, its value is their middle.
#@ constant _NEARLY_WHOLE
# A number this near a whole one, as a share of its size, is that number but for rounding.
_NEARLY_WHOLE = 1e-14
#@ whole _LARGEST_FACTORIAL
_LARGEST_FACTORIAL = 170
#@ whole _NEWTON_STEPS
_NEWTON_STEPS = 60
#@ function _whole_below
# The floor, such that 0.3/0.1 counts as 3.
def _whole_below(x: float) -> float:
    nearest = _floor(x + 0.5)
    return nearest if abs(x - nearest) <= _NEARLY_WHOLE * abs(x) else _floor(x)
#@ function _arc_tangent
# The inverse of the tangent.
def _arc_tangent(x: float) -> float:
    return _interval_middle(_rising_bounds_arc_tangent((x, x)))
#@ function _hyperbolic_tangent
# The hyperbolic tangent.
def _hyperbolic_tangent(x: float) -> float:
    return _by_sign(x, -1.0, 0.0, 1.0) if abs(x) > 20 else _interval_middle(_rising_bounds_hyperbolic_tangent((x, x)))
#@ function _gamma_function
# Euler's gamma function; NaN at its poles.
def _gamma_function(x: float) -> float:
    if x == _floor(x) and x <= _LARGEST_FACTORIAL + 1:
        product = 1.0 if x > 0 else nan
        count = int(_most(x, 0.0))
        for k in range(2, count):
            product *= k

        return product

    return _exp(_log_gamma(x, 0)) if x > 0 else _interval_middle(_gamma_bounds_gamma((x, x)))
#@ function _log_gamma
# The logarithm of the gamma function's size, or its derivative of an order.
def _log_gamma(x: float, order: int) -> float:
    return nan if x <= 0 and x == _floor(x) else _interval_middle(_gamma_bounds_logarithm((x, x), order))
#@ function _lower_gamma
# The share below x of the gamma distribution with a scale of 1.
def _lower_gamma(x: float, shape: float) -> float:
    return _share_of(_gamma_bounds_share((x, x), (shape, shape), False))
#@ function _upper_gamma
# The share above x of the gamma distribution with a scale of 1.
def _upper_gamma(x: float, shape: float) -> float:
    return _share_of(_gamma_bounds_share((x, x), (shape, shape), True))
#@ function _lambert_w
# The w of at least -1 for which w*exp(w) is x.
def _lambert_w(x: float) -> float:
    above_branch = _net(1.0, -_exp(1.0) * x)
    if not (above_branch > 0) or x == 0 or math.isinf(x):
        return -1.0 if above_branch == 0 else x if above_branch > 0 else nan

    # Newton's method on w - x*exp(-w), which is rising and nearly straight from these starts.
    w = (_sqrt(2 * above_branch) - 1 if x < -0.25 else _divide(x, (1 + x)) if x < 1
            else _log(_divide(x, _log(2 + x)) + 1))
    for k in range(_NEWTON_STEPS):
        fall = x * _exp(-w)
        step = _divide((w - fall), (1 + fall))
        w -= step
        if abs(step) * (1 + w) <= _TOLERANCE_ROUNDING * abs(w):
            break

    return w
#@ function _normal_inverse
# The inverse of normal_cdf; NaN unless p is between 0 and 1.
def _normal_inverse(p: float) -> float:
    if not (p > 0 and p < 0.5):
        return 0.0 if p == 0.5 else -_normal_inverse(1 - p) if p > 0.5 and p < 1 else nan

    # Newton's method on the logarithm, which is concave.
    z = -_sqrt(-2 * _log(2 * p))
    for k in range(_NEWTON_STEPS):
        share = _normal_cdf(z)
        step = _divide(_log(_divide(share, p)) * share, _exp(-z * z / 2)) * _sqrt(2 * 3.141592653589793)
        z -= step
        if not (abs(step) > _TOLERANCE_ROUNDING * (1 - z)):
            break

    return z
#@ function _share_of
# A share that is 0 or 1 within its bounds is exactly that. One with loose bounds has no value.
def _share_of(share: _Interval) -> float:
    return (nan if _interval_width(share) > 1e-06 else 0.0 if share[1] < 1e-250 else 1.0 if share[1] == 1
            and _interval_width(share) < 1e-15 else _interval_middle(share))
#@ overview Special
# ---- Special ----
# The functions that solved stocks and integrals are written in, so that they keep their digits as a rate goes to 0.
#@ whole _MOST_SERIES_ORDER
# The highest order at which exp_moment has a series of its own.
_MOST_SERIES_ORDER = 9
#@ constant _SHORT_SERIES_REACH
# Within this of 0, eight terms of that series are enough.
_SHORT_SERIES_REACH = 0.03
#@ constant _INVERSE_FACTORIALS
_INVERSE_FACTORIALS = [1.0, 1.0, 0.5, 0.16666666666666666, 0.041666666666666664, 0.008333333333333333,
        0.001388888888888889, 0.0001984126984126984, 2.48015873015873e-05, 2.7557319223985893e-06,
        2.755731922398589e-07, 2.505210838544172e-08, 2.08767569878681e-09, 1.6059043836821613e-10,
        1.1470745597729725e-11, 7.647163731819816e-13, 4.779477332387385e-14, 2.8114572543455206e-15,
        1.5619206968586225e-16, 8.22063524662433e-18, 4.110317623312165e-19, 1.9572941063391263e-20,
        8.896791392450574e-22, 3.868170170630684e-23, 1.6117375710961184e-24, 6.446950284384474e-26,
        2.4795962632247976e-27, 9.183689863795546e-29]
#@ function _exp_moment
# The divided difference of exp at p copies of z and q copies of 0. With p = q = 1 it is (e^z - 1)/z.
def _exp_moment(z: float, p: int, q: int) -> float:
    if p > 1 or q > _MOST_SERIES_ORDER or not (abs(z) < 1):
        return _far_exp_moment(z, p, q)

    z2 = z * z
    z4 = z2 * z2
    sum = _cubic(z, z2, q) + z4 * _cubic(z, z2, q + 4)
    if abs(z) < _SHORT_SERIES_REACH:
        return sum

    last = _INVERSE_FACTORIALS[q + 16] + _INVERSE_FACTORIALS[q + 17] * z
    return sum + z4 * z4 * (_cubic(z, z2, q + 8) + z4 * (_cubic(z, z2, q + 12) + z4 * last))
#@ function _exp_moment_or
# exp_moment, given a cheaper formula for it that is accurate unless z is far below 0.
def _exp_moment_or(z: float, cheap: float, p: int, q: int) -> float:
    return cheap if z > -2 else _far_exp_moment(z, p, q)
#@ function _log_moment
# The integral of s^k/(1 + x s)^m over [0, 1]; NaN unless x > -1. With k = 0 and m = 1 it is ln(1 + x)/x.
def _log_moment(x: float, k: int, m: int) -> float:
    if _has_log_moment_series(x):
        return _log_moment_series(x, k, m)

    sum = 0.0
    binomial = 1.0 if k % 2 == 0 else -1.0
    for i in range(k + 1):
        power = i - m + 1
        part = _log(1 + x) if power == 0 else (_pow(1 + x, power) - 1) / power
        sum += binomial * part
        binomial *= _divide((i - k), (i + 1.0))

    return _divide(sum, _pow(x, k + 1)) if x > -1 else nan
#@ function _stumpff
# Stumpff's function of z^2: the series of cos z or sin z from its term in z^k on, over that term's power and sign. With
# k = 1 it is sin(z)/z.
def _stumpff(z: float, k: int) -> float:
    if abs(z) <= _stumpff_series_reach(k):
        first = _inverse_factorial(k)
        term = first
        sum = first
        power = k
        while abs(term) > _TOLERANCE_LAST_TERM * first:
            power += 2
            term *= -z * z / (power * (power - 1))
            sum += term

        return sum

    return (_divide(_sin(z), z) if k == 1 else 2 * _pow(_divide(_sin(z / 2), z), 2.0) if k == 2
            else _divide((_inverse_factorial(k - 2) - _stumpff(z, k - 2)), (z * z)))
#@ function _erf
# The error function.
def _erf(x: float) -> float:
    return math.erf(x)
#@ function _normal_cdf
# The standard normal distribution function, with its digits kept in the lower tail.
def _normal_cdf(x: float) -> float:
    return math.erfc(_divide(-x, _sqrt(2.0))) / 2
#@ function _net
# left - right, or 0 where they differ only by rounding, so that 3*0.1 is 0.3.
def _net(left: float, right: float) -> float:
    return 0.0 if abs(left - right) < _TOLERANCE_ROUNDING * abs(left) else left - right
#@ function _gap
# As net, for the sides of a comparison, which may be equal infinities.
def _gap(left: float, right: float) -> float:
    return 0.0 if left == right else _net(left, right)
#@ function _by_sign
# One of three values, by the sign of test; NaN if it has none.
def _by_sign(test: float, below: float, zero: float, above: float) -> float:
    return below if test < 0 else above if test > 0 else zero if test == 0 else nan
#@ function _exp_difference_of
# The divided difference of exp at any nodes, equal ones too. It is positive, and increases with each.
def _exp_difference_of(nodes: list[float], count: int) -> float:
    z = [0.0] * count
    table = [0.0] * count
    _sort(nodes, count, z)
    if z[count - 1] > 709:
        return inf

    # Newton's table, a column at a time.
    for order in range(count):
        for i in range(count - order):
            if not _are_close(z, i, i + order):
                table[i] = _divide((table[i + 1] - table[i]), (z[i + order] - z[i]))
            elif _is_used_in_table(z, count, i, i + order):
                table[i] = _exp(z[i]) * _close_difference(z, i, i + order)

    return table[0]
#@ function _inverse_factorial
def _inverse_factorial(n: int) -> float:
    known = min(n, _MOST_SERIES_ORDER + 18)
    result = _INVERSE_FACTORIALS[known]
    for k in range(known + 1, n + 1):
        result = result / k

    return result
#@ function _stumpff_series_reach
# How far from 0 stumpff is summed as a series. Up to there it falls as z grows in size.
def _stumpff_series_reach(k: int) -> int:
    return max(3, k)
#@ function _sort
def _sort(nodes: list[float], count: int, sorted: list[float]) -> None:
    for i in range(count):
        place = i
        while place > 0 and sorted[place - 1] > nodes[i]:
            sorted[place] = sorted[place - 1]
            place -= 1

        sorted[place] = nodes[i]
#@ function _are_close
# Whether sorted nodes are so close that the recurrence would cancel, and the series is to be used.
def _are_close(z: list[float], first: int, last: int) -> bool:
    return not (z[last] - z[first] > last - first + 1)
#@ function _is_used_in_table
# Whether the difference at these nodes is the result, or the recurrence needs it for one more node.
def _is_used_in_table(z: list[float], count: int, first: int, last: int) -> bool:
    return (last - first + 1 == count or (first > 0 and not _are_close(z, first - 1, last))
            or (last + 1 < count and not _are_close(z, first, last + 1)))
#@ function _close_difference
# The divided difference at close, sorted nodes, over exp of the least. Every term is positive.
def _close_difference(z: list[float], first: int, last: int) -> float:
    order = last - first
    symmetric = [0.0] * (order + 1)
    sum = _inverse_factorial(order)
    for i in range(order + 1):
        symmetric[i] = sum

    term = sum
    degree = 0
    while term > _TOLERANCE_LAST_TERM * sum or degree < 2 * (z[last] - z[first]):
        degree += 1
        term = 0.0
        for i in range(1, order + 1):
            term += (z[first + i] - z[first]) * symmetric[i] / (order + degree)
            symmetric[i] = term

        sum += term

    return sum
#@ function _has_log_moment_series
def _has_log_moment_series(x: float) -> bool:
    return x >= -0.5 and x <= 2
#@ function _log_moment_series
# A hypergeometric series of positive terms.
def _log_moment_series(x: float, k: int, m: int) -> float:
    ratio = -x if x < 0 else _divide(x, (1 + x))
    term = 1.0 / (k + 1)
    sum = term
    j = 0
    while term > _TOLERANCE_LAST_TERM * sum:
        weight = (k + 1.0 + j) / (j + 1) if x < 0 else 1.0
        term *= ratio * (m + j) / (k + 2 + j) * weight
        sum += term
        j += 1

    for i in range(m):
        sum = _divide(sum, (1 + _most(x, 0.0)))

    return sum
#@ function _cubic
# Four terms of the exponential series, from this order on.
def _cubic(z: float, square: float, order: int) -> float:
    return (_INVERSE_FACTORIALS[order] + _INVERSE_FACTORIALS[order + 1] * z + square * (_INVERSE_FACTORIALS[order + 2]
            + _INVERSE_FACTORIALS[order + 3] * z))
#@ function _far_exp_moment
def _far_exp_moment(z: float, p: int, q: int) -> float:
    if p == 1 and q <= 4 and abs(z) >= 1:
        result = _exp(z)
        for k in range(q):
            result = _divide((result - _INVERSE_FACTORIALS[k]), z)

        return result

    nodes = [0.0] * (p + q)
    for i in range(p + q):
        nodes[i] = z if i < p else 0.0

    return _exp_difference_of(nodes, p + q)
#@ overview Elimination
# ---- Elimination ----
# Solves a small linear system, which need not be symmetric, by Gauss's elimination with pivoting.
#@ whole _LONGEST_ROW
_LONGEST_ROW = 2 * _MODEL_DECISIONS + 1
#@ field elimination_entries
        self.elimination_entries = [0.0] * (2 * _MODEL_DECISIONS * (2 * _MODEL_DECISIONS + 1))
#@ field elimination_solution
        self.elimination_solution = [0.0] * (2 * _MODEL_DECISIONS)
#@ function _elimination_put
# Sets an entry. The column after the last unknown's is the right side.
def _elimination_put(s: _State, row: int, column: int, value: float) -> None:
    s.elimination_entries[row * _LONGEST_ROW + column] = value
#@ function _elimination_solve
# False unless the system of so many equations has one finite solution.
def _elimination_solve(s: _State, count: int) -> bool:
    for column in range(count):
        _elimination_raise_pivot(s, column, count)
        for row in range(column + 1, count):
            factor = _divide(s.elimination_entries[row * _LONGEST_ROW + column],
                    s.elimination_entries[column * _LONGEST_ROW + column])
            for k in range(column, count + 1):
                s.elimination_entries[row * _LONGEST_ROW + k] -= (factor * s.elimination_entries[column * _LONGEST_ROW
                        + k])

    is_finite = True
    for done in range(count):
        row = count - 1 - done
        rest = s.elimination_entries[row * _LONGEST_ROW + count]
        for k in range(row + 1, count):
            rest -= s.elimination_entries[row * _LONGEST_ROW + k] * s.elimination_solution[k]

        s.elimination_solution[row] = _divide(rest, s.elimination_entries[row * _LONGEST_ROW + row])
        is_finite = is_finite and math.isfinite(s.elimination_solution[row])

    return is_finite
#@ function _elimination_raise_pivot
def _elimination_raise_pivot(s: _State, column: int, count: int) -> None:
    pivot = column
    for row in range(column + 1, count):
        is_larger = (abs(s.elimination_entries[row * _LONGEST_ROW + column])
                > abs(s.elimination_entries[pivot * _LONGEST_ROW + column]))
        pivot = row if is_larger else pivot

    for k in range(column, count + 1):
        lower = s.elimination_entries[pivot * _LONGEST_ROW + k]
        s.elimination_entries[pivot * _LONGEST_ROW + k] = s.elimination_entries[column * _LONGEST_ROW + k]
        s.elimination_entries[column * _LONGEST_ROW + k] = lower
#@ overview Game
# ---- Game ----
# The choice of a player who foresees later stages. Each of its decisions is searched along a line, one inside another,
# and each sample plays the later stages out.
#@ whole _GAME_LONE_SAMPLES
# The first samples of a line: when it is the only one, with two nested, and with more.
_GAME_LONE_SAMPLES = 64
#@ whole _GAME_PAIRED_SAMPLES
_GAME_PAIRED_SAMPLES = 24
#@ whole _GAME_NESTED_SAMPLES
_GAME_NESTED_SAMPLES = 12
#@ whole _GAME_MOST_NESTED_SAMPLES
_GAME_MOST_NESTED_SAMPLES = 256
#@ constant _GAME_END_RATIO
# An open end is approached in so many strides of this ratio.
_GAME_END_RATIO = 1000.0
#@ whole _GAME_END_STRIDES
_GAME_END_STRIDES = 3
#@ constant _GAME_STEADY_SHARE
# Gains that keep this share from stride to stride add up to infinity.
_GAME_STEADY_SHARE = 0.999
#@ field game_given
        self.game_given = [0.0] * _MODEL_DECISIONS
#@ field game_ratios
        self.game_ratios = [0.0] * _GAME_LONE_SAMPLES
#@ field game_lows
        # For each decision: its range, its first samples, and its last best value.
        self.game_lows = [0.0] * _MODEL_DECISIONS
#@ field game_highs
        self.game_highs = [0.0] * _MODEL_DECISIONS
#@ field game_is_low_open
        self.game_is_low_open = [False] * _MODEL_DECISIONS
#@ field game_is_high_open
        self.game_is_high_open = [False] * _MODEL_DECISIONS
#@ field game_last_best
        self.game_last_best = [0.0] * _MODEL_DECISIONS
#@ field game_is_steady
        # Whether the gains toward an open end do not shrink.
        self.game_is_steady = [False] * _MODEL_DECISIONS
#@ function _game_lead
# Chooses a player's decisions from this one on.
def _game_lead(s: _State, player: int, from_: int) -> None:
    i = from_
    while i < _N and _MODEL_DECISION_PLAYER[i] != player:
        i += 1

    if i < _N:
        _game_search_line(s, player, i)
        return

    _game_play_stage(s, _MODEL_PLAYER_STAGE[player] + 1)
    if s.outcome_status != _SOLVE_STATUS_OPTIMAL or not _responder_score(s, player):
        s.outcome_status = _SOLVE_STATUS_UNKNOWN
#@ function _game_find_range
# The hull of a decision's bounds, given earlier stages and, if asked, its rivals and the lines round its own.
def _game_find_range(s: _State, i: int, among_rivals: bool) -> bool:
    player = _MODEL_DECISION_PLAYER[i]
    for j in range(_N):
        is_outer = _MODEL_DECISION_PLAYER[j] != player or j < i
        is_beside = among_rivals and is_outer and _outcome_stage_of(s, j) == _outcome_stage_of(s, i)
        s.game_given[j] = (s.outcome_point[j] if _outcome_stage_of(s, j) < _outcome_stage_of(s, i) or is_beside
                else s.outcome_fixed[j])

    s.game_lows[i] = inf
    s.game_highs[i] = -inf
    s.domain_mover = player
    for piece in range(_MODEL_PIECES):
        if _domain_enter(s, piece, s.game_given):
            is_lower = (s.domain_low[i] < s.game_lows[i] or (s.domain_low[i] == s.game_lows[i]
                    and not s.domain_low_open[i]))
            is_higher = (s.domain_high[i] > s.game_highs[i] or (s.domain_high[i] == s.game_highs[i]
                    and not s.domain_high_open[i]))
            s.game_is_low_open[i] = s.domain_low_open[i] if is_lower else s.game_is_low_open[i]
            s.game_is_high_open[i] = s.domain_high_open[i] if is_higher else s.game_is_high_open[i]
            s.game_lows[i] = _least(s.game_lows[i], s.domain_low[i])
            s.game_highs[i] = _most(s.game_highs[i], s.domain_high[i])

    s.line_grain[i] = _TOLERANCE_GAP * _least(s.game_highs[i] - s.game_lows[i], 1.0)
    return s.game_lows[i] <= s.game_highs[i]
#@ function _game_search_line
def _game_search_line(s: _State, player: int, i: int) -> None:
    s.line_count[i] = 0
    s.game_is_steady[i] = False
    if _game_find_range(s, i, True):
        _game_survey(s, player, i, s.game_first_samples)

    if s.line_count[i] > 0 and _line_height(s, i, _line_best(s, i)) == -inf and s.game_depth == 1:
        # What is feasible may be a thin stretch between the samples.
        _game_survey(s, player, i, _GAME_LONE_SAMPLES - 3)

    if s.line_count[i] == 0:
        s.outcome_status = _SOLVE_STATUS_UNKNOWN
        return

    if s.game_lows[i] < s.game_highs[i]:
        _game_approach(s, player, i, s.game_lows[i], s.game_is_low_open[i], -1)
        _game_approach(s, player, i, s.game_highs[i], s.game_is_high_open[i], 1)
        _game_refine(s, player, i)

#@ if WholeNumbers
    if _MODEL_WHOLE[i]:
        # Whole numbers on both sides make teeth that no slope foretells.
        reach = _GAME_NESTED_SAMPLES // 4 if s.game_depth > 1 else _GAME_LONE_SAMPLES // 2
        centre = _line_place(s, i, _line_best(s, i))
        for step in range(-reach, reach + 1):
            _game_sample(s, player, i, centre + step)
#@ end

    _game_settle(s, player, i)
#@ function _game_survey
def _game_survey(s: _State, player: int, i: int, count: int) -> None:
    places = [0.0] * _GAME_LONE_SAMPLES
    span = s.game_highs[i] - s.game_lows[i]
    if math.isfinite(span):
        # In a wide range the action may lie near an end.
        for k in range(count):
            places[k] = s.game_lows[i] + span * (k - 2) / (count - 4)

        places[0] = s.game_lows[i] + span / (count * count)
        places[1] = s.game_lows[i] + _divide(span, (count * count * _GAME_END_RATIO))
        places[count - 2] = s.game_highs[i]
        places[count - 1] = s.game_highs[i] - span / (count * count)
    else:
        _scanner_make_ratios(count, s.game_ratios)
        _scanner_spread(s.game_lows[i], s.game_highs[i], s.game_last_best[i], s.game_ratios, count, s.game_spread)
        for k in range(count):
            places[k] = s.game_spread[k]

    for k in range(count):
        _game_sample(s, player, i, places[k])

    # The ends of cases and tiers are tried as they are.
    for k in range(_MODEL_BOUND_START[_MODEL_PIECES]):
        if _MODEL_BOUND_DECISION[k] == i and s.line_count[i] < _GAME_MOST_NESTED_SAMPLES // 2:
            _game_sample(s, player, i, s.domain_constants[_MODEL_BOUND_SLOT[k]])
#@ function _game_refine
def _game_refine(s: _State, player: int, i: int) -> None:
    next = _line_next(s, i)
    most = _GAME_MOST_NESTED_SAMPLES if s.game_depth > 1 else _LINE_MOST_SAMPLES
    while not math.isnan(next) and s.line_count[i] < most and _game_sample(s, player, i, next):
        next = _line_next(s, i)

    s.game_is_cut_short = s.game_is_cut_short or s.line_count[i] == _LINE_MOST_SAMPLES
#@ function _game_approach
# Strides toward an open end for as long as the last sample is as good as any.
def _game_approach(s: _State, player: int, i: int, end: float, is_open: bool, side: int) -> None:
    gain = nan
    for stride in range(_GAME_END_STRIDES):
        last = _game_outermost(s, i, side)
        if is_open and _game_is_among_best(s, i, last):
            x = _line_place(s, i, last)
            height = _line_height(s, i, last)
            next = (end + (x - end) / _GAME_END_RATIO if math.isfinite(end) else side * _GAME_END_RATIO * _most(1.0,
                    abs(x)))
            if _game_sample(s, player, i, next):
                latest = _line_height(s, i, _game_outermost(s, i, side)) - height
                s.game_is_steady[i] = (latest > _TOLERANCE_NEGLIGIBLE * abs(height) and latest >= _GAME_STEADY_SHARE
                        * gain)
                gain = latest
#@ function _game_outermost
def _game_outermost(s: _State, i: int, side: int) -> int:
    return 0 if side < 0 else s.line_count[i] - 1
#@ function _game_is_among_best
def _game_is_among_best(s: _State, i: int, k: int) -> bool:
    top = _line_height(s, i, _line_best(s, i))
    return math.isfinite(top) and _line_height(s, i, k) >= top - _TOLERANCE_NOISE * abs(top)
#@ function _game_sample
# False if the place is not allowed or was tried, or the work is used up.
def _game_sample(s: _State, player: int, i: int, place: float) -> bool:
    x = _floor(place + 0.5) if _MODEL_WHOLE[i] else place
    is_above = x > s.game_lows[i] or (x == s.game_lows[i] and not s.game_is_low_open[i])
    is_below = x < s.game_highs[i] or (x == s.game_highs[i] and not s.game_is_high_open[i])
    if not is_above or not is_below or s.line_count[i] == _LINE_MOST_SAMPLES or _line_has(s, i, x) or _game_is_spent(s):
        return False

    s.outcome_point[i] = x
    _game_lead(s, player, i + 1)
    height = s.outcome_values[player] if s.outcome_status <= _SOLVE_STATUS_SUPREMUM else -inf
    height = inf if s.outcome_status == _SOLVE_STATUS_UNBOUNDED else height
    has_slope = s.outcome_status <= _SOLVE_STATUS_SUPREMUM and not _MODEL_WHOLE[i]
    slope = _tangents_slope(s, i) if has_slope else nan
    _outcome_save(s, _game_slot_of(s, i, s.line_count[i]))
    _line_add(s, i, x, height, slope)
    return True
#@ function _game_slot_of
def _game_slot_of(s: _State, i: int, number: int) -> int:
    return _GAME_FIRST_SAMPLE_SLOT + number * _N + i
#@ function _game_settle
# Takes up the best sample, and says whether its value is reached.
def _game_settle(s: _State, player: int, i: int) -> None:
    last = s.line_count[i] - 1
    best = _game_obliging(s, player, i)
    runs_down = s.game_is_low_open[i] and last > 1 and _game_runs_off(s, i, 0, last, best)
    runs_up = s.game_is_high_open[i] and last > 1 and _game_runs_off(s, i, last, 0, best)
    best = 0 if runs_down else best
    best = last if runs_up else best
    _outcome_load(s, _game_slot_of(s, i, _line_number(s, i, best)))
    x = s.outcome_point[i]
    is_still = _MODEL_WHOLE[i] or x == s.game_lows[i] or x == s.game_highs[i] or runs_down or runs_up
    s.outcome_footings[i] = _FOOTING_LEVEL if _line_is_peak(s, i, best) else _FOOTING_EDGE
    s.outcome_footings[i] = _FOOTING_STILL if is_still else s.outcome_footings[i]
    s.outcome_limit[i] = nan
    if s.outcome_status > _SOLVE_STATUS_SUPREMUM:
        return

    if runs_down or runs_up:
        s.outcome_status = _SOLVE_STATUS_UNBOUNDED if s.game_is_steady[i] else _SOLVE_STATUS_SUPREMUM
        s.outcome_limit[i] = s.game_highs[i] if runs_up else s.game_lows[i]
        return

    s.game_last_best[i] = x
    _game_note_open_border(s, i, best, best - 1)
    _game_note_open_border(s, i, best, best + 1)
    s.outcome_status = _SOLVE_STATUS_UNBOUNDED if _line_is_pole(s, i, best) else s.outcome_status
#@ function _game_runs_off
# Whether the samples are best at one end, which a flat stretch does not count as.
def _game_runs_off(s: _State, i: int, end: int, other_end: int, best: int) -> bool:
    is_flat = end != best and _line_is_peak(s, i, best)
    return (_game_is_among_best(s, i, end) and _game_is_among_best(s, i, (end + best) // 2) and not is_flat
            and not _game_is_among_best(s, i, other_end))
#@ function _game_obliging
# Of equally good choices that lie apart, the one that suits the stage before.
def _game_obliging(s: _State, player: int, i: int) -> int:
    first = _line_best(s, i)
    if _MODEL_PLAYER_STAGE[player] == 0:
        return first

    leader = _outcome_first_of(s, _MODEL_PLAYER_STAGE[player] - 1)
    best = first
    most = -inf
    for k in range(s.line_count[i]):
        is_apart = (abs(_line_place(s, i, k) - _line_place(s, i, first)) > _GAME_DISTINCT
                * _search_scale_of(_line_place(s, i, k)))
        if k == first or (is_apart and _game_is_among_best(s, i, k)):
            _outcome_load(s, _game_slot_of(s, i, _line_number(s, i, k)))
            if (s.outcome_status == _SOLVE_STATUS_OPTIMAL and _responder_score(s, leader) and s.outcome_values[leader]
                    > most):
                best = k
                most = s.outcome_values[leader]

    return best
#@ function _game_note_open_border
# The best value may lie just short of the end of a tier or a case, at which it drops.
def _game_note_open_border(s: _State, i: int, best: int, beside: int) -> None:
    if beside < 0 or beside >= s.line_count[i] or _MODEL_WHOLE[i]:
        return

    border = _line_place(s, i, beside)
    is_above = beside > best
    top = _line_height(s, i, best)
    is_next = abs(border - _line_place(s, i, best)) <= _TOLERANCE_NEGLIGIBLE * _search_scale_of(border)
    drops = is_next and _line_height(s, i, beside) < top - _TOLERANCE_GAP * abs(top)
    for k in range(_MODEL_BOUND_START[_MODEL_PIECES]):
        is_border = _MODEL_BOUND_DECISION[k] == i and s.domain_constants[_MODEL_BOUND_SLOT[k]] == border
        if drops and is_border and _MODEL_BOUND_IS_OPEN[k] and _MODEL_BOUND_IS_UPPER[k] == is_above:
            s.outcome_status = _SOLVE_STATUS_SUPREMUM
            s.outcome_limit[i] = border
#@ overview Game
# ---- Game ----
# The pure Nash equilibria of players who move at once. From each of several starts they answer one another in rounds.
# Broyden's method steers the first rounds, which is quicker and also reaches equilibria that repel.
#@ whole _GAME_MOST_STARTS
# The starts of a whole search, and so the most equilibria that it finds.
_GAME_MOST_STARTS = 16
#@ whole _GAME_MOST_ROUNDS
_GAME_MOST_ROUNDS = 60
#@ whole _GAME_FEW_STARTS
# The starts in a stage that is played many times, and in one whose every answer plays later stages.
_GAME_FEW_STARTS = 3
#@ whole _GAME_COSTLY_STARTS
_GAME_COSTLY_STARTS = 6
#@ whole _GAME_STEERED_ROUNDS
_GAME_STEERED_ROUNDS = 16
#@ whole _GAME_MOST_NEIGHBOURS
_GAME_MOST_NEIGHBOURS = 81
#@ constant _GAME_LONGEST_STEER
# A steered step is at most this many times the change that the answers made. Answers that drift apart for ever would
# else be sent to where the drift is lost in rounding.
_GAME_LONGEST_STEER = 100.0
#@ constant _GAME_SETTLED
# Answers have settled when they change by the first share, or by the second and no longer come closer.
_GAME_SETTLED = 1e-11
#@ constant _GAME_STALLED
_GAME_STALLED = 1e-07
#@ field game_before
        # For each stage: the decisions at the start of this round and the last, what the last changed, those of a round
        # that a cycle would repeat, the last equilibrium, and the inverse of Broyden's matrix.
        self.game_before = [0.0] * (_MODEL_STAGES * _MODEL_DECISIONS)
#@ field game_earlier
        self.game_earlier = [0.0] * (_MODEL_STAGES * _MODEL_DECISIONS)
#@ field game_last_change
        self.game_last_change = [0.0] * (_MODEL_STAGES * _MODEL_DECISIONS)
#@ field game_landmark
        self.game_landmark = [0.0] * (_MODEL_STAGES * _MODEL_DECISIONS)
#@ field game_last_equilibrium
        self.game_last_equilibrium = [0.0] * _MODEL_DECISIONS
#@ field game_inverse
        self.game_inverse = [0.0] * (_MODEL_STAGES * _MODEL_DECISIONS * _MODEL_DECISIONS)
#@ field game_found
        self.game_found = [0] * _MODEL_STAGES
#@ field game_has_cycled
        # Whether best answers came back to an earlier round without settling.
        self.game_has_cycled = False
#@ field game_starts
        # How many starts the last search for equilibria had.
        self.game_starts = 0
#@ function _game_equilibrium_slot
def _game_equilibrium_slot(stage: int, index: int) -> int:
    return _GAME_FIRST_EQUILIBRIUM_SLOT + stage * _GAME_MOST_STARTS + index
#@ function _game_equilibrate
# Leaves the equilibrium that suits the stage before, or in the first stage the first player.
def _game_equilibrate(s: _State, stage: int, is_thorough: bool) -> None:
    starts = _GAME_MOST_STARTS if stage == _MODEL_STAGES - 1 else _GAME_COSTLY_STARTS
    starts = starts if is_thorough else _GAME_FEW_STARTS
    s.game_starts = starts
    s.game_found[stage] = 0
    for start in range(starts):
        if _game_place_start(s, stage, start):
            _game_seek_from_here(s, stage)

#@ if WholeNumbers
    if is_thorough and stage == _MODEL_STAGES - 1:
        _game_seek_among_neighbours(s, stage)
#@ end

    judge = _outcome_first_of(s, max(0, stage - 1))
    best = -1
    most = -inf
    for k in range(s.game_found[stage]):
        _outcome_load(s, _game_equilibrium_slot(stage, k))
        worth = s.outcome_values[judge] if stage == 0 or _responder_score(s, judge) else -inf
        best = k if best < 0 or worth > most else best
        most = _most(most, worth)

    s.outcome_status = _SOLVE_STATUS_UNKNOWN
    if best >= 0:
        _outcome_load(s, _game_equilibrium_slot(stage, best))
        for i in range(_N):
            s.game_last_equilibrium[i] = (s.outcome_point[i] if _outcome_stage_of(s, i) == stage
                    else s.game_last_equilibrium[i])
#@ function _game_seek_from_here
def _game_seek_from_here(s: _State, stage: int) -> None:
    if s.game_found[stage] < _GAME_MOST_STARTS and _game_answer_in_rounds(s, stage) and _game_is_new(s, stage):
        _outcome_save(s, _game_equilibrium_slot(stage, s.game_found[stage]))
        s.game_found[stage] += 1
#@ function _game_seek_among_neighbours
# Ties between whole numbers make equilibria side by side. The digits of a count in base 3 pick the neighbours.
def _game_seek_among_neighbours(s: _State, stage: int) -> None:
    k = 0
    while k < s.game_found[stage]:
        for count in range(1, _GAME_MOST_NEIGHBOURS):
            _outcome_load(s, _game_equilibrium_slot(stage, k))
            rest = count
            for i in range(_N):
                if _MODEL_WHOLE[i] and _outcome_stage_of(s, i) == stage and _game_find_range(s, i, False):
                    s.outcome_point[i] = _game_inside(s, i, s.outcome_point[i] + (rest + 1) % 3 - 1)
                    rest = rest // 3

            if rest == 0:
                _game_seek_from_here(s, stage)

        k += 1
#@ function _game_place_start
# The last equilibrium or the middle, then the low ends, the high ends, and points scattered by irrational steps.
def _game_place_start(s: _State, stage: int, start: int) -> bool:
    exists = True
    for i in range(_N):
        if exists and _outcome_stage_of(s, i) == stage:
            exists = _game_find_range(s, i, False)
            share = start * _sqrt(2 + 3.1 * i)
            share = 0.5 if start == 0 else share - _floor(share)
            share = start - 1 if start == 1 or start == 2 else share
            x = (s.game_last_equilibrium[i] if start == 0 and not math.isnan(s.game_last_equilibrium[i])
                    else _game_place_at(s, i, share))
            s.outcome_point[i] = _game_inside(s, i, x)

    return exists
#@ function _game_place_at
def _game_place_at(s: _State, i: int, share: float) -> float:
    if math.isfinite(s.game_highs[i] - s.game_lows[i]):
        return s.game_lows[i] + share * (s.game_highs[i] - s.game_lows[i])

    reach = _pow(_GAME_END_RATIO, 2 * share - 1)
    if math.isfinite(s.game_lows[i]):
        return s.game_lows[i] + reach * _most(1.0, abs(s.game_lows[i]))

    return (s.game_highs[i] - _divide(_most(1.0, abs(s.game_highs[i])), reach) if math.isfinite(s.game_highs[i])
            else reach - _divide(1, reach))
#@ function _game_inside
def _game_inside(s: _State, i: int, place: float) -> float:
    margin = _least(s.game_highs[i] - s.game_lows[i], 1.0) / _GAME_END_RATIO
    x = _floor(place + 0.5) if _MODEL_WHOLE[i] else place
    x = s.game_lows[i] + margin if x <= s.game_lows[i] and s.game_is_low_open[i] else _most(x, s.game_lows[i])
    return s.game_highs[i] - margin if x >= s.game_highs[i] and s.game_is_high_open[i] else _least(x, s.game_highs[i])
#@ function _game_answer_in_rounds
# True if the answers settle.
def _game_answer_in_rounds(s: _State, stage: int) -> bool:
    last_move = inf
    steered = 0
    failures = 0
    for round in range(_GAME_MOST_ROUNDS):
        for i in range(_N):
            s.game_before[stage * _N + i] = s.outcome_point[i]

        is_answered = _game_answer_in_turn(s, stage)
        move = _game_moved(s, stage, s.game_before)
        stalled = _TOLERANCE_NEGLIGIBLE if stage == _MODEL_STAGES - 1 else _GAME_STALLED
        if is_answered and (move <= _GAME_SETTLED or (move <= stalled and move >= last_move)):
            return not _game_has_run_off(s, stage)

        failures = failures if is_answered else failures + 1
        is_cycle = round > _GAME_STEERED_ROUNDS and _game_moved(s, stage, s.game_landmark) == 0
        s.game_has_cycled = s.game_has_cycled or (is_cycle and is_answered)
        if is_cycle or failures == _GAME_FEW_STARTS or _game_is_spent(s):
            return False

        if round % _GAME_STEERED_ROUNDS == 0:
            for i in range(_N):
                s.game_landmark[stage * _N + i] = s.outcome_point[i]

        last_move = move
        if round < _GAME_STEERED_ROUNDS and failures == 0:
            _game_steer(s, stage, steered)
            steered += 1

    return False
#@ function _game_has_run_off
def _game_has_run_off(s: _State, stage: int) -> bool:
    has_run_off = False
    for i in range(_N):
        is_far_out = _outcome_stage_of(s, i) == stage and abs(s.outcome_point[i]) > _TOLERANCE_SUSPECT_SIZE
        has_run_off = has_run_off or (is_far_out and not math.isfinite(s.game_highs[i] - s.game_lows[i]))

    return has_run_off
#@ function _game_keep_if_tied
# A player who gains nothing by changing its whole numbers keeps them.
def _game_keep_if_tied(s: _State, stage: int, player: int) -> None:
    _outcome_save(s, _GAME_SPARE_SLOT)
    top = s.outcome_values[player]
    differs = False
    for i in range(_N):
        if _MODEL_DECISION_PLAYER[i] == player:
            differs = differs or (_MODEL_WHOLE[i] and s.outcome_point[i] != s.game_before[stage * _N + i])
            s.outcome_point[i] = s.game_before[stage * _N + i]

    if not (differs and _responder_score(s, player) and s.outcome_values[player] >= top - _TOLERANCE_NOISE * abs(top)):
        _outcome_load(s, _GAME_SPARE_SLOT)
#@ function _game_answer_in_turn
# One who has no answer stays where it is, since the next round may give it one.
def _game_answer_in_turn(s: _State, stage: int) -> bool:
    is_answered = True
    for player in range(_outcome_first_of(s, stage), _outcome_first_of(s, stage + 1)):
        _game_answer(s, player)
#@ if WholeNumbers
        if stage == _MODEL_STAGES - 1 and s.outcome_status == _SOLVE_STATUS_OPTIMAL:
            _game_keep_if_tied(s, stage, player)
#@ end

        if s.outcome_status != _SOLVE_STATUS_OPTIMAL:
            is_answered = False
            for i in range(_N):
                s.outcome_point[i] = (s.game_before[stage * _N + i] if _MODEL_DECISION_PLAYER[i] == player
                        else s.outcome_point[i])

    return is_answered
#@ function _game_is_unknown
# The first to answer takes no notice of its own last choice, so only the others' are unknowns.
def _game_is_unknown(s: _State, stage: int, i: int) -> bool:
    return _outcome_stage_of(s, i) == stage and _MODEL_DECISION_PLAYER[i] != _outcome_first_of(s, stage)
#@ function _game_size_of
def _game_size_of(s: _State, i: int, other: float) -> float:
    return _most(_most(abs(s.outcome_point[i]), abs(other)), _TOLERANCE_GAP * _GAME_END_RATIO)
#@ function _game_moved
def _game_moved(s: _State, stage: int, since: list[float]) -> float:
    most = 0.0
    for i in range(_N):
        then = since[stage * _N + i]
        most = (_most(most, _divide(abs(s.outcome_point[i] - then), _game_size_of(s, i, then)))
                if _game_is_unknown(s, stage, i) else most)

    return most
#@ function _game_steer
# Moves the start of the next round to where the changes seen so far would vanish.
def _game_steer(s: _State, stage: int, round: int) -> None:
    change = [0.0] * _N
    weighted = [0.0] * _N
    own = stage * _N
    square = 0.0
    longest = _game_moved(s, stage, s.game_before)
    for i in range(_N):
        change[i] = (s.outcome_point[i] - s.game_before[own + i] if _game_is_unknown(s, stage, i)
                and not _MODEL_WHOLE[i] else 0.0)
        size = _game_size_of(s, i, s.game_before[own + i])
        weighted[i] = _divide((change[i] - s.game_last_change[own + i]), (size * size))
        square += weighted[i] * (change[i] - s.game_last_change[own + i])

    for i in range(_N):
        row = (own + i) * _N
        miss = s.game_before[own + i] - s.game_earlier[own + i]
        for j in range(_N):
            miss -= s.game_inverse[row + j] * (change[j] - s.game_last_change[own + j])

        step = 0.0
        for j in range(_N):
            plain = -1.0 if i == j else 0.0
            s.game_inverse[row + j] = (s.game_inverse[row + j] + _divide(miss * weighted[j], square) if round > 0
                    and square > 0 else plain)
            step -= s.game_inverse[row + j] * change[j]

        is_modest = abs(step) <= _GAME_LONGEST_STEER * longest * _game_size_of(s, i, s.game_before[own + i])
        if _game_is_unknown(s, stage, i) and not _MODEL_WHOLE[i] and is_modest and _game_find_range(s, i, False):
            s.outcome_point[i] = _game_inside(s, i, s.game_before[own + i] + step)

    for i in range(_N):
        s.game_earlier[own + i] = s.game_before[own + i]
        s.game_last_change[own + i] = change[i]
#@ function _game_is_new
def _game_is_new(s: _State, stage: int) -> bool:
    is_new = True
    for k in range(s.game_found[stage]):
        is_new = is_new and _game_is_apart_from(s, _game_equilibrium_slot(stage, k))

    return is_new
#@ function _game_is_apart_from
def _game_is_apart_from(s: _State, slot: int) -> bool:
    is_apart = False
    for i in range(_N):
        other = _outcome_decision_in(s, slot, i)
        least = 0.0 if _MODEL_WHOLE[i] else _GAME_DISTINCT * _game_size_of(s, i, other)
        is_apart = is_apart or abs(s.outcome_point[i] - other) > least

    return is_apart
#@ overview Game
# ---- Game ----
# Plays a game, stage by stage from the last. Each player has pieces of its own, in all the decisions.
# Responder: the best answer of a player in the last stage.
# Line: the search of an earlier player along one decision, with slopes from the Tangents.
# Outcome: what has been chosen so far. The one that is picked ends up in the Optima, like any other answer.
#@ whole _GAME_FIRST_LISTED_SLOT
# The slots of the outcomes that are listed start here, with the one that is picked.
_GAME_FIRST_LISTED_SLOT = 0
#@ whole _GAME_SPARE_SLOT
_GAME_SPARE_SLOT = 17
#@ whole _GAME_FIRST_EQUILIBRIUM_SLOT
_GAME_FIRST_EQUILIBRIUM_SLOT = 18
#@ whole _GAME_FIRST_SAMPLE_SLOT
_GAME_FIRST_SAMPLE_SLOT = 66
#@ whole _GAME_MOST_ANSWERS
# The last stage answers at most so often, and less where an answer is proved or takes quadrature.
_GAME_MOST_ANSWERS = 1000000
#@ whole _GAME_COSTLY_FACTOR
_GAME_COSTLY_FACTOR = 20
#@ constant _GAME_DISTINCT
# Decisions that differ by less than this share are the same.
_GAME_DISTINCT = 0.0001
#@ field game_spread
        self.game_spread = [0.0] * _GAME_LONE_SAMPLES
#@ field game_depth
        self.game_depth = 0
#@ field game_first_samples
        self.game_first_samples = 0
#@ field game_allowed_answers
        self.game_allowed_answers = 0
#@ field game_tries_all_starts
        self.game_tries_all_starts = False
#@ field game_stranded_size
        self.game_stranded_size = 0.0
#@ field game_listed
        # How many equilibria are listed.
        self.game_listed = 0
#@ field game_is_proved
        # For each of those and each player, whether its choice is proved best given the others'.
        self.game_is_proved = [False] * ((_GAME_MOST_STARTS + 1) * _MODEL_PLAYERS)
#@ field game_is_proved_everywhere
        # The same, over all its feasible choices.
        self.game_is_proved_everywhere = [False] * ((_GAME_MOST_STARTS + 1) * _MODEL_PLAYERS)
#@ field game_is_cut_short
        # Whether the search stopped at its limit of work.
        self.game_is_cut_short = False
#@ field game_strandings
        # How often a player could improve without end, or only toward an open end.
        self.game_strandings = 0
#@ field game_stranded
        # Of those times, the one whose decisions are most modest: who it was, its status, and where.
        self.game_stranded = 0
#@ field game_stranded_status
        self.game_stranded_status = 0
#@ field game_stranded_point
        self.game_stranded_point = [0.0] * _MODEL_DECISIONS
#@ function _game_play
# Plays with the decisions fixed that the search holds.
def _game_play(s: _State) -> None:
    s.outcome_fixed[:_N] = s.search_held[:_N]
    _game_play_out(s, 0)
    _game_publish(s)
#@ function _game_conclude
# Follows a play with the full search of each last answer and, given a budget, its proof. If an answer is beaten, the
# game is played again with a proof at every step.
def _game_conclude(s: _State, budget: int) -> None:
    if not _game_keep_confirmed(s, budget):
        _game_play_out(s, max(budget // _GAME_COSTLY_FACTOR, _GAME_LONE_SAMPLES))
        _game_keep_confirmed(s, budget)

    _game_publish(s)
    is_whole = s.game_listed > 0 and _MODEL_STAGES == 1
    is_everywhere = True
    for player in range(_MODEL_PLAYERS):
        is_whole = is_whole and s.game_is_proved[player]
        is_everywhere = is_everywhere and s.game_is_proved_everywhere[player]

    _certifier_narrow(s, is_whole, is_everywhere)
#@ function _game_holds
# Whether a region holds a point for every player. The search's evaluation is then the first player's.
def _game_holds(s: _State, region: int, point: list[float]) -> bool:
    s.outcome_point[:_N] = point[:_N]
    s.outcome_region = region
    holds = True
    for done in range(_MODEL_PLAYERS):
        holds = holds and _responder_score(s, _MODEL_PLAYERS - 1 - done)

    return holds
#@ function _game_region_at
# Of the regions that hold a point, the one that the last to move prefers; -1 if none does.
def _game_region_at(s: _State, point: list[float]) -> int:
    best = -1
    most = -inf
    for region in range(_MODEL_PIECE_REGION[_MODEL_PIECES - 1] + 1):
        if _game_holds(s, region, point) and s.outcome_values[_MODEL_PLAYERS - 1] > most:
            best = region
            most = s.outcome_values[_MODEL_PLAYERS - 1]

    return best if best >= 0 and _game_holds(s, best, point) else -1
#@ function _game_play_out
def _game_play_out(s: _State, budget: int) -> None:
    _responder_start(s, budget)
    s.game_depth = 0
    for i in range(_N):
        s.outcome_point[i] = 1.0
        s.outcome_limit[i] = nan
        s.outcome_footings[i] = _FOOTING_STILL
        s.game_last_best[i] = nan
        s.game_last_equilibrium[i] = nan
        s.game_depth = (s.game_depth + 1 if _outcome_stage_of(s, i) < _MODEL_STAGES - 1
                and math.isnan(s.outcome_fixed[i]) else s.game_depth)

    s.game_first_samples = _GAME_NESTED_SAMPLES if s.game_depth > 2 else _GAME_PAIRED_SAMPLES
    s.game_first_samples = s.game_first_samples if s.game_depth > 1 else _GAME_LONE_SAMPLES
    s.game_allowed_answers = (_GAME_MOST_ANSWERS // _GAME_COSTLY_FACTOR if budget > 0 or _MODEL_HAS_COSTLY_CELLS
            else _GAME_MOST_ANSWERS)
    s.game_tries_all_starts = budget > 0
    s.game_is_cut_short = False
    s.game_has_cycled = False
    s.game_strandings = 0
    s.game_stranded_size = inf
    _game_play_stage(s, 0)
    _outcome_save(s, _GAME_FIRST_LISTED_SLOT)
    s.game_listed = 1 if s.outcome_status <= _SOLVE_STATUS_SUPREMUM else 0
    if s.game_listed > 0 and not _game_list_others(s) and not s.game_tries_all_starts:
        _game_play_out(s, _GAME_LONE_SAMPLES)
#@ function _game_is_spent
def _game_is_spent(s: _State) -> bool:
    is_spent = s.responder_count >= s.game_allowed_answers
    s.game_is_cut_short = s.game_is_cut_short or is_spent
    return is_spent
#@ function _game_play_stage
def _game_play_stage(s: _State, stage: int) -> None:
    first = _outcome_first_of(s, stage)
    if _outcome_first_of(s, stage + 1) == first + 1:
        _game_answer(s, first)
    else:
        _game_equilibrate(s, stage, stage == 0 or s.game_tries_all_starts)
#@ function _game_answer
def _game_answer(s: _State, player: int) -> None:
    if _MODEL_PLAYER_STAGE[player] == _MODEL_STAGES - 1:
        _responder_answer(s, player)
    else:
        _game_lead(s, player, 0)

    is_alone = player == 0 and _outcome_first_of(s, 1) == 1
    runs_off = s.outcome_status == _SOLVE_STATUS_SUPREMUM or s.outcome_status == _SOLVE_STATUS_UNBOUNDED
    if runs_off and not is_alone:
        _game_note_stranding(s, player)
#@ function _game_note_stranding
def _game_note_stranding(s: _State, player: int) -> None:
    size = 0.0
    for i in range(_N):
        is_given = _outcome_stage_of(s, i) <= _MODEL_PLAYER_STAGE[player] and _MODEL_DECISION_PLAYER[i] != player
        size = size + abs(_log(_search_scale_of(s.outcome_point[i]))) if is_given else size

    s.game_strandings += 1
    if size < s.game_stranded_size:
        s.game_stranded_size = size
        s.game_stranded = player
        s.game_stranded_status = s.outcome_status
        s.game_stranded_point[:_N] = s.outcome_point[:_N]
#@ function _game_list_others
# Lists the other equilibria of the first stage that has rivals. False if one would suit the leader better.
def _game_list_others(s: _State) -> bool:
    stage = 0
    while stage < _MODEL_STAGES and _outcome_first_of(s, stage + 1) == _outcome_first_of(s, stage) + 1:
        stage += 1

    if stage == _MODEL_STAGES or s.outcome_status != _SOLVE_STATUS_OPTIMAL:
        return True

    judge = _outcome_first_of(s, max(0, stage - 1))
    picked = s.outcome_values[judge]
    if stage > 0:
        _game_equilibrate(s, stage, True)

    is_best = True
    for k in range(s.game_found[stage]):
        _outcome_load(s, _game_equilibrium_slot(stage, k))
        is_other = _game_is_apart_from(s, _GAME_FIRST_LISTED_SLOT)
        for player in range(_outcome_first_of(s, stage)):
            is_other = is_other and _responder_score(s, player)

        if is_other:
            is_best = is_best and s.outcome_values[judge] <= picked + _TOLERANCE_GAP * abs(picked)
            _outcome_save(s, _GAME_FIRST_LISTED_SLOT + s.game_listed)
            s.game_listed += 1

    return is_best
#@ function _game_keep_confirmed
# Drops the listed outcomes in which a last answer can be beaten. False if there was one.
def _game_keep_confirmed(s: _State, budget: int) -> bool:
    count = s.game_listed
    s.game_listed = 0
    for k in range(count):
        _outcome_load(s, _GAME_FIRST_LISTED_SLOT + k)
        if _game_confirm(s, budget):
            _outcome_save(s, _GAME_FIRST_LISTED_SLOT + s.game_listed)
            s.game_listed += 1

    if s.game_listed < count:
        s.outcome_status = _SOLVE_STATUS_UNKNOWN
        _outcome_save(s, _GAME_FIRST_LISTED_SLOT + s.game_listed)

    if s.game_listed > 0 and _MODEL_STAGES == 1:
        # The certificate is the first player's, in the outcome that is picked.
        _outcome_load(s, _GAME_FIRST_LISTED_SLOT)
        _responder_search_fully(s, 0, budget)

    return s.game_listed == count
#@ function _game_confirm
def _game_confirm(s: _State, budget: int) -> bool:
    is_best = True
    for player in range(_MODEL_PLAYERS):
        is_last = _MODEL_PLAYER_STAGE[player] == _MODEL_STAGES - 1
        if is_last:
            _responder_search_fully(s, player, budget)
            value = s.outcome_values[player]
            size = _most(abs(value), _TOLERANCE_GAP)
            is_best = is_best and s.optima_value[s.optima_best] <= value + _TOLERANCE_NEGLIGIBLE * size

        s.game_is_proved[s.game_listed * _MODEL_PLAYERS + player] = is_last and s.certifier_is_proved
        s.game_is_proved_everywhere[s.game_listed * _MODEL_PLAYERS + player] = is_last and s.certifier_is_everywhere

    return is_best
#@ function _game_publish
def _game_publish(s: _State) -> None:
    _outcome_load(s, _GAME_FIRST_LISTED_SLOT)
    for piece in range(_MODEL_PIECES):
        _optima_rule_out(s, piece)

    best = s.outcome_pieces[0] if s.game_listed > 0 else 0
    s.optima_status[best] = (s.outcome_status if s.game_listed > 0 or s.outcome_status == _SOLVE_STATUS_UNBOUNDED
            else _SOLVE_STATUS_UNKNOWN)
    s.optima_value[best] = s.outcome_values[0] if s.game_listed > 0 else -inf
    s.optima_value[best] = inf if s.outcome_status == _SOLVE_STATUS_UNBOUNDED else s.optima_value[best]
    s.optima_is_confirmed[best] = s.game_listed > 0
    for i in range(_N):
        s.optima_near[best * _N + i] = s.outcome_point[i]
        s.optima_point[best * _N + i] = s.outcome_point[i] if math.isnan(s.outcome_limit[i]) else s.outcome_limit[i]

    _optima_pick_best(s)
    s.search_held[:_N] = s.outcome_fixed[:_N]
#@ overview Line
# ---- Line ----
# Samples of a player's objective along one decision, and where to take the next. The objective may have kinks, jumps
# and holes, since later players answer. The stretch between two samples that promises most is cut until none can beat
# the best: at the secant of the slopes on a smooth peak, where the tangents meet on a kink, and else in half.
# Each decision has a line of its own, since the search of one runs inside that of another.
#@ whole _LINE_MOST_SAMPLES
_LINE_MOST_SAMPLES = 1024
#@ constant _LINE_CAUTION
# A stretch is taken to rise at most this many times as fast as its ends do.
_LINE_CAUTION = 2.0
#@ constant _LINE_CHASE
# A hidden jump is chased until its stretch is this share of the decision.
_LINE_CHASE = 0.001
#@ constant _LINE_LEAST_SHARE
# A cut keeps this share of its stretch on either side, and a secant step this short ends a climb.
_LINE_LEAST_SHARE = 0.0001
#@ constant _LINE_CONVERGED
_LINE_CONVERGED = 1e-11
#@ constant _LINE_WIDE_RATIO
# Ends that differ by more than this ratio are cut at their geometric mean.
_LINE_WIDE_RATIO = 4.0
#@ field line_places
        # In ascending order of place. A sample with no outcome has a height of negative infinity.
        self.line_places = [0.0] * (_MODEL_DECISIONS * _LINE_MOST_SAMPLES)
#@ field line_heights
        self.line_heights = [0.0] * (_MODEL_DECISIONS * _LINE_MOST_SAMPLES)
#@ field line_slopes
        self.line_slopes = [0.0] * (_MODEL_DECISIONS * _LINE_MOST_SAMPLES)
#@ field line_peaks
        self.line_peaks = [False] * (_MODEL_DECISIONS * _LINE_MOST_SAMPLES)
#@ field line_numbers
        self.line_numbers = [0] * (_MODEL_DECISIONS * _LINE_MOST_SAMPLES)
#@ field line_count
        self.line_count = [0] * _MODEL_DECISIONS
#@ field line_grain
        # The size below which a decision's values count as about 0.
        self.line_grain = [0.0] * _MODEL_DECISIONS
#@ function _line_place
def _line_place(s: _State, i: int, k: int) -> float:
    return s.line_places[i * _LINE_MOST_SAMPLES + k]
#@ function _line_height
def _line_height(s: _State, i: int, k: int) -> float:
    return s.line_heights[i * _LINE_MOST_SAMPLES + k]
#@ function _line_is_pole
# Whether the objective soars at a sample, beside its size over the rest of the line.
def _line_is_pole(s: _State, i: int, k: int) -> bool:
    dwarfed = 0
    finite = 0
    for other in range(s.line_count[i]):
        finite = finite + 1 if math.isfinite(_line_height(s, i, other)) else finite
        dwarfed = (dwarfed + 1 if abs(_line_height(s, i, other)) < _TOLERANCE_NEGLIGIBLE * _line_height(s, i, k)
                else dwarfed)

    rise = abs(s.line_slopes[i * _LINE_MOST_SAMPLES + k]) * _most(abs(_line_place(s, i, k)), s.line_grain[i])
    return 10 * dwarfed > finite and rise * _TOLERANCE_NEGLIGIBLE > _line_height(s, i, k)
#@ function _line_is_peak
def _line_is_peak(s: _State, i: int, k: int) -> bool:
    return s.line_peaks[i * _LINE_MOST_SAMPLES + k]
#@ function _line_number
# How many samples were taken before this one.
def _line_number(s: _State, i: int, k: int) -> int:
    return s.line_numbers[i * _LINE_MOST_SAMPLES + k]
#@ function _line_has
def _line_has(s: _State, i: int, place: float) -> bool:
    has = False
    for k in range(s.line_count[i]):
        has = has or _line_place(s, i, k) == place

    return has
#@ function _line_add
def _line_add(s: _State, i: int, place: float, height: float, slope: float) -> None:
    at = i * _LINE_MOST_SAMPLES + s.line_count[i]
    while at > i * _LINE_MOST_SAMPLES and s.line_places[at - 1] > place:
        s.line_places[at] = s.line_places[at - 1]
        s.line_heights[at] = s.line_heights[at - 1]
        s.line_slopes[at] = s.line_slopes[at - 1]
        s.line_peaks[at] = s.line_peaks[at - 1]
        s.line_numbers[at] = s.line_numbers[at - 1]
        at -= 1

    s.line_places[at] = place
    s.line_heights[at] = height
    s.line_slopes[at] = slope
    s.line_peaks[at] = slope == 0
    s.line_numbers[at] = s.line_count[i]
    s.line_count[i] += 1
#@ function _line_best
# The best sample. Round a smooth peak the heights differ only by rounding, so its slope decides.
def _line_best(s: _State, i: int) -> int:
    best = 0
    for k in range(1, s.line_count[i]):
        best = k if _line_merit(s, i * _LINE_MOST_SAMPLES + k) > _line_merit(s, i * _LINE_MOST_SAMPLES + best) else best

    return best
#@ function _line_next
# Where to take the next sample; NaN if nothing can beat the best.
def _line_next(s: _State, i: int) -> float:
    top = _line_merit(s, i * _LINE_MOST_SAMPLES + _line_best(s, i))
    next = nan
    at = _line_most_promising(s, i, top)
    while at >= 0 and math.isnan(next):
        next = _line_cut(s, i, at)
        if math.isnan(next):
            top = _line_merit(s, i * _LINE_MOST_SAMPLES + _line_best(s, i))
            at = _line_most_promising(s, i, top)

    return next
#@ function _line_merit
def _line_merit(s: _State, at: int) -> float:
    return s.line_heights[at] + _TOLERANCE_TIE * abs(s.line_heights[at]) if s.line_peaks[at] else s.line_heights[at]
#@ function _line_most_promising
# The stretch after a sample; -1 if none is worth cutting.
def _line_most_promising(s: _State, i: int, top: float) -> int:
    chosen = -1
    most = -inf
    for at in range(i * _LINE_MOST_SAMPLES, i * _LINE_MOST_SAMPLES + s.line_count[i] - 1):
        promise = _line_promise(s, i, at)
        margin = -_TOLERANCE_TIE if _line_holds_peak(s, at) else _TOLERANCE_NOISE
        if promise > most and promise > top + margin * abs(top):
            chosen = at
            most = promise

    return chosen
#@ function _line_holds_peak
def _line_holds_peak(s: _State, at: int) -> bool:
    return s.line_slopes[at] > 0 and s.line_slopes[at + 1] < 0
#@ function _line_size
def _line_size(s: _State, i: int, at: int) -> float:
    return _most(_most(abs(s.line_places[at]), abs(s.line_places[at + 1])), s.line_grain[i])
#@ function _line_promise
# The most that the objective may plausibly reach in a stretch.
def _line_promise(s: _State, i: int, at: int) -> float:
    length = s.line_places[at + 1] - s.line_places[at]
    shortest = 1.0 if _MODEL_WHOLE[i] else 2 * _TOLERANCE_ROUNDING * _line_size(s, i, at)
    if length <= shortest:
        return -inf

    from_left = s.line_heights[at] + _LINE_CAUTION * length * _line_rise(s, i, at, 1)
    from_right = s.line_heights[at + 1] + _LINE_CAUTION * length * _line_rise(s, i, at + 1, -1)
    surprise = abs(s.line_heights[at + 1] - s.line_heights[at] - length * (s.line_slopes[at] + s.line_slopes[at + 1])
            / 2)
    if s.line_slopes[at] * s.line_slopes[at + 1] > 0:
        # Where both ends slope the same way, only a jump or a bump could beat the higher.
        with_jump = _most(s.line_heights[at], s.line_heights[at + 1]) + _LINE_CAUTION * surprise
        return (with_jump if length > _LINE_CHASE * _line_size(s, i, at)
                else _least(with_jump, _most(from_left, from_right)))

    hides_jump = math.isfinite(surprise) and length > _LINE_CHASE * _line_size(s, i, at)
    return _most(from_left, from_right) + _LINE_CAUTION * surprise if hides_jump else _most(from_left, from_right)
#@ function _line_rise
# How fast the objective rises from a sample toward one side. With no slope known, its neighbours tell.
def _line_rise(s: _State, i: int, at: int, side: int) -> float:
    if not math.isfinite(s.line_heights[at]):
        return 0.0

    if not math.isnan(s.line_slopes[at]):
        return _most(0.0, side * s.line_slopes[at])

    behind = at - side
    if (behind >= i * _LINE_MOST_SAMPLES and behind < i * _LINE_MOST_SAMPLES + s.line_count[i]
            and math.isfinite(s.line_heights[behind])):
        return _most(0.0, _divide((s.line_heights[at] - s.line_heights[behind]),
                abs(s.line_places[at] - s.line_places[behind])))

    change = (s.line_heights[at + side] - s.line_heights[at] if math.isfinite(s.line_heights[at + side])
            else s.line_heights[at])
    return abs(_divide(change, (s.line_places[at + side] - s.line_places[at])))
#@ function _line_cut
# NaN if one end of the stretch is found to be its peak.
def _line_cut(s: _State, i: int, at: int) -> float:
    low = s.line_places[at]
    high = s.line_places[at + 1]
    length = high - low
    is_wide = low * high > 0 and _most(_divide(low, high), _divide(high, low)) > _LINE_WIDE_RATIO
    middle = low * _sqrt(_divide(high, low)) if is_wide else low + length / 2
    if _MODEL_WHOLE[i]:
        return _most(low + 1, _floor(middle))

    if not _line_holds_peak(s, at) or is_wide:
        return middle

    fall = s.line_slopes[at] - s.line_slopes[at + 1]
    secant = _divide(s.line_slopes[at], fall)
    nearer = at if secant < 0.5 else at + 1
    is_gentle = abs(s.line_slopes[nearer]) * _line_size(s, i, at) <= _TOLERANCE_GAP * abs(s.line_heights[nearer])
    if is_gentle and _least(secant, 1 - secant) * length <= _LINE_CONVERGED * _line_size(s, i, at):
        s.line_slopes[nearer] = 0.0
        s.line_peaks[nearer] = True
        return nan

    meeting = _divide((_divide((s.line_heights[at + 1] - s.line_heights[at]), length) - s.line_slopes[at + 1]), fall)
    share = _least(_most(meeting, _LINE_LEAST_SHARE), 1 - _LINE_LEAST_SHARE) if meeting >= 0 and meeting <= 1 else 0.5
    share = secant if s.line_count[i] % 2 == 0 else share
    cut = low + share * length
    return cut if cut > low and cut < high else middle
#@ whole _FOOTING_STILL
# It is fixed, whole, or at an end of its range, and so stays.
_FOOTING_STILL = 0
#@ whole _FOOTING_LEVEL
# Its player's objective has no slope there.
_FOOTING_LEVEL = 1
#@ whole _FOOTING_EDGE
# It sits on a kink, a jump or a constraint.
_FOOTING_EDGE = 2
#@ overview Outcome
# ---- Outcome ----
# The outcome of a game that is being worked out, and others that are kept in numbered slots. Players are numbered in
# the order of play, and values are in the sense of maximising.
#@ whole _SLOT_LENGTH
_SLOT_LENGTH = 3 * _MODEL_DECISIONS + 2 * _MODEL_PLAYERS + 2
#@ field outcome_kept
        self.outcome_kept: list[float] = []
#@ field outcome_fixed
        # For each decision the value at which the user fixed it, or NaN.
        self.outcome_fixed = [0.0] * _MODEL_DECISIONS
#@ field outcome_point
        # The decisions, as a point at which formulas can be evaluated.
        self.outcome_point = [0.0] * _MODEL_DECISIONS
#@ field outcome_limit
        # For each decision the open end that it only approaches, or NaN.
        self.outcome_limit = [0.0] * _MODEL_DECISIONS
#@ field outcome_footings
        self.outcome_footings = [0] * _MODEL_DECISIONS
#@ field outcome_values
        self.outcome_values = [0.0] * _MODEL_PLAYERS
#@ field outcome_pieces
        # For each player the piece of its objective that holds the point.
        self.outcome_pieces = [0] * _MODEL_PLAYERS
#@ field outcome_status
        self.outcome_status = 0
#@ field outcome_region
        # The region, which the last to move picks.
        self.outcome_region = 0
#@ function _outcome_first_of
# The first to move in a stage.
def _outcome_first_of(s: _State, stage: int) -> int:
    player = 0
    while player < _MODEL_PLAYERS and _MODEL_PLAYER_STAGE[player] < stage:
        player += 1

    return player
#@ function _outcome_stage_of
def _outcome_stage_of(s: _State, decision: int) -> int:
    return _MODEL_PLAYER_STAGE[_MODEL_DECISION_PLAYER[decision]]
#@ function _outcome_hold_others
# Holds every decision where it is, but for those that a player is free to choose.
def _outcome_hold_others(s: _State, player: int, held: list[float]) -> None:
    for i in range(_N):
        held[i] = s.outcome_fixed[i] if _MODEL_DECISION_PLAYER[i] == player else s.outcome_point[i]
#@ function _outcome_save
def _outcome_save(s: _State, slot: int) -> None:
    at = slot * _SLOT_LENGTH
    _reserve(s.outcome_kept, at + _SLOT_LENGTH, 0.0)
    for i in range(_N):
        s.outcome_kept[at + i] = s.outcome_point[i]
        s.outcome_kept[at + _N + i] = s.outcome_limit[i]
        s.outcome_kept[at + 2 * _N + i] = s.outcome_footings[i]

    for player in range(_MODEL_PLAYERS):
        s.outcome_kept[at + 3 * _N + player] = s.outcome_values[player]
        s.outcome_kept[at + 3 * _N + _MODEL_PLAYERS + player] = s.outcome_pieces[player]

    s.outcome_kept[at + _SLOT_LENGTH - 2] = s.outcome_status
    s.outcome_kept[at + _SLOT_LENGTH - 1] = s.outcome_region
#@ function _outcome_load
def _outcome_load(s: _State, slot: int) -> None:
    at = slot * _SLOT_LENGTH
    for i in range(_N):
        s.outcome_point[i] = s.outcome_kept[at + i]
        s.outcome_limit[i] = s.outcome_kept[at + _N + i]
        s.outcome_footings[i] = int(s.outcome_kept[at + 2 * _N + i])

    for player in range(_MODEL_PLAYERS):
        s.outcome_values[player] = s.outcome_kept[at + 3 * _N + player]
        s.outcome_pieces[player] = int(s.outcome_kept[at + 3 * _N + _MODEL_PLAYERS + player])

    s.outcome_status = int(s.outcome_kept[at + _SLOT_LENGTH - 2])
    s.outcome_region = int(s.outcome_kept[at + _SLOT_LENGTH - 1])
#@ function _outcome_decision_in
# A decision of a kept outcome.
def _outcome_decision_in(s: _State, slot: int, decision: int) -> float:
    return s.outcome_kept[slot * _SLOT_LENGTH + decision]
#@ overview Responder
# ---- Responder ----
# The best answer of a player in the last stage, by the ordinary search with the other decisions held. A tie goes the
# way of the leader, who is the first player of the stage before.
#@ whole _RESPONDER_QUICK_SIDE
# The points on an axis of the short scan.
_RESPONDER_QUICK_SIDE = 48
#@ constant _RESPONDER_APART
# Answers that are nearer than this share are one answer, found from both sides of a border.
_RESPONDER_APART = 0.0001
#@ field responder_anchors
        self.responder_anchors = [0.0] * (_MODEL_PIECES * _MODEL_DECISIONS)
#@ field responder_is_tied
        self.responder_is_tied = [False] * _MODEL_PIECES
#@ field responder_tied_points
        self.responder_tied_points = [0.0] * (_MODEL_PIECES * _MODEL_DECISIONS)
#@ field responder_chosen
        # The best answer so far.
        self.responder_chosen = [0.0] * _MODEL_DECISIONS
#@ field responder_chosen_piece
        self.responder_chosen_piece = 0
#@ field responder_chosen_restraints
        self.responder_chosen_restraints = 0
#@ field responder_chosen_worth
        self.responder_chosen_worth = 0.0
#@ field responder_budget
        # If positive, each answer is proved with a budget of so many boxes.
        self.responder_budget = 0
#@ field responder_count
        # How many answers were asked for.
        self.responder_count = 0
#@ function _responder_start
def _responder_start(s: _State, budget: int) -> None:
    s.responder_budget = budget
    s.responder_count = 0
    for k in range(_MODEL_PIECES * _N):
        s.responder_anchors[k] = nan
#@ function _responder_score
# Finds a player's value and piece at the outcome, in its region. False if it breaks a condition.
def _responder_score(s: _State, player: int) -> bool:
    s.domain_mover = player
    holds = False
    for piece in range(_MODEL_PIECES):
        is_own = _MODEL_PIECE_PLAYER[piece] == player and _MODEL_PIECE_REGION[piece] == s.outcome_region
        if is_own and _search_is_better_at(s, piece, s.outcome_point, not holds):
            holds = True
            s.outcome_pieces[player] = piece
            s.outcome_values[player] = s.search_evaluation[0]

    return holds
#@ function _responder_search_fully
# The full search of a player's choices, and with a budget its proof.
def _responder_search_fully(s: _State, player: int, budget: int) -> None:
    s.domain_mover = player
    _outcome_hold_others(s, player, s.search_held)
    _search_solve_fully(s)
    _certifier_forget(s)
    if budget > 0:
        _certifier_conclude(s, budget, True)
#@ function _responder_answer
# Puts the player's best answer into the outcome.
def _responder_answer(s: _State, player: int) -> None:
    s.responder_count += 1
    if s.responder_budget > 0:
        _responder_search_fully(s, player, s.responder_budget)
    else:
        s.domain_mover = player
        _outcome_hold_others(s, player, s.search_held)
        _search_solve_quickly(s, _RESPONDER_QUICK_SIDE, s.responder_anchors)

    s.outcome_status = s.optima_status[s.optima_best]
    if s.outcome_status != _SOLVE_STATUS_OPTIMAL:
        return

    top = _responder_note_ties(s)
    is_flat = _responder_pick_among_ties(s, player, top)
    if is_flat and _MODEL_PIECE_PLAYER[_MODEL_PIECES - 1] == _MODEL_PLAYERS:
        _responder_oblige(s, player, top)

    s.outcome_point[:_N] = s.responder_chosen[:_N]
    s.outcome_pieces[player] = s.responder_chosen_piece
    s.outcome_region = _MODEL_PIECE_REGION[s.responder_chosen_piece]
    s.outcome_values[player] = top
#@ function _responder_note_ties
# Returns the best value that is reached.
def _responder_note_ties(s: _State) -> float:
    top = -inf
    for piece in range(_MODEL_PIECES):
        top = _most(top, s.optima_value[piece]) if s.optima_status[piece] == _SOLVE_STATUS_OPTIMAL else top

    for piece in range(_MODEL_PIECES):
        is_reached = s.optima_status[piece] == _SOLVE_STATUS_OPTIMAL
        s.responder_is_tied[piece] = is_reached and s.optima_value[piece] >= top - _TOLERANCE_NOISE * abs(top)
        for i in range(_N):
            x = s.optima_near[piece * _N + i]
            s.responder_tied_points[piece * _N + i] = x
            s.responder_anchors[piece * _N + i] = (x if is_reached and _search_scale_of(x) == abs(x)
                    else s.responder_anchors[piece * _N + i])

    return top
#@ function _responder_pick_among_ties
# True if the player may be indifferent within a piece.
def _responder_pick_among_ties(s: _State, player: int, top: float) -> bool:
    is_flat = False
    s.responder_chosen_piece = -1
    for piece in range(_MODEL_PIECES):
        if s.responder_is_tied[piece]:
            for i in range(_N):
                s.outcome_point[i] = s.responder_tied_points[piece * _N + i]

            s.outcome_pieces[player] = piece
            s.outcome_values[player] = top
            s.outcome_region = _MODEL_PIECE_REGION[piece]
            restraints = _tangents_restraints(s, player)
            is_flat = is_flat or s.tangents_is_flat or not s.optima_is_confirmed[piece]
            _responder_offer(s, piece, restraints)

    return is_flat
#@ function _responder_offer
# Beside a smooth border rounding hides which side is better, but the answer that is held back cannot be.
def _responder_offer(s: _State, piece: int, restraints: int) -> None:
    worth = _responder_worth_to_leader(s)
    wins = s.responder_chosen_piece < 0 or worth > s.responder_chosen_worth
    if (s.responder_chosen_piece >= 0 and restraints != s.responder_chosen_restraints and _responder_distance(s)
            < _RESPONDER_APART):
        wins = restraints < s.responder_chosen_restraints

    if wins:
        s.responder_chosen[:_N] = s.outcome_point[:_N]
        s.responder_chosen_piece = piece
        s.responder_chosen_restraints = restraints
        s.responder_chosen_worth = worth
#@ function _responder_worth_to_leader
def _responder_worth_to_leader(s: _State) -> float:
    if _MODEL_STAGES == 1:
        return 0.0

    leader = _outcome_first_of(s, _MODEL_STAGES - 2)
    return s.outcome_values[leader] if _responder_score(s, leader) else -inf
#@ function _responder_distance
def _responder_distance(s: _State) -> float:
    most = 0.0
    for i in range(_N):
        size = _most(abs(s.responder_chosen[i]), abs(s.outcome_point[i]))
        size = 1.0 if _MODEL_WHOLE[i] else size
        most = _most(most, _divide(abs(s.responder_chosen[i] - s.outcome_point[i]), size)) if size > 0 else most

    return most
#@ function _responder_oblige
# The pieces after the players' own add a trace of the leader's objective to the follower's. Their best point is taken
# if the follower loses nothing by it.
def _responder_oblige(s: _State, player: int, top: float) -> None:
    s.domain_mover = _MODEL_PLAYERS
    _outcome_hold_others(s, player, s.search_held)
    _search_solve_fully(s)
    if s.optima_status[s.optima_best] != _SOLVE_STATUS_OPTIMAL:
        return

    for i in range(_N):
        s.outcome_point[i] = s.optima_near[s.optima_best * _N + i]

    s.outcome_region = _MODEL_PIECE_REGION[s.optima_best]
    if (_responder_distance(s) >= _RESPONDER_APART and _responder_score(s, player) and s.outcome_values[player] >= top
            - _TOLERANCE_NOISE * abs(top)):
        _responder_offer(s, s.outcome_pieces[player], s.responder_chosen_restraints)
#@ overview Tangents
# ---- Tangents ----
# The slope of an earlier player's objective as later players answer, by the implicit function theorem. The last stage
# keeps its Karush-Kuhn-Tucker conditions. A middle stage keeps its own slopes at 0; their rates of change are
# differences of those formulas along the tangent, so nothing is solved again.
#@ constant _TANGENTS_STRIDE
# A central difference over this share of a decision loses a third of the digits.
_TANGENTS_STRIDE = 1e-05
#@ whole _BLOCK
_BLOCK = 1 + _MODEL_DECISIONS + _MODEL_DECISIONS * _MODEL_DECISIONS
#@ field tangents_local
        self.tangents_local = ([0.0] * ((1 + _MODEL_DECISIONS + _MODEL_DECISIONS * _MODEL_DECISIONS)
                * (1 + _MODEL_MOST_CONSTRAINTS)))
#@ field tangents_held
        self.tangents_held = [0.0] * _MODEL_DECISIONS
#@ field tangents_direction
        self.tangents_direction = [0.0] * _MODEL_DECISIONS
#@ field tangents_tangent
        self.tangents_tangent = [0.0] * _MODEL_DECISIONS
#@ field tangents_shifted
        self.tangents_shifted = [0.0] * _MODEL_DECISIONS
#@ field tangents_bends
        self.tangents_bends = [0.0] * (_MODEL_DECISIONS * (_MODEL_DECISIONS + 1))
#@ field tangents_levels
        self.tangents_levels = [0] * (_MODEL_DECISIONS + 1)
#@ field tangents_movers
        # The last stage's decisions that can move, and the constraints that bind it, each with its player.
        self.tangents_movers = [0] * _MODEL_DECISIONS
#@ field tangents_binders
        self.tangents_binders = [0] * (_MODEL_PLAYERS * _MODEL_MOST_CONSTRAINTS + 1)
#@ field tangents_binder_players
        self.tangents_binder_players = [0] * (_MODEL_PLAYERS * _MODEL_MOST_CONSTRAINTS + 1)
#@ field tangents_multipliers
        self.tangents_multipliers = [0.0] * _MODEL_DECISIONS
#@ field tangents_mover_count
        self.tangents_mover_count = 0
#@ field tangents_binder_count
        self.tangents_binder_count = 0
#@ field tangents_is_flat
        # Whether the last player that was examined might move a decision at no cost, as between whole numbers.
        self.tangents_is_flat = False
#@ function _tangents_restraints
# How many bounds and constraints hold a player of the last stage at the outcome.
def _tangents_restraints(s: _State, player: int) -> int:
    s.tangents_mover_count = 0
    s.tangents_binder_count = 0
    _tangents_examine(s, player)
    return s.tangents_binder_count - s.tangents_mover_count + _N
#@ function _tangents_slope
# The slope of its player's objective by a decision; NaN where a later choice sits on an edge.
def _tangents_slope(s: _State, decision: int) -> float:
    player = _MODEL_DECISION_PLAYER[decision]
    count = 0
    for i in range(_N):
        is_middle = (_outcome_stage_of(s, i) > _MODEL_PLAYER_STAGE[player] and _outcome_stage_of(s, i) < _MODEL_STAGES
                - 1)
        is_inner = _MODEL_DECISION_PLAYER[i] == player and i > decision
        follows = is_middle or is_inner
        if follows and s.outcome_footings[i] == _FOOTING_EDGE:
            return nan

        if is_middle and s.outcome_footings[i] == _FOOTING_LEVEL:
            s.tangents_levels[count] = i
            count += 1

    s.tangents_mover_count = 0
    s.tangents_binder_count = 0
    for last in range(_outcome_first_of(s, _MODEL_STAGES - 1), _MODEL_PLAYERS):
        _tangents_examine(s, last)

    s.tangents_levels[count] = decision
    if s.tangents_binder_count > s.tangents_mover_count or not _tangents_follow_middle(s, count):
        return nan

    slope = _tangents_rate(s, player, s.outcome_point)
    return slope if math.isfinite(slope) else nan
#@ function _tangents_examine
def _tangents_examine(s: _State, player: int) -> None:
    piece = s.outcome_pieces[player]
    _outcome_hold_others(s, player, s.tangents_held)
    s.domain_mover = player
    _domain_enter(s, piece, s.tangents_held)
    _model_derivatives(s, piece, s.domain_constants, s.outcome_point, s.tangents_local)
    s.tangents_is_flat = False
    first = s.tangents_mover_count
    for i in range(_N):
        x = s.outcome_point[i]
        if s.domain_low[i] < s.domain_high[i]:
            scale = _search_scale_of(x)
            effect = (abs(s.tangents_local[1 + i]) + abs(s.tangents_local[1 + _N + i * _N + i]) * scale) * scale
            s.tangents_is_flat = (s.tangents_is_flat or _MODEL_WHOLE[i]
                    or effect <= _TOLERANCE_NOISE * abs(s.tangents_local[0]))

        if not _MODEL_WHOLE[i] and x > s.domain_low[i] and x < s.domain_high[i]:
            s.tangents_movers[s.tangents_mover_count] = i
            s.tangents_mover_count += 1

    for k in range(s.domain_live_count):
        at = _BLOCK * (1 + s.domain_live[k])
        size = 0.0
        for a in range(first, s.tangents_mover_count):
            size += (abs(s.tangents_local[at + 1 + s.tangents_movers[a]])
                    * _search_scale_of(s.outcome_point[s.tangents_movers[a]]))

        if size > 0 and s.tangents_local[at] >= -_TOLERANCE_ACTIVE * size:
            s.tangents_binders[s.tangents_binder_count] = at
            s.tangents_binder_players[s.tangents_binder_count] = player
            s.tangents_binder_count += 1
#@ function _tangents_follow_middle
# Sets the direction in which the first of the levels move as the one after them grows by 1.
def _tangents_follow_middle(s: _State, count: int) -> bool:
    for column in range(count + 1):
        if count > 0:
            _tangents_bend(s, column, count)

    for row in range(count):
        for column in range(count + 1):
            _elimination_put(s, row, column, s.tangents_bends[row * (_N + 1) + column])

    is_solved = _elimination_solve(s, count)
    _tangents_aim_at(s, s.tangents_levels[count])
    for row in range(count):
        s.tangents_direction[s.tangents_levels[row]] = -s.elimination_solution[row]

    return is_solved
#@ function _tangents_bend
# How fast the middle stage's slopes change with one decision.
def _tangents_bend(s: _State, column: int, count: int) -> None:
    _tangents_aim_at(s, s.tangents_levels[column])
    step = (_TANGENTS_STRIDE * _search_scale_of(s.outcome_point[s.tangents_levels[column]])
            if _tangents_follow_last(s, s.outcome_point) else nan)
    s.tangents_tangent[:_N] = s.tangents_direction[:_N]
    for row in range(count):
        rise = (_tangents_slope_beside(s, s.tangents_levels[row], step) - _tangents_slope_beside(s,
                s.tangents_levels[row], -step))
        s.tangents_bends[row * (_N + 1) + column] = _divide(rise, (2 * step))
#@ function _tangents_slope_beside
def _tangents_slope_beside(s: _State, decision: int, step: float) -> float:
    for i in range(_N):
        s.tangents_shifted[i] = s.outcome_point[i] + step * s.tangents_tangent[i]

    _tangents_aim_at(s, decision)
    return _tangents_rate(s, _MODEL_DECISION_PLAYER[decision], s.tangents_shifted)
#@ function _tangents_aim_at
def _tangents_aim_at(s: _State, decision: int) -> None:
    for i in range(_N):
        s.tangents_direction[i] = 1.0 if i == decision else 0.0
#@ function _tangents_rate
# How fast a player's objective changes in the direction, as the last stage answers.
def _tangents_rate(s: _State, player: int, point: list[float]) -> float:
    if not _tangents_follow_last(s, point):
        return nan

    _model_objective(s, s.outcome_pieces[player], s.domain_constants, point, s.tangents_local)
    return _tangents_along(s, 1)
#@ function _tangents_along
# A derivative that is infinite does not matter where nothing moves.
def _tangents_along(s: _State, gradient: int) -> float:
    sum = 0.0
    for i in range(_N):
        sum = sum if s.tangents_direction[i] == 0 else sum + s.tangents_local[gradient + i] * s.tangents_direction[i]

    return sum
#@ function _tangents_follow_last
# Fills in the last stage's part of the direction.
def _tangents_follow_last(s: _State, point: list[float]) -> bool:
#@ if Constraints
    if s.tangents_binder_count > 0 and not _tangents_find_multipliers(s, point):
        return False
#@ end

    for player in range(_outcome_first_of(s, _MODEL_STAGES - 1), _MODEL_PLAYERS):
        _model_derivatives(s, s.outcome_pieces[player], s.domain_constants, point, s.tangents_local)
        _tangents_put_slopes(s, player)
        _tangents_put_constraints(s, player)

    is_solved = _elimination_solve(s, s.tangents_mover_count + s.tangents_binder_count)
    for a in range(s.tangents_mover_count):
        s.tangents_direction[s.tangents_movers[a]] = s.elimination_solution[a]

    return is_solved
#@ function _tangents_put_slopes
# The rows that keep the slopes of a player's Lagrangian at 0.
def _tangents_put_slopes(s: _State, player: int) -> None:
    for a in range(s.tangents_mover_count):
        i = s.tangents_movers[a]
        if _MODEL_DECISION_PLAYER[i] == player:
            row = 1 + _N + i * _N
            for c in range(s.tangents_binder_count):
                normal = 0.0
                if s.tangents_binder_players[c] == player:
                    normal = s.tangents_local[s.tangents_binders[c] + 1 + i]
                    for j in range(_N):
                        s.tangents_local[row + j] -= (s.tangents_multipliers[c] * s.tangents_local[s.tangents_binders[c]
                                + row + j])

                _elimination_put(s, a, s.tangents_mover_count + c, -normal)

            _tangents_put_row(s, a, row)
#@ function _tangents_put_constraints
def _tangents_put_constraints(s: _State, player: int) -> None:
    for c in range(s.tangents_binder_count):
        if s.tangents_binder_players[c] == player:
            for other in range(s.tangents_binder_count):
                _elimination_put(s, s.tangents_mover_count + c, s.tangents_mover_count + other, 0.0)

            _tangents_put_row(s, s.tangents_mover_count + c, s.tangents_binders[c] + 1)
#@ function _tangents_put_row
def _tangents_put_row(s: _State, row: int, gradient: int) -> None:
    for a in range(s.tangents_mover_count):
        _elimination_put(s, row, a, s.tangents_local[gradient + s.tangents_movers[a]])

    _elimination_put(s, row, s.tangents_mover_count + s.tangents_binder_count, -_tangents_along(s, gradient))
#@ function _tangents_find_multipliers
# By least squares, so that they are defined beside the outcome too.
def _tangents_find_multipliers(s: _State, point: list[float]) -> bool:
    for c in range(s.tangents_binder_count):
        player = s.tangents_binder_players[c]
        _model_derivatives(s, s.outcome_pieces[player], s.domain_constants, point, s.tangents_local)
        for other in range(s.tangents_binder_count):
            product = (_tangents_product(s, player, s.tangents_binders[c], s.tangents_binders[other])
                    if s.tangents_binder_players[other] == player else 0.0)
            _elimination_put(s, c, other, product)

        _elimination_put(s, c, s.tangents_binder_count, _tangents_product(s, player, s.tangents_binders[c], 0))

    is_solved = _elimination_solve(s, s.tangents_binder_count)
    s.tangents_multipliers[:s.tangents_binder_count] = s.elimination_solution[:s.tangents_binder_count]
    return is_solved
#@ function _tangents_product
# Of two gradients, in a player's own decisions.
def _tangents_product(s: _State, player: int, one: int, other: int) -> float:
    sum = 0.0
    for a in range(s.tangents_mover_count):
        i = s.tangents_movers[a]
        sum = (sum + s.tangents_local[one + 1 + i] * s.tangents_local[other + 1 + i] if _MODEL_DECISION_PLAYER[i]
                == player else sum)

    return sum
#@ overview Cuts
# ---- Cuts ----
# Where a panel is cut. Cuts are round in binary, so integrals with different limits share panels and nodes.
#@ whole _CUTS_LAST_EXPONENT
# Toward 0 and infinity the exponent doubles, up to this.
_CUTS_LAST_EXPONENT = 512
#@ function _cuts_between
# A point near the middle, or near that of the logarithms. It is not inside if there is no such point.
def _cuts_between(a: float, b: float) -> float:
    if a < 0:
        return 0.0 if b > 0 else -_cuts_between(-b, -a)

    if not math.isfinite(b):
        return 1.0 if a < 1 else math.ldexp(1.0, _cuts_next_exponent(_ilogb(a)))

    if a == 0:
        return 1.0 if b > 1 else math.ldexp(1.0, -_cuts_next_exponent(-_ilogb(b)))

    return math.ldexp(1.0, int(_cuts_roundest(_ilogb(a), _ilogb(b)))) if b >= 4 * a else _cuts_roundest(a, b)
#@ function _cuts_round_below
# A round number a little below a wide interval, and else its lower end.
def _cuts_round_below(x: _Interval) -> float:
    slack = _least(_interval_width(x), abs(x[0])) / 16
    if not (slack > _TOLERANCE_NEGLIGIBLE * abs(x[0]) and slack > 1 / _TOLERANCE_LARGEST):
        return x[0]

    unit = math.ldexp(1.0, _ilogb(slack))
    return _floor(_divide(x[0], unit)) * unit
#@ function _cuts_next_exponent
def _cuts_next_exponent(exponent: int) -> int:
    next = 2
    while next <= exponent and next < _CUTS_LAST_EXPONENT:
        next *= 2

    return next
#@ function _cuts_roundest
# The multiple of a large power of 2 that is nearest the middle, and so within the middle half.
def _cuts_roundest(low: float, high: float) -> float:
    unit = math.ldexp(1.0, _ilogb(high - low) - 1)
    return _floor(_divide((low / 2 + high / 2), unit) + 0.5) * unit
#@ overview Estimator
# ---- Estimator ----
# Adaptive double-exponential quadrature (Takahasi and Mori). It sees only its nodes, so it has no bound on its error.
#@ whole _ESTIMATOR_FINEST_LEVEL
_ESTIMATOR_FINEST_LEVEL = 6
#@ whole _ESTIMATOR_STEPS_PER_UNIT
_ESTIMATOR_STEPS_PER_UNIT = 64
#@ whole _ESTIMATOR_MOST_STEPS
_ESTIMATOR_MOST_STEPS = 384
#@ constant _ESTIMATOR_ACCURACY
_ESTIMATOR_ACCURACY = 1e-11
#@ field estimator_depth
        self.estimator_depth = 0
#@ field estimator_spent
        self.estimator_spent = 0
#@ field estimator_deepest
        self.estimator_deepest = 0
#@ field estimator_panels_left
        self.estimator_panels_left = 0
#@ field estimator_give_ups
        self.estimator_give_ups = 0
#@ function _estimator_value_of
def _estimator_value_of(s: _State, code: list[int], start: int, frame: int, a: float, b: float) -> float:
    if not (a < b) or (math.isinf(a) and math.isinf(b)):
        return (0.0 if a == b else -_estimator_value_of(s, code, start, frame, b, a) if a > b
                else _estimator_value_of(s, code, start, frame, a, 0.0) + _estimator_value_of(s, code, start, frame,
                0.0, b) if a < b else nan)

    s.estimator_spent = 0 if s.estimator_depth == 0 else s.estimator_spent
    s.estimator_deepest = 1 if s.estimator_depth == 0 else max(s.estimator_deepest, s.estimator_depth + 1)
    s.estimator_depth += 1
    outer_panels = s.estimator_panels_left
    s.estimator_panels_left = 8 if s.estimator_give_ups >= 3 else 200
    result = _estimator_panel(s, code, start, frame, a, b, 0.0)
    s.estimator_panels_left = outer_panels
    s.estimator_depth -= 1
    return result
#@ function _estimator_give_up
def _estimator_give_up(s: _State, size: float) -> float:
    s.estimator_give_ups = s.estimator_give_ups + 1 if size < 1e200 else s.estimator_give_ups
    return nan
#@ function _estimator_panel
def _estimator_panel(s: _State, code: list[int], start: int, frame: int, a: float, b: float,
        whole_size: float) -> float:
    is_finite = math.isfinite(b - a)
    origin = a if math.isfinite(a) else b
    reach = b - a if is_finite else 1 + abs(a) if math.isfinite(a) else -1 - abs(b)
    middle = a + reach / 2 if is_finite else origin + reach
    centre = _point_machine_value_at(s, code, start, frame, middle)
    if is_finite and reach <= 1e-09 * abs(middle) and whole_size == 0:
        return centre * reach

    sum = centre * reach * 3.141592653589793 / 4 if is_finite else centre * abs(reach) * 3.141592653589793
    size = abs(sum)
    last = 0.0
    last_change = 1.0
    stride = 2 * _ESTIMATOR_STEPS_PER_UNIT
    for level in range(_ESTIMATOR_FINEST_LEVEL + 1):
        if not math.isfinite(sum):
            break

        stride = stride // 2
        for side in range(2):
            i = stride
            while i <= _ESTIMATOR_MOST_STEPS:
                rising = _exp(float(i) / _ESTIMATOR_STEPS_PER_UNIT)
                decay = _exp(-3.141592653589793 * (rising - _divide(1, rising)) / 2)
                offset = (_divide(reach * decay, (1 + decay)) if is_finite else reach * decay if side == 0
                        else _divide(reach, decay))
                t = b - offset if is_finite and side == 1 else origin + offset
                inside = a + abs(a) * 2.3e-16 if t <= a else b - abs(b) * 2.3e-16 if t >= b else t
                value = _point_machine_value_at(s, code, start, frame, inside)
                term = value * abs(offset) * 3.141592653589793 * (rising + _divide(1, rising)) / 2
                term = _divide(term, (1 + decay)) if is_finite else term
                is_spike = inside != t and abs(value * reach) > 100000.0 * size and abs(reach) > 1e-09 * abs(t)
                if (not math.isfinite(term) or (i == _ESTIMATOR_MOST_STEPS and abs(term) > _ESTIMATOR_ACCURACY * size)
                        or is_spike):
                    return nan

                sum += term
                size += abs(term)
                if i >= 3 * _ESTIMATOR_STEPS_PER_UNIT - stride and abs(term) <= 1e-14 * size:
                    break

                i = i + stride if level == 0 else i + 2 * stride

        estimate = sum * stride / _ESTIMATOR_STEPS_PER_UNIT
        change = _divide(abs(estimate - last), _most(_most(size * stride / _ESTIMATOR_STEPS_PER_UNIT, whole_size),
                1e-300))
        is_resolved = is_finite and change * reach <= 1e-15 * abs(middle) and whole_size == 0
        is_doubling = change <= 1e-09 and change <= last_change * last_change * 10 and last_change > 1e-06
        if level >= 3 and (is_resolved or (change <= _ESTIMATOR_ACCURACY and last_change <= 0.0001) or is_doubling):
            return estimate

        s.estimator_spent += 8 * _ESTIMATOR_STEPS_PER_UNIT // stride
        if s.estimator_spent > 8000000 or (s.estimator_spent > 150000 and s.estimator_deepest < 3):
            return _estimator_give_up(s, size)

        last = estimate
        last_change = change

    s.estimator_panels_left -= 2
    if s.estimator_panels_left < 0 or not (a < middle and middle < b):
        return _estimator_give_up(s, size)

    known = size / _ESTIMATOR_STEPS_PER_UNIT / 10 if whole_size == 0 and math.isfinite(size) else whole_size
    left = _estimator_panel(s, code, start, frame, a, middle, known)
    return left if math.isnan(left) else left + _estimator_panel(s, code, start, frame, middle, b, known)
#@ overview GaussRule
# ---- GaussRule ----
# The Gauss-Legendre rule on one panel, with a bound on its error from the size of the integrand on a complex disc round
# the panel (Petras 2002; Johansson 2018). A panel that spans more than an octave is ruled in its logarithm.
#@ whole _GAUSS_RULE_COUNT
_GAUSS_RULE_COUNT = 12
#@ constant _GAUSS_RULE_DISC_RADIUS
# The disc's radius, in half widths. It holds the Bernstein ellipse with rho = 2 + sqrt(3), for which the error is at
# most 64/15 rho^-22/(rho^2 - 1) times the half width and the integrand's reach (Trefethen 2008, theorem 4.5).
_GAUSS_RULE_DISC_RADIUS = 2.0
#@ constant _GAUSS_RULE_ERROR_FACTOR
_GAUSS_RULE_ERROR_FACTOR = 9e-14
#@ constant _GAUSS_RULE_NARROW
# On a panel this narrow for its place, the rounding of the nodes would show in the sum.
_GAUSS_RULE_NARROW = 0.0001
#@ constant _GAUSS_RULE_NODES
_GAUSS_RULE_NODES = [-0.9815606342467192, -0.9041172563704749, -0.7699026741943047, -0.5873179542866175,
        -0.3678314989981802, -0.1252334085114689, 0.1252334085114689, 0.3678314989981802, 0.5873179542866175,
        0.7699026741943047, 0.9041172563704749, 0.9815606342467192]
#@ constant _GAUSS_RULE_WEIGHTS
_GAUSS_RULE_WEIGHTS = [0.04717533638651183, 0.10693932599531843, 0.16007832854334622, 0.20316742672306592,
        0.2334925365383548, 0.24914704581340277, 0.24914704581340277, 0.2334925365383548, 0.20316742672306592,
        0.16007832854334622, 0.10693932599531843, 0.04717533638651183]
#@ field gauss_rule_guess
        # The integrand at the centre of the panel last surveyed, times its length: a guess at its integral.
        self.gauss_rule_guess = (0.0, 0.0)
#@ field gauss_rule_size
        # The last sum, taken over the size of the integrand.
        self.gauss_rule_size = 0.0
#@ function _gauss_rule_is_wide
# Whether a panel's ends are of one sign, and more than an octave apart.
def _gauss_rule_is_wide(a: float, b: float) -> bool:
    return (a > 0 and b > 2 * a) or (b < 0 and a < 2 * b)
#@ function _gauss_rule_survey
# A bound on the rule's error; infinite unless the integrand is analytic round the panel.
def _gauss_rule_survey(s: _State, code: list[int], start: int, frame: int, a: float, b: float) -> float:
    half = _gauss_rule_half_width(a, b)
    centre = _gauss_rule_place(a, b, half)
    value = _interval_machine_integrand_at(s, code, start, frame, centre)
    radius = _GAUSS_RULE_DISC_RADIUS * _interval_magnitude(half)
    if not _gauss_rule_is_wide(a, b):
        s.gauss_rule_guess = _interval_multiply(_interval_multiply(value, half), (2.0, 2.0))
        return (_GAUSS_RULE_ERROR_FACTOR * _interval_magnitude(half) * _disc_machine_run(s, code, start, frame, radius,
                inf))

    reach = _disc_machine_run(s, code, start, frame, inf, radius)
    stretched = reach + (_interval_magnitude(value) + reach) * _disc_machine_growth(radius)
    s.gauss_rule_guess = _interval_multiply(_interval_multiply(_interval_multiply(value, centre), half), (2.0, 2.0))
    return _GAUSS_RULE_ERROR_FACTOR * _interval_magnitude(half) * _interval_magnitude(centre) * stretched
#@ function _gauss_rule_enclose
# Bounds the rule's sum.
def _gauss_rule_enclose(s: _State, code: list[int], start: int, frame: int, a: float, b: float) -> _Interval:
    half = _gauss_rule_half_width(a, b)
    sum = (0.0, 0.0)
    size = 0.0
    for i in range(_GAUSS_RULE_COUNT):
        t = _gauss_rule_place(a, b, _interval_multiply(half, _interval_add(_interval_around(_GAUSS_RULE_NODES[i]),
                (1.0, 1.0))))
        weight = _interval_multiply(t, half) if _gauss_rule_is_wide(a, b) else half
        term = _interval_multiply(_interval_multiply(_interval_machine_integrand_at(s, code, start, frame, t), weight),
                _interval_around(_GAUSS_RULE_WEIGHTS[i]))
        sum = _interval_add(sum, term)
        size += _interval_abs(term)[0]

    s.gauss_rule_size = size
    return sum
#@ function _gauss_rule_sum
# The rule's sum in doubles.
def _gauss_rule_sum(s: _State, code: list[int], start: int, frame: int, a: float, b: float) -> float:
    is_wide = _gauss_rule_is_wide(a, b)
    half = _log(_divide(b, a)) / 2 if is_wide else (b - a) / 2
    values = [0.0] * _GAUSS_RULE_COUNT
    sum = 0.0
    size = 0.0
    for i in range(_GAUSS_RULE_COUNT):
        offset = half * (_GAUSS_RULE_NODES[i] + 1)
        t = a * _exp(offset) if is_wide else a + offset
        weight = t * half if is_wide else half
        values[i] = _point_machine_value_at(s, code, start, frame, t)
        sum += values[i] * weight * _GAUSS_RULE_WEIGHTS[i]
        size += abs(values[i]) * weight * _GAUSS_RULE_WEIGHTS[i]

    s.gauss_rule_size = size
    return (sum - _gauss_rule_rounding_of_nodes(a, half, values) if not is_wide and half < _GAUSS_RULE_NARROW * abs(a)
            else sum)
#@ function _gauss_rule_half_width
def _gauss_rule_half_width(a: float, b: float) -> _Interval:
    return (_interval_multiply(_interval_log(_interval_divide((b, b), (a, a))), (0.5, 0.5)) if _gauss_rule_is_wide(a, b)
            else _interval_multiply(_interval_subtract((b, b), (a, a)), (0.5, 0.5)))
#@ function _gauss_rule_place
def _gauss_rule_place(a: float, b: float, offset: _Interval) -> _Interval:
    return (_interval_multiply((a, a), _interval_exp(offset)) if _gauss_rule_is_wide(a, b)
            else _interval_add((a, a), offset))
#@ function _gauss_rule_rounding_of_nodes
# Each node's shift is known exactly, and the slope there is that of the polynomial through the values.
def _gauss_rule_rounding_of_nodes(a: float, half: float, values: list[float]) -> float:
    sum = 0.0
    for i in range(_GAUSS_RULE_COUNT):
        slope = 0.0
        for j in range(_GAUSS_RULE_COUNT):
            if j != i:
                slope += (_divide(_gauss_rule_barycentric(j) * (values[j] - values[i]),
                        (_GAUSS_RULE_NODES[i] - _GAUSS_RULE_NODES[j])))

        offset = half * (_GAUSS_RULE_NODES[i] + 1)
        shift = a + offset - a - offset
        sum += _divide(_GAUSS_RULE_WEIGHTS[i] * shift * slope, _gauss_rule_barycentric(i))

    return sum
#@ function _gauss_rule_barycentric
def _gauss_rule_barycentric(i: int) -> float:
    size = _sqrt((1 - _GAUSS_RULE_NODES[i] * _GAUSS_RULE_NODES[i]) * _GAUSS_RULE_WEIGHTS[i])
    return size if i % 2 == 0 else -size
#@ overview IntegralMemo
# ---- IntegralMemo ----
# Integrals that have been worked out. Searches and proofs ask for the same ones again and again, and so does an outer
# integral at the nodes that it shares with others. Each key has one slot, and a newer entry replaces an older.
#@ whole _INTEGRAL_MEMO_SLOTS
_INTEGRAL_MEMO_SLOTS = 8192
#@ whole _INTEGRAL_MEMO_KEY_HEAD
# A key is this many numbers, and then two for each argument.
_INTEGRAL_MEMO_KEY_HEAD = 7
#@ whole _INTEGRAL_MEMO_LONGEST_KEY
_INTEGRAL_MEMO_LONGEST_KEY = 47
#@ field integral_memo_key
        self.integral_memo_key = [0.0] * _INTEGRAL_MEMO_LONGEST_KEY
#@ field integral_memo_length
        self.integral_memo_length = 0
#@ field integral_memo_era
        self.integral_memo_era = 0.0
#@ field integral_memo_keys
        self.integral_memo_keys: list[float] = []
#@ field integral_memo_results
        self.integral_memo_results: list[_Interval] = []
#@ field integral_memo_sizes
        self.integral_memo_sizes: list[float] = []
#@ field integral_memo_is_smooth
        self.integral_memo_is_smooth: list[bool] = []
#@ function _integral_memo_forget
# Empties it, so that no result depends on earlier work.
def _integral_memo_forget(s: _State) -> None:
    s.integral_memo_era += 1
#@ function _integral_memo_find
# The slot that holds an integral; -1 if none does.
def _integral_memo_find(s: _State, code: list[int], start: int, frame: int, a: float, b: float, aim: int) -> int:
    slot = _integral_memo_slot_of(s, code, start, frame, a, b, aim)
    for k in range(s.integral_memo_length):
        if s.integral_memo_keys[slot * _INTEGRAL_MEMO_LONGEST_KEY + k] != s.integral_memo_key[k]:
            return -1

    return slot
#@ function _integral_memo_claim
# The slot in which to keep an integral; -1 if it has too many arguments.
def _integral_memo_claim(s: _State, code: list[int], start: int, frame: int, a: float, b: float, aim: int) -> int:
    slot = _integral_memo_slot_of(s, code, start, frame, a, b, aim)
    for k in range(s.integral_memo_length):
        s.integral_memo_keys[slot * _INTEGRAL_MEMO_LONGEST_KEY + k] = s.integral_memo_key[k]

    return slot
#@ function _integral_memo_mixed
# Any mixture of a number's digits and its exponent will do.
def _integral_memo_mixed(hash: float, x: float) -> float:
    mixed = hash * 7.3890561
    if x != 0 and math.isfinite(x):
        exponent = _ilogb(x)
        mixed += math.ldexp(x, -exponent) * 65537.6180339 + exponent * 0.4142135

    return mixed - _floor(mixed)
#@ function _integral_memo_slot_of
def _integral_memo_slot_of(s: _State, code: list[int], start: int, frame: int, a: float, b: float, aim: int) -> int:
    given = code[start + _HEADER_INPUTS] - 1
    s.integral_memo_length = _INTEGRAL_MEMO_KEY_HEAD + 2 * given
    if s.integral_memo_length > _INTEGRAL_MEMO_LONGEST_KEY:
        s.integral_memo_length = 0
        return -1

    _reserve(s.integral_memo_keys, _INTEGRAL_MEMO_SLOTS * _INTEGRAL_MEMO_LONGEST_KEY, 0.0)
    _reserve(s.integral_memo_results, _INTEGRAL_MEMO_SLOTS, (0.0, 0.0))
    _reserve(s.integral_memo_sizes, _INTEGRAL_MEMO_SLOTS, 0.0)
    _reserve(s.integral_memo_is_smooth, _INTEGRAL_MEMO_SLOTS, False)
    flags = s.interval_machine_ends
    hash = _integral_memo_mixed(_integral_memo_mixed(_integral_memo_mixed(aim, a), b), code[start + _HEADER_IDENTITY])
    for k in range(given):
        argument = s.interval_machine_registers[frame + 1 + k]
        s.integral_memo_key[_INTEGRAL_MEMO_KEY_HEAD + 2 * k] = argument[0]
        s.integral_memo_key[_INTEGRAL_MEMO_KEY_HEAD + 2 * k + 1] = argument[1]
        flags = 2 * flags + 1 if s.interval_machine_moves[frame + 1 + k] else 2 * flags
        hash = _integral_memo_mixed(hash, _interval_middle(argument))

    s.integral_memo_key[0] = a
    s.integral_memo_key[1] = b
    s.integral_memo_key[2] = code[start + _HEADER_IDENTITY]
    s.integral_memo_key[3] = code[start + _HEADER_IDENTITY + 1]
    s.integral_memo_key[4] = aim
    s.integral_memo_key[5] = 2 * flags + 1 if s.interval_machine_moves[frame] else 2 * flags
    s.integral_memo_key[6] = s.integral_memo_era
    return min(int(hash * _INTEGRAL_MEMO_SLOTS), _INTEGRAL_MEMO_SLOTS - 1)
#@ overview Integrator
# ---- Integrator ----
# Integrals with no closed form: their values for the search, and their bounds for the proof.
# An integrand is a program, with its arguments in a frame of the IntervalMachine. The Panels integrate it between exact
# limits, by the GaussRule with the DiscMachine's bound on its error, and by the GrowthMachine at the ends. The
# IntegralMemo keeps the results. Where no bound can be had, a value is left to the Estimator, and that is noted.
#@ whole _INTEGRATOR_MOST_PANELS
# Panels in one integral, and in all the integrals inside it.
_INTEGRATOR_MOST_PANELS = 40000
#@ whole _INTEGRATOR_MOST_WORK
_INTEGRATOR_MOST_WORK = 400000
#@ whole _INTEGRATOR_MOST_WORK_ON_BOUNDS
_INTEGRATOR_MOST_WORK_ON_BOUNDS = 80000
#@ whole _INTEGRATOR_PANELS_FOR_WIDE_ARGUMENTS
# Wide arguments or limits leave a wide result whatever is done.
_INTEGRATOR_PANELS_FOR_WIDE_ARGUMENTS = 200
#@ whole _INTEGRATOR_PANELS_FOR_WIDE_LIMITS
_INTEGRATOR_PANELS_FOR_WIDE_LIMITS = 8
#@ whole _INTEGRATOR_PARTS_OF_OCTAVE
_INTEGRATOR_PARTS_OF_OCTAVE = 8
#@ whole _INTEGRATOR_PATIENT_GIVE_UPS
# Once a search has given up this often, it is probably far out, and each budget is divided.
_INTEGRATOR_PATIENT_GIVE_UPS = 3
#@ whole _INTEGRATOR_IMPATIENCE
_INTEGRATOR_IMPATIENCE = 40
#@ field integrator_size
        # The size and smoothness of the stretch last integrated.
        self.integrator_size = 0.0
#@ field integrator_is_smooth
        self.integrator_is_smooth = False
#@ field integrator_give_ups
        # How many values since the restart have had no bound on their error.
        self.integrator_give_ups = 0
#@ field integrator_last_trouble
        # The last thing that went wrong with a value since the restart.
        self.integrator_last_trouble = 0
#@ function _integrator_restart
# Forgets all earlier work.
def _integrator_restart(s: _State) -> None:
    _integral_memo_forget(s)
    _integrator_renew_budget(s)
#@ function _integrator_renew_budget
# Forgets what went wrong, and keeps the results.
def _integrator_renew_budget(s: _State) -> None:
    s.integrator_give_ups = 0
    s.integrator_last_trouble = _TROUBLE_NONE
    s.estimator_give_ups = 0
#@ function _integrator_pass_over
# Notes a root, a sum or a stock that took too much work to have a value.
def _integrator_pass_over(s: _State) -> None:
    s.integrator_give_ups += 1
    s.integrator_last_trouble = _TROUBLE_UNSETTLED
#@ function _integrator_integrate
# A program's integral, root, sum or level, given what it takes from the formula round it.
def _integrator_integrate(s: _State, code: list[int], from_: float, to: float, arguments: list[float]) -> float:
    frame = s.interval_machine_used
    _interval_machine_reserve(s, frame + code[_HEADER_REGISTERS])
    _point_machine_start(s, code, frame, arguments)
    return _integrator_apply(s, code, 0, frame, from_, to)
#@ function _integrator_apply
# The same, for a program whose arguments are in a frame of the PointMachine.
def _integrator_apply(s: _State, code: list[int], start: int, frame: int, a: float, b: float) -> float:
#@ if Integral
    if code[start + _HEADER_KIND] == _OPERATION_INTEGRAL:
        return _integrator_value_of(s, code, start, frame, a, b)
#@ end
#@ if Root
    if code[start + _HEADER_KIND] == _OPERATION_ROOT:
        return _root_finder_value_of(s, code, start, frame, a, b)
#@ end
#@ if SampledRoot
    if code[start + _HEADER_KIND] == _OPERATION_SAMPLED_ROOT:
        return _root_finder_by_samples(s, code, start, frame, a, b)
#@ end
#@ if Series
    if code[start + _HEADER_KIND] == _OPERATION_SERIES:
        return _summer_value_of(s, code, start, frame, a, b)
#@ end
#@ if Flow
    if code[start + _HEADER_KIND] == _OPERATION_FLOW:
        return _follower_value_of(s, code, start, frame, int(a), b > 0)
#@ end
    return nan
#@ function _integrator_take_arguments
# Copies a program's arguments from the PointMachine to the IntervalMachine.
def _integrator_take_arguments(s: _State, code: list[int], start: int, frame: int) -> None:
    for k in range(1, code[start + _HEADER_INPUTS]):
        s.interval_machine_registers[frame + k] = _interval_of(s.point_machine_registers[frame + k])
        s.interval_machine_moves[frame + k] = False
#@ function _integrator_value_of
# The integral of a program whose arguments are in a frame of the PointMachine. NaN if it has no value.
def _integrator_value_of(s: _State, code: list[int], start: int, frame: int, a: float, b: float) -> float:
    if not (a < b):
        return 0.0 if a == b else -_integrator_value_of(s, code, start, frame, b, a) if a > b else nan

    _integrator_take_arguments(s, code, start, frame)

    regularity = _integrator_begin(s, code, start, frame, False, _INTEGRATOR_MOST_WORK)
    result = _integrator_between(s, code, start, frame, a, b, _AIM_VALUE)
    _integrator_end(s, regularity, True)
    return result[0]
#@ function _integrator_enclose
# Bounds an integral whose limits are in these registers, and lowers the machine's regularity to its own.
def _integrator_enclose(s: _State, code: list[int], start: int, frame: int, from_: int, to: int) -> _Interval:
    a = s.interval_machine_registers[from_]
    b = s.interval_machine_registers[to]
    if _interval_is_empty(a) or _interval_is_empty(b):
        return _interval_empty()

    if a[1] > b[0] and b[1] <= a[0]:
        return _interval_negate(_integrator_enclose(s, code, start, frame, to, from_))

    if a[1] > b[0]:
        part = _integrator_any_part(s, code, start, frame, _interval_hull(a, b), s.interval_machine_moves[from_]
                or s.interval_machine_moves[to])
        return _interval_hull(part, _interval_negate(part))

    # A wide limit is made a little wider, so that it ends at a round number that other boxes share.
    round = _cuts_round_below(b)
    b = (round, b[1]) if round > a[1] else b

    sum = _integrator_enclose_between(s, code, start, frame, a[1], b[0])
    sum = _interval_add(sum, _integrator_any_part(s, code, start, frame, a, s.interval_machine_moves[from_]))
    return _interval_add(sum, _integrator_any_part(s, code, start, frame, b, s.interval_machine_moves[to]))
#@ function _integrator_enclose_between
# Bounds an integral between exact limits, in either order.
def _integrator_enclose_between(s: _State, code: list[int], start: int, frame: int, a: float, b: float) -> _Interval:
    if not (a < b):
        return ((0.0, 0.0) if a == b else _interval_negate(_integrator_enclose_between(s, code, start, frame, b, a))
                if a > b else _interval_entire())

    regularity = _integrator_begin(s, code, start, frame, False, _INTEGRATOR_MOST_WORK_ON_BOUNDS)
    result = _integrator_between(s, code, start, frame, a, b, _AIM_BOUNDS)
    _integrator_end(s, regularity, s.integrator_is_smooth)
    return result
#@ function _integrator_any_part
def _integrator_any_part(s: _State, code: list[int], start: int, frame: int, range_: _Interval,
        moves: bool) -> _Interval:
    if range_[0] == range_[1]:
        return (0.0, 0.0)

    regularity = _integrator_begin(s, code, start, frame, moves, _INTEGRATOR_MOST_WORK_ON_BOUNDS)
    result = _integrator_stretch(s, code, start, frame, range_[0], range_[1], _AIM_ANY_PART, 0.0)
    _integrator_end(s, regularity, s.integrator_is_smooth)
    return result
#@ function _integrator_begin
def _integrator_begin(s: _State, code: list[int], start: int, frame: int, variable_moves: bool, work: int) -> int:
    if s.interval_machine_depth == 0:
        s.panels_work_limit = s.panels_work + _integrator_budget(s, work)

    s.interval_machine_depth += 1
    _interval_machine_mark_moves(s, code, start, frame, variable_moves)
    return s.interval_machine_regularity
#@ function _integrator_end
def _integrator_end(s: _State, before: int, stays_smooth: bool) -> None:
    s.interval_machine_depth -= 1
    s.interval_machine_regularity = before if stays_smooth else _REGULARITY_ROUGH
#@ function _integrator_budget
def _integrator_budget(s: _State, full: int) -> int:
    return full if s.integrator_give_ups < _INTEGRATOR_PATIENT_GIVE_UPS else full // _INTEGRATOR_IMPATIENCE
#@ function _integrator_between
# Integrals from one start share all but their last stretch, so that starts at a round number, and the rest is done
# once. The outermost integral costs most, and is rounded twice.
def _integrator_between(s: _State, code: list[int], start: int, frame: int, a: float, b: float, aim: int) -> _Interval:
    octave = math.ldexp(1.0, _ilogb(b)) if a >= 0 and b > 2 * a and math.isfinite(b) else b
    sum = _integrator_stretch(s, code, start, frame, a, octave, aim, 0.0)
    unit = octave / _INTEGRATOR_PARTS_OF_OCTAVE
    near = _floor(_divide(b, unit)) * unit if s.interval_machine_depth == 1 and octave < b and unit > 0 else octave
    sum = _integrator_extended(s, code, start, frame, sum, octave, near, aim)
    return _integrator_extended(s, code, start, frame, sum, near, b, aim)
#@ function _integrator_extended
def _integrator_extended(s: _State, code: list[int], start: int, frame: int, sum: _Interval, a: float, b: float,
        aim: int) -> _Interval:
    if a == b or _interval_is_empty(sum) or (aim == _AIM_VALUE and not _interval_is_finite(sum)):
        return sum

    was_smooth = s.integrator_is_smooth
    earlier_size = s.integrator_size
    rest = _integrator_stretch(s, code, start, frame, a, b, aim, earlier_size)
    s.integrator_is_smooth = s.integrator_is_smooth and was_smooth
    s.integrator_size += earlier_size
    return _interval_of(sum[0] + rest[0]) if aim == _AIM_VALUE else _interval_add(sum, rest)
#@ function _integrator_stretch
# A value is an interval of no width.
def _integrator_stretch(s: _State, code: list[int], start: int, frame: int, a: float, b: float, aim: int,
        size_of_sum: float) -> _Interval:
    slot = _integral_memo_find(s, code, start, frame, a, b, aim)
    if slot >= 0:
        s.integrator_size = s.integral_memo_sizes[slot]
        s.integrator_is_smooth = s.integral_memo_is_smooth[slot]
        return s.integral_memo_results[slot]

    most = (_INTEGRATOR_PANELS_FOR_WIDE_LIMITS if aim == _AIM_ANY_PART else _INTEGRATOR_PANELS_FOR_WIDE_ARGUMENTS
            if _interval_machine_has_wide_arguments(s, code, start, frame)
            else _integrator_budget(s, _INTEGRATOR_MOST_PANELS))
    give_ups = s.integrator_give_ups
    _panels_integrate(s, code, start, frame, a, b, aim, most, size_of_sum)
    if aim == _AIM_VALUE and s.panels_outcome != _TROUBLE_NONE:
        return _interval_of(_integrator_give_up(s, code, start, frame, a, b))

    s.integrator_size = s.panels_size
    s.integrator_is_smooth = s.panels_is_smooth
    result = _interval_of(s.panels_value) if aim == _AIM_VALUE else s.panels_total

    # A result that is accurate only as part of a sum would not do alone.
    stands_alone = (size_of_sum <= s.integrator_size or _interval_width(s.panels_total) < 10 * _TOLERANCE_TIE
            * s.integrator_size)
    slot = (_integral_memo_claim(s, code, start, frame, a, b, aim) if stands_alone and s.integrator_give_ups == give_ups
            and s.panels_work <= s.panels_work_limit else -1)
    if slot >= 0:
        s.integral_memo_results[slot] = result
        s.integral_memo_sizes[slot] = s.integrator_size
        s.integral_memo_is_smooth[slot] = s.integrator_is_smooth

    return result
#@ function _integrator_give_up
# An estimate stands only if it lies within the bounds that were found, and so has missed no mass that they saw.
def _integrator_give_up(s: _State, code: list[int], start: int, frame: int, a: float, b: float) -> float:
    trouble = s.panels_outcome
    is_inner = s.interval_machine_depth > 1
    if trouble <= _TROUBLE_OVERFLOWS or (is_inner and s.panels_work > s.panels_work_limit):
        s.integrator_last_trouble = (s.integrator_last_trouble if trouble == _TROUBLE_UNDEFINED
                and s.integrator_last_trouble != _TROUBLE_NONE else trouble)
        return s.panels_value if trouble == _TROUBLE_OVERFLOWS else nan

    slack = _TOLERANCE_NEGLIGIBLE * s.panels_size
    bounds = _interval_add(s.panels_total, (-slack, slack))
    s.integrator_give_ups += 1

    # The inner integrals of an estimate each have a budget of their own.
    s.interval_machine_depth -= 1
    estimate = _estimator_value_of(s, code, start, frame, a, b)
    s.interval_machine_depth += 1
    s.integrator_last_trouble = trouble
    s.integrator_size = abs(estimate)
    return nan if estimate < bounds[0] or estimate > bounds[1] else estimate
#@ whole _AIM_VALUE
# Its value, from sums in doubles.
_AIM_VALUE = 0
#@ whole _AIM_BOUNDS
# Bounds that cover rounding and all values of its arguments.
_AIM_BOUNDS = 1
#@ whole _AIM_ANY_PART
# Rough bounds on the integral over any part of the range.
_AIM_ANY_PART = 2
#@ whole _TROUBLE_NONE
_TROUBLE_NONE = 0
#@ whole _TROUBLE_UNDEFINED
# The integrand has no value on some stretch.
_TROUBLE_UNDEFINED = 1
#@ whole _TROUBLE_DIVERGES
_TROUBLE_DIVERGES = 2
#@ whole _TROUBLE_OVERFLOWS
# The integrand, or a part of it, is too large for a double.
_TROUBLE_OVERFLOWS = 3
#@ whole _TROUBLE_UNBOUNDED
# No bound was found beside a pole, or on a tail.
_TROUBLE_UNBOUNDED = 4
#@ whole _TROUBLE_ROUNDING
# The integrand loses its digits to rounding.
_TROUBLE_ROUNDING = 5
#@ whole _TROUBLE_UNSETTLED
# The budget ran out.
_TROUBLE_UNSETTLED = 6
#@ whole _STAGE_RANGED
# It is bounded by the range of the integrand, or by its growth.
_STAGE_RANGED = 0
#@ whole _STAGE_RULED
# It has a Gauss rule.
_STAGE_RULED = 1
#@ whole _STAGE_SETTLED
# Cutting it would not help.
_STAGE_SETTLED = 2
#@ overview Panels
# ---- Panels ----
# Adaptive integration in which every panel has rigorous bounds, so that no mass can hide. A panel starts with the range
# of the integrand times its length. In each round, those with the widest bounds get a Gauss rule if its error is small
# enough, and are cut in two if not. That closes in on peaks, kinks and poles.
# The panels are a stack. An inner integral works above those of the outer one, and may make the arrays grow.
#@ constant _PANELS_ACCURACY
_PANELS_ACCURACY = 2e-12
#@ constant _PANELS_PROMISED_ACCURACY
_PANELS_PROMISED_ACCURACY = 1e-10
#@ constant _PANELS_ROUGH_ACCURACY
_PANELS_ROUGH_ACCURACY = 0.1
#@ constant _PANELS_CANCELLED
# An integral that cancels is made accurate to this share of the integral of its size, at most.
_PANELS_CANCELLED = 0.0001
#@ constant _PANELS_SHARE_OF_INHERENT
# Work stops once the error is this share of the width that the arguments and rounding cause.
_PANELS_SHARE_OF_INHERENT = 0.1
#@ constant _PANELS_SHARE_OF_WORST
# A round takes the panels whose errors are at least this share of the worst.
_PANELS_SHARE_OF_WORST = 0.001
#@ constant _PANELS_VANISHING
# Bounds this small come from underflow, and bounds this large from overflow.
_PANELS_VANISHING = 1e-150
#@ constant _PANELS_OVERFLOWING
_PANELS_OVERFLOWING = 1e270
#@ whole _PANELS_MOST_BLIND_CUTS
# How often panels with no finite bound are cut, for exact arguments and for wide ones.
_PANELS_MOST_BLIND_CUTS = 150
#@ whole _PANELS_FEW_BLIND_CUTS
_PANELS_FEW_BLIND_CUTS = 12
#@ field panels_count
        self.panels_count = 0
#@ field panels_lows
        self.panels_lows: list[float] = []
#@ field panels_highs
        self.panels_highs: list[float] = []
#@ field panels_parts
        self.panels_parts: list[_Interval] = []
#@ field panels_values
        self.panels_values: list[float] = []
#@ field panels_sizes
        self.panels_sizes: list[float] = []
#@ field panels_errors
        self.panels_errors: list[float] = []
#@ field panels_stages
        self.panels_stages: list[int] = []
#@ field panels_are_smooth
        self.panels_are_smooth: list[bool] = []
#@ field panels_work
        # How many panels have been made.
        self.panels_work = 0.0
#@ field panels_work_limit
        # Work stops here, at every depth.
        self.panels_work_limit = 0.0
#@ field panels_total
        # Bounds on the last integral. If the aim was its value, they leave out rounding.
        self.panels_total = (0.0, 0.0)
#@ field panels_value
        self.panels_value = 0.0
#@ field panels_size
        # About the integral of its size.
        self.panels_size = 0.0
#@ field panels_is_smooth
        # Whether the integrand was smooth in all that moves.
        self.panels_is_smooth = False
#@ field panels_outcome
        self.panels_outcome = 0
#@ function _panels_integrate
# Integrates from a up to b with at most so many panels. Accuracy is relative to the result, or to the size of a sum
# that it is part of.
def _panels_integrate(s: _State, code: list[int], start: int, frame: int, a: float, b: float, aim: int, most: int,
        size_of_sum: float) -> None:
    first = s.panels_count
    blind_cuts = (_PANELS_FEW_BLIND_CUTS if _interval_machine_has_wide_arguments(s, code, start, frame)
            or aim == _AIM_ANY_PART else _PANELS_MOST_BLIND_CUTS)
    _panels_grow(s)
    trouble = _panels_place(s, code, start, frame, first, a, b, aim)
    while trouble == _TROUBLE_NONE:
        allowed = _panels_allowance(s, first, aim, size_of_sum)
        open = 0.0
        worst = 0.0
        last = s.panels_count - 1
        for k in range(first, last + 1):
            open = open if s.panels_stages[k] == _STAGE_SETTLED else open + s.panels_errors[k]
            worst = worst if s.panels_stages[k] == _STAGE_SETTLED else _most(worst, s.panels_errors[k])

        if open <= allowed:
            break

        share = allowed / (s.panels_count - first)
        threshold = _least(worst, _most(share, worst * _PANELS_SHARE_OF_WORST))
        for k in range(first, last + 1):
            if trouble == _TROUBLE_NONE and s.panels_stages[k] != _STAGE_SETTLED and s.panels_errors[k] >= threshold:
                blind_cuts = blind_cuts if math.isfinite(s.panels_errors[k]) else blind_cuts - 1
                trouble = _panels_refine(s, code, start, frame, k, aim, share, blind_cuts >= 0)
                trouble = (_TROUBLE_UNSETTLED if s.panels_work > s.panels_work_limit or s.panels_count - first > most
                        else trouble)

    # A range that is short for its place is not known to many digits itself.
    coarseness = _divide(_TOLERANCE_NOISE * abs(a), (b - a)) if math.isfinite(b - a) else 0.0
    _panels_conclude(s, first, aim, trouble, size_of_sum, _PANELS_PROMISED_ACCURACY + 10 * coarseness)
    s.panels_count = first
#@ function _panels_grow
def _panels_grow(s: _State) -> None:
    s.panels_count += 1
    _reserve(s.panels_lows, s.panels_count, 0.0)
    _reserve(s.panels_highs, s.panels_count, 0.0)
    _reserve(s.panels_parts, s.panels_count, (0.0, 0.0))
    _reserve(s.panels_values, s.panels_count, 0.0)
    _reserve(s.panels_sizes, s.panels_count, 0.0)
    _reserve(s.panels_errors, s.panels_count, 0.0)
    _reserve(s.panels_stages, s.panels_count, 0)
    _reserve(s.panels_are_smooth, s.panels_count, False)
#@ function _panels_allowance
# How large the errors of the open panels may be together.
def _panels_allowance(s: _State, first: int, aim: int, size_of_sum: float) -> float:
    net = 0.0
    size = 0.0
    inherent = 0.0
    is_rough = aim == _AIM_ANY_PART
    for k in range(first, s.panels_count):
        net += s.panels_values[k]
        size += s.panels_sizes[k]
        if s.panels_stages[k] == _STAGE_SETTLED:
            is_rough = is_rough or (not _interval_is_finite(s.panels_parts[k]) and aim == _AIM_BOUNDS)
            inherent = (inherent + _interval_width(s.panels_parts[k]) if _interval_is_finite(s.panels_parts[k])
                    else inherent)

    scale = _most(abs(net), _PANELS_CANCELLED * size) + size_of_sum
    allowed = _PANELS_ROUGH_ACCURACY * size if is_rough else _PANELS_ACCURACY * scale
    return _least(allowed + _PANELS_SHARE_OF_INHERENT * inherent, _TOLERANCE_LARGEST)
#@ function _panels_conclude
def _panels_conclude(s: _State, first: int, aim: int, trouble: int, size_of_sum: float, accuracy: float) -> None:
    total = (0.0, 0.0)
    value = 0.0
    size = 0.0
    doubt = 0.0
    is_all_smooth = True
    for k in range(first, s.panels_count):
        part = _interval_hull(s.panels_parts[k], (0.0, 0.0)) if aim == _AIM_ANY_PART else s.panels_parts[k]
        total = _interval_add(total, part)
        value += s.panels_values[k]
        size += s.panels_sizes[k]
        doubt += _interval_width(part)
        is_all_smooth = is_all_smooth and s.panels_are_smooth[k]

    s.panels_total = total
    s.panels_value = value * inf if trouble == _TROUBLE_OVERFLOWS else value
    s.panels_size = size
    s.panels_is_smooth = is_all_smooth and _interval_is_finite(total)
    s.panels_outcome = (trouble if trouble != _TROUBLE_NONE else _TROUBLE_UNBOUNDED if not _interval_is_finite(total)
            else _TROUBLE_ROUNDING if doubt > accuracy * (size + size_of_sum) + _PANELS_VANISHING else _TROUBLE_NONE)
#@ function _panels_place
# Starts a panel with the bounds that need no nodes.
def _panels_place(s: _State, code: list[int], start: int, frame: int, k: int, a: float, b: float, aim: int) -> int:
    s.panels_work += 1
    is_tail = not math.isfinite(b - a)
    is_end = a > 0 or b < 0 if is_tail else a == 0 or b == 0
    edge = b if a == 0 or not math.isfinite(a) else a
    ends = s.interval_machine_ends
    s.interval_machine_ends = 1 if is_end else ends
    s.interval_machine_regularity = _REGULARITY_SMOOTH
    range_ = _interval_machine_integrand_at(s, code, start, frame, (a, b))
    s.interval_machine_ends = ends

    part = (_interval_multiply(range_, (0.0, inf)) if is_tail else _interval_multiply(range_,
            _interval_subtract((b, b), (a, a))))
    trouble = _TROUBLE_UNDEFINED if _interval_is_empty(range_) else _TROUBLE_NONE
    if is_end and not _interval_is_empty(range_) and not _interval_is_finite(part):
        direction = 1.0 if is_tail else -1.0
        part = _interval_meet(part, _growth_machine_integral(s, code, start, frame, edge, direction))
        trouble = _TROUBLE_DIVERGES if s.growth_machine_diverges else trouble

    s.panels_lows[k] = a
    s.panels_highs[k] = b
    s.panels_are_smooth[k] = s.interval_machine_regularity == _REGULARITY_SMOOTH and not _interval_is_empty(range_)
    _panels_record(s, k, part)
    if aim == _AIM_ANY_PART:
        is_short = b - a <= _least(abs(a), abs(b)) or s.interval_machine_depth > 1
        s.panels_stages[k] = (_STAGE_SETTLED if trouble != _TROUBLE_NONE or (is_short and _interval_is_finite(part))
                else _STAGE_RANGED)
        return _TROUBLE_NONE

    # A tail that has underflowed is no tighter further out.
    has_underflowed = (is_tail and is_end and _interval_magnitude(part) < _PANELS_VANISHING
            and _interval_has_zero(_interval_machine_integrand_at(s, code, start, frame, (edge, edge))))
    s.panels_stages[k] = _STAGE_SETTLED if has_underflowed else _STAGE_RANGED
    s.panels_parts[k] = part if trouble == _TROUBLE_NONE else _interval_empty()
    return (_TROUBLE_OVERFLOWS if trouble == _TROUBLE_NONE and not _interval_is_finite(part) and _interval_abs(part)[0]
            > _PANELS_OVERFLOWING else trouble)
#@ function _panels_record
def _panels_record(s: _State, k: int, part: _Interval) -> None:
    least = 0.0 if _interval_is_empty(part) else _interval_abs(part)[0]
    nearest = -least if part[1] < 0 else least
    s.panels_parts[k] = part
    s.panels_values[k] = _interval_middle(part) if _interval_magnitude(part) < 2 * least else nearest
    s.panels_sizes[k] = least
    s.panels_errors[k] = _interval_width(part) if _interval_is_finite(part) else inf
#@ function _panels_refine
def _panels_refine(s: _State, code: list[int], start: int, frame: int, k: int, aim: int, share: float,
        may_cut_blindly: bool) -> int:
    a = s.panels_lows[k]
    b = s.panels_highs[k]
    is_blind = not math.isfinite(s.panels_errors[k])
    s.disc_machine_has_met_infinite_range = False
    if s.panels_stages[k] == _STAGE_RANGED and aim != _AIM_ANY_PART and math.isfinite(b - a):
        _panels_try_rule(s, code, start, frame, k, aim, share)
        if s.panels_stages[k] != _STAGE_RANGED:
            return (_TROUBLE_UNDEFINED if _interval_is_empty(s.panels_parts[k]) else _TROUBLE_NONE
                    if math.isfinite(s.panels_values[k]) else _TROUBLE_OVERFLOWS)

    if aim == _AIM_VALUE and s.disc_machine_has_met_infinite_range:
        return _TROUBLE_UNBOUNDED

    cut = _cuts_between(a, b)
    if not (a < cut and cut < b) or (is_blind and not may_cut_blindly):
        s.panels_stages[k] = _STAGE_SETTLED
        return _TROUBLE_NONE

    # The point is off the cut, which is where a pole would be.
    beside = cut + _least(b - cut, abs(cut)) / 3.141592653589793
    if is_blind and aim == _AIM_VALUE and cut != 0 and beside > cut and beside < b:
        value = _point_machine_value_at(s, code, start, frame, beside)
        if math.isinf(value):
            s.panels_values[k] = value
            return _TROUBLE_OVERFLOWS

    _panels_grow(s)
    upper = _panels_place(s, code, start, frame, s.panels_count - 1, cut, b, aim)
    lower = _panels_place(s, code, start, frame, k, a, cut, aim)
    return upper if lower == _TROUBLE_NONE else lower
#@ function _panels_try_rule
def _panels_try_rule(s: _State, code: list[int], start: int, frame: int, k: int, aim: int, share: float) -> None:
    a = s.panels_lows[k]
    b = s.panels_highs[k]
    s.interval_machine_regularity = _REGULARITY_SMOOTH
    error = _gauss_rule_survey(s, code, start, frame, a, b)
    is_centre_smooth = s.interval_machine_regularity == _REGULARITY_SMOOTH
    guess = s.gauss_rule_guess
    inherent = _interval_width(guess) if _interval_is_finite(guess) else 0.0
    is_worthwhile = (error <= _most(share, _PANELS_ACCURACY * _interval_abs(guess)[0] / 2) + _PANELS_SHARE_OF_INHERENT
            * inherent and s.panels_errors[k] > 1.5 * inherent)
    if not is_worthwhile:
        s.panels_stages[k] = _STAGE_SETTLED if s.panels_errors[k] <= 4 * inherent else _STAGE_RANGED
        return

    sum = (_interval_of(_gauss_rule_sum(s, code, start, frame, a, b)) if aim == _AIM_VALUE
            else _gauss_rule_enclose(s, code, start, frame, a, b))
    part = _interval_add(sum, (-error, error))
    s.panels_parts[k] = part if aim == _AIM_VALUE else _interval_meet(part, s.panels_parts[k])
    s.panels_values[k] = _interval_middle(sum) if _interval_is_finite(sum) or aim == _AIM_VALUE else s.panels_values[k]
    s.panels_sizes[k] = s.gauss_rule_size
    s.panels_errors[k] = 2 * error
    s.panels_are_smooth[k] = s.panels_are_smooth[k] or is_centre_smooth
    s.panels_stages[k] = (_STAGE_SETTLED if error <= _PANELS_SHARE_OF_INHERENT * _most(inherent, _interval_width(sum))
            else _STAGE_RULED)
#@ overview GammaBounds
# ---- GammaBounds ----
# Bounds on the gamma function and its kin. A series in doubles is widened by its rounding and its tail.
#@ constant _GAMMA_BOUNDS_STIRLING_START
# From here on, Stirling's series reaches the last digit within its terms.
_GAMMA_BOUNDS_STIRLING_START = 12.0
#@ whole _GAMMA_BOUNDS_STIRLING_TERMS
_GAMMA_BOUNDS_STIRLING_TERMS = 8
#@ constant _GAMMA_BOUNDS_SERIES_ERROR
# More than the rounding of a few dozen steps on positive numbers.
_GAMMA_BOUNDS_SERIES_ERROR = 2e-14
#@ constant _GAMMA_BOUNDS_BEFORE_LEAST
# The gamma function is least between these, and its logarithm is above the third.
_GAMMA_BOUNDS_BEFORE_LEAST = 1.4616
#@ constant _GAMMA_BOUNDS_AFTER_LEAST
_GAMMA_BOUNDS_AFTER_LEAST = 1.4617
#@ constant _GAMMA_BOUNDS_LEAST_LOGARITHM
_GAMMA_BOUNDS_LEAST_LOGARITHM = -0.12149
#@ constant _GAMMA_BOUNDS_MOST_STEPS
# Further below 0 than this, a recurrence is too long. A series is cut off after so many terms.
_GAMMA_BOUNDS_MOST_STEPS = 200.0
#@ whole _GAMMA_BOUNDS_MOST_TERMS
_GAMMA_BOUNDS_MOST_TERMS = 200000
#@ constant _GAMMA_BOUNDS_BERNOULLI_TOPS
_GAMMA_BOUNDS_BERNOULLI_TOPS = [1.0, -1.0, 1.0, -1.0, 5.0, -691.0, 7.0, -3617.0]
#@ constant _GAMMA_BOUNDS_BERNOULLI_BOTTOMS
_GAMMA_BOUNDS_BERNOULLI_BOTTOMS = [6.0, 30.0, 42.0, 30.0, 66.0, 2730.0, 6.0, 510.0]
#@ function _gamma_bounds_gamma
def _gamma_bounds_gamma(x: _Interval) -> _Interval:
    if _interval_is_empty(x) or x[0] < -_GAMMA_BOUNDS_MOST_STEPS:
        return x if _interval_is_empty(x) else _interval_entire()

    return (_interval_divide(_gamma_bounds_gamma(_interval_add(x, (1.0, 1.0))), x) if x[0] < 0
            else _interval_exp(_gamma_bounds_logarithm(x, 0)))
#@ function _gamma_bounds_logarithm
# A derivative of the logarithm of the gamma function's size.
def _gamma_bounds_logarithm(x: _Interval, order: int) -> _Interval:
    if _interval_is_empty(x) or x[0] < -_GAMMA_BOUNDS_MOST_STEPS:
        return x if _interval_is_empty(x) else _interval_entire()

    if x[0] < 0 or x[1] == 0:
        return _interval_subtract(_gamma_bounds_logarithm(_interval_add(x, (1.0, 1.0)), order),
                _gamma_bounds_of_log(x, order))

    # It is monotonic, except that the logarithm itself has one least value.
    ends = _gamma_bounds_logarithm_at(x[0], order)
    ends = ends if x[0] == x[1] else _interval_hull(ends, _gamma_bounds_logarithm_at(x[1], order))
    holds_least = order == 0 and x[0] < _GAMMA_BOUNDS_AFTER_LEAST and x[1] > _GAMMA_BOUNDS_BEFORE_LEAST and x[0] < x[1]
    return _interval_hull(ends, (_GAMMA_BOUNDS_LEAST_LOGARITHM, _GAMMA_BOUNDS_LEAST_LOGARITHM)) if holds_least else ends
#@ function _gamma_bounds_share
# The share of a gamma distribution that lies below x, or above it. The lower share rises with x, and falls as the shape
# grows.
def _gamma_bounds_share(x: _Interval, shape: _Interval, is_upper: bool) -> _Interval:
    if _interval_is_empty(x) or _interval_is_empty(shape):
        return _interval_empty()

    first = _gamma_bounds_share_at(x[0], shape[1], is_upper)
    is_point = x[0] == x[1] and shape[0] == shape[1]
    both = first if is_point else _interval_hull(first, _gamma_bounds_share_at(x[1], shape[0], is_upper))
    return _interval_within(both, 0.0, 1.0)
#@ function _gamma_bounds_factorial
def _gamma_bounds_factorial(n: int) -> float:
    return 1.0 if n < 2 else n * _gamma_bounds_factorial(n - 1)
#@ function _gamma_bounds_power
def _gamma_bounds_power(x: float, n: int) -> float:
    return 1.0 if n == 0 else x * _gamma_bounds_power(x, n - 1)
#@ function _gamma_bounds_of_log
# A derivative of ln|x|.
def _gamma_bounds_of_log(x: _Interval, order: int) -> _Interval:
    if order == 0:
        return _interval_log(_interval_abs(x))

    size = _interval_multiply(_interval_around(_gamma_bounds_factorial(order - 1)), _interval_whole_power(x, -order))
    return size if order % 2 == 1 else _interval_negate(size)
#@ function _gamma_bounds_logarithm_at
def _gamma_bounds_logarithm_at(x: float, order: int) -> _Interval:
    if x == 0:
        return _interval_of(inf) if order % 2 == 0 else _interval_of(-inf)

    if x > _TOLERANCE_LARGEST:
        return (600.0, inf) if order < 2 else (-1e-200, 1e-200)

    # The recurrence leads up to where the series serves. Its first step is kept apart, as x may be tiny.
    steps = int(_most(1.0, _ceiling(_GAMMA_BOUNDS_STIRLING_START + order - x)))
    product = 1.0
    passed = 0.0
    for j in range(1, steps):
        product *= x + j
        passed += _gamma_bounds_power(_divide(1, (x + j)), order)

    y = _interval_around(x + steps)
    series = _interval_subtract(_gamma_bounds_stirling(x + steps, order), _gamma_bounds_of_log((x, x), order))
    if order == 0:
        leading = _interval_add(_interval_subtract(_interval_multiply(_interval_subtract(y, (0.5, 0.5)),
                _interval_log(y)), y), _interval_around(0.9189385332046728))
        return _interval_subtract(_interval_add(leading, series),
                _interval_log(_interval_widen(product, _GAMMA_BOUNDS_SERIES_ERROR)))

    steady = _interval_widen(passed * _gamma_bounds_factorial(order - 1), _GAMMA_BOUNDS_SERIES_ERROR)
    signed = steady if order % 2 == 1 else _interval_negate(steady)
    return _interval_subtract(_interval_add(_interval_subtract(_gamma_bounds_of_log(y, order - 1),
            _interval_multiply(_gamma_bounds_of_log(y, order), (0.5, 0.5))), series), signed)
#@ function _gamma_bounds_stirling
# The error is smaller than the first term left out, whose Bernoulli number is below 55.
def _gamma_bounds_stirling(y: float, order: int) -> _Interval:
    sum = 0.0
    weight = _gamma_bounds_factorial(order) * _gamma_bounds_power(_divide(1, y), order + 1) / 2
    for j in range(1, _GAMMA_BOUNDS_STIRLING_TERMS + 1):
        sum += _divide(weight * _GAMMA_BOUNDS_BERNOULLI_TOPS[j - 1], _GAMMA_BOUNDS_BERNOULLI_BOTTOMS[j - 1])
        weight *= _divide(_divide((2 * j + order - 1) * (2 * j + order), y), y) / ((2 * j + 1) * (2 * j + 2))

    rest = 55 * weight + _GAMMA_BOUNDS_SERIES_ERROR * sum + 1e-280
    size = (sum - rest, sum + rest)
    return size if order % 2 == 0 else _interval_negate(size)
#@ function _gamma_bounds_share_at
def _gamma_bounds_share_at(x: float, shape: float, is_upper: bool) -> _Interval:
    if shape <= 0 or x <= 0 or x > _TOLERANCE_LARGEST or shape > _TOLERANCE_LARGEST:
        is_all = shape <= 0 or x > shape
        sure = (0.0, 1e-280) if is_all == is_upper else (1 - 2e-16, 1.0)
        return (0.0, 1.0) if shape > 0 and x > _TOLERANCE_LARGEST / 2 and shape > _TOLERANCE_LARGEST / 2 else sure

    height = _interval_exp(_interval_subtract(_interval_subtract(_interval_multiply(_interval_log((x, x)),
            (shape, shape)), (x, x)), _gamma_bounds_logarithm_at(shape, 0)))
    if x < shape + 1:
        lower = _interval_within(_interval_multiply(height, _gamma_bounds_lower_series(x, shape)), 0.0, 1.0)
        return _interval_subtract((1.0, 1.0), lower) if is_upper else lower

    upper = _interval_within(_interval_multiply(height, _gamma_bounds_upper_series(x, shape)), 0.0, 1.0)
    return upper if is_upper else _interval_subtract((1.0, 1.0), upper)
#@ function _gamma_bounds_lower_series
# Each term is a smaller share of the last, so the tail is below a geometric series.
def _gamma_bounds_lower_series(x: float, shape: float) -> _Interval:
    term = _divide(1, shape)
    sum = term
    k = 0
    while term > _TOLERANCE_LAST_TERM * sum and k < _GAMMA_BOUNDS_MOST_TERMS:
        k += 1
        term *= _divide(x, (shape + k))
        sum += term

    tail = _divide(2 * term * x, (shape - x + (k + 1)))
    return _interval_add(_interval_widen(sum, 5e-16 * (k + 2)), (0.0, tail))
#@ function _gamma_bounds_upper_series
# By parts, the shape falls by 1 at each step. Below 1, Legendre's continued fraction has positive terms.
def _gamma_bounds_upper_series(x: float, shape: float) -> _Interval:
    weight = 1.0
    sum = 0.0
    k = 0
    while shape - k > 1 and weight > _TOLERANCE_LAST_TERM * sum and k < _GAMMA_BOUNDS_MOST_TERMS:
        k += 1
        sum += _divide(weight, x)
        weight *= _divide((shape - k), x)

    # The fraction's tail lies between x and infinity, and no step magnifies an error.
    left = shape - k
    one = x - left if left > 1 else x
    other = x if left > 1 else inf
    depth = 0 if left > 1 else 12 + int(_divide(100, x))
    for j in range(depth, 1 - 1, -1):
        one = x + _divide((j - left), (1 + _divide(j, one)))
        other = x + _divide((j - left), (1 + _divide(j, other)))

    rounding = 5e-16 * (k + depth + 4)
    return _interval_hull(_interval_widen(sum + _divide(weight, one), rounding),
            _interval_widen(sum + _divide(weight, other), rounding))
#@ overview Interval
# ---- Interval ----
# The reals from low to high, both included where finite. Every operation rounds outward and covers the points at which
# it is defined; empty means that there are none.
#@ constant _INTERVAL_GROW
# Either factor moves a double by one or two units in the last place: more than IEEE 754 arithmetic can be off by.
_INTERVAL_GROW = 1.0000000000000002
#@ constant _INTERVAL_SHRINK
_INTERVAL_SHRINK = 0.9999999999999998
#@ constant _INTERVAL_TINY
# Below this a product may have underflowed, and relative bounds no longer hold.
_INTERVAL_TINY = 1e-290
#@ constant _INTERVAL_HUGE
# A result that overflowed is at least this large.
_INTERVAL_HUGE = 1e308
#@ function _interval_empty
def _interval_empty() -> _Interval:
    return (nan, nan)
#@ function _interval_entire
def _interval_entire() -> _Interval:
    return (-inf, inf)
#@ function _interval_is_empty
def _interval_is_empty(self: _Interval) -> bool:
    return not (self[0] <= self[1])
#@ function _interval_is_finite
def _interval_is_finite(self: _Interval) -> bool:
    return math.isfinite(self[1] - self[0])
#@ function _interval_has_zero
def _interval_has_zero(self: _Interval) -> bool:
    return self[0] <= 0 and self[1] >= 0
#@ function _interval_middle
def _interval_middle(self: _Interval) -> float:
    return self[0] / 2 + self[1] / 2
#@ function _interval_width
def _interval_width(self: _Interval) -> float:
    return self[1] - self[0]
#@ function _interval_magnitude
def _interval_magnitude(self: _Interval) -> float:
    return -self[0] if -self[0] > self[1] else self[1]
#@ function _interval_of
def _interval_of(exact: float) -> _Interval:
    return (exact, exact)
#@ function _interval_negate
def _interval_negate(x: _Interval) -> _Interval:
    return (-x[1], -x[0])
#@ function _interval_add
def _interval_add(x: _Interval, y: _Interval) -> _Interval:
    return _interval_outward(x[0] + y[0], x[1] + y[1])
#@ function _interval_subtract
def _interval_subtract(x: _Interval, y: _Interval) -> _Interval:
    return _interval_outward(x[0] - y[1], x[1] - y[0])
#@ function _interval_multiply
def _interval_multiply(x: _Interval, y: _Interval) -> _Interval:
    # The usual case is spelled out, as it is much quicker.
    if x[0] >= 0 and y[0] >= 0:
        low = x[0] * y[0]
        high = x[1] * y[1]
        if low > _INTERVAL_TINY and high < _INTERVAL_HUGE:
            return (low * _INTERVAL_SHRINK, high * _INTERVAL_GROW)

    if not (x[0] <= x[1] and y[0] <= y[1]):
        return _interval_empty()

    if x[0] >= 0:
        least = x[0] if y[0] >= 0 else x[1]
        most = x[1] if y[1] >= 0 else x[0]
        return (-_interval_product_up(least, -y[0]), _interval_product_up(most, y[1]))

    if x[1] <= 0:
        least = x[0] if y[1] >= 0 else x[1]
        most = x[1] if y[0] >= 0 else x[0]
        return (-_interval_product_up(least, -y[1]), _interval_product_up(most, y[0]))

    return (-_most(_interval_product_up(x[0], -y[1]), _interval_product_up(x[1], -y[0])),
            _most(_interval_product_up(x[0], y[0]), _interval_product_up(x[1], y[1])))
#@ function _interval_divide
def _interval_divide(x: _Interval, y: _Interval) -> _Interval:
    return _interval_multiply(x, _interval_reciprocal(y))
#@ function _interval_around
# Holds every number that rounds to rounded.
def _interval_around(rounded: float) -> _Interval:
    return (_interval_outward(rounded, rounded) if abs(rounded) > _INTERVAL_TINY else (rounded - _INTERVAL_TINY,
            rounded + _INTERVAL_TINY))
#@ function _interval_reciprocal
def _interval_reciprocal(self: _Interval) -> _Interval:
    if not (self[0] <= self[1]) or (self[0] == 0 and self[1] == 0):
        return _interval_empty()

    if self[0] < 0:
        return _interval_negate(_interval_reciprocal(_interval_negate(self))) if self[1] <= 0 else _interval_entire()

    low = (0.0 if self[1] > 1 / _INTERVAL_TINY else 1 / _INTERVAL_TINY * _INTERVAL_SHRINK if self[1] < _INTERVAL_TINY
            else _divide(1, self[1]) * _INTERVAL_SHRINK)
    high = (inf if self[0] < _INTERVAL_TINY else 2 * _INTERVAL_TINY if self[0] > 1 / _INTERVAL_TINY
            else _divide(1, self[0]) * _INTERVAL_GROW)
    return (low, high)
#@ function _interval_abs
def _interval_abs(self: _Interval) -> _Interval:
    return self if not (self[0] < 0) else _interval_negate(self) if self[1] <= 0 else (0.0, _interval_magnitude(self))
#@ function _interval_square
def _interval_square(self: _Interval) -> _Interval:
    size = _interval_abs(self)
    return _interval_multiply(size, size)
#@ function _interval_sqrt
def _interval_sqrt(self: _Interval) -> _Interval:
    return _interval_outward(_sqrt(_most(self[0], 0.0)), _sqrt(self[1])) if self[1] >= 0 else _interval_empty()
#@ function _interval_hull
def _interval_hull(self: _Interval, other: _Interval) -> _Interval:
    return (other if _interval_is_empty(self) else self if _interval_is_empty(other) else (_least(self[0], other[0]),
            _most(self[1], other[1])))
#@ function _interval_within
# The part from low to high.
def _interval_within(self: _Interval, low: float, high: float) -> _Interval:
    return (_most(self[0], low), _least(self[1], high)) if self[1] >= low and self[0] <= high else _interval_empty()
#@ function _interval_meet
# The part that another bound on the same value leaves.
def _interval_meet(self: _Interval, other: _Interval) -> _Interval:
    return _interval_within(self, other[0], other[1])
#@ function _interval_outward
def _interval_outward(low: float, high: float) -> _Interval:
    down = _INTERVAL_HUGE if low > _INTERVAL_HUGE else low * _INTERVAL_SHRINK if low > 0 else low * _INTERVAL_GROW
    up = -_INTERVAL_HUGE if high < -_INTERVAL_HUGE else high * _INTERVAL_SHRINK if high < 0 else high * _INTERVAL_GROW
    return (down, up)
#@ function _interval_product_up
# An infinite end is never reached, so 0 times it is 0.
def _interval_product_up(x: float, y: float) -> float:
    product = x * y
    return (product * _INTERVAL_GROW if product > _INTERVAL_TINY else -_INTERVAL_HUGE if product < -_INTERVAL_HUGE
            else product * _INTERVAL_SHRINK if product < -_INTERVAL_TINY else 2 * _INTERVAL_TINY if (x > 0 and y > 0)
            or (x < 0 and y < 0) else 0.0)
#@ overview IntervalMath
# ---- IntervalMath ----
# Bounds on each function over an interval. They rest on IEEE 754 arithmetic alone, never on the platform's exp or log,
# whose error nobody guarantees. A series in doubles is widened by a bound on its rounding and its tail.
#@ constant _INTERVAL_LN2_HIGH
# ln 2 in two parts; the first has 21 trailing zero bits, so its products with exponents are exact.
_INTERVAL_LN2_HIGH = 0.6931471803691238
#@ constant _INTERVAL_LN2_LOW
_INTERVAL_LN2_LOW = 1.9082149292705877e-10
#@ constant _INTERVAL_LARGEST_EXPONENT
# Beyond this, exp is bounded only by its value here.
_INTERVAL_LARGEST_EXPONENT = 660.0
#@ constant _INTERVAL_MOMENT_SERIES_REACH
_INTERVAL_MOMENT_SERIES_REACH = 16.0
#@ constant _INTERVAL_THIN
# Over an interval this narrow, one value and a bound on the slope are as tight as two values.
_INTERVAL_THIN = 1e-08
#@ function _interval_pi
def _interval_pi() -> _Interval:
    return _interval_around(3.141592653589793)
#@ function _interval_exp
def _interval_exp(x: _Interval) -> _Interval:
    return (x if _interval_is_empty(x) else _interval_exp_at(x[0]) if x[0] == x[1]
            else _interval_multiply(_interval_exp_at(x[0]),
            (1.0, 1 + (_interval_width(x) * (1 + 2 * _INTERVAL_THIN) + 3e-16))) if _interval_width(x) < _INTERVAL_THIN
            else (_interval_exp_at(x[0])[0], _interval_exp_at(x[1])[1]))
#@ function _interval_log
def _interval_log(x: _Interval) -> _Interval:
    if not (x[1] > 0):
        return _interval_empty()

    at_high = _interval_log_at(x[1]) if math.isfinite(x[1]) else _interval_entire()
    low = (at_high[0] if x[0] == x[1] else _interval_subtract(at_high,
            _interval_of(_divide(_interval_width(x), x[0]) * (1 + _INTERVAL_THIN)))[0] if _interval_width(x)
            < _INTERVAL_THIN * x[0] else _interval_log_at(x[0])[0] if x[0] > 0 else -inf)
    return (low, at_high[1])
#@ function _interval_pow
def _interval_pow(x: _Interval, y: _Interval) -> _Interval:
    if _interval_is_empty(x) or _interval_is_empty(y):
        return _interval_empty()

    if _interval_is_whole(y):
        return _interval_whole_power(x, int(y[0]))

    result = _interval_exp(_interval_multiply(y, _interval_log(x)))
    if _interval_has_zero(x) and y[1] >= 0:
        at_zero = 1.0 if y[0] <= 0 else 0.0
        result = _interval_hull(result, (0.0, at_zero))

    # A negative base is defined at whole exponents, with either sign.
    if x[0] < 0 and _floor(y[1]) >= y[0]:
        most = _interval_exp(_interval_multiply(y, _interval_log(_interval_negate(x))))[1]
        result = _interval_hull(result, (-most, most))

    return result
#@ function _interval_is_whole
# Whether it is exactly one whole number, of modest size.
def _interval_is_whole(x: _Interval) -> bool:
    return x[0] == x[1] and _floor(x[0]) == x[0] and abs(x[0]) <= 1000000.0
#@ function _interval_whole_power
def _interval_whole_power(x: _Interval, n: int) -> _Interval:
    if n <= 1:
        return x if n == 1 else (1.0, 1.0) if n == 0 else _interval_reciprocal(_interval_whole_power(x, -n))

    if n % 2 == 0:
        return _interval_whole_power(_interval_square(x), n // 2)

    return ((_interval_whole_power(_interval_of(x[0]), n)[0], _interval_whole_power(_interval_of(x[1]), n)[1])
            if x[0] < 0 and x[1] > 0 else _interval_multiply(x, _interval_whole_power(x, n - 1)))
#@ function _interval_cos
def _interval_cos(x: _Interval) -> _Interval:
    return _interval_sin(_interval_add(x, _interval_multiply(_interval_pi(), (0.5, 0.5))))
#@ function _interval_sin
def _interval_sin(x: _Interval) -> _Interval:
    if not (_interval_magnitude(x) < 1000000000000.0 and _interval_width(x) < 7):
        return x if _interval_is_empty(x) else (-1.0, 1.0)

    turns = _interval_divide(x, _interval_multiply(_interval_pi(), (2.0, 2.0)))
    ends = _interval_within(_interval_hull(_interval_sin_at(x[0]), _interval_sin_at(x[1])), -1.0, 1.0)
    low = -1.0 if _interval_holds_whole(_interval_subtract(turns, (0.75, 0.75))) else ends[0]
    high = 1.0 if _interval_holds_whole(_interval_subtract(turns, (0.25, 0.25))) else ends[1]
    return (low, high)
#@ function _interval_erf
def _interval_erf(x: _Interval) -> _Interval:
    return _interval_within(_interval_subtract(_interval_multiply(_interval_normal_cdf(_interval_multiply(x,
            _interval_around(_sqrt(2.0)))), (2.0, 2.0)), (1.0, 1.0)), -1.0, 1.0)
#@ function _interval_normal_density
def _interval_normal_density(x: _Interval) -> _Interval:
    return _interval_multiply(_interval_exp(_interval_multiply(_interval_square(x), (-0.5, -0.5))),
            _interval_around(0.3989422804014327))
#@ function _interval_normal_cdf
def _interval_normal_cdf(x: _Interval) -> _Interval:
    return (x if _interval_is_empty(x) else _interval_within(_interval_normal_cdf_at(x[0]), 0.0, 1.0) if x[0] == x[1]
            else _interval_within((_interval_normal_cdf_at(x[0])[0], _interval_normal_cdf_at(x[1])[1]), 0.0, 1.0))
#@ function _interval_exp_moment
# Bounds exp_moment, which increases with z.
def _interval_exp_moment(z: _Interval, p: int, q: int) -> _Interval:
    return (z if _interval_is_empty(z) else _interval_exp_moment_at(z[0], p, q) if z[0] == z[1]
            else (_interval_exp_moment_at(z[0], p, q)[0], _interval_exp_moment_at(z[1], p, q)[1]))
#@ function _interval_exp_difference_at
# Bounds the divided difference of exp at exact nodes, which may be infinite.
def _interval_exp_difference_at(nodes: list[float], count: int) -> _Interval:
    z = [0.0] * count
    _sort(nodes, count, z)

    # It increases with each node, so one that is out of range is drawn in, and spoils the bound on that side.
    vanishes = z[0] < -_TOLERANCE_LARGEST
    overflows = z[count - 1] > _INTERVAL_LARGEST_EXPONENT
    for i in range(count):
        z[i] = _least(_most(z[i], -_TOLERANCE_LARGEST), _INTERVAL_LARGEST_EXPONENT)

    table = [(0.0, 0.0)] * count
    for order in range(count):
        for i in range(count - order):
            last = i + order
            if not _are_close(z, i, last):
                table[i] = _interval_divide(_interval_subtract(table[i + 1], table[i]),
                        _interval_subtract(_interval_of(z[last]), _interval_of(z[i])))
            elif _is_used_in_table(z, count, i, last):
                # The series has positive terms, and those that count are each a product of few roundings.
                error = 2e-14 * (order + 1) * (1 + z[last] - z[i])
                table[i] = _interval_multiply(_interval_exp_at(z[i]), _interval_widen(_close_difference(z, i, last),
                        error))

    low = 0.0 if vanishes else _most(0.0, table[0][0])
    high = inf if overflows else table[0][1]
    return (low, high)
#@ function _interval_log_moment
# Bounds log_moment, which falls as x grows.
def _interval_log_moment(x: _Interval, k: int, m: int) -> _Interval:
    if not (x[1] > -1):
        return _interval_empty()

    low = _most(0.0, _interval_log_moment_at(x[1], k, m)[0]) if math.isfinite(x[1]) else 0.0
    high = _interval_log_moment_at(x[0], k, m)[1] if x[0] > -1 else inf
    return (low, high)
#@ function _interval_stumpff
def _interval_stumpff(z: _Interval, k: int) -> _Interval:
    # The sizes of the series' terms add up to less than k + 4 times the first.
    reach = _stumpff_series_reach(k)
    error = 4e-15 * (k + 4) * _inverse_factorial(k)
    near = _interval_within(_interval_abs(z), 0.0, reach)
    far = _interval_within(_interval_abs(z), reach, inf)
    bounds = near if _interval_is_empty(near) else (_stumpff(near[1], k) - error, _stumpff(near[0], k) + error)
    return (bounds if _interval_is_empty(far) else _interval_hull(bounds, _interval_divide(_interval_sin(far), far))
            if k == 1
            else _interval_hull(bounds,
            _interval_multiply(_interval_square(_interval_divide(_interval_sin(_interval_multiply(far, (0.5, 0.5))),
            far)), (2.0, 2.0))) if k == 2
            else _interval_hull(bounds, _interval_divide(_interval_subtract(_interval_inverse_factorial(k - 2),
            _interval_stumpff(far, k - 2)), _interval_square(far))))
#@ function _interval_inverse_factorial
def _interval_inverse_factorial(n: int) -> _Interval:
    return _interval_of(_INVERSE_FACTORIALS[n]) if n <= 2 else _interval_widen(_inverse_factorial(n), 2e-16 * n)
#@ function _interval_holds_whole
def _interval_holds_whole(x: _Interval) -> bool:
    return _floor(x[1]) >= x[0]
#@ function _interval_widen
# The error is relative, and is far more than the rounding of this step itself.
def _interval_widen(value: float, error: float) -> _Interval:
    return (value - abs(value) * error, value + abs(value) * error)
#@ function _interval_exp_at
# |r| < 0.35, so the tail after degree 14 is below 1e-18, and Horner's rule is off by under 10 units of 2^-53.
def _interval_exp_at(x: float) -> _Interval:
    if x == 0 or not (abs(x) < _INTERVAL_LARGEST_EXPONENT):
        return (1.0, 1.0) if x == 0 else (0.0, 1e-286) if x < 0 else (1e286, inf)

    k = _floor(x * (1 / _INTERVAL_LN2_HIGH) + 0.5)
    r = x - k * _INTERVAL_LN2_HIGH - k * _INTERVAL_LN2_LOW
    sum = (1.0 / 3628800
            + r * (1.0 / 39916800 + r * (1.0 / 479001600 + r * (1 / 6227020800.0 + r * (1 / 87178291200.0)))))
    sum = 1.0 / 120 + r * (1.0 / 720 + r * (1.0 / 5040 + r * (1.0 / 40320 + r * (1.0 / 362880 + r * sum))))
    sum = 1 + r * (1 + r * (0.5 + r * (1.0 / 6 + r * (1.0 / 24 + r * sum))))
    return _interval_widen(math.ldexp(sum, int(k)), 4e-15)
#@ function _interval_log_at
# ln m = 2 atanh s with |s| < 0.18; the tail after 12 terms is below 1e-18, and adding k ln 2 cancels by at most 3.
def _interval_log_at(x: float) -> _Interval:
    k = _ilogb(x)
    m = math.ldexp(x, -k)
    if m > 1.4142:
        m = m / 2
        k += 1

    s_ = _divide((m - 1), (m + 1))
    y = s_ * s_
    sum = 1.0 / 13 + y * (1.0 / 15 + y * (1.0 / 17 + y * (1.0 / 19 + y * (1.0 / 21 + y * (1.0 / 23)))))
    sum = 1 + y * (1.0 / 3 + y * (0.2 + y * (1.0 / 7 + y * (1.0 / 9 + y * (1.0 / 11 + y * sum)))))
    return _interval_widen(k * _INTERVAL_LN2_HIGH + (2 * s_ * sum + k * _INTERVAL_LN2_LOW), 4e-15)
#@ function _interval_sin_at
# After half turns are taken out, |r| < 1.6. The sine moves no more than its argument does.
def _interval_sin_at(x: float) -> _Interval:
    half_turns = _floor(x / 3.141592653589793 + 0.5)
    rest = _interval_subtract((x, x), _interval_multiply(_interval_pi(), (half_turns, half_turns)))
    r = _interval_middle(rest)
    sine = _interval_add(_interval_widen(r * _stumpff(r, 1), 1e-14), _interval_subtract(rest, rest))
    return sine if _floor(half_turns / 2) == half_turns / 2 else _interval_negate(sine)
#@ function _interval_normal_cdf_at
def _interval_normal_cdf_at(x: float) -> _Interval:
    if x > 0:
        return _interval_subtract((1.0, 1.0), _interval_normal_cdf_at(-x))

    y = _least(-x, 40.0)
    density = _interval_normal_density((y, y))
    if y < 2.5:
        # Positive terms that more than halve from the seventh on, so the tail is below the last.
        term = y
        sum = y
        k = 1
        while term > _TOLERANCE_LAST_TERM * sum:
            k += 2
            term *= y * y / k
            sum += term

        return _interval_subtract((0.5, 0.5), _interval_multiply(density, _interval_widen(sum, 1e-14)))

    # Laplace's continued fraction. Its tail lies between y and infinity, and no step magnifies an error.
    depth = 10 + int(_divide(450, (y * y)))
    shorter = y
    longer = y + _divide((depth + 1), y)
    for k in range(depth, 1 - 1, -1):
        shorter = y + _divide(k, shorter)
        longer = y + _divide(k, longer)

    tail = _interval_divide(density, _interval_hull(_interval_widen(shorter, 3e-14), _interval_widen(longer, 3e-14)))
    return _interval_hull(tail, (0.0, 0.0)) if x < -40 else tail
#@ function _interval_exp_moment_at
def _interval_exp_moment_at(z: float, p: int, q: int) -> _Interval:
    # The sizes of the series' terms add up to less than three times its value.
    if p == 1 and q <= _MOST_SERIES_ORDER and abs(z) < 1:
        return _interval_widen(_exp_moment(z, p, q), 8e-15)

    if abs(z) < _INTERVAL_MOMENT_SERIES_REACH and (p > 1 or q > 3):
        # Kummer's transformation leaves positive terms.
        return (_interval_multiply(_interval_exp_at(z), _interval_moment_series(-z, q, p)) if z < 0
                else _interval_moment_series(z, p, q))

    # Newton's table, a row for each copy of z.
    drawn_in = _interval_of(_least(_most(z, -_TOLERANCE_LARGEST), _INTERVAL_LARGEST_EXPONENT - 1))
    power = _interval_exp_at(drawn_in[0])
    over = _interval_reciprocal(drawn_in)
    row = [(0.0, 0.0)] * q
    result = power
    for i in range(p):
        result = power if i < 2 else _interval_multiply(power, _interval_inverse_factorial(i))
        for j in range(q):
            above = _interval_inverse_factorial(j) if i == 0 else row[j]
            result = _interval_multiply(_interval_subtract(result, above), over)
            row[j] = result

    # It increases with z, so where that was drawn in, one side of the bound is lost.
    low = 0.0 if z < drawn_in[0] else _most(result[0], 0.0)
    high = inf if z > drawn_in[0] else result[1]
    return (low, high)
#@ function _interval_moment_series
# Term k takes 3k roundings, and is at most z/k times the one before, so the tail is below the last.
def _interval_moment_series(z: float, p: int, q: int) -> _Interval:
    term = _inverse_factorial(p + q - 1)
    sum = term
    k = 0
    while term > _TOLERANCE_LAST_TERM * sum or k < 2 * z:
        term *= z * (p + k) / ((k + 1) * (p + q + k))
        sum += term
        k += 1

    return _interval_widen(sum, 5e-16 * (k + p + q))
#@ function _interval_log_moment_at
def _interval_log_moment_at(x: float, k: int, m: int) -> _Interval:
    if _has_log_moment_series(x):
        return _interval_widen(_log_moment_series(x, k, m), 1e-13 * (1 + m))

    sum = (0.0, 0.0)
    binomial = (1.0, 1.0) if k % 2 == 0 else (-1.0, -1.0)
    end = _interval_add((1.0, 1.0), (x, x))
    for i in range(k + 1):
        power = i - m + 1
        part = (_interval_log(end) if power == 0
                else _interval_divide(_interval_subtract(_interval_whole_power(end, power), (1.0, 1.0)),
                (power, power)))
        sum = _interval_add(sum, _interval_multiply(binomial, part))
        binomial = _interval_divide(_interval_multiply(binomial, _interval_of(i - k)), _interval_of(i + 1))

    return _interval_divide(sum, _interval_whole_power((x, x), k + 1))
#@ overview RisingBounds
# ---- RisingBounds ----
# Bounds on functions that rise, each from its bounds at the two ends.
#@ whole _RISING_BOUNDS_ARC_TERMS
_RISING_BOUNDS_ARC_TERMS = 14
#@ constant _RISING_BOUNDS_FIRST_MARGIN
# A guess at an inverse is given this margin, and then a wider one, until it is confirmed.
_RISING_BOUNDS_FIRST_MARGIN = 1e-14
#@ constant _RISING_BOUNDS_WIDENING
_RISING_BOUNDS_WIDENING = 8.0
#@ constant _RISING_BOUNDS_BEFORE_BRANCH
# Lambert's function starts just above this.
_RISING_BOUNDS_BEFORE_BRANCH = -0.3678794411714424
#@ function _rising_bounds_arc_tangent
def _rising_bounds_arc_tangent(x: _Interval) -> _Interval:
    return (x if _interval_is_empty(x) else (_rising_bounds_arc_tangent_at(x[0])[0],
            _rising_bounds_arc_tangent_at(x[1])[1]))
#@ function _rising_bounds_hyperbolic_tangent
def _rising_bounds_hyperbolic_tangent(x: _Interval) -> _Interval:
    return (x if _interval_is_empty(x) else (_rising_bounds_hyperbolic_tangent_at(x[0])[0],
            _rising_bounds_hyperbolic_tangent_at(x[1])[1]))
#@ function _rising_bounds_lambert_w
def _rising_bounds_lambert_w(x: _Interval) -> _Interval:
    if not (x[1] > _RISING_BOUNDS_BEFORE_BRANCH):
        return _interval_empty()

    low = _rising_bounds_lambert_at(_least(x[0], 1e280))[0] if x[0] > _RISING_BOUNDS_BEFORE_BRANCH else -1.0
    high = _rising_bounds_lambert_at(x[1])[1] if x[1] < 1e280 else inf
    return (low, high)
#@ function _rising_bounds_normal_inverse
def _rising_bounds_normal_inverse(p: _Interval) -> _Interval:
    if not (p[1] > 0 and p[0] < 1):
        return _interval_empty()

    low = _rising_bounds_normal_inverse_at(p[0])[0] if p[0] > 0 else -inf
    high = _rising_bounds_normal_inverse_at(p[1])[1] if p[1] < 1 else inf
    return (low, high)
#@ function _rising_bounds_arc_tangent_at
# The angle is halved until its series is short. The terms alternate, so the last bounds the tail.
def _rising_bounds_arc_tangent_at(x: float) -> _Interval:
    if x <= 0:
        return (0.0, 0.0) if x == 0 else _interval_negate(_rising_bounds_arc_tangent_at(-x))

    y = _interval_reciprocal((x, x)) if x > 1 else (x, x)
    y = _interval_divide(y, _interval_add((1.0, 1.0), _interval_sqrt(_interval_add((1.0, 1.0), _interval_square(y)))))
    y = _interval_divide(y, _interval_add((1.0, 1.0), _interval_sqrt(_interval_add((1.0, 1.0), _interval_square(y)))))
    sum = (0.0, 1.0)
    for k in range(_RISING_BOUNDS_ARC_TERMS - 1, -1, -1):
        sum = _interval_subtract(_interval_reciprocal(_interval_of(2 * k + 1)), _interval_multiply(_interval_square(y),
                sum))

    return (_interval_subtract(_interval_multiply(_interval_pi(), (0.5, 0.5)),
            _interval_multiply(_interval_multiply(y, sum), (4.0, 4.0))) if x > 1
            else _interval_multiply(_interval_multiply(y, sum), (4.0, 4.0)))
#@ function _rising_bounds_hyperbolic_tangent_at
def _rising_bounds_hyperbolic_tangent_at(x: float) -> _Interval:
    if x <= 0:
        return (0.0, 0.0) if x == 0 else _interval_negate(_rising_bounds_hyperbolic_tangent_at(-x))

    fall = _interval_exp(_interval_of(-2 * x))
    top = (_interval_multiply(_interval_exp_moment(_interval_of(-2 * x), 1, 1), _interval_of(2 * x)) if x < 1
            else _interval_subtract((1.0, 1.0), fall))
    return _interval_within(_interval_divide(top, _interval_add((1.0, 1.0), fall)), 0.0, 1.0)
#@ function _rising_bounds_lambert_at
def _rising_bounds_lambert_at(x: float) -> _Interval:
    guess = -1.0 if x < -0.36787944117144 else _lambert_w(x)
    margin = _RISING_BOUNDS_FIRST_MARGIN * abs(guess) + 1e-280
    while margin < 1:
        low = _most(guess - margin, -1.0)
        high = guess + margin
        if ((low == -1 or _interval_multiply((low, low), _interval_exp((low, low)))[1] <= x)
                and _interval_multiply((high, high), _interval_exp((high, high)))[0] >= x):
            return (low, high)

        margin *= _RISING_BOUNDS_WIDENING

    return (-1.0, inf)
#@ function _rising_bounds_normal_inverse_at
def _rising_bounds_normal_inverse_at(p: float) -> _Interval:
    if p > 0.5:
        return _interval_negate(_rising_bounds_normal_inverse_at(1 - p))

    guess = _normal_inverse(p)
    margin = _RISING_BOUNDS_FIRST_MARGIN * (1 - guess)
    while margin < 1:
        if (_interval_normal_cdf(_interval_of(guess - margin))[1] <= p
                and _interval_normal_cdf(_interval_of(guess + margin))[0] >= p):
            return (guess - margin, guess + margin)

        margin *= _RISING_BOUNDS_WIDENING

    return (-inf, 0.0)
#@ overview Branches
# ---- Branches ----
# The tree of a branch and bound over a table. Each branch adds one restriction to its parent's, as the ledger describes
# them, and one on a shared decision has -1 for its item.
#@ field branches_parents
        self.branches_parents: list[int] = []
#@ field branches_items
        self.branches_items: list[int] = []
#@ field branches_decisions
        self.branches_decisions: list[int] = []
#@ field branches_lows
        self.branches_lows: list[float] = []
#@ field branches_highs
        self.branches_highs: list[float] = []
#@ field branches_prices
        self.branches_prices: list[float] = []
#@ field branches_estimates
        # What each branch is thought to hold at best; NaN once it is closed or cut.
        self.branches_estimates: list[float] = []
#@ field branches_count
        self.branches_count = 0
#@ field branches_root
        # The ranges of the shared decisions at the root.
        self.branches_root = [(0.0, 0.0)] * _MODEL_SHARED_DECISIONS
#@ field branches_box
        # Their ranges in the branch that was entered.
        self.branches_box = [(0.0, 0.0)] * _MODEL_SHARED_DECISIONS
#@ function _branches_add
# Adds a branch, which starts from the prices in hand.
def _branches_add(s: _State, parent: int, item: int, decision: int, low: float, high: float, estimate: float) -> None:
    _reserve(s.branches_parents, s.branches_count + 1, 0)
    _reserve(s.branches_items, s.branches_count + 1, 0)
    _reserve(s.branches_decisions, s.branches_count + 1, 0)
    _reserve(s.branches_lows, s.branches_count + 1, 0.0)
    _reserve(s.branches_highs, s.branches_count + 1, 0.0)
    _reserve(s.branches_estimates, s.branches_count + 1, 0.0)
    _reserve(s.branches_prices, (s.branches_count + 1) * _MODEL_LIMITS + 1, 0.0)
    s.branches_parents[s.branches_count] = parent
    s.branches_items[s.branches_count] = item
    s.branches_decisions[s.branches_count] = decision
    s.branches_lows[s.branches_count] = low
    s.branches_highs[s.branches_count] = high
    s.branches_estimates[s.branches_count] = estimate
    for j in range(_MODEL_LIMITS):
        s.branches_prices[s.branches_count * _MODEL_LIMITS + j] = _ledger_price_of(s, j)

    s.branches_count += 1
#@ function _branches_next
# The open branch that promises most, or -1.
def _branches_next(s: _State) -> int:
    next = -1
    for branch in range(s.branches_count):
        is_open = not math.isnan(s.branches_estimates[branch])
        next = branch if is_open and (next < 0 or s.branches_estimates[branch] > s.branches_estimates[next]) else next

    return next
#@ function _branches_enter
# Puts a branch's restrictions and prices in the ledger.
def _branches_enter(s: _State, branch: int) -> None:
    s.branches_box[:_MODEL_SHARED_DECISIONS] = s.branches_root[:_MODEL_SHARED_DECISIONS]
    for j in range(_MODEL_LIMITS):
        _ledger_set_price(s, j, s.branches_prices[branch * _MODEL_LIMITS + j])

    count = 0
    step = branch
    while step > 0:
        if s.branches_items[step] < 0:
            s.branches_box[s.branches_decisions[step]] = _interval_within(s.branches_box[s.branches_decisions[step]],
                    s.branches_lows[step], s.branches_highs[step])
        else:
            _reserve(s.ledger_restricted_items, count + 1, 0)
            _reserve(s.ledger_restricted_decisions, count + 1, 0)
            _reserve(s.ledger_restricted_lows, count + 1, 0.0)
            _reserve(s.ledger_restricted_highs, count + 1, 0.0)
            s.ledger_restricted_items[count] = s.branches_items[step]
            s.ledger_restricted_decisions[count] = s.branches_decisions[step]
            s.ledger_restricted_lows[count] = s.branches_lows[step]
            s.ledger_restricted_highs[count] = s.branches_highs[step]
            count += 1

        step = s.branches_parents[step]

    s.ledger_restrictions = count
#@ overview ItemSolver
# ---- ItemSolver ----
# Solves one item at the ledger's prices, over its own cases and tiers. Every item has the same compiled problem, with
# its own row of the table for parameters.
#@ constant _ITEM_SOLVER_TRACE
# What keeps a plan off a strict limit whose terms are all 0.
_ITEM_SOLVER_TRACE = 1e-200
#@ whole _ITEM_SOLVER_HASTY_SHARE
# The proof of a climb's peak may take this share of the budget.
_ITEM_SOLVER_HASTY_SHARE = 8
#@ whole _ITEM_SOLVER_MOST_DECADES
# A point that has run off comes back by at most so many powers of ten, and no nearer than this.
_ITEM_SOLVER_MOST_DECADES = 40
#@ constant _ITEM_SOLVER_NEAREST_RETURN
_ITEM_SOLVER_NEAREST_RETURN = 1000.0
#@ field item_solver_point
        self.item_solver_point = [0.0] * _MODEL_DECISIONS
#@ field item_solver_outputs
        self.item_solver_outputs = [0.0] * (1 + 2 * _MODEL_LIMITS + _MODEL_REPORTS + _MODEL_SUMS)
#@ function _item_solver_take
# Takes up an item's parameters. Returns the first assumption that they break, or -1.
def _item_solver_take(s: _State, item: int) -> int:
    s.domain_constants[:_MODEL_PARAMETERS] = s.ledger_parameters[:_MODEL_PARAMETERS]
    for c in range(_MODEL_COLUMNS):
        s.domain_constants[_MODEL_COLUMN_PLACE[c]] = s.ledger_table[item * _MODEL_COLUMNS + c]

    first = _MODEL_MODEL_PARAMETERS + _LEDGER_FIRST_PRICE + _MODEL_LIMITS
    for i in range(_MODEL_SHARED_DECISIONS):
        s.domain_constants[first + i] = s.ledger_charges[item * _MODEL_SHARED_DECISIONS + i]

    return _search_prepare(s)
#@ function _item_solver_solve
# Writes the item's row of the plan in hand.
def _item_solver_solve(s: _State, item: int, scrutiny: int) -> None:
    _item_solver_take(s, item)
    _item_solver_restrict(s, item)
    row = _ledger_row(s, _LEDGER_CURRENT, item)
    if scrutiny == _SCRUTINY_EVALUATE:
        _item_solver_evaluate(s, row)
        return

    # A proof looks everywhere, so a search comes first only where a climb's peak cannot be proved.
    can_climb = scrutiny != _SCRUTINY_SEARCH
    for i in range(_N):
        s.item_solver_point[i] = s.ledger_starts[item * _N + i]
        can_climb = can_climb and not math.isnan(s.item_solver_point[i])

    is_done = can_climb and _search_solve_from(s, s.item_solver_point)
    if is_done and scrutiny == _SCRUTINY_PROVE:
        _item_solver_certify(s, s.ledger_budget // _ITEM_SOLVER_HASTY_SHARE)
        is_done = s.certifier_is_proved and s.certifier_is_everywhere

    if not is_done:
        _search_solve_fully(s)
        if scrutiny == _SCRUTINY_PROVE:
            _item_solver_certify(s, s.ledger_budget)

    if scrutiny == _SCRUTINY_PROVE:
        _item_solver_record_proof(s, item)

    piece = s.optima_best
    is_modest = s.optima_status[piece] == _SOLVE_STATUS_OPTIMAL
    for i in range(_N):
        s.item_solver_point[i] = s.optima_near[piece * _N + i]
        is_modest = is_modest and abs(s.item_solver_point[i]) < _TOLERANCE_RUNAWAY

    for i in range(_N):
        s.ledger_starts[item * _N + i] = s.item_solver_point[i] if is_modest else s.ledger_starts[item * _N + i]

    value = s.optima_value[piece]
    runs_off = value > -inf and not _optima_has_point(s, piece)
    priced = inf if runs_off else value
    found = piece if value > -inf else -1
    if s.optima_status[piece] == _SOLVE_STATUS_SUPREMUM:
        _item_solver_come_back(s, piece, priced)

    s.ledger_plans[row + _N + _LEDGER_APPROACHED_PLACE] = (1.0 if s.optima_status[piece] == _SOLVE_STATUS_SUPREMUM
            else 0.0)
    _item_solver_record(s, row, found, priced)
#@ function _item_solver_report
# Works out an item's results at its row of the best plan, with the sums as they stand.
def _item_solver_report(s: _State, item: int) -> None:
    _item_solver_take(s, item)
    row = _ledger_row(s, _LEDGER_BEST, item)
    for i in range(_N):
        s.item_solver_point[i] = s.ledger_plans[row + i]

    piece = int(_most(s.ledger_plans[row + _N + _LEDGER_PIECE_PLACE], 0.0))
    _model_outputs(s, 2 * _MODEL_PIECE_REGION[piece] + 1, s.domain_constants, s.item_solver_point,
            s.item_solver_outputs)
    for k in range(_MODEL_REPORTS + _MODEL_SUMS):
        s.ledger_results[item * (_MODEL_REPORTS + _MODEL_SUMS) + k] = s.item_solver_outputs[k]
#@ function _item_solver_range_of
# The hull of a decision's ranges in an item's pieces.
def _item_solver_range_of(s: _State, item: int, decision: int) -> _Interval:
    _item_solver_take(s, item)
    _item_solver_restrict(s, item)
    range_ = _interval_empty()
    for piece in range(_MODEL_PIECES):
        if _domain_enter(s, piece, s.search_held):
            range_ = _interval_hull(range_, (s.domain_low[decision], s.domain_high[decision]))

    return range_
#@ function _item_solver_restrict
def _item_solver_restrict(s: _State, item: int) -> None:
    s.domain_is_restricted = True
    for i in range(_N):
        s.search_held[i] = s.ledger_held[item * _N + i]
        s.domain_window[i] = s.ledger_shared[i] if i < _MODEL_SHARED_DECISIONS else _interval_entire()

    for piece in range(_MODEL_PIECES):
        s.domain_is_barred[piece] = False

    for k in range(s.ledger_restrictions):
        i = s.ledger_restricted_decisions[k]
        if s.ledger_restricted_items[k] == item and i >= 0:
            s.domain_window[i] = _interval_within(s.domain_window[i], s.ledger_restricted_lows[k],
                    s.ledger_restricted_highs[k])
        elif s.ledger_restricted_items[k] == item:
            for piece in range(_MODEL_PIECES):
                is_named = piece == s.ledger_restricted_lows[k]
                s.domain_is_barred[piece] = s.domain_is_barred[piece] or is_named == (s.ledger_restricted_highs[k] < 0)
#@ function _item_solver_evaluate
def _item_solver_evaluate(s: _State, row: int) -> None:
    for i in range(_N):
        s.item_solver_point[i] = s.ledger_plans[row + i]

    found = -1
    for piece in range(_MODEL_PIECES):
        found = piece if _search_is_better_at(s, piece, s.item_solver_point, found < 0) else found

    _item_solver_record(s, row, found, s.search_evaluation[0])
#@ function _item_solver_come_back
# Far out, the rounding of a demand that should be 0 can swamp the item's share. The point then comes back to where that
# share is nearest to its limit.
def _item_solver_come_back(s: _State, piece: int, limit: float) -> None:
    for i in range(_MODEL_SHARED_DECISIONS, _N):
        nearest = s.item_solver_point[i]
        least = _item_solver_miss_at(s, piece, limit)
        steps = (_ITEM_SOLVER_MOST_DECADES if least > _TOLERANCE_GAP * abs(limit) + _TOLERANCE_NOISE
                and math.isnan(s.search_held[i]) else 0)
        for step in range(steps):
            s.item_solver_point[i] = _floor(s.item_solver_point[i] / 10)
            if (abs(s.item_solver_point[i]) > _ITEM_SOLVER_NEAREST_RETURN and _item_solver_miss_at(s, piece, limit)
                    < least and _item_solver_is_in_region(s, piece)):
                nearest = s.item_solver_point[i]
                least = _item_solver_miss_at(s, piece, limit)

        s.item_solver_point[i] = nearest
#@ function _item_solver_miss_at
# How far the item's priced value at the point is from what the search found.
def _item_solver_miss_at(s: _State, piece: int, priced: float) -> float:
    _model_outputs(s, 2 * _MODEL_PIECE_REGION[piece], s.domain_constants, s.item_solver_point, s.item_solver_outputs)
    value = s.ledger_parameters[_MODEL_MODEL_PARAMETERS + _LEDGER_WEIGHT_PLACE] * s.item_solver_outputs[0]
    for j in range(_MODEL_LIMITS):
        value -= _ledger_price_of(s, j) * s.item_solver_outputs[1 + 2 * j]

    for i in range(_MODEL_SHARED_DECISIONS):
        value -= (s.domain_constants[_MODEL_MODEL_PARAMETERS + _LEDGER_FIRST_PRICE + _MODEL_LIMITS + i]
                * s.item_solver_point[i])

    return abs(value - priced)
#@ function _item_solver_is_in_region
def _item_solver_is_in_region(s: _State, piece: int) -> bool:
    is_in = False
    for other in range(_MODEL_PIECES):
        is_in = (is_in or (_MODEL_PIECE_REGION[other] == _MODEL_PIECE_REGION[piece] and _search_is_better_at(s, other,
                s.item_solver_point, True)))

    return is_in
#@ function _item_solver_record
def _item_solver_record(s: _State, row: int, piece: int, priced: float) -> None:
    if piece >= 0:
        _model_outputs(s, 2 * _MODEL_PIECE_REGION[piece], s.domain_constants, s.item_solver_point,
                s.item_solver_outputs)

    for j in range(_MODEL_LIMITS):
        if _MODEL_LIMIT_RELATION[j] == _RELATION_BELOW:
            s.item_solver_outputs[1 + 2 * j] += (_LEDGER_STRICT_MARGIN * s.item_solver_outputs[2 + 2 * j]
                    + _ITEM_SOLVER_TRACE)

    for i in range(_N):
        s.ledger_plans[row + i] = s.item_solver_point[i]

    s.ledger_plans[row + _N + _LEDGER_PIECE_PLACE] = piece
    s.ledger_plans[row + _N + _LEDGER_PRICED_PLACE] = priced if piece >= 0 else -inf
    for k in range(2 * _MODEL_LIMITS + 1):
        s.ledger_plans[row + _N + _LEDGER_VALUE_PLACE + k] = s.item_solver_outputs[k] if piece >= 0 else nan
#@ function _item_solver_certify
def _item_solver_certify(s: _State, budget: int) -> None:
    s.certifier_allowance = s.ledger_allowance
    _certifier_conclude(s, budget, True)
#@ function _item_solver_record_proof
def _item_solver_record_proof(s: _State, item: int) -> None:
    is_empty = True
    is_open = not _optima_has_point(s, s.optima_best)
    for piece in range(_MODEL_PIECES):
        is_empty = is_empty and s.optima_status[piece] == _SOLVE_STATUS_INFEASIBLE

    s.ledger_bounds[item] = -inf if is_empty else inf if is_open else s.certifier_bound
    count = 0 if is_open else _N
    for i in range(count):
        extent = s.certifier_extent[i]
        covered = s.certifier_covered[i]
        low = covered[0] if covered[0] > extent[0] else -inf
        high = covered[1] if covered[1] < extent[1] else inf
        s.ledger_extents[item * _N + i] = _interval_hull(s.ledger_extents[item * _N + i], extent)
        s.ledger_covered[item * _N + i] = _interval_within(s.ledger_covered[item * _N + i], low, high)
#@ whole _SCRUTINY_EVALUATE
# Its point is only evaluated.
_SCRUTINY_EVALUATE = 0
#@ whole _SCRUTINY_CLIMB
# It climbs from its last point.
_SCRUTINY_CLIMB = 1
#@ whole _SCRUTINY_SEARCH
_SCRUTINY_SEARCH = 2
#@ whole _SCRUTINY_PROVE
_SCRUTINY_PROVE = 3
#@ overview Ledger
# ---- Ledger ----
# What the solvers of all items share: the table, the prices, the restrictions of a branch, and the plans.
# The parameters of an item's problem are the model's, then those named below. A plan has a row for each item: its
# decisions, then the places named below.
#@ whole _LEDGER_WEIGHT_PLACE
# After the model's parameters: the number of items, the weight of the objective, the price of each limit, the price of
# each shared decision, and the value of each sum.
_LEDGER_WEIGHT_PLACE = 1
#@ whole _LEDGER_FIRST_PRICE
_LEDGER_FIRST_PRICE = 2
#@ whole _LEDGER_PIECE_PLACE
# After the decisions: the piece, or -1 with no point; the best value less the prices; 1 if that is only approached; the
# item's share of the objective; and for each limit, its share of the excess and the size of its terms.
_LEDGER_PIECE_PLACE = 0
#@ whole _LEDGER_PRICED_PLACE
_LEDGER_PRICED_PLACE = 1
#@ whole _LEDGER_APPROACHED_PLACE
_LEDGER_APPROACHED_PLACE = 2
#@ whole _LEDGER_VALUE_PLACE
_LEDGER_VALUE_PLACE = 3
#@ whole _LEDGER_FIRST_USE
_LEDGER_FIRST_USE = 4
#@ constant _LEDGER_STRICT_MARGIN
# A plan stays this share inside a strict limit. The proofs take the limit as it is.
_LEDGER_STRICT_MARGIN = 1e-10
#@ whole _LEDGER_CURRENT
# The plan in hand, the best that is feasible, and then two for each limit, on either side of its price.
_LEDGER_CURRENT = 0
#@ whole _LEDGER_BEST
_LEDGER_BEST = 1
#@ whole _LEDGER_FIRST_SIDE
_LEDGER_FIRST_SIDE = 2
#@ whole _WIDTH
_WIDTH = _MODEL_DECISIONS + _LEDGER_FIRST_USE + 2 * _MODEL_LIMITS
#@ field ledger_parameters
        # The caller writes the model's own.
        self.ledger_parameters = [0.0] * _MODEL_PARAMETERS
#@ field ledger_table
        # For each item, its value in each column. The caller writes it.
        self.ledger_table = [0.0] * (_MODEL_ITEMS * _MODEL_COLUMNS)
#@ field ledger_held
        # For each item, each decision's fixed value or NaN. The caller writes it.
        self.ledger_held = [0.0] * (_MODEL_ITEMS * _MODEL_DECISIONS)
#@ field ledger_plans
        self.ledger_plans = ([0.0] * ((_LEDGER_FIRST_SIDE + 2 * _MODEL_LIMITS) * _MODEL_ITEMS * (_MODEL_DECISIONS
                + _LEDGER_FIRST_USE + 2 * _MODEL_LIMITS)))
#@ field ledger_starts
        # For each item, where its next climb starts; NaN if it has no such point.
        self.ledger_starts = [0.0] * (_MODEL_ITEMS * _MODEL_DECISIONS)
#@ field ledger_charges
        # For each item, what it is charged for each shared decision.
        self.ledger_charges = [0.0] * (_MODEL_ITEMS * _MODEL_SHARED_DECISIONS)
#@ field ledger_bounds
        # For each item, the last proved bound on its priced value.
        self.ledger_bounds = [0.0] * _MODEL_ITEMS
#@ field ledger_extents
        # For each item and decision, the range that proofs have met, and the part that all of them covered.
        self.ledger_extents = [(0.0, 0.0)] * (_MODEL_ITEMS * _MODEL_DECISIONS)
#@ field ledger_covered
        self.ledger_covered = [(0.0, 0.0)] * (_MODEL_ITEMS * _MODEL_DECISIONS)
#@ field ledger_results
        # For each item, its reports at the best plan, and then its term of each sum.
        self.ledger_results = [0.0] * (_MODEL_ITEMS * (_MODEL_REPORTS + _MODEL_SUMS))
#@ field ledger_shared
        # The range that each shared decision has in this pass.
        self.ledger_shared = [(0.0, 0.0)] * _MODEL_SHARED_DECISIONS
#@ field ledger_restricted_items
        # The restrictions of the branch in hand. One on a decision has its range. Otherwise the decision is -1, and the
        # range is a piece twice if the item must lie in it, or a piece and -1 if it must not.
        self.ledger_restricted_items: list[int] = []
#@ field ledger_restricted_decisions
        self.ledger_restricted_decisions: list[int] = []
#@ field ledger_restricted_lows
        self.ledger_restricted_lows: list[float] = []
#@ field ledger_restricted_highs
        self.ledger_restricted_highs: list[float] = []
#@ field ledger_restrictions
        self.ledger_restrictions = 0
#@ field ledger_allowance
        # How far each item's proved bound may lie above its best value.
        self.ledger_allowance = 0.0
#@ field ledger_budget
        self.ledger_budget = 0
#@ function _ledger_row
# Where an item's row of a plan starts.
def _ledger_row(s: _State, plan: int, item: int) -> int:
    return (plan * _MODEL_ITEMS + item) * _WIDTH
#@ function _ledger_at
# One of the places after an item's decisions.
def _ledger_at(s: _State, plan: int, item: int, place: int) -> float:
    return s.ledger_plans[_ledger_row(s, plan, item) + _MODEL_DECISIONS + place]
#@ function _ledger_total
# That place added over the items, with what rounding loses added back.
def _ledger_total(s: _State, plan: int, place: int) -> float:
    sum = 0.0
    lost = 0.0
    for item in range(_MODEL_ITEMS):
        term = _ledger_at(s, plan, item, place)
        next = sum + term
        lost = lost + (sum - next + term) if abs(sum) >= abs(term) else lost + (term - next + sum)
        sum = next

    return sum + lost if math.isfinite(sum) else sum
#@ function _ledger_copy
def _ledger_copy(s: _State, from_: int, to: int) -> None:
    for k in range(_MODEL_ITEMS * _WIDTH):
        s.ledger_plans[_ledger_row(s, to, 0) + k] = s.ledger_plans[_ledger_row(s, from_, 0) + k]
#@ function _ledger_meets
# Whether a plan uses up a limit, to within this share.
def _ledger_meets(s: _State, plan: int, limit: int, share: float) -> bool:
    return (_ledger_total(s, plan, _LEDGER_FIRST_USE + 2 * limit) >= -share * _ledger_total(s, plan, _LEDGER_FIRST_USE
            + 2 * limit + 1))
#@ function _ledger_price_of
def _ledger_price_of(s: _State, limit: int) -> float:
    return s.ledger_parameters[_MODEL_MODEL_PARAMETERS + _LEDGER_FIRST_PRICE + limit]
#@ function _ledger_set_price
def _ledger_set_price(s: _State, limit: int, price: float) -> None:
    s.ledger_parameters[_MODEL_MODEL_PARAMETERS + _LEDGER_FIRST_PRICE + limit] = price
#@ overview Planner
# ---- Planner ----
# Finds and proves the best plan for a table of items that share limits and a few decisions.
# The objective and each limit are sums with one share for each item. The Pricer prices the limits, after which the
# ItemSolver takes each item alone. Over a box of shared decisions, each item may choose its own values of them, and is
# charged its own slope for that. The items' proved bounds then add up to a bound on every plan of the box. Where that
# leaves a gap, the Branches cut the box, or part the two choices of an item that jumps at the price.
#@ constant _PLANNER_BRANCH_SHARE
# Of the allowed gap, a branch may use this share, and the proofs of its items the next.
_PLANNER_BRANCH_SHARE = 0.4
#@ constant _PLANNER_PROOF_SHARE
_PLANNER_PROOF_SHARE = 0.5
#@ constant _PLANNER_MOST_PASSES
# Branching stops after so many passes of climbs, which are fewer in a larger table, or after so many branches. At twice
# that work, the root's bound stands for the branches that are still open.
_PLANNER_MOST_PASSES = 100000.0
#@ constant _PLANNER_LEAST_PASSES
_PLANNER_LEAST_PASSES = 300.0
#@ constant _PLANNER_MOST_WORK
_PLANNER_MOST_WORK = 2500000.0
#@ whole _PLANNER_MOST_BRANCHES
_PLANNER_MOST_BRANCHES = 4000
#@ whole _PLANNER_MOST_RETRIES
_PLANNER_MOST_RETRIES = 3
#@ whole _PLANNER_MANY_ITEMS
_PLANNER_MANY_ITEMS = 100
#@ constant _PLANNER_REACH
# An unbounded shared decision is covered to this many times its first estimate.
_PLANNER_REACH = 10000.0
#@ constant _PLANNER_WIDE_RATIO
_PLANNER_WIDE_RATIO = 4.0
#@ constant _PLANNER_SETTLED_STEP
_PLANNER_SETTLED_STEP = 1e-08
#@ whole _PLANNER_MOST_POLISHES
_PLANNER_MOST_POLISHES = 400
#@ constant _PLANNER_ENDLESS
# An item whose share grows to this as a decision runs off has no bound.
_PLANNER_ENDLESS = 100000000000000.0
#@ whole _PLANNER_SUM_ROUNDS
# Sums may be nested this deep.
_PLANNER_SUM_ROUNDS = 3
#@ whole _SHARED
_SHARED = _MODEL_SHARED_DECISIONS
#@ field planner_centre
        self.planner_centre = [0.0] * _MODEL_SHARED_DECISIONS
#@ field planner_scales
        self.planner_scales = [0.0] * _MODEL_SHARED_DECISIONS
#@ field planner_slopes
        self.planner_slopes = [0.0] * (_MODEL_ITEMS * _MODEL_SHARED_DECISIONS)
#@ field planner_ranges
        self.planner_ranges = [(0.0, 0.0)] * _MODEL_SHARED_DECISIONS
#@ field planner_is_unbounded
        self.planner_is_unbounded = False
#@ field planner_status
        self.planner_status = 0
#@ field planner_bound
        # No feasible plan in the covered ranges is better; infinite if nothing is known.
        self.planner_bound = 0.0
#@ field planner_is_proved
        self.planner_is_proved = False
#@ field planner_is_everywhere
        self.planner_is_everywhere = False
#@ field planner_faulty_item
        # The item that breaks an assumption or has no feasible point, or -1.
        self.planner_faulty_item = 0
#@ field planner_unmet_limit
        # The limit that no plan keeps, or -1.
        self.planner_unmet_limit = 0
#@ function _planner_prepare
# Takes up the ledger's table. Returns the first assumption that an item breaks, or -1.
def _planner_prepare(s: _State) -> int:
    s.ledger_parameters[_MODEL_MODEL_PARAMETERS] = _MODEL_ITEMS
    s.ledger_parameters[_MODEL_MODEL_PARAMETERS + _LEDGER_WEIGHT_PLACE] = 1.0
    s.ledger_restrictions = 0
    _planner_add_up_sums(s)
    for item in range(_MODEL_ITEMS):
        broken = _item_solver_take(s, item)
        if broken >= 0:
            s.planner_faulty_item = item
            return broken

    return -1
#@ function _planner_run
# Solves the prepared table. The budget is that of one item's proof.
def _planner_run(s: _State, budget: int, wants_proof: bool) -> None:
    _planner_begin(s, budget)
    if _SHARED > 0:
        _planner_place_root(s)
    elif _MODEL_ITEMS > _PLANNER_MANY_ITEMS:
        # Items are mostly alike, so the first one's best point is where the others start to climb.
        _item_solver_solve(s, 0, _SCRUTINY_SEARCH)
        for k in range(_N, _MODEL_ITEMS * _N):
            s.ledger_starts[k] = s.ledger_starts[k % _N]

    _branches_add(s, 0, -1, 0, 0.0, 0.0, inf)
    branch = 0
    while branch >= 0 and not s.planner_is_unbounded:
        _planner_visit(s, branch, wants_proof)
        branch = _branches_next(s)
        if branch >= 0 and s.pricer_work > 2 * _planner_allowed_work(s):
            _planner_visit(s, 0, wants_proof)
            break

    if _SHARED > 0 and math.isfinite(s.pricer_best_value):
        _planner_polish(s, 0.001, _PLANNER_SETTLED_STEP)

    _planner_conclude(s, wants_proof)
#@ function _planner_begin
def _planner_begin(s: _State, budget: int) -> None:
    s.ledger_budget = budget
    s.pricer_best_value = -inf
    s.pricer_work = 0.0
    s.pricer_has_peaks = False
    s.branches_count = 0
    s.planner_bound = -inf
    s.planner_faulty_item = -1
    s.planner_unmet_limit = -1
    s.planner_is_unbounded = False
    for j in range(_MODEL_LIMITS):
        _ledger_set_price(s, j, 0.0)

    for k in range(_MODEL_ITEMS * _N):
        s.ledger_starts[k] = nan
        s.ledger_extents[k] = _interval_empty()
        s.ledger_covered[k] = _interval_entire()
#@ function _planner_add_up_sums
# Before there is a plan, this gives the sums that use no decision.
def _planner_add_up_sums(s: _State) -> None:
    first = _MODEL_PARAMETERS - _MODEL_SUMS
    outputs = _MODEL_REPORTS + _MODEL_SUMS
    rounds = _PLANNER_SUM_ROUNDS if _MODEL_SUMS > 0 else 1
    for round in range(rounds):
        for item in range(_MODEL_ITEMS):
            _item_solver_report(s, item)

        is_changed = False
        for k in range(_MODEL_SUMS):
            sum = 0.0
            for item in range(_MODEL_ITEMS):
                sum += s.ledger_results[item * outputs + _MODEL_REPORTS + k]

            is_changed = is_changed or sum != s.ledger_parameters[first + k]
            s.ledger_parameters[first + k] = sum

        if not is_changed:
            break
#@ function _planner_slack
def _planner_slack(s: _State) -> float:
    return (_TOLERANCE_GAP * abs(s.pricer_best_value) + _TOLERANCE_NOISE * _planner_sizes(s)
            if math.isfinite(s.pricer_best_value) else 0.0)
#@ function _planner_allowed_work
def _planner_allowed_work(s: _State) -> float:
    return _least(_PLANNER_MOST_PASSES * _MODEL_ITEMS, _PLANNER_MOST_WORK) + _PLANNER_LEAST_PASSES * _MODEL_ITEMS
#@ function _planner_sizes
def _planner_sizes(s: _State) -> float:
    sum = 0.0
    for item in range(_MODEL_ITEMS):
        sum += abs(_ledger_at(s, _LEDGER_BEST, item, _LEDGER_VALUE_PLACE))

    return sum
#@ function _planner_place_root
# The search starts from the geometric mean of what the items would choose for themselves.
def _planner_place_root(s: _State) -> None:
    _planner_clear_charges(s)
    for i in range(_SHARED):
        s.ledger_shared[i] = _interval_entire()

    _pricer_pass(s, _SCRUTINY_SEARCH)
    for i in range(_SHARED):
        range_ = _interval_entire()
        sum = 0.0
        count = 0.0
        for item in range(_MODEL_ITEMS):
            own = abs(s.ledger_starts[item * _N + i])
            range_ = _interval_meet(range_, _item_solver_range_of(s, item, i))
            sum = sum + _log(own) if own > 0 else sum
            count = count + 1 if own > 0 else count

        s.planner_ranges[i] = range_
        s.planner_scales[i] = _exp(_divide(sum, count)) if count > 0 else 1.0
        s.planner_centre[i] = _planner_allowed(s, i, s.planner_scales[i], range_)

    _planner_settle_at_centre(s)
    if math.isfinite(s.pricer_best_value):
        _planner_polish(s, 0.5, 0.01)

    for i in range(_SHARED):
        found = abs(s.ledger_plans[_ledger_row(s, _LEDGER_BEST, 0) + i]) if math.isfinite(s.pricer_best_value) else 0.0
        s.planner_scales[i] = found if found > 0 else s.planner_scales[i]
        far = _ceiling(_PLANNER_REACH * _most(s.planner_scales[i], abs(s.planner_centre[i])))
        low = s.planner_ranges[i][0] if math.isfinite(s.planner_ranges[i][0]) else -far
        high = s.planner_ranges[i][1] if math.isfinite(s.planner_ranges[i][1]) else far
        s.branches_root[i] = (low, high)
#@ function _planner_allowed
def _planner_allowed(s: _State, i: int, x: float, range_: _Interval) -> float:
    inside = _least(_most(x, range_[0]), range_[1])
    return _floor(inside + 0.5) if _MODEL_WHOLE[i] else inside
#@ function _planner_clear_charges
def _planner_clear_charges(s: _State) -> None:
    for k in range(_MODEL_ITEMS * _SHARED):
        s.ledger_charges[k] = 0.0
#@ function _planner_settle_at_centre
def _planner_settle_at_centre(s: _State) -> None:
    _planner_clear_charges(s)
    for i in range(_SHARED):
        s.ledger_shared[i] = _interval_of(s.planner_centre[i])

    s.pricer_local_value = -inf
    _pricer_settle(s)
#@ function _planner_polish
# A pattern search on the shared decisions, from the best plan, in steps that are shares of their sizes.
def _planner_polish(s: _State, first_step: float, last_step: float) -> None:
    s.ledger_restrictions = 0
    step = first_step
    for round in range(_PLANNER_MOST_POLISHES):
        before = s.pricer_best_value
        for move in range(2 * _SHARED):
            for i in range(_SHARED):
                s.planner_centre[i] = s.ledger_plans[_ledger_row(s, _LEDGER_BEST, 0) + i]

            axis = move // 2
            size = s.planner_scales[axis] if s.planner_centre[axis] == 0 else abs(s.planner_centre[axis])
            length = _most(1.0, step * size) if _MODEL_WHOLE[axis] else step * size
            moved = s.planner_centre[axis] + length if move % 2 == 0 else s.planner_centre[axis] - length
            s.planner_centre[axis] = _planner_allowed(s, axis, moved, s.planner_ranges[axis])
            _planner_settle_at_centre(s)

        step = step if s.pricer_best_value > before else step / 3
        if step < last_step:
            break
#@ function _planner_visit
def _planner_visit(s: _State, branch: int, wants_proof: bool) -> None:
    inherited = s.branches_estimates[branch]
    s.branches_estimates[branch] = nan
    is_spent = s.pricer_work > _planner_allowed_work(s) or s.branches_count > _PLANNER_MOST_BRANCHES
    if (not wants_proof and branch > 0 and (is_spent or inherited <= s.pricer_best_value + _PLANNER_BRANCH_SHARE
            * _planner_slack(s))):
        s.planner_bound = inf
        return

    _branches_enter(s, branch)
    for retry in range(_PLANNER_MOST_RETRIES + 1):
        at_centre = _planner_estimate_at_centre(s)
        estimate = _planner_estimate_over_box(s, _SCRUTINY_SEARCH) if _SHARED > 0 else at_centre
        enough = s.pricer_best_value + _PLANNER_BRANCH_SHARE * _planner_slack(s)
        if s.pricer_unmet >= 0 and _planner_is_ruled_out(s):
            return

        if (estimate > enough and not is_spent and _planner_cut(s, branch, _least(estimate, inherited),
                estimate - at_centre)):
            return

        # A thorough look may show an item a better choice, from which the prices are settled again.
        spare = _most(enough - estimate, 0.0) / 2 if math.isfinite(estimate + enough) else 0.0
        s.ledger_allowance = (_PLANNER_PROOF_SHARE * _planner_slack(s) + spare) / _MODEL_ITEMS
        scrutiny = _SCRUTINY_PROVE if wants_proof or estimate == -inf else _SCRUTINY_SEARCH
        found = _planner_estimate_over_box(s, scrutiny)
        if retry == _PLANNER_MOST_RETRIES or not (found > _most(estimate, enough) + _planner_slack(s) / 100):
            s.planner_is_unbounded = found == inf and branch == 0 and _SHARED == 0
            s.planner_bound = _most(s.planner_bound, _planner_proved_bound(s)) if scrutiny == _SCRUTINY_PROVE else inf
            return

        s.pricer_has_peaks = True
#@ function _planner_middle_of
# The middle of a side that spans decades is that of its logarithm.
def _planner_middle_of(s: _State, i: int) -> float:
    side = s.branches_box[i]
    least = _interval_abs(side)[0]
    middle = _interval_middle(side)
    if side[0] >= 0 and side[1] > _PLANNER_WIDE_RATIO * least:
        middle = _sqrt(least * side[1]) if least > 0 else _least(s.planner_scales[i], side[1] / _PLANNER_WIDE_RATIO)

    return _floor(middle) if _MODEL_WHOLE[i] else middle
#@ function _planner_estimate_at_centre
# Also sets each item's charges to the slopes of its priced value across the box.
def _planner_estimate_at_centre(s: _State) -> float:
    for i in range(_SHARED):
        s.planner_centre[i] = _planner_middle_of(s, i)

    _planner_settle_at_centre(s)
    dual = s.pricer_dual
    for i in range(_SHARED):
        side = s.branches_box[i]
        left = _planner_allowed(s, i, s.planner_centre[i] / 2 + side[0] / 2 - _TOLERANCE_ROUNDING, side)
        right = _planner_allowed(s, i, s.planner_centre[i] / 2 + side[1] / 2, side)
        s.ledger_shared[i] = (left, left)
        _pricer_pass(s, _SCRUTINY_CLIMB)
        for item in range(_MODEL_ITEMS):
            s.planner_slopes[item * _SHARED + i] = _ledger_at(s, _LEDGER_CURRENT, item, _LEDGER_PRICED_PLACE)

        s.ledger_shared[i] = (right, right)
        _pricer_pass(s, _SCRUTINY_CLIMB)
        s.ledger_shared[i] = _interval_of(s.planner_centre[i])
        size = _most(_interval_abs(side)[0], s.planner_scales[i]) if side[0] < 0 else side[0]
        is_narrow = _interval_magnitude(side) <= _PLANNER_WIDE_RATIO * size
        for item in range(_MODEL_ITEMS):
            slope = _divide((_ledger_at(s, _LEDGER_CURRENT, item, _LEDGER_PRICED_PLACE)
                    - s.planner_slopes[item * _SHARED + i]), (right - left))
            s.planner_slopes[item * _SHARED + i] = slope if is_narrow and math.isfinite(slope) else 0.0

    s.ledger_charges[:_MODEL_ITEMS * _SHARED] = s.planner_slopes[:_MODEL_ITEMS * _SHARED]
    return dual
#@ function _planner_estimate_over_box
def _planner_estimate_over_box(s: _State, scrutiny: int) -> float:
    s.ledger_shared[:_SHARED] = s.branches_box[:_SHARED]
    _pricer_pass(s, scrutiny)
    if _SHARED == 0:
        _pricer_offer(s, s.pricer_dual)

    for item in range(_MODEL_ITEMS):
        if _ledger_at(s, _LEDGER_CURRENT, item, _LEDGER_PIECE_PLACE) < 0:
            s.planner_faulty_item = item
            return -inf

    return s.pricer_dual + _planner_refund(s)[1]
#@ function _planner_refund
# What the items were charged, at any one value of the shared decisions in the box.
def _planner_refund(s: _State) -> _Interval:
    refund = (0.0, 0.0)
    for i in range(_SHARED):
        rate = (0.0, 0.0)
        for item in range(_MODEL_ITEMS):
            rate = _interval_add(rate, _interval_of(s.ledger_charges[item * _SHARED + i]))

        refund = _interval_add(refund, _interval_multiply(rate, s.branches_box[i]))

    return refund
#@ function _planner_proved_bound
def _planner_proved_bound(s: _State) -> float:
    sum = _planner_refund(s)
    is_open = False
    for item in range(_MODEL_ITEMS):
        if s.ledger_bounds[item] == -inf:
            return -inf

        is_open = is_open or not math.isfinite(s.ledger_bounds[item])
        sum = _interval_add(sum, _interval_of(s.ledger_bounds[item]))

    return inf if is_open else sum[1]
#@ function _planner_is_ruled_out
# No plan keeps the limits if their excess, weighted by the prices, is proved positive whatever the items choose.
def _planner_is_ruled_out(s: _State) -> bool:
    largest = abs(_ledger_price_of(s, s.pricer_unmet))
    for j in range(_MODEL_LIMITS):
        _ledger_set_price(s, j, _divide(_ledger_price_of(s, j), largest))

    _planner_clear_charges(s)
    s.ledger_parameters[_MODEL_MODEL_PARAMETERS + _LEDGER_WEIGHT_PLACE] = 0.0
    s.ledger_shared[:_SHARED] = s.branches_box[:_SHARED]
    _pricer_pass(s, _SCRUTINY_SEARCH)
    is_out = s.pricer_dual < 0
    if is_out:
        s.ledger_allowance = _least(-s.pricer_dual / 2 / _MODEL_ITEMS, _TOLERANCE_OVERFLOW)
        _pricer_pass(s, _SCRUTINY_PROVE)
        is_out = _planner_proved_bound(s) < 0

    s.ledger_parameters[_MODEL_MODEL_PARAMETERS + _LEDGER_WEIGHT_PLACE] = 1.0
    s.planner_unmet_limit = s.pricer_unmet
    return is_out
#@ function _planner_cut
# False if there is nothing to cut. The spread is what the box adds to the estimate at its centre.
def _planner_cut(s: _State, branch: int, estimate: float, spread: float) -> bool:
    axis = -1
    widest = _PLANNER_SETTLED_STEP
    for i in range(_SHARED):
        side = s.branches_box[i]
        width = _divide(_interval_width(side), _most(_interval_abs(side)[0], s.planner_scales[i]))
        axis = i if width > widest else axis
        widest = _most(widest, width)

    item = s.pricer_torn_item
    decision = s.pricer_torn_decision
    at = s.pricer_torn_at
    if axis >= 0 and not (item >= 0 and spread < (estimate - s.pricer_best_value) / 4):
        item = -1
        decision = axis
        at = _planner_middle_of(s, axis)
    elif item < 0:
        return False

    if decision < 0:
        _branches_add(s, branch, item, decision, at, at, estimate)
        _branches_add(s, branch, item, decision, at, -1.0, estimate)
        return True

    below = _floor(at) if _MODEL_WHOLE[decision] else at
    above = below + 1 if _MODEL_WHOLE[decision] else at
    _branches_add(s, branch, item, decision, -inf, below, estimate)
    _branches_add(s, branch, item, decision, above, inf, estimate)
    return True
#@ function _planner_conclude
def _planner_conclude(s: _State, wants_proof: bool) -> None:
    has_plan = math.isfinite(s.pricer_best_value)
    count = _MODEL_ITEMS * _N if has_plan else 0
    for k in range(count):
        runs_off = abs(s.ledger_plans[_ledger_row(s, _LEDGER_BEST, k // _N) + k % _N]) > _TOLERANCE_RUNAWAY
        s.planner_is_unbounded = (s.planner_is_unbounded or (runs_off and s.pricer_best_value > _PLANNER_ENDLESS
                and _ledger_at(s, _LEDGER_BEST, k // _N, _LEDGER_VALUE_PLACE) > _PLANNER_ENDLESS))

        # Only an item's own search can tell a limit from slow growth.
        has_plan = has_plan and not s.planner_is_unbounded and not (runs_off and k % _N < _SHARED)

    has_plan = has_plan and not s.planner_is_unbounded
    is_covered = True
    for i in range(_SHARED):
        is_covered = (is_covered and not (s.branches_root[i][0] > s.planner_ranges[i][0] or s.branches_root[i][1]
                < s.planner_ranges[i][1]))

    s.planner_is_proved = has_plan and wants_proof and s.planner_bound <= s.pricer_best_value + 0.99 * _planner_slack(s)
    s.planner_status = (_SOLVE_STATUS_OPTIMAL if has_plan else _SOLVE_STATUS_UNBOUNDED if s.planner_is_unbounded
            else _SOLVE_STATUS_INFEASIBLE if s.planner_bound == -inf and is_covered else _SOLVE_STATUS_UNKNOWN)
    s.planner_bound = _most(s.planner_bound, s.pricer_best_value) if has_plan and wants_proof else inf
    s.planner_is_everywhere = s.planner_is_proved
    if not has_plan:
        return

    for k in range(_MODEL_ITEMS * _N):
        i = k % _N
        x = s.ledger_plans[_ledger_row(s, _LEDGER_BEST, k // _N) + i]
        extent = s.planner_ranges[i] if i < _SHARED else _interval_hull(s.ledger_extents[k], (x, x))
        covered = s.branches_root[i] if i < _SHARED else _interval_meet(extent, s.ledger_covered[k])
        s.ledger_covered[k] = covered
        s.planner_is_proved = s.planner_is_proved and covered[0] <= x and x <= covered[1]
        s.planner_is_everywhere = s.planner_is_everywhere and covered[0] == extent[0] and covered[1] == extent[1]

        # A search stops far out, or just short of an open end, where a value is only approached.
        is_approached = abs(x) > _TOLERANCE_RUNAWAY or (x != 0 and abs(x) * _TOLERANCE_RUNAWAY < 1)
        s.planner_status = _SOLVE_STATUS_SUPREMUM if is_approached else s.planner_status

    is_open = _ledger_total(s, _LEDGER_BEST, _LEDGER_APPROACHED_PLACE) > 0
    close = _PLANNER_SETTLED_STEP if _SHARED > 0 else _LEDGER_STRICT_MARGIN
    for j in range(_MODEL_LIMITS):
        is_open = (is_open or (_MODEL_LIMIT_RELATION[j] == _RELATION_BELOW and _ledger_meets(s, _LEDGER_BEST, j,
                10 * close)))

    s.planner_status = _SOLVE_STATUS_SUPREMUM if is_open else s.planner_status

    s.planner_is_everywhere = s.planner_is_everywhere and s.planner_is_proved
    _planner_add_up_sums(s)
#@ overview Pricer
# ---- Pricer ----
# Finds the prices at which the items, each choosing for itself, just keep to the shared limits. The sum of their priced
# values is then the Lagrangian bound. That is convex in each price, so the prices are found one inside another, each as
# the root of its limit's excess. Every feasible plan on the way is offered as the best.
#@ constant _PRICER_KEPT
# A limit is kept within this share of the size of its terms.
_PRICER_KEPT = 1e-12
#@ constant _PRICER_SETTLED_PRICE
_PRICER_SETTLED_PRICE = 1e-09
#@ constant _PRICER_FIRST_STRIDE
_PRICER_FIRST_STRIDE = 0.001
#@ constant _PRICER_GROWTH
_PRICER_GROWTH = 8.0
#@ constant _PRICER_FLAT_SHARE
_PRICER_FLAT_SHARE = 0.999
#@ constant _PRICER_HIGHEST_PRICE
_PRICER_HIGHEST_PRICE = 1e18
#@ whole _PRICER_MOST_STEPS
_PRICER_MOST_STEPS = 80
#@ whole _PRICER_SEARCH_WORK
# About how many climbs take as long as one search, and one proof.
_PRICER_SEARCH_WORK = 10
#@ whole _PRICER_PROOF_WORK
_PRICER_PROOF_WORK = 20
#@ whole _PRICER_MOST_CLIMBED_STRIDES
# A climb can stay on one of an item's peaks at any price. After so many strides, or once that has been seen in a table
# that is not larger than this, the items are searched instead.
_PRICER_MOST_CLIMBED_STRIDES = 7
#@ whole _PRICER_MOST_SEARCHED_ITEMS
_PRICER_MOST_SEARCHED_ITEMS = 2000
#@ whole _M
_M = _MODEL_LIMITS
#@ field pricer_excesses
        # Each limit's excess in the last mixture of plans, and then on each side of each price.
        self.pricer_excesses = [0.0] * (_MODEL_LIMITS * (1 + 2 * _MODEL_LIMITS))
#@ field pricer_sizes
        self.pricer_sizes = [0.0] * _MODEL_LIMITS
#@ field pricer_best_value
        # The value of the best feasible plan.
        self.pricer_best_value = 0.0
#@ field pricer_best_prices
        # The prices at which each item would choose its part of that plan; NaN if there are none.
        self.pricer_best_prices = [0.0] * _MODEL_LIMITS
#@ field pricer_local_value
        # The best feasible value since the caller last reset it.
        self.pricer_local_value = 0.0
#@ field pricer_dual
        # The priced value of the last pass.
        self.pricer_dual = 0.0
#@ field pricer_unmet
        # A limit that no price could keep, or -1.
        self.pricer_unmet = 0
#@ field pricer_work
        # The work done, in climbs of one item.
        self.pricer_work = 0.0
#@ field pricer_torn_item
        # The item whose choice jumps most at a price, or -1, and how to part its two choices: by the first's piece if
        # the decision is -1, and else by a value between them.
        self.pricer_torn_item = 0
#@ field pricer_torn_decision
        self.pricer_torn_decision = 0
#@ field pricer_torn_at
        self.pricer_torn_at = 0.0
#@ field pricer_has_peaks
        # Whether an item has been seen to have a better choice than the one it climbed to.
        self.pricer_has_peaks = False
#@ field pricer_tear
        self.pricer_tear = 0.0
#@ field pricer_is_far_out
        self.pricer_is_far_out = False
#@ function _pricer_settle
# Sets the prices, and leaves a plan at them in hand.
def _pricer_settle(s: _State) -> None:
    s.pricer_unmet = -1
    s.pricer_is_far_out = False
    s.pricer_torn_item = -1
    s.pricer_tear = 0.0
    _pricer_settle_from(s, 0)
#@ function _pricer_pass
def _pricer_pass(s: _State, scrutiny: int) -> None:
    weight = (_PRICER_PROOF_WORK if scrutiny == _SCRUTINY_PROVE else _PRICER_SEARCH_WORK if scrutiny == _SCRUTINY_SEARCH
            else 1)
    s.pricer_work += weight * _MODEL_ITEMS
    own = _MODEL_ITEMS

    for item in range(own):
        _item_solver_solve(s, item, scrutiny)

    s.pricer_dual = _ledger_total(s, _LEDGER_CURRENT, _LEDGER_PRICED_PLACE)
#@ function _pricer_offer
# Keeps the plan in hand if it is feasible and the best so far. The dual is that of its prices.
def _pricer_offer(s: _State, dual: float) -> None:
    value = _ledger_total(s, _LEDGER_CURRENT, _LEDGER_VALUE_PLACE)
    is_feasible = math.isfinite(value) and math.isfinite(s.pricer_dual)
    for j in range(_M):
        excess = _ledger_total(s, _LEDGER_CURRENT, _LEDGER_FIRST_USE + 2 * j)
        s.pricer_sizes[j] = _ledger_total(s, _LEDGER_CURRENT, _LEDGER_FIRST_USE + 2 * j + 1)
        is_feasible = (is_feasible and excess <= _PRICER_KEPT * s.pricer_sizes[j]
                and (_MODEL_LIMIT_RELATION[j] != _RELATION_EQUAL or excess >= -_PRICER_KEPT * s.pricer_sizes[j]))

    s.pricer_local_value = _most(s.pricer_local_value, value) if is_feasible else s.pricer_local_value
    earlier = s.pricer_best_value
    is_better = is_feasible and value > s.pricer_best_value
    if is_better:
        s.pricer_best_value = value
        _ledger_copy(s, _LEDGER_CURRENT, _LEDGER_BEST)

    # A price says nothing of the model if the plan falls short of its dual, or a branch hems a decision in.
    is_priced = abs(dual - value) <= _TOLERANCE_GAP * abs(value)
    for k in range(s.ledger_restrictions):
        decision = s.ledger_restricted_decisions[k]
        is_priced = is_priced and (decision < 0 or _MODEL_WHOLE[decision])

    is_equal = is_feasible and value >= s.pricer_best_value - _PRICER_KEPT * abs(value)
    for j in range(_M):
        if is_equal and is_priced:
            s.pricer_best_prices[j] = _ledger_price_of(s, j)
        elif is_better and value - earlier > _PRICER_KEPT * abs(value):
            s.pricer_best_prices[j] = nan
#@ function _pricer_settle_from
def _pricer_settle_from(s: _State, limit: int) -> None:
    if limit == _M:
        scrutiny = (_SCRUTINY_SEARCH if s.pricer_is_far_out
                or (s.pricer_has_peaks and _MODEL_ITEMS <= _PRICER_MOST_SEARCHED_ITEMS) else _SCRUTINY_CLIMB)
        _pricer_pass(s, scrutiny)
        _pricer_offer(s, s.pricer_dual)
        for j in range(_M):
            s.pricer_excesses[j] = _ledger_total(s, _LEDGER_CURRENT, _LEDGER_FIRST_USE + 2 * j)

        return

    # The excess falls as the price rises. Strides from the last price find one on each side of 0.
    price = _ledger_price_of(s, limit) if abs(_ledger_price_of(s, limit)) < _PRICER_HIGHEST_PRICE else 0.0
    floor = -inf if _MODEL_LIMIT_RELATION[limit] == _RELATION_EQUAL else 0.0
    stride = 1.0 if price == 0 else _PRICER_FIRST_STRIDE * abs(price)
    low = -inf
    high = inf
    at_low = 0.0
    at_high = 0.0
    side = 0
    for steps in range(_PRICER_MOST_STEPS):
        _ledger_set_price(s, limit, price)
        _pricer_settle_from(s, limit + 1)
        excess = s.pricer_excesses[limit]
        if not (abs(excess) > _PRICER_KEPT * s.pricer_sizes[limit]) or (excess < 0 and price == floor):
            return

        # Where the excess is a step, halving does better than false position.
        is_flat = excess >= _PRICER_FLAT_SHARE * at_low if excess > 0 else excess <= _PRICER_FLAT_SHARE * at_high
        if excess > 0:
            at_high = at_high / 2 if side > 0 else at_high
            low = price
            at_low = excess
            side = 1
            _pricer_remember(s, limit, 0)
        else:
            at_low = at_low / 2 if side < 0 else at_low
            high = price
            at_high = excess
            side = -1
            _pricer_remember(s, limit, 1)

        if not math.isfinite(high - low):
            if abs(price) > _PRICER_HIGHEST_PRICE:
                s.pricer_unmet = limit
                return

            price = _most(price + side * stride, floor)
            stride *= _PRICER_GROWTH
            s.pricer_is_far_out = steps == _PRICER_MOST_CLIMBED_STRIDES
        elif high - low <= _PRICER_SETTLED_PRICE * abs(high + low):
            break
        else:
            # False position with the Illinois rule, but never hard against an end.
            share = 0.5 if is_flat or steps % 6 == 5 else _divide(at_low, (at_low - at_high))
            price = low + (high - low) * _least(_most(share, _PRICER_SETTLED_PRICE), 1 - _PRICER_SETTLED_PRICE)
            price = price if price > low and price < high else low / 2 + high / 2

    if math.isfinite(high - low):
        # On the low side an item may have run off.
        if not math.isfinite(s.pricer_dual):
            _ledger_set_price(s, limit, high)
            s.pricer_dual = _ledger_total(s, _LEDGER_FIRST_SIDE + 2 * limit + 1, _LEDGER_PRICED_PLACE)

        _pricer_mix(s, limit)
#@ function _pricer_remember
def _pricer_remember(s: _State, limit: int, side: int) -> None:
    _ledger_copy(s, _LEDGER_CURRENT, _LEDGER_FIRST_SIDE + 2 * limit + side)
    for j in range(_M):
        s.pricer_excesses[_M * (1 + 2 * limit + side) + j] = s.pricer_excesses[j]
#@ function _pricer_mix
# From the plan that keeps the limit, items move to their choice in the other until it is used up.
def _pricer_mix(s: _State, limit: int) -> None:
    over = _LEDGER_FIRST_SIDE + 2 * limit
    use = _LEDGER_FIRST_USE + 2 * limit
    room = -_ledger_total(s, over + 1, use)
    for item in range(_MODEL_ITEMS):
        from_ = _ledger_row(s, over + 1, item)
        to = _ledger_row(s, over, item)
        change = _ledger_at(s, over, item, use) - _ledger_at(s, over + 1, item, use)
        share = _divide(_most(room, 0.0), change) if change > room else 1.0
        is_torn = change * abs(_ledger_price_of(s, limit)) > s.pricer_tear or (s.pricer_torn_item < 0 and change > 0)
        for i in range(_N):
            share = (0.0 if _MODEL_WHOLE[i] and share < 1 and s.ledger_plans[from_ + i] != s.ledger_plans[to + i]
                    else share)

        for i in range(_N):
            between = s.ledger_plans[from_ + i] + share * (s.ledger_plans[to + i] - s.ledger_plans[from_ + i])
            s.ledger_plans[_ledger_row(s, _LEDGER_CURRENT, item) + i] = (s.ledger_plans[to + i] if share == 1
                    else between)

        approached = _N + _LEDGER_APPROACHED_PLACE
        kept = (s.ledger_plans[from_ + approached] if share == 0 else s.ledger_plans[to + approached] if share == 1
                else 0.0)
        s.ledger_plans[_ledger_row(s, _LEDGER_CURRENT, item) + approached] = kept
        room -= share * change
        if is_torn:
            s.pricer_tear = change * abs(_ledger_price_of(s, limit))
            _pricer_note_tear(s, item, from_, to)

    dual = s.pricer_dual
    _pricer_pass(s, _SCRUTINY_EVALUATE)
    _pricer_offer(s, dual)
    if not math.isfinite(s.pricer_dual):
        _ledger_copy(s, over + 1, _LEDGER_CURRENT)

    # The limits outside this one see the mixture of the two plans that meets it exactly.
    s.pricer_dual = dual
    first = _M * (1 + 2 * limit)
    weight = _divide(s.pricer_excesses[first + _M + limit],
            (s.pricer_excesses[first + _M + limit] - s.pricer_excesses[first + limit]))
    for j in range(_M):
        s.pricer_excesses[j] = (s.pricer_excesses[first + _M + j] + weight * (s.pricer_excesses[first + j]
                - s.pricer_excesses[first + _M + j]))
#@ function _pricer_note_tear
def _pricer_note_tear(s: _State, item: int, one: int, other: int) -> None:
    s.pricer_torn_item = item
    s.pricer_torn_decision = -1
    s.pricer_torn_at = s.ledger_plans[one + _N + _LEDGER_PIECE_PLACE]
    widest = 0.0
    count = _N if s.pricer_torn_at == s.ledger_plans[other + _N + _LEDGER_PIECE_PLACE] else 0
    for i in range(_MODEL_SHARED_DECISIONS, count):
        x = s.ledger_plans[one + i]
        y = s.ledger_plans[other + i]
        apart = 0.0 if x == y else 2.0 if _MODEL_WHOLE[i] else _divide(abs(x - y), (abs(x) + abs(y)))
        if apart > widest:
            widest = apart
            s.pricer_torn_decision = i
            s.pricer_torn_at = _least(x / 2 + y / 2, 2 * abs(_least(x, y)) + _TOLERANCE_SUSPECT_SIZE)
#@ whole _SOLVE_STATUS_OPTIMAL
# The best value found is reached.
_SOLVE_STATUS_OPTIMAL = 0
#@ whole _SOLVE_STATUS_SUPREMUM
# A finite best value is approached at an open end or at infinity, and never reached; for a minimum too.
_SOLVE_STATUS_SUPREMUM = 1
#@ whole _SOLVE_STATUS_UNBOUNDED
# The objective improves without limit.
_SOLVE_STATUS_UNBOUNDED = 2
#@ whole _SOLVE_STATUS_INFEASIBLE
# It is shown that no point is feasible.
_SOLVE_STATUS_INFEASIBLE = 3
#@ whole _SOLVE_STATUS_UNKNOWN
# No feasible point was found and none was ruled out, or the best lies beyond the range of doubles.
_SOLVE_STATUS_UNKNOWN = 4
#@ whole _RELATION_AT_MOST
# At most 0.
_RELATION_AT_MOST = 0
#@ whole _RELATION_BELOW
# Less than 0.
_RELATION_BELOW = 1
#@ whole _RELATION_EQUAL
# Exactly 0.
_RELATION_EQUAL = 2
#@ overview DiscMachine
# ---- DiscMachine ----
# Bounds how far an integrand moves from its value at a point as its variable leaves the point in any complex direction.
# It follows a run of the IntervalMachine at that point, and has the same registers.
# Each value v has two radii: it stays within v + d for |d| up to its reach, and within v exp(d) for |d| up to its turn.
# Either is finite only if the value is analytic there. A reach of 0 means that it does not change.
#@ constant _DISC_MACHINE_MARGIN
# Covers the roundings of a step, and its underflow.
_DISC_MACHINE_MARGIN = 1.000000000001
#@ constant _DISC_MACHINE_LEAST
_DISC_MACHINE_LEAST = 1e-300
#@ whole _DISC_MACHINE_STRETCHES
# An inner integrand that is far from level is bounded on this many stretches.
_DISC_MACHINE_STRETCHES = 8
#@ constant _DISC_MACHINE_LEVEL_RATIO
_DISC_MACHINE_LEVEL_RATIO = 4.0
#@ field disc_machine_reaches
        self.disc_machine_reaches: list[float] = []
#@ field disc_machine_turns
        self.disc_machine_turns: list[float] = []
#@ field disc_machine_has_met_infinite_range
        # Set by an inner integrand that changes all along an infinite range. No smaller disc would help.
        self.disc_machine_has_met_infinite_range = False
#@ function _disc_machine_growth
# At least exp(r) - 1.
def _disc_machine_growth(r: float) -> float:
    return r * (1 + 0.72 * r) if r < 1 else _interval_exp((r, r))[1]
#@ function _disc_machine_run
# The integrand's reach, given a reach or a turn for its variable, and with steady arguments.
def _disc_machine_run(s: _State, code: list[int], start: int, frame: int, reach: float, turn: float) -> float:
    _reserve(s.disc_machine_reaches, frame + code[start + _HEADER_REGISTERS], 0.0)
    _reserve(s.disc_machine_turns, frame + code[start + _HEADER_REGISTERS], 0.0)
    for k in range(1, code[start + _HEADER_INPUTS]):
        _disc_machine_hold(s, frame + k)

    _disc_machine_set(s, frame, reach, turn)
    return _disc_machine_run_steps(s, code, start, frame)
#@ function _disc_machine_turn_of
# At least -ln(1 - share).
def _disc_machine_turn_of(share: float) -> float:
    return _divide(share * (1 - share / 2), (1 - share)) if share < 1 else inf
#@ function _disc_machine_reach_of_product
def _disc_machine_reach_of_product(size: float, reach: float, other_size: float, other_reach: float) -> float:
    return size * other_reach + reach * (other_size + other_reach)
#@ function _disc_machine_size_of
def _disc_machine_size_of(s: _State, x: int) -> float:
    return _interval_magnitude(s.interval_machine_registers[x])
#@ function _disc_machine_least_of
def _disc_machine_least_of(s: _State, x: int) -> float:
    return _interval_abs(s.interval_machine_registers[x])[0]
#@ function _disc_machine_hold
def _disc_machine_hold(s: _State, result: int) -> None:
    s.disc_machine_reaches[result] = 0.0
    s.disc_machine_turns[result] = 0.0
#@ function _disc_machine_set
# Each radius bounds the other. One that is NaN is unknown.
def _disc_machine_set(s: _State, result: int, reach: float, turn: float) -> None:
    by_turn = _disc_machine_size_of(s, result) * _disc_machine_growth(turn) if turn < inf else turn
    by_reach = _disc_machine_turn_of(_divide(reach, _disc_machine_least_of(s, result)) * _DISC_MACHINE_MARGIN)
    s.disc_machine_reaches[result] = _disc_machine_lesser(reach, by_turn) * _DISC_MACHINE_MARGIN + _DISC_MACHINE_LEAST
    s.disc_machine_turns[result] = _disc_machine_lesser(turn, by_reach) * _DISC_MACHINE_MARGIN + _DISC_MACHINE_LEAST
#@ function _disc_machine_lesser
def _disc_machine_lesser(x: float, y: float) -> float:
    return x if x < y else y if y < inf else x if x >= 0 else inf
#@ function _disc_machine_run_steps
def _disc_machine_run_steps(s: _State, code: list[int], start: int, frame: int) -> float:
    first = frame + code[start + _HEADER_INPUTS]
    steps = code[start + _HEADER_STEPS]
    for k in range(steps):
        at = start + _HEADER_LENGTH + 3 * k
        widest = 0.0
        count = _operands_count(code, at)
        for i in range(count):
            widest = _most(widest, s.disc_machine_reaches[frame + _operands_at(code, at, i)])

        if widest == 0:
            _disc_machine_hold(s, first + k)
        else:
            reach = _disc_machine_reach_of_step(s, code, start, frame, k, widest)
            _disc_machine_set(s, first + k, reach, _disc_machine_turn_of_step(s, code, frame, at))

    return s.disc_machine_reaches[_interval_machine_register_of(code, start, frame, 0)]
#@ function _disc_machine_turn_of_step
def _disc_machine_turn_of_step(s: _State, code: list[int], frame: int, at: int) -> float:
    x = frame + code[at + 1]
    operand = code[at + 2]
#@ if Multiply
    if code[at] == _OPERATION_MULTIPLY:
        return s.disc_machine_turns[x] + s.disc_machine_turns[frame + operand]
#@ end
#@ if Divide
    if code[at] == _OPERATION_DIVIDE:
        return s.disc_machine_turns[x] + s.disc_machine_turns[frame + operand]
#@ end
#@ if Negate
    if code[at] == _OPERATION_NEGATE:
        return s.disc_machine_turns[x]
#@ end
#@ if Abs
    if code[at] == _OPERATION_ABS:
        return s.disc_machine_turns[x]
#@ end
#@ if WholePower
    if code[at] == _OPERATION_WHOLE_POWER:
        return s.disc_machine_turns[x] * abs(float(operand))
#@ end
#@ if Sqrt
    if code[at] == _OPERATION_SQRT:
        return s.disc_machine_turns[x] / 2 if s.interval_machine_registers[x][0] > 0 else inf
#@ end
#@ if Exp
    if code[at] == _OPERATION_EXP:
        return s.disc_machine_reaches[x]
#@ end
#@ if Pow
    if code[at] == _OPERATION_POW:
        return _disc_machine_turn_of_power(s, x, frame + operand)
#@ end
#@ if BySign
    if code[at] == _OPERATION_BY_SIGN:
        return _disc_machine_of_branches(s, code, frame, x, operand, s.disc_machine_turns)
#@ end
    return inf
#@ function _disc_machine_reach_of_step
def _disc_machine_reach_of_step(s: _State, code: list[int], start: int, frame: int, step: int, widest: float) -> float:
    at = start + _HEADER_LENGTH + 3 * step
    result = frame + code[start + _HEADER_INPUTS] + step
    x = frame + code[at + 1]
    operand = code[at + 2]
    y = frame + operand
    value = s.interval_machine_registers[x]
    reach = s.disc_machine_reaches[x]
#@ if Add
    if code[at] == _OPERATION_ADD:
        return reach + s.disc_machine_reaches[y]
#@ end
#@ if Subtract
    if code[at] == _OPERATION_SUBTRACT:
        return reach + s.disc_machine_reaches[y]
#@ end
#@ if Net
    if code[at] == _OPERATION_NET:
        return reach + s.disc_machine_reaches[y]
#@ end
#@ if Negate
    if code[at] == _OPERATION_NEGATE:
        return reach
#@ end
#@ if Multiply
    if code[at] == _OPERATION_MULTIPLY:
        return _disc_machine_reach_of_product(_disc_machine_size_of(s, x), reach, _disc_machine_size_of(s, y),
                s.disc_machine_reaches[y])
#@ end
#@ if Divide
    if code[at] == _OPERATION_DIVIDE:
        return _divide(_disc_machine_reach_of_product(_disc_machine_size_of(s, x), reach, 1.0,
                _disc_machine_growth(s.disc_machine_turns[y])), _disc_machine_least_of(s, y))
#@ end
#@ if WholePower
    if code[at] == _OPERATION_WHOLE_POWER:
        return _disc_machine_reach_of_whole_power(s, x, operand)
#@ end
#@ if Pow
    if code[at] == _OPERATION_POW:
        return (_disc_machine_reach_of_whole_power(s, x, int(s.interval_machine_registers[y][0]))
                if s.disc_machine_reaches[y] == 0 and _interval_is_whole(s.interval_machine_registers[y]) else inf)
#@ end
#@ if Log
    if code[at] == _OPERATION_LOG:
        return s.disc_machine_turns[x] if value[0] > 0 else inf
#@ end
#@ if Exp
    if code[at] == _OPERATION_EXP:
        return (inf if reach < 1 else _interval_exp(_interval_of(_interval_add(value, (reach, reach))[1]))[1]
                + _disc_machine_size_of(s, result))
#@ end
#@ if Sin
    if code[at] == _OPERATION_SIN:
        return _disc_machine_growth(reach)
#@ end
#@ if Cos
    if code[at] == _OPERATION_COS:
        return _disc_machine_growth(reach)
#@ end
#@ if Stumpff
    if code[at] == _OPERATION_STUMPFF:
        return _disc_machine_growth(reach) * _inverse_factorial(operand)
#@ end
#@ if NormalCdf
    if code[at] == _OPERATION_NORMAL_CDF:
        return _disc_machine_reach_of_bell(_disc_machine_least_of(s, x), reach)
#@ end
#@ if Erf
    if code[at] == _OPERATION_ERF:
        return 2 * _disc_machine_reach_of_bell(_disc_machine_least_of(s, x) * 1.414, reach * 1.415)
#@ end
#@ if Min
    if code[at] == _OPERATION_MIN:
        return _disc_machine_reach_of_lesser(s, _interval_subtract(value, s.interval_machine_registers[y]), x, y)
#@ end
#@ if Max
    if code[at] == _OPERATION_MAX:
        return _disc_machine_reach_of_lesser(s, _interval_subtract(s.interval_machine_registers[y], value), x, y)
#@ end
#@ if Floor
    if code[at] == _OPERATION_FLOOR:
        return (0.0 if _interval_subtract(value, (reach, reach))[0] > _floor(_interval_add(value, (reach, reach))[1])
                else inf)
#@ end
#@ if BySign
    if code[at] == _OPERATION_BY_SIGN:
        return _disc_machine_of_branches(s, code, frame, x, operand, s.disc_machine_reaches)
#@ end
#@ if ExpMoment
    if code[at] == _OPERATION_EXP_MOMENT:
        return _disc_machine_size_of(s, result) * _disc_machine_growth(widest)
#@ end
#@ if ExpDifference
    if code[at] == _OPERATION_EXP_DIFFERENCE:
        return _disc_machine_size_of(s, result) * _disc_machine_growth(widest)
#@ end
#@ if LogMoment
    if code[at] == _OPERATION_LOG_MOMENT:
        return (_disc_machine_size_of(s, result) * _disc_machine_growth(code[operand + 1]
                * _disc_machine_turn_of(_divide(reach, _interval_add(value, (1.0, 1.0))[0]) * _DISC_MACHINE_MARGIN))
                if value[0] > -1 else inf)
#@ end
#@ if Integral
    if code[at] == _OPERATION_INTEGRAL:
        return _disc_machine_reach_of_integral(s, code, start, frame, x, operand)
#@ end
#@ if LogGamma
    if code[at] == _OPERATION_LOG_GAMMA:
        return _disc_machine_reach_of_log_gamma(value, reach, operand)
#@ end
#@ if Gamma
    if code[at] == _OPERATION_GAMMA:
        return (_disc_machine_size_of(s, result) * _disc_machine_growth(_disc_machine_reach_of_log_gamma(value, reach,
                0)))
#@ end
#@ if LowerGamma
    if code[at] == _OPERATION_LOWER_GAMMA:
        return _disc_machine_reach_of_gamma_share(s, x, y)
#@ end
#@ if UpperGamma
    if code[at] == _OPERATION_UPPER_GAMMA:
        return _disc_machine_reach_of_gamma_share(s, x, y)
#@ end
#@ if ArcTangent
    if code[at] == _OPERATION_ARC_TANGENT:
        return _disc_machine_reach_of_arc_tangent(value, reach)
#@ end
#@ if HyperbolicTangent
    if code[at] == _OPERATION_HYPERBOLIC_TANGENT:
        return _disc_machine_reach_of_hyperbolic_tangent(value, reach)
#@ end
#@ if LambertW
    if code[at] == _OPERATION_LAMBERT_W:
        return _disc_machine_reach_of_lambert(value, reach)
#@ end
#@ if NormalInverse
    if code[at] == _OPERATION_NORMAL_INVERSE:
        return _disc_machine_reach_of_normal_inverse(s.interval_machine_registers[result], reach)
#@ end
    return inf
#@ function _disc_machine_reach_of_whole_power
def _disc_machine_reach_of_whole_power(s: _State, x: int, n: int) -> float:
    return (inf if n < 0 else s.disc_machine_reaches[x] * (2 * _disc_machine_size_of(s, x) + s.disc_machine_reaches[x])
            if n == 2 else n * s.disc_machine_reaches[x] * _interval_whole_power(_interval_of(_disc_machine_size_of(s,
            x) + s.disc_machine_reaches[x]), n - 1)[1] * (1 + n * _TOLERANCE_ROUNDING))
#@ function _disc_machine_turn_of_power
def _disc_machine_turn_of_power(s: _State, x: int, y: int) -> float:
    value = s.interval_machine_registers[x]
    if s.disc_machine_reaches[y] == 0 and (value[0] > 0 or _interval_is_whole(s.interval_machine_registers[y])):
        return _disc_machine_size_of(s, y) * s.disc_machine_turns[x]

    return (_disc_machine_reach_of_product(_interval_magnitude(_interval_log(value)), s.disc_machine_turns[x],
            _disc_machine_size_of(s, y), s.disc_machine_reaches[y]) if value[0] > 0 else inf)
#@ function _disc_machine_reach_of_bell
# The radius times the most that the normal density can be on the disc.
def _disc_machine_reach_of_bell(least: float, reach: float) -> float:
    nearest = _interval_of(_most(0.0, _interval_subtract((least, least), (reach, reach))[0]))
    return (0.4 * reach * _interval_exp(_interval_multiply(_interval_subtract(_interval_square((reach, reach)),
            _interval_square(nearest)), (0.5, 0.5)))[1])
#@ function _disc_machine_reach_of_log_gamma
# Right of 0, each derivative from the second on is largest in size on the real line, at the disc's left edge.
def _disc_machine_reach_of_log_gamma(x: _Interval, reach: float, order: int) -> float:
    left = _interval_subtract(x, (reach, reach))[0]
    if not (left > 0):
        return inf

    bend = _interval_magnitude(_gamma_bounds_logarithm((left, left), order + 2))
    return reach * (_interval_magnitude(_gamma_bounds_logarithm(x, order + 1)) + reach * bend)
#@ function _disc_machine_reach_of_gamma_share
# The path is a spiral, on which x times the density changes by a factor of at most exp(shape*turn + reach).
def _disc_machine_reach_of_gamma_share(s: _State, x: int, shape: int) -> float:
    value = s.interval_machine_registers[x]
    a = s.interval_machine_registers[shape]
    if s.disc_machine_reaches[shape] > 0 or not (value[0] > 0 and a[0] > 0):
        return (0.0 if s.disc_machine_reaches[shape] == 0
                and _interval_add(value, _interval_of(s.disc_machine_reaches[x]))[1] < 0 else inf)

    logarithm = _interval_subtract(_interval_subtract(_interval_multiply(_interval_log(value), a), value),
            _gamma_bounds_logarithm(a, 0))
    return (s.disc_machine_turns[x]
            * _interval_exp(_interval_add(_interval_add(logarithm,
            _interval_multiply(a, _interval_of(s.disc_machine_turns[x]))),
            _interval_multiply(value, _interval_of(_disc_machine_growth(s.disc_machine_turns[x])))))[1])
#@ function _disc_machine_reach_of_arc_tangent
# Its poles are at i and -i.
def _disc_machine_reach_of_arc_tangent(x: _Interval, reach: float) -> float:
    distance = _interval_subtract(_interval_sqrt(_interval_add((1.0, 1.0), _interval_square(x))), (reach, reach))[0]
    return _divide(_divide(reach, distance), distance) if distance > 0 else inf
#@ function _disc_machine_reach_of_hyperbolic_tangent
# The square of |cosh(a + ib)| is that of sinh a plus that of cos b.
def _disc_machine_reach_of_hyperbolic_tangent(x: _Interval, reach: float) -> float:
    nearest = _interval_of(_most(0.0, _interval_subtract(_interval_abs(x), (reach, reach))[0]))
    sine = _interval_multiply(_interval_subtract(_interval_exp(nearest), _interval_exp(_interval_negate(nearest))),
            (0.5, 0.5))
    cosine = _interval_of(_most(0.0, _interval_subtract((1.0, 1.0), _interval_multiply(_interval_square((reach, reach)),
            (0.5, 0.5)))[0]))
    return (_interval_divide((reach, reach),
            _interval_of(_interval_add(_interval_square(sine), _interval_square(cosine))[0]))[1])
#@ function _disc_machine_reach_of_lambert
# Right of 0 its slope is below both 1 and 1/|z|. Within 0.3 of 0 it is below 3.2.
def _disc_machine_reach_of_lambert(x: _Interval, reach: float) -> float:
    left = _interval_subtract(x, (reach, reach))[0]
    return (_divide(reach, _most(1.0, left)) if left > 0 else 3.2 * reach if _interval_magnitude(x) + reach < 0.3
            else inf)
#@ function _disc_machine_reach_of_normal_inverse
# Within 0.3/(1 + |z|) of z the normal density changes by less than half, so the inverse moves at most twice as fast as
# it does at z.
def _disc_machine_reach_of_normal_inverse(z: _Interval, reach: float) -> float:
    moved = _divide(2 * reach, _interval_normal_density(z)[0])
    return moved if moved >= 0 and moved < _divide(0.3, (1 + _interval_magnitude(z))) else inf
#@ function _disc_machine_reach_of_lesser
# The first is chosen where the lead is negative.
def _disc_machine_reach_of_lesser(s: _State, lead: _Interval, first: int, second: int) -> float:
    return (inf if not (_interval_abs(lead)[0] > (s.disc_machine_reaches[first] + s.disc_machine_reaches[second])
            * _DISC_MACHINE_MARGIN) else s.disc_machine_reaches[first] if lead[1] < 0
            else s.disc_machine_reaches[second])
#@ function _disc_machine_of_branches
# A test with a finite turn keeps its sign.
def _disc_machine_of_branches(s: _State, code: list[int], frame: int, test: int, list: int,
        radii: list[float]) -> float:
    sign = s.interval_machine_registers[test]
    widest = 0.0 if math.isfinite(s.disc_machine_turns[test]) and not _interval_is_empty(sign) else inf
    widest = _most(widest, radii[frame + code[list]]) if sign[0] < 0 else widest
    widest = _most(widest, radii[frame + code[list + 1]]) if _interval_has_zero(sign) else widest
    return _most(widest, radii[frame + code[list + 2]]) if sign[1] > 0 else widest
#@ function _disc_machine_reach_of_integral
# The path goes from each limit back to the real line, and along that between them.
def _disc_machine_reach_of_integral(s: _State, code: list[int], start: int, frame: int, from_: int, list: int) -> float:
    inner = code[list + 1]
    next = _interval_machine_enter(s, code, start, frame, list)
    to = frame + code[list]
    is_steady = True
    for k in range(1, code[inner + _HEADER_INPUTS]):
        argument = frame + code[list + 1 + k]
        s.disc_machine_reaches[next + k] = s.disc_machine_reaches[argument]
        s.disc_machine_turns[next + k] = s.disc_machine_turns[argument]
        is_steady = is_steady and s.disc_machine_reaches[argument] == 0

    regularity = s.interval_machine_regularity
    sum = _disc_machine_reach_at_limit(s, code, inner, next, from_)
    sum += _disc_machine_reach_at_limit(s, code, inner, next, to)
    if not is_steady:
        sum += (_disc_machine_reach_between(s, code, inner, next, _interval_hull(s.interval_machine_registers[from_],
                s.interval_machine_registers[to])))

    s.interval_machine_regularity = regularity
    return sum
#@ function _disc_machine_reach_at_limit
def _disc_machine_reach_at_limit(s: _State, code: list[int], start: int, frame: int, limit: int) -> float:
    if s.disc_machine_reaches[limit] == 0:
        return 0.0

    # The path is straight if that keeps well away from 0, and else a spiral.
    value = _interval_machine_integrand_at(s, code, start, frame, s.interval_machine_registers[limit])
    is_spiral = (math.isfinite(s.disc_machine_turns[limit]) and s.disc_machine_reaches[limit]
            > 0.7 * _disc_machine_least_of(s, limit))
    reach = inf if is_spiral else s.disc_machine_reaches[limit]
    turn = s.disc_machine_turns[limit] if is_spiral else inf
    _disc_machine_set(s, frame, reach, turn)
    length = s.disc_machine_reaches[frame]
    return length * (_interval_magnitude(value) + _disc_machine_run_steps(s, code, start, frame))
#@ function _disc_machine_reach_between
def _disc_machine_reach_between(s: _State, code: list[int], start: int, frame: int, range_: _Interval) -> float:
    if not _interval_is_finite(range_):
        s.disc_machine_has_met_infinite_range = True
        return inf

    _disc_machine_hold(s, frame)
    value = _interval_machine_integrand_at(s, code, start, frame, range_)
    if _interval_magnitude(value) < _DISC_MACHINE_LEVEL_RATIO * _interval_abs(value)[0]:
        return _interval_width(range_) * _disc_machine_run_steps(s, code, start, frame)

    sum = 0.0
    low = range_[0]
    for k in range(1, _DISC_MACHINE_STRETCHES + 1):
        high = (range_[1] if k == _DISC_MACHINE_STRETCHES else _least(range_[1], range_[0] + _interval_width(range_) * k
                / _DISC_MACHINE_STRETCHES))
        _interval_machine_integrand_at(s, code, start, frame, (low, high))
        sum += (high - low) * _disc_machine_run_steps(s, code, start, frame)
        low = high

    return sum
#@ overview GrowthMachine
# ---- GrowthMachine ----
# Bounds an integral from an edge out to infinity, or in to 0, by how fast the integrand grows there. It follows a run
# of the IntervalMachine over that range, and has the same registers.
# With s = |ln(t/edge)|, each value lies both in level + slope*s, and in factor*exp(rate*s). Sums and logarithms are
# easy in the first form, products and powers in the second, and exp leads from the first to the second.
#@ constant _GROWTH_MACHINE_SMALL_RATE
# A logarithm that may be 0 at the edge is bounded by this power.
_GROWTH_MACHINE_SMALL_RATE = 0.0625
#@ field growth_machine_levels
        self.growth_machine_levels: list[_Interval] = []
#@ field growth_machine_slopes
        self.growth_machine_slopes: list[_Interval] = []
#@ field growth_machine_factors
        self.growth_machine_factors: list[_Interval] = []
#@ field growth_machine_rates
        self.growth_machine_rates: list[_Interval] = []
#@ field growth_machine_diverges
        # Whether the last integral is shown to diverge.
        self.growth_machine_diverges = False
#@ function _growth_machine_share
def _growth_machine_share() -> _Interval:
    return (0.0, 1.0)
#@ function _growth_machine_not_negative
def _growth_machine_not_negative() -> _Interval:
    return (0.0, inf)
#@ function _growth_machine_integral
# The integral between the edge and its end, upward. The direction is 1 for infinity, and -1 for 0.
def _growth_machine_integral(s: _State, code: list[int], start: int, frame: int, edge: float,
        direction: float) -> _Interval:
    size = frame + code[start + _HEADER_REGISTERS]
    _reserve(s.growth_machine_levels, size, (0.0, 0.0))
    _reserve(s.growth_machine_slopes, size, (0.0, 0.0))
    _reserve(s.growth_machine_factors, size, (0.0, 0.0))
    _reserve(s.growth_machine_rates, size, (0.0, 0.0))
    first = frame + code[start + _HEADER_INPUTS]
    _growth_machine_set_power(s, frame, (edge, edge), (direction, direction))
    for register in range(frame + 1, first):
        _growth_machine_set_range(s, register)

    result = _growth_machine_run_steps(s, code, start, frame)
    decay = _interval_negate(_interval_add(s.growth_machine_rates[result], (direction, direction)))
    s.growth_machine_diverges = decay[1] <= 0 and _interval_abs(s.growth_machine_factors[result])[0] > 0
    length = _interval_reciprocal(_interval_within(decay, 0.0, inf)) if decay[1] > 0 else _growth_machine_not_negative()
    integral = _interval_multiply(_interval_multiply(s.growth_machine_factors[result], _interval_of(abs(edge))), length)
    return _interval_entire() if _interval_is_empty(integral) else integral
#@ function _growth_machine_agree_in_sign
def _growth_machine_agree_in_sign(x: _Interval, y: _Interval) -> bool:
    return (x[0] >= 0 and y[0] >= 0) or (x[1] <= 0 and y[1] <= 0)
#@ function _growth_machine_run_steps
# Returns the register of the result.
def _growth_machine_run_steps(s: _State, code: list[int], start: int, frame: int) -> int:
    first = frame + code[start + _HEADER_INPUTS]
    for k in range(code[start + _HEADER_STEPS]):
        is_known = _growth_machine_apply(s, code, start, frame, k)
        is_bounded = (is_known and _interval_is_finite(s.growth_machine_factors[first + k])
                and s.growth_machine_rates[first + k][1] < inf)
        if (not is_known or _interval_is_empty(s.growth_machine_factors[first + k])
                or (not is_bounded and _interval_is_finite(s.interval_machine_registers[first + k]))):
            _growth_machine_set_range(s, first + k)

    return _interval_machine_register_of(code, start, frame, 0)
#@ function _growth_machine_set_range
def _growth_machine_set_range(s: _State, result: int) -> None:
    s.growth_machine_levels[result] = s.interval_machine_registers[result]
    s.growth_machine_slopes[result] = (0.0, 0.0)
    s.growth_machine_factors[result] = s.interval_machine_registers[result]
    s.growth_machine_rates[result] = (0.0, 0.0)
#@ function _growth_machine_set_power
# exp(r*s) is 1 + r*s*w, where w is above 1 if r is positive, and else below.
def _growth_machine_set_power(s: _State, result: int, factor: _Interval, rate: _Interval) -> bool:
    low = _least(rate[0], 0.0)
    high = inf if rate[1] > 0 else 0.0
    rise = (rate[0], high) if rate[0] > 0 else (low, high)
    s.growth_machine_factors[result] = factor
    s.growth_machine_rates[result] = rate
    s.growth_machine_levels[result] = factor
    s.growth_machine_slopes[result] = _interval_multiply(factor, rise)
    return not _interval_is_empty(rate)
#@ function _growth_machine_offer_line
# A line that was worked out is kept, unless it says nothing of the slope.
def _growth_machine_offer_line(s: _State, result: int, level: _Interval, slope: _Interval) -> bool:
    if _interval_is_finite(level) and (math.isfinite(slope[0]) or math.isfinite(slope[1])):
        s.growth_machine_levels[result] = level
        s.growth_machine_slopes[result] = slope

    return True
#@ function _growth_machine_apply
# False if the step has only its range.
def _growth_machine_apply(s: _State, code: list[int], start: int, frame: int, step: int) -> bool:
    at = start + _HEADER_LENGTH + 3 * step
    result = frame + code[start + _HEADER_INPUTS] + step
    x = frame + code[at + 1]
    operand = code[at + 2]
    range_ = s.interval_machine_registers[x]
    y = frame + operand
#@ if Add
    if code[at] == _OPERATION_ADD:
        return _growth_machine_sum(s, result, x, 1.0, y)
#@ end
#@ if Subtract
    if code[at] == _OPERATION_SUBTRACT:
        return _growth_machine_sum(s, result, x, -1.0, y)
#@ end
#@ if Net
    if code[at] == _OPERATION_NET:
        return _growth_machine_sum(s, result, x, -1.0, y)
#@ end
#@ if Negate
    if code[at] == _OPERATION_NEGATE:
        return _growth_machine_scaled(s, result, x, -1.0)
#@ end
#@ if Multiply
    if code[at] == _OPERATION_MULTIPLY:
        return _growth_machine_product(s, result, x, y)
#@ end
#@ if Divide
    if code[at] == _OPERATION_DIVIDE:
        return _growth_machine_set_power(s, result, _interval_divide(s.growth_machine_factors[x],
                s.growth_machine_factors[y]), _interval_subtract(s.growth_machine_rates[x], s.growth_machine_rates[y]))
#@ end
#@ if WholePower
    if code[at] == _OPERATION_WHOLE_POWER:
        return _growth_machine_power(s, result, x, (operand, operand))
#@ end
#@ if Sqrt
    if code[at] == _OPERATION_SQRT:
        return _growth_machine_power(s, result, x, (0.5, 0.5))
#@ end
#@ if Pow
    if code[at] == _OPERATION_POW:
        return (_growth_machine_power(s, result, x, s.growth_machine_levels[y])
                if _interval_magnitude(s.growth_machine_slopes[y]) == 0 else _growth_machine_moving_power(s, result, x,
                y))
#@ end
#@ if Exp
    if code[at] == _OPERATION_EXP:
        return _growth_machine_set_power(s, result, _interval_exp(s.growth_machine_levels[x]),
                s.growth_machine_slopes[x])
#@ end
#@ if ExpMoment
    if code[at] == _OPERATION_EXP_MOMENT:
        return _growth_machine_exp_moment(s, result, x, code[operand] + code[operand + 1] == 2)
#@ end
#@ if Integral
    if code[at] == _OPERATION_INTEGRAL:
        return _growth_machine_inner(s, code, start, frame, result, x, operand)
#@ end
#@ if Log
    if code[at] == _OPERATION_LOG:
        return (s.growth_machine_factors[x][0] > 0 and _growth_machine_line(s, result,
                _interval_log(s.growth_machine_factors[x]), s.growth_machine_rates[x]))
#@ end
#@ if Abs
    if code[at] == _OPERATION_ABS:
        return (_growth_machine_scaled(s, result, x, 1.0) if s.growth_machine_factors[x][0] >= 0
                else _growth_machine_scaled(s, result, x, -1.0) if s.growth_machine_factors[x][1] <= 0
                else _growth_machine_set_power(s, result, _interval_abs(s.growth_machine_factors[x]),
                s.growth_machine_rates[x]))
#@ end
#@ if Min
    if code[at] == _OPERATION_MIN:
        return _growth_machine_lesser(s, result, _interval_subtract(range_, s.interval_machine_registers[y]), x, y)
#@ end
#@ if Max
    if code[at] == _OPERATION_MAX:
        return _growth_machine_lesser(s, result, _interval_subtract(s.interval_machine_registers[y], range_), x, y)
#@ end
#@ if Sin
    if code[at] == _OPERATION_SIN:
        return (_interval_magnitude(range_) < 1 and _growth_machine_set_power(s, result,
                _interval_multiply(s.growth_machine_factors[x],
                _interval_hull(_interval_subtract((1.0, 1.0), _interval_divide(_interval_square(range_), (6.0, 6.0))),
                (1.0, 1.0))), s.growth_machine_rates[x]))
#@ end
#@ if NormalCdf
    if code[at] == _OPERATION_NORMAL_CDF:
        return _growth_machine_lower_tail(s, result, x)
#@ end
#@ if BySign
    if code[at] == _OPERATION_BY_SIGN:
        return (_growth_machine_scaled(s, result, frame + code[operand + 2], 1.0) if range_[0] > 0
                or (s.growth_machine_factors[x][0] > 0 and math.isfinite(s.growth_machine_rates[x][0]))
                else (range_[1] < 0 or (s.growth_machine_factors[x][1] < 0
                and math.isfinite(s.growth_machine_rates[x][0]))) and _growth_machine_scaled(s, result,
                frame + code[operand], 1.0))
#@ end
    return False
#@ function _growth_machine_scaled
def _growth_machine_scaled(s: _State, result: int, x: int, sign: float) -> bool:
    return (_growth_machine_set_power(s, result, _interval_multiply(s.growth_machine_factors[x], (sign, sign)),
            s.growth_machine_rates[x]) and _growth_machine_offer_line(s, result,
            _interval_multiply(s.growth_machine_levels[x], (sign, sign)), _interval_multiply(s.growth_machine_slopes[x],
            (sign, sign))))
#@ function _growth_machine_sum
def _growth_machine_sum(s: _State, result: int, x: int, sign: float, y: int) -> bool:
    other = _interval_multiply(s.growth_machine_factors[y], (sign, sign))
    if s.growth_machine_rates[y][1] <= s.growth_machine_rates[x][0]:
        _growth_machine_set_power(s, result, _interval_add(s.growth_machine_factors[x],
                _interval_multiply(other, _growth_machine_share())), s.growth_machine_rates[x])
    elif s.growth_machine_rates[x][1] <= s.growth_machine_rates[y][0]:
        _growth_machine_set_power(s, result, _interval_add(_interval_multiply(s.growth_machine_factors[x],
                _growth_machine_share()), other), s.growth_machine_rates[y])
    elif _growth_machine_agree_in_sign(s.growth_machine_factors[x], other):
        _growth_machine_set_power(s, result, _interval_add(s.growth_machine_factors[x], other),
                _interval_hull(s.growth_machine_rates[x], s.growth_machine_rates[y]))
    else:
        _growth_machine_set_power(s, result, _interval_add(_interval_multiply(s.growth_machine_factors[x],
                _growth_machine_share()), _interval_multiply(other, _growth_machine_share())),
                _interval_of(_most(s.growth_machine_rates[x][1], s.growth_machine_rates[y][1])))

    return _growth_machine_offer_line(s, result, _interval_add(s.growth_machine_levels[x],
            _interval_multiply(s.growth_machine_levels[y], (sign, sign))), _interval_add(s.growth_machine_slopes[x],
            _interval_multiply(s.growth_machine_slopes[y], (sign, sign))))
#@ function _growth_machine_slope_of_product
def _growth_machine_slope_of_product(s: _State, level: _Interval, slope: _Interval, y: int) -> _Interval:
    return _interval_add(_interval_add(_interval_multiply(level, s.growth_machine_slopes[y]),
            _interval_multiply(slope, s.growth_machine_levels[y])),
            _interval_multiply(_interval_multiply(slope, s.growth_machine_slopes[y]), _growth_machine_not_negative()))
#@ function _growth_machine_product
def _growth_machine_product(s: _State, result: int, x: int, y: int) -> bool:
    return (_growth_machine_set_power(s, result, _interval_multiply(s.growth_machine_factors[x],
            s.growth_machine_factors[y]), _interval_add(s.growth_machine_rates[x], s.growth_machine_rates[y]))
            and _growth_machine_offer_line(s, result, _interval_multiply(s.growth_machine_levels[x],
            s.growth_machine_levels[y]), _growth_machine_slope_of_product(s, s.growth_machine_levels[x],
            s.growth_machine_slopes[x], y)))
#@ function _growth_machine_power
def _growth_machine_power(s: _State, result: int, x: int, exponent: _Interval) -> bool:
    if (not _growth_machine_set_power(s, result, _interval_pow(s.growth_machine_factors[x], exponent),
            _interval_multiply(s.growth_machine_rates[x], exponent))):
        return False

    # A convex power of a line that leads away from 0 lies beyond its tangent. That matters for logarithms.
    is_defined = (s.growth_machine_levels[x][0] > 0 or (s.growth_machine_levels[x][1] < 0
            and _interval_is_whole(exponent)))
    if (exponent[0] >= 1 and is_defined and _interval_is_finite(s.growth_machine_slopes[x])
            and _growth_machine_agree_in_sign(s.growth_machine_levels[x], s.growth_machine_slopes[x])):
        level = _interval_pow(s.growth_machine_levels[x], exponent)
        tangent = _interval_multiply(_interval_multiply(level, exponent), _interval_divide(s.growth_machine_slopes[x],
                s.growth_machine_levels[x]))
        _growth_machine_offer_line(s, result, level,
                _interval_multiply(tangent, _interval_add(_growth_machine_not_negative(), (1.0, 1.0))))

    return True
#@ function _growth_machine_moving_power
def _growth_machine_moving_power(s: _State, result: int, x: int, y: int) -> bool:
    logarithm = _interval_log(s.growth_machine_factors[x])
    return (s.growth_machine_factors[x][0] > 0 and _growth_machine_set_power(s, result,
            _interval_exp(_interval_multiply(logarithm, s.growth_machine_levels[y])),
            _growth_machine_slope_of_product(s, logarithm, s.growth_machine_rates[x], y)))
#@ function _growth_machine_line
# 1 + r*s is at most exp(r*s).
def _growth_machine_line(s: _State, result: int, level: _Interval, slope: _Interval) -> bool:
    if not _interval_has_zero(level) and _growth_machine_agree_in_sign(level, slope):
        _growth_machine_set_power(s, result, level, _interval_multiply(_interval_divide(slope, level),
                _growth_machine_share()))
    else:
        _growth_machine_set_power(s, result, _interval_add(_interval_multiply(level, _growth_machine_share()),
                _interval_divide(_interval_multiply(slope, _growth_machine_share()),
                (_GROWTH_MACHINE_SMALL_RATE, _GROWTH_MACHINE_SMALL_RATE))),
                (_GROWTH_MACHINE_SMALL_RATE, _GROWTH_MACHINE_SMALL_RATE))

    return _growth_machine_offer_line(s, result, level, slope)
#@ function _growth_machine_exp_moment
# None is more than exp(x). Away from 0, the first is nearly exp(x)/x or -1/x.
def _growth_machine_exp_moment(s: _State, result: int, x: int, is_first: bool) -> bool:
    range_ = s.interval_machine_registers[x]
    if is_first and range_[1] < -1:
        return _growth_machine_set_power(s, result,
                _interval_divide(_interval_subtract(_interval_exp(range_), (1.0, 1.0)), s.growth_machine_factors[x]),
                _interval_negate(s.growth_machine_rates[x]))

    power = _interval_exp(s.growth_machine_levels[x])
    return (_growth_machine_set_power(s, result,
            _interval_divide(_interval_multiply(power, _interval_subtract((1.0, 1.0),
            _interval_exp(_interval_negate(range_)))), s.growth_machine_factors[x]),
            _interval_subtract(s.growth_machine_slopes[x], s.growth_machine_rates[x])) if is_first and range_[0] > 1
            else range_[0] >= 0 and not _interval_is_finite(range_) and _growth_machine_set_power(s, result,
            _interval_multiply(power, _growth_machine_share()), s.growth_machine_slopes[x]))
#@ function _growth_machine_inner
# An inner integral is the length of its range times a mean of its integrand.
def _growth_machine_inner(s: _State, code: list[int], start: int, frame: int, result: int, from_: int,
        list: int) -> bool:
    inner = code[list + 1]
    to = frame + code[list]
    next = _interval_machine_enter(s, code, start, frame, list)
    regularity = s.interval_machine_regularity
    _interval_machine_integrand_at(s, code, inner, next, _interval_hull(s.interval_machine_registers[from_],
            s.interval_machine_registers[to]))
    s.interval_machine_regularity = regularity
    _growth_machine_set_range(s, next)
    for k in range(1, code[inner + _HEADER_INPUTS]):
        _growth_machine_scaled(s, next + k, frame + code[list + 1 + k], 1.0)

    mean = _growth_machine_run_steps(s, code, inner, next)
    return (_growth_machine_sum(s, result, to, -1.0, from_) and _growth_machine_set_power(s, result,
            _interval_multiply(s.growth_machine_factors[result], s.growth_machine_factors[mean]),
            _interval_add(s.growth_machine_rates[result], s.growth_machine_rates[mean]))
            and (s.growth_machine_rates[result][1] < 0
            or not _interval_is_finite(s.interval_machine_registers[result])))
#@ function _growth_machine_lesser
# The first is chosen where the lead is negative.
def _growth_machine_lesser(s: _State, result: int, lead: _Interval, first: int, second: int) -> bool:
    return (_growth_machine_scaled(s, result, first, 1.0) if lead[1] <= 0 else _growth_machine_scaled(s, result, second,
            1.0) if lead[0] >= 0 else _growth_machine_set_power(s, result,
            _interval_hull(s.growth_machine_factors[first], s.growth_machine_factors[second]),
            _interval_hull(s.growth_machine_rates[first], s.growth_machine_rates[second])))
#@ function _growth_machine_lower_tail
# Below 0, the normal distribution is less than exp(-x^2/2).
def _growth_machine_lower_tail(s: _State, result: int, x: int) -> bool:
    return (s.growth_machine_levels[x][1] < 0 and s.growth_machine_slopes[x][1] < 0 and _growth_machine_set_power(s,
            result, _interval_multiply(_interval_exp(_interval_multiply(_interval_square(s.growth_machine_levels[x]),
            (-0.5, -0.5))), _growth_machine_share()), _interval_of(-_interval_multiply(s.growth_machine_levels[x],
            s.growth_machine_slopes[x])[0])))
#@ overview IntervalMachine
# ---- IntervalMachine ----
# Runs a program on intervals, and notes where it is not smooth. Each program has a frame of the registers.
#@ constant _INTERVAL_MACHINE_SHORT_UNIT
# Sums and products of multiples of the unit, up to this size, are not rounded.
_INTERVAL_MACHINE_SHORT_UNIT = 0.0009765625
#@ constant _INTERVAL_MACHINE_SHORT_SIZE
_INTERVAL_MACHINE_SHORT_SIZE = 65536.0
#@ constant _INTERVAL_MACHINE_WIDE_SHARE
# An argument this wide for its size is more than a rounded number.
_INTERVAL_MACHINE_WIDE_SHARE = 1e-09
#@ whole _INTERVAL_MACHINE_MOST_FORKS
_INTERVAL_MACHINE_MOST_FORKS = 8
#@ field interval_machine_registers
        self.interval_machine_registers: list[_Interval] = []
#@ field interval_machine_moves
        # Whether each register depends on a decision. Only those that do count toward regularity.
        self.interval_machine_moves: list[bool] = []
#@ field interval_machine_used
        # How many registers, from the first, hold programs that have been loaded.
        self.interval_machine_used = 0
#@ field interval_machine_depth
        # How many integrals the running program is inside.
        self.interval_machine_depth = 0
#@ field interval_machine_ends
        # 1 if an integral's variable is at its open end, 0 or infinity, where a step may reach 0; else 0.
        self.interval_machine_ends = 0
#@ field interval_machine_forks
        # In how many ways the floors met so far may fall, each to one of two values; 0 if they are to stay ranges.
        self.interval_machine_forks = 0
#@ field interval_machine_fork
        # The way that this run takes.
        self.interval_machine_fork = 0
#@ field interval_machine_regularity
        # The worst that any step has met since it was last set.
        self.interval_machine_regularity = 0
#@ function _interval_machine_load
# Gives a program its parameters and its literals, each of which is two ends, and works out the steps that depend on no
# decision. Short numbers stay exact, so that n + 1 is known to be whole.
def _interval_machine_load(s: _State, code: list[int], frame: int, parameters: list[_Interval], count: int,
        literals: list[float]) -> None:
    given = frame + code[_HEADER_VARYING]
    first = frame + code[_HEADER_INPUTS]
    _interval_machine_reserve(s, frame + code[_HEADER_REGISTERS])
    for register in range(frame, first + code[_HEADER_STEPS]):
        s.interval_machine_moves[register] = register < given or register >= first + code[_HEADER_FIXED_STEPS]
    for k in range(first - given):
        s.interval_machine_registers[given + k] = (parameters[k] if k < count else (literals[2 * (k - count)],
                literals[2 * (k - count) + 1]))

    for k in range(code[_HEADER_FIXED_STEPS]):
        at = _HEADER_LENGTH + 3 * k
        operation = code[at]
        x = s.interval_machine_registers[frame + code[at + 1]]
        result = _interval_machine_apply(s, code, 0, frame, operation, code[at + 1], code[at + 2])
        if ((operation <= _OPERATION_MULTIPLY or operation == _OPERATION_NET) and _interval_machine_is_short(x)
                and _interval_machine_is_short(s.interval_machine_registers[frame + code[at + 2]])):
            y = s.interval_machine_registers[frame + code[at + 2]][0]
            result = (_interval_of(x[0] + y) if operation == _OPERATION_ADD else _interval_of(x[0] * y)
                    if operation == _OPERATION_MULTIPLY else _interval_of(x[0] - y))

        s.interval_machine_registers[first + k] = result
#@ function _interval_machine_run
# Works out the other steps of the program at start.
def _interval_machine_run(s: _State, code: list[int], start: int, frame: int) -> None:
    first = frame + code[start + _HEADER_INPUTS]
    for k in range(code[start + _HEADER_FIXED_STEPS], code[start + _HEADER_STEPS]):
        at = start + _HEADER_LENGTH + 3 * k
        operation = code[at]
        if operation <= _OPERATION_MULTIPLY:
            x = s.interval_machine_registers[frame + code[at + 1]]
            y = s.interval_machine_registers[frame + code[at + 2]]
            s.interval_machine_registers[first + k] = (_interval_multiply(x, y) if operation == _OPERATION_MULTIPLY
                    else _interval_add(x, y) if operation == _OPERATION_ADD else _interval_subtract(x, y))
        else:
            s.interval_machine_registers[first + k] = _interval_machine_apply(s, code, start, frame, operation,
                    code[at + 1], code[at + 2])
#@ function _interval_machine_reserve
def _interval_machine_reserve(s: _State, count: int) -> None:
    _reserve(s.interval_machine_registers, count, (0.0, 0.0))
    _reserve(s.interval_machine_moves, count, False)
#@ function _interval_machine_enter
# Gives the integrand of a program's step its arguments, and returns its frame.
def _interval_machine_enter(s: _State, code: list[int], start: int, frame: int, list: int) -> int:
    next = frame + code[start + _HEADER_INPUTS] + code[start + _HEADER_STEPS]
    for k in range(1, code[code[list + 1] + _HEADER_INPUTS]):
        s.interval_machine_registers[next + k] = s.interval_machine_registers[frame + code[list + 1 + k]]
        s.interval_machine_moves[next + k] = s.interval_machine_moves[frame + code[list + 1 + k]]

    return next
#@ function _interval_machine_integrand_at
# Bounds an integrand, whose arguments are in its frame.
def _interval_machine_integrand_at(s: _State, code: list[int], start: int, frame: int, t: _Interval) -> _Interval:
    s.interval_machine_registers[frame] = t
    _interval_machine_run(s, code, start, frame)
    return s.interval_machine_registers[_interval_machine_register_of(code, start, frame, 0)]
#@ function _interval_machine_mark_moves
# Works out which steps of an integrand move, from which of its inputs do.
def _interval_machine_mark_moves(s: _State, code: list[int], start: int, frame: int, variable_moves: bool) -> None:
    first = frame + code[start + _HEADER_INPUTS]
    any_moves = variable_moves
    s.interval_machine_moves[frame] = variable_moves
    for register in range(frame + 1, first):
        any_moves = any_moves or s.interval_machine_moves[register]

    for k in range(code[start + _HEADER_STEPS]):
        at = start + _HEADER_LENGTH + 3 * k
        count = _operands_count(code, at) if any_moves else 0
        moves = False
        for i in range(count):
            moves = moves or s.interval_machine_moves[frame + _operands_at(code, at, i)]

        s.interval_machine_moves[first + k] = moves
#@ function _interval_machine_has_wide_arguments
def _interval_machine_has_wide_arguments(s: _State, code: list[int], start: int, frame: int) -> bool:
    is_wide = False
    for register in range(frame + 1, frame + code[start + _HEADER_INPUTS]):
        argument = s.interval_machine_registers[register]
        is_wide = (is_wide or _interval_width(argument) > _INTERVAL_MACHINE_WIDE_SHARE * _interval_abs(argument)[0]
                + _TOLERANCE_ROUNDING)

    return is_wide
#@ function _interval_machine_register_of
# The register of a program's result.
def _interval_machine_register_of(code: list[int], start: int, frame: int, result: int) -> int:
    return frame + code[start + _HEADER_LENGTH + 3 * code[start + _HEADER_STEPS] + result]
#@ function _interval_machine_is_short
def _interval_machine_is_short(x: _Interval) -> bool:
    return (x[0] == x[1] and abs(x[0]) < _INTERVAL_MACHINE_SHORT_SIZE and _floor(x[0] / _INTERVAL_MACHINE_SHORT_UNIT)
            == x[0] / _INTERVAL_MACHINE_SHORT_UNIT)
#@ function _interval_machine_require
# A step that is singular at 0 leaves the mean-value theorem of use if that is only where a decision ends.
def _interval_machine_require(s: _State, is_smooth: bool, ends_at_zero: bool, code: list[int], frame: int,
        register: int) -> None:
    if (not is_smooth and s.interval_machine_moves[frame + register] and not (ends_at_zero and s.interval_machine_ends
            > 0)):
        is_decision = s.interval_machine_depth == 0 and register < code[_HEADER_VARYING]
        s.interval_machine_regularity = (_REGULARITY_SINGULAR_AT_ZERO if ends_at_zero and is_decision
                and s.interval_machine_regularity != _REGULARITY_ROUGH else _REGULARITY_ROUGH)
#@ function _interval_machine_apply
# Bounds one step.
def _interval_machine_apply(s: _State, code: list[int], start: int, frame: int, operation: int, argument: int,
        operand: int) -> _Interval:
    x = s.interval_machine_registers[frame + argument]
#@ if WholePower
    if operation == _OPERATION_WHOLE_POWER:
        _interval_machine_require(s, operand >= 0 or x[0] > 0 or x[1] < 0, x[0] == 0 or x[1] == 0, code, frame,
                argument)
        return _interval_whole_power(x, operand)
#@ end
#@ if Negate
    if operation == _OPERATION_NEGATE:
        return _interval_negate(x)
#@ end
#@ if Multiply
    if operation == _OPERATION_MULTIPLY:
        return _interval_multiply(x, s.interval_machine_registers[frame + operand])
#@ end
#@ if Add
    if operation == _OPERATION_ADD:
        return _interval_add(x, s.interval_machine_registers[frame + operand])
#@ end
#@ if Subtract
    if operation == _OPERATION_SUBTRACT:
        return _interval_subtract(x, s.interval_machine_registers[frame + operand])
#@ end
#@ if Net
    if operation == _OPERATION_NET:
        return _interval_subtract(x, s.interval_machine_registers[frame + operand])
#@ end
#@ if Divide
    if operation == _OPERATION_DIVIDE:
        _interval_machine_require(s, not _interval_has_zero(s.interval_machine_registers[frame + operand]), False, code,
                frame, operand)
        return _interval_divide(x, s.interval_machine_registers[frame + operand])
#@ end
#@ if NotNegative
    if operation == _OPERATION_NOT_NEGATIVE:
        return _interval_within(x, 0.0, inf)
#@ end
#@ if Pow
    if operation == _OPERATION_POW:
        return _interval_machine_power(s, code, frame, argument, x, s.interval_machine_registers[frame + operand],
                not s.interval_machine_moves[frame + operand])
#@ end
#@ if ExpMoment
    if operation == _OPERATION_EXP_MOMENT:
        return _interval_exp_moment(x, code[operand], code[operand + 1])
#@ end
#@ if Exp
    if operation == _OPERATION_EXP:
        return _interval_exp(x)
#@ end
#@ if Sqrt
    if operation == _OPERATION_SQRT:
        _interval_machine_require(s, x[0] > 0, x[0] == 0, code, frame, argument)
        return _interval_sqrt(x)
#@ end
#@ if Log
    if operation == _OPERATION_LOG:
        _interval_machine_require(s, x[0] > 0, x[0] == 0, code, frame, argument)
        return _interval_log(x)
#@ end
#@ if LogMoment
    if operation == _OPERATION_LOG_MOMENT:
        _interval_machine_require(s, x[0] > -1, False, code, frame, argument)
        return _interval_log_moment(x, code[operand], code[operand + 1])
#@ end
#@ if BySign
    if operation == _OPERATION_BY_SIGN:
        _interval_machine_require(s, x[0] > 0 or x[1] < 0, False, code, frame, argument)
        return _interval_machine_by_sign(x, s.interval_machine_registers[frame + code[operand]],
                s.interval_machine_registers[frame + code[operand + 1]],
                s.interval_machine_registers[frame + code[operand + 2]])
#@ end
#@ if Abs
    if operation == _OPERATION_ABS:
        return _interval_abs(x)
#@ end
#@ if Min
    if operation == _OPERATION_MIN:
        return (_least(x[0], s.interval_machine_registers[frame + operand][0]),
                _least(x[1], s.interval_machine_registers[frame + operand][1]))
#@ end
#@ if Max
    if operation == _OPERATION_MAX:
        return (_most(x[0], s.interval_machine_registers[frame + operand][0]),
                _most(x[1], s.interval_machine_registers[frame + operand][1]))
#@ end
#@ if Sin
    if operation == _OPERATION_SIN:
        return _interval_sin(x)
#@ end
#@ if Cos
    if operation == _OPERATION_COS:
        return _interval_cos(x)
#@ end
#@ if Erf
    if operation == _OPERATION_ERF:
        return _interval_erf(x)
#@ end
#@ if NormalCdf
    if operation == _OPERATION_NORMAL_CDF:
        return _interval_normal_cdf(x)
#@ end
#@ if Floor
    if operation == _OPERATION_FLOOR:
        return _interval_machine_floor(s, x, code, start, frame, argument)
#@ end
#@ if Gamma
    if operation == _OPERATION_GAMMA:
        return _interval_machine_finite(s, _gamma_bounds_gamma(x), code, frame, argument)
#@ end
#@ if LogGamma
    if operation == _OPERATION_LOG_GAMMA:
        return _interval_machine_finite(s, _gamma_bounds_logarithm(x, operand), code, frame, argument)
#@ end
#@ if LowerGamma
    if operation == _OPERATION_LOWER_GAMMA:
        return _interval_machine_gamma_share(s, code, frame, argument, operand, False)
#@ end
#@ if UpperGamma
    if operation == _OPERATION_UPPER_GAMMA:
        return _interval_machine_gamma_share(s, code, frame, argument, operand, True)
#@ end
#@ if ArcTangent
    if operation == _OPERATION_ARC_TANGENT:
        return _rising_bounds_arc_tangent(x)
#@ end
#@ if HyperbolicTangent
    if operation == _OPERATION_HYPERBOLIC_TANGENT:
        return _rising_bounds_hyperbolic_tangent(x)
#@ end
#@ if LambertW
    if operation == _OPERATION_LAMBERT_W:
        _interval_machine_require(s, x[0] > -0.367879441171, False, code, frame, argument)
        return _rising_bounds_lambert_w(x)
#@ end
#@ if NormalInverse
    if operation == _OPERATION_NORMAL_INVERSE:
        _interval_machine_require(s, x[0] > 0 and x[1] < 1, False, code, frame, argument)
        return _rising_bounds_normal_inverse(x)
#@ end
#@ if Root
    if operation == _OPERATION_ROOT:
        return _root_finder_enclose(s, code, code[operand + 1], _interval_machine_enter(s, code, start, frame, operand),
                frame + argument, frame + code[operand])
#@ end
#@ if Series
    if operation == _OPERATION_SERIES:
        return _summer_enclose(s, code, code[operand + 1], _interval_machine_enter(s, code, start, frame, operand),
                frame + argument, frame + code[operand])
#@ end
#@ if SampledRoot
    if operation == _OPERATION_SAMPLED_ROOT:
        return _interval_machine_unknown(s)
#@ end
#@ if Flow
    if operation == _OPERATION_FLOW:
        return _interval_machine_unknown(s)
#@ end
#@ if Stumpff
    if operation == _OPERATION_STUMPFF:
        return _interval_stumpff(x, operand)
#@ end
#@ if ExpDifference
    if operation == _OPERATION_EXP_DIFFERENCE:
        return _interval_machine_exp_difference(s, code, frame, operand)
#@ end
#@ if Integral
    if operation == _OPERATION_INTEGRAL:
        return _integrator_enclose(s, code, code[operand + 1], _interval_machine_enter(s, code, start, frame, operand),
                frame + argument, frame + code[operand])
#@ end
#@ if Infinity
    if operation == _OPERATION_INFINITY:
        return _interval_of(inf)
#@ end
    return _interval_empty()
#@ function _interval_machine_floor
def _interval_machine_floor(s: _State, x: _Interval, code: list[int], start: int, frame: int,
        argument: int) -> _Interval:
    low = _floor(x[0])
    high = _floor(x[1])
    _interval_machine_require(s, x[0] > high, False, code, frame, argument)

    # A value that is whole but for rounding counts as whole.
    if low < high and _whole_below(x[0]) == high and x[1] - high <= _TOLERANCE_NOISE * abs(high):
        return (high, high)

    # A floor that a formula uses twice has the same value both times, which a range of two values forgets.
    if (start > 0 or s.interval_machine_forks == 0 or s.interval_machine_forks >= _INTERVAL_MACHINE_MOST_FORKS
            or high != low + 1):
        return (low, high)

    chosen = low if s.interval_machine_fork // s.interval_machine_forks % 2 == 0 else high
    s.interval_machine_forks *= 2
    return (chosen, chosen)
#@ function _interval_machine_unknown
def _interval_machine_unknown(s: _State) -> _Interval:
    s.interval_machine_regularity = _REGULARITY_ROUGH
    return _interval_entire()
#@ function _interval_machine_finite
# The gamma function and its kin are smooth above 0, and below wherever they are finite.
def _interval_machine_finite(s: _State, value: _Interval, code: list[int], frame: int, argument: int) -> _Interval:
    _interval_machine_require(s, s.interval_machine_registers[frame + argument][0] > 0 or _interval_is_finite(value),
            False, code, frame, argument)
    return value
#@ function _interval_machine_gamma_share
def _interval_machine_gamma_share(s: _State, code: list[int], frame: int, argument: int, shape: int,
        is_upper: bool) -> _Interval:
    x = s.interval_machine_registers[frame + argument]
    _interval_machine_require(s, x[0] > 0 or x[1] < 0, x[0] == 0, code, frame, argument)
    _interval_machine_require(s, s.interval_machine_registers[frame + shape][0] > 0, False, code, frame, shape)
    return _gamma_bounds_share(x, s.interval_machine_registers[frame + shape], is_upper)
#@ function _interval_machine_power
def _interval_machine_power(s: _State, code: list[int], frame: int, argument: int, x: _Interval, y: _Interval,
        is_exponent_fixed: bool) -> _Interval:
    is_whole = is_exponent_fixed and _interval_is_whole(y)
    _interval_machine_require(s, x[0] > 0 or (is_whole and (y[0] >= 0 or x[1] < 0)), x[0] == 0, code, frame, argument)
    if not is_exponent_fixed and not (x[0] > 0) and not (x[0] == 0 and s.interval_machine_ends > 0):
        s.interval_machine_regularity = _REGULARITY_ROUGH

    return _interval_pow(x, y)
#@ function _interval_machine_by_sign
def _interval_machine_by_sign(test: _Interval, below: _Interval, zero: _Interval, above: _Interval) -> _Interval:
    result = below if test[0] < 0 else _interval_empty()
    result = _interval_hull(result, zero) if _interval_has_zero(test) else result
    return _interval_hull(result, above) if test[1] > 0 else result
#@ function _interval_machine_exp_difference
# It increases with each node.
def _interval_machine_exp_difference(s: _State, code: list[int], frame: int, list: int) -> _Interval:
    count = code[list]
    lows = [0.0] * count
    highs = [0.0] * count
    for i in range(count):
        node = s.interval_machine_registers[frame + code[list + 1 + i]]
        if _interval_is_empty(node):
            return node

        lows[i] = node[0]
        highs[i] = node[1]

    return (_interval_exp_difference_at(lows, count)[0], _interval_exp_difference_at(highs, count)[1])
#@ whole _OPERATION_ADD
# The second operand is a register.
_OPERATION_ADD = 0
#@ whole _OPERATION_SUBTRACT
_OPERATION_SUBTRACT = 1
#@ whole _OPERATION_MULTIPLY
_OPERATION_MULTIPLY = 2
#@ whole _OPERATION_DIVIDE
_OPERATION_DIVIDE = 3
#@ whole _OPERATION_MIN
_OPERATION_MIN = 4
#@ whole _OPERATION_MAX
_OPERATION_MAX = 5
#@ whole _OPERATION_POW
_OPERATION_POW = 6
#@ whole _OPERATION_NET
_OPERATION_NET = 7
#@ whole _OPERATION_NEGATE
# There is no second operand.
_OPERATION_NEGATE = 8
#@ whole _OPERATION_SQRT
_OPERATION_SQRT = 9
#@ whole _OPERATION_ABS
_OPERATION_ABS = 10
#@ whole _OPERATION_EXP
_OPERATION_EXP = 11
#@ whole _OPERATION_LOG
_OPERATION_LOG = 12
#@ whole _OPERATION_SIN
_OPERATION_SIN = 13
#@ whole _OPERATION_COS
_OPERATION_COS = 14
#@ whole _OPERATION_ERF
_OPERATION_ERF = 15
#@ whole _OPERATION_NORMAL_CDF
_OPERATION_NORMAL_CDF = 16
#@ whole _OPERATION_FLOOR
_OPERATION_FLOOR = 17
#@ whole _OPERATION_NOT_NEGATIVE
_OPERATION_NOT_NEGATIVE = 18
#@ whole _OPERATION_INFINITY
_OPERATION_INFINITY = 19
#@ whole _OPERATION_UNDEFINED
_OPERATION_UNDEFINED = 20
#@ whole _OPERATION_WHOLE_POWER
# The second operand is a whole number.
_OPERATION_WHOLE_POWER = 21
#@ whole _OPERATION_STUMPFF
_OPERATION_STUMPFF = 22
#@ whole _OPERATION_EXP_MOMENT
# The second operand is the place of a list in the code: two orders; three registers; a count and registers.
_OPERATION_EXP_MOMENT = 23
#@ whole _OPERATION_LOG_MOMENT
_OPERATION_LOG_MOMENT = 24
#@ whole _OPERATION_BY_SIGN
_OPERATION_BY_SIGN = 25
#@ whole _OPERATION_EXP_DIFFERENCE
_OPERATION_EXP_DIFFERENCE = 26
#@ whole _OPERATION_INTEGRAL
# The first argument is the lower limit. The list has the upper limit, the place of the integrand's program, and its
# arguments.
_OPERATION_INTEGRAL = 27
#@ whole _OPERATION_ROOT
# As an integral. The first finds a root by intervals, and the second by samples. The third is a sum.
_OPERATION_ROOT = 28
#@ whole _OPERATION_SAMPLED_ROOT
_OPERATION_SAMPLED_ROOT = 29
#@ whole _OPERATION_SERIES
_OPERATION_SERIES = 30
#@ whole _OPERATION_FLOW
# As an integral. The limits are the index of a level, and 1 if the rates have kinks. The program has those rates.
_OPERATION_FLOW = 31
#@ whole _OPERATION_LOG_GAMMA
# The second operand is an order.
_OPERATION_LOG_GAMMA = 32
#@ whole _OPERATION_LOWER_GAMMA
# The second operand is the register of the shape.
_OPERATION_LOWER_GAMMA = 33
#@ whole _OPERATION_UPPER_GAMMA
_OPERATION_UPPER_GAMMA = 34
#@ whole _OPERATION_GAMMA
# There is no second operand.
_OPERATION_GAMMA = 35
#@ whole _OPERATION_ARC_TANGENT
_OPERATION_ARC_TANGENT = 36
#@ whole _OPERATION_HYPERBOLIC_TANGENT
_OPERATION_HYPERBOLIC_TANGENT = 37
#@ whole _OPERATION_LAMBERT_W
_OPERATION_LAMBERT_W = 38
#@ whole _OPERATION_NORMAL_INVERSE
_OPERATION_NORMAL_INVERSE = 39
#@ overview Header
# ---- Header ----
# A program is whole numbers: a header, its steps, and the registers of its results. The first registers are its inputs,
# and each step writes the next. An integrand's first input is its variable.
#@ whole _HEADER_INPUTS
_HEADER_INPUTS = 0
#@ whole _HEADER_FIXED_STEPS
# How many of the steps, from the first, depend on no decision.
_HEADER_FIXED_STEPS = 1
#@ whole _HEADER_STEPS
_HEADER_STEPS = 2
#@ whole _HEADER_RESULTS
_HEADER_RESULTS = 3
#@ whole _HEADER_REGISTERS
# How many registers it needs, with those of the integrands inside it.
_HEADER_REGISTERS = 4
#@ whole _HEADER_IDENTITY
# This number and the next are a digest of its steps, by which an integrand is known again.
_HEADER_IDENTITY = 5
#@ whole _HEADER_VARYING
# How many of the inputs, from the first, vary: the decisions, or an integrand's every input.
_HEADER_VARYING = 7
#@ whole _HEADER_KIND
# For a program that a step runs, the operation of that step.
_HEADER_KIND = 8
#@ whole _HEADER_LENGTH
_HEADER_LENGTH = 9
#@ whole _REGULARITY_SMOOTH
# Defined and differentiable on all of it.
_REGULARITY_SMOOTH = 0
#@ whole _REGULARITY_SINGULAR_AT_ZERO
# Smooth, except where a decision is 0 on the box's edge.
_REGULARITY_SINGULAR_AT_ZERO = 1
#@ whole _REGULARITY_ROUGH
# Only the bounds on its value can be used.
_REGULARITY_ROUGH = 2
#@ overview Operands
# ---- Operands ----
# The registers that a step reads, given its place in the code.
#@ function _operands_has_program
def _operands_has_program(operation: int) -> bool:
    return operation >= _OPERATION_INTEGRAL and operation <= _OPERATION_FLOW
#@ function _operands_has_two_registers
def _operands_has_two_registers(operation: int) -> bool:
    return operation <= _OPERATION_NET or operation == _OPERATION_LOWER_GAMMA or operation == _OPERATION_UPPER_GAMMA
#@ function _operands_count
def _operands_count(code: list[int], at: int) -> int:
    operation = code[at]
    list = code[at + 2]
    return (2 if _operands_has_two_registers(operation) else 0 if operation == _OPERATION_INFINITY
            or operation == _OPERATION_UNDEFINED else 4 if operation == _OPERATION_BY_SIGN else code[list]
            if operation == _OPERATION_EXP_DIFFERENCE else code[code[list + 1] + _HEADER_INPUTS] + 1
            if _operands_has_program(operation) else 1)
#@ function _operands_at
def _operands_at(code: list[int], at: int, i: int) -> int:
    operation = code[at]
    list = code[at + 2]
    return (code[at + 1] if i == 0 else list if _operands_has_two_registers(operation) else code[list + 1 + i]
            if operation == _OPERATION_EXP_DIFFERENCE else code[list + i - 1] if operation == _OPERATION_BY_SIGN
            or i == 1 else code[list + i])
#@ overview PointMachine
# ---- PointMachine ----
# Runs an integrand's program at one point. Each program that is running has a frame of the registers.
#@ field point_machine_registers
        self.point_machine_registers: list[float] = []
#@ function _point_machine_start
# Gives the outermost integrand the values that it takes from the formula round it.
def _point_machine_start(s: _State, code: list[int], frame: int, arguments: list[float]) -> None:
    _reserve(s.point_machine_registers, frame + code[_HEADER_REGISTERS], 0.0)
    for k in range(1, code[_HEADER_INPUTS]):
        s.point_machine_registers[frame + k] = arguments[k - 1]
#@ function _point_machine_value_at
# The value of the program at start, whose arguments are in its frame.
def _point_machine_value_at(s: _State, code: list[int], start: int, frame: int, t: float) -> float:
    first = frame + code[start + _HEADER_INPUTS]
    steps = code[start + _HEADER_STEPS]
    s.point_machine_registers[frame] = t
    for k in range(steps):
        at = start + _HEADER_LENGTH + 3 * k
        s.point_machine_registers[first + k] = _point_machine_apply(s, code, frame, code[at],
                s.point_machine_registers[frame + code[at + 1]], code[at + 2], first + steps)

    return s.point_machine_registers[frame + code[start + _HEADER_LENGTH + 3 * steps]]
#@ function _point_machine_apply
def _point_machine_apply(s: _State, code: list[int], frame: int, operation: int, x: float, operand: int,
        next_frame: int) -> float:
#@ if Multiply
    if operation == _OPERATION_MULTIPLY:
        return x * s.point_machine_registers[frame + operand]
#@ end
#@ if Add
    if operation == _OPERATION_ADD:
        return x + s.point_machine_registers[frame + operand]
#@ end
#@ if Subtract
    if operation == _OPERATION_SUBTRACT:
        return x - s.point_machine_registers[frame + operand]
#@ end
#@ if Divide
    if operation == _OPERATION_DIVIDE:
        return _divide(x, s.point_machine_registers[frame + operand])
#@ end
#@ if Min
    if operation == _OPERATION_MIN:
        return _least(x, s.point_machine_registers[frame + operand])
#@ end
#@ if Max
    if operation == _OPERATION_MAX:
        return _most(x, s.point_machine_registers[frame + operand])
#@ end
#@ if Pow
    if operation == _OPERATION_POW:
        return _pow(x, s.point_machine_registers[frame + operand])
#@ end
#@ if Net
    if operation == _OPERATION_NET:
        return _gap(x, s.point_machine_registers[frame + operand])
#@ end
#@ if Negate
    if operation == _OPERATION_NEGATE:
        return -x
#@ end
#@ if Sqrt
    if operation == _OPERATION_SQRT:
        return _sqrt(x)
#@ end
#@ if Abs
    if operation == _OPERATION_ABS:
        return abs(x)
#@ end
#@ if Exp
    if operation == _OPERATION_EXP:
        return _exp(x)
#@ end
#@ if Log
    if operation == _OPERATION_LOG:
        return _log(x)
#@ end
#@ if Sin
    if operation == _OPERATION_SIN:
        return _sin(x)
#@ end
#@ if Cos
    if operation == _OPERATION_COS:
        return _cos(x)
#@ end
#@ if Erf
    if operation == _OPERATION_ERF:
        return _erf(x)
#@ end
#@ if NormalCdf
    if operation == _OPERATION_NORMAL_CDF:
        return _normal_cdf(x)
#@ end
#@ if Floor
    if operation == _OPERATION_FLOOR:
        return _whole_below(x)
#@ end
#@ if Gamma
    if operation == _OPERATION_GAMMA:
        return _gamma_function(x)
#@ end
#@ if LogGamma
    if operation == _OPERATION_LOG_GAMMA:
        return _log_gamma(x, operand)
#@ end
#@ if LowerGamma
    if operation == _OPERATION_LOWER_GAMMA:
        return _lower_gamma(x, s.point_machine_registers[frame + operand])
#@ end
#@ if UpperGamma
    if operation == _OPERATION_UPPER_GAMMA:
        return _upper_gamma(x, s.point_machine_registers[frame + operand])
#@ end
#@ if ArcTangent
    if operation == _OPERATION_ARC_TANGENT:
        return _arc_tangent(x)
#@ end
#@ if HyperbolicTangent
    if operation == _OPERATION_HYPERBOLIC_TANGENT:
        return _hyperbolic_tangent(x)
#@ end
#@ if LambertW
    if operation == _OPERATION_LAMBERT_W:
        return _lambert_w(x)
#@ end
#@ if NormalInverse
    if operation == _OPERATION_NORMAL_INVERSE:
        return _normal_inverse(x)
#@ end
#@ if Infinity
    if operation == _OPERATION_INFINITY:
        return inf
#@ end
#@ if WholePower
    if operation == _OPERATION_WHOLE_POWER:
        return x * x if operand == 2 else _divide(1, x) if operand == -1 else _pow(x, operand)
#@ end
#@ if Stumpff
    if operation == _OPERATION_STUMPFF:
        return _stumpff(x, operand)
#@ end
#@ if ExpMoment
    if operation == _OPERATION_EXP_MOMENT:
        return _exp_moment(x, code[operand], code[operand + 1])
#@ end
#@ if LogMoment
    if operation == _OPERATION_LOG_MOMENT:
        return _log_moment(x, code[operand], code[operand + 1])
#@ end
#@ if BySign
    if operation == _OPERATION_BY_SIGN:
        return _by_sign(x, s.point_machine_registers[frame + code[operand]],
                s.point_machine_registers[frame + code[operand + 1]],
                s.point_machine_registers[frame + code[operand + 2]])
#@ end
#@ if ExpDifference
    if operation == _OPERATION_EXP_DIFFERENCE:
        return _point_machine_exp_difference(s, code, frame, operand)
#@ end
    return _point_machine_inner(s, code, frame, x, operand, next_frame) if _operands_has_program(operation) else nan
#@ function _point_machine_exp_difference
def _point_machine_exp_difference(s: _State, code: list[int], frame: int, list: int) -> float:
    nodes = [0.0] * code[list]
    for i in range(code[list]):
        nodes[i] = s.point_machine_registers[frame + code[list + 1 + i]]

    return _exp_difference_of(nodes, code[list])
#@ function _point_machine_inner
def _point_machine_inner(s: _State, code: list[int], frame: int, from_: float, list: int, next_frame: int) -> float:
    start = code[list + 1]
    for k in range(1, code[start + _HEADER_INPUTS]):
        s.point_machine_registers[next_frame + k] = s.point_machine_registers[frame + code[list + 1 + k]]

    return _integrator_apply(s, code, start, next_frame, from_, s.point_machine_registers[frame + code[list]])
#@ overview TaylorMachine
# ---- TaylorMachine ----
# Runs a program on Taylor models of degree 2 (Makino and Berz): each value is a quadratic in the decisions, give or
# take a remainder. Terms that cancel then do so in the bound too, and its excess falls with the cube of the box's
# width.
# Each decision is scaled to run from -1 to 1. Coefficients are doubles, and their rounding is added to the remainder.
# The registers are numbered as those of the IntervalMachine, which supplies the constants.
#@ constant _TAYLOR_MACHINE_COEFFICIENT_ROUNDING
# A coefficient takes at most four roundings in a step, and a sum of sizes at most a hundred.
_TAYLOR_MACHINE_COEFFICIENT_ROUNDING = 1e-15
#@ constant _TAYLOR_MACHINE_SUM_ROUNDING
_TAYLOR_MACHINE_SUM_ROUNDING = 1.0000000000001
#@ constant _TAYLOR_MACHINE_UNDERFLOW
# More than all that can underflow in a step.
_TAYLOR_MACHINE_UNDERFLOW = 1e-290
#@ whole _TAYLOR_MACHINE_SPARES
# A program's frame is followed by this many registers for work.
_TAYLOR_MACHINE_SPARES = 3
#@ whole _TERMS
_TERMS = _MODEL_DECISIONS * (_MODEL_DECISIONS + 3) // 2
#@ field taylor_machine_coefficients
        # For each register: the coefficient of each decision, then of each product of one with itself or an earlier
        # one.
        self.taylor_machine_coefficients: list[float] = []
#@ field taylor_machine_linear
        # The sums of the sizes of the linear coefficients, and of the quadratic ones.
        self.taylor_machine_linear: list[float] = []
#@ field taylor_machine_quadratic
        self.taylor_machine_quadratic: list[float] = []
#@ field taylor_machine_spare
        # The first register that is free for work.
        self.taylor_machine_spare = 0
#@ field taylor_machine_centres
        # The constant term in each register.
        self.taylor_machine_centres: list[float] = []
#@ field taylor_machine_remainders
        # How far each register's value may be from its quadratic; not finite where nothing is known.
        self.taylor_machine_remainders: list[float] = []
#@ function _taylor_machine_slope
def _taylor_machine_slope(s: _State, register: int, i: int) -> float:
    return s.taylor_machine_coefficients[register * _TERMS + i]
#@ function _taylor_machine_bend
# The coefficient of the product of decisions i and j, where j is at most i.
def _taylor_machine_bend(s: _State, register: int, i: int, j: int) -> float:
    return s.taylor_machine_coefficients[register * _TERMS + _N + i * (i + 1) // 2 + j]
#@ function _taylor_machine_range
def _taylor_machine_range(s: _State, register: int) -> _Interval:
    reach = _taylor_machine_reach(s, register)
    return (_interval_add((-reach, reach), _interval_of(s.taylor_machine_centres[register]))
            if math.isfinite(reach + s.taylor_machine_centres[register]) else _interval_entire())
#@ function _taylor_machine_load
# Takes the constants of a program that the IntervalMachine has loaded.
def _taylor_machine_load(s: _State, code: list[int], frame: int) -> None:
    count = frame + code[_HEADER_REGISTERS] + _TAYLOR_MACHINE_SPARES
    _reserve(s.taylor_machine_coefficients, count * _TERMS + 1, 0.0)
    _reserve(s.taylor_machine_centres, count, 0.0)
    _reserve(s.taylor_machine_remainders, count, 0.0)
    _reserve(s.taylor_machine_linear, count, 0.0)
    _reserve(s.taylor_machine_quadratic, count, 0.0)
    for register in range(frame + _N, frame + code[_HEADER_INPUTS] + code[_HEADER_FIXED_STEPS]):
        _taylor_machine_set_range(s, register, s.interval_machine_registers[register])
#@ function _taylor_machine_run
# Runs a program for decisions that lie within their reaches of the middle.
def _taylor_machine_run(s: _State, code: list[int], frame: int, middle: list[float], reaches: list[float]) -> None:
    s.taylor_machine_spare = frame + code[_HEADER_REGISTERS]
    for i in range(_N):
        _taylor_machine_set_range(s, frame + i, _interval_of(middle[i]))
        s.taylor_machine_coefficients[(frame + i) * _TERMS + i] = reaches[i]
        s.taylor_machine_linear[frame + i] = reaches[i]

    for k in range(code[_HEADER_FIXED_STEPS], code[_HEADER_STEPS]):
        at = _HEADER_LENGTH + 3 * k
        result = frame + code[_HEADER_INPUTS] + k
        operation = code[at]
        if operation == _OPERATION_MULTIPLY:
            _taylor_machine_multiply(s, result, frame + code[at + 1], frame + code[at + 2])
        elif operation <= _OPERATION_SUBTRACT or operation == _OPERATION_NET:
            sign = 1.0 if operation == _OPERATION_ADD else -1.0
            _taylor_machine_add_scaled(s, result, frame + code[at + 1], sign, frame + code[at + 2])
        elif not _taylor_machine_apply(s, code, frame, result, operation, frame + code[at + 1], code[at + 2]):
            _taylor_machine_apply_to_ranges(s, code, frame, k)
#@ function _taylor_machine_add_scaled
# Sets a register to x + weight*y. It may be either of them.
def _taylor_machine_add_scaled(s: _State, result: int, x: int, weight: float, y: int) -> None:
    size = (abs(s.taylor_machine_centres[x]) + s.taylor_machine_linear[x] + s.taylor_machine_quadratic[x]
            + abs(weight) * (abs(s.taylor_machine_centres[y]) + s.taylor_machine_linear[y]
            + s.taylor_machine_quadratic[y]))
    remainder = (s.taylor_machine_remainders[x] + abs(weight) * s.taylor_machine_remainders[y]
            + _TAYLOR_MACHINE_COEFFICIENT_ROUNDING * size)
    _taylor_machine_combine(s, result, 1.0, x, weight, y, 0.0)
    s.taylor_machine_centres[result] = s.taylor_machine_centres[x] + weight * s.taylor_machine_centres[y]
    s.taylor_machine_remainders[result] = remainder * _TAYLOR_MACHINE_SUM_ROUNDING + _TAYLOR_MACHINE_UNDERFLOW
#@ function _taylor_machine_reach
# How far a register's value can be from its constant term.
def _taylor_machine_reach(s: _State, register: int) -> float:
    return ((s.taylor_machine_linear[register] + s.taylor_machine_quadratic[register]
            + s.taylor_machine_remainders[register]) * _TAYLOR_MACHINE_SUM_ROUNDING)
#@ function _taylor_machine_set_range
def _taylor_machine_set_range(s: _State, register: int, range_: _Interval) -> None:
    for k in range(register * _TERMS, (register + 1) * _TERMS):
        s.taylor_machine_coefficients[k] = 0.0

    s.taylor_machine_linear[register] = 0.0
    s.taylor_machine_quadratic[register] = 0.0
    s.taylor_machine_centres[register] = range_[0] if range_[0] == range_[1] else _interval_middle(range_)
    s.taylor_machine_remainders[register] = (_most(range_[1] - s.taylor_machine_centres[register],
            s.taylor_machine_centres[register] - range_[0]) * _TAYLOR_MACHINE_SUM_ROUNDING)
#@ function _taylor_machine_combine
# The terms that vary become those of a*x + b*y, and c times the product of their linear parts.
def _taylor_machine_combine(s: _State, result: int, a: float, x: int, b: float, y: int, c: float) -> None:
    to = result * _TERMS
    left = x * _TERMS
    right = y * _TERMS
    sum = 0.0
    k = _N
    for i in range(_N):
        of_left = c * s.taylor_machine_coefficients[left + i]
        of_right = c * s.taylor_machine_coefficients[right + i]
        for j in range(i + 1):
            cross = (of_left * s.taylor_machine_coefficients[right + i] if i == j
                    else of_left * s.taylor_machine_coefficients[right + j]
                    + of_right * s.taylor_machine_coefficients[left + j])
            term = a * s.taylor_machine_coefficients[left + k] + b * s.taylor_machine_coefficients[right + k] + cross
            s.taylor_machine_coefficients[to + k] = term
            sum += abs(term)
            k += 1

    s.taylor_machine_quadratic[result] = sum
    sum = 0.0
    for i in range(_N):
        term = a * s.taylor_machine_coefficients[left + i] + b * s.taylor_machine_coefficients[right + i]
        s.taylor_machine_coefficients[to + i] = term
        sum += abs(term)

    s.taylor_machine_linear[result] = sum
#@ function _taylor_machine_multiply
def _taylor_machine_multiply(s: _State, result: int, x: int, y: int) -> None:
    left = abs(s.taylor_machine_centres[x]) + s.taylor_machine_linear[x] + s.taylor_machine_quadratic[x]
    right = abs(s.taylor_machine_centres[y]) + s.taylor_machine_linear[y] + s.taylor_machine_quadratic[y]
    higher = (s.taylor_machine_linear[x] * s.taylor_machine_quadratic[y] + s.taylor_machine_quadratic[x]
            * (s.taylor_machine_linear[y] + s.taylor_machine_quadratic[y]))
    carried = (s.taylor_machine_remainders[x] * (right + s.taylor_machine_remainders[y])
            + s.taylor_machine_remainders[y] * left)
    _taylor_machine_combine(s, result, s.taylor_machine_centres[y], x, s.taylor_machine_centres[x], y, 1.0)
    s.taylor_machine_centres[result] = s.taylor_machine_centres[x] * s.taylor_machine_centres[y]
    s.taylor_machine_remainders[result] = ((higher + carried + _TAYLOR_MACHINE_COEFFICIENT_ROUNDING * left * right)
            * _TAYLOR_MACHINE_SUM_ROUNDING + _TAYLOR_MACHINE_UNDERFLOW)
#@ function _taylor_machine_compose
# A function of x, given its Taylor coefficients at x's centre, and a bound on that of the cube.
def _taylor_machine_compose(s: _State, result: int, x: int, value: _Interval, first: _Interval, second: _Interval,
        third: _Interval) -> bool:
    reach = _taylor_machine_reach(s, x)
    slope = _interval_middle(first)
    bend = _interval_middle(second)
    rest = s.taylor_machine_quadratic[x] + s.taylor_machine_remainders[x]
    doubt = (_interval_width(value) + reach * (_interval_width(first) + reach * (_interval_width(second)
            + reach * _interval_magnitude(third))))
    dropped = abs(slope) * s.taylor_machine_remainders[x] + abs(bend) * rest * (2 * s.taylor_machine_linear[x] + rest)
    size = _interval_magnitude(value) + reach * (abs(slope) + reach * abs(bend))
    _taylor_machine_combine(s, result, slope, x, 0.0, x, bend)
    s.taylor_machine_centres[result] = _interval_middle(value)
    s.taylor_machine_remainders[result] = ((doubt + dropped + _TAYLOR_MACHINE_COEFFICIENT_ROUNDING * size)
            * _TAYLOR_MACHINE_SUM_ROUNDING + _TAYLOR_MACHINE_UNDERFLOW)
    return math.isfinite(s.taylor_machine_remainders[result])
#@ function _taylor_machine_apply
# False if the step has no expansion here.
def _taylor_machine_apply(s: _State, code: list[int], frame: int, result: int, operation: int, x: int,
        operand: int) -> bool:
    centre = _interval_of(s.taylor_machine_centres[x])
    range_ = _taylor_machine_range(s, x)
#@ if Negate
    if operation == _OPERATION_NEGATE:
        return _taylor_machine_compose(s, result, x, _interval_negate(centre), (-1.0, -1.0), (0.0, 0.0), (0.0, 0.0))
#@ end
#@ if WholePower
    if operation == _OPERATION_WHOLE_POWER:
        return _taylor_machine_whole_power(s, result, x, operand)
#@ end
#@ if Divide
    if operation == _OPERATION_DIVIDE:
        return _taylor_machine_divide(s, result, x, frame + operand)
#@ end
#@ if Sqrt
    if operation == _OPERATION_SQRT:
        return _taylor_machine_power(s, result, x, _interval_sqrt(centre), (0.5, 0.5))
#@ end
#@ if Pow
    if operation == _OPERATION_POW:
        return _taylor_machine_pow(s, result, x, frame + operand)
#@ end
#@ if Exp
    if operation == _OPERATION_EXP:
        return _taylor_machine_exp(s, result, x)
#@ end
#@ if Log
    if operation == _OPERATION_LOG:
        return _taylor_machine_log(s, result, x)
#@ end
#@ if Abs
    if operation == _OPERATION_ABS:
        return ((range_[0] >= 0 and _taylor_machine_compose(s, result, x, centre, (1.0, 1.0), (0.0, 0.0), (0.0, 0.0)))
                or (range_[1] <= 0 and _taylor_machine_compose(s, result, x, _interval_negate(centre), (-1.0, -1.0),
                (0.0, 0.0), (0.0, 0.0))))
#@ end
#@ if BySign
    if operation == _OPERATION_BY_SIGN:
        return (not _interval_has_zero(range_) and _taylor_machine_copy(s, result,
                frame + code[operand + _taylor_machine_side(range_)]))
#@ end
#@ if Sin
    if operation == _OPERATION_SIN:
        return _taylor_machine_wave(s, result, x, _interval_sin(centre), _interval_cos(centre))
#@ end
#@ if Cos
    if operation == _OPERATION_COS:
        return _taylor_machine_wave(s, result, x, _interval_cos(centre), _interval_negate(_interval_sin(centre)))
#@ end
#@ if NormalCdf
    if operation == _OPERATION_NORMAL_CDF:
        return _taylor_machine_bell(s, result, x, _interval_normal_cdf(centre), (1.0, 1.0), 1.0)
#@ end
#@ if Erf
    if operation == _OPERATION_ERF:
        return _taylor_machine_bell(s, result, x, _interval_erf(centre), _interval_around(_sqrt(2.0)), 2.0)
#@ end
#@ if ExpMoment
    if operation == _OPERATION_EXP_MOMENT:
        return _taylor_machine_exp_moment(s, result, x, code[operand], code[operand + 1])
#@ end
#@ if LogMoment
    if operation == _OPERATION_LOG_MOMENT:
        return _taylor_machine_log_moment(s, result, x, code[operand], code[operand + 1])
#@ end
#@ if ExpDifference
    if operation == _OPERATION_EXP_DIFFERENCE:
        return _taylor_machine_exp_difference(s, code, frame, result, operand)
#@ end
#@ if Integral
    if operation == _OPERATION_INTEGRAL:
        return _taylor_machine_integral(s, code, frame, result, x, operand)
#@ end
    return False
#@ function _taylor_machine_apply_to_ranges
# The step's plain bound, from the ranges of all the registers before it.
def _taylor_machine_apply_to_ranges(s: _State, code: list[int], frame: int, step: int) -> None:
    first = frame + code[_HEADER_INPUTS]
    for register in range(frame, first + step):
        if register < frame + _N or register >= first + code[_HEADER_FIXED_STEPS]:
            s.interval_machine_registers[register] = _taylor_machine_range(s, register)

    at = _HEADER_LENGTH + 3 * step
    _taylor_machine_set_range(s, first + step, _interval_machine_apply(s, code, 0, frame, code[at], code[at + 1],
            code[at + 2]))
#@ function _taylor_machine_integral
# The integral between the centres of its limits, and what each limit adds as it moves.
def _taylor_machine_integral(s: _State, code: list[int], frame: int, result: int, from_: int, list: int) -> bool:
    start = code[list + 1]
    to = frame + code[list]
    fixed_end = frame + code[_HEADER_INPUTS] + code[_HEADER_FIXED_STEPS]
    for k in range(1, code[start + _HEADER_INPUTS]):
        argument = frame + code[list + 1 + k]
        if argument < frame + _N or argument >= fixed_end:
            s.interval_machine_registers[argument] = _taylor_machine_range(s, argument)

    inner = _interval_machine_enter(s, code, 0, frame, list)
    if (not (_taylor_machine_at_limit(s, code, start, inner, s.taylor_machine_spare, to) and _taylor_machine_at_limit(s,
            code, start, inner, s.taylor_machine_spare + 1, from_))):
        return False

    # An integral that is undefined between the centres may be defined between other limits.
    between = _integrator_enclose_between(s, code, start, inner, s.taylor_machine_centres[from_],
            s.taylor_machine_centres[to])
    _taylor_machine_set_range(s, result, between)
    _taylor_machine_add_scaled(s, result, result, 1.0, s.taylor_machine_spare)
    _taylor_machine_add_scaled(s, result, result, -1.0, s.taylor_machine_spare + 1)
    return _interval_is_finite(between)
#@ function _taylor_machine_at_limit
# The integral from a limit's centre to the limit. Cauchy's estimate bounds the integrand's bend, and with that a
# difference bounds its slope.
def _taylor_machine_at_limit(s: _State, code: list[int], start: int, frame: int, result: int, limit: int) -> bool:
    centre = s.taylor_machine_centres[limit]
    if _taylor_machine_reach(s, limit) == 0 or (math.isinf(centre) and not s.interval_machine_moves[limit]):
        _taylor_machine_set_range(s, result, (0.0, 0.0))
        return True

    range_ = _taylor_machine_range(s, limit)
    _interval_machine_mark_moves(s, code, start, frame, False)
    all = _interval_machine_integrand_at(s, code, start, frame, range_)
    if _interval_width(range_) < _TOLERANCE_NEGLIGIBLE * _interval_magnitude(range_):
        return _taylor_machine_compose(s, result, limit, (0.0, 0.0), all, (0.0, 0.0), (0.0, 0.0))

    bend = inf
    radius = _most(_interval_abs(range_)[0] / 2, _interval_width(range_))
    while radius > _interval_width(range_) / 4 and math.isfinite(radius):
        reach = _disc_machine_run(s, code, start, frame, radius, inf)
        bound = _divide(_divide(reach, radius), radius) * _TAYLOR_MACHINE_SUM_ROUNDING
        if bound > bend / 2 and math.isfinite(bend):
            break

        bend = bound if bound < bend else bend
        radius = radius / 4

    value = _interval_machine_integrand_at(s, code, start, frame, (centre, centre))
    step = _interval_subtract(_interval_of(range_[1]), (centre, centre))
    rise = _interval_subtract(_interval_machine_integrand_at(s, code, start, frame, _interval_of(range_[1])), value)
    slope = _interval_add(_interval_divide(rise, step), _interval_multiply((-bend, bend), step))
    return (math.isfinite(bend) and _taylor_machine_compose(s, result, limit, (0.0, 0.0), value,
            _interval_multiply(slope, (0.5, 0.5)), _interval_divide((bend, bend), (3.0, 3.0))))
#@ function _taylor_machine_side
def _taylor_machine_side(range_: _Interval) -> int:
    return 2 if range_[0] > 0 else 0
#@ function _taylor_machine_copy
def _taylor_machine_copy(s: _State, result: int, x: int) -> bool:
    return _taylor_machine_compose(s, result, x, _interval_of(s.taylor_machine_centres[x]), (1.0, 1.0), (0.0, 0.0),
            (0.0, 0.0))
#@ function _taylor_machine_divide
def _taylor_machine_divide(s: _State, result: int, x: int, y: int) -> bool:
    is_done = _taylor_machine_whole_power(s, s.taylor_machine_spare, y, -1)
    _taylor_machine_multiply(s, result, x, s.taylor_machine_spare)
    return is_done
#@ function _taylor_machine_whole_power
def _taylor_machine_whole_power(s: _State, result: int, x: int, k: int) -> bool:
    centre = _interval_of(s.taylor_machine_centres[x])
    if k == 2 or k == -1:
        # The remainder of a reciprocal is known exactly.
        over = _interval_reciprocal(centre)
        square = _interval_square(over)
        return (_taylor_machine_compose(s, result, x, _interval_square(centre),
                _interval_of(2 * s.taylor_machine_centres[x]), (1.0, 1.0), (0.0, 0.0)) if k == 2
                else _taylor_machine_compose(s, result, x, over, _interval_negate(square),
                _interval_multiply(square, over), _interval_divide(_interval_multiply(square, over),
                _taylor_machine_range(s, x))))

    pairs = _interval_multiply(_interval_multiply((k, k), _interval_of(k - 1)), (0.5, 0.5))
    first = _interval_multiply((k, k), _interval_whole_power(centre, k - 1))
    third = _interval_multiply(_interval_divide(_interval_multiply(pairs, _interval_of(k - 2)), (3.0, 3.0)),
            _interval_whole_power(_taylor_machine_range(s, x), k - 3))
    return _taylor_machine_compose(s, result, x, _interval_whole_power(centre, k), first,
            _interval_multiply(pairs, _interval_whole_power(centre, k - 2)), third)
#@ function _taylor_machine_pow
def _taylor_machine_pow(s: _State, result: int, x: int, y: int) -> bool:
    if s.taylor_machine_linear[y] + s.taylor_machine_quadratic[y] > 0:
        has_log = _taylor_machine_log(s, s.taylor_machine_spare, x)
        _taylor_machine_multiply(s, s.taylor_machine_spare + 1, s.taylor_machine_spare, y)
        return has_log and _taylor_machine_exp(s, result, s.taylor_machine_spare + 1)

    exponent = (_interval_of(s.taylor_machine_centres[y]) if s.taylor_machine_remainders[y] == 0
            else _taylor_machine_range(s, y))
    return (_taylor_machine_whole_power(s, result, x, int(exponent[0])) if _interval_is_whole(exponent)
            else _taylor_machine_power(s, result, x, _interval_pow(_interval_of(s.taylor_machine_centres[x]), exponent),
            exponent))
#@ function _taylor_machine_power
def _taylor_machine_power(s: _State, result: int, x: int, value: _Interval, exponent: _Interval) -> bool:
    range_ = _taylor_machine_range(s, x)
    first = _interval_divide(_interval_multiply(value, exponent), _interval_of(s.taylor_machine_centres[x]))
    second = _interval_divide(_interval_multiply(first, _interval_subtract(exponent, (1.0, 1.0))),
            _interval_of(2 * s.taylor_machine_centres[x]))
    third = _interval_multiply(_interval_divide(_interval_multiply(second, _interval_subtract(exponent, (2.0, 2.0))),
            _interval_multiply((3.0, 3.0), _interval_of(s.taylor_machine_centres[x]))),
            _interval_pow(_interval_divide(range_, _interval_of(s.taylor_machine_centres[x])),
            _interval_subtract(exponent, (3.0, 3.0))))
    return range_[0] > 0 and _taylor_machine_compose(s, result, x, value, first, second, third)
#@ function _taylor_machine_exp
def _taylor_machine_exp(s: _State, result: int, x: int) -> bool:
    value = _interval_exp(_interval_of(s.taylor_machine_centres[x]))
    return _taylor_machine_compose(s, result, x, value, value, _interval_multiply(value, (0.5, 0.5)),
            _interval_multiply(value, _taylor_machine_cube_of_exp(_taylor_machine_reach(s, x))))
#@ function _taylor_machine_cube_of_exp
# Bounds what exp(r) has beyond its square term, over r cubed.
def _taylor_machine_cube_of_exp(reach: float) -> _Interval:
    return _interval_exp_moment((reach, reach), 1, 3)
#@ function _taylor_machine_log
def _taylor_machine_log(s: _State, result: int, x: int) -> bool:
    over = _interval_reciprocal(_interval_of(s.taylor_machine_centres[x]))
    square = _interval_square(over)
    return (_taylor_machine_range(s, x)[0] > 0 and _taylor_machine_compose(s, result, x,
            _interval_log(_interval_of(s.taylor_machine_centres[x])), over, _interval_multiply(square, (-0.5, -0.5)),
            _interval_divide(square, _interval_multiply(_taylor_machine_range(s, x), (3.0, 3.0)))))
#@ function _taylor_machine_wave
def _taylor_machine_wave(s: _State, result: int, x: int, value: _Interval, slope: _Interval) -> bool:
    return _taylor_machine_compose(s, result, x, value, slope, _interval_multiply(value, (-0.5, -0.5)),
            _interval_around(1.0 / 6))
#@ function _taylor_machine_bell
# A function whose slope is height*scale times the normal density of scale*x.
def _taylor_machine_bell(s: _State, result: int, x: int, value: _Interval, scale: _Interval, height: float) -> bool:
    z = _interval_multiply(scale, _interval_of(s.taylor_machine_centres[x]))
    all = _interval_multiply(scale, _taylor_machine_range(s, x))
    first = _interval_multiply(_interval_multiply(_interval_normal_density(z), scale), (height, height))
    third = _interval_divide(_interval_multiply(_interval_multiply(_interval_multiply(_interval_multiply(
            _interval_normal_density(all), _interval_subtract(_interval_square(all), (1.0, 1.0))), scale),
            _interval_square(scale)), (height, height)), (6.0, 6.0))
    return _taylor_machine_compose(s, result, x, value, first,
            _interval_multiply(_interval_multiply(_interval_multiply(first, z), scale), (-0.5, -0.5)), third)
#@ function _taylor_machine_exp_moment
# Each derivative repeats the node once more.
def _taylor_machine_exp_moment(s: _State, result: int, x: int, p: int, q: int) -> bool:
    first = _interval_multiply(_interval_exp_moment(_interval_of(s.taylor_machine_centres[x]), p + 1, q), (p, p))
    second = _interval_multiply(_interval_exp_moment(_interval_of(s.taylor_machine_centres[x]), p + 2, q),
            _interval_of(p * (p + 1) // 2))
    return _taylor_machine_compose(s, result, x, _interval_exp_moment(_interval_of(s.taylor_machine_centres[x]), p, q),
            first, second, _interval_multiply(_interval_multiply(second, (2.0, 2.0)),
            _taylor_machine_cube_of_exp(_taylor_machine_reach(s, x))))
#@ function _taylor_machine_log_moment
# It is largest at the lowest x, and so are the sizes of its derivatives.
def _taylor_machine_log_moment(s: _State, result: int, x: int, k: int, m: int) -> bool:
    low = _taylor_machine_range(s, x)[0]
    first = _interval_multiply(_interval_log_moment(_interval_of(s.taylor_machine_centres[x]), k + 1, m + 1),
            _interval_of(-m))
    second = _interval_multiply(_interval_log_moment(_interval_of(s.taylor_machine_centres[x]), k + 2, m + 2),
            _interval_of(m * (m + 1) // 2))
    third = _interval_multiply(_interval_log_moment((low, low), k + 3, m + 3), _interval_of(m * (m + 1) * (m + 2) // 6))
    return (low > -1 and _taylor_machine_compose(s, result, x,
            _interval_log_moment(_interval_of(s.taylor_machine_centres[x]), k, m), first, second, third))
#@ function _taylor_machine_exp_difference
# It is a mean of exp over mixtures of its nodes, so its terms beyond the square are at most those of exp at the longest
# reach.
def _taylor_machine_exp_difference(s: _State, code: list[int], frame: int, result: int, list: int) -> bool:
    count = code[list]
    nodes = [0.0] * (count + 2)
    reach = 0.0
    for i in range(count):
        nodes[i] = s.taylor_machine_centres[frame + code[list + 1 + i]]
        reach = _most(reach, _taylor_machine_reach(s, frame + code[list + 1 + i]))

    if not (reach < 1):
        return False

    value = _interval_exp_difference_at(nodes, count)
    _taylor_machine_set_range(s, result,
            _interval_add(value,
            _interval_multiply(_interval_multiply(_interval_multiply(_interval_multiply(value,
            _taylor_machine_cube_of_exp(reach)), (reach, reach)), (reach, reach)), (-reach, reach))))
    for i in range(count):
        # Node i's deviation is multiplied by its slope, and by the bends with itself and the nodes before.
        x = frame + code[list + 1 + i]
        if _taylor_machine_reach(s, x) > 0:
            nodes[count] = nodes[i]
            _taylor_machine_set_range(s, s.taylor_machine_spare, _interval_exp_difference_at(nodes, count + 1))
            for j in range(i + 1):
                y = frame + code[list + 1 + j]
                nodes[count + 1] = nodes[j]
                if _taylor_machine_reach(s, y) > 0:
                    _taylor_machine_compose(s, s.taylor_machine_spare + 1, y, (0.0, 0.0),
                            _interval_exp_difference_at(nodes, count + 2), (0.0, 0.0), (0.0, 0.0))
                    _taylor_machine_add_scaled(s, s.taylor_machine_spare, s.taylor_machine_spare, 1.0,
                            s.taylor_machine_spare + 1)

            _taylor_machine_compose(s, s.taylor_machine_spare + 1, x, (0.0, 0.0), (1.0, 1.0), (0.0, 0.0), (0.0, 0.0))
            _taylor_machine_multiply(s, s.taylor_machine_spare + 2, s.taylor_machine_spare, s.taylor_machine_spare + 1)
            _taylor_machine_add_scaled(s, result, result, 1.0, s.taylor_machine_spare + 2)

    return math.isfinite(s.taylor_machine_remainders[result])
#@ overview Basis
# ---- Basis ----
# An orthonormal basis built from the normals of the constraints in force, by Gram-Schmidt, in scaled coordinates.
#@ field basis_weights
        # The k-th normal is the sum over j <= k of weights[k, j] times vector j.
        self.basis_weights = [0.0] * ((_MODEL_DECISIONS + 1) * _MODEL_DECISIONS)
#@ field basis_vectors
        # Vector k starts at k times the number of decisions.
        self.basis_vectors = [0.0] * (_MODEL_DECISIONS * _MODEL_DECISIONS)
#@ field basis_next
        # Where the next normal is written.
        self.basis_next = [0.0] * _MODEL_DECISIONS
#@ field basis_owners
        # What each vector came from, as told to add.
        self.basis_owners = [0] * _MODEL_DECISIONS
#@ field basis_amounts
        # One number for each normal: its multiplier, or what a step is to change it by.
        self.basis_amounts = [0.0] * _MODEL_DECISIONS
#@ field basis_count
        self.basis_count = 0
#@ function _basis_along
# The product of a vector with the one at this index.
def _basis_along(s: _State, vector: list[float], k: int) -> float:
    sum = 0.0
    for i in range(_N):
        sum += vector[i] * s.basis_vectors[k * _N + i]

    return sum
#@ function _basis_add
# Takes in next, unless it depends on the earlier normals.
def _basis_add(s: _State, owner: int) -> bool:
    before = _basis_squared_length(s)
    for j in range(s.basis_count):
        weight = _basis_along(s, s.basis_next, j)
        s.basis_weights[s.basis_count * _N + j] = weight
        for i in range(_N):
            s.basis_next[i] -= weight * s.basis_vectors[j * _N + i]

    after = _basis_squared_length(s)
    if s.basis_count == _N or not (after > _TOLERANCE_DEPENDENT * before):
        return False

    length = _sqrt(after)
    s.basis_weights[s.basis_count * _N + s.basis_count] = length
    for i in range(_N):
        s.basis_vectors[s.basis_count * _N + i] = _divide(s.basis_next[i], length)

    s.basis_owners[s.basis_count] = owner
    s.basis_count += 1
    return True
#@ function _basis_complete
# Fills the basis up with coordinate axes. One that lies mostly in its span would be inaccurate, and comes last.
def _basis_complete(s: _State) -> None:
    for attempt in range(2 * _N):
        axis = attempt % _N
        inside = 0.0
        for k in range(s.basis_count):
            inside += s.basis_vectors[k * _N + axis] * s.basis_vectors[k * _N + axis]

        most = 0.6 if attempt < _N else 1 - 0.5 / _N
        if s.basis_count < _N and inside < most:
            for i in range(_N):
                s.basis_next[i] = 1.0 if i == axis else 0.0

            _basis_add(s, -1)
#@ function _basis_find_multipliers
# Sets the amounts to the combination of the normals that is nearest to gradient.
def _basis_find_multipliers(s: _State, gradient: list[float]) -> None:
    for k in range(s.basis_count - 1, -1, -1):
        rest = _basis_along(s, gradient, k)
        for later in range(k + 1, s.basis_count):
            rest -= s.basis_amounts[later] * s.basis_weights[later * _N + k]

        s.basis_amounts[k] = _divide(rest, s.basis_weights[k * _N + k])
#@ function _basis_find_shortest_step
# Writes to next the shortest step whose product with each normal is its amount.
def _basis_find_shortest_step(s: _State) -> None:
    for i in range(_N):
        s.basis_next[i] = 0.0

    for k in range(s.basis_count):
        for j in range(k):
            s.basis_amounts[k] -= s.basis_weights[k * _N + j] * s.basis_amounts[j]

        s.basis_amounts[k] = _divide(s.basis_amounts[k], s.basis_weights[k * _N + k])
        for i in range(_N):
            s.basis_next[i] += s.basis_amounts[k] * s.basis_vectors[k * _N + i]
#@ function _basis_squared_length
def _basis_squared_length(s: _State) -> float:
    sum = 0.0
    for i in range(_N):
        sum += s.basis_next[i] * s.basis_next[i]

    return sum
#@ overview Cholesky
# ---- Cholesky ----
# Solves a small symmetric system by the factors L D L', and so tells whether its matrix is positive definite.
#@ field cholesky_factors
        # L below the diagonal, and D on it.
        self.cholesky_factors = [0.0] * (_MODEL_DECISIONS * _MODEL_DECISIONS)
#@ field cholesky_matrix
        # Only its lower triangle is read. Each row is as long as there are decisions.
        self.cholesky_matrix = [0.0] * (_MODEL_DECISIONS * _MODEL_DECISIONS)
#@ field cholesky_shift
        # What is added to the diagonal.
        self.cholesky_shift = [0.0] * _MODEL_DECISIONS
#@ field cholesky_vector
        # The right side, and after solve the solution.
        self.cholesky_vector = [0.0] * _MODEL_DECISIONS
#@ function _cholesky_factor
# Factors the first rows and columns of the shifted matrix. False unless that is safely positive definite.
def _cholesky_factor(s: _State, count: int) -> bool:
    for a in range(count):
        for b in range(a + 1):
            sum = s.cholesky_matrix[a * _N + b] + s.cholesky_shift[a] if a == b else s.cholesky_matrix[a * _N + b]
            for c in range(b):
                sum -= s.cholesky_factors[a * _N + c] * s.cholesky_factors[b * _N + c] * s.cholesky_factors[c * _N + c]

            s.cholesky_factors[a * _N + b] = sum if a == b else _divide(sum, s.cholesky_factors[b * _N + b])

        if (not (s.cholesky_factors[a * _N + a] > _TOLERANCE_PIVOT * abs(s.cholesky_matrix[a * _N + a])
                + _TOLERANCE_OVERFLOWING_PIVOT * abs(s.cholesky_vector[a]))):
            return False

    return True
#@ function _cholesky_solve
def _cholesky_solve(s: _State, count: int) -> None:
    for a in range(count):
        for b in range(a):
            s.cholesky_vector[a] -= s.cholesky_factors[a * _N + b] * s.cholesky_vector[b]

    for a in range(count - 1, -1, -1):
        s.cholesky_vector[a] = _divide(s.cholesky_vector[a], s.cholesky_factors[a * _N + a])
        for b in range(a + 1, count):
            s.cholesky_vector[a] -= s.cholesky_factors[b * _N + a] * s.cholesky_vector[b]
#@ overview Climber
# ---- Climber ----
# Steps along the constraints that are no plain bounds, and projections back onto them.
#@ whole _CLIMBER_EXACT_PROJECTIONS
# After this many projections, rounding is taken to be what keeps a point off its constraints.
_CLIMBER_EXACT_PROJECTIONS = 6
#@ field climber_is_active
        self.climber_is_active = [False] * _MODEL_MOST_CONSTRAINTS
#@ field climber_is_crossed
        self.climber_is_crossed = [False] * _MODEL_MOST_CONSTRAINTS
#@ field climber_is_stuck
        self.climber_is_stuck = [False] * _MODEL_DECISIONS
#@ field climber_trial_scale
        self.climber_trial_scale = [0.0] * _MODEL_DECISIONS
#@ function _climber_touches
# Whether the current point lies on a constraint.
def _climber_touches(s: _State, constraint: int) -> bool:
    at = _BLOCK * (1 + constraint)
    size = 0.0
    for i in range(_N):
        size += abs(s.climber_derivatives[at + 1 + i]) * s.climber_scale[i]

    return (s.climber_derivatives[at] >= -_TOLERANCE_ACTIVE * size if math.isfinite(size) else s.climber_derivatives[at]
            >= 0)
#@ function _climber_hold_constraints
# True if the point lies on any.
def _climber_hold_constraints(s: _State) -> bool:
    is_on_any = False
    for k in range(s.domain_live_count):
        j = s.domain_live[k]
        s.climber_holds[_N + j] = (_HOLD_LOCKED if _domain_relation_of(s, j) == _RELATION_EQUAL else _HOLD_HELD
                if _climber_touches(s, j) else _HOLD_FREE)
        s.climber_is_active[j] = s.climber_holds[_N + j] != _HOLD_FREE
        is_on_any = is_on_any or s.climber_is_active[j]

    return is_on_any
#@ function _climber_step_along_constraints
def _climber_step_along_constraints(s: _State) -> bool:
    is_concave = _climber_step_in_tangent_space(s)
    while _climber_lock_blocked(s, _N + s.domain_live_count):
        is_concave = _climber_step_in_tangent_space(s)

    for k in range(s.domain_live_count):
        hold = s.climber_holds[_N + s.domain_live[k]]
        s.climber_is_active[s.domain_live[k]] = hold == _HOLD_HELD or hold == _HOLD_LOCKED

    return is_concave
#@ function _climber_step_in_tangent_space
# Newton's step for the Lagrangian, in the directions that the active set leaves free.
def _climber_step_in_tangent_space(s: _State) -> bool:
    _climber_choose_active_set(s)
    held = s.basis_count
    _basis_complete(s)
    count = s.basis_count - held
    for k in range(_N * _N):
        s.cholesky_matrix[k] = 0.0

    for i in range(_N):
        for j in range(_N):
            if s.climber_low[i] < s.climber_high[i] and s.climber_low[j] < s.climber_high[j]:
                _climber_reduce_curvature(s, i, j, held, count)

    for a in range(count):
        s.cholesky_vector[a] = _basis_along(s, s.climber_gradient, held + a)

    is_concave = _climber_solve_newton(s, count)
    for i in range(_N):
        sum = 0.0
        for a in range(count):
            sum += s.cholesky_vector[a] * s.basis_vectors[(held + a) * _N + i]

        s.climber_step[i] = sum if s.climber_holds[i] == _HOLD_FREE or s.climber_holds[i] == _HOLD_RELEASED else 0.0

    return is_concave
#@ function _climber_reduce_curvature
# Adds one entry of the Lagrangian's Hessian to the reduced one.
def _climber_reduce_curvature(s: _State, i: int, j: int, held: int, count: int) -> None:
    entry = 1 + _N + i * _N + j
    curvature = s.climber_derivatives[entry]
    for k in range(held):
        if s.basis_owners[k] >= _N:
            curvature -= s.basis_amounts[k] * s.climber_derivatives[_BLOCK * (1 + s.basis_owners[k] - _N) + entry]

    for a in range(count):
        for b in range(a + 1):
            share = s.basis_vectors[(held + a) * _N + i] * s.basis_vectors[(held + b) * _N + j]
            s.cholesky_matrix[a * _N + b] -= share * curvature * s.climber_scale[i] * s.climber_scale[j]
#@ function _climber_choose_active_set
# Releases what pulls the wrong way, one at a time, and leaves the rest in the basis with their multipliers.
def _climber_choose_active_set(s: _State) -> None:
    is_released = True
    while is_released:
        s.basis_count = 0
        for k in range(_N + s.domain_live_count):
            owner = _climber_owner_at(s, k)
            if s.climber_holds[owner] == _HOLD_HELD or s.climber_holds[owner] == _HOLD_LOCKED:
                for i in range(_N):
                    s.basis_next[i] = _climber_normal(s, owner, i)

                _basis_add(s, owner)

        _basis_find_multipliers(s, s.climber_gradient)
        is_released = False
        for k in range(s.basis_count):
            if not is_released and s.climber_holds[s.basis_owners[k]] == _HOLD_HELD and s.basis_amounts[k] < 0:
                s.climber_holds[s.basis_owners[k]] = _HOLD_RELEASED
                is_released = True
#@ function _climber_project
# Evaluates the trial point, and by Gauss-Newton steps moves it onto the active constraints and just inside the violated
# ones.
def _climber_project(s: _State, most_steps: int) -> bool:
    is_step = most_steps == _CLIMBER_STEP_PROJECTIONS
    for i in range(_N):
        s.climber_is_stuck[i] = (s.climber_low[i] == s.climber_high[i]
                or (is_step and s.climber_trial[i] == s.climber_point[i] and s.climber_holds[i] != _HOLD_FREE))

    for k in range(s.domain_live_count):
        s.climber_is_crossed[s.domain_live[k]] = False

    for round in range(most_steps):
        _model_derivatives(s, s.domain_piece, s.domain_constants, s.climber_trial, s.climber_at_trial)
        for k in range(s.domain_live_count):
            # A step that crossed a constraint ends on it, or the next would cross it again.
            j = s.domain_live[k]
            s.climber_is_crossed[j] = s.climber_is_crossed[j] or (is_step and s.climber_at_trial[_BLOCK * (1 + j)] > 0)
            if math.isnan(s.climber_at_trial[_BLOCK * (1 + j)]) or _climber_is_stuck_on_open_edge(s, j):
                return False

        for i in range(_N):
            s.climber_trial_scale[i] = _climber_scale_at(s, i, s.climber_trial[i])

        # Violated constraints go first, so that they win where the normals are dependent.
        s.basis_count = 0
        meets_violated = _climber_aim_at_constraints(s, True, round)
        meets_active = _climber_aim_at_constraints(s, False, round)
        if (meets_violated and meets_active) or s.basis_count == 0:
            return meets_violated and meets_active and _climber_is_usable(s)

        _basis_find_shortest_step(s)
        _climber_move_trial(s)

    return False
#@ function _climber_is_stuck_on_open_edge
# The edge of a strict constraint stands for the points just inside it, unless nothing can move there.
def _climber_is_stuck_on_open_edge(s: _State, constraint: int) -> bool:
    at = _BLOCK * (1 + constraint)
    is_fixed = (_domain_relation_of(s, constraint) == _RELATION_BELOW and s.climber_at_trial[at] >= 0
            and not _MODEL_PIECE_IS_FACE[s.domain_piece])
    for i in range(_N):
        can_move = s.climber_at_trial[at + 1 + i] != 0 or s.climber_at_trial[at + 1 + _N + i * _N + i] != 0
        end = s.domain_low[i] if s.climber_at_trial[at + 1 + i] > 0 else s.domain_high[i]
        is_blocked = s.climber_at_trial[at + 1 + i] != 0 and s.climber_trial[i] == end
        is_fixed = is_fixed and (s.climber_low[i] == s.climber_high[i] or not can_move or is_blocked)

    return is_fixed
#@ function _climber_aim_at_constraints
# Adds the violated constraints to the basis, or else the active ones. True if the trial point meets them all.
def _climber_aim_at_constraints(s: _State, violated: bool, round: int) -> bool:
    meets_all = True
    for k in range(s.domain_live_count):
        j = s.domain_live[k]
        at = _BLOCK * (1 + j)
        value = s.climber_at_trial[at]
        is_equation = _domain_relation_of(s, j) == _RELATION_EQUAL
        if ((value > 0 or is_equation) != violated or not (violated or s.climber_is_crossed[j]
                or s.climber_is_active[j])):
            continue

        size = 0.0
        for i in range(_N):
            size += abs(s.climber_at_trial[at + 1 + i] * s.climber_trial_scale[i])
            s.basis_next[i] = (0.0 if s.climber_is_stuck[i] else s.climber_at_trial[at + 1 + i]
                    * s.climber_trial_scale[i])

        is_added = _basis_add(s, j)
        allowed = 2 * _TOLERANCE_NOISE if round < _CLIMBER_EXACT_PROJECTIONS else _TOLERANCE_ACTIVE
        is_close = abs(value) <= allowed * size
        meets = is_close if is_equation else value <= 0 and (is_close or not is_added)
        meets_all = meets_all and meets
        if is_added:
            # It aims just inside, and now and then at the edge itself, in case there is no inside.
            margin = 0.0 if is_equation or round % 4 == 3 else _TOLERANCE_ROUNDING * size * (1 + round)
            s.basis_amounts[s.basis_count - 1] = -value - margin

    return meets_all
#@ function _climber_move_trial
# A long move stops short of a bound, where the formulas may have no value.
def _climber_move_trial(s: _State) -> None:
    for i in range(_N):
        moved = s.climber_trial[i] + s.basis_next[i] * s.climber_trial_scale[i]
        kept = _climber_clamp(s, i, moved)
        if kept != moved and abs(kept - s.climber_trial[i]) > _CLIMBER_LONG_STEP * s.climber_trial_scale[i]:
            kept += (s.climber_trial[i] - kept) / 16

        s.climber_is_stuck[i] = s.climber_is_stuck[i] or (kept != moved and kept == s.climber_trial[i])
        s.climber_trial[i] = kept
#@ whole _HOLD_FREE
# The point is not on it.
_HOLD_FREE = 0
#@ whole _HOLD_HELD
# The step stays on it.
_HOLD_HELD = 1
#@ whole _HOLD_RELEASED
# The point is on it, and the step may leave it.
_HOLD_RELEASED = 2
#@ whole _HOLD_LOCKED
# The step stays on it, whatever its multiplier.
_HOLD_LOCKED = 3
#@ overview Climber
# ---- Climber ----
# Chooses the active set and the Newton step within it. All vectors are in units of each decision's scale.
#@ constant _CLIMBER_FIRST_DAMPING
# The shift of a Hessian that is not negative definite starts here, and grows until it is or until it passes the last.
_CLIMBER_FIRST_DAMPING = 0.01
#@ constant _CLIMBER_LAST_DAMPING
_CLIMBER_LAST_DAMPING = 1000000000000.0
#@ constant _CLIMBER_NUDGE
# The slope that is lent to a saddle, beside its curvature.
_CLIMBER_NUDGE = 0.001
#@ field climber_gradient
        self.climber_gradient = [0.0] * _MODEL_DECISIONS
#@ field climber_weight
        self.climber_weight = [0.0] * _MODEL_DECISIONS
#@ field climber_free
        self.climber_free = [0] * _MODEL_DECISIONS
#@ field climber_holds
        # One for each decision's bound, then one for each constraint. An index into it is called an owner.
        self.climber_holds = [0] * (_MODEL_DECISIONS + _MODEL_MOST_CONSTRAINTS)
#@ function _climber_choose_direction
# True if the Hessian is negative definite in the directions left free.
def _climber_choose_direction(s: _State) -> bool:
    for i in range(_N):
        is_fixed = s.climber_low[i] == s.climber_high[i]
        s.climber_gradient[i] = 0.0 if is_fixed else s.climber_derivatives[1 + i] * s.climber_scale[i]
        s.climber_holds[i] = (_HOLD_LOCKED if is_fixed else _HOLD_HELD if s.climber_point[i] == s.climber_low[i]
                or s.climber_point[i] == s.climber_high[i] else _HOLD_FREE)

#@ if Constraints
    if s.domain_live_count > 0 and _climber_hold_constraints(s):
        return _climber_step_along_constraints(s)
#@ end

    is_concave = _climber_step_in_box(s)
    while _climber_lock_blocked(s, _N):
        is_concave = _climber_step_in_box(s)

    return is_concave
#@ function _climber_side
def _climber_side(s: _State, i: int) -> float:
    return 1.0 if s.climber_point[i] == s.climber_high[i] else -1.0
#@ function _climber_owner_at
def _climber_owner_at(s: _State, k: int) -> int:
    return k if k < _N else _N + s.domain_live[k - _N]
#@ function _climber_normal
# The outward normal of a bound or a constraint, by one decision.
def _climber_normal(s: _State, owner: int, i: int) -> float:
    return (_climber_side(s, i) if owner == i else s.climber_derivatives[_BLOCK * (1 + owner - _N) + 1 + i]
            * s.climber_scale[i] if owner >= _N and s.climber_low[i] < s.climber_high[i] else 0.0)
#@ function _climber_lock_blocked
# What was released, and the step would then cross, is locked for another try.
def _climber_lock_blocked(s: _State, count: int) -> bool:
    is_blocked = False
    for k in range(count):
        owner = _climber_owner_at(s, k)
        if s.climber_holds[owner] != _HOLD_RELEASED:
            continue

        outward = 0.0
        for i in range(_N):
            outward += s.climber_step[i] * _climber_normal(s, owner, i)

        if outward > 0:
            s.climber_holds[owner] = _HOLD_LOCKED
            is_blocked = True

    return is_blocked
#@ function _climber_step_in_box
def _climber_step_in_box(s: _State) -> bool:
    count = 0
    for i in range(_N):
        if s.climber_holds[i] == _HOLD_HELD:
            push = s.climber_gradient[i] * _climber_side(s, i)
            s.climber_holds[i] = (_HOLD_RELEASED if push < 0
                    or (push == 0 and s.climber_derivatives[1 + _N + i * _N + i] > 0) else _HOLD_HELD)

        s.climber_step[i] = 0.0
        s.cholesky_matrix[i * _N + i] = 0.0
        if s.climber_holds[i] == _HOLD_FREE or s.climber_holds[i] == _HOLD_RELEASED:
            s.climber_free[count] = i
            count += 1

    for a in range(count):
        s.cholesky_vector[a] = s.climber_gradient[s.climber_free[a]]
        for b in range(a + 1):
            s.cholesky_matrix[a * _N + b] = (-s.climber_derivatives[1 + _N + s.climber_free[a] * _N + s.climber_free[b]]
                    * s.climber_scale[s.climber_free[a]] * s.climber_scale[s.climber_free[b]])

    is_concave = _climber_solve_newton(s, count)
    for a in range(count):
        s.climber_step[s.climber_free[a]] = s.cholesky_vector[a]

    return is_concave
#@ function _climber_solve_newton
# Replaces the reduced gradient by the Newton step, with the Hessian shifted until it is negative definite. True if it
# needed no shift.
def _climber_solve_newton(s: _State, count: int) -> bool:
    for a in range(count):
        s.cholesky_shift[a] = 0.0

    if _cholesky_factor(s, count):
        _cholesky_solve(s, count)
        return True

    for a in range(count):
        curvature = -s.cholesky_matrix[a * _N + a]
        size = _most(abs(curvature), abs(s.cholesky_vector[a]))
        s.climber_weight[a] = size if size > 0 else 1.0

        # At a saddle the gradient gives no direction, so it is nudged.
        if abs(s.cholesky_vector[a]) < _TOLERANCE_CONVERGED_STEP * curvature:
            s.cholesky_vector[a] += _CLIMBER_NUDGE * s.climber_weight[a] / (a + 1)

    damping = _CLIMBER_FIRST_DAMPING
    while damping <= _CLIMBER_LAST_DAMPING:
        for a in range(count):
            s.cholesky_shift[a] = damping * s.climber_weight[a]

        if _cholesky_factor(s, count):
            _cholesky_solve(s, count)
            return False

        damping *= 6.0

    for a in range(count):
        s.cholesky_vector[a] = 0.0

    return False
#@ overview Climber
# ---- Climber ----
# Climbs to a local maximum by Newton's method with the exact Hessian, an active set and a line search. Every point that
# it keeps is feasible: a step along a curved boundary is projected back onto it. Its other parts choose each step, and
# project.
#@ whole _CLIMBER_MOST_STEPS
_CLIMBER_MOST_STEPS = 300
#@ whole _CLIMBER_START_PROJECTIONS
# How many projections a start may take, and how many a step.
_CLIMBER_START_PROJECTIONS = 30
#@ whole _CLIMBER_STEP_PROJECTIONS
_CLIMBER_STEP_PROJECTIONS = 12
#@ constant _CLIMBER_MOST_RADIUS
# The longest step, in units of each decision's scale.
_CLIMBER_MOST_RADIUS = 1000000.0
#@ constant _CLIMBER_LONG_STEP
# A step is long from this size, and has not shrunk if it keeps this share of the last.
_CLIMBER_LONG_STEP = 0.1
#@ constant _CLIMBER_STEADY_SHARE
_CLIMBER_STEADY_SHARE = 0.8
#@ field climber_trial
        self.climber_trial = [0.0] * _MODEL_DECISIONS
#@ field climber_least_scale
        self.climber_least_scale = [0.0] * _MODEL_DECISIONS
#@ field climber_step
        self.climber_step = [0.0] * _MODEL_DECISIONS
#@ field climber_at_trial
        # As Derivatives, at the trial point.
        self.climber_at_trial = ([0.0] * ((1 + _MODEL_DECISIONS + _MODEL_DECISIONS * _MODEL_DECISIONS)
                * (1 + _MODEL_MOST_CONSTRAINTS)))
#@ field climber_point
        # The start, and after climb the end.
        self.climber_point = [0.0] * _MODEL_DECISIONS
#@ field climber_low
        # The box that is searched: the domain's, with a wall short of each end that is infinite or cannot be evaluated.
        self.climber_low = [0.0] * _MODEL_DECISIONS
#@ field climber_high
        self.climber_high = [0.0] * _MODEL_DECISIONS
#@ field climber_scale
        # The natural size of a change in each decision at the current point.
        self.climber_scale = [0.0] * _MODEL_DECISIONS
#@ field climber_derivatives
        # The value, gradient and Hessian of the objective, and then of each constraint, at the last point kept.
        self.climber_derivatives = ([0.0] * ((1 + _MODEL_DECISIONS + _MODEL_DECISIONS * _MODEL_DECISIONS)
                * (1 + _MODEL_MOST_CONSTRAINTS)))
#@ field climber_value
        self.climber_value = 0.0
#@ field climber_is_confirmed
        # Whether the point met the first- and second-order conditions of a strict local maximum.
        self.climber_is_confirmed = False
#@ function _climber_reset_walls
def _climber_reset_walls(s: _State) -> None:
    for i in range(_N):
        s.climber_low[i] = (-_TOLERANCE_FAR * _most(1.0, -s.domain_high[i]) if math.isinf(s.domain_low[i])
                else s.domain_low[i])
        s.climber_high[i] = (_TOLERANCE_FAR * _most(1.0, s.domain_low[i]) if math.isinf(s.domain_high[i])
                else s.domain_high[i])
#@ function _climber_value_at
# The objective at a point, which need not be feasible or have derivatives.
def _climber_value_at(s: _State, point: list[float]) -> float:
    _model_objective(s, s.domain_piece, s.domain_constants, point, s.climber_at_trial)
    return s.climber_at_trial[0]
#@ function _climber_make_feasible
# Moves point to a feasible point nearby. False if none is found.
def _climber_make_feasible(s: _State) -> bool:
    for i in range(_N):
        # A decision that may pass through 0 must not take its scale from its size alone.
        s.climber_trial[i] = _climber_clamp(s, i, s.climber_point[i])
        s.climber_least_scale[i] = (_least(1.0, s.climber_high[i] - s.climber_low[i]) / 16 if s.climber_trial[i] == 0
                else _least(abs(s.climber_trial[i]), 1.0) / 16 if s.climber_low[i] < 0 and s.climber_high[i] > 0
                else 0.0)

#@ if Constraints
    for k in range(s.domain_live_count):
        s.climber_is_active[s.domain_live[k]] = False
#@ end

    is_feasible = (_climber_evaluate_trial(s, _CLIMBER_START_PROJECTIONS)
            or (_climber_build_walls(s) and _climber_evaluate_trial(s, _CLIMBER_START_PROJECTIONS)))
    if is_feasible:
        _climber_accept(s)

    return is_feasible
#@ function _climber_climb
# Climbs from point. False if no feasible point is found near it.
def _climber_climb(s: _State) -> bool:
    s.climber_is_confirmed = False
    if not _climber_make_feasible(s):
        return False

    radius = 1.0
    boost = 1.0
    last_size = 0.0
    for steps in range(_CLIMBER_MOST_STEPS):
        if s.climber_value >= _TOLERANCE_OVERFLOW:
            break

        is_concave = _climber_choose_direction(s)
        size = 0.0
        for i in range(_N):
            size = abs(s.climber_step[i]) if abs(s.climber_step[i]) > size else size

        is_quadratic = (size < _TOLERANCE_NEARLY_CONVERGED_STEP and size < 100 * last_size * last_size
                and s.domain_live_count == 0)
        is_short = size <= _TOLERANCE_CONVERGED_STEP
#@ if Games
        if _MODEL_PLAYERS > 0 and s.domain_live_count > 0:
            # A leader's objective is not flat in this answer, so the last step is taken too.
            is_short = is_short and (size <= _TOLERANCE_NOISE or (steps > 0 and last_size <= _TOLERANCE_CONVERGED_STEP))
#@ end

        if size == 0 or (is_concave and (is_short or is_quadratic)):
            s.climber_is_confirmed = is_concave
            _climber_finish(s, size)
            break

        # Far out on a power law Newton's steps stay the same relative size, so they are lengthened.
        boost = (2 * boost if is_concave and size > _CLIMBER_LONG_STEP and size > _CLIMBER_STEADY_SHARE * last_size
                and steps > 2 else 1.0)
        first = boost if is_concave and size * boost < radius else _least(_divide(radius, size), _TOLERANCE_LARGEST)
        length = _climber_search_line(s, first, size, is_concave)
        if length == 0:
            s.climber_is_confirmed = is_concave and size < _TOLERANCE_NEARLY_CONVERGED_STEP
            break

        boost = boost if length == first else 0.5
        radius = (_least(_most(radius, 4 * length * size), _CLIMBER_MOST_RADIUS) if length == first
                else 2 * length * size)
        last_size = size

    return True
#@ function _climber_clamp
def _climber_clamp(s: _State, i: int, x: float) -> float:
    return s.climber_low[i] if x < s.climber_low[i] else s.climber_high[i] if x > s.climber_high[i] else x
#@ function _climber_finish
# Convergence is quadratic by now, so the last step needs no evaluation.
def _climber_finish(s: _State, size: float) -> None:
    slope = 0.0
    for i in range(_N):
        slope += s.climber_step[i] * s.climber_gradient[i]

    is_safe = slope <= _TOLERANCE_NEGLIGIBLE * abs(s.climber_value) or size > _TOLERANCE_CONVERGED_STEP
    if s.climber_is_confirmed and s.domain_live_count == 0 and slope >= 0 and is_safe:
        for i in range(_N):
            s.climber_point[i] = _climber_clamp(s, i, s.climber_point[i] + s.climber_step[i] * s.climber_scale[i])

        s.climber_value = (s.climber_value + slope / 2 if slope <= 10 * _TOLERANCE_NEGLIGIBLE * abs(s.climber_value)
                else s.climber_value)
#@ function _climber_search_line
# Backtracks from the first length until a step gains. Returns its length, or 0 if none does.
def _climber_search_line(s: _State, first: float, size: float, is_concave: bool) -> float:
    terms = abs(s.climber_value)
    for i in range(_N):
        terms += abs(s.cholesky_matrix[i * _N + i]) + abs(s.climber_gradient[i])

    length = first
    while length * size >= _TOLERANCE_SHORTEST_STEP or length == first:
        allowed_loss = (_TOLERANCE_NOISE * terms if is_concave and length == 1 and size < _TOLERANCE_TRUSTED_STEP
                else 0.0)
        if _climber_try_step(s, length, length == first, allowed_loss):
            return length

        length = 1.0 if is_concave and length > 1 and length < 4 else length / 4
        if not (length > 0):
            break

    return 0.0
#@ function _climber_try_step
def _climber_try_step(s: _State, length: float, may_reach_bound: bool, allowed_loss: float) -> bool:
    # A long step toward a bound bends, so that it closes in geometrically. It is tried once on the bound itself.
    to_bound = _climber_length_to_bound(s, length) if may_reach_bound else inf
    for i in range(_N):
        move = (to_bound * s.climber_step[i] * s.climber_scale[i] if to_bound < length else length * s.climber_step[i]
                * s.climber_scale[i])
        wall = s.climber_high[i] if move > 0 else s.climber_low[i]
        share = 0.0 if wall == s.climber_point[i] else _divide(move, (wall - s.climber_point[i]))
        bends = (share > 0.5 and to_bound > length and not (share < 2 and abs(s.climber_step[i]) * length
                < _CLIMBER_LONG_STEP))
        target = (wall - _divide((wall - s.climber_point[i]), (4 * share)) if bends else wall
                if share > 1 - 100 * _TOLERANCE_NOISE else s.climber_point[i] + move)
        s.climber_trial[i] = _climber_clamp(s, i, target)

    if not _climber_evaluate_trial(s, _CLIMBER_STEP_PROJECTIONS):
        return _climber_build_walls(s) and _climber_try_step(s, length, False, allowed_loss)

    is_at_bound = (to_bound < _TOLERANCE_NEARLY_CONVERGED_STEP and s.climber_at_trial[0] >= s.climber_value
            - _TOLERANCE_NOISE * abs(s.climber_value))
    if s.climber_at_trial[0] > s.climber_value - allowed_loss or is_at_bound:
        _climber_accept(s)
        return True

    return to_bound < inf and _climber_try_step(s, length, False, allowed_loss)
#@ function _climber_length_to_bound
# The length at which the step first meets a bound of the domain, if it is at most this one.
def _climber_length_to_bound(s: _State, length: float) -> float:
    least = inf
    for i in range(_N):
        speed = abs(s.climber_step[i]) * s.climber_scale[i]
        room = (s.climber_high[i] - s.climber_point[i] if s.climber_step[i] > 0 else s.climber_point[i]
                - s.climber_low[i])
        is_bound = (s.climber_high[i] == s.domain_high[i] if s.climber_step[i] > 0 else s.climber_low[i]
                == s.domain_low[i])
        if is_bound and room > 0 and room <= length * speed:
            least = _least(least, _least(_divide(room, speed), length))

    return least
#@ function _climber_build_walls
# Where the formulas fail on a bound, the search stops just short of it from now on.
def _climber_build_walls(s: _State) -> bool:
    is_built = False
    for i in range(_N):
        bound = s.climber_trial[i]
        gap = _most(1 / _TOLERANCE_FAR, abs(bound) * _TOLERANCE_NEXT_DOUBLE)
        is_low = bound == s.domain_low[i]
        if (_climber_is_usable(s) or not (s.climber_low[i] + gap < s.climber_high[i]) or _MODEL_WHOLE[i]
                or not (is_low or bound == s.domain_high[i])):
            continue

        s.climber_trial[i] = bound + gap if is_low else bound - gap
        _model_objective(s, s.domain_piece, s.domain_constants, s.climber_trial, s.climber_at_trial)
        helps = _climber_is_usable(s) or not math.isfinite(s.climber_at_trial[0])
        s.climber_trial[i] = s.climber_trial[i] if helps else bound
        s.climber_low[i] = s.climber_trial[i] if is_low else s.climber_low[i]
        s.climber_high[i] = s.climber_high[i] if is_low else s.climber_trial[i]
        is_built = is_built or helps

    return is_built
#@ function _climber_evaluate_trial
def _climber_evaluate_trial(s: _State, most_projections: int) -> bool:
#@ if Constraints
    if s.domain_live_count > 0:
        return _climber_project(s, most_projections)
#@ end

    _model_objective(s, s.domain_piece, s.domain_constants, s.climber_trial, s.climber_at_trial)
    return _climber_is_usable(s)
#@ function _climber_accept
def _climber_accept(s: _State) -> None:
    count = _BLOCK if s.domain_live_count == 0 else _BLOCK * (2 + s.domain_live[s.domain_live_count - 1])
    for k in range(count):
        s.climber_derivatives[k] = s.climber_at_trial[k]

    s.climber_value = s.climber_at_trial[0]
    for i in range(_N):
        s.climber_point[i] = s.climber_trial[i]
        s.climber_scale[i] = _climber_scale_at(s, i, s.climber_trial[i])
#@ function _climber_scale_at
def _climber_scale_at(s: _State, i: int, x: float) -> float:
    size = abs(x) if abs(x) > s.climber_least_scale[i] else s.climber_least_scale[i]
    width = s.climber_high[i] - s.climber_low[i]
    return 1.0 if size == 0 else width if width > 0 and width < size else size
#@ function _climber_is_usable
# Whether the trial has a finite value and derivatives. Those by a decision that is held fixed do not matter.
def _climber_is_usable(s: _State) -> bool:
    sum = s.climber_at_trial[0] * 0
    for i in range(_N):
        if s.climber_low[i] < s.climber_high[i]:
            sum += (s.climber_at_trial[1 + i] + s.climber_at_trial[1 + _N + i * _N + i]) * 0

    return sum == 0
#@ overview Domain
# ---- Domain ----
# One piece at one scenario: its box, and the constraints that need attention. It is reused from piece to piece.
#@ field domain_constants
        # The parameters, then what the model's setup works out from them.
        self.domain_constants = [0.0] * _MODEL_CONSTANTS
#@ field domain_piece
        self.domain_piece = 0
#@ field domain_low
        self.domain_low = [0.0] * _MODEL_DECISIONS
#@ field domain_high
        self.domain_high = [0.0] * _MODEL_DECISIONS
#@ field domain_low_open
        self.domain_low_open = [False] * _MODEL_DECISIONS
#@ field domain_high_open
        self.domain_high_open = [False] * _MODEL_DECISIONS
#@ field domain_live
        # The first live_count are the indices, within the piece, of the constraints that are not idle.
        self.domain_live = [0] * _MODEL_MOST_CONSTRAINTS
#@ field domain_live_count
        self.domain_live_count = 0
#@ field domain_is_restricted
        # Whether each decision is kept within its window, and some pieces are barred.
        self.domain_is_restricted = False
#@ field domain_window
        self.domain_window = [(0.0, 0.0)] * _MODEL_DECISIONS
#@ field domain_is_barred
        self.domain_is_barred = [False] * _MODEL_PIECES
#@ field domain_mover
        # In a game, the player whose pieces can be entered.
        self.domain_mover = 0
#@ function _domain_holds
# Whether the parameters meet the condition with this index.
def _domain_holds(s: _State, condition: int) -> bool:
    value = s.domain_constants[_MODEL_CONDITION_SLOT[condition]]
    relation = _MODEL_CONDITION_RELATION[condition]
    return value <= 0 if relation == _RELATION_AT_MOST else value < 0 if relation == _RELATION_BELOW else value == 0
#@ function _domain_relation_of
def _domain_relation_of(s: _State, constraint: int) -> int:
    return _MODEL_CONSTRAINT_RELATION[_MODEL_CONSTRAINT_START[s.domain_piece] + constraint]
#@ function _domain_enter
# Takes up a piece, with the decisions fixed that are not NaN in held. False if it is plainly empty.
def _domain_enter(s: _State, piece: int, held: list[float]) -> bool:
#@ if Games
    if _MODEL_PLAYERS > 0 and _MODEL_PIECE_PLAYER[piece] != s.domain_mover:
        return False
#@ end

    for k in range(_MODEL_CONDITION_START[piece], _MODEL_CONDITION_START[piece + 1]):
        if not _domain_holds(s, k):
            return False

    for i in range(_N):
        is_free = math.isnan(held[i])
        s.domain_low[i] = -inf if is_free else held[i]
        s.domain_high[i] = inf if is_free else held[i]
        s.domain_low_open[i] = is_free
        s.domain_high_open[i] = is_free

#@ if Items
    if s.domain_is_restricted:
        for i in range(_N):
            _domain_tighten(s, i, s.domain_window[i][0], False, math.isinf(s.domain_window[i][0]))
            _domain_tighten(s, i, s.domain_window[i][1], True, math.isinf(s.domain_window[i][1]))

        if s.domain_is_barred[piece]:
            return False
#@ end

    for k in range(_MODEL_BOUND_START[piece], _MODEL_BOUND_START[piece + 1]):
        _domain_tighten(s, _MODEL_BOUND_DECISION[k], s.domain_constants[_MODEL_BOUND_SLOT[k]], _MODEL_BOUND_IS_UPPER[k],
                _MODEL_BOUND_IS_OPEN[k])

    for i in range(_N):
#@ if WholeNumbers
        if _MODEL_WHOLE[i]:
            s.domain_low[i] = _domain_least_whole(s.domain_low[i], s.domain_low_open[i])
            s.domain_high[i] = 0 - _domain_least_whole(-s.domain_high[i], s.domain_high_open[i])
            s.domain_low_open[i] = math.isinf(s.domain_low[i])
            s.domain_high_open[i] = math.isinf(s.domain_high[i])
#@ end

        # A face stands for the limit at an end, so it may lie on one that is open.
        width = _gap(s.domain_high[i], s.domain_low[i])
        holds_its_ends = ((_MODEL_PIECE_IS_FACE[piece] and math.isfinite(s.domain_low[i]))
                or not (s.domain_low_open[i] or s.domain_high_open[i]))
        if not (width > 0 or (width == 0 and holds_its_ends)):
            return False

        s.domain_high[i] = s.domain_low[i] if width == 0 else s.domain_high[i]

    _domain_take_constraints(s, piece)
    return True
#@ function _domain_take_constraints
# Takes up a piece's constraints, and leaves the box as it is.
def _domain_take_constraints(s: _State, piece: int) -> None:
    s.domain_piece = piece
    s.domain_live_count = 0
    first = _MODEL_CONSTRAINT_START[piece]
    for k in range(first, _MODEL_CONSTRAINT_START[piece + 1]):
        slot = _MODEL_CONSTRAINT_IDLE_SLOT[k]
        if not (slot >= 0 and s.domain_constants[slot] <= 0):
            s.domain_live[s.domain_live_count] = k - first
            s.domain_live_count += 1
#@ function _domain_least_whole
def _domain_least_whole(low: float, is_open: bool) -> float:
    nearest = _floor(low + 0.5)
    return _ceiling(low) if _gap(low, nearest) != 0 else nearest + 1 if is_open else nearest
#@ function _domain_tighten
# A bound that is undefined empties the box.
def _domain_tighten(s: _State, i: int, value: float, is_upper: bool, is_open: bool) -> None:
    inward = _gap(s.domain_high[i], value) if is_upper else _gap(value, s.domain_low[i])
    if inward < 0 or math.isnan(s.domain_high[i]) or math.isnan(s.domain_low[i]):
        return

    if is_upper:
        s.domain_high_open[i] = is_open or (inward == 0 and s.domain_high_open[i])
        s.domain_high[i] = s.domain_high[i] if inward == 0 else value
    else:
        s.domain_low_open[i] = is_open or (inward == 0 and s.domain_low_open[i])
        s.domain_low[i] = s.domain_low[i] if inward == 0 else value
#@ overview EndJudge
# ---- EndJudge ----
# Decides whether the best point of a piece is reached, only approached, or a sign that the objective has no bound.
#@ constant _END_JUDGE_WALL_RATIO
# A limit is worked out from the walls, and from walls that are drawn in by this ratio and by its square.
_END_JUDGE_WALL_RATIO = 10000.0
#@ constant _END_JUDGE_POLE_DISTANCE
# A pole is probed from this relative distance, and twice from nearer by the stride of a small step.
_END_JUDGE_POLE_DISTANCE = 1e-06
#@ constant _END_JUDGE_STRIDE
_END_JUDGE_STRIDE = 0.001
#@ constant _END_JUDGE_POLE_SHARE
# Gains that keep this share from step to step add up to infinity. Those that keep more than the next share may.
_END_JUDGE_POLE_SHARE = 0.99
#@ constant _END_JUDGE_STEADY_SHARE
_END_JUDGE_STEADY_SHARE = 0.999
#@ constant _END_JUDGE_SLOW_SHARE
_END_JUDGE_SLOW_SHARE = 0.05
#@ constant _END_JUDGE_VANISHING_SHARE
# A limit this small beside the last value on the way to it is 0.
_END_JUDGE_VANISHING_SHARE = 0.001
#@ field end_judge_probe
        self.end_judge_probe = [0.0] * _MODEL_DECISIONS
#@ field end_judge_lows
        self.end_judge_lows = [0.0] * _MODEL_DECISIONS
#@ field end_judge_highs
        self.end_judge_highs = [0.0] * _MODEL_DECISIONS
#@ function _end_judge_judge
# Sets the status, value and reported point of the incumbent.
def _end_judge_judge(s: _State) -> None:
    s.incumbent_status = _SOLVE_STATUS_OPTIMAL
    is_plain = s.incumbent_is_confirmed and s.domain_live_count == 0
    for i in range(_N):
        x = s.incumbent_near[i]
        s.incumbent_point[i] = x
        # A peak that lies on an open end is found just inside it.
        margin = _TOLERANCE_NEARLY_CONVERGED_STEP * abs(x)
        is_plain = (is_plain and not (s.domain_low_open[i] and x - s.domain_low[i] < margin)
                and not (s.domain_high_open[i] and s.domain_high[i] - x < margin))
        is_above = x > s.climber_low[i] or (x == s.domain_low[i] and not s.domain_low_open[i])
        is_below = x < s.climber_high[i] or (x == s.domain_high[i] and not s.domain_high_open[i])
        is_plain = is_plain and is_above and is_below and abs(x) <= _TOLERANCE_SUSPECT_SIZE

    if is_plain or not _end_judge_revisit(s):
        return

    if _end_judge_is_at_pole(s) or (s.incumbent_value >= _TOLERANCE_OVERFLOW and _end_judge_rises_toward_open_end(s)):
        s.incumbent_status = _SOLVE_STATUS_UNBOUNDED
        s.incumbent_value = inf
    elif _end_judge_is_at_overflow(s):
        s.incumbent_status = _SOLVE_STATUS_UNKNOWN
    elif not _end_judge_turns_beyond_walls(s):
        _end_judge_follow_asymptotes(s)
        _end_judge_judge_ends(s)
#@ function _end_judge_judge_ends
def _end_judge_judge_ends(s: _State) -> None:
    is_open = False
    is_walled = False
#@ if Constraints
    for k in range(s.domain_live_count):
        is_open = (is_open or (_domain_relation_of(s, s.domain_live[k]) == _RELATION_BELOW
                and _climber_touches(s, s.domain_live[k])))
#@ end

    for i in range(_N):
        x = s.incumbent_near[i]
        s.incumbent_point[i] = (s.domain_low[i] if x <= s.climber_low[i] else s.domain_high[i] if x >= s.climber_high[i]
                else x)
        is_open = (is_open or (x <= s.climber_low[i] and s.domain_low_open[i])
                or (x >= s.climber_high[i] and s.domain_high_open[i]))
        is_walled = is_walled or s.incumbent_point[i] != x

    # Where the formula has a value at the end itself, even an infinite end, that is the limit.
    at_end = _climber_value_at(s, s.incumbent_point) if is_walled else nan
    is_known = math.isfinite(at_end) and at_end >= s.incumbent_value - _TOLERANCE_NEGLIGIBLE * abs(s.incumbent_value)
    s.incumbent_value = at_end if is_known else s.incumbent_value
    s.incumbent_status = _SOLVE_STATUS_SUPREMUM if is_open or (is_walled and not is_known) else _SOLVE_STATUS_OPTIMAL
    if is_known and not is_open:
        s.incumbent_near[:_N] = s.incumbent_point[:_N]
    elif is_walled and not is_known:
        _end_judge_extrapolate(s)
#@ function _end_judge_revisit
def _end_judge_revisit(s: _State) -> bool:
    s.climber_point[:_N] = s.incumbent_near[:_N]
    return _climber_make_feasible(s)
#@ function _end_judge_is_at_pole
# Gains that do not shrink over three geometric steps toward a point add up to infinity.
def _end_judge_is_at_pole(s: _State) -> bool:
    steepest = 0.0
    for i in range(_N):
        steepest = _most(steepest, abs(s.climber_derivatives[1 + i]) * s.climber_scale[i])

    if not (steepest * _TOLERANCE_NEGLIGIBLE > abs(s.incumbent_value)):
        return False

    middle = _end_judge_value_behind(s, _END_JUDGE_POLE_DISTANCE * _END_JUDGE_STRIDE, steepest)
    earlier = middle - _end_judge_value_behind(s, _END_JUDGE_POLE_DISTANCE, steepest)
    return (earlier > 0 and _end_judge_value_behind(s, _END_JUDGE_POLE_DISTANCE * _END_JUDGE_STRIDE * _END_JUDGE_STRIDE,
            steepest) - middle > _END_JUDGE_POLE_SHARE * earlier)
#@ function _end_judge_value_behind
def _end_judge_value_behind(s: _State, distance: float, steepest: float) -> float:
    for i in range(_N):
        s.end_judge_probe[i] = (s.incumbent_near[i] - distance * s.climber_scale[i]
                * (_divide(s.climber_derivatives[1 + i] * s.climber_scale[i], steepest)))

    return _climber_value_at(s, s.end_judge_probe)
#@ function _end_judge_is_at_overflow
# The climb stopped on a slope that still rises, because the numbers ahead are too large for doubles.
def _end_judge_is_at_overflow(s: _State) -> bool:
    for i in range(_N):
        stride = _END_JUDGE_STRIDE if s.climber_derivatives[1 + i] > 0 else -_END_JUDGE_STRIDE
        s.end_judge_probe[:_N] = s.incumbent_near[:_N]
        s.end_judge_probe[i] += stride * s.climber_scale[i]
        has_room = (not s.incumbent_is_confirmed and s.domain_live_count == 0 and not _MODEL_WHOLE[i]
                and s.end_judge_probe[i] > s.climber_low[i] and s.end_judge_probe[i] < s.climber_high[i])
        if (has_room and _climber_value_at(s, s.end_judge_probe) > s.incumbent_value + _TOLERANCE_GAP
                * abs(s.incumbent_value)):
            s.climber_point[:_N] = s.end_judge_probe[:_N]
            is_blocked = not _climber_make_feasible(s)
            if _end_judge_revisit(s) and is_blocked:
                return True

    return s.incumbent_value >= _TOLERANCE_OVERFLOW
#@ function _end_judge_rises_toward_open_end
def _end_judge_rises_toward_open_end(s: _State) -> bool:
    for i in range(_N):
        slope = s.climber_derivatives[1 + i]
        if (slope > 0 and s.domain_high_open[i]) or (slope < 0 and s.domain_low_open[i]):
            return True

    return False
#@ function _end_judge_turns_beyond_walls
# What still rises at a far wall may turn beyond it, so the climb goes on as far as doubles reach.
def _end_judge_turns_beyond_walls(s: _State) -> bool:
    for i in range(_N):
        low = s.climber_low[i]
        high = s.climber_high[i]
        s.climber_low[i] = -_TOLERANCE_LARGEST if s.incumbent_near[i] == low and math.isinf(s.domain_low[i]) else low
        s.climber_high[i] = _TOLERANCE_LARGEST if s.incumbent_near[i] == high and math.isinf(s.domain_high[i]) else high
        if s.climber_low[i] == low and s.climber_high[i] == high:
            continue

        gains = (_climber_climb(s) and s.climber_value > s.incumbent_value + _TOLERANCE_NEGLIGIBLE
                * abs(s.incumbent_value))
        s.climber_low[i] = low
        s.climber_high[i] = high
        s.end_judge_probe[:_N] = s.climber_point[:_N]
        s.end_judge_probe[i] *= 4.0
        beyond = _climber_value_at(s, s.end_judge_probe)
        if gains and math.isfinite(beyond) and beyond < s.climber_value - _TOLERANCE_NEGLIGIBLE * abs(s.climber_value):
            s.incumbent_value = s.climber_value
            s.incumbent_is_confirmed = s.climber_is_confirmed
            s.incumbent_near[:_N] = s.climber_point[:_N]
            s.incumbent_point[:_N] = s.climber_point[:_N]
            return True

        _end_judge_revisit(s)

    return False
#@ function _end_judge_follow_asymptotes
def _end_judge_follow_asymptotes(s: _State) -> None:
    for i in range(_N):
        if s.domain_high_open[i]:
            _end_judge_follow_asymptote(s, i, s.climber_high[i], s.climber_low[i])

        if s.domain_low_open[i]:
            _end_judge_follow_asymptote(s, i, s.climber_low[i], s.climber_high[i])

    _end_judge_revisit(s)
#@ function _end_judge_follow_asymptote
# A smooth formula that has gone flat on the way to an open end, and was lower before, only approaches its best value.
def _end_judge_follow_asymptote(s: _State, i: int, wall: float, other: float) -> None:
    x = s.incumbent_near[i]
    if x == wall or x == other:
        return

    s.end_judge_probe[:_N] = s.incumbent_near[:_N]
    s.end_judge_probe[i] = other + (x - other) / _TOLERANCE_SUSPECT_SIZE if abs(other) < _TOLERANCE_FAR else 0.0
    before = _climber_value_at(s, s.end_judge_probe)
    s.end_judge_probe[i] = x / 2 + wall / 2
    between = _climber_value_at(s, s.end_judge_probe)
    s.climber_point[:_N] = s.incumbent_near[:_N]
    s.climber_point[i] = wall
    level = s.incumbent_value - _TOLERANCE_ROUNDING * abs(s.incumbent_value)
    if not (before >= level) and between >= level and _climber_make_feasible(s) and s.climber_value >= level:
        s.incumbent_near[:_N] = s.climber_point[:_N]
        s.incumbent_value = s.climber_value
#@ function _end_judge_extrapolate
# Solves twice more with the walls drawn in, and sums the gains as a geometric series.
def _end_judge_extrapolate(s: _State) -> None:
    s.end_judge_lows[:_N] = s.climber_low[:_N]
    s.end_judge_highs[:_N] = s.climber_high[:_N]
    nearer = _end_judge_value_with_walls_drawn_in(s, _END_JUDGE_WALL_RATIO)
    last = s.incumbent_value - nearer
    earlier = nearer - _end_judge_value_with_walls_drawn_in(s, _END_JUDGE_WALL_RATIO * _END_JUDGE_WALL_RATIO)
    s.climber_low[:_N] = s.end_judge_lows[:_N]
    s.climber_high[:_N] = s.end_judge_highs[:_N]
    if not (last > 100 * _TOLERANCE_NOISE * abs(s.incumbent_value)):
        return

    if last >= _END_JUDGE_STEADY_SHARE * earlier:
        s.incumbent_status = _SOLVE_STATUS_UNBOUNDED
        s.incumbent_value = inf
    elif last > _END_JUDGE_SLOW_SHARE * earlier and last > _TOLERANCE_NEGLIGIBLE * abs(s.incumbent_value):
        # A limit that is approached this slowly lies beyond what doubles can show, if there is one.
        s.incumbent_status = _SOLVE_STATUS_UNKNOWN
    elif earlier > last:
        limit = s.incumbent_value + _divide(last * last, (earlier - last))
        s.incumbent_value = 0.0 if abs(limit) < _END_JUDGE_VANISHING_SHARE * abs(s.incumbent_value) else limit
#@ function _end_judge_value_with_walls_drawn_in
def _end_judge_value_with_walls_drawn_in(s: _State, ratio: float) -> float:
    for i in range(_N):
        limit = s.incumbent_point[i]
        wall = (_divide(s.incumbent_near[i], ratio) if math.isinf(limit) else limit + (s.incumbent_near[i] - limit)
                * ratio)
        s.climber_high[i] = wall if limit > s.incumbent_near[i] else s.climber_high[i]
        s.climber_low[i] = wall if limit < s.incumbent_near[i] else s.climber_low[i]

    return s.climber_value if _climber_climb(s) else nan
#@ overview Incumbent
# ---- Incumbent ----
# The best point so far of the piece that is being searched, in the sense of maximising.
#@ field incumbent_status
        self.incumbent_status = 0
#@ field incumbent_value
        # Negative infinity while there is no point.
        self.incumbent_value = 0.0
#@ field incumbent_is_confirmed
        # Whether the point met the first- and second-order conditions of a strict local maximum.
        self.incumbent_is_confirmed = False
#@ field incumbent_near
        # A point at which formulas can be evaluated: for a supremum, very near the limit.
        self.incumbent_near = [0.0] * _MODEL_DECISIONS
#@ field incumbent_point
        # The decisions to report: near, with open and infinite ends put in.
        self.incumbent_point = [0.0] * _MODEL_DECISIONS
#@ function _incumbent_clear
def _incumbent_clear(s: _State) -> None:
    s.incumbent_status = _SOLVE_STATUS_UNKNOWN
    s.incumbent_value = -inf
    s.incumbent_is_confirmed = False
#@ overview Optima
# ---- Optima ----
# The best point of each piece, as incumbent describes it. Those of piece k start at k times the decisions.
#@ field optima_status
        self.optima_status = [0] * _MODEL_PIECES
#@ field optima_value
        self.optima_value = [0.0] * _MODEL_PIECES
#@ field optima_is_confirmed
        self.optima_is_confirmed = [False] * _MODEL_PIECES
#@ field optima_near
        self.optima_near = [0.0] * (_MODEL_PIECES * _MODEL_DECISIONS)
#@ field optima_point
        self.optima_point = [0.0] * (_MODEL_PIECES * _MODEL_DECISIONS)
#@ field optima_best
        # The piece that wins.
        self.optima_best = 0
#@ function _optima_has_point
def _optima_has_point(s: _State, piece: int) -> bool:
    return s.optima_status[piece] <= _SOLVE_STATUS_SUPREMUM
#@ function _optima_is_unexplored
# Whether no point of it was found at all, and none ruled out.
def _optima_is_unexplored(s: _State, piece: int) -> bool:
    return s.optima_status[piece] == _SOLVE_STATUS_UNKNOWN and s.optima_value[piece] == -inf
#@ function _optima_beats
# In a tie, a value reached beats one approached, and otherwise the earlier stays.
def _optima_beats(s: _State, piece: int, earlier: int) -> bool:
    if not _optima_has_point(s, piece) or not _optima_has_point(s, earlier):
        return (s.optima_value[piece] > s.optima_value[earlier] or (s.optima_status[piece] == _SOLVE_STATUS_UNKNOWN
                and s.optima_status[earlier] == _SOLVE_STATUS_INFEASIBLE))

    is_tied = (abs(s.optima_value[piece] - s.optima_value[earlier]) <= _TOLERANCE_TIE
            * _most(abs(s.optima_value[piece]), abs(s.optima_value[earlier])))
    return (s.optima_status[piece] < s.optima_status[earlier] if is_tied else s.optima_value[piece]
            > s.optima_value[earlier])
#@ function _optima_pick_best
def _optima_pick_best(s: _State) -> None:
    s.optima_best = 0
    for piece in range(1, _MODEL_PIECES):
        s.optima_best = piece if _optima_beats(s, piece, s.optima_best) else s.optima_best
#@ function _optima_rule_out
def _optima_rule_out(s: _State, piece: int) -> None:
    s.optima_status[piece] = _SOLVE_STATUS_INFEASIBLE
    s.optima_value[piece] = -inf
    s.optima_is_confirmed[piece] = False
#@ function _optima_keep
# Makes the incumbent the piece's optimum.
def _optima_keep(s: _State, piece: int) -> None:
    s.optima_status[piece] = s.incumbent_status
    s.optima_value[piece] = s.incumbent_value
    s.optima_is_confirmed[piece] = s.incumbent_is_confirmed
    for i in range(_N):
        s.optima_near[piece * _N + i] = s.incumbent_near[i]
        s.optima_point[piece * _N + i] = s.incumbent_point[i]
#@ overview Scanner
# ---- Scanner ----
# Finds where to start climbing: the peaks of a grid that is dense near an anchor and reaches out geometrically. The
# grid has a column for each value of the last decision, and a row for each point of the others.
#@ whole _SCANNER_MOST_PEAKS
_SCANNER_MOST_PEAKS = 12
#@ whole _SCANNER_MOST_SEEDS
_SCANNER_MOST_SEEDS = 32
#@ whole _SCANNER_WIDE_SIDE
# The points on an axis of a full scan: with two decisions, with one, and with more. All are multiples of a vector's 8.
_SCANNER_WIDE_SIDE = 96
#@ whole _SCANNER_LONG_SIDE
_SCANNER_LONG_SIDE = 512
#@ whole _SCANNER_SCATTERED_ROWS
_SCANNER_SCATTERED_ROWS = 1024
#@ whole _SCANNER_SCATTERED_COLUMNS
_SCANNER_SCATTERED_COLUMNS = 48
#@ whole _SCANNER_FIXED_SIDE
_SCANNER_FIXED_SIDE = 8
#@ whole _SCANNER_COSTLY_SIDE
_SCANNER_COSTLY_SIDE = 32
#@ constant _SCANNER_PRIMES
_SCANNER_PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89]
#@ field scanner_peaks
        self.scanner_peaks = [0] * _SCANNER_MOST_PEAKS
#@ field scanner_seeds
        self.scanner_seeds = [0] * _SCANNER_MOST_SEEDS
#@ field scanner_ratios
        self.scanner_ratios: list[float] = []
#@ field scanner_axis
        self.scanner_axis: list[float] = []
#@ field scanner_row_points
        self.scanner_row_points: list[float] = []
#@ field scanner_column_points
        self.scanner_column_points: list[float] = []
#@ field scanner_row_parts
        self.scanner_row_parts: list[float] = []
#@ field scanner_column_parts
        self.scanner_column_parts: list[float] = []
#@ field scanner_values
        self.scanner_values: list[float] = []
#@ field scanner_violations
        self.scanner_violations: list[float] = []
#@ field scanner_rows
        self.scanner_rows = 0
#@ field scanner_columns
        self.scanner_columns = 0
#@ field scanner_ratio_count
        self.scanner_ratio_count = 0
#@ field scanner_is_grid
        # Whether the rows ascend along one decision, so that a cell has neighbours above and below.
        self.scanner_is_grid = False
#@ field scanner_anchor
        # For each decision, the value at which the grid is densest; NaN where none is known.
        self.scanner_anchor = [0.0] * _MODEL_DECISIONS
#@ field scanner_peak_count
        # The number of feasible peaks kept, best first.
        self.scanner_peak_count = 0
#@ field scanner_seed_count
        # The number of infeasible cells kept, from which a thin feasible set may be reached.
        self.scanner_seed_count = 0
#@ function _scanner_make_ratios
# Ratios to the anchor, 1 in the middle. A wide axis spans 1e-30 to 1e30, and a short one 1e-6 to 1e6.
def _scanner_make_ratios(count: int, made: list[float]) -> None:
    reach = 69.0 if count >= _SCANNER_WIDE_SIDE else 14.0
    bend = 5.0 if count >= _SCANNER_WIDE_SIDE else 3.0
    growth = _exp(2 * bend / count)
    rising = _exp(-bend)
    scale = _divide(reach, (_divide(1, rising) - rising))
    for k in range(count):
        made[k] = 1.0 if 2 * k == count else _exp(scale * (rising - _divide(1, rising)))
        rising *= growth
#@ function _scanner_spread
# Writes ascending values from low to high, densest at the anchor.
def _scanner_spread(low: float, high: float, anchor: float, steps: list[float], count: int,
        points: list[float]) -> None:
    is_inside = anchor > low and anchor < high
    if math.isfinite(low) and math.isfinite(high):
        odds = _divide((anchor - low), (high - anchor)) if is_inside else 1.0
        for k in range(count):
            ratio = odds * steps[k]
            value = low + _divide((high - low) * ratio, (1 + ratio))
            points[k] = value if value < high else high

        points[0] = low
        points[count - 1] = high
    elif math.isfinite(low):
        reach = anchor - low if is_inside else 1.0 if low == 0 else abs(low)
        for k in range(count):
            points[k] = low + reach * steps[k]

        points[0] = low
    elif math.isfinite(high):
        reach = high - anchor if is_inside else 1.0 if high == 0 else abs(high)
        for k in range(count):
            points[count - 1 - k] = high - reach * steps[k]

        points[count - 1] = high
    else:
        centre = anchor if is_inside else 0.0
        reach = 1.0 if centre == 0 else abs(centre)
        for k in range(count):
            points[k] = centre + reach * (steps[k] - _divide(1, steps[k]))
#@ function _scanner_scan
# Scans the domain's piece with side points an axis, or as widely as it can if that is 0.
def _scanner_scan(s: _State, side: int) -> None:
    coarse = _SCANNER_COSTLY_SIDE // 2 if _N > 2 else _SCANNER_COSTLY_SIDE if _N == 2 else 2 * _SCANNER_COSTLY_SIDE
    chosen = coarse if side == 0 and _MODEL_HAS_COSTLY_CELLS else side
    _scanner_place_grid(s, chosen)
    piece = s.domain_piece
    if _N > 1:
        _model_rows(s, piece, s.domain_constants, s.scanner_row_points, s.scanner_rows, s.scanner_row_parts)

    _model_columns(s, piece, s.domain_constants, s.scanner_column_points, s.scanner_columns, s.scanner_column_parts)
    _model_cells(s, piece, s.domain_constants, s.scanner_row_parts, s.scanner_rows, s.scanner_column_parts,
            s.scanner_columns, s.scanner_values)
#@ if Constraints
    if s.domain_live_count > 0:
        _reserve(s.scanner_violations, s.scanner_rows * s.scanner_columns, 0.0)
        _model_violations(s, piece, s.domain_constants, s.scanner_row_parts, s.scanner_rows, s.scanner_column_parts,
                s.scanner_columns, s.scanner_violations)
        for cell in range(s.scanner_rows * s.scanner_columns):
            s.scanner_values[cell] = nan if s.scanner_violations[cell] > 0 else s.scanner_values[cell]
#@ end

    s.scanner_peak_count = 0
    s.scanner_seed_count = 0
    _scanner_find_peaks(s)
#@ if Constraints
    if s.domain_live_count > 0 and (side == 0 or s.scanner_peak_count == 0):
        bands = _SCANNER_MOST_SEEDS if side == 0 and s.scanner_peak_count == 0 else _SCANNER_MOST_SEEDS // 4
        _scanner_find_seeds(s, bands)
#@ end
#@ function _scanner_peak_value
def _scanner_peak_value(s: _State, index: int) -> float:
    return s.scanner_values[s.scanner_peaks[index]]
#@ function _scanner_start
# Writes a peak, or after those a seed, to point.
def _scanner_start(s: _State, index: int, point: list[float]) -> None:
    cell = s.scanner_peaks[index] if index < s.scanner_peak_count else s.scanner_seeds[index - s.scanner_peak_count]
    row = cell // s.scanner_columns
    for i in range(_N - 1):
        point[i] = s.scanner_row_points[i * s.scanner_rows + row]

    point[_N - 1] = s.scanner_column_points[cell - row * s.scanner_columns]
#@ function _scanner_place_grid
def _scanner_place_grid(s: _State, side: int) -> None:
    moving = 0
    for i in range(_N - 1):
        moving = moving + 1 if s.domain_low[i] < s.domain_high[i] else moving

    s.scanner_is_grid = _N > 1 and moving < 2
    wide = side if side > 0 else _SCANNER_LONG_SIDE if _N == 1 else _SCANNER_WIDE_SIDE
    s.scanner_columns = (_SCANNER_FIXED_SIDE if s.domain_low[_N - 1] == s.domain_high[_N - 1]
            else min(wide, _SCANNER_SCATTERED_COLUMNS) if moving > 1 else wide)
    s.scanner_rows = (1 if _N == 1 else side * 8 if moving > 1 and side > 0 else _SCANNER_SCATTERED_ROWS if moving > 1
            else _SCANNER_FIXED_SIDE if moving == 0 else wide)
    _reserve(s.scanner_axis, max(wide, _SCANNER_FIXED_SIDE), 0.0)
    _reserve(s.scanner_column_points, s.scanner_columns, 0.0)
    _reserve(s.scanner_row_points, s.scanner_rows * _N, 0.0)
    _reserve(s.scanner_row_parts, s.scanner_rows * _MODEL_MOST_PARTS + 1, 0.0)
    _reserve(s.scanner_column_parts, s.scanner_columns * _MODEL_MOST_PARTS + 1, 0.0)
    _reserve(s.scanner_values, s.scanner_rows * s.scanner_columns + 1, 0.0)
    _scanner_fill_axis(s, _N - 1, s.scanner_columns, s.scanner_column_points)
    if _N == 2:
        _scanner_fill_axis(s, 0, s.scanner_rows, s.scanner_row_points)

#@ if ManyDecisions
    if _N > 2 and s.scanner_is_grid:
        _scanner_fill_rows(s)
#@ end

#@ if ManyDecisions
    if _N > 2 and not s.scanner_is_grid:
        _scanner_scatter(s, wide)
#@ end
#@ function _scanner_fill_axis
def _scanner_fill_axis(s: _State, i: int, count: int, points: list[float]) -> None:
    # The one value of a fixed decision needs no ratios of its own.
    if s.scanner_ratio_count < count or (s.scanner_ratio_count > count and s.domain_low[i] < s.domain_high[i]):
        _reserve(s.scanner_ratios, count, 0.0)
        _scanner_make_ratios(count, s.scanner_ratios)
        s.scanner_ratio_count = count

    _scanner_spread(s.domain_low[i], s.domain_high[i], s.scanner_anchor[i], s.scanner_ratios, count, points)
#@ if WholeNumbers
    if _MODEL_WHOLE[i]:
        for k in range(count):
            points[k] = _floor(points[k] + 0.5)
#@ end
#@ function _scanner_fill_rows
# All but one of the rows' decisions are fixed.
def _scanner_fill_rows(s: _State) -> None:
    for i in range(_N - 1):
        _scanner_fill_axis(s, i, s.scanner_rows, s.scanner_axis)
        for row in range(s.scanner_rows):
            s.scanner_row_points[i * s.scanner_rows + row] = s.scanner_axis[row]
#@ function _scanner_scatter
# Too many decisions for a full grid: the rows are a Halton sequence over the axes.
def _scanner_scatter(s: _State, side: int) -> None:
    for i in range(_N - 1):
        _scanner_fill_axis(s, i, side, s.scanner_axis)
        for row in range(s.scanner_rows):
            place = 0.5 if row == 0 else 0.0
            digit = 1.0
            rest = row
            while rest > 0:
                digit = digit / _SCANNER_PRIMES[i]
                place += digit * (rest % _SCANNER_PRIMES[i])
                rest = rest // _SCANNER_PRIMES[i]

            s.scanner_row_points[i * s.scanner_rows + row] = s.scanner_axis[int(place * side)]
#@ function _scanner_find_peaks
def _scanner_find_peaks(s: _State) -> None:
    # Most cells lose to the one after them or to the one before.
    for row in range(s.scanner_rows):
        before = -inf
        for cell in range(row * s.scanner_columns, (row + 1) * s.scanner_columns):
            value = s.scanner_values[cell]
            if (value > before and (not (value < s.scanner_values[cell + 1] and s.scanner_values[cell + 1] < inf)
                    or cell + 1 == (row + 1) * s.scanner_columns)):
                _scanner_keep_if_peak(s, row, cell - row * s.scanner_columns)

            before = value if value < inf else -inf
#@ function _scanner_keep_if_peak
# An undefined or infinite neighbour counts as lower, and of equal neighbours the first is the peak.
def _scanner_keep_if_peak(s: _State, row: int, column: int) -> None:
    cell = row * s.scanner_columns + column
    value = s.scanner_values[cell]
    reach = 1 if s.scanner_is_grid else 0
    if not math.isfinite(value):
        return

    for other in range(max(row - reach, 0), min(row + reach, s.scanner_rows - 1) + 1):
        for near in (range(other * s.scanner_columns + max(column - 1, 0), other * s.scanner_columns + min(column + 1,
                s.scanner_columns - 1) + 1)):
            if (s.scanner_values[near] < inf and (s.scanner_values[near] > value or (s.scanner_values[near] == value
                    and near < cell))):
                return

    place = s.scanner_peak_count
    s.scanner_peak_count = min(s.scanner_peak_count + 1, _SCANNER_MOST_PEAKS)
    while place > 0 and s.scanner_values[s.scanner_peaks[place - 1]] < value:
        if place < _SCANNER_MOST_PEAKS:
            s.scanner_peaks[place] = s.scanner_peaks[place - 1]

        place -= 1

    if place < _SCANNER_MOST_PEAKS:
        s.scanner_peaks[place] = cell
#@ function _scanner_find_seeds
# The least violated cell of each band of rows, or with one decision of each stretch of the axis.
def _scanner_find_seeds(s: _State, bands: int) -> None:
    cells = s.scanner_rows * s.scanner_columns
    band = (cells + bands - 1) // bands
    for k in range(bands):
        best = -1
        for cell in range(k * band, min(cells, (k + 1) * band)):
            if s.scanner_violations[cell] > 0 and (best < 0 or s.scanner_violations[cell] < s.scanner_violations[best]):
                best = cell

        if best >= 0:
            s.scanner_seeds[s.scanner_seed_count] = best
            s.scanner_seed_count += 1
#@ overview Search
# ---- Search ----
# Finds the best point of each piece of a model, and the best of those. A piece is a part of a region on which the
# objective is one smooth formula, to be maximised.
# Domain: the piece's box and constraints at these parameters.
# Scanner: a grid, dense round an anchor. Its peaks are starts, and so are seeds: infeasible cells near a thin feasible
# set.
# Climber: Newton's method from each start. Walls keep it short of ends that are infinite or have no value.
# EndJudge: whether the best point is reached, approached or unbounded.
# Optima: the result for each piece. A face is a piece that stands for the limit on one side of another.
# The Certifier then proves the result, and hands back any better point that it meets.
#@ constant _SEARCH_TRUSTED_RATIO
# A short scan is trusted only while the optimum stays within this ratio of its anchor.
_SEARCH_TRUSTED_RATIO = 300.0
#@ constant _SEARCH_BEHIND
# A value that is this share behind another is not worth a closer look in a short search.
_SEARCH_BEHIND = 0.5
#@ whole _SEARCH_MOST_REPEATS
_SEARCH_MOST_REPEATS = 4
#@ whole _SEARCH_ROUND_DIGITS
_SEARCH_ROUND_DIGITS = 9
#@ constant _SEARCH_MODEST_SIZE
# Between this size and its reciprocal, terms that cancel still leave some digits.
_SEARCH_MODEST_SIZE = 100000.0
#@ whole _SEARCH_LONGEST_WALK
# How far a whole-number decision is walked from its relaxed value.
_SEARCH_LONGEST_WALK = 64
#@ field search_seed_values
        self.search_seed_values = [0.0] * _SCANNER_MOST_SEEDS
#@ field search_is_done
        self.search_is_done = [False] * _MODEL_PIECES
#@ field search_leading
        self.search_leading = [0.0] * _MODEL_DECISIONS
#@ field search_candidate
        self.search_candidate = ([0.0] * ((1 + _MODEL_DECISIONS + _MODEL_DECISIONS * _MODEL_DECISIONS)
                * (1 + _MODEL_MOST_CONSTRAINTS)))
#@ field search_branches
        # The point before any branching, and then before the branching on each decision.
        self.search_branches = [0.0] * (_MODEL_DECISIONS * (1 + _MODEL_DECISIONS))
#@ field search_held
        # For each decision its fixed value, or NaN.
        self.search_held = [0.0] * _MODEL_DECISIONS
#@ field search_evaluation
        # The value, gradient and Hessian that region_at found.
        self.search_evaluation = [0.0] * (1 + _MODEL_DECISIONS + _MODEL_DECISIONS * _MODEL_DECISIONS)
#@ function _search_scale_of
# The size of a decision, or 1 if it shows no scale.
def _search_scale_of(x: float) -> float:
    return abs(x) if abs(x) * _TOLERANCE_RUNAWAY > 1 and abs(x) < _TOLERANCE_RUNAWAY else 1.0
#@ function _search_prepare
# Works out the constants. Returns the index of the first assumption that the parameters break, or -1.
def _search_prepare(s: _State) -> int:
    _model_setup(s, s.domain_constants)
    for k in range(_MODEL_ASSUMPTIONS):
        if not _domain_holds(s, k):
            return k

    return -1
#@ function _search_solve_fully
# The full search, which assumes nothing.
def _search_solve_fully(s: _State) -> None:
    for piece in range(_MODEL_PIECES):
        _optima_rule_out(s, piece)
        _search_search_everywhere(s, piece)

    _search_pick_best(s)
#@ function _search_solve_quickly
# A scan of so many points an axis round each piece's anchor. Where that meets anything unusual, the full search
# decides.
def _search_solve_quickly(s: _State, side: int, anchors: list[float]) -> None:
    confirmed = -inf
    for piece in range(_MODEL_PIECES):
        _optima_rule_out(s, piece)
        s.search_is_done[piece] = _N > 0 and _search_search_near(s, piece, side, anchors)
        confirmed = _most(confirmed, s.optima_value[piece]) if s.search_is_done[piece] else confirmed

    for piece in range(_MODEL_PIECES):
        is_far_behind = (_optima_has_point(s, piece) and s.optima_value[piece] < confirmed - _SEARCH_BEHIND
                * abs(confirmed))
        if not s.search_is_done[piece] and not is_far_behind:
            _search_search_everywhere(s, piece)

    _search_pick_best(s)
#@ function _search_solve_from
# Climbs in each piece from one point. False unless that ends at a strict local maximum.
def _search_solve_from(s: _State, start: list[float]) -> bool:
    for piece in range(_MODEL_PIECES):
        _optima_rule_out(s, piece)

        # A piece in which the climb finds nothing is not thereby empty, and a proof must still cover it.
        if not _search_climb_from(s, piece, start) and _search_enter(s, piece):
            s.optima_status[piece] = _SOLVE_STATUS_UNKNOWN

    _optima_pick_best(s)
    return s.optima_status[s.optima_best] == _SOLVE_STATUS_OPTIMAL and s.optima_is_confirmed[s.optima_best]
#@ function _search_enter
# Takes up a piece. False if it is plainly empty.
def _search_enter(s: _State, piece: int) -> bool:
    exists = _domain_enter(s, piece, s.search_held)
    if exists:
        _climber_reset_walls(s)

    return exists
#@ function _search_improve
# Climbs from a point that another search found, and keeps the result if it is better.
def _search_improve(s: _State, piece: int, start: list[float]) -> bool:
    gains = _search_climb_from(s, piece, start)
    if gains:
        _search_pick_best(s)

    return gains
#@ function _search_pick_best
# A climb stops just short of the end of a step. That end is a piece of the same region, with an equation.
def _search_pick_best(s: _State) -> None:
    _optima_pick_best(s)
    leader = s.optima_best
#@ if Constraints
    if _optima_has_point(s, leader):
        for piece in range(_MODEL_PIECES):
            is_beside = piece != leader and _MODEL_PIECE_REGION[piece] == _MODEL_PIECE_REGION[leader]
            if (is_beside and not _MODEL_PIECE_IS_FACE[piece] and _search_equations(s, piece) > _search_equations(s,
                    leader)):
                for i in range(_N):
                    s.search_leading[i] = s.optima_near[leader * _N + i]

                _search_climb_from(s, piece, s.search_leading)

        _optima_pick_best(s)
#@ end
#@ function _search_equations
def _search_equations(s: _State, piece: int) -> int:
    count = 0
    for k in range(_MODEL_CONSTRAINT_START[piece], _MODEL_CONSTRAINT_START[piece + 1]):
        count = count + 1 if _MODEL_CONSTRAINT_RELATION[k] == _RELATION_EQUAL else count

    return count
#@ function _search_climb_from
def _search_climb_from(s: _State, piece: int, start: list[float]) -> bool:
    if not _search_enter(s, piece):
        return False

    s.incumbent_value = s.optima_value[piece]
    s.incumbent_is_confirmed = math.isfinite(s.incumbent_value)
#@ if WholeNumbers
    if _MODEL_HAS_WHOLE:
        # A climb that frees the whole numbers may leave the best of them behind.
        s.climber_point[:_N] = start[:_N]
        _search_branch(s, 0, False)
#@ end

    s.climber_point[:_N] = start[:_N]
    _search_climb_and_offer(s)
    if not (s.incumbent_value > s.optima_value[piece]):
        return False

    _search_conclude(s, piece)
    return True
#@ function _search_search_modest_sizes
# Searches a piece at modest sizes only. A strict local maximum there becomes its optimum if it beats the floor.
def _search_search_modest_sizes(s: _State, piece: int, floor: float) -> None:
    exists = _domain_enter(s, piece, s.search_held)
    for i in range(_N):
        low = 1 / _SEARCH_MODEST_SIZE if s.domain_low[i] == 0 and s.domain_low_open[i] else -_SEARCH_MODEST_SIZE
        s.domain_low_open[i] = s.domain_low_open[i] and s.domain_low[i] >= low
        s.domain_high_open[i] = s.domain_high_open[i] and s.domain_high[i] <= _SEARCH_MODEST_SIZE
        s.domain_low[i] = _most(s.domain_low[i], low)
        s.domain_high[i] = _least(s.domain_high[i], _SEARCH_MODEST_SIZE)
        exists = exists and s.domain_low[i] <= s.domain_high[i]

    if not exists:
        return

    _climber_reset_walls(s)
    _search_scan_twice(s)
    is_peak = s.incumbent_is_confirmed and s.incumbent_value > floor
    for i in range(_N):
        is_peak = (is_peak and abs(s.incumbent_near[i]) < _SEARCH_MODEST_SIZE and s.incumbent_near[i]
                != 1 / _SEARCH_MODEST_SIZE)

    if is_peak:
        _search_conclude(s, piece)
        _optima_pick_best(s)
#@ function _search_region_at
# The best region that holds a point, or -1 if none does. It sets evaluation.
def _search_region_at(s: _State, point: list[float]) -> int:
    region = -1
    for piece in range(_MODEL_PIECES):
        region = _MODEL_PIECE_REGION[piece] if _search_is_better_at(s, piece, point, region < 0) else region

    return region
#@ function _search_is_better_at
# Whether a piece holds a point, and is the first or the best to. It then sets evaluation.
def _search_is_better_at(s: _State, piece: int, point: list[float], is_first: bool) -> bool:
    for i in range(_N):
        if not math.isfinite(point[i]):
            return False

    if _MODEL_PIECE_IS_FACE[piece] or not _domain_enter(s, piece, point):
        return False

    _model_derivatives(s, piece, s.domain_constants, point, s.search_candidate)
#@ if Constraints
    if not _search_meets_constraints(s, point):
        return False
#@ end

    is_better = (math.isfinite(s.search_candidate[0]) and (is_first or s.search_candidate[0] - s.search_evaluation[0]
            > _TOLERANCE_TIE * abs(s.search_evaluation[0])))
    if is_better:
        s.search_evaluation[:_BLOCK] = s.search_candidate[:_BLOCK]

    return is_better
#@ function _search_meets_constraints
# A constraint may be off by rounding, and an equation by more.
def _search_meets_constraints(s: _State, point: list[float]) -> bool:
    meets_all = True
    for k in range(s.domain_live_count):
        at = (1 + s.domain_live[k]) * _BLOCK
        size = 0.0
        for i in range(_N):
            part = abs(s.search_candidate[at + 1 + i] * point[i])
            size = size + part if math.isfinite(part) else size

        relation = _domain_relation_of(s, s.domain_live[k])
        meets = (abs(s.search_candidate[at]) <= _TOLERANCE_TYPED_EQUATION * size if relation == _RELATION_EQUAL
                else s.search_candidate[at] < 0 if relation == _RELATION_BELOW else s.search_candidate[at]
                <= _TOLERANCE_ROUNDING * size)
        meets_all = meets_all and meets

    return meets_all
#@ function _search_conclude
def _search_conclude(s: _State, piece: int) -> None:
    if s.incumbent_value > -inf:
        _end_judge_judge(s)
#@ if Constraints
        if _search_equations(s, piece) > 0:
            _search_tidy_digits(s)
#@ end

    _optima_keep(s, piece)
#@ function _search_tidy_digits
# An equation is solved to the last few digits, which may leave 600 on the wrong side of a step at 600.
def _search_tidy_digits(s: _State) -> None:
    for i in range(_N):
        x = s.incumbent_point[i]
        scale = _pow(10.0, _SEARCH_ROUND_DIGITS - _ceiling(_divide(_log(abs(x)), _log(10.0))))
        round = _divide(_floor(x * scale + 0.5), scale)
        is_inside = round > s.domain_low[i] and round < s.domain_high[i]
        if is_inside and x == s.incumbent_near[i] and abs(round - x) <= 2 * _TOLERANCE_NOISE * abs(x):
            s.incumbent_point[i] = round
            s.incumbent_near[i] = round
#@ function _search_search_near
# False if anything is unusual.
def _search_search_near(s: _State, piece: int, side: int, anchors: list[float]) -> bool:
    if not _search_enter(s, piece):
        return True

    for i in range(_N):
        s.scanner_anchor[i] = anchors[piece * _N + i]

    _incumbent_clear(s)
    _search_scan_and_climb(s, side)
    is_usual = math.isfinite(s.incumbent_value) and s.incumbent_is_confirmed
    for i in range(_N):
        x = s.incumbent_near[i]
        anchor = abs(s.scanner_anchor[i])
        is_near = abs(x) <= _SEARCH_TRUSTED_RATIO * anchor and abs(x) * _SEARCH_TRUSTED_RATIO >= anchor
        is_usual = is_usual and (is_near or x == s.domain_low[i] or x == s.domain_high[i])

    _search_conclude(s, piece)
    return is_usual
#@ function _search_search_everywhere
def _search_search_everywhere(s: _State, piece: int) -> None:
    if _search_enter(s, piece):
        _search_scan_twice(s)
        _search_conclude(s, piece)
#@ function _search_scan_twice
# The first scan finds the scale of each decision, and the second is dense at that scale.
def _search_scan_twice(s: _State) -> None:
    _incumbent_clear(s)
    for i in range(_N):
        s.scanner_anchor[i] = nan

    if _N == 0:
        _search_climb_and_offer(s)
    else:
        _search_scan_and_climb(s, 0)

    if math.isfinite(s.incumbent_value) and _N > 0:
        for i in range(_N):
            s.scanner_anchor[i] = (s.incumbent_near[i] if _search_scale_of(s.incumbent_near[i])
                    == abs(s.incumbent_near[i]) else nan)

        _search_scan_and_climb(s, 0)
#@ function _search_scan_and_climb
def _search_scan_and_climb(s: _State, side: int) -> None:
    _scanner_scan(s, side)
    repeats = 0
    for k in range(s.scanner_peak_count):
        # A curved boundary shows as a staircase of peaks that all lead to one point, so the top ones are enough.
        is_staircase = s.incumbent_is_confirmed and s.domain_live_count > 0
        is_behind = k > 2 or _scanner_peak_value(s, k) < s.incumbent_value - _SEARCH_BEHIND * abs(s.incumbent_value)
        if is_staircase and (repeats == _SEARCH_MOST_REPEATS or (side > 0 and is_behind)):
            break

        _scanner_start(s, k, s.climber_point)
        _search_climb_and_offer(s)
        repeats = (repeats + 1 if abs(s.climber_value - s.incumbent_value) <= _TOLERANCE_TIE * abs(s.incumbent_value)
                else 0)

#@ if Constraints
    if s.scanner_seed_count > 0:
        _search_climb_from_seeds(s)
#@ end
#@ function _search_climb_from_seeds
# Each seed is moved to a feasible point, and the best few of those are climbed.
def _search_climb_from_seeds(s: _State) -> None:
    for k in range(s.scanner_seed_count):
        _scanner_start(s, s.scanner_peak_count + k, s.climber_point)
        s.search_seed_values[k] = s.climber_value if _climber_make_feasible(s) else -inf

    climbs = 6 if s.scanner_peak_count == 0 else 2
    for round in range(climbs):
        top = 0
        for k in range(1, s.scanner_seed_count):
            top = k if s.search_seed_values[k] > s.search_seed_values[top] else top

        if math.isfinite(s.search_seed_values[top]):
            _scanner_start(s, s.scanner_peak_count + top, s.climber_point)
            _search_climb_and_offer(s)
            s.search_seed_values[top] = -inf
#@ function _search_climb_and_offer
def _search_climb_and_offer(s: _State) -> None:
#@ if WholeNumbers
    if _MODEL_HAS_WHOLE:
        # The formula may be defined at whole numbers only.
        s.search_branches[:_N] = s.climber_point[:_N]
        has_climbed = _climber_climb(s)
        if not has_climbed:
            s.climber_point[:_N] = s.search_branches[:_N]

        _search_branch(s, 0, has_climbed)
        return
#@ end

    if _climber_climb(s):
        _search_offer(s)
#@ function _search_branch
# Fixes the next whole-number decision at each side of its relaxed value. True if that improves on the incumbent.
def _search_branch(s: _State, first: int, has_climbed: bool) -> bool:
    i = first
    while i < _N and not (_MODEL_WHOLE[i] and s.climber_low[i] < s.climber_high[i]):
        i += 1

    if i == _N:
        return has_climbed and _search_offer(s)

    for j in range(_N):
        s.search_branches[_N * (i + 1) + j] = s.climber_point[j]

    below = _floor(s.climber_point[i])
    gains_below = _search_walk(s, i, below, -1)
    gains_above = _search_walk(s, i, below + 1, 1)
    return gains_below or gains_above
#@ function _search_walk
# Tries whole numbers in one direction for as long as that pays.
def _search_walk(s: _State, i: int, start: float, direction: int) -> bool:
    low = s.climber_low[i]
    high = s.climber_high[i]
    gains = False
    for walked in range(_SEARCH_LONGEST_WALK):
        value = start + direction * walked
        if not (value >= low and value <= high):
            break

        for j in range(_N):
            s.climber_point[j] = s.search_branches[_N * (i + 1) + j]

        s.climber_low[i] = value
        s.climber_high[i] = value
        is_feasible = _climber_climb(s)
        is_better = is_feasible and _search_branch(s, i + 1, True)
        gains = gains or is_better
        if not is_better and (is_feasible or walked >= 2):
            break

    s.climber_low[i] = low
    s.climber_high[i] = high
    return gains
#@ function _search_offer
def _search_offer(s: _State) -> bool:
    gain = s.climber_value - s.incumbent_value
    noise = _TOLERANCE_NOISE * abs(s.climber_value)

    if gain > noise or (gain >= -noise and s.climber_is_confirmed and not s.incumbent_is_confirmed):
        s.incumbent_value = s.climber_value
        s.incumbent_is_confirmed = s.climber_is_confirmed
        for i in range(_N):
            s.incumbent_near[i] = s.climber_point[i]

    return gain > noise
#@ overview Follower
# ---- Follower ----
# Follows a system of differential equations from 0 to 1, by Gauss collocation in steps that shrink until they fit. The
# program's inputs are the time and then the levels, and its results are their rates. No rate is taken at an end, where
# stocks and their sensitivities are often singular.
#@ whole _FOLLOWER_NODES
# The nodes, and then a place near each end at which a step is checked.
_FOLLOWER_NODES = 8
#@ whole _FOLLOWER_PLACES
_FOLLOWER_PLACES = 10
#@ constant _FOLLOWER_INSET
_FOLLOWER_INSET = 1e-06
#@ constant _FOLLOWER_ALLOWED_MISFIT
# A step's error is far below its misfit, except at a singular end or a jump, where it is about a hundredth. A singular
# end forces short steps, so a smooth long one is allowed more, by the square of its length.
_FOLLOWER_ALLOWED_MISFIT = 2e-10
#@ constant _FOLLOWER_ALLOWED_IF_LONG
_FOLLOWER_ALLOWED_IF_LONG = 1e-06
#@ constant _FOLLOWER_SETTLED
_FOLLOWER_SETTLED = 2e-12
#@ whole _FOLLOWER_MOST_ITERATIONS
_FOLLOWER_MOST_ITERATIONS = 30
#@ whole _FOLLOWER_MOST_STEPS
_FOLLOWER_MOST_STEPS = 1500
#@ constant _FOLLOWER_FIRST_STEP
_FOLLOWER_FIRST_STEP = 0.02
#@ constant _FOLLOWER_SHORTEST_STEP
_FOLLOWER_SHORTEST_STEP = 1e-14
#@ constant _FOLLOWER_BLOW_UP
_FOLLOWER_BLOW_UP = 1e150
#@ constant _FOLLOWER_SHARES
_FOLLOWER_SHARES = [0.019855071751231884, 0.10166676129318664, 0.2372337950418355, 0.4082826787521751,
        0.591717321247825, 0.7627662049581645, 0.8983332387068134, 0.9801449282487681, _FOLLOWER_INSET,
        1 - _FOLLOWER_INSET]
#@ constant _FOLLOWER_WEIGHTS
_FOLLOWER_WEIGHTS = [0.05061426814518813, 0.11119051722668724, 0.15685332293894363, 0.181341891689181,
        0.181341891689181, 0.15685332293894363, 0.11119051722668724, 0.05061426814518813]
#@ field follower_basis
        # For each place and node: the node's Lagrange polynomial there, and its integral up to there.
        self.follower_basis = [0.0] * (_FOLLOWER_PLACES * _FOLLOWER_NODES)
#@ field follower_areas
        self.follower_areas = [0.0] * (_FOLLOWER_PLACES * _FOLLOWER_NODES)
#@ field follower_work
        # A system may call another, so each has its own stretch of this: for each level, its value, the largest size
        # that it has had, its last rate, and its rate at each place.
        self.follower_work: list[float] = []
#@ field follower_used
        self.follower_used = 0
#@ function _follower_value_of
# The level with this index at the end, for arguments in a frame of the PointMachine.
def _follower_value_of(s: _State, code: list[int], start: int, frame: int, index: int, has_kinks: bool) -> float:
    if s.follower_areas[0] == 0:
        _follower_prepare(s)

    count = code[start + _HEADER_RESULTS]
    at = s.follower_used
    s.follower_used += count * (3 + _FOLLOWER_PLACES)
    _reserve(s.follower_work, s.follower_used, 0.0)
    for i in range(count):
        s.follower_work[at + i] = s.point_machine_registers[frame + 1 + i]
        s.follower_work[at + count + i] = abs(s.follower_work[at + i])
        s.follower_work[at + 2 * count + i] = 0.0

    result = s.follower_work[at + index] if _follower_follow(s, code, start, frame, at, has_kinks) else nan
    s.follower_used = at
    return result
#@ function _follower_lagrange
def _follower_lagrange(node: int, x: float) -> float:
    product = 1.0
    for k in range(_FOLLOWER_NODES):
        product = (product if k == node else _divide(product * (x - _FOLLOWER_SHARES[k]),
                (_FOLLOWER_SHARES[node] - _FOLLOWER_SHARES[k])))

    return product
#@ function _follower_prepare
def _follower_prepare(s: _State) -> None:
    for entry in range(_FOLLOWER_PLACES * _FOLLOWER_NODES):
        share = _FOLLOWER_SHARES[entry // _FOLLOWER_NODES]
        s.follower_basis[entry] = _follower_lagrange(entry % _FOLLOWER_NODES, share)
        for k in range(_FOLLOWER_NODES):
            s.follower_areas[entry] += (share * _FOLLOWER_WEIGHTS[k] * _follower_lagrange(entry % _FOLLOWER_NODES,
                    share * _FOLLOWER_SHARES[k]))
#@ function _follower_follow
# False where the solution ends first, at a pole, a blow-up or the edge of its equation's domain.
def _follower_follow(s: _State, code: list[int], start: int, frame: int, at: int, has_kinks: bool) -> bool:
    count = code[start + _HEADER_RESULTS]
    time = 0.0
    length = _FOLLOWER_FIRST_STEP
    for steps in range(_FOLLOWER_MOST_STEPS):
        length = 1 - time if length > 1 - time else 0.6 * (1 - time) if length > 0.6 * (1 - time) else length
        allowed = (_FOLLOWER_ALLOWED_MISFIT if has_kinks else _most(_FOLLOWER_ALLOWED_MISFIT,
                _FOLLOWER_ALLOWED_IF_LONG * length * length))
        misfit = _divide(_follower_settle(s, code, start, frame, at, time, length), allowed)
        if misfit <= 1:
            for i in range(count):
                s.follower_work[at + i] += (length * _follower_mixed(s, _FOLLOWER_WEIGHTS, 0,
                        at + 3 * count + i * _FOLLOWER_PLACES))
                s.follower_work[at + count + i] = _most(s.follower_work[at + count + i], abs(s.follower_work[at + i]))
                s.follower_work[at + 2 * count + i] = s.follower_work[at + 3 * count + i * _FOLLOWER_PLACES
                        + _FOLLOWER_PLACES - 1]
                if not (abs(s.follower_work[at + i]) < _FOLLOWER_BLOW_UP):
                    return False

            if length == 1 - time:
                return True

            time += length

        change = 0.8 * _pow(misfit + 1e-09, -1.0 / (_FOLLOWER_NODES + 1)) if math.isfinite(misfit) else 0.3
        length = length * change if misfit <= 1 else length * _least(change, 0.5)
        if length < _FOLLOWER_SHORTEST_STEP:
            return False

    _integrator_pass_over(s)
    return False
#@ function _follower_mixed
def _follower_mixed(s: _State, weights: list[float], first: int, rates: int) -> float:
    sum = 0.0
    for k in range(_FOLLOWER_NODES):
        sum += weights[first + k] * s.follower_work[rates + k]

    return sum
#@ function _follower_settle
# Iterates on a step's rates. Returns its misfit, as a share of the levels; infinite if it does not settle.
def _follower_settle(s: _State, code: list[int], start: int, frame: int, at: int, time: float, length: float) -> float:
    count = code[start + _HEADER_RESULTS]
    rates = at + 3 * count
    for k in range(count * _FOLLOWER_PLACES):
        s.follower_work[rates + k] = s.follower_work[at + 2 * count + k // _FOLLOWER_PLACES]

    change = 1.0
    iteration = 0
    while change > _FOLLOWER_SETTLED:
        earlier = change
        change = 0.0
        for place in range(_FOLLOWER_NODES):
            change = _most(change, _follower_update(s, code, start, frame, at, time, length, place))

        # The first guesses may put a level where a rate has no value.
        iteration += 1
        if iteration > 3 + count // 2 and change >= earlier:
            if change > 10 * _FOLLOWER_SETTLED:
                return inf

            change = 0.0

        if iteration == _FOLLOWER_MOST_ITERATIONS:
            return inf

    misfit = 0.0
    for place in range(_FOLLOWER_NODES, _FOLLOWER_PLACES):
        for i in range(count):
            s.follower_work[rates + i * _FOLLOWER_PLACES + place] = _follower_mixed(s, s.follower_basis,
                    place * _FOLLOWER_NODES, rates + i * _FOLLOWER_PLACES)

        misfit = _most(misfit, _follower_update(s, code, start, frame, at, time, length, place))

    return misfit
#@ function _follower_update
# Takes the rates at one place afresh. Returns how far that would move a level, as a share of its size.
def _follower_update(s: _State, code: list[int], start: int, frame: int, at: int, time: float, length: float,
        place: int) -> float:
    count = code[start + _HEADER_RESULTS]
    rates = at + 3 * count
    for i in range(count):
        s.point_machine_registers[frame + 1 + i] = (s.follower_work[at + i] + length * _follower_mixed(s,
                s.follower_areas, place * _FOLLOWER_NODES, rates + i * _FOLLOWER_PLACES))

    _point_machine_value_at(s, code, start, frame, time + length * _FOLLOWER_SHARES[place])
    change = 0.0
    for i in range(count):
        slot = rates + i * _FOLLOWER_PLACES + place
        rate = s.point_machine_registers[_interval_machine_register_of(code, start, frame, i)]
        if math.isfinite(rate):
            # A level that starts from 0 is measured by where its typical rate would take it.
            typical = _most(abs(s.follower_work[rates + i * _FOLLOWER_PLACES + _FOLLOWER_NODES // 2]),
                    abs(s.follower_work[slot]))
            size = s.follower_work[at + count + i] + _most(length, 0.1) * typical + 1e-280
            change = _most(change, _least(1.0, _divide(length * abs(rate - s.follower_work[slot]), size)))
            s.follower_work[slot] = rate
        else:
            change = 1.0

    return change
#@ overview RootFinder
# ---- RootFinder ----
# The first place between two limits at which a program changes sign. The program's second result is its slope. A zero
# at a limit, or where the program's domain ends, counts as a change. A pole does not.
# One walk serves values and bounds. It goes from the lower limit in stretches, each of which intervals show to have no
# zero, to be monotonic, or to be too short to tell. So it misses no root, however close two are.
#@ whole _ROOT_FINDER_MOST_STRETCHES
_ROOT_FINDER_MOST_STRETCHES = 4000
#@ whole _ROOT_FINDER_STRETCHES_FOR_WIDE_ARGUMENTS
_ROOT_FINDER_STRETCHES_FOR_WIDE_ARGUMENTS = 100
#@ whole _ROOT_FINDER_MOST_STEPS
_ROOT_FINDER_MOST_STEPS = 200
#@ constant _ROOT_FINDER_SHRINK
# Nearly a half, so that a root at a round number falls inside a stretch.
_ROOT_FINDER_SHRINK = 0.4871
#@ whole _ROOT_FINDER_SAMPLES
# A program with no bounds is sampled at so many points. On a half-line they are a fixed ratio apart.
_ROOT_FINDER_SAMPLES = 48
#@ constant _ROOT_FINDER_FIRST_SAMPLE
_ROOT_FINDER_FIRST_SAMPLE = 0.0001
#@ constant _ROOT_FINDER_SAMPLE_RATIO
_ROOT_FINDER_SAMPLE_RATIO = 3.0
#@ constant _ROOT_FINDER_SHORT_OF_EDGE
_ROOT_FINDER_SHORT_OF_EDGE = 0.99
#@ field root_finder_slope
        # The last stretch's bound on the slope; entire unless the program is smooth there.
        self.root_finder_slope = (0.0, 0.0)
#@ field root_finder_is_found
        # What the last walk found: that there is a root, and that it is simple and moves smoothly with the arguments.
        self.root_finder_is_found = False
#@ field root_finder_is_simple
        self.root_finder_is_simple = False
#@ function _root_finder_value_of
# The root, for arguments in a frame of the PointMachine. NaN if there is none.
def _root_finder_value_of(s: _State, code: list[int], start: int, frame: int, a: float, b: float) -> float:
    if not (a <= b):
        return _root_finder_value_of(s, code, start, frame, b, a) if a > b else nan

    _integrator_take_arguments(s, code, start, frame)
    regularity = s.interval_machine_regularity
    place = _root_finder_walk(s, code, start, frame, (a, a), (b, b), True)
    s.interval_machine_regularity = regularity
    return _root_finder_narrowed(s, code, start, frame, place[0], place[1]) if s.root_finder_is_found else nan
#@ function _root_finder_enclose
# Bounds a root whose limits are in these registers.
def _root_finder_enclose(s: _State, code: list[int], start: int, frame: int, from_: int, to: int) -> _Interval:
    a = s.interval_machine_registers[from_]
    b = s.interval_machine_registers[to]
    if _interval_is_empty(a) or _interval_is_empty(b):
        return _interval_empty()

    regularity = s.interval_machine_regularity
    lower = (_least(a[0], b[0]), _least(a[1], b[1]))
    upper = (_most(a[0], b[0]), _most(a[1], b[1]))
    place = _root_finder_walk(s, code, start, frame, lower, upper, False)
    s.interval_machine_regularity = regularity if s.root_finder_is_simple and place[1] < upper[0] else _REGULARITY_ROUGH
    return place
#@ function _root_finder_by_samples
# The first change of sign that samples show, for a program that has no bounds.
def _root_finder_by_samples(s: _State, code: list[int], start: int, frame: int, a: float, b: float) -> float:
    if not (a <= b):
        return _root_finder_by_samples(s, code, start, frame, b, a) if a > b else nan

    last = a
    before = _point_machine_value_at(s, code, start, frame, a)
    for k in range(1, _ROOT_FINDER_SAMPLES + 1):
        reach = ((b - a) * k / _ROOT_FINDER_SAMPLES if math.isfinite(b) else _ROOT_FINDER_FIRST_SAMPLE
                * _pow(_ROOT_FINDER_SAMPLE_RATIO, k))
        x = b if k == _ROOT_FINDER_SAMPLES and math.isfinite(b) else a + reach
        value = _point_machine_value_at(s, code, start, frame, x)
        if before * value <= 0:
            return _root_finder_narrowed(s, code, start, frame, last, x)

        if math.isnan(value) and math.isfinite(before):
            return _root_finder_before_edge(s, code, start, frame, last, before, x)

        last = x
        before = value

    return nan
#@ function _root_finder_before_edge
# A stock may be undefined as soon as it has run out. Secants from inside close in on a zero before the edge.
def _root_finder_before_edge(s: _State, code: list[int], start: int, frame: int, inside: float, at_inside: float,
        outside: float) -> float:
    low = inside
    at_low = at_inside
    high = outside
    aim = outside
    for steps in range(_ROOT_FINDER_SAMPLES):
        x = aim if aim > low and aim < high else low / 2 + high / 2
        value = _point_machine_value_at(s, code, start, frame, x)
        if value * at_low <= 0:
            return _root_finder_narrowed(s, code, start, frame, low, x)

        if math.isnan(value):
            high = x
        else:
            rest = _divide((x - low) * value, (at_low - value))
            if rest >= 0 and rest < _TOLERANCE_TIE * abs(x):
                return x

            aim = x + _ROOT_FINDER_SHORT_OF_EDGE * rest
            low = x
            at_low = value

    return nan
#@ function _root_finder_sign_of
def _root_finder_sign_of(value: _Interval) -> int:
    return 1 if value[0] > 0 else -1 if value[1] < 0 else 0
#@ function _root_finder_over
def _root_finder_over(s: _State, code: list[int], start: int, frame: int, stretch: _Interval) -> _Interval:
    s.interval_machine_regularity = _REGULARITY_SMOOTH
    value = _interval_machine_integrand_at(s, code, start, frame, stretch)
    own = s.interval_machine_registers[_interval_machine_register_of(code, start, frame, 1)]
    s.root_finder_slope = (own if s.interval_machine_regularity == _REGULARITY_SMOOTH and not _interval_is_empty(own)
            else _interval_entire())
    return value
#@ function _root_finder_walk
# Bounds the root. For a value, a stretch that only touches 0 is passed over.
def _root_finder_walk(s: _State, code: list[int], start: int, frame: int, lower: _Interval, upper: _Interval,
        for_value: bool) -> _Interval:
    _interval_machine_mark_moves(s, code, start, frame, True)
    suspect = _interval_empty()
    x = lower[0]
    length = upper[1] - x if math.isfinite(upper[1]) else 1.0137 + abs(x)
    sign = 0
    left = (_ROOT_FINDER_STRETCHES_FOR_WIDE_ARGUMENTS if _interval_machine_has_wide_arguments(s, code, start, frame)
            else _ROOT_FINDER_MOST_STRETCHES)
    is_last = False
    while not is_last and left > 0 and math.isfinite(x):
        left -= 1
        end = x + length if length < upper[1] - x and x < _TOLERANCE_RUNAWAY * _TOLERANCE_RUNAWAY else upper[1]
        stretch = (x, end)
        value = _root_finder_over(s, code, start, frame, stretch)
        rise = s.root_finder_slope
        first = _root_finder_sign_of(value)
        last = first
        is_monotonic = not _interval_has_zero(rise) and _interval_is_finite(stretch)
        if _interval_has_zero(value) and is_monotonic:
            first = _root_finder_sign_of(_interval_machine_integrand_at(s, code, start, frame, (x, x)))
            last = _root_finder_sign_of(_interval_machine_integrand_at(s, code, start, frame, (end, end)))
        elif _interval_has_zero(value) and _interval_is_finite(stretch):
            middle = _interval_machine_integrand_at(s, code, start, frame, _interval_of(_interval_middle(stretch)))
            value = (_interval_meet(value,
                    _interval_add(middle,
                    _interval_multiply(rise, _interval_subtract(stretch, _interval_of(_interval_middle(stretch))))))
                    if _interval_is_finite(rise) else value)
            first = _root_finder_sign_of(value)
            last = first
            is_blurred = (_interval_has_zero(middle) and _interval_is_finite(value) and _interval_width(value)
                    <= 2 * _interval_width(middle))
            is_shortest = _interval_width(stretch) <= _TOLERANCE_ROUNDING * _interval_magnitude(stretch) + 1e-100
            last = 2 if first == 0 and not is_blurred and not is_shortest else last

        if last == 2:
            length = _interval_width(stretch) * _ROOT_FINDER_SHRINK
        else:
            may_vanish = _interval_has_zero(value) and (first != last or first == 0)
            is_pole = for_value and may_vanish and not is_monotonic and not _interval_is_finite(value)
            was_clear = _interval_is_empty(suspect)
            zeros = stretch
            if may_vanish and is_monotonic and not (for_value and first * last < 0):
                zeros = _root_finder_contracted(s, code, start, frame, stretch, rise)

            suspect = _interval_empty() if is_pole else _interval_hull(suspect, zeros) if may_vanish else suspect

            # A sign counts only from where every lower limit has been passed.
            crosses = first * last < 0 and zeros[0] >= lower[1]
            has_flipped = sign * last < 0 and (_interval_is_finite(value) or not may_vanish or is_monotonic)
            is_at_edge = (for_value and not _interval_is_empty(suspect)
                    and (suspect[0] == lower[0] or _interval_is_empty(value)))
            if crosses or (has_flipped and not _interval_is_empty(suspect)) or is_at_edge:
                s.root_finder_is_found = True
                s.root_finder_is_simple = crosses and was_clear
                return suspect

            loses_sign = (_interval_is_empty(value) or (may_vanish and not is_monotonic
                    and not _interval_is_finite(value)))
            sign = 0 if loses_sign else last if last != 0 and end >= lower[1] else sign
            suspect = _interval_empty() if for_value and last != 0 else suspect
            is_last = end == upper[1]
            x = end
            length = 2 * _interval_width(stretch)

    s.root_finder_is_simple = False
    s.root_finder_is_found = is_last and not _interval_is_empty(suspect) and _interval_is_finite(suspect)
    if not is_last and for_value:
        _integrator_pass_over(s)

    return suspect if is_last else _interval_hull(suspect, (x, upper[1]))
#@ function _root_finder_contracted
# Newton's method in intervals keeps every zero of a monotonic stretch.
def _root_finder_contracted(s: _State, code: list[int], start: int, frame: int, stretch: _Interval,
        rise: _Interval) -> _Interval:
    zeros = stretch
    known = rise
    width = inf
    while _interval_width(zeros) < 0.8 * width and _interval_width(zeros) > 0:
        width = _interval_width(zeros)
        middle = _interval_machine_integrand_at(s, code, start, frame, _interval_of(_interval_middle(zeros)))
        zeros = _interval_meet(zeros, _interval_subtract(_interval_of(_interval_middle(zeros)),
                _interval_divide(middle, known)))
        if not _interval_is_empty(zeros):
            _root_finder_over(s, code, start, frame, zeros)
            known = _interval_meet(known, s.root_finder_slope)

    return zeros
#@ function _root_finder_narrowed
# False position with the Illinois rule, and now and then a step by halves.
def _root_finder_narrowed(s: _State, code: list[int], start: int, frame: int, from_: float, to: float) -> float:
    low = from_
    high = to
    at_low = _point_machine_value_at(s, code, start, frame, low)
    at_high = _point_machine_value_at(s, code, start, frame, high)
    # Where the program comes to 0 and stays there, the first such place is meant.
    while at_high == 0 and abs(at_low) > 0 and low / 2 + high / 2 > low and low / 2 + high / 2 < high:
        middle = low / 2 + high / 2
        is_zero = _point_machine_value_at(s, code, start, frame, middle) == 0
        low = low if is_zero else middle
        high = middle if is_zero else high

    if not (at_low * at_high < 0):
        return high if abs(at_high) < abs(at_low) else low

    side = 0
    steps = 0
    while high - low > _TOLERANCE_ROUNDING / 4 * _most(abs(low), abs(high)) and steps < _ROOT_FINDER_MOST_STEPS:
        steps += 1
        x = low + (high - low) * (_divide(at_low, (at_low - at_high)))
        if x == low or x == high:
            # The root is this end, unless the other end is far too steep to say.
            beside = low + _TOLERANCE_ROUNDING * abs(x) if x == low else high - _TOLERANCE_ROUNDING * abs(x)
            x = beside if steps % 2 == 1 else x

        x = x if x > low and x < high and steps % 8 != 0 else low / 2 + high / 2
        value = _point_machine_value_at(s, code, start, frame, x)
        if value == 0 or math.isnan(value):
            return x + value

        if (value < 0) == (at_low < 0):
            low = x
            at_low = value
            at_high = at_high / 2 if side > 0 else at_high
            side = 1
        else:
            high = x
            at_high = value
            at_low = at_low / 2 if side < 0 else at_low
            side = -1

    return low / 2 + high / 2
#@ overview Summer
# ---- Summer ----
# Sums with no closed form, between whole limits. An endless sum's program has two more results: v f'/f, and v, which is
# k plus a constant. While the first lies between two numbers, the terms lie between two powers of v, whose tails are
# known.
#@ whole _SUMMER_MOST_TERMS
# The most terms that one sum adds.
_SUMMER_MOST_TERMS = 100000
#@ constant _SUMMER_RUNS
# Between limits that are not known exactly, the terms are bounded in this many runs.
_SUMMER_RUNS = 128.0
#@ whole _SUMMER_TERMS_FOR_WIDE_ARGUMENTS
_SUMMER_TERMS_FOR_WIDE_ARGUMENTS = 512
#@ constant _SUMMER_TERMS_PER_PANEL
_SUMMER_TERMS_PER_PANEL = 20.0
#@ constant _SUMMER_TAIL_SHARE
_SUMMER_TAIL_SHARE = 1e-12
#@ constant _SUMMER_USABLE_SHARE
_SUMMER_USABLE_SHARE = 1e-09
#@ function _summer_value_of
# The sum, for arguments in a frame of the PointMachine. NaN if it has no value.
def _summer_value_of(s: _State, code: list[int], start: int, frame: int, a: float, b: float) -> float:
    first = -_whole_below(-a)
    count = _whole_below(b) - first + 1
    if math.isinf(b) and count > 0 and code[start + _HEADER_RESULTS] > 1:
        _integrator_take_arguments(s, code, start, frame)
        regularity = s.interval_machine_regularity
        bounds = _summer_endless(s, code, start, frame, first)
        s.interval_machine_regularity = regularity
        if (_interval_is_empty(bounds) or _interval_width(bounds) <= _SUMMER_USABLE_SHARE * _interval_magnitude(bounds)
                + 1e-250):
            return _interval_middle(bounds)

    if not (count <= _SUMMER_MOST_TERMS):
        if count > 0:
            _integrator_pass_over(s)

        return nan

    sum = 0.0
    terms = int(_most(count, 0.0))
    for k in range(terms):
        sum += _point_machine_value_at(s, code, start, frame, first + k)

    return sum
#@ function _summer_enclose
# Bounds a sum whose limits are in these registers.
def _summer_enclose(s: _State, code: list[int], start: int, frame: int, from_: int, to: int) -> _Interval:
    a = s.interval_machine_registers[from_]
    b = s.interval_machine_registers[to]
    if _interval_is_empty(a) or _interval_is_empty(b):
        return _interval_empty()

    first = (_ceiling(a[0]), _ceiling(a[1]))
    last = (_floor(b[0]), _floor(b[1]))
    is_exact = first[0] == first[1] and last[0] == last[1]
    if not is_exact and (s.interval_machine_moves[from_] or s.interval_machine_moves[to]):
        s.interval_machine_regularity = _REGULARITY_ROUGH

    if math.isinf(b[0]) and code[start + _HEADER_RESULTS] > 1 and _interval_is_finite(first):
        return _interval_add(_summer_added(s, code, start, frame, first[0], first[1] - 1, False, False),
                _summer_endless(s, code, start, frame, first[1]))

    _interval_machine_mark_moves(s, code, start, frame, False)
    if first[1] > last[0]:
        return _summer_added(s, code, start, frame, first[0], last[1], False, False)

    sum = _summer_added(s, code, start, frame, first[1], last[0], True, is_exact)
    sum = _interval_add(sum, _summer_added(s, code, start, frame, first[0], first[1] - 1, False, False))
    return _interval_add(sum, _summer_added(s, code, start, frame, last[0] + 1, last[1], False, False))
#@ function _summer_added
# The terms from first to last, or if they are not sure to count, any of them.
def _summer_added(s: _State, code: list[int], start: int, frame: int, first: float, last: float, is_sure: bool,
        is_exact: bool) -> _Interval:
    _interval_machine_mark_moves(s, code, start, frame, False)
    count = last - first + 1
    if not (abs(first) + abs(last) < 1000000000000000.0):
        any = _interval_machine_integrand_at(s, code, start, frame, (first, last))
        return _interval_multiply(_interval_hull(any, (0.0, 0.0)), (0.0, 2 * count)) if count > 0 else (0.0, 0.0)

    run = 1.0 if is_exact and count <= _SUMMER_MOST_TERMS else _ceiling(count / _SUMMER_RUNS)
    sum = (0.0, 0.0)
    k = first
    while k <= last:
        end = _least(k + run - 1, last)
        term = _interval_machine_integrand_at(s, code, start, frame, (k, end))
        term = term if is_sure else _interval_hull(term, (0.0, 0.0))
        sum = (_interval_add(sum, term) if run == 1
                else _interval_add(sum, _interval_multiply(term, _interval_of(end - k + 1))))
        s.panels_work += 1 / _SUMMER_TERMS_PER_PANEL
        k = end + 1

    return sum
#@ function _summer_endless
# Empty if it diverges. The tail is tried each time that the number of terms has doubled.
def _summer_endless(s: _State, code: list[int], start: int, frame: int, first: float) -> _Interval:
    most = (_SUMMER_TERMS_FOR_WIDE_ARGUMENTS if _interval_machine_has_wide_arguments(s, code, start, frame)
            else _SUMMER_MOST_TERMS)
    sum = (0.0, 0.0)
    total = _interval_entire()
    next = first
    count = 8.0
    while count <= most and not _interval_is_empty(sum):
        sum = _interval_add(sum, _summer_added(s, code, start, frame, next, first + count - 1, True, True))
        next = first + count
        tail = _summer_tail_after(s, code, start, frame, next - 1) if next > 1 else _interval_entire()
        total = _interval_add(sum, tail)
        if (_interval_is_empty(total) or _interval_width(tail) <= _SUMMER_TAIL_SHARE * _interval_magnitude(sum)
                + _interval_width(sum)):
            return total

        count *= 2.0

    return total
#@ function _summer_tail_after
# The terms after n. For (v/w)^-p after v = w, Euler and Maclaurin's series has partial sums on either side.
def _summer_tail_after(s: _State, code: list[int], start: int, frame: int, n: float) -> _Interval:
    regularity = s.interval_machine_regularity
    term = _interval_machine_integrand_at(s, code, start, frame, (n, n))
    w = s.interval_machine_registers[_interval_machine_register_of(code, start, frame, 2)]
    _interval_machine_mark_moves(s, code, start, frame, True)
    s.interval_machine_regularity = _REGULARITY_SMOOTH
    all = _interval_machine_integrand_at(s, code, start, frame, (n, inf))
    power = _interval_negate(s.interval_machine_registers[_interval_machine_register_of(code, start, frame, 1)])
    is_smooth = s.interval_machine_regularity == _REGULARITY_SMOOTH
    s.interval_machine_regularity = regularity
    if _interval_magnitude(all) == 0:
        return (0.0, 0.0)

    if not is_smooth or not (power[0] > 1 and w[0] > 0):
        diverges = (_interval_abs(all)[0] > 0 or (is_smooth and w[0] > 0 and power[1] <= 1 + _TOLERANCE_ROUNDING
                and not _interval_has_zero(term)))
        return _interval_empty() if diverges else _interval_entire()

    plain = _interval_divide(w, _interval_subtract(power, (1.0, 1.0)))
    most = _interval_add(_interval_subtract(_interval_divide(w, _interval_subtract(_interval_of(power[0]), (1.0, 1.0))),
            (0.5, 0.5)), _interval_divide(_interval_of(power[0]), _interval_multiply(w, (12.0, 12.0))))
    p = _interval_of(power[1])
    least = _interval_subtract(_interval_add(_interval_subtract(_interval_divide(w, _interval_subtract(p, (1.0, 1.0))),
            (0.5, 0.5)), _interval_divide(p, _interval_multiply(w, (12.0, 12.0)))),
            _interval_divide(_interval_multiply(_interval_multiply(p, _interval_add(p, (1.0, 1.0))),
            _interval_add(p, (2.0, 2.0))), _interval_multiply(_interval_multiply(_interval_multiply(w, w), w),
            (720.0, 720.0))))
    low = least[0] if least[0] > 0 and power[1] < w[0] else _most(0.0, _interval_subtract(plain, (0.5, 0.5))[0])
    return _interval_multiply(term, (low, _least(plain[1], most[1])))
#@ overview Tolerance
# ---- Tolerance ----
# Each tolerance and limit of the search, with its reason. Unless it says otherwise, each is relative.
#@ constant _TOLERANCE_ROUNDING
# A few roundings of a double. Two constants this close are equal, so that 3*0.1 is 0.3.
_TOLERANCE_ROUNDING = 1e-15
#@ constant _TOLERANCE_NOISE
# The rounding of a whole formula. A gain below it is no gain.
_TOLERANCE_NOISE = 1e-14
#@ constant _TOLERANCE_TIE
# Two optima this close are tied, and rules rather than rounding choose between them.
_TOLERANCE_TIE = 1e-11
#@ constant _TOLERANCE_GAP
# The gap that a certificate promises.
_TOLERANCE_GAP = 1e-06
#@ constant _TOLERANCE_NEGLIGIBLE
# A change in the objective below this would not show in results, which have ten digits.
_TOLERANCE_NEGLIGIBLE = 1e-09
#@ constant _TOLERANCE_CONVERGED_STEP
# A Newton step this short ends a climb, as the next would be below rounding.
_TOLERANCE_CONVERGED_STEP = 1e-09
#@ constant _TOLERANCE_NEARLY_CONVERGED_STEP
# A Newton step this short ends a climb if the steps are shrinking quadratically.
_TOLERANCE_NEARLY_CONVERGED_STEP = 1e-06
#@ constant _TOLERANCE_TRUSTED_STEP
# The gain of a Newton step this short is about that of rounding, so it need not show one.
_TOLERANCE_TRUSTED_STEP = 0.0001
#@ constant _TOLERANCE_SHORTEST_STEP
# A step this short no longer changes a double.
_TOLERANCE_SHORTEST_STEP = 1e-16
#@ constant _TOLERANCE_NEXT_DOUBLE
# A step this long always changes one.
_TOLERANCE_NEXT_DOUBLE = 4e-16
#@ constant _TOLERANCE_OVERFLOWING_PIVOT
# A pivot this small beside the right side would make the solution overflow.
_TOLERANCE_OVERFLOWING_PIVOT = 1e-100
#@ constant _TOLERANCE_LAST_TERM
# A term this small beside a sum no longer changes it.
_TOLERANCE_LAST_TERM = 1e-18
#@ constant _TOLERANCE_ACTIVE
# A point this near a constraint lies on it.
_TOLERANCE_ACTIVE = 1e-11
#@ constant _TOLERANCE_TYPED_EQUATION
# How nearly an equation must hold at a point that the user typed to about ten digits.
_TOLERANCE_TYPED_EQUATION = 1e-09
#@ constant _TOLERANCE_PIVOT
# A pivot this small beside its diagonal entry leaves no digits in the Newton step.
_TOLERANCE_PIVOT = 1e-13
#@ constant _TOLERANCE_DEPENDENT
# A normal whose square shrinks this much beside the earlier ones depends on them.
_TOLERANCE_DEPENDENT = 1e-18
#@ constant _TOLERANCE_FAR
# How far out an infinite end is scanned, and the reciprocal of how near an end that has no value.
_TOLERANCE_FAR = 1e30
#@ constant _TOLERANCE_RUNAWAY
# A decision beyond this size, or below its reciprocal, has run off to an end and shows no scale.
_TOLERANCE_RUNAWAY = 1e20
#@ constant _TOLERANCE_SUSPECT_SIZE
# A decision beyond this size may only seem to be at a peak, because its derivatives have cancelled.
_TOLERANCE_SUSPECT_SIZE = 1000000000.0
#@ constant _TOLERANCE_OVERFLOW
# An objective of this size is about to overflow in its derivatives.
_TOLERANCE_OVERFLOW = 1e250
#@ constant _TOLERANCE_LARGEST
# A number of this size can still be added and scaled without overflow.
_TOLERANCE_LARGEST = 1e290
