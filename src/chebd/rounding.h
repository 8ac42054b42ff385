/* The model of double arithmetic; see doc/proofs/double.rst, "rounding model". */

#ifndef CHEBARB_CHEBD_ROUNDING_H
#define CHEBARB_CHEBD_ROUNDING_H

#include <float.h>
#include <math.h>
#include "base/compat.h"

#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) ||     \
    (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error "chebarb's error bounds need IEEE 754 arithmetic; build without -ffast-math and -Ofast"
#endif

_Static_assert(FLT_RADIX == 2 && DBL_MANT_DIG == 53 && DBL_MAX_EXP == 1024 && FLINT_BITS == 64,
               "chebarb needs IEEE 754 doubles and 64-bit limbs");

/* The relative error of one operation, in any rounding mode. */
#define CHEBD_UNIT 0x1p-52

#define CHEBD_PI_UP 0x1.921fb54442d19p1

/* Sizes above CHEBD_HUGE count as infinite; CHEBD_TINY then covers every underflow. */
#define CHEBD_HUGE_EXP 400
#define CHEBD_HUGE 0x1p400
#define CHEBD_TINY_EXP (-500)
#define CHEBD_TINY 0x1p-500

/* Bounds from above the exact value of an expression in nonnegative terms that was computed as x,
   with at most `roundings` of them on the way from any term. */
static inline double
chebd_up(double x, slong roundings)
{
    if (!(x <= CHEBD_HUGE))
        return INFINITY;
    return x * (1 + (double) (roundings + 2) * (2 * CHEBD_UNIT)) + CHEBD_TINY;
}

/* Bounds x - y from below, or by 0, for x and y of which each may be 8 roundings off. */
static inline double
chebd_difference_down(double x, double y)
{
    const double difference = x * (1 - 16 * CHEBD_UNIT) - chebd_up(y, 8);
    return difference > 0 ? difference : 0;
}

/* Bounds the sum of the |c_k| from above. */
static inline double
chebd_abs_sum(const double * c, slong len)
{
    double even = 0, odd = len % 2 ? fabs(c[len - 1]) : 0;
    for (slong k = 0; k + 1 < len; k += 2)
    {
        even += fabs(c[k]);
        odd += fabs(c[k + 1]);
    }
    return chebd_up(even + odd, len);
}

/* Bounds the root mean square of a polynomial, whose chebd_abs_sum is finite, in theta. */
static inline double
chebd_rms(const double * c, slong len)
{
    double squares = len > 0 ? c[0] * c[0] : 0;
    for (slong k = 0; k < len; k++)
        squares += c[k] * c[k];
    return chebd_up(sqrt(squares / 2 + CHEBD_TINY * CHEBD_TINY * (double) len), len + 4);
}

#endif
