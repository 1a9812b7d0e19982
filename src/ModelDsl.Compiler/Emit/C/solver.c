/* ---- The global search: scan each piece, climb from its peaks, and judge the ends ---- */

enum { OPTIMAL, SUPREMUM, UNBOUNDED, INFEASIBLE, UNKNOWN, BAD_PARAMETERS, NO_MEMORY };

/* `near_point` can be evaluated; `point` has the open and infinite ends put in. */
typedef struct { int status, confirmed, region; double value, near_point[ROOM], point[ROOM]; } optimum;

static void copy_point(double *to, const double *from) { memcpy(to, from, ROOM * sizeof *to); }

static inline double ratio_at(int k, int count) {
    const double reach = count >= 96 ? 69 : 14, bend = count >= 96 ? 5 : 3;
    return count == SIDE ? short_ratios[k] : exp(reach * sinh(bend * (2.0 * k / count - 1)) / sinh(bend));
}

/* Ascending values of a decision, densest at the anchor, which may be NaN. */
static void fill_axis(const solver *s, int i, double anchor, double *points, int count) {
    const double low = s->low[i], high = s->high[i], end = isfinite(low) ? low : high;
    const int inside = anchor > low && anchor < high, up = isfinite(low) != 0;
    const double odds = inside ? (anchor - low) / (high - anchor) : 1, reach = inside ? anchor - end : (up ? 1 : -1) * (end == 0 ? 1 : fabs(end));
    for (int k = 0; k < count; k++) points[k] = ratio_at(up || !isfinite(end) ? k : count - 1 - k, count);
    if (isfinite(low) && isfinite(high)) {
        for (int k = 0; k < count; k++) points[k] = least(low + (high - low) * odds * points[k] / (1 + odds * points[k]), high);
        points[0] = low, points[count - 1] = high;
    } else if (isfinite(end)) {
        for (int k = 0; k < count; k++) points[k] = end + reach * points[k];
        points[up ? 0 : count - 1] = end;
    } else {
        for (int k = 0; k < count; k++) points[k] = (inside ? anchor : 0) + (inside && anchor != 0 ? fabs(anchor) : 1) * (points[k] - 1 / points[k]);
    }
    for (int k = 0; k < count && whole[i]; k++) points[k] = rint(points[k]);
}

/* With too many decisions for a full grid, the rows are a Halton sequence over the axes. */
static void fill_rows(solver *s, const double *anchor, int side) {
    static const int primes[] = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};
    double axis[96];
    for (int i = 0; i < N - 1; i++) {
        fill_axis(s, i, anchor[i], N == 2 ? s->row_points : axis, N == 2 ? s->rows : side);
        for (int row = 0; row < s->rows && N > 2; row++) {
            double place = row == 0 ? 0.5 : 0, digit = 1;
            for (int rest = row; rest > 0; rest /= primes[i]) place += (digit /= primes[i]) * (rest % primes[i]);
            s->row_points[i * s->rows + row] = axis[(int)(place * side)];
        }
    }
}

/* Keeps a cell among the highest peaks, best first, if it is one. Each offset is 0 where there is no neighbour on that side,
   and of equal neighbours the first is the peak. */
static inline void consider(solver *s, const double *at, int left, int right, int up, int down) {
    if (at[down] > *at || at[right] > *at || !(left == 0 ? *at > -INFINITY : at[left] < *at) || at[left + down] > *at || at[right + down] > *at) return;
    if (up > 0 && (at[-up] >= *at || at[left - up] >= *at || at[right - up] >= *at)) return;
    int place = s->peak_count;
    for (; place > 0 && s->values[s->starts[place - 1]] < *at; place--) s->starts[place] = s->starts[place - 1];
    s->starts[place] = (int)(at - s->values);
    s->peak_count += s->peak_count < MOST_PEAKS;
}

static inline double larger(double x, double y) { return x > y ? x : y; }

