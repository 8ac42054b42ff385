#include "arb_chebfun/internal.h"
#include "breaks/internal.h"
#include "report/words.h"

/* A ball cannot tell a jump from the points beside it, but exact arithmetic may. */
static void
take_value_at_jump(arb_t res, const chebarb_problem_t problem, const arb_chebfun_t f,
                   const arb_expr_t x, const arb_t ball, slong prec)
{
    arb_t place;

    arb_init(place);
    for (slong n = 0; n < f->num_jumps; n++)
    {
        const arb_chebfun_jump_struct * jump = f->jumps + n;

        arb_chebfun_point(place, f, jump->lo, prec);
        if (chebfun_is_point(jump) && arb_overlaps(place, ball) &&
            breaks_is_at(x, problem->a, problem->b, jump->lo, prec))
            arb_set(res, jump->value);
    }
    arb_clear(place);
}

chebarb_status
chebarb_report_value(chebarb_report_t report, chebarb_reason_t why, const arb_expr_t x,
                     const char * label)
{
    const chebarb_problem_struct * problem = report->problem;
    chebarb_status status = CHEBARB_SUCCESS;
    arb_t point;

    if (report->spectrum != NULL && report->spectrum->has_window)
        status = arb_expr_verify_point(why, x, report->spectrum->a, report->spectrum->b);
    else if (problem != NULL)
        status = arb_expr_verify_point(why, x, problem->a, problem->b);
    else if (!arb_expr_is_constant(x))
        status = arb_expr_verify_point(why, x, x, x);
    arb_init(point);
    for (slong i = 0; i < report->result->length && status == CHEBARB_SUCCESS; i++)
    {
        const arb_chebfun_struct * f = report->result->functions[i].fine;
        const slong prec = chebarb_report_query_prec(report, f);

        arb_expr_get_arb(point, x, prec);
        status = arb_chebfun_evaluate(report->answers[i].value, why, f, point, prec);
        if (problem != NULL)
            take_value_at_jump(report->answers[i].value, problem, f, x, point, prec);
    }
    arb_clear(point);
    report->point = status == CHEBARB_SUCCESS ? label : NULL;
    return status;
}
