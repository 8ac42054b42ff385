#include "sturm/shooting.h"

chebarb_status
sturm_begin(sturm_form * form, chebarb_job_t job, chebarb_reason_t why,
            const chebarb_eigen_t problem, slong first, slong last, const arb_expr_struct * window,
            const chebarb_options_t opt)
{
    *form = (sturm_form){.has_edge = 0};
    if (chebarb_job_start(job, why, opt))
        return CHEBARB_INVALID;
    if (job->opt->method != CHEBARB_METHOD_DEFAULT && job->opt->method != CHEBARB_METHOD_TAYLOR)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "the %s method does not find eigenvalues",
                            chebarb_method_name(job->opt->method));
    if (first < 0 || last < first)
        return chebarb_fail(why, CHEBARB_CAUSE_INPUT, "the indices must count up from 0 or more");
    if (last > CHEBARB_STURM_INDEX_LIMIT)
        return chebarb_fail(why, CHEBARB_CAUSE_LIMIT, "the limit on the index is %ld",
                            (long) CHEBARB_STURM_INDEX_LIMIT);
    if (last >= job->opt->max_pieces)
        return chebarb_fail(why, CHEBARB_CAUSE_LIMIT,
                            "index %ld takes more than the limit of %ld pieces; raise it",
                            (long) last, (long) job->opt->max_pieces);
    return sturm_form_init(form, problem, window, job);
}

static chebarb_status
verify_highest(const sturm_bracket * b, const sturm_form * form, const chebarb_job_t job)
{
    arb_expr_t lambda = {{NULL}};
    arb_t x;

    arb_init(x);
    arb_set_arf(x, b->at + 1);
    arb_expr_set_arb(lambda, x);

    const chebarb_status status = sturm_verify_decay(form, lambda, job);

    arb_expr_clear(lambda);
    arb_clear(x);
    return status;
}

sturm_bracket *
sturm_list(chebarb_status * status, chebarb_spectrum_t res, const sturm_form * form, slong first,
           slong last, const chebarb_job_t job)
{
    sturm_bracket * b = flint_malloc((last - first + 1) * sizeof *b);

    for (slong k = 0; k <= last - first; k++)
        sturm_bracket_init(b + k);
    *status = chebarb_job_blame_time(job, sturm_find(b, &res->below_edge, form, first, last, job));
    if (!*status)
        *status = verify_highest(b + last - first, form, job);
    for (slong k = 0; k <= last - first && !*status; k++)
    {
        chebarb_eigenvalue_struct * e = chebarb_spectrum_append(res);

        e->index = b[k].index;
        sturm_bracket_get_arb(acb_realref(e->value), b + k);
        if (form->lambda_sign < 0)
            acb_neg(e->value, e->value);
    }
    return b;
}

void
sturm_brackets_clear(sturm_bracket * b, slong len)
{
    for (slong k = 0; k < len; k++)
        sturm_bracket_clear(b + k);
    flint_free(b);
}

chebarb_status
chebarb_sturm_eigenvalues(chebarb_spectrum_t res, chebarb_reason_t why,
                          const chebarb_eigen_t problem, slong first, slong last,
                          const chebarb_options_t opt)
{
    chebarb_job_t job;
    sturm_form form;
    chebarb_status status = sturm_begin(&form, job, why, problem, first, last, NULL, opt);

    chebarb_spectrum_reset(res, CHEBARB_METHOD_TAYLOR);
    if (!status)
        sturm_brackets_clear(sturm_list(&status, res, &form, first, last, job), last - first + 1);
    sturm_form_clear(&form);
    return status;
}
