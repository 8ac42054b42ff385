#include "arb_abmat/internal.h"
#include "arb_abmat/sample.h"

static void
check_solve(flint_rand_t state, const arb_abmat_t a, const arb_abmat_qr_t qr, slong bits)
{
    arb_ptr x = sample_vector(state, a->n), b = _arb_vec_init(a->n);

    arb_abmat_mul_vec(b, a, x, SAMPLE_PREC);
    arb_abmat_approx_solve(b, qr, b);
    CHECK(sample_close(b, x, a->n, bits));
    _arb_vec_clear(x, a->n);
    _arb_vec_clear(b, a->n);
}

/* Whether inverse times a is within 2^-bits of I. */
static int
is_inverse(const arb_abmat_t inverse, const arb_abmat_t a, slong bits)
{
    arb_abmat_t product, one;
    mag_t norm;

    arb_abmat_init(product, 1, 0, 0);
    arb_abmat_init(one, a->n, 0, 0);
    mag_init(norm);
    arb_abmat_one(one);
    arb_abmat_mul(product, inverse, a, SAMPLE_PREC);
    arb_abmat_sub(product, product, one, SAMPLE_PREC);
    arb_abmat_norm_l1(norm, product);

    const int close = mag_cmp_2exp_si(norm, -bits) < 0;
    arb_abmat_clear(product);
    arb_abmat_clear(one);
    mag_clear(norm);
    return close;
}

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
        check_solve(state, a, qr, SAMPLE_PREC / 2);
        arb_abmat_approx_inv(inverse, qr, 0, n);
        CHECK(is_inverse(inverse, a, SAMPLE_PREC / 2));
    }
    for (slong i = 0; i < n; i++)
        if (arb_abmat_entry(a, i, j) != NULL)
            arb_zero(arb_abmat_entry(a, i, j));
    CHECK(!arb_abmat_approx_qr(qr, a, SAMPLE_PREC));
    arb_abmat_clear(inverse);
    sample_clear(a, x);
}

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
check_operator(flint_rand_t state, arb_abmat_qr_t qr, slong n)
{
    arb_abmat_t a, inverse;

    sample_init_operator(a, state, n);
    arb_abmat_init(inverse, 1, 0, 0);
    CHECK(arb_abmat_approx_qr(qr, a, 128));
    check_solve(state, a, qr, 110);
    check_doubles(state, a);
    if (n < 1000)
    {
        arb_abmat_approx_inv(inverse, qr, 21, 20);
        CHECK(inverse->h == 21 && inverse->d == 20 && is_inverse(inverse, a, 24));
    }
    arb_abmat_clear(a);
    arb_abmat_clear(inverse);
}

TEST(approx_qr)
{
    arb_abmat_qr_t qr;

    arb_abmat_qr_init(qr);
    for (slong iter = 0; iter < test_iterations(200); iter++)
        check_general(state, qr);
    for (slong iter = 0; iter < test_iterations(10); iter++)
        check_operator(state, qr, test_randrange(state, 30, 120));
    check_operator(state, qr, 20000);
    arb_abmat_qr_clear(qr);
}
