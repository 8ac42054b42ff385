/* Guesses at an operator's quality from a few columns, which cost one solve each. */

#include <math.h>
#include "arb_lode_galerkin/newton.h"
#include "base/spoil.h"

static slong
next_sample(slong k)
{
    return k + 1 + k / 2;
}

static void
dense_column(galerkin_vector * v, const arb_abmat_factors * qr, slong index)
{
    galerkin_vector_reset(v, 1, 0, v->size);
    v->x[index] = 1;
    arb_abmat_factors_solve(v->x, qr);
}

/* Raises column j of the matrix to v's norms. */
static void
raise_column(mag_ptr matrix, const galerkin_vector * v, slong j, slong p)
{
    mag_ptr norms = _mag_vec_init(p);
    galerkin_vector_norms(NULL, norms, v, p, 0, v->size);
    for (slong i = 0; i < p; i++)
        mag_max(matrix + i * p + j, matrix + i * p + j, norms + i);
    _mag_vec_clear(norms, p);
}

void
galerkin_estimate_norm(mag_ptr res, const arb_abmat_factors * qr, slong p)
{
    galerkin_vector v;

    galerkin_vector_init(&v, qr->n);
    for (slong i = 0; i < p * p; i++)
        mag_set_ui(res + i, i / p == i % p);
    for (slong k = 0; p * k < qr->n; k = 2 * k + 1)
        for (slong j = 0; j < p; j++)
        {
            dense_column(&v, qr, p * k + j);
            raise_column(res, &v, j, p);
        }
    chebarb_spoil_mag(res, p * p);
    galerkin_vector_clear(&v);
}

void
galerkin_estimate_truncation(mag_ptr res, const galerkin_kernel * kernel,
                             const arb_abmat_factors * qr, mag_srcptr inverse_norm)
{
    const slong p = kernel->p;
    mag_ptr first = _mag_vec_init(p * p);
    galerkin_vector v;

    galerkin_vector_init(&v, qr->n + p * (kernel->d + 2));
    for (slong index = qr->n; index < qr->n + 2 * p; index++)
    {
        galerkin_kernel_column(&v, kernel, index);
        v.span = abmat_span_make(v.size, 1, 0, v.size);
        arb_abmat_factors_solve(v.x, qr);
        raise_column(first, &v, index % p, p);
    }
    galerkin_tail_variation(res, kernel, inverse_norm, qr->n / p + kernel->d);
    for (slong i = 0; i < p * p; i++)
        mag_add(res + i, res + i, first + i);
    chebarb_spoil_mag(res, p * p);
    galerkin_vector_clear(&v);
    _mag_vec_clear(first, p * p);
}

/* The distance of a banded column from the dense one; *near_top tells whether more is left out next
   to the first rows than next to the diagonal. */
static double
banding_error(int * near_top, const double * dense, const double * banded, abmat_span s, slong size)
{
    const slong middle = (s.head + s.lo) / 2;
    double top = 0, diagonal = 0, inside = 0;

    for (slong i = 0; i < size; i++)
        if (i < s.head || (i >= s.lo && i < s.hi))
            inside += fabs(dense[i] - banded[abmat_span_position(s, i)]);
        else if (i < middle)
            top += fabs(dense[i]);
        else
            diagonal += fabs(dense[i]);
    *near_top = top > diagonal;
    return top + diagonal + inside;
}

void
galerkin_estimate_widths(slong * h, slong * d, const arb_abmat_factors * qr, slong p,
                         double tolerance, slong max_entries)
{
    const slong size = qr->n, n = size / p - 1;
    double *banded = flint_calloc(2 * size, sizeof(double)), *scratch = banded + size;
    int open = *h < n && *d < n;
    galerkin_vector dense;

    galerkin_vector_init(&dense, size);
    for (slong k = 0; k <= n; k = k == n ? n + 1 : FLINT_MIN(next_sample(k), n))
        for (slong index = p * k; index < p * (k + 1) && open; index++)
        {
            dense_column(&dense, qr, index);
            while (open)
            {
                const slong rows = p * (*h + 1) - 1, band = p * (*d + 1) - 1;
                int near_top;

                arb_abmat_factors_inverse_column(banded, scratch, qr, index, rows, band);
                if (banding_error(&near_top, dense.x, banded,
                                  abmat_column_span(size, rows, band, index), size) <= tolerance)
                    break;

                slong * width = near_top ? h : d;
                *width = FLINT_MIN(*width + 1 + *width / 8, n);
                open = *width < n && galerkin_inverse_fits(qr, p, *h, *d, max_entries);
            }
        }
    *h = chebarb_spoiled_si(*h, 0, n);
    *d = chebarb_spoiled_si(*d, 0, n);
    galerkin_vector_clear(&dense);
    flint_free(banded);
}
