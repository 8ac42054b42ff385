/* The choice of a length and a precision at which the guess can be proved accurate enough. */

#include "arb_lode_picard/picard.h"

#define FIRST_LENGTH 16

/* A guess whose tail is negligible is proved at most this many times. */
#define MAX_PROOFS 3

/* The relative accuracy, and the ratio of the norms, for the homogeneous solutions. */
#define BASIS_BITS 30
#define BASIS_RATIO 1.01

/* Drops the coefficients below 2^-bits of the size; returns whether so many of the last were. */
static int
drop_tail(arb_chebpoly_t guess, const mag_t size, slong bits, slong len, slong count)
{
    mag_t level;
    mag_init(level);
    mag_mul_2exp_si(level, size, -bits);
    slong kept = guess->length;
    while (kept > 0 && arf_cmpabs_mag(arb_midref(guess->coeffs + kept - 1), level) <= 0)
        kept--;
    arb_chebpoly_truncate(guess, kept);
    mag_clear(level);
    return kept + count <= len;
}

/* The bits by which the models' largest remainder or radius misses the goal. */
static slong
shortfall(const picard_iterate * it, const mag_t goal)
{
    slong bits = 0;
    for (slong k = 0; k <= it->order; k++)
        if (mag_cmp(it->y[k].err_sup, goal) > 0)
            bits = FLINT_MAX(bits,
                             1 + chebarb_bits_between(it->y[k].err_sup, goal, CHEBARB_PREC_LIMIT));
    return bits;
}

chebarb_status
arb_lode_picard_solve(picard_iterate * it, picard_problem * p, slong which, const mag_t tol,
                      slong bits, const chebarb_job_t job)
{
    arb_chebpoly_t guess;
    mag_t size, goal;
    arb_chebpoly_init(guess);
    mag_init(size);
    mag_init(goal);

    slong reach = p->rec->reach, extra = 0, proofs = 0;
    slong len = FLINT_MAX(FIRST_LENGTH + 2 * reach + p->rec->rhs->length, p->last_length);
    chebarb_status status = CHEBARB_SUCCESS;
    while (proofs < MAX_PROOFS)
    {
        /* The residual holds derivatives, each of which multiplies the tail by len^2. */
        slong tail_bits =
            bits + extra + p->gain_bits + 2 * p->eq.order * (slong) FLINT_BIT_COUNT(len);
        slong prec = FLINT_MAX(tail_bits + PICARD_GUARD_BITS, job->opt->prec);
        int regular = 0;
        if ((status = arb_lode_picard_admit(p, len, prec, job)) ||
            (status = arb_lode_picard_problem_set_prec(p, job->why, prec)) ||
            (status = arb_lode_picard_backward(guess, &regular, p, which, len, job)))
            break;
        arb_chebpoly_norm_l1(size, guess);
        if (!regular || !drop_tail(guess, size, tail_bits, len, reach + 1))
        {
            len *= 2;
            continue;
        }
        mag_mul_2exp_si(goal, size, -bits);
        mag_set(goal, mag_is_inf(tol) ? goal : tol);
        if (chebarb_bits_between(size, goal, CHEBARB_PREC_LIMIT) > bits)
        {
            bits = chebarb_bits_between(size, goal, CHEBARB_PREC_LIMIT) + 2;
            continue;
        }
        arb_lode_picard_iterate_start(it, p, which, guess);
        slong missing = shortfall(it, goal);
        extra += missing + PICARD_GUARD_BITS;
        proofs = missing == 0 ? MAX_PROOFS : proofs + 1;
        p->last_length = guess->length + 2 * reach + guess->length / 8;
    }
    arb_chebpoly_clear(guess);
    mag_clear(size);
    mag_clear(goal);
    return status;
}

chebarb_status
arb_lode_picard_bound_basis(picard_problem * p, const chebarb_job_t job)
{
    slong r = p->eq.order;
    chebarb_status status = CHEBARB_SUCCESS;
    picard_iterate it;
    mag_t none, lower;
    arb_lode_picard_iterate_init(&it, r);
    mag_init(none);
    mag_init(lower);
    mag_inf(none);
    for (slong which = 0; p->uncertain && which < r && !status; which++)
    {
        status = arb_lode_picard_solve(&it, p, which, none, BASIS_BITS, job);
        for (slong k = 0; k <= r && !status; k++)
            arb_chebmodel_norm_sup(lower, p->basis + which * (r + 1) + k, it.y + k, BASIS_RATIO);
    }
    arb_lode_picard_iterate_clear(&it);
    mag_clear(none);
    mag_clear(lower);
    return status;
}
