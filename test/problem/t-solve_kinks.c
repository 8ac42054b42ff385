/* doc/proofs/reading.rst, "values at a point", and doc/proofs/breaks.rst, "equations". */

#include <stdlib.h>
#include <string.h>
#include "chebarb/problem.h"
#include "test.h"

TEST(solve_kinks)
{
    static const char * const refused[] = {
        "y'' = 0; y(1) = 1; ((1 + abs(x))*y)'(0) = 0; x in [0, 1]",
        "let k(x) = max(x, 1/3); y' = k'(1/3); y(0) = 0; x in [0, 1]",
        "(((x < 1/2) + 1 + abs(x - 1/4))*y')' = 1; y(0) = 0; y''(1/4) = 1; x in [0, 1]"};
    /* The last condition differentiates the step, away from its jump. */
    static const char * const beam = "((1 + (x > 1/3))*(1 + abs(x + 1))*w'')'' = 1; x in [0, 1];"
                                     "w(0) = w'(0) = w''(1) = w'''(1) = 0";
    /* Only in the first does y' exist at the condition's point. */
    static const char * const cores[] = {
        "y' = sin(y + floor(x))/9; y'(1/4) + y(0) = 2; x in [-1/2, 1/2]",
        "y' = sin(y + floor(x))/9; y'(0) + y(0) = 2; x in [-1/2, 1/2]",
        "y' = sin(if(x < 0, y, 2*y))/9; y'(0) + y(0) = 2; x in [-1/2, 1/2]"};
    chebarb_problem_t problem;
    chebarb_options_t opt;
    chebarb_result_t res;
    chebarb_reason_t why;

    chebarb_problem_init(problem);
    chebarb_options_init(opt);
    chebarb_result_init(res);
    for (size_t i = 0; i < sizeof refused / sizeof *refused; i++)
        CHECK_MSG(chebarb_problem_set_str(problem, why, refused[i]) == CHEBARB_INVALID &&
                      strstr(why->message, "at a kink"),
                  "%s", refused[i]);
    opt->piecewise = 1;
    CHECK_MSG(!chebarb_problem_set_str(problem, why, beam), "%s", why->message);
    CHECK_MSG(!chebarb_problem_solve(res, why, problem, opt), "%s", why->message);
    CHECK(strtol(chebarb_result_detail(res, "model_pieces"), NULL, 10) <= 4);
    for (size_t i = 0; i < sizeof cores / sizeof *cores; i++)
    {
        CHECK(!chebarb_problem_set_str(problem, why, cores[i]));
        CHECK_MSG(!chebarb_problem_solve(res, why, problem, opt) == (i == 0), "%s", cores[i]);
        CHECK(i == 0 || strstr(why->message, "may not exist"));
    }
    chebarb_problem_clear(problem);
    chebarb_options_clear(opt);
    chebarb_result_clear(res);
}
