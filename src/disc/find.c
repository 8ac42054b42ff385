/* What the public functions share. */

#include <math.h>
#include "disc/disc.h"

/* The seconds that a call is given when time is up; 0 would lift the limit. */
#define LEAST_SECONDS 1e-9

void
disc_pass_limits(chebarb_options_t opt, const chebarb_job_t job)
{
    const chebarb_options_struct * from = job->opt;

    opt->max_degree = from->max_degree;
    opt->max_prec = from->max_prec;
    opt->max_pieces = from->max_pieces;
    opt->max_memory = from->max_memory;
    opt->progress = from->progress;
    opt->progress_param = from->progress_param;
    if (from->max_seconds > 0)
        opt->max_seconds = fmax(from->max_seconds - (chebarb_clock() - job->start), LEAST_SECONDS);
}

slong
disc_bits_below(const mag_t x)
{
    return (slong) fmin(fmax(-mag_get_d_log2_approx(x), 0), (double) CHEBARB_PREC_LIMIT);
}

static chebarb_status
verify_disc(chebarb_reason_t why, const acb_expr_t centre, const arb_expr_struct * radius)
{
    arb_expr_t opposite = {{NULL}};

    if (!arb_expr_is_number(centre->re) || !arb_expr_is_number(centre->im) ||
        arb_expr_is_uncertain(centre->re) || arb_expr_is_uncertain(centre->im))
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "the centre must be an exact number");
    if (radius == NULL)
        return CHEBARB_SUCCESS;
    arb_expr_neg(opposite, radius);

    const int is_valid = arb_expr_is_number(radius) && !arb_expr_is_uncertain(radius) &&
                         arb_expr_is_negative(opposite);

    arb_expr_clear(opposite);
    return is_valid ? CHEBARB_SUCCESS
                    : chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                                   "the radius must be an exact positive number");
}

static chebarb_status
find(chebarb_spectrum_t res, const chebarb_eigen_t problem, const acb_expr_t centre,
     const arb_expr_struct * radius, int with_functions, const chebarb_job_t job)
{
    disc_pencil_t pencil;
    chebarb_status status = disc_pencil_init(pencil, problem, centre, job);

    if (status == CHEBARB_SUCCESS && pencil->is_singular)
        status = disc_by_index(res, problem, centre, radius, with_functions, job);
    else if (status == CHEBARB_SUCCESS && with_functions)
        status = disc_search_functions(res, pencil, centre, radius, job);
    else if (status == CHEBARB_SUCCESS)
        status = disc_search(res, pencil, centre, radius, job->opt->tol, job);
    disc_pencil_clear(pencil);
    return status;
}

chebarb_status
disc_find(chebarb_spectrum_t res, chebarb_reason_t why, const chebarb_eigen_t problem,
          const acb_expr_t centre, const arb_expr_struct * radius, int with_functions,
          const chebarb_options_t opt)
{
    chebarb_reason_t reason;
    chebarb_job_t job;
    chebarb_status status = chebarb_job_start(job, reason, opt);

    chebarb_spectrum_reset(res, CHEBARB_METHOD_RESOLVENT);
    if (status == CHEBARB_SUCCESS)
        status = verify_disc(reason, centre, radius);
    if (status == CHEBARB_SUCCESS)
        status = find(res, problem, centre, radius, with_functions, job);
    if (status == CHEBARB_SUCCESS && radius != NULL)
    {
        acb_expr_set(res->centre, centre);
        arb_expr_set(res->radius, radius);
    }
    if (status != CHEBARB_SUCCESS)
        chebarb_spectrum_reset(res, CHEBARB_METHOD_RESOLVENT);
    if (status != CHEBARB_SUCCESS && why != NULL)
        *why = *reason;
    return status;
}
