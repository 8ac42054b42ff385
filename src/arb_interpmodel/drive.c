#include "arb_expr_plan/internal.h"
#include "arb_interpmodel/search.h"

/* Printing may add up to 2^-MARGIN_BITS of a bound. */
#define MARGIN_BITS 8
/* The lower bound samples the error at this many points for each coefficient, or up to twice it. */
#define POINTS_PER_COEFFICIENT 16

/* See doc/proofs/interpolation.rst, "lower bound". */
static void
sampled_error(mag_t res, const arb_expr_t f, const arb_chebfun_t fun, slong degree, slong prec)
{
    const slong n = WORD(1) << FLINT_BIT_COUNT(POINTS_PER_COEFFICIENT * (degree + 1));
    arb_ptr t = _arb_vec_init(n + 1), values = _arb_vec_init(n + 1);
    arb_expr_plan_t plan;
    arb_t length;
    mag_t error;

    arb_expr_plan_init(plan, f, prec);
    arb_init(length);
    mag_init(error);
    arb_sub(length, fun->b, fun->a, prec);
    arb_chebpoly_nodes(t, n, prec);
    arb_chebpoly_evaluate_nodes(values, fun->pieces->poly, n, prec);
    mag_zero(res);
    for (slong j = 0; j <= n; j++)
    {
        arb_add_ui(t + j, t + j, 1, prec);
        arb_mul_2exp_si(t + j, t + j, -1);
        arb_mul(t + j, t + j, length, prec);
        arb_add(t + j, t + j, fun->a, prec);
        arb_expr_plan_evaluate(t + j, plan, t + j);
        arb_sub(values + j, values + j, t + j, prec);
        if (arb_is_finite(values + j))
            arb_get_mag_lower(error, values + j);
        mag_max(res, res, error);
    }
    _arb_vec_clear(t, n + 1);
    _arb_vec_clear(values, n + 1);
    arb_expr_plan_clear(plan);
    arb_clear(length);
    mag_clear(error);
}

/* Puts the best run's models into res, as a refiner does. */
static void
publish(chebarb_result_t res, const interpmodel_search * s, const chebarb_job_t job)
{
    chebarb_function_struct * f = res->functions;
    arb_t a, b;

    arb_init(a);
    arb_init(b);
    arb_expr_get_arb(a, s->a, s->best.prec);
    arb_expr_get_arb(b, s->b, s->best.prec);
    arb_chebfun_set_chebmodel(f->fine, s->best.value, a, b);
    if (job->opt->slopes)
        arb_chebfun_set_chebmodel(f->slope, s->best.slope, a, b);
    arb_expr_evaluate(a, s->f, a, s->best.prec);
    arb_expr_evaluate(b, s->f, b, s->best.prec);
    f->zero_at_a = arb_is_zero(a) || arb_expr_vanishes_at(s->f, s->a, s->best.prec);
    f->zero_at_b = arb_is_zero(b) || arb_expr_vanishes_at(s->f, s->b, s->best.prec);
    chebarb_result_set_detail_si(res, "model_degree", s->best.degree);
    chebarb_result_set_detail_si(res, "precision", s->best.prec);
    arb_clear(a);
    arb_clear(b);
}

static chebarb_status
refine(chebarb_result_t res, int * final, void * state, const chebarb_request_struct * request,
       const chebarb_job_t job)
{
    interpmodel_search * s = state;

    mag_set(s->tol, request->tol);
    s->bits = request->bits;
    *final = 0;
    const chebarb_status status = interpmodel_search_up(s, final, job);

    if (!status)
        publish(res, s, job);
    return status;
}

static chebarb_status
at_given_degree(interpmodel_search * s, const chebarb_job_t job)
{
    const slong degree = job->opt->degree;

    if (degree > s->max_degree)
        return chebarb_fail(job->why, CHEBARB_CAUSE_LIMIT,
                            "the method %s goes up to degree %ld; use the default method",
                            chebarb_method_name(job->opt->method), (long) s->max_degree);
    return interpmodel_search_at(s, degree, job);
}

