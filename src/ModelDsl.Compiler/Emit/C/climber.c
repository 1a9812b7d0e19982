/* ---- The local search: Newton's method with an active set, in units of each decision's scale ---- */

enum { BLOCK = 1 + N + N * N, ROOM = N + 1, OUTPUTS = BLOCK * (1 + M), MOST_PEAKS = 12, MOST_SEEDS = 32 };
enum { FREE, HELD, RELEASED, LOCKED };
static const double far_away = 1e30;

typedef struct {
    double k[CONSTANTS + 1], low[ROOM], high[ROOM]; /* The scenario, and the box of the piece in hand. */
    int low_open[ROOM], high_open[ROOM], live[M + 1], live_count;
    const piece *part;
    double point[ROOM], lo[ROOM], hi[ROOM], value; /* The climb, between walls that stop short of the ends that cannot be evaluated. */
    double trial[ROOM], scale[ROOM], least_scale[ROOM], step[ROOM], gradient[ROOM], reduced[ROOM], hessian[ROOM][ROOM];
    double outputs[2][OUTPUTS], *here, *there;
    int confirmed, active[M + 1], states[N + M + 1];
    double basis[ROOM][ROOM], weights[ROOM][ROOM], multipliers[ROOM]; /* An orthonormal frame on the normals of what binds. */
    int owners[ROOM], frame_count;
    double *memory, *row_points, *column_points, *values; /* The scan. */
    size_t memory_size;
    int rows, columns, starts[MOST_PEAKS + MOST_SEEDS + 1], peak_count, seed_count, out_of_memory;
} solver;

static int holds(const condition *test, const double *k) {
    return test->relation == AT_MOST ? k[test->slot] <= 0 : test->relation == BELOW ? k[test->slot] < 0 : k[test->slot] == 0;
}

static double least_whole(double low, int open) { return gap(low, rint(low)) == 0 ? rint(low) + open : ceil(low); }

/* Takes up a piece, with the decisions fixed that are not NaN in `fixed`. 0 if it is plainly empty. */
static int enter(solver *s, const piece *part, const double *fixed) {
    s->part = part;
    for (int j = 0; j < part->condition_count; j++)
        if (!holds(&part->conditions[j], s->k)) return 0;
    for (int i = 0; i < N; i++) {
        s->low_open[i] = s->high_open[i] = isnan(fixed[i]) != 0;
        s->low[i] = isnan(fixed[i]) ? -INFINITY : fixed[i], s->high[i] = isnan(fixed[i]) ? INFINITY : fixed[i];
    }
    for (const bound *b = part->bounds; b < part->bounds + part->bound_count; b++) {
        double *end = &(b->is_upper ? s->high : s->low)[b->decision], inward = gap(*end, s->k[b->slot]) * (b->is_upper ? 1 : -1);
        int *open = &(b->is_upper ? s->high_open : s->low_open)[b->decision];
        if (inward == 0) *open |= b->is_open;
        else if (!(inward < 0)) *end = s->k[b->slot], *open = b->is_open;
    }
    for (int i = 0; i < N; i++) {
        if (whole[i]) {
            s->low[i] = least_whole(s->low[i], s->low_open[i]), s->high[i] = 0 - least_whole(-s->high[i], s->high_open[i]);
            s->low_open[i] = isinf(s->low[i]) != 0, s->high_open[i] = isinf(s->high[i]) != 0;
        }
        const double width = gap(s->high[i], s->low[i]);
        if (!(width > 0 || (width == 0 && ((part->is_face && isfinite(s->low[i])) || !(s->low_open[i] || s->high_open[i]))))) return 0;
        if (width == 0) s->high[i] = s->low[i];
        s->lo[i] = isinf(s->low[i]) ? -far_away * most(1, -s->high[i]) : s->low[i];
        s->hi[i] = isinf(s->high[i]) ? far_away * most(1, s->low[i]) : s->high[i];
    }
    s->live_count = 0;
    for (int j = 0; j < part->constraint_count; j++)
        if (!(part->constraints[j].idle_slot >= 0 && s->k[part->constraints[j].idle_slot] <= 0)) s->live[s->live_count++] = j;
    return 1;
}

static double dot(const double *x, const double *y) {
    double sum = 0;
    for (int i = 0; i < N; i++) sum += x[i] * y[i];
    return sum;
}

