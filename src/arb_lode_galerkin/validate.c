/* See doc/proofs/galerkin.rst, "general conditions". */

#include <math.h>
#include "arb_lode_galerkin/state.h"

#define LEAST_SLACK 0x1p-16
#define SPARE_BITS 10
/* An error that stays hidden, as an exact candidate's does, is sought down to this many times the
   candidate's own precision. */
#define HIDDEN_FACTOR 4

/* Encloses the distances from the present solution, and returns by how many bits its remainders are
   too large for the slack, or `hidden` if an error does not show at all. */
static slong
measure(mag_ptr lower, mag_ptr upper, const galerkin_state * state,
        const arb_chebpoly_struct * candidate, double slack, slong hidden)
{
    const galerkin_equation * eq = &state->equation;
    arb_chebpoly_t difference;
    slong bits = 0;
    mag_t allowed;

    arb_chebpoly_init(difference);
    mag_init(allowed);
    for (slong j = 0; j < eq->p; j++)
    {
        const arb_chebmodel_struct * f = state->jet + eq->first[j];

        arb_chebpoly_sub(difference, candidate + j, f->poly, eq->prec);
        arb_chebpoly_norm_l1(upper + j, difference);
        arb_chebpoly_norm_l1_lower(lower + j, difference);
        mag_add(upper + j, upper + j, f->err_l1);
        mag_sub_lower(lower + j, lower + j, f->err_l1);

        mag_set_d(allowed, slack / 4);
        mag_mul(allowed, allowed, lower + j);
        bits = FLINT_MAX(bits, chebarb_excess_bits(f->err_l1, allowed, hidden));
    }
    arb_chebpoly_clear(difference);
    mag_clear(allowed);
    return bits;
}

static slong
largest_precision(const arb_chebpoly_struct * candidate, slong p)
{
    slong bits = GALERKIN_FIRST_BITS;
    for (slong j = 0; j < p; j++)
        bits = FLINT_MAX(bits, _arb_vec_bits(candidate[j].coeffs, candidate[j].length));
    return bits;
}

chebarb_status
arb_lode_galerkin_validate(mag_ptr lower, mag_ptr upper, chebarb_reason_t why,
                           arb_lode_galerkin_t op, const arb_chebpoly_struct * candidate,
                           const chebarb_options_t opt)
{
    chebarb_job_t job;
    chebarb_status status = galerkin_start(job, why, op, opt);

    if (status)
        return status;

    galerkin_state * state = op->state;
    const double ratio = job->opt->ratio == 0 ? CHEBARB_DEFAULT_CHECK_RATIO : job->opt->ratio;
    const double slack = fmin(fmax(ratio - 1, LEAST_SLACK), 1);
    const slong most =
        FLINT_MIN(HIDDEN_FACTOR * largest_precision(candidate, op->p), job->opt->max_prec);

    for (slong bits = FLINT_MIN(GALERKIN_FIRST_BITS, most); !status;)
    {
        status = galerkin_solve(state, bits, job);
        if (status)
            break;

        const slong missing = measure(lower, upper, state, candidate, slack, state->bits);
        if (missing == 0 || state->bits >= most)
            break;
        bits = FLINT_MIN(state->bits + missing + SPARE_BITS, most);
    }
    return status;
}
