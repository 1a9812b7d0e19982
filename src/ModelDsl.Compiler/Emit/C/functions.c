#include <math.h>
#include <stdlib.h>
#include <string.h>

/* ---- Functions that keep their digits as a rate goes to 0 ---- */

enum { MOST_NODES = 128 };

static const double inverse_factorials[] = {
    1.0, 1.0, 1.0 / 2, 1.0 / 6, 1.0 / 24, 1.0 / 120, 1.0 / 720, 1.0 / 5040, 1.0 / 40320, 1.0 / 362880, 1.0 / 3628800,
    1.0 / 39916800, 1.0 / 479001600, 1 / 6227020800.0, 1 / 87178291200.0, 1 / 1307674368000.0, 1 / 20922789888000.0,
    1 / 355687428096000.0, 1 / 6402373705728000.0, 1 / 1.21645100408832e17, 1 / 2.43290200817664e18,
    1 / 5.109094217170944e19, 1 / 1.1240007277776077e21, 1 / 2.585201673888498e22};

/* Unlike fmin and fmax, these keep a NaN. */
static inline double least(double x, double y) { return x < y || x != x ? x : y; }
static inline double most(double x, double y) { return x > y || x != x ? x : y; }

/* left - right, or 0 where they differ only by rounding. */
static inline double gap(double left, double right) {
    return left == right || fabs(left - right) < 1e-15 * fabs(left) ? 0 : left - right;
}

static inline double net(double left, double right) { return fabs(left - right) < 1e-15 * fabs(left) ? 0 : left - right; }

/* The series of cos z or sin z from its term in z^k on, over that term's power and sign. */
static inline double stumpff(double z, int k) {
    double term = 1 / tgamma(k + 1), sum = term;
    if (!(fabs(z) <= (k < 3 ? 3 : k)))
        return k == 1 ? sin(z) / z : k == 2 ? 2 * pow(sin(z / 2) / z, 2) : (term * k * (k - 1) - stumpff(z, k - 2)) / (z * z);
    for (int j = k + 2; fabs(term) > 1e-18 * sum; j += 2) sum += term *= -z * z / (j * (j - 1));
    return sum;
}

static inline double by_sign(double test, double below, double zero, double above) {
    return test < 0 ? below : test > 0 ? above : test == 0 ? zero : NAN;
}

static inline double normal_cdf(double x) { return erfc(-x / sqrt(2.0)) / 2; }

/* The divided difference of exp at close, sorted nodes, by a series of positive terms. */
static inline double close_difference(const double *z, int n) {
    double symmetric[MOST_NODES], weight = 1, sum, term;
    for (int i = 0; i < n; i++) symmetric[i] = 1, weight /= i > 0 ? i : 1;
    sum = term = weight;
    for (int k = 1; (term > 1e-17 * sum || k <= 2 * (z[n - 1] - z[0])) && n + k < 170; k++) {
        double running = 0;
        for (int i = 1; i < n; i++) symmetric[i] = running += (z[i] - z[0]) * symmetric[i];
        weight /= n - 1 + k;
        sum += term = running * weight;
    }
    return exp(z[0]) * sum;
}

/* The divided difference of exp at any nodes, equal ones too. */
static inline double exp_difference(int n, const double *nodes) {
    double z[MOST_NODES], table[MOST_NODES];
    if (n < 1 || n > MOST_NODES) return NAN;
    for (int i = 0, j; i < n; i++) {
        for (j = i; j > 0 && z[j - 1] > nodes[i]; j--) z[j] = z[j - 1];
        z[j] = nodes[i];
    }
    if (z[n - 1] > 709) return INFINITY;
    if (!(z[n - 1] - z[0] > n)) return close_difference(z, n);
    for (int width = 1; width <= n; width++)
        for (int i = 0; i + width <= n; i++)
            table[i] = z[i + width - 1] - z[i] > width ? (table[i + 1] - table[i]) / (z[i + width - 1] - z[i]) : close_difference(z + i, width);
    return table[0];
}

/* The same at p copies of z and q of 0. With p = q = 1 it is (e^z - 1)/z. */
static inline double exp_moment(double z, int p, int q) {
    double nodes[MOST_NODES], sum = 0;
    if (p == 1 && q <= 6 && fabs(z) < 1) {
        const double *c = inverse_factorials + q, z2 = z * z, z4 = z2 * z2;
        sum = c[0] + c[1] * z + z2 * (c[2] + c[3] * z) + z4 * (c[4] + c[5] * z + z2 * (c[6] + c[7] * z));
        return fabs(z) < 0.03 ? sum : sum + z4 * z4 * (c[8] + c[9] * z + z2 * (c[10] + c[11] * z)
                                                       + z4 * (c[12] + c[13] * z + z2 * (c[14] + c[15] * z) + z4 * (c[16] + c[17] * z)));
    }
    if (p == 1 && q <= 4) {
        sum = z > 710 ? INFINITY : exp(z);
        for (int k = 0; k < q; k++) sum = (sum - inverse_factorials[k]) / z;
        return sum;
    }
    for (int k = 0; k < p + q && k < MOST_NODES; k++) nodes[k] = k < p ? z : 0;
    return exp_difference(p + q, nodes);
}

/* The cheaper formula is accurate unless z is far below 0. */
static inline double exp_moment_or(double z, double cheap, int p, int q) { return z > -2 ? cheap : exp_moment(z, p, q); }