/* Takes in the normal at basis[frame_count] by Gram-Schmidt, unless it depends on the earlier ones. */
static int add_normal(solver *s, int owner) {
    const int count = s->frame_count;
    double *next = s->basis[count], before = dot(next, next);
    for (int j = 0; j < count; j++) {
        s->weights[count][j] = dot(next, s->basis[j]);
        for (int i = 0; i < N; i++) next[i] -= s->weights[count][j] * s->basis[j][i];
    }
    if (count == N || !(dot(next, next) > 1e-18 * before)) return 0;
    s->weights[count][count] = sqrt(dot(next, next));
    for (int i = 0; i < N; i++) next[i] /= s->weights[count][count];
    s->owners[s->frame_count++] = owner;
    return 1;
}

static inline double clamp(const solver *s, int i, double x) { return x < s->lo[i] ? s->lo[i] : x > s->hi[i] ? s->hi[i] : x; }
static inline double side_of(const solver *s, int i) { return s->point[i] == s->hi[i] ? 1 : -1; }
static inline int owner_at(const solver *s, int k) { return k < N ? k : N + s->live[k - N]; }

static inline double scale_at(const solver *s, int i, double x) {
    const double size = most(fabs(x), s->least_scale[i]), width = s->hi[i] - s->lo[i];
    return size == 0 ? (s->scale[i] > 0 ? s->scale[i] : 1) : width > 0 && width < size ? width : size;
}

static double value_at(solver *s, const double *x) {
    s->part->derivatives(s->k, x, s->there);
    return s->there[0];
}

static int is_usable(const solver *s) {
    int usable = isfinite(s->there[0]);
    for (int i = 0; i < N; i++) usable &= !(s->lo[i] < s->hi[i]) || isfinite(s->there[1 + i] + s->there[1 + N + i * N + i]);
    return usable;
}

static int touches(const solver *s, int j) {
    double size = 0;
    for (int i = 0; i < N; i++) size += fabs(s->here[BLOCK * (1 + j) + 1 + i]) * s->scale[i];
    return s->here[BLOCK * (1 + j)] >= (isfinite(size) ? -1e-11 * size : 0);
}

/* Evaluates the trial point, and by Gauss-Newton steps moves it onto the active constraints and just inside the violated ones. */
static int settle(solver *s, int most_steps) {
    int stuck[ROOM] = {0}, crossed[M + 1] = {0};
    value_at(s, s->trial);
    if (s->live_count == 0) return is_usable(s);
    for (int turn = 0; turn < most_steps; turn++) {
        double unit[ROOM], targets[ROOM], move[ROOM] = {0};
        int settled = 1;
        s->frame_count = 0;
        for (int i = 0; i < N; i++) {
            unit[i] = scale_at(s, i, s->trial[i]);
            stuck[i] |= s->lo[i] == s->hi[i] || (turn == 0 && s->trial[i] == s->point[i] && s->states[i] != FREE && most_steps < 30);
        }
        for (int pass = 0; pass < 2 * s->live_count; pass++) {
            const int j = s->live[pass % s->live_count], equality = s->part->constraints[j].relation == EQUAL;
            const double *g = s->there + BLOCK * (1 + j);
            double size = 0;
            if (isnan(*g)) return 0;
            crossed[j] |= *g > 0 && most_steps < 30;
            if ((*g > 0 || equality) != (pass < s->live_count) || !(equality || *g > 0 || crossed[j] || s->active[j])) continue;
            for (int i = 0; i < N; i++) size += fabs(g[1 + i] * unit[i]), s->basis[s->frame_count][i] = stuck[i] ? 0 : g[1 + i] * unit[i];
            const int added = add_normal(s, j), close = fabs(*g) <= (turn < 6 ? 2e-14 : 1e-11) * size;
            settled &= equality ? close : *g <= 0 && (close || !added);
            if (added) targets[s->frame_count - 1] = -*g - (equality || turn % 4 == 3 ? 0 : 1e-15 * size * (1 + turn));
        }
        if (settled || s->frame_count == 0) return settled && is_usable(s);
        for (int k = 0; k < s->frame_count; k++) {
            for (int j = 0; j < k; j++) targets[k] -= s->weights[k][j] * targets[j];
            targets[k] /= s->weights[k][k];
            for (int i = 0; i < N; i++) move[i] += targets[k] * s->basis[k][i];
        }
        for (int i = 0; i < N; i++) {
            double moved = s->trial[i] + move[i] * unit[i], kept = clamp(s, i, moved);
            if (kept != moved && fabs(kept - s->trial[i]) > 0.1 * unit[i]) kept += (s->trial[i] - kept) / 16;
            stuck[i] |= kept != moved && kept == s->trial[i];
            s->trial[i] = kept;
        }
        value_at(s, s->trial);
    }
    return 0;
}

