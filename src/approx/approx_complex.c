#include "approx/refiner.h"
#include "chebarb/approx.h"

/* The least time limit that is passed on; 0 would lift it. */
#define LEAST_SECONDS 1e-9

/* Moves the one function of `part` to res. The details are those of the first part. */
static void
take_part(chebarb_result_t res, chebarb_result_t part, slong unknown)
{
    if (res->length == 0)
    {
        const chebarb_result_struct empty = *res;

        *res = *part;
        *part = empty;
    }
    else
    {
        res->functions = flint_realloc(res->functions, (res->length + 1) * sizeof *res->functions);
        res->functions[res->length++] = part->functions[--part->length];
    }
    res->functions[res->length - 1].unknown = unknown;
}

/* Both parts, or those that the candidates name. After a failed claim the rest is still measured.
 */
static chebarb_status
run_parts(chebarb_result_t res, chebarb_reason_t why, const acb_expr_t f, const arb_expr_t a,
          const arb_expr_t b, const chebarb_candidate_struct * candidates, slong count,
          const chebarb_options_t opt)
{
    chebarb_job_t job;
    chebarb_status status = chebarb_job_start(job, why, opt);
    const double limit = job->opt->max_seconds;
    int goes_on = status == CHEBARB_SUCCESS;

    chebarb_result_reset(res, CHEBARB_METHOD_DEFAULT);
    for (slong k = 0; k < count && goes_on; k++)
    {
        const slong unknown = candidates != NULL ? candidates[k].unknown : k;
        chebarb_reason_t reason;
        chebarb_result_t part;
        arb_expr_t g = {{NULL}};

        /* Success with both parts proves that f is defined; one alone must show it too. */
        if (count == 2)
            arb_expr_set(g, unknown == 0 ? f->re : f->im);
        else
            acb_expr_get_part(g, f, unknown != 0);
        if (limit > 0)
            job->opt->max_seconds =
                FLINT_MAX(limit - (chebarb_clock() - job->start), LEAST_SECONDS);
        chebarb_result_init(part);

        const chebarb_status outcome = chebarb_approx_run(
            part, reason, g, a, b, candidates != NULL ? candidates + k : NULL, job->opt);

        goes_on = outcome == CHEBARB_SUCCESS || reason->cause == CHEBARB_CAUSE_CLAIM;
        if (outcome != CHEBARB_SUCCESS && (status == CHEBARB_SUCCESS || !goes_on))
            status = chebarb_fail(why, reason->cause, "in the %s part, %s",
                                  unknown == 0 ? "real" : "imaginary", reason->message);
        if (goes_on)
            take_part(res, part, unknown);
        chebarb_result_clear(part);
        arb_expr_clear(g);
    }
    return status;
}

chebarb_status
chebarb_approx_complex(chebarb_result_t res, chebarb_reason_t why, const acb_expr_t f,
                       const arb_expr_t a, const arb_expr_t b, const chebarb_options_t opt)
{
    return run_parts(res, why, f, a, b, NULL, 2, opt);
}

chebarb_status
chebarb_approx_complex_check(chebarb_result_t res, chebarb_reason_t why, const acb_expr_t f,
                             const arb_expr_t a, const arb_expr_t b,
                             const chebarb_candidate_struct * candidates, slong count,
                             const chebarb_options_t opt)
{
    int is_valid = count > 0;

    for (slong k = 0; k < count; k++)
        is_valid &= candidates[k].derivative == 0 && candidates[k].unknown <= 1 &&
                    candidates[k].unknown > (k > 0 ? candidates[k - 1].unknown : -1);
    if (!is_valid)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                            "the candidates must be for the real part, the imaginary part, or both "
                            "in that order");
    return run_parts(res, why, f, a, b, candidates, count, opt);
}