/* In most rows every inner cell loses to a neighbour, which vectors see at once. It reads one cell past each end of the row. */
static int may_hold_peak(const double *line, int width, int up, int down) {
    double tops[2] = {0};
    for (const double *at = line; at < line + width; at += 2)
        for (int j = 0; j < 2; j++) tops[j] += at[j] >= larger(larger(at[j - up], at[j + down]), larger(at[j - 1], at[j + 1])) ? 1 : 0;
    return tops[0] + tops[1] > 0;
}

static void find_peaks(solver *s) {
    const int width = s->columns;
    for (int row = 0; row < s->rows; row++) {
        const int up = N == 2 && row > 0 ? width : 0, down = N == 2 && row < s->rows - 1 ? width : 0;
        const double *line = s->values + row * width;
        consider(s, line, 0, 1, up, down);
        if (may_hold_peak(line, width, up, down))
            for (int column = 1; column < width - 1; column++) consider(s, line + column, -1, 1, up, down);
        consider(s, line + width - 1, -1, 0, up, down);
    }
}

/* Finds starts: feasible peaks, then the least violated cell of each band. A side of 0 scans as widely as it can. */
static void scan(solver *s, const double *anchor, int side) {
    const int wide = side > 0 ? side : N == 1 ? 512 : 96, last = N > 0 ? N - 1 : 0;
    s->columns = s->low[last] == s->high[last] ? 8 : N > 2 && wide > 48 ? 48 : wide;
    s->rows = N == 1 ? 1 : N > 2 ? (side > 0 ? side * 8 : 1024) : s->low[0] == s->high[0] ? 8 : wide;
    s->peak_count = s->seed_count = 0;
    const int cells = s->rows * s->columns;
    const size_t size = (size_t)(2 * cells + 4 + s->rows * (N + PARTS) + s->columns * (1 + PARTS));
    if (size > s->memory_size) {
        free(s->memory);
        s->memory = (double *)malloc(size * sizeof(double)), s->memory_size = s->memory ? size : 0;
        if ((s->out_of_memory |= !s->memory)) return;
    }
    double *violations = s->memory + cells + 4, *row_parts = violations + cells, *column_parts = row_parts + s->rows * PARTS;
    s->values = s->memory + 2, s->values[-1] = s->values[cells] = 0;
    s->column_points = column_parts + s->columns * PARTS, s->row_points = s->column_points + s->columns;
    fill_axis(s, last, anchor[last], s->column_points, s->columns);
    fill_rows(s, anchor, wide);
    s->part->rows(s->k, s->row_points, s->rows, row_parts);
    s->part->columns(s->k, s->column_points, s->columns, column_parts);
    s->part->cells(s->k, row_parts, s->rows, column_parts, s->columns, s->values);
    if (s->live_count > 0) s->part->violations(s->k, row_parts, s->rows, column_parts, s->columns, violations);
    for (double *at = s->values; at < s->values + cells; at += LANES)
        for (int j = 0; j < LANES; j++) at[j] = at[j] < INFINITY ? at[j] : -INFINITY;
    for (int cell = 0; cell < cells && s->live_count > 0; cell++)
        if (violations[cell] > 0) s->values[cell] = -INFINITY;
    find_peaks(s);
    const int bands = side == 0 ? MOST_SEEDS : MOST_SEEDS / 4, band = (cells + bands - 1) / bands;
    for (int from = 0; from < cells && s->live_count > 0 && (side == 0 || s->peak_count == 0); from += band) {
        int best = -1;
        for (int cell = from; cell < cells && cell < from + band; cell++)
            if (violations[cell] > 0 && (best < 0 || violations[cell] < violations[best])) best = cell;
        if (best >= 0) s->starts[s->peak_count + s->seed_count++] = best;
    }
}

static void start_at(solver *s, int index) {
    for (int i = 0; i < N; i++) s->point[i] = i < N - 1 ? s->row_points[i * s->rows + s->starts[index] / s->columns] : s->column_points[s->starts[index] % s->columns];
}