/* Where the formulas fail on a bound, the search stops just short of it from now on. */
static int build_walls(solver *s) {
    int built = 0;
    for (int i = 0; i < N && !is_usable(s); i++) {
        const double end = s->trial[i], margin = most(1 / far_away, fabs(end) * 4e-16);
        if (!(s->lo[i] + margin < s->hi[i]) || whole[i] || (end != s->low[i] && end != s->high[i])) continue;
        s->trial[i] = end == s->low[i] ? end + margin : end - margin;
        if (!isfinite(value_at(s, s->trial)) || is_usable(s)) built = 1;
        else s->trial[i] = end;
        (end == s->low[i] ? s->lo : s->hi)[i] = s->trial[i];
    }
    return built;
}

static void accept_trial(solver *s) {
    double *kept = s->there;
    s->there = s->here, s->here = kept, s->value = kept[0];
    for (int i = 0; i < N; i++) s->point[i] = s->trial[i], s->scale[i] = scale_at(s, i, s->trial[i]);
}

/* Moves the point to a feasible one nearby. */
static int land(solver *s) {
    for (int i = 0; i < N; i++) {
        const double x = s->trial[i] = clamp(s, i, s->point[i]);
        s->least_scale[i] = x == 0 ? least(1, s->hi[i] - s->lo[i]) / 16 : s->lo[i] < 0 && s->hi[i] > 0 ? least(fabs(x), 1) / 16 : 0;
    }
    memset(s->active, 0, sizeof s->active);
    if (!settle(s, 30) && !(build_walls(s) && settle(s, 30))) return 0;
    accept_trial(s);
    return 1;
}

/* Replaces the reduced gradient by the Newton step, with the Hessian shifted until it is negative definite. 1 if it needed no shift. */
static int solve_newton(solver *s, int count) {
    double factor[ROOM][ROOM], weight[ROOM] = {0}, damping = 0, *r = s->reduced;
    for (int a = 0; a < count;) {
        for (int b = 0; b <= a; b++) {
            double sum = (a == b ? damping * weight[a] : 0) - s->hessian[a][b];
            for (int c = 0; c < b; c++) sum -= factor[a][c] * factor[b][c] * factor[c][c];
            factor[a][b] = a == b ? sum : sum / factor[b][b];
        }
        if (factor[a][a] > 1e-13 * fabs(s->hessian[a][a]) + 1e-100 * fabs(r[a])) {
            a++;
            continue;
        }
        for (a = 0; a < count && damping == 0; a++) {
            weight[a] = most(fabs(s->hessian[a][a]), fabs(r[a]));
            if (!(weight[a] > 0)) weight[a] = 1;
            if (fabs(r[a]) < 1e-9 * s->hessian[a][a]) r[a] += 1e-3 * weight[a] / (a + 1); /* A saddle gives no direction. */
        }
        a = 0, damping = damping == 0 ? 0.01 : damping * 6;
        if (damping > 1e12) return memset(s->reduced, 0, sizeof s->reduced), 0;
    }
    for (int a = 0; a < count; a++)
        for (int b = 0; b < a; b++) r[a] -= factor[a][b] * r[b];
    for (int a = count - 1; a >= 0; a--) {
        r[a] /= factor[a][a];
        for (int b = a + 1; b < count; b++) r[a] -= factor[b][a] * r[b];
    }
    return damping == 0;
}

static int step_in_box(solver *s) {
    int moving[ROOM], count = 0;
    for (int i = 0; i < N; i++) {
        const double push = s->gradient[i] * side_of(s, i);
        if (s->states[i] == HELD && (push < 0 || (push == 0 && s->here[1 + N + i * N + i] > 0))) s->states[i] = RELEASED;
        s->step[i] = s->hessian[i][i] = 0;
        if (s->states[i] == FREE || s->states[i] == RELEASED) moving[count++] = i;
    }
    for (int a = 0; a < count; a++) {
        s->reduced[a] = s->gradient[moving[a]];
        for (int b = 0; b <= a; b++) s->hessian[a][b] = s->here[1 + N + moving[a] * N + moving[b]] * s->scale[moving[a]] * s->scale[moving[b]];
    }
    const int concave = solve_newton(s, count);
    for (int a = 0; a < count; a++) s->step[moving[a]] = s->reduced[a];
    return concave;
}

