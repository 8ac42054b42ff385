/* One polynomial for the whole interval. */

#include <math.h>
#include "result/fit.h"

/* A series is judged by its rate of decay once it has this many terms, and this many times more
   than its pieces' shapes call for. */
#define JUDGED_LENGTH 4096
#define JUDGED_RESOLUTION 64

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

    return gain <= 1.3 * earlier_gain + 0.5 &&
           last > (gain + 0.5) * log2(4 * (double) len / (double) n);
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
            arb_chebfun_head(res->poly, series,
                             chebarb_least_length(lower, top, series, room, goal->ratio));
            arb_chebfun_certify(res, lower, f, goal->ratio, goal->prec);
            if (mag_cmp(res->err_sup, goal->tol) <= 0)
                break;
        }
        if (n > 2 * goal->len + JUDGED_LENGTH / 16 ||
            (n >= JUDGED_LENGTH && (double) n >= JUDGED_RESOLUTION * least &&
             is_hopeless(series, n, room, goal->len)))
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
