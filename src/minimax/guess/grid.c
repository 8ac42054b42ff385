#include <math.h>
#include "minimax/guess/exchange.h"

/* Chebyshev points for each term: of the least-squares fit, of the whole polynomial, and of a piece
   of the function. */
#define FIT_DENSITY 2
#define GRID_DENSITY 6
#define PIECE_DENSITY 3
/* Terms of the function that are 2^-this of the residual need no points. */
#define FEATURE_BITS 10
/* Points are multiples of 2^-this of their part of the interval. */
#define SHARE_BITS 48
/* Points are evaluated so many at a time, which bounds the memory for their balls. */
#define BATCH 4096
#define PI 3.141592653589793

/* The count + 1 extrema of T_count from lo to hi, placed symmetrically. */
static void
chebyshev_shares(fmpq * res, slong count, const fmpq_t lo, const fmpq_t hi)
{
    fmpq_t width;

    fmpq_init(width);
    fmpq_sub(width, hi, lo);
    for (slong i = 0; i <= count; i++)
    {
        const double t = sin(PI * (double) (2 * i - count) / (double) (2 * count));

        fmpz_set_d(fmpq_numref(res + i), rint(ldexp(t, SHARE_BITS - 1)) + ldexp(1, SHARE_BITS - 1));
        fmpz_one(fmpq_denref(res + i));
        minimax_mul_2exp(res + i, res + i, -SHARE_BITS);
        fmpq_mul(res + i, res + i, width);
        fmpq_add(res + i, res + i, lo);
    }
    fmpq_clear(width);
}

/* Row i of res gets w times each row of `functions` at shares[i], with g taken from the last. The
   radii of that column are the noise. */
static void
tabulate(arb_mat_t res, const minimax_grid_t grid, const fmpq * shares, slong prec)
{
    const slong count = arb_mat_nrows(res), len = arb_mat_ncols(grid->functions), n = grid->n;
    arb_ptr u = _arb_vec_init(3 * count + len), g = u + count, w = g + count, powers = w + count;
    slong * lengths = flint_malloc((n + 1) * sizeof *lengths);

    for (slong j = 0; j <= n; j++)
        for (lengths[j] = len; lengths[j] > 1;)
        {
            if (!arb_is_zero(arb_mat_entry(grid->functions, j, lengths[j] - 1)))
                break;
            lengths[j]--;
        }
    minimax_span_sample(u, g, w, grid->span, shares, count, prec);
    for (slong i = 0; i < count; i++)
    {
        /* Even an exact function is fitted no better than the precision allows. */
        if (arb_is_exact(g + i))
        {
            arf_get_mag(arb_radref(g + i), arb_midref(g + i));
            mag_mul_2exp_si(arb_radref(g + i), arb_radref(g + i), -grid->span->model->bits);
        }
        arb_get_mid_arb(powers, w + i);
        for (slong k = 1; k < len; k++)
            arf_mul(arb_midref(powers + k), arb_midref(powers + k - 1), arb_midref(u + i), prec,
                    ARF_RND_DOWN);
        for (slong j = 0; j <= n; j++)
            arb_approx_dot(arb_mat_entry(res, i, j), NULL, 0, arb_mat_entry(grid->functions, j, 0),
                           1, powers, 1, lengths[j], prec);
        arb_submul(arb_mat_entry(res, i, n), powers, g + i, prec);
    }
    _arb_vec_clear(u, 3 * count + len);
    flint_free(lengths);
}

static void
reserve(minimax_grid_t grid, slong count)
{
    if (count <= grid->alloc)
        return;
    count = FLINT_MAX(count, 2 * grid->alloc);
    grid->shares = flint_realloc(grid->shares, count * sizeof *grid->shares);
    grid->order = flint_realloc(grid->order, count * sizeof *grid->order);
    grid->rows = flint_realloc(grid->rows, (count * grid->n + 1) * sizeof(double));
    grid->residual = flint_realloc(grid->residual, count * sizeof(double));
    grid->errors = flint_realloc(grid->errors, count * sizeof(double));
    for (; grid->alloc < count; grid->alloc++)
        fmpq_init(grid->shares + grid->alloc);
}

/* Keeps the largest residual near 1, until the unit is frozen. */
static void
rescale(minimax_grid_t grid, const arb_mat_t values)
{
    mag_t size;

    mag_init(size);
    for (slong i = 0; i < arb_mat_nrows(values); i++)
    {
        arf_get_mag(size, arb_midref(arb_mat_entry(values, i, grid->n)));
        mag_max(grid->size, grid->size, size);
        mag_max(grid->noise, grid->noise, arb_radref(arb_mat_entry(values, i, grid->n)));
    }
    if (!grid->frozen && !mag_is_special(grid->size))
    {
        const slong unit = (slong) arb_chebfun_log2(grid->size);

        for (slong i = 0; i < grid->count; i++)
            grid->residual[i] = ldexp(grid->residual[i], (int) (grid->unit - unit));
        grid->unit = unit;
    }
    mag_clear(size);
}

