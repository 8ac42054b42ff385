#include <math.h>
#include <string.h>
#include "arb_abmat/internal.h"

/* Smaller numbers count as zero, which keeps slow subnormal numbers out of the loops. */
#define NEGLIGIBLE 0x1p-400

static void *
init(slong len)
{
    return flint_calloc(len, sizeof(double));
}

static void
clear(void * vec, slong len)
{
    (void) len;
    flint_free(vec);
}

static void
zero(void * vec, slong len)
{
    memset(vec, 0, len * sizeof(double));
}

static void
one(void * x)
{
    *(double *) x = 1;
}

static void
copy(void * res, const void * vec, slong len)
{
    memcpy(res, vec, len * sizeof(double));
}

/* The loop is unrolled so that compilers vectorise it at -O2. */
static void
dot(void * res, int sign, const void * a, const void * b, slong len, slong prec)
{
    const double *x = a, *y = b;
    double sum[4] = {0, 0, 0, 0};
    slong i = 0;

    (void) prec;
    for (; i + 4 <= len; i += 4)
        for (int k = 0; k < 4; k++)
            sum[k] += x[i + k] * y[i + k];
    for (; i < len; i++)
        sum[0] += x[i] * y[i];
    *(double *) res += sign * ((sum[0] + sum[2]) + (sum[1] + sum[3]));
}

static void
axpy(void * res, int sign, const void * c, const void * vec, slong len, slong prec)
{
    const double factor = sign * *(const double *) c;

    (void) prec;
    if (fabs(factor) > NEGLIGIBLE)
        arb_abmat_axpy_d(res, factor, vec, len);
}

static void
divide(void * res, const void * c, slong prec)
{
    double * x = res;

    (void) prec;
    *x = fabs(*x) < NEGLIGIBLE ? 0 : *x / *(const double *) c;
}

static int
reflector(void * pivot, void * x, slong len, slong prec)
{
    double *v = x, square = 0;

    dot(&square, 1, v, v, len, prec);
    if (!isnormal(square))
        return 0;

    const double norm = copysign(sqrt(square), v[0]);
    v[0] += norm;
    const double scale = 1 / sqrt(norm * v[0]);
    for (slong i = 0; i < len; i++)
        v[i] *= scale;
    *(double *) pivot = -norm;
    return 1;
}

const arb_abmat_arithmetic arb_abmat_doubles = {sizeof(double), init, clear, zero,   one,
                                                copy,           dot,  axpy,  divide, reflector};
