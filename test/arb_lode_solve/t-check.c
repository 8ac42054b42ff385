/* Candidates at a known distance from the solution: the solver's own answer plus c T_k. */

#include <math.h>
#include "support/solutions.h"

TEST(check)
{
    for (slong iter = 0; iter < test_iterations(10); iter++)
    {
        const double distance = ldexp(1, (int) test_randrange(state, -30, 30));
        known_problem problem;
        chebarb_options_t opt;
        chebarb_result_t res;
        chebarb_candidate_t candidate;
        chebarb_reason_t why;
        arb_t c;

        known_problem_init(&problem, state);
        chebarb_options_init(opt);
        chebarb_result_init(res);
        arb_init(c);
        opt->derivatives = 1;
        mag_set_ui_2exp_si(opt->tol, 1, -50);
        CHECK(arb_lode_solve(res, why, problem.ode, opt) == CHEBARB_SUCCESS);

        const chebarb_function_struct * f = res->functions + n_randint(state, res->length);
        arb_chebpoly_struct * poly = f->fun->pieces->poly;

        arb_set_d(c, distance);
        arb_chebpoly_set_coeff_arb(poly, poly->length + test_randrange(state, 0, 9), c);
        chebarb_candidate_init(candidate, f->unknown, f->derivative);
        chebarb_candidate_append_chebpoly(candidate, NULL, poly);
        CHECK_MSG(arb_lode_check(res, why, problem.ode, candidate, 1, NULL) == CHEBARB_SUCCESS,
                  "%s", why->message);
        known_check(res->functions, problem.exact[candidate->unknown] + candidate->derivative,
                    1.01);
        CHECK(mag_get_d(res->functions->lower) <= distance * 1.0001 &&
              distance <= mag_get_d(res->functions->bound) * 1.0001);

        CHECK(arb_lode_check(res, why, problem.ode, candidate, 0, NULL) == CHEBARB_INVALID);
        candidate->derivative = KNOWN_ORDER + 1;
        CHECK(arb_lode_check(res, why, problem.ode, candidate, 1, NULL) == CHEBARB_INVALID);

        known_problem_clear(&problem);
        chebarb_options_clear(opt);
        chebarb_result_clear(res);
        chebarb_candidate_clear(candidate);
        arb_clear(c);
    }
}