/* The shares increase. */
static void
add_batch(minimax_grid_t grid, const fmpq * shares, slong count)
{
    const slong n = grid->n, first = grid->count;
    arb_mat_t values;

    arb_mat_init(values, count, n + 1);
    tabulate(values, grid, shares, grid->prec);
    rescale(grid, values);
    reserve(grid, first + count);
    for (slong i = 0; i < count; i++)
    {
        arf_ptr residual = arb_midref(arb_mat_entry(values, i, n));

        fmpq_set(grid->shares + first + i, shares + i);
        arf_mul_2exp_si(residual, residual, -grid->unit);
        grid->residual[first + i] = arf_get_d(residual, ARF_RND_DOWN);
        for (slong j = 0; j < n; j++)
            grid->rows[(first + i) * n + j] =
                arf_get_d(arb_midref(arb_mat_entry(values, i, j)), ARF_RND_DOWN);
    }
    for (slong old = first - 1, i = count - 1; i >= 0;)
        if (old >= 0 && fmpq_cmp(grid->shares + grid->order[old], shares + i) > 0)
        {
            grid->order[old + i + 1] = grid->order[old];
            old--;
        }
        else
        {
            grid->order[old + i + 1] = first + i;
            i--;
        }
    grid->count += count;
    arb_mat_clear(values);
}

static void
add(minimax_grid_t grid, const fmpq * shares, slong count)
{
    const slong batch = FLINT_MAX(BATCH / (grid->n + 1), arb_chebfun_degree(grid->span->g));

    for (slong i = 0; i < count && (i == 0 || !chebarb_job_expired(grid->span->model->job));
         i += batch)
        add_batch(grid, shares + i, FLINT_MIN(batch, count - i));
}

/* From the basis to orthonormal functions, and from the fixed part to the least-squares fit. */
static int
orthonormalise(minimax_grid_t grid, const fmpq * shares, slong count, slong prec)
{
    const slong n = grid->n;
    arb_ptr column = _arb_vec_init(n + 1);
    arb_mat_t values, factor;

    arb_mat_init(values, count, n + 1);
    arb_mat_init(factor, n, n + 1);
    tabulate(values, grid, shares, prec);

    const int independent = minimax_triangulate(factor, values, prec);

    for (slong i = 0; i < n; i++)
    {
        _arb_vec_set(arb_mat_entry(grid->factor, i, 0), arb_mat_entry(factor, i, 0), n);
        arb_neg(grid->fit + i, arb_mat_entry(factor, i, n));
    }
    minimax_back_substitute(grid->fit, grid->factor, prec);
    for (slong k = 0; independent && k < arb_mat_ncols(grid->functions); k++)
    {
        for (slong j = 0; j <= n; j++)
            arb_get_mid_arb(column + j, arb_mat_entry(grid->functions, j, k));
        arb_approx_dot(column + n, column + n, 0, column, 1, grid->fit, 1, n, prec);
        minimax_forward_substitute(column, grid->factor, prec);
        for (slong j = 0; j <= n; j++)
            arb_set_round(arb_mat_entry(grid->functions, j, k), column + j, grid->prec);
    }
    _arb_vec_clear(column, n + 1);
    arb_mat_clear(values);
    arb_mat_clear(factor);
    return independent;
}

static void
set_basis(minimax_grid_t grid, slong prec)
{
    slong len = 1;
    arb_poly_t poly;

    arb_poly_init(poly);
    for (slong j = 0; j <= grid->n; j++)
        len = FLINT_MAX(len, grid->space->quotients[j].length);
    arb_mat_init(grid->functions, grid->n + 1, len);
    for (slong j = 0; j <= grid->n; j++)
    {
        arb_poly_set_fmpq_poly(poly, grid->space->quotients + j, prec);
        _arb_vec_set(arb_mat_entry(grid->functions, j, 0), poly->coeffs, poly->length);
    }
    arb_poly_clear(poly);
}

chebarb_status
minimax_grid_init(minimax_grid_t grid, const minimax_span_t span, const minimax_space_t space)
{
    const slong lost = minimax_span_cancellation(span, space->degree), terms = space->degree + 2;
    const fmpq *lo = span->g->breaks, *hi = lo + span->g->length;
    const chebarb_job_struct * job = span->model->job;
    fmpq * shares = _fmpq_vec_init(GRID_DENSITY * terms + 1);

    *grid = (minimax_grid_struct){
        .span = span, .space = space, .n = space->dimension, .prec = span->prec + lost};

    /* The normal equations lose the cancellation twice, and a weight's range too. */
    const slong prec = grid->prec + lost + (span->w->length > 1 ? span->model->bits : 0);

    arb_mat_init(grid->factor, grid->n, grid->n);
    grid->fit = _arb_vec_init(grid->n + 1);
    mag_init(grid->size);
    mag_init(grid->noise);
    set_basis(grid, prec);
    chebyshev_shares(shares, FIT_DENSITY * terms, lo, hi);

    chebarb_status status = chebarb_job_afford(
        job, "fitting", chebarb_ball_bytes(4.0 * FIT_DENSITY * (double) (terms * terms), prec));

    if (!status && !orthonormalise(grid, shares, FIT_DENSITY * terms + 1, prec))
        status = chebarb_fail(job->why, CHEBARB_CAUSE_METHOD,
                              "the weight vanishes on too much of the interval to tell the powers "
                              "apart; shorten the interval");
    chebyshev_shares(shares, GRID_DENSITY * terms, lo, hi);
    if (!status)
        add(grid, shares, GRID_DENSITY * terms + 1);
    _fmpq_vec_clear(shares, GRID_DENSITY * terms + 1);
    return status ? status : chebarb_job_tick(job, "fitting", 0, 0);
}

