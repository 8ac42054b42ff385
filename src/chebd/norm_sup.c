/* See doc/proofs/double.rst, "sup norm", "envelope" and "local refinement". */

#include <string.h>
#include "chebd/kernels.h"

/* A mag_t cannot show a ratio much nearer to 1 than this. */
#define LEAST_RATIO (1 + 0x1p-25)
/* The shares of ratio - 1 for a neglected tail, and for the grid or the search. */
#define TAIL_SHARE (1.0 / 64)
#define SEARCH_SHARE 0.5
#define GRID_SHARE 0.93

/* Rather than take a grid of more points per degree than this, or a very large one, refine. */
#define DENSEST_GRID 12
#define LARGEST_DENSE_GRID 1e6
/* The points per degree with which local interpolation reaches FINE_RATIO, and any ratio. */
#define FINE_RATIO 1.0001
#define COARSE_BASE 4
#define FINE_BASE 8

/* The points of local interpolation, the factor binomial(POINTS, POINTS / 2) / 4^POINTS of its
   remainder, and its relative rounding. */
#define POINTS 16
#define LAGRANGE_FACTOR (12870 * 0x1p-32)
#define LOCAL_ROUNDING 0x1p-38
#define DEEPEST_SEARCH 0x1p-24

/* The search for the largest value of the local interpolants. */
typedef struct
{
    double differences[POINTS], curvature; /* of the present cell */
    double ratio;
    chebd_bounds found;
} search;

/* The j-th point of Gauss's formula: 0, 1, -1, 2, -2, ... */
static int
gauss_point(int j)
{
    return j % 2 ? (j + 1) / 2 : -j / 2;
}

static double
local_size(const search * s, double t)
{
    double value = s->differences[POINTS - 1];
    for (int j = POINTS - 2; j >= 0; j--)
        value = s->differences[j] + value * ((t - gauss_point(j)) / (j + 1));
    return fabs(value);
}

static void
bisect(search * s, double t, double width, double left, double right)
{
    const double best = FLINT_MAX(left, right);
    s->found.lower = FLINT_MAX(s->found.lower, best);
    const double bound = chebd_up(best + s->curvature * width * width / 8, 1);
    if (bound <= s->ratio * s->found.lower || width <= DEEPEST_SEARCH)
    {
        s->found.upper = FLINT_MAX(s->found.upper, bound);
        return;
    }
    const double middle = local_size(s, t + width / 2);
    bisect(s, t, width / 2, left, middle);
    bisect(s, t + width / 2, width / 2, middle, right);
}

/* Searches between the points i and i + 1. */
static void
search_cell(search * s, const double * values, slong i, slong n)
{
    const int centre = POINTS / 2 - 1;
    double table[POINTS], sum = 0;
    for (int j = 0; j < POINTS; j++)
        table[j] = values[chebd_transform_index(i - centre + j, n)];
    for (int j = 0; j < POINTS; j++)
    {
        s->differences[j] = table[centre - j / 2];
        sum += j < 2 ? 0 : (j == 2 ? 1 : 2) * fabs(s->differences[j]);
        for (int m = 0; m + j + 1 < POINTS; m++)
            table[m] = table[m + 1] - table[m];
    }
    s->curvature = chebd_up(sum, POINTS);
    bisect(s, 0, 1, fabs(s->differences[0]), fabs(s->differences[0] + s->differences[1]));
}

chebd_bounds
chebd_refine_sup(chebd_bounds coarse, const double * values, double value_err, slong degree,
                 slong n, double ratio)
{
    /* No point nearest to a maximum has a computed value below the threshold. */
    const double threshold =
        chebd_difference_down(coarse.lower / chebd_sup_from_grid(1, degree, n), value_err);
    search s = {{0}, 0, 1 + SEARCH_SHARE * (ratio - 1), {0, 0}};
    s.found.lower = chebd_difference_down(coarse.lower, 0);
    for (slong i = -1; i < n; i++)
        if (fabs(values[chebd_transform_index(i, n)]) >= threshold ||
            fabs(values[chebd_transform_index(i + 1, n)]) >= threshold)
            search_cell(&s, values, i, n);

    double remainder = CHEBD_PI_UP * (double) degree / (double) n;
    for (int power = 1; power < POINTS; power *= 2)
        remainder *= remainder;
    const double relative = remainder * LAGRANGE_FACTOR + LOCAL_ROUNDING;
    const double err = chebd_up(relative * coarse.upper + POINTS * value_err, WORD(3) * POINTS);
    return (chebd_bounds){chebd_difference_down(s.found.lower, err),
                          chebd_up(s.found.upper + err, 1)};
}

/* The points per degree with which the grid alone gives bounds within 1 + excess. */
static double
grid_density(double excess)
{
    return CHEBD_PI_UP / 2 / sqrt(2 - 2 / (1 + excess));
}

static slong
grid_size(slong degree, double ratio)
{
    double density = grid_density(GRID_SHARE * (ratio - 1));
    const double base = ratio >= FINE_RATIO ? COARSE_BASE : FINE_BASE;
    if (density > DENSEST_GRID || density * (double) degree > LARGEST_DENSE_GRID)
        density = FLINT_MIN(density, base);
    return chebd_transform_size((slong) (density * (double) degree) + 1);
}

/* The terms from centre - reach to centre + reach, of which the last may be missing. */
typedef struct
{
    slong centre, reach;
    slong n; /* the size of a grid for their envelope, or 0 if that would be of no use */
} band;

