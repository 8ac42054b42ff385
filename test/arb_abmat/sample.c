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