/* Releases what pulls the wrong way, one at a time, leaving the rest in the frame with their multipliers. */
static void hold_what_binds(solver *s) {
    for (int released = 1; released;) {
        s->frame_count = released = 0;
        for (int k = 0; k < N + s->live_count; k++) {
            const int owner = owner_at(s, k);
            if (s->states[owner] != HELD && s->states[owner] != LOCKED) continue;
            for (int i = 0; i < N; i++)
                s->basis[s->frame_count][i] = k < N ? (i == k ? side_of(s, i) : 0) : s->lo[i] < s->hi[i] ? s->here[BLOCK * (1 + owner - N) + 1 + i] * s->scale[i] : 0;
            add_normal(s, owner);
        }
        for (int k = s->frame_count - 1; k >= 0; k--) {
            double rest = dot(s->gradient, s->basis[k]);
            for (int later = k + 1; later < s->frame_count; later++) rest -= s->multipliers[later] * s->weights[later][k];
            s->multipliers[k] = rest / s->weights[k][k];
        }
        for (int k = 0; k < s->frame_count && !released; k++)
            if (s->states[s->owners[k]] == HELD && s->multipliers[k] < 0) s->states[s->owners[k]] = RELEASED, released = 1;
    }
}

static int step_along_constraints(solver *s) {
    hold_what_binds(s);
    const int held = s->frame_count;
    for (int pass = 0; pass < 2; pass++) {
        for (int i = 0; i < N && s->frame_count < N; i++) {
            double inside = 0;
            for (int k = 0; k < s->frame_count; k++) inside += s->basis[k][i] * s->basis[k][i];
            for (int j = 0; j < N; j++) s->basis[s->frame_count][j] = i == j;
            if (inside < (pass == 0 ? 0.6 : 1 - 0.5 / most(N, 1))) add_normal(s, -1);
        }
    }
    const int count = s->frame_count - held;
    memset(s->hessian, 0, sizeof s->hessian);
    for (int i = 0; i < N; i++) {
        for (int j = 0; j < N && s->lo[i] < s->hi[i]; j++) {
            double lagrangian = s->here[1 + N + i * N + j];
            for (int k = 0; k < held; k++)
                if (s->owners[k] >= N) lagrangian -= s->multipliers[k] * s->here[BLOCK * (1 + s->owners[k] - N) + 1 + N + i * N + j];
            for (int a = 0; a < count && s->lo[j] < s->hi[j]; a++)
                for (int b = 0; b <= a; b++) s->hessian[a][b] += s->basis[held + a][i] * s->basis[held + b][j] * lagrangian * s->scale[i] * s->scale[j];
        }
    }
    for (int a = 0; a < count; a++) s->reduced[a] = dot(s->gradient, s->basis[held + a]);
    const int concave = solve_newton(s, count);
    for (int i = 0; i < N; i++) {
        s->step[i] = 0;
        for (int a = 0; a < count && (s->states[i] == FREE || s->states[i] == RELEASED); a++) s->step[i] += s->reduced[a] * s->basis[held + a][i];
    }
    return concave;
}

/* 1 if the Hessian is negative definite in the directions left free. What is released, and then crossed, is locked for another try. */
static int choose_direction(solver *s) {
    int curved = 0, concave = 0;
    for (int i = 0; i < N; i++) {
        s->gradient[i] = s->lo[i] == s->hi[i] ? 0 : s->here[1 + i] * s->scale[i];
        s->states[i] = s->lo[i] == s->hi[i] ? LOCKED : s->point[i] == s->lo[i] || s->point[i] == s->hi[i] ? HELD : FREE;
    }
    for (int k = 0; k < s->live_count; k++) {
        s->states[N + s->live[k]] = s->part->constraints[s->live[k]].relation == EQUAL ? LOCKED : touches(s, s->live[k]) ? HELD : FREE;
        curved |= s->states[N + s->live[k]] != FREE;
    }
    for (int blocked = 1; blocked;) {
        concave = curved ? step_along_constraints(s) : step_in_box(s), blocked = 0;
        for (int k = 0; k < N + s->live_count; k++) {
            const int owner = owner_at(s, k);
            double outward = k < N ? s->step[k] * side_of(s, k) : 0;
            for (int i = 0; i < N && k >= N; i++) outward += s->step[i] * s->here[BLOCK * (1 + owner - N) + 1 + i] * s->scale[i];
            if (s->states[owner] == RELEASED && outward > 0) s->states[owner] = LOCKED, blocked = 1;
            if (k >= N) s->active[owner - N] = s->states[owner] == HELD || s->states[owner] == LOCKED;
        }
    }
    return concave;
}

