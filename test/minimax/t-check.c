/* See doc/proofs/minimax.rst, "the error from both sides" and "zeros". */

#include <math.h>
#include "minimax/fixture.h"

static void
check_error(fixture * t, double error)
{
    fixture_prove(t);

    const double lower = mag_get_d(t->res->lower), bound = mag_get_d(t->res->bound);

    CHECK_MSG(lower <= error * (1 + 1e-12) && error <= bound * (1 + 1e-12) &&
                  bound <= 1.001 * lower && mag_is_zero(t->res->optimum),
              "%s: %.9g, %.9g, %.9g", t->problem->text, lower, error, bound);
    fixture_clear(t);
}

/* x^k (1 + x + ... + x^(n - 1)) has the relative error x^n, however it is written. */
static void
geometric(flint_rand_t state)
{
    const long k = test_randrange(state, 0, 5), d = test_randrange(state, 2, 1000000);
    static const char * const scales[] = {"1", "pi", "1e-40"};
    const char * scale = scales[n_randint(state, 3)];
    fixture t;

    fixture_init(&t,
                 "%s*x^%ld/(1 - x); candidate f = %s*x^%ld*(1 + x*(1 + x*(1 + x))); "
                 "x in [-1/%ld, 1/%ld]",
                 scale, k, scale, k, d, d + 1);
    t.opt->relative = 1;
    check_error(&t, pow((double) d, -4));
}

static void
other_forms(void)
{
    fixture t;

    fixture_init(&t, "1/(1 - x); candidate f = chebyshev(1.34375, 0.375, 0.03125); x in [0, 1/2]");
    t.opt->relative = 1;
    check_error(&t, 0.125);

    fixture_init(&t, "x^2; x in [1, 4]; candidate f span [0, 1/3] = 3*x - 2; "
                     "candidate f span [1/3, 1] = chebyshev(10, 6)");
    arb_expr_set_si(t.target->weight, -2);
    check_error(&t, 2);

    fixture_init(&t, "y' = 1/(1 - x)^2; y(0) = 0; candidate y = x + x^2; x in [0, 1/2]");
    t.opt->relative = 1;
    check_error(&t, 0.25);
}

/* The compiler of this test rounds the decimals too. */
static void
rounding(void)
{
    fixture t;

    fixture_init(&t, "0.1; candidate f = 0.1; x in [0, 1]");
    fixture_format(&t, "single");
    check_error(&t, (double) 0.1F - 0.1 + 0x1p-54 / 10);

    fixture_init(&t, "sin(pi*x); candidate f = x*(pi - 5.1677*x^2); x in [0, 1/64]");
    fixture_format(&t, "double");
    fixture_format(&t, "single");
    t.opt->relative = 1;
    fixture_prove(&t);

    fmpq_t c;

    fmpq_init(c);
    fmpq_poly_get_coeff_fmpq(c, t.res->pieces->poly, 1);
    CHECK(fmpq_get_d(c) == 3.141592653589793);
    fmpq_poly_get_coeff_fmpq(c, t.res->pieces->poly, 3);
    CHECK(fmpq_get_d(c) == -5.1677F);
    fmpq_clear(c);
    fixture_clear(&t);

    fixture_init(&t, "x; candidate f = 65520*x; x in [0, 1]");
    fixture_format(&t, "half");
    fixture_refuse(&t, CHEBARB_CAUSE_METHOD, "overflows");
    fixture_clear(&t);
}

static void
claims_and_refusals(void)
{
    static const struct
    {
        const char * candidate;
        chebarb_cause cause;
        const char * words;
    } rows[] = {{"x + x^2 within 0.25001", CHEBARB_CAUSE_NONE, NULL},
                {"x + x^2 within 0.24999", CHEBARB_CAUSE_CLAIM, "is false"},
                {"x + 1e-300", CHEBARB_CAUSE_DOMAIN, "unbounded"},
                {"x + exp(-9000)", CHEBARB_CAUSE_DOMAIN, "unbounded"},
                {"x^2001", CHEBARB_CAUSE_LIMIT, "at most 2000"}};

    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++)
    {
        fixture t;

        fixture_init(&t, "x/(1 - x); x in [0, 1/2]; candidate f = %s", rows[i].candidate);
        t.opt->relative = 1;
        if (rows[i].words == NULL)
            fixture_prove(&t);
        else
            fixture_refuse(&t, rows[i].cause, rows[i].words);
        fixture_clear(&t);
    }
}

/* A function with a jump tends to 0 at 0. Unless it is 0 there, the relative error of x is 1. */
static void
value_at_zero(void)
{
    fixture t;

    fixture_init(&t, "x/(1 - x) + (x <= 0)*(cos(1e-100) - 1); candidate f = x; x in [0, 1/2]");
    t.opt->relative = 1;
    fixture_refuse(&t, CHEBARB_CAUSE_DOMAIN, "not provably");
    fixture_clear(&t);

    fixture_init(&t, "if(x > 0, x/(1 - x), 0); candidate f = x; x in [0, 1/2]");
    t.opt->relative = 1;
    check_error(&t, 0.5);
}

TEST(check)
{
    for (slong i = 0; i < test_iterations(30); i++)
        geometric(state);
    other_forms();
    rounding();
    value_at_zero();
    claims_and_refusals();
}
