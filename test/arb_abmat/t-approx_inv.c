#include "arb_abmat/sample.h"

static void
check_operator(flint_rand_t state, slong n)
{
    arb_abmat_qr_t qr;
    arb_abmat_t a;

    arb_abmat_qr_init(qr);
    sample_init_operator(a, state, n);
    CHECK(arb_abmat_approx_qr(qr, a, 128));

    arb_abmat_t inverse;
    arb_abmat_init(inverse, 1, 0, 0);
    arb_abmat_approx_inv(inverse, qr, 21, 20);
    CHECK(inverse->h == 21 && inverse->d == 20 && sample_is_inverse(inverse, a, 24));
    arb_abmat_clear(inverse);
    arb_abmat_qr_clear(qr);
    arb_abmat_clear(a);
}

TEST(approx_inv)
{
    for (slong iter = 0; iter < test_iterations(10); iter++)
        check_operator(state, test_randrange(state, 30, 120));
}
