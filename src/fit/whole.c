/* One polynomial for the whole interval. */

#include "fit/internal.h"

/* The attempts to prove a truncation of one series. */
#define MAX_CUTS 3

static chebarb_status
too_long(slong needed, const chebarb_function_struct * f, const chebarb_goal_t goal,
         const chebarb_job_t job)
{
    if (!fmpq_is_zero(f->first_break) && (needed < 0 || job->opt->degree < 0))
        return chebarb_fit_refuse_kink(f, goal, job);
    if (job->opt->degree < 0)
        return chebarb_fail(job->why, CHEBARB_CAUSE_LIMIT,
                            "one polynomial of this accuracy would pass the limit of degree %ld, "
                            "as happens at a kink or a steep front; allow several pieces, or ask "
                            "for a fixed degree "
                            "or a larger tolerance",
                            (long) job->opt->max_degree);
    if (needed < 0)
        return chebarb_fail(
            job->why, CHEBARB_CAUSE_LIMIT,
            "degree %ld is too low for the tolerance; raise either, or allow several pieces",
            (long) job->opt->degree);
    return chebarb_fail(
        job->why, CHEBARB_CAUSE_LIMIT,
        "the tolerance needs degree %ld, not %ld; raise either, or allow several pieces",
        (long) needed, (long) job->opt->degree);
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
        if (chebarb_fit_is_far_too_long(res->poly, goal))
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
join_to_tolerance(arb_chebmodel_t res, chebarb_function_struct * function,
                  const chebarb_goal_t goal, const chebarb_job_t job)
{
    const arb_chebfun_struct * f = function->fine;
    double least = arb_chebfun_resolution(f, goal->tol);

    if (least > 2 * (double) goal->len)
        return too_long(-1, function, goal, job);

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
            if (cut_and_prove(res, function->lower, series, room, f, goal))
                break;
        }
        if (chebarb_fit_is_far_too_long(res->poly, goal) ||
            chebarb_fit_gives_up(series, n, room, f, goal))
        {
            status = too_long(-1, function, goal, job);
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
    chebarb_status status =
        goal->by_degree ? CHEBARB_SUCCESS : chebarb_fit_refuse_jumps(f->fine, goal, job);

    if (status)
        return status;
    arb_chebfun_reset(f->fun, f->fine->a, f->fine->b);

    arb_chebmodel_struct * res = arb_chebfun_append(f->fun, f->fine->breaks + f->fine->length);

    if (f->fine->length == 1)
        chebarb_truncate(res, f->lower, f->fine->pieces, goal);
    else if (goal->by_degree)
        status = arb_chebfun_join(res, f->lower, f->fine, goal->len, goal->tol, goal->ratio,
                                  goal->prec, job);
    else
        status = join_to_tolerance(res, f, goal, job);
    if (!status && res->poly->length > goal->len)
        return too_long(res->poly->length - 1, f, goal, job);
    arb_chebfun_cover_jumps(res, f->lower, f->fine, goal->prec);
    return status;
}
