/* Linear algebra on midpoints. The entries of one row of a matrix are contiguous. */

#include "minimax/guess/exchange.h"

int
minimax_triangulate(arb_mat_t res, const arb_mat_t a, slong prec)
{
    const slong n = arb_mat_nrows(res), width = arb_mat_ncols(res), m = arb_mat_nrows(a);
    arb_mat_t columns, lower;
    int independent = 1;

    arb_mat_init(columns, arb_mat_ncols(a), m);
    arb_mat_init(lower, width, n);
    arb_mat_transpose(columns, a);
    for (slong i = 0; independent && i < n; i++)
        for (slong j = i; independent && j < width; j++)
        {
            arb_ptr entry = arb_mat_entry(lower, j, i);
            arf_ptr x = arb_midref(entry);

            arb_approx_dot(entry, NULL, 0, arb_mat_entry(columns, i, 0), 1,
                           arb_mat_entry(columns, j, 0), 1, m, prec);
            arb_approx_dot(entry, entry, 1, arb_mat_entry(lower, i, 0), 1,
                           arb_mat_entry(lower, j, 0), 1, i, prec);
            if (j > i)
                arf_div(x, x, arb_midref(arb_mat_entry(lower, i, i)), prec, ARF_RND_NEAR);
            else if ((independent = arf_is_finite(x) && arf_sgn(x) > 0))
                arf_sqrt(x, x, prec, ARF_RND_NEAR);
        }
    arb_mat_transpose(res, lower);
    arb_mat_clear(columns);
    arb_mat_clear(lower);
    return independent;
}

void
minimax_back_substitute(arb_ptr x, const arb_mat_t upper, slong prec)
{
    const slong n = arb_mat_nrows(upper);

    for (slong i = n - 1; i >= 0; i--)
    {
        arb_srcptr diagonal = arb_mat_entry(upper, i, i);

        arb_approx_dot(x + i, x + i, 1, diagonal + 1, 1, x + i + 1, 1, n - 1 - i, prec);
        arf_div(arb_midref(x + i), arb_midref(x + i), arb_midref(diagonal), prec, ARF_RND_NEAR);
    }
}

void
minimax_forward_substitute(arb_ptr x, const arb_mat_t upper, slong prec)
{
    const slong n = arb_mat_nrows(upper);

    for (slong i = 0; i < n; i++)
    {
        arf_ptr known = arb_midref(x + i);

        if (arf_is_zero(known))
            continue;
        arf_div(known, known, arb_midref(arb_mat_entry(upper, i, i)), prec, ARF_RND_NEAR);
        for (slong j = i + 1; j < n; j++)
            arf_submul(arb_midref(x + j), known, arb_midref(arb_mat_entry(upper, i, j)), prec,
                       ARF_RND_NEAR);
    }
}