static band
find_band(const double * c, slong len, double ratio)
{
    slong first = 0;
    while (first + 1 < len && c[first] == 0)
        first++;
    band b = {(first + len) / 2, (len - first) / 2, 0};
    if (first == 0)
        return b;
    const double loss = chebd_sup_from_grid(1, b.reach, b.centre);
    const double excess = (1 + GRID_SHARE * (ratio - 1)) / loss - 1;
    const double points = excess > 0 ? grid_density(excess) * (double) b.reach : INFINITY;
    if (2 * points < (double) grid_size(len - 1, ratio))
        b.n = chebd_transform_size((slong) points + 1);
    return b;
}

/* Bounds the norm through that of the complex sum of the c_(centre + j) exp(i j theta). On the
   grid, sin(j theta) is cos((n - j) theta). */
static chebd_bounds
envelope_bounds(const double * c, slong len, band b, chebd_ctx_t ctx)
{
    const slong n = b.n;
    double *re = chebd_ctx_scratch(ctx, 4 * n), *im = re + n, *terms = im + n, *work = terms + n;
    double err = 0;
    for (int sine = 0; sine < 2; sine++)
    {
        memset(terms, 0, n * sizeof(double));
        terms[0] = sine ? 0 : c[b.centre];
        for (slong j = 1; j <= b.reach; j++)
        {
            const double above = b.centre + j < len ? c[b.centre + j] : 0, below = c[b.centre - j];
            terms[sine ? n - j : j] = sine ? above - below : above + below;
        }
        chebd_transform(sine ? im : re, work, terms, n, n, ctx);
        const double sum = chebd_abs_sum(terms, n);
        err += isinf(sum) ? sum : chebd_value_error(chebd_rms(terms, n), n) + CHEBD_UNIT * sum;
    }

    double square = 0;
    for (slong j = 0; j < n; j++)
        square = FLINT_MAX(square, re[j] * re[j] + im[j] * im[j]);
    const double max = sqrt(square);
    err = chebd_up(err + 4 * CHEBD_UNIT * max, 8);
    const double lower =
        chebd_difference_down(max, err) / chebd_sup_from_grid(1, b.reach, b.centre);
    return (chebd_bounds){chebd_difference_down(lower, 0),
                          chebd_sup_from_grid(chebd_up(max + err, 1), b.reach, n)};
}

static chebd_bounds
grid_bounds(const double * c, slong len, double ratio, chebd_ctx_t ctx)
{
    const slong n = grid_size(len - 1, ratio);
    double * values = chebd_ctx_scratch(ctx, 2 * n);
    chebd_transform(values, values + n, c, len, n, ctx);
    const double max = chebd_ctx_kernels(ctx, n)->abs_max(values, n);
    const double value_err = chebd_value_error(chebd_rms(c, len), n);
    const chebd_bounds coarse = {chebd_difference_down(max, value_err),
                                 chebd_sup_from_grid(chebd_up(max + value_err, 1), len - 1, n)};
    if (coarse.upper <= (1 + GRID_SHARE * (ratio - 1)) * coarse.lower ||
        n < COARSE_BASE * (len - 1) || coarse.lower <= value_err || isinf(coarse.upper))
        return coarse;
    return chebd_refine_sup(coarse, values, value_err, len - 1, n, ratio);
}

/* From the l1 norm, and the values at the ends. */
static chebd_bounds
sum_bounds(const double * c, slong len)
{
    double parts[2] = {0, 0};
    for (slong k = 0; k < len; k++)
        parts[k % 2] += c[k];
    const double sum = chebd_abs_sum(c, len);
    const double rounding = (double) len * CHEBD_UNIT * sum;
    return (chebd_bounds){chebd_difference_down(fabs(parts[0]) + fabs(parts[1]), rounding), sum};
}

static chebd_bounds
polynomial_bounds(const chebd_t f, double ratio, chebd_ctx_t ctx)
{
    const chebd_bounds quick = sum_bounds(f->c, f->length);
    if (isinf(quick.upper) || quick.upper <= (1 + SEARCH_SHARE * (ratio - 1)) * quick.lower)
        return quick;

    chebd_struct head = *f;
    head.err = 0;
    const double share = TAIL_SHARE * (ratio - 1) / ratio;
    chebd_chop(&head, share * fmax(quick.lower, chebd_rms(f->c, f->length)));
    if (head.length == 0)
        return quick;

    const band b = find_band(head.c, head.length, ratio);
    const chebd_bounds grid = b.n > 0 ? envelope_bounds(head.c, head.length, b, ctx)
                                      : grid_bounds(head.c, head.length, ratio, ctx);
    const double lower = chebd_difference_down(grid.lower, head.err);
    const double upper = chebd_up(grid.upper + head.err, 1);
    return (chebd_bounds){FLINT_MAX(lower, quick.lower), FLINT_MIN(upper, quick.upper)};
}

void
chebd_norm_sup(mag_t lower, mag_t upper, const chebd_t f, double ratio, chebd_ctx_t ctx)
{
    mag_zero(lower);
    mag_zero(upper);
    if (chebd_is_zero(f))
        return;

    ratio = ratio >= LEAST_RATIO ? FLINT_MIN(ratio, CHEBD_HUGE) : LEAST_RATIO;
    const chebd_bounds poly = polynomial_bounds(f, ratio, ctx);
    const double bound = chebd_up(poly.upper + f->err, 1);
    if (isinf(bound))
    {
        mag_inf(upper);
        return;
    }
    mag_set_d(upper, bound);
    mag_set_d_lower(lower, chebd_difference_down(poly.lower, f->err));
}
