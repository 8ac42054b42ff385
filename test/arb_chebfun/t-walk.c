/* The bounds of doc/proofs/queries.rst, "range" and "regions", at points that are badly guessed. */

#include "arb_chebfun/walk.h"
#include "test.h"

/* c_0 + c_1 T_1 + c_2 T_2, with a remainder of 0 or 1/4, on the shares from 0 to 1. */
static void
cell_init(arb_chebfun_cell_struct * cell, arb_chebpoly_t slope, const slong * c, flint_rand_t state)
{
    *cell =
        (arb_chebfun_cell_struct){.span = {{0, 1}, {1, 1}}, .prec = test_randrange(state, 6, 12)};
    arb_chebmodel_init(cell->model);
    mag_init(cell->grain);
    mag_init(cell->swing);
    mag_set_ui_2exp_si(cell->grain, 1, -20);
    mag_set_ui_2exp_si(cell->model->err_sup, n_randint(state, 2), -2);
    for (slong k = 0; k < 3; k++)
        arb_chebpoly_set_coeff_si(cell->model->poly, k, c[k]);
    arb_chebpoly_derivative(slope, cell->model->poly, 64);
}

static void
value_at_share(arb_t res, const arb_chebfun_cell_struct * cell, const fmpq_t share)
{
    arb_set_fmpq(res, share, 64);
    arb_mul_2exp_si(res, res, 1);
    arb_sub_ui(res, res, 1, 64);
    arb_chebpoly_evaluate(res, cell->model->poly, res, 64);
}

/* sign (c_1 t - T_2) has its peak, 1 + c_1^2 / 8, at t = c_1 / 4. */
static void
check_tangent(flint_rand_t state, arb_chebpoly_t slope, const arb_t t)
{
    int sign = n_randint(state, 2) ? 1 : -1;
    slong c[3] = {0, test_randrange(state, -4, 4), -sign};
    arb_chebfun_cell_struct cell;
    arf_t high;

    arf_init(high);
    cell_init(&cell, slope, c, state);
    arb_chebfun_tangent_bound(high, &cell, slope, sign, t);
    CHECK(arf_cmp_d(high, 1 + (double) (c[1] * c[1]) / 8 +
                              (mag_is_zero(cell.model->err_sup) ? 0 : 0.25)) >= 0);
    CHECK(arf_cmp_d(high, 20) <= 0);
    arb_chebmodel_clear(cell.model);
    arf_clear(high);
}

static void
check_window(flint_rand_t state, arb_chebpoly_t slope, const arb_t t)
{
    slong c[3] = {test_randrange(state, -2, 2), 8, test_randrange(state, -1, 1)};
    arb_chebfun_cell_struct cell;
    fmpq_t lo, hi;
    mag_t least;
    arb_t y;

    fmpq_init(lo);
    fmpq_init(hi);
    mag_init(least);
    arb_init(y);
    cell_init(&cell, slope, c, state);
    CHECK(arb_chebfun_dominant_sign(least, slope) == 1);
    arb_chebfun_root_window(lo, hi, &cell, slope, least, t);
    CHECK(fmpq_cmp(lo, hi) < 0);
    value_at_share(y, &cell, lo);
    CHECK(fmpq_is_zero(lo) ||
          (arb_is_negative(y) && arf_cmpabs_mag(arb_midref(y), cell.model->err_sup) > 0));
    value_at_share(y, &cell, hi);
    CHECK(fmpq_is_one(hi) ||
          (arb_is_positive(y) && arf_cmpabs_mag(arb_midref(y), cell.model->err_sup) > 0));
    arb_chebmodel_clear(cell.model);
    fmpq_clear(lo);
    fmpq_clear(hi);
    mag_clear(least);
    arb_clear(y);
}

/* Both bounds need a point of [-1, 1], however wrong rounding has made the slope. */
static void
check_newton(flint_rand_t state, arb_chebpoly_t slope, arb_t t)
{
    arb_chebpoly_t f;

    arb_chebpoly_init(f);
    for (slong k = 0; k < 3; k++)
    {
        arb_chebpoly_set_coeff_si(f, k, test_randrange(state, -8, 8));
        arb_chebpoly_set_coeff_si(slope, k, test_randrange(state, -16, 16));
    }
    arb_chebfun_newton(t, f, slope, n_randint(state, 2) ? 1 : -1, test_randrange(state, 16, 64));
    CHECK(arb_is_exact(t) && arb_is_finite(t) && arf_cmpabs_2exp_si(arb_midref(t), 0) <= 0);
    arb_chebpoly_clear(f);
}

TEST(walk)
{
    arb_chebpoly_t slope;
    arb_t t;

    arb_chebpoly_init(slope);
    arb_init(t);
    for (slong iter = 0; iter < test_iterations(5000); iter++)
    {
        arb_set_si(t, test_randrange(state, -16, 16));
        arb_mul_2exp_si(t, t, -4);
        check_tangent(state, slope, t);
        check_window(state, slope, t);
        check_newton(state, slope, t);
    }
    arb_chebpoly_clear(slope);
    arb_clear(t);
}
