#include "chebarb/approx.h"
#include "approx/refiner.h"
#include "arb_expr_plan/internal.h"
#include "arb_interpmodel/internal.h"

static chebarb_status
run_ellipse(chebarb_result_t res, approx_problem_struct problem,
            const chebarb_candidate_struct * candidate, const chebarb_job_t job)
{
    arb_expr_t f;

    arb_expr_init(f);
    mag_init(problem.size);
    chebarb_approx_rewrite(f, problem.f);
    problem.f = f;
    problem.removable = 1;
    problem.uncertain = arb_expr_is_uncertain(f) || arb_expr_is_uncertain(problem.a) ||
                        arb_expr_is_uncertain(problem.b);

    chebarb_status status =
        chebarb_drive_transforms(res, chebarb_approx_refine_parts, &problem, candidate, job);

    arb_expr_clear(f);
    mag_clear(problem.size);
    return status;
}

/* After a limit is met, tries again with fast waves left in the remainder. If that fails too, the
   first reason stands, unless a claim was judged. */
static chebarb_status
run_with_envelopes(chebarb_result_t res, const approx_problem_struct * problem,
                   const chebarb_candidate_struct * candidate, const chebarb_job_t job)
{
    chebarb_reason_t first, second;
    chebarb_job_struct quiet = *job;
    approx_problem_struct without_waves = *problem;
    arb_expr_t f;

    quiet.why = first;

    chebarb_status status = run_ellipse(res, *problem, candidate, &quiet);

    if (!status)
        return status;
    arb_expr_init(f);
    if (first->cause == CHEBARB_CAUSE_LIMIT)
        chebarb_approx_envelop(f, &without_waves);
    if (without_waves.enveloped)
    {
        chebarb_result_reset(res, CHEBARB_METHOD_ELLIPSE);
        chebarb_result_append(res, 0, 0);
        quiet.why = second;
        status = run_ellipse(res, without_waves, candidate, &quiet);
        if (status &&
            (second->cause == CHEBARB_CAUSE_CANCELLED || second->cause == CHEBARB_CAUSE_CLAIM))
            *first = *second;
    }
    arb_expr_clear(f);
    return status ? chebarb_fail(job->why, first->cause, "%s", first->message) : status;
}

static chebarb_status
run_method(chebarb_result_t res, const approx_problem_struct * problem,
           const chebarb_candidate_struct * candidate, const chebarb_job_t job)
{
    switch (res->method)
    {
        case CHEBARB_METHOD_ELLIPSE:
            if (candidate != NULL || !mag_is_zero(job->opt->tol))
                return run_with_envelopes(res, problem, candidate, job);
            return run_ellipse(res, *problem, candidate, job);
        case CHEBARB_METHOD_INTERPOLATION:
        case CHEBARB_METHOD_NEWTON:
        case CHEBARB_METHOD_TAYLOR:
            return arb_interpmodel_drive(res, problem->f, problem->a, problem->b, candidate, job);
        default:
            return chebarb_fail(job->why, CHEBARB_CAUSE_INPUT,
                                "the method %s solves differential equations; for a function, "
                                "choose ellipse, interpolation, newton or taylor",
                                chebarb_method_name(res->method));
    }
}

chebarb_status
chebarb_approx_run(chebarb_result_t res, chebarb_reason_t why, const arb_expr_t f,
                   const arb_expr_t a, const arb_expr_t b,
                   const chebarb_candidate_struct * candidate, const chebarb_options_t opt)
{
    approx_problem_struct problem = {.f = f, .a = a, .b = b};
    chebarb_job_t job;
    chebarb_status status = chebarb_job_start(job, why, opt);

    if (status || (status = arb_expr_verify_interval(why, a, b)))
        return status;
    problem.offset = arb_expr_offset_bits(a, b);
    if (problem.offset >= job->opt->max_prec)
        return chebarb_fail(why, CHEBARB_CAUSE_LIMIT,
                            "telling the interval's ends apart takes more than %ld bits; raise the "
                            "limit on the precision",
                            (long) job->opt->max_prec);

    chebarb_method method = job->opt->method;

    chebarb_result_reset(res, method == CHEBARB_METHOD_DEFAULT ? CHEBARB_METHOD_ELLIPSE : method);
    chebarb_result_append(res, 0, 0);
    return run_method(res, &problem, candidate, job);
}

chebarb_status
chebarb_approx(chebarb_result_t res, chebarb_reason_t why, const arb_expr_t f, const arb_expr_t a,
               const arb_expr_t b, const chebarb_options_t opt)
{
    return chebarb_approx_run(res, why, f, a, b, NULL, opt);
}
