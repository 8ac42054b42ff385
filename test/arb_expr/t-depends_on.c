#include "support/expr.h"

/* Nothing that works in one variable takes another for it. */
static void
check_undefined(const arb_expr_t f)
{
    arb_poly_t series;
    fmpq_poly_t num, den;
    acb_t z, value;
    arb_poly_init(series);
    fmpq_poly_init(num);
    fmpq_poly_init(den);
    acb_init(z);
    acb_init(value);
    CHECK(!arb_expr_is_constant(f) && arb_expr_degree(f) == -1);
    CHECK(!arb_expr_get_rational(num, den, f));
    for (int i = 0; i < 2; i++)
    {
        arb_expr_evaluate(acb_realref(value), f, acb_realref(z), 64);
        CHECK(!arb_is_finite(acb_realref(value)));
        arb_expr_evaluate_acb(value, f, z, 1, 64);
        CHECK(!acb_is_finite(value));
        arb_expr_evaluate_series(series, f, acb_realref(z), 3, 64);
        CHECK(series->length > 0 && !arb_is_finite(series->coeffs));
        mag_one(arb_radref(acb_realref(z)));
    }
    arb_poly_clear(series);
    fmpq_poly_clear(num);
    fmpq_poly_clear(den);
    acb_clear(z);
    acb_clear(value);
}

TEST(depends_on)
{
    arb_expr_t f, v;
    arb_expr_init(f);
    arb_expr_init(v);
    for (slong i = 0; i < test_iterations(50); i++)
    {
        const ulong used = 2 + n_randint(state, 62);
        arb_expr_set_pi(f);
        for (slong j = 0; j < 6; j++)
            if (used >> j & 1)
            {
                arb_expr_set_variable_index(v, j);
                (n_randint(state, 2) ? arb_expr_add : arb_expr_mul)(f, f, v);
            }
        for (slong j = 0; j < 8; j++)
            CHECK(arb_expr_depends_on(f, j) == (int) (used >> j & 1));
        check_undefined(f);
    }
    arb_expr_clear(f);
    arb_expr_clear(v);
}
