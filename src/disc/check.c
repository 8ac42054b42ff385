#include "chebarb/sturm.h"
#include "disc/disc.h"
#include "result/internal.h"

#define MESSAGE_DIGITS 15

/* An eigenvalue with an index is enclosed to 2^-bits of the claim, for these bits in turn. */
static const slong margins[] = {3, 40};

static void
claimed_distance(mag_t res, const chebarb_eigen_claim_struct * claim)
{
    arb_t within;

    arb_init(within);
    arb_expr_get_arb(within, claim->within, DISC_LOW_PREC);
    arb_get_mag(res, within);
    arb_clear(within);
}

static chebarb_status
check_index(chebarb_spectrum_t res, const chebarb_eigen_t problem,
            const chebarb_eigen_claim_struct * claim, const chebarb_job_t job)
{
    chebarb_status status = CHEBARB_SUCCESS;
    int side = 0;
    arb_t within, gap;
    acb_t value;

    arb_init(within);
    arb_init(gap);
    acb_init(value);
    arb_expr_get_arb(within, claim->within, WORD(2) * DISC_LOW_PREC);
    for (size_t k = 0; k < sizeof margins / sizeof *margins && !status && side == 0; k++)
    {
        chebarb_options_t opt;

        chebarb_options_init(opt);
        disc_pass_limits(opt, job);
        claimed_distance(opt->tol, claim);
        mag_mul_2exp_si(opt->tol, opt->tol, -margins[k]);
        status = chebarb_sturm_eigenvalues(res, job->why, problem, claim->index, claim->index, opt);

        slong prec = disc_bits_below(opt->tol) + DISC_LOW_PREC;

        chebarb_options_clear(opt);
        if (status != CHEBARB_SUCCESS)
            break;
        prec += acb_bits(res->values->value) + DISC_LOW_PREC;
        acb_expr_evaluate(value, claim->value, gap, prec);
        acb_sub(value, value, res->values->value, prec);
        acb_abs(gap, value, prec);
        side = arb_gt(gap, within) - arb_le(gap, within);
    }
    arb_clear(within);
    arb_clear(gap);
    acb_clear(value);
    if (status != CHEBARB_SUCCESS || side < 0)
        return status;

    char * found = arb_get_str(acb_realref(res->values->value), MESSAGE_DIGITS, ARB_STR_MORE);

    status = chebarb_fail(job->why, CHEBARB_CAUSE_CLAIM,
                          "the claim about the eigenvalue of index %ld %s: it lies in %s",
                          (long) claim->index, side > 0 ? "is false" : "was not decided", found);
    flint_free(found);
    return status;
}

static chebarb_status
check_count(chebarb_spectrum_t res, const chebarb_eigen_t problem,
            const chebarb_eigen_claim_struct * claim, slong number, const chebarb_job_t job)
{
    chebarb_reason_t why = {{.cause = CHEBARB_CAUSE_NONE}};
    chebarb_options_t opt;
    slong count = 0;

    chebarb_options_init(opt);
    disc_pass_limits(opt, job);
    mag_set(opt->tol, job->opt->tol);
    if (mag_is_zero(opt->tol) && arb_lode_is_uncertain(problem->ode))
        claimed_distance(opt->tol, claim);

    const chebarb_status status =
        chebarb_disc_eigenvalues(res, why, problem, claim->value, claim->within, opt);

    chebarb_options_clear(opt);
    for (slong i = 0; i < res->length; i++)
        count += res->values[i].multiplicity;
    if (status != CHEBARB_SUCCESS && why->cause == CHEBARB_CAUSE_SINGULAR)
        return chebarb_fail(job->why, CHEBARB_CAUSE_CLAIM, "claim %ld was not decided: %.300s",
                            (long) number, why->message);
    if (status != CHEBARB_SUCCESS)
        return chebarb_fail(job->why, why->cause, "%s", why->message);
    if (count != claim->count)
        return chebarb_fail(job->why, CHEBARB_CAUSE_CLAIM,
                            "claim %ld is false: its disc holds %ld eigenvalue%s, not %ld",
                            (long) number, (long) count, count == 1 ? "" : "s",
                            (long) claim->count);
    return CHEBARB_SUCCESS;
}

/* Of two enclosures that may be of the same eigenvalue, the earlier is kept. */
static void
merge(chebarb_spectrum_t res, const chebarb_eigenvalue_struct * e)
{
    for (const chebarb_eigenvalue_struct * f = res->values; f < res->values + res->length; f++)
        if (e->index == CHEBARB_NO_INDEX ? acb_overlaps(e->value, f->value) : e->index == f->index)
            return;

    chebarb_eigenvalue_struct * copy = chebarb_spectrum_append(res);

    acb_set(copy->value, e->value);
    copy->index = e->index;
    copy->multiplicity = e->multiplicity;
}

static chebarb_status
verify_claim(const chebarb_eigen_claim_struct * claim, chebarb_reason_t why)
{
    arb_t within;

    arb_init(within);
    arb_expr_get_arb(within, claim->within, DISC_LOW_PREC);

    const int is_valid = arb_expr_is_number(claim->value->re) &&
                         arb_expr_is_number(claim->value->im) && arb_is_positive(within) &&
                         arb_is_finite(within);

    arb_clear(within);
    return is_valid ? CHEBARB_SUCCESS
                    : chebarb_fail(why, CHEBARB_CAUSE_INPUT,
                                   "a claimed eigenvalue must be a number, within a positive one");
}

chebarb_status
chebarb_disc_check(chebarb_spectrum_t res, chebarb_reason_t why, const chebarb_eigen_t problem,
                   const chebarb_eigen_claim_struct * claims, slong count,
                   const chebarb_options_t opt)
{
    chebarb_spectrum_t found;
    chebarb_job_t job;
    chebarb_status status = chebarb_job_start(job, why, opt);

    chebarb_spectrum_reset(res, CHEBARB_METHOD_RESOLVENT);
    if (status == CHEBARB_SUCCESS && count < 1)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "there is no claim to check");
    chebarb_spectrum_init(found);
    for (slong i = 0; i < count && status == CHEBARB_SUCCESS; i++)
    {
        status = verify_claim(claims + i, why);
        if (status == CHEBARB_SUCCESS)
            status = claims[i].index == CHEBARB_NO_INDEX
                         ? check_count(found, problem, claims + i, i + 1, job)
                         : check_index(found, problem, claims + i, job);
        for (slong k = 0; k < found->length && status == CHEBARB_SUCCESS; k++)
            merge(res, found->values + k);
    }
    res->functions->method = found->functions->method;
    chebarb_spectrum_clear(found);
    return status;
}