static int offer(solver *s, optimum *best) {
    const double gain = s->value - best->value, noise = 1e-14 * fabs(s->value);
    if (gain > noise || (gain >= -noise && s->confirmed && !best->confirmed)) best->value = s->value, best->confirmed = s->confirmed, copy_point(best->near_point, s->point);
    return gain > noise;
}

/* Fixes the next whole-number decision at each side of its relaxed value, and walks on while that pays. */
static int branch(solver *s, optimum *best, int i, int climbed) {
    while (i < N && !(whole[i] && s->lo[i] < s->hi[i])) i++;
    if (i >= N) return climbed && offer(s, best);
    double start[ROOM], low = s->lo[i], high = s->hi[i];
    int improved = 0;
    copy_point(start, s->point);
    for (int direction = -1; direction <= 1; direction += 2) {
        double value = floor(start[i]) + (direction > 0);
        for (int walked = 0; walked < 64 && value >= low && value <= high; walked++, value += direction) {
            copy_point(s->point, start), s->lo[i] = s->hi[i] = value;
            const int feasible = climb(s), better = feasible && branch(s, best, i + 1, 1);
            improved |= better;
            if (!better && (feasible || walked >= 2)) break;
        }
    }
    s->lo[i] = low, s->hi[i] = high;
    return improved;
}

static void climb_and_offer(solver *s, optimum *best) {
    double start[ROOM];
    copy_point(start, s->point);
    const int climbed = climb(s);
    if (!climbed) copy_point(s->point, start);
    branch(s, best, 0, climbed);
}

static void search(solver *s, optimum *best, const double *anchor, int side) {
    double seed_values[MOST_SEEDS];
    scan(s, anchor, side);
    for (int k = 0; k < s->peak_count; k++) {
        if (side > 0 && best->confirmed && s->live_count > 0 && (k > 2 || s->values[s->starts[k]] < best->value - 0.5 * fabs(best->value))) break;
        start_at(s, k), climb_and_offer(s, best);
    }
    for (int k = 0; k < s->seed_count; k++) start_at(s, s->peak_count + k), seed_values[k] = land(s) ? s->value : -INFINITY;
    for (int turn = 0; turn < (s->peak_count == 0 ? 6 : 2) && s->seed_count > 0; turn++) {
        int top = 0;
        for (int k = 1; k < s->seed_count; k++) top = seed_values[k] > seed_values[top] ? k : top;
        if (isfinite(seed_values[top])) start_at(s, s->peak_count + top), climb_and_offer(s, best), seed_values[top] = -INFINITY;
    }
}

/* Gains that do not shrink over three geometric steps toward a point add up to infinity. */
static int is_at_pole(solver *s, const optimum *best) {
    double steepest = 0, behind[3], probe[ROOM] = {0}, distance = 1e-6;
    for (int i = 0; i < N; i++) steepest = most(steepest, fabs(s->here[1 + i]) * s->scale[i]);
    if (!(steepest > 1e9 * fabs(best->value))) return 0;
    for (int k = 0; k < 3; k++, distance /= 1000) {
        for (int i = 0; i < N; i++) probe[i] = best->near_point[i] - distance * s->scale[i] * (s->here[1 + i] * s->scale[i] / steepest);
        behind[k] = value_at(s, probe);
    }
    return behind[1] > behind[0] && behind[2] - behind[1] > 0.99 * (behind[1] - behind[0]);
}

/* A formula that has gone flat on the way to an open end, and was lower before, only approaches its best value. */
static void follow_asymptotes(solver *s, optimum *best) {
    for (int k = 0; k < 2 * N; k++) {
        const int i = k / 2;
        double wall = k % 2 == 0 ? s->hi[i] : s->lo[i], other = k % 2 == 0 ? s->lo[i] : s->hi[i], x = best->near_point[i];
        if (!(k % 2 == 0 ? s->high_open[i] : s->low_open[i]) || x == wall || x == other) continue;
        copy_point(s->point, best->near_point), s->point[i] = fabs(other) < far_away ? other + (x - other) * 1e-9 : 0;
        if (value_at(s, s->point) >= best->value) continue;
        s->point[i] = x / 2 + wall / 2;
        if (!(value_at(s, s->point) >= best->value)) continue;
        s->point[i] = wall;
        if (land(s) && s->value >= best->value) copy_point(best->near_point, s->point), best->value = s->value;
    }
    copy_point(s->point, best->near_point), land(s);
}

