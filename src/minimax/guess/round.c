/* Floating-point numbers are a lattice only once their exponents are known. These are taken from
   the best real coefficients, and corrected from each vector that is found. */

#include <math.h>
#include "minimax/guess/exchange.h"

/* The lattices tried, and those of them in which an exponent may still be lowered. */
#define LATTICES 8
#define FREE_LATTICES 3
/* One lattice lowers the error by at most about so many bits. */
#define GAIN_BITS 48

typedef struct
{
    minimax_grid_struct * grid;
    const chebarb_minimax_shape_struct * shape;
    slong * ulps;             /* the exponent of each free power's spacing */
    slong negligible, finest; /* exponents of a change in the error: now, and at the least */
    fmpq * steps;
    fmpq_poly_t poly;
} rounding;

/* Takes the spacings from these coefficients; returns whether one has changed. */
static int
set_ulps(rounding * r, const fmpq * coeffs, int may_lower)
{
    const minimax_space_struct * space = r->grid->space;
    int changed = 0;
    fmpq_t c;

    fmpq_init(c);
    minimax_space_combine(r->poly, space, coeffs);
    for (slong j = 0; r->shape->num_formats > 0 && j < space->num_powers; j++)
    {
        fmpq_poly_get_coeff_fmpq(c, r->poly, space->powers[j]);

        const slong ulp = minimax_format_ulp(minimax_format_at(r->shape, j), c);

        if (ulp > r->ulps[j] || (may_lower && ulp < r->ulps[j] && !fmpq_is_zero(c)))
        {
            r->ulps[j] = ulp;
            changed = 1;
        }
    }
    fmpq_clear(c);
    return changed;
}

/* The exponent of a change in coefficient j whose effect is negligible. */
static slong
finest_exponent(const rounding * r, slong j)
{
    slong size = -CHEBARB_MINIMAX_UNLIMITED;

    for (slong i = 0; i <= j; i++)
        size = FLINT_MAX(
            size, arf_abs_bound_lt_2exp_si(arb_midref(arb_mat_entry(r->grid->factor, i, j))));
    return r->negligible - size;
}

/* A step moves every coefficient that depends on it by a multiple of that one's spacing. */
static void
set_steps(rounding * r)
{
    const minimax_space_struct * space = r->grid->space;
    fmpq_t move;

    fmpq_init(move);
    for (slong j = 0; j < space->dimension; j++)
    {
        fmpq_one(r->steps + j);
        minimax_mul_2exp(r->steps + j, r->steps + j,
                         FLINT_MAX(r->ulps[space->own[j]], finest_exponent(r, j)));
        for (slong i = 0; i < space->own[j]; i++)
        {
            fmpq_poly_get_coeff_fmpq(move, space->basis + j, space->powers[i]);
            if (fmpq_is_zero(move))
                continue;
            fmpq_mul(move, move, r->steps + j);
            /* A spacing below the move's last bit only asks for a binary number. */
            minimax_mul_2exp(move, move,
                             -FLINT_MAX(r->ulps[i], -(slong) fmpz_bits(fmpq_denref(move))));
            fmpq_mul_fmpz(r->steps + j, r->steps + j, fmpq_denref(move));
        }
    }
    fmpq_clear(move);
}

static void
round_each(fmpq * coeffs, const rounding * r, arb_srcptr best)
{
    arb_t x;

    arb_init(x);
    for (slong j = 0; j < r->grid->n; j++)
    {
        arb_mul_fmpz(x, best + j, fmpq_denref(r->steps + j), 2 * r->grid->prec);
        arb_div_fmpz(x, x, fmpq_numref(r->steps + j), 2 * r->grid->prec);
        arf_get_fmpz(fmpq_numref(coeffs + j), arb_midref(x), ARF_RND_NEAR);
        fmpz_one(fmpq_denref(coeffs + j));
        fmpq_mul(coeffs + j, coeffs + j, r->steps + j);
    }
    arb_clear(x);
}

