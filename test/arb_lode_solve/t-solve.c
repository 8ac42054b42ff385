/* Random systems and conditions around a chosen solution. They test all of
   doc/proofs/resolvent.rst, "the system on a piece" first. */

#include "support/solutions.h"

static void
random_goal(chebarb_options_t opt, flint_rand_t state)
{
    opt->derivatives = (int) n_randint(state, 2);
    opt->slopes = (int) n_randint(state, 2);
    opt->piecewise = n_randint(state, 4) == 0;
    switch (n_randint(state, 3))
    {
        case 0:
            mag_set_ui_2exp_si(opt->tol, 1, -test_randrange(state, 5, 150));
            break;
        case 1:
            opt->degree = test_randrange(state, 0, 35);
            break;
        default:
            break;
    }
}

TEST(solve)
{
    for (slong iter = 0; iter < test_iterations(40); iter++)
    {
        known_problem problem;
        chebarb_options_t opt;
        chebarb_result_t res;
        chebarb_reason_t why;

        known_problem_init(&problem, state);
        chebarb_options_init(opt);
        chebarb_result_init(res);
        random_goal(opt, state);

        CHECK_MSG(arb_lode_solve(res, why, problem.ode, opt) == CHEBARB_SUCCESS, "%ld: %s",
                  (long) iter, why->message);
        CHECK(res->length ==
              problem.ode->unknowns + opt->derivatives * arb_lode_total_order(problem.ode));
        for (const chebarb_function_struct * f = res->functions; f < res->functions + res->length;
             f++)
        {
            const arb_expr_struct * exact = problem.exact[f->unknown] + f->derivative;

            known_check(f, exact, 1.1);
            if (opt->slopes)
                known_check_holds(f->slope, exact + 1, 600);
            CHECK(mag_is_zero(opt->tol) || mag_cmp(f->bound, opt->tol) <= 0);
            CHECK(opt->degree < 0 || arb_chebfun_degree(f->fun) <= opt->degree);
            CHECK(opt->piecewise || f->fun->length == 1);
        }

        known_problem_clear(&problem);
        chebarb_options_clear(opt);
        chebarb_result_clear(res);
    }
}