static chebarb_status
to_tolerance(chebarb_function_struct * f, interpmodel_search * s, const chebarb_job_t job)
{
    const int relative = mag_is_zero(job->opt->tol);
    char best[CHEBARB_MAG_TEXT_SIZE];
    int final = 0;

    mag_mul_2exp_si(s->tol, job->opt->tol, -MARGIN_BITS);
    mag_sub_lower(s->tol, job->opt->tol, s->tol);
    if (relative)
        mag_inf(s->tol);
    const chebarb_status status = interpmodel_search_up(s, &final, job);

    if (status)
        return status;
    if (final == CHEBARB_FINAL_DATA && relative)
    {
        f->missed = CHEBARB_MISSED_ACCURACY;
        chebarb_fail(f->shortfall, CHEBARB_CAUSE_UNCERTAIN,
                     "the bound is above 2^-53 of the function's size, as the data are uncertain");
        return CHEBARB_SUCCESS;
    }
    if (!final)
        return interpmodel_search_down(s, job);

    chebarb_mag_format(best, s->best.value->err_sup, 1);
    if (final == CHEBARB_FINAL_DATA)
        return chebarb_fail(job->why, CHEBARB_CAUSE_UNCERTAIN,
                            "the best bound reached is %s, as the data are uncertain; ask for a "
                            "larger tolerance, or for a fixed degree",
                            best);
    return chebarb_fail(job->why, CHEBARB_CAUSE_METHOD,
                        "the remainder of the method %s falls too slowly, if at all, to reach the "
                        "tolerance by degree %ld: its best is %s, at degree %ld; ask for a larger "
                        "tolerance or a shorter interval, or use the default method",
                        chebarb_method_name(job->opt->method), (long) s->max_degree, best,
                        (long) s->best.degree);
}

/* The answer is the method's own model, not a truncation of a sharper one. */
static chebarb_status
approximate(chebarb_result_t res, interpmodel_search * s, const chebarb_job_t job)
{
    const int by_degree = job->opt->degree >= 0 && mag_is_zero(job->opt->tol);
    chebarb_function_struct * f = res->functions;

    s->bits = CHEBARB_DEFAULT_BITS + 1;
    const chebarb_status status = by_degree ? at_given_degree(s, job) : to_tolerance(f, s, job);

    if (status)
        return chebarb_job_blame_time(job, status);
    publish(res, s, job);
    arb_chebfun_set(f->fun, f->fine);
    mag_set(f->bound, s->best.value->err_sup);
    sampled_error(f->lower, s->f, f->fun, s->best.degree, s->best.prec);
    if (!f->missed && chebarb_function_misses_ratio(f, job->opt->ratio > 0 ? job->opt->ratio
                                                                           : CHEBARB_DEFAULT_RATIO))
    {
        f->missed = CHEBARB_MISSED_RATIO;
        chebarb_fail(f->shortfall, CHEBARB_CAUSE_METHOD,
                     "the error may be well below the bound, as the method %s does not tighten "
                     "its remainder; the default method does",
                     chebarb_method_name(job->opt->method));
    }
    return CHEBARB_SUCCESS;
}

chebarb_status
arb_interpmodel_drive(chebarb_result_t res, const arb_expr_t f, const arb_expr_t a,
                      const arb_expr_t b, const chebarb_candidate_struct * candidate,
                      const chebarb_job_t job)
{
    interpmodel_search s;

    interpmodel_search_init(&s, f, a, b, job);
    if (job->opt->degree >= 0)
        s.max_degree = FLINT_MIN(s.max_degree, job->opt->degree);

    const chebarb_status status = candidate != NULL ? chebarb_drive(res, refine, &s, candidate, job)
                                                    : approximate(res, &s, job);

    interpmodel_search_clear(&s);
    return status;
}
