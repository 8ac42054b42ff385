/* One polynomial for the whole interval. */

#include <math.h>
#include "result/fit.h"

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
/* The attempts to prove a truncation of one series. */
#define MAX_CUTS 3

static chebarb_status
too_long(slong needed, const chebarb_job_t job)
{
    if (job->opt->degree < 0)
        return chebarb_fail(job->why, CHEBARB_CAUSE_LIMIT,
                            "one polynomial of this accuracy would pass the limit of degree %ld, "
                            "as happens at a kink or a steep front; try --piecewise, a --degree "
                            "or a larger --tol",
                            (long) job->opt->max_degree);
    if (needed < 0)
        return chebarb_fail(job->why, CHEBARB_CAUSE_LIMIT,
                            "degree %ld is too low for the tolerance; raise either, or try "
                            "--piecewise",
                            (long) job->opt->degree);
    return chebarb_fail(job->why, CHEBARB_CAUSE_LIMIT,
                        "the tolerance needs degree %ld, not %ld; raise either, or try --piecewise",
                        (long) needed, (long) job->opt->degree);
}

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

/* Whether to stop at the series of length n, which is not yet within room of f. */
static int
gives_up(const arb_chebpoly_t series, slong n, const mag_t room, const arb_chebfun_t f,
         const chebarb_goal_t goal)
{
    if (n > 2 * goal->len + JUDGED_LENGTH / 16)
        return 1;
    if (n < JUDGED_LENGTH || (double) n < judged_length(f, goal->tol, 0))
        return 0;
    return is_hopeless(series, n, room, goal->len) ||
           ((double) n >= judged_length(f, goal->tol, SHARP_BITS) &&
            is_steadily_hopeless(series, n, goal->tol, goal->len));
}

static int
is_far_too_long(const arb_chebpoly_t cut, const chebarb_goal_t goal)
{
    return cut->length > FLINT_MAX(goal->len, JUDGED_LENGTH);
}

/* Cuts the series where its tail fits the room, and returns whether that is proved to be within the
   tolerance. A near miss, as aliasing causes at a kink, is made up for by cutting later. A long cut
   that passes the limit on the degree is not worth its proof: res is then left unbounded. */
static int
cut_and_prove(arb_chebmodel_t res, mag_t lower, const arb_chebpoly_t series, const mag_t room,
              const arb_chebfun_t f, const chebarb_goal_t goal)
{
    mag_t tail, miss;

    mag_init_set(tail, room);
    mag_init(miss);
    for (int cut = 0; cut < MAX_CUTS; cut++)
    {
        arb_chebfun_head(res->poly, series,
                         chebarb_least_length(lower, miss, series, tail, goal->ratio));
        mag_inf(res->err_sup);
        if (is_far_too_long(res->poly, goal))
            break;
        arb_chebfun_certify(res, lower, f, goal->ratio, goal->prec);
        mag_sub(miss, res->err_sup, goal->tol);
        mag_mul_ui(miss, miss, 5);
        mag_mul_2exp_si(miss, miss, -2);
        mag_sub_lower(tail, tail, miss);
        if (mag_is_zero(miss) || mag_cmp(miss, tail) > 0)
            break;
    }
    mag_clear(tail);
    mag_clear(miss);
    return mag_cmp(res->err_sup, goal->tol) <= 0;
}

/* Interpolates at more and more nodes, until a truncation is proved to be within the tolerance. */
static chebarb_status
join_to_tolerance(arb_chebmodel_t res, mag_t lower, const arb_chebfun_t f,
                  const chebarb_goal_t goal, const chebarb_job_t job)
{
    double least = arb_chebfun_resolution(f, goal->tol);

    if (least > 2 * (double) goal->len)
        return too_long(-1, job);

    chebarb_status status;
    arb_chebpoly_t series;
    mag_t room, top, factor;
    slong n = 16;

    arb_chebpoly_init(series);
    mag_init(room);
    mag_init(top);
    mag_init(factor);
    mag_sub_lower(room, goal->tol, goal->noise);
    mag_set_d_lower(factor, 1 / goal->ratio);
    while ((double) n < least)
        n *= 2;
    for (; !(status = chebarb_job_tick(job, "joining the pieces", n, 0)); n *= 2)
    {
        arb_chebfun_interpolate(series, top, f, n, goal->prec);
        mag_mul_2exp_si(top, top, 2);
        if (mag_cmp(top, room) <= 0)
        {
            mag_mul_lower(room, room, factor);
            mag_set_ui_2exp_si(factor, 3, -2);
            if (cut_and_prove(res, lower, series, room, f, goal))
                break;
        }
        if (is_far_too_long(res->poly, goal) || gives_up(series, n, room, f, goal))
        {
            status = too_long(-1, job);
            break;
        }
    }
    arb_chebpoly_clear(series);
    mag_clear(room);
    mag_clear(top);
    mag_clear(factor);
    return status;
}

chebarb_status
chebarb_fit_whole(chebarb_function_struct * f, const chebarb_goal_t goal, const chebarb_job_t job)
{
    chebarb_status status = CHEBARB_SUCCESS;

    arb_chebfun_reset(f->fun, f->fine->a, f->fine->b);

    arb_chebmodel_struct * res = arb_chebfun_append(f->fun, f->fine->breaks + f->fine->length);

    if (f->fine->length == 1)
        chebarb_truncate(res, f->lower, f->fine->pieces, goal);
    else if (goal->by_degree)
        status = arb_chebfun_join(res, f->lower, f->fine, goal->len, goal->tol, goal->ratio,
                                  goal->prec, job);
    else
        status = join_to_tolerance(res, f->lower, f->fine, goal, job);
    if (!status && res->poly->length > goal->len)
        return too_long(res->poly->length - 1, job);
    return status;
}
