#include "approx/trial.h"

static chebarb_status
check(trial_t t, const chebarb_candidate_t candidate)
{
    return chebarb_approx_check(t->res, t->why, t->f, t->a, t->b, candidate, t->opt);
}

/* The distance is known in closed form; claims just above and below it are told apart. */
static void
check_known(const char * f, const char * polynomial, const char * distance)
{
    char text[TEST_FORMULA_SIZE];
    arb_expr_t e;
    arb_t exact;
    trial_t t;

    trial_init(t, f, "-1", "1");
    arb_expr_init(e);
    arb_init(exact);
    test_formula_read(e, distance);
    arb_expr_get_arb(exact, e, 100);

    double error = arf_get_d(arb_midref(exact), ARF_RND_NEAR);

    for (int sign = -1; sign <= 1; sign += 2)
    {
        chebarb_candidate_t candidate;

        chebarb_candidate_init(candidate, 0, 0);
        test_formula_read(e, polynomial);
        chebarb_candidate_append_expr(candidate, NULL, e);
        snprintf(text, sizeof text, "(%s)*(1+(%d)/1000)", distance, sign);
        test_formula_read(e, text);
        chebarb_candidate_claim(candidate, e);
        CHECK_MSG(check(t, candidate) == (sign > 0 ? CHEBARB_SUCCESS : CHEBARB_UNPROVED), "%s", f);
        CHECK(sign > 0 || t->why->cause == CHEBARB_CAUSE_CLAIM);
        trial_check_ratio(t, 1.01);
        CHECK(mag_get_d(t->res->functions->lower) <= error * (1 + 1e-12));
        CHECK(mag_get_d(t->res->functions->bound) >= error * (1 - 1e-12));
        candidate->derivative = 1;
        CHECK(check(t, candidate) == CHEBARB_INVALID);
        chebarb_candidate_clear(candidate);
    }
    arb_expr_clear(e);
    arb_clear(exact);
    trial_clear(t);
}

/* A wave that no degree resolves counts with its amplitude, as it does in an answer. */
static void
check_fast_wave(void)
{
    chebarb_candidate_t candidate;
    arb_expr_t e;
    trial_t t;

    trial_init(t, "x+1e-9*sin(1e12*x)", "-1", "1");
    chebarb_candidate_init(candidate, 0, 0);
    arb_expr_init(e);
    arb_expr_set_variable(e);
    chebarb_candidate_append_expr(candidate, NULL, e);
    test_formula_read(e, "1.1e-9");
    chebarb_candidate_claim(candidate, e);
    CHECK_MSG(!check(t, candidate), "%s", t->why->message);
    CHECK(mag_get_d(t->res->functions->lower) <= 1e-9 &&
          mag_get_d(t->res->functions->bound) >= 1e-9);
    test_formula_read(e, "0.9e-9");
    chebarb_candidate_claim(candidate, e);
    CHECK(check(t, candidate) == CHEBARB_UNPROVED);
    chebarb_candidate_clear(candidate);
    arb_expr_clear(e);
    trial_clear(t);
}

/* Checking an answer finds an enclosure that overlaps the answer's own. */
static void
check_random(flint_rand_t state, int kinks)
{
    chebarb_candidate_t candidate;
    mag_t lower, bound;
    trial_t t;

    trial_init_random(t, state, kinks);
    t->opt->degree = test_randrange(state, 0, 15);
    CHECK_MSG(!trial_run(t), "%s: %s", t->name, t->why->message);
    mag_init_set(lower, t->res->functions->lower);
    mag_init_set(bound, t->res->functions->bound);
    chebarb_candidate_init(candidate, 0, 0);
    chebarb_candidate_append_chebpoly(candidate, NULL, t->res->functions->fun->pieces->poly);
    t->opt->degree = -1;
    CHECK_MSG(!check(t, candidate), "%s: %s", t->name, t->why->message);
    trial_verify(t);
    CHECK(mag_cmp(lower, t->res->functions->bound) <= 0);
    CHECK(mag_cmp(t->res->functions->lower, bound) <= 0);
    if (mag_cmp_2exp_si(lower, -100) > 0) /* more than the rounding of an exact answer */
        trial_check_ratio(t, 1.01);
    chebarb_candidate_clear(candidate);
    mag_clear(lower);
    mag_clear(bound);
    trial_clear(t);
}

TEST(approx_check)
{
    check_known("exp(x)", "1+x+x^2/2+x^3/6", "exp(1)-8/3");
    check_known("abs(x)", "x^2+1/8", "1/8");
    check_known("x+1e-60*sin(5*x)", "x", "1e-60");
    check_fast_wave();
    for (slong i = 0; i < test_iterations(20); i++)
        check_random(state, i % 4 == 0);
}