void
minimax_grid_clear(minimax_grid_t grid)
{
    arb_mat_clear(grid->factor);
    _arb_vec_clear(grid->fit, grid->n + 1);
    arb_mat_clear(grid->functions);
    for (slong i = 0; i < grid->alloc; i++)
        fmpq_clear(grid->shares + i);
    flint_free(grid->shares);
    flint_free(grid->order);
    flint_free(grid->rows);
    flint_free(grid->residual);
    flint_free(grid->errors);
    mag_clear(grid->size);
    mag_clear(grid->noise);
}

/* Follows each piece of f, as far as its terms exceed the tolerance. */
static chebarb_status
follow(minimax_grid_t grid, const arb_chebfun_t f, const mag_t tol)
{
    const chebarb_job_struct * job = grid->span->model->job;
    const double present = (double) (GRID_DENSITY * (grid->space->degree + 2));
    chebarb_status status = CHEBARB_SUCCESS;

    for (slong i = 0; !status && i < f->length; i++)
    {
        const fmpq * ends = f->breaks + i;
        const slong len = arb_chebfun_chop_length(f->pieces[i].poly, tol);
        const double covered = present * (fmpq_get_d(ends + 1) - fmpq_get_d(ends));
        const slong count =
            len > 2 && (double) (PIECE_DENSITY * len) > covered ? PIECE_DENSITY * len : 1;

        if ((status = chebarb_job_afford(
                 job, "fitting",
                 (double) count * 16 * (double) (grid->n + 8) +
                     chebarb_ball_bytes((double) len * (double) (grid->n + 5), grid->prec))))
            break;

        fmpq * shares = _fmpq_vec_init(count + 1);

        chebyshev_shares(shares, count, ends, ends + 1);
        add(grid, shares + (i == 0), count - (i == 0));
        _fmpq_vec_clear(shares, count + 1);
        status = chebarb_job_tick(job, "following the function", i, f->length);
    }
    return status;
}

chebarb_status
minimax_grid_follow(minimax_grid_t grid)
{
    const minimax_span_struct * span = grid->span;
    mag_t tol, weight;

    mag_init(tol);
    mag_init(weight);
    arb_chebfun_size(weight, span->w);
    mag_div(tol, grid->size, weight);
    mag_mul_2exp_si(tol, tol, -FEATURE_BITS);
    mag_mul_2exp_si(weight, weight, -FEATURE_BITS);

    chebarb_status status = follow(grid, span->g, tol);

    if (!status && span->model->measure != CHEBARB_MINIMAX_ABSOLUTE)
        status = follow(grid, span->w, weight);
    grid->frozen = 1;
    mag_clear(tol);
    mag_clear(weight);
    return status;
}

minimax_table
minimax_grid_table(const minimax_grid_t grid)
{
    return (minimax_table){grid->rows, grid->residual, grid->count, grid->n, grid->n};
}

int
minimax_grid_sharpen(minimax_grid_t grid, const double * y, double slack)
{
    const minimax_table table = minimax_grid_table(grid);
    const double largest = minimax_table_errors(grid->errors, &table, y);
    const slong last = grid->count - 1, *order = grid->order;
    fmpq * shares = _fmpq_vec_init(grid->count);
    slong count = 0, gap = 0; /* the gaps before this one have been dealt with */

    for (slong i = 0; i <= last; i++)
    {
        const double sign = grid->errors[order[i]] < 0 ? -1 : 1;
        const double peak = sign * grid->errors[order[i]];
        const double left = peak - sign * grid->errors[order[FLINT_MAX(i - 1, 0)]];
        const double right = peak - sign * grid->errors[order[FLINT_MIN(i + 1, last)]];
        const double drop = fmax(left, right);

        if (!(left >= 0 && right >= 0 && drop > slack * largest && peak + 2 * drop > largest))
            continue;
        for (gap = FLINT_MAX(gap, i - 1); gap <= i && gap < last; gap++)
        {
            fmpq_add(shares + count, grid->shares + order[gap], grid->shares + order[gap + 1]);
            fmpq_div_2exp(shares + count, shares + count, 1);
            count += !fmpq_equal(shares + count, grid->shares + order[gap]);
        }
    }
    add(grid, shares, count);
    _fmpq_vec_clear(shares, last + 1);
    return count > 0;
}
