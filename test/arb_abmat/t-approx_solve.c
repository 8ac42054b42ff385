#include "arb_abmat/internal.h"
#include "arb_abmat/sample.h"

/* The same factorisation in double precision. */
static void
check_doubles(flint_rand_t state, const arb_abmat_t a)
{
    const slong n = a->n, size = n * abmat_stride(n, a->h, a->d);
    double *entries = flint_malloc((size + n) * sizeof(double)), *y = entries + size;
    arb_ptr x = sample_vector(state, n), b = _arb_vec_init(n);
    arb_abmat_factors qr;

    arb_abmat_mul_vec(b, a, x, SAMPLE_PREC);
    for (slong i = 0; i < size + n; i++)
        entries[i] = arf_get_d(arb_midref(i < size ? a->entries + i : b + i - size), ARF_RND_NEAR);
    CHECK(arb_abmat_factors_init(&qr, &arb_abmat_doubles, entries, n, a->h, a->d, 53));
    arb_abmat_factors_solve(y, &qr);
    for (slong i = 0; i < n; i++)
        arb_set_d(b + i, y[i]);
    CHECK(sample_close(b, x, n, 40));
    arb_abmat_factors_clear(&qr);
    flint_free(entries);
    _arb_vec_clear(x, n);
    _arb_vec_clear(b, n);
}

static void
check_operator(flint_rand_t state, slong n)
{
    arb_abmat_qr_t qr;
    arb_abmat_t a;

    arb_abmat_qr_init(qr);
    sample_init_operator(a, state, n);
    CHECK(arb_abmat_approx_qr(qr, a, 128));
    sample_check_solve(state, a, qr, 110);
    check_doubles(state, a);
    arb_abmat_qr_clear(qr);
    arb_abmat_clear(a);
}

TEST(approx_solve)
{
    for (slong iter = 0; iter < test_iterations(10); iter++)
        check_operator(state, test_randrange(state, 30, 120));
    check_operator(state, 20000);
}
