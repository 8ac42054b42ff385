/* See doc/proofs/galerkin.rst, "finite systems". */

#include "arb_abmat/sample.h"

/* With c times the inverse, for c < 1, and a guess wrong in one entry, the bound is attained. */
TEST(solve_preapprox)
{
    for (slong iter = 0; iter < test_iterations(100); iter++)
    {
        const slong n = test_randrange(state, 1, 16), eighths = test_randrange(state, 0, 8);
        arb_ptr x = sample_vector(state, n), b = _arb_vec_init(2 * n + 1), guess = b + n;
        arb_ptr c = guess + n, wrong = guess + n_randint(state, n);
        arb_abmat_t a, inverse;
        arb_abmat_qr_t qr;

        sample_init_operator(a, state, n);
        arb_abmat_init(inverse, 1, 0, 0);
        arb_abmat_qr_init(qr);
        CHECK(arb_abmat_approx_qr(qr, a, 64));
        arb_abmat_approx_inv(inverse, qr, 0, n);
        arb_set_d(c, (double) eighths / 8);
        arb_abmat_scalar_mul(inverse, inverse, c, 64);
        arb_abmat_mul_vec(b, a, x, SAMPLE_PREC);
        _arb_vec_set(guess, x, n);
        arb_add_ui(wrong, wrong, 1, SAMPLE_PREC);

        arb_ptr res = n_randint(state, 2) ? b : guess;
        CHECK(arb_abmat_solve_preapprox(res, a, b, inverse, guess, 64) == (eighths > 0));
        for (slong i = 0; eighths > 0 && i < n; i++)
            CHECK(arb_contains(res + i, x + i) && mag_get_d(arb_radref(res + i)) < 1.001);

        arb_abmat_clear(a);
        arb_abmat_clear(inverse);
        arb_abmat_qr_clear(qr);
        _arb_vec_clear(x, n);
        _arb_vec_clear(b, 2 * n + 1);
    }
}
