#include "approx/refiner.h"
#include "arb_expr_plan/internal.h"

void
chebarb_span_init(approx_span_t span, const approx_problem_struct * problem)
{
    span->problem = problem;
    fmpq_init(span->lo);
    fmpq_init(span->hi);
    fmpq_one(span->hi);
}

void
chebarb_span_clear(approx_span_t span)
{
    fmpq_clear(span->lo);
    fmpq_clear(span->hi);
}

void
chebarb_span_init_half(approx_span_t res, const approx_span_t span, int upper)
{
    fmpq * middle = upper ? res->lo : res->hi;

    chebarb_span_init(res, span->problem);
    fmpq_set(res->lo, span->lo);
    fmpq_set(res->hi, span->hi);
    fmpq_add(middle, span->lo, span->hi);
    fmpq_div_2exp(middle, middle, 1);
}

static void
span_ends(arb_t lo, arb_t hi, const void * param, slong prec)
{
    const approx_span_struct * span = param;

    arb_expr_point_at(lo, span->problem->a, span->problem->b, span->lo, prec);
    arb_expr_point_at(hi, span->problem->a, span->problem->b, span->hi, prec);
}

ellipse_source_struct
chebarb_span_source(const approx_span_t span, slong max_prec)
{
    return (ellipse_source_struct){.f = span->problem->f,
                                   .ends = span_ends,
                                   .param = span,
                                   .removable = span->problem->removable,
                                   .max_prec = max_prec};
}

void
chebarb_span_range(arb_t res, const approx_span_t span, ellipse_samples_t s)
{
    arb_expr_range_between(res, s->plan, span->problem->a, span->problem->b, span->lo, span->hi,
                           s->prec);
}

chebarb_status
chebarb_span_fail(chebarb_reason_t why, chebarb_cause cause, const approx_span_t span,
                  const char * before, const char * after)
{
    char * place = arb_expr_place_str(span->problem->a, span->problem->b, span->lo, span->hi);
    chebarb_status status = chebarb_fail(why, cause, "%s near x = %s%s", before, place, after);

    flint_free(place);
    return status;
}

chebarb_status
chebarb_span_fail_unbounded(chebarb_reason_t why, const approx_span_t span)
{
    return chebarb_span_fail(
        why, CHEBARB_CAUSE_DOMAIN, span,
        "the function seems to have a pole, to leave its domain or to overflow",
        "; choose an interval on which it is finite and real");
}
