#include "arb_abmat/sample.h"

void
sample_init(arb_abmat_t mat, arb_mat_t dense, flint_rand_t state, slong n)
{
    const slong most = n_randint(state, 4) ? 3 : n + 1;
    const slong h = test_randrange(state, 0, most), d = test_randrange(state, 0, most);

    arb_abmat_init(mat, n, h, d);
    arb_mat_init(dense, n, n);
    for (slong i = 0; i < n; i++)
        for (slong j = 0; j < n; j++)
        {
            arb_ptr x = arb_abmat_entry(mat, i, j);
            CHECK((x != NULL) == (i <= h || FLINT_ABS(i - j) <= d));
            if (x == NULL)
                continue;
            arb_set_si(x, test_randrange(state, -9, 9));
            arb_set(arb_mat_entry(dense, i, j), x);
        }
}

void
sample_clear(arb_abmat_t mat, arb_mat_t dense)
{
    arb_abmat_clear(mat);
    arb_mat_clear(dense);
}

void
sample_init_operator(arb_abmat_t mat, flint_rand_t state, slong n)
{
    const slong h = test_randrange(state, 0, 3), d = test_randrange(state, 0, 3);

    arb_abmat_init(mat, n, h, d);
    for (slong j = 0; j < n; j++)
        for (slong i = 0; i < n; i = i == h ? FLINT_MAX(i + 1, j - d) : i + 1)
        {
            arb_ptr x = arb_abmat_entry(mat, i, j);
            if (x == NULL)
                break;
            arb_set_si(x, test_randrange(state, -9, 9));
            arb_mul_2exp_si(x, x, -6 - (slong) FLINT_BIT_COUNT(j));
            arb_add_ui(x, x, i == j, SAMPLE_PREC);
        }
}

arb_ptr
sample_vector(flint_rand_t state, slong n)
{
    arb_ptr v = _arb_vec_init(n);
    for (slong i = 0; i < n; i++)
        arb_set_si(v + i, test_randrange(state, -9, 9));
    return v;
}

int
sample_equal(const arb_abmat_t mat, const arb_mat_t dense)
{
    arb_mat_t copy;
    arb_mat_init(copy, mat->n, mat->n);
    arb_mat_ones(copy);
    arb_abmat_get_arb_mat(copy, mat);

    const int equal = arb_mat_equal(copy, dense);
    arb_mat_clear(copy);
    return equal;
}

int
sample_close(arb_srcptr x, arb_srcptr y, slong n, slong bits)
{
    int close = 1;
    arb_t t;

    arb_init(t);
    for (slong i = 0; i < n; i++)
    {
        arb_sub(t, x + i, y + i, 30);
        close = close && arb_is_finite(t) && arf_cmpabs_2exp_si(arb_midref(t), -bits) < 0;
    }
    arb_clear(t);
    return close;
}

void
sample_check_product(arb_srcptr res, const arb_mat_t x, arb_srcptr v, slong times)
{
    const slong n = arb_mat_nrows(x);
    arb_t sum;

    arb_init(sum);
    for (slong i = 0; i < n; i++)
    {
        arb_dot(sum, NULL, 0, arb_mat_entry(x, i, 0), 1, v, 1, n, SAMPLE_PREC);
        arb_mul_si(sum, sum, times, SAMPLE_PREC);
        CHECK(arb_equal(sum, res + i));
    }
    arb_clear(sum);
}

void
sample_check_solve(flint_rand_t state, const arb_abmat_t a, const arb_abmat_qr_t qr, slong bits)
{
    arb_ptr x = sample_vector(state, a->n), b = _arb_vec_init(a->n);

    arb_abmat_mul_vec(b, a, x, SAMPLE_PREC);
    arb_abmat_approx_solve(b, qr, b);
    CHECK(sample_close(b, x, a->n, bits));
    _arb_vec_clear(x, a->n);
    _arb_vec_clear(b, a->n);
}

int
sample_is_inverse(const arb_abmat_t inverse, const arb_abmat_t a, slong bits)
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