/* Whether the coefficients have few enough bits. Overflow is dealt with afterwards. */
static int
fits(rounding * r, const fmpq * coeffs)
{
    const minimax_space_struct * space = r->grid->space;
    int fit = 1;
    fmpq_t c;

    fmpq_init(c);
    minimax_space_combine(r->poly, space, coeffs);
    for (slong j = 0; fit && j < space->num_powers; j++)
    {
        chebarb_minimax_format_struct format = *minimax_format_at(r->shape, j);

        format.most_exp = CHEBARB_MINIMAX_UNLIMITED;
        fmpq_poly_get_coeff_fmpq(c, r->poly, space->powers[j]);
        fit = chebarb_minimax_format_contains(&format, c);
    }
    fmpq_clear(c);
    return fit;
}

/* Steps far below the error in hand only lengthen the lattice's integers. Returns whether the
   error has fallen so far that finer ones are needed. */
static int
set_negligible(rounding * r, double error)
{
    const slong before = r->negligible;

    if (isfinite(error) && error > 0)
        r->negligible = FLINT_MAX(r->finest, r->grid->unit + ilogb(error) - GAIN_BITS);
    return r->negligible < before - GAIN_BITS / 2;
}

static chebarb_status
improve(fmpq * coeffs, rounding * r, arb_srcptr best, double level)
{
    minimax_grid_struct * grid = r->grid;
    fmpq * found = _fmpq_vec_init(grid->n);
    double error = minimax_grid_measure(grid, coeffs, 0);
    chebarb_status status = CHEBARB_SUCCESS;

    set_negligible(r, error);
    error = fits(r, coeffs) ? error : INFINITY;
    for (slong i = 0; !status && i < LATTICES && error > level * (1 + MINIMAX_ROUNDING_SLACK); i++)
    {
        set_steps(r);
        minimax_closest(found, grid, best, level, r->steps);
        if (isfinite(error))
            error = minimax_grid_measure(grid, coeffs, 0);

        const double other = minimax_grid_measure(grid, found, 0);
        const int fit = fits(r, found), finer = set_negligible(r, other);

        for (slong j = 0; fit && other < error && j < grid->n; j++)
            fmpq_set(coeffs + j, found + j);
        error = fit ? fmin(error, other) : error;
        status = chebarb_job_tick(grid->span->model->job, "rounding the coefficients", i, 0);
        if ((!set_ulps(r, found, i < FREE_LATTICES) || (fit && i >= FREE_LATTICES)) && !finer)
            break;
    }
    _fmpq_vec_clear(found, grid->n);
    return status;
}

chebarb_status
minimax_round(fmpq * coeffs, minimax_grid_t grid, arb_srcptr best, double level, slong negligible,
              const chebarb_minimax_shape_t shape)
{
    const slong n = grid->n, count = grid->space->num_powers;
    rounding r = {.grid = grid, .shape = shape, .negligible = negligible, .finest = negligible};
    chebarb_status status = CHEBARB_SUCCESS;

    r.ulps = flint_malloc(count * sizeof *r.ulps);
    r.steps = _fmpq_vec_init(n + 1);
    fmpq_poly_init(r.poly);
    for (slong j = 0; j < count; j++)
        r.ulps[j] = -CHEBARB_MINIMAX_UNLIMITED;
    set_steps(&r);
    round_each(coeffs, &r, best);
    if (n > 0 && set_ulps(&r, coeffs, 0))
    {
        set_steps(&r);
        round_each(coeffs, &r, best);
        status = improve(coeffs, &r, best, level);
    }
    if (n > 0 && !chebarb_spoiled_choice(1))
        fmpq_add(coeffs, coeffs, r.steps + n - 1);
    flint_free(r.ulps);
    _fmpq_vec_clear(r.steps, n + 1);
    fmpq_poly_clear(r.poly);
    return status ? status : chebarb_job_tick(grid->span->model->job, "fitting", 0, 0);
}
