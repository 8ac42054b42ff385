/* The library's messages use the problem's own variable, and no flag of the program. */

#include <string.h>
#include "chebarb/problem.h"
#include "test.h"

TEST(messages)
{
    static const char * const cases[][2] = {
        {"1/y; y in [-1, 1]", "near y = 0;"},
        {"x' = x/(time - 2); x(1) = 1; time in [1, 3]", "near time = 2;"},
        {"abs(t); t in [-1, 2]", "several pieces"}};
    chebarb_problem_t problem;
    chebarb_result_t res;
    chebarb_reason_t why;

    chebarb_problem_init(problem);
    chebarb_result_init(res);
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
    {
        CHECK(chebarb_problem_set_str(problem, why, cases[i][0]) == CHEBARB_SUCCESS);
        CHECK(chebarb_problem_solve(res, why, problem, NULL) == CHEBARB_UNPROVED);
        CHECK_MSG(strstr(why->message, cases[i][1]) && !strstr(why->message, "--"), "%s",
                  why->message);
        CHECK(chebarb_problem_solve(res, NULL, problem, NULL) == CHEBARB_UNPROVED);
    }
    chebarb_problem_clear(problem);
    chebarb_result_clear(res);
}
