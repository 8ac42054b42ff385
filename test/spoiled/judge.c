/* Compares what a run claims with the known answer. */

#include "spoiled/problems.h"
#include "support/solutions.h"

/* Far more bits than any problem asks for. */
#define PREC 1024

static void
judge_roots(const chebarb_function_struct * f, const spoiled_problem * row)
{
    arb_chebroots_t roots;
    arb_expr_t g;
    arb_t y;

    arb_chebroots_init(roots);
    arb_expr_init(g);
    arb_init(y);
    known_expr(g, row->truth[0]);
    CHECK(chebarb_function_roots(roots, f, 2 * row->bits) == CHEBARB_SUCCESS);
    CHECK(roots->num_roots == row->roots ||
          (roots->num_roots < row->roots && roots->num_undecided > 0));
    for (slong i = 0; i < roots->num_roots; i++)
    {
        arb_expr_evaluate(y, g, roots->roots + i, PREC);
        CHECK(arb_contains_zero(y));
    }
    arb_chebroots_clear(roots);
    arb_expr_clear(g);
    arb_clear(y);
}

int
spoiled_solve(const spoiled_problem * row, const chebarb_options_t opt)
{
    chebarb_problem_t problem;
    chebarb_result_t res;
    chebarb_reason_t why;

    chebarb_problem_init(problem);
    chebarb_result_init(res);
    CHECK_MSG(chebarb_problem_set_str(problem, why, row->text) == CHEBARB_SUCCESS, "%s",
              why->message);

    const chebarb_status status = problem->num_candidates > 0
                                      ? chebarb_problem_check(res, why, problem, opt)
                                      : chebarb_problem_solve(res, why, problem, opt);

    CHECK_MSG(status != CHEBARB_INVALID, "%s", why->message);
    CHECK(status != CHEBARB_SUCCESS || (res->length > 0 && row->truth[0] != NULL));
    for (slong i = 0; status == CHEBARB_SUCCESS && i < res->length; i++)
    {
        const chebarb_function_struct * f = res->functions + i;

        CHECK(row->bits == 0 || mag_cmp(f->bound, opt->tol) <= 0);
        known_check_text(f, row->truth[f->unknown], 0);
        if (i == 0 && row->roots > 0)
            judge_roots(f, row);
    }
    chebarb_problem_clear(problem);
    chebarb_result_clear(res);
    return status == CHEBARB_SUCCESS;
}

int
spoiled_sqrt(const spoiled_problem * row, const chebarb_options_t opt)
{
    arb_chebmodel_t model;
    arb_chebfun_t root;
    arb_expr_t f;
    arb_t a, b;

    arb_chebmodel_init(model);
    arb_chebfun_init(root);
    arb_expr_init(f);
    arb_init(a);
    arb_init(b);
    arb_set_si(a, -1);
    arb_set_si(b, 1);
    known_expr(f, row->text);

    const int proved = !arb_chebmodel_set_expr(model, NULL, f, a, b, opt->max_degree, row->bits) &&
                       !arb_chebmodel_sqrt(model, NULL, model, 0, row->bits) &&
                       mag_is_finite(model->err_sup);

    if (proved)
    {
        arb_chebfun_set_chebmodel(root, model, a, b);
        known_expr(f, row->truth[0]);
        known_check_holds(root, f, PREC);
    }
    arb_chebmodel_clear(model);
    arb_chebfun_clear(root);
    arb_expr_clear(f);
    arb_clear(a);
    arb_clear(b);
    return proved;
}
