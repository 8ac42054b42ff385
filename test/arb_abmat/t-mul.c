#include "arb_abmat/sample.h"

static void
check_vectors(flint_rand_t state, const arb_abmat_t a, const arb_mat_t x)
{
    const slong n = a->n;
    arb_ptr v = sample_vector(state, n), res = _arb_vec_init(n);

    _arb_vec_set(res, v, n);
    arb_abmat_mul_vec(res, a, res, SAMPLE_PREC);
    sample_check_product(res, x, v, 1);

    _arb_vec_clear(v, n);
    _arb_vec_clear(res, n);
}

TEST(mul)
{
    for (slong iter = 0; iter < test_iterations(300); iter++)
    {
        const slong n = test_randrange(state, 1, 30);
        arb_abmat_t a, b;
        arb_mat_t x, y;

        sample_init(a, x, state, n);
        sample_init(b, y, state, n);
        check_vectors(state, a, x);

        const slong h = FLINT_MAX(a->h, b->h + a->d), d = a->d + b->d;
        arb_abmat_struct * res = n_randint(state, 2) ? a : b;
        arb_abmat_mul(res, a, b, SAMPLE_PREC);
        arb_mat_mul(x, x, y, SAMPLE_PREC);
        CHECK(sample_equal(res, x) && res->h <= h && res->d <= d);
        sample_clear(a, x);
        sample_clear(b, y);
    }
}
