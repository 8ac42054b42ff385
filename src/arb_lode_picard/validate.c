/* Picard iteration from a candidate, until the iterate's proved error is small against its distance
   from the candidate; see doc/proofs/picard.rst, "enclosure". */

#include "arb_lode_picard/picard.h"

#define FIRST_BITS 64

/* An error below the candidate's own last bit by this many bits, or by as many again, counts as 0.
 */
#define EXACT_BITS 256

typedef struct
{
    picard_problem p;
    picard_iterate it;
    const arb_chebpoly_struct * candidate;
    arb_chebmodel_t inverse; /* of the leading coefficient */
    mag_t lower, upper;
    double slack;
    slong steps;
} iteration;

/* The highest derivative gains the residual over the leading coefficient. */
static void
picard_step(iteration * s)
{
    arb_chebmodel_t top;
    mag_t noise;
    arb_chebmodel_init(top);
    mag_init(noise);
    arb_chebpoly_mul(top->poly, s->it.residual, s->inverse->poly, s->p.prec);
    arb_chebpoly_add(top->poly, top->poly, s->it.y[s->it.order].poly, s->p.prec);
    arb_chebpoly_get_mid(top->poly, noise, top->poly);
    arb_chebpoly_norm_l1(noise, top->poly);
    mag_mul_2exp_si(noise, noise, PICARD_GUARD_BITS / 2 - s->p.prec);
    arb_chebmodel_chop(top, top, noise);
    arb_lode_picard_iterate_prove(&s->it, &s->p, PICARD_GIVEN, top->poly);
    s->steps++;
    arb_chebmodel_clear(top);
    mag_clear(noise);
}

/* Encloses the candidate's error; returns whether the iterate's own error no longer matters. */
static int
enclose(iteration * s)
{
    arb_chebmodel_t difference;
    mag_t spread, share;
    arb_chebmodel_init(difference);
    mag_init(spread);
    mag_init(share);
    arb_lode_picard_spread(spread, &s->p, 0);
    arb_chebmodel_set_chebpoly(difference, s->candidate);
    arb_chebmodel_sub(difference, difference, s->it.y, s->p.prec);
    arb_chebmodel_add_error_sup(difference, spread);
    arb_chebmodel_norm_sup(s->lower, s->upper, difference, 1 + s->slack);
    mag_set_d(share, s->slack / 2);
    mag_mul(share, share, s->upper);
    int settled = mag_cmp(s->it.y->err_sup, share) <= 0;
    arb_chebmodel_clear(difference);
    mag_clear(spread);
    mag_clear(share);
    return settled;
}

/* Whether the iterate is within 2^-bits of its size, which is all that this precision is for. */
static int
is_converged(const iteration * s, slong bits)
{
    mag_t size;
    mag_init(size);
    arb_chebpoly_norm_l1(size, s->it.y->poly);
    mag_mul_2exp_si(size, size, -bits);
    int converged = mag_cmp(s->it.y->err_sup, size) <= 0;
    mag_clear(size);
    return converged;
}

/* Iterates at one precision. Rounding errors grow by the gain, and the proof applies it again. */
static chebarb_status
run(int * settled, iteration * s, slong bits, const chebarb_job_t job)
{
    slong r = s->p.eq.order, len = s->candidate->length;
    slong prec =
        bits + 2 * s->p.gain_bits + 2 * r * (slong) FLINT_BIT_COUNT(len) + PICARD_GUARD_BITS;
    chebarb_status status = arb_lode_picard_admit(&s->p, len, prec, job);
    status =
        status ? status
               : arb_lode_picard_problem_set_prec(&s->p, job->why, FLINT_MAX(prec, job->opt->prec));
    if (status)
        return status;
    arb_chebmodel_set_chebpoly(s->inverse, s->p.a + r);
    status = arb_chebmodel_inv(s->inverse, job->why, s->inverse, 0, prec);
    arb_lode_picard_iterate_start(&s->it, &s->p, PICARD_GIVEN, s->candidate);
    for (slong k = 0; !status && !(*settled = enclose(s)) && !is_converged(s, bits) && k < 2 * prec;
         k++)
    {
        picard_step(s);
        status = arb_lode_picard_admit(&s->p, s->it.y->poly->length, prec, job);
    }
    return status;
}

static chebarb_status
validate(iteration * s, const chebarb_job_t job)
{
    slong own_bits = _arb_vec_bits(s->candidate->coeffs, s->candidate->length);
    slong most = own_bits + FLINT_MAX(own_bits, EXACT_BITS);
    chebarb_status status = arb_lode_picard_problem_set_gain(&s->p, job->why);
    status = status ? status : arb_lode_picard_bound_basis(&s->p, job);
    if (status)
        return status;

    int settled = 0;
    arb_lode_picard_iterate_init(&s->it, s->p.eq.order);
    for (slong bits = FIRST_BITS + own_bits; !status && !settled && bits <= 2 * most; bits *= 2)
        status = run(&settled, s, bits, job);
    arb_lode_picard_iterate_clear(&s->it);
    return status;
}

chebarb_status
arb_lode_picard_validate(mag_t lower, mag_t upper, slong * iterations, chebarb_reason_t why,
                         const arb_lode_t ode, const arb_chebpoly_t candidate,
                         const chebarb_options_t opt)
{
    chebarb_job_t job;
    chebarb_status status = chebarb_job_start(job, why, opt);
    status = status ? status : arb_lode_verify_regular(why, ode);
    if (status)
        return status;
    if (!arb_chebpoly_is_finite(candidate))
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                            "the candidate's coefficients must be finite");

    double ratio = job->opt->ratio > 0 ? job->opt->ratio : CHEBARB_DEFAULT_CHECK_RATIO;
    iteration s = {.candidate = candidate, .slack = FLINT_MIN(ratio - 1, 1) / 3};
    arb_chebmodel_init(s.inverse);
    status = arb_lode_picard_problem_init(&s.p, why, ode);
    status = status ? status : validate(&s, job);
    if (!status)
    {
        mag_swap(lower, s.lower);
        mag_swap(upper, s.upper);
        if (iterations != NULL)
            *iterations = s.steps;
    }
    arb_lode_picard_problem_clear(&s.p);
    arb_chebmodel_clear(s.inverse);
    mag_clear(s.lower);
    mag_clear(s.upper);
    return status;
}
