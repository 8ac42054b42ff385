/* Guesses that no polynomial within the limit will reach the tolerance. */

#include <math.h>
#include "fit/internal.h"
#include "base/spoil.h"

/* A series is judged by its rate of decay once it has this many terms, and this many times more
   than its pieces' shapes call for. */
#define JUDGED_LENGTH 4096
#define JUDGED_RESOLUTION 64
/* A kink is sharp if no rounding of it shows this many bits below the tolerance. Its series then
   loses the same number of bits in each octave, to within STEADY_BITS. */
#define SHARP_BITS 10
#define STEADY_BITS 0.05
/* Geometric decay doubles its gain of bits from one octave to the next. Decay is like a power if
   the gain grows by at most this factor, and so many bits. */
#define POWER_FACTOR 1.3
#define POWER_BITS 0.5

/* log2 of the sum of the coefficients from len / 2 to len - 1, over tol. */
static double
octave(const arb_chebpoly_t series, slong len, const mag_t tol)
{
    arb_chebpoly_struct head = {series->coeffs, FLINT_MIN(len, series->length), len};
    mag_t sum;

    mag_init(sum);
    arb_chebfun_tail_l1(sum, &head, len / 2);
    mag_div(sum, sum, tol);

    double res = mag_is_zero(sum) ? 0 : mag_is_inf(sum) ? 1e9 : arb_chebfun_log2(sum);

    mag_clear(sum);
    return res;
}

/* Whether the series of length n decays like a power, too slowly to reach tol by length len. */
static int
is_hopeless(const arb_chebpoly_t series, slong n, const mag_t tol, slong len)
{
    double last = octave(series, n / 2, tol), middle = octave(series, n / 4, tol);
    double gain = middle - last, earlier_gain = octave(series, n / 8, tol) - middle;

    return gain <= POWER_FACTOR * earlier_gain + POWER_BITS &&
           last > (gain + POWER_BITS) * log2(4 * (double) len / (double) n);
}

/* The same with a narrow margin, for sharp kinks. It reads the octaves up to n / 4, which aliasing
   has hardly changed, and continues the last one's sup norm as a geometric series. */
static int
is_steadily_hopeless(const arb_chebpoly_t series, slong n, const mag_t tol, slong len)
{
    double middle = octave(series, n / 8, tol), gain = middle - octave(series, n / 4, tol);

    if (gain <= 0 || fabs(octave(series, n / 16, tol) - middle - gain) > STEADY_BITS)
        return 0;

    const arb_chebpoly_struct head = {series->coeffs, FLINT_MIN(n / 4, series->length), n / 4};
    mag_t lower, upper;

    mag_init(lower);
    mag_init(upper);
    chebarb_tail_norm(lower, upper, &head, n / 8, 1.02);
    mag_div(lower, lower, tol);
    gain += STEADY_BITS;

    double tail = mag_is_special(lower) ? 0 : arb_chebfun_log2(lower) - log2(1 - exp2(-gain));

    mag_clear(lower);
    mag_clear(upper);
    return tail > gain * fmax(0, log2(8 * (double) len / (double) n));
}

/* The number of nodes from which the series is judged, if features below 2^-bits tol are ignored.
 */
static double
judged_length(const arb_chebfun_t f, const mag_t tol, slong bits)
{
    mag_t level;

    mag_init(level);
    mag_mul_2exp_si(level, tol, -bits);

    double res = JUDGED_RESOLUTION * arb_chebfun_resolution(f, level);

    mag_clear(level);
    return res;
}

int
chebarb_fit_gives_up(const arb_chebpoly_t series, slong n, const mag_t room, const arb_chebfun_t f,
                     const chebarb_goal_t goal)
{
    if (n > 2 * goal->len + JUDGED_LENGTH / 16)
        return 1;
    if (n < JUDGED_LENGTH || (double) n < judged_length(f, goal->tol, 0))
        return 0;
    return chebarb_spoiled_choice(is_hopeless(series, n, room, goal->len) ||
                                  ((double) n >= judged_length(f, goal->tol, SHARP_BITS) &&
                                   is_steadily_hopeless(series, n, goal->tol, goal->len)));
}

int
chebarb_fit_is_far_too_long(const arb_chebpoly_t cut, const chebarb_goal_t goal)
{
    return chebarb_spoiled_choice(cut->length > FLINT_MAX(goal->len, JUDGED_LENGTH));
}
