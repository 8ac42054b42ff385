#include "problems.h"

/* The candidate picks the solution, from which its distance is at least `least`. */
static void
check_parabola(flint_rand_t state, const char * text, int upper, double least, double most)
{
    chebarb_candidate_t candidate;
    chebarb_result_t res;
    arb_expr_t poly = {{NULL}};
    arb_nlode_t ode;

    problem_bratu(ode);
    chebarb_result_init(res);
    chebarb_candidate_init(candidate, 0, 0);
    test_formula_read(poly, text);
    chebarb_candidate_append_expr(candidate, NULL, poly);
    CHECK(arb_nlode_check(res, NULL, ode, candidate, 1, NULL) == CHEBARB_SUCCESS);
    CHECK(problem_holds(res->functions->fun, state, problem_bratu_solution(upper)));
    CHECK(mag_get_d(res->functions->lower) > least && mag_get_d(res->functions->bound) < most);

    arb_expr_set_si(poly, 0);
    chebarb_candidate_claim(candidate, poly);
    CHECK(arb_nlode_check(res, NULL, ode, candidate, 1, NULL) == CHEBARB_UNPROVED);
    CHECK(arb_nlode_check(res, NULL, ode, candidate, 0, NULL) == CHEBARB_INVALID);
    candidate->unknown = 1;
    CHECK(arb_nlode_check(res, NULL, ode, candidate, 1, NULL) == CHEBARB_INVALID);
    chebarb_candidate_clear(candidate);
    chebarb_result_clear(res);
    arb_expr_clear(poly);
    arb_nlode_clear(ode);
}

TEST(check)
{
    check_parabola(state, "0.56*x*(1 - x)", 0, 5.5e-4, 5.8e-4);
    check_parabola(state, "16*x*(1 - x)", 1, 0.3, 0.6);
}