/* The integral of s^k/(1 + x s)^m over [0, 1]. */
static inline double log_moment(double x, int k, int m) {
    double sum = 0, term = k % 2 == 0 ? 1 : -1;
    if (x >= -0.5 && x <= 2) {
        sum = term = 1.0 / (k + 1);
        for (int j = 0; term > 1e-18 * sum; j++)
            sum += term *= (x < 0 ? -x * (k + 1.0 + j) / (j + 1) : x / (1 + x)) * (m + j) / (k + 2 + j);
        for (int i = 0; i < m && x > 0; i++) sum /= 1 + x;
        return sum;
    }
    for (int i = 0; i <= k; term *= -(k - i) / (i + 1.0), i++)
        sum += term * (i - m == -1 ? log(1 + x) : (pow(1 + x, i - m + 1) - 1) / (i - m + 1));
    return x > -1 ? sum / pow(x, k + 1) : NAN;
}

/* ---- Adaptive double-exponential quadrature (Takahasi and Mori) ---- */

/* Nested integrals share one budget, or one that never settles would multiply the cost of all round it. */
typedef struct { int depth, deepest, spent; } budget;
typedef double integrand(const double *outer, double t, budget *shared);

static inline double panel(integrand *f, const double *outer, budget *shared, double a, double b, double whole_size, int *panels) {
    const double pi = 3.141592653589793;
    const int bounded = isfinite(b - a);
    const double end = isfinite(a) ? a : b, reach = bounded ? b - a : isfinite(a) ? 1 + fabs(a) : -1 - fabs(b);
    const double middle = bounded ? a + reach / 2 : end + reach;
    if (bounded && reach <= 1e-9 * fabs(middle) && whole_size == 0) return f(outer, middle, shared) * reach;
    double sum = f(outer, middle, shared) * fabs(reach) * pi / (bounded ? 4 : 1), size = fabs(sum), last = 0, last_change = 1;
    for (int level = 0; level <= 6 && isfinite(sum); level++) {
        const int step = 64 >> level;
        for (int side = 0; side < 2; side++) {
            for (int i = step; i <= 384; i += level == 0 ? step : 2 * step) {
                const double s = exp(i / 64.0), e = exp(-pi * (s - 1 / s) / 2);
                const double offset = bounded ? reach * e / (1 + e) : side == 0 ? reach * e : reach / e;
                const double t = bounded && side == 1 ? b - offset : end + offset;
                const double inside = t <= a ? nextafter(a, b) : t >= b ? nextafter(b, a) : t, value = f(outer, inside, shared);
                const double term = value * fabs(offset) * pi * (s + 1 / s) / 2 / (bounded ? 1 + e : 1);
                if (!isfinite(term) || (i == 384 && fabs(term) > 1e-11 * size)) return NAN;
                if (inside != t && fabs(value * reach) > 1e5 * size && fabs(reach) > 1e-9 * fabs(t)) return NAN;
                sum += term, size += fabs(term);
                if (i >= 192 - step && fabs(term) <= 1e-14 * size) break;
            }
        }
        const double estimate = sum / (1 << level), change = fabs(estimate - last) / most(most(size / (1 << level), whole_size), 1e-320);
        if (level >= 3 && ((bounded && change * reach <= 1e-15 * fabs(middle) && whole_size == 0) || (change <= 1e-11 && last_change <= 1e-4)
                           || (change <= 1e-9 && change <= last_change * last_change * 10 && last_change > 1e-6)))
            return estimate;
        if ((shared->spent += 8 << level) > (shared->deepest < 3 ? 150000 : 8000000)) return NAN;
        last = estimate, last_change = change;
    }
    if ((*panels -= 2) < 0 || !(a < middle && middle < b)) return NAN;
    if (whole_size == 0 && isfinite(size)) whole_size = size / 640;
    const double left = panel(f, outer, shared, a, middle, whole_size, panels);
    return isnan(left) ? left : left + panel(f, outer, shared, middle, b, whole_size, panels);
}

/* NaN if it diverges or does not settle. The outermost integral has no budget to share. */
static inline double integrate(integrand *f, double a, double b, const double *outer, budget *shared) {
    budget own = {0, 0, 0};
    int panels = 200;
    if (!(a < b)) return a == b ? 0 : a > b ? -integrate(f, b, a, outer, shared) : NAN;
    if (isinf(a) && isinf(b)) return integrate(f, a, 0, outer, shared) + integrate(f, 0, b, outer, shared);
    if (!shared) shared = &own;
    if (++shared->depth > shared->deepest) shared->deepest = shared->depth;
    const double result = panel(f, outer, shared, a, b, 0, &panels);
    shared->depth--;
    return result;
}

/* ---- A smooth part of a region, on which the objective is maximised. A slot is a place in the array of constants. ---- */

enum { AT_MOST, BELOW, EQUAL };
enum { LANES = 4 }; /* Every count of points is a multiple of it, and a compiler turns a loop of that length into vectors. */

typedef struct { int slot, relation; } condition;
typedef struct { int decision, slot, is_upper, is_open; } bound;
typedef struct { int relation, idle_slot; } constraint;
typedef void point_kernel(const double *k, const double *x, double *out);
typedef void axis_kernel(const double *k, const double *x, int count, double *out);
typedef void grid_kernel(const double *k, const double *rows, int row_count, const double *columns, int count, double *out);

typedef struct {
    int region, is_face, condition_count, bound_count, constraint_count;
    const condition *conditions;
    const bound *bounds;
    const constraint *constraints;
    point_kernel *derivatives;
    axis_kernel *rows, *columns;
    grid_kernel *cells, *violations;
} piece;
