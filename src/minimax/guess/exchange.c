#include <math.h>
#include "base/bits.h"
#include "minimax/guess/exchange.h"

/* The model's remainder should be 2^-this of the error; when it is refined, 2^-SPARE_BITS of that.
 */
#define VISIBLE_BITS 18
#define SPARE_BITS 12
/* With a tolerance, an error counts as at least 2^-this of it. */
#define TOLERANCE_BITS 10
/* With real coefficients, the grid is sharpened until the error drops by less than this share
   beside a peak, which is then too low by a quarter of that at most. */
#define REAL_SLACK 0x1p-16
/* Rounding real coefficients adds about 2^-this of the error. */
#define NEGLIGIBLE_BITS 24

slong
minimax_guess_bits(const minimax_model_t model, slong degree)
{
    /* A geometric series of this length has reached the model's accuracy; most decay faster. */
    const slong len = arb_chebfun_degree(model->quotient) + 1;
    const slong bits = model->bits * (degree + 1) / FLINT_MAX(len, 1) * 5 / 4;

    if (model->quotient->length > 1 || len < 4)
        return 0;
    return chebarb_spoiled_si(bits + VISIBLE_BITS + SPARE_BITS, 1, 2 * bits + MINIMAX_MOST_BITS(0));
}

static int
is_lost(const minimax_grid_t grid)
{
    return minimax_within(grid->size, 4, grid->noise);
}

static int
looks_exact(const minimax_grid_t grid)
{
    const minimax_model_struct * model = grid->span->model;

    return is_lost(grid) && model->settled && model->bits >= MINIMAX_POLYNOMIAL_BITS;
}

/* The accuracy at which the error would stand out of the model's remainder, or 0 if it does. */
static slong
wanted_bits(const minimax_grid_t grid, const mag_t tol)
{
    const minimax_model_struct * model = grid->span->model;
    mag_t most;

    mag_init(most);
    mag_mul_2exp_si(most, tol, -TOLERANCE_BITS);
    mag_max(most, most, grid->size);
    mag_mul_2exp_si(most, most, -VISIBLE_BITS);

    const slong missing =
        chebarb_excess_bits(grid->noise, most, model->bits + MINIMAX_MOST_BITS(0));

    mag_clear(most);
    if (missing == 0 || model->final || looks_exact(grid) ||
        model->bits > MINIMAX_MOST_BITS(grid->space->degree))
        return 0;
    if (is_lost(grid) && mag_is_zero(tol))
        return 2 * model->bits;
    return model->bits + FLINT_MAX(missing + SPARE_BITS, model->bits / 2);
}

/* Sets the best real coefficients, and the shares of their reference; returns their error. */
static double
find_best(arb_ptr best, fmpq * shares, minimax_grid_t grid, double slack)
{
    const slong n = grid->n;
    slong * reference = flint_malloc((n + 1) * sizeof *reference);
    double *y = flint_malloc((n + 1) * sizeof *y), level = 0, work = 0;

    for (slong round = 0;
         round == 0 || (round < MINIMAX_ROUNDS && !chebarb_job_expired(grid->span->model->job) &&
                        minimax_grid_sharpen(grid, y, slack));
         round++)
    {
        const minimax_table table = minimax_grid_table(grid);

        level = minimax_simplex(y, reference, &work, &table, round > 0 ? n + 1 : 0, INFINITY);
    }
    chebarb_spoil_doubles(y, n);
    for (slong j = 0; j < n; j++)
    {
        arb_set_d(best + j, isfinite(y[j]) ? y[j] : 0);
        arb_mul_2exp_si(best + j, best + j, grid->unit);
    }
    minimax_back_substitute(best, grid->factor, 2 * grid->prec);
    _arb_vec_add(best, best, grid->fit, n, 2 * grid->prec);
    for (slong i = 0; i <= n; i++)
        fmpq_set(shares + i, grid->shares + chebarb_spoiled_si(reference[i], 0, grid->count - 1));
    flint_free(reference);
    flint_free(y);
    return level;
}

/* A function that looks like a polynomial of the shape gets coefficients of half the model's bits,
   so that short ones come out exactly. */
static slong
negligible_exponent(const minimax_grid_t grid)
{
    const minimax_model_struct * model = grid->span->model;

    if (mag_is_special(grid->noise))
        return grid->unit - (mag_is_zero(grid->size) ? model->bits : NEGLIGIBLE_BITS);

    const slong noise = (slong) arb_chebfun_log2(grid->noise);

    if (looks_exact(grid))
        return noise + model->bits / 2;
    return (is_lost(grid) ? noise : grid->unit) - NEGLIGIBLE_BITS;
}

/* Leaving out the last orthonormal functions adds about their coordinates to the error, over the
   root of the number of points. */
static void
assess(minimax_quality * res, minimax_grid_t grid, const fmpq * coeffs, double level)
{
    const double error = minimax_grid_measure(grid, coeffs, 0);
    const double most = error * sqrt((double) (grid->space->degree + 2));
    fmpq * zero = _fmpq_vec_init(grid->n + 1);
    arb_ptr y = _arb_vec_init(grid->n + 1);
    slong kept = grid->n;

    minimax_grid_coordinates(y, grid, zero);
    while (kept > 1 && fabs(arf_get_d(arb_midref(y + kept - 1), ARF_RND_NEAR)) < most)
        kept--;
    res->error = log2(error) + (double) grid->unit;
    res->level = log2(fmax(level, 0)) + (double) grid->unit;
    res->enough = grid->space->own[kept];
    _fmpq_vec_clear(zero, grid->n + 1);
    _arb_vec_clear(y, grid->n + 1);
}

chebarb_status
minimax_exchange(fmpq * coeffs, fmpq * shares, slong * bits, minimax_quality * quality,
                 const minimax_span_t span, const minimax_space_t space,
                 const chebarb_minimax_shape_t shape, const mag_t tol)
{
    const double slack = shape->num_formats > 0 ? 2 * MINIMAX_ROUNDING_SLACK : REAL_SLACK;
    arb_ptr best = _arb_vec_init(space->dimension + 1);
    minimax_grid_t grid;
    chebarb_status status = minimax_grid_init(grid, span, space);

    *quality = (minimax_quality){INFINITY, INFINITY, 0};
    if (!status)
        status = minimax_grid_follow(grid);
    *bits = status ? 0 : wanted_bits(grid, tol);
    if (!status && *bits == 0)
    {
        const double level = find_best(best, shares, grid, is_lost(grid) ? INFINITY : slack);

        status = minimax_round(coeffs, grid, best, level, negligible_exponent(grid), shape);
        if (shape->num_formats > 0)
            assess(quality, grid, coeffs, level);
    }
    minimax_grid_clear(grid);
    _arb_vec_clear(best, space->dimension + 1);
    return status;
}
