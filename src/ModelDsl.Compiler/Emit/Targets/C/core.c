// Translated from src/ModelDsl.Runtime/Core by tools/ModelDsl.Translator. Change that, not this.
//@ overview BoxBounder
// ---- BoxBounder ----
// The bound from Taylor models. Offsets from the box's middle are in units of its half widths.
//@ constant BOX_BOUNDER_CURVATURE_ROUNDING
// The bound is worked out in doubles, and this share of its terms is added for their rounding.
static const double BOX_BOUNDER_CURVATURE_ROUNDING = 1e-12;
//@ whole BOX_BOUNDER_ASCENT_SWEEPS
    BOX_BOUNDER_ASCENT_SWEEPS = 4,
//@ constant BOX_BOUNDER_NARROW_RATIO
static const double BOX_BOUNDER_NARROW_RATIO = 8.0;
//@ field box_bounder_middle
    double box_bounder_middle[MODEL_DECISIONS + 1];
//@ field box_bounder_reaches
    double box_bounder_reaches[MODEL_DECISIONS + 1];
//@ field box_bounder_rises
    double box_bounder_rises[MODEL_DECISIONS + 1];
//@ function box_bounder_is_narrow
// Over a box that spans decades, a quadratic is no help.
static bool box_bounder_is_narrow(state *s) {
    bool is_narrow = true;
    for (int i = 0; i < N; i++) {
        is_narrow = is_narrow && interval_is_finite(s->box_bounder_box[i]) && (interval_has_zero(s->box_bounder_box[i])
                || interval_magnitude(s->box_bounder_box[i]) < BOX_BOUNDER_NARROW_RATIO
                * interval_abs(s->box_bounder_box[i]).low);
    }

    return is_narrow;
}
//@ function box_bounder_bound_by_taylor
// The best value over the box of the Lagrangian's quadratic, with its remainder.
static double box_bounder_bound_by_taylor(state *s) {
    for (int i = 0; i < N; i++) {
        s->box_bounder_middle[i] = least(most(interval_middle(s->box_bounder_box[i]), s->box_bounder_box[i].low),
                s->box_bounder_box[i].high);
        s->box_bounder_reaches[i] = interval_magnitude(interval_subtract(s->box_bounder_box[i],
                interval_of(s->box_bounder_middle[i])));
    }

    enclosure_expand(s, s->domain_piece, s->box_bounder_middle, s->box_bounder_reaches);
    int lagrangian = enclosure_expansion(s, 0);
//@ if Constraints
    if (s->domain_live_count > 0) {
        lagrangian = box_bounder_expand_lagrangian(s);
    }
//@ end

    if (lagrangian < 0 || !interval_is_finite(taylor_machine_range(s, lagrangian))) {
        return lagrangian < 0 ? -INFINITY : INFINITY;
    }

    double terms = interval_width(taylor_machine_range(s, lagrangian));
    for (int i = 0; i < N; i++) {
        s->box_bounder_rises[i] = taylor_machine_slope(s, lagrangian, i);
        for (int j = 0; j < i; j++) {
            s->cholesky_matrix[i * N + j] = -taylor_machine_bend(s, lagrangian, i, j);
            s->cholesky_matrix[j * N + i] = -taylor_machine_bend(s, lagrangian, i, j);
        }

        s->cholesky_matrix[i * N + i] = -2 * taylor_machine_bend(s, lagrangian, i, i);
    }

    double raised = box_bounder_make_concave(s, terms);
    double excess = raised + box_bounder_maximise_quadratic(s) + BOX_BOUNDER_CURVATURE_ROUNDING * (terms + raised)
            + s->taylor_machine_remainders[lagrangian] * (1 + BOX_BOUNDER_CURVATURE_ROUNDING);
    return is_finite(excess) ? interval_add(interval_of(s->taylor_machine_centres[lagrangian]),
            (interval){excess, excess}).high : INFINITY;
}
//@ function box_bounder_expand_lagrangian
// Returns its register, or -1 if a constraint rules the box out.
static int box_bounder_expand_lagrangian(state *s) {
    for (int k = 0; k <= box_bounder_constraint_count(s); k++) {
        for (int i = 0; i < N; i++) {
            s->box_bounder_slopes[k * (1 + N) + 1 + i] = s->box_bounder_reaches[i] == 0 ? (interval){0.0, 0.0}
                    : interval_of(taylor_machine_slope(s, enclosure_expansion(s, k), i) / s->box_bounder_reaches[i]);
        }
    }

    box_bounder_choose_multipliers(s, true);
    int sum = enclosure_expansion(s, 0);
    for (int k = 0; k < s->domain_live_count; k++) {
        int j = s->domain_live[k];
        if (box_bounder_excludes(taylor_machine_range(s, enclosure_expansion(s, 1 + j)), domain_relation_of(s, j))) {
            return -1;
        }

        if (s->box_bounder_multipliers[j] != 0) {
            taylor_machine_add_scaled(s, s->taylor_machine_spare, sum, -s->box_bounder_multipliers[j],
                    enclosure_expansion(s, 1 + j));
            sum = s->taylor_machine_spare;
        }
    }

    return sum;
}
//@ function box_bounder_make_concave
// Raises the diagonal until the matrix is positive definite, and returns what that can cost.
static double box_bounder_make_concave(state *s, double terms) {
    for (int i = 0; i < N; i++) {
        // A matrix that can be factored with this margin is positive definite whatever the rounding.
        s->cholesky_matrix[i * N + i] = s->box_bounder_reaches[i] == 0 ? terms : s->cholesky_matrix[i * N + i];
        s->cholesky_shift[i] = -BOX_BOUNDER_CURVATURE_ROUNDING * terms;
        s->cholesky_vector[i] = s->box_bounder_rises[i];
    }

    if (cholesky_factor(s, N)) {
        cholesky_solve(s, N);
        return 0.0;
    }

    // Failing that, one whose diagonal dominates is.
    double cost = 0.0;
    for (int i = 0; i < N; i++) {
        double others = 0.0;
        for (int j = 0; j < N; j++) {
            others = j == i ? others : others + fabs(s->cholesky_matrix[i * N + j]);
        }

        double raise = most(0.0, others + BOX_BOUNDER_CURVATURE_ROUNDING * terms - s->cholesky_matrix[i * N + i]);
        s->cholesky_matrix[i * N + i] += raise;
        s->cholesky_vector[i] = 0.0;
        cost += raise / 2;
    }

    return cost;
}
//@ function box_bounder_maximise_quadratic
// A concave function lies below its tangent plane at any point, and that is tightest at its best point.
static double box_bounder_maximise_quadratic(state *s) {
    for (int i = 0; i < N; i++) {
        s->cholesky_vector[i] = least(most(s->cholesky_vector[i], -1.0), 1.0);
    }

    for (int k = 0; k < BOX_BOUNDER_ASCENT_SWEEPS * N; k++) {
        int i = k % N;
        s->cholesky_vector[i] = least(most(s->cholesky_vector[i] + box_bounder_quadratic_slope(s, i)
                / s->cholesky_matrix[i * N + i], -1.0), 1.0);
    }

    double bound = 0.0;
    for (int i = 0; i < N; i++) {
        double slope = box_bounder_quadratic_slope(s, i);
        bound += s->cholesky_vector[i] * (s->box_bounder_rises[i] + slope) / 2 + fabs(slope)
                - slope * s->cholesky_vector[i];
    }

    return bound;
}
//@ function box_bounder_quadratic_slope
static double box_bounder_quadratic_slope(state *s, int i) {
    double slope = s->box_bounder_rises[i];
    for (int j = 0; j < N; j++) {
        slope -= s->cholesky_matrix[i * N + j] * s->cholesky_vector[j];
    }

    return slope;
}
//@ overview BoxBounder
// ---- BoxBounder ----
// Bounds the objective of the domain's piece over one box. Each test is tried only if the cheaper ones fail: direct
// evaluation, a Taylor model of a Lagrangian, monotonicity, and the Lagrangian's mean-value form.
//@ constant BOX_BOUNDER_FLAT_SHARE
static const double BOX_BOUNDER_FLAT_SHARE = 0.001;
//@ whole N
    N = MODEL_DECISIONS,
//@ field box_bounder_ranges
    interval box_bounder_ranges[4 + MODEL_MOST_CONSTRAINTS + 1];
//@ field box_bounder_values
    interval box_bounder_values[1 + MODEL_MOST_CONSTRAINTS + 1];
//@ field box_bounder_slopes
    interval box_bounder_slopes[(1 + MODEL_MOST_CONSTRAINTS) * (1 + MODEL_DECISIONS) + 1];
//@ field box_bounder_gradient
    interval box_bounder_gradient[MODEL_DECISIONS + 1];
//@ field box_bounder_centre_box
    interval box_bounder_centre_box[MODEL_DECISIONS + 1];
//@ field box_bounder_multipliers
    double box_bounder_multipliers[MODEL_MOST_CONSTRAINTS + 1];
//@ field box_bounder_is_undecided
    // Whether a constraint may be broken, or bind, somewhere in the box.
    bool box_bounder_is_undecided[MODEL_MOST_CONSTRAINTS + 1];
//@ field box_bounder_box
    // The box. bound may shrink it to the face that holds its best points.
    interval box_bounder_box[MODEL_DECISIONS + 1];
//@ field box_bounder_root
    // The box that it was cut from. Beyond any other edge lies another box.
    interval box_bounder_root[MODEL_DECISIONS + 1];
//@ field box_bounder_inner
    // The same, unless the parameters are intervals: then the ends that are safe for all their values.
    interval box_bounder_inner[MODEL_DECISIONS + 1];
//@ field box_bounder_blame
    // For each decision, its share of the last bound's excess; all 0 where slopes say nothing.
    double box_bounder_blame[MODEL_DECISIONS + 1];
//@ field box_bounder_centre
    // The point of the last box at which the objective was estimated.
    double box_bounder_centre[MODEL_DECISIONS + 1];
//@ field box_bounder_estimate
    // A guess at the best feasible value near centre; negative infinity if there is none.
    double box_bounder_estimate;
//@ field box_bounder_is_smooth
    bool box_bounder_is_smooth;
//@ field box_bounder_seeks_any_point
    // Whether only feasibility matters, and not the objective.
    bool box_bounder_seeks_any_point;
//@ function box_bounder_at_centre
// Bounds the first result of a program at the centre.
static interval box_bounder_at_centre(state *s, int purpose) {
    for (int i = 0; i < N; i++) {
        s->box_bounder_centre_box[i] = interval_of(s->box_bounder_centre[i]);
    }

    enclosure_run(s, s->domain_piece, purpose, s->box_bounder_centre_box, s->box_bounder_values);
    return s->box_bounder_values[0];
}
//@ function box_bounder_bound
// An upper bound, or negative infinity if no best point lies in the box. It stops at enough.
static double box_bounder_bound(state *s, double enough) {
    s->box_bounder_estimate = -INFINITY;
    s->box_bounder_is_smooth = false;
    for (int i = 0; i < N; i++) {
        s->box_bounder_blame[i] = 0.0;
    }

    double upper = box_bounder_bound_directly(s);
    if (upper > enough && !s->box_bounder_seeks_any_point && box_bounder_is_narrow(s)) {
        upper = least(upper, box_bounder_bound_by_taylor(s));
    }
    if (upper <= enough) {
        return upper;
    }

    enclosure_run(s, s->domain_piece, PURPOSE_SLOPES, s->box_bounder_box, s->box_bounder_slopes);
    bool is_differentiable = s->interval_machine_regularity != REGULARITY_ROUGH;
    s->box_bounder_is_smooth = s->interval_machine_regularity == REGULARITY_SMOOTH;
    upper = s->box_bounder_slopes[0].high < upper ? s->box_bounder_slopes[0].high : upper;
    if (upper <= enough) {
        return upper;
    }

    if (box_bounder_rises_out_of_box(s)) {
        return -INFINITY;
    }

    if (is_differentiable && box_bounder_shrink_to_faces(s)) {
        return least(upper, box_bounder_bound(s, enough));
    }

    return box_bounder_is_finite(s) ? least(upper, box_bounder_mean_value(s, is_differentiable)) : upper;
}
//@ function box_bounder_excludes
static bool box_bounder_excludes(interval range, int relation) {
    return interval_is_empty(range) || range.low > 0 || (relation == RELATION_BELOW && range.low == 0)
            || (relation == RELATION_EQUAL && range.high < 0);
}
//@ function box_bounder_constraint_count
static int box_bounder_constraint_count(state *s) {
    return MODEL_CONSTRAINT_START[s->domain_piece + 1] - MODEL_CONSTRAINT_START[s->domain_piece];
}
//@ function box_bounder_slope
static interval box_bounder_slope(state *s, int constraint, int i) {
    return s->box_bounder_slopes[(1 + constraint) * (1 + N) + 1 + i];
}
//@ function box_bounder_is_finite
static bool box_bounder_is_finite(state *s) {
    bool is_finite_ = true;
    for (int i = 0; i < N; i++) {
        is_finite_ = is_finite_ && interval_is_finite(s->box_bounder_box[i]);
    }

    return is_finite_;
}
//@ function box_bounder_bound_directly
static double box_bounder_bound_directly(state *s) {
    enclosure_run(s, s->domain_piece, PURPOSE_RANGES, s->box_bounder_box, s->box_bounder_ranges);
    for (int k = 0; k < s->domain_live_count; k++) {
        int j = s->domain_live[k];
        if (box_bounder_excludes(s->box_bounder_ranges[1 + j], domain_relation_of(s, j))) {
            return -INFINITY;
        }

        s->box_bounder_is_undecided[j] = domain_relation_of(s, j) == RELATION_EQUAL || s->box_bounder_ranges[1 + j].high
                >= 0;
    }

    int others = 1 + box_bounder_constraint_count(s);
    interval range = interval_meet(interval_meet(interval_meet(s->box_bounder_ranges[0], s->box_bounder_ranges[others]),
            s->box_bounder_ranges[others + 1]), s->box_bounder_ranges[others + 2]);
    return interval_is_empty(range) ? -INFINITY : range.high;
}
//@ function box_bounder_rises_out_of_box
// Where all is feasible and the objective rises through an inner edge, some point beyond beats every point of the box.
static bool box_bounder_rises_out_of_box(state *s) {
    bool is_free = s->box_bounder_is_smooth && !s->box_bounder_seeks_any_point && box_bounder_is_finite(s);
    for (int k = 0; k < s->domain_live_count; k++) {
        is_free = is_free && !s->box_bounder_is_undecided[s->domain_live[k]];
    }

    for (int i = 0; i < N; i++) {
        bool leaves_above = s->box_bounder_slopes[1 + i].low > 0 && s->box_bounder_box[i].high
                < s->box_bounder_inner[i].high;
        bool leaves_below = s->box_bounder_slopes[1 + i].high < 0 && s->box_bounder_box[i].low
                > s->box_bounder_inner[i].low;
        if (is_free && !MODEL_WHOLE[i] && (leaves_above || leaves_below)) {
            return true;
        }
    }

    return false;
}
//@ function box_bounder_shrink_to_faces
// Where the objective cannot fall and no constraint can tighten toward a face, that face holds a best point.
static bool box_bounder_shrink_to_faces(state *s) {
    bool is_shrunk = false;
    for (int i = 0; i < N; i++) {
        bool may_rise = s->box_bounder_slopes[1 + i].low >= 0 && s->box_bounder_box[i].high
                <= s->box_bounder_inner[i].high;
        bool may_fall = s->box_bounder_slopes[1 + i].high <= 0 && s->box_bounder_box[i].low
                >= s->box_bounder_inner[i].low;
        for (int k = 0; k < s->domain_live_count; k++) {
            int j = s->domain_live[k];
            bool is_equation = domain_relation_of(s, j) == RELATION_EQUAL;
            bool tightens_upward = !(box_bounder_slope(s, j, i).high <= 0);
            bool tightens_downward = !(box_bounder_slope(s, j, i).low >= 0);
            may_rise = may_rise && !(s->box_bounder_is_undecided[j]
                    && (tightens_upward || (is_equation && tightens_downward)));
            may_fall = may_fall && !(s->box_bounder_is_undecided[j]
                    && (tightens_downward || (is_equation && tightens_upward)));
        }

        double face = may_rise && is_finite(s->box_bounder_box[i].high) ? s->box_bounder_box[i].high : may_fall
                ? s->box_bounder_box[i].low : NAN;
        if (s->box_bounder_box[i].low < s->box_bounder_box[i].high && is_finite(face)
                && (face != 0 || s->box_bounder_is_smooth)) {
            s->box_bounder_box[i] = (interval){face, face};
            is_shrunk = true;
        }
    }

    return is_shrunk;
}
//@ function box_bounder_mean_value
static double box_bounder_mean_value(state *s, bool is_differentiable) {
    box_bounder_choose_multipliers(s, is_differentiable);
    for (int i = 0; i < N; i++) {
        // Baumann's centre makes the upper bound least.
        interval slope = s->box_bounder_gradient[i];
        interval side = s->box_bounder_box[i];
        double weighted = (slope.high * side.high - slope.low * side.low) / interval_width(slope);
        double chosen = least(most(weighted, side.low), side.high);
        bool is_usable = is_differentiable && interval_is_finite(slope) && is_finite(weighted)
                && (chosen != 0 || s->box_bounder_is_smooth);
        s->box_bounder_centre[i] = is_usable ? chosen : least(most(interval_middle(side), side.low), side.high);
        s->box_bounder_centre_box[i] = interval_of(s->box_bounder_centre[i]);
    }

    enclosure_run(s, s->domain_piece, PURPOSE_VALUES, s->box_bounder_centre_box, s->box_bounder_values);
    interval lagrangian = s->box_bounder_values[0];
    bool is_feasible = true;
    for (int k = 0; k < s->domain_live_count; k++) {
        int j = s->domain_live[k];
        lagrangian = s->box_bounder_multipliers[j] == 0 ? lagrangian : interval_subtract(lagrangian,
                interval_multiply(interval_of(s->box_bounder_multipliers[j]), s->box_bounder_values[1 + j]));
        is_feasible = is_feasible && (s->box_bounder_multipliers[j] != 0 || s->box_bounder_values[1 + j].low <= 0);
        if (is_differentiable && s->box_bounder_is_undecided[j]
                && box_bounder_excludes(box_bounder_expand(s, s->box_bounder_values[1 + j], s->box_bounder_slopes,
                (1 + j) * (1 + N) + 1, 1.0), domain_relation_of(s, j))) {
            return -INFINITY;
        }
    }

    s->box_bounder_estimate = is_feasible && !interval_is_empty(lagrangian) ? lagrangian.low : -INFINITY;
    double importance = s->box_bounder_seeks_any_point ? 0.0 : 2.0;
    return is_differentiable ? box_bounder_expand(s, lagrangian, s->box_bounder_gradient, 0, importance).high
            : INFINITY;
}
//@ function box_bounder_expand
// The mean-value form, with the slopes that start at an index. It blames each decision for its share.
static interval box_bounder_expand(state *s, interval at_centre, const interval *slope, int first, double importance) {
    interval whole = at_centre;
    double total = 0.0;

    // Where multipliers have flattened nearly all of the objective's slope, what is left deserves little blame.
    double unflattened = first == 0 ? BOX_BOUNDER_FLAT_SHARE : 0.0;
    for (int i = 0; i < N; i++) {
        if (s->box_bounder_box[i].low < s->box_bounder_box[i].high) {
            whole = interval_add(whole, interval_multiply(slope[first + i], interval_subtract(s->box_bounder_box[i],
                    s->box_bounder_centre_box[i])));
            total += (interval_magnitude(slope[first + i])
                    + unflattened * interval_magnitude(s->box_bounder_slopes[1 + i]))
                    * interval_width(s->box_bounder_box[i]);
        }
    }

    for (int i = 0; i < N; i++) {
        if (s->box_bounder_box[i].low < s->box_bounder_box[i].high && total > 0 && is_finite(total)) {
            s->box_bounder_blame[i] += importance * interval_magnitude(slope[first + i])
                    * interval_width(s->box_bounder_box[i]) / total;
        }
    }

    return interval_is_empty(whole) ? interval_entire() : whole;
}
//@ function box_bounder_choose_multipliers
// At feasible points f <= f - sum of multiplier*constraint, for any multipliers of the right sign. These flatten it the
// most.
static void box_bounder_choose_multipliers(state *s, bool is_differentiable) {
    for (int i = 0; i < N; i++) {
        s->box_bounder_gradient[i] = s->box_bounder_slopes[1 + i];
    }

    for (int k = 0; k < s->domain_live_count; k++) {
        s->box_bounder_multipliers[s->domain_live[k]] = 0.0;
    }

//@ if Constraints
    if (is_differentiable) {
        int rounds = s->domain_live_count > 1 ? 8 : 1;
        for (int k = 0; k < rounds * s->domain_live_count; k++) {
            box_bounder_fit_multiplier(s, s->domain_live[k % s->domain_live_count]);
        }

        for (int k = 0; k < s->domain_live_count * N; k++) {
            int j = s->domain_live[k / N];
            s->box_bounder_gradient[k % N] = s->box_bounder_multipliers[j] == 0 ? s->box_bounder_gradient[k % N]
                    : interval_subtract(s->box_bounder_gradient[k % N],
                    interval_multiply(interval_of(s->box_bounder_multipliers[j]), box_bounder_slope(s, j, k % N)));
        }
    }
//@ end
}
//@ function box_bounder_fit_multiplier
// One step of least squares, with the other multipliers as they are.
static void box_bounder_fit_multiplier(state *s, int j) {
    double along = 0.0;
    double length = 0.0;
    for (int i = 0; i < N; i++) {
        double rest = interval_middle(s->box_bounder_slopes[1 + i]);
        for (int k = 0; k < s->domain_live_count; k++) {
            int other = s->domain_live[k];
            rest = other == j || s->box_bounder_multipliers[other] == 0 ? rest
                    : rest - s->box_bounder_multipliers[other] * interval_middle(box_bounder_slope(s, other, i));
        }

        double normal = interval_middle(box_bounder_slope(s, j, i)) * interval_width(s->box_bounder_box[i]);
        along += rest * interval_width(s->box_bounder_box[i]) * normal;
        length += normal * normal;
    }

    double multiplier = along / length;
    bool is_allowed = s->box_bounder_is_undecided[j] && is_finite(multiplier)
            && (multiplier > 0 || domain_relation_of(s, j) == RELATION_EQUAL);
    s->box_bounder_multipliers[j] = is_allowed ? multiplier : 0.0;
}
//@ overview BoxQueue
// ---- BoxQueue ----
// The boxes that are still open, as a binary heap with the highest priority first. Each box has a slot for its data.
//@ field box_queue_order
    // The slots in the order of the heap. Those after the open boxes are free.
    int *box_queue_order;
//@ field box_queue_priorities
    double *box_queue_priorities;
//@ field box_queue_slots
    int box_queue_slots;
//@ field box_queue_pieces
    int *box_queue_pieces;
//@ field box_queue_bounds
    double *box_queue_bounds;
//@ field box_queue_axes
    // The decision at which each box is to be cut, and where.
    int *box_queue_axes;
//@ field box_queue_cuts
    double *box_queue_cuts;
//@ field box_queue_sides
    // The sides of the box in slot k start at k times the decisions.
    interval *box_queue_sides;
//@ field box_queue_count
    int box_queue_count;
//@ function box_queue_first
static int box_queue_first(state *s) {
    return s->box_queue_order[0];
}
//@ function box_queue_add
// Opens a box, and returns the slot that is to be filled.
static int box_queue_add(state *s, double priority) {
    if (s->box_queue_count == s->box_queue_slots) {
        s->box_queue_slots += 1;
        RESERVE(s->box_queue_order, s->box_queue_slots);
        RESERVE(s->box_queue_priorities, s->box_queue_slots);
        RESERVE(s->box_queue_pieces, s->box_queue_slots);
        RESERVE(s->box_queue_bounds, s->box_queue_slots);
        RESERVE(s->box_queue_axes, s->box_queue_slots);
        RESERVE(s->box_queue_cuts, s->box_queue_slots);
        RESERVE(s->box_queue_sides, s->box_queue_slots * MODEL_DECISIONS + 1);
        s->box_queue_order[s->box_queue_count] = s->box_queue_count;
    }

    int slot = s->box_queue_order[s->box_queue_count];
    int place = s->box_queue_count;
    s->box_queue_count += 1;
    s->box_queue_priorities[slot] = priority;
    while (place > 0 && s->box_queue_priorities[s->box_queue_order[(place - 1) / 2]] < priority) {
        s->box_queue_order[place] = s->box_queue_order[(place - 1) / 2];
        place = (place - 1) / 2;
    }

    s->box_queue_order[place] = slot;
    return slot;
}
//@ function box_queue_remove_first
// Closes the first box. Its slot keeps its data until the next is added.
static void box_queue_remove_first(state *s) {
    s->box_queue_count -= 1;
    int moved = s->box_queue_order[s->box_queue_count];
    int freed = s->box_queue_order[0];
    int place = 0;
    while (2 * place + 1 < s->box_queue_count) {
        int child = 2 * place + 1;
        child = child + 1 < s->box_queue_count && s->box_queue_priorities[s->box_queue_order[child + 1]]
                > s->box_queue_priorities[s->box_queue_order[child]] ? child + 1 : child;
        if (!(s->box_queue_priorities[s->box_queue_order[child]] > s->box_queue_priorities[moved])) {
            break;
        }

        s->box_queue_order[place] = s->box_queue_order[child];
        place = child;
    }

    s->box_queue_order[place] = moved;
    s->box_queue_order[s->box_queue_count] = freed;
}
//@ overview Brancher
// ---- Brancher ----
// Chooses where to cut the bounder's box.
//@ constant BRANCHER_WIDE_RATIO
// A side whose ends differ by more than this ratio is cut in its logarithm.
static const double BRANCHER_WIDE_RATIO = 4.0;
//@ constant BRANCHER_SQUASHED_REACH
// Logarithms are squashed to within this of 0, so that an infinite side has a middle.
static const double BRANCHER_SQUASHED_REACH = 8.0;
//@ field brancher_scale
    // The size of each decision at the best point.
    double brancher_scale[MODEL_DECISIONS + 1];
//@ field brancher_axis
    // The decision to cut; -1 if the box is too small to cut.
    int brancher_axis;
//@ field brancher_cut
    // The last value of the lower part.
    double brancher_cut;
//@ function brancher_choose
// Sides that span decades are cut first, and narrow ones where the slopes lay most blame.
static void brancher_choose(state *s, bool prefers_whole, bool is_bounded) {
    bool slopes_help = false;
    for (int i = 0; i < N; i++) {
        slopes_help = slopes_help || s->box_bounder_blame[i] > 0;
    }

    s->brancher_axis = -1;
    double most_ = 0.0;
    for (int i = 0; i < N; i++) {
        interval side = s->box_bounder_box[i];
        bool is_one_sided = side.low > 0 || side.high < 0 || ((side.low == 0 || side.high == 0)
                && !s->box_bounder_is_smooth);
        double least_ = is_one_sided ? interval_abs(side).low : s->brancher_scale[i];
        double at = interval_middle(side);
        double score = slopes_help ? s->box_bounder_blame[i] : interval_width(side) / most(interval_magnitude(side),
                least_);
        if (interval_magnitude(side) > BRANCHER_WIDE_RATIO * least_) {
            interval sizes = is_one_sided ? interval_abs(side) : side;
            double from = brancher_squash(sizes.low / s->brancher_scale[i], is_one_sided);
            double to = brancher_squash(sizes.high / s->brancher_scale[i], is_one_sided);
            double ratio = brancher_unsquash((from + to) / 2, is_one_sided);
            at = is_one_sided && side.high <= 0 ? -s->brancher_scale[i] * ratio : s->brancher_scale[i] * ratio;
            score = slopes_help ? (score + 1 / BRANCHER_SQUASHED_REACH) * (to - from) : to - from;
        }

        // Unless a pole is to be cut off, a side far below the optimum's size matters little.
        if (is_bounded && !slopes_help && interval_magnitude(side) < s->brancher_scale[i]) {
            score *= sqrt(interval_magnitude(side) / s->brancher_scale[i]);
        }

        bool is_inside = at > side.low && at < side.high;
//@ if WholeNumbers
        if (MODEL_WHOLE[i]) {
            at = least(floor(at), side.high - 1);
            is_inside = at >= side.low && at < side.high && at + 1 > at;
            score = prefers_whole ? score + 1 : score;
        }
//@ end

        if (is_inside && (s->brancher_axis < 0 || score > most_)) {
            s->brancher_axis = i;
            s->brancher_cut = at;
            most_ = score;
        }
    }
}
//@ function brancher_squash
// On a side that holds 0, the logarithm is that of 1 plus the size, with the sign kept.
static double brancher_squash(double ratio, bool is_one_sided) {
    double logarithm = is_one_sided ? log(ratio) : ratio < 0 ? -log(1 - ratio) : log(1 + ratio);
    return is_finite(logarithm) ? logarithm / (1 + fabs(logarithm) / BRANCHER_SQUASHED_REACH) : logarithm > 0
            ? BRANCHER_SQUASHED_REACH : -BRANCHER_SQUASHED_REACH;
}
//@ function brancher_unsquash
static double brancher_unsquash(double squashed, bool is_one_sided) {
    double logarithm = least(most(squashed / (1 - fabs(squashed) / BRANCHER_SQUASHED_REACH), -600.0), 600.0);
    return is_one_sided ? exp(logarithm) : logarithm < 0 ? 1 - exp(-logarithm) : exp(logarithm) - 1;
}
//@ overview Certifier
// ---- Certifier ----
// Proves by interval branch and bound that no point beats the search's answer, and hands the search any better point
// that it meets.
// Each piece's box is a root. The BoxBounder bounds a box, from the Enclosure's interval programs. A box whose bound is
// within the gap is closed. The Brancher chooses where to cut any other, and it waits in the BoxQueue. A finite box
// round the optimum is covered first, and then each infinite end. Budgets count boxes, not time, so results repeat.
//@ constant CERTIFIER_REACH
// In an unbounded direction, the first box reaches this many times the optimum's size.
static const double CERTIFIER_REACH = 1000.0;
//@ whole CERTIFIER_MOST_RESTARTS
    // A proof starts again from each better point, so many times at most.
    CERTIFIER_MOST_RESTARTS = 8,
//@ constant CERTIFIER_USED_GAP
// A little of the gap is kept back for the rounding of the bound when it is printed.
static const double CERTIFIER_USED_GAP = 0.99;
//@ whole CERTIFIER_FIRST_CLIMBS
    // Climbs from promising boxes are rationed, as most lead back to the known optimum.
    CERTIFIER_FIRST_CLIMBS = 8,
//@ whole CERTIFIER_BOXES_PER_CLIMB
    CERTIFIER_BOXES_PER_CLIMB = 50,
//@ whole CERTIFIER_BOXES_PER_END
    // The budget of an infinite end, for each decision and piece.
    CERTIFIER_BOXES_PER_END = 100,
//@ whole CERTIFIER_PANELS_PER_BOX
    // So many panels of an integral count as one box.
    CERTIFIER_PANELS_PER_BOX = 10,
//@ field certifier_roots
    interval certifier_roots[MODEL_PIECES * MODEL_DECISIONS + 1];
//@ field certifier_inner_roots
    interval certifier_inner_roots[MODEL_PIECES * MODEL_DECISIONS + 1];
//@ field certifier_has_root
    bool certifier_has_root[MODEL_PIECES + 1];
//@ field certifier_limits
    interval certifier_limits[MODEL_DECISIONS + 1];
//@ field certifier_parent
    interval certifier_parent[MODEL_DECISIONS + 1];
//@ field certifier_incumbent
    // The state of one run of branch and bound.
    double certifier_incumbent;
//@ field certifier_slack
    double certifier_slack;
//@ field certifier_term_size
    double certifier_term_size;
//@ field certifier_closed_bound
    double certifier_closed_bound;
//@ field certifier_climbs
    int certifier_climbs;
//@ field certifier_used
    int certifier_used;
//@ field certifier_is_improved
    bool certifier_is_improved;
//@ field certifier_is_proved
    // Whether bound is within the gap of the best value.
    bool certifier_is_proved;
//@ field certifier_bound
    // No feasible point of the covered box is better, in the sense of maximising; infinite if nothing is known.
    double certifier_bound;
//@ field certifier_covered
    // The decisions that were covered. An end is infinite only where it was followed to infinity.
    interval certifier_covered[MODEL_DECISIONS + 1];
//@ field certifier_is_everywhere
    // Whether the covered box holds every feasible point.
    bool certifier_is_everywhere;
//@ field certifier_extent
    // The hull of the pieces' boxes.
    interval certifier_extent[MODEL_DECISIONS + 1];
//@ field certifier_allowance
    // If positive, the gap that a proof may leave, in place of a share of the best value.
    double certifier_allowance;
//@ function certifier_narrow
// Keeps the last proof only as far as others that it depends on hold too.
static void certifier_narrow(state *s, bool is_proved, bool is_everywhere) {
    s->certifier_is_proved = s->certifier_is_proved && is_proved;
    s->certifier_is_everywhere = s->certifier_is_everywhere && s->certifier_is_proved && is_everywhere;
}
//@ function certifier_forget
static void certifier_forget(state *s) {
    s->certifier_is_proved = false;
    s->certifier_is_everywhere = false;
    s->certifier_bound = INFINITY;
}
//@ function certifier_conclude
// Follows a search. It looks again at each piece in which no point was found, and then seeks the proof if that is
// wanted.
static void certifier_conclude(state *s, int budget, bool wants_proof) {
    certifier_forget(s);
    bool has_work = wants_proof || certifier_is_far_out(s, s->optima_best);
    for (int piece = 0; piece < MODEL_PIECES; piece++) {
        has_work = has_work || optima_is_unexplored(s, piece);
    }

    if (!has_work) {
        return;
    }

    enclosure_start(s);
    for (int piece = 0; piece < MODEL_PIECES; piece++) {
        bool exists = s->optima_status[piece] != SOLVE_STATUS_INFEASIBLE && certifier_place_root(s, piece);
        s->certifier_has_root[piece] = exists;
    }

    for (int piece = 0; piece < MODEL_PIECES; piece++) {
        if (s->certifier_has_root[piece] && optima_is_unexplored(s, piece)) {
            certifier_explore(s, piece, most_whole(budget / 100, CERTIFIER_BOXES_PER_END));
        }
    }

    optima_pick_best(s);
    int examined = -1;
    while (s->optima_best != examined && s->certifier_has_root[s->optima_best]
            && certifier_is_far_out(s, s->optima_best)) {
        examined = s->optima_best;
        certifier_look_nearer(s, examined);
    }

    int restarts = 0;
    s->certifier_is_improved = wants_proof;
    while (s->certifier_is_improved && restarts < CERTIFIER_MOST_RESTARTS && optima_has_point(s, s->optima_best)) {
        certifier_cover(s, budget);
        restarts += 1;
    }

    s->certifier_is_proved = s->certifier_is_proved && !s->certifier_is_improved;
    s->certifier_is_everywhere = s->certifier_is_everywhere && s->certifier_is_proved;
}
//@ function certifier_place_root
// False if the piece is plainly empty.
static bool certifier_place_root(state *s, int piece) {
    if (!search_enter(s, piece)) {
        return false;
    }

    for (int i = 0; i < N; i++) {
        s->certifier_roots[piece * N + i] = (interval){s->domain_low[i], s->domain_high[i]};
    }

    // A bound that was rounded is widened to hold its true value.
    for (int k = MODEL_BOUND_START[piece]; k < MODEL_BOUND_START[piece + 1]; k++) {
        int i = MODEL_BOUND_DECISION[k];
        interval exact = enclosure_constant(s, MODEL_BOUND_SLOT[k]);
        double end = MODEL_BOUND_IS_UPPER[k] ? s->domain_high[i] : s->domain_low[i];
        if (!MODEL_WHOLE[i] && interval_is_finite(exact) && s->domain_constants[MODEL_BOUND_SLOT[k]] == end) {
            double widest = MODEL_BOUND_IS_UPPER[k] ? exact.high : exact.low;
            s->certifier_roots[piece * N + i] = interval_hull(s->certifier_roots[piece * N + i],
                    (interval){widest, widest});
        }
    }

    for (int i = 0; i < N; i++) {
        s->certifier_inner_roots[piece * N + i] = s->certifier_roots[piece * N + i];
    }

    return true;
}
//@ function certifier_take_scales
static void certifier_take_scales(state *s) {
    for (int i = 0; i < N; i++) {
        s->brancher_scale[i] = optima_has_point(s, s->optima_best)
                ? search_scale_of(s->optima_near[s->optima_best * N + i]) : 1.0;
    }
}
//@ function certifier_is_far_out
// Whether a piece's best point lies where rounding or underflow may have misled the search.
static bool certifier_is_far_out(state *s, int piece) {
    bool is_far_out = false;
    for (int i = 0; i < N; i++) {
        is_far_out = is_far_out || fabs(s->optima_near[piece * N + i]) > TOLERANCE_SUSPECT_SIZE;
    }

    return is_far_out && s->optima_value[piece] > -INFINITY;
}
//@ function certifier_look_nearer
// A peak at modest sizes takes the place of a far point unless intervals confirm that this is better.
static void certifier_look_nearer(state *s, int piece) {
    for (int i = 0; i < N; i++) {
        s->box_bounder_centre[i] = s->optima_near[piece * N + i];
    }

    domain_take_constraints(s, piece);
    interval value = box_bounder_at_centre(s, PURPOSE_VALUES);
    bool is_noise = interval_width(value) > interval_abs(value).low;
    double floor = is_noise ? value.low : s->optima_value[piece];
    search_search_modest_sizes(s, piece, floor);
}
//@ function certifier_explore
// Finds a feasible point of a piece, or rules it out.
static void certifier_explore(state *s, int piece, int budget) {
    certifier_take_scales(s);
    for (int i = 0; i < N; i++) {
        s->certifier_limits[i] = interval_entire();
    }

    s->box_bounder_seeks_any_point = true;
    s->certifier_incumbent = -INFINITY;
    s->certifier_slack = 0.0;
    if (certifier_branch_and_bound(s, piece, piece + 1, budget) == -INFINITY && optima_is_unexplored(s, piece)) {
        optima_rule_out(s, piece);
        s->certifier_has_root[piece] = false;
    }
}
//@ function certifier_cover
static void certifier_cover(state *s, int budget) {
    certifier_take_scales(s);
    int root_count = certifier_place_first_box(s, CERTIFIER_REACH);
    domain_take_constraints(s, s->optima_best);
    double terms = box_bounder_at_centre(s, PURPOSE_SIZE).low;
    s->certifier_term_size = terms > 0 && terms < TOLERANCE_OVERFLOW ? terms : 0.0;
    s->box_bounder_seeks_any_point = false;
    s->certifier_incumbent = s->optima_value[s->optima_best];

    // An objective that cancels to about 0 keeps only the digits of its terms.
    double gap_ = s->certifier_allowance > 0 ? s->certifier_allowance : CERTIFIER_USED_GAP * TOLERANCE_GAP
            * fabs(s->certifier_incumbent);
    s->certifier_slack = most(gap_, TOLERANCE_TIE * s->certifier_term_size);
    s->certifier_bound = most(s->certifier_incumbent, certifier_branch_and_bound(s, 0, MODEL_PIECES, budget));
    s->certifier_is_proved = !s->certifier_is_improved && s->certifier_bound <= s->certifier_incumbent
            + s->certifier_slack;
    certifier_cover_ends(s, budget, root_count);
}
//@ function certifier_cover_ends
static void certifier_cover_ends(state *s, int budget, int root_count) {
    s->certifier_is_everywhere = true;
    for (int k = 0; k < 2 * N; k++) {
        int i = k / 2;
        memcpy(s->certifier_limits, s->certifier_covered, N * sizeof *s->certifier_limits);
        s->certifier_limits[i] = k % 2 == 0 ? (interval){s->certifier_covered[i].high, s->certifier_extent[i].high}
                : (interval){s->certifier_extent[i].low, s->certifier_covered[i].low};
        if (s->certifier_limits[i].low < s->certifier_limits[i].high) {
            double beyond = s->certifier_is_proved && !s->certifier_is_improved ? certifier_branch_and_bound(s, 0,
                    MODEL_PIECES, least_whole(CERTIFIER_BOXES_PER_END * N * root_count, budget)) : INFINITY;
            bool is_covered = beyond <= s->certifier_incumbent + s->certifier_slack && !s->certifier_is_improved;
            s->certifier_covered[i] = is_covered ? interval_hull(s->certifier_covered[i], s->certifier_limits[i])
                    : s->certifier_covered[i];
            s->certifier_bound = is_covered ? most(s->certifier_bound, beyond) : s->certifier_bound;
            s->certifier_is_everywhere = s->certifier_is_everywhere && is_covered;
        }
    }
}
//@ function certifier_place_first_box
// Returns how many pieces have a root.
static int certifier_place_first_box(state *s, double reach) {
    int root_count = 0;
    for (int i = 0; i < N; i++) {
        s->certifier_extent[i] = interval_empty();
    }

    for (int piece = 0; piece < MODEL_PIECES; piece++) {
        if (s->certifier_has_root[piece]) {
            root_count += 1;
            for (int i = 0; i < N; i++) {
                s->certifier_extent[i] = interval_hull(s->certifier_extent[i], s->certifier_roots[piece * N + i]);
            }
        }
    }

    for (int i = 0; i < N; i++) {
        s->box_bounder_centre[i] = s->optima_near[s->optima_best * N + i];
        double far_ = reach * most(fabs(s->box_bounder_centre[i]), s->brancher_scale[i]);
        far_ = MODEL_WHOLE[i] ? ceil(far_) : far_ * (1 + 100 * TOLERANCE_NOISE);
        double low = is_finite(s->certifier_extent[i].low) ? s->certifier_extent[i].low : -far_;
        double high = is_finite(s->certifier_extent[i].high) ? s->certifier_extent[i].high : far_;
        s->certifier_covered[i] = (interval){low, high};
        s->certifier_limits[i] = s->certifier_covered[i];
    }

    return root_count;
}
//@ function certifier_branch_and_bound
// A bound on some pieces within the limits. It stops when the search finds a better point.
static double certifier_branch_and_bound(state *s, int first_piece, int end_piece, int budget) {
    s->box_queue_count = 0;
    s->certifier_closed_bound = -INFINITY;
    s->certifier_used = 0;
    s->certifier_climbs = 0;
    s->certifier_is_improved = false;
    for (int piece = first_piece; piece < end_piece; piece++) {
        if (s->certifier_has_root[piece] && certifier_take_root(s, piece)) {
            memcpy(s->box_bounder_box, s->box_bounder_root, N * sizeof *s->box_bounder_box);
            certifier_visit(s, piece, INFINITY);
        }
    }

    while (s->box_queue_count > 0 && s->certifier_used < budget && !s->certifier_is_improved
            && !certifier_has_run_off(s, box_queue_first(s))) {
        int slot = box_queue_first(s);
        box_queue_remove_first(s);
        certifier_split(s, slot);
    }

    return s->box_queue_count > 0 ? most(s->certifier_closed_bound, s->box_queue_bounds[box_queue_first(s)])
            : s->certifier_closed_bound;
}
//@ function certifier_has_run_off
// What is still open so far out toward an infinite end will never close.
static bool certifier_has_run_off(state *s, int slot) {
    bool has_run_off = false;
    for (int i = 0; i < N; i++) {
        interval side = s->box_queue_sides[slot * N + i];
        has_run_off = has_run_off || (!interval_is_finite(side) && interval_abs(side).low > TOLERANCE_RUNAWAY
                * s->brancher_scale[i]);
    }

    return has_run_off && !s->box_bounder_seeks_any_point;
}
//@ function certifier_take_root
// False if the limits leave nothing of the piece.
static bool certifier_take_root(state *s, int piece) {
    bool exists = true;
    for (int i = 0; i < N; i++) {
        s->box_bounder_root[i] = interval_meet(s->certifier_roots[piece * N + i], s->certifier_limits[i]);
        interval inner = s->certifier_inner_roots[piece * N + i];
        s->box_bounder_inner[i] = (interval){most(inner.low, s->certifier_limits[i].low),
                least(inner.high, s->certifier_limits[i].high)};
        exists = exists && !interval_is_empty(s->box_bounder_root[i]);
    }

    return exists;
}
//@ function certifier_split
static void certifier_split(state *s, int slot) {
    int piece = s->box_queue_pieces[slot];
    int axis = s->box_queue_axes[slot];
    double cut = s->box_queue_cuts[slot];
    double bound = s->box_queue_bounds[slot];
    for (int i = 0; i < N; i++) {
        s->certifier_parent[i] = s->box_queue_sides[slot * N + i];
    }

    certifier_take_root(s, piece);
    memcpy(s->box_bounder_box, s->certifier_parent, N * sizeof *s->box_bounder_box);
    s->box_bounder_box[axis] = (interval){s->certifier_parent[axis].low, cut};
    certifier_visit(s, piece, bound);
    double next = MODEL_WHOLE[axis] ? cut + 1 : cut;
    memcpy(s->box_bounder_box, s->certifier_parent, N * sizeof *s->box_bounder_box);
    s->box_bounder_box[axis] = (interval){next, s->certifier_parent[axis].high};
    certifier_visit(s, piece, bound);
}
//@ function certifier_visit
// Bounds the bounder's box, and closes it or queues it.
static void certifier_visit(state *s, int piece, double inherited) {
    double enough = s->certifier_incumbent + s->certifier_slack;
//@ if WholeNumbers
    if (!s->box_bounder_seeks_any_point && s->certifier_allowance == 0 && !certifier_holds_best_whole_numbers(s)) {
        // Another whole number must be no better at all, rather than merely within the gap.
        enough = s->certifier_incumbent + least(s->certifier_slack, TOLERANCE_TIE * most(fabs(s->certifier_incumbent),
                s->certifier_term_size));
    }
//@ end

    s->certifier_used += 1;

    domain_take_constraints(s, piece);

    double work = s->panels_work;
    double bound = least(inherited, box_bounder_bound(s, enough));
    s->certifier_used += (int)((s->panels_work - work) / CERTIFIER_PANELS_PER_BOX);
    if (bound <= enough) {
        s->certifier_closed_bound = most(s->certifier_closed_bound, bound);
        return;
    }

    brancher_choose(s, bound <= s->certifier_incumbent + s->certifier_slack, is_finite(bound)
            && !s->box_bounder_seeks_any_point);
    bool may_climb = s->brancher_axis < 0 || s->certifier_climbs < CERTIFIER_FIRST_CLIMBS + s->certifier_used
            / CERTIFIER_BOXES_PER_CLIMB;
    if (may_climb && s->box_bounder_estimate > s->certifier_incumbent + s->certifier_slack * TOLERANCE_TIE
            / TOLERANCE_GAP) {
        s->certifier_climbs += 1;
        bool gains = search_improve(s, piece, s->box_bounder_centre);
        s->certifier_is_improved = s->certifier_is_improved
                || (gains && (s->box_bounder_seeks_any_point || s->optima_value[s->optima_best]
                != s->certifier_incumbent));
    }

    certifier_close_or_queue(s, piece, bound);
}
//@ function certifier_close_or_queue
static void certifier_close_or_queue(state *s, int piece, double bound) {
    if (s->brancher_axis < 0) {
        s->certifier_closed_bound = most(s->certifier_closed_bound, bound);
        return;
    }

    // Boxes that have no bound to rank them take turns.
    double priority = bound < TOLERANCE_OVERFLOW && !s->box_bounder_seeks_any_point ? bound
            : TOLERANCE_LARGEST / s->certifier_used;
    int slot = box_queue_add(s, priority);
    s->box_queue_pieces[slot] = piece;
    s->box_queue_bounds[slot] = priority == bound ? bound : INFINITY;
    s->box_queue_axes[slot] = s->brancher_axis;
    s->box_queue_cuts[slot] = s->brancher_cut;
    for (int i = 0; i < N; i++) {
        s->box_queue_sides[slot * N + i] = s->box_bounder_box[i];
    }
}
//@ function certifier_holds_best_whole_numbers
static bool certifier_holds_best_whole_numbers(state *s) {
    for (int i = 0; i < N; i++) {
        double best = s->optima_near[s->optima_best * N + i];
        if (MODEL_WHOLE[i] && (s->box_bounder_box[i].low != best || s->box_bounder_box[i].high != best)) {
            return false;
        }
    }

    return true;
}
//@ whole PURPOSE_RANGES
    // The objective at feasible points and each constraint, then the objective in three more forms.
    PURPOSE_RANGES = 0,
//@ whole PURPOSE_VALUES
    // The objective and each constraint.
    PURPOSE_VALUES = 1,
//@ whole PURPOSE_SLOPES
    // The value and the gradient of the objective, and then of each constraint.
    PURPOSE_SLOPES = 2,
//@ whole PURPOSE_SIZE
    // The sum of the sizes of the objective's terms.
    PURPOSE_SIZE = 3,
//@ overview Enclosure
// ---- Enclosure ----
// Rigorous bounds on the pieces of a model, at one scenario. A program's inputs are the decisions, the parameters and
// its literals.
//@ whole ENCLOSURE_PURPOSES
    ENCLOSURE_PURPOSES = 4,
//@ field enclosure_frames
    // Where each program's registers start, or -1 until it is first run.
    int enclosure_frames[1 + ENCLOSURE_PURPOSES * MODEL_PIECES + 1];
//@ field enclosure_expanded
    int enclosure_expanded;
//@ field enclosure_parameters
    interval enclosure_parameters[MODEL_PARAMETERS + 1];
//@ function enclosure_of_parameter
// A parameter that is not whole stands for every number that rounds to it.
static interval enclosure_of_parameter(double value) {
    return floor(value) == value ? (interval){value, value} : interval_around(value);
}
//@ function enclosure_start
// Takes up the domain's parameters.
static void enclosure_start(state *s) {
    for (int k = 0; k < MODEL_PARAMETERS; k++) {
        s->enclosure_parameters[k] = enclosure_of_parameter(s->domain_constants[k]);
    }

    s->interval_machine_used = 0;
    for (int program = 0; program <= ENCLOSURE_PURPOSES * MODEL_PIECES; program++) {
        s->enclosure_frames[program] = -1;
    }
}
//@ function enclosure_constant
static interval enclosure_constant(state *s, int slot) {
    int register_ = interval_machine_register_of(model_code(s, 0), 0, enclosure_frame_of(s, 0), slot);
    return s->interval_machine_registers[register_];
}
//@ function enclosure_run
// Runs one of a piece's programs on a box.
static void enclosure_run(state *s, int piece, int purpose, const interval *box, interval *results) {
    int program = 1 + ENCLOSURE_PURPOSES * piece + purpose;
    const int *code = model_code(s, program);
    int frame = enclosure_frame_of(s, program);
    for (int i = 0; i < N; i++) {
        s->interval_machine_registers[frame + i] = box[i];
    }

    s->interval_machine_regularity = REGULARITY_SMOOTH;
    s->interval_machine_fork = 0;
    s->interval_machine_forks = 1;
    interval_machine_run(s, code, 0, frame);
    for (int k = 0; k < code[HEADER_RESULTS]; k++) {
        results[k] = s->interval_machine_registers[interval_machine_register_of(code, 0, frame, k)];
    }

//@ if Floor
    if (s->interval_machine_forks > 1) {
        enclosure_run_other_forks(s, code, frame, results);
    }
//@ end

    s->interval_machine_forks = 0;
}
//@ function enclosure_run_other_forks
// One floor's value may decide whether a later one forks, so each run may add to their number.
static void enclosure_run_other_forks(state *s, const int *code, int frame, interval *results) {
    int forks = s->interval_machine_forks;
    while (s->interval_machine_fork + 1 < forks) {
        s->interval_machine_fork += 1;
        s->interval_machine_forks = 1;
        interval_machine_run(s, code, 0, frame);
        forks = most_whole(forks, s->interval_machine_forks);
        for (int k = 0; k < code[HEADER_RESULTS]; k++) {
            results[k] = interval_hull(results[k], s->interval_machine_registers[interval_machine_register_of(code, 0,
                    frame, k)]);
        }
    }
}
//@ function enclosure_expand
// Runs a piece's values on Taylor models, for decisions within their reaches of the middle.
static void enclosure_expand(state *s, int piece, const double *middle, const double *reaches) {
    s->enclosure_expanded = 1 + ENCLOSURE_PURPOSES * piece + PURPOSE_VALUES;
    taylor_machine_run(s, model_code(s, s->enclosure_expanded), enclosure_frame_of(s, s->enclosure_expanded), middle,
            reaches);
}
//@ function enclosure_expansion
// The register of one of those values.
static int enclosure_expansion(state *s, int index) {
    return interval_machine_register_of(model_code(s, s->enclosure_expanded), 0,
            s->enclosure_frames[s->enclosure_expanded], index);
}
//@ function enclosure_frame_of
// The first use of a program in a scenario works out its constants.
static int enclosure_frame_of(state *s, int program) {
    if (s->enclosure_frames[program] < 0) {
        const int *code = model_code(s, program);
        s->enclosure_frames[program] = s->interval_machine_used;
        s->interval_machine_used += code[HEADER_REGISTERS] + TAYLOR_MACHINE_SPARES;
        interval_machine_load(s, code, s->enclosure_frames[program], s->enclosure_parameters, MODEL_PARAMETERS,
                model_literals(s, program));
        if (program % ENCLOSURE_PURPOSES == 1 + PURPOSE_VALUES) {
            taylor_machine_load(s, code, s->enclosure_frames[program]);
        }
    }

    return s->enclosure_frames[program];
}
//@ whole REQUEST_USUAL
    // The quick search where it was tested, and elsewhere the full one with its proof.
    REQUEST_USUAL = 0,
//@ whole REQUEST_PROVE
    REQUEST_PROVE = 1,
//@ whole REQUEST_SKIP_PROOF
    REQUEST_SKIP_PROOF = 2,
//@ overview Driver
// ---- Driver ----
// Where a library's solve starts.
//@ function driver_run
// Solves the prepared scenario. A quick search has been tested for parameters from the lows to the highs.
static void driver_run(state *s, int request, int budget, int side, const double *anchors, const double *lows,
        const double *highs) {
//@ if Games
    if (MODEL_PLAYERS > 0) {
        int boxes = request == REQUEST_SKIP_PROOF ? 0 : budget;
        game_play(s);
        game_conclude(s, boxes);
        return;
    }
//@ end

//@ if QuickSearch
    if (side > 0 && request != REQUEST_PROVE && driver_is_between(s, lows, highs)) {
        search_solve_quickly(s, side, anchors);
        certifier_forget(s);
        if (optima_has_point(s, s->optima_best)) {
            return;
        }
    }
//@ end

    search_solve_fully(s);
    certifier_conclude(s, budget, request != REQUEST_SKIP_PROOF);
}
//@ function driver_region_at
// The best region that holds a point, or -1 if none does. It sets the search's evaluation.
static int driver_region_at(state *s, const double *point) {
//@ if Games
    if (MODEL_PLAYERS > 0) {
        return game_region_at(s, point);
    }
//@ end

    return search_region_at(s, point);
}
//@ function driver_is_between
static bool driver_is_between(state *s, const double *lows, const double *highs) {
    bool is_between = true;
    for (int k = 0; k < MODEL_PARAMETERS; k++) {
        is_between = is_between && s->domain_constants[k] >= lows[k] && s->domain_constants[k] <= highs[k];
    }

    return is_between;
}
//@ overview Special
// ---- Special ----
// The functions that a model can name. Where a function's bounds are tight, its value is their middle.
//@ constant NEARLY_WHOLE
// A number this near a whole one, as a share of its size, is that number but for rounding.
static const double NEARLY_WHOLE = 1e-14;
//@ whole LARGEST_FACTORIAL
    LARGEST_FACTORIAL = 170,
//@ whole NEWTON_STEPS
    NEWTON_STEPS = 60,
//@ function whole_below
// The floor, such that 0.3/0.1 counts as 3.
static double whole_below(double x) {
    double nearest = floor(x + 0.5);
    return fabs(x - nearest) <= NEARLY_WHOLE * fabs(x) ? nearest : floor(x);
}
//@ function arc_tangent
// The inverse of the tangent.
static double arc_tangent(double x) {
    return interval_middle(rising_bounds_arc_tangent((interval){x, x}));
}
//@ function hyperbolic_tangent
// The hyperbolic tangent.
static double hyperbolic_tangent(double x) {
    return fabs(x) > 20 ? by_sign(x, -1.0, 0.0, 1.0)
            : interval_middle(rising_bounds_hyperbolic_tangent((interval){x, x}));
}
//@ function gamma_function
// Euler's gamma function; NaN at its poles.
static double gamma_function(double x) {
    if (x == floor(x) && x <= LARGEST_FACTORIAL + 1) {
        double product = x > 0 ? 1.0 : NAN;
        int count = (int)(most(x, 0.0));
        for (int k = 2; k < count; k++) {
            product *= k;
        }

        return product;
    }

    return x > 0 ? exp(log_gamma(x, 0)) : interval_middle(gamma_bounds_gamma((interval){x, x}));
}
//@ function log_gamma
// The logarithm of the gamma function's size, or its derivative of an order.
static double log_gamma(double x, int order) {
    return x <= 0 && x == floor(x) ? NAN : interval_middle(gamma_bounds_logarithm((interval){x, x}, order));
}
//@ function lower_gamma
// The share below x of the gamma distribution with a scale of 1.
static double lower_gamma(double x, double shape) {
    return share_of(gamma_bounds_share((interval){x, x}, (interval){shape, shape}, false));
}
//@ function upper_gamma
// The share above x of the gamma distribution with a scale of 1.
static double upper_gamma(double x, double shape) {
    return share_of(gamma_bounds_share((interval){x, x}, (interval){shape, shape}, true));
}
//@ function lambert_w
// The w of at least -1 for which w*exp(w) is x.
static double lambert_w(double x) {
    double above_branch = net(1.0, -exp(1.0) * x);
    if (!(above_branch > 0) || x == 0 || is_infinite(x)) {
        return above_branch == 0 ? -1.0 : above_branch > 0 ? x : NAN;
    }

    // Newton's method on w - x*exp(-w), which is rising and nearly straight from these starts.
    double w = x < -0.25 ? sqrt(2 * above_branch) - 1 : x < 1 ? x / (1 + x) : log(x / log(2 + x) + 1);
    for (int k = 0; k < NEWTON_STEPS; k++) {
        double fall = x * exp(-w);
        double step = (w - fall) / (1 + fall);
        w -= step;
        if (fabs(step) * (1 + w) <= TOLERANCE_ROUNDING * fabs(w)) {
            break;
        }
    }

    return w;
}
//@ function normal_inverse
// The inverse of normal_cdf; NaN unless p is between 0 and 1.
static double normal_inverse(double p) {
    if (!(p > 0 && p < 0.5)) {
        return p == 0.5 ? 0.0 : p > 0.5 && p < 1 ? -normal_inverse(1 - p) : NAN;
    }

    // Newton's method on the logarithm, which is concave.
    double z = -sqrt(-2 * log(2 * p));
    for (int k = 0; k < NEWTON_STEPS; k++) {
        double share = normal_cdf(z);
        double step = log(share / p) * share / exp(-z * z / 2) * sqrt(2 * 3.141592653589793);
        z -= step;
        if (!(fabs(step) > TOLERANCE_ROUNDING * (1 - z))) {
            break;
        }
    }

    return z;
}
//@ function share_of
// A share that is 0 or 1 within its bounds is exactly that. One with loose bounds has no value.
static double share_of(interval share) {
    return interval_width(share) > 1e-06 ? NAN : share.high < 1e-250 ? 0.0 : share.high == 1 && interval_width(share)
            < 1e-15 ? 1.0 : interval_middle(share);
}
//@ overview Special
// ---- Special ----
// The functions that solved stocks and integrals are written in, so that they keep their digits as a rate goes to 0.
//@ whole MOST_SERIES_ORDER
    // The highest order at which exp_moment has a series of its own.
    MOST_SERIES_ORDER = 9,
//@ constant SHORT_SERIES_REACH
// Within this of 0, eight terms of that series are enough.
static const double SHORT_SERIES_REACH = 0.03;
//@ constant INVERSE_FACTORIALS
static const double INVERSE_FACTORIALS[] = {1.0, 1.0, 0.5, 0.16666666666666666, 0.041666666666666664,
        0.008333333333333333, 0.001388888888888889, 0.0001984126984126984, 2.48015873015873e-05, 2.7557319223985893e-06,
        2.755731922398589e-07, 2.505210838544172e-08, 2.08767569878681e-09, 1.6059043836821613e-10,
        1.1470745597729725e-11, 7.647163731819816e-13, 4.779477332387385e-14, 2.8114572543455206e-15,
        1.5619206968586225e-16, 8.22063524662433e-18, 4.110317623312165e-19, 1.9572941063391263e-20,
        8.896791392450574e-22, 3.868170170630684e-23, 1.6117375710961184e-24, 6.446950284384474e-26,
        2.4795962632247976e-27, 9.183689863795546e-29};
//@ function exp_moment
// The divided difference of exp at p copies of z and q copies of 0. With p = q = 1 it is (e^z - 1)/z.
static double exp_moment(double z, int p, int q) {
    if (p > 1 || q > MOST_SERIES_ORDER || !(fabs(z) < 1)) {
        return far_exp_moment(z, p, q);
    }

    double z2 = z * z;
    double z4 = z2 * z2;
    double sum = cubic(z, z2, q) + z4 * cubic(z, z2, q + 4);
    if (fabs(z) < SHORT_SERIES_REACH) {
        return sum;
    }

    double last = INVERSE_FACTORIALS[q + 16] + INVERSE_FACTORIALS[q + 17] * z;
    return sum + z4 * z4 * (cubic(z, z2, q + 8) + z4 * (cubic(z, z2, q + 12) + z4 * last));
}
//@ function exp_moment_or
// exp_moment, given a cheaper formula for it that is accurate unless z is far below 0.
static double exp_moment_or(double z, double cheap, int p, int q) {
    return z > -2 ? cheap : far_exp_moment(z, p, q);
}
//@ function log_moment
// The integral of s^k/(1 + x s)^m over [0, 1]; NaN unless x > -1. With k = 0 and m = 1 it is ln(1 + x)/x.
static double log_moment(double x, int k, int m) {
    if (has_log_moment_series(x)) {
        return log_moment_series(x, k, m);
    }

    double sum = 0.0;
    double binomial = k % 2 == 0 ? 1.0 : -1.0;
    for (int i = 0; i <= k; i++) {
        int power = i - m + 1;
        double part = power == 0 ? log(1 + x) : (pow(1 + x, power) - 1) / power;
        sum += binomial * part;
        binomial *= (i - k) / (i + 1.0);
    }

    return x > -1 ? sum / pow(x, k + 1) : NAN;
}
//@ function stumpff
// Stumpff's function of z^2: the series of cos z or sin z from its term in z^k on, over that term's power and sign.
// With k = 1 it is sin(z)/z.
static double stumpff(double z, int k) {
    if (fabs(z) <= stumpff_series_reach(k)) {
        double first = inverse_factorial(k);
        double term = first;
        double sum = first;
        int power = k;
        while (fabs(term) > TOLERANCE_LAST_TERM * first) {
            power += 2;
            term *= -z * z / (power * (power - 1));
            sum += term;
        }

        return sum;
    }

    return k == 1 ? sin(z) / z : k == 2 ? 2 * pow(sin(z / 2) / z, 2.0) : (inverse_factorial(k - 2) - stumpff(z, k - 2))
            / (z * z);
}
//@ function erf
// The error function.
static double erf(double x) {
    return erf(x);
}
//@ function normal_cdf
// The standard normal distribution function, with its digits kept in the lower tail.
static double normal_cdf(double x) {
    return erfc(-x / sqrt(2.0)) / 2;
}
//@ function net
// left - right, or 0 where they differ only by rounding, so that 3*0.1 is 0.3.
static double net(double left, double right) {
    return fabs(left - right) < TOLERANCE_ROUNDING * fabs(left) ? 0.0 : left - right;
}
//@ function gap
// As net, for the sides of a comparison, which may be equal infinities.
static double gap(double left, double right) {
    return left == right ? 0.0 : net(left, right);
}
//@ function by_sign
// One of three values, by the sign of test; NaN if it has none.
static double by_sign(double test, double below, double zero, double above) {
    return test < 0 ? below : test > 0 ? above : test == 0 ? zero : NAN;
}
//@ function exp_difference_of
// The divided difference of exp at any nodes, equal ones too. It is positive, and increases with each.
static double exp_difference_of(const double *nodes, int count) {
    double z[MOST_NODES];
    memset(z, 0, (size_t)(count) * sizeof *z);
    double table[MOST_NODES];
    memset(table, 0, (size_t)(count) * sizeof *table);
    sort(nodes, count, z);
    if (z[count - 1] > 709) {
        return INFINITY;
    }

    // Newton's table, a column at a time.
    for (int order = 0; order < count; order++) {
        for (int i = 0; i < count - order; i++) {
            if (!are_close(z, i, i + order)) {
                table[i] = (table[i + 1] - table[i]) / (z[i + order] - z[i]);
            } else if (is_used_in_table(z, count, i, i + order)) {
                table[i] = exp(z[i]) * close_difference(z, i, i + order);
            }
        }
    }

    return table[0];
}
//@ function inverse_factorial
static double inverse_factorial(int n) {
    int known = least_whole(n, MOST_SERIES_ORDER + 18);
    double result = INVERSE_FACTORIALS[known];
    for (int k = known + 1; k <= n; k++) {
        result = result / k;
    }

    return result;
}
//@ function stumpff_series_reach
// How far from 0 stumpff is summed as a series. Up to there it falls as z grows in size.
static int stumpff_series_reach(int k) {
    return most_whole(3, k);
}
//@ function sort
static void sort(const double *nodes, int count, double *sorted) {
    for (int i = 0; i < count; i++) {
        int place = i;
        while (place > 0 && sorted[place - 1] > nodes[i]) {
            sorted[place] = sorted[place - 1];
            place -= 1;
        }

        sorted[place] = nodes[i];
    }
}
//@ function are_close
// Whether sorted nodes are so close that the recurrence would cancel, and the series is to be used.
static bool are_close(const double *z, int first, int last) {
    return !(z[last] - z[first] > last - first + 1);
}
//@ function is_used_in_table
// Whether the difference at these nodes is the result, or the recurrence needs it for one more node.
static bool is_used_in_table(const double *z, int count, int first, int last) {
    return last - first + 1 == count || (first > 0 && !are_close(z, first - 1, last))
            || (last + 1 < count && !are_close(z, first, last + 1));
}
//@ function close_difference
// The divided difference at close, sorted nodes, over exp of the least. Every term is positive.
static double close_difference(const double *z, int first, int last) {
    int order = last - first;
    double symmetric[MOST_NODES];
    memset(symmetric, 0, (size_t)(order + 1) * sizeof *symmetric);
    double sum = inverse_factorial(order);
    for (int i = 0; i <= order; i++) {
        symmetric[i] = sum;
    }

    double term = sum;
    int degree = 0;
    while (term > TOLERANCE_LAST_TERM * sum || degree < 2 * (z[last] - z[first])) {
        degree += 1;
        term = 0.0;
        for (int i = 1; i <= order; i++) {
            term += (z[first + i] - z[first]) * symmetric[i] / (order + degree);
            symmetric[i] = term;
        }

        sum += term;
    }

    return sum;
}
//@ function has_log_moment_series
static bool has_log_moment_series(double x) {
    return x >= -0.5 && x <= 2;
}
//@ function log_moment_series
// A hypergeometric series of positive terms.
static double log_moment_series(double x, int k, int m) {
    double ratio = x < 0 ? -x : x / (1 + x);
    double term = 1.0 / (k + 1);
    double sum = term;
    int j = 0;
    while (term > TOLERANCE_LAST_TERM * sum) {
        double weight = x < 0 ? (k + 1.0 + j) / (j + 1) : 1.0;
        term *= ratio * (m + j) / (k + 2 + j) * weight;
        sum += term;
        j += 1;
    }

    for (int i = 0; i < m; i++) {
        sum = sum / (1 + most(x, 0.0));
    }

    return sum;
}
//@ function cubic
// Four terms of the exponential series, from this order on.
static double cubic(double z, double square, int order) {
    return INVERSE_FACTORIALS[order] + INVERSE_FACTORIALS[order + 1] * z + square * (INVERSE_FACTORIALS[order + 2]
            + INVERSE_FACTORIALS[order + 3] * z);
}
//@ function far_exp_moment
static double far_exp_moment(double z, int p, int q) {
    if (p == 1 && q <= 4 && fabs(z) >= 1) {
        double result = exp(z);
        for (int k = 0; k < q; k++) {
            result = (result - INVERSE_FACTORIALS[k]) / z;
        }

        return result;
    }

    double nodes[MOST_NODES];
    memset(nodes, 0, (size_t)(p + q) * sizeof *nodes);
    for (int i = 0; i < p + q; i++) {
        nodes[i] = i < p ? z : 0.0;
    }

    return exp_difference_of(nodes, p + q);
}
//@ overview Elimination
// ---- Elimination ----
// Solves a small linear system, which need not be symmetric, by Gauss's elimination with pivoting.
//@ whole LONGEST_ROW
    LONGEST_ROW = 2 * MODEL_DECISIONS + 1,
//@ field elimination_entries
    double elimination_entries[2 * MODEL_DECISIONS * (2 * MODEL_DECISIONS + 1) + 1];
//@ field elimination_solution
    double elimination_solution[2 * MODEL_DECISIONS + 1];
//@ function elimination_put
// Sets an entry. The column after the last unknown's is the right side.
static void elimination_put(state *s, int row, int column, double value) {
    s->elimination_entries[row * LONGEST_ROW + column] = value;
}
//@ function elimination_solve
// False unless the system of so many equations has one finite solution.
static bool elimination_solve(state *s, int count) {
    for (int column = 0; column < count; column++) {
        elimination_raise_pivot(s, column, count);
        for (int row = column + 1; row < count; row++) {
            double factor = s->elimination_entries[row * LONGEST_ROW + column] / s->elimination_entries[column
                    * LONGEST_ROW + column];
            for (int k = column; k <= count; k++) {
                s->elimination_entries[row * LONGEST_ROW + k] -= factor * s->elimination_entries[column * LONGEST_ROW
                        + k];
            }
        }
    }

    bool is_finite_ = true;
    for (int done = 0; done < count; done++) {
        int row = count - 1 - done;
        double rest = s->elimination_entries[row * LONGEST_ROW + count];
        for (int k = row + 1; k < count; k++) {
            rest -= s->elimination_entries[row * LONGEST_ROW + k] * s->elimination_solution[k];
        }

        s->elimination_solution[row] = rest / s->elimination_entries[row * LONGEST_ROW + row];
        is_finite_ = is_finite_ && is_finite(s->elimination_solution[row]);
    }

    return is_finite_;
}
//@ function elimination_raise_pivot
static void elimination_raise_pivot(state *s, int column, int count) {
    int pivot = column;
    for (int row = column + 1; row < count; row++) {
        bool is_larger = fabs(s->elimination_entries[row * LONGEST_ROW + column])
                > fabs(s->elimination_entries[pivot * LONGEST_ROW + column]);
        pivot = is_larger ? row : pivot;
    }

    for (int k = column; k <= count; k++) {
        double lower = s->elimination_entries[pivot * LONGEST_ROW + k];
        s->elimination_entries[pivot * LONGEST_ROW + k] = s->elimination_entries[column * LONGEST_ROW + k];
        s->elimination_entries[column * LONGEST_ROW + k] = lower;
    }
}
//@ overview Game
// ---- Game ----
// The choice of a player who foresees later stages. Each of its decisions is searched along a line, one inside another,
// and each sample plays the later stages out.
//@ whole GAME_LONE_SAMPLES
    // The first samples of a line: when it is the only one, with two nested, and with more.
    GAME_LONE_SAMPLES = 64,
//@ whole GAME_PAIRED_SAMPLES
    GAME_PAIRED_SAMPLES = 24,
//@ whole GAME_NESTED_SAMPLES
    GAME_NESTED_SAMPLES = 12,
//@ whole GAME_MOST_NESTED_SAMPLES
    GAME_MOST_NESTED_SAMPLES = 256,
//@ constant GAME_END_RATIO
// An open end is approached in so many strides of this ratio.
static const double GAME_END_RATIO = 1000.0;
//@ whole GAME_END_STRIDES
    GAME_END_STRIDES = 3,
//@ constant GAME_STEADY_SHARE
// Gains that keep this share from stride to stride add up to infinity.
static const double GAME_STEADY_SHARE = 0.999;
//@ field game_given
    double game_given[MODEL_DECISIONS + 1];
//@ field game_ratios
    double game_ratios[GAME_LONE_SAMPLES + 1];
//@ field game_lows
    // For each decision: its range, its first samples, and its last best value.
    double game_lows[MODEL_DECISIONS + 1];
//@ field game_highs
    double game_highs[MODEL_DECISIONS + 1];
//@ field game_is_low_open
    bool game_is_low_open[MODEL_DECISIONS + 1];
//@ field game_is_high_open
    bool game_is_high_open[MODEL_DECISIONS + 1];
//@ field game_last_best
    double game_last_best[MODEL_DECISIONS + 1];
//@ field game_is_steady
    // Whether the gains toward an open end do not shrink.
    bool game_is_steady[MODEL_DECISIONS + 1];
//@ function game_lead
// Chooses a player's decisions from this one on.
static void game_lead(state *s, int player, int from) {
    int i = from;
    while (i < N && MODEL_DECISION_PLAYER[i] != player) {
        i += 1;
    }

    if (i < N) {
        game_search_line(s, player, i);
        return;
    }

    game_play_stage(s, MODEL_PLAYER_STAGE[player] + 1);
    if (s->outcome_status != SOLVE_STATUS_OPTIMAL || !responder_score(s, player)) {
        s->outcome_status = SOLVE_STATUS_UNKNOWN;
    }
}
//@ function game_find_range
// The hull of a decision's bounds, given earlier stages and, if asked, its rivals and the lines round its own.
static bool game_find_range(state *s, int i, bool among_rivals) {
    int player = MODEL_DECISION_PLAYER[i];
    for (int j = 0; j < N; j++) {
        bool is_outer = MODEL_DECISION_PLAYER[j] != player || j < i;
        bool is_beside = among_rivals && is_outer && outcome_stage_of(s, j) == outcome_stage_of(s, i);
        s->game_given[j] = outcome_stage_of(s, j) < outcome_stage_of(s, i) || is_beside ? s->outcome_point[j]
                : s->outcome_fixed[j];
    }

    s->game_lows[i] = INFINITY;
    s->game_highs[i] = -INFINITY;
    s->domain_mover = player;
    for (int piece = 0; piece < MODEL_PIECES; piece++) {
        if (domain_enter(s, piece, s->game_given)) {
            bool is_lower = s->domain_low[i] < s->game_lows[i] || (s->domain_low[i] == s->game_lows[i]
                    && !s->domain_low_open[i]);
            bool is_higher = s->domain_high[i] > s->game_highs[i] || (s->domain_high[i] == s->game_highs[i]
                    && !s->domain_high_open[i]);
            s->game_is_low_open[i] = is_lower ? s->domain_low_open[i] : s->game_is_low_open[i];
            s->game_is_high_open[i] = is_higher ? s->domain_high_open[i] : s->game_is_high_open[i];
            s->game_lows[i] = least(s->game_lows[i], s->domain_low[i]);
            s->game_highs[i] = most(s->game_highs[i], s->domain_high[i]);
        }
    }

    s->line_grain[i] = TOLERANCE_GAP * least(s->game_highs[i] - s->game_lows[i], 1.0);
    return s->game_lows[i] <= s->game_highs[i];
}
//@ function game_search_line
static void game_search_line(state *s, int player, int i) {
    s->line_count[i] = 0;
    s->game_is_steady[i] = false;
    if (game_find_range(s, i, true)) {
        game_survey(s, player, i, s->game_first_samples);
    }

    if (s->line_count[i] > 0 && line_height(s, i, line_best(s, i)) == -INFINITY && s->game_depth == 1) {
        // What is feasible may be a thin stretch between the samples.
        game_survey(s, player, i, GAME_LONE_SAMPLES - 3);
    }

    if (s->line_count[i] == 0) {
        s->outcome_status = SOLVE_STATUS_UNKNOWN;
        return;
    }

    if (s->game_lows[i] < s->game_highs[i]) {
        game_approach(s, player, i, s->game_lows[i], s->game_is_low_open[i], -1);
        game_approach(s, player, i, s->game_highs[i], s->game_is_high_open[i], 1);
        game_refine(s, player, i);
    }

//@ if WholeNumbers
    if (MODEL_WHOLE[i]) {
        // Whole numbers on both sides make teeth that no slope foretells.
        int reach = s->game_depth > 1 ? GAME_NESTED_SAMPLES / 4 : GAME_LONE_SAMPLES / 2;
        double centre = line_place(s, i, line_best(s, i));
        for (int step = -reach; step <= reach; step++) {
            game_sample(s, player, i, centre + step);
        }
    }
//@ end

    game_settle(s, player, i);
}
//@ function game_survey
static void game_survey(state *s, int player, int i, int count) {
    double places[MOST_NODES];
    memset(places, 0, (size_t)(GAME_LONE_SAMPLES) * sizeof *places);
    double span = s->game_highs[i] - s->game_lows[i];
    if (is_finite(span)) {
        // In a wide range the action may lie near an end.
        for (int k = 0; k < count; k++) {
            places[k] = s->game_lows[i] + span * (k - 2) / (count - 4);
        }

        places[0] = s->game_lows[i] + span / (count * count);
        places[1] = s->game_lows[i] + span / (count * count * GAME_END_RATIO);
        places[count - 2] = s->game_highs[i];
        places[count - 1] = s->game_highs[i] - span / (count * count);
    } else {
        scanner_make_ratios(count, s->game_ratios);
        scanner_spread(s->game_lows[i], s->game_highs[i], s->game_last_best[i], s->game_ratios, count, s->game_spread);
        for (int k = 0; k < count; k++) {
            places[k] = s->game_spread[k];
        }
    }

    for (int k = 0; k < count; k++) {
        game_sample(s, player, i, places[k]);
    }

    // The ends of cases and tiers are tried as they are.
    for (int k = 0; k < MODEL_BOUND_START[MODEL_PIECES]; k++) {
        if (MODEL_BOUND_DECISION[k] == i && s->line_count[i] < GAME_MOST_NESTED_SAMPLES / 2) {
            game_sample(s, player, i, s->domain_constants[MODEL_BOUND_SLOT[k]]);
        }
    }
}
//@ function game_refine
static void game_refine(state *s, int player, int i) {
    double next = line_next(s, i);
    int most_ = s->game_depth > 1 ? GAME_MOST_NESTED_SAMPLES : LINE_MOST_SAMPLES;
    while (!is_nan(next) && s->line_count[i] < most_ && game_sample(s, player, i, next)) {
        next = line_next(s, i);
    }

    s->game_is_cut_short = s->game_is_cut_short || s->line_count[i] == LINE_MOST_SAMPLES;
}
//@ function game_approach
// Strides toward an open end for as long as the last sample is as good as any.
static void game_approach(state *s, int player, int i, double end, bool is_open, int side) {
    double gain = NAN;
    for (int stride = 0; stride < GAME_END_STRIDES; stride++) {
        int last = game_outermost(s, i, side);
        if (is_open && game_is_among_best(s, i, last)) {
            double x = line_place(s, i, last);
            double height = line_height(s, i, last);
            double next = is_finite(end) ? end + (x - end) / GAME_END_RATIO : side * GAME_END_RATIO * most(1.0,
                    fabs(x));
            if (game_sample(s, player, i, next)) {
                double latest = line_height(s, i, game_outermost(s, i, side)) - height;
                s->game_is_steady[i] = latest > TOLERANCE_NEGLIGIBLE * fabs(height) && latest >= GAME_STEADY_SHARE
                        * gain;
                gain = latest;
            }
        }
    }
}
//@ function game_outermost
static int game_outermost(state *s, int i, int side) {
    return side < 0 ? 0 : s->line_count[i] - 1;
}
//@ function game_is_among_best
static bool game_is_among_best(state *s, int i, int k) {
    double top = line_height(s, i, line_best(s, i));
    return is_finite(top) && line_height(s, i, k) >= top - TOLERANCE_NOISE * fabs(top);
}
//@ function game_sample
// False if the place is not allowed or was tried, or the work is used up.
static bool game_sample(state *s, int player, int i, double place) {
    double x = MODEL_WHOLE[i] ? floor(place + 0.5) : place;
    bool is_above = x > s->game_lows[i] || (x == s->game_lows[i] && !s->game_is_low_open[i]);
    bool is_below = x < s->game_highs[i] || (x == s->game_highs[i] && !s->game_is_high_open[i]);
    if (!is_above || !is_below || s->line_count[i] == LINE_MOST_SAMPLES || line_has(s, i, x) || game_is_spent(s)) {
        return false;
    }

    s->outcome_point[i] = x;
    game_lead(s, player, i + 1);
    double height = s->outcome_status <= SOLVE_STATUS_SUPREMUM ? s->outcome_values[player] : -INFINITY;
    height = s->outcome_status == SOLVE_STATUS_UNBOUNDED ? INFINITY : height;
    bool has_slope = s->outcome_status <= SOLVE_STATUS_SUPREMUM && !MODEL_WHOLE[i];
    double slope = has_slope ? tangents_slope(s, i) : NAN;
    outcome_save(s, game_slot_of(s, i, s->line_count[i]));
    line_add(s, i, x, height, slope);
    return true;
}
//@ function game_slot_of
static int game_slot_of(state *s, int i, int number) {
    return GAME_FIRST_SAMPLE_SLOT + number * N + i;
}
//@ function game_settle
// Takes up the best sample, and says whether its value is reached.
static void game_settle(state *s, int player, int i) {
    int last = s->line_count[i] - 1;
    int best = game_obliging(s, player, i);
    bool runs_down = s->game_is_low_open[i] && last > 1 && game_runs_off(s, i, 0, last, best);
    bool runs_up = s->game_is_high_open[i] && last > 1 && game_runs_off(s, i, last, 0, best);
    best = runs_down ? 0 : best;
    best = runs_up ? last : best;
    outcome_load(s, game_slot_of(s, i, line_number(s, i, best)));
    double x = s->outcome_point[i];
    bool is_still = MODEL_WHOLE[i] || x == s->game_lows[i] || x == s->game_highs[i] || runs_down || runs_up;
    s->outcome_footings[i] = line_is_peak(s, i, best) ? FOOTING_LEVEL : FOOTING_EDGE;
    s->outcome_footings[i] = is_still ? FOOTING_STILL : s->outcome_footings[i];
    s->outcome_limit[i] = NAN;
    if (s->outcome_status > SOLVE_STATUS_SUPREMUM) {
        return;
    }

    if (runs_down || runs_up) {
        s->outcome_status = s->game_is_steady[i] ? SOLVE_STATUS_UNBOUNDED : SOLVE_STATUS_SUPREMUM;
        s->outcome_limit[i] = runs_up ? s->game_highs[i] : s->game_lows[i];
        return;
    }

    s->game_last_best[i] = x;
    game_note_open_border(s, i, best, best - 1);
    game_note_open_border(s, i, best, best + 1);
    s->outcome_status = line_is_pole(s, i, best) ? SOLVE_STATUS_UNBOUNDED : s->outcome_status;
}
//@ function game_runs_off
// Whether the samples are best at one end, which a flat stretch does not count as.
static bool game_runs_off(state *s, int i, int end, int other_end, int best) {
    bool is_flat = end != best && line_is_peak(s, i, best);
    return game_is_among_best(s, i, end) && game_is_among_best(s, i, (end + best) / 2) && !is_flat
            && !game_is_among_best(s, i, other_end);
}
//@ function game_obliging
// Of equally good choices that lie apart, the one that suits the stage before.
static int game_obliging(state *s, int player, int i) {
    int first = line_best(s, i);
    if (MODEL_PLAYER_STAGE[player] == 0) {
        return first;
    }

    int leader = outcome_first_of(s, MODEL_PLAYER_STAGE[player] - 1);
    int best = first;
    double most_ = -INFINITY;
    for (int k = 0; k < s->line_count[i]; k++) {
        bool is_apart = fabs(line_place(s, i, k) - line_place(s, i, first)) > GAME_DISTINCT
                * search_scale_of(line_place(s, i, k));
        if (k == first || (is_apart && game_is_among_best(s, i, k))) {
            outcome_load(s, game_slot_of(s, i, line_number(s, i, k)));
            if (s->outcome_status == SOLVE_STATUS_OPTIMAL && responder_score(s, leader) && s->outcome_values[leader]
                    > most_) {
                best = k;
                most_ = s->outcome_values[leader];
            }
        }
    }

    return best;
}
//@ function game_note_open_border
// The best value may lie just short of the end of a tier or a case, at which it drops.
static void game_note_open_border(state *s, int i, int best, int beside) {
    if (beside < 0 || beside >= s->line_count[i] || MODEL_WHOLE[i]) {
        return;
    }

    double border = line_place(s, i, beside);
    bool is_above = beside > best;
    double top = line_height(s, i, best);
    bool is_next = fabs(border - line_place(s, i, best)) <= TOLERANCE_NEGLIGIBLE * search_scale_of(border);
    bool drops = is_next && line_height(s, i, beside) < top - TOLERANCE_GAP * fabs(top);
    for (int k = 0; k < MODEL_BOUND_START[MODEL_PIECES]; k++) {
        bool is_border = MODEL_BOUND_DECISION[k] == i && s->domain_constants[MODEL_BOUND_SLOT[k]] == border;
        if (drops && is_border && MODEL_BOUND_IS_OPEN[k] && MODEL_BOUND_IS_UPPER[k] == is_above) {
            s->outcome_status = SOLVE_STATUS_SUPREMUM;
            s->outcome_limit[i] = border;
        }
    }
}
//@ overview Game
// ---- Game ----
// The pure Nash equilibria of players who move at once. From each of several starts they answer one another in rounds.
// Broyden's method steers the first rounds, which is quicker and also reaches equilibria that repel.
//@ whole GAME_MOST_STARTS
    // The starts of a whole search, and so the most equilibria that it finds.
    GAME_MOST_STARTS = 16,
//@ whole GAME_MOST_ROUNDS
    GAME_MOST_ROUNDS = 60,
//@ whole GAME_FEW_STARTS
    // The starts in a stage that is played many times, and in one whose every answer plays later stages.
    GAME_FEW_STARTS = 3,
//@ whole GAME_COSTLY_STARTS
    GAME_COSTLY_STARTS = 6,
//@ whole GAME_STEERED_ROUNDS
    GAME_STEERED_ROUNDS = 16,
//@ whole GAME_MOST_NEIGHBOURS
    GAME_MOST_NEIGHBOURS = 81,
//@ constant GAME_LONGEST_STEER
// A steered step is at most this many times the change that the answers made. Answers that drift apart for ever would
// else be sent to where the drift is lost in rounding.
static const double GAME_LONGEST_STEER = 100.0;
//@ constant GAME_SETTLED
// Answers have settled when they change by the first share, or by the second and no longer come closer.
static const double GAME_SETTLED = 1e-11;
//@ constant GAME_STALLED
static const double GAME_STALLED = 1e-07;
//@ field game_before
    // For each stage: the decisions at the start of this round and the last, what the last changed, those of a round
    // that a cycle would repeat, the last equilibrium, and the inverse of Broyden's matrix.
    double game_before[MODEL_STAGES * MODEL_DECISIONS + 1];
//@ field game_earlier
    double game_earlier[MODEL_STAGES * MODEL_DECISIONS + 1];
//@ field game_last_change
    double game_last_change[MODEL_STAGES * MODEL_DECISIONS + 1];
//@ field game_landmark
    double game_landmark[MODEL_STAGES * MODEL_DECISIONS + 1];
//@ field game_last_equilibrium
    double game_last_equilibrium[MODEL_DECISIONS + 1];
//@ field game_inverse
    double game_inverse[MODEL_STAGES * MODEL_DECISIONS * MODEL_DECISIONS + 1];
//@ field game_found
    int game_found[MODEL_STAGES + 1];
//@ field game_has_cycled
    // Whether best answers came back to an earlier round without settling.
    bool game_has_cycled;
//@ field game_starts
    // How many starts the last search for equilibria had.
    int game_starts;
//@ function game_equilibrium_slot
static int game_equilibrium_slot(int stage, int index) {
    return GAME_FIRST_EQUILIBRIUM_SLOT + stage * GAME_MOST_STARTS + index;
}
//@ function game_equilibrate
// Leaves the equilibrium that suits the stage before, or in the first stage the first player.
static void game_equilibrate(state *s, int stage, bool is_thorough) {
    int starts = stage == MODEL_STAGES - 1 ? GAME_MOST_STARTS : GAME_COSTLY_STARTS;
    starts = is_thorough ? starts : GAME_FEW_STARTS;
    s->game_starts = starts;
    s->game_found[stage] = 0;
    for (int start = 0; start < starts; start++) {
        if (game_place_start(s, stage, start)) {
            game_seek_from_here(s, stage);
        }
    }

//@ if WholeNumbers
    if (is_thorough && stage == MODEL_STAGES - 1) {
        game_seek_among_neighbours(s, stage);
    }
//@ end

    int judge = outcome_first_of(s, most_whole(0, stage - 1));
    int best = -1;
    double most_ = -INFINITY;
    for (int k = 0; k < s->game_found[stage]; k++) {
        outcome_load(s, game_equilibrium_slot(stage, k));
        double worth = stage == 0 || responder_score(s, judge) ? s->outcome_values[judge] : -INFINITY;
        best = best < 0 || worth > most_ ? k : best;
        most_ = most(most_, worth);
    }

    s->outcome_status = SOLVE_STATUS_UNKNOWN;
    if (best >= 0) {
        outcome_load(s, game_equilibrium_slot(stage, best));
        for (int i = 0; i < N; i++) {
            s->game_last_equilibrium[i] = outcome_stage_of(s, i) == stage ? s->outcome_point[i]
                    : s->game_last_equilibrium[i];
        }
    }
}
//@ function game_seek_from_here
static void game_seek_from_here(state *s, int stage) {
    if (s->game_found[stage] < GAME_MOST_STARTS && game_answer_in_rounds(s, stage) && game_is_new(s, stage)) {
        outcome_save(s, game_equilibrium_slot(stage, s->game_found[stage]));
        s->game_found[stage] += 1;
    }
}
//@ function game_seek_among_neighbours
// Ties between whole numbers make equilibria side by side. The digits of a count in base 3 pick the neighbours.
static void game_seek_among_neighbours(state *s, int stage) {
    int k = 0;
    while (k < s->game_found[stage]) {
        for (int count = 1; count < GAME_MOST_NEIGHBOURS; count++) {
            outcome_load(s, game_equilibrium_slot(stage, k));
            int rest = count;
            for (int i = 0; i < N; i++) {
                if (MODEL_WHOLE[i] && outcome_stage_of(s, i) == stage && game_find_range(s, i, false)) {
                    s->outcome_point[i] = game_inside(s, i, s->outcome_point[i] + (rest + 1) % 3 - 1);
                    rest = rest / 3;
                }
            }

            if (rest == 0) {
                game_seek_from_here(s, stage);
            }
        }

        k += 1;
    }
}
//@ function game_place_start
// The last equilibrium or the middle, then the low ends, the high ends, and points scattered by irrational steps.
static bool game_place_start(state *s, int stage, int start) {
    bool exists = true;
    for (int i = 0; i < N; i++) {
        if (exists && outcome_stage_of(s, i) == stage) {
            exists = game_find_range(s, i, false);
            double share = start * sqrt(2 + 3.1 * i);
            share = start == 0 ? 0.5 : share - floor(share);
            share = start == 1 || start == 2 ? start - 1 : share;
            double x = start == 0 && !is_nan(s->game_last_equilibrium[i]) ? s->game_last_equilibrium[i]
                    : game_place_at(s, i, share);
            s->outcome_point[i] = game_inside(s, i, x);
        }
    }

    return exists;
}
//@ function game_place_at
static double game_place_at(state *s, int i, double share) {
    if (is_finite(s->game_highs[i] - s->game_lows[i])) {
        return s->game_lows[i] + share * (s->game_highs[i] - s->game_lows[i]);
    }

    double reach = pow(GAME_END_RATIO, 2 * share - 1);
    if (is_finite(s->game_lows[i])) {
        return s->game_lows[i] + reach * most(1.0, fabs(s->game_lows[i]));
    }

    return is_finite(s->game_highs[i]) ? s->game_highs[i] - most(1.0, fabs(s->game_highs[i])) / reach
            : reach - 1 / reach;
}
//@ function game_inside
static double game_inside(state *s, int i, double place) {
    double margin = least(s->game_highs[i] - s->game_lows[i], 1.0) / GAME_END_RATIO;
    double x = MODEL_WHOLE[i] ? floor(place + 0.5) : place;
    x = x <= s->game_lows[i] && s->game_is_low_open[i] ? s->game_lows[i] + margin : most(x, s->game_lows[i]);
    return x >= s->game_highs[i] && s->game_is_high_open[i] ? s->game_highs[i] - margin : least(x, s->game_highs[i]);
}
//@ function game_answer_in_rounds
// True if the answers settle.
static bool game_answer_in_rounds(state *s, int stage) {
    double last_move = INFINITY;
    int steered = 0;
    int failures = 0;
    for (int round = 0; round < GAME_MOST_ROUNDS; round++) {
        for (int i = 0; i < N; i++) {
            s->game_before[stage * N + i] = s->outcome_point[i];
        }

        bool is_answered = game_answer_in_turn(s, stage);
        double move = game_moved(s, stage, s->game_before);
        double stalled = stage == MODEL_STAGES - 1 ? TOLERANCE_NEGLIGIBLE : GAME_STALLED;
        if (is_answered && (move <= GAME_SETTLED || (move <= stalled && move >= last_move))) {
            return !game_has_run_off(s, stage);
        }

        failures = is_answered ? failures : failures + 1;
        bool is_cycle = round > GAME_STEERED_ROUNDS && game_moved(s, stage, s->game_landmark) == 0;
        s->game_has_cycled = s->game_has_cycled || (is_cycle && is_answered);
        if (is_cycle || failures == GAME_FEW_STARTS || game_is_spent(s)) {
            return false;
        }

        if (round % GAME_STEERED_ROUNDS == 0) {
            for (int i = 0; i < N; i++) {
                s->game_landmark[stage * N + i] = s->outcome_point[i];
            }
        }

        last_move = move;
        if (round < GAME_STEERED_ROUNDS && failures == 0) {
            game_steer(s, stage, steered);
            steered += 1;
        }
    }

    return false;
}
//@ function game_has_run_off
static bool game_has_run_off(state *s, int stage) {
    bool has_run_off = false;
    for (int i = 0; i < N; i++) {
        bool is_far_out = outcome_stage_of(s, i) == stage && fabs(s->outcome_point[i]) > TOLERANCE_SUSPECT_SIZE;
        has_run_off = has_run_off || (is_far_out && !is_finite(s->game_highs[i] - s->game_lows[i]));
    }

    return has_run_off;
}
//@ function game_keep_if_tied
// A player who gains nothing by changing its whole numbers keeps them.
static void game_keep_if_tied(state *s, int stage, int player) {
    outcome_save(s, GAME_SPARE_SLOT);
    double top = s->outcome_values[player];
    bool differs = false;
    for (int i = 0; i < N; i++) {
        if (MODEL_DECISION_PLAYER[i] == player) {
            differs = differs || (MODEL_WHOLE[i] && s->outcome_point[i] != s->game_before[stage * N + i]);
            s->outcome_point[i] = s->game_before[stage * N + i];
        }
    }

    if (!(differs && responder_score(s, player) && s->outcome_values[player] >= top - TOLERANCE_NOISE * fabs(top))) {
        outcome_load(s, GAME_SPARE_SLOT);
    }
}
//@ function game_answer_in_turn
// One who has no answer stays where it is, since the next round may give it one.
static bool game_answer_in_turn(state *s, int stage) {
    bool is_answered = true;
    for (int player = outcome_first_of(s, stage); player < outcome_first_of(s, stage + 1); player++) {
        game_answer(s, player);
//@ if WholeNumbers
        if (stage == MODEL_STAGES - 1 && s->outcome_status == SOLVE_STATUS_OPTIMAL) {
            game_keep_if_tied(s, stage, player);
        }
//@ end

        if (s->outcome_status != SOLVE_STATUS_OPTIMAL) {
            is_answered = false;
            for (int i = 0; i < N; i++) {
                s->outcome_point[i] = MODEL_DECISION_PLAYER[i] == player ? s->game_before[stage * N + i]
                        : s->outcome_point[i];
            }
        }
    }

    return is_answered;
}
//@ function game_is_unknown
// The first to answer takes no notice of its own last choice, so only the others' are unknowns.
static bool game_is_unknown(state *s, int stage, int i) {
    return outcome_stage_of(s, i) == stage && MODEL_DECISION_PLAYER[i] != outcome_first_of(s, stage);
}
//@ function game_size_of
static double game_size_of(state *s, int i, double other) {
    return most(most(fabs(s->outcome_point[i]), fabs(other)), TOLERANCE_GAP * GAME_END_RATIO);
}
//@ function game_moved
static double game_moved(state *s, int stage, const double *since) {
    double most_ = 0.0;
    for (int i = 0; i < N; i++) {
        double then = since[stage * N + i];
        most_ = game_is_unknown(s, stage, i) ? most(most_, fabs(s->outcome_point[i] - then) / game_size_of(s, i, then))
                : most_;
    }

    return most_;
}
//@ function game_steer
// Moves the start of the next round to where the changes seen so far would vanish.
static void game_steer(state *s, int stage, int round) {
    double change[MOST_NODES];
    memset(change, 0, (size_t)(N) * sizeof *change);
    double weighted[MOST_NODES];
    memset(weighted, 0, (size_t)(N) * sizeof *weighted);
    int own = stage * N;
    double square = 0.0;
    double longest = game_moved(s, stage, s->game_before);
    for (int i = 0; i < N; i++) {
        change[i] = game_is_unknown(s, stage, i) && !MODEL_WHOLE[i] ? s->outcome_point[i] - s->game_before[own + i]
                : 0.0;
        double size = game_size_of(s, i, s->game_before[own + i]);
        weighted[i] = (change[i] - s->game_last_change[own + i]) / (size * size);
        square += weighted[i] * (change[i] - s->game_last_change[own + i]);
    }

    for (int i = 0; i < N; i++) {
        int row = (own + i) * N;
        double miss = s->game_before[own + i] - s->game_earlier[own + i];
        for (int j = 0; j < N; j++) {
            miss -= s->game_inverse[row + j] * (change[j] - s->game_last_change[own + j]);
        }

        double step = 0.0;
        for (int j = 0; j < N; j++) {
            double plain = i == j ? -1.0 : 0.0;
            s->game_inverse[row + j] = round > 0 && square > 0 ? s->game_inverse[row + j] + miss * weighted[j] / square
                    : plain;
            step -= s->game_inverse[row + j] * change[j];
        }

        bool is_modest = fabs(step) <= GAME_LONGEST_STEER * longest * game_size_of(s, i, s->game_before[own + i]);
        if (game_is_unknown(s, stage, i) && !MODEL_WHOLE[i] && is_modest && game_find_range(s, i, false)) {
            s->outcome_point[i] = game_inside(s, i, s->game_before[own + i] + step);
        }
    }

    for (int i = 0; i < N; i++) {
        s->game_earlier[own + i] = s->game_before[own + i];
        s->game_last_change[own + i] = change[i];
    }
}
//@ function game_is_new
static bool game_is_new(state *s, int stage) {
    bool is_new = true;
    for (int k = 0; k < s->game_found[stage]; k++) {
        is_new = is_new && game_is_apart_from(s, game_equilibrium_slot(stage, k));
    }

    return is_new;
}
//@ function game_is_apart_from
static bool game_is_apart_from(state *s, int slot) {
    bool is_apart = false;
    for (int i = 0; i < N; i++) {
        double other = outcome_decision_in(s, slot, i);
        double least_ = MODEL_WHOLE[i] ? 0.0 : GAME_DISTINCT * game_size_of(s, i, other);
        is_apart = is_apart || fabs(s->outcome_point[i] - other) > least_;
    }

    return is_apart;
}
//@ overview Game
// ---- Game ----
// Plays a game, stage by stage from the last. Each player has pieces of its own, in all the decisions.
// Responder: the best answer of a player in the last stage.
// Line: the search of an earlier player along one decision, with slopes from the Tangents.
// Outcome: what has been chosen so far. The one that is picked ends up in the Optima, like any other answer.
//@ whole GAME_FIRST_LISTED_SLOT
    // The slots of the outcomes that are listed start here, with the one that is picked.
    GAME_FIRST_LISTED_SLOT = 0,
//@ whole GAME_SPARE_SLOT
    GAME_SPARE_SLOT = 17,
//@ whole GAME_FIRST_EQUILIBRIUM_SLOT
    GAME_FIRST_EQUILIBRIUM_SLOT = 18,
//@ whole GAME_FIRST_SAMPLE_SLOT
    GAME_FIRST_SAMPLE_SLOT = 66,
//@ whole GAME_MOST_ANSWERS
    // The last stage answers at most so often, and less where an answer is proved or takes quadrature.
    GAME_MOST_ANSWERS = 1000000,
//@ whole GAME_COSTLY_FACTOR
    GAME_COSTLY_FACTOR = 20,
//@ constant GAME_DISTINCT
// Decisions that differ by less than this share are the same.
static const double GAME_DISTINCT = 0.0001;
//@ field game_spread
    double game_spread[GAME_LONE_SAMPLES + 1];
//@ field game_depth
    int game_depth;
//@ field game_first_samples
    int game_first_samples;
//@ field game_allowed_answers
    int game_allowed_answers;
//@ field game_tries_all_starts
    bool game_tries_all_starts;
//@ field game_stranded_size
    double game_stranded_size;
//@ field game_listed
    // How many equilibria are listed.
    int game_listed;
//@ field game_is_proved
    // For each of those and each player, whether its choice is proved best given the others'.
    bool game_is_proved[(GAME_MOST_STARTS + 1) * MODEL_PLAYERS + 1];
//@ field game_is_proved_everywhere
    // The same, over all its feasible choices.
    bool game_is_proved_everywhere[(GAME_MOST_STARTS + 1) * MODEL_PLAYERS + 1];
//@ field game_is_cut_short
    // Whether the search stopped at its limit of work.
    bool game_is_cut_short;
//@ field game_strandings
    // How often a player could improve without end, or only toward an open end.
    int game_strandings;
//@ field game_stranded
    // Of those times, the one whose decisions are most modest: who it was, its status, and where.
    int game_stranded;
//@ field game_stranded_status
    int game_stranded_status;
//@ field game_stranded_point
    double game_stranded_point[MODEL_DECISIONS + 1];
//@ function game_play
// Plays with the decisions fixed that the search holds.
static void game_play(state *s) {
    memcpy(s->outcome_fixed, s->search_held, N * sizeof *s->outcome_fixed);
    game_play_out(s, 0);
    game_publish(s);
}
//@ function game_conclude
// Follows a play with the full search of each last answer and, given a budget, its proof. If an answer is beaten, the
// game is played again with a proof at every step.
static void game_conclude(state *s, int budget) {
    if (!game_keep_confirmed(s, budget)) {
        game_play_out(s, most_whole(budget / GAME_COSTLY_FACTOR, GAME_LONE_SAMPLES));
        game_keep_confirmed(s, budget);
    }

    game_publish(s);
    bool is_whole = s->game_listed > 0 && MODEL_STAGES == 1;
    bool is_everywhere = true;
    for (int player = 0; player < MODEL_PLAYERS; player++) {
        is_whole = is_whole && s->game_is_proved[player];
        is_everywhere = is_everywhere && s->game_is_proved_everywhere[player];
    }

    certifier_narrow(s, is_whole, is_everywhere);
}
//@ function game_holds
// Whether a region holds a point for every player. The search's evaluation is then the first player's.
static bool game_holds(state *s, int region, const double *point) {
    memcpy(s->outcome_point, point, N * sizeof *s->outcome_point);
    s->outcome_region = region;
    bool holds = true;
    for (int done = 0; done < MODEL_PLAYERS; done++) {
        holds = holds && responder_score(s, MODEL_PLAYERS - 1 - done);
    }

    return holds;
}
//@ function game_region_at
// Of the regions that hold a point, the one that the last to move prefers; -1 if none does.
static int game_region_at(state *s, const double *point) {
    int best = -1;
    double most_ = -INFINITY;
    for (int region = 0; region <= MODEL_PIECE_REGION[MODEL_PIECES - 1]; region++) {
        if (game_holds(s, region, point) && s->outcome_values[MODEL_PLAYERS - 1] > most_) {
            best = region;
            most_ = s->outcome_values[MODEL_PLAYERS - 1];
        }
    }

    return best >= 0 && game_holds(s, best, point) ? best : -1;
}
//@ function game_play_out
static void game_play_out(state *s, int budget) {
    responder_start(s, budget);
    s->game_depth = 0;
    for (int i = 0; i < N; i++) {
        s->outcome_point[i] = 1.0;
        s->outcome_limit[i] = NAN;
        s->outcome_footings[i] = FOOTING_STILL;
        s->game_last_best[i] = NAN;
        s->game_last_equilibrium[i] = NAN;
        s->game_depth = outcome_stage_of(s, i) < MODEL_STAGES - 1 && is_nan(s->outcome_fixed[i]) ? s->game_depth + 1
                : s->game_depth;
    }

    s->game_first_samples = s->game_depth > 2 ? GAME_NESTED_SAMPLES : GAME_PAIRED_SAMPLES;
    s->game_first_samples = s->game_depth > 1 ? s->game_first_samples : GAME_LONE_SAMPLES;
    s->game_allowed_answers = budget > 0 || MODEL_HAS_COSTLY_CELLS ? GAME_MOST_ANSWERS / GAME_COSTLY_FACTOR
            : GAME_MOST_ANSWERS;
    s->game_tries_all_starts = budget > 0;
    s->game_is_cut_short = false;
    s->game_has_cycled = false;
    s->game_strandings = 0;
    s->game_stranded_size = INFINITY;
    game_play_stage(s, 0);
    outcome_save(s, GAME_FIRST_LISTED_SLOT);
    s->game_listed = s->outcome_status <= SOLVE_STATUS_SUPREMUM ? 1 : 0;
    if (s->game_listed > 0 && !game_list_others(s) && !s->game_tries_all_starts) {
        game_play_out(s, GAME_LONE_SAMPLES);
    }
}
//@ function game_is_spent
static bool game_is_spent(state *s) {
    bool is_spent = s->responder_count >= s->game_allowed_answers;
    s->game_is_cut_short = s->game_is_cut_short || is_spent;
    return is_spent;
}
//@ function game_play_stage
static void game_play_stage(state *s, int stage) {
    int first = outcome_first_of(s, stage);
    if (outcome_first_of(s, stage + 1) == first + 1) {
        game_answer(s, first);
    } else {
        game_equilibrate(s, stage, stage == 0 || s->game_tries_all_starts);
    }
}
//@ function game_answer
static void game_answer(state *s, int player) {
    if (MODEL_PLAYER_STAGE[player] == MODEL_STAGES - 1) {
        responder_answer(s, player);
    } else {
        game_lead(s, player, 0);
    }

    bool is_alone = player == 0 && outcome_first_of(s, 1) == 1;
    bool runs_off = s->outcome_status == SOLVE_STATUS_SUPREMUM || s->outcome_status == SOLVE_STATUS_UNBOUNDED;
    if (runs_off && !is_alone) {
        game_note_stranding(s, player);
    }
}
//@ function game_note_stranding
static void game_note_stranding(state *s, int player) {
    double size = 0.0;
    for (int i = 0; i < N; i++) {
        bool is_given = outcome_stage_of(s, i) <= MODEL_PLAYER_STAGE[player] && MODEL_DECISION_PLAYER[i] != player;
        size = is_given ? size + fabs(log(search_scale_of(s->outcome_point[i]))) : size;
    }

    s->game_strandings += 1;
    if (size < s->game_stranded_size) {
        s->game_stranded_size = size;
        s->game_stranded = player;
        s->game_stranded_status = s->outcome_status;
        memcpy(s->game_stranded_point, s->outcome_point, N * sizeof *s->game_stranded_point);
    }
}
//@ function game_list_others
// Lists the other equilibria of the first stage that has rivals. False if one would suit the leader better.
static bool game_list_others(state *s) {
    int stage = 0;
    while (stage < MODEL_STAGES && outcome_first_of(s, stage + 1) == outcome_first_of(s, stage) + 1) {
        stage += 1;
    }

    if (stage == MODEL_STAGES || s->outcome_status != SOLVE_STATUS_OPTIMAL) {
        return true;
    }

    int judge = outcome_first_of(s, most_whole(0, stage - 1));
    double picked = s->outcome_values[judge];
    if (stage > 0) {
        game_equilibrate(s, stage, true);
    }

    bool is_best = true;
    for (int k = 0; k < s->game_found[stage]; k++) {
        outcome_load(s, game_equilibrium_slot(stage, k));
        bool is_other = game_is_apart_from(s, GAME_FIRST_LISTED_SLOT);
        for (int player = 0; player < outcome_first_of(s, stage); player++) {
            is_other = is_other && responder_score(s, player);
        }

        if (is_other) {
            is_best = is_best && s->outcome_values[judge] <= picked + TOLERANCE_GAP * fabs(picked);
            outcome_save(s, GAME_FIRST_LISTED_SLOT + s->game_listed);
            s->game_listed += 1;
        }
    }

    return is_best;
}
//@ function game_keep_confirmed
// Drops the listed outcomes in which a last answer can be beaten. False if there was one.
static bool game_keep_confirmed(state *s, int budget) {
    int count = s->game_listed;
    s->game_listed = 0;
    for (int k = 0; k < count; k++) {
        outcome_load(s, GAME_FIRST_LISTED_SLOT + k);
        if (game_confirm(s, budget)) {
            outcome_save(s, GAME_FIRST_LISTED_SLOT + s->game_listed);
            s->game_listed += 1;
        }
    }

    if (s->game_listed < count) {
        s->outcome_status = SOLVE_STATUS_UNKNOWN;
        outcome_save(s, GAME_FIRST_LISTED_SLOT + s->game_listed);
    }

    if (s->game_listed > 0 && MODEL_STAGES == 1) {
        // The certificate is the first player's, in the outcome that is picked.
        outcome_load(s, GAME_FIRST_LISTED_SLOT);
        responder_search_fully(s, 0, budget);
    }

    return s->game_listed == count;
}
//@ function game_confirm
static bool game_confirm(state *s, int budget) {
    bool is_best = true;
    for (int player = 0; player < MODEL_PLAYERS; player++) {
        bool is_last = MODEL_PLAYER_STAGE[player] == MODEL_STAGES - 1;
        if (is_last) {
            responder_search_fully(s, player, budget);
            double value = s->outcome_values[player];
            double size = most(fabs(value), TOLERANCE_GAP);
            is_best = is_best && s->optima_value[s->optima_best] <= value + TOLERANCE_NEGLIGIBLE * size;
        }

        s->game_is_proved[s->game_listed * MODEL_PLAYERS + player] = is_last && s->certifier_is_proved;
        s->game_is_proved_everywhere[s->game_listed * MODEL_PLAYERS + player] = is_last && s->certifier_is_everywhere;
    }

    return is_best;
}
//@ function game_publish
static void game_publish(state *s) {
    outcome_load(s, GAME_FIRST_LISTED_SLOT);
    for (int piece = 0; piece < MODEL_PIECES; piece++) {
        optima_rule_out(s, piece);
    }

    int best = s->game_listed > 0 ? s->outcome_pieces[0] : 0;
    s->optima_status[best] = s->game_listed > 0 || s->outcome_status == SOLVE_STATUS_UNBOUNDED ? s->outcome_status
            : SOLVE_STATUS_UNKNOWN;
    s->optima_value[best] = s->game_listed > 0 ? s->outcome_values[0] : -INFINITY;
    s->optima_value[best] = s->outcome_status == SOLVE_STATUS_UNBOUNDED ? INFINITY : s->optima_value[best];
    s->optima_is_confirmed[best] = s->game_listed > 0;
    for (int i = 0; i < N; i++) {
        s->optima_near[best * N + i] = s->outcome_point[i];
        s->optima_point[best * N + i] = is_nan(s->outcome_limit[i]) ? s->outcome_point[i] : s->outcome_limit[i];
    }

    optima_pick_best(s);
    memcpy(s->search_held, s->outcome_fixed, N * sizeof *s->search_held);
}
//@ overview Line
// ---- Line ----
// Samples of a player's objective along one decision, and where to take the next. The objective may have kinks, jumps
// and holes, since later players answer. The stretch between two samples that promises most is cut until none can beat
// the best: at the secant of the slopes on a smooth peak, where the tangents meet on a kink, and else in half.
// Each decision has a line of its own, since the search of one runs inside that of another.
//@ whole LINE_MOST_SAMPLES
    LINE_MOST_SAMPLES = 1024,
//@ constant LINE_CAUTION
// A stretch is taken to rise at most this many times as fast as its ends do.
static const double LINE_CAUTION = 2.0;
//@ constant LINE_CHASE
// A hidden jump is chased until its stretch is this share of the decision.
static const double LINE_CHASE = 0.001;
//@ constant LINE_LEAST_SHARE
// A cut keeps this share of its stretch on either side, and a secant step this short ends a climb.
static const double LINE_LEAST_SHARE = 0.0001;
//@ constant LINE_CONVERGED
static const double LINE_CONVERGED = 1e-11;
//@ constant LINE_WIDE_RATIO
// Ends that differ by more than this ratio are cut at their geometric mean.
static const double LINE_WIDE_RATIO = 4.0;
//@ field line_places
    // In ascending order of place. A sample with no outcome has a height of negative infinity.
    double line_places[MODEL_DECISIONS * LINE_MOST_SAMPLES + 1];
//@ field line_heights
    double line_heights[MODEL_DECISIONS * LINE_MOST_SAMPLES + 1];
//@ field line_slopes
    double line_slopes[MODEL_DECISIONS * LINE_MOST_SAMPLES + 1];
//@ field line_peaks
    bool line_peaks[MODEL_DECISIONS * LINE_MOST_SAMPLES + 1];
//@ field line_numbers
    int line_numbers[MODEL_DECISIONS * LINE_MOST_SAMPLES + 1];
//@ field line_count
    int line_count[MODEL_DECISIONS + 1];
//@ field line_grain
    // The size below which a decision's values count as about 0.
    double line_grain[MODEL_DECISIONS + 1];
//@ function line_place
static double line_place(state *s, int i, int k) {
    return s->line_places[i * LINE_MOST_SAMPLES + k];
}
//@ function line_height
static double line_height(state *s, int i, int k) {
    return s->line_heights[i * LINE_MOST_SAMPLES + k];
}
//@ function line_is_pole
// Whether the objective soars at a sample, beside its size over the rest of the line.
static bool line_is_pole(state *s, int i, int k) {
    int dwarfed = 0;
    int finite = 0;
    for (int other = 0; other < s->line_count[i]; other++) {
        finite = is_finite(line_height(s, i, other)) ? finite + 1 : finite;
        dwarfed = fabs(line_height(s, i, other)) < TOLERANCE_NEGLIGIBLE * line_height(s, i, k) ? dwarfed + 1 : dwarfed;
    }

    double rise = fabs(s->line_slopes[i * LINE_MOST_SAMPLES + k]) * most(fabs(line_place(s, i, k)), s->line_grain[i]);
    return 10 * dwarfed > finite && rise * TOLERANCE_NEGLIGIBLE > line_height(s, i, k);
}
//@ function line_is_peak
static bool line_is_peak(state *s, int i, int k) {
    return s->line_peaks[i * LINE_MOST_SAMPLES + k];
}
//@ function line_number
// How many samples were taken before this one.
static int line_number(state *s, int i, int k) {
    return s->line_numbers[i * LINE_MOST_SAMPLES + k];
}
//@ function line_has
static bool line_has(state *s, int i, double place) {
    bool has = false;
    for (int k = 0; k < s->line_count[i]; k++) {
        has = has || line_place(s, i, k) == place;
    }

    return has;
}
//@ function line_add
static void line_add(state *s, int i, double place, double height, double slope) {
    int at = i * LINE_MOST_SAMPLES + s->line_count[i];
    while (at > i * LINE_MOST_SAMPLES && s->line_places[at - 1] > place) {
        s->line_places[at] = s->line_places[at - 1];
        s->line_heights[at] = s->line_heights[at - 1];
        s->line_slopes[at] = s->line_slopes[at - 1];
        s->line_peaks[at] = s->line_peaks[at - 1];
        s->line_numbers[at] = s->line_numbers[at - 1];
        at -= 1;
    }

    s->line_places[at] = place;
    s->line_heights[at] = height;
    s->line_slopes[at] = slope;
    s->line_peaks[at] = slope == 0;
    s->line_numbers[at] = s->line_count[i];
    s->line_count[i] += 1;
}
//@ function line_best
// The best sample. Round a smooth peak the heights differ only by rounding, so its slope decides.
static int line_best(state *s, int i) {
    int best = 0;
    for (int k = 1; k < s->line_count[i]; k++) {
        best = line_merit(s, i * LINE_MOST_SAMPLES + k) > line_merit(s, i * LINE_MOST_SAMPLES + best) ? k : best;
    }

    return best;
}
//@ function line_next
// Where to take the next sample; NaN if nothing can beat the best.
static double line_next(state *s, int i) {
    double top = line_merit(s, i * LINE_MOST_SAMPLES + line_best(s, i));
    double next = NAN;
    int at = line_most_promising(s, i, top);
    while (at >= 0 && is_nan(next)) {
        next = line_cut(s, i, at);
        if (is_nan(next)) {
            top = line_merit(s, i * LINE_MOST_SAMPLES + line_best(s, i));
            at = line_most_promising(s, i, top);
        }
    }

    return next;
}
//@ function line_merit
static double line_merit(state *s, int at) {
    return s->line_peaks[at] ? s->line_heights[at] + TOLERANCE_TIE * fabs(s->line_heights[at]) : s->line_heights[at];
}
//@ function line_most_promising
// The stretch after a sample; -1 if none is worth cutting.
static int line_most_promising(state *s, int i, double top) {
    int chosen = -1;
    double most_ = -INFINITY;
    for (int at = i * LINE_MOST_SAMPLES; at < i * LINE_MOST_SAMPLES + s->line_count[i] - 1; at++) {
        double promise = line_promise(s, i, at);
        double margin = line_holds_peak(s, at) ? -TOLERANCE_TIE : TOLERANCE_NOISE;
        if (promise > most_ && promise > top + margin * fabs(top)) {
            chosen = at;
            most_ = promise;
        }
    }

    return chosen;
}
//@ function line_holds_peak
static bool line_holds_peak(state *s, int at) {
    return s->line_slopes[at] > 0 && s->line_slopes[at + 1] < 0;
}
//@ function line_size
static double line_size(state *s, int i, int at) {
    return most(most(fabs(s->line_places[at]), fabs(s->line_places[at + 1])), s->line_grain[i]);
}
//@ function line_promise
// The most that the objective may plausibly reach in a stretch.
static double line_promise(state *s, int i, int at) {
    double length = s->line_places[at + 1] - s->line_places[at];
    double shortest = MODEL_WHOLE[i] ? 1.0 : 2 * TOLERANCE_ROUNDING * line_size(s, i, at);
    if (length <= shortest) {
        return -INFINITY;
    }

    double from_left = s->line_heights[at] + LINE_CAUTION * length * line_rise(s, i, at, 1);
    double from_right = s->line_heights[at + 1] + LINE_CAUTION * length * line_rise(s, i, at + 1, -1);
    double surprise = fabs(s->line_heights[at + 1] - s->line_heights[at] - length * (s->line_slopes[at]
            + s->line_slopes[at + 1]) / 2);
    if (s->line_slopes[at] * s->line_slopes[at + 1] > 0) {
        // Where both ends slope the same way, only a jump or a bump could beat the higher.
        double with_jump = most(s->line_heights[at], s->line_heights[at + 1]) + LINE_CAUTION * surprise;
        return length > LINE_CHASE * line_size(s, i, at) ? with_jump : least(with_jump, most(from_left, from_right));
    }

    bool hides_jump = is_finite(surprise) && length > LINE_CHASE * line_size(s, i, at);
    return hides_jump ? most(from_left, from_right) + LINE_CAUTION * surprise : most(from_left, from_right);
}
//@ function line_rise
// How fast the objective rises from a sample toward one side. With no slope known, its neighbours tell.
static double line_rise(state *s, int i, int at, int side) {
    if (!is_finite(s->line_heights[at])) {
        return 0.0;
    }

    if (!is_nan(s->line_slopes[at])) {
        return most(0.0, side * s->line_slopes[at]);
    }

    int behind = at - side;
    if (behind >= i * LINE_MOST_SAMPLES && behind < i * LINE_MOST_SAMPLES + s->line_count[i]
            && is_finite(s->line_heights[behind])) {
        return most(0.0, (s->line_heights[at] - s->line_heights[behind]) / fabs(s->line_places[at]
                - s->line_places[behind]));
    }

    double change = is_finite(s->line_heights[at + side]) ? s->line_heights[at + side] - s->line_heights[at]
            : s->line_heights[at];
    return fabs(change / (s->line_places[at + side] - s->line_places[at]));
}
//@ function line_cut
// NaN if one end of the stretch is found to be its peak.
static double line_cut(state *s, int i, int at) {
    double low = s->line_places[at];
    double high = s->line_places[at + 1];
    double length = high - low;
    bool is_wide = low * high > 0 && most(low / high, high / low) > LINE_WIDE_RATIO;
    double middle = is_wide ? low * sqrt(high / low) : low + length / 2;
    if (MODEL_WHOLE[i]) {
        return most(low + 1, floor(middle));
    }

    if (!line_holds_peak(s, at) || is_wide) {
        return middle;
    }

    double fall = s->line_slopes[at] - s->line_slopes[at + 1];
    double secant = s->line_slopes[at] / fall;
    int nearer = secant < 0.5 ? at : at + 1;
    bool is_gentle = fabs(s->line_slopes[nearer]) * line_size(s, i, at) <= TOLERANCE_GAP
            * fabs(s->line_heights[nearer]);
    if (is_gentle && least(secant, 1 - secant) * length <= LINE_CONVERGED * line_size(s, i, at)) {
        s->line_slopes[nearer] = 0.0;
        s->line_peaks[nearer] = true;
        return NAN;
    }

    double meeting = ((s->line_heights[at + 1] - s->line_heights[at]) / length - s->line_slopes[at + 1]) / fall;
    double share = meeting >= 0 && meeting <= 1 ? least(most(meeting, LINE_LEAST_SHARE), 1 - LINE_LEAST_SHARE) : 0.5;
    share = s->line_count[i] % 2 == 0 ? secant : share;
    double cut = low + share * length;
    return cut > low && cut < high ? cut : middle;
}
//@ whole FOOTING_STILL
    // It is fixed, whole, or at an end of its range, and so stays.
    FOOTING_STILL = 0,
//@ whole FOOTING_LEVEL
    // Its player's objective has no slope there.
    FOOTING_LEVEL = 1,
//@ whole FOOTING_EDGE
    // It sits on a kink, a jump or a constraint.
    FOOTING_EDGE = 2,
//@ overview Outcome
// ---- Outcome ----
// The outcome of a game that is being worked out, and others that are kept in numbered slots. Players are numbered in
// the order of play, and values are in the sense of maximising.
//@ whole SLOT_LENGTH
    SLOT_LENGTH = 3 * MODEL_DECISIONS + 2 * MODEL_PLAYERS + 2,
//@ field outcome_kept
    double *outcome_kept;
//@ field outcome_fixed
    // For each decision the value at which the user fixed it, or NaN.
    double outcome_fixed[MODEL_DECISIONS + 1];
//@ field outcome_point
    // The decisions, as a point at which formulas can be evaluated.
    double outcome_point[MODEL_DECISIONS + 1];
//@ field outcome_limit
    // For each decision the open end that it only approaches, or NaN.
    double outcome_limit[MODEL_DECISIONS + 1];
//@ field outcome_footings
    int outcome_footings[MODEL_DECISIONS + 1];
//@ field outcome_values
    double outcome_values[MODEL_PLAYERS + 1];
//@ field outcome_pieces
    // For each player the piece of its objective that holds the point.
    int outcome_pieces[MODEL_PLAYERS + 1];
//@ field outcome_status
    int outcome_status;
//@ field outcome_region
    // The region, which the last to move picks.
    int outcome_region;
//@ function outcome_first_of
// The first to move in a stage.
static int outcome_first_of(state *s, int stage) {
    int player = 0;
    while (player < MODEL_PLAYERS && MODEL_PLAYER_STAGE[player] < stage) {
        player += 1;
    }

    return player;
}
//@ function outcome_stage_of
static int outcome_stage_of(state *s, int decision) {
    return MODEL_PLAYER_STAGE[MODEL_DECISION_PLAYER[decision]];
}
//@ function outcome_hold_others
// Holds every decision where it is, but for those that a player is free to choose.
static void outcome_hold_others(state *s, int player, double *held) {
    for (int i = 0; i < N; i++) {
        held[i] = MODEL_DECISION_PLAYER[i] == player ? s->outcome_fixed[i] : s->outcome_point[i];
    }
}
//@ function outcome_save
static void outcome_save(state *s, int slot) {
    int at = slot * SLOT_LENGTH;
    RESERVE(s->outcome_kept, at + SLOT_LENGTH);
    for (int i = 0; i < N; i++) {
        s->outcome_kept[at + i] = s->outcome_point[i];
        s->outcome_kept[at + N + i] = s->outcome_limit[i];
        s->outcome_kept[at + 2 * N + i] = s->outcome_footings[i];
    }

    for (int player = 0; player < MODEL_PLAYERS; player++) {
        s->outcome_kept[at + 3 * N + player] = s->outcome_values[player];
        s->outcome_kept[at + 3 * N + MODEL_PLAYERS + player] = s->outcome_pieces[player];
    }

    s->outcome_kept[at + SLOT_LENGTH - 2] = s->outcome_status;
    s->outcome_kept[at + SLOT_LENGTH - 1] = s->outcome_region;
}
//@ function outcome_load
static void outcome_load(state *s, int slot) {
    int at = slot * SLOT_LENGTH;
    for (int i = 0; i < N; i++) {
        s->outcome_point[i] = s->outcome_kept[at + i];
        s->outcome_limit[i] = s->outcome_kept[at + N + i];
        s->outcome_footings[i] = (int)(s->outcome_kept[at + 2 * N + i]);
    }

    for (int player = 0; player < MODEL_PLAYERS; player++) {
        s->outcome_values[player] = s->outcome_kept[at + 3 * N + player];
        s->outcome_pieces[player] = (int)(s->outcome_kept[at + 3 * N + MODEL_PLAYERS + player]);
    }

    s->outcome_status = (int)(s->outcome_kept[at + SLOT_LENGTH - 2]);
    s->outcome_region = (int)(s->outcome_kept[at + SLOT_LENGTH - 1]);
}
//@ function outcome_decision_in
// A decision of a kept outcome.
static double outcome_decision_in(state *s, int slot, int decision) {
    return s->outcome_kept[slot * SLOT_LENGTH + decision];
}
//@ overview Responder
// ---- Responder ----
// The best answer of a player in the last stage, by the ordinary search with the other decisions held. A tie goes the
// way of the leader, who is the first player of the stage before.
//@ whole RESPONDER_QUICK_SIDE
    // The points on an axis of the short scan.
    RESPONDER_QUICK_SIDE = 48,
//@ constant RESPONDER_APART
// Answers that are nearer than this share are one answer, found from both sides of a border.
static const double RESPONDER_APART = 0.0001;
//@ field responder_anchors
    double responder_anchors[MODEL_PIECES * MODEL_DECISIONS + 1];
//@ field responder_is_tied
    bool responder_is_tied[MODEL_PIECES + 1];
//@ field responder_tied_points
    double responder_tied_points[MODEL_PIECES * MODEL_DECISIONS + 1];
//@ field responder_chosen
    // The best answer so far.
    double responder_chosen[MODEL_DECISIONS + 1];
//@ field responder_chosen_piece
    int responder_chosen_piece;
//@ field responder_chosen_restraints
    int responder_chosen_restraints;
//@ field responder_chosen_worth
    double responder_chosen_worth;
//@ field responder_budget
    // If positive, each answer is proved with a budget of so many boxes.
    int responder_budget;
//@ field responder_count
    // How many answers were asked for.
    int responder_count;
//@ function responder_start
static void responder_start(state *s, int budget) {
    s->responder_budget = budget;
    s->responder_count = 0;
    for (int k = 0; k < MODEL_PIECES * N; k++) {
        s->responder_anchors[k] = NAN;
    }
}
//@ function responder_score
// Finds a player's value and piece at the outcome, in its region. False if it breaks a condition.
static bool responder_score(state *s, int player) {
    s->domain_mover = player;
    bool holds = false;
    for (int piece = 0; piece < MODEL_PIECES; piece++) {
        bool is_own = MODEL_PIECE_PLAYER[piece] == player && MODEL_PIECE_REGION[piece] == s->outcome_region;
        if (is_own && search_is_better_at(s, piece, s->outcome_point, !holds)) {
            holds = true;
            s->outcome_pieces[player] = piece;
            s->outcome_values[player] = s->search_evaluation[0];
        }
    }

    return holds;
}
//@ function responder_search_fully
// The full search of a player's choices, and with a budget its proof.
static void responder_search_fully(state *s, int player, int budget) {
    s->domain_mover = player;
    outcome_hold_others(s, player, s->search_held);
    search_solve_fully(s);
    certifier_forget(s);
    if (budget > 0) {
        certifier_conclude(s, budget, true);
    }
}
//@ function responder_answer
// Puts the player's best answer into the outcome.
static void responder_answer(state *s, int player) {
    s->responder_count += 1;
    if (s->responder_budget > 0) {
        responder_search_fully(s, player, s->responder_budget);
    } else {
        s->domain_mover = player;
        outcome_hold_others(s, player, s->search_held);
        search_solve_quickly(s, RESPONDER_QUICK_SIDE, s->responder_anchors);
    }

    s->outcome_status = s->optima_status[s->optima_best];
    if (s->outcome_status != SOLVE_STATUS_OPTIMAL) {
        return;
    }

    double top = responder_note_ties(s);
    bool is_flat = responder_pick_among_ties(s, player, top);
    if (is_flat && MODEL_PIECE_PLAYER[MODEL_PIECES - 1] == MODEL_PLAYERS) {
        responder_oblige(s, player, top);
    }

    memcpy(s->outcome_point, s->responder_chosen, N * sizeof *s->outcome_point);
    s->outcome_pieces[player] = s->responder_chosen_piece;
    s->outcome_region = MODEL_PIECE_REGION[s->responder_chosen_piece];
    s->outcome_values[player] = top;
}
//@ function responder_note_ties
// Returns the best value that is reached.
static double responder_note_ties(state *s) {
    double top = -INFINITY;
    for (int piece = 0; piece < MODEL_PIECES; piece++) {
        top = s->optima_status[piece] == SOLVE_STATUS_OPTIMAL ? most(top, s->optima_value[piece]) : top;
    }

    for (int piece = 0; piece < MODEL_PIECES; piece++) {
        bool is_reached = s->optima_status[piece] == SOLVE_STATUS_OPTIMAL;
        s->responder_is_tied[piece] = is_reached && s->optima_value[piece] >= top - TOLERANCE_NOISE * fabs(top);
        for (int i = 0; i < N; i++) {
            double x = s->optima_near[piece * N + i];
            s->responder_tied_points[piece * N + i] = x;
            s->responder_anchors[piece * N + i] = is_reached && search_scale_of(x) == fabs(x) ? x
                    : s->responder_anchors[piece * N + i];
        }
    }

    return top;
}
//@ function responder_pick_among_ties
// True if the player may be indifferent within a piece.
static bool responder_pick_among_ties(state *s, int player, double top) {
    bool is_flat = false;
    s->responder_chosen_piece = -1;
    for (int piece = 0; piece < MODEL_PIECES; piece++) {
        if (s->responder_is_tied[piece]) {
            for (int i = 0; i < N; i++) {
                s->outcome_point[i] = s->responder_tied_points[piece * N + i];
            }

            s->outcome_pieces[player] = piece;
            s->outcome_values[player] = top;
            s->outcome_region = MODEL_PIECE_REGION[piece];
            int restraints = tangents_restraints(s, player);
            is_flat = is_flat || s->tangents_is_flat || !s->optima_is_confirmed[piece];
            responder_offer(s, piece, restraints);
        }
    }

    return is_flat;
}
//@ function responder_offer
// Beside a smooth border rounding hides which side is better, but the answer that is held back cannot be.
static void responder_offer(state *s, int piece, int restraints) {
    double worth = responder_worth_to_leader(s);
    bool wins = s->responder_chosen_piece < 0 || worth > s->responder_chosen_worth;
    if (s->responder_chosen_piece >= 0 && restraints != s->responder_chosen_restraints && responder_distance(s)
            < RESPONDER_APART) {
        wins = restraints < s->responder_chosen_restraints;
    }

    if (wins) {
        memcpy(s->responder_chosen, s->outcome_point, N * sizeof *s->responder_chosen);
        s->responder_chosen_piece = piece;
        s->responder_chosen_restraints = restraints;
        s->responder_chosen_worth = worth;
    }
}
//@ function responder_worth_to_leader
static double responder_worth_to_leader(state *s) {
    if (MODEL_STAGES == 1) {
        return 0.0;
    }

    int leader = outcome_first_of(s, MODEL_STAGES - 2);
    return responder_score(s, leader) ? s->outcome_values[leader] : -INFINITY;
}
//@ function responder_distance
static double responder_distance(state *s) {
    double most_ = 0.0;
    for (int i = 0; i < N; i++) {
        double size = most(fabs(s->responder_chosen[i]), fabs(s->outcome_point[i]));
        size = MODEL_WHOLE[i] ? 1.0 : size;
        most_ = size > 0 ? most(most_, fabs(s->responder_chosen[i] - s->outcome_point[i]) / size) : most_;
    }

    return most_;
}
//@ function responder_oblige
// The pieces after the players' own add a trace of the leader's objective to the follower's. Their best point is taken
// if the follower loses nothing by it.
static void responder_oblige(state *s, int player, double top) {
    s->domain_mover = MODEL_PLAYERS;
    outcome_hold_others(s, player, s->search_held);
    search_solve_fully(s);
    if (s->optima_status[s->optima_best] != SOLVE_STATUS_OPTIMAL) {
        return;
    }

    for (int i = 0; i < N; i++) {
        s->outcome_point[i] = s->optima_near[s->optima_best * N + i];
    }

    s->outcome_region = MODEL_PIECE_REGION[s->optima_best];
    if (responder_distance(s) >= RESPONDER_APART && responder_score(s, player) && s->outcome_values[player] >= top
            - TOLERANCE_NOISE * fabs(top)) {
        responder_offer(s, s->outcome_pieces[player], s->responder_chosen_restraints);
    }
}
//@ overview Tangents
// ---- Tangents ----
// The slope of an earlier player's objective as later players answer, by the implicit function theorem. The last stage
// keeps its Karush-Kuhn-Tucker conditions. A middle stage keeps its own slopes at 0; their rates of change are
// differences of those formulas along the tangent, so nothing is solved again.
//@ constant TANGENTS_STRIDE
// A central difference over this share of a decision loses a third of the digits.
static const double TANGENTS_STRIDE = 1e-05;
//@ whole BLOCK
    BLOCK = 1 + MODEL_DECISIONS + MODEL_DECISIONS * MODEL_DECISIONS,
//@ field tangents_local
    double tangents_local[(1 + MODEL_DECISIONS + MODEL_DECISIONS * MODEL_DECISIONS) * (1 + MODEL_MOST_CONSTRAINTS) + 1];
//@ field tangents_held
    double tangents_held[MODEL_DECISIONS + 1];
//@ field tangents_direction
    double tangents_direction[MODEL_DECISIONS + 1];
//@ field tangents_tangent
    double tangents_tangent[MODEL_DECISIONS + 1];
//@ field tangents_shifted
    double tangents_shifted[MODEL_DECISIONS + 1];
//@ field tangents_bends
    double tangents_bends[MODEL_DECISIONS * (MODEL_DECISIONS + 1) + 1];
//@ field tangents_levels
    int tangents_levels[MODEL_DECISIONS + 1 + 1];
//@ field tangents_movers
    // The last stage's decisions that can move, and the constraints that bind it, each with its player.
    int tangents_movers[MODEL_DECISIONS + 1];
//@ field tangents_binders
    int tangents_binders[MODEL_PLAYERS * MODEL_MOST_CONSTRAINTS + 1 + 1];
//@ field tangents_binder_players
    int tangents_binder_players[MODEL_PLAYERS * MODEL_MOST_CONSTRAINTS + 1 + 1];
//@ field tangents_multipliers
    double tangents_multipliers[MODEL_DECISIONS + 1];
//@ field tangents_mover_count
    int tangents_mover_count;
//@ field tangents_binder_count
    int tangents_binder_count;
//@ field tangents_is_flat
    // Whether the last player that was examined might move a decision at no cost, as between whole numbers.
    bool tangents_is_flat;
//@ function tangents_restraints
// How many bounds and constraints hold a player of the last stage at the outcome.
static int tangents_restraints(state *s, int player) {
    s->tangents_mover_count = 0;
    s->tangents_binder_count = 0;
    tangents_examine(s, player);
    return s->tangents_binder_count - s->tangents_mover_count + N;
}
//@ function tangents_slope
// The slope of its player's objective by a decision; NaN where a later choice sits on an edge.
static double tangents_slope(state *s, int decision) {
    int player = MODEL_DECISION_PLAYER[decision];
    int count = 0;
    for (int i = 0; i < N; i++) {
        bool is_middle = outcome_stage_of(s, i) > MODEL_PLAYER_STAGE[player] && outcome_stage_of(s, i) < MODEL_STAGES
                - 1;
        bool is_inner = MODEL_DECISION_PLAYER[i] == player && i > decision;
        bool follows = is_middle || is_inner;
        if (follows && s->outcome_footings[i] == FOOTING_EDGE) {
            return NAN;
        }

        if (is_middle && s->outcome_footings[i] == FOOTING_LEVEL) {
            s->tangents_levels[count] = i;
            count += 1;
        }
    }

    s->tangents_mover_count = 0;
    s->tangents_binder_count = 0;
    for (int last = outcome_first_of(s, MODEL_STAGES - 1); last < MODEL_PLAYERS; last++) {
        tangents_examine(s, last);
    }

    s->tangents_levels[count] = decision;
    if (s->tangents_binder_count > s->tangents_mover_count || !tangents_follow_middle(s, count)) {
        return NAN;
    }

    double slope = tangents_rate(s, player, s->outcome_point);
    return is_finite(slope) ? slope : NAN;
}
//@ function tangents_examine
static void tangents_examine(state *s, int player) {
    int piece = s->outcome_pieces[player];
    outcome_hold_others(s, player, s->tangents_held);
    s->domain_mover = player;
    domain_enter(s, piece, s->tangents_held);
    model_derivatives(s, piece, s->domain_constants, s->outcome_point, s->tangents_local);
    s->tangents_is_flat = false;
    int first = s->tangents_mover_count;
    for (int i = 0; i < N; i++) {
        double x = s->outcome_point[i];
        if (s->domain_low[i] < s->domain_high[i]) {
            double scale = search_scale_of(x);
            double effect = (fabs(s->tangents_local[1 + i]) + fabs(s->tangents_local[1 + N + i * N + i]) * scale)
                    * scale;
            s->tangents_is_flat = s->tangents_is_flat || MODEL_WHOLE[i]
                    || effect <= TOLERANCE_NOISE * fabs(s->tangents_local[0]);
        }

        if (!MODEL_WHOLE[i] && x > s->domain_low[i] && x < s->domain_high[i]) {
            s->tangents_movers[s->tangents_mover_count] = i;
            s->tangents_mover_count += 1;
        }
    }

    for (int k = 0; k < s->domain_live_count; k++) {
        int at = BLOCK * (1 + s->domain_live[k]);
        double size = 0.0;
        for (int a = first; a < s->tangents_mover_count; a++) {
            size += fabs(s->tangents_local[at + 1 + s->tangents_movers[a]])
                    * search_scale_of(s->outcome_point[s->tangents_movers[a]]);
        }

        if (size > 0 && s->tangents_local[at] >= -TOLERANCE_ACTIVE * size) {
            s->tangents_binders[s->tangents_binder_count] = at;
            s->tangents_binder_players[s->tangents_binder_count] = player;
            s->tangents_binder_count += 1;
        }
    }
}
//@ function tangents_follow_middle
// Sets the direction in which the first of the levels move as the one after them grows by 1.
static bool tangents_follow_middle(state *s, int count) {
    for (int column = 0; column <= count; column++) {
        if (count > 0) {
            tangents_bend(s, column, count);
        }
    }

    for (int row = 0; row < count; row++) {
        for (int column = 0; column <= count; column++) {
            elimination_put(s, row, column, s->tangents_bends[row * (N + 1) + column]);
        }
    }

    bool is_solved = elimination_solve(s, count);
    tangents_aim_at(s, s->tangents_levels[count]);
    for (int row = 0; row < count; row++) {
        s->tangents_direction[s->tangents_levels[row]] = -s->elimination_solution[row];
    }

    return is_solved;
}
//@ function tangents_bend
// How fast the middle stage's slopes change with one decision.
static void tangents_bend(state *s, int column, int count) {
    tangents_aim_at(s, s->tangents_levels[column]);
    double step = tangents_follow_last(s, s->outcome_point)
            ? TANGENTS_STRIDE * search_scale_of(s->outcome_point[s->tangents_levels[column]]) : NAN;
    memcpy(s->tangents_tangent, s->tangents_direction, N * sizeof *s->tangents_tangent);
    for (int row = 0; row < count; row++) {
        double rise = tangents_slope_beside(s, s->tangents_levels[row], step) - tangents_slope_beside(s,
                s->tangents_levels[row], -step);
        s->tangents_bends[row * (N + 1) + column] = rise / (2 * step);
    }
}
//@ function tangents_slope_beside
static double tangents_slope_beside(state *s, int decision, double step) {
    for (int i = 0; i < N; i++) {
        s->tangents_shifted[i] = s->outcome_point[i] + step * s->tangents_tangent[i];
    }

    tangents_aim_at(s, decision);
    return tangents_rate(s, MODEL_DECISION_PLAYER[decision], s->tangents_shifted);
}
//@ function tangents_aim_at
static void tangents_aim_at(state *s, int decision) {
    for (int i = 0; i < N; i++) {
        s->tangents_direction[i] = i == decision ? 1.0 : 0.0;
    }
}
//@ function tangents_rate
// How fast a player's objective changes in the direction, as the last stage answers.
static double tangents_rate(state *s, int player, const double *point) {
    if (!tangents_follow_last(s, point)) {
        return NAN;
    }

    model_objective(s, s->outcome_pieces[player], s->domain_constants, point, s->tangents_local);
    return tangents_along(s, 1);
}
//@ function tangents_along
// A derivative that is infinite does not matter where nothing moves.
static double tangents_along(state *s, int gradient) {
    double sum = 0.0;
    for (int i = 0; i < N; i++) {
        sum = s->tangents_direction[i] == 0 ? sum : sum + s->tangents_local[gradient + i] * s->tangents_direction[i];
    }

    return sum;
}
//@ function tangents_follow_last
// Fills in the last stage's part of the direction.
static bool tangents_follow_last(state *s, const double *point) {
//@ if Constraints
    if (s->tangents_binder_count > 0 && !tangents_find_multipliers(s, point)) {
        return false;
    }
//@ end

    for (int player = outcome_first_of(s, MODEL_STAGES - 1); player < MODEL_PLAYERS; player++) {
        model_derivatives(s, s->outcome_pieces[player], s->domain_constants, point, s->tangents_local);
        tangents_put_slopes(s, player);
        tangents_put_constraints(s, player);
    }

    bool is_solved = elimination_solve(s, s->tangents_mover_count + s->tangents_binder_count);
    for (int a = 0; a < s->tangents_mover_count; a++) {
        s->tangents_direction[s->tangents_movers[a]] = s->elimination_solution[a];
    }

    return is_solved;
}
//@ function tangents_put_slopes
// The rows that keep the slopes of a player's Lagrangian at 0.
static void tangents_put_slopes(state *s, int player) {
    for (int a = 0; a < s->tangents_mover_count; a++) {
        int i = s->tangents_movers[a];
        if (MODEL_DECISION_PLAYER[i] == player) {
            int row = 1 + N + i * N;
            for (int c = 0; c < s->tangents_binder_count; c++) {
                double normal = 0.0;
                if (s->tangents_binder_players[c] == player) {
                    normal = s->tangents_local[s->tangents_binders[c] + 1 + i];
                    for (int j = 0; j < N; j++) {
                        s->tangents_local[row + j] -= s->tangents_multipliers[c]
                                * s->tangents_local[s->tangents_binders[c] + row + j];
                    }
                }

                elimination_put(s, a, s->tangents_mover_count + c, -normal);
            }

            tangents_put_row(s, a, row);
        }
    }
}
//@ function tangents_put_constraints
static void tangents_put_constraints(state *s, int player) {
    for (int c = 0; c < s->tangents_binder_count; c++) {
        if (s->tangents_binder_players[c] == player) {
            for (int other = 0; other < s->tangents_binder_count; other++) {
                elimination_put(s, s->tangents_mover_count + c, s->tangents_mover_count + other, 0.0);
            }

            tangents_put_row(s, s->tangents_mover_count + c, s->tangents_binders[c] + 1);
        }
    }
}
//@ function tangents_put_row
static void tangents_put_row(state *s, int row, int gradient) {
    for (int a = 0; a < s->tangents_mover_count; a++) {
        elimination_put(s, row, a, s->tangents_local[gradient + s->tangents_movers[a]]);
    }

    elimination_put(s, row, s->tangents_mover_count + s->tangents_binder_count, -tangents_along(s, gradient));
}
//@ function tangents_find_multipliers
// By least squares, so that they are defined beside the outcome too.
static bool tangents_find_multipliers(state *s, const double *point) {
    for (int c = 0; c < s->tangents_binder_count; c++) {
        int player = s->tangents_binder_players[c];
        model_derivatives(s, s->outcome_pieces[player], s->domain_constants, point, s->tangents_local);
        for (int other = 0; other < s->tangents_binder_count; other++) {
            double product = s->tangents_binder_players[other] == player
                    ? tangents_product(s, player, s->tangents_binders[c], s->tangents_binders[other]) : 0.0;
            elimination_put(s, c, other, product);
        }

        elimination_put(s, c, s->tangents_binder_count, tangents_product(s, player, s->tangents_binders[c], 0));
    }

    bool is_solved = elimination_solve(s, s->tangents_binder_count);
    memcpy(s->tangents_multipliers, s->elimination_solution,
            s->tangents_binder_count * sizeof *s->tangents_multipliers);
    return is_solved;
}
//@ function tangents_product
// Of two gradients, in a player's own decisions.
static double tangents_product(state *s, int player, int one, int other) {
    double sum = 0.0;
    for (int a = 0; a < s->tangents_mover_count; a++) {
        int i = s->tangents_movers[a];
        sum = MODEL_DECISION_PLAYER[i] == player ? sum + s->tangents_local[one + 1 + i] * s->tangents_local[other + 1
                + i] : sum;
    }

    return sum;
}
//@ overview Cuts
// ---- Cuts ----
// Where a panel is cut. Cuts are round in binary, so integrals with different limits share panels and nodes.
//@ whole CUTS_LAST_EXPONENT
    // Toward 0 and infinity the exponent doubles, up to this.
    CUTS_LAST_EXPONENT = 512,
//@ function cuts_between
// A point near the middle, or near that of the logarithms. It is not inside if there is no such point.
static double cuts_between(double a, double b) {
    if (a < 0) {
        return b > 0 ? 0.0 : -cuts_between(-b, -a);
    }

    if (!is_finite(b)) {
        return a < 1 ? 1.0 : ldexp(1.0, cuts_next_exponent(ilogb(a)));
    }

    if (a == 0) {
        return b > 1 ? 1.0 : ldexp(1.0, -cuts_next_exponent(-ilogb(b)));
    }

    return b >= 4 * a ? ldexp(1.0, (int)(cuts_roundest(ilogb(a), ilogb(b)))) : cuts_roundest(a, b);
}
//@ function cuts_round_below
// A round number a little below a wide interval, and else its lower end.
static double cuts_round_below(interval x) {
    double slack = least(interval_width(x), fabs(x.low)) / 16;
    if (!(slack > TOLERANCE_NEGLIGIBLE * fabs(x.low) && slack > 1 / TOLERANCE_LARGEST)) {
        return x.low;
    }

    double unit = ldexp(1.0, ilogb(slack));
    return floor(x.low / unit) * unit;
}
//@ function cuts_next_exponent
static int cuts_next_exponent(int exponent) {
    int next = 2;
    while (next <= exponent && next < CUTS_LAST_EXPONENT) {
        next *= 2;
    }

    return next;
}
//@ function cuts_roundest
// The multiple of a large power of 2 that is nearest the middle, and so within the middle half.
static double cuts_roundest(double low, double high) {
    double unit = ldexp(1.0, ilogb(high - low) - 1);
    return floor((low / 2 + high / 2) / unit + 0.5) * unit;
}
//@ overview Estimator
// ---- Estimator ----
// Adaptive double-exponential quadrature (Takahasi and Mori). It sees only its nodes, so it has no bound on its error.
//@ whole ESTIMATOR_FINEST_LEVEL
    ESTIMATOR_FINEST_LEVEL = 6,
//@ whole ESTIMATOR_STEPS_PER_UNIT
    ESTIMATOR_STEPS_PER_UNIT = 64,
//@ whole ESTIMATOR_MOST_STEPS
    ESTIMATOR_MOST_STEPS = 384,
//@ constant ESTIMATOR_ACCURACY
static const double ESTIMATOR_ACCURACY = 1e-11;
//@ field estimator_depth
    int estimator_depth;
//@ field estimator_spent
    int estimator_spent;
//@ field estimator_deepest
    int estimator_deepest;
//@ field estimator_panels_left
    int estimator_panels_left;
//@ field estimator_give_ups
    int estimator_give_ups;
//@ function estimator_value_of
static double estimator_value_of(state *s, const int *code, int start, int frame, double a, double b) {
    if (!(a < b) || (is_infinite(a) && is_infinite(b))) {
        return a == b ? 0.0 : a > b ? -estimator_value_of(s, code, start, frame, b, a) : a < b
                ? estimator_value_of(s, code, start, frame, a, 0.0) + estimator_value_of(s, code, start, frame, 0.0, b)
                : NAN;
    }

    s->estimator_spent = s->estimator_depth == 0 ? 0 : s->estimator_spent;
    s->estimator_deepest = s->estimator_depth == 0 ? 1 : most_whole(s->estimator_deepest, s->estimator_depth + 1);
    s->estimator_depth += 1;
    int outer_panels = s->estimator_panels_left;
    s->estimator_panels_left = s->estimator_give_ups >= 3 ? 8 : 200;
    double result = estimator_panel(s, code, start, frame, a, b, 0.0);
    s->estimator_panels_left = outer_panels;
    s->estimator_depth -= 1;
    return result;
}
//@ function estimator_give_up
static double estimator_give_up(state *s, double size) {
    s->estimator_give_ups = size < 1e200 ? s->estimator_give_ups + 1 : s->estimator_give_ups;
    return NAN;
}
//@ function estimator_panel
static double estimator_panel(state *s, const int *code, int start, int frame, double a, double b, double whole_size) {
    bool is_finite_ = is_finite(b - a);
    double origin = is_finite(a) ? a : b;
    double reach = is_finite_ ? b - a : is_finite(a) ? 1 + fabs(a) : -1 - fabs(b);
    double middle = is_finite_ ? a + reach / 2 : origin + reach;
    double centre = point_machine_value_at(s, code, start, frame, middle);
    if (is_finite_ && reach <= 1e-09 * fabs(middle) && whole_size == 0) {
        return centre * reach;
    }

    double sum = is_finite_ ? centre * reach * 3.141592653589793 / 4 : centre * fabs(reach) * 3.141592653589793;
    double size = fabs(sum);
    double last = 0.0;
    double last_change = 1.0;
    int stride = 2 * ESTIMATOR_STEPS_PER_UNIT;
    for (int level = 0; level <= ESTIMATOR_FINEST_LEVEL; level++) {
        if (!is_finite(sum)) {
            break;
        }

        stride = stride / 2;
        for (int side = 0; side < 2; side++) {
            int i = stride;
            while (i <= ESTIMATOR_MOST_STEPS) {
                double rising = exp((double)i / ESTIMATOR_STEPS_PER_UNIT);
                double decay = exp(-3.141592653589793 * (rising - 1 / rising) / 2);
                double offset = is_finite_ ? reach * decay / (1 + decay) : side == 0 ? reach * decay : reach / decay;
                double t = is_finite_ && side == 1 ? b - offset : origin + offset;
                double inside = t <= a ? a + fabs(a) * 2.3e-16 : t >= b ? b - fabs(b) * 2.3e-16 : t;
                double value = point_machine_value_at(s, code, start, frame, inside);
                double term = value * fabs(offset) * 3.141592653589793 * (rising + 1 / rising) / 2;
                term = is_finite_ ? term / (1 + decay) : term;
                bool is_spike = inside != t && fabs(value * reach) > 100000.0 * size && fabs(reach) > 1e-09 * fabs(t);
                if (!is_finite(term) || (i == ESTIMATOR_MOST_STEPS && fabs(term) > ESTIMATOR_ACCURACY * size)
                        || is_spike) {
                    return NAN;
                }

                sum += term;
                size += fabs(term);
                if (i >= 3 * ESTIMATOR_STEPS_PER_UNIT - stride && fabs(term) <= 1e-14 * size) {
                    break;
                }

                i = level == 0 ? i + stride : i + 2 * stride;
            }
        }

        double estimate = sum * stride / ESTIMATOR_STEPS_PER_UNIT;
        double change = fabs(estimate - last) / most(most(size * stride / ESTIMATOR_STEPS_PER_UNIT, whole_size),
                1e-300);
        bool is_resolved = is_finite_ && change * reach <= 1e-15 * fabs(middle) && whole_size == 0;
        bool is_doubling = change <= 1e-09 && change <= last_change * last_change * 10 && last_change > 1e-06;
        if (level >= 3 && (is_resolved || (change <= ESTIMATOR_ACCURACY && last_change <= 0.0001) || is_doubling)) {
            return estimate;
        }

        s->estimator_spent += 8 * ESTIMATOR_STEPS_PER_UNIT / stride;
        if (s->estimator_spent > 8000000 || (s->estimator_spent > 150000 && s->estimator_deepest < 3)) {
            return estimator_give_up(s, size);
        }

        last = estimate;
        last_change = change;
    }

    s->estimator_panels_left -= 2;
    if (s->estimator_panels_left < 0 || !(a < middle && middle < b)) {
        return estimator_give_up(s, size);
    }

    double known = whole_size == 0 && is_finite(size) ? size / ESTIMATOR_STEPS_PER_UNIT / 10 : whole_size;
    double left = estimator_panel(s, code, start, frame, a, middle, known);
    return is_nan(left) ? left : left + estimator_panel(s, code, start, frame, middle, b, known);
}
//@ overview GaussRule
// ---- GaussRule ----
// The Gauss-Legendre rule on one panel, with a bound on its error from the size of the integrand on a complex disc
// round the panel (Petras 2002; Johansson 2018). A panel that spans more than an octave is ruled in its logarithm.
//@ whole GAUSS_RULE_COUNT
    GAUSS_RULE_COUNT = 12,
//@ constant GAUSS_RULE_DISC_RADIUS
// The disc's radius, in half widths. It holds the Bernstein ellipse with rho = 2 + sqrt(3), for which the error is at
// most 64/15 rho^-22/(rho^2 - 1) times the half width and the integrand's reach (Trefethen 2008, theorem 4.5).
static const double GAUSS_RULE_DISC_RADIUS = 2.0;
//@ constant GAUSS_RULE_ERROR_FACTOR
static const double GAUSS_RULE_ERROR_FACTOR = 9e-14;
//@ constant GAUSS_RULE_NARROW
// On a panel this narrow for its place, the rounding of the nodes would show in the sum.
static const double GAUSS_RULE_NARROW = 0.0001;
//@ constant GAUSS_RULE_NODES
static const double GAUSS_RULE_NODES[] = {-0.9815606342467192, -0.9041172563704749, -0.7699026741943047,
        -0.5873179542866175, -0.3678314989981802, -0.1252334085114689, 0.1252334085114689, 0.3678314989981802,
        0.5873179542866175, 0.7699026741943047, 0.9041172563704749, 0.9815606342467192};
//@ constant GAUSS_RULE_WEIGHTS
static const double GAUSS_RULE_WEIGHTS[] = {0.04717533638651183, 0.10693932599531843, 0.16007832854334622,
        0.20316742672306592, 0.2334925365383548, 0.24914704581340277, 0.24914704581340277, 0.2334925365383548,
        0.20316742672306592, 0.16007832854334622, 0.10693932599531843, 0.04717533638651183};
//@ field gauss_rule_guess
    // The integrand at the centre of the panel last surveyed, times its length: a guess at its integral.
    interval gauss_rule_guess;
//@ field gauss_rule_size
    // The last sum, taken over the size of the integrand.
    double gauss_rule_size;
//@ function gauss_rule_is_wide
// Whether a panel's ends are of one sign, and more than an octave apart.
static bool gauss_rule_is_wide(double a, double b) {
    return (a > 0 && b > 2 * a) || (b < 0 && a < 2 * b);
}
//@ function gauss_rule_survey
// A bound on the rule's error; infinite unless the integrand is analytic round the panel.
static double gauss_rule_survey(state *s, const int *code, int start, int frame, double a, double b) {
    interval half = gauss_rule_half_width(a, b);
    interval centre = gauss_rule_place(a, b, half);
    interval value = interval_machine_integrand_at(s, code, start, frame, centre);
    double radius = GAUSS_RULE_DISC_RADIUS * interval_magnitude(half);
    if (!gauss_rule_is_wide(a, b)) {
        s->gauss_rule_guess = interval_multiply(interval_multiply(value, half), (interval){2.0, 2.0});
        return GAUSS_RULE_ERROR_FACTOR * interval_magnitude(half) * disc_machine_run(s, code, start, frame, radius,
                INFINITY);
    }

    double reach = disc_machine_run(s, code, start, frame, INFINITY, radius);
    double stretched = reach + (interval_magnitude(value) + reach) * disc_machine_growth(radius);
    s->gauss_rule_guess = interval_multiply(interval_multiply(interval_multiply(value, centre), half),
            (interval){2.0, 2.0});
    return GAUSS_RULE_ERROR_FACTOR * interval_magnitude(half) * interval_magnitude(centre) * stretched;
}
//@ function gauss_rule_enclose
// Bounds the rule's sum.
static interval gauss_rule_enclose(state *s, const int *code, int start, int frame, double a, double b) {
    interval half = gauss_rule_half_width(a, b);
    interval sum = (interval){0.0, 0.0};
    double size = 0.0;
    for (int i = 0; i < GAUSS_RULE_COUNT; i++) {
        interval t = gauss_rule_place(a, b, interval_multiply(half, interval_add(interval_around(GAUSS_RULE_NODES[i]),
                (interval){1.0, 1.0})));
        interval weight = gauss_rule_is_wide(a, b) ? interval_multiply(t, half) : half;
        interval term = interval_multiply(interval_multiply(interval_machine_integrand_at(s, code, start, frame, t),
                weight), interval_around(GAUSS_RULE_WEIGHTS[i]));
        sum = interval_add(sum, term);
        size += interval_abs(term).low;
    }

    s->gauss_rule_size = size;
    return sum;
}
//@ function gauss_rule_sum
// The rule's sum in doubles.
static double gauss_rule_sum(state *s, const int *code, int start, int frame, double a, double b) {
    bool is_wide = gauss_rule_is_wide(a, b);
    double half = is_wide ? log(b / a) / 2 : (b - a) / 2;
    double values[MOST_NODES];
    memset(values, 0, (size_t)(GAUSS_RULE_COUNT) * sizeof *values);
    double sum = 0.0;
    double size = 0.0;
    for (int i = 0; i < GAUSS_RULE_COUNT; i++) {
        double offset = half * (GAUSS_RULE_NODES[i] + 1);
        double t = is_wide ? a * exp(offset) : a + offset;
        double weight = is_wide ? t * half : half;
        values[i] = point_machine_value_at(s, code, start, frame, t);
        sum += values[i] * weight * GAUSS_RULE_WEIGHTS[i];
        size += fabs(values[i]) * weight * GAUSS_RULE_WEIGHTS[i];
    }

    s->gauss_rule_size = size;
    return !is_wide && half < GAUSS_RULE_NARROW * fabs(a) ? sum - gauss_rule_rounding_of_nodes(a, half, values) : sum;
}
//@ function gauss_rule_half_width
static interval gauss_rule_half_width(double a, double b) {
    return gauss_rule_is_wide(a, b)
            ? interval_multiply(interval_log(interval_divide((interval){b, b}, (interval){a, a})), (interval){0.5, 0.5})
            : interval_multiply(interval_subtract((interval){b, b}, (interval){a, a}), (interval){0.5, 0.5});
}
//@ function gauss_rule_place
static interval gauss_rule_place(double a, double b, interval offset) {
    return gauss_rule_is_wide(a, b) ? interval_multiply((interval){a, a}, interval_exp(offset))
            : interval_add((interval){a, a}, offset);
}
//@ function gauss_rule_rounding_of_nodes
// Each node's shift is known exactly, and the slope there is that of the polynomial through the values.
static double gauss_rule_rounding_of_nodes(double a, double half, const double *values) {
    double sum = 0.0;
    for (int i = 0; i < GAUSS_RULE_COUNT; i++) {
        double slope = 0.0;
        for (int j = 0; j < GAUSS_RULE_COUNT; j++) {
            if (j != i) {
                slope += gauss_rule_barycentric(j) * (values[j] - values[i]) / (GAUSS_RULE_NODES[i]
                        - GAUSS_RULE_NODES[j]);
            }
        }

        double offset = half * (GAUSS_RULE_NODES[i] + 1);
        double shift = a + offset - a - offset;
        sum += GAUSS_RULE_WEIGHTS[i] * shift * slope / gauss_rule_barycentric(i);
    }

    return sum;
}
//@ function gauss_rule_barycentric
static double gauss_rule_barycentric(int i) {
    double size = sqrt((1 - GAUSS_RULE_NODES[i] * GAUSS_RULE_NODES[i]) * GAUSS_RULE_WEIGHTS[i]);
    return i % 2 == 0 ? size : -size;
}
//@ overview IntegralMemo
// ---- IntegralMemo ----
// Integrals that have been worked out. Searches and proofs ask for the same ones again and again, and so does an outer
// integral at the nodes that it shares with others. Each key has one slot, and a newer entry replaces an older.
//@ whole INTEGRAL_MEMO_SLOTS
    INTEGRAL_MEMO_SLOTS = 8192,
//@ whole INTEGRAL_MEMO_KEY_HEAD
    // A key is this many numbers, and then two for each argument.
    INTEGRAL_MEMO_KEY_HEAD = 7,
//@ whole INTEGRAL_MEMO_LONGEST_KEY
    INTEGRAL_MEMO_LONGEST_KEY = 47,
//@ field integral_memo_key
    double integral_memo_key[INTEGRAL_MEMO_LONGEST_KEY + 1];
//@ field integral_memo_length
    int integral_memo_length;
//@ field integral_memo_era
    double integral_memo_era;
//@ field integral_memo_keys
    double *integral_memo_keys;
//@ field integral_memo_results
    interval *integral_memo_results;
//@ field integral_memo_sizes
    double *integral_memo_sizes;
//@ field integral_memo_is_smooth
    bool *integral_memo_is_smooth;
//@ function integral_memo_forget
// Empties it, so that no result depends on earlier work.
static void integral_memo_forget(state *s) {
    s->integral_memo_era += 1;
}
//@ function integral_memo_find
// The slot that holds an integral; -1 if none does.
static int integral_memo_find(state *s, const int *code, int start, int frame, double a, double b, int aim) {
    int slot = integral_memo_slot_of(s, code, start, frame, a, b, aim);
    for (int k = 0; k < s->integral_memo_length; k++) {
        if (s->integral_memo_keys[slot * INTEGRAL_MEMO_LONGEST_KEY + k] != s->integral_memo_key[k]) {
            return -1;
        }
    }

    return slot;
}
//@ function integral_memo_claim
// The slot in which to keep an integral; -1 if it has too many arguments.
static int integral_memo_claim(state *s, const int *code, int start, int frame, double a, double b, int aim) {
    int slot = integral_memo_slot_of(s, code, start, frame, a, b, aim);
    for (int k = 0; k < s->integral_memo_length; k++) {
        s->integral_memo_keys[slot * INTEGRAL_MEMO_LONGEST_KEY + k] = s->integral_memo_key[k];
    }

    return slot;
}
//@ function integral_memo_mixed
// Any mixture of a number's digits and its exponent will do.
static double integral_memo_mixed(double hash, double x) {
    double mixed = hash * 7.3890561;
    if (x != 0 && is_finite(x)) {
        int exponent = ilogb(x);
        mixed += ldexp(x, -exponent) * 65537.6180339 + exponent * 0.4142135;
    }

    return mixed - floor(mixed);
}
//@ function integral_memo_slot_of
static int integral_memo_slot_of(state *s, const int *code, int start, int frame, double a, double b, int aim) {
    int given = code[start + HEADER_INPUTS] - 1;
    s->integral_memo_length = INTEGRAL_MEMO_KEY_HEAD + 2 * given;
    if (s->integral_memo_length > INTEGRAL_MEMO_LONGEST_KEY) {
        s->integral_memo_length = 0;
        return -1;
    }

    RESERVE(s->integral_memo_keys, INTEGRAL_MEMO_SLOTS * INTEGRAL_MEMO_LONGEST_KEY);
    RESERVE(s->integral_memo_results, INTEGRAL_MEMO_SLOTS);
    RESERVE(s->integral_memo_sizes, INTEGRAL_MEMO_SLOTS);
    RESERVE(s->integral_memo_is_smooth, INTEGRAL_MEMO_SLOTS);
    double flags = s->interval_machine_ends;
    double hash = integral_memo_mixed(integral_memo_mixed(integral_memo_mixed(aim, a), b),
            code[start + HEADER_IDENTITY]);
    for (int k = 0; k < given; k++) {
        interval argument = s->interval_machine_registers[frame + 1 + k];
        s->integral_memo_key[INTEGRAL_MEMO_KEY_HEAD + 2 * k] = argument.low;
        s->integral_memo_key[INTEGRAL_MEMO_KEY_HEAD + 2 * k + 1] = argument.high;
        flags = s->interval_machine_moves[frame + 1 + k] ? 2 * flags + 1 : 2 * flags;
        hash = integral_memo_mixed(hash, interval_middle(argument));
    }

    s->integral_memo_key[0] = a;
    s->integral_memo_key[1] = b;
    s->integral_memo_key[2] = code[start + HEADER_IDENTITY];
    s->integral_memo_key[3] = code[start + HEADER_IDENTITY + 1];
    s->integral_memo_key[4] = aim;
    s->integral_memo_key[5] = s->interval_machine_moves[frame] ? 2 * flags + 1 : 2 * flags;
    s->integral_memo_key[6] = s->integral_memo_era;
    return least_whole((int)(hash * INTEGRAL_MEMO_SLOTS), INTEGRAL_MEMO_SLOTS - 1);
}
//@ overview Integrator
// ---- Integrator ----
// Integrals with no closed form: their values for the search, and their bounds for the proof.
// An integrand is a program, with its arguments in a frame of the IntervalMachine. The Panels integrate it between
// exact limits, by the GaussRule with the DiscMachine's bound on its error, and by the GrowthMachine at the ends. The
// IntegralMemo keeps the results. Where no bound can be had, a value is left to the Estimator, and that is noted.
//@ whole INTEGRATOR_MOST_PANELS
    // Panels in one integral, and in all the integrals inside it.
    INTEGRATOR_MOST_PANELS = 40000,
//@ whole INTEGRATOR_MOST_WORK
    INTEGRATOR_MOST_WORK = 400000,
//@ whole INTEGRATOR_MOST_WORK_ON_BOUNDS
    INTEGRATOR_MOST_WORK_ON_BOUNDS = 80000,
//@ whole INTEGRATOR_PANELS_FOR_WIDE_ARGUMENTS
    // Wide arguments or limits leave a wide result whatever is done.
    INTEGRATOR_PANELS_FOR_WIDE_ARGUMENTS = 200,
//@ whole INTEGRATOR_PANELS_FOR_WIDE_LIMITS
    INTEGRATOR_PANELS_FOR_WIDE_LIMITS = 8,
//@ whole INTEGRATOR_PARTS_OF_OCTAVE
    INTEGRATOR_PARTS_OF_OCTAVE = 8,
//@ whole INTEGRATOR_PATIENT_GIVE_UPS
    // Once a search has given up this often, it is probably far out, and each budget is divided.
    INTEGRATOR_PATIENT_GIVE_UPS = 3,
//@ whole INTEGRATOR_IMPATIENCE
    INTEGRATOR_IMPATIENCE = 40,
//@ field integrator_size
    // The size and smoothness of the stretch last integrated.
    double integrator_size;
//@ field integrator_is_smooth
    bool integrator_is_smooth;
//@ field integrator_give_ups
    // How many values since the restart have had no bound on their error.
    int integrator_give_ups;
//@ field integrator_last_trouble
    // The last thing that went wrong with a value since the restart.
    int integrator_last_trouble;
//@ function integrator_restart
// Forgets all earlier work.
static void integrator_restart(state *s) {
    integral_memo_forget(s);
    integrator_renew_budget(s);
}
//@ function integrator_renew_budget
// Forgets what went wrong, and keeps the results.
static void integrator_renew_budget(state *s) {
    s->integrator_give_ups = 0;
    s->integrator_last_trouble = TROUBLE_NONE;
    s->estimator_give_ups = 0;
}
//@ function integrator_pass_over
// Notes a root, a sum or a stock that took too much work to have a value.
static void integrator_pass_over(state *s) {
    s->integrator_give_ups += 1;
    s->integrator_last_trouble = TROUBLE_UNSETTLED;
}
//@ function integrator_integrate
// A program's integral, root, sum or level, given what it takes from the formula round it.
static double integrator_integrate(state *s, const int *code, double from, double to, const double *arguments) {
    int frame = s->interval_machine_used;
    interval_machine_reserve(s, frame + code[HEADER_REGISTERS]);
    point_machine_start(s, code, frame, arguments);
    return integrator_apply(s, code, 0, frame, from, to);
}
//@ function integrator_apply
// The same, for a program whose arguments are in a frame of the PointMachine.
static double integrator_apply(state *s, const int *code, int start, int frame, double a, double b) {
    switch (code[start + HEADER_KIND]) {
//@ if Integral
        case OPERATION_INTEGRAL:
            return integrator_value_of(s, code, start, frame, a, b);
//@ end
//@ if Root
        case OPERATION_ROOT:
            return root_finder_value_of(s, code, start, frame, a, b);
//@ end
//@ if SampledRoot
        case OPERATION_SAMPLED_ROOT:
            return root_finder_by_samples(s, code, start, frame, a, b);
//@ end
//@ if Series
        case OPERATION_SERIES:
            return summer_value_of(s, code, start, frame, a, b);
//@ end
//@ if Flow
        case OPERATION_FLOW:
            return follower_value_of(s, code, start, frame, (int)a, b > 0);
//@ end
        default:
            return NAN;
    }
}
//@ function integrator_take_arguments
// Copies a program's arguments from the PointMachine to the IntervalMachine.
static void integrator_take_arguments(state *s, const int *code, int start, int frame) {
    for (int k = 1; k < code[start + HEADER_INPUTS]; k++) {
        s->interval_machine_registers[frame + k] = interval_of(s->point_machine_registers[frame + k]);
        s->interval_machine_moves[frame + k] = false;
    }
}
//@ function integrator_value_of
// The integral of a program whose arguments are in a frame of the PointMachine. NaN if it has no value.
static double integrator_value_of(state *s, const int *code, int start, int frame, double a, double b) {
    if (!(a < b)) {
        return a == b ? 0.0 : a > b ? -integrator_value_of(s, code, start, frame, b, a) : NAN;
    }

    integrator_take_arguments(s, code, start, frame);

    int regularity = integrator_begin(s, code, start, frame, false, INTEGRATOR_MOST_WORK);
    interval result = integrator_between(s, code, start, frame, a, b, AIM_VALUE);
    integrator_end(s, regularity, true);
    return result.low;
}
//@ function integrator_enclose
// Bounds an integral whose limits are in these registers, and lowers the machine's regularity to its own.
static interval integrator_enclose(state *s, const int *code, int start, int frame, int from, int to) {
    interval a = s->interval_machine_registers[from];
    interval b = s->interval_machine_registers[to];
    if (interval_is_empty(a) || interval_is_empty(b)) {
        return interval_empty();
    }

    if (a.high > b.low && b.high <= a.low) {
        return interval_negate(integrator_enclose(s, code, start, frame, to, from));
    }

    if (a.high > b.low) {
        interval part = integrator_any_part(s, code, start, frame, interval_hull(a, b), s->interval_machine_moves[from]
                || s->interval_machine_moves[to]);
        return interval_hull(part, interval_negate(part));
    }

    // A wide limit is made a little wider, so that it ends at a round number that other boxes share.
    double round = cuts_round_below(b);
    b = round > a.high ? (interval){round, b.high} : b;

    interval sum = integrator_enclose_between(s, code, start, frame, a.high, b.low);
    sum = interval_add(sum, integrator_any_part(s, code, start, frame, a, s->interval_machine_moves[from]));
    return interval_add(sum, integrator_any_part(s, code, start, frame, b, s->interval_machine_moves[to]));
}
//@ function integrator_enclose_between
// Bounds an integral between exact limits, in either order.
static interval integrator_enclose_between(state *s, const int *code, int start, int frame, double a, double b) {
    if (!(a < b)) {
        return a == b ? (interval){0.0, 0.0} : a > b ? interval_negate(integrator_enclose_between(s, code, start, frame,
                b, a)) : interval_entire();
    }

    int regularity = integrator_begin(s, code, start, frame, false, INTEGRATOR_MOST_WORK_ON_BOUNDS);
    interval result = integrator_between(s, code, start, frame, a, b, AIM_BOUNDS);
    integrator_end(s, regularity, s->integrator_is_smooth);
    return result;
}
//@ function integrator_any_part
static interval integrator_any_part(state *s, const int *code, int start, int frame, interval range, bool moves) {
    if (range.low == range.high) {
        return (interval){0.0, 0.0};
    }

    int regularity = integrator_begin(s, code, start, frame, moves, INTEGRATOR_MOST_WORK_ON_BOUNDS);
    interval result = integrator_stretch(s, code, start, frame, range.low, range.high, AIM_ANY_PART, 0.0);
    integrator_end(s, regularity, s->integrator_is_smooth);
    return result;
}
//@ function integrator_begin
static int integrator_begin(state *s, const int *code, int start, int frame, bool variable_moves, int work) {
    if (s->interval_machine_depth == 0) {
        s->panels_work_limit = s->panels_work + integrator_budget(s, work);
    }

    s->interval_machine_depth += 1;
    interval_machine_mark_moves(s, code, start, frame, variable_moves);
    return s->interval_machine_regularity;
}
//@ function integrator_end
static void integrator_end(state *s, int before, bool stays_smooth) {
    s->interval_machine_depth -= 1;
    s->interval_machine_regularity = stays_smooth ? before : REGULARITY_ROUGH;
}
//@ function integrator_budget
static int integrator_budget(state *s, int full) {
    return s->integrator_give_ups < INTEGRATOR_PATIENT_GIVE_UPS ? full : full / INTEGRATOR_IMPATIENCE;
}
//@ function integrator_between
// Integrals from one start share all but their last stretch, so that starts at a round number, and the rest is done
// once. The outermost integral costs most, and is rounded twice.
static interval integrator_between(state *s, const int *code, int start, int frame, double a, double b, int aim) {
    double octave = a >= 0 && b > 2 * a && is_finite(b) ? ldexp(1.0, ilogb(b)) : b;
    interval sum = integrator_stretch(s, code, start, frame, a, octave, aim, 0.0);
    double unit = octave / INTEGRATOR_PARTS_OF_OCTAVE;
    double near_ = s->interval_machine_depth == 1 && octave < b && unit > 0 ? floor(b / unit) * unit : octave;
    sum = integrator_extended(s, code, start, frame, sum, octave, near_, aim);
    return integrator_extended(s, code, start, frame, sum, near_, b, aim);
}
//@ function integrator_extended
static interval integrator_extended(state *s, const int *code, int start, int frame, interval sum, double a, double b,
        int aim) {
    if (a == b || interval_is_empty(sum) || (aim == AIM_VALUE && !interval_is_finite(sum))) {
        return sum;
    }

    bool was_smooth = s->integrator_is_smooth;
    double earlier_size = s->integrator_size;
    interval rest = integrator_stretch(s, code, start, frame, a, b, aim, earlier_size);
    s->integrator_is_smooth = s->integrator_is_smooth && was_smooth;
    s->integrator_size += earlier_size;
    return aim == AIM_VALUE ? interval_of(sum.low + rest.low) : interval_add(sum, rest);
}
//@ function integrator_stretch
// A value is an interval of no width.
static interval integrator_stretch(state *s, const int *code, int start, int frame, double a, double b, int aim,
        double size_of_sum) {
    int slot = integral_memo_find(s, code, start, frame, a, b, aim);
    if (slot >= 0) {
        s->integrator_size = s->integral_memo_sizes[slot];
        s->integrator_is_smooth = s->integral_memo_is_smooth[slot];
        return s->integral_memo_results[slot];
    }

    int most_ = aim == AIM_ANY_PART ? INTEGRATOR_PANELS_FOR_WIDE_LIMITS : interval_machine_has_wide_arguments(s, code,
            start, frame) ? INTEGRATOR_PANELS_FOR_WIDE_ARGUMENTS : integrator_budget(s, INTEGRATOR_MOST_PANELS);
    int give_ups = s->integrator_give_ups;
    panels_integrate(s, code, start, frame, a, b, aim, most_, size_of_sum);
    if (aim == AIM_VALUE && s->panels_outcome != TROUBLE_NONE) {
        return interval_of(integrator_give_up(s, code, start, frame, a, b));
    }

    s->integrator_size = s->panels_size;
    s->integrator_is_smooth = s->panels_is_smooth;
    interval result = aim == AIM_VALUE ? interval_of(s->panels_value) : s->panels_total;

    // A result that is accurate only as part of a sum would not do alone.
    bool stands_alone = size_of_sum <= s->integrator_size || interval_width(s->panels_total) < 10 * TOLERANCE_TIE
            * s->integrator_size;
    slot = stands_alone && s->integrator_give_ups == give_ups && s->panels_work <= s->panels_work_limit
            ? integral_memo_claim(s, code, start, frame, a, b, aim) : -1;
    if (slot >= 0) {
        s->integral_memo_results[slot] = result;
        s->integral_memo_sizes[slot] = s->integrator_size;
        s->integral_memo_is_smooth[slot] = s->integrator_is_smooth;
    }

    return result;
}
//@ function integrator_give_up
// An estimate stands only if it lies within the bounds that were found, and so has missed no mass that they saw.
static double integrator_give_up(state *s, const int *code, int start, int frame, double a, double b) {
    int trouble = s->panels_outcome;
    bool is_inner = s->interval_machine_depth > 1;
    if (trouble <= TROUBLE_OVERFLOWS || (is_inner && s->panels_work > s->panels_work_limit)) {
        s->integrator_last_trouble = trouble == TROUBLE_UNDEFINED && s->integrator_last_trouble != TROUBLE_NONE
                ? s->integrator_last_trouble : trouble;
        return trouble == TROUBLE_OVERFLOWS ? s->panels_value : NAN;
    }

    double slack = TOLERANCE_NEGLIGIBLE * s->panels_size;
    interval bounds = interval_add(s->panels_total, (interval){-slack, slack});
    s->integrator_give_ups += 1;

    // The inner integrals of an estimate each have a budget of their own.
    s->interval_machine_depth -= 1;
    double estimate = estimator_value_of(s, code, start, frame, a, b);
    s->interval_machine_depth += 1;
    s->integrator_last_trouble = trouble;
    s->integrator_size = fabs(estimate);
    return estimate < bounds.low || estimate > bounds.high ? NAN : estimate;
}
//@ whole AIM_VALUE
    // Its value, from sums in doubles.
    AIM_VALUE = 0,
//@ whole AIM_BOUNDS
    // Bounds that cover rounding and all values of its arguments.
    AIM_BOUNDS = 1,
//@ whole AIM_ANY_PART
    // Rough bounds on the integral over any part of the range.
    AIM_ANY_PART = 2,
//@ whole TROUBLE_NONE
    TROUBLE_NONE = 0,
//@ whole TROUBLE_UNDEFINED
    // The integrand has no value on some stretch.
    TROUBLE_UNDEFINED = 1,
//@ whole TROUBLE_DIVERGES
    TROUBLE_DIVERGES = 2,
//@ whole TROUBLE_OVERFLOWS
    // The integrand, or a part of it, is too large for a double.
    TROUBLE_OVERFLOWS = 3,
//@ whole TROUBLE_UNBOUNDED
    // No bound was found beside a pole, or on a tail.
    TROUBLE_UNBOUNDED = 4,
//@ whole TROUBLE_ROUNDING
    // The integrand loses its digits to rounding.
    TROUBLE_ROUNDING = 5,
//@ whole TROUBLE_UNSETTLED
    // The budget ran out.
    TROUBLE_UNSETTLED = 6,
//@ whole STAGE_RANGED
    // It is bounded by the range of the integrand, or by its growth.
    STAGE_RANGED = 0,
//@ whole STAGE_RULED
    // It has a Gauss rule.
    STAGE_RULED = 1,
//@ whole STAGE_SETTLED
    // Cutting it would not help.
    STAGE_SETTLED = 2,
//@ overview Panels
// ---- Panels ----
// Adaptive integration in which every panel has rigorous bounds, so that no mass can hide. A panel starts with the
// range of the integrand times its length. In each round, those with the widest bounds get a Gauss rule if its error is
// small enough, and are cut in two if not. That closes in on peaks, kinks and poles.
// The panels are a stack. An inner integral works above those of the outer one, and may make the arrays grow.
//@ constant PANELS_ACCURACY
static const double PANELS_ACCURACY = 2e-12;
//@ constant PANELS_PROMISED_ACCURACY
static const double PANELS_PROMISED_ACCURACY = 1e-10;
//@ constant PANELS_ROUGH_ACCURACY
static const double PANELS_ROUGH_ACCURACY = 0.1;
//@ constant PANELS_CANCELLED
// An integral that cancels is made accurate to this share of the integral of its size, at most.
static const double PANELS_CANCELLED = 0.0001;
//@ constant PANELS_SHARE_OF_INHERENT
// Work stops once the error is this share of the width that the arguments and rounding cause.
static const double PANELS_SHARE_OF_INHERENT = 0.1;
//@ constant PANELS_SHARE_OF_WORST
// A round takes the panels whose errors are at least this share of the worst.
static const double PANELS_SHARE_OF_WORST = 0.001;
//@ constant PANELS_VANISHING
// Bounds this small come from underflow, and bounds this large from overflow.
static const double PANELS_VANISHING = 1e-150;
//@ constant PANELS_OVERFLOWING
static const double PANELS_OVERFLOWING = 1e270;
//@ whole PANELS_MOST_BLIND_CUTS
    // How often panels with no finite bound are cut, for exact arguments and for wide ones.
    PANELS_MOST_BLIND_CUTS = 150,
//@ whole PANELS_FEW_BLIND_CUTS
    PANELS_FEW_BLIND_CUTS = 12,
//@ field panels_count
    int panels_count;
//@ field panels_lows
    double *panels_lows;
//@ field panels_highs
    double *panels_highs;
//@ field panels_parts
    interval *panels_parts;
//@ field panels_values
    double *panels_values;
//@ field panels_sizes
    double *panels_sizes;
//@ field panels_errors
    double *panels_errors;
//@ field panels_stages
    int *panels_stages;
//@ field panels_are_smooth
    bool *panels_are_smooth;
//@ field panels_work
    // How many panels have been made.
    double panels_work;
//@ field panels_work_limit
    // Work stops here, at every depth.
    double panels_work_limit;
//@ field panels_total
    // Bounds on the last integral. If the aim was its value, they leave out rounding.
    interval panels_total;
//@ field panels_value
    double panels_value;
//@ field panels_size
    // About the integral of its size.
    double panels_size;
//@ field panels_is_smooth
    // Whether the integrand was smooth in all that moves.
    bool panels_is_smooth;
//@ field panels_outcome
    int panels_outcome;
//@ function panels_integrate
// Integrates from a up to b with at most so many panels. Accuracy is relative to the result, or to the size of a sum
// that it is part of.
static void panels_integrate(state *s, const int *code, int start, int frame, double a, double b, int aim, int most_,
        double size_of_sum) {
    int first = s->panels_count;
    int blind_cuts = interval_machine_has_wide_arguments(s, code, start, frame) || aim == AIM_ANY_PART
            ? PANELS_FEW_BLIND_CUTS : PANELS_MOST_BLIND_CUTS;
    panels_grow(s);
    int trouble = panels_place(s, code, start, frame, first, a, b, aim);
    while (trouble == TROUBLE_NONE) {
        double allowed = panels_allowance(s, first, aim, size_of_sum);
        double open = 0.0;
        double worst = 0.0;
        int last = s->panels_count - 1;
        for (int k = first; k <= last; k++) {
            open = s->panels_stages[k] == STAGE_SETTLED ? open : open + s->panels_errors[k];
            worst = s->panels_stages[k] == STAGE_SETTLED ? worst : most(worst, s->panels_errors[k]);
        }

        if (open <= allowed) {
            break;
        }

        double share = allowed / (s->panels_count - first);
        double threshold = least(worst, most(share, worst * PANELS_SHARE_OF_WORST));
        for (int k = first; k <= last; k++) {
            if (trouble == TROUBLE_NONE && s->panels_stages[k] != STAGE_SETTLED && s->panels_errors[k] >= threshold) {
                blind_cuts = is_finite(s->panels_errors[k]) ? blind_cuts : blind_cuts - 1;
                trouble = panels_refine(s, code, start, frame, k, aim, share, blind_cuts >= 0);
                trouble = s->panels_work > s->panels_work_limit || s->panels_count - first > most_ ? TROUBLE_UNSETTLED
                        : trouble;
            }
        }
    }

    // A range that is short for its place is not known to many digits itself.
    double coarseness = is_finite(b - a) ? TOLERANCE_NOISE * fabs(a) / (b - a) : 0.0;
    panels_conclude(s, first, aim, trouble, size_of_sum, PANELS_PROMISED_ACCURACY + 10 * coarseness);
    s->panels_count = first;
}
//@ function panels_grow
static void panels_grow(state *s) {
    s->panels_count += 1;
    RESERVE(s->panels_lows, s->panels_count);
    RESERVE(s->panels_highs, s->panels_count);
    RESERVE(s->panels_parts, s->panels_count);
    RESERVE(s->panels_values, s->panels_count);
    RESERVE(s->panels_sizes, s->panels_count);
    RESERVE(s->panels_errors, s->panels_count);
    RESERVE(s->panels_stages, s->panels_count);
    RESERVE(s->panels_are_smooth, s->panels_count);
}
//@ function panels_allowance
// How large the errors of the open panels may be together.
static double panels_allowance(state *s, int first, int aim, double size_of_sum) {
    double net_ = 0.0;
    double size = 0.0;
    double inherent = 0.0;
    bool is_rough = aim == AIM_ANY_PART;
    for (int k = first; k < s->panels_count; k++) {
        net_ += s->panels_values[k];
        size += s->panels_sizes[k];
        if (s->panels_stages[k] == STAGE_SETTLED) {
            is_rough = is_rough || (!interval_is_finite(s->panels_parts[k]) && aim == AIM_BOUNDS);
            inherent = interval_is_finite(s->panels_parts[k]) ? inherent + interval_width(s->panels_parts[k])
                    : inherent;
        }
    }

    double scale = most(fabs(net_), PANELS_CANCELLED * size) + size_of_sum;
    double allowed = is_rough ? PANELS_ROUGH_ACCURACY * size : PANELS_ACCURACY * scale;
    return least(allowed + PANELS_SHARE_OF_INHERENT * inherent, TOLERANCE_LARGEST);
}
//@ function panels_conclude
static void panels_conclude(state *s, int first, int aim, int trouble, double size_of_sum, double accuracy) {
    interval total = (interval){0.0, 0.0};
    double value = 0.0;
    double size = 0.0;
    double doubt = 0.0;
    bool is_all_smooth = true;
    for (int k = first; k < s->panels_count; k++) {
        interval part = aim == AIM_ANY_PART ? interval_hull(s->panels_parts[k], (interval){0.0, 0.0})
                : s->panels_parts[k];
        total = interval_add(total, part);
        value += s->panels_values[k];
        size += s->panels_sizes[k];
        doubt += interval_width(part);
        is_all_smooth = is_all_smooth && s->panels_are_smooth[k];
    }

    s->panels_total = total;
    s->panels_value = trouble == TROUBLE_OVERFLOWS ? value * INFINITY : value;
    s->panels_size = size;
    s->panels_is_smooth = is_all_smooth && interval_is_finite(total);
    s->panels_outcome = trouble != TROUBLE_NONE ? trouble : !interval_is_finite(total) ? TROUBLE_UNBOUNDED
            : doubt > accuracy * (size + size_of_sum) + PANELS_VANISHING ? TROUBLE_ROUNDING : TROUBLE_NONE;
}
//@ function panels_place
// Starts a panel with the bounds that need no nodes.
static int panels_place(state *s, const int *code, int start, int frame, int k, double a, double b, int aim) {
    s->panels_work += 1;
    bool is_tail = !is_finite(b - a);
    bool is_end = is_tail ? a > 0 || b < 0 : a == 0 || b == 0;
    double edge = a == 0 || !is_finite(a) ? b : a;
    int ends = s->interval_machine_ends;
    s->interval_machine_ends = is_end ? 1 : ends;
    s->interval_machine_regularity = REGULARITY_SMOOTH;
    interval range = interval_machine_integrand_at(s, code, start, frame, (interval){a, b});
    s->interval_machine_ends = ends;

    interval part = is_tail ? interval_multiply(range, (interval){0.0, INFINITY})
            : interval_multiply(range, interval_subtract((interval){b, b}, (interval){a, a}));
    int trouble = interval_is_empty(range) ? TROUBLE_UNDEFINED : TROUBLE_NONE;
    if (is_end && !interval_is_empty(range) && !interval_is_finite(part)) {
        double direction = is_tail ? 1.0 : -1.0;
        part = interval_meet(part, growth_machine_integral(s, code, start, frame, edge, direction));
        trouble = s->growth_machine_diverges ? TROUBLE_DIVERGES : trouble;
    }

    s->panels_lows[k] = a;
    s->panels_highs[k] = b;
    s->panels_are_smooth[k] = s->interval_machine_regularity == REGULARITY_SMOOTH && !interval_is_empty(range);
    panels_record(s, k, part);
    if (aim == AIM_ANY_PART) {
        bool is_short = b - a <= least(fabs(a), fabs(b)) || s->interval_machine_depth > 1;
        s->panels_stages[k] = trouble != TROUBLE_NONE || (is_short && interval_is_finite(part)) ? STAGE_SETTLED
                : STAGE_RANGED;
        return TROUBLE_NONE;
    }

    // A tail that has underflowed is no tighter further out.
    bool has_underflowed = is_tail && is_end && interval_magnitude(part) < PANELS_VANISHING
            && interval_has_zero(interval_machine_integrand_at(s, code, start, frame, (interval){edge, edge}));
    s->panels_stages[k] = has_underflowed ? STAGE_SETTLED : STAGE_RANGED;
    s->panels_parts[k] = trouble == TROUBLE_NONE ? part : interval_empty();
    return trouble == TROUBLE_NONE && !interval_is_finite(part) && interval_abs(part).low > PANELS_OVERFLOWING
            ? TROUBLE_OVERFLOWS : trouble;
}
//@ function panels_record
static void panels_record(state *s, int k, interval part) {
    double least_ = interval_is_empty(part) ? 0.0 : interval_abs(part).low;
    double nearest = part.high < 0 ? -least_ : least_;
    s->panels_parts[k] = part;
    s->panels_values[k] = interval_magnitude(part) < 2 * least_ ? interval_middle(part) : nearest;
    s->panels_sizes[k] = least_;
    s->panels_errors[k] = interval_is_finite(part) ? interval_width(part) : INFINITY;
}
//@ function panels_refine
static int panels_refine(state *s, const int *code, int start, int frame, int k, int aim, double share,
        bool may_cut_blindly) {
    double a = s->panels_lows[k];
    double b = s->panels_highs[k];
    bool is_blind = !is_finite(s->panels_errors[k]);
    s->disc_machine_has_met_infinite_range = false;
    if (s->panels_stages[k] == STAGE_RANGED && aim != AIM_ANY_PART && is_finite(b - a)) {
        panels_try_rule(s, code, start, frame, k, aim, share);
        if (s->panels_stages[k] != STAGE_RANGED) {
            return interval_is_empty(s->panels_parts[k]) ? TROUBLE_UNDEFINED : is_finite(s->panels_values[k])
                    ? TROUBLE_NONE : TROUBLE_OVERFLOWS;
        }
    }

    if (aim == AIM_VALUE && s->disc_machine_has_met_infinite_range) {
        return TROUBLE_UNBOUNDED;
    }

    double cut = cuts_between(a, b);
    if (!(a < cut && cut < b) || (is_blind && !may_cut_blindly)) {
        s->panels_stages[k] = STAGE_SETTLED;
        return TROUBLE_NONE;
    }

    // The point is off the cut, which is where a pole would be.
    double beside = cut + least(b - cut, fabs(cut)) / 3.141592653589793;
    if (is_blind && aim == AIM_VALUE && cut != 0 && beside > cut && beside < b) {
        double value = point_machine_value_at(s, code, start, frame, beside);
        if (is_infinite(value)) {
            s->panels_values[k] = value;
            return TROUBLE_OVERFLOWS;
        }
    }

    panels_grow(s);
    int upper = panels_place(s, code, start, frame, s->panels_count - 1, cut, b, aim);
    int lower = panels_place(s, code, start, frame, k, a, cut, aim);
    return lower == TROUBLE_NONE ? upper : lower;
}
//@ function panels_try_rule
static void panels_try_rule(state *s, const int *code, int start, int frame, int k, int aim, double share) {
    double a = s->panels_lows[k];
    double b = s->panels_highs[k];
    s->interval_machine_regularity = REGULARITY_SMOOTH;
    double error = gauss_rule_survey(s, code, start, frame, a, b);
    bool is_centre_smooth = s->interval_machine_regularity == REGULARITY_SMOOTH;
    interval guess = s->gauss_rule_guess;
    double inherent = interval_is_finite(guess) ? interval_width(guess) : 0.0;
    bool is_worthwhile = error <= most(share, PANELS_ACCURACY * interval_abs(guess).low / 2) + PANELS_SHARE_OF_INHERENT
            * inherent && s->panels_errors[k] > 1.5 * inherent;
    if (!is_worthwhile) {
        s->panels_stages[k] = s->panels_errors[k] <= 4 * inherent ? STAGE_SETTLED : STAGE_RANGED;
        return;
    }

    interval sum = aim == AIM_VALUE ? interval_of(gauss_rule_sum(s, code, start, frame, a, b))
            : gauss_rule_enclose(s, code, start, frame, a, b);
    interval part = interval_add(sum, (interval){-error, error});
    s->panels_parts[k] = aim == AIM_VALUE ? part : interval_meet(part, s->panels_parts[k]);
    s->panels_values[k] = interval_is_finite(sum) || aim == AIM_VALUE ? interval_middle(sum) : s->panels_values[k];
    s->panels_sizes[k] = s->gauss_rule_size;
    s->panels_errors[k] = 2 * error;
    s->panels_are_smooth[k] = s->panels_are_smooth[k] || is_centre_smooth;
    s->panels_stages[k] = error <= PANELS_SHARE_OF_INHERENT * most(inherent, interval_width(sum)) ? STAGE_SETTLED
            : STAGE_RULED;
}
//@ overview GammaBounds
// ---- GammaBounds ----
// Bounds on the gamma function and its kin. A series in doubles is widened by its rounding and its tail.
//@ constant GAMMA_BOUNDS_STIRLING_START
// From here on, Stirling's series reaches the last digit within its terms.
static const double GAMMA_BOUNDS_STIRLING_START = 12.0;
//@ whole GAMMA_BOUNDS_STIRLING_TERMS
    GAMMA_BOUNDS_STIRLING_TERMS = 8,
//@ constant GAMMA_BOUNDS_SERIES_ERROR
// More than the rounding of a few dozen steps on positive numbers.
static const double GAMMA_BOUNDS_SERIES_ERROR = 2e-14;
//@ constant GAMMA_BOUNDS_BEFORE_LEAST
// The gamma function is least between these, and its logarithm is above the third.
static const double GAMMA_BOUNDS_BEFORE_LEAST = 1.4616;
//@ constant GAMMA_BOUNDS_AFTER_LEAST
static const double GAMMA_BOUNDS_AFTER_LEAST = 1.4617;
//@ constant GAMMA_BOUNDS_LEAST_LOGARITHM
static const double GAMMA_BOUNDS_LEAST_LOGARITHM = -0.12149;
//@ constant GAMMA_BOUNDS_MOST_STEPS
// Further below 0 than this, a recurrence is too long. A series is cut off after so many terms.
static const double GAMMA_BOUNDS_MOST_STEPS = 200.0;
//@ whole GAMMA_BOUNDS_MOST_TERMS
    GAMMA_BOUNDS_MOST_TERMS = 200000,
//@ constant GAMMA_BOUNDS_BERNOULLI_TOPS
static const double GAMMA_BOUNDS_BERNOULLI_TOPS[] = {1.0, -1.0, 1.0, -1.0, 5.0, -691.0, 7.0, -3617.0};
//@ constant GAMMA_BOUNDS_BERNOULLI_BOTTOMS
static const double GAMMA_BOUNDS_BERNOULLI_BOTTOMS[] = {6.0, 30.0, 42.0, 30.0, 66.0, 2730.0, 6.0, 510.0};
//@ function gamma_bounds_gamma
static interval gamma_bounds_gamma(interval x) {
    if (interval_is_empty(x) || x.low < -GAMMA_BOUNDS_MOST_STEPS) {
        return interval_is_empty(x) ? x : interval_entire();
    }

    return x.low < 0 ? interval_divide(gamma_bounds_gamma(interval_add(x, (interval){1.0, 1.0})), x)
            : interval_exp(gamma_bounds_logarithm(x, 0));
}
//@ function gamma_bounds_logarithm
// A derivative of the logarithm of the gamma function's size.
static interval gamma_bounds_logarithm(interval x, int order) {
    if (interval_is_empty(x) || x.low < -GAMMA_BOUNDS_MOST_STEPS) {
        return interval_is_empty(x) ? x : interval_entire();
    }

    if (x.low < 0 || x.high == 0) {
        return interval_subtract(gamma_bounds_logarithm(interval_add(x, (interval){1.0, 1.0}), order),
                gamma_bounds_of_log(x, order));
    }

    // It is monotonic, except that the logarithm itself has one least value.
    interval ends = gamma_bounds_logarithm_at(x.low, order);
    ends = x.low == x.high ? ends : interval_hull(ends, gamma_bounds_logarithm_at(x.high, order));
    bool holds_least = order == 0 && x.low < GAMMA_BOUNDS_AFTER_LEAST && x.high > GAMMA_BOUNDS_BEFORE_LEAST
            && x.low < x.high;
    return holds_least ? interval_hull(ends, (interval){GAMMA_BOUNDS_LEAST_LOGARITHM, GAMMA_BOUNDS_LEAST_LOGARITHM})
            : ends;
}
//@ function gamma_bounds_share
// The share of a gamma distribution that lies below x, or above it. The lower share rises with x, and falls as the
// shape grows.
static interval gamma_bounds_share(interval x, interval shape, bool is_upper) {
    if (interval_is_empty(x) || interval_is_empty(shape)) {
        return interval_empty();
    }

    interval first = gamma_bounds_share_at(x.low, shape.high, is_upper);
    bool is_point = x.low == x.high && shape.low == shape.high;
    interval both = is_point ? first : interval_hull(first, gamma_bounds_share_at(x.high, shape.low, is_upper));
    return interval_within(both, 0.0, 1.0);
}
//@ function gamma_bounds_factorial
static double gamma_bounds_factorial(int n) {
    return n < 2 ? 1.0 : n * gamma_bounds_factorial(n - 1);
}
//@ function gamma_bounds_power
static double gamma_bounds_power(double x, int n) {
    return n == 0 ? 1.0 : x * gamma_bounds_power(x, n - 1);
}
//@ function gamma_bounds_of_log
// A derivative of ln|x|.
static interval gamma_bounds_of_log(interval x, int order) {
    if (order == 0) {
        return interval_log(interval_abs(x));
    }

    interval size = interval_multiply(interval_around(gamma_bounds_factorial(order - 1)),
            interval_whole_power(x, -order));
    return order % 2 == 1 ? size : interval_negate(size);
}
//@ function gamma_bounds_logarithm_at
static interval gamma_bounds_logarithm_at(double x, int order) {
    if (x == 0) {
        return order % 2 == 0 ? interval_of(INFINITY) : interval_of(-INFINITY);
    }

    if (x > TOLERANCE_LARGEST) {
        return order < 2 ? (interval){600.0, INFINITY} : (interval){-1e-200, 1e-200};
    }

    // The recurrence leads up to where the series serves. Its first step is kept apart, as x may be tiny.
    int steps = (int)(most(1.0, ceil(GAMMA_BOUNDS_STIRLING_START + order - x)));
    double product = 1.0;
    double passed = 0.0;
    for (int j = 1; j < steps; j++) {
        product *= x + j;
        passed += gamma_bounds_power(1 / (x + j), order);
    }

    interval y = interval_around(x + steps);
    interval series = interval_subtract(gamma_bounds_stirling(x + steps, order), gamma_bounds_of_log((interval){x, x},
            order));
    if (order == 0) {
        interval leading = interval_add(interval_subtract(interval_multiply(interval_subtract(y, (interval){0.5, 0.5}),
                interval_log(y)), y), interval_around(0.9189385332046728));
        return interval_subtract(interval_add(leading, series),
                interval_log(interval_widen(product, GAMMA_BOUNDS_SERIES_ERROR)));
    }

    interval steady = interval_widen(passed * gamma_bounds_factorial(order - 1), GAMMA_BOUNDS_SERIES_ERROR);
    interval signed_ = order % 2 == 1 ? steady : interval_negate(steady);
    return interval_subtract(interval_add(interval_subtract(gamma_bounds_of_log(y, order - 1),
            interval_multiply(gamma_bounds_of_log(y, order), (interval){0.5, 0.5})), series), signed_);
}
//@ function gamma_bounds_stirling
// The error is smaller than the first term left out, whose Bernoulli number is below 55.
static interval gamma_bounds_stirling(double y, int order) {
    double sum = 0.0;
    double weight = gamma_bounds_factorial(order) * gamma_bounds_power(1 / y, order + 1) / 2;
    for (int j = 1; j <= GAMMA_BOUNDS_STIRLING_TERMS; j++) {
        sum += weight * GAMMA_BOUNDS_BERNOULLI_TOPS[j - 1] / GAMMA_BOUNDS_BERNOULLI_BOTTOMS[j - 1];
        weight *= (2 * j + order - 1) * (2 * j + order) / y / y / ((2 * j + 1) * (2 * j + 2));
    }

    double rest = 55 * weight + GAMMA_BOUNDS_SERIES_ERROR * sum + 1e-280;
    interval size = (interval){sum - rest, sum + rest};
    return order % 2 == 0 ? size : interval_negate(size);
}
//@ function gamma_bounds_share_at
static interval gamma_bounds_share_at(double x, double shape, bool is_upper) {
    if (shape <= 0 || x <= 0 || x > TOLERANCE_LARGEST || shape > TOLERANCE_LARGEST) {
        bool is_all = shape <= 0 || x > shape;
        interval sure = is_all == is_upper ? (interval){0.0, 1e-280} : (interval){1 - 2e-16, 1.0};
        return shape > 0 && x > TOLERANCE_LARGEST / 2 && shape > TOLERANCE_LARGEST / 2 ? (interval){0.0, 1.0} : sure;
    }

    interval height = interval_exp(interval_subtract(interval_subtract(interval_multiply(interval_log((interval){x, x}),
            (interval){shape, shape}), (interval){x, x}), gamma_bounds_logarithm_at(shape, 0)));
    if (x < shape + 1) {
        interval lower = interval_within(interval_multiply(height, gamma_bounds_lower_series(x, shape)), 0.0, 1.0);
        return is_upper ? interval_subtract((interval){1.0, 1.0}, lower) : lower;
    }

    interval upper = interval_within(interval_multiply(height, gamma_bounds_upper_series(x, shape)), 0.0, 1.0);
    return is_upper ? upper : interval_subtract((interval){1.0, 1.0}, upper);
}
//@ function gamma_bounds_lower_series
// Each term is a smaller share of the last, so the tail is below a geometric series.
static interval gamma_bounds_lower_series(double x, double shape) {
    double term = 1 / shape;
    double sum = term;
    int k = 0;
    while (term > TOLERANCE_LAST_TERM * sum && k < GAMMA_BOUNDS_MOST_TERMS) {
        k += 1;
        term *= x / (shape + k);
        sum += term;
    }

    double tail = 2 * term * x / (shape - x + (k + 1));
    return interval_add(interval_widen(sum, 5e-16 * (k + 2)), (interval){0.0, tail});
}
//@ function gamma_bounds_upper_series
// By parts, the shape falls by 1 at each step. Below 1, Legendre's continued fraction has positive terms.
static interval gamma_bounds_upper_series(double x, double shape) {
    double weight = 1.0;
    double sum = 0.0;
    int k = 0;
    while (shape - k > 1 && weight > TOLERANCE_LAST_TERM * sum && k < GAMMA_BOUNDS_MOST_TERMS) {
        k += 1;
        sum += weight / x;
        weight *= (shape - k) / x;
    }

    // The fraction's tail lies between x and infinity, and no step magnifies an error.
    double left = shape - k;
    double one = left > 1 ? x - left : x;
    double other = left > 1 ? x : INFINITY;
    int depth = left > 1 ? 0 : 12 + (int)(100 / x);
    for (int j = depth; j >= 1; j--) {
        one = x + (j - left) / (1 + j / one);
        other = x + (j - left) / (1 + j / other);
    }

    double rounding = 5e-16 * (k + depth + 4);
    return interval_hull(interval_widen(sum + weight / one, rounding), interval_widen(sum + weight / other, rounding));
}
//@ overview Interval
// ---- Interval ----
// The reals from low to high, both included where finite. Every operation rounds outward and covers the points at which
// it is defined; empty means that there are none.
//@ constant INTERVAL_GROW
// Either factor moves a double by one or two units in the last place: more than IEEE 754 arithmetic can be off by.
static const double INTERVAL_GROW = 1.0000000000000002;
//@ constant INTERVAL_SHRINK
static const double INTERVAL_SHRINK = 0.9999999999999998;
//@ constant INTERVAL_TINY
// Below this a product may have underflowed, and relative bounds no longer hold.
static const double INTERVAL_TINY = 1e-290;
//@ constant INTERVAL_HUGE
// A result that overflowed is at least this large.
static const double INTERVAL_HUGE = 1e308;
//@ function interval_empty
static interval interval_empty(void) {
    return (interval){NAN, NAN};
}
//@ function interval_entire
static interval interval_entire(void) {
    return (interval){-INFINITY, INFINITY};
}
//@ function interval_is_empty
static bool interval_is_empty(interval self) {
    return !(self.low <= self.high);
}
//@ function interval_is_finite
static bool interval_is_finite(interval self) {
    return is_finite(self.high - self.low);
}
//@ function interval_has_zero
static bool interval_has_zero(interval self) {
    return self.low <= 0 && self.high >= 0;
}
//@ function interval_middle
static double interval_middle(interval self) {
    return self.low / 2 + self.high / 2;
}
//@ function interval_width
static double interval_width(interval self) {
    return self.high - self.low;
}
//@ function interval_magnitude
static double interval_magnitude(interval self) {
    return -self.low > self.high ? -self.low : self.high;
}
//@ function interval_of
static interval interval_of(double exact) {
    return (interval){exact, exact};
}
//@ function interval_negate
static interval interval_negate(interval x) {
    return (interval){-x.high, -x.low};
}
//@ function interval_add
static interval interval_add(interval x, interval y) {
    return interval_outward(x.low + y.low, x.high + y.high);
}
//@ function interval_subtract
static interval interval_subtract(interval x, interval y) {
    return interval_outward(x.low - y.high, x.high - y.low);
}
//@ function interval_multiply
static interval interval_multiply(interval x, interval y) {
    // The usual case is spelled out, as it is much quicker.
    if (x.low >= 0 && y.low >= 0) {
        double low = x.low * y.low;
        double high = x.high * y.high;
        if (low > INTERVAL_TINY && high < INTERVAL_HUGE) {
            return (interval){low * INTERVAL_SHRINK, high * INTERVAL_GROW};
        }
    }

    if (!(x.low <= x.high && y.low <= y.high)) {
        return interval_empty();
    }

    if (x.low >= 0) {
        double least_ = y.low >= 0 ? x.low : x.high;
        double most_ = y.high >= 0 ? x.high : x.low;
        return (interval){-interval_product_up(least_, -y.low), interval_product_up(most_, y.high)};
    }

    if (x.high <= 0) {
        double least_ = y.high >= 0 ? x.low : x.high;
        double most_ = y.low >= 0 ? x.high : x.low;
        return (interval){-interval_product_up(least_, -y.high), interval_product_up(most_, y.low)};
    }

    return (interval){-most(interval_product_up(x.low, -y.high), interval_product_up(x.high, -y.low)),
            most(interval_product_up(x.low, y.low), interval_product_up(x.high, y.high))};
}
//@ function interval_divide
static interval interval_divide(interval x, interval y) {
    return interval_multiply(x, interval_reciprocal(y));
}
//@ function interval_around
// Holds every number that rounds to rounded.
static interval interval_around(double rounded) {
    return fabs(rounded) > INTERVAL_TINY ? interval_outward(rounded, rounded) : (interval){rounded - INTERVAL_TINY,
            rounded + INTERVAL_TINY};
}
//@ function interval_reciprocal
static interval interval_reciprocal(interval self) {
    if (!(self.low <= self.high) || (self.low == 0 && self.high == 0)) {
        return interval_empty();
    }

    if (self.low < 0) {
        return self.high <= 0 ? interval_negate(interval_reciprocal(interval_negate(self))) : interval_entire();
    }

    double low = self.high > 1 / INTERVAL_TINY ? 0.0 : self.high < INTERVAL_TINY ? 1 / INTERVAL_TINY * INTERVAL_SHRINK
            : 1 / self.high * INTERVAL_SHRINK;
    double high = self.low < INTERVAL_TINY ? INFINITY : self.low > 1 / INTERVAL_TINY ? 2 * INTERVAL_TINY
            : 1 / self.low * INTERVAL_GROW;
    return (interval){low, high};
}
//@ function interval_abs
static interval interval_abs(interval self) {
    return !(self.low < 0) ? self : self.high <= 0 ? interval_negate(self) : (interval){0.0, interval_magnitude(self)};
}
//@ function interval_square
static interval interval_square(interval self) {
    interval size = interval_abs(self);
    return interval_multiply(size, size);
}
//@ function interval_sqrt
static interval interval_sqrt(interval self) {
    return self.high >= 0 ? interval_outward(sqrt(most(self.low, 0.0)), sqrt(self.high)) : interval_empty();
}
//@ function interval_hull
static interval interval_hull(interval self, interval other) {
    return interval_is_empty(self) ? other : interval_is_empty(other) ? self : (interval){least(self.low, other.low),
            most(self.high, other.high)};
}
//@ function interval_within
// The part from low to high.
static interval interval_within(interval self, double low, double high) {
    return self.high >= low && self.low <= high ? (interval){most(self.low, low), least(self.high, high)}
            : interval_empty();
}
//@ function interval_meet
// The part that another bound on the same value leaves.
static interval interval_meet(interval self, interval other) {
    return interval_within(self, other.low, other.high);
}
//@ function interval_outward
static interval interval_outward(double low, double high) {
    double down = low > INTERVAL_HUGE ? INTERVAL_HUGE : low > 0 ? low * INTERVAL_SHRINK : low * INTERVAL_GROW;
    double up = high < -INTERVAL_HUGE ? -INTERVAL_HUGE : high < 0 ? high * INTERVAL_SHRINK : high * INTERVAL_GROW;
    return (interval){down, up};
}
//@ function interval_product_up
// An infinite end is never reached, so 0 times it is 0.
static double interval_product_up(double x, double y) {
    double product = x * y;
    return product > INTERVAL_TINY ? product * INTERVAL_GROW : product < -INTERVAL_HUGE ? -INTERVAL_HUGE
            : product < -INTERVAL_TINY ? product * INTERVAL_SHRINK : (x > 0 && y > 0) || (x < 0 && y < 0)
            ? 2 * INTERVAL_TINY : 0.0;
}
//@ overview IntervalMath
// ---- IntervalMath ----
// Bounds on each function over an interval. They rest on IEEE 754 arithmetic alone, never on the platform's exp or log,
// whose error nobody guarantees. A series in doubles is widened by a bound on its rounding and its tail.
//@ constant INTERVAL_LN2_HIGH
// ln 2 in two parts; the first has 21 trailing zero bits, so its products with exponents are exact.
static const double INTERVAL_LN2_HIGH = 0.6931471803691238;
//@ constant INTERVAL_LN2_LOW
static const double INTERVAL_LN2_LOW = 1.9082149292705877e-10;
//@ constant INTERVAL_LARGEST_EXPONENT
// Beyond this, exp is bounded only by its value here.
static const double INTERVAL_LARGEST_EXPONENT = 660.0;
//@ constant INTERVAL_MOMENT_SERIES_REACH
static const double INTERVAL_MOMENT_SERIES_REACH = 16.0;
//@ constant INTERVAL_THIN
// Over an interval this narrow, one value and a bound on the slope are as tight as two values.
static const double INTERVAL_THIN = 1e-08;
//@ function interval_pi
static interval interval_pi(void) {
    return interval_around(3.141592653589793);
}
//@ function interval_exp
static interval interval_exp(interval x) {
    return interval_is_empty(x) ? x : x.low == x.high ? interval_exp_at(x.low) : interval_width(x) < INTERVAL_THIN
            ? interval_multiply(interval_exp_at(x.low),
            (interval){1.0, 1 + (interval_width(x) * (1 + 2 * INTERVAL_THIN) + 3e-16)})
            : (interval){interval_exp_at(x.low).low, interval_exp_at(x.high).high};
}
//@ function interval_log
static interval interval_log(interval x) {
    if (!(x.high > 0)) {
        return interval_empty();
    }

    interval at_high = is_finite(x.high) ? interval_log_at(x.high) : interval_entire();
    double low = x.low == x.high ? at_high.low : interval_width(x) < INTERVAL_THIN * x.low
            ? interval_subtract(at_high, interval_of(interval_width(x) / x.low * (1 + INTERVAL_THIN))).low : x.low > 0
            ? interval_log_at(x.low).low : -INFINITY;
    return (interval){low, at_high.high};
}
//@ function interval_pow
static interval interval_pow(interval x, interval y) {
    if (interval_is_empty(x) || interval_is_empty(y)) {
        return interval_empty();
    }

    if (interval_is_whole(y)) {
        return interval_whole_power(x, (int)(y.low));
    }

    interval result = interval_exp(interval_multiply(y, interval_log(x)));
    if (interval_has_zero(x) && y.high >= 0) {
        double at_zero = y.low <= 0 ? 1.0 : 0.0;
        result = interval_hull(result, (interval){0.0, at_zero});
    }

    // A negative base is defined at whole exponents, with either sign.
    if (x.low < 0 && floor(y.high) >= y.low) {
        double most_ = interval_exp(interval_multiply(y, interval_log(interval_negate(x)))).high;
        result = interval_hull(result, (interval){-most_, most_});
    }

    return result;
}
//@ function interval_is_whole
// Whether it is exactly one whole number, of modest size.
static bool interval_is_whole(interval x) {
    return x.low == x.high && floor(x.low) == x.low && fabs(x.low) <= 1000000.0;
}
//@ function interval_whole_power
static interval interval_whole_power(interval x, int n) {
    if (n <= 1) {
        return n == 1 ? x : n == 0 ? (interval){1.0, 1.0} : interval_reciprocal(interval_whole_power(x, -n));
    }

    if (n % 2 == 0) {
        return interval_whole_power(interval_square(x), n / 2);
    }

    return x.low < 0 && x.high > 0 ? (interval){interval_whole_power(interval_of(x.low), n).low,
            interval_whole_power(interval_of(x.high), n).high} : interval_multiply(x, interval_whole_power(x, n - 1));
}
//@ function interval_cos
static interval interval_cos(interval x) {
    return interval_sin(interval_add(x, interval_multiply(interval_pi(), (interval){0.5, 0.5})));
}
//@ function interval_sin
static interval interval_sin(interval x) {
    if (!(interval_magnitude(x) < 1000000000000.0 && interval_width(x) < 7)) {
        return interval_is_empty(x) ? x : (interval){-1.0, 1.0};
    }

    interval turns = interval_divide(x, interval_multiply(interval_pi(), (interval){2.0, 2.0}));
    interval ends = interval_within(interval_hull(interval_sin_at(x.low), interval_sin_at(x.high)), -1.0, 1.0);
    double low = interval_holds_whole(interval_subtract(turns, (interval){0.75, 0.75})) ? -1.0 : ends.low;
    double high = interval_holds_whole(interval_subtract(turns, (interval){0.25, 0.25})) ? 1.0 : ends.high;
    return (interval){low, high};
}
//@ function interval_erf
static interval interval_erf(interval x) {
    return interval_within(interval_subtract(interval_multiply(interval_normal_cdf(interval_multiply(x,
            interval_around(sqrt(2.0)))), (interval){2.0, 2.0}), (interval){1.0, 1.0}), -1.0, 1.0);
}
//@ function interval_normal_density
static interval interval_normal_density(interval x) {
    return interval_multiply(interval_exp(interval_multiply(interval_square(x), (interval){-0.5, -0.5})),
            interval_around(0.3989422804014327));
}
//@ function interval_normal_cdf
static interval interval_normal_cdf(interval x) {
    return interval_is_empty(x) ? x : x.low == x.high ? interval_within(interval_normal_cdf_at(x.low), 0.0, 1.0)
            : interval_within((interval){interval_normal_cdf_at(x.low).low, interval_normal_cdf_at(x.high).high}, 0.0,
            1.0);
}
//@ function interval_exp_moment
// Bounds exp_moment, which increases with z.
static interval interval_exp_moment(interval z, int p, int q) {
    return interval_is_empty(z) ? z : z.low == z.high ? interval_exp_moment_at(z.low, p, q)
            : (interval){interval_exp_moment_at(z.low, p, q).low, interval_exp_moment_at(z.high, p, q).high};
}
//@ function interval_exp_difference_at
// Bounds the divided difference of exp at exact nodes, which may be infinite.
static interval interval_exp_difference_at(const double *nodes, int count) {
    double z[MOST_NODES];
    memset(z, 0, (size_t)(count) * sizeof *z);
    sort(nodes, count, z);

    // It increases with each node, so one that is out of range is drawn in, and spoils the bound on that side.
    bool vanishes = z[0] < -TOLERANCE_LARGEST;
    bool overflows = z[count - 1] > INTERVAL_LARGEST_EXPONENT;
    for (int i = 0; i < count; i++) {
        z[i] = least(most(z[i], -TOLERANCE_LARGEST), INTERVAL_LARGEST_EXPONENT);
    }

    interval table[MOST_NODES];
    memset(table, 0, (size_t)(count) * sizeof *table);
    for (int order = 0; order < count; order++) {
        for (int i = 0; i < count - order; i++) {
            int last = i + order;
            if (!are_close(z, i, last)) {
                table[i] = interval_divide(interval_subtract(table[i + 1], table[i]),
                        interval_subtract(interval_of(z[last]), interval_of(z[i])));
            } else if (is_used_in_table(z, count, i, last)) {
                // The series has positive terms, and those that count are each a product of few roundings.
                double error = 2e-14 * (order + 1) * (1 + z[last] - z[i]);
                table[i] = interval_multiply(interval_exp_at(z[i]), interval_widen(close_difference(z, i, last),
                        error));
            }
        }
    }

    double low = vanishes ? 0.0 : most(0.0, table[0].low);
    double high = overflows ? INFINITY : table[0].high;
    return (interval){low, high};
}
//@ function interval_log_moment
// Bounds log_moment, which falls as x grows.
static interval interval_log_moment(interval x, int k, int m) {
    if (!(x.high > -1)) {
        return interval_empty();
    }

    double low = is_finite(x.high) ? most(0.0, interval_log_moment_at(x.high, k, m).low) : 0.0;
    double high = x.low > -1 ? interval_log_moment_at(x.low, k, m).high : INFINITY;
    return (interval){low, high};
}
//@ function interval_stumpff
static interval interval_stumpff(interval z, int k) {
    // The sizes of the series' terms add up to less than k + 4 times the first.
    double reach = stumpff_series_reach(k);
    double error = 4e-15 * (k + 4) * inverse_factorial(k);
    interval near_ = interval_within(interval_abs(z), 0.0, reach);
    interval far_ = interval_within(interval_abs(z), reach, INFINITY);
    interval bounds = interval_is_empty(near_) ? near_ : (interval){stumpff(near_.high, k) - error,
            stumpff(near_.low, k) + error};
    return interval_is_empty(far_) ? bounds : k == 1 ? interval_hull(bounds, interval_divide(interval_sin(far_), far_))
            : k == 2
            ? interval_hull(bounds,
            interval_multiply(interval_square(interval_divide(interval_sin(interval_multiply(far_,
            (interval){0.5, 0.5})), far_)), (interval){2.0, 2.0}))
            : interval_hull(bounds, interval_divide(interval_subtract(interval_inverse_factorial(k - 2),
            interval_stumpff(far_, k - 2)), interval_square(far_)));
}
//@ function interval_inverse_factorial
static interval interval_inverse_factorial(int n) {
    return n <= 2 ? interval_of(INVERSE_FACTORIALS[n]) : interval_widen(inverse_factorial(n), 2e-16 * n);
}
//@ function interval_holds_whole
static bool interval_holds_whole(interval x) {
    return floor(x.high) >= x.low;
}
//@ function interval_widen
// The error is relative, and is far more than the rounding of this step itself.
static interval interval_widen(double value, double error) {
    return (interval){value - fabs(value) * error, value + fabs(value) * error};
}
//@ function interval_exp_at
// |r| < 0.35, so the tail after degree 14 is below 1e-18, and Horner's rule is off by under 10 units of 2^-53.
static interval interval_exp_at(double x) {
    if (x == 0 || !(fabs(x) < INTERVAL_LARGEST_EXPONENT)) {
        return x == 0 ? (interval){1.0, 1.0} : x < 0 ? (interval){0.0, 1e-286} : (interval){1e286, INFINITY};
    }

    double k = floor(x * (1 / INTERVAL_LN2_HIGH) + 0.5);
    double r = x - k * INTERVAL_LN2_HIGH - k * INTERVAL_LN2_LOW;
    double sum = 1.0 / 3628800
            + r * (1.0 / 39916800 + r * (1.0 / 479001600 + r * (1 / 6227020800.0 + r * (1 / 87178291200.0))));
    sum = 1.0 / 120 + r * (1.0 / 720 + r * (1.0 / 5040 + r * (1.0 / 40320 + r * (1.0 / 362880 + r * sum))));
    sum = 1 + r * (1 + r * (0.5 + r * (1.0 / 6 + r * (1.0 / 24 + r * sum))));
    return interval_widen(ldexp(sum, (int)k), 4e-15);
}
//@ function interval_log_at
// ln m = 2 atanh s with |s| < 0.18; the tail after 12 terms is below 1e-18, and adding k ln 2 cancels by at most 3.
static interval interval_log_at(double x) {
    int k = ilogb(x);
    double m = ldexp(x, -k);
    if (m > 1.4142) {
        m = m / 2;
        k += 1;
    }

    double s_ = (m - 1) / (m + 1);
    double y = s_ * s_;
    double sum = 1.0 / 13 + y * (1.0 / 15 + y * (1.0 / 17 + y * (1.0 / 19 + y * (1.0 / 21 + y * (1.0 / 23)))));
    sum = 1 + y * (1.0 / 3 + y * (0.2 + y * (1.0 / 7 + y * (1.0 / 9 + y * (1.0 / 11 + y * sum)))));
    return interval_widen(k * INTERVAL_LN2_HIGH + (2 * s_ * sum + k * INTERVAL_LN2_LOW), 4e-15);
}
//@ function interval_sin_at
// After half turns are taken out, |r| < 1.6. The sine moves no more than its argument does.
static interval interval_sin_at(double x) {
    double half_turns = floor(x / 3.141592653589793 + 0.5);
    interval rest = interval_subtract((interval){x, x}, interval_multiply(interval_pi(),
            (interval){half_turns, half_turns}));
    double r = interval_middle(rest);
    interval sine = interval_add(interval_widen(r * stumpff(r, 1), 1e-14), interval_subtract(rest, rest));
    return floor(half_turns / 2) == half_turns / 2 ? sine : interval_negate(sine);
}
//@ function interval_normal_cdf_at
static interval interval_normal_cdf_at(double x) {
    if (x > 0) {
        return interval_subtract((interval){1.0, 1.0}, interval_normal_cdf_at(-x));
    }

    double y = least(-x, 40.0);
    interval density = interval_normal_density((interval){y, y});
    if (y < 2.5) {
        // Positive terms that more than halve from the seventh on, so the tail is below the last.
        double term = y;
        double sum = y;
        int k = 1;
        while (term > TOLERANCE_LAST_TERM * sum) {
            k += 2;
            term *= y * y / k;
            sum += term;
        }

        return interval_subtract((interval){0.5, 0.5}, interval_multiply(density, interval_widen(sum, 1e-14)));
    }

    // Laplace's continued fraction. Its tail lies between y and infinity, and no step magnifies an error.
    int depth = 10 + (int)(450 / (y * y));
    double shorter = y;
    double longer = y + (depth + 1) / y;
    for (int k = depth; k >= 1; k--) {
        shorter = y + k / shorter;
        longer = y + k / longer;
    }

    interval tail = interval_divide(density, interval_hull(interval_widen(shorter, 3e-14),
            interval_widen(longer, 3e-14)));
    return x < -40 ? interval_hull(tail, (interval){0.0, 0.0}) : tail;
}
//@ function interval_exp_moment_at
static interval interval_exp_moment_at(double z, int p, int q) {
    // The sizes of the series' terms add up to less than three times its value.
    if (p == 1 && q <= MOST_SERIES_ORDER && fabs(z) < 1) {
        return interval_widen(exp_moment(z, p, q), 8e-15);
    }

    if (fabs(z) < INTERVAL_MOMENT_SERIES_REACH && (p > 1 || q > 3)) {
        // Kummer's transformation leaves positive terms.
        return z < 0 ? interval_multiply(interval_exp_at(z), interval_moment_series(-z, q, p))
                : interval_moment_series(z, p, q);
    }

    // Newton's table, a row for each copy of z.
    interval drawn_in = interval_of(least(most(z, -TOLERANCE_LARGEST), INTERVAL_LARGEST_EXPONENT - 1));
    interval power = interval_exp_at(drawn_in.low);
    interval over = interval_reciprocal(drawn_in);
    interval row[MOST_NODES];
    memset(row, 0, (size_t)(q) * sizeof *row);
    interval result = power;
    for (int i = 0; i < p; i++) {
        result = i < 2 ? power : interval_multiply(power, interval_inverse_factorial(i));
        for (int j = 0; j < q; j++) {
            interval above = i == 0 ? interval_inverse_factorial(j) : row[j];
            result = interval_multiply(interval_subtract(result, above), over);
            row[j] = result;
        }
    }

    // It increases with z, so where that was drawn in, one side of the bound is lost.
    double low = z < drawn_in.low ? 0.0 : most(result.low, 0.0);
    double high = z > drawn_in.low ? INFINITY : result.high;
    return (interval){low, high};
}
//@ function interval_moment_series
// Term k takes 3k roundings, and is at most z/k times the one before, so the tail is below the last.
static interval interval_moment_series(double z, int p, int q) {
    double term = inverse_factorial(p + q - 1);
    double sum = term;
    int k = 0;
    while (term > TOLERANCE_LAST_TERM * sum || k < 2 * z) {
        term *= z * (p + k) / ((k + 1) * (p + q + k));
        sum += term;
        k += 1;
    }

    return interval_widen(sum, 5e-16 * (k + p + q));
}
//@ function interval_log_moment_at
static interval interval_log_moment_at(double x, int k, int m) {
    if (has_log_moment_series(x)) {
        return interval_widen(log_moment_series(x, k, m), 1e-13 * (1 + m));
    }

    interval sum = (interval){0.0, 0.0};
    interval binomial = k % 2 == 0 ? (interval){1.0, 1.0} : (interval){-1.0, -1.0};
    interval end = interval_add((interval){1.0, 1.0}, (interval){x, x});
    for (int i = 0; i <= k; i++) {
        int power = i - m + 1;
        interval part = power == 0 ? interval_log(end)
                : interval_divide(interval_subtract(interval_whole_power(end, power), (interval){1.0, 1.0}),
                (interval){power, power});
        sum = interval_add(sum, interval_multiply(binomial, part));
        binomial = interval_divide(interval_multiply(binomial, interval_of(i - k)), interval_of(i + 1));
    }

    return interval_divide(sum, interval_whole_power((interval){x, x}, k + 1));
}
//@ overview RisingBounds
// ---- RisingBounds ----
// Bounds on functions that rise, each from its bounds at the two ends.
//@ whole RISING_BOUNDS_ARC_TERMS
    RISING_BOUNDS_ARC_TERMS = 14,
//@ constant RISING_BOUNDS_FIRST_MARGIN
// A guess at an inverse is given this margin, and then a wider one, until it is confirmed.
static const double RISING_BOUNDS_FIRST_MARGIN = 1e-14;
//@ constant RISING_BOUNDS_WIDENING
static const double RISING_BOUNDS_WIDENING = 8.0;
//@ constant RISING_BOUNDS_BEFORE_BRANCH
// Lambert's function starts just above this.
static const double RISING_BOUNDS_BEFORE_BRANCH = -0.3678794411714424;
//@ function rising_bounds_arc_tangent
static interval rising_bounds_arc_tangent(interval x) {
    return interval_is_empty(x) ? x : (interval){rising_bounds_arc_tangent_at(x.low).low,
            rising_bounds_arc_tangent_at(x.high).high};
}
//@ function rising_bounds_hyperbolic_tangent
static interval rising_bounds_hyperbolic_tangent(interval x) {
    return interval_is_empty(x) ? x : (interval){rising_bounds_hyperbolic_tangent_at(x.low).low,
            rising_bounds_hyperbolic_tangent_at(x.high).high};
}
//@ function rising_bounds_lambert_w
static interval rising_bounds_lambert_w(interval x) {
    if (!(x.high > RISING_BOUNDS_BEFORE_BRANCH)) {
        return interval_empty();
    }

    double low = x.low > RISING_BOUNDS_BEFORE_BRANCH ? rising_bounds_lambert_at(least(x.low, 1e280)).low : -1.0;
    double high = x.high < 1e280 ? rising_bounds_lambert_at(x.high).high : INFINITY;
    return (interval){low, high};
}
//@ function rising_bounds_normal_inverse
static interval rising_bounds_normal_inverse(interval p) {
    if (!(p.high > 0 && p.low < 1)) {
        return interval_empty();
    }

    double low = p.low > 0 ? rising_bounds_normal_inverse_at(p.low).low : -INFINITY;
    double high = p.high < 1 ? rising_bounds_normal_inverse_at(p.high).high : INFINITY;
    return (interval){low, high};
}
//@ function rising_bounds_arc_tangent_at
// The angle is halved until its series is short. The terms alternate, so the last bounds the tail.
static interval rising_bounds_arc_tangent_at(double x) {
    if (x <= 0) {
        return x == 0 ? (interval){0.0, 0.0} : interval_negate(rising_bounds_arc_tangent_at(-x));
    }

    interval y = x > 1 ? interval_reciprocal((interval){x, x}) : (interval){x, x};
    y = interval_divide(y, interval_add((interval){1.0, 1.0},
            interval_sqrt(interval_add((interval){1.0, 1.0}, interval_square(y)))));
    y = interval_divide(y, interval_add((interval){1.0, 1.0},
            interval_sqrt(interval_add((interval){1.0, 1.0}, interval_square(y)))));
    interval sum = (interval){0.0, 1.0};
    for (int k = RISING_BOUNDS_ARC_TERMS - 1; k >= 0; k--) {
        sum = interval_subtract(interval_reciprocal(interval_of(2 * k + 1)), interval_multiply(interval_square(y),
                sum));
    }

    return x > 1 ? interval_subtract(interval_multiply(interval_pi(), (interval){0.5, 0.5}),
            interval_multiply(interval_multiply(y, sum), (interval){4.0, 4.0}))
            : interval_multiply(interval_multiply(y, sum), (interval){4.0, 4.0});
}
//@ function rising_bounds_hyperbolic_tangent_at
static interval rising_bounds_hyperbolic_tangent_at(double x) {
    if (x <= 0) {
        return x == 0 ? (interval){0.0, 0.0} : interval_negate(rising_bounds_hyperbolic_tangent_at(-x));
    }

    interval fall = interval_exp(interval_of(-2 * x));
    interval top = x < 1 ? interval_multiply(interval_exp_moment(interval_of(-2 * x), 1, 1), interval_of(2 * x))
            : interval_subtract((interval){1.0, 1.0}, fall);
    return interval_within(interval_divide(top, interval_add((interval){1.0, 1.0}, fall)), 0.0, 1.0);
}
//@ function rising_bounds_lambert_at
static interval rising_bounds_lambert_at(double x) {
    double guess = x < -0.36787944117144 ? -1.0 : lambert_w(x);
    double margin = RISING_BOUNDS_FIRST_MARGIN * fabs(guess) + 1e-280;
    while (margin < 1) {
        double low = most(guess - margin, -1.0);
        double high = guess + margin;
        if ((low == -1 || interval_multiply((interval){low, low}, interval_exp((interval){low, low})).high <= x)
                && interval_multiply((interval){high, high}, interval_exp((interval){high, high})).low >= x) {
            return (interval){low, high};
        }

        margin *= RISING_BOUNDS_WIDENING;
    }

    return (interval){-1.0, INFINITY};
}
//@ function rising_bounds_normal_inverse_at
static interval rising_bounds_normal_inverse_at(double p) {
    if (p > 0.5) {
        return interval_negate(rising_bounds_normal_inverse_at(1 - p));
    }

    double guess = normal_inverse(p);
    double margin = RISING_BOUNDS_FIRST_MARGIN * (1 - guess);
    while (margin < 1) {
        if (interval_normal_cdf(interval_of(guess - margin)).high <= p
                && interval_normal_cdf(interval_of(guess + margin)).low >= p) {
            return (interval){guess - margin, guess + margin};
        }

        margin *= RISING_BOUNDS_WIDENING;
    }

    return (interval){-INFINITY, 0.0};
}
//@ overview Branches
// ---- Branches ----
// The tree of a branch and bound over a table. Each branch adds one restriction to its parent's, as the ledger
// describes them, and one on a shared decision has -1 for its item.
//@ field branches_parents
    int *branches_parents;
//@ field branches_items
    int *branches_items;
//@ field branches_decisions
    int *branches_decisions;
//@ field branches_lows
    double *branches_lows;
//@ field branches_highs
    double *branches_highs;
//@ field branches_prices
    double *branches_prices;
//@ field branches_estimates
    // What each branch is thought to hold at best; NaN once it is closed or cut.
    double *branches_estimates;
//@ field branches_count
    int branches_count;
//@ field branches_root
    // The ranges of the shared decisions at the root.
    interval branches_root[MODEL_SHARED_DECISIONS + 1];
//@ field branches_box
    // Their ranges in the branch that was entered.
    interval branches_box[MODEL_SHARED_DECISIONS + 1];
//@ function branches_add
// Adds a branch, which starts from the prices in hand.
static void branches_add(state *s, int parent, int item, int decision, double low, double high, double estimate) {
    RESERVE(s->branches_parents, s->branches_count + 1);
    RESERVE(s->branches_items, s->branches_count + 1);
    RESERVE(s->branches_decisions, s->branches_count + 1);
    RESERVE(s->branches_lows, s->branches_count + 1);
    RESERVE(s->branches_highs, s->branches_count + 1);
    RESERVE(s->branches_estimates, s->branches_count + 1);
    RESERVE(s->branches_prices, (s->branches_count + 1) * MODEL_LIMITS + 1);
    s->branches_parents[s->branches_count] = parent;
    s->branches_items[s->branches_count] = item;
    s->branches_decisions[s->branches_count] = decision;
    s->branches_lows[s->branches_count] = low;
    s->branches_highs[s->branches_count] = high;
    s->branches_estimates[s->branches_count] = estimate;
    for (int j = 0; j < MODEL_LIMITS; j++) {
        s->branches_prices[s->branches_count * MODEL_LIMITS + j] = ledger_price_of(s, j);
    }

    s->branches_count += 1;
}
//@ function branches_next
// The open branch that promises most, or -1.
static int branches_next(state *s) {
    int next = -1;
    for (int branch = 0; branch < s->branches_count; branch++) {
        bool is_open = !is_nan(s->branches_estimates[branch]);
        next = is_open && (next < 0 || s->branches_estimates[branch] > s->branches_estimates[next]) ? branch : next;
    }

    return next;
}
//@ function branches_enter
// Puts a branch's restrictions and prices in the ledger.
static void branches_enter(state *s, int branch) {
    memcpy(s->branches_box, s->branches_root, MODEL_SHARED_DECISIONS * sizeof *s->branches_box);
    for (int j = 0; j < MODEL_LIMITS; j++) {
        ledger_set_price(s, j, s->branches_prices[branch * MODEL_LIMITS + j]);
    }

    int count = 0;
    int step = branch;
    while (step > 0) {
        if (s->branches_items[step] < 0) {
            s->branches_box[s->branches_decisions[step]] = interval_within(s->branches_box[s->branches_decisions[step]],
                    s->branches_lows[step], s->branches_highs[step]);
        } else {
            RESERVE(s->ledger_restricted_items, count + 1);
            RESERVE(s->ledger_restricted_decisions, count + 1);
            RESERVE(s->ledger_restricted_lows, count + 1);
            RESERVE(s->ledger_restricted_highs, count + 1);
            s->ledger_restricted_items[count] = s->branches_items[step];
            s->ledger_restricted_decisions[count] = s->branches_decisions[step];
            s->ledger_restricted_lows[count] = s->branches_lows[step];
            s->ledger_restricted_highs[count] = s->branches_highs[step];
            count += 1;
        }

        step = s->branches_parents[step];
    }

    s->ledger_restrictions = count;
}
//@ overview ItemSolver
// ---- ItemSolver ----
// Solves one item at the ledger's prices, over its own cases and tiers. Every item has the same compiled problem, with
// its own row of the table for parameters.
//@ constant ITEM_SOLVER_TRACE
// What keeps a plan off a strict limit whose terms are all 0.
static const double ITEM_SOLVER_TRACE = 1e-200;
//@ whole ITEM_SOLVER_HASTY_SHARE
    // The proof of a climb's peak may take this share of the budget.
    ITEM_SOLVER_HASTY_SHARE = 8,
//@ whole ITEM_SOLVER_MOST_DECADES
    // A point that has run off comes back by at most so many powers of ten, and no nearer than this.
    ITEM_SOLVER_MOST_DECADES = 40,
//@ constant ITEM_SOLVER_NEAREST_RETURN
static const double ITEM_SOLVER_NEAREST_RETURN = 1000.0;
//@ field item_solver_point
    double item_solver_point[MODEL_DECISIONS + 1];
//@ field item_solver_outputs
    double item_solver_outputs[1 + 2 * MODEL_LIMITS + MODEL_REPORTS + MODEL_SUMS + 1];
//@ function item_solver_take
// Takes up an item's parameters. Returns the first assumption that they break, or -1.
static int item_solver_take(state *s, int item) {
    memcpy(s->domain_constants, s->ledger_parameters, MODEL_PARAMETERS * sizeof *s->domain_constants);
    for (int c = 0; c < MODEL_COLUMNS; c++) {
        s->domain_constants[MODEL_COLUMN_PLACE[c]] = s->ledger_table[item * MODEL_COLUMNS + c];
    }

    int first = MODEL_MODEL_PARAMETERS + LEDGER_FIRST_PRICE + MODEL_LIMITS;
    for (int i = 0; i < MODEL_SHARED_DECISIONS; i++) {
        s->domain_constants[first + i] = s->ledger_charges[item * MODEL_SHARED_DECISIONS + i];
    }

    return search_prepare(s);
}
//@ function item_solver_solve
// Writes the item's row of the plan in hand.
static void item_solver_solve(state *s, int item, int scrutiny) {
    item_solver_take(s, item);
    item_solver_restrict(s, item);
    int row = ledger_row(s, LEDGER_CURRENT, item);
    if (scrutiny == SCRUTINY_EVALUATE) {
        item_solver_evaluate(s, row);
        return;
    }

    // A proof looks everywhere, so a search comes first only where a climb's peak cannot be proved.
    bool can_climb = scrutiny != SCRUTINY_SEARCH;
    for (int i = 0; i < N; i++) {
        s->item_solver_point[i] = s->ledger_starts[item * N + i];
        can_climb = can_climb && !is_nan(s->item_solver_point[i]);
    }

    bool is_done = can_climb && search_solve_from(s, s->item_solver_point);
    if (is_done && scrutiny == SCRUTINY_PROVE) {
        item_solver_certify(s, s->ledger_budget / ITEM_SOLVER_HASTY_SHARE);
        is_done = s->certifier_is_proved && s->certifier_is_everywhere;
    }

    if (!is_done) {
        search_solve_fully(s);
        if (scrutiny == SCRUTINY_PROVE) {
            item_solver_certify(s, s->ledger_budget);
        }
    }

    if (scrutiny == SCRUTINY_PROVE) {
        item_solver_record_proof(s, item);
    }

    int piece = s->optima_best;
    bool is_modest = s->optima_status[piece] == SOLVE_STATUS_OPTIMAL;
    for (int i = 0; i < N; i++) {
        s->item_solver_point[i] = s->optima_near[piece * N + i];
        is_modest = is_modest && fabs(s->item_solver_point[i]) < TOLERANCE_RUNAWAY;
    }

    for (int i = 0; i < N; i++) {
        s->ledger_starts[item * N + i] = is_modest ? s->item_solver_point[i] : s->ledger_starts[item * N + i];
    }

    double value = s->optima_value[piece];
    bool runs_off = value > -INFINITY && !optima_has_point(s, piece);
    double priced = runs_off ? INFINITY : value;
    int found = value > -INFINITY ? piece : -1;
    if (s->optima_status[piece] == SOLVE_STATUS_SUPREMUM) {
        item_solver_come_back(s, piece, priced);
    }

    s->ledger_plans[row + N + LEDGER_APPROACHED_PLACE] = s->optima_status[piece] == SOLVE_STATUS_SUPREMUM ? 1.0 : 0.0;
    item_solver_record(s, row, found, priced);
}
//@ function item_solver_report
// Works out an item's results at its row of the best plan, with the sums as they stand.
static void item_solver_report(state *s, int item) {
    item_solver_take(s, item);
    int row = ledger_row(s, LEDGER_BEST, item);
    for (int i = 0; i < N; i++) {
        s->item_solver_point[i] = s->ledger_plans[row + i];
    }

    int piece = (int)(most(s->ledger_plans[row + N + LEDGER_PIECE_PLACE], 0.0));
    model_outputs(s, 2 * MODEL_PIECE_REGION[piece] + 1, s->domain_constants, s->item_solver_point,
            s->item_solver_outputs);
    for (int k = 0; k < MODEL_REPORTS + MODEL_SUMS; k++) {
        s->ledger_results[item * (MODEL_REPORTS + MODEL_SUMS) + k] = s->item_solver_outputs[k];
    }
}
//@ function item_solver_range_of
// The hull of a decision's ranges in an item's pieces.
static interval item_solver_range_of(state *s, int item, int decision) {
    item_solver_take(s, item);
    item_solver_restrict(s, item);
    interval range = interval_empty();
    for (int piece = 0; piece < MODEL_PIECES; piece++) {
        if (domain_enter(s, piece, s->search_held)) {
            range = interval_hull(range, (interval){s->domain_low[decision], s->domain_high[decision]});
        }
    }

    return range;
}
//@ function item_solver_restrict
static void item_solver_restrict(state *s, int item) {
    s->domain_is_restricted = true;
    for (int i = 0; i < N; i++) {
        s->search_held[i] = s->ledger_held[item * N + i];
        s->domain_window[i] = i < MODEL_SHARED_DECISIONS ? s->ledger_shared[i] : interval_entire();
    }

    for (int piece = 0; piece < MODEL_PIECES; piece++) {
        s->domain_is_barred[piece] = false;
    }

    for (int k = 0; k < s->ledger_restrictions; k++) {
        int i = s->ledger_restricted_decisions[k];
        if (s->ledger_restricted_items[k] == item && i >= 0) {
            s->domain_window[i] = interval_within(s->domain_window[i], s->ledger_restricted_lows[k],
                    s->ledger_restricted_highs[k]);
        } else if (s->ledger_restricted_items[k] == item) {
            for (int piece = 0; piece < MODEL_PIECES; piece++) {
                bool is_named = piece == s->ledger_restricted_lows[k];
                s->domain_is_barred[piece] = s->domain_is_barred[piece] || is_named == (s->ledger_restricted_highs[k]
                        < 0);
            }
        }
    }
}
//@ function item_solver_evaluate
static void item_solver_evaluate(state *s, int row) {
    for (int i = 0; i < N; i++) {
        s->item_solver_point[i] = s->ledger_plans[row + i];
    }

    int found = -1;
    for (int piece = 0; piece < MODEL_PIECES; piece++) {
        found = search_is_better_at(s, piece, s->item_solver_point, found < 0) ? piece : found;
    }

    item_solver_record(s, row, found, s->search_evaluation[0]);
}
//@ function item_solver_come_back
// Far out, the rounding of a demand that should be 0 can swamp the item's share. The point then comes back to where
// that share is nearest to its limit.
static void item_solver_come_back(state *s, int piece, double limit) {
    for (int i = MODEL_SHARED_DECISIONS; i < N; i++) {
        double nearest = s->item_solver_point[i];
        double least_ = item_solver_miss_at(s, piece, limit);
        int steps = least_ > TOLERANCE_GAP * fabs(limit) + TOLERANCE_NOISE && is_nan(s->search_held[i])
                ? ITEM_SOLVER_MOST_DECADES : 0;
        for (int step = 0; step < steps; step++) {
            s->item_solver_point[i] = floor(s->item_solver_point[i] / 10);
            if (fabs(s->item_solver_point[i]) > ITEM_SOLVER_NEAREST_RETURN && item_solver_miss_at(s, piece, limit)
                    < least_ && item_solver_is_in_region(s, piece)) {
                nearest = s->item_solver_point[i];
                least_ = item_solver_miss_at(s, piece, limit);
            }
        }

        s->item_solver_point[i] = nearest;
    }
}
//@ function item_solver_miss_at
// How far the item's priced value at the point is from what the search found.
static double item_solver_miss_at(state *s, int piece, double priced) {
    model_outputs(s, 2 * MODEL_PIECE_REGION[piece], s->domain_constants, s->item_solver_point, s->item_solver_outputs);
    double value = s->ledger_parameters[MODEL_MODEL_PARAMETERS + LEDGER_WEIGHT_PLACE] * s->item_solver_outputs[0];
    for (int j = 0; j < MODEL_LIMITS; j++) {
        value -= ledger_price_of(s, j) * s->item_solver_outputs[1 + 2 * j];
    }

    for (int i = 0; i < MODEL_SHARED_DECISIONS; i++) {
        value -= s->domain_constants[MODEL_MODEL_PARAMETERS + LEDGER_FIRST_PRICE + MODEL_LIMITS + i]
                * s->item_solver_point[i];
    }

    return fabs(value - priced);
}
//@ function item_solver_is_in_region
static bool item_solver_is_in_region(state *s, int piece) {
    bool is_in = false;
    for (int other = 0; other < MODEL_PIECES; other++) {
        is_in = is_in || (MODEL_PIECE_REGION[other] == MODEL_PIECE_REGION[piece] && search_is_better_at(s, other,
                s->item_solver_point, true));
    }

    return is_in;
}
//@ function item_solver_record
static void item_solver_record(state *s, int row, int piece, double priced) {
    if (piece >= 0) {
        model_outputs(s, 2 * MODEL_PIECE_REGION[piece], s->domain_constants, s->item_solver_point,
                s->item_solver_outputs);
    }

    for (int j = 0; j < MODEL_LIMITS; j++) {
        if (MODEL_LIMIT_RELATION[j] == RELATION_BELOW) {
            s->item_solver_outputs[1 + 2 * j] += LEDGER_STRICT_MARGIN * s->item_solver_outputs[2 + 2 * j]
                    + ITEM_SOLVER_TRACE;
        }
    }

    for (int i = 0; i < N; i++) {
        s->ledger_plans[row + i] = s->item_solver_point[i];
    }

    s->ledger_plans[row + N + LEDGER_PIECE_PLACE] = piece;
    s->ledger_plans[row + N + LEDGER_PRICED_PLACE] = piece >= 0 ? priced : -INFINITY;
    for (int k = 0; k <= 2 * MODEL_LIMITS; k++) {
        s->ledger_plans[row + N + LEDGER_VALUE_PLACE + k] = piece >= 0 ? s->item_solver_outputs[k] : NAN;
    }
}
//@ function item_solver_certify
static void item_solver_certify(state *s, int budget) {
    s->certifier_allowance = s->ledger_allowance;
    certifier_conclude(s, budget, true);
}
//@ function item_solver_record_proof
static void item_solver_record_proof(state *s, int item) {
    bool is_empty = true;
    bool is_open = !optima_has_point(s, s->optima_best);
    for (int piece = 0; piece < MODEL_PIECES; piece++) {
        is_empty = is_empty && s->optima_status[piece] == SOLVE_STATUS_INFEASIBLE;
    }

    s->ledger_bounds[item] = is_empty ? -INFINITY : is_open ? INFINITY : s->certifier_bound;
    int count = is_open ? 0 : N;
    for (int i = 0; i < count; i++) {
        interval extent = s->certifier_extent[i];
        interval covered = s->certifier_covered[i];
        double low = covered.low > extent.low ? covered.low : -INFINITY;
        double high = covered.high < extent.high ? covered.high : INFINITY;
        s->ledger_extents[item * N + i] = interval_hull(s->ledger_extents[item * N + i], extent);
        s->ledger_covered[item * N + i] = interval_within(s->ledger_covered[item * N + i], low, high);
    }
}
//@ whole SCRUTINY_EVALUATE
    // Its point is only evaluated.
    SCRUTINY_EVALUATE = 0,
//@ whole SCRUTINY_CLIMB
    // It climbs from its last point.
    SCRUTINY_CLIMB = 1,
//@ whole SCRUTINY_SEARCH
    SCRUTINY_SEARCH = 2,
//@ whole SCRUTINY_PROVE
    SCRUTINY_PROVE = 3,
//@ overview Ledger
// ---- Ledger ----
// What the solvers of all items share: the table, the prices, the restrictions of a branch, and the plans.
// The parameters of an item's problem are the model's, then those named below. A plan has a row for each item: its
// decisions, then the places named below.
//@ whole LEDGER_WEIGHT_PLACE
    // After the model's parameters: the number of items, the weight of the objective, the price of each limit, the
    // price of each shared decision, and the value of each sum.
    LEDGER_WEIGHT_PLACE = 1,
//@ whole LEDGER_FIRST_PRICE
    LEDGER_FIRST_PRICE = 2,
//@ whole LEDGER_PIECE_PLACE
    // After the decisions: the piece, or -1 with no point; the best value less the prices; 1 if that is only
    // approached; the item's share of the objective; and for each limit, its share of the excess and the size of its
    // terms.
    LEDGER_PIECE_PLACE = 0,
//@ whole LEDGER_PRICED_PLACE
    LEDGER_PRICED_PLACE = 1,
//@ whole LEDGER_APPROACHED_PLACE
    LEDGER_APPROACHED_PLACE = 2,
//@ whole LEDGER_VALUE_PLACE
    LEDGER_VALUE_PLACE = 3,
//@ whole LEDGER_FIRST_USE
    LEDGER_FIRST_USE = 4,
//@ constant LEDGER_STRICT_MARGIN
// A plan stays this share inside a strict limit. The proofs take the limit as it is.
static const double LEDGER_STRICT_MARGIN = 1e-10;
//@ whole LEDGER_CURRENT
    // The plan in hand, the best that is feasible, and then two for each limit, on either side of its price.
    LEDGER_CURRENT = 0,
//@ whole LEDGER_BEST
    LEDGER_BEST = 1,
//@ whole LEDGER_FIRST_SIDE
    LEDGER_FIRST_SIDE = 2,
//@ whole WIDTH
    WIDTH = MODEL_DECISIONS + LEDGER_FIRST_USE + 2 * MODEL_LIMITS,
//@ field ledger_parameters
    // The caller writes the model's own.
    double ledger_parameters[MODEL_PARAMETERS + 1];
//@ field ledger_table
    // For each item, its value in each column. The caller writes it.
    double ledger_table[MODEL_ITEMS * MODEL_COLUMNS + 1];
//@ field ledger_held
    // For each item, each decision's fixed value or NaN. The caller writes it.
    double ledger_held[MODEL_ITEMS * MODEL_DECISIONS + 1];
//@ field ledger_plans
    double ledger_plans[(LEDGER_FIRST_SIDE + 2 * MODEL_LIMITS) * MODEL_ITEMS * (MODEL_DECISIONS + LEDGER_FIRST_USE
            + 2 * MODEL_LIMITS) + 1];
//@ field ledger_starts
    // For each item, where its next climb starts; NaN if it has no such point.
    double ledger_starts[MODEL_ITEMS * MODEL_DECISIONS + 1];
//@ field ledger_charges
    // For each item, what it is charged for each shared decision.
    double ledger_charges[MODEL_ITEMS * MODEL_SHARED_DECISIONS + 1];
//@ field ledger_bounds
    // For each item, the last proved bound on its priced value.
    double ledger_bounds[MODEL_ITEMS + 1];
//@ field ledger_extents
    // For each item and decision, the range that proofs have met, and the part that all of them covered.
    interval ledger_extents[MODEL_ITEMS * MODEL_DECISIONS + 1];
//@ field ledger_covered
    interval ledger_covered[MODEL_ITEMS * MODEL_DECISIONS + 1];
//@ field ledger_results
    // For each item, its reports at the best plan, and then its term of each sum.
    double ledger_results[MODEL_ITEMS * (MODEL_REPORTS + MODEL_SUMS) + 1];
//@ field ledger_shared
    // The range that each shared decision has in this pass.
    interval ledger_shared[MODEL_SHARED_DECISIONS + 1];
//@ field ledger_restricted_items
    // The restrictions of the branch in hand. One on a decision has its range. Otherwise the decision is -1, and the
    // range is a piece twice if the item must lie in it, or a piece and -1 if it must not.
    int *ledger_restricted_items;
//@ field ledger_restricted_decisions
    int *ledger_restricted_decisions;
//@ field ledger_restricted_lows
    double *ledger_restricted_lows;
//@ field ledger_restricted_highs
    double *ledger_restricted_highs;
//@ field ledger_restrictions
    int ledger_restrictions;
//@ field ledger_allowance
    // How far each item's proved bound may lie above its best value.
    double ledger_allowance;
//@ field ledger_budget
    int ledger_budget;
//@ function ledger_row
// Where an item's row of a plan starts.
static int ledger_row(state *s, int plan, int item) {
    return (plan * MODEL_ITEMS + item) * WIDTH;
}
//@ function ledger_at
// One of the places after an item's decisions.
static double ledger_at(state *s, int plan, int item, int place) {
    return s->ledger_plans[ledger_row(s, plan, item) + MODEL_DECISIONS + place];
}
//@ function ledger_total
// That place added over the items, with what rounding loses added back.
static double ledger_total(state *s, int plan, int place) {
    double sum = 0.0;
    double lost = 0.0;
    for (int item = 0; item < MODEL_ITEMS; item++) {
        double term = ledger_at(s, plan, item, place);
        double next = sum + term;
        lost = fabs(sum) >= fabs(term) ? lost + (sum - next + term) : lost + (term - next + sum);
        sum = next;
    }

    return is_finite(sum) ? sum + lost : sum;
}
//@ function ledger_copy
static void ledger_copy(state *s, int from, int to) {
    for (int k = 0; k < MODEL_ITEMS * WIDTH; k++) {
        s->ledger_plans[ledger_row(s, to, 0) + k] = s->ledger_plans[ledger_row(s, from, 0) + k];
    }
}
//@ function ledger_meets
// Whether a plan uses up a limit, to within this share.
static bool ledger_meets(state *s, int plan, int limit, double share) {
    return ledger_total(s, plan, LEDGER_FIRST_USE + 2 * limit) >= -share * ledger_total(s, plan, LEDGER_FIRST_USE
            + 2 * limit + 1);
}
//@ function ledger_price_of
static double ledger_price_of(state *s, int limit) {
    return s->ledger_parameters[MODEL_MODEL_PARAMETERS + LEDGER_FIRST_PRICE + limit];
}
//@ function ledger_set_price
static void ledger_set_price(state *s, int limit, double price) {
    s->ledger_parameters[MODEL_MODEL_PARAMETERS + LEDGER_FIRST_PRICE + limit] = price;
}
//@ overview Planner
// ---- Planner ----
// Finds and proves the best plan for a table of items that share limits and a few decisions.
// The objective and each limit are sums with one share for each item. The Pricer prices the limits, after which the
// ItemSolver takes each item alone. Over a box of shared decisions, each item may choose its own values of them, and is
// charged its own slope for that. The items' proved bounds then add up to a bound on every plan of the box. Where that
// leaves a gap, the Branches cut the box, or part the two choices of an item that jumps at the price.
//@ constant PLANNER_BRANCH_SHARE
// Of the allowed gap, a branch may use this share, and the proofs of its items the next.
static const double PLANNER_BRANCH_SHARE = 0.4;
//@ constant PLANNER_PROOF_SHARE
static const double PLANNER_PROOF_SHARE = 0.5;
//@ constant PLANNER_MOST_PASSES
// Branching stops after so many passes of climbs, which are fewer in a larger table, or after so many branches. At
// twice that work, the root's bound stands for the branches that are still open.
static const double PLANNER_MOST_PASSES = 100000.0;
//@ constant PLANNER_LEAST_PASSES
static const double PLANNER_LEAST_PASSES = 300.0;
//@ constant PLANNER_MOST_WORK
static const double PLANNER_MOST_WORK = 2500000.0;
//@ whole PLANNER_MOST_BRANCHES
    PLANNER_MOST_BRANCHES = 4000,
//@ whole PLANNER_MOST_RETRIES
    PLANNER_MOST_RETRIES = 3,
//@ whole PLANNER_MANY_ITEMS
    PLANNER_MANY_ITEMS = 100,
//@ constant PLANNER_REACH
// An unbounded shared decision is covered to this many times its first estimate.
static const double PLANNER_REACH = 10000.0;
//@ constant PLANNER_WIDE_RATIO
static const double PLANNER_WIDE_RATIO = 4.0;
//@ constant PLANNER_SETTLED_STEP
static const double PLANNER_SETTLED_STEP = 1e-08;
//@ whole PLANNER_MOST_POLISHES
    PLANNER_MOST_POLISHES = 400,
//@ constant PLANNER_ENDLESS
// An item whose share grows to this as a decision runs off has no bound.
static const double PLANNER_ENDLESS = 100000000000000.0;
//@ whole PLANNER_SUM_ROUNDS
    // Sums may be nested this deep.
    PLANNER_SUM_ROUNDS = 3,
//@ whole SHARED
    SHARED = MODEL_SHARED_DECISIONS,
//@ field planner_centre
    double planner_centre[MODEL_SHARED_DECISIONS + 1];
//@ field planner_scales
    double planner_scales[MODEL_SHARED_DECISIONS + 1];
//@ field planner_slopes
    double planner_slopes[MODEL_ITEMS * MODEL_SHARED_DECISIONS + 1];
//@ field planner_ranges
    interval planner_ranges[MODEL_SHARED_DECISIONS + 1];
//@ field planner_is_unbounded
    bool planner_is_unbounded;
//@ field planner_status
    int planner_status;
//@ field planner_bound
    // No feasible plan in the covered ranges is better; infinite if nothing is known.
    double planner_bound;
//@ field planner_is_proved
    bool planner_is_proved;
//@ field planner_is_everywhere
    bool planner_is_everywhere;
//@ field planner_faulty_item
    // The item that breaks an assumption or has no feasible point, or -1.
    int planner_faulty_item;
//@ field planner_unmet_limit
    // The limit that no plan keeps, or -1.
    int planner_unmet_limit;
//@ function planner_prepare
// Takes up the ledger's table. Returns the first assumption that an item breaks, or -1.
static int planner_prepare(state *s) {
    s->ledger_parameters[MODEL_MODEL_PARAMETERS] = MODEL_ITEMS;
    s->ledger_parameters[MODEL_MODEL_PARAMETERS + LEDGER_WEIGHT_PLACE] = 1.0;
    s->ledger_restrictions = 0;
    planner_add_up_sums(s);
    for (int item = 0; item < MODEL_ITEMS; item++) {
        int broken = item_solver_take(s, item);
        if (broken >= 0) {
            s->planner_faulty_item = item;
            return broken;
        }
    }

    return -1;
}
//@ function planner_run
// Solves the prepared table. The budget is that of one item's proof.
static void planner_run(state *s, int budget, bool wants_proof) {
    planner_begin(s, budget);
    if (SHARED > 0) {
        planner_place_root(s);
    } else if (MODEL_ITEMS > PLANNER_MANY_ITEMS) {
        // Items are mostly alike, so the first one's best point is where the others start to climb.
        item_solver_solve(s, 0, SCRUTINY_SEARCH);
        for (int k = N; k < MODEL_ITEMS * N; k++) {
            s->ledger_starts[k] = s->ledger_starts[k % N];
        }
    }

    branches_add(s, 0, -1, 0, 0.0, 0.0, INFINITY);
    int branch = 0;
    while (branch >= 0 && !s->planner_is_unbounded) {
        planner_visit(s, branch, wants_proof);
        branch = branches_next(s);
        if (branch >= 0 && s->pricer_work > 2 * planner_allowed_work(s)) {
            planner_visit(s, 0, wants_proof);
            break;
        }
    }

    if (SHARED > 0 && is_finite(s->pricer_best_value)) {
        planner_polish(s, 0.001, PLANNER_SETTLED_STEP);
    }

    planner_conclude(s, wants_proof);
}
//@ function planner_begin
static void planner_begin(state *s, int budget) {
    s->ledger_budget = budget;
    s->pricer_best_value = -INFINITY;
    s->pricer_work = 0.0;
    s->pricer_has_peaks = false;
    s->branches_count = 0;
    s->planner_bound = -INFINITY;
    s->planner_faulty_item = -1;
    s->planner_unmet_limit = -1;
    s->planner_is_unbounded = false;
    for (int j = 0; j < MODEL_LIMITS; j++) {
        ledger_set_price(s, j, 0.0);
    }

    for (int k = 0; k < MODEL_ITEMS * N; k++) {
        s->ledger_starts[k] = NAN;
        s->ledger_extents[k] = interval_empty();
        s->ledger_covered[k] = interval_entire();
    }
}
//@ function planner_add_up_sums
// Before there is a plan, this gives the sums that use no decision.
static void planner_add_up_sums(state *s) {
    int first = MODEL_PARAMETERS - MODEL_SUMS;
    int outputs = MODEL_REPORTS + MODEL_SUMS;
    int rounds = MODEL_SUMS > 0 ? PLANNER_SUM_ROUNDS : 1;
    for (int round = 0; round < rounds; round++) {
        for (int item = 0; item < MODEL_ITEMS; item++) {
            item_solver_report(s, item);
        }

        bool is_changed = false;
        for (int k = 0; k < MODEL_SUMS; k++) {
            double sum = 0.0;
            for (int item = 0; item < MODEL_ITEMS; item++) {
                sum += s->ledger_results[item * outputs + MODEL_REPORTS + k];
            }

            is_changed = is_changed || sum != s->ledger_parameters[first + k];
            s->ledger_parameters[first + k] = sum;
        }

        if (!is_changed) {
            break;
        }
    }
}
//@ function planner_slack
static double planner_slack(state *s) {
    return is_finite(s->pricer_best_value) ? TOLERANCE_GAP * fabs(s->pricer_best_value) + TOLERANCE_NOISE
            * planner_sizes(s) : 0.0;
}
//@ function planner_allowed_work
static double planner_allowed_work(state *s) {
    return least(PLANNER_MOST_PASSES * MODEL_ITEMS, PLANNER_MOST_WORK) + PLANNER_LEAST_PASSES * MODEL_ITEMS;
}
//@ function planner_sizes
static double planner_sizes(state *s) {
    double sum = 0.0;
    for (int item = 0; item < MODEL_ITEMS; item++) {
        sum += fabs(ledger_at(s, LEDGER_BEST, item, LEDGER_VALUE_PLACE));
    }

    return sum;
}
//@ function planner_place_root
// The search starts from the geometric mean of what the items would choose for themselves.
static void planner_place_root(state *s) {
    planner_clear_charges(s);
    for (int i = 0; i < SHARED; i++) {
        s->ledger_shared[i] = interval_entire();
    }

    pricer_pass(s, SCRUTINY_SEARCH);
    for (int i = 0; i < SHARED; i++) {
        interval range = interval_entire();
        double sum = 0.0;
        double count = 0.0;
        for (int item = 0; item < MODEL_ITEMS; item++) {
            double own = fabs(s->ledger_starts[item * N + i]);
            range = interval_meet(range, item_solver_range_of(s, item, i));
            sum = own > 0 ? sum + log(own) : sum;
            count = own > 0 ? count + 1 : count;
        }

        s->planner_ranges[i] = range;
        s->planner_scales[i] = count > 0 ? exp(sum / count) : 1.0;
        s->planner_centre[i] = planner_allowed(s, i, s->planner_scales[i], range);
    }

    planner_settle_at_centre(s);
    if (is_finite(s->pricer_best_value)) {
        planner_polish(s, 0.5, 0.01);
    }

    for (int i = 0; i < SHARED; i++) {
        double found = is_finite(s->pricer_best_value) ? fabs(s->ledger_plans[ledger_row(s, LEDGER_BEST, 0) + i]) : 0.0;
        s->planner_scales[i] = found > 0 ? found : s->planner_scales[i];
        double far_ = ceil(PLANNER_REACH * most(s->planner_scales[i], fabs(s->planner_centre[i])));
        double low = is_finite(s->planner_ranges[i].low) ? s->planner_ranges[i].low : -far_;
        double high = is_finite(s->planner_ranges[i].high) ? s->planner_ranges[i].high : far_;
        s->branches_root[i] = (interval){low, high};
    }
}
//@ function planner_allowed
static double planner_allowed(state *s, int i, double x, interval range) {
    double inside = least(most(x, range.low), range.high);
    return MODEL_WHOLE[i] ? floor(inside + 0.5) : inside;
}
//@ function planner_clear_charges
static void planner_clear_charges(state *s) {
    for (int k = 0; k < MODEL_ITEMS * SHARED; k++) {
        s->ledger_charges[k] = 0.0;
    }
}
//@ function planner_settle_at_centre
static void planner_settle_at_centre(state *s) {
    planner_clear_charges(s);
    for (int i = 0; i < SHARED; i++) {
        s->ledger_shared[i] = interval_of(s->planner_centre[i]);
    }

    s->pricer_local_value = -INFINITY;
    pricer_settle(s);
}
//@ function planner_polish
// A pattern search on the shared decisions, from the best plan, in steps that are shares of their sizes.
static void planner_polish(state *s, double first_step, double last_step) {
    s->ledger_restrictions = 0;
    double step = first_step;
    for (int round = 0; round < PLANNER_MOST_POLISHES; round++) {
        double before = s->pricer_best_value;
        for (int move = 0; move < 2 * SHARED; move++) {
            for (int i = 0; i < SHARED; i++) {
                s->planner_centre[i] = s->ledger_plans[ledger_row(s, LEDGER_BEST, 0) + i];
            }

            int axis = move / 2;
            double size = s->planner_centre[axis] == 0 ? s->planner_scales[axis] : fabs(s->planner_centre[axis]);
            double length = MODEL_WHOLE[axis] ? most(1.0, step * size) : step * size;
            double moved = move % 2 == 0 ? s->planner_centre[axis] + length : s->planner_centre[axis] - length;
            s->planner_centre[axis] = planner_allowed(s, axis, moved, s->planner_ranges[axis]);
            planner_settle_at_centre(s);
        }

        step = s->pricer_best_value > before ? step : step / 3;
        if (step < last_step) {
            break;
        }
    }
}
//@ function planner_visit
static void planner_visit(state *s, int branch, bool wants_proof) {
    double inherited = s->branches_estimates[branch];
    s->branches_estimates[branch] = NAN;
    bool is_spent = s->pricer_work > planner_allowed_work(s) || s->branches_count > PLANNER_MOST_BRANCHES;
    if (!wants_proof && branch > 0 && (is_spent || inherited <= s->pricer_best_value + PLANNER_BRANCH_SHARE
            * planner_slack(s))) {
        s->planner_bound = INFINITY;
        return;
    }

    branches_enter(s, branch);
    for (int retry = 0; retry <= PLANNER_MOST_RETRIES; retry++) {
        double at_centre = planner_estimate_at_centre(s);
        double estimate = SHARED > 0 ? planner_estimate_over_box(s, SCRUTINY_SEARCH) : at_centre;
        double enough = s->pricer_best_value + PLANNER_BRANCH_SHARE * planner_slack(s);
        if (s->pricer_unmet >= 0 && planner_is_ruled_out(s)) {
            return;
        }

        if (estimate > enough && !is_spent && planner_cut(s, branch, least(estimate, inherited),
                estimate - at_centre)) {
            return;
        }

        // A thorough look may show an item a better choice, from which the prices are settled again.
        double spare = is_finite(estimate + enough) ? most(enough - estimate, 0.0) / 2 : 0.0;
        s->ledger_allowance = (PLANNER_PROOF_SHARE * planner_slack(s) + spare) / MODEL_ITEMS;
        int scrutiny = wants_proof || estimate == -INFINITY ? SCRUTINY_PROVE : SCRUTINY_SEARCH;
        double found = planner_estimate_over_box(s, scrutiny);
        if (retry == PLANNER_MOST_RETRIES || !(found > most(estimate, enough) + planner_slack(s) / 100)) {
            s->planner_is_unbounded = found == INFINITY && branch == 0 && SHARED == 0;
            s->planner_bound = scrutiny == SCRUTINY_PROVE ? most(s->planner_bound, planner_proved_bound(s)) : INFINITY;
            return;
        }

        s->pricer_has_peaks = true;
    }
}
//@ function planner_middle_of
// The middle of a side that spans decades is that of its logarithm.
static double planner_middle_of(state *s, int i) {
    interval side = s->branches_box[i];
    double least_ = interval_abs(side).low;
    double middle = interval_middle(side);
    if (side.low >= 0 && side.high > PLANNER_WIDE_RATIO * least_) {
        middle = least_ > 0 ? sqrt(least_ * side.high) : least(s->planner_scales[i], side.high / PLANNER_WIDE_RATIO);
    }

    return MODEL_WHOLE[i] ? floor(middle) : middle;
}
//@ function planner_estimate_at_centre
// Also sets each item's charges to the slopes of its priced value across the box.
static double planner_estimate_at_centre(state *s) {
    for (int i = 0; i < SHARED; i++) {
        s->planner_centre[i] = planner_middle_of(s, i);
    }

    planner_settle_at_centre(s);
    double dual = s->pricer_dual;
    for (int i = 0; i < SHARED; i++) {
        interval side = s->branches_box[i];
        double left = planner_allowed(s, i, s->planner_centre[i] / 2 + side.low / 2 - TOLERANCE_ROUNDING, side);
        double right = planner_allowed(s, i, s->planner_centre[i] / 2 + side.high / 2, side);
        s->ledger_shared[i] = (interval){left, left};
        pricer_pass(s, SCRUTINY_CLIMB);
        for (int item = 0; item < MODEL_ITEMS; item++) {
            s->planner_slopes[item * SHARED + i] = ledger_at(s, LEDGER_CURRENT, item, LEDGER_PRICED_PLACE);
        }

        s->ledger_shared[i] = (interval){right, right};
        pricer_pass(s, SCRUTINY_CLIMB);
        s->ledger_shared[i] = interval_of(s->planner_centre[i]);
        double size = side.low < 0 ? most(interval_abs(side).low, s->planner_scales[i]) : side.low;
        bool is_narrow = interval_magnitude(side) <= PLANNER_WIDE_RATIO * size;
        for (int item = 0; item < MODEL_ITEMS; item++) {
            double slope = (ledger_at(s, LEDGER_CURRENT, item, LEDGER_PRICED_PLACE) - s->planner_slopes[item * SHARED
                    + i]) / (right - left);
            s->planner_slopes[item * SHARED + i] = is_narrow && is_finite(slope) ? slope : 0.0;
        }
    }

    memcpy(s->ledger_charges, s->planner_slopes, MODEL_ITEMS * SHARED * sizeof *s->ledger_charges);
    return dual;
}
//@ function planner_estimate_over_box
static double planner_estimate_over_box(state *s, int scrutiny) {
    memcpy(s->ledger_shared, s->branches_box, SHARED * sizeof *s->ledger_shared);
    pricer_pass(s, scrutiny);
    if (SHARED == 0) {
        pricer_offer(s, s->pricer_dual);
    }

    for (int item = 0; item < MODEL_ITEMS; item++) {
        if (ledger_at(s, LEDGER_CURRENT, item, LEDGER_PIECE_PLACE) < 0) {
            s->planner_faulty_item = item;
            return -INFINITY;
        }
    }

    return s->pricer_dual + planner_refund(s).high;
}
//@ function planner_refund
// What the items were charged, at any one value of the shared decisions in the box.
static interval planner_refund(state *s) {
    interval refund = (interval){0.0, 0.0};
    for (int i = 0; i < SHARED; i++) {
        interval rate = (interval){0.0, 0.0};
        for (int item = 0; item < MODEL_ITEMS; item++) {
            rate = interval_add(rate, interval_of(s->ledger_charges[item * SHARED + i]));
        }

        refund = interval_add(refund, interval_multiply(rate, s->branches_box[i]));
    }

    return refund;
}
//@ function planner_proved_bound
static double planner_proved_bound(state *s) {
    interval sum = planner_refund(s);
    bool is_open = false;
    for (int item = 0; item < MODEL_ITEMS; item++) {
        if (s->ledger_bounds[item] == -INFINITY) {
            return -INFINITY;
        }

        is_open = is_open || !is_finite(s->ledger_bounds[item]);
        sum = interval_add(sum, interval_of(s->ledger_bounds[item]));
    }

    return is_open ? INFINITY : sum.high;
}
//@ function planner_is_ruled_out
// No plan keeps the limits if their excess, weighted by the prices, is proved positive whatever the items choose.
static bool planner_is_ruled_out(state *s) {
    double largest = fabs(ledger_price_of(s, s->pricer_unmet));
    for (int j = 0; j < MODEL_LIMITS; j++) {
        ledger_set_price(s, j, ledger_price_of(s, j) / largest);
    }

    planner_clear_charges(s);
    s->ledger_parameters[MODEL_MODEL_PARAMETERS + LEDGER_WEIGHT_PLACE] = 0.0;
    memcpy(s->ledger_shared, s->branches_box, SHARED * sizeof *s->ledger_shared);
    pricer_pass(s, SCRUTINY_SEARCH);
    bool is_out = s->pricer_dual < 0;
    if (is_out) {
        s->ledger_allowance = least(-s->pricer_dual / 2 / MODEL_ITEMS, TOLERANCE_OVERFLOW);
        pricer_pass(s, SCRUTINY_PROVE);
        is_out = planner_proved_bound(s) < 0;
    }

    s->ledger_parameters[MODEL_MODEL_PARAMETERS + LEDGER_WEIGHT_PLACE] = 1.0;
    s->planner_unmet_limit = s->pricer_unmet;
    return is_out;
}
//@ function planner_cut
// False if there is nothing to cut. The spread is what the box adds to the estimate at its centre.
static bool planner_cut(state *s, int branch, double estimate, double spread) {
    int axis = -1;
    double widest = PLANNER_SETTLED_STEP;
    for (int i = 0; i < SHARED; i++) {
        interval side = s->branches_box[i];
        double width = interval_width(side) / most(interval_abs(side).low, s->planner_scales[i]);
        axis = width > widest ? i : axis;
        widest = most(widest, width);
    }

    int item = s->pricer_torn_item;
    int decision = s->pricer_torn_decision;
    double at = s->pricer_torn_at;
    if (axis >= 0 && !(item >= 0 && spread < (estimate - s->pricer_best_value) / 4)) {
        item = -1;
        decision = axis;
        at = planner_middle_of(s, axis);
    } else if (item < 0) {
        return false;
    }

    if (decision < 0) {
        branches_add(s, branch, item, decision, at, at, estimate);
        branches_add(s, branch, item, decision, at, -1.0, estimate);
        return true;
    }

    double below = MODEL_WHOLE[decision] ? floor(at) : at;
    double above = MODEL_WHOLE[decision] ? below + 1 : at;
    branches_add(s, branch, item, decision, -INFINITY, below, estimate);
    branches_add(s, branch, item, decision, above, INFINITY, estimate);
    return true;
}
//@ function planner_conclude
static void planner_conclude(state *s, bool wants_proof) {
    bool has_plan = is_finite(s->pricer_best_value);
    int count = has_plan ? MODEL_ITEMS * N : 0;
    for (int k = 0; k < count; k++) {
        bool runs_off = fabs(s->ledger_plans[ledger_row(s, LEDGER_BEST, k / N) + k % N]) > TOLERANCE_RUNAWAY;
        s->planner_is_unbounded = s->planner_is_unbounded || (runs_off && s->pricer_best_value > PLANNER_ENDLESS
                && ledger_at(s, LEDGER_BEST, k / N, LEDGER_VALUE_PLACE) > PLANNER_ENDLESS);

        // Only an item's own search can tell a limit from slow growth.
        has_plan = has_plan && !s->planner_is_unbounded && !(runs_off && k % N < SHARED);
    }

    has_plan = has_plan && !s->planner_is_unbounded;
    bool is_covered = true;
    for (int i = 0; i < SHARED; i++) {
        is_covered = is_covered && !(s->branches_root[i].low > s->planner_ranges[i].low || s->branches_root[i].high
                < s->planner_ranges[i].high);
    }

    s->planner_is_proved = has_plan && wants_proof && s->planner_bound <= s->pricer_best_value
            + 0.99 * planner_slack(s);
    s->planner_status = has_plan ? SOLVE_STATUS_OPTIMAL : s->planner_is_unbounded ? SOLVE_STATUS_UNBOUNDED
            : s->planner_bound == -INFINITY && is_covered ? SOLVE_STATUS_INFEASIBLE : SOLVE_STATUS_UNKNOWN;
    s->planner_bound = has_plan && wants_proof ? most(s->planner_bound, s->pricer_best_value) : INFINITY;
    s->planner_is_everywhere = s->planner_is_proved;
    if (!has_plan) {
        return;
    }

    for (int k = 0; k < MODEL_ITEMS * N; k++) {
        int i = k % N;
        double x = s->ledger_plans[ledger_row(s, LEDGER_BEST, k / N) + i];
        interval extent = i < SHARED ? s->planner_ranges[i] : interval_hull(s->ledger_extents[k], (interval){x, x});
        interval covered = i < SHARED ? s->branches_root[i] : interval_meet(extent, s->ledger_covered[k]);
        s->ledger_covered[k] = covered;
        s->planner_is_proved = s->planner_is_proved && covered.low <= x && x <= covered.high;
        s->planner_is_everywhere = s->planner_is_everywhere && covered.low == extent.low && covered.high == extent.high;

        // A search stops far out, or just short of an open end, where a value is only approached.
        bool is_approached = fabs(x) > TOLERANCE_RUNAWAY || (x != 0 && fabs(x) * TOLERANCE_RUNAWAY < 1);
        s->planner_status = is_approached ? SOLVE_STATUS_SUPREMUM : s->planner_status;
    }

    bool is_open = ledger_total(s, LEDGER_BEST, LEDGER_APPROACHED_PLACE) > 0;
    double close = SHARED > 0 ? PLANNER_SETTLED_STEP : LEDGER_STRICT_MARGIN;
    for (int j = 0; j < MODEL_LIMITS; j++) {
        is_open = is_open || (MODEL_LIMIT_RELATION[j] == RELATION_BELOW && ledger_meets(s, LEDGER_BEST, j, 10 * close));
    }

    s->planner_status = is_open ? SOLVE_STATUS_SUPREMUM : s->planner_status;

    s->planner_is_everywhere = s->planner_is_everywhere && s->planner_is_proved;
    planner_add_up_sums(s);
}
//@ overview Pricer
// ---- Pricer ----
// Finds the prices at which the items, each choosing for itself, just keep to the shared limits. The sum of their
// priced values is then the Lagrangian bound. That is convex in each price, so the prices are found one inside another,
// each as the root of its limit's excess. Every feasible plan on the way is offered as the best.
//@ constant PRICER_KEPT
// A limit is kept within this share of the size of its terms.
static const double PRICER_KEPT = 1e-12;
//@ constant PRICER_SETTLED_PRICE
static const double PRICER_SETTLED_PRICE = 1e-09;
//@ constant PRICER_FIRST_STRIDE
static const double PRICER_FIRST_STRIDE = 0.001;
//@ constant PRICER_GROWTH
static const double PRICER_GROWTH = 8.0;
//@ constant PRICER_FLAT_SHARE
static const double PRICER_FLAT_SHARE = 0.999;
//@ constant PRICER_HIGHEST_PRICE
static const double PRICER_HIGHEST_PRICE = 1e18;
//@ whole PRICER_MOST_STEPS
    PRICER_MOST_STEPS = 80,
//@ whole PRICER_SEARCH_WORK
    // About how many climbs take as long as one search, and one proof.
    PRICER_SEARCH_WORK = 10,
//@ whole PRICER_PROOF_WORK
    PRICER_PROOF_WORK = 20,
//@ whole PRICER_MOST_CLIMBED_STRIDES
    // A climb can stay on one of an item's peaks at any price. After so many strides, or once that has been seen in a
    // table that is not larger than this, the items are searched instead.
    PRICER_MOST_CLIMBED_STRIDES = 7,
//@ whole PRICER_MOST_SEARCHED_ITEMS
    PRICER_MOST_SEARCHED_ITEMS = 2000,
//@ whole M
    M = MODEL_LIMITS,
//@ field pricer_excesses
    // Each limit's excess in the last mixture of plans, and then on each side of each price.
    double pricer_excesses[MODEL_LIMITS * (1 + 2 * MODEL_LIMITS) + 1];
//@ field pricer_sizes
    double pricer_sizes[MODEL_LIMITS + 1];
//@ field pricer_best_value
    // The value of the best feasible plan.
    double pricer_best_value;
//@ field pricer_best_prices
    // The prices at which each item would choose its part of that plan; NaN if there are none.
    double pricer_best_prices[MODEL_LIMITS + 1];
//@ field pricer_local_value
    // The best feasible value since the caller last reset it.
    double pricer_local_value;
//@ field pricer_dual
    // The priced value of the last pass.
    double pricer_dual;
//@ field pricer_unmet
    // A limit that no price could keep, or -1.
    int pricer_unmet;
//@ field pricer_work
    // The work done, in climbs of one item.
    double pricer_work;
//@ field pricer_torn_item
    // The item whose choice jumps most at a price, or -1, and how to part its two choices: by the first's piece if the
    // decision is -1, and else by a value between them.
    int pricer_torn_item;
//@ field pricer_torn_decision
    int pricer_torn_decision;
//@ field pricer_torn_at
    double pricer_torn_at;
//@ field pricer_has_peaks
    // Whether an item has been seen to have a better choice than the one it climbed to.
    bool pricer_has_peaks;
//@ field pricer_tear
    double pricer_tear;
//@ field pricer_is_far_out
    bool pricer_is_far_out;
//@ function pricer_settle
// Sets the prices, and leaves a plan at them in hand.
static void pricer_settle(state *s) {
    s->pricer_unmet = -1;
    s->pricer_is_far_out = false;
    s->pricer_torn_item = -1;
    s->pricer_tear = 0.0;
    pricer_settle_from(s, 0);
}
//@ function pricer_pass
static void pricer_pass(state *s, int scrutiny) {
    int weight = scrutiny == SCRUTINY_PROVE ? PRICER_PROOF_WORK : scrutiny == SCRUTINY_SEARCH ? PRICER_SEARCH_WORK : 1;
    s->pricer_work += weight * MODEL_ITEMS;
    int own = MODEL_ITEMS;

    for (int item = 0; item < own; item++) {
        item_solver_solve(s, item, scrutiny);
    }

    s->pricer_dual = ledger_total(s, LEDGER_CURRENT, LEDGER_PRICED_PLACE);
}
//@ function pricer_offer
// Keeps the plan in hand if it is feasible and the best so far. The dual is that of its prices.
static void pricer_offer(state *s, double dual) {
    double value = ledger_total(s, LEDGER_CURRENT, LEDGER_VALUE_PLACE);
    bool is_feasible = is_finite(value) && is_finite(s->pricer_dual);
    for (int j = 0; j < M; j++) {
        double excess = ledger_total(s, LEDGER_CURRENT, LEDGER_FIRST_USE + 2 * j);
        s->pricer_sizes[j] = ledger_total(s, LEDGER_CURRENT, LEDGER_FIRST_USE + 2 * j + 1);
        is_feasible = is_feasible && excess <= PRICER_KEPT * s->pricer_sizes[j]
                && (MODEL_LIMIT_RELATION[j] != RELATION_EQUAL || excess >= -PRICER_KEPT * s->pricer_sizes[j]);
    }

    s->pricer_local_value = is_feasible ? most(s->pricer_local_value, value) : s->pricer_local_value;
    double earlier = s->pricer_best_value;
    bool is_better = is_feasible && value > s->pricer_best_value;
    if (is_better) {
        s->pricer_best_value = value;
        ledger_copy(s, LEDGER_CURRENT, LEDGER_BEST);
    }

    // A price says nothing of the model if the plan falls short of its dual, or a branch hems a decision in.
    bool is_priced = fabs(dual - value) <= TOLERANCE_GAP * fabs(value);
    for (int k = 0; k < s->ledger_restrictions; k++) {
        int decision = s->ledger_restricted_decisions[k];
        is_priced = is_priced && (decision < 0 || MODEL_WHOLE[decision]);
    }

    bool is_equal = is_feasible && value >= s->pricer_best_value - PRICER_KEPT * fabs(value);
    for (int j = 0; j < M; j++) {
        if (is_equal && is_priced) {
            s->pricer_best_prices[j] = ledger_price_of(s, j);
        } else if (is_better && value - earlier > PRICER_KEPT * fabs(value)) {
            s->pricer_best_prices[j] = NAN;
        }
    }
}
//@ function pricer_settle_from
static void pricer_settle_from(state *s, int limit) {
    if (limit == M) {
        int scrutiny = s->pricer_is_far_out || (s->pricer_has_peaks && MODEL_ITEMS <= PRICER_MOST_SEARCHED_ITEMS)
                ? SCRUTINY_SEARCH : SCRUTINY_CLIMB;
        pricer_pass(s, scrutiny);
        pricer_offer(s, s->pricer_dual);
        for (int j = 0; j < M; j++) {
            s->pricer_excesses[j] = ledger_total(s, LEDGER_CURRENT, LEDGER_FIRST_USE + 2 * j);
        }

        return;
    }

    // The excess falls as the price rises. Strides from the last price find one on each side of 0.
    double price = fabs(ledger_price_of(s, limit)) < PRICER_HIGHEST_PRICE ? ledger_price_of(s, limit) : 0.0;
    double floor = MODEL_LIMIT_RELATION[limit] == RELATION_EQUAL ? -INFINITY : 0.0;
    double stride = price == 0 ? 1.0 : PRICER_FIRST_STRIDE * fabs(price);
    double low = -INFINITY;
    double high = INFINITY;
    double at_low = 0.0;
    double at_high = 0.0;
    int side = 0;
    for (int steps = 0; steps < PRICER_MOST_STEPS; steps++) {
        ledger_set_price(s, limit, price);
        pricer_settle_from(s, limit + 1);
        double excess = s->pricer_excesses[limit];
        if (!(fabs(excess) > PRICER_KEPT * s->pricer_sizes[limit]) || (excess < 0 && price == floor)) {
            return;
        }

        // Where the excess is a step, halving does better than false position.
        bool is_flat = excess > 0 ? excess >= PRICER_FLAT_SHARE * at_low : excess <= PRICER_FLAT_SHARE * at_high;
        if (excess > 0) {
            at_high = side > 0 ? at_high / 2 : at_high;
            low = price;
            at_low = excess;
            side = 1;
            pricer_remember(s, limit, 0);
        } else {
            at_low = side < 0 ? at_low / 2 : at_low;
            high = price;
            at_high = excess;
            side = -1;
            pricer_remember(s, limit, 1);
        }

        if (!is_finite(high - low)) {
            if (fabs(price) > PRICER_HIGHEST_PRICE) {
                s->pricer_unmet = limit;
                return;
            }

            price = most(price + side * stride, floor);
            stride *= PRICER_GROWTH;
            s->pricer_is_far_out = steps == PRICER_MOST_CLIMBED_STRIDES;
        } else if (high - low <= PRICER_SETTLED_PRICE * fabs(high + low)) {
            break;
        } else {
            // False position with the Illinois rule, but never hard against an end.
            double share = is_flat || steps % 6 == 5 ? 0.5 : at_low / (at_low - at_high);
            price = low + (high - low) * least(most(share, PRICER_SETTLED_PRICE), 1 - PRICER_SETTLED_PRICE);
            price = price > low && price < high ? price : low / 2 + high / 2;
        }
    }

    if (is_finite(high - low)) {
        // On the low side an item may have run off.
        if (!is_finite(s->pricer_dual)) {
            ledger_set_price(s, limit, high);
            s->pricer_dual = ledger_total(s, LEDGER_FIRST_SIDE + 2 * limit + 1, LEDGER_PRICED_PLACE);
        }

        pricer_mix(s, limit);
    }
}
//@ function pricer_remember
static void pricer_remember(state *s, int limit, int side) {
    ledger_copy(s, LEDGER_CURRENT, LEDGER_FIRST_SIDE + 2 * limit + side);
    for (int j = 0; j < M; j++) {
        s->pricer_excesses[M * (1 + 2 * limit + side) + j] = s->pricer_excesses[j];
    }
}
//@ function pricer_mix
// From the plan that keeps the limit, items move to their choice in the other until it is used up.
static void pricer_mix(state *s, int limit) {
    int over = LEDGER_FIRST_SIDE + 2 * limit;
    int use = LEDGER_FIRST_USE + 2 * limit;
    double room = -ledger_total(s, over + 1, use);
    for (int item = 0; item < MODEL_ITEMS; item++) {
        int from = ledger_row(s, over + 1, item);
        int to = ledger_row(s, over, item);
        double change = ledger_at(s, over, item, use) - ledger_at(s, over + 1, item, use);
        double share = change > room ? most(room, 0.0) / change : 1.0;
        bool is_torn = change * fabs(ledger_price_of(s, limit)) > s->pricer_tear
                || (s->pricer_torn_item < 0 && change > 0);
        for (int i = 0; i < N; i++) {
            share = MODEL_WHOLE[i] && share < 1 && s->ledger_plans[from + i] != s->ledger_plans[to + i] ? 0.0 : share;
        }

        for (int i = 0; i < N; i++) {
            double between = s->ledger_plans[from + i] + share * (s->ledger_plans[to + i] - s->ledger_plans[from + i]);
            s->ledger_plans[ledger_row(s, LEDGER_CURRENT, item) + i] = share == 1 ? s->ledger_plans[to + i] : between;
        }

        int approached = N + LEDGER_APPROACHED_PLACE;
        double kept = share == 0 ? s->ledger_plans[from + approached] : share == 1 ? s->ledger_plans[to + approached]
                : 0.0;
        s->ledger_plans[ledger_row(s, LEDGER_CURRENT, item) + approached] = kept;
        room -= share * change;
        if (is_torn) {
            s->pricer_tear = change * fabs(ledger_price_of(s, limit));
            pricer_note_tear(s, item, from, to);
        }
    }

    double dual = s->pricer_dual;
    pricer_pass(s, SCRUTINY_EVALUATE);
    pricer_offer(s, dual);
    if (!is_finite(s->pricer_dual)) {
        ledger_copy(s, over + 1, LEDGER_CURRENT);
    }

    // The limits outside this one see the mixture of the two plans that meets it exactly.
    s->pricer_dual = dual;
    int first = M * (1 + 2 * limit);
    double weight = s->pricer_excesses[first + M + limit] / (s->pricer_excesses[first + M + limit]
            - s->pricer_excesses[first + limit]);
    for (int j = 0; j < M; j++) {
        s->pricer_excesses[j] = s->pricer_excesses[first + M + j] + weight * (s->pricer_excesses[first + j]
                - s->pricer_excesses[first + M + j]);
    }
}
//@ function pricer_note_tear
static void pricer_note_tear(state *s, int item, int one, int other) {
    s->pricer_torn_item = item;
    s->pricer_torn_decision = -1;
    s->pricer_torn_at = s->ledger_plans[one + N + LEDGER_PIECE_PLACE];
    double widest = 0.0;
    int count = s->pricer_torn_at == s->ledger_plans[other + N + LEDGER_PIECE_PLACE] ? N : 0;
    for (int i = MODEL_SHARED_DECISIONS; i < count; i++) {
        double x = s->ledger_plans[one + i];
        double y = s->ledger_plans[other + i];
        double apart = x == y ? 0.0 : MODEL_WHOLE[i] ? 2.0 : fabs(x - y) / (fabs(x) + fabs(y));
        if (apart > widest) {
            widest = apart;
            s->pricer_torn_decision = i;
            s->pricer_torn_at = least(x / 2 + y / 2, 2 * fabs(least(x, y)) + TOLERANCE_SUSPECT_SIZE);
        }
    }
}
//@ whole SOLVE_STATUS_OPTIMAL
    // The best value found is reached.
    SOLVE_STATUS_OPTIMAL = 0,
//@ whole SOLVE_STATUS_SUPREMUM
    // A finite best value is approached at an open end or at infinity, and never reached; for a minimum too.
    SOLVE_STATUS_SUPREMUM = 1,
//@ whole SOLVE_STATUS_UNBOUNDED
    // The objective improves without limit.
    SOLVE_STATUS_UNBOUNDED = 2,
//@ whole SOLVE_STATUS_INFEASIBLE
    // It is shown that no point is feasible.
    SOLVE_STATUS_INFEASIBLE = 3,
//@ whole SOLVE_STATUS_UNKNOWN
    // No feasible point was found and none was ruled out, or the best lies beyond the range of doubles.
    SOLVE_STATUS_UNKNOWN = 4,
//@ whole RELATION_AT_MOST
    // At most 0.
    RELATION_AT_MOST = 0,
//@ whole RELATION_BELOW
    // Less than 0.
    RELATION_BELOW = 1,
//@ whole RELATION_EQUAL
    // Exactly 0.
    RELATION_EQUAL = 2,
//@ overview DiscMachine
// ---- DiscMachine ----
// Bounds how far an integrand moves from its value at a point as its variable leaves the point in any complex
// direction. It follows a run of the IntervalMachine at that point, and has the same registers.
// Each value v has two radii: it stays within v + d for |d| up to its reach, and within v exp(d) for |d| up to its
// turn. Either is finite only if the value is analytic there. A reach of 0 means that it does not change.
//@ constant DISC_MACHINE_MARGIN
// Covers the roundings of a step, and its underflow.
static const double DISC_MACHINE_MARGIN = 1.000000000001;
//@ constant DISC_MACHINE_LEAST
static const double DISC_MACHINE_LEAST = 1e-300;
//@ whole DISC_MACHINE_STRETCHES
    // An inner integrand that is far from level is bounded on this many stretches.
    DISC_MACHINE_STRETCHES = 8,
//@ constant DISC_MACHINE_LEVEL_RATIO
static const double DISC_MACHINE_LEVEL_RATIO = 4.0;
//@ field disc_machine_reaches
    double *disc_machine_reaches;
//@ field disc_machine_turns
    double *disc_machine_turns;
//@ field disc_machine_has_met_infinite_range
    // Set by an inner integrand that changes all along an infinite range. No smaller disc would help.
    bool disc_machine_has_met_infinite_range;
//@ function disc_machine_growth
// At least exp(r) - 1.
static double disc_machine_growth(double r) {
    return r < 1 ? r * (1 + 0.72 * r) : interval_exp((interval){r, r}).high;
}
//@ function disc_machine_run
// The integrand's reach, given a reach or a turn for its variable, and with steady arguments.
static double disc_machine_run(state *s, const int *code, int start, int frame, double reach, double turn) {
    RESERVE(s->disc_machine_reaches, frame + code[start + HEADER_REGISTERS]);
    RESERVE(s->disc_machine_turns, frame + code[start + HEADER_REGISTERS]);
    for (int k = 1; k < code[start + HEADER_INPUTS]; k++) {
        disc_machine_hold(s, frame + k);
    }

    disc_machine_set(s, frame, reach, turn);
    return disc_machine_run_steps(s, code, start, frame);
}
//@ function disc_machine_turn_of
// At least -ln(1 - share).
static double disc_machine_turn_of(double share) {
    return share < 1 ? share * (1 - share / 2) / (1 - share) : INFINITY;
}
//@ function disc_machine_reach_of_product
static double disc_machine_reach_of_product(double size, double reach, double other_size, double other_reach) {
    return size * other_reach + reach * (other_size + other_reach);
}
//@ function disc_machine_size_of
static double disc_machine_size_of(state *s, int x) {
    return interval_magnitude(s->interval_machine_registers[x]);
}
//@ function disc_machine_least_of
static double disc_machine_least_of(state *s, int x) {
    return interval_abs(s->interval_machine_registers[x]).low;
}
//@ function disc_machine_hold
static void disc_machine_hold(state *s, int result) {
    s->disc_machine_reaches[result] = 0.0;
    s->disc_machine_turns[result] = 0.0;
}
//@ function disc_machine_set
// Each radius bounds the other. One that is NaN is unknown.
static void disc_machine_set(state *s, int result, double reach, double turn) {
    double by_turn = turn < INFINITY ? disc_machine_size_of(s, result) * disc_machine_growth(turn) : turn;
    double by_reach = disc_machine_turn_of(reach / disc_machine_least_of(s, result) * DISC_MACHINE_MARGIN);
    s->disc_machine_reaches[result] = disc_machine_lesser(reach, by_turn) * DISC_MACHINE_MARGIN + DISC_MACHINE_LEAST;
    s->disc_machine_turns[result] = disc_machine_lesser(turn, by_reach) * DISC_MACHINE_MARGIN + DISC_MACHINE_LEAST;
}
//@ function disc_machine_lesser
static double disc_machine_lesser(double x, double y) {
    return x < y ? x : y < INFINITY ? y : x >= 0 ? x : INFINITY;
}
//@ function disc_machine_run_steps
static double disc_machine_run_steps(state *s, const int *code, int start, int frame) {
    int first = frame + code[start + HEADER_INPUTS];
    int steps = code[start + HEADER_STEPS];
    for (int k = 0; k < steps; k++) {
        int at = start + HEADER_LENGTH + 3 * k;
        double widest = 0.0;
        int count = operands_count(code, at);
        for (int i = 0; i < count; i++) {
            widest = most(widest, s->disc_machine_reaches[frame + operands_at(code, at, i)]);
        }

        if (widest == 0) {
            disc_machine_hold(s, first + k);
        } else {
            double reach = disc_machine_reach_of_step(s, code, start, frame, k, widest);
            disc_machine_set(s, first + k, reach, disc_machine_turn_of_step(s, code, frame, at));
        }
    }

    return s->disc_machine_reaches[interval_machine_register_of(code, start, frame, 0)];
}
//@ function disc_machine_turn_of_step
static double disc_machine_turn_of_step(state *s, const int *code, int frame, int at) {
    int x = frame + code[at + 1];
    int operand = code[at + 2];
    switch (code[at]) {
//@ if Multiply
        case OPERATION_MULTIPLY:
            return s->disc_machine_turns[x] + s->disc_machine_turns[frame + operand];
//@ end
//@ if Divide
        case OPERATION_DIVIDE:
            return s->disc_machine_turns[x] + s->disc_machine_turns[frame + operand];
//@ end
//@ if Negate
        case OPERATION_NEGATE:
            return s->disc_machine_turns[x];
//@ end
//@ if Abs
        case OPERATION_ABS:
            return s->disc_machine_turns[x];
//@ end
//@ if WholePower
        case OPERATION_WHOLE_POWER:
            return s->disc_machine_turns[x] * fabs((double)operand);
//@ end
//@ if Sqrt
        case OPERATION_SQRT:
            return s->interval_machine_registers[x].low > 0 ? s->disc_machine_turns[x] / 2 : INFINITY;
//@ end
//@ if Exp
        case OPERATION_EXP:
            return s->disc_machine_reaches[x];
//@ end
//@ if Pow
        case OPERATION_POW:
            return disc_machine_turn_of_power(s, x, frame + operand);
//@ end
//@ if BySign
        case OPERATION_BY_SIGN:
            return disc_machine_of_branches(s, code, frame, x, operand, s->disc_machine_turns);
//@ end
        default:
            return INFINITY;
    }
}
//@ function disc_machine_reach_of_step
static double disc_machine_reach_of_step(state *s, const int *code, int start, int frame, int step, double widest) {
    int at = start + HEADER_LENGTH + 3 * step;
    int result = frame + code[start + HEADER_INPUTS] + step;
    int x = frame + code[at + 1];
    int operand = code[at + 2];
    int y = frame + operand;
    interval value = s->interval_machine_registers[x];
    double reach = s->disc_machine_reaches[x];
    switch (code[at]) {
//@ if Add
        case OPERATION_ADD:
            return reach + s->disc_machine_reaches[y];
//@ end
//@ if Subtract
        case OPERATION_SUBTRACT:
            return reach + s->disc_machine_reaches[y];
//@ end
//@ if Net
        case OPERATION_NET:
            return reach + s->disc_machine_reaches[y];
//@ end
//@ if Negate
        case OPERATION_NEGATE:
            return reach;
//@ end
//@ if Multiply
        case OPERATION_MULTIPLY:
            return disc_machine_reach_of_product(disc_machine_size_of(s, x), reach, disc_machine_size_of(s, y),
                    s->disc_machine_reaches[y]);
//@ end
//@ if Divide
        case OPERATION_DIVIDE:
            return disc_machine_reach_of_product(disc_machine_size_of(s, x), reach, 1.0,
                    disc_machine_growth(s->disc_machine_turns[y])) / disc_machine_least_of(s, y);
//@ end
//@ if WholePower
        case OPERATION_WHOLE_POWER:
            return disc_machine_reach_of_whole_power(s, x, operand);
//@ end
//@ if Pow
        case OPERATION_POW:
            return s->disc_machine_reaches[y] == 0 && interval_is_whole(s->interval_machine_registers[y])
                    ? disc_machine_reach_of_whole_power(s, x, (int)(s->interval_machine_registers[y].low)) : INFINITY;
//@ end
//@ if Log
        case OPERATION_LOG:
            return value.low > 0 ? s->disc_machine_turns[x] : INFINITY;
//@ end
//@ if Exp
        case OPERATION_EXP:
            return reach < 1 ? INFINITY
                    : interval_exp(interval_of(interval_add(value, (interval){reach, reach}).high)).high
                    + disc_machine_size_of(s, result);
//@ end
//@ if Sin
        case OPERATION_SIN:
            return disc_machine_growth(reach);
//@ end
//@ if Cos
        case OPERATION_COS:
            return disc_machine_growth(reach);
//@ end
//@ if Stumpff
        case OPERATION_STUMPFF:
            return disc_machine_growth(reach) * inverse_factorial(operand);
//@ end
//@ if NormalCdf
        case OPERATION_NORMAL_CDF:
            return disc_machine_reach_of_bell(disc_machine_least_of(s, x), reach);
//@ end
//@ if Erf
        case OPERATION_ERF:
            return 2 * disc_machine_reach_of_bell(disc_machine_least_of(s, x) * 1.414, reach * 1.415);
//@ end
//@ if Min
        case OPERATION_MIN:
            return disc_machine_reach_of_lesser(s, interval_subtract(value, s->interval_machine_registers[y]), x, y);
//@ end
//@ if Max
        case OPERATION_MAX:
            return disc_machine_reach_of_lesser(s, interval_subtract(s->interval_machine_registers[y], value), x, y);
//@ end
//@ if Floor
        case OPERATION_FLOOR:
            return interval_subtract(value, (interval){reach, reach}).low
                    > floor(interval_add(value, (interval){reach, reach}).high) ? 0.0 : INFINITY;
//@ end
//@ if BySign
        case OPERATION_BY_SIGN:
            return disc_machine_of_branches(s, code, frame, x, operand, s->disc_machine_reaches);
//@ end
//@ if ExpMoment
        case OPERATION_EXP_MOMENT:
            return disc_machine_size_of(s, result) * disc_machine_growth(widest);
//@ end
//@ if ExpDifference
        case OPERATION_EXP_DIFFERENCE:
            return disc_machine_size_of(s, result) * disc_machine_growth(widest);
//@ end
//@ if LogMoment
        case OPERATION_LOG_MOMENT:
            return value.low > -1 ? disc_machine_size_of(s, result) * disc_machine_growth(code[operand + 1]
                    * disc_machine_turn_of(reach / interval_add(value, (interval){1.0, 1.0}).low * DISC_MACHINE_MARGIN))
                    : INFINITY;
//@ end
//@ if Integral
        case OPERATION_INTEGRAL:
            return disc_machine_reach_of_integral(s, code, start, frame, x, operand);
//@ end
//@ if LogGamma
        case OPERATION_LOG_GAMMA:
            return disc_machine_reach_of_log_gamma(value, reach, operand);
//@ end
//@ if Gamma
        case OPERATION_GAMMA:
            return disc_machine_size_of(s, result) * disc_machine_growth(disc_machine_reach_of_log_gamma(value, reach,
                    0));
//@ end
//@ if LowerGamma
        case OPERATION_LOWER_GAMMA:
            return disc_machine_reach_of_gamma_share(s, x, y);
//@ end
//@ if UpperGamma
        case OPERATION_UPPER_GAMMA:
            return disc_machine_reach_of_gamma_share(s, x, y);
//@ end
//@ if ArcTangent
        case OPERATION_ARC_TANGENT:
            return disc_machine_reach_of_arc_tangent(value, reach);
//@ end
//@ if HyperbolicTangent
        case OPERATION_HYPERBOLIC_TANGENT:
            return disc_machine_reach_of_hyperbolic_tangent(value, reach);
//@ end
//@ if LambertW
        case OPERATION_LAMBERT_W:
            return disc_machine_reach_of_lambert(value, reach);
//@ end
//@ if NormalInverse
        case OPERATION_NORMAL_INVERSE:
            return disc_machine_reach_of_normal_inverse(s->interval_machine_registers[result], reach);
//@ end
        default:
            return INFINITY;
    }
}
//@ function disc_machine_reach_of_whole_power
static double disc_machine_reach_of_whole_power(state *s, int x, int n) {
    return n < 0 ? INFINITY : n == 2 ? s->disc_machine_reaches[x] * (2 * disc_machine_size_of(s, x)
            + s->disc_machine_reaches[x]) : n * s->disc_machine_reaches[x]
            * interval_whole_power(interval_of(disc_machine_size_of(s, x) + s->disc_machine_reaches[x]), n - 1).high
            * (1 + n * TOLERANCE_ROUNDING);
}
//@ function disc_machine_turn_of_power
static double disc_machine_turn_of_power(state *s, int x, int y) {
    interval value = s->interval_machine_registers[x];
    if (s->disc_machine_reaches[y] == 0 && (value.low > 0 || interval_is_whole(s->interval_machine_registers[y]))) {
        return disc_machine_size_of(s, y) * s->disc_machine_turns[x];
    }

    return value.low > 0 ? disc_machine_reach_of_product(interval_magnitude(interval_log(value)),
            s->disc_machine_turns[x], disc_machine_size_of(s, y), s->disc_machine_reaches[y]) : INFINITY;
}
//@ function disc_machine_reach_of_bell
// The radius times the most that the normal density can be on the disc.
static double disc_machine_reach_of_bell(double least_, double reach) {
    interval nearest = interval_of(most(0.0, interval_subtract((interval){least_, least_},
            (interval){reach, reach}).low));
    return 0.4 * reach * interval_exp(interval_multiply(interval_subtract(interval_square((interval){reach, reach}),
            interval_square(nearest)), (interval){0.5, 0.5})).high;
}
//@ function disc_machine_reach_of_log_gamma
// Right of 0, each derivative from the second on is largest in size on the real line, at the disc's left edge.
static double disc_machine_reach_of_log_gamma(interval x, double reach, int order) {
    double left = interval_subtract(x, (interval){reach, reach}).low;
    if (!(left > 0)) {
        return INFINITY;
    }

    double bend = interval_magnitude(gamma_bounds_logarithm((interval){left, left}, order + 2));
    return reach * (interval_magnitude(gamma_bounds_logarithm(x, order + 1)) + reach * bend);
}
//@ function disc_machine_reach_of_gamma_share
// The path is a spiral, on which x times the density changes by a factor of at most exp(shape*turn + reach).
static double disc_machine_reach_of_gamma_share(state *s, int x, int shape) {
    interval value = s->interval_machine_registers[x];
    interval a = s->interval_machine_registers[shape];
    if (s->disc_machine_reaches[shape] > 0 || !(value.low > 0 && a.low > 0)) {
        return s->disc_machine_reaches[shape] == 0 && interval_add(value, interval_of(s->disc_machine_reaches[x])).high
                < 0 ? 0.0 : INFINITY;
    }

    interval logarithm = interval_subtract(interval_subtract(interval_multiply(interval_log(value), a), value),
            gamma_bounds_logarithm(a, 0));
    return s->disc_machine_turns[x]
            * interval_exp(interval_add(interval_add(logarithm,
            interval_multiply(a, interval_of(s->disc_machine_turns[x]))),
            interval_multiply(value, interval_of(disc_machine_growth(s->disc_machine_turns[x]))))).high;
}
//@ function disc_machine_reach_of_arc_tangent
// Its poles are at i and -i.
static double disc_machine_reach_of_arc_tangent(interval x, double reach) {
    double distance = interval_subtract(interval_sqrt(interval_add((interval){1.0, 1.0}, interval_square(x))),
            (interval){reach, reach}).low;
    return distance > 0 ? reach / distance / distance : INFINITY;
}
//@ function disc_machine_reach_of_hyperbolic_tangent
// The square of |cosh(a + ib)| is that of sinh a plus that of cos b.
static double disc_machine_reach_of_hyperbolic_tangent(interval x, double reach) {
    interval nearest = interval_of(most(0.0, interval_subtract(interval_abs(x), (interval){reach, reach}).low));
    interval sine = interval_multiply(interval_subtract(interval_exp(nearest), interval_exp(interval_negate(nearest))),
            (interval){0.5, 0.5});
    interval cosine = interval_of(most(0.0, interval_subtract((interval){1.0, 1.0},
            interval_multiply(interval_square((interval){reach, reach}), (interval){0.5, 0.5})).low));
    return interval_divide((interval){reach, reach},
            interval_of(interval_add(interval_square(sine), interval_square(cosine)).low)).high;
}
//@ function disc_machine_reach_of_lambert
// Right of 0 its slope is below both 1 and 1/|z|. Within 0.3 of 0 it is below 3.2.
static double disc_machine_reach_of_lambert(interval x, double reach) {
    double left = interval_subtract(x, (interval){reach, reach}).low;
    return left > 0 ? reach / most(1.0, left) : interval_magnitude(x) + reach < 0.3 ? 3.2 * reach : INFINITY;
}
//@ function disc_machine_reach_of_normal_inverse
// Within 0.3/(1 + |z|) of z the normal density changes by less than half, so the inverse moves at most twice as fast as
// it does at z.
static double disc_machine_reach_of_normal_inverse(interval z, double reach) {
    double moved = 2 * reach / interval_normal_density(z).low;
    return moved >= 0 && moved < 0.3 / (1 + interval_magnitude(z)) ? moved : INFINITY;
}
//@ function disc_machine_reach_of_lesser
// The first is chosen where the lead is negative.
static double disc_machine_reach_of_lesser(state *s, interval lead, int first, int second) {
    return !(interval_abs(lead).low > (s->disc_machine_reaches[first] + s->disc_machine_reaches[second])
            * DISC_MACHINE_MARGIN) ? INFINITY : lead.high < 0 ? s->disc_machine_reaches[first]
            : s->disc_machine_reaches[second];
}
//@ function disc_machine_of_branches
// A test with a finite turn keeps its sign.
static double disc_machine_of_branches(state *s, const int *code, int frame, int test, int list, const double *radii) {
    interval sign = s->interval_machine_registers[test];
    double widest = is_finite(s->disc_machine_turns[test]) && !interval_is_empty(sign) ? 0.0 : INFINITY;
    widest = sign.low < 0 ? most(widest, radii[frame + code[list]]) : widest;
    widest = interval_has_zero(sign) ? most(widest, radii[frame + code[list + 1]]) : widest;
    return sign.high > 0 ? most(widest, radii[frame + code[list + 2]]) : widest;
}
//@ function disc_machine_reach_of_integral
// The path goes from each limit back to the real line, and along that between them.
static double disc_machine_reach_of_integral(state *s, const int *code, int start, int frame, int from, int list) {
    int inner = code[list + 1];
    int next = interval_machine_enter(s, code, start, frame, list);
    int to = frame + code[list];
    bool is_steady = true;
    for (int k = 1; k < code[inner + HEADER_INPUTS]; k++) {
        int argument = frame + code[list + 1 + k];
        s->disc_machine_reaches[next + k] = s->disc_machine_reaches[argument];
        s->disc_machine_turns[next + k] = s->disc_machine_turns[argument];
        is_steady = is_steady && s->disc_machine_reaches[argument] == 0;
    }

    int regularity = s->interval_machine_regularity;
    double sum = disc_machine_reach_at_limit(s, code, inner, next, from);
    sum += disc_machine_reach_at_limit(s, code, inner, next, to);
    if (!is_steady) {
        sum += disc_machine_reach_between(s, code, inner, next, interval_hull(s->interval_machine_registers[from],
                s->interval_machine_registers[to]));
    }

    s->interval_machine_regularity = regularity;
    return sum;
}
//@ function disc_machine_reach_at_limit
static double disc_machine_reach_at_limit(state *s, const int *code, int start, int frame, int limit) {
    if (s->disc_machine_reaches[limit] == 0) {
        return 0.0;
    }

    // The path is straight if that keeps well away from 0, and else a spiral.
    interval value = interval_machine_integrand_at(s, code, start, frame, s->interval_machine_registers[limit]);
    bool is_spiral = is_finite(s->disc_machine_turns[limit]) && s->disc_machine_reaches[limit]
            > 0.7 * disc_machine_least_of(s, limit);
    double reach = is_spiral ? INFINITY : s->disc_machine_reaches[limit];
    double turn = is_spiral ? s->disc_machine_turns[limit] : INFINITY;
    disc_machine_set(s, frame, reach, turn);
    double length = s->disc_machine_reaches[frame];
    return length * (interval_magnitude(value) + disc_machine_run_steps(s, code, start, frame));
}
//@ function disc_machine_reach_between
static double disc_machine_reach_between(state *s, const int *code, int start, int frame, interval range) {
    if (!interval_is_finite(range)) {
        s->disc_machine_has_met_infinite_range = true;
        return INFINITY;
    }

    disc_machine_hold(s, frame);
    interval value = interval_machine_integrand_at(s, code, start, frame, range);
    if (interval_magnitude(value) < DISC_MACHINE_LEVEL_RATIO * interval_abs(value).low) {
        return interval_width(range) * disc_machine_run_steps(s, code, start, frame);
    }

    double sum = 0.0;
    double low = range.low;
    for (int k = 1; k <= DISC_MACHINE_STRETCHES; k++) {
        double high = k == DISC_MACHINE_STRETCHES ? range.high
                : least(range.high, range.low + interval_width(range) * k / DISC_MACHINE_STRETCHES);
        interval_machine_integrand_at(s, code, start, frame, (interval){low, high});
        sum += (high - low) * disc_machine_run_steps(s, code, start, frame);
        low = high;
    }

    return sum;
}
//@ overview GrowthMachine
// ---- GrowthMachine ----
// Bounds an integral from an edge out to infinity, or in to 0, by how fast the integrand grows there. It follows a run
// of the IntervalMachine over that range, and has the same registers.
// With s = |ln(t/edge)|, each value lies both in level + slope*s, and in factor*exp(rate*s). Sums and logarithms are
// easy in the first form, products and powers in the second, and exp leads from the first to the second.
//@ constant GROWTH_MACHINE_SMALL_RATE
// A logarithm that may be 0 at the edge is bounded by this power.
static const double GROWTH_MACHINE_SMALL_RATE = 0.0625;
//@ field growth_machine_levels
    interval *growth_machine_levels;
//@ field growth_machine_slopes
    interval *growth_machine_slopes;
//@ field growth_machine_factors
    interval *growth_machine_factors;
//@ field growth_machine_rates
    interval *growth_machine_rates;
//@ field growth_machine_diverges
    // Whether the last integral is shown to diverge.
    bool growth_machine_diverges;
//@ function growth_machine_share
static interval growth_machine_share(void) {
    return (interval){0.0, 1.0};
}
//@ function growth_machine_not_negative
static interval growth_machine_not_negative(void) {
    return (interval){0.0, INFINITY};
}
//@ function growth_machine_integral
// The integral between the edge and its end, upward. The direction is 1 for infinity, and -1 for 0.
static interval growth_machine_integral(state *s, const int *code, int start, int frame, double edge,
        double direction) {
    int size = frame + code[start + HEADER_REGISTERS];
    RESERVE(s->growth_machine_levels, size);
    RESERVE(s->growth_machine_slopes, size);
    RESERVE(s->growth_machine_factors, size);
    RESERVE(s->growth_machine_rates, size);
    int first = frame + code[start + HEADER_INPUTS];
    growth_machine_set_power(s, frame, (interval){edge, edge}, (interval){direction, direction});
    for (int register_ = frame + 1; register_ < first; register_++) {
        growth_machine_set_range(s, register_);
    }

    int result = growth_machine_run_steps(s, code, start, frame);
    interval decay = interval_negate(interval_add(s->growth_machine_rates[result], (interval){direction, direction}));
    s->growth_machine_diverges = decay.high <= 0 && interval_abs(s->growth_machine_factors[result]).low > 0;
    interval length = decay.high > 0 ? interval_reciprocal(interval_within(decay, 0.0, INFINITY))
            : growth_machine_not_negative();
    interval integral = interval_multiply(interval_multiply(s->growth_machine_factors[result], interval_of(fabs(edge))),
            length);
    return interval_is_empty(integral) ? interval_entire() : integral;
}
//@ function growth_machine_agree_in_sign
static bool growth_machine_agree_in_sign(interval x, interval y) {
    return (x.low >= 0 && y.low >= 0) || (x.high <= 0 && y.high <= 0);
}
//@ function growth_machine_run_steps
// Returns the register of the result.
static int growth_machine_run_steps(state *s, const int *code, int start, int frame) {
    int first = frame + code[start + HEADER_INPUTS];
    for (int k = 0; k < code[start + HEADER_STEPS]; k++) {
        bool is_known = growth_machine_apply(s, code, start, frame, k);
        bool is_bounded = is_known && interval_is_finite(s->growth_machine_factors[first + k])
                && s->growth_machine_rates[first + k].high < INFINITY;
        if (!is_known || interval_is_empty(s->growth_machine_factors[first + k])
                || (!is_bounded && interval_is_finite(s->interval_machine_registers[first + k]))) {
            growth_machine_set_range(s, first + k);
        }
    }

    return interval_machine_register_of(code, start, frame, 0);
}
//@ function growth_machine_set_range
static void growth_machine_set_range(state *s, int result) {
    s->growth_machine_levels[result] = s->interval_machine_registers[result];
    s->growth_machine_slopes[result] = (interval){0.0, 0.0};
    s->growth_machine_factors[result] = s->interval_machine_registers[result];
    s->growth_machine_rates[result] = (interval){0.0, 0.0};
}
//@ function growth_machine_set_power
// exp(r*s) is 1 + r*s*w, where w is above 1 if r is positive, and else below.
static bool growth_machine_set_power(state *s, int result, interval factor, interval rate) {
    double low = least(rate.low, 0.0);
    double high = rate.high > 0 ? INFINITY : 0.0;
    interval rise = rate.low > 0 ? (interval){rate.low, high} : (interval){low, high};
    s->growth_machine_factors[result] = factor;
    s->growth_machine_rates[result] = rate;
    s->growth_machine_levels[result] = factor;
    s->growth_machine_slopes[result] = interval_multiply(factor, rise);
    return !interval_is_empty(rate);
}
//@ function growth_machine_offer_line
// A line that was worked out is kept, unless it says nothing of the slope.
static bool growth_machine_offer_line(state *s, int result, interval level, interval slope) {
    if (interval_is_finite(level) && (is_finite(slope.low) || is_finite(slope.high))) {
        s->growth_machine_levels[result] = level;
        s->growth_machine_slopes[result] = slope;
    }

    return true;
}
//@ function growth_machine_apply
// False if the step has only its range.
static bool growth_machine_apply(state *s, const int *code, int start, int frame, int step) {
    int at = start + HEADER_LENGTH + 3 * step;
    int result = frame + code[start + HEADER_INPUTS] + step;
    int x = frame + code[at + 1];
    int operand = code[at + 2];
    interval range = s->interval_machine_registers[x];
    int y = frame + operand;
    switch (code[at]) {
//@ if Add
        case OPERATION_ADD:
            return growth_machine_sum(s, result, x, 1.0, y);
//@ end
//@ if Subtract
        case OPERATION_SUBTRACT:
            return growth_machine_sum(s, result, x, -1.0, y);
//@ end
//@ if Net
        case OPERATION_NET:
            return growth_machine_sum(s, result, x, -1.0, y);
//@ end
//@ if Negate
        case OPERATION_NEGATE:
            return growth_machine_scaled(s, result, x, -1.0);
//@ end
//@ if Multiply
        case OPERATION_MULTIPLY:
            return growth_machine_product(s, result, x, y);
//@ end
//@ if Divide
        case OPERATION_DIVIDE:
            return growth_machine_set_power(s, result, interval_divide(s->growth_machine_factors[x],
                    s->growth_machine_factors[y]), interval_subtract(s->growth_machine_rates[x],
                    s->growth_machine_rates[y]));
//@ end
//@ if WholePower
        case OPERATION_WHOLE_POWER:
            return growth_machine_power(s, result, x, (interval){operand, operand});
//@ end
//@ if Sqrt
        case OPERATION_SQRT:
            return growth_machine_power(s, result, x, (interval){0.5, 0.5});
//@ end
//@ if Pow
        case OPERATION_POW:
            return interval_magnitude(s->growth_machine_slopes[y]) == 0 ? growth_machine_power(s, result, x,
                    s->growth_machine_levels[y]) : growth_machine_moving_power(s, result, x, y);
//@ end
//@ if Exp
        case OPERATION_EXP:
            return growth_machine_set_power(s, result, interval_exp(s->growth_machine_levels[x]),
                    s->growth_machine_slopes[x]);
//@ end
//@ if ExpMoment
        case OPERATION_EXP_MOMENT:
            return growth_machine_exp_moment(s, result, x, code[operand] + code[operand + 1] == 2);
//@ end
//@ if Integral
        case OPERATION_INTEGRAL:
            return growth_machine_inner(s, code, start, frame, result, x, operand);
//@ end
//@ if Log
        case OPERATION_LOG:
            return s->growth_machine_factors[x].low > 0 && growth_machine_line(s, result,
                    interval_log(s->growth_machine_factors[x]), s->growth_machine_rates[x]);
//@ end
//@ if Abs
        case OPERATION_ABS:
            return s->growth_machine_factors[x].low >= 0 ? growth_machine_scaled(s, result, x, 1.0)
                    : s->growth_machine_factors[x].high <= 0 ? growth_machine_scaled(s, result, x, -1.0)
                    : growth_machine_set_power(s, result, interval_abs(s->growth_machine_factors[x]),
                    s->growth_machine_rates[x]);
//@ end
//@ if Min
        case OPERATION_MIN:
            return growth_machine_lesser(s, result, interval_subtract(range, s->interval_machine_registers[y]), x, y);
//@ end
//@ if Max
        case OPERATION_MAX:
            return growth_machine_lesser(s, result, interval_subtract(s->interval_machine_registers[y], range), x, y);
//@ end
//@ if Sin
        case OPERATION_SIN:
            return interval_magnitude(range) < 1 && growth_machine_set_power(s, result,
                    interval_multiply(s->growth_machine_factors[x],
                    interval_hull(interval_subtract((interval){1.0, 1.0}, interval_divide(interval_square(range),
                    (interval){6.0, 6.0})), (interval){1.0, 1.0})), s->growth_machine_rates[x]);
//@ end
//@ if NormalCdf
        case OPERATION_NORMAL_CDF:
            return growth_machine_lower_tail(s, result, x);
//@ end
//@ if BySign
        case OPERATION_BY_SIGN:
            return range.low > 0 || (s->growth_machine_factors[x].low > 0 && is_finite(s->growth_machine_rates[x].low))
                    ? growth_machine_scaled(s, result, frame + code[operand + 2], 1.0)
                    : (range.high < 0 || (s->growth_machine_factors[x].high < 0
                    && is_finite(s->growth_machine_rates[x].low))) && growth_machine_scaled(s, result,
                    frame + code[operand], 1.0);
//@ end
        default:
            return false;
    }
}
//@ function growth_machine_scaled
static bool growth_machine_scaled(state *s, int result, int x, double sign) {
    return growth_machine_set_power(s, result, interval_multiply(s->growth_machine_factors[x], (interval){sign, sign}),
            s->growth_machine_rates[x]) && growth_machine_offer_line(s, result,
            interval_multiply(s->growth_machine_levels[x], (interval){sign, sign}),
            interval_multiply(s->growth_machine_slopes[x], (interval){sign, sign}));
}
//@ function growth_machine_sum
static bool growth_machine_sum(state *s, int result, int x, double sign, int y) {
    interval other = interval_multiply(s->growth_machine_factors[y], (interval){sign, sign});
    if (s->growth_machine_rates[y].high <= s->growth_machine_rates[x].low) {
        growth_machine_set_power(s, result, interval_add(s->growth_machine_factors[x],
                interval_multiply(other, growth_machine_share())), s->growth_machine_rates[x]);
    } else if (s->growth_machine_rates[x].high <= s->growth_machine_rates[y].low) {
        growth_machine_set_power(s, result, interval_add(interval_multiply(s->growth_machine_factors[x],
                growth_machine_share()), other), s->growth_machine_rates[y]);
    } else if (growth_machine_agree_in_sign(s->growth_machine_factors[x], other)) {
        growth_machine_set_power(s, result, interval_add(s->growth_machine_factors[x], other),
                interval_hull(s->growth_machine_rates[x], s->growth_machine_rates[y]));
    } else {
        growth_machine_set_power(s, result, interval_add(interval_multiply(s->growth_machine_factors[x],
                growth_machine_share()), interval_multiply(other, growth_machine_share())),
                interval_of(most(s->growth_machine_rates[x].high, s->growth_machine_rates[y].high)));
    }

    return growth_machine_offer_line(s, result, interval_add(s->growth_machine_levels[x],
            interval_multiply(s->growth_machine_levels[y], (interval){sign, sign})),
            interval_add(s->growth_machine_slopes[x], interval_multiply(s->growth_machine_slopes[y],
            (interval){sign, sign})));
}
//@ function growth_machine_slope_of_product
static interval growth_machine_slope_of_product(state *s, interval level, interval slope, int y) {
    return interval_add(interval_add(interval_multiply(level, s->growth_machine_slopes[y]),
            interval_multiply(slope, s->growth_machine_levels[y])),
            interval_multiply(interval_multiply(slope, s->growth_machine_slopes[y]), growth_machine_not_negative()));
}
//@ function growth_machine_product
static bool growth_machine_product(state *s, int result, int x, int y) {
    return growth_machine_set_power(s, result, interval_multiply(s->growth_machine_factors[x],
            s->growth_machine_factors[y]), interval_add(s->growth_machine_rates[x], s->growth_machine_rates[y]))
            && growth_machine_offer_line(s, result, interval_multiply(s->growth_machine_levels[x],
            s->growth_machine_levels[y]), growth_machine_slope_of_product(s, s->growth_machine_levels[x],
            s->growth_machine_slopes[x], y));
}
//@ function growth_machine_power
static bool growth_machine_power(state *s, int result, int x, interval exponent) {
    if (!growth_machine_set_power(s, result, interval_pow(s->growth_machine_factors[x], exponent),
            interval_multiply(s->growth_machine_rates[x], exponent))) {
        return false;
    }

    // A convex power of a line that leads away from 0 lies beyond its tangent. That matters for logarithms.
    bool is_defined = s->growth_machine_levels[x].low > 0 || (s->growth_machine_levels[x].high < 0
            && interval_is_whole(exponent));
    if (exponent.low >= 1 && is_defined && interval_is_finite(s->growth_machine_slopes[x])
            && growth_machine_agree_in_sign(s->growth_machine_levels[x], s->growth_machine_slopes[x])) {
        interval level = interval_pow(s->growth_machine_levels[x], exponent);
        interval tangent = interval_multiply(interval_multiply(level, exponent),
                interval_divide(s->growth_machine_slopes[x], s->growth_machine_levels[x]));
        growth_machine_offer_line(s, result, level,
                interval_multiply(tangent, interval_add(growth_machine_not_negative(), (interval){1.0, 1.0})));
    }

    return true;
}
//@ function growth_machine_moving_power
static bool growth_machine_moving_power(state *s, int result, int x, int y) {
    interval logarithm = interval_log(s->growth_machine_factors[x]);
    return s->growth_machine_factors[x].low > 0 && growth_machine_set_power(s, result,
            interval_exp(interval_multiply(logarithm, s->growth_machine_levels[y])), growth_machine_slope_of_product(s,
            logarithm, s->growth_machine_rates[x], y));
}
//@ function growth_machine_line
// 1 + r*s is at most exp(r*s).
static bool growth_machine_line(state *s, int result, interval level, interval slope) {
    if (!interval_has_zero(level) && growth_machine_agree_in_sign(level, slope)) {
        growth_machine_set_power(s, result, level, interval_multiply(interval_divide(slope, level),
                growth_machine_share()));
    } else {
        growth_machine_set_power(s, result, interval_add(interval_multiply(level, growth_machine_share()),
                interval_divide(interval_multiply(slope, growth_machine_share()), (interval){GROWTH_MACHINE_SMALL_RATE,
                GROWTH_MACHINE_SMALL_RATE})), (interval){GROWTH_MACHINE_SMALL_RATE, GROWTH_MACHINE_SMALL_RATE});
    }

    return growth_machine_offer_line(s, result, level, slope);
}
//@ function growth_machine_exp_moment
// None is more than exp(x). Away from 0, the first is nearly exp(x)/x or -1/x.
static bool growth_machine_exp_moment(state *s, int result, int x, bool is_first) {
    interval range = s->interval_machine_registers[x];
    if (is_first && range.high < -1) {
        return growth_machine_set_power(s, result,
                interval_divide(interval_subtract(interval_exp(range), (interval){1.0, 1.0}),
                s->growth_machine_factors[x]), interval_negate(s->growth_machine_rates[x]));
    }

    interval power = interval_exp(s->growth_machine_levels[x]);
    return is_first && range.low > 1 ? growth_machine_set_power(s, result,
            interval_divide(interval_multiply(power, interval_subtract((interval){1.0, 1.0},
            interval_exp(interval_negate(range)))), s->growth_machine_factors[x]),
            interval_subtract(s->growth_machine_slopes[x], s->growth_machine_rates[x])) : range.low >= 0
            && !interval_is_finite(range) && growth_machine_set_power(s, result,
            interval_multiply(power, growth_machine_share()), s->growth_machine_slopes[x]);
}
//@ function growth_machine_inner
// An inner integral is the length of its range times a mean of its integrand.
static bool growth_machine_inner(state *s, const int *code, int start, int frame, int result, int from, int list) {
    int inner = code[list + 1];
    int to = frame + code[list];
    int next = interval_machine_enter(s, code, start, frame, list);
    int regularity = s->interval_machine_regularity;
    interval_machine_integrand_at(s, code, inner, next, interval_hull(s->interval_machine_registers[from],
            s->interval_machine_registers[to]));
    s->interval_machine_regularity = regularity;
    growth_machine_set_range(s, next);
    for (int k = 1; k < code[inner + HEADER_INPUTS]; k++) {
        growth_machine_scaled(s, next + k, frame + code[list + 1 + k], 1.0);
    }

    int mean = growth_machine_run_steps(s, code, inner, next);
    return growth_machine_sum(s, result, to, -1.0, from) && growth_machine_set_power(s, result,
            interval_multiply(s->growth_machine_factors[result], s->growth_machine_factors[mean]),
            interval_add(s->growth_machine_rates[result], s->growth_machine_rates[mean]))
            && (s->growth_machine_rates[result].high < 0 || !interval_is_finite(s->interval_machine_registers[result]));
}
//@ function growth_machine_lesser
// The first is chosen where the lead is negative.
static bool growth_machine_lesser(state *s, int result, interval lead, int first, int second) {
    return lead.high <= 0 ? growth_machine_scaled(s, result, first, 1.0) : lead.low >= 0
            ? growth_machine_scaled(s, result, second, 1.0) : growth_machine_set_power(s, result,
            interval_hull(s->growth_machine_factors[first], s->growth_machine_factors[second]),
            interval_hull(s->growth_machine_rates[first], s->growth_machine_rates[second]));
}
//@ function growth_machine_lower_tail
// Below 0, the normal distribution is less than exp(-x^2/2).
static bool growth_machine_lower_tail(state *s, int result, int x) {
    return s->growth_machine_levels[x].high < 0 && s->growth_machine_slopes[x].high < 0 && growth_machine_set_power(s,
            result, interval_multiply(interval_exp(interval_multiply(interval_square(s->growth_machine_levels[x]),
            (interval){-0.5, -0.5})), growth_machine_share()),
            interval_of(-interval_multiply(s->growth_machine_levels[x], s->growth_machine_slopes[x]).low));
}
//@ overview IntervalMachine
// ---- IntervalMachine ----
// Runs a program on intervals, and notes where it is not smooth. Each program has a frame of the registers.
//@ constant INTERVAL_MACHINE_SHORT_UNIT
// Sums and products of multiples of the unit, up to this size, are not rounded.
static const double INTERVAL_MACHINE_SHORT_UNIT = 0.0009765625;
//@ constant INTERVAL_MACHINE_SHORT_SIZE
static const double INTERVAL_MACHINE_SHORT_SIZE = 65536.0;
//@ constant INTERVAL_MACHINE_WIDE_SHARE
// An argument this wide for its size is more than a rounded number.
static const double INTERVAL_MACHINE_WIDE_SHARE = 1e-09;
//@ whole INTERVAL_MACHINE_MOST_FORKS
    INTERVAL_MACHINE_MOST_FORKS = 8,
//@ field interval_machine_registers
    interval *interval_machine_registers;
//@ field interval_machine_moves
    // Whether each register depends on a decision. Only those that do count toward regularity.
    bool *interval_machine_moves;
//@ field interval_machine_used
    // How many registers, from the first, hold programs that have been loaded.
    int interval_machine_used;
//@ field interval_machine_depth
    // How many integrals the running program is inside.
    int interval_machine_depth;
//@ field interval_machine_ends
    // 1 if an integral's variable is at its open end, 0 or infinity, where a step may reach 0; else 0.
    int interval_machine_ends;
//@ field interval_machine_forks
    // In how many ways the floors met so far may fall, each to one of two values; 0 if they are to stay ranges.
    int interval_machine_forks;
//@ field interval_machine_fork
    // The way that this run takes.
    int interval_machine_fork;
//@ field interval_machine_regularity
    // The worst that any step has met since it was last set.
    int interval_machine_regularity;
//@ function interval_machine_load
// Gives a program its parameters and its literals, each of which is two ends, and works out the steps that depend on no
// decision. Short numbers stay exact, so that n + 1 is known to be whole.
static void interval_machine_load(state *s, const int *code, int frame, const interval *parameters, int count,
        const double *literals) {
    int given = frame + code[HEADER_VARYING];
    int first = frame + code[HEADER_INPUTS];
    interval_machine_reserve(s, frame + code[HEADER_REGISTERS]);
    for (int register_ = frame; register_ < first + code[HEADER_STEPS]; register_++) {
        s->interval_machine_moves[register_] = register_ < given || register_ >= first + code[HEADER_FIXED_STEPS];
    }
    for (int k = 0; k < first - given; k++) {
        s->interval_machine_registers[given + k] = k < count ? parameters[k] : (interval){literals[2 * (k - count)],
                literals[2 * (k - count) + 1]};
    }

    for (int k = 0; k < code[HEADER_FIXED_STEPS]; k++) {
        int at = HEADER_LENGTH + 3 * k;
        int operation = code[at];
        interval x = s->interval_machine_registers[frame + code[at + 1]];
        interval result = interval_machine_apply(s, code, 0, frame, operation, code[at + 1], code[at + 2]);
        if ((operation <= OPERATION_MULTIPLY || operation == OPERATION_NET) && interval_machine_is_short(x)
                && interval_machine_is_short(s->interval_machine_registers[frame + code[at + 2]])) {
            double y = s->interval_machine_registers[frame + code[at + 2]].low;
            result = operation == OPERATION_ADD ? interval_of(x.low + y) : operation == OPERATION_MULTIPLY
                    ? interval_of(x.low * y) : interval_of(x.low - y);
        }

        s->interval_machine_registers[first + k] = result;
    }
}
//@ function interval_machine_run
// Works out the other steps of the program at start.
static void interval_machine_run(state *s, const int *code, int start, int frame) {
    int first = frame + code[start + HEADER_INPUTS];
    for (int k = code[start + HEADER_FIXED_STEPS]; k < code[start + HEADER_STEPS]; k++) {
        int at = start + HEADER_LENGTH + 3 * k;
        int operation = code[at];
        if (operation <= OPERATION_MULTIPLY) {
            interval x = s->interval_machine_registers[frame + code[at + 1]];
            interval y = s->interval_machine_registers[frame + code[at + 2]];
            s->interval_machine_registers[first + k] = operation == OPERATION_MULTIPLY ? interval_multiply(x, y)
                    : operation == OPERATION_ADD ? interval_add(x, y) : interval_subtract(x, y);
        } else {
            s->interval_machine_registers[first + k] = interval_machine_apply(s, code, start, frame, operation,
                    code[at + 1], code[at + 2]);
        }
    }
}
//@ function interval_machine_reserve
static void interval_machine_reserve(state *s, int count) {
    RESERVE(s->interval_machine_registers, count);
    RESERVE(s->interval_machine_moves, count);
}
//@ function interval_machine_enter
// Gives the integrand of a program's step its arguments, and returns its frame.
static int interval_machine_enter(state *s, const int *code, int start, int frame, int list) {
    int next = frame + code[start + HEADER_INPUTS] + code[start + HEADER_STEPS];
    for (int k = 1; k < code[code[list + 1] + HEADER_INPUTS]; k++) {
        s->interval_machine_registers[next + k] = s->interval_machine_registers[frame + code[list + 1 + k]];
        s->interval_machine_moves[next + k] = s->interval_machine_moves[frame + code[list + 1 + k]];
    }

    return next;
}
//@ function interval_machine_integrand_at
// Bounds an integrand, whose arguments are in its frame.
static interval interval_machine_integrand_at(state *s, const int *code, int start, int frame, interval t) {
    s->interval_machine_registers[frame] = t;
    interval_machine_run(s, code, start, frame);
    return s->interval_machine_registers[interval_machine_register_of(code, start, frame, 0)];
}
//@ function interval_machine_mark_moves
// Works out which steps of an integrand move, from which of its inputs do.
static void interval_machine_mark_moves(state *s, const int *code, int start, int frame, bool variable_moves) {
    int first = frame + code[start + HEADER_INPUTS];
    bool any_moves = variable_moves;
    s->interval_machine_moves[frame] = variable_moves;
    for (int register_ = frame + 1; register_ < first; register_++) {
        any_moves = any_moves || s->interval_machine_moves[register_];
    }

    for (int k = 0; k < code[start + HEADER_STEPS]; k++) {
        int at = start + HEADER_LENGTH + 3 * k;
        int count = any_moves ? operands_count(code, at) : 0;
        bool moves = false;
        for (int i = 0; i < count; i++) {
            moves = moves || s->interval_machine_moves[frame + operands_at(code, at, i)];
        }

        s->interval_machine_moves[first + k] = moves;
    }
}
//@ function interval_machine_has_wide_arguments
static bool interval_machine_has_wide_arguments(state *s, const int *code, int start, int frame) {
    bool is_wide = false;
    for (int register_ = frame + 1; register_ < frame + code[start + HEADER_INPUTS]; register_++) {
        interval argument = s->interval_machine_registers[register_];
        is_wide = is_wide || interval_width(argument) > INTERVAL_MACHINE_WIDE_SHARE * interval_abs(argument).low
                + TOLERANCE_ROUNDING;
    }

    return is_wide;
}
//@ function interval_machine_register_of
// The register of a program's result.
static int interval_machine_register_of(const int *code, int start, int frame, int result) {
    return frame + code[start + HEADER_LENGTH + 3 * code[start + HEADER_STEPS] + result];
}
//@ function interval_machine_is_short
static bool interval_machine_is_short(interval x) {
    return x.low == x.high && fabs(x.low) < INTERVAL_MACHINE_SHORT_SIZE && floor(x.low / INTERVAL_MACHINE_SHORT_UNIT)
            == x.low / INTERVAL_MACHINE_SHORT_UNIT;
}
//@ function interval_machine_require
// A step that is singular at 0 leaves the mean-value theorem of use if that is only where a decision ends.
static void interval_machine_require(state *s, bool is_smooth, bool ends_at_zero, const int *code, int frame,
        int register_) {
    if (!is_smooth && s->interval_machine_moves[frame + register_] && !(ends_at_zero && s->interval_machine_ends > 0)) {
        bool is_decision = s->interval_machine_depth == 0 && register_ < code[HEADER_VARYING];
        s->interval_machine_regularity = ends_at_zero && is_decision && s->interval_machine_regularity
                != REGULARITY_ROUGH ? REGULARITY_SINGULAR_AT_ZERO : REGULARITY_ROUGH;
    }
}
//@ function interval_machine_apply
// Bounds one step.
static interval interval_machine_apply(state *s, const int *code, int start, int frame, int operation, int argument,
        int operand) {
    interval x = s->interval_machine_registers[frame + argument];
    switch (operation) {
//@ if WholePower
        case OPERATION_WHOLE_POWER:
            interval_machine_require(s, operand >= 0 || x.low > 0 || x.high < 0, x.low == 0 || x.high == 0, code, frame,
                    argument);
            return interval_whole_power(x, operand);
//@ end
//@ if Negate
        case OPERATION_NEGATE:
            return interval_negate(x);
//@ end
//@ if Multiply
        case OPERATION_MULTIPLY:
            return interval_multiply(x, s->interval_machine_registers[frame + operand]);
//@ end
//@ if Add
        case OPERATION_ADD:
            return interval_add(x, s->interval_machine_registers[frame + operand]);
//@ end
//@ if Subtract
        case OPERATION_SUBTRACT:
            return interval_subtract(x, s->interval_machine_registers[frame + operand]);
//@ end
//@ if Net
        case OPERATION_NET:
            return interval_subtract(x, s->interval_machine_registers[frame + operand]);
//@ end
//@ if Divide
        case OPERATION_DIVIDE:
            interval_machine_require(s, !interval_has_zero(s->interval_machine_registers[frame + operand]), false, code,
                    frame, operand);
            return interval_divide(x, s->interval_machine_registers[frame + operand]);
//@ end
//@ if NotNegative
        case OPERATION_NOT_NEGATIVE:
            return interval_within(x, 0.0, INFINITY);
//@ end
//@ if Pow
        case OPERATION_POW:
            return interval_machine_power(s, code, frame, argument, x, s->interval_machine_registers[frame + operand],
                    !s->interval_machine_moves[frame + operand]);
//@ end
//@ if ExpMoment
        case OPERATION_EXP_MOMENT:
            return interval_exp_moment(x, code[operand], code[operand + 1]);
//@ end
//@ if Exp
        case OPERATION_EXP:
            return interval_exp(x);
//@ end
//@ if Sqrt
        case OPERATION_SQRT:
            interval_machine_require(s, x.low > 0, x.low == 0, code, frame, argument);
            return interval_sqrt(x);
//@ end
//@ if Log
        case OPERATION_LOG:
            interval_machine_require(s, x.low > 0, x.low == 0, code, frame, argument);
            return interval_log(x);
//@ end
//@ if LogMoment
        case OPERATION_LOG_MOMENT:
            interval_machine_require(s, x.low > -1, false, code, frame, argument);
            return interval_log_moment(x, code[operand], code[operand + 1]);
//@ end
//@ if BySign
        case OPERATION_BY_SIGN:
            interval_machine_require(s, x.low > 0 || x.high < 0, false, code, frame, argument);
            return interval_machine_by_sign(x, s->interval_machine_registers[frame + code[operand]],
                    s->interval_machine_registers[frame + code[operand + 1]],
                    s->interval_machine_registers[frame + code[operand + 2]]);
//@ end
//@ if Abs
        case OPERATION_ABS:
            return interval_abs(x);
//@ end
//@ if Min
        case OPERATION_MIN:
            return (interval){least(x.low, s->interval_machine_registers[frame + operand].low),
                    least(x.high, s->interval_machine_registers[frame + operand].high)};
//@ end
//@ if Max
        case OPERATION_MAX:
            return (interval){most(x.low, s->interval_machine_registers[frame + operand].low),
                    most(x.high, s->interval_machine_registers[frame + operand].high)};
//@ end
//@ if Sin
        case OPERATION_SIN:
            return interval_sin(x);
//@ end
//@ if Cos
        case OPERATION_COS:
            return interval_cos(x);
//@ end
//@ if Erf
        case OPERATION_ERF:
            return interval_erf(x);
//@ end
//@ if NormalCdf
        case OPERATION_NORMAL_CDF:
            return interval_normal_cdf(x);
//@ end
//@ if Floor
        case OPERATION_FLOOR:
            return interval_machine_floor(s, x, code, start, frame, argument);
//@ end
//@ if Gamma
        case OPERATION_GAMMA:
            return interval_machine_finite(s, gamma_bounds_gamma(x), code, frame, argument);
//@ end
//@ if LogGamma
        case OPERATION_LOG_GAMMA:
            return interval_machine_finite(s, gamma_bounds_logarithm(x, operand), code, frame, argument);
//@ end
//@ if LowerGamma
        case OPERATION_LOWER_GAMMA:
            return interval_machine_gamma_share(s, code, frame, argument, operand, false);
//@ end
//@ if UpperGamma
        case OPERATION_UPPER_GAMMA:
            return interval_machine_gamma_share(s, code, frame, argument, operand, true);
//@ end
//@ if ArcTangent
        case OPERATION_ARC_TANGENT:
            return rising_bounds_arc_tangent(x);
//@ end
//@ if HyperbolicTangent
        case OPERATION_HYPERBOLIC_TANGENT:
            return rising_bounds_hyperbolic_tangent(x);
//@ end
//@ if LambertW
        case OPERATION_LAMBERT_W:
            interval_machine_require(s, x.low > -0.367879441171, false, code, frame, argument);
            return rising_bounds_lambert_w(x);
//@ end
//@ if NormalInverse
        case OPERATION_NORMAL_INVERSE:
            interval_machine_require(s, x.low > 0 && x.high < 1, false, code, frame, argument);
            return rising_bounds_normal_inverse(x);
//@ end
//@ if Root
        case OPERATION_ROOT:
            return root_finder_enclose(s, code, code[operand + 1], interval_machine_enter(s, code, start, frame,
                    operand), frame + argument, frame + code[operand]);
//@ end
//@ if Series
        case OPERATION_SERIES:
            return summer_enclose(s, code, code[operand + 1], interval_machine_enter(s, code, start, frame, operand),
                    frame + argument, frame + code[operand]);
//@ end
//@ if SampledRoot
        case OPERATION_SAMPLED_ROOT:
            return interval_machine_unknown(s);
//@ end
//@ if Flow
        case OPERATION_FLOW:
            return interval_machine_unknown(s);
//@ end
//@ if Stumpff
        case OPERATION_STUMPFF:
            return interval_stumpff(x, operand);
//@ end
//@ if ExpDifference
        case OPERATION_EXP_DIFFERENCE:
            return interval_machine_exp_difference(s, code, frame, operand);
//@ end
//@ if Integral
        case OPERATION_INTEGRAL:
            return integrator_enclose(s, code, code[operand + 1], interval_machine_enter(s, code, start, frame,
                    operand), frame + argument, frame + code[operand]);
//@ end
//@ if Infinity
        case OPERATION_INFINITY:
            return interval_of(INFINITY);
//@ end
        default:
            return interval_empty();
    }
}
//@ function interval_machine_floor
static interval interval_machine_floor(state *s, interval x, const int *code, int start, int frame, int argument) {
    double low = floor(x.low);
    double high = floor(x.high);
    interval_machine_require(s, x.low > high, false, code, frame, argument);

    // A value that is whole but for rounding counts as whole.
    if (low < high && whole_below(x.low) == high && x.high - high <= TOLERANCE_NOISE * fabs(high)) {
        return (interval){high, high};
    }

    // A floor that a formula uses twice has the same value both times, which a range of two values forgets.
    if (start > 0 || s->interval_machine_forks == 0 || s->interval_machine_forks >= INTERVAL_MACHINE_MOST_FORKS
            || high != low + 1) {
        return (interval){low, high};
    }

    double chosen = s->interval_machine_fork / s->interval_machine_forks % 2 == 0 ? low : high;
    s->interval_machine_forks *= 2;
    return (interval){chosen, chosen};
}
//@ function interval_machine_unknown
static interval interval_machine_unknown(state *s) {
    s->interval_machine_regularity = REGULARITY_ROUGH;
    return interval_entire();
}
//@ function interval_machine_finite
// The gamma function and its kin are smooth above 0, and below wherever they are finite.
static interval interval_machine_finite(state *s, interval value, const int *code, int frame, int argument) {
    interval_machine_require(s, s->interval_machine_registers[frame + argument].low > 0 || interval_is_finite(value),
            false, code, frame, argument);
    return value;
}
//@ function interval_machine_gamma_share
static interval interval_machine_gamma_share(state *s, const int *code, int frame, int argument, int shape,
        bool is_upper) {
    interval x = s->interval_machine_registers[frame + argument];
    interval_machine_require(s, x.low > 0 || x.high < 0, x.low == 0, code, frame, argument);
    interval_machine_require(s, s->interval_machine_registers[frame + shape].low > 0, false, code, frame, shape);
    return gamma_bounds_share(x, s->interval_machine_registers[frame + shape], is_upper);
}
//@ function interval_machine_power
static interval interval_machine_power(state *s, const int *code, int frame, int argument, interval x, interval y,
        bool is_exponent_fixed) {
    bool is_whole = is_exponent_fixed && interval_is_whole(y);
    interval_machine_require(s, x.low > 0 || (is_whole && (y.low >= 0 || x.high < 0)), x.low == 0, code, frame,
            argument);
    if (!is_exponent_fixed && !(x.low > 0) && !(x.low == 0 && s->interval_machine_ends > 0)) {
        s->interval_machine_regularity = REGULARITY_ROUGH;
    }

    return interval_pow(x, y);
}
//@ function interval_machine_by_sign
static interval interval_machine_by_sign(interval test, interval below, interval zero, interval above) {
    interval result = test.low < 0 ? below : interval_empty();
    result = interval_has_zero(test) ? interval_hull(result, zero) : result;
    return test.high > 0 ? interval_hull(result, above) : result;
}
//@ function interval_machine_exp_difference
// It increases with each node.
static interval interval_machine_exp_difference(state *s, const int *code, int frame, int list) {
    int count = code[list];
    double lows[MOST_NODES];
    memset(lows, 0, (size_t)(count) * sizeof *lows);
    double highs[MOST_NODES];
    memset(highs, 0, (size_t)(count) * sizeof *highs);
    for (int i = 0; i < count; i++) {
        interval node = s->interval_machine_registers[frame + code[list + 1 + i]];
        if (interval_is_empty(node)) {
            return node;
        }

        lows[i] = node.low;
        highs[i] = node.high;
    }

    return (interval){interval_exp_difference_at(lows, count).low, interval_exp_difference_at(highs, count).high};
}
//@ whole OPERATION_ADD
    // The second operand is a register.
    OPERATION_ADD = 0,
//@ whole OPERATION_SUBTRACT
    OPERATION_SUBTRACT = 1,
//@ whole OPERATION_MULTIPLY
    OPERATION_MULTIPLY = 2,
//@ whole OPERATION_DIVIDE
    OPERATION_DIVIDE = 3,
//@ whole OPERATION_MIN
    OPERATION_MIN = 4,
//@ whole OPERATION_MAX
    OPERATION_MAX = 5,
//@ whole OPERATION_POW
    OPERATION_POW = 6,
//@ whole OPERATION_NET
    OPERATION_NET = 7,
//@ whole OPERATION_NEGATE
    // There is no second operand.
    OPERATION_NEGATE = 8,
//@ whole OPERATION_SQRT
    OPERATION_SQRT = 9,
//@ whole OPERATION_ABS
    OPERATION_ABS = 10,
//@ whole OPERATION_EXP
    OPERATION_EXP = 11,
//@ whole OPERATION_LOG
    OPERATION_LOG = 12,
//@ whole OPERATION_SIN
    OPERATION_SIN = 13,
//@ whole OPERATION_COS
    OPERATION_COS = 14,
//@ whole OPERATION_ERF
    OPERATION_ERF = 15,
//@ whole OPERATION_NORMAL_CDF
    OPERATION_NORMAL_CDF = 16,
//@ whole OPERATION_FLOOR
    OPERATION_FLOOR = 17,
//@ whole OPERATION_NOT_NEGATIVE
    OPERATION_NOT_NEGATIVE = 18,
//@ whole OPERATION_INFINITY
    OPERATION_INFINITY = 19,
//@ whole OPERATION_UNDEFINED
    OPERATION_UNDEFINED = 20,
//@ whole OPERATION_WHOLE_POWER
    // The second operand is a whole number.
    OPERATION_WHOLE_POWER = 21,
//@ whole OPERATION_STUMPFF
    OPERATION_STUMPFF = 22,
//@ whole OPERATION_EXP_MOMENT
    // The second operand is the place of a list in the code: two orders; three registers; a count and registers.
    OPERATION_EXP_MOMENT = 23,
//@ whole OPERATION_LOG_MOMENT
    OPERATION_LOG_MOMENT = 24,
//@ whole OPERATION_BY_SIGN
    OPERATION_BY_SIGN = 25,
//@ whole OPERATION_EXP_DIFFERENCE
    OPERATION_EXP_DIFFERENCE = 26,
//@ whole OPERATION_INTEGRAL
    // The first argument is the lower limit. The list has the upper limit, the place of the integrand's program, and
    // its arguments.
    OPERATION_INTEGRAL = 27,
//@ whole OPERATION_ROOT
    // As an integral. The first finds a root by intervals, and the second by samples. The third is a sum.
    OPERATION_ROOT = 28,
//@ whole OPERATION_SAMPLED_ROOT
    OPERATION_SAMPLED_ROOT = 29,
//@ whole OPERATION_SERIES
    OPERATION_SERIES = 30,
//@ whole OPERATION_FLOW
    // As an integral. The limits are the index of a level, and 1 if the rates have kinks. The program has those rates.
    OPERATION_FLOW = 31,
//@ whole OPERATION_LOG_GAMMA
    // The second operand is an order.
    OPERATION_LOG_GAMMA = 32,
//@ whole OPERATION_LOWER_GAMMA
    // The second operand is the register of the shape.
    OPERATION_LOWER_GAMMA = 33,
//@ whole OPERATION_UPPER_GAMMA
    OPERATION_UPPER_GAMMA = 34,
//@ whole OPERATION_GAMMA
    // There is no second operand.
    OPERATION_GAMMA = 35,
//@ whole OPERATION_ARC_TANGENT
    OPERATION_ARC_TANGENT = 36,
//@ whole OPERATION_HYPERBOLIC_TANGENT
    OPERATION_HYPERBOLIC_TANGENT = 37,
//@ whole OPERATION_LAMBERT_W
    OPERATION_LAMBERT_W = 38,
//@ whole OPERATION_NORMAL_INVERSE
    OPERATION_NORMAL_INVERSE = 39,
//@ overview Header
// ---- Header ----
// A program is whole numbers: a header, its steps, and the registers of its results. The first registers are its
// inputs, and each step writes the next. An integrand's first input is its variable.
//@ whole HEADER_INPUTS
    HEADER_INPUTS = 0,
//@ whole HEADER_FIXED_STEPS
    // How many of the steps, from the first, depend on no decision.
    HEADER_FIXED_STEPS = 1,
//@ whole HEADER_STEPS
    HEADER_STEPS = 2,
//@ whole HEADER_RESULTS
    HEADER_RESULTS = 3,
//@ whole HEADER_REGISTERS
    // How many registers it needs, with those of the integrands inside it.
    HEADER_REGISTERS = 4,
//@ whole HEADER_IDENTITY
    // This number and the next are a digest of its steps, by which an integrand is known again.
    HEADER_IDENTITY = 5,
//@ whole HEADER_VARYING
    // How many of the inputs, from the first, vary: the decisions, or an integrand's every input.
    HEADER_VARYING = 7,
//@ whole HEADER_KIND
    // For a program that a step runs, the operation of that step.
    HEADER_KIND = 8,
//@ whole HEADER_LENGTH
    HEADER_LENGTH = 9,
//@ whole REGULARITY_SMOOTH
    // Defined and differentiable on all of it.
    REGULARITY_SMOOTH = 0,
//@ whole REGULARITY_SINGULAR_AT_ZERO
    // Smooth, except where a decision is 0 on the box's edge.
    REGULARITY_SINGULAR_AT_ZERO = 1,
//@ whole REGULARITY_ROUGH
    // Only the bounds on its value can be used.
    REGULARITY_ROUGH = 2,
//@ overview Operands
// ---- Operands ----
// The registers that a step reads, given its place in the code.
//@ function operands_has_program
static bool operands_has_program(int operation) {
    return operation >= OPERATION_INTEGRAL && operation <= OPERATION_FLOW;
}
//@ function operands_has_two_registers
static bool operands_has_two_registers(int operation) {
    return operation <= OPERATION_NET || operation == OPERATION_LOWER_GAMMA || operation == OPERATION_UPPER_GAMMA;
}
//@ function operands_count
static int operands_count(const int *code, int at) {
    int operation = code[at];
    int list = code[at + 2];
    return operands_has_two_registers(operation) ? 2 : operation == OPERATION_INFINITY
            || operation == OPERATION_UNDEFINED ? 0 : operation == OPERATION_BY_SIGN ? 4
            : operation == OPERATION_EXP_DIFFERENCE ? code[list] : operands_has_program(operation)
            ? code[code[list + 1] + HEADER_INPUTS] + 1 : 1;
}
//@ function operands_at
static int operands_at(const int *code, int at, int i) {
    int operation = code[at];
    int list = code[at + 2];
    return i == 0 ? code[at + 1] : operands_has_two_registers(operation) ? list : operation == OPERATION_EXP_DIFFERENCE
            ? code[list + 1 + i] : operation == OPERATION_BY_SIGN || i == 1 ? code[list + i - 1] : code[list + i];
}
//@ overview PointMachine
// ---- PointMachine ----
// Runs an integrand's program at one point. Each program that is running has a frame of the registers.
//@ field point_machine_registers
    double *point_machine_registers;
//@ function point_machine_start
// Gives the outermost integrand the values that it takes from the formula round it.
static void point_machine_start(state *s, const int *code, int frame, const double *arguments) {
    RESERVE(s->point_machine_registers, frame + code[HEADER_REGISTERS]);
    for (int k = 1; k < code[HEADER_INPUTS]; k++) {
        s->point_machine_registers[frame + k] = arguments[k - 1];
    }
}
//@ function point_machine_value_at
// The value of the program at start, whose arguments are in its frame.
static double point_machine_value_at(state *s, const int *code, int start, int frame, double t) {
    int first = frame + code[start + HEADER_INPUTS];
    int steps = code[start + HEADER_STEPS];
    s->point_machine_registers[frame] = t;
    for (int k = 0; k < steps; k++) {
        int at = start + HEADER_LENGTH + 3 * k;
        s->point_machine_registers[first + k] = point_machine_apply(s, code, frame, code[at],
                s->point_machine_registers[frame + code[at + 1]], code[at + 2], first + steps);
    }

    return s->point_machine_registers[frame + code[start + HEADER_LENGTH + 3 * steps]];
}
//@ function point_machine_apply
static double point_machine_apply(state *s, const int *code, int frame, int operation, double x, int operand,
        int next_frame) {
    switch (operation) {
//@ if Multiply
        case OPERATION_MULTIPLY:
            return x * s->point_machine_registers[frame + operand];
//@ end
//@ if Add
        case OPERATION_ADD:
            return x + s->point_machine_registers[frame + operand];
//@ end
//@ if Subtract
        case OPERATION_SUBTRACT:
            return x - s->point_machine_registers[frame + operand];
//@ end
//@ if Divide
        case OPERATION_DIVIDE:
            return x / s->point_machine_registers[frame + operand];
//@ end
//@ if Min
        case OPERATION_MIN:
            return least(x, s->point_machine_registers[frame + operand]);
//@ end
//@ if Max
        case OPERATION_MAX:
            return most(x, s->point_machine_registers[frame + operand]);
//@ end
//@ if Pow
        case OPERATION_POW:
            return pow(x, s->point_machine_registers[frame + operand]);
//@ end
//@ if Net
        case OPERATION_NET:
            return gap(x, s->point_machine_registers[frame + operand]);
//@ end
//@ if Negate
        case OPERATION_NEGATE:
            return -x;
//@ end
//@ if Sqrt
        case OPERATION_SQRT:
            return sqrt(x);
//@ end
//@ if Abs
        case OPERATION_ABS:
            return fabs(x);
//@ end
//@ if Exp
        case OPERATION_EXP:
            return exp(x);
//@ end
//@ if Log
        case OPERATION_LOG:
            return log(x);
//@ end
//@ if Sin
        case OPERATION_SIN:
            return sin(x);
//@ end
//@ if Cos
        case OPERATION_COS:
            return cos(x);
//@ end
//@ if Erf
        case OPERATION_ERF:
            return erf(x);
//@ end
//@ if NormalCdf
        case OPERATION_NORMAL_CDF:
            return normal_cdf(x);
//@ end
//@ if Floor
        case OPERATION_FLOOR:
            return whole_below(x);
//@ end
//@ if Gamma
        case OPERATION_GAMMA:
            return gamma_function(x);
//@ end
//@ if LogGamma
        case OPERATION_LOG_GAMMA:
            return log_gamma(x, operand);
//@ end
//@ if LowerGamma
        case OPERATION_LOWER_GAMMA:
            return lower_gamma(x, s->point_machine_registers[frame + operand]);
//@ end
//@ if UpperGamma
        case OPERATION_UPPER_GAMMA:
            return upper_gamma(x, s->point_machine_registers[frame + operand]);
//@ end
//@ if ArcTangent
        case OPERATION_ARC_TANGENT:
            return arc_tangent(x);
//@ end
//@ if HyperbolicTangent
        case OPERATION_HYPERBOLIC_TANGENT:
            return hyperbolic_tangent(x);
//@ end
//@ if LambertW
        case OPERATION_LAMBERT_W:
            return lambert_w(x);
//@ end
//@ if NormalInverse
        case OPERATION_NORMAL_INVERSE:
            return normal_inverse(x);
//@ end
//@ if Infinity
        case OPERATION_INFINITY:
            return INFINITY;
//@ end
//@ if WholePower
        case OPERATION_WHOLE_POWER:
            return operand == 2 ? x * x : operand == -1 ? 1 / x : pow(x, operand);
//@ end
//@ if Stumpff
        case OPERATION_STUMPFF:
            return stumpff(x, operand);
//@ end
//@ if ExpMoment
        case OPERATION_EXP_MOMENT:
            return exp_moment(x, code[operand], code[operand + 1]);
//@ end
//@ if LogMoment
        case OPERATION_LOG_MOMENT:
            return log_moment(x, code[operand], code[operand + 1]);
//@ end
//@ if BySign
        case OPERATION_BY_SIGN:
            return by_sign(x, s->point_machine_registers[frame + code[operand]],
                    s->point_machine_registers[frame + code[operand + 1]],
                    s->point_machine_registers[frame + code[operand + 2]]);
//@ end
//@ if ExpDifference
        case OPERATION_EXP_DIFFERENCE:
            return point_machine_exp_difference(s, code, frame, operand);
//@ end
        default:
            return operands_has_program(operation) ? point_machine_inner(s, code, frame, x, operand, next_frame) : NAN;
    }
}
//@ function point_machine_exp_difference
static double point_machine_exp_difference(state *s, const int *code, int frame, int list) {
    double nodes[MOST_NODES];
    memset(nodes, 0, (size_t)(code[list]) * sizeof *nodes);
    for (int i = 0; i < code[list]; i++) {
        nodes[i] = s->point_machine_registers[frame + code[list + 1 + i]];
    }

    return exp_difference_of(nodes, code[list]);
}
//@ function point_machine_inner
static double point_machine_inner(state *s, const int *code, int frame, double from, int list, int next_frame) {
    int start = code[list + 1];
    for (int k = 1; k < code[start + HEADER_INPUTS]; k++) {
        s->point_machine_registers[next_frame + k] = s->point_machine_registers[frame + code[list + 1 + k]];
    }

    return integrator_apply(s, code, start, next_frame, from, s->point_machine_registers[frame + code[list]]);
}
//@ overview TaylorMachine
// ---- TaylorMachine ----
// Runs a program on Taylor models of degree 2 (Makino and Berz): each value is a quadratic in the decisions, give or
// take a remainder. Terms that cancel then do so in the bound too, and its excess falls with the cube of the box's
// width.
// Each decision is scaled to run from -1 to 1. Coefficients are doubles, and their rounding is added to the remainder.
// The registers are numbered as those of the IntervalMachine, which supplies the constants.
//@ constant TAYLOR_MACHINE_COEFFICIENT_ROUNDING
// A coefficient takes at most four roundings in a step, and a sum of sizes at most a hundred.
static const double TAYLOR_MACHINE_COEFFICIENT_ROUNDING = 1e-15;
//@ constant TAYLOR_MACHINE_SUM_ROUNDING
static const double TAYLOR_MACHINE_SUM_ROUNDING = 1.0000000000001;
//@ constant TAYLOR_MACHINE_UNDERFLOW
// More than all that can underflow in a step.
static const double TAYLOR_MACHINE_UNDERFLOW = 1e-290;
//@ whole TAYLOR_MACHINE_SPARES
    // A program's frame is followed by this many registers for work.
    TAYLOR_MACHINE_SPARES = 3,
//@ whole TERMS
    TERMS = MODEL_DECISIONS * (MODEL_DECISIONS + 3) / 2,
//@ field taylor_machine_coefficients
    // For each register: the coefficient of each decision, then of each product of one with itself or an earlier one.
    double *taylor_machine_coefficients;
//@ field taylor_machine_linear
    // The sums of the sizes of the linear coefficients, and of the quadratic ones.
    double *taylor_machine_linear;
//@ field taylor_machine_quadratic
    double *taylor_machine_quadratic;
//@ field taylor_machine_spare
    // The first register that is free for work.
    int taylor_machine_spare;
//@ field taylor_machine_centres
    // The constant term in each register.
    double *taylor_machine_centres;
//@ field taylor_machine_remainders
    // How far each register's value may be from its quadratic; not finite where nothing is known.
    double *taylor_machine_remainders;
//@ function taylor_machine_slope
static double taylor_machine_slope(state *s, int register_, int i) {
    return s->taylor_machine_coefficients[register_ * TERMS + i];
}
//@ function taylor_machine_bend
// The coefficient of the product of decisions i and j, where j is at most i.
static double taylor_machine_bend(state *s, int register_, int i, int j) {
    return s->taylor_machine_coefficients[register_ * TERMS + N + i * (i + 1) / 2 + j];
}
//@ function taylor_machine_range
static interval taylor_machine_range(state *s, int register_) {
    double reach = taylor_machine_reach(s, register_);
    return is_finite(reach + s->taylor_machine_centres[register_]) ? interval_add((interval){-reach, reach},
            interval_of(s->taylor_machine_centres[register_])) : interval_entire();
}
//@ function taylor_machine_load
// Takes the constants of a program that the IntervalMachine has loaded.
static void taylor_machine_load(state *s, const int *code, int frame) {
    int count = frame + code[HEADER_REGISTERS] + TAYLOR_MACHINE_SPARES;
    RESERVE(s->taylor_machine_coefficients, count * TERMS + 1);
    RESERVE(s->taylor_machine_centres, count);
    RESERVE(s->taylor_machine_remainders, count);
    RESERVE(s->taylor_machine_linear, count);
    RESERVE(s->taylor_machine_quadratic, count);
    for (int register_ = frame + N; register_ < frame + code[HEADER_INPUTS] + code[HEADER_FIXED_STEPS]; register_++) {
        taylor_machine_set_range(s, register_, s->interval_machine_registers[register_]);
    }
}
//@ function taylor_machine_run
// Runs a program for decisions that lie within their reaches of the middle.
static void taylor_machine_run(state *s, const int *code, int frame, const double *middle, const double *reaches) {
    s->taylor_machine_spare = frame + code[HEADER_REGISTERS];
    for (int i = 0; i < N; i++) {
        taylor_machine_set_range(s, frame + i, interval_of(middle[i]));
        s->taylor_machine_coefficients[(frame + i) * TERMS + i] = reaches[i];
        s->taylor_machine_linear[frame + i] = reaches[i];
    }

    for (int k = code[HEADER_FIXED_STEPS]; k < code[HEADER_STEPS]; k++) {
        int at = HEADER_LENGTH + 3 * k;
        int result = frame + code[HEADER_INPUTS] + k;
        int operation = code[at];
        if (operation == OPERATION_MULTIPLY) {
            taylor_machine_multiply(s, result, frame + code[at + 1], frame + code[at + 2]);
        } else if (operation <= OPERATION_SUBTRACT || operation == OPERATION_NET) {
            double sign = operation == OPERATION_ADD ? 1.0 : -1.0;
            taylor_machine_add_scaled(s, result, frame + code[at + 1], sign, frame + code[at + 2]);
        } else if (!taylor_machine_apply(s, code, frame, result, operation, frame + code[at + 1], code[at + 2])) {
            taylor_machine_apply_to_ranges(s, code, frame, k);
        }
    }
}
//@ function taylor_machine_add_scaled
// Sets a register to x + weight*y. It may be either of them.
static void taylor_machine_add_scaled(state *s, int result, int x, double weight, int y) {
    double size = fabs(s->taylor_machine_centres[x]) + s->taylor_machine_linear[x] + s->taylor_machine_quadratic[x]
            + fabs(weight) * (fabs(s->taylor_machine_centres[y]) + s->taylor_machine_linear[y]
            + s->taylor_machine_quadratic[y]);
    double remainder = s->taylor_machine_remainders[x] + fabs(weight) * s->taylor_machine_remainders[y]
            + TAYLOR_MACHINE_COEFFICIENT_ROUNDING * size;
    taylor_machine_combine(s, result, 1.0, x, weight, y, 0.0);
    s->taylor_machine_centres[result] = s->taylor_machine_centres[x] + weight * s->taylor_machine_centres[y];
    s->taylor_machine_remainders[result] = remainder * TAYLOR_MACHINE_SUM_ROUNDING + TAYLOR_MACHINE_UNDERFLOW;
}
//@ function taylor_machine_reach
// How far a register's value can be from its constant term.
static double taylor_machine_reach(state *s, int register_) {
    return (s->taylor_machine_linear[register_] + s->taylor_machine_quadratic[register_]
            + s->taylor_machine_remainders[register_]) * TAYLOR_MACHINE_SUM_ROUNDING;
}
//@ function taylor_machine_set_range
static void taylor_machine_set_range(state *s, int register_, interval range) {
    for (int k = register_ * TERMS; k < (register_ + 1) * TERMS; k++) {
        s->taylor_machine_coefficients[k] = 0.0;
    }

    s->taylor_machine_linear[register_] = 0.0;
    s->taylor_machine_quadratic[register_] = 0.0;
    s->taylor_machine_centres[register_] = range.low == range.high ? range.low : interval_middle(range);
    s->taylor_machine_remainders[register_] = most(range.high - s->taylor_machine_centres[register_],
            s->taylor_machine_centres[register_] - range.low) * TAYLOR_MACHINE_SUM_ROUNDING;
}
//@ function taylor_machine_combine
// The terms that vary become those of a*x + b*y, and c times the product of their linear parts.
static void taylor_machine_combine(state *s, int result, double a, int x, double b, int y, double c) {
    int to = result * TERMS;
    int left = x * TERMS;
    int right = y * TERMS;
    double sum = 0.0;
    int k = N;
    for (int i = 0; i < N; i++) {
        double of_left = c * s->taylor_machine_coefficients[left + i];
        double of_right = c * s->taylor_machine_coefficients[right + i];
        for (int j = 0; j <= i; j++) {
            double cross = i == j ? of_left * s->taylor_machine_coefficients[right + i]
                    : of_left * s->taylor_machine_coefficients[right + j]
                    + of_right * s->taylor_machine_coefficients[left + j];
            double term = a * s->taylor_machine_coefficients[left + k] + b * s->taylor_machine_coefficients[right + k]
                    + cross;
            s->taylor_machine_coefficients[to + k] = term;
            sum += fabs(term);
            k += 1;
        }
    }

    s->taylor_machine_quadratic[result] = sum;
    sum = 0.0;
    for (int i = 0; i < N; i++) {
        double term = a * s->taylor_machine_coefficients[left + i] + b * s->taylor_machine_coefficients[right + i];
        s->taylor_machine_coefficients[to + i] = term;
        sum += fabs(term);
    }

    s->taylor_machine_linear[result] = sum;
}
//@ function taylor_machine_multiply
static void taylor_machine_multiply(state *s, int result, int x, int y) {
    double left = fabs(s->taylor_machine_centres[x]) + s->taylor_machine_linear[x] + s->taylor_machine_quadratic[x];
    double right = fabs(s->taylor_machine_centres[y]) + s->taylor_machine_linear[y] + s->taylor_machine_quadratic[y];
    double higher = s->taylor_machine_linear[x] * s->taylor_machine_quadratic[y] + s->taylor_machine_quadratic[x]
            * (s->taylor_machine_linear[y] + s->taylor_machine_quadratic[y]);
    double carried = s->taylor_machine_remainders[x] * (right + s->taylor_machine_remainders[y])
            + s->taylor_machine_remainders[y] * left;
    taylor_machine_combine(s, result, s->taylor_machine_centres[y], x, s->taylor_machine_centres[x], y, 1.0);
    s->taylor_machine_centres[result] = s->taylor_machine_centres[x] * s->taylor_machine_centres[y];
    s->taylor_machine_remainders[result] = (higher + carried + TAYLOR_MACHINE_COEFFICIENT_ROUNDING * left * right)
            * TAYLOR_MACHINE_SUM_ROUNDING + TAYLOR_MACHINE_UNDERFLOW;
}
//@ function taylor_machine_compose
// A function of x, given its Taylor coefficients at x's centre, and a bound on that of the cube.
static bool taylor_machine_compose(state *s, int result, int x, interval value, interval first, interval second,
        interval third) {
    double reach = taylor_machine_reach(s, x);
    double slope = interval_middle(first);
    double bend = interval_middle(second);
    double rest = s->taylor_machine_quadratic[x] + s->taylor_machine_remainders[x];
    double doubt = interval_width(value) + reach * (interval_width(first) + reach * (interval_width(second)
            + reach * interval_magnitude(third)));
    double dropped = fabs(slope) * s->taylor_machine_remainders[x] + fabs(bend) * rest
            * (2 * s->taylor_machine_linear[x] + rest);
    double size = interval_magnitude(value) + reach * (fabs(slope) + reach * fabs(bend));
    taylor_machine_combine(s, result, slope, x, 0.0, x, bend);
    s->taylor_machine_centres[result] = interval_middle(value);
    s->taylor_machine_remainders[result] = (doubt + dropped + TAYLOR_MACHINE_COEFFICIENT_ROUNDING * size)
            * TAYLOR_MACHINE_SUM_ROUNDING + TAYLOR_MACHINE_UNDERFLOW;
    return is_finite(s->taylor_machine_remainders[result]);
}
//@ function taylor_machine_apply
// False if the step has no expansion here.
static bool taylor_machine_apply(state *s, const int *code, int frame, int result, int operation, int x, int operand) {
    interval centre = interval_of(s->taylor_machine_centres[x]);
    interval range = taylor_machine_range(s, x);
    switch (operation) {
//@ if Negate
        case OPERATION_NEGATE:
            return taylor_machine_compose(s, result, x, interval_negate(centre), (interval){-1.0, -1.0},
                    (interval){0.0, 0.0}, (interval){0.0, 0.0});
//@ end
//@ if WholePower
        case OPERATION_WHOLE_POWER:
            return taylor_machine_whole_power(s, result, x, operand);
//@ end
//@ if Divide
        case OPERATION_DIVIDE:
            return taylor_machine_divide(s, result, x, frame + operand);
//@ end
//@ if Sqrt
        case OPERATION_SQRT:
            return taylor_machine_power(s, result, x, interval_sqrt(centre), (interval){0.5, 0.5});
//@ end
//@ if Pow
        case OPERATION_POW:
            return taylor_machine_pow(s, result, x, frame + operand);
//@ end
//@ if Exp
        case OPERATION_EXP:
            return taylor_machine_exp(s, result, x);
//@ end
//@ if Log
        case OPERATION_LOG:
            return taylor_machine_log(s, result, x);
//@ end
//@ if Abs
        case OPERATION_ABS:
            return (range.low >= 0 && taylor_machine_compose(s, result, x, centre, (interval){1.0, 1.0},
                    (interval){0.0, 0.0}, (interval){0.0, 0.0}))
                    || (range.high <= 0 && taylor_machine_compose(s, result, x, interval_negate(centre),
                    (interval){-1.0, -1.0}, (interval){0.0, 0.0}, (interval){0.0, 0.0}));
//@ end
//@ if BySign
        case OPERATION_BY_SIGN:
            return !interval_has_zero(range) && taylor_machine_copy(s, result,
                    frame + code[operand + taylor_machine_side(range)]);
//@ end
//@ if Sin
        case OPERATION_SIN:
            return taylor_machine_wave(s, result, x, interval_sin(centre), interval_cos(centre));
//@ end
//@ if Cos
        case OPERATION_COS:
            return taylor_machine_wave(s, result, x, interval_cos(centre), interval_negate(interval_sin(centre)));
//@ end
//@ if NormalCdf
        case OPERATION_NORMAL_CDF:
            return taylor_machine_bell(s, result, x, interval_normal_cdf(centre), (interval){1.0, 1.0}, 1.0);
//@ end
//@ if Erf
        case OPERATION_ERF:
            return taylor_machine_bell(s, result, x, interval_erf(centre), interval_around(sqrt(2.0)), 2.0);
//@ end
//@ if ExpMoment
        case OPERATION_EXP_MOMENT:
            return taylor_machine_exp_moment(s, result, x, code[operand], code[operand + 1]);
//@ end
//@ if LogMoment
        case OPERATION_LOG_MOMENT:
            return taylor_machine_log_moment(s, result, x, code[operand], code[operand + 1]);
//@ end
//@ if ExpDifference
        case OPERATION_EXP_DIFFERENCE:
            return taylor_machine_exp_difference(s, code, frame, result, operand);
//@ end
//@ if Integral
        case OPERATION_INTEGRAL:
            return taylor_machine_integral(s, code, frame, result, x, operand);
//@ end
        default:
            return false;
    }
}
//@ function taylor_machine_apply_to_ranges
// The step's plain bound, from the ranges of all the registers before it.
static void taylor_machine_apply_to_ranges(state *s, const int *code, int frame, int step) {
    int first = frame + code[HEADER_INPUTS];
    for (int register_ = frame; register_ < first + step; register_++) {
        if (register_ < frame + N || register_ >= first + code[HEADER_FIXED_STEPS]) {
            s->interval_machine_registers[register_] = taylor_machine_range(s, register_);
        }
    }

    int at = HEADER_LENGTH + 3 * step;
    taylor_machine_set_range(s, first + step, interval_machine_apply(s, code, 0, frame, code[at], code[at + 1],
            code[at + 2]));
}
//@ function taylor_machine_integral
// The integral between the centres of its limits, and what each limit adds as it moves.
static bool taylor_machine_integral(state *s, const int *code, int frame, int result, int from, int list) {
    int start = code[list + 1];
    int to = frame + code[list];
    int fixed_end = frame + code[HEADER_INPUTS] + code[HEADER_FIXED_STEPS];
    for (int k = 1; k < code[start + HEADER_INPUTS]; k++) {
        int argument = frame + code[list + 1 + k];
        if (argument < frame + N || argument >= fixed_end) {
            s->interval_machine_registers[argument] = taylor_machine_range(s, argument);
        }
    }

    int inner = interval_machine_enter(s, code, 0, frame, list);
    if (!(taylor_machine_at_limit(s, code, start, inner, s->taylor_machine_spare, to)
            && taylor_machine_at_limit(s, code, start, inner, s->taylor_machine_spare + 1, from))) {
        return false;
    }

    // An integral that is undefined between the centres may be defined between other limits.
    interval between = integrator_enclose_between(s, code, start, inner, s->taylor_machine_centres[from],
            s->taylor_machine_centres[to]);
    taylor_machine_set_range(s, result, between);
    taylor_machine_add_scaled(s, result, result, 1.0, s->taylor_machine_spare);
    taylor_machine_add_scaled(s, result, result, -1.0, s->taylor_machine_spare + 1);
    return interval_is_finite(between);
}
//@ function taylor_machine_at_limit
// The integral from a limit's centre to the limit. Cauchy's estimate bounds the integrand's bend, and with that a
// difference bounds its slope.
static bool taylor_machine_at_limit(state *s, const int *code, int start, int frame, int result, int limit) {
    double centre = s->taylor_machine_centres[limit];
    if (taylor_machine_reach(s, limit) == 0 || (is_infinite(centre) && !s->interval_machine_moves[limit])) {
        taylor_machine_set_range(s, result, (interval){0.0, 0.0});
        return true;
    }

    interval range = taylor_machine_range(s, limit);
    interval_machine_mark_moves(s, code, start, frame, false);
    interval all = interval_machine_integrand_at(s, code, start, frame, range);
    if (interval_width(range) < TOLERANCE_NEGLIGIBLE * interval_magnitude(range)) {
        return taylor_machine_compose(s, result, limit, (interval){0.0, 0.0}, all, (interval){0.0, 0.0},
                (interval){0.0, 0.0});
    }

    double bend = INFINITY;
    double radius = most(interval_abs(range).low / 2, interval_width(range));
    while (radius > interval_width(range) / 4 && is_finite(radius)) {
        double reach = disc_machine_run(s, code, start, frame, radius, INFINITY);
        double bound = reach / radius / radius * TAYLOR_MACHINE_SUM_ROUNDING;
        if (bound > bend / 2 && is_finite(bend)) {
            break;
        }

        bend = bound < bend ? bound : bend;
        radius = radius / 4;
    }

    interval value = interval_machine_integrand_at(s, code, start, frame, (interval){centre, centre});
    interval step = interval_subtract(interval_of(range.high), (interval){centre, centre});
    interval rise = interval_subtract(interval_machine_integrand_at(s, code, start, frame, interval_of(range.high)),
            value);
    interval slope = interval_add(interval_divide(rise, step), interval_multiply((interval){-bend, bend}, step));
    return is_finite(bend) && taylor_machine_compose(s, result, limit, (interval){0.0, 0.0}, value,
            interval_multiply(slope, (interval){0.5, 0.5}), interval_divide((interval){bend, bend},
            (interval){3.0, 3.0}));
}
//@ function taylor_machine_side
static int taylor_machine_side(interval range) {
    return range.low > 0 ? 2 : 0;
}
//@ function taylor_machine_copy
static bool taylor_machine_copy(state *s, int result, int x) {
    return taylor_machine_compose(s, result, x, interval_of(s->taylor_machine_centres[x]), (interval){1.0, 1.0},
            (interval){0.0, 0.0}, (interval){0.0, 0.0});
}
//@ function taylor_machine_divide
static bool taylor_machine_divide(state *s, int result, int x, int y) {
    bool is_done = taylor_machine_whole_power(s, s->taylor_machine_spare, y, -1);
    taylor_machine_multiply(s, result, x, s->taylor_machine_spare);
    return is_done;
}
//@ function taylor_machine_whole_power
static bool taylor_machine_whole_power(state *s, int result, int x, int k) {
    interval centre = interval_of(s->taylor_machine_centres[x]);
    if (k == 2 || k == -1) {
        // The remainder of a reciprocal is known exactly.
        interval over = interval_reciprocal(centre);
        interval square = interval_square(over);
        return k == 2 ? taylor_machine_compose(s, result, x, interval_square(centre),
                interval_of(2 * s->taylor_machine_centres[x]), (interval){1.0, 1.0}, (interval){0.0, 0.0})
                : taylor_machine_compose(s, result, x, over, interval_negate(square), interval_multiply(square, over),
                interval_divide(interval_multiply(square, over), taylor_machine_range(s, x)));
    }

    interval pairs = interval_multiply(interval_multiply((interval){k, k}, interval_of(k - 1)), (interval){0.5, 0.5});
    interval first = interval_multiply((interval){k, k}, interval_whole_power(centre, k - 1));
    interval third = interval_multiply(interval_divide(interval_multiply(pairs, interval_of(k - 2)),
            (interval){3.0, 3.0}), interval_whole_power(taylor_machine_range(s, x), k - 3));
    return taylor_machine_compose(s, result, x, interval_whole_power(centre, k), first,
            interval_multiply(pairs, interval_whole_power(centre, k - 2)), third);
}
//@ function taylor_machine_pow
static bool taylor_machine_pow(state *s, int result, int x, int y) {
    if (s->taylor_machine_linear[y] + s->taylor_machine_quadratic[y] > 0) {
        bool has_log = taylor_machine_log(s, s->taylor_machine_spare, x);
        taylor_machine_multiply(s, s->taylor_machine_spare + 1, s->taylor_machine_spare, y);
        return has_log && taylor_machine_exp(s, result, s->taylor_machine_spare + 1);
    }

    interval exponent = s->taylor_machine_remainders[y] == 0 ? interval_of(s->taylor_machine_centres[y])
            : taylor_machine_range(s, y);
    return interval_is_whole(exponent) ? taylor_machine_whole_power(s, result, x, (int)(exponent.low))
            : taylor_machine_power(s, result, x, interval_pow(interval_of(s->taylor_machine_centres[x]), exponent),
            exponent);
}
//@ function taylor_machine_power
static bool taylor_machine_power(state *s, int result, int x, interval value, interval exponent) {
    interval range = taylor_machine_range(s, x);
    interval first = interval_divide(interval_multiply(value, exponent), interval_of(s->taylor_machine_centres[x]));
    interval second = interval_divide(interval_multiply(first, interval_subtract(exponent, (interval){1.0, 1.0})),
            interval_of(2 * s->taylor_machine_centres[x]));
    interval third = interval_multiply(interval_divide(interval_multiply(second,
            interval_subtract(exponent, (interval){2.0, 2.0})), interval_multiply((interval){3.0, 3.0},
            interval_of(s->taylor_machine_centres[x]))),
            interval_pow(interval_divide(range, interval_of(s->taylor_machine_centres[x])),
            interval_subtract(exponent, (interval){3.0, 3.0})));
    return range.low > 0 && taylor_machine_compose(s, result, x, value, first, second, third);
}
//@ function taylor_machine_exp
static bool taylor_machine_exp(state *s, int result, int x) {
    interval value = interval_exp(interval_of(s->taylor_machine_centres[x]));
    return taylor_machine_compose(s, result, x, value, value, interval_multiply(value, (interval){0.5, 0.5}),
            interval_multiply(value, taylor_machine_cube_of_exp(taylor_machine_reach(s, x))));
}
//@ function taylor_machine_cube_of_exp
// Bounds what exp(r) has beyond its square term, over r cubed.
static interval taylor_machine_cube_of_exp(double reach) {
    return interval_exp_moment((interval){reach, reach}, 1, 3);
}
//@ function taylor_machine_log
static bool taylor_machine_log(state *s, int result, int x) {
    interval over = interval_reciprocal(interval_of(s->taylor_machine_centres[x]));
    interval square = interval_square(over);
    return taylor_machine_range(s, x).low > 0 && taylor_machine_compose(s, result, x,
            interval_log(interval_of(s->taylor_machine_centres[x])), over,
            interval_multiply(square, (interval){-0.5, -0.5}),
            interval_divide(square, interval_multiply(taylor_machine_range(s, x), (interval){3.0, 3.0})));
}
//@ function taylor_machine_wave
static bool taylor_machine_wave(state *s, int result, int x, interval value, interval slope) {
    return taylor_machine_compose(s, result, x, value, slope, interval_multiply(value, (interval){-0.5, -0.5}),
            interval_around(1.0 / 6));
}
//@ function taylor_machine_bell
// A function whose slope is height*scale times the normal density of scale*x.
static bool taylor_machine_bell(state *s, int result, int x, interval value, interval scale, double height) {
    interval z = interval_multiply(scale, interval_of(s->taylor_machine_centres[x]));
    interval all = interval_multiply(scale, taylor_machine_range(s, x));
    interval first = interval_multiply(interval_multiply(interval_normal_density(z), scale),
            (interval){height, height});
    interval third = interval_divide(interval_multiply(interval_multiply(interval_multiply(interval_multiply(
            interval_normal_density(all), interval_subtract(interval_square(all), (interval){1.0, 1.0})), scale),
            interval_square(scale)), (interval){height, height}), (interval){6.0, 6.0});
    return taylor_machine_compose(s, result, x, value, first,
            interval_multiply(interval_multiply(interval_multiply(first, z), scale), (interval){-0.5, -0.5}), third);
}
//@ function taylor_machine_exp_moment
// Each derivative repeats the node once more.
static bool taylor_machine_exp_moment(state *s, int result, int x, int p, int q) {
    interval first = interval_multiply(interval_exp_moment(interval_of(s->taylor_machine_centres[x]), p + 1, q),
            (interval){p, p});
    interval second = interval_multiply(interval_exp_moment(interval_of(s->taylor_machine_centres[x]), p + 2, q),
            interval_of(p * (p + 1) / 2));
    return taylor_machine_compose(s, result, x, interval_exp_moment(interval_of(s->taylor_machine_centres[x]), p, q),
            first, second, interval_multiply(interval_multiply(second, (interval){2.0, 2.0}),
            taylor_machine_cube_of_exp(taylor_machine_reach(s, x))));
}
//@ function taylor_machine_log_moment
// It is largest at the lowest x, and so are the sizes of its derivatives.
static bool taylor_machine_log_moment(state *s, int result, int x, int k, int m) {
    double low = taylor_machine_range(s, x).low;
    interval first = interval_multiply(interval_log_moment(interval_of(s->taylor_machine_centres[x]), k + 1, m + 1),
            interval_of(-m));
    interval second = interval_multiply(interval_log_moment(interval_of(s->taylor_machine_centres[x]), k + 2, m + 2),
            interval_of(m * (m + 1) / 2));
    interval third = interval_multiply(interval_log_moment((interval){low, low}, k + 3, m + 3),
            interval_of(m * (m + 1) * (m + 2) / 6));
    return low > -1 && taylor_machine_compose(s, result, x,
            interval_log_moment(interval_of(s->taylor_machine_centres[x]), k, m), first, second, third);
}
//@ function taylor_machine_exp_difference
// It is a mean of exp over mixtures of its nodes, so its terms beyond the square are at most those of exp at the
// longest reach.
static bool taylor_machine_exp_difference(state *s, const int *code, int frame, int result, int list) {
    int count = code[list];
    double nodes[MOST_NODES];
    memset(nodes, 0, (size_t)(count + 2) * sizeof *nodes);
    double reach = 0.0;
    for (int i = 0; i < count; i++) {
        nodes[i] = s->taylor_machine_centres[frame + code[list + 1 + i]];
        reach = most(reach, taylor_machine_reach(s, frame + code[list + 1 + i]));
    }

    if (!(reach < 1)) {
        return false;
    }

    interval value = interval_exp_difference_at(nodes, count);
    taylor_machine_set_range(s, result,
            interval_add(value,
            interval_multiply(interval_multiply(interval_multiply(interval_multiply(value,
            taylor_machine_cube_of_exp(reach)), (interval){reach, reach}), (interval){reach, reach}),
            (interval){-reach, reach})));
    for (int i = 0; i < count; i++) {
        // Node i's deviation is multiplied by its slope, and by the bends with itself and the nodes before.
        int x = frame + code[list + 1 + i];
        if (taylor_machine_reach(s, x) > 0) {
            nodes[count] = nodes[i];
            taylor_machine_set_range(s, s->taylor_machine_spare, interval_exp_difference_at(nodes, count + 1));
            for (int j = 0; j <= i; j++) {
                int y = frame + code[list + 1 + j];
                nodes[count + 1] = nodes[j];
                if (taylor_machine_reach(s, y) > 0) {
                    taylor_machine_compose(s, s->taylor_machine_spare + 1, y, (interval){0.0, 0.0},
                            interval_exp_difference_at(nodes, count + 2), (interval){0.0, 0.0}, (interval){0.0, 0.0});
                    taylor_machine_add_scaled(s, s->taylor_machine_spare, s->taylor_machine_spare, 1.0,
                            s->taylor_machine_spare + 1);
                }
            }

            taylor_machine_compose(s, s->taylor_machine_spare + 1, x, (interval){0.0, 0.0}, (interval){1.0, 1.0},
                    (interval){0.0, 0.0}, (interval){0.0, 0.0});
            taylor_machine_multiply(s, s->taylor_machine_spare + 2, s->taylor_machine_spare, s->taylor_machine_spare
                    + 1);
            taylor_machine_add_scaled(s, result, result, 1.0, s->taylor_machine_spare + 2);
        }
    }

    return is_finite(s->taylor_machine_remainders[result]);
}
//@ overview Basis
// ---- Basis ----
// An orthonormal basis built from the normals of the constraints in force, by Gram-Schmidt, in scaled coordinates.
//@ field basis_weights
    // The k-th normal is the sum over j <= k of weights[k, j] times vector j.
    double basis_weights[(MODEL_DECISIONS + 1) * MODEL_DECISIONS + 1];
//@ field basis_vectors
    // Vector k starts at k times the number of decisions.
    double basis_vectors[MODEL_DECISIONS * MODEL_DECISIONS + 1];
//@ field basis_next
    // Where the next normal is written.
    double basis_next[MODEL_DECISIONS + 1];
//@ field basis_owners
    // What each vector came from, as told to add.
    int basis_owners[MODEL_DECISIONS + 1];
//@ field basis_amounts
    // One number for each normal: its multiplier, or what a step is to change it by.
    double basis_amounts[MODEL_DECISIONS + 1];
//@ field basis_count
    int basis_count;
//@ function basis_along
// The product of a vector with the one at this index.
static double basis_along(state *s, const double *vector, int k) {
    double sum = 0.0;
    for (int i = 0; i < N; i++) {
        sum += vector[i] * s->basis_vectors[k * N + i];
    }

    return sum;
}
//@ function basis_add
// Takes in next, unless it depends on the earlier normals.
static bool basis_add(state *s, int owner) {
    double before = basis_squared_length(s);
    for (int j = 0; j < s->basis_count; j++) {
        double weight = basis_along(s, s->basis_next, j);
        s->basis_weights[s->basis_count * N + j] = weight;
        for (int i = 0; i < N; i++) {
            s->basis_next[i] -= weight * s->basis_vectors[j * N + i];
        }
    }

    double after = basis_squared_length(s);
    if (s->basis_count == N || !(after > TOLERANCE_DEPENDENT * before)) {
        return false;
    }

    double length = sqrt(after);
    s->basis_weights[s->basis_count * N + s->basis_count] = length;
    for (int i = 0; i < N; i++) {
        s->basis_vectors[s->basis_count * N + i] = s->basis_next[i] / length;
    }

    s->basis_owners[s->basis_count] = owner;
    s->basis_count += 1;
    return true;
}
//@ function basis_complete
// Fills the basis up with coordinate axes. One that lies mostly in its span would be inaccurate, and comes last.
static void basis_complete(state *s) {
    for (int attempt = 0; attempt < 2 * N; attempt++) {
        int axis = attempt % N;
        double inside = 0.0;
        for (int k = 0; k < s->basis_count; k++) {
            inside += s->basis_vectors[k * N + axis] * s->basis_vectors[k * N + axis];
        }

        double most_ = attempt < N ? 0.6 : 1 - 0.5 / N;
        if (s->basis_count < N && inside < most_) {
            for (int i = 0; i < N; i++) {
                s->basis_next[i] = i == axis ? 1.0 : 0.0;
            }

            basis_add(s, -1);
        }
    }
}
//@ function basis_find_multipliers
// Sets the amounts to the combination of the normals that is nearest to gradient.
static void basis_find_multipliers(state *s, const double *gradient) {
    for (int k = s->basis_count - 1; k >= 0; k--) {
        double rest = basis_along(s, gradient, k);
        for (int later = k + 1; later < s->basis_count; later++) {
            rest -= s->basis_amounts[later] * s->basis_weights[later * N + k];
        }

        s->basis_amounts[k] = rest / s->basis_weights[k * N + k];
    }
}
//@ function basis_find_shortest_step
// Writes to next the shortest step whose product with each normal is its amount.
static void basis_find_shortest_step(state *s) {
    for (int i = 0; i < N; i++) {
        s->basis_next[i] = 0.0;
    }

    for (int k = 0; k < s->basis_count; k++) {
        for (int j = 0; j < k; j++) {
            s->basis_amounts[k] -= s->basis_weights[k * N + j] * s->basis_amounts[j];
        }

        s->basis_amounts[k] = s->basis_amounts[k] / s->basis_weights[k * N + k];
        for (int i = 0; i < N; i++) {
            s->basis_next[i] += s->basis_amounts[k] * s->basis_vectors[k * N + i];
        }
    }
}
//@ function basis_squared_length
static double basis_squared_length(state *s) {
    double sum = 0.0;
    for (int i = 0; i < N; i++) {
        sum += s->basis_next[i] * s->basis_next[i];
    }

    return sum;
}
//@ overview Cholesky
// ---- Cholesky ----
// Solves a small symmetric system by the factors L D L', and so tells whether its matrix is positive definite.
//@ field cholesky_factors
    // L below the diagonal, and D on it.
    double cholesky_factors[MODEL_DECISIONS * MODEL_DECISIONS + 1];
//@ field cholesky_matrix
    // Only its lower triangle is read. Each row is as long as there are decisions.
    double cholesky_matrix[MODEL_DECISIONS * MODEL_DECISIONS + 1];
//@ field cholesky_shift
    // What is added to the diagonal.
    double cholesky_shift[MODEL_DECISIONS + 1];
//@ field cholesky_vector
    // The right side, and after solve the solution.
    double cholesky_vector[MODEL_DECISIONS + 1];
//@ function cholesky_factor
// Factors the first rows and columns of the shifted matrix. False unless that is safely positive definite.
static bool cholesky_factor(state *s, int count) {
    for (int a = 0; a < count; a++) {
        for (int b = 0; b <= a; b++) {
            double sum = a == b ? s->cholesky_matrix[a * N + b] + s->cholesky_shift[a] : s->cholesky_matrix[a * N + b];
            for (int c = 0; c < b; c++) {
                sum -= s->cholesky_factors[a * N + c] * s->cholesky_factors[b * N + c] * s->cholesky_factors[c * N + c];
            }

            s->cholesky_factors[a * N + b] = a == b ? sum : sum / s->cholesky_factors[b * N + b];
        }

        if (!(s->cholesky_factors[a * N + a] > TOLERANCE_PIVOT * fabs(s->cholesky_matrix[a * N + a])
                + TOLERANCE_OVERFLOWING_PIVOT * fabs(s->cholesky_vector[a]))) {
            return false;
        }
    }

    return true;
}
//@ function cholesky_solve
static void cholesky_solve(state *s, int count) {
    for (int a = 0; a < count; a++) {
        for (int b = 0; b < a; b++) {
            s->cholesky_vector[a] -= s->cholesky_factors[a * N + b] * s->cholesky_vector[b];
        }
    }

    for (int a = count - 1; a >= 0; a--) {
        s->cholesky_vector[a] = s->cholesky_vector[a] / s->cholesky_factors[a * N + a];
        for (int b = a + 1; b < count; b++) {
            s->cholesky_vector[a] -= s->cholesky_factors[b * N + a] * s->cholesky_vector[b];
        }
    }
}
//@ overview Climber
// ---- Climber ----
// Steps along the constraints that are no plain bounds, and projections back onto them.
//@ whole CLIMBER_EXACT_PROJECTIONS
    // After this many projections, rounding is taken to be what keeps a point off its constraints.
    CLIMBER_EXACT_PROJECTIONS = 6,
//@ field climber_is_active
    bool climber_is_active[MODEL_MOST_CONSTRAINTS + 1];
//@ field climber_is_crossed
    bool climber_is_crossed[MODEL_MOST_CONSTRAINTS + 1];
//@ field climber_is_stuck
    bool climber_is_stuck[MODEL_DECISIONS + 1];
//@ field climber_trial_scale
    double climber_trial_scale[MODEL_DECISIONS + 1];
//@ function climber_touches
// Whether the current point lies on a constraint.
static bool climber_touches(state *s, int constraint) {
    int at = BLOCK * (1 + constraint);
    double size = 0.0;
    for (int i = 0; i < N; i++) {
        size += fabs(s->climber_derivatives[at + 1 + i]) * s->climber_scale[i];
    }

    return is_finite(size) ? s->climber_derivatives[at] >= -TOLERANCE_ACTIVE * size : s->climber_derivatives[at] >= 0;
}
//@ function climber_hold_constraints
// True if the point lies on any.
static bool climber_hold_constraints(state *s) {
    bool is_on_any = false;
    for (int k = 0; k < s->domain_live_count; k++) {
        int j = s->domain_live[k];
        s->climber_holds[N + j] = domain_relation_of(s, j) == RELATION_EQUAL ? HOLD_LOCKED : climber_touches(s, j)
                ? HOLD_HELD : HOLD_FREE;
        s->climber_is_active[j] = s->climber_holds[N + j] != HOLD_FREE;
        is_on_any = is_on_any || s->climber_is_active[j];
    }

    return is_on_any;
}
//@ function climber_step_along_constraints
static bool climber_step_along_constraints(state *s) {
    bool is_concave = climber_step_in_tangent_space(s);
    while (climber_lock_blocked(s, N + s->domain_live_count)) {
        is_concave = climber_step_in_tangent_space(s);
    }

    for (int k = 0; k < s->domain_live_count; k++) {
        int hold = s->climber_holds[N + s->domain_live[k]];
        s->climber_is_active[s->domain_live[k]] = hold == HOLD_HELD || hold == HOLD_LOCKED;
    }

    return is_concave;
}
//@ function climber_step_in_tangent_space
// Newton's step for the Lagrangian, in the directions that the active set leaves free.
static bool climber_step_in_tangent_space(state *s) {
    climber_choose_active_set(s);
    int held = s->basis_count;
    basis_complete(s);
    int count = s->basis_count - held;
    for (int k = 0; k < N * N; k++) {
        s->cholesky_matrix[k] = 0.0;
    }

    for (int i = 0; i < N; i++) {
        for (int j = 0; j < N; j++) {
            if (s->climber_low[i] < s->climber_high[i] && s->climber_low[j] < s->climber_high[j]) {
                climber_reduce_curvature(s, i, j, held, count);
            }
        }
    }

    for (int a = 0; a < count; a++) {
        s->cholesky_vector[a] = basis_along(s, s->climber_gradient, held + a);
    }

    bool is_concave = climber_solve_newton(s, count);
    for (int i = 0; i < N; i++) {
        double sum = 0.0;
        for (int a = 0; a < count; a++) {
            sum += s->cholesky_vector[a] * s->basis_vectors[(held + a) * N + i];
        }

        s->climber_step[i] = s->climber_holds[i] == HOLD_FREE || s->climber_holds[i] == HOLD_RELEASED ? sum : 0.0;
    }

    return is_concave;
}
//@ function climber_reduce_curvature
// Adds one entry of the Lagrangian's Hessian to the reduced one.
static void climber_reduce_curvature(state *s, int i, int j, int held, int count) {
    int entry = 1 + N + i * N + j;
    double curvature = s->climber_derivatives[entry];
    for (int k = 0; k < held; k++) {
        if (s->basis_owners[k] >= N) {
            curvature -= s->basis_amounts[k] * s->climber_derivatives[BLOCK * (1 + s->basis_owners[k] - N) + entry];
        }
    }

    for (int a = 0; a < count; a++) {
        for (int b = 0; b <= a; b++) {
            double share = s->basis_vectors[(held + a) * N + i] * s->basis_vectors[(held + b) * N + j];
            s->cholesky_matrix[a * N + b] -= share * curvature * s->climber_scale[i] * s->climber_scale[j];
        }
    }
}
//@ function climber_choose_active_set
// Releases what pulls the wrong way, one at a time, and leaves the rest in the basis with their multipliers.
static void climber_choose_active_set(state *s) {
    bool is_released = true;
    while (is_released) {
        s->basis_count = 0;
        for (int k = 0; k < N + s->domain_live_count; k++) {
            int owner = climber_owner_at(s, k);
            if (s->climber_holds[owner] == HOLD_HELD || s->climber_holds[owner] == HOLD_LOCKED) {
                for (int i = 0; i < N; i++) {
                    s->basis_next[i] = climber_normal(s, owner, i);
                }

                basis_add(s, owner);
            }
        }

        basis_find_multipliers(s, s->climber_gradient);
        is_released = false;
        for (int k = 0; k < s->basis_count; k++) {
            if (!is_released && s->climber_holds[s->basis_owners[k]] == HOLD_HELD && s->basis_amounts[k] < 0) {
                s->climber_holds[s->basis_owners[k]] = HOLD_RELEASED;
                is_released = true;
            }
        }
    }
}
//@ function climber_project
// Evaluates the trial point, and by Gauss-Newton steps moves it onto the active constraints and just inside the
// violated ones.
static bool climber_project(state *s, int most_steps) {
    bool is_step = most_steps == CLIMBER_STEP_PROJECTIONS;
    for (int i = 0; i < N; i++) {
        s->climber_is_stuck[i] = s->climber_low[i] == s->climber_high[i]
                || (is_step && s->climber_trial[i] == s->climber_point[i] && s->climber_holds[i] != HOLD_FREE);
    }

    for (int k = 0; k < s->domain_live_count; k++) {
        s->climber_is_crossed[s->domain_live[k]] = false;
    }

    for (int round = 0; round < most_steps; round++) {
        model_derivatives(s, s->domain_piece, s->domain_constants, s->climber_trial, s->climber_at_trial);
        for (int k = 0; k < s->domain_live_count; k++) {
            // A step that crossed a constraint ends on it, or the next would cross it again.
            int j = s->domain_live[k];
            s->climber_is_crossed[j] = s->climber_is_crossed[j] || (is_step && s->climber_at_trial[BLOCK * (1 + j)]
                    > 0);
            if (is_nan(s->climber_at_trial[BLOCK * (1 + j)]) || climber_is_stuck_on_open_edge(s, j)) {
                return false;
            }
        }

        for (int i = 0; i < N; i++) {
            s->climber_trial_scale[i] = climber_scale_at(s, i, s->climber_trial[i]);
        }

        // Violated constraints go first, so that they win where the normals are dependent.
        s->basis_count = 0;
        bool meets_violated = climber_aim_at_constraints(s, true, round);
        bool meets_active = climber_aim_at_constraints(s, false, round);
        if ((meets_violated && meets_active) || s->basis_count == 0) {
            return meets_violated && meets_active && climber_is_usable(s);
        }

        basis_find_shortest_step(s);
        climber_move_trial(s);
    }

    return false;
}
//@ function climber_is_stuck_on_open_edge
// The edge of a strict constraint stands for the points just inside it, unless nothing can move there.
static bool climber_is_stuck_on_open_edge(state *s, int constraint) {
    int at = BLOCK * (1 + constraint);
    bool is_fixed = domain_relation_of(s, constraint) == RELATION_BELOW && s->climber_at_trial[at] >= 0
            && !MODEL_PIECE_IS_FACE[s->domain_piece];
    for (int i = 0; i < N; i++) {
        bool can_move = s->climber_at_trial[at + 1 + i] != 0 || s->climber_at_trial[at + 1 + N + i * N + i] != 0;
        double end = s->climber_at_trial[at + 1 + i] > 0 ? s->domain_low[i] : s->domain_high[i];
        bool is_blocked = s->climber_at_trial[at + 1 + i] != 0 && s->climber_trial[i] == end;
        is_fixed = is_fixed && (s->climber_low[i] == s->climber_high[i] || !can_move || is_blocked);
    }

    return is_fixed;
}
//@ function climber_aim_at_constraints
// Adds the violated constraints to the basis, or else the active ones. True if the trial point meets them all.
static bool climber_aim_at_constraints(state *s, bool violated, int round) {
    bool meets_all = true;
    for (int k = 0; k < s->domain_live_count; k++) {
        int j = s->domain_live[k];
        int at = BLOCK * (1 + j);
        double value = s->climber_at_trial[at];
        bool is_equation = domain_relation_of(s, j) == RELATION_EQUAL;
        if ((value > 0 || is_equation) != violated || !(violated || s->climber_is_crossed[j]
                || s->climber_is_active[j])) {
            continue;
        }

        double size = 0.0;
        for (int i = 0; i < N; i++) {
            size += fabs(s->climber_at_trial[at + 1 + i] * s->climber_trial_scale[i]);
            s->basis_next[i] = s->climber_is_stuck[i] ? 0.0 : s->climber_at_trial[at + 1 + i]
                    * s->climber_trial_scale[i];
        }

        bool is_added = basis_add(s, j);
        double allowed = round < CLIMBER_EXACT_PROJECTIONS ? 2 * TOLERANCE_NOISE : TOLERANCE_ACTIVE;
        bool is_close = fabs(value) <= allowed * size;
        bool meets = is_equation ? is_close : value <= 0 && (is_close || !is_added);
        meets_all = meets_all && meets;
        if (is_added) {
            // It aims just inside, and now and then at the edge itself, in case there is no inside.
            double margin = is_equation || round % 4 == 3 ? 0.0 : TOLERANCE_ROUNDING * size * (1 + round);
            s->basis_amounts[s->basis_count - 1] = -value - margin;
        }
    }

    return meets_all;
}
//@ function climber_move_trial
// A long move stops short of a bound, where the formulas may have no value.
static void climber_move_trial(state *s) {
    for (int i = 0; i < N; i++) {
        double moved = s->climber_trial[i] + s->basis_next[i] * s->climber_trial_scale[i];
        double kept = climber_clamp(s, i, moved);
        if (kept != moved && fabs(kept - s->climber_trial[i]) > CLIMBER_LONG_STEP * s->climber_trial_scale[i]) {
            kept += (s->climber_trial[i] - kept) / 16;
        }

        s->climber_is_stuck[i] = s->climber_is_stuck[i] || (kept != moved && kept == s->climber_trial[i]);
        s->climber_trial[i] = kept;
    }
}
//@ whole HOLD_FREE
    // The point is not on it.
    HOLD_FREE = 0,
//@ whole HOLD_HELD
    // The step stays on it.
    HOLD_HELD = 1,
//@ whole HOLD_RELEASED
    // The point is on it, and the step may leave it.
    HOLD_RELEASED = 2,
//@ whole HOLD_LOCKED
    // The step stays on it, whatever its multiplier.
    HOLD_LOCKED = 3,
//@ overview Climber
// ---- Climber ----
// Chooses the active set and the Newton step within it. All vectors are in units of each decision's scale.
//@ constant CLIMBER_FIRST_DAMPING
// The shift of a Hessian that is not negative definite starts here, and grows until it is or until it passes the last.
static const double CLIMBER_FIRST_DAMPING = 0.01;
//@ constant CLIMBER_LAST_DAMPING
static const double CLIMBER_LAST_DAMPING = 1000000000000.0;
//@ constant CLIMBER_NUDGE
// The slope that is lent to a saddle, beside its curvature.
static const double CLIMBER_NUDGE = 0.001;
//@ field climber_gradient
    double climber_gradient[MODEL_DECISIONS + 1];
//@ field climber_weight
    double climber_weight[MODEL_DECISIONS + 1];
//@ field climber_free
    int climber_free[MODEL_DECISIONS + 1];
//@ field climber_holds
    // One for each decision's bound, then one for each constraint. An index into it is called an owner.
    int climber_holds[MODEL_DECISIONS + MODEL_MOST_CONSTRAINTS + 1];
//@ function climber_choose_direction
// True if the Hessian is negative definite in the directions left free.
static bool climber_choose_direction(state *s) {
    for (int i = 0; i < N; i++) {
        bool is_fixed = s->climber_low[i] == s->climber_high[i];
        s->climber_gradient[i] = is_fixed ? 0.0 : s->climber_derivatives[1 + i] * s->climber_scale[i];
        s->climber_holds[i] = is_fixed ? HOLD_LOCKED : s->climber_point[i] == s->climber_low[i] || s->climber_point[i]
                == s->climber_high[i] ? HOLD_HELD : HOLD_FREE;
    }

//@ if Constraints
    if (s->domain_live_count > 0 && climber_hold_constraints(s)) {
        return climber_step_along_constraints(s);
    }
//@ end

    bool is_concave = climber_step_in_box(s);
    while (climber_lock_blocked(s, N)) {
        is_concave = climber_step_in_box(s);
    }

    return is_concave;
}
//@ function climber_side
static double climber_side(state *s, int i) {
    return s->climber_point[i] == s->climber_high[i] ? 1.0 : -1.0;
}
//@ function climber_owner_at
static int climber_owner_at(state *s, int k) {
    return k < N ? k : N + s->domain_live[k - N];
}
//@ function climber_normal
// The outward normal of a bound or a constraint, by one decision.
static double climber_normal(state *s, int owner, int i) {
    return owner == i ? climber_side(s, i) : owner >= N && s->climber_low[i] < s->climber_high[i]
            ? s->climber_derivatives[BLOCK * (1 + owner - N) + 1 + i] * s->climber_scale[i] : 0.0;
}
//@ function climber_lock_blocked
// What was released, and the step would then cross, is locked for another try.
static bool climber_lock_blocked(state *s, int count) {
    bool is_blocked = false;
    for (int k = 0; k < count; k++) {
        int owner = climber_owner_at(s, k);
        if (s->climber_holds[owner] != HOLD_RELEASED) {
            continue;
        }

        double outward = 0.0;
        for (int i = 0; i < N; i++) {
            outward += s->climber_step[i] * climber_normal(s, owner, i);
        }

        if (outward > 0) {
            s->climber_holds[owner] = HOLD_LOCKED;
            is_blocked = true;
        }
    }

    return is_blocked;
}
//@ function climber_step_in_box
static bool climber_step_in_box(state *s) {
    int count = 0;
    for (int i = 0; i < N; i++) {
        if (s->climber_holds[i] == HOLD_HELD) {
            double push = s->climber_gradient[i] * climber_side(s, i);
            s->climber_holds[i] = push < 0 || (push == 0 && s->climber_derivatives[1 + N + i * N + i] > 0)
                    ? HOLD_RELEASED : HOLD_HELD;
        }

        s->climber_step[i] = 0.0;
        s->cholesky_matrix[i * N + i] = 0.0;
        if (s->climber_holds[i] == HOLD_FREE || s->climber_holds[i] == HOLD_RELEASED) {
            s->climber_free[count] = i;
            count += 1;
        }
    }

    for (int a = 0; a < count; a++) {
        s->cholesky_vector[a] = s->climber_gradient[s->climber_free[a]];
        for (int b = 0; b <= a; b++) {
            s->cholesky_matrix[a * N + b] = -s->climber_derivatives[1 + N + s->climber_free[a] * N + s->climber_free[b]]
                    * s->climber_scale[s->climber_free[a]] * s->climber_scale[s->climber_free[b]];
        }
    }

    bool is_concave = climber_solve_newton(s, count);
    for (int a = 0; a < count; a++) {
        s->climber_step[s->climber_free[a]] = s->cholesky_vector[a];
    }

    return is_concave;
}
//@ function climber_solve_newton
// Replaces the reduced gradient by the Newton step, with the Hessian shifted until it is negative definite. True if it
// needed no shift.
static bool climber_solve_newton(state *s, int count) {
    for (int a = 0; a < count; a++) {
        s->cholesky_shift[a] = 0.0;
    }

    if (cholesky_factor(s, count)) {
        cholesky_solve(s, count);
        return true;
    }

    for (int a = 0; a < count; a++) {
        double curvature = -s->cholesky_matrix[a * N + a];
        double size = most(fabs(curvature), fabs(s->cholesky_vector[a]));
        s->climber_weight[a] = size > 0 ? size : 1.0;

        // At a saddle the gradient gives no direction, so it is nudged.
        if (fabs(s->cholesky_vector[a]) < TOLERANCE_CONVERGED_STEP * curvature) {
            s->cholesky_vector[a] += CLIMBER_NUDGE * s->climber_weight[a] / (a + 1);
        }
    }

    double damping = CLIMBER_FIRST_DAMPING;
    while (damping <= CLIMBER_LAST_DAMPING) {
        for (int a = 0; a < count; a++) {
            s->cholesky_shift[a] = damping * s->climber_weight[a];
        }

        if (cholesky_factor(s, count)) {
            cholesky_solve(s, count);
            return false;
        }

        damping *= 6.0;
    }

    for (int a = 0; a < count; a++) {
        s->cholesky_vector[a] = 0.0;
    }

    return false;
}
//@ overview Climber
// ---- Climber ----
// Climbs to a local maximum by Newton's method with the exact Hessian, an active set and a line search. Every point
// that it keeps is feasible: a step along a curved boundary is projected back onto it. Its other parts choose each
// step, and project.
//@ whole CLIMBER_MOST_STEPS
    CLIMBER_MOST_STEPS = 300,
//@ whole CLIMBER_START_PROJECTIONS
    // How many projections a start may take, and how many a step.
    CLIMBER_START_PROJECTIONS = 30,
//@ whole CLIMBER_STEP_PROJECTIONS
    CLIMBER_STEP_PROJECTIONS = 12,
//@ constant CLIMBER_MOST_RADIUS
// The longest step, in units of each decision's scale.
static const double CLIMBER_MOST_RADIUS = 1000000.0;
//@ constant CLIMBER_LONG_STEP
// A step is long from this size, and has not shrunk if it keeps this share of the last.
static const double CLIMBER_LONG_STEP = 0.1;
//@ constant CLIMBER_STEADY_SHARE
static const double CLIMBER_STEADY_SHARE = 0.8;
//@ field climber_trial
    double climber_trial[MODEL_DECISIONS + 1];
//@ field climber_least_scale
    double climber_least_scale[MODEL_DECISIONS + 1];
//@ field climber_step
    double climber_step[MODEL_DECISIONS + 1];
//@ field climber_at_trial
    // As Derivatives, at the trial point.
    double climber_at_trial[(1 + MODEL_DECISIONS + MODEL_DECISIONS * MODEL_DECISIONS) * (1 + MODEL_MOST_CONSTRAINTS)
            + 1];
//@ field climber_point
    // The start, and after climb the end.
    double climber_point[MODEL_DECISIONS + 1];
//@ field climber_low
    // The box that is searched: the domain's, with a wall short of each end that is infinite or cannot be evaluated.
    double climber_low[MODEL_DECISIONS + 1];
//@ field climber_high
    double climber_high[MODEL_DECISIONS + 1];
//@ field climber_scale
    // The natural size of a change in each decision at the current point.
    double climber_scale[MODEL_DECISIONS + 1];
//@ field climber_derivatives
    // The value, gradient and Hessian of the objective, and then of each constraint, at the last point kept.
    double climber_derivatives[(1 + MODEL_DECISIONS + MODEL_DECISIONS * MODEL_DECISIONS) * (1 + MODEL_MOST_CONSTRAINTS)
            + 1];
//@ field climber_value
    double climber_value;
//@ field climber_is_confirmed
    // Whether the point met the first- and second-order conditions of a strict local maximum.
    bool climber_is_confirmed;
//@ function climber_reset_walls
static void climber_reset_walls(state *s) {
    for (int i = 0; i < N; i++) {
        s->climber_low[i] = is_infinite(s->domain_low[i]) ? -TOLERANCE_FAR * most(1.0, -s->domain_high[i])
                : s->domain_low[i];
        s->climber_high[i] = is_infinite(s->domain_high[i]) ? TOLERANCE_FAR * most(1.0, s->domain_low[i])
                : s->domain_high[i];
    }
}
//@ function climber_value_at
// The objective at a point, which need not be feasible or have derivatives.
static double climber_value_at(state *s, const double *point) {
    model_objective(s, s->domain_piece, s->domain_constants, point, s->climber_at_trial);
    return s->climber_at_trial[0];
}
//@ function climber_make_feasible
// Moves point to a feasible point nearby. False if none is found.
static bool climber_make_feasible(state *s) {
    for (int i = 0; i < N; i++) {
        // A decision that may pass through 0 must not take its scale from its size alone.
        s->climber_trial[i] = climber_clamp(s, i, s->climber_point[i]);
        s->climber_least_scale[i] = s->climber_trial[i] == 0 ? least(1.0, s->climber_high[i] - s->climber_low[i]) / 16
                : s->climber_low[i] < 0 && s->climber_high[i] > 0 ? least(fabs(s->climber_trial[i]), 1.0) / 16 : 0.0;
    }

//@ if Constraints
    for (int k = 0; k < s->domain_live_count; k++) {
        s->climber_is_active[s->domain_live[k]] = false;
    }
//@ end

    bool is_feasible = climber_evaluate_trial(s, CLIMBER_START_PROJECTIONS)
            || (climber_build_walls(s) && climber_evaluate_trial(s, CLIMBER_START_PROJECTIONS));
    if (is_feasible) {
        climber_accept(s);
    }

    return is_feasible;
}
//@ function climber_climb
// Climbs from point. False if no feasible point is found near it.
static bool climber_climb(state *s) {
    s->climber_is_confirmed = false;
    if (!climber_make_feasible(s)) {
        return false;
    }

    double radius = 1.0;
    double boost = 1.0;
    double last_size = 0.0;
    for (int steps = 0; steps < CLIMBER_MOST_STEPS; steps++) {
        if (s->climber_value >= TOLERANCE_OVERFLOW) {
            break;
        }

        bool is_concave = climber_choose_direction(s);
        double size = 0.0;
        for (int i = 0; i < N; i++) {
            size = fabs(s->climber_step[i]) > size ? fabs(s->climber_step[i]) : size;
        }

        bool is_quadratic = size < TOLERANCE_NEARLY_CONVERGED_STEP && size < 100 * last_size * last_size
                && s->domain_live_count == 0;
        bool is_short = size <= TOLERANCE_CONVERGED_STEP;
//@ if Games
        if (MODEL_PLAYERS > 0 && s->domain_live_count > 0) {
            // A leader's objective is not flat in this answer, so the last step is taken too.
            is_short = is_short && (size <= TOLERANCE_NOISE || (steps > 0 && last_size <= TOLERANCE_CONVERGED_STEP));
        }
//@ end

        if (size == 0 || (is_concave && (is_short || is_quadratic))) {
            s->climber_is_confirmed = is_concave;
            climber_finish(s, size);
            break;
        }

        // Far out on a power law Newton's steps stay the same relative size, so they are lengthened.
        boost = is_concave && size > CLIMBER_LONG_STEP && size > CLIMBER_STEADY_SHARE * last_size && steps > 2
                ? 2 * boost : 1.0;
        double first = is_concave && size * boost < radius ? boost : least(radius / size, TOLERANCE_LARGEST);
        double length = climber_search_line(s, first, size, is_concave);
        if (length == 0) {
            s->climber_is_confirmed = is_concave && size < TOLERANCE_NEARLY_CONVERGED_STEP;
            break;
        }

        boost = length == first ? boost : 0.5;
        radius = length == first ? least(most(radius, 4 * length * size), CLIMBER_MOST_RADIUS) : 2 * length * size;
        last_size = size;
    }

    return true;
}
//@ function climber_clamp
static double climber_clamp(state *s, int i, double x) {
    return x < s->climber_low[i] ? s->climber_low[i] : x > s->climber_high[i] ? s->climber_high[i] : x;
}
//@ function climber_finish
// Convergence is quadratic by now, so the last step needs no evaluation.
static void climber_finish(state *s, double size) {
    double slope = 0.0;
    for (int i = 0; i < N; i++) {
        slope += s->climber_step[i] * s->climber_gradient[i];
    }

    bool is_safe = slope <= TOLERANCE_NEGLIGIBLE * fabs(s->climber_value) || size > TOLERANCE_CONVERGED_STEP;
    if (s->climber_is_confirmed && s->domain_live_count == 0 && slope >= 0 && is_safe) {
        for (int i = 0; i < N; i++) {
            s->climber_point[i] = climber_clamp(s, i, s->climber_point[i] + s->climber_step[i] * s->climber_scale[i]);
        }

        s->climber_value = slope <= 10 * TOLERANCE_NEGLIGIBLE * fabs(s->climber_value) ? s->climber_value + slope / 2
                : s->climber_value;
    }
}
//@ function climber_search_line
// Backtracks from the first length until a step gains. Returns its length, or 0 if none does.
static double climber_search_line(state *s, double first, double size, bool is_concave) {
    double terms = fabs(s->climber_value);
    for (int i = 0; i < N; i++) {
        terms += fabs(s->cholesky_matrix[i * N + i]) + fabs(s->climber_gradient[i]);
    }

    double length = first;
    while (length * size >= TOLERANCE_SHORTEST_STEP || length == first) {
        double allowed_loss = is_concave && length == 1 && size < TOLERANCE_TRUSTED_STEP ? TOLERANCE_NOISE * terms
                : 0.0;
        if (climber_try_step(s, length, length == first, allowed_loss)) {
            return length;
        }

        length = is_concave && length > 1 && length < 4 ? 1.0 : length / 4;
        if (!(length > 0)) {
            break;
        }
    }

    return 0.0;
}
//@ function climber_try_step
static bool climber_try_step(state *s, double length, bool may_reach_bound, double allowed_loss) {
    // A long step toward a bound bends, so that it closes in geometrically. It is tried once on the bound itself.
    double to_bound = may_reach_bound ? climber_length_to_bound(s, length) : INFINITY;
    for (int i = 0; i < N; i++) {
        double move = to_bound < length ? to_bound * s->climber_step[i] * s->climber_scale[i]
                : length * s->climber_step[i] * s->climber_scale[i];
        double wall = move > 0 ? s->climber_high[i] : s->climber_low[i];
        double share = wall == s->climber_point[i] ? 0.0 : move / (wall - s->climber_point[i]);
        bool bends = share > 0.5 && to_bound > length && !(share < 2 && fabs(s->climber_step[i]) * length
                < CLIMBER_LONG_STEP);
        double target = bends ? wall - (wall - s->climber_point[i]) / (4 * share) : share > 1 - 100 * TOLERANCE_NOISE
                ? wall : s->climber_point[i] + move;
        s->climber_trial[i] = climber_clamp(s, i, target);
    }

    if (!climber_evaluate_trial(s, CLIMBER_STEP_PROJECTIONS)) {
        return climber_build_walls(s) && climber_try_step(s, length, false, allowed_loss);
    }

    bool is_at_bound = to_bound < TOLERANCE_NEARLY_CONVERGED_STEP && s->climber_at_trial[0] >= s->climber_value
            - TOLERANCE_NOISE * fabs(s->climber_value);
    if (s->climber_at_trial[0] > s->climber_value - allowed_loss || is_at_bound) {
        climber_accept(s);
        return true;
    }

    return to_bound < INFINITY && climber_try_step(s, length, false, allowed_loss);
}
//@ function climber_length_to_bound
// The length at which the step first meets a bound of the domain, if it is at most this one.
static double climber_length_to_bound(state *s, double length) {
    double least_ = INFINITY;
    for (int i = 0; i < N; i++) {
        double speed = fabs(s->climber_step[i]) * s->climber_scale[i];
        double room = s->climber_step[i] > 0 ? s->climber_high[i] - s->climber_point[i] : s->climber_point[i]
                - s->climber_low[i];
        bool is_bound = s->climber_step[i] > 0 ? s->climber_high[i] == s->domain_high[i] : s->climber_low[i]
                == s->domain_low[i];
        if (is_bound && room > 0 && room <= length * speed) {
            least_ = least(least_, least(room / speed, length));
        }
    }

    return least_;
}
//@ function climber_build_walls
// Where the formulas fail on a bound, the search stops just short of it from now on.
static bool climber_build_walls(state *s) {
    bool is_built = false;
    for (int i = 0; i < N; i++) {
        double bound = s->climber_trial[i];
        double gap_ = most(1 / TOLERANCE_FAR, fabs(bound) * TOLERANCE_NEXT_DOUBLE);
        bool is_low = bound == s->domain_low[i];
        if (climber_is_usable(s) || !(s->climber_low[i] + gap_ < s->climber_high[i]) || MODEL_WHOLE[i]
                || !(is_low || bound == s->domain_high[i])) {
            continue;
        }

        s->climber_trial[i] = is_low ? bound + gap_ : bound - gap_;
        model_objective(s, s->domain_piece, s->domain_constants, s->climber_trial, s->climber_at_trial);
        bool helps = climber_is_usable(s) || !is_finite(s->climber_at_trial[0]);
        s->climber_trial[i] = helps ? s->climber_trial[i] : bound;
        s->climber_low[i] = is_low ? s->climber_trial[i] : s->climber_low[i];
        s->climber_high[i] = is_low ? s->climber_high[i] : s->climber_trial[i];
        is_built = is_built || helps;
    }

    return is_built;
}
//@ function climber_evaluate_trial
static bool climber_evaluate_trial(state *s, int most_projections) {
//@ if Constraints
    if (s->domain_live_count > 0) {
        return climber_project(s, most_projections);
    }
//@ end

    model_objective(s, s->domain_piece, s->domain_constants, s->climber_trial, s->climber_at_trial);
    return climber_is_usable(s);
}
//@ function climber_accept
static void climber_accept(state *s) {
    int count = s->domain_live_count == 0 ? BLOCK : BLOCK * (2 + s->domain_live[s->domain_live_count - 1]);
    for (int k = 0; k < count; k++) {
        s->climber_derivatives[k] = s->climber_at_trial[k];
    }

    s->climber_value = s->climber_at_trial[0];
    for (int i = 0; i < N; i++) {
        s->climber_point[i] = s->climber_trial[i];
        s->climber_scale[i] = climber_scale_at(s, i, s->climber_trial[i]);
    }
}
//@ function climber_scale_at
static double climber_scale_at(state *s, int i, double x) {
    double size = fabs(x) > s->climber_least_scale[i] ? fabs(x) : s->climber_least_scale[i];
    double width = s->climber_high[i] - s->climber_low[i];
    return size == 0 ? 1.0 : width > 0 && width < size ? width : size;
}
//@ function climber_is_usable
// Whether the trial has a finite value and derivatives. Those by a decision that is held fixed do not matter.
static bool climber_is_usable(state *s) {
    double sum = s->climber_at_trial[0] * 0;
    for (int i = 0; i < N; i++) {
        if (s->climber_low[i] < s->climber_high[i]) {
            sum += (s->climber_at_trial[1 + i] + s->climber_at_trial[1 + N + i * N + i]) * 0;
        }
    }

    return sum == 0;
}
//@ overview Domain
// ---- Domain ----
// One piece at one scenario: its box, and the constraints that need attention. It is reused from piece to piece.
//@ field domain_constants
    // The parameters, then what the model's setup works out from them.
    double domain_constants[MODEL_CONSTANTS + 1];
//@ field domain_piece
    int domain_piece;
//@ field domain_low
    double domain_low[MODEL_DECISIONS + 1];
//@ field domain_high
    double domain_high[MODEL_DECISIONS + 1];
//@ field domain_low_open
    bool domain_low_open[MODEL_DECISIONS + 1];
//@ field domain_high_open
    bool domain_high_open[MODEL_DECISIONS + 1];
//@ field domain_live
    // The first live_count are the indices, within the piece, of the constraints that are not idle.
    int domain_live[MODEL_MOST_CONSTRAINTS + 1];
//@ field domain_live_count
    int domain_live_count;
//@ field domain_is_restricted
    // Whether each decision is kept within its window, and some pieces are barred.
    bool domain_is_restricted;
//@ field domain_window
    interval domain_window[MODEL_DECISIONS + 1];
//@ field domain_is_barred
    bool domain_is_barred[MODEL_PIECES + 1];
//@ field domain_mover
    // In a game, the player whose pieces can be entered.
    int domain_mover;
//@ function domain_holds
// Whether the parameters meet the condition with this index.
static bool domain_holds(state *s, int condition) {
    double value = s->domain_constants[MODEL_CONDITION_SLOT[condition]];
    int relation = MODEL_CONDITION_RELATION[condition];
    return relation == RELATION_AT_MOST ? value <= 0 : relation == RELATION_BELOW ? value < 0 : value == 0;
}
//@ function domain_relation_of
static int domain_relation_of(state *s, int constraint) {
    return MODEL_CONSTRAINT_RELATION[MODEL_CONSTRAINT_START[s->domain_piece] + constraint];
}
//@ function domain_enter
// Takes up a piece, with the decisions fixed that are not NaN in held. False if it is plainly empty.
static bool domain_enter(state *s, int piece, const double *held) {
//@ if Games
    if (MODEL_PLAYERS > 0 && MODEL_PIECE_PLAYER[piece] != s->domain_mover) {
        return false;
    }
//@ end

    for (int k = MODEL_CONDITION_START[piece]; k < MODEL_CONDITION_START[piece + 1]; k++) {
        if (!domain_holds(s, k)) {
            return false;
        }
    }

    for (int i = 0; i < N; i++) {
        bool is_free = is_nan(held[i]);
        s->domain_low[i] = is_free ? -INFINITY : held[i];
        s->domain_high[i] = is_free ? INFINITY : held[i];
        s->domain_low_open[i] = is_free;
        s->domain_high_open[i] = is_free;
    }

//@ if Items
    if (s->domain_is_restricted) {
        for (int i = 0; i < N; i++) {
            domain_tighten(s, i, s->domain_window[i].low, false, is_infinite(s->domain_window[i].low));
            domain_tighten(s, i, s->domain_window[i].high, true, is_infinite(s->domain_window[i].high));
        }

        if (s->domain_is_barred[piece]) {
            return false;
        }
    }
//@ end

    for (int k = MODEL_BOUND_START[piece]; k < MODEL_BOUND_START[piece + 1]; k++) {
        domain_tighten(s, MODEL_BOUND_DECISION[k], s->domain_constants[MODEL_BOUND_SLOT[k]], MODEL_BOUND_IS_UPPER[k],
                MODEL_BOUND_IS_OPEN[k]);
    }

    for (int i = 0; i < N; i++) {
//@ if WholeNumbers
        if (MODEL_WHOLE[i]) {
            s->domain_low[i] = domain_least_whole(s->domain_low[i], s->domain_low_open[i]);
            s->domain_high[i] = 0 - domain_least_whole(-s->domain_high[i], s->domain_high_open[i]);
            s->domain_low_open[i] = is_infinite(s->domain_low[i]);
            s->domain_high_open[i] = is_infinite(s->domain_high[i]);
        }
//@ end

        // A face stands for the limit at an end, so it may lie on one that is open.
        double width = gap(s->domain_high[i], s->domain_low[i]);
        bool holds_its_ends = (MODEL_PIECE_IS_FACE[piece] && is_finite(s->domain_low[i]))
                || !(s->domain_low_open[i] || s->domain_high_open[i]);
        if (!(width > 0 || (width == 0 && holds_its_ends))) {
            return false;
        }

        s->domain_high[i] = width == 0 ? s->domain_low[i] : s->domain_high[i];
    }

    domain_take_constraints(s, piece);
    return true;
}
//@ function domain_take_constraints
// Takes up a piece's constraints, and leaves the box as it is.
static void domain_take_constraints(state *s, int piece) {
    s->domain_piece = piece;
    s->domain_live_count = 0;
    int first = MODEL_CONSTRAINT_START[piece];
    for (int k = first; k < MODEL_CONSTRAINT_START[piece + 1]; k++) {
        int slot = MODEL_CONSTRAINT_IDLE_SLOT[k];
        if (!(slot >= 0 && s->domain_constants[slot] <= 0)) {
            s->domain_live[s->domain_live_count] = k - first;
            s->domain_live_count += 1;
        }
    }
}
//@ function domain_least_whole
static double domain_least_whole(double low, bool is_open) {
    double nearest = floor(low + 0.5);
    return gap(low, nearest) != 0 ? ceil(low) : is_open ? nearest + 1 : nearest;
}
//@ function domain_tighten
// A bound that is undefined empties the box.
static void domain_tighten(state *s, int i, double value, bool is_upper, bool is_open) {
    double inward = is_upper ? gap(s->domain_high[i], value) : gap(value, s->domain_low[i]);
    if (inward < 0 || is_nan(s->domain_high[i]) || is_nan(s->domain_low[i])) {
        return;
    }

    if (is_upper) {
        s->domain_high_open[i] = is_open || (inward == 0 && s->domain_high_open[i]);
        s->domain_high[i] = inward == 0 ? s->domain_high[i] : value;
    } else {
        s->domain_low_open[i] = is_open || (inward == 0 && s->domain_low_open[i]);
        s->domain_low[i] = inward == 0 ? s->domain_low[i] : value;
    }
}
//@ overview EndJudge
// ---- EndJudge ----
// Decides whether the best point of a piece is reached, only approached, or a sign that the objective has no bound.
//@ constant END_JUDGE_WALL_RATIO
// A limit is worked out from the walls, and from walls that are drawn in by this ratio and by its square.
static const double END_JUDGE_WALL_RATIO = 10000.0;
//@ constant END_JUDGE_POLE_DISTANCE
// A pole is probed from this relative distance, and twice from nearer by the stride of a small step.
static const double END_JUDGE_POLE_DISTANCE = 1e-06;
//@ constant END_JUDGE_STRIDE
static const double END_JUDGE_STRIDE = 0.001;
//@ constant END_JUDGE_POLE_SHARE
// Gains that keep this share from step to step add up to infinity. Those that keep more than the next share may.
static const double END_JUDGE_POLE_SHARE = 0.99;
//@ constant END_JUDGE_STEADY_SHARE
static const double END_JUDGE_STEADY_SHARE = 0.999;
//@ constant END_JUDGE_SLOW_SHARE
static const double END_JUDGE_SLOW_SHARE = 0.05;
//@ constant END_JUDGE_VANISHING_SHARE
// A limit this small beside the last value on the way to it is 0.
static const double END_JUDGE_VANISHING_SHARE = 0.001;
//@ field end_judge_probe
    double end_judge_probe[MODEL_DECISIONS + 1];
//@ field end_judge_lows
    double end_judge_lows[MODEL_DECISIONS + 1];
//@ field end_judge_highs
    double end_judge_highs[MODEL_DECISIONS + 1];
//@ function end_judge_judge
// Sets the status, value and reported point of the incumbent.
static void end_judge_judge(state *s) {
    s->incumbent_status = SOLVE_STATUS_OPTIMAL;
    bool is_plain = s->incumbent_is_confirmed && s->domain_live_count == 0;
    for (int i = 0; i < N; i++) {
        double x = s->incumbent_near[i];
        s->incumbent_point[i] = x;
        // A peak that lies on an open end is found just inside it.
        double margin = TOLERANCE_NEARLY_CONVERGED_STEP * fabs(x);
        is_plain = is_plain && !(s->domain_low_open[i] && x - s->domain_low[i] < margin)
                && !(s->domain_high_open[i] && s->domain_high[i] - x < margin);
        bool is_above = x > s->climber_low[i] || (x == s->domain_low[i] && !s->domain_low_open[i]);
        bool is_below = x < s->climber_high[i] || (x == s->domain_high[i] && !s->domain_high_open[i]);
        is_plain = is_plain && is_above && is_below && fabs(x) <= TOLERANCE_SUSPECT_SIZE;
    }

    if (is_plain || !end_judge_revisit(s)) {
        return;
    }

    if (end_judge_is_at_pole(s) || (s->incumbent_value >= TOLERANCE_OVERFLOW && end_judge_rises_toward_open_end(s))) {
        s->incumbent_status = SOLVE_STATUS_UNBOUNDED;
        s->incumbent_value = INFINITY;
    } else if (end_judge_is_at_overflow(s)) {
        s->incumbent_status = SOLVE_STATUS_UNKNOWN;
    } else if (!end_judge_turns_beyond_walls(s)) {
        end_judge_follow_asymptotes(s);
        end_judge_judge_ends(s);
    }
}
//@ function end_judge_judge_ends
static void end_judge_judge_ends(state *s) {
    bool is_open = false;
    bool is_walled = false;
//@ if Constraints
    for (int k = 0; k < s->domain_live_count; k++) {
        is_open = is_open || (domain_relation_of(s, s->domain_live[k]) == RELATION_BELOW
                && climber_touches(s, s->domain_live[k]));
    }
//@ end

    for (int i = 0; i < N; i++) {
        double x = s->incumbent_near[i];
        s->incumbent_point[i] = x <= s->climber_low[i] ? s->domain_low[i] : x >= s->climber_high[i] ? s->domain_high[i]
                : x;
        is_open = is_open || (x <= s->climber_low[i] && s->domain_low_open[i])
                || (x >= s->climber_high[i] && s->domain_high_open[i]);
        is_walled = is_walled || s->incumbent_point[i] != x;
    }

    // Where the formula has a value at the end itself, even an infinite end, that is the limit.
    double at_end = is_walled ? climber_value_at(s, s->incumbent_point) : NAN;
    bool is_known = is_finite(at_end) && at_end >= s->incumbent_value - TOLERANCE_NEGLIGIBLE * fabs(s->incumbent_value);
    s->incumbent_value = is_known ? at_end : s->incumbent_value;
    s->incumbent_status = is_open || (is_walled && !is_known) ? SOLVE_STATUS_SUPREMUM : SOLVE_STATUS_OPTIMAL;
    if (is_known && !is_open) {
        memcpy(s->incumbent_near, s->incumbent_point, N * sizeof *s->incumbent_near);
    } else if (is_walled && !is_known) {
        end_judge_extrapolate(s);
    }
}
//@ function end_judge_revisit
static bool end_judge_revisit(state *s) {
    memcpy(s->climber_point, s->incumbent_near, N * sizeof *s->climber_point);
    return climber_make_feasible(s);
}
//@ function end_judge_is_at_pole
// Gains that do not shrink over three geometric steps toward a point add up to infinity.
static bool end_judge_is_at_pole(state *s) {
    double steepest = 0.0;
    for (int i = 0; i < N; i++) {
        steepest = most(steepest, fabs(s->climber_derivatives[1 + i]) * s->climber_scale[i]);
    }

    if (!(steepest * TOLERANCE_NEGLIGIBLE > fabs(s->incumbent_value))) {
        return false;
    }

    double middle = end_judge_value_behind(s, END_JUDGE_POLE_DISTANCE * END_JUDGE_STRIDE, steepest);
    double earlier = middle - end_judge_value_behind(s, END_JUDGE_POLE_DISTANCE, steepest);
    return earlier > 0 && end_judge_value_behind(s, END_JUDGE_POLE_DISTANCE * END_JUDGE_STRIDE * END_JUDGE_STRIDE,
            steepest) - middle > END_JUDGE_POLE_SHARE * earlier;
}
//@ function end_judge_value_behind
static double end_judge_value_behind(state *s, double distance, double steepest) {
    for (int i = 0; i < N; i++) {
        s->end_judge_probe[i] = s->incumbent_near[i] - distance * s->climber_scale[i] * (s->climber_derivatives[1 + i]
                * s->climber_scale[i] / steepest);
    }

    return climber_value_at(s, s->end_judge_probe);
}
//@ function end_judge_is_at_overflow
// The climb stopped on a slope that still rises, because the numbers ahead are too large for doubles.
static bool end_judge_is_at_overflow(state *s) {
    for (int i = 0; i < N; i++) {
        double stride = s->climber_derivatives[1 + i] > 0 ? END_JUDGE_STRIDE : -END_JUDGE_STRIDE;
        memcpy(s->end_judge_probe, s->incumbent_near, N * sizeof *s->end_judge_probe);
        s->end_judge_probe[i] += stride * s->climber_scale[i];
        bool has_room = !s->incumbent_is_confirmed && s->domain_live_count == 0 && !MODEL_WHOLE[i]
                && s->end_judge_probe[i] > s->climber_low[i] && s->end_judge_probe[i] < s->climber_high[i];
        if (has_room && climber_value_at(s, s->end_judge_probe) > s->incumbent_value + TOLERANCE_GAP
                * fabs(s->incumbent_value)) {
            memcpy(s->climber_point, s->end_judge_probe, N * sizeof *s->climber_point);
            bool is_blocked = !climber_make_feasible(s);
            if (end_judge_revisit(s) && is_blocked) {
                return true;
            }
        }
    }

    return s->incumbent_value >= TOLERANCE_OVERFLOW;
}
//@ function end_judge_rises_toward_open_end
static bool end_judge_rises_toward_open_end(state *s) {
    for (int i = 0; i < N; i++) {
        double slope = s->climber_derivatives[1 + i];
        if ((slope > 0 && s->domain_high_open[i]) || (slope < 0 && s->domain_low_open[i])) {
            return true;
        }
    }

    return false;
}
//@ function end_judge_turns_beyond_walls
// What still rises at a far wall may turn beyond it, so the climb goes on as far as doubles reach.
static bool end_judge_turns_beyond_walls(state *s) {
    for (int i = 0; i < N; i++) {
        double low = s->climber_low[i];
        double high = s->climber_high[i];
        s->climber_low[i] = s->incumbent_near[i] == low && is_infinite(s->domain_low[i]) ? -TOLERANCE_LARGEST : low;
        s->climber_high[i] = s->incumbent_near[i] == high && is_infinite(s->domain_high[i]) ? TOLERANCE_LARGEST : high;
        if (s->climber_low[i] == low && s->climber_high[i] == high) {
            continue;
        }

        bool gains = climber_climb(s) && s->climber_value > s->incumbent_value + TOLERANCE_NEGLIGIBLE
                * fabs(s->incumbent_value);
        s->climber_low[i] = low;
        s->climber_high[i] = high;
        memcpy(s->end_judge_probe, s->climber_point, N * sizeof *s->end_judge_probe);
        s->end_judge_probe[i] *= 4.0;
        double beyond = climber_value_at(s, s->end_judge_probe);
        if (gains && is_finite(beyond) && beyond < s->climber_value - TOLERANCE_NEGLIGIBLE * fabs(s->climber_value)) {
            s->incumbent_value = s->climber_value;
            s->incumbent_is_confirmed = s->climber_is_confirmed;
            memcpy(s->incumbent_near, s->climber_point, N * sizeof *s->incumbent_near);
            memcpy(s->incumbent_point, s->climber_point, N * sizeof *s->incumbent_point);
            return true;
        }

        end_judge_revisit(s);
    }

    return false;
}
//@ function end_judge_follow_asymptotes
static void end_judge_follow_asymptotes(state *s) {
    for (int i = 0; i < N; i++) {
        if (s->domain_high_open[i]) {
            end_judge_follow_asymptote(s, i, s->climber_high[i], s->climber_low[i]);
        }

        if (s->domain_low_open[i]) {
            end_judge_follow_asymptote(s, i, s->climber_low[i], s->climber_high[i]);
        }
    }

    end_judge_revisit(s);
}
//@ function end_judge_follow_asymptote
// A smooth formula that has gone flat on the way to an open end, and was lower before, only approaches its best value.
static void end_judge_follow_asymptote(state *s, int i, double wall, double other) {
    double x = s->incumbent_near[i];
    if (x == wall || x == other) {
        return;
    }

    memcpy(s->end_judge_probe, s->incumbent_near, N * sizeof *s->end_judge_probe);
    s->end_judge_probe[i] = fabs(other) < TOLERANCE_FAR ? other + (x - other) / TOLERANCE_SUSPECT_SIZE : 0.0;
    double before = climber_value_at(s, s->end_judge_probe);
    s->end_judge_probe[i] = x / 2 + wall / 2;
    double between = climber_value_at(s, s->end_judge_probe);
    memcpy(s->climber_point, s->incumbent_near, N * sizeof *s->climber_point);
    s->climber_point[i] = wall;
    double level = s->incumbent_value - TOLERANCE_ROUNDING * fabs(s->incumbent_value);
    if (!(before >= level) && between >= level && climber_make_feasible(s) && s->climber_value >= level) {
        memcpy(s->incumbent_near, s->climber_point, N * sizeof *s->incumbent_near);
        s->incumbent_value = s->climber_value;
    }
}
//@ function end_judge_extrapolate
// Solves twice more with the walls drawn in, and sums the gains as a geometric series.
static void end_judge_extrapolate(state *s) {
    memcpy(s->end_judge_lows, s->climber_low, N * sizeof *s->end_judge_lows);
    memcpy(s->end_judge_highs, s->climber_high, N * sizeof *s->end_judge_highs);
    double nearer = end_judge_value_with_walls_drawn_in(s, END_JUDGE_WALL_RATIO);
    double last = s->incumbent_value - nearer;
    double earlier = nearer - end_judge_value_with_walls_drawn_in(s, END_JUDGE_WALL_RATIO * END_JUDGE_WALL_RATIO);
    memcpy(s->climber_low, s->end_judge_lows, N * sizeof *s->climber_low);
    memcpy(s->climber_high, s->end_judge_highs, N * sizeof *s->climber_high);
    if (!(last > 100 * TOLERANCE_NOISE * fabs(s->incumbent_value))) {
        return;
    }

    if (last >= END_JUDGE_STEADY_SHARE * earlier) {
        s->incumbent_status = SOLVE_STATUS_UNBOUNDED;
        s->incumbent_value = INFINITY;
    } else if (last > END_JUDGE_SLOW_SHARE * earlier && last > TOLERANCE_NEGLIGIBLE * fabs(s->incumbent_value)) {
        // A limit that is approached this slowly lies beyond what doubles can show, if there is one.
        s->incumbent_status = SOLVE_STATUS_UNKNOWN;
    } else if (earlier > last) {
        double limit = s->incumbent_value + last * last / (earlier - last);
        s->incumbent_value = fabs(limit) < END_JUDGE_VANISHING_SHARE * fabs(s->incumbent_value) ? 0.0 : limit;
    }
}
//@ function end_judge_value_with_walls_drawn_in
static double end_judge_value_with_walls_drawn_in(state *s, double ratio) {
    for (int i = 0; i < N; i++) {
        double limit = s->incumbent_point[i];
        double wall = is_infinite(limit) ? s->incumbent_near[i] / ratio : limit + (s->incumbent_near[i] - limit)
                * ratio;
        s->climber_high[i] = limit > s->incumbent_near[i] ? wall : s->climber_high[i];
        s->climber_low[i] = limit < s->incumbent_near[i] ? wall : s->climber_low[i];
    }

    return climber_climb(s) ? s->climber_value : NAN;
}
//@ overview Incumbent
// ---- Incumbent ----
// The best point so far of the piece that is being searched, in the sense of maximising.
//@ field incumbent_status
    int incumbent_status;
//@ field incumbent_value
    // Negative infinity while there is no point.
    double incumbent_value;
//@ field incumbent_is_confirmed
    // Whether the point met the first- and second-order conditions of a strict local maximum.
    bool incumbent_is_confirmed;
//@ field incumbent_near
    // A point at which formulas can be evaluated: for a supremum, very near the limit.
    double incumbent_near[MODEL_DECISIONS + 1];
//@ field incumbent_point
    // The decisions to report: near, with open and infinite ends put in.
    double incumbent_point[MODEL_DECISIONS + 1];
//@ function incumbent_clear
static void incumbent_clear(state *s) {
    s->incumbent_status = SOLVE_STATUS_UNKNOWN;
    s->incumbent_value = -INFINITY;
    s->incumbent_is_confirmed = false;
}
//@ overview Optima
// ---- Optima ----
// The best point of each piece, as incumbent describes it. Those of piece k start at k times the decisions.
//@ field optima_status
    int optima_status[MODEL_PIECES + 1];
//@ field optima_value
    double optima_value[MODEL_PIECES + 1];
//@ field optima_is_confirmed
    bool optima_is_confirmed[MODEL_PIECES + 1];
//@ field optima_near
    double optima_near[MODEL_PIECES * MODEL_DECISIONS + 1];
//@ field optima_point
    double optima_point[MODEL_PIECES * MODEL_DECISIONS + 1];
//@ field optima_best
    // The piece that wins.
    int optima_best;
//@ function optima_has_point
static bool optima_has_point(state *s, int piece) {
    return s->optima_status[piece] <= SOLVE_STATUS_SUPREMUM;
}
//@ function optima_is_unexplored
// Whether no point of it was found at all, and none ruled out.
static bool optima_is_unexplored(state *s, int piece) {
    return s->optima_status[piece] == SOLVE_STATUS_UNKNOWN && s->optima_value[piece] == -INFINITY;
}
//@ function optima_beats
// In a tie, a value reached beats one approached, and otherwise the earlier stays.
static bool optima_beats(state *s, int piece, int earlier) {
    if (!optima_has_point(s, piece) || !optima_has_point(s, earlier)) {
        return s->optima_value[piece] > s->optima_value[earlier] || (s->optima_status[piece] == SOLVE_STATUS_UNKNOWN
                && s->optima_status[earlier] == SOLVE_STATUS_INFEASIBLE);
    }

    bool is_tied = fabs(s->optima_value[piece] - s->optima_value[earlier]) <= TOLERANCE_TIE
            * most(fabs(s->optima_value[piece]), fabs(s->optima_value[earlier]));
    return is_tied ? s->optima_status[piece] < s->optima_status[earlier] : s->optima_value[piece]
            > s->optima_value[earlier];
}
//@ function optima_pick_best
static void optima_pick_best(state *s) {
    s->optima_best = 0;
    for (int piece = 1; piece < MODEL_PIECES; piece++) {
        s->optima_best = optima_beats(s, piece, s->optima_best) ? piece : s->optima_best;
    }
}
//@ function optima_rule_out
static void optima_rule_out(state *s, int piece) {
    s->optima_status[piece] = SOLVE_STATUS_INFEASIBLE;
    s->optima_value[piece] = -INFINITY;
    s->optima_is_confirmed[piece] = false;
}
//@ function optima_keep
// Makes the incumbent the piece's optimum.
static void optima_keep(state *s, int piece) {
    s->optima_status[piece] = s->incumbent_status;
    s->optima_value[piece] = s->incumbent_value;
    s->optima_is_confirmed[piece] = s->incumbent_is_confirmed;
    for (int i = 0; i < N; i++) {
        s->optima_near[piece * N + i] = s->incumbent_near[i];
        s->optima_point[piece * N + i] = s->incumbent_point[i];
    }
}
//@ overview Scanner
// ---- Scanner ----
// Finds where to start climbing: the peaks of a grid that is dense near an anchor and reaches out geometrically. The
// grid has a column for each value of the last decision, and a row for each point of the others.
//@ whole SCANNER_MOST_PEAKS
    SCANNER_MOST_PEAKS = 12,
//@ whole SCANNER_MOST_SEEDS
    SCANNER_MOST_SEEDS = 32,
//@ whole SCANNER_WIDE_SIDE
    // The points on an axis of a full scan: with two decisions, with one, and with more. All are multiples of a
    // vector's 8.
    SCANNER_WIDE_SIDE = 96,
//@ whole SCANNER_LONG_SIDE
    SCANNER_LONG_SIDE = 512,
//@ whole SCANNER_SCATTERED_ROWS
    SCANNER_SCATTERED_ROWS = 1024,
//@ whole SCANNER_SCATTERED_COLUMNS
    SCANNER_SCATTERED_COLUMNS = 48,
//@ whole SCANNER_FIXED_SIDE
    SCANNER_FIXED_SIDE = 8,
//@ whole SCANNER_COSTLY_SIDE
    SCANNER_COSTLY_SIDE = 32,
//@ constant SCANNER_PRIMES
static const int SCANNER_PRIMES[] = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79,
        83, 89};
//@ field scanner_peaks
    int scanner_peaks[SCANNER_MOST_PEAKS + 1];
//@ field scanner_seeds
    int scanner_seeds[SCANNER_MOST_SEEDS + 1];
//@ field scanner_ratios
    double *scanner_ratios;
//@ field scanner_axis
    double *scanner_axis;
//@ field scanner_row_points
    double *scanner_row_points;
//@ field scanner_column_points
    double *scanner_column_points;
//@ field scanner_row_parts
    double *scanner_row_parts;
//@ field scanner_column_parts
    double *scanner_column_parts;
//@ field scanner_values
    double *scanner_values;
//@ field scanner_violations
    double *scanner_violations;
//@ field scanner_rows
    int scanner_rows;
//@ field scanner_columns
    int scanner_columns;
//@ field scanner_ratio_count
    int scanner_ratio_count;
//@ field scanner_is_grid
    // Whether the rows ascend along one decision, so that a cell has neighbours above and below.
    bool scanner_is_grid;
//@ field scanner_anchor
    // For each decision, the value at which the grid is densest; NaN where none is known.
    double scanner_anchor[MODEL_DECISIONS + 1];
//@ field scanner_peak_count
    // The number of feasible peaks kept, best first.
    int scanner_peak_count;
//@ field scanner_seed_count
    // The number of infeasible cells kept, from which a thin feasible set may be reached.
    int scanner_seed_count;
//@ function scanner_make_ratios
// Ratios to the anchor, 1 in the middle. A wide axis spans 1e-30 to 1e30, and a short one 1e-6 to 1e6.
static void scanner_make_ratios(int count, double *made) {
    double reach = count >= SCANNER_WIDE_SIDE ? 69.0 : 14.0;
    double bend = count >= SCANNER_WIDE_SIDE ? 5.0 : 3.0;
    double growth = exp(2 * bend / count);
    double rising = exp(-bend);
    double scale = reach / (1 / rising - rising);
    for (int k = 0; k < count; k++) {
        made[k] = 2 * k == count ? 1.0 : exp(scale * (rising - 1 / rising));
        rising *= growth;
    }
}
//@ function scanner_spread
// Writes ascending values from low to high, densest at the anchor.
static void scanner_spread(double low, double high, double anchor, const double *steps, int count, double *points) {
    bool is_inside = anchor > low && anchor < high;
    if (is_finite(low) && is_finite(high)) {
        double odds = is_inside ? (anchor - low) / (high - anchor) : 1.0;
        for (int k = 0; k < count; k++) {
            double ratio = odds * steps[k];
            double value = low + (high - low) * ratio / (1 + ratio);
            points[k] = value < high ? value : high;
        }

        points[0] = low;
        points[count - 1] = high;
    } else if (is_finite(low)) {
        double reach = is_inside ? anchor - low : low == 0 ? 1.0 : fabs(low);
        for (int k = 0; k < count; k++) {
            points[k] = low + reach * steps[k];
        }

        points[0] = low;
    } else if (is_finite(high)) {
        double reach = is_inside ? high - anchor : high == 0 ? 1.0 : fabs(high);
        for (int k = 0; k < count; k++) {
            points[count - 1 - k] = high - reach * steps[k];
        }

        points[count - 1] = high;
    } else {
        double centre = is_inside ? anchor : 0.0;
        double reach = centre == 0 ? 1.0 : fabs(centre);
        for (int k = 0; k < count; k++) {
            points[k] = centre + reach * (steps[k] - 1 / steps[k]);
        }
    }
}
//@ function scanner_scan
// Scans the domain's piece with side points an axis, or as widely as it can if that is 0.
static void scanner_scan(state *s, int side) {
    int coarse = N > 2 ? SCANNER_COSTLY_SIDE / 2 : N == 2 ? SCANNER_COSTLY_SIDE : 2 * SCANNER_COSTLY_SIDE;
    int chosen = side == 0 && MODEL_HAS_COSTLY_CELLS ? coarse : side;
    scanner_place_grid(s, chosen);
    int piece = s->domain_piece;
    if (N > 1) {
        model_rows(s, piece, s->domain_constants, s->scanner_row_points, s->scanner_rows, s->scanner_row_parts);
    }

    model_columns(s, piece, s->domain_constants, s->scanner_column_points, s->scanner_columns, s->scanner_column_parts);
    model_cells(s, piece, s->domain_constants, s->scanner_row_parts, s->scanner_rows, s->scanner_column_parts,
            s->scanner_columns, s->scanner_values);
//@ if Constraints
    if (s->domain_live_count > 0) {
        RESERVE(s->scanner_violations, s->scanner_rows * s->scanner_columns);
        model_violations(s, piece, s->domain_constants, s->scanner_row_parts, s->scanner_rows, s->scanner_column_parts,
                s->scanner_columns, s->scanner_violations);
        for (int cell = 0; cell < s->scanner_rows * s->scanner_columns; cell++) {
            s->scanner_values[cell] = s->scanner_violations[cell] > 0 ? NAN : s->scanner_values[cell];
        }
    }
//@ end

    s->scanner_peak_count = 0;
    s->scanner_seed_count = 0;
    scanner_find_peaks(s);
//@ if Constraints
    if (s->domain_live_count > 0 && (side == 0 || s->scanner_peak_count == 0)) {
        int bands = side == 0 && s->scanner_peak_count == 0 ? SCANNER_MOST_SEEDS : SCANNER_MOST_SEEDS / 4;
        scanner_find_seeds(s, bands);
    }
//@ end
}
//@ function scanner_peak_value
static double scanner_peak_value(state *s, int index) {
    return s->scanner_values[s->scanner_peaks[index]];
}
//@ function scanner_start
// Writes a peak, or after those a seed, to point.
static void scanner_start(state *s, int index, double *point) {
    int cell = index < s->scanner_peak_count ? s->scanner_peaks[index]
            : s->scanner_seeds[index - s->scanner_peak_count];
    int row = cell / s->scanner_columns;
    for (int i = 0; i < N - 1; i++) {
        point[i] = s->scanner_row_points[i * s->scanner_rows + row];
    }

    point[N - 1] = s->scanner_column_points[cell - row * s->scanner_columns];
}
//@ function scanner_place_grid
static void scanner_place_grid(state *s, int side) {
    int moving = 0;
    for (int i = 0; i < N - 1; i++) {
        moving = s->domain_low[i] < s->domain_high[i] ? moving + 1 : moving;
    }

    s->scanner_is_grid = N > 1 && moving < 2;
    int wide = side > 0 ? side : N == 1 ? SCANNER_LONG_SIDE : SCANNER_WIDE_SIDE;
    s->scanner_columns = s->domain_low[N - 1] == s->domain_high[N - 1] ? SCANNER_FIXED_SIDE : moving > 1
            ? least_whole(wide, SCANNER_SCATTERED_COLUMNS) : wide;
    s->scanner_rows = N == 1 ? 1 : moving > 1 && side > 0 ? side * 8 : moving > 1 ? SCANNER_SCATTERED_ROWS : moving == 0
            ? SCANNER_FIXED_SIDE : wide;
    RESERVE(s->scanner_axis, most_whole(wide, SCANNER_FIXED_SIDE));
    RESERVE(s->scanner_column_points, s->scanner_columns);
    RESERVE(s->scanner_row_points, s->scanner_rows * N);
    RESERVE(s->scanner_row_parts, s->scanner_rows * MODEL_MOST_PARTS + 1);
    RESERVE(s->scanner_column_parts, s->scanner_columns * MODEL_MOST_PARTS + 1);
    RESERVE(s->scanner_values, s->scanner_rows * s->scanner_columns + 1);
    scanner_fill_axis(s, N - 1, s->scanner_columns, s->scanner_column_points);
    if (N == 2) {
        scanner_fill_axis(s, 0, s->scanner_rows, s->scanner_row_points);
    }

//@ if ManyDecisions
    if (N > 2 && s->scanner_is_grid) {
        scanner_fill_rows(s);
    }
//@ end

//@ if ManyDecisions
    if (N > 2 && !s->scanner_is_grid) {
        scanner_scatter(s, wide);
    }
//@ end
}
//@ function scanner_fill_axis
static void scanner_fill_axis(state *s, int i, int count, double *points) {
    // The one value of a fixed decision needs no ratios of its own.
    if (s->scanner_ratio_count < count || (s->scanner_ratio_count > count && s->domain_low[i] < s->domain_high[i])) {
        RESERVE(s->scanner_ratios, count);
        scanner_make_ratios(count, s->scanner_ratios);
        s->scanner_ratio_count = count;
    }

    scanner_spread(s->domain_low[i], s->domain_high[i], s->scanner_anchor[i], s->scanner_ratios, count, points);
//@ if WholeNumbers
    if (MODEL_WHOLE[i]) {
        for (int k = 0; k < count; k++) {
            points[k] = floor(points[k] + 0.5);
        }
    }
//@ end
}
//@ function scanner_fill_rows
// All but one of the rows' decisions are fixed.
static void scanner_fill_rows(state *s) {
    for (int i = 0; i < N - 1; i++) {
        scanner_fill_axis(s, i, s->scanner_rows, s->scanner_axis);
        for (int row = 0; row < s->scanner_rows; row++) {
            s->scanner_row_points[i * s->scanner_rows + row] = s->scanner_axis[row];
        }
    }
}
//@ function scanner_scatter
// Too many decisions for a full grid: the rows are a Halton sequence over the axes.
static void scanner_scatter(state *s, int side) {
    for (int i = 0; i < N - 1; i++) {
        scanner_fill_axis(s, i, side, s->scanner_axis);
        for (int row = 0; row < s->scanner_rows; row++) {
            double place = row == 0 ? 0.5 : 0.0;
            double digit = 1.0;
            int rest = row;
            while (rest > 0) {
                digit = digit / SCANNER_PRIMES[i];
                place += digit * (rest % SCANNER_PRIMES[i]);
                rest = rest / SCANNER_PRIMES[i];
            }

            s->scanner_row_points[i * s->scanner_rows + row] = s->scanner_axis[(int)(place * side)];
        }
    }
}
//@ function scanner_find_peaks
static void scanner_find_peaks(state *s) {
    // Most cells lose to the one after them or to the one before.
    for (int row = 0; row < s->scanner_rows; row++) {
        double before = -INFINITY;
        for (int cell = row * s->scanner_columns; cell < (row + 1) * s->scanner_columns; cell++) {
            double value = s->scanner_values[cell];
            if (value > before && (!(value < s->scanner_values[cell + 1] && s->scanner_values[cell + 1] < INFINITY)
                    || cell + 1 == (row + 1) * s->scanner_columns)) {
                scanner_keep_if_peak(s, row, cell - row * s->scanner_columns);
            }

            before = value < INFINITY ? value : -INFINITY;
        }
    }
}
//@ function scanner_keep_if_peak
// An undefined or infinite neighbour counts as lower, and of equal neighbours the first is the peak.
static void scanner_keep_if_peak(state *s, int row, int column) {
    int cell = row * s->scanner_columns + column;
    double value = s->scanner_values[cell];
    int reach = s->scanner_is_grid ? 1 : 0;
    if (!is_finite(value)) {
        return;
    }

    for (int other = most_whole(row - reach, 0); other <= least_whole(row + reach, s->scanner_rows - 1); other++) {
        for (int near_ = other * s->scanner_columns + most_whole(column - 1, 0); near_ <= other * s->scanner_columns
                + least_whole(column + 1, s->scanner_columns - 1); near_++) {
            if (s->scanner_values[near_] < INFINITY && (s->scanner_values[near_] > value
                    || (s->scanner_values[near_] == value && near_ < cell))) {
                return;
            }
        }
    }

    int place = s->scanner_peak_count;
    s->scanner_peak_count = least_whole(s->scanner_peak_count + 1, SCANNER_MOST_PEAKS);
    while (place > 0 && s->scanner_values[s->scanner_peaks[place - 1]] < value) {
        if (place < SCANNER_MOST_PEAKS) {
            s->scanner_peaks[place] = s->scanner_peaks[place - 1];
        }

        place -= 1;
    }

    if (place < SCANNER_MOST_PEAKS) {
        s->scanner_peaks[place] = cell;
    }
}
//@ function scanner_find_seeds
// The least violated cell of each band of rows, or with one decision of each stretch of the axis.
static void scanner_find_seeds(state *s, int bands) {
    int cells = s->scanner_rows * s->scanner_columns;
    int band = (cells + bands - 1) / bands;
    for (int k = 0; k < bands; k++) {
        int best = -1;
        for (int cell = k * band; cell < least_whole(cells, (k + 1) * band); cell++) {
            if (s->scanner_violations[cell] > 0
                    && (best < 0 || s->scanner_violations[cell] < s->scanner_violations[best])) {
                best = cell;
            }
        }

        if (best >= 0) {
            s->scanner_seeds[s->scanner_seed_count] = best;
            s->scanner_seed_count += 1;
        }
    }
}
//@ overview Search
// ---- Search ----
// Finds the best point of each piece of a model, and the best of those. A piece is a part of a region on which the
// objective is one smooth formula, to be maximised.
// Domain: the piece's box and constraints at these parameters.
// Scanner: a grid, dense round an anchor. Its peaks are starts, and so are seeds: infeasible cells near a thin feasible
// set.
// Climber: Newton's method from each start. Walls keep it short of ends that are infinite or have no value.
// EndJudge: whether the best point is reached, approached or unbounded.
// Optima: the result for each piece. A face is a piece that stands for the limit on one side of another.
// The Certifier then proves the result, and hands back any better point that it meets.
//@ constant SEARCH_TRUSTED_RATIO
// A short scan is trusted only while the optimum stays within this ratio of its anchor.
static const double SEARCH_TRUSTED_RATIO = 300.0;
//@ constant SEARCH_BEHIND
// A value that is this share behind another is not worth a closer look in a short search.
static const double SEARCH_BEHIND = 0.5;
//@ whole SEARCH_MOST_REPEATS
    SEARCH_MOST_REPEATS = 4,
//@ whole SEARCH_ROUND_DIGITS
    SEARCH_ROUND_DIGITS = 9,
//@ constant SEARCH_MODEST_SIZE
// Between this size and its reciprocal, terms that cancel still leave some digits.
static const double SEARCH_MODEST_SIZE = 100000.0;
//@ whole SEARCH_LONGEST_WALK
    // How far a whole-number decision is walked from its relaxed value.
    SEARCH_LONGEST_WALK = 64,
//@ field search_seed_values
    double search_seed_values[SCANNER_MOST_SEEDS + 1];
//@ field search_is_done
    bool search_is_done[MODEL_PIECES + 1];
//@ field search_leading
    double search_leading[MODEL_DECISIONS + 1];
//@ field search_candidate
    double search_candidate[(1 + MODEL_DECISIONS + MODEL_DECISIONS * MODEL_DECISIONS) * (1 + MODEL_MOST_CONSTRAINTS)
            + 1];
//@ field search_branches
    // The point before any branching, and then before the branching on each decision.
    double search_branches[MODEL_DECISIONS * (1 + MODEL_DECISIONS) + 1];
//@ field search_held
    // For each decision its fixed value, or NaN.
    double search_held[MODEL_DECISIONS + 1];
//@ field search_evaluation
    // The value, gradient and Hessian that region_at found.
    double search_evaluation[1 + MODEL_DECISIONS + MODEL_DECISIONS * MODEL_DECISIONS + 1];
//@ function search_scale_of
// The size of a decision, or 1 if it shows no scale.
static double search_scale_of(double x) {
    return fabs(x) * TOLERANCE_RUNAWAY > 1 && fabs(x) < TOLERANCE_RUNAWAY ? fabs(x) : 1.0;
}
//@ function search_prepare
// Works out the constants. Returns the index of the first assumption that the parameters break, or -1.
static int search_prepare(state *s) {
    model_setup(s, s->domain_constants);
    for (int k = 0; k < MODEL_ASSUMPTIONS; k++) {
        if (!domain_holds(s, k)) {
            return k;
        }
    }

    return -1;
}
//@ function search_solve_fully
// The full search, which assumes nothing.
static void search_solve_fully(state *s) {
    for (int piece = 0; piece < MODEL_PIECES; piece++) {
        optima_rule_out(s, piece);
        search_search_everywhere(s, piece);
    }

    search_pick_best(s);
}
//@ function search_solve_quickly
// A scan of so many points an axis round each piece's anchor. Where that meets anything unusual, the full search
// decides.
static void search_solve_quickly(state *s, int side, const double *anchors) {
    double confirmed = -INFINITY;
    for (int piece = 0; piece < MODEL_PIECES; piece++) {
        optima_rule_out(s, piece);
        s->search_is_done[piece] = N > 0 && search_search_near(s, piece, side, anchors);
        confirmed = s->search_is_done[piece] ? most(confirmed, s->optima_value[piece]) : confirmed;
    }

    for (int piece = 0; piece < MODEL_PIECES; piece++) {
        bool is_far_behind = optima_has_point(s, piece) && s->optima_value[piece] < confirmed - SEARCH_BEHIND
                * fabs(confirmed);
        if (!s->search_is_done[piece] && !is_far_behind) {
            search_search_everywhere(s, piece);
        }
    }

    search_pick_best(s);
}
//@ function search_solve_from
// Climbs in each piece from one point. False unless that ends at a strict local maximum.
static bool search_solve_from(state *s, const double *start) {
    for (int piece = 0; piece < MODEL_PIECES; piece++) {
        optima_rule_out(s, piece);

        // A piece in which the climb finds nothing is not thereby empty, and a proof must still cover it.
        if (!search_climb_from(s, piece, start) && search_enter(s, piece)) {
            s->optima_status[piece] = SOLVE_STATUS_UNKNOWN;
        }
    }

    optima_pick_best(s);
    return s->optima_status[s->optima_best] == SOLVE_STATUS_OPTIMAL && s->optima_is_confirmed[s->optima_best];
}
//@ function search_enter
// Takes up a piece. False if it is plainly empty.
static bool search_enter(state *s, int piece) {
    bool exists = domain_enter(s, piece, s->search_held);
    if (exists) {
        climber_reset_walls(s);
    }

    return exists;
}
//@ function search_improve
// Climbs from a point that another search found, and keeps the result if it is better.
static bool search_improve(state *s, int piece, const double *start) {
    bool gains = search_climb_from(s, piece, start);
    if (gains) {
        search_pick_best(s);
    }

    return gains;
}
//@ function search_pick_best
// A climb stops just short of the end of a step. That end is a piece of the same region, with an equation.
static void search_pick_best(state *s) {
    optima_pick_best(s);
    int leader = s->optima_best;
//@ if Constraints
    if (optima_has_point(s, leader)) {
        for (int piece = 0; piece < MODEL_PIECES; piece++) {
            bool is_beside = piece != leader && MODEL_PIECE_REGION[piece] == MODEL_PIECE_REGION[leader];
            if (is_beside && !MODEL_PIECE_IS_FACE[piece] && search_equations(s, piece) > search_equations(s, leader)) {
                for (int i = 0; i < N; i++) {
                    s->search_leading[i] = s->optima_near[leader * N + i];
                }

                search_climb_from(s, piece, s->search_leading);
            }
        }

        optima_pick_best(s);
    }
//@ end
}
//@ function search_equations
static int search_equations(state *s, int piece) {
    int count = 0;
    for (int k = MODEL_CONSTRAINT_START[piece]; k < MODEL_CONSTRAINT_START[piece + 1]; k++) {
        count = MODEL_CONSTRAINT_RELATION[k] == RELATION_EQUAL ? count + 1 : count;
    }

    return count;
}
//@ function search_climb_from
static bool search_climb_from(state *s, int piece, const double *start) {
    if (!search_enter(s, piece)) {
        return false;
    }

    s->incumbent_value = s->optima_value[piece];
    s->incumbent_is_confirmed = is_finite(s->incumbent_value);
//@ if WholeNumbers
    if (MODEL_HAS_WHOLE) {
        // A climb that frees the whole numbers may leave the best of them behind.
        memcpy(s->climber_point, start, N * sizeof *s->climber_point);
        search_branch(s, 0, false);
    }
//@ end

    memcpy(s->climber_point, start, N * sizeof *s->climber_point);
    search_climb_and_offer(s);
    if (!(s->incumbent_value > s->optima_value[piece])) {
        return false;
    }

    search_conclude(s, piece);
    return true;
}
//@ function search_search_modest_sizes
// Searches a piece at modest sizes only. A strict local maximum there becomes its optimum if it beats the floor.
static void search_search_modest_sizes(state *s, int piece, double floor) {
    bool exists = domain_enter(s, piece, s->search_held);
    for (int i = 0; i < N; i++) {
        double low = s->domain_low[i] == 0 && s->domain_low_open[i] ? 1 / SEARCH_MODEST_SIZE : -SEARCH_MODEST_SIZE;
        s->domain_low_open[i] = s->domain_low_open[i] && s->domain_low[i] >= low;
        s->domain_high_open[i] = s->domain_high_open[i] && s->domain_high[i] <= SEARCH_MODEST_SIZE;
        s->domain_low[i] = most(s->domain_low[i], low);
        s->domain_high[i] = least(s->domain_high[i], SEARCH_MODEST_SIZE);
        exists = exists && s->domain_low[i] <= s->domain_high[i];
    }

    if (!exists) {
        return;
    }

    climber_reset_walls(s);
    search_scan_twice(s);
    bool is_peak = s->incumbent_is_confirmed && s->incumbent_value > floor;
    for (int i = 0; i < N; i++) {
        is_peak = is_peak && fabs(s->incumbent_near[i]) < SEARCH_MODEST_SIZE && s->incumbent_near[i]
                != 1 / SEARCH_MODEST_SIZE;
    }

    if (is_peak) {
        search_conclude(s, piece);
        optima_pick_best(s);
    }
}
//@ function search_region_at
// The best region that holds a point, or -1 if none does. It sets evaluation.
static int search_region_at(state *s, const double *point) {
    int region = -1;
    for (int piece = 0; piece < MODEL_PIECES; piece++) {
        region = search_is_better_at(s, piece, point, region < 0) ? MODEL_PIECE_REGION[piece] : region;
    }

    return region;
}
//@ function search_is_better_at
// Whether a piece holds a point, and is the first or the best to. It then sets evaluation.
static bool search_is_better_at(state *s, int piece, const double *point, bool is_first) {
    for (int i = 0; i < N; i++) {
        if (!is_finite(point[i])) {
            return false;
        }
    }

    if (MODEL_PIECE_IS_FACE[piece] || !domain_enter(s, piece, point)) {
        return false;
    }

    model_derivatives(s, piece, s->domain_constants, point, s->search_candidate);
//@ if Constraints
    if (!search_meets_constraints(s, point)) {
        return false;
    }
//@ end

    bool is_better = is_finite(s->search_candidate[0]) && (is_first || s->search_candidate[0] - s->search_evaluation[0]
            > TOLERANCE_TIE * fabs(s->search_evaluation[0]));
    if (is_better) {
        memcpy(s->search_evaluation, s->search_candidate, BLOCK * sizeof *s->search_evaluation);
    }

    return is_better;
}
//@ function search_meets_constraints
// A constraint may be off by rounding, and an equation by more.
static bool search_meets_constraints(state *s, const double *point) {
    bool meets_all = true;
    for (int k = 0; k < s->domain_live_count; k++) {
        int at = (1 + s->domain_live[k]) * BLOCK;
        double size = 0.0;
        for (int i = 0; i < N; i++) {
            double part = fabs(s->search_candidate[at + 1 + i] * point[i]);
            size = is_finite(part) ? size + part : size;
        }

        int relation = domain_relation_of(s, s->domain_live[k]);
        bool meets = relation == RELATION_EQUAL ? fabs(s->search_candidate[at]) <= TOLERANCE_TYPED_EQUATION * size
                : relation == RELATION_BELOW ? s->search_candidate[at] < 0 : s->search_candidate[at]
                <= TOLERANCE_ROUNDING * size;
        meets_all = meets_all && meets;
    }

    return meets_all;
}
//@ function search_conclude
static void search_conclude(state *s, int piece) {
    if (s->incumbent_value > -INFINITY) {
        end_judge_judge(s);
//@ if Constraints
        if (search_equations(s, piece) > 0) {
            search_tidy_digits(s);
        }
//@ end
    }

    optima_keep(s, piece);
}
//@ function search_tidy_digits
// An equation is solved to the last few digits, which may leave 600 on the wrong side of a step at 600.
static void search_tidy_digits(state *s) {
    for (int i = 0; i < N; i++) {
        double x = s->incumbent_point[i];
        double scale = pow(10.0, SEARCH_ROUND_DIGITS - ceil(log(fabs(x)) / log(10.0)));
        double round = floor(x * scale + 0.5) / scale;
        bool is_inside = round > s->domain_low[i] && round < s->domain_high[i];
        if (is_inside && x == s->incumbent_near[i] && fabs(round - x) <= 2 * TOLERANCE_NOISE * fabs(x)) {
            s->incumbent_point[i] = round;
            s->incumbent_near[i] = round;
        }
    }
}
//@ function search_search_near
// False if anything is unusual.
static bool search_search_near(state *s, int piece, int side, const double *anchors) {
    if (!search_enter(s, piece)) {
        return true;
    }

    for (int i = 0; i < N; i++) {
        s->scanner_anchor[i] = anchors[piece * N + i];
    }

    incumbent_clear(s);
    search_scan_and_climb(s, side);
    bool is_usual = is_finite(s->incumbent_value) && s->incumbent_is_confirmed;
    for (int i = 0; i < N; i++) {
        double x = s->incumbent_near[i];
        double anchor = fabs(s->scanner_anchor[i]);
        bool is_near = fabs(x) <= SEARCH_TRUSTED_RATIO * anchor && fabs(x) * SEARCH_TRUSTED_RATIO >= anchor;
        is_usual = is_usual && (is_near || x == s->domain_low[i] || x == s->domain_high[i]);
    }

    search_conclude(s, piece);
    return is_usual;
}
//@ function search_search_everywhere
static void search_search_everywhere(state *s, int piece) {
    if (search_enter(s, piece)) {
        search_scan_twice(s);
        search_conclude(s, piece);
    }
}
//@ function search_scan_twice
// The first scan finds the scale of each decision, and the second is dense at that scale.
static void search_scan_twice(state *s) {
    incumbent_clear(s);
    for (int i = 0; i < N; i++) {
        s->scanner_anchor[i] = NAN;
    }

    if (N == 0) {
        search_climb_and_offer(s);
    } else {
        search_scan_and_climb(s, 0);
    }

    if (is_finite(s->incumbent_value) && N > 0) {
        for (int i = 0; i < N; i++) {
            s->scanner_anchor[i] = search_scale_of(s->incumbent_near[i]) == fabs(s->incumbent_near[i])
                    ? s->incumbent_near[i] : NAN;
        }

        search_scan_and_climb(s, 0);
    }
}
//@ function search_scan_and_climb
static void search_scan_and_climb(state *s, int side) {
    scanner_scan(s, side);
    int repeats = 0;
    for (int k = 0; k < s->scanner_peak_count; k++) {
        // A curved boundary shows as a staircase of peaks that all lead to one point, so the top ones are enough.
        bool is_staircase = s->incumbent_is_confirmed && s->domain_live_count > 0;
        bool is_behind = k > 2 || scanner_peak_value(s, k) < s->incumbent_value - SEARCH_BEHIND
                * fabs(s->incumbent_value);
        if (is_staircase && (repeats == SEARCH_MOST_REPEATS || (side > 0 && is_behind))) {
            break;
        }

        scanner_start(s, k, s->climber_point);
        search_climb_and_offer(s);
        repeats = fabs(s->climber_value - s->incumbent_value) <= TOLERANCE_TIE * fabs(s->incumbent_value) ? repeats + 1
                : 0;
    }

//@ if Constraints
    if (s->scanner_seed_count > 0) {
        search_climb_from_seeds(s);
    }
//@ end
}
//@ function search_climb_from_seeds
// Each seed is moved to a feasible point, and the best few of those are climbed.
static void search_climb_from_seeds(state *s) {
    for (int k = 0; k < s->scanner_seed_count; k++) {
        scanner_start(s, s->scanner_peak_count + k, s->climber_point);
        s->search_seed_values[k] = climber_make_feasible(s) ? s->climber_value : -INFINITY;
    }

    int climbs = s->scanner_peak_count == 0 ? 6 : 2;
    for (int round = 0; round < climbs; round++) {
        int top = 0;
        for (int k = 1; k < s->scanner_seed_count; k++) {
            top = s->search_seed_values[k] > s->search_seed_values[top] ? k : top;
        }

        if (is_finite(s->search_seed_values[top])) {
            scanner_start(s, s->scanner_peak_count + top, s->climber_point);
            search_climb_and_offer(s);
            s->search_seed_values[top] = -INFINITY;
        }
    }
}
//@ function search_climb_and_offer
static void search_climb_and_offer(state *s) {
//@ if WholeNumbers
    if (MODEL_HAS_WHOLE) {
        // The formula may be defined at whole numbers only.
        memcpy(s->search_branches, s->climber_point, N * sizeof *s->search_branches);
        bool has_climbed = climber_climb(s);
        if (!has_climbed) {
            memcpy(s->climber_point, s->search_branches, N * sizeof *s->climber_point);
        }

        search_branch(s, 0, has_climbed);
        return;
    }
//@ end

    if (climber_climb(s)) {
        search_offer(s);
    }
}
//@ function search_branch
// Fixes the next whole-number decision at each side of its relaxed value. True if that improves on the incumbent.
static bool search_branch(state *s, int first, bool has_climbed) {
    int i = first;
    while (i < N && !(MODEL_WHOLE[i] && s->climber_low[i] < s->climber_high[i])) {
        i += 1;
    }

    if (i == N) {
        return has_climbed && search_offer(s);
    }

    for (int j = 0; j < N; j++) {
        s->search_branches[N * (i + 1) + j] = s->climber_point[j];
    }

    double below = floor(s->climber_point[i]);
    bool gains_below = search_walk(s, i, below, -1);
    bool gains_above = search_walk(s, i, below + 1, 1);
    return gains_below || gains_above;
}
//@ function search_walk
// Tries whole numbers in one direction for as long as that pays.
static bool search_walk(state *s, int i, double start, int direction) {
    double low = s->climber_low[i];
    double high = s->climber_high[i];
    bool gains = false;
    for (int walked = 0; walked < SEARCH_LONGEST_WALK; walked++) {
        double value = start + direction * walked;
        if (!(value >= low && value <= high)) {
            break;
        }

        for (int j = 0; j < N; j++) {
            s->climber_point[j] = s->search_branches[N * (i + 1) + j];
        }

        s->climber_low[i] = value;
        s->climber_high[i] = value;
        bool is_feasible = climber_climb(s);
        bool is_better = is_feasible && search_branch(s, i + 1, true);
        gains = gains || is_better;
        if (!is_better && (is_feasible || walked >= 2)) {
            break;
        }
    }

    s->climber_low[i] = low;
    s->climber_high[i] = high;
    return gains;
}
//@ function search_offer
static bool search_offer(state *s) {
    double gain = s->climber_value - s->incumbent_value;
    double noise = TOLERANCE_NOISE * fabs(s->climber_value);

    if (gain > noise || (gain >= -noise && s->climber_is_confirmed && !s->incumbent_is_confirmed)) {
        s->incumbent_value = s->climber_value;
        s->incumbent_is_confirmed = s->climber_is_confirmed;
        for (int i = 0; i < N; i++) {
            s->incumbent_near[i] = s->climber_point[i];
        }
    }

    return gain > noise;
}
//@ overview Follower
// ---- Follower ----
// Follows a system of differential equations from 0 to 1, by Gauss collocation in steps that shrink until they fit. The
// program's inputs are the time and then the levels, and its results are their rates. No rate is taken at an end, where
// stocks and their sensitivities are often singular.
//@ whole FOLLOWER_NODES
    // The nodes, and then a place near each end at which a step is checked.
    FOLLOWER_NODES = 8,
//@ whole FOLLOWER_PLACES
    FOLLOWER_PLACES = 10,
//@ constant FOLLOWER_INSET
static const double FOLLOWER_INSET = 1e-06;
//@ constant FOLLOWER_ALLOWED_MISFIT
// A step's error is far below its misfit, except at a singular end or a jump, where it is about a hundredth. A singular
// end forces short steps, so a smooth long one is allowed more, by the square of its length.
static const double FOLLOWER_ALLOWED_MISFIT = 2e-10;
//@ constant FOLLOWER_ALLOWED_IF_LONG
static const double FOLLOWER_ALLOWED_IF_LONG = 1e-06;
//@ constant FOLLOWER_SETTLED
static const double FOLLOWER_SETTLED = 2e-12;
//@ whole FOLLOWER_MOST_ITERATIONS
    FOLLOWER_MOST_ITERATIONS = 30,
//@ whole FOLLOWER_MOST_STEPS
    FOLLOWER_MOST_STEPS = 1500,
//@ constant FOLLOWER_FIRST_STEP
static const double FOLLOWER_FIRST_STEP = 0.02;
//@ constant FOLLOWER_SHORTEST_STEP
static const double FOLLOWER_SHORTEST_STEP = 1e-14;
//@ constant FOLLOWER_BLOW_UP
static const double FOLLOWER_BLOW_UP = 1e150;
//@ constant FOLLOWER_SHARES
static const double FOLLOWER_SHARES[] = {0.019855071751231884, 0.10166676129318664, 0.2372337950418355,
        0.4082826787521751, 0.591717321247825, 0.7627662049581645, 0.8983332387068134, 0.9801449282487681,
        FOLLOWER_INSET, 1 - FOLLOWER_INSET};
//@ constant FOLLOWER_WEIGHTS
static const double FOLLOWER_WEIGHTS[] = {0.05061426814518813, 0.11119051722668724, 0.15685332293894363,
        0.181341891689181, 0.181341891689181, 0.15685332293894363, 0.11119051722668724, 0.05061426814518813};
//@ field follower_basis
    // For each place and node: the node's Lagrange polynomial there, and its integral up to there.
    double follower_basis[FOLLOWER_PLACES * FOLLOWER_NODES + 1];
//@ field follower_areas
    double follower_areas[FOLLOWER_PLACES * FOLLOWER_NODES + 1];
//@ field follower_work
    // A system may call another, so each has its own stretch of this: for each level, its value, the largest size that
    // it has had, its last rate, and its rate at each place.
    double *follower_work;
//@ field follower_used
    int follower_used;
//@ function follower_value_of
// The level with this index at the end, for arguments in a frame of the PointMachine.
static double follower_value_of(state *s, const int *code, int start, int frame, int index, bool has_kinks) {
    if (s->follower_areas[0] == 0) {
        follower_prepare(s);
    }

    int count = code[start + HEADER_RESULTS];
    int at = s->follower_used;
    s->follower_used += count * (3 + FOLLOWER_PLACES);
    RESERVE(s->follower_work, s->follower_used);
    for (int i = 0; i < count; i++) {
        s->follower_work[at + i] = s->point_machine_registers[frame + 1 + i];
        s->follower_work[at + count + i] = fabs(s->follower_work[at + i]);
        s->follower_work[at + 2 * count + i] = 0.0;
    }

    double result = follower_follow(s, code, start, frame, at, has_kinks) ? s->follower_work[at + index] : NAN;
    s->follower_used = at;
    return result;
}
//@ function follower_lagrange
static double follower_lagrange(int node, double x) {
    double product = 1.0;
    for (int k = 0; k < FOLLOWER_NODES; k++) {
        product = k == node ? product : product * (x - FOLLOWER_SHARES[k]) / (FOLLOWER_SHARES[node]
                - FOLLOWER_SHARES[k]);
    }

    return product;
}
//@ function follower_prepare
static void follower_prepare(state *s) {
    for (int entry = 0; entry < FOLLOWER_PLACES * FOLLOWER_NODES; entry++) {
        double share = FOLLOWER_SHARES[entry / FOLLOWER_NODES];
        s->follower_basis[entry] = follower_lagrange(entry % FOLLOWER_NODES, share);
        for (int k = 0; k < FOLLOWER_NODES; k++) {
            s->follower_areas[entry] += share * FOLLOWER_WEIGHTS[k] * follower_lagrange(entry % FOLLOWER_NODES,
                    share * FOLLOWER_SHARES[k]);
        }
    }
}
//@ function follower_follow
// False where the solution ends first, at a pole, a blow-up or the edge of its equation's domain.
static bool follower_follow(state *s, const int *code, int start, int frame, int at, bool has_kinks) {
    int count = code[start + HEADER_RESULTS];
    double time = 0.0;
    double length = FOLLOWER_FIRST_STEP;
    for (int steps = 0; steps < FOLLOWER_MOST_STEPS; steps++) {
        length = length > 1 - time ? 1 - time : length > 0.6 * (1 - time) ? 0.6 * (1 - time) : length;
        double allowed = has_kinks ? FOLLOWER_ALLOWED_MISFIT : most(FOLLOWER_ALLOWED_MISFIT,
                FOLLOWER_ALLOWED_IF_LONG * length * length);
        double misfit = follower_settle(s, code, start, frame, at, time, length) / allowed;
        if (misfit <= 1) {
            for (int i = 0; i < count; i++) {
                s->follower_work[at + i] += length * follower_mixed(s, FOLLOWER_WEIGHTS, 0,
                        at + 3 * count + i * FOLLOWER_PLACES);
                s->follower_work[at + count + i] = most(s->follower_work[at + count + i],
                        fabs(s->follower_work[at + i]));
                s->follower_work[at + 2 * count + i] = s->follower_work[at + 3 * count + i * FOLLOWER_PLACES
                        + FOLLOWER_PLACES - 1];
                if (!(fabs(s->follower_work[at + i]) < FOLLOWER_BLOW_UP)) {
                    return false;
                }
            }

            if (length == 1 - time) {
                return true;
            }

            time += length;
        }

        double change = is_finite(misfit) ? 0.8 * pow(misfit + 1e-09, -1.0 / (FOLLOWER_NODES + 1)) : 0.3;
        length = misfit <= 1 ? length * change : length * least(change, 0.5);
        if (length < FOLLOWER_SHORTEST_STEP) {
            return false;
        }
    }

    integrator_pass_over(s);
    return false;
}
//@ function follower_mixed
static double follower_mixed(state *s, const double *weights, int first, int rates) {
    double sum = 0.0;
    for (int k = 0; k < FOLLOWER_NODES; k++) {
        sum += weights[first + k] * s->follower_work[rates + k];
    }

    return sum;
}
//@ function follower_settle
// Iterates on a step's rates. Returns its misfit, as a share of the levels; infinite if it does not settle.
static double follower_settle(state *s, const int *code, int start, int frame, int at, double time, double length) {
    int count = code[start + HEADER_RESULTS];
    int rates = at + 3 * count;
    for (int k = 0; k < count * FOLLOWER_PLACES; k++) {
        s->follower_work[rates + k] = s->follower_work[at + 2 * count + k / FOLLOWER_PLACES];
    }

    double change = 1.0;
    int iteration = 0;
    while (change > FOLLOWER_SETTLED) {
        double earlier = change;
        change = 0.0;
        for (int place = 0; place < FOLLOWER_NODES; place++) {
            change = most(change, follower_update(s, code, start, frame, at, time, length, place));
        }

        // The first guesses may put a level where a rate has no value.
        iteration += 1;
        if (iteration > 3 + count / 2 && change >= earlier) {
            if (change > 10 * FOLLOWER_SETTLED) {
                return INFINITY;
            }

            change = 0.0;
        }

        if (iteration == FOLLOWER_MOST_ITERATIONS) {
            return INFINITY;
        }
    }

    double misfit = 0.0;
    for (int place = FOLLOWER_NODES; place < FOLLOWER_PLACES; place++) {
        for (int i = 0; i < count; i++) {
            s->follower_work[rates + i * FOLLOWER_PLACES + place] = follower_mixed(s, s->follower_basis,
                    place * FOLLOWER_NODES, rates + i * FOLLOWER_PLACES);
        }

        misfit = most(misfit, follower_update(s, code, start, frame, at, time, length, place));
    }

    return misfit;
}
//@ function follower_update
// Takes the rates at one place afresh. Returns how far that would move a level, as a share of its size.
static double follower_update(state *s, const int *code, int start, int frame, int at, double time, double length,
        int place) {
    int count = code[start + HEADER_RESULTS];
    int rates = at + 3 * count;
    for (int i = 0; i < count; i++) {
        s->point_machine_registers[frame + 1 + i] = s->follower_work[at + i] + length * follower_mixed(s,
                s->follower_areas, place * FOLLOWER_NODES, rates + i * FOLLOWER_PLACES);
    }

    point_machine_value_at(s, code, start, frame, time + length * FOLLOWER_SHARES[place]);
    double change = 0.0;
    for (int i = 0; i < count; i++) {
        int slot = rates + i * FOLLOWER_PLACES + place;
        double rate = s->point_machine_registers[interval_machine_register_of(code, start, frame, i)];
        if (is_finite(rate)) {
            // A level that starts from 0 is measured by where its typical rate would take it.
            double typical = most(fabs(s->follower_work[rates + i * FOLLOWER_PLACES + FOLLOWER_NODES / 2]),
                    fabs(s->follower_work[slot]));
            double size = s->follower_work[at + count + i] + most(length, 0.1) * typical + 1e-280;
            change = most(change, least(1.0, length * fabs(rate - s->follower_work[slot]) / size));
            s->follower_work[slot] = rate;
        } else {
            change = 1.0;
        }
    }

    return change;
}
//@ overview RootFinder
// ---- RootFinder ----
// The first place between two limits at which a program changes sign. The program's second result is its slope. A zero
// at a limit, or where the program's domain ends, counts as a change. A pole does not.
// One walk serves values and bounds. It goes from the lower limit in stretches, each of which intervals show to have no
// zero, to be monotonic, or to be too short to tell. So it misses no root, however close two are.
//@ whole ROOT_FINDER_MOST_STRETCHES
    ROOT_FINDER_MOST_STRETCHES = 4000,
//@ whole ROOT_FINDER_STRETCHES_FOR_WIDE_ARGUMENTS
    ROOT_FINDER_STRETCHES_FOR_WIDE_ARGUMENTS = 100,
//@ whole ROOT_FINDER_MOST_STEPS
    ROOT_FINDER_MOST_STEPS = 200,
//@ constant ROOT_FINDER_SHRINK
// Nearly a half, so that a root at a round number falls inside a stretch.
static const double ROOT_FINDER_SHRINK = 0.4871;
//@ whole ROOT_FINDER_SAMPLES
    // A program with no bounds is sampled at so many points. On a half-line they are a fixed ratio apart.
    ROOT_FINDER_SAMPLES = 48,
//@ constant ROOT_FINDER_FIRST_SAMPLE
static const double ROOT_FINDER_FIRST_SAMPLE = 0.0001;
//@ constant ROOT_FINDER_SAMPLE_RATIO
static const double ROOT_FINDER_SAMPLE_RATIO = 3.0;
//@ constant ROOT_FINDER_SHORT_OF_EDGE
static const double ROOT_FINDER_SHORT_OF_EDGE = 0.99;
//@ field root_finder_slope
    // The last stretch's bound on the slope; entire unless the program is smooth there.
    interval root_finder_slope;
//@ field root_finder_is_found
    // What the last walk found: that there is a root, and that it is simple and moves smoothly with the arguments.
    bool root_finder_is_found;
//@ field root_finder_is_simple
    bool root_finder_is_simple;
//@ function root_finder_value_of
// The root, for arguments in a frame of the PointMachine. NaN if there is none.
static double root_finder_value_of(state *s, const int *code, int start, int frame, double a, double b) {
    if (!(a <= b)) {
        return a > b ? root_finder_value_of(s, code, start, frame, b, a) : NAN;
    }

    integrator_take_arguments(s, code, start, frame);
    int regularity = s->interval_machine_regularity;
    interval place = root_finder_walk(s, code, start, frame, (interval){a, a}, (interval){b, b}, true);
    s->interval_machine_regularity = regularity;
    return s->root_finder_is_found ? root_finder_narrowed(s, code, start, frame, place.low, place.high) : NAN;
}
//@ function root_finder_enclose
// Bounds a root whose limits are in these registers.
static interval root_finder_enclose(state *s, const int *code, int start, int frame, int from, int to) {
    interval a = s->interval_machine_registers[from];
    interval b = s->interval_machine_registers[to];
    if (interval_is_empty(a) || interval_is_empty(b)) {
        return interval_empty();
    }

    int regularity = s->interval_machine_regularity;
    interval lower = (interval){least(a.low, b.low), least(a.high, b.high)};
    interval upper = (interval){most(a.low, b.low), most(a.high, b.high)};
    interval place = root_finder_walk(s, code, start, frame, lower, upper, false);
    s->interval_machine_regularity = s->root_finder_is_simple && place.high < upper.low ? regularity : REGULARITY_ROUGH;
    return place;
}
//@ function root_finder_by_samples
// The first change of sign that samples show, for a program that has no bounds.
static double root_finder_by_samples(state *s, const int *code, int start, int frame, double a, double b) {
    if (!(a <= b)) {
        return a > b ? root_finder_by_samples(s, code, start, frame, b, a) : NAN;
    }

    double last = a;
    double before = point_machine_value_at(s, code, start, frame, a);
    for (int k = 1; k <= ROOT_FINDER_SAMPLES; k++) {
        double reach = is_finite(b) ? (b - a) * k / ROOT_FINDER_SAMPLES
                : ROOT_FINDER_FIRST_SAMPLE * pow(ROOT_FINDER_SAMPLE_RATIO, k);
        double x = k == ROOT_FINDER_SAMPLES && is_finite(b) ? b : a + reach;
        double value = point_machine_value_at(s, code, start, frame, x);
        if (before * value <= 0) {
            return root_finder_narrowed(s, code, start, frame, last, x);
        }

        if (is_nan(value) && is_finite(before)) {
            return root_finder_before_edge(s, code, start, frame, last, before, x);
        }

        last = x;
        before = value;
    }

    return NAN;
}
//@ function root_finder_before_edge
// A stock may be undefined as soon as it has run out. Secants from inside close in on a zero before the edge.
static double root_finder_before_edge(state *s, const int *code, int start, int frame, double inside, double at_inside,
        double outside) {
    double low = inside;
    double at_low = at_inside;
    double high = outside;
    double aim = outside;
    for (int steps = 0; steps < ROOT_FINDER_SAMPLES; steps++) {
        double x = aim > low && aim < high ? aim : low / 2 + high / 2;
        double value = point_machine_value_at(s, code, start, frame, x);
        if (value * at_low <= 0) {
            return root_finder_narrowed(s, code, start, frame, low, x);
        }

        if (is_nan(value)) {
            high = x;
        } else {
            double rest = (x - low) * value / (at_low - value);
            if (rest >= 0 && rest < TOLERANCE_TIE * fabs(x)) {
                return x;
            }

            aim = x + ROOT_FINDER_SHORT_OF_EDGE * rest;
            low = x;
            at_low = value;
        }
    }

    return NAN;
}
//@ function root_finder_sign_of
static int root_finder_sign_of(interval value) {
    return value.low > 0 ? 1 : value.high < 0 ? -1 : 0;
}
//@ function root_finder_over
static interval root_finder_over(state *s, const int *code, int start, int frame, interval stretch) {
    s->interval_machine_regularity = REGULARITY_SMOOTH;
    interval value = interval_machine_integrand_at(s, code, start, frame, stretch);
    interval own = s->interval_machine_registers[interval_machine_register_of(code, start, frame, 1)];
    s->root_finder_slope = s->interval_machine_regularity == REGULARITY_SMOOTH && !interval_is_empty(own) ? own
            : interval_entire();
    return value;
}
//@ function root_finder_walk
// Bounds the root. For a value, a stretch that only touches 0 is passed over.
static interval root_finder_walk(state *s, const int *code, int start, int frame, interval lower, interval upper,
        bool for_value) {
    interval_machine_mark_moves(s, code, start, frame, true);
    interval suspect = interval_empty();
    double x = lower.low;
    double length = is_finite(upper.high) ? upper.high - x : 1.0137 + fabs(x);
    int sign = 0;
    int left = interval_machine_has_wide_arguments(s, code, start, frame) ? ROOT_FINDER_STRETCHES_FOR_WIDE_ARGUMENTS
            : ROOT_FINDER_MOST_STRETCHES;
    bool is_last = false;
    while (!is_last && left > 0 && is_finite(x)) {
        left -= 1;
        double end = length < upper.high - x && x < TOLERANCE_RUNAWAY * TOLERANCE_RUNAWAY ? x + length : upper.high;
        interval stretch = (interval){x, end};
        interval value = root_finder_over(s, code, start, frame, stretch);
        interval rise = s->root_finder_slope;
        int first = root_finder_sign_of(value);
        int last = first;
        bool is_monotonic = !interval_has_zero(rise) && interval_is_finite(stretch);
        if (interval_has_zero(value) && is_monotonic) {
            first = root_finder_sign_of(interval_machine_integrand_at(s, code, start, frame, (interval){x, x}));
            last = root_finder_sign_of(interval_machine_integrand_at(s, code, start, frame, (interval){end, end}));
        } else if (interval_has_zero(value) && interval_is_finite(stretch)) {
            interval middle = interval_machine_integrand_at(s, code, start, frame,
                    interval_of(interval_middle(stretch)));
            value = interval_is_finite(rise)
                    ? interval_meet(value,
                    interval_add(middle,
                    interval_multiply(rise, interval_subtract(stretch, interval_of(interval_middle(stretch))))))
                    : value;
            first = root_finder_sign_of(value);
            last = first;
            bool is_blurred = interval_has_zero(middle) && interval_is_finite(value) && interval_width(value)
                    <= 2 * interval_width(middle);
            bool is_shortest = interval_width(stretch) <= TOLERANCE_ROUNDING * interval_magnitude(stretch) + 1e-100;
            last = first == 0 && !is_blurred && !is_shortest ? 2 : last;
        }

        if (last == 2) {
            length = interval_width(stretch) * ROOT_FINDER_SHRINK;
        } else {
            bool may_vanish = interval_has_zero(value) && (first != last || first == 0);
            bool is_pole = for_value && may_vanish && !is_monotonic && !interval_is_finite(value);
            bool was_clear = interval_is_empty(suspect);
            interval zeros = stretch;
            if (may_vanish && is_monotonic && !(for_value && first * last < 0)) {
                zeros = root_finder_contracted(s, code, start, frame, stretch, rise);
            }

            suspect = is_pole ? interval_empty() : may_vanish ? interval_hull(suspect, zeros) : suspect;

            // A sign counts only from where every lower limit has been passed.
            bool crosses = first * last < 0 && zeros.low >= lower.high;
            bool has_flipped = sign * last < 0 && (interval_is_finite(value) || !may_vanish || is_monotonic);
            bool is_at_edge = for_value && !interval_is_empty(suspect)
                    && (suspect.low == lower.low || interval_is_empty(value));
            if (crosses || (has_flipped && !interval_is_empty(suspect)) || is_at_edge) {
                s->root_finder_is_found = true;
                s->root_finder_is_simple = crosses && was_clear;
                return suspect;
            }

            bool loses_sign = interval_is_empty(value) || (may_vanish && !is_monotonic && !interval_is_finite(value));
            sign = loses_sign ? 0 : last != 0 && end >= lower.high ? last : sign;
            suspect = for_value && last != 0 ? interval_empty() : suspect;
            is_last = end == upper.high;
            x = end;
            length = 2 * interval_width(stretch);
        }
    }

    s->root_finder_is_simple = false;
    s->root_finder_is_found = is_last && !interval_is_empty(suspect) && interval_is_finite(suspect);
    if (!is_last && for_value) {
        integrator_pass_over(s);
    }

    return is_last ? suspect : interval_hull(suspect, (interval){x, upper.high});
}
//@ function root_finder_contracted
// Newton's method in intervals keeps every zero of a monotonic stretch.
static interval root_finder_contracted(state *s, const int *code, int start, int frame, interval stretch,
        interval rise) {
    interval zeros = stretch;
    interval known = rise;
    double width = INFINITY;
    while (interval_width(zeros) < 0.8 * width && interval_width(zeros) > 0) {
        width = interval_width(zeros);
        interval middle = interval_machine_integrand_at(s, code, start, frame, interval_of(interval_middle(zeros)));
        zeros = interval_meet(zeros, interval_subtract(interval_of(interval_middle(zeros)),
                interval_divide(middle, known)));
        if (!interval_is_empty(zeros)) {
            root_finder_over(s, code, start, frame, zeros);
            known = interval_meet(known, s->root_finder_slope);
        }
    }

    return zeros;
}
//@ function root_finder_narrowed
// False position with the Illinois rule, and now and then a step by halves.
static double root_finder_narrowed(state *s, const int *code, int start, int frame, double from, double to) {
    double low = from;
    double high = to;
    double at_low = point_machine_value_at(s, code, start, frame, low);
    double at_high = point_machine_value_at(s, code, start, frame, high);
    // Where the program comes to 0 and stays there, the first such place is meant.
    while (at_high == 0 && fabs(at_low) > 0 && low / 2 + high / 2 > low && low / 2 + high / 2 < high) {
        double middle = low / 2 + high / 2;
        bool is_zero = point_machine_value_at(s, code, start, frame, middle) == 0;
        low = is_zero ? low : middle;
        high = is_zero ? middle : high;
    }

    if (!(at_low * at_high < 0)) {
        return fabs(at_high) < fabs(at_low) ? high : low;
    }

    int side = 0;
    int steps = 0;
    while (high - low > TOLERANCE_ROUNDING / 4 * most(fabs(low), fabs(high)) && steps < ROOT_FINDER_MOST_STEPS) {
        steps += 1;
        double x = low + (high - low) * (at_low / (at_low - at_high));
        if (x == low || x == high) {
            // The root is this end, unless the other end is far too steep to say.
            double beside = x == low ? low + TOLERANCE_ROUNDING * fabs(x) : high - TOLERANCE_ROUNDING * fabs(x);
            x = steps % 2 == 1 ? beside : x;
        }

        x = x > low && x < high && steps % 8 != 0 ? x : low / 2 + high / 2;
        double value = point_machine_value_at(s, code, start, frame, x);
        if (value == 0 || is_nan(value)) {
            return x + value;
        }

        if ((value < 0) == (at_low < 0)) {
            low = x;
            at_low = value;
            at_high = side > 0 ? at_high / 2 : at_high;
            side = 1;
        } else {
            high = x;
            at_high = value;
            at_low = side < 0 ? at_low / 2 : at_low;
            side = -1;
        }
    }

    return low / 2 + high / 2;
}
//@ overview Summer
// ---- Summer ----
// Sums with no closed form, between whole limits. An endless sum's program has two more results: v f'/f, and v, which
// is k plus a constant. While the first lies between two numbers, the terms lie between two powers of v, whose tails
// are known.
//@ whole SUMMER_MOST_TERMS
    // The most terms that one sum adds.
    SUMMER_MOST_TERMS = 100000,
//@ constant SUMMER_RUNS
// Between limits that are not known exactly, the terms are bounded in this many runs.
static const double SUMMER_RUNS = 128.0;
//@ whole SUMMER_TERMS_FOR_WIDE_ARGUMENTS
    SUMMER_TERMS_FOR_WIDE_ARGUMENTS = 512,
//@ constant SUMMER_TERMS_PER_PANEL
static const double SUMMER_TERMS_PER_PANEL = 20.0;
//@ constant SUMMER_TAIL_SHARE
static const double SUMMER_TAIL_SHARE = 1e-12;
//@ constant SUMMER_USABLE_SHARE
static const double SUMMER_USABLE_SHARE = 1e-09;
//@ function summer_value_of
// The sum, for arguments in a frame of the PointMachine. NaN if it has no value.
static double summer_value_of(state *s, const int *code, int start, int frame, double a, double b) {
    double first = -whole_below(-a);
    double count = whole_below(b) - first + 1;
    if (is_infinite(b) && count > 0 && code[start + HEADER_RESULTS] > 1) {
        integrator_take_arguments(s, code, start, frame);
        int regularity = s->interval_machine_regularity;
        interval bounds = summer_endless(s, code, start, frame, first);
        s->interval_machine_regularity = regularity;
        if (interval_is_empty(bounds) || interval_width(bounds) <= SUMMER_USABLE_SHARE * interval_magnitude(bounds)
                + 1e-250) {
            return interval_middle(bounds);
        }
    }

    if (!(count <= SUMMER_MOST_TERMS)) {
        if (count > 0) {
            integrator_pass_over(s);
        }

        return NAN;
    }

    double sum = 0.0;
    int terms = (int)(most(count, 0.0));
    for (int k = 0; k < terms; k++) {
        sum += point_machine_value_at(s, code, start, frame, first + k);
    }

    return sum;
}
//@ function summer_enclose
// Bounds a sum whose limits are in these registers.
static interval summer_enclose(state *s, const int *code, int start, int frame, int from, int to) {
    interval a = s->interval_machine_registers[from];
    interval b = s->interval_machine_registers[to];
    if (interval_is_empty(a) || interval_is_empty(b)) {
        return interval_empty();
    }

    interval first = (interval){ceil(a.low), ceil(a.high)};
    interval last = (interval){floor(b.low), floor(b.high)};
    bool is_exact = first.low == first.high && last.low == last.high;
    if (!is_exact && (s->interval_machine_moves[from] || s->interval_machine_moves[to])) {
        s->interval_machine_regularity = REGULARITY_ROUGH;
    }

    if (is_infinite(b.low) && code[start + HEADER_RESULTS] > 1 && interval_is_finite(first)) {
        return interval_add(summer_added(s, code, start, frame, first.low, first.high - 1, false, false),
                summer_endless(s, code, start, frame, first.high));
    }

    interval_machine_mark_moves(s, code, start, frame, false);
    if (first.high > last.low) {
        return summer_added(s, code, start, frame, first.low, last.high, false, false);
    }

    interval sum = summer_added(s, code, start, frame, first.high, last.low, true, is_exact);
    sum = interval_add(sum, summer_added(s, code, start, frame, first.low, first.high - 1, false, false));
    return interval_add(sum, summer_added(s, code, start, frame, last.low + 1, last.high, false, false));
}
//@ function summer_added
// The terms from first to last, or if they are not sure to count, any of them.
static interval summer_added(state *s, const int *code, int start, int frame, double first, double last, bool is_sure,
        bool is_exact) {
    interval_machine_mark_moves(s, code, start, frame, false);
    double count = last - first + 1;
    if (!(fabs(first) + fabs(last) < 1000000000000000.0)) {
        interval any = interval_machine_integrand_at(s, code, start, frame, (interval){first, last});
        return count > 0 ? interval_multiply(interval_hull(any, (interval){0.0, 0.0}), (interval){0.0, 2 * count})
                : (interval){0.0, 0.0};
    }

    double run = is_exact && count <= SUMMER_MOST_TERMS ? 1.0 : ceil(count / SUMMER_RUNS);
    interval sum = (interval){0.0, 0.0};
    double k = first;
    while (k <= last) {
        double end = least(k + run - 1, last);
        interval term = interval_machine_integrand_at(s, code, start, frame, (interval){k, end});
        term = is_sure ? term : interval_hull(term, (interval){0.0, 0.0});
        sum = run == 1 ? interval_add(sum, term) : interval_add(sum, interval_multiply(term, interval_of(end - k + 1)));
        s->panels_work += 1 / SUMMER_TERMS_PER_PANEL;
        k = end + 1;
    }

    return sum;
}
//@ function summer_endless
// Empty if it diverges. The tail is tried each time that the number of terms has doubled.
static interval summer_endless(state *s, const int *code, int start, int frame, double first) {
    int most_ = interval_machine_has_wide_arguments(s, code, start, frame) ? SUMMER_TERMS_FOR_WIDE_ARGUMENTS
            : SUMMER_MOST_TERMS;
    interval sum = (interval){0.0, 0.0};
    interval total = interval_entire();
    double next = first;
    double count = 8.0;
    while (count <= most_ && !interval_is_empty(sum)) {
        sum = interval_add(sum, summer_added(s, code, start, frame, next, first + count - 1, true, true));
        next = first + count;
        interval tail = next > 1 ? summer_tail_after(s, code, start, frame, next - 1) : interval_entire();
        total = interval_add(sum, tail);
        if (interval_is_empty(total) || interval_width(tail) <= SUMMER_TAIL_SHARE * interval_magnitude(sum)
                + interval_width(sum)) {
            return total;
        }

        count *= 2.0;
    }

    return total;
}
//@ function summer_tail_after
// The terms after n. For (v/w)^-p after v = w, Euler and Maclaurin's series has partial sums on either side.
static interval summer_tail_after(state *s, const int *code, int start, int frame, double n) {
    int regularity = s->interval_machine_regularity;
    interval term = interval_machine_integrand_at(s, code, start, frame, (interval){n, n});
    interval w = s->interval_machine_registers[interval_machine_register_of(code, start, frame, 2)];
    interval_machine_mark_moves(s, code, start, frame, true);
    s->interval_machine_regularity = REGULARITY_SMOOTH;
    interval all = interval_machine_integrand_at(s, code, start, frame, (interval){n, INFINITY});
    interval power = interval_negate(s->interval_machine_registers[interval_machine_register_of(code, start, frame,
            1)]);
    bool is_smooth = s->interval_machine_regularity == REGULARITY_SMOOTH;
    s->interval_machine_regularity = regularity;
    if (interval_magnitude(all) == 0) {
        return (interval){0.0, 0.0};
    }

    if (!is_smooth || !(power.low > 1 && w.low > 0)) {
        bool diverges = interval_abs(all).low > 0 || (is_smooth && w.low > 0 && power.high <= 1 + TOLERANCE_ROUNDING
                && !interval_has_zero(term));
        return diverges ? interval_empty() : interval_entire();
    }

    interval plain = interval_divide(w, interval_subtract(power, (interval){1.0, 1.0}));
    interval most_ = interval_add(interval_subtract(interval_divide(w, interval_subtract(interval_of(power.low),
            (interval){1.0, 1.0})), (interval){0.5, 0.5}), interval_divide(interval_of(power.low),
            interval_multiply(w, (interval){12.0, 12.0})));
    interval p = interval_of(power.high);
    interval least_ = interval_subtract(interval_add(interval_subtract(interval_divide(w,
            interval_subtract(p, (interval){1.0, 1.0})), (interval){0.5, 0.5}),
            interval_divide(p, interval_multiply(w, (interval){12.0, 12.0}))),
            interval_divide(interval_multiply(interval_multiply(p, interval_add(p, (interval){1.0, 1.0})),
            interval_add(p, (interval){2.0, 2.0})), interval_multiply(interval_multiply(interval_multiply(w, w), w),
            (interval){720.0, 720.0})));
    double low = least_.low > 0 && power.high < w.low ? least_.low
            : most(0.0, interval_subtract(plain, (interval){0.5, 0.5}).low);
    return interval_multiply(term, (interval){low, least(plain.high, most_.high)});
}
//@ overview Tolerance
// ---- Tolerance ----
// Each tolerance and limit of the search, with its reason. Unless it says otherwise, each is relative.
//@ constant TOLERANCE_ROUNDING
// A few roundings of a double. Two constants this close are equal, so that 3*0.1 is 0.3.
static const double TOLERANCE_ROUNDING = 1e-15;
//@ constant TOLERANCE_NOISE
// The rounding of a whole formula. A gain below it is no gain.
static const double TOLERANCE_NOISE = 1e-14;
//@ constant TOLERANCE_TIE
// Two optima this close are tied, and rules rather than rounding choose between them.
static const double TOLERANCE_TIE = 1e-11;
//@ constant TOLERANCE_GAP
// The gap that a certificate promises.
static const double TOLERANCE_GAP = 1e-06;
//@ constant TOLERANCE_NEGLIGIBLE
// A change in the objective below this would not show in results, which have ten digits.
static const double TOLERANCE_NEGLIGIBLE = 1e-09;
//@ constant TOLERANCE_CONVERGED_STEP
// A Newton step this short ends a climb, as the next would be below rounding.
static const double TOLERANCE_CONVERGED_STEP = 1e-09;
//@ constant TOLERANCE_NEARLY_CONVERGED_STEP
// A Newton step this short ends a climb if the steps are shrinking quadratically.
static const double TOLERANCE_NEARLY_CONVERGED_STEP = 1e-06;
//@ constant TOLERANCE_TRUSTED_STEP
// The gain of a Newton step this short is about that of rounding, so it need not show one.
static const double TOLERANCE_TRUSTED_STEP = 0.0001;
//@ constant TOLERANCE_SHORTEST_STEP
// A step this short no longer changes a double.
static const double TOLERANCE_SHORTEST_STEP = 1e-16;
//@ constant TOLERANCE_NEXT_DOUBLE
// A step this long always changes one.
static const double TOLERANCE_NEXT_DOUBLE = 4e-16;
//@ constant TOLERANCE_OVERFLOWING_PIVOT
// A pivot this small beside the right side would make the solution overflow.
static const double TOLERANCE_OVERFLOWING_PIVOT = 1e-100;
//@ constant TOLERANCE_LAST_TERM
// A term this small beside a sum no longer changes it.
static const double TOLERANCE_LAST_TERM = 1e-18;
//@ constant TOLERANCE_ACTIVE
// A point this near a constraint lies on it.
static const double TOLERANCE_ACTIVE = 1e-11;
//@ constant TOLERANCE_TYPED_EQUATION
// How nearly an equation must hold at a point that the user typed to about ten digits.
static const double TOLERANCE_TYPED_EQUATION = 1e-09;
//@ constant TOLERANCE_PIVOT
// A pivot this small beside its diagonal entry leaves no digits in the Newton step.
static const double TOLERANCE_PIVOT = 1e-13;
//@ constant TOLERANCE_DEPENDENT
// A normal whose square shrinks this much beside the earlier ones depends on them.
static const double TOLERANCE_DEPENDENT = 1e-18;
//@ constant TOLERANCE_FAR
// How far out an infinite end is scanned, and the reciprocal of how near an end that has no value.
static const double TOLERANCE_FAR = 1e30;
//@ constant TOLERANCE_RUNAWAY
// A decision beyond this size, or below its reciprocal, has run off to an end and shows no scale.
static const double TOLERANCE_RUNAWAY = 1e20;
//@ constant TOLERANCE_SUSPECT_SIZE
// A decision beyond this size may only seem to be at a peak, because its derivatives have cancelled.
static const double TOLERANCE_SUSPECT_SIZE = 1000000000.0;
//@ constant TOLERANCE_OVERFLOW
// An objective of this size is about to overflow in its derivatives.
static const double TOLERANCE_OVERFLOW = 1e250;
//@ constant TOLERANCE_LARGEST
// A number of this size can still be added and scaled without overflow.
static const double TOLERANCE_LARGEST = 1e290;
