/* See doc/proofs/minimax.rst, "one form of the error", "the error from both sides", "the space",
   "no polynomial does better", "zeros" and "zeros of solutions". */

#include <math.h>
#include "minimax/fixture.h"

/* Doubles know the closed forms to better than this. */
#define EPSILON 1e-9

/* The least error is known, and lies between the optimum and the bound, which are close. */
static void
check_least(fixture * t, double least)
{
    fixture_prove(t);

    const double optimum = mag_get_d(t->res->optimum), bound = mag_get_d(t->res->bound);

    CHECK_MSG(optimum <= least * (1 + EPSILON) && least <= bound * (1 + EPSILON) &&
                  bound <= 1.001 * optimum,
              "%s: %.9g, %.9g, %.9g", t->problem->text, optimum, least, bound);
    fixture_clear(t);
}

/* Chebyshev found the least errors of x^(n + 1) and of 1/(c - x). */
static void
closed_forms(flint_rand_t state)
{
    const long n = test_randrange(state, 0, 14), c = test_randrange(state, 2, 9);
    fixture t;

    fixture_init(&t, "x^%ld; x in [-1, 1]", n + 1);
    t.opt->degree = n;
    check_least(&t, ldexp(1, (int) -n));
    fixture_init(&t, "1/(%ld - x); x in [-1, 1]", c);
    t.opt->degree = n;
    check_least(&t, exp(-(double) n * acosh((double) c)) / (double) (c * c - 1));
}

/* The relative error of z(x)/(c - x), for a polynomial z that p must share, is 1/T_(n + 1)(c). */
static void
through_zeros(flint_rand_t state)
{
    const long n = test_randrange(state, 0, 9), c = test_randrange(state, 2, 9);
    const double least = 1 / cosh((double) (n + 1) * acosh((double) c));
    static const char * const factors[] = {"1", "x", "x*(x - 1)", "(x + 1/2)^2*(3*x - 1)"};
    const slong zeros = test_randrange(state, 0, 3);
    fixture t;

    fixture_init(&t, "%s/(%ld - x); x in [-1, 1]", factors[zeros], c);
    t.opt->degree = n + zeros;
    t.opt->relative = 1;
    check_least(&t, least);

    fixture_init(&t, "1/(%ld - x); x in [-1, 1]", c);
    t.opt->degree = n;
    arb_expr_set_si(t.target->weight, 3);
    arb_expr_div(t.target->weight, t.target->weight, t.target->f);
    check_least(&t, 3 * least);

    fixture_init(&t, "y' = %ld/(%ld - x)^2; y(0) = 0; x in [-1, 1]", c, c);
    t.opt->degree = n + 1;
    t.opt->relative = 1;
    check_least(&t, least);

    fixture_init(&t, "%ld*y' = (1 + y)^2; y(0) = 0; x in [-1, 1]", c);
    t.opt->degree = n + 1;
    t.opt->relative = 1;
    check_least(&t, least);

    /* y = (x - 1/2)^2/(c - x) */
    fixture_init(&t, "y'' = 2*(%ld - 1/2)^2/(%ld - x)^3; y(1/2) = 0; y'(1/2) = 0; x in [-1, 1]", c,
                 c);
    chebarb_minimax_target_set_lode(t.target, t.problem->ode, 0, 0);
    t.opt->degree = n + 2;
    t.opt->relative = 1;
    check_least(&t, least);
}

/* Odd powers are no Haar system on an interval that holds 0. */
static void
chosen_powers(flint_rand_t state)
{
    const long n = 2 * test_randrange(state, 1, 8) + 1;
    fixture t;

    fixture_init(&t, "x^%ld + x^2; x in [%ld, 1]", n, (long) test_randrange(state, -1, 0));
    fixture_powers(&t, 1, 2, n - 2, "x^2");
    check_least(&t, ldexp(1, (int) (1 - n)));
}

static void
kink_and_derivative(void)
{
    fixture t;

    fixture_init(&t, "abs(x); x in [-1, 1]");
    t.opt->degree = 2;
    check_least(&t, 0.125);

    fixture_init(&t, "u' = v; v' = 6*x; u(0) = 0; v(0) = 1; x in [-1, 1]");
    chebarb_minimax_target_set_problem(t.target, t.problem, 0, 1);
    t.opt->degree = 1;
    check_least(&t, 1.5);
}

