/* doc/proofs/fixed.rst, "rounding", "widths" and "norm". */

#include "chebfix/helpers.h"

/* Halves all round up, so the rounding error reaches its bound at t = 1. */
static void
check_worst_rounding(void)
{
    const double halves[] = {1.5, 0.5, 2.5, 7.5};
    fmpq_poly_t exact;
    chebfix_t f, g;

    fmpq_poly_init(exact);
    chebfix_init(f);
    chebfix_init(g);
    chebfix_set_doubles(f, halves, 4, 0);
    fix_polynomial(exact, f);
    chebfix_round(g, f, 0);
    fix_check_holds(g, exact);
    CHECK(g->exp == 0 && mag_cmp_2exp_si(g->err, 2) < 0);
    fmpq_poly_clear(exact);
    chebfix_clear(f);
    chebfix_clear(g);
}

TEST(add)
{
    check_worst_rounding();
    for (slong iter = 0; iter < test_iterations(3000); iter++)
    {
        const int positive = (int) n_randint(state, 2),
                  sign = positive || n_randint(state, 2) ? 1 : -1;
        const slong grid = test_randrange(state, -400, 300), e = test_randrange(state, -70, 70);
        fmpq_poly_t p, q;
        chebfix_t f, g;
        mag_t inherited;
        fmpq_t power;

        fmpq_poly_init(p);
        fmpq_poly_init(q);
        chebfix_init(f);
        chebfix_init(g);
        mag_init(inherited);
        fmpq_init(power);
        fix_random(f, p, state, 8, positive);
        fix_random(g, q, state, 8, positive);

        chebfix_mul_2exp(g, e);
        fmpq_set_si(power, sign, 1);
        (e < 0 ? fmpq_div_2exp : fmpq_mul_2exp)(power, power, FLINT_ABS(e));
        fmpq_poly_scalar_mul_fmpq(q, q, power);
        fmpq_poly_add(p, p, q);
        mag_add(inherited, f->err, g->err);
        chebfix_add(f, g, sign, grid);
        fix_check_holds(f, p);
        fix_check_tight(f, inherited, 9, grid);

        fmpq_poly_clear(p);
        fmpq_poly_clear(q);
        chebfix_clear(f);
        chebfix_clear(g);
        mag_clear(inherited);
        fmpq_clear(power);
    }
}
