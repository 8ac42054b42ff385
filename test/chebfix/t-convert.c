/* doc/proofs/fixed.rst, "rounding". */

#include <math.h>
#include "chebfix/helpers.h"

static void
check_extremes(void)
{
    const double c[] = {0.75, -3, 1e-3};
    double back[3];
    chebfix_t f;
    arb_t x;

    chebfix_init(f);
    arb_init(x);
    chebfix_set_doubles(f, c, 3, 5000);
    chebfix_get_doubles(back, f, -5000);
    for (int k = 0; k < 3; k++)
        CHECK(fabs(back[k] - c[k]) < 1e-16);

    arb_one(x);
    arb_mul_2exp_si(x, x, -2 * CHEBFIX_MAX_EXP);
    CHECK(chebfix_set_arb(f, x, 64) && f->length == 0 &&
          mag_cmp_2exp_si(f->err, -2 * CHEBFIX_MAX_EXP) >= 0);
    arb_inv(x, x, 64);
    CHECK(!chebfix_set_arb(f, x, 64));
    arb_indeterminate(x);
    CHECK(!chebfix_set_arb(f, x, 64));
    chebfix_clear(f);
    arb_clear(x);
}

TEST(convert)
{
    check_extremes();
    for (slong iter = 0; iter < test_iterations(2000); iter++)
    {
        const slong prec = test_randrange(state, 2, 200);
        arb_chebmodel_t model;
        fmpq_poly_t p;
        chebfix_t f, g;

        arb_chebmodel_init(model);
        fmpq_poly_init(p);
        chebfix_init(f);
        chebfix_init(g);
        fix_random(f, p, state, 6, 1);
        chebfix_get_chebpoly(model->poly, f);
        if (f->length > 0 && n_randint(state, 2))
            mag_set(arb_radref(model->poly->coeffs), f->err);
        else
            mag_set(model->err_sup, f->err);

        CHECK(chebfix_set_chebmodel(g, model, prec));
        fix_check_holds(g, p);
        fix_check_tight(g, f->err, 2 * f->length + 1,
                        f->length > 0 ? chebfix_log2(f->norm) + 3 - prec : 0);

        arb_chebmodel_clear(model);
        fmpq_poly_clear(p);
        chebfix_clear(f);
        chebfix_clear(g);
    }
}
