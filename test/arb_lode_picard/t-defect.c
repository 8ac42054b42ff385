/* Problems on which the bound from the guess 0 is attained, or nearly: see doc/proofs/picard.rst,
   "majorant" and "defect". */

#include "helpers.h"
#include "arb_lode_picard/picard.h"

/* The highest derivative's bound is at most `excess` times its true error, which is at `end`. */
static const struct
{
    known_problem known;
    slong end;
    double excess;
} cases[] = {
    {{"y' = 5*y; y(-1) = 1; x in [-1, 1]", "exp(5*(x + 1))"}, 1, 1.7},
    {{"y'/8 = -y; y(1/2) = 1; x in [-1, 1]", "exp(4 - 8*x)"}, -1, 2},
    {{"y''''/4 = 1; y(1) = 0; y'(1) = 0; y''(1) = 0; y'''(1) = 0; x in [-1, 1]", "(x - 1)^4/6"},
     -1,
     1.1},
    {{"y'' = 3*y' + 10*y; y(-1) = 1; y'(-1) = 5; x in [-1, 1]", "exp(5*(x + 1))"}, 1, 10},
    {{"y''' = 64*y; y(-1) = 1; y'(-1) = 0; y''(-1) = 0; x in [-1, 1]",
      "(exp(4*(x + 1)) + 2*exp(-2*(x + 1))*cos(sqrt(12)*(x + 1)))/3"},
     1,
     4}};

static void
check_case(slong i)
{
    chebarb_problem_t problem;
    picard_problem p;
    picard_iterate it;
    arb_chebpoly_t zero;
    arb_t t, value, expected;
    arb_chebpoly_init(zero);
    arb_init(t);
    arb_init(value);
    arb_init(expected);
    load_problem(problem, cases[i].known.problem);
    CHECK(!arb_lode_picard_problem_init(&p, NULL, problem->ode));
    CHECK(!arb_lode_picard_problem_set_gain(&p, NULL) &&
          !arb_lode_picard_problem_set_prec(&p, NULL, 64));
    arb_lode_picard_iterate_init(&it, p.eq.order);
    arb_lode_picard_iterate_prove(&it, &p, PICARD_GIVEN, zero);
    arb_set_si(t, cases[i].end);
    for (slong k = 0; k <= it.order; k++)
    {
        solution_at(expected, cases[i].known.solution, problem->ode, k, t, 200);
        arb_chebmodel_evaluate(value, it.y + k, t, 64);
        CHECK_MSG(arb_overlaps(value, expected), "%s", cases[i].known.problem);
    }
    CHECK_MSG(mag_get_d(it.y[it.order].err_sup) <
                  cases[i].excess * arf_get_d(arb_midref(expected), ARF_RND_NEAR) *
                      arf_sgn(arb_midref(expected)),
              "%s", cases[i].known.problem);
    arb_lode_picard_iterate_clear(&it);
    arb_lode_picard_problem_clear(&p);
    chebarb_problem_clear(problem);
    arb_chebpoly_clear(zero);
    arb_clear(t);
    arb_clear(value);
    arb_clear(expected);
}

TEST(defect)
{
    for (size_t i = 0; i < sizeof(cases) / sizeof(cases[0]); i++)
        check_case((slong) i);
}
