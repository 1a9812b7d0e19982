/* Teng 2005, past the credit period, written out by hand. Prints nanoseconds a point:
   for the value, gradient and Hessian, and then for the value alone. */
#include <math.h>
#include <stdio.h>
#include <time.h>

typedef struct { double alpha, beta, c, s, h, th, Ic, Id, m; } parameters;

/* Not static, so that they are called as a library's functions would be. */
__attribute__((noinline)) void derivatives(const parameters *x, double p, double T, double *out) {
    double th = x->th, e = expm1(th * T), u = expm1(th * (T - x->m)), k = x->c + x->h / th, r = 1 / T, w = x->Id * x->m * x->m / 2;
    double N = k * e / th - x->h * T / th + x->c * x->Ic * (u - th * (T - x->m)) / (th * th);
    double N1 = k * (e + 1) - x->h / th + x->c * x->Ic * u / th, N2 = k * th * (e + 1) + x->c * x->Ic * (u + 1);
    double A = 1 + w * r, A1 = -w * r * r, A2 = 2 * w * r * r * r, B = N * r, B1 = (N1 - B) * r, B2 = (N2 - 2 * B1) * r;
    double D = x->alpha * pow(p, -x->beta), D1 = -x->beta * D / p, D2 = -(x->beta + 1) * D1 / p;
    out[0] = D * (p * A - B) - x->s * r;
    out[1] = D1 * (p * A - B) + D * A;
    out[2] = D * (p * A1 - B1) + x->s * r * r;
    out[3] = D2 * (p * A - B) + 2 * D1 * A;
    out[4] = out[5] = D1 * (p * A1 - B1) + D * A1;
    out[6] = D * (p * A2 - B2) - 2 * x->s * r * r * r;
}

__attribute__((noinline)) void values(const parameters *x, const double *p, const double *T, int count, double *out) {
    double th = x->th, k = (x->c + x->h / th) / th, held = x->h / th, owed = x->c * x->Ic / (th * th), w = x->Id * x->m * x->m / 2;
    for (int i = 0; i < count; i++) {
        double late = th * (T[i] - x->m), r = 1 / T[i], N = k * expm1(th * T[i]) - held * T[i] + owed * (expm1(late) - late);
        out[i] = x->alpha * pow(p[i], -x->beta) * (p[i] * (1 + w * r) - N * r) - x->s * r;
    }
}

int main(void) {
    enum { count = 4096, rounds = 500 };
    static double p[count], T[count], out[count];
    parameters x = {1e5, 1.5, 4.5, 10, .5, .05, .09, .06, 30. / 365};
    double sum = 0;
    for (int i = 0; i < count; i++) p[i] = 10 + 6. * i / count, T[i] = .09 + .3 * i / count;
    clock_t began = clock();
    for (int round = 0; round < rounds; round++)
        for (int i = 0; i < count; i++) derivatives(&x, p[i], T[i], out), sum += out[0];
    clock_t between = clock();
    for (int round = 0; round < rounds; round++) values(&x, p, T, count, out), sum += out[round];
    double unit = 1e9 / CLOCKS_PER_SEC / count / rounds;
    printf("%.3f %.3f\n", (between - began) * unit, (clock() - between) * unit);
    return !isfinite(sum);
}
