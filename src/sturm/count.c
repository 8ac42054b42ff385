#include "sturm/shooting.h"

/* The accuracy of the first shot, which doubles up to the second. */
#define FIRST_BITS 32
#define MOST_BITS 1024
/* At a singular end, a shot's work grows like the fourth power of its accuracy. */
#define MOST_SINGULAR_BITS 128

slong
sturm_bits_to_tell(const sturm_form * form, slong usual, const chebarb_job_t job)
{
    return FLINT_MAX(sturm_has_singular_end(form) ? MOST_SINGULAR_BITS : usual, job->opt->prec);
}

static chebarb_status
count_below(slong * res, const sturm_form * form, const arb_expr_t lambda, const chebarb_job_t job)
{
    const slong most = sturm_bits_to_tell(form, MOST_BITS, job);
    chebarb_status status = CHEBARB_SUCCESS;
    arb_t nu;

    arb_init(nu);
    for (slong bits = FIRST_BITS; bits < 2 * most && !status && arb_contains_int(nu); bits *= 2)
    {
        status = sturm_shoot_once(nu, form, lambda, FLINT_MIN(bits, most), job);
        if (arb_is_finite(nu) && arb_is_negative(nu))
            arb_set_d(nu, -0.5);
    }
    if (!status && arb_contains_int(nu))
        status = chebarb_fail(job->why, CHEBARB_CAUSE_SINGULAR,
                              "the point is an eigenvalue, or too near one to tell; move it");
    if (!status && arb_is_positive(nu))
        status = sturm_verify_decay(form, lambda, job);
    if (!status)
        *res = arf_get_si(arb_midref(nu), ARF_RND_CEIL);
    arb_clear(nu);
    return status;
}

chebarb_status
chebarb_sturm_count(slong * res, chebarb_reason_t why, const chebarb_eigen_t problem,
                    const arb_expr_t lambda, const chebarb_options_t opt)
{
    if (!arb_expr_is_number(lambda))
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "the point must be a finite real constant");

    chebarb_job_t job;
    sturm_form form;
    arb_expr_t point;
    chebarb_status status = sturm_begin(&form, job, why, problem, 0, 0, NULL, opt);

    arb_expr_init(point);
    form.lambda_sign < 0 ? arb_expr_neg(point, lambda) : arb_expr_set(point, lambda);
    if (!status && !(status = sturm_verify_point(&form, point, job)))
        status = count_below(res, &form, point, job);
    arb_expr_clear(point);
    sturm_form_clear(&form);
    return status;
}
