/* The error of given coefficients on the grid. */

#include "minimax/guess/exchange.h"

void
minimax_grid_coordinates(arb_ptr y, const minimax_grid_t grid, const fmpq * coeffs)
{
    const slong n = grid->n, prec = 2 * grid->prec;

    for (slong j = 0; j < n; j++)
    {
        arb_set_fmpq(y + j, coeffs + j, prec);
        arb_sub(y + j, y + j, grid->fit + j, prec);
        arb_mul_2exp_si(y + j, y + j, -grid->unit);
    }

    arb_t sum;

    arb_init(sum);
    for (slong i = 0; i < n; i++)
    {
        arb_approx_dot(sum, NULL, 0, arb_mat_entry(grid->factor, i, i), 1, y + i, 1, n - i, prec);
        arb_get_mid_arb(y + i, sum);
    }
    arb_clear(sum);
}

double
minimax_grid_measure(minimax_grid_t grid, const fmpq * coeffs, int sharpen)
{
    arb_ptr exact = _arb_vec_init(grid->n + 1);
    double * y = flint_malloc((grid->n + 1) * sizeof *y);

    minimax_grid_coordinates(exact, grid, coeffs);
    for (slong j = 0; j < grid->n; j++)
        y[j] = arf_get_d(arb_midref(exact + j), ARF_RND_NEAR);
    for (slong round = 0; sharpen && round < MINIMAX_ROUNDS; round++)
        sharpen = minimax_grid_sharpen(grid, y, 2 * MINIMAX_ROUNDING_SLACK);

    const minimax_table table = minimax_grid_table(grid);
    const double largest = minimax_table_errors(grid->errors, &table, y);

    _arb_vec_clear(exact, grid->n + 1);
    flint_free(y);
    return largest;
}
