/* The operator's matrix; see doc/proofs/galerkin.rst, "kernel". */

#include "arb_lode_galerkin/newton.h"

/* A factorisation holds about 5 doubles for each unit of order and width, and may hold half as many
   as an inverse. Its order times its width squared may be this many times the limit on those. */
#define FACTORS_WORK_FACTOR 16

/* Adds weight b(t) (T_k(t) - T_k(-1)) to one component, whose entries are p apart. */
static void
add_product(double * x, slong p, const double * b, slong len, slong k, double weight)
{
    const double constant = k % 2 ? weight : -weight, half = weight / 2;

    for (slong i = 0; i < len; i++)
    {
        x[p * (k + i)] += half * b[i];
        x[p * FLINT_ABS(k - i)] += half * b[i];
        x[p * i] += constant * b[i];
    }
}

/* Adds b(t) times half the integral of T_k from -1. */
static void
add_half_integral(double * x, slong p, const double * b, slong len, slong k)
{
    add_product(x, p, b, len, k + 1, (k == 0 ? 0.5 : 0.25) / (double) (k + 1));
    if (k >= 2)
        add_product(x, p, b, len, k - 1, -0.25 / (double) (k - 1));
}

void
galerkin_kernel_column(galerkin_vector * res, const galerkin_kernel * kernel, slong index)
{
    const slong p = kernel->p, k = index / p;

    galerkin_vector_reset(res, p * (kernel->h + 1), p * (k - kernel->d), p * (k + kernel->d + 1));
    for (slong i = 0; i < p; i++)
    {
        const galerkin_block * block = kernel->blocks + i * p + index % p;
        for (slong m = 0; m < block->count; m++)
        {
            const double * b = block->b + m * block->stride;
            add_half_integral(res->x + i, p, b, block->lengths[m], k + m);
            add_half_integral(res->x + i, p, b, block->lengths[m], FLINT_ABS(k - m));
        }
    }
}

int
galerkin_factors_fit(const galerkin_kernel * kernel, slong n, slong max_entries)
{
    const double limit = (double) max_entries;
    const double size = (double) kernel->p * ((double) n + 1);
    const double width = (double) (kernel->p * (FLINT_MIN(kernel->d, n) + 1));
    return 10 * size * width <= limit && size * width * width <= FACTORS_WORK_FACTOR * limit;
}

int
galerkin_factors_init(arb_abmat_factors * qr, const galerkin_kernel * kernel, slong n)
{
    const slong p = kernel->p, size = p * (n + 1);
    const slong h = p * (FLINT_MIN(kernel->h, n) + 1) - 1,
                d = p * (FLINT_MIN(kernel->d, n) + 1) - 1;
    const slong stride = abmat_stride(size, h, d);
    double * entries = flint_calloc(size * stride, sizeof(double));
    galerkin_vector column;

    galerkin_vector_init(&column, size + p * kernel->d);
    for (slong j = 0; j < size; j++)
    {
        const abmat_span s = abmat_column_span(size, h, d, j);
        galerkin_kernel_column(&column, kernel, j);
        column.x[j] += 1;
        for (slong i = 0; i < s.hi; i = abmat_span_next(s, i))
            entries[j * stride + abmat_span_position(s, i)] = column.x[i];
    }

    const int regular = arb_abmat_factors_init(qr, &arb_abmat_doubles, entries, size, h, d, 53);
    galerkin_vector_clear(&column);
    flint_free(entries);
    return regular;
}