/* A long step toward a bound bends, so that it closes in geometrically. It is tried once on the bound itself. */
static int try_step(solver *s, double length, int may_reach_bound, double allowed_loss) {
    double to_bound = INFINITY;
    for (int i = 0; i < N && may_reach_bound; i++) {
        const double room = s->step[i] > 0 ? s->hi[i] - s->point[i] : s->point[i] - s->lo[i], speed = fabs(s->step[i]) * s->scale[i];
        if (room > 0 && room <= length * speed && (s->step[i] > 0 ? s->hi[i] == s->high[i] : s->lo[i] == s->low[i])) to_bound = least(to_bound, room / speed);
    }
    for (int i = 0; i < N; i++) {
        const double move = least(to_bound, length) * s->step[i] * s->scale[i], end = move > 0 ? s->hi[i] : s->lo[i];
        const double share = end == s->point[i] ? 0 : move / (end - s->point[i]);
        const int bends = share > 0.5 && isinf(to_bound) && !(share < 2 && fabs(s->step[i]) * length < 0.1);
        s->trial[i] = clamp(s, i, bends ? end - (end - s->point[i]) / (4 * share) : share > 1 - 1e-12 ? end : s->point[i] + move);
    }
    if (!settle(s, 12)) return build_walls(s) && try_step(s, length, 0, allowed_loss);
    if (s->there[0] > s->value - allowed_loss || (to_bound < 1e-6 && s->there[0] >= s->value - 1e-14 * fabs(s->value))) return accept_trial(s), 1;
    return isfinite(to_bound) && try_step(s, length, 0, allowed_loss);
}

/* Climbs from the point. 0 if no feasible point is found near it. */
static int climb(solver *s) {
    double radius = 1, boost = 1, last_size = 0;
    s->confirmed = 0;
    if (!land(s)) return 0;
    for (int steps = 0; steps < 300 && s->value < 1e250; steps++) {
        const int concave = choose_direction(s);
        double size = 0, slope = dot(s->step, s->gradient), noise = fabs(s->value);
        for (int i = 0; i < N; i++) size = fabs(s->step[i]) > size ? fabs(s->step[i]) : size, noise += fabs(s->hessian[i][i]) + fabs(s->gradient[i]);
        if (!(size > (concave ? 1e-9 : 0)) || (concave && size < 1e-6 && size < 100 * last_size * last_size && s->live_count == 0)) {
            /* Convergence is quadratic by now, so the last step needs no evaluation. */
            if (concave && s->live_count == 0 && slope >= 0 && (slope <= 1e-9 * fabs(s->value) || size > 1e-9)) {
                for (int i = 0; i < N; i++) s->point[i] = clamp(s, i, s->point[i] + s->step[i] * s->scale[i]);
                if (slope <= 1e-8 * fabs(s->value)) s->value += slope / 2;
            }
            return s->confirmed = concave, 1;
        }
        boost = concave && size > 0.1 && size > 0.8 * last_size && steps > 2 ? 2 * boost : 1;
        double first = concave && size * boost < radius ? boost : radius / size, length = first;
        while (!try_step(s, length, length == first, concave && length * size < 1e-4 && length == 1 ? 1e-14 * noise : 0)) {
            length = length > 1 && length < 4 && concave ? 1 : length / 4, boost = 0.5;
            if (!(length * size >= 1e-16)) return s->confirmed = concave && size < 1e-6, 1;
        }
        radius = length == first ? least(most(radius, 4 * length * size), 1e6) : 2 * length * size, last_size = size;
    }
    return 1;
}