/* The value at a jump counts, and in a table belongs to the piece on its right. */
static void
jumps(void)
{
    fixture t;

    fixture_init(&t, "floor(x); x in [0, 1]");
    t.opt->degree = 2;
    check_least(&t, 0.5);

    fixture_init(&t, "1 + floor(x); x in [0, 1]");
    t.opt->degree = 0;
    t.opt->relative = 1;
    check_least(&t, 1.0 / 3);

    fixture_init(&t, "x^2 + (x >= 1); x in [0, 2]");
    t.opt->degree = 1;
    t.shape->pieces = 2;
    CHECK(!fixture_run(&t) && mag_get_d(t.res->bound) < 0.126);
    fixture_clear(&t);

    fixture_init(&t, "x^2 + (x > 1); x in [0, 2]");
    t.opt->degree = 1;
    t.shape->pieces = 2;
    CHECK(!fixture_run(&t) && mag_get_d(t.res->pieces[1].bound) >= 0.5);
    fixture_clear(&t);
}

static void
check_formats(const fixture * t)
{
    const chebarb_minimax_shape_struct * shape = t->shape;
    fmpq_poly_t rest;
    fmpq_t c;

    fmpq_poly_init(rest);
    fmpq_init(c);
    fmpq_poly_set(rest, t->res->pieces->poly);
    for (slong j = 0; j < shape->num_powers; j++)
    {
        fmpq_poly_get_coeff_fmpq(c, rest, shape->powers[j]);
        CHECK(chebarb_minimax_format_contains(shape->formats + FLINT_MIN(j, shape->num_formats - 1),
                                              c));
        fmpq_poly_set_coeff_si(rest, shape->powers[j], 0);
    }
    CHECK(fmpq_poly_equal(rest, shape->fixed));
    fmpq_poly_clear(rest);
    fmpq_clear(c);
}

static void
machine_coefficients(void)
{
    static const struct
    {
        const char * text;
        slong first, step, last;
        const char *fixed, *format, *rest;
        int relative;
        double most;
    } rows[] = {
        /* The errors of Sollya 8's fpminimax. */
        {"2^x; x in [-1/2, 1/2]", 1, 1, 6, "1", "single", NULL, 1, 3.638e-9},
        {"expm1(x); x in [-log(2)/2, log(2)/2]", 2, 1, 12, "x", "double", NULL, 1, 3.033e-19},
        {"tanh(x); x in [0, 0.55]", 3, 2, 11, "x", "single", NULL, 1, 1.157e-9},
        {"cos(pi*x); x in [0, 1/4]", 0, 2, 6, "0", "half", NULL, 0, 7.803e-6},
        {"log1p(x)/log(2); x in [0, 1]", 1, 1, 8, "0", "fixed:30", NULL, 0, 4.656e-8},
        /* Degree 11 reaches this, with coefficients that are smaller than those of degree 12. */
        {"1/x; x in [1, 3/2]", 0, 1, 12, "0", "single", NULL, 0, 2e-10},
        /* One double for the first coefficient would leave 1e-17. */
        {"2^x - 1; x in [-1/512, 1/512]", 1, 1, 7, "0", "double-double", "double", 1, 1e-19},
        /* The format ends below 1, so the error at 0 is at least 2^-15. */
        {"cos(x); x in [0, 1/2]", 0, 2, 4, "0", "fixed:15:16", NULL, 0, 3.06e-5},
        /* Subnormal numbers. */
        {"1e-7*exp(x); x in [0, 1]", 0, 1, 3, "0", "half", NULL, 0, 3e-8},
        /* The coefficients must add up to exactly 0. */
        {"log(x); x in [3/4, 3/2]", 0, 1, 8, "0", "single", NULL, 1, 2.2e-7}};

    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++)
    {
        fixture t;

        fixture_init(&t, "%s", rows[i].text);
        fixture_powers(&t, rows[i].first, rows[i].step, rows[i].last, rows[i].fixed);
        fixture_format(&t, rows[i].format);
        if (rows[i].rest != NULL)
            fixture_format(&t, rows[i].rest);
        t.opt->relative = rows[i].relative;
        fixture_prove(&t);
        check_formats(&t);
        CHECK_MSG(mag_get_d(t.res->bound) <= rows[i].most, "%s: %g", rows[i].text,
                  mag_get_d(t.res->bound));
        fixture_clear(&t);
    }
}

