/* See doc/proofs/minimax.rst, "the space". */

#include <flint/fmpq_mat.h>
#include "minimax/internal.h"

/* Column j is the remainder of the j-th free power, and the last that of the fixed part. */
static void
set_remainders(fmpq_mat_t res, const fmpq_poly_struct * terms, const fmpq_poly_t divisor)
{
    fmpq_poly_t rest;

    fmpq_poly_init(rest);
    for (slong j = 0; j < fmpq_mat_ncols(res); j++)
    {
        fmpq_poly_rem(rest, terms + j, divisor);
        for (slong i = 0; i < fmpq_mat_nrows(res); i++)
            fmpq_poly_get_coeff_fmpq(fmpq_mat_entry(res, i, j), rest, i);
    }
    fmpq_poly_clear(rest);
}

/* Takes the next element of the basis from column j, which holds no pivot. */
static void
append(minimax_space_t space, const fmpq_mat_t echelon, const slong * pivots, slong rank, slong j,
       const fmpq_poly_t divisor)
{
    fmpq_poly_struct * element = space->basis + space->dimension;
    fmpq_t c;

    fmpq_init(c);
    fmpq_poly_swap(element, space->basis + j);
    for (slong i = 0; i < rank; i++)
    {
        fmpq_neg(c, fmpq_mat_entry(echelon, i, j));
        fmpq_poly_set_coeff_fmpq(element, space->powers[pivots[i]], c);
    }
    fmpq_poly_div(space->quotients + space->dimension, element, divisor);
    space->degree = FLINT_MAX(space->degree, fmpq_poly_degree(element));
    space->own[space->dimension] = j;
    space->dimension += j < space->num_powers;
    fmpq_clear(c);
}

int
minimax_space_init(minimax_space_t space, const slong * powers, slong count,
                   const fmpq_poly_t fixed, const fmpq_poly_t divisor)
{
    const slong rows = fmpq_poly_degree(divisor);
    slong pivots[MINIMAX_MAX_ZEROS], rank = 0;
    fmpq_mat_t echelon;

    *space = (minimax_space_struct){.powers = powers, .num_powers = count};
    space->own = flint_malloc((count + 1) * sizeof *space->own);
    space->basis = flint_malloc(2 * (count + 1) * sizeof *space->basis);
    space->quotients = space->basis + count + 1;
    for (slong j = 0; j < 2 * (count + 1); j++)
        fmpq_poly_init(space->basis + j);
    for (slong j = 0; j < count; j++)
        fmpq_poly_set_coeff_si(space->basis + j, powers[j], 1);
    fmpq_poly_set(space->basis + count, fixed);
    fmpq_mat_init(echelon, rows, count + 1);
    if (rows > 0)
    {
        set_remainders(echelon, space->basis, divisor);
        fmpq_mat_rref(echelon, echelon);
    }
    for (slong j = 0; j <= count; j++)
        if (rank < rows && !fmpq_is_zero(fmpq_mat_entry(echelon, rank, j)))
            pivots[rank++] = j;
        else
            append(space, echelon, pivots, rank, j, divisor);
    fmpq_mat_clear(echelon);
    return rank == 0 || pivots[rank - 1] < count;
}

void
minimax_space_clear(minimax_space_t space)
{
    for (slong j = 0; j < 2 * (space->num_powers + 1); j++)
        fmpq_poly_clear(space->basis + j);
    flint_free(space->basis);
    flint_free(space->own);
}

void
minimax_space_combine(fmpq_poly_t res, const minimax_space_t space, const fmpq * coeffs)
{
    fmpq_poly_t term;

    fmpq_poly_init(term);
    fmpq_poly_set(res, space->basis + space->dimension);
    for (slong j = 0; j < space->dimension; j++)
    {
        fmpq_poly_scalar_mul_fmpq(term, space->basis + j, coeffs + j);
        fmpq_poly_add(res, res, term);
    }
    fmpq_poly_clear(term);
}

slong
minimax_space_misfit(const minimax_space_t space, const chebarb_minimax_shape_t shape,
                     const fmpq_poly_t poly)
{
    slong misfit = -1;
    fmpq_t c;

    fmpq_init(c);
    for (slong j = 0; shape->num_formats > 0 && misfit < 0 && j < space->num_powers; j++)
    {
        fmpq_poly_get_coeff_fmpq(c, poly, space->powers[j]);
        if (!chebarb_minimax_format_contains(minimax_format_at(shape, j), c))
            misfit = space->powers[j];
    }
    fmpq_clear(c);
    return misfit;
}
