#include "spoiled/problems.h"
#include "support/solutions.h"

int
spoiled_sturm(const spoiled_problem * row, const chebarb_options_t opt)
{
    chebarb_problem_t text;
    chebarb_eigen_t problem;
    chebarb_spectrum_t res;
    arb_t exact;

    chebarb_problem_init(text);
    chebarb_eigen_init(problem, 1);
    chebarb_spectrum_init(res);
    arb_init(exact);
    CHECK(!chebarb_problem_set_str(text, NULL, row->text) &&
          !chebarb_problem_get_eigen(problem, NULL, text));

    const int proved = !chebarb_sturm_eigenfunctions(res, NULL, problem, 1, 1, NULL, opt);

    if (proved)
    {
        CHECK(row->truth[0] != NULL && res->length == 1 && res->values->index == 1);
        known_check_text(res->functions->functions, row->truth[0], 0);
        known_expr(text->f, row->truth[1]);
        arb_expr_get_arb(exact, text->f, 512);
        CHECK(arb_contains(acb_realref(res->values->value), exact));
    }
    chebarb_problem_clear(text);
    chebarb_eigen_clear(problem);
    chebarb_spectrum_clear(res);
    arb_clear(exact);
    return proved;
}
