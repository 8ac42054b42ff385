#include "arb_expr_plan/internal.h"
#include "report/words.h"

chebarb_status
chebarb_report_value(chebarb_report_t report, chebarb_reason_t why, const arb_expr_t x,
                     const char * label)
{
    const chebarb_problem_struct * problem = report->problem;
    chebarb_status status = CHEBARB_SUCCESS;
    arb_t point;

    if (problem != NULL)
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
    }
    arb_clear(point);
    report->point = status == CHEBARB_SUCCESS ? label : NULL;
    return status;
}
