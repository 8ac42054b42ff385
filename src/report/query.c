/* What the queries share. */

#include "arb_expr_plan/internal.h"
#include "base/bits.h"
#include "report/words.h"

#define GUARD_BITS 32
#define LEAST_PREC 64

static slong
model_prec(const arb_chebmodel_t f)
{
    const arb_chebpoly_struct * poly = f->poly;
    slong longest = 0;
    mag_t size, err;

    mag_init(size);
    mag_init_set(err, f->err_sup);
    for (slong k = 0; k < poly->length; k++)
    {
        longest = FLINT_MAX(longest, arb_bits(poly->coeffs + k));
        mag_add(err, err, arb_radref(poly->coeffs + k));
    }
    arb_chebpoly_norm_l1(size, poly);
    /* Short exact coefficients can come with a tiny remainder, which is worth meeting. */
    const slong bits = mag_is_zero(err)
                           ? longest
                           : chebarb_bits_between(size, err, longest + ARB_EXPR_DECISION_PREC);
    mag_clear(size);
    mag_clear(err);
    return bits + 2 * (slong) FLINT_BIT_COUNT(poly->length);
}

slong
chebarb_report_prec(const arb_chebfun_t f)
{
    slong prec = LEAST_PREC;
    mag_t size, width;
    arb_t t;

    for (slong i = 0; i < f->length; i++)
        prec = FLINT_MAX(prec, model_prec(f->pieces + i));

    /* Mapping a short interval far from 0 to [-1, 1] cancels bits. */
    mag_init(size);
    mag_init(width);
    arb_init(t);
    arb_sub(t, f->b, f->a, LEAST_PREC);
    arb_get_mag(width, t);
    arb_get_mag(size, f->a);
    prec += chebarb_bits_between(size, width, FLINT_MAX(arb_bits(f->a), arb_bits(f->b)));
    mag_clear(size);
    mag_clear(width);
    arb_clear(t);
    return prec + GUARD_BITS + (slong) FLINT_BIT_COUNT(f->length);
}

/* An exact model has no remainder to go by, so the options have their say too. */
slong
chebarb_report_query_prec(const chebarb_report_t report, const arb_chebfun_t f)
{
    const chebarb_options_struct * opt = report->opt;
    slong prec = chebarb_report_prec(f);
    mag_t size;

    if (opt == NULL)
        return prec;
    mag_init(size);
    for (slong i = 0; i < f->length && !mag_is_zero(opt->tol); i++)
    {
        arb_chebpoly_norm_l1(size, f->pieces[i].poly);
        prec = FLINT_MAX(prec, chebarb_bits_between(size, opt->tol, opt->max_prec) + LEAST_PREC);
    }
    mag_clear(size);
    return FLINT_MAX(prec, opt->prec);
}

chebarb_status
chebarb_report_search(chebarb_report_t report, chebarb_reason_t why,
                      chebarb_status (*find)(chebarb_answers_struct *,
                                             const chebarb_function_struct *, slong,
                                             const chebarb_job_t))
{
    const double start = chebarb_clock();
    chebarb_job_t job;
    chebarb_status status = chebarb_job_start(job, why, report->opt);

    job->start -= FLINT_MAX(report->seconds, 0) + report->query_seconds;
    for (slong i = 0; i < report->result->length && status == CHEBARB_SUCCESS; i++)
    {
        const chebarb_function_struct * f = report->result->functions + i;

        status = find(report->answers + i, f, chebarb_report_query_prec(report, f->fine), job);
    }
    report->query_seconds += chebarb_clock() - start;
    return status;
}
