#include <string.h>
#include "spoiled/problems.h"
#include "support/minimax.h"

/* The least relative error of x/(2 - x) on [-1, 1], by Chebyshev's theorem, is 1/T_degree(2). */
static void
judge_optimum(const chebarb_minimax_t res, slong degree)
{
    arb_t least;
    mag_t most;

    arb_init(least);
    mag_init(most);
    arb_set_si(least, 2);
    arb_chebyshev_t_ui(least, degree, least, 64);
    arb_inv(least, least, 64);
    arb_get_mag(most, least);
    CHECK(mag_cmp(res->optimum, most) <= 0);
    arb_clear(least);
    mag_clear(most);
}

int
spoiled_minimax(const spoiled_problem * row, const chebarb_options_t opt)
{
    chebarb_options_struct relative = *opt;
    chebarb_minimax_target_t target;
    chebarb_minimax_format_t single;
    chebarb_minimax_shape_t shape;
    chebarb_problem_t problem;
    chebarb_minimax_t res;

    chebarb_minimax_target_init(target);
    chebarb_minimax_shape_init(shape);
    chebarb_problem_init(problem);
    chebarb_minimax_init(res);
    CHECK(!chebarb_problem_set_str(problem, NULL, row->text));
    chebarb_minimax_target_set_problem(target, problem, 0, 0);
    chebarb_minimax_format_set_str(single, NULL, "single");
    if (row->bits > 0)
        chebarb_minimax_shape_append_format(shape, single);
    relative.relative = 1;

    const int proved = !chebarb_minimax_fit(res, NULL, target, shape, &relative);

    if (proved)
    {
        CHECK(row->truth[0] != NULL && !arb_expr_set_str(target->f, NULL, row->truth[0], "x"));
        CHECK(test_minimax_seen(res, target->f, target->weight) >= 0.9 * mag_get_d(res->lower));
        CHECK(row->bits == 0 || mag_cmp(res->bound, opt->tol) <= 0);
        if (strcmp(row->truth[0], "x/(2 - x)") == 0)
            judge_optimum(res, row->degree);
    }
    chebarb_minimax_target_clear(target);
    chebarb_minimax_shape_clear(shape);
    chebarb_problem_clear(problem);
    chebarb_minimax_clear(res);
    return proved;
}