/* One term less, or half as many pieces, are proved to miss the tolerance. */
static void
tolerance(flint_rand_t state, int table)
{
    const slong bits = test_randrange(state, 16, table ? 30 : 70);
    fixture t;

    fixture_init(&t, "log(x); x in [1/2, %ld]", (long) test_randrange(state, 1, 2));
    mag_set_ui_2exp_si(t.opt->tol, 1, -bits);
    t.opt->relative = (int) n_randint(state, 2);
    t.opt->piecewise = table;
    t.opt->degree = table ? 4 : -1;
    fmpq_set_si(t.shape->centre, !table, 1);
    fixture_prove(&t);
    CHECK(mag_cmp(t.res->bound, t.opt->tol) <= 0);
    if (table)
        t.shape->pieces = t.res->length / 2;
    else
        t.opt->degree = fmpq_poly_degree(t.res->pieces->poly) - 1;
    mag_zero(t.opt->tol);
    fixture_prove(&t);
    CHECK(mag_cmp_2exp_si(t.res->bound, -bits) > 0);
    fixture_clear(&t);
}

static void
exact(void)
{
    arb_expr_t a, b, f;
    fmpq_poly_t p;
    fixture t;

    fixture_init(&t, "x^3 - x/4; x in [-2, 1]");
    arb_expr_init(a);
    arb_expr_init(b);
    arb_expr_init(f);
    fmpq_poly_init(p);
    arb_expr_set_si(a, -1);
    arb_expr_set_si(b, 2);
    arb_expr_neg(f, t.problem->f);
    chebarb_minimax_target_set_expr(t.target, f, a, b);
    t.opt->degree = 5;
    CHECK(!chebarb_minimax_fit(t.res, NULL, t.target, NULL, t.opt));
    CHECK(arb_expr_get_fmpq_poly(p, f) && fmpq_poly_equal(p, t.res->pieces->poly));
    CHECK(mag_cmp_2exp_si(t.res->bound, -150) < 0 && mag_is_zero(t.res->optimum));
    arb_expr_clear(a);
    arb_expr_clear(b);
    arb_expr_clear(f);
    fmpq_poly_clear(p);
    fixture_clear(&t);
}

static void
refusals(void)
{
    static const struct
    {
        const char *text, *fixed;
        slong first, last;
        chebarb_cause cause;
        const char * words;
    } rows[] = {{"cos(x); x in [0, 2]", "0", 0, 4, CHEBARB_CAUSE_DOMAIN, "1.5708"},
                {"sqrt(x); x in [0, 1]", "0", 0, 4, CHEBARB_CAUSE_DOMAIN, "whole power"},
                {"sin(x) + 1e-200; x in [-1, 1]", "0", 1, 4, CHEBARB_CAUSE_DOMAIN, "vanish"},
                {"sin(x); x in [-1, 1]", "1", 1, 4, CHEBARB_CAUSE_DOMAIN, "unbounded"},
                {"y'' = -y; y(0) = 1; y'(0) = 0; x in [0, 2]", "0", 0, 4, CHEBARB_CAUSE_DOMAIN,
                 "condition"},
                {"1/x; x in [-1, 1]", "0", 0, 4, CHEBARB_CAUSE_DOMAIN, "pole"},
                {"exp(x); x in [0, 1]", "x", 1, 4, CHEBARB_CAUSE_INPUT, "both free"},
                {"exp(x); x in [0, 1]", "0", 200, 201, CHEBARB_CAUSE_LIMIT, "at most 200"}};

    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++)
    {
        fixture t;

        fixture_init(&t, "%s", rows[i].text);
        fixture_powers(&t, rows[i].first, 1, rows[i].last, rows[i].fixed);
        t.opt->relative = 1;
        fixture_refuse(&t, rows[i].cause, rows[i].words);
        fixture_clear(&t);
    }
}

TEST(fit)
{
    for (slong i = 0; i < test_iterations(12); i++)
    {
        closed_forms(state);
        through_zeros(state);
        chosen_powers(state);
    }
    for (slong i = 0; i < test_iterations(4); i++)
        tolerance(state, (int) (i % 2));
    kink_and_derivative();
    jumps();
    machine_coefficients();
    exact();
    refusals();
}
