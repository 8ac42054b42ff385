#include <math.h>
#include "support/expr.h"

static void
check_polynomials(flint_rand_t state)
{
    arb_expr_t f;
    fmpq_poly_t p, q;
    arb_poly_t balls;
    arb_t x, y, expected;
    arb_expr_init(f);
    fmpq_poly_init(p);
    fmpq_poly_init(q);
    arb_poly_init(balls);
    arb_init(x);
    arb_init(y);
    arb_init(expected);
    fmpq_poly_randtest(p, state, 12, 40);
    arb_expr_set_fmpq_poly(f, p);
    CHECK(arb_expr_get_fmpq_poly(q, f) && fmpq_poly_equal(p, q));
    CHECK(arb_expr_degree(f) == FLINT_MAX(fmpq_poly_degree(p), 0) && !arb_expr_is_uncertain(f));

    arb_poly_set_fmpq_poly(balls, p, 30);
    arb_expr_set_arb_poly(f, balls);
    arb_set_si(x, test_randrange(state, -3, 3));
    arb_expr_evaluate(y, f, x, 200);
    arb_poly_set_fmpq_poly(balls, p, 300);
    arb_poly_evaluate(expected, balls, x, 300);
    CHECK(arb_is_finite(y) && arb_overlaps(y, expected));
    arb_expr_clear(f);
    fmpq_poly_clear(p);
    fmpq_poly_clear(q);
    arb_poly_clear(balls);
    arb_clear(x);
    arb_clear(y);
    arb_clear(expected);
}

/* Balls made apart are different unknowns; one ball used twice is one. */
static void
check_unknowns(void)
{
    arb_expr_t u, v, mid, radius;
    arb_t ball, y;
    arb_expr_init(u);
    arb_expr_init(v);
    arb_expr_init(mid);
    arb_expr_init(radius);
    arb_init(ball);
    arb_init(y);
    arb_set_si(ball, 3);
    arb_expr_set_arb(u, ball);
    arb_expr_set_si(mid, 3);
    CHECK(arb_expr_equal(u, mid) && !arb_expr_is_uncertain(u));

    mag_set_ui_2exp_si(arb_radref(ball), 1, -1);
    test_formula_read(radius, "1/2");
    arb_expr_set_arb(u, ball);
    arb_expr_set_arb(v, ball);
    CHECK(arb_expr_is_uncertain(u) && arb_expr_is_constant(u) && !arb_expr_equal(u, v));
    arb_expr_set_ball(u, mid, radius);
    arb_expr_set_ball(v, mid, radius);
    CHECK(arb_expr_is_uncertain(u) && !arb_expr_equal(u, v));
    arb_expr_get_arb(y, u, 64);
    CHECK(arb_contains(y, ball) && mag_get_d(arb_radref(y)) < 0.5001);
    arb_expr_sub(v, u, v);
    arb_expr_get_arb(y, v, 64);
    CHECK(arb_contains_si(y, 1) && arb_contains_si(y, -1));
    arb_expr_sub(u, u, u);
    CHECK(arb_expr_is_zero(u));
    arb_expr_set_ball(v, mid, u);
    CHECK(arb_expr_equal(v, mid));
    arb_expr_clear(u);
    arb_expr_clear(v);
    arb_expr_clear(mid);
    arb_expr_clear(radius);
    arb_clear(ball);
    arb_clear(y);
}

static void
check_leaves(void)
{
    arb_expr_t f, copy;
    arb_t y, pi;
    arb_expr_init(f);
    arb_expr_init(copy);
    arb_init(y);
    arb_init(pi);
    arb_expr_set_pi(f);
    arb_expr_set(copy, f);
    arb_expr_set_variable_index(f, 2);
    CHECK(arb_expr_depends_on(f, 2) && !arb_expr_depends_on(f, 0));
    arb_expr_get_arb(y, copy, 64);
    arb_const_pi(pi, 256);
    CHECK(arb_contains(y, pi) && arb_rel_accuracy_bits(y) >= 64);
    arb_expr_clear(f);
    arb_expr_clear(copy);
    arb_clear(y);
    arb_clear(pi);
}

static void
check_numbers(void)
{
    arb_expr_t f;
    fmpq_t q;
    arb_t y;
    arb_expr_init(f);
    fmpq_init(q);
    arb_init(y);
    arb_expr_set_ui(f, UWORD_MAX);
    CHECK(arb_expr_get_fmpq(q, f) && fmpq_equal_ui(q, UWORD_MAX));
    fmpz_mul_si(fmpq_numref(q), fmpq_numref(q), -3);
    arb_expr_set_fmpz(f, fmpq_numref(q));
    CHECK(arb_expr_get_fmpq(q, f));
    fmpz_tdiv_q_si(fmpq_numref(q), fmpq_numref(q), -3);
    CHECK(fmpq_equal_ui(q, UWORD_MAX));
    arb_expr_set_d(f, 0.1);
    CHECK(arb_expr_get_fmpq(q, f));
    fmpq_mul_2exp(q, q, 55);
    CHECK(fmpq_equal_ui(q, UWORD(3602879701896397)));
    arb_expr_set_d(f, HUGE_VAL);
    arb_expr_get_arb(y, f, 64);
    CHECK(!arb_is_finite(y));
    arb_expr_clear(f);
    fmpq_clear(q);
    arb_clear(y);
}

TEST(set)
{
    check_numbers();
    check_leaves();
    for (slong i = 0; i < test_iterations(200); i++)
        check_polynomials(state);
    check_unknowns();
}
