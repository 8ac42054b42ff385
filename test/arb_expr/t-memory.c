#include "support/expr.h"

#define TERMS 100000
#define DOUBLINGS 300

/* x + x + ... + x, as deep as it is long, from leaves made apart. */
static void
long_sum(arb_expr_t res)
{
    arb_expr_t x;
    arb_expr_init(x);
    for (slong k = 0; k < TERMS; k++)
    {
        arb_expr_set_variable(x);
        arb_expr_add(res, res, x);
    }
    arb_expr_clear(x);
}

/* 2^DOUBLINGS x, as a graph that no walk over a tree could finish. */
static void
shared_sum(arb_expr_t res)
{
    arb_expr_set_variable(res);
    for (slong k = 0; k < DOUBLINGS; k++)
        arb_expr_add(res, res, res);
}

static void
check_multiple(void (*build)(arb_expr_t), const fmpz_t multiple)
{
    arb_expr_t f, g;
    fmpq_poly_t poly;
    arb_poly_t series;
    arb_t x;
    arb_expr_init(f);
    arb_expr_init(g);
    fmpq_poly_init(poly);
    arb_poly_init(series);
    arb_init(x);
    build(f);
    build(g);
    CHECK(arb_expr_equal(f, g) && arb_expr_degree(f) == 1);
    CHECK(arb_expr_get_fmpq_poly(poly, f) && poly->length == 2 &&
          fmpz_equal(poly->coeffs + 1, multiple));
    arb_one(x);
    arb_expr_evaluate_series(series, f, x, 3, 64);
    arb_set_fmpz(x, multiple);
    CHECK(series->length == 2 && arb_equal(series->coeffs, x) && arb_equal(series->coeffs + 1, x));
    arb_expr_clear(f);
    arb_expr_clear(g);
    fmpq_poly_clear(poly);
    arb_poly_clear(series);
    arb_clear(x);
}

TEST(memory)
{
    arb_expr_t f, g;
    arb_expr_init(f);
    arb_expr_init(g);
    CHECK(arb_expr_is_zero(f) && arb_expr_is_constant(f) && arb_expr_degree(f) == 0);
    arb_expr_set_pi(f);
    arb_expr_swap(f, g);
    CHECK(arb_expr_is_zero(f) && !arb_expr_is_zero(g));
    arb_expr_set(f, g);
    arb_expr_set(f, f);
    arb_expr_set_si(g, 0);
    CHECK(arb_expr_is_zero(g) && !arb_expr_is_zero(f));
    arb_expr_clear(f);
    arb_expr_clear(g);

    fmpz_t multiple;
    fmpz_init_set_ui(multiple, TERMS);
    check_multiple(long_sum, multiple);
    fmpz_one(multiple);
    fmpz_mul_2exp(multiple, multiple, DOUBLINGS);
    check_multiple(shared_sum, multiple);
    fmpz_clear(multiple);
}