/* Solves twice more with the walls drawn in, and sums the gains as a geometric series. */
static void extrapolate(solver *s, optimum *best) {
    double drawn[2];
    for (int k = 0; k < 2; k++) {
        for (int i = 0; i < N; i++) {
            const double end = best->point[i], x = best->near_point[i], ratio = k == 0 ? 1e4 : 1e8;
            if (end != x) (end > x ? s->hi : s->lo)[i] = isinf(end) ? x / ratio : end + (x - end) * ratio;
        }
        drawn[k] = climb(s) ? s->value : NAN;
    }
    const double last = best->value - drawn[0], earlier = drawn[0] - drawn[1];
    if (!(last > 1e-12 * fabs(best->value))) return;
    const double limit = last >= 0.999 * earlier ? INFINITY : earlier > last ? best->value + last * last / (earlier - last) : best->value;
    best->value = fabs(limit) < 1e-3 * fabs(best->value) ? 0 : limit;
    if (isinf(limit)) best->status = UNBOUNDED;
}

/* Decides whether the best point is reached, only approached, or a sign that the objective has no bound. */
static void judge(solver *s, optimum *best) {
    int plain = best->confirmed && s->live_count == 0, open = 0, walled = 0;
    if (!(best->value > -INFINITY)) return;
    best->status = OPTIMAL, copy_point(best->point, best->near_point), copy_point(s->point, best->near_point);
    for (int i = 0; i < N; i++) {
        const double x = best->point[i];
        plain &= !(whole[i] && fabs(x) > 1e9) && (x > s->lo[i] || (x == s->low[i] && !s->low_open[i])) && (x < s->hi[i] || (x == s->high[i] && !s->high_open[i]));
    }
    if (plain || !land(s)) return;
    if (best->value >= 1e250 || is_at_pole(s, best)) {
        best->status = UNBOUNDED, best->value = INFINITY;
        return;
    }
    follow_asymptotes(s, best);
    for (int k = 0; k < s->live_count; k++) open |= s->part->constraints[s->live[k]].relation == BELOW && touches(s, s->live[k]);
    for (int i = 0; i < N; i++) {
        const double x = best->near_point[i];
        best->point[i] = x <= s->lo[i] ? s->low[i] : x >= s->hi[i] ? s->high[i] : x;
        open |= (x <= s->lo[i] && s->low_open[i]) || (x >= s->hi[i] && s->high_open[i]), walled |= best->point[i] != x;
    }
    const int is_known = walled && isfinite(value_at(s, best->point)) && s->there[0] >= best->value - 1e-9 * fabs(best->value);
    if (is_known) best->value = s->there[0];
    best->status = open || (walled && !is_known) ? SUPREMUM : OPTIMAL;
    if (is_known && !open) copy_point(best->near_point, best->point);
    else if (walled && !is_known) extrapolate(s, best);
}

/* A short scan round the piece's usual optimum. 0 if it meets anything unusual. */
static int search_near(solver *s, optimum *best, const double *anchor) {
    search(s, best, anchor, SIDE);
    int usual = isfinite(best->value) && best->confirmed;
    for (int i = 0; i < N; i++) {
        const double x = best->near_point[i];
        usual &= (fabs(x) <= 300 * fabs(anchor[i]) && fabs(x) * 300 >= fabs(anchor[i])) || x == s->low[i] || x == s->high[i];
    }
    return judge(s, best), usual;
}

