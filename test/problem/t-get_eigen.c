#include "chebarb/problem.h"
#include "test.h"

TEST(get_eigen)
{
    chebarb_problem_t problem;
    chebarb_eigen_t res;

    chebarb_problem_init(problem);
    chebarb_eigen_init(res, 1);
    CHECK(!chebarb_problem_set_str(problem, NULL, "y' = y; y(0) = 1; x in [0, 1]"));
    CHECK(chebarb_problem_get_eigen(res, NULL, problem) == CHEBARB_INVALID);
    CHECK(!chebarb_problem_set_str(problem, NULL,
                                   "eigenvalue E; -y'' + x*y = E*y; y(0) = 0; x in [0, inf]"));
    CHECK(!chebarb_problem_get_eigen(res, NULL, problem));
    CHECK(!res->a_is_infinite && res->b_is_infinite && res->ode->num_conditions == 1);
    CHECK(arb_lode_total_order(res->ode) == 2);
    chebarb_problem_clear(problem);
    chebarb_eigen_clear(res);
}
