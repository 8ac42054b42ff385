#include "report/fixture.h"
#include "result/internal.h"

static void
begin(fixture * f)
{
    chebarb_problem_init(f->problem);
    chebarb_options_init(f->opt);
    chebarb_result_init(f->result);
}

void
fixture_init_solved(fixture * f, const char * text, slong degree)
{
    chebarb_reason_t why;

    begin(f);
    f->opt->degree = degree;
    f->opt->slopes = 1;
    CHECK_MSG(!chebarb_problem_set_str(f->problem, why, text), "%s", why->message);
    CHECK_MSG(!chebarb_problem_solve(f->result, why, f->problem, f->opt), "%s", why->message);
    chebarb_report_init(f->report, f->result, f->problem, f->opt);
}

static void
set_power(arb_chebmodel_t model, slong k, slong e)
{
    arb_chebpoly_set_coeff_si(model->poly, k, 1);
    arb_mul_2exp_si(model->poly->coeffs + k, model->poly->coeffs + k, e);
}

void
fixture_init_made(fixture * f, slong count, slong e)
{
    arb_chebmodel_t model;
    arb_t a, b;

    begin(f);
    arb_chebmodel_init(model);
    arb_init(a);
    arb_init(b);
    arb_set_si(a, -1);
    arb_one(b);
    chebarb_result_reset(f->result, CHEBARB_METHOD_ELLIPSE);
    for (slong i = 0; i < count; i++)
    {
        chebarb_result_append(f->result, i, 0);

        chebarb_function_struct * g = f->result->functions + i;
        arb_chebmodel_zero(model);
        set_power(model, 0, e);
        set_power(model, 2, e - 2);
        mag_set_ui_2exp_si(g->bound, 1, e - 40);
        mag_set_ui_2exp_si(g->lower, 1, e - 41);
        arb_chebmodel_add_error_l1(model, g->bound);
        arb_chebfun_set_chebmodel(g->fun, model, a, b);
        set_power(model, 3, e - 41);
        arb_chebfun_set_chebmodel(g->fine, model, a, b);
    }
    chebarb_report_init(f->report, f->result, NULL, NULL);
    arb_chebmodel_clear(model);
    arb_clear(a);
    arb_clear(b);
}

void
fixture_clear(fixture * f)
{
    chebarb_report_clear(f->report);
    chebarb_result_clear(f->result);
    chebarb_options_clear(f->opt);
    chebarb_problem_clear(f->problem);
}

slong
count_substrings(const char * text, const char * part)
{
    slong count = 0;

    for (; (text = strstr(text, part)) != NULL; text++)
        count++;
    return count;
}