/* The first scan finds the scale of each decision, and the second is dense at that scale. */
static void search_everywhere(solver *s, optimum *best) {
    double anchor[ROOM];
    best->status = UNKNOWN, best->value = -INFINITY, best->confirmed = 0;
    if (N == 0) climb_and_offer(s, best);
    for (int pass = 0; pass < 2 && N > 0 && (pass == 0 || isfinite(best->value)); pass++) {
        for (int i = 0; i < ROOM; i++) anchor[i] = pass == 1 && fabs(best->near_point[i]) > 1e-20 && fabs(best->near_point[i]) < 1e20 ? best->near_point[i] : NAN;
        search(s, best, anchor, 0);
    }
    judge(s, best);
}

/* In a tie, a value reached beats one approached, and otherwise the earlier stays. */
static int beats(const optimum *next, const optimum *earlier) {
    if (next->status > SUPREMUM || earlier->status > SUPREMUM) return next->value > earlier->value || (next->status == UNKNOWN && earlier->status == INFEASIBLE);
    return fabs(next->value - earlier->value) <= 1e-11 * most(fabs(next->value), fabs(earlier->value)) ? next->status < earlier->status : next->value > earlier->value;
}

/* Works out the constants that follow the parameters. Returns the assumption that they break, or NULL. */
static const char *prepare(solver *s) {
    s->here = s->outputs[0], s->there = s->outputs[1];
    for (int j = 0; j < PARAMETERS; j++)
        if (!isfinite(s->k[j])) return "every parameter is finite";
    setup(s->k, s->k, s->k);
    for (int j = 0; j < ASSUMPTIONS; j++)
        if (!holds(&assumptions[j], s->k)) return assumption_texts[j];
    return NULL;
}

static optimum solve_pieces(solver *s) {
    optimum optima[PIECES], *best = optima;
    int settled[PIECES] = {0};
    double confirmed = -INFINITY;
    memset(optima, 0, sizeof optima);
    for (int j = 0; j < PIECES; j++) {
        optima[j].region = pieces[j].region, optima[j].value = -INFINITY, optima[j].status = enter(s, &pieces[j], held_decisions) ? UNKNOWN : INFEASIBLE;
        settled[j] = optima[j].status == INFEASIBLE || (SIDE > 0 && N > 0 && search_near(s, &optima[j], anchors[j]));
        if (settled[j]) confirmed = most(confirmed, optima[j].value);
    }
    for (int j = 0; j < PIECES; j++) {
        const int is_behind = optima[j].status <= SUPREMUM && optima[j].value < confirmed - 0.5 * fabs(confirmed);
        if (!settled[j] && !is_behind && enter(s, &pieces[j], held_decisions)) search_everywhere(s, &optima[j]);
        if (beats(&optima[j], best)) best = &optima[j];
    }
    free(s->memory);
    if (s->out_of_memory) best->status = NO_MEMORY;
    return *best;
}

/* Writes the model's objective, gradient and Hessian at a point. Returns the best region that holds it, or -1. */
static int evaluate_pieces(solver *s, const double *x, double *out) {
    int region = -1;
    for (const piece *part = pieces; part < pieces + PIECES; part++) {
        int inside = !part->is_face && enter(s, part, x) && isfinite(value_at(s, x));
        for (int j = 0; j < part->constraint_count && inside; j++) {
            const double *g = s->there + BLOCK * (1 + j);
            double size = 0;
            for (int i = 0; i < N; i++) size += isfinite(g[1 + i] * x[i]) ? fabs(g[1 + i] * x[i]) : 0;
            inside = part->constraints[j].relation == EQUAL ? fabs(*g) <= 1e-9 * size : part->constraints[j].relation == BELOW ? *g < 0 : *g <= 1e-15 * size;
        }
        if (!inside || (region >= 0 && !(s->there[0] - sense * out[0] > 1e-11 * fabs(out[0])))) continue;
        region = part->region;
        for (int k = 0; k < BLOCK; k++) out[k] = sense * s->there[k];
    }
    return region;
}
