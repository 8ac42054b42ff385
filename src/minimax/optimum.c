/* See doc/proofs/minimax.rst, "no polynomial does better". */

#include "minimax/internal.h"

static void
evaluate(arb_ptr res, const fmpq_poly_t poly, arb_srcptr powers, slong stride, slong count,
         slong prec)
{
    for (slong i = 0; i < count; i++)
    {
        arb_dot_fmpz(res + i, NULL, 0, powers + i * stride, 1, poly->coeffs, 1, poly->length, prec);
        arb_div_fmpz(res + i, res + i, poly->den, prec);
    }
}

/* Encloses the weights, of which the last is 1, that annihilate the basis; returns 0 if it cannot
   show that they exist. */
static int
annihilator(arb_ptr weights, const minimax_space_t space, arb_srcptr powers, slong prec)
{
    const slong n = space->dimension;
    arb_mat_t values, last;

    arb_mat_init(values, n, n);
    arb_mat_init(last, n, 1);
    for (slong j = 0; j < n; j++)
    {
        evaluate(weights, space->quotients + j, powers, space->degree + 1, n + 1, prec);
        for (slong i = 0; i < n; i++)
            arb_swap(arb_mat_entry(values, j, i), weights + i);
        arb_neg(arb_mat_entry(last, j, 0), weights + n);
    }

    const int solved = n == 0 || arb_mat_solve_lu(last, values, last, prec);

    for (slong i = 0; i < n; i++)
        arb_swap(weights + i, arb_mat_entry(last, i, 0));
    arb_one(weights + n);
    arb_mat_clear(values);
    arb_mat_clear(last);
    return solved;
}

void
minimax_optimum(mag_t res, const minimax_span_t span, const minimax_space_t space,
                const fmpq_poly_t quotient, const fmpq * shares, slong prec)
{
    const slong count = space->dimension + 1, stride = space->degree + 1;
    arb_ptr u = _arb_vec_init(count * (5 + stride)), g = u + count, w = g + count;
    arb_ptr weights = w + count, errors = weights + count, powers = errors + count;
    int inside = 1;
    arb_t sum, total;

    arb_init(sum);
    arb_init(total);
    for (slong i = 0; i < count; i++)
        inside &= fmpq_sgn(shares + i) >= 0 && fmpq_cmp_ui(shares + i, 1) <= 0;
    if (inside)
        minimax_span_sample(u, g, w, span, shares, count, prec);
    for (slong i = 0; i < count; i++)
        _arb_vec_set_powers(powers + i * stride, u + i, stride, prec);
    mag_zero(res);
    if (inside && annihilator(weights, space, powers, prec))
    {
        evaluate(errors, quotient, powers, stride, count, prec);
        _arb_vec_sub(errors, errors, g, count, prec);
        arb_dot(sum, NULL, 0, weights, 1, errors, 1, count, prec);
        for (slong i = 0; i < count; i++)
        {
            arb_div(weights + i, weights + i, w + i, prec);
            arb_abs(weights + i, weights + i);
            arb_add(total, total, weights + i, prec);
        }
        arb_div(sum, sum, total, prec);
        if (arb_is_finite(sum))
            arb_get_mag_lower(res, sum);
    }
    _arb_vec_clear(u, count * (5 + stride));
    arb_clear(sum);
    arb_clear(total);
}
