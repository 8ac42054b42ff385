/* Raises the accuracy of the ends until the proved errors meet the driver's request. */

#include "arb_lode_end/guess/guess.h"
#include "base/bits.h"

/* Bits asked beyond what seems needed. */
#define MARGIN_BITS 12

#define MOST_SOLVES 8

/* A problem that looks singular is pursued to this many bits more than the request needs. */
#define SEARCH_BITS 512

/* Solves with `extra` bits more than the request has. */
static chebarb_status
solve(chebarb_result_t res, int * final, const arb_lode_t ode,
      const chebarb_request_struct * request, slong extra, const chebarb_job_t job)
{
    mag_ptr tol = _mag_vec_init(res->length);
    const chebarb_request_struct asked = {.tol = tol, .bits = request->bits + extra};
    const slong bits = end_guess_bits(request, res->length) + MARGIN_BITS + extra;

    for (slong i = 0; i < res->length; i++)
        mag_mul_2exp_si(tol + i, request->tol + i, -extra);
    *final = 0;

    const chebarb_status status =
        bits > job->opt->max_prec
            ? chebarb_fail(job->why, CHEBARB_CAUSE_LIMIT,
                           "the singular end needs about %ld bits, past the limit of %ld; loosen "
                           "the tolerance or raise the limit",
                           (long) bits, (long) job->opt->max_prec)
            : end_solve(res, final, ode, &asked, FLINT_MAX(bits, job->opt->prec), job);

    _mag_vec_clear(tol, res->length);
    return status;
}

/* Solves at the first accuracy, from `extra` on, that proves the solution unique. */
static chebarb_status
solve_unique(chebarb_result_t res, int * final, const arb_lode_t ode,
             const chebarb_request_struct * request, slong * extra, const chebarb_job_t job)
{
    chebarb_status status = solve(res, final, ode, request, *extra, job);

    while (status != CHEBARB_SUCCESS && job->why->cause == CHEBARB_CAUSE_SINGULAR &&
           !arb_lode_operator_is_uncertain(ode))
    {
        if (*extra >= SEARCH_BITS)
            return chebarb_fail(job->why, CHEBARB_CAUSE_SINGULAR,
                                "the problem is possibly singular: being bounded and the "
                                "conditions do not determine one solution; check them, or ask for "
                                "more precision");
        *extra = FLINT_MIN(4 * *extra + SEARCH_BITS / 4, SEARCH_BITS);
        status = solve(res, final, ode, request, *extra, job);
    }
    return status;
}

chebarb_status
arb_lode_end_refine(chebarb_result_t res, int * final, void * ode,
                    const chebarb_request_struct * request, const chebarb_job_t job)
{
    chebarb_reason_t why; /* the causes are read, so they need a place */
    chebarb_job_struct own = *job;
    chebarb_status status = CHEBARB_SUCCESS;
    slong extra = 0;
    mag_t before, error;

    own.why = why;
    mag_init(before);
    mag_init(error);
    mag_inf(before);
    for (slong solves = 1; status == CHEBARB_SUCCESS; solves++)
    {
        int limit;

        status = solve_unique(res, &limit, ode, request, &extra, &own);

        const slong lack = status == CHEBARB_SUCCESS ? end_guess_lack(error, res, request) : 0;
        const int has_stalled = chebarb_bits_between(before, error, 2) < 2 && solves > 1;

        if (lack > 0 && (has_stalled || limit == CHEBARB_FINAL_LIMIT || solves == MOST_SOLVES))
            *final = has_stalled && arb_lode_is_uncertain(ode) ? CHEBARB_FINAL_DATA
                                                               : CHEBARB_FINAL_LIMIT;
        if (lack == 0 || *final != 0)
            break;
        extra += FLINT_MIN(lack, 4 * (extra + SEARCH_BITS)) + MARGIN_BITS;
        mag_swap(before, error);
    }
    if (status != CHEBARB_SUCCESS && job->why != NULL)
        *job->why = *why;
    mag_clear(before);
    mag_clear(error);
    return status;
}

chebarb_status
arb_lode_end_drive(chebarb_result_t res, const arb_lode_t ode,
                   const chebarb_candidate_struct * candidates, const chebarb_job_t job)
{
    arb_lode_struct view = *ode;

    return chebarb_drive(res, arb_lode_end_refine, &view, candidates, job);
}
