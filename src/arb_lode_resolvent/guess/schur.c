#include <math.h>
#include "arb_lode_resolvent/guess/schur.h"

/* Sweeps allowed for one eigenvalue. Every so many use an arbitrary shift, to break cycles. */
#define MAX_SWEEPS 100
#define ODD_SHIFT_PERIOD 10

static double
size_of(dcomplex z)
{
    return fabs(creal(z)) + fabs(cimag(z));
}

static void
rotate_pair(dcomplex * x, dcomplex * y, dcomplex c, dcomplex s)
{
    const dcomplex first = conj(c) * *x + conj(s) * *y;

    *y = c * *y - s * *x;
    *x = first;
}

/* The similarity in the plane of k and k + 1 that turns the column (a, b) into (r, 0). */
static void
rotate(dcomplex * U, dcomplex * Q, slong p, slong k, dcomplex a, dcomplex b)
{
    if (b == 0)
        return;

    const double r = hypot(cabs(a), cabs(b));
    const dcomplex c = a / r, s = b / r;

    for (slong j = 0; j < p; j++)
        rotate_pair(U + k * p + j, U + (k + 1) * p + j, c, s);
    for (slong i = 0; i < p; i++)
    {
        rotate_pair(U + i * p + k, U + i * p + k + 1, conj(c), conj(s));
        rotate_pair(Q + i * p + k, Q + i * p + k + 1, conj(c), conj(s));
    }
}

/* Makes the entry in row k + 1 and column j zero. */
static void
annihilate(dcomplex * U, dcomplex * Q, slong p, slong k, slong j)
{
    rotate(U, Q, p, k, U[k * p + j], U[(k + 1) * p + j]);
    U[(k + 1) * p + j] = 0;
}

/* The eigenvalue of the 2 by 2 block that ends at `last`, and is nearer to its last entry. */
static dcomplex
wilkinson_shift(const dcomplex * U, slong p, slong last)
{
    const dcomplex * corner = U + last * p + last;
    const dcomplex half = (corner[-p - 1] - *corner) / 2, product = corner[-p] * corner[-1];
    const dcomplex root = csqrt(half * half + product);
    const dcomplex far = size_of(half + root) > size_of(half - root) ? half + root : half - root;

    return far == 0 ? *corner : *corner - product / far;
}

/* The first row of the unreduced block that ends at `last`. */
static slong
deflate(dcomplex * U, slong p, slong last, double noise)
{
    for (slong k = last; k > 0; k--)
    {
        dcomplex * corner = U + k * p + k;

        if (size_of(corner[-1]) <= 0x1p-53 * (size_of(*corner) + size_of(corner[-p - 1])) + noise)
        {
            corner[-1] = 0;
            return k;
        }
    }
    return 0;
}

int
resolvent_schur(dcomplex * U, dcomplex * Q, const double * m, slong p)
{
    double size = 0;

    for (slong i = 0; i < p * p; i++)
    {
        U[i] = m[i];
        Q[i] = i / p == i % p;
        size += fabs(m[i]);
    }
    for (slong j = 0; j + 2 < p; j++)
        for (slong k = p - 2; k > j; k--)
            annihilate(U, Q, p, k, j);
    for (slong last = p - 1, sweeps = 1; last > 0 && isfinite(size); sweeps++)
    {
        /* Nilpotent blocks settle only to the rounding error of the whole matrix. */
        const slong first = deflate(U, p, last, sweeps > ODD_SHIFT_PERIOD ? 0x1p-53 * size : 0);

        if (first == last)
        {
            last--;
            sweeps = 0;
            continue;
        }
        if (sweeps > MAX_SWEEPS)
            return 0;

        const dcomplex shift = sweeps % ODD_SHIFT_PERIOD != 0
                                   ? wilkinson_shift(U, p, last)
                                   : U[last * p + last] + size_of(U[last * p + last - 1]) * 0.75;

        rotate(U, Q, p, first, U[first * p + first] - shift, U[(first + 1) * p + first]);
        for (slong k = first + 1; k < last; k++)
            annihilate(U, Q, p, k, k - 1);
    }
    return isfinite(size);
}
