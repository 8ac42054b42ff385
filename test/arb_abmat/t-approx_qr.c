#include "arb_abmat/sample.h"

/* Any shape, with zeros on the diagonal too; then with a zero column. */
static void
check_general(flint_rand_t state, arb_abmat_qr_t qr)
{
    const slong n = test_randrange(state, 1, 24), j = test_randrange(state, 0, n - 1);
    arb_abmat_t a, inverse;
    arb_mat_t x;

    sample_init(a, x, state, n);
    arb_abmat_init(inverse, 1, 0, 0);
    if (arb_mat_inv(x, x, SAMPLE_PREC))
    {
        CHECK(arb_abmat_approx_qr(qr, a, SAMPLE_PREC));
        sample_check_solve(state, a, qr, SAMPLE_PREC / 2);
        arb_abmat_approx_inv(inverse, qr, 0, n);
        CHECK(sample_is_inverse(inverse, a, SAMPLE_PREC / 2));
    }
    for (slong i = 0; i < n; i++)
        if (arb_abmat_entry(a, i, j) != NULL)
            arb_zero(arb_abmat_entry(a, i, j));
    CHECK(!arb_abmat_approx_qr(qr, a, SAMPLE_PREC));
    arb_abmat_clear(inverse);
    sample_clear(a, x);
}

TEST(approx_qr)
{
    arb_abmat_qr_t qr;

    arb_abmat_qr_init(qr);
    for (slong iter = 0; iter < test_iterations(200); iter++)
        check_general(state, qr);
    arb_abmat_qr_clear(qr);
}
