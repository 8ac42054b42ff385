/* doc/proofs/expressions.rst, "continuation". */

#include "special/internal.h"
#include "support/expr.h"
#include CHEBARB_ARB_HEADER(acb_hypgeom.h)

/* Inexact parameters with an integer difference; returns the flag that tells FLINT which. */
static int
draw_degenerate(arb_expr_t f, acb_ptr params, flint_rand_t state, slong prec)
{
    const slong a = 7 * (3 * test_randrange(state, -2, 2) + 1),
                other = 3 * test_randrange(state, 1, 6), tied = 21 * test_randrange(state, -2, 2);
    const int upper = (int) n_randint(state, 2);
    const long n[3] = {a, upper ? a + tied : other, upper ? other : a + other + tied};
    char text[TEST_FORMULA_SIZE];

    for (int i = 0; i < 3; i++)
    {
        acb_set_si(params + i, n[i]);
        acb_div_si(params + i, params + i, 21, prec);
    }
    snprintf(text, sizeof text, "hypgeom_2f1(%ld/21, %ld/21, %ld/21, x)", n[0], n[1], n[2]);
    test_formula_read(f, text);
    return upper ? ACB_HYPGEOM_2F1_AB : ACB_HYPGEOM_2F1_ABC;
}

/* On the real axis below 1, just beside the cut, or anywhere. */
static void
draw_argument(acb_t z, flint_rand_t state)
{
    const ulong kind = n_randint(state, 3);

    acb_set_si_si(z, test_randrange(state, -400, kind == 0 ? 63 : 400),
                  kind == 0 ? 0 : 2 * test_randrange(state, -100, 100) + 1);
    acb_mul_2exp_si(z, z, -6);
    if (kind == 1)
        arb_mul_2exp_si(acb_imagref(z), acb_imagref(z), -6);
}

TEST(gauss)
{
    const slong prec = 128;
    acb_ptr params = _acb_vec_init(6);
    acb_ptr z = params + 3, value = params + 4, truth = params + 5;
    arb_expr_t f;

    arb_expr_init(f);
    for (slong i = 0; i < test_iterations(12); i++)
    {
        const int flag = draw_degenerate(f, params, state, 4 * prec);

        draw_argument(z, state);
        arb_expr_evaluate_acb(value, f, z, 0, prec);
        acb_hypgeom_2f1(truth, params, params + 1, params + 2, z, flag, 4 * prec);
        CHECK(acb_rel_accuracy_bits(truth) > prec && acb_overlaps(value, truth));
        CHECK(acb_is_real(z) ? acb_rel_accuracy_bits(value) > prec / 2 : acb_is_finite(value));
    }

    /* Each of FLINT's formulas, with exact parameters, and series that end. */
    for (slong i = 0; i < test_iterations(200); i++)
    {
        for (int j = 0; j < 3; j++)
            acb_set_si(params + j, test_randrange(state, j < 2 ? -12 : 1, 12));
        _acb_vec_scalar_mul_2exp_si(params, params, 3, -2);
        draw_argument(z, state);
        acb_mul_2exp_si(z, z, -test_randrange(state, 0, 2));
        special_2f1(value, params, z, prec);
        acb_hypgeom_2f1(truth, params, params + 1, params + 2, z, 0, prec);
        CHECK(acb_overlaps(value, truth) && acb_rel_one_accuracy_bits(value) > prec / 4);
    }
    _acb_vec_clear(params, 6);
    arb_expr_clear(f);
}
