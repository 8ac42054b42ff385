/* See doc/proofs/polynomials.rst, "restriction". */

#include <math.h>
#include "arb_chebpoly/evaluator.h"
#include "arb_chebpoly/scale.h"
#include "base/job.h"

/* Up to this length, composing is faster than interpolating. */
#define COMPOSE_CUTOFF 8
/* The coefficients' sizes are summed in this many blocks. */
#define BLOCKS 32
/* The values of log(rho) that are tried: the largest, the ratio between them, and their number. */
#define WIDEST_ELLIPSE 200.0
#define ELLIPSE_STEP 0.7
#define ELLIPSE_TRIALS 56

/* The map x = mid + half t, and how to interpolate on its range. */
typedef struct
{
    arb_t mid, half;
    slong n;
} part;

typedef struct
{
    const arb_chebpoly_struct * f;
    arb_chebpoly_struct * res;
    mag_ptr err;
    arb_srcptr ends;
    part * parts;
    slong prec, wp;
    mag_t tol, radii;
    slong block_len, blocks;
    mag_struct block_sums[BLOCKS];
    double block_logs[BLOCKS]; /* of the sums over tol */
    arb_ptr nodes;             /* for the largest n */
    slong largest_n;
    chebarb_evaluator_t evaluator;
} restriction;

static slong
block_degree(const restriction * r, slong block)
{
    return FLINT_MIN((block + 1) * r->block_len, r->f->length) - 1;
}

static void
sum_blocks(restriction * r)
{
    mag_t size;
    mag_init(size);
    r->block_len = (r->f->length + BLOCKS - 1) / BLOCKS;
    r->blocks = (r->f->length + r->block_len - 1) / r->block_len;
    for (slong k = 0; k < r->f->length; k++)
    {
        mag_ptr sum = r->block_sums + k / r->block_len;
        arf_get_mag(size, arb_midref(r->f->coeffs + k));
        mag_add(sum, sum, size);
        mag_add(r->tol, r->tol, size);
    }
    mag_mul_2exp_si(r->tol, r->tol, -r->prec - 1);
    for (slong b = 0; b < r->blocks; b++)
    {
        const slong bits = _fmpz_sub_small(MAG_EXPREF(r->block_sums + b), MAG_EXPREF(r->tol)) + 1;
        r->block_logs[b] = mag_is_zero(r->block_sums + b) ? -INFINITY : (double) bits * log(2);
    }
    mag_clear(size);
}

/* Estimates log(R), as image_rate bounds it; gap is 1 - |mid|. */
static double
guess_log_rate(double gap, double half, double log_rho)
{
    const double major = half * cosh(log_rho), minor = half * sinh(log_rho);
    const double near = gap - major, far = 2 - near;
    const double corner = (hypot(near, minor) - near + hypot(far, minor) - far) / 2;
    const double excess = fmin(corner, major - half);
    return log1p(excess + sqrt(excess * (2 + excess)));
}

/* Estimates the least degree at which some ellipse proves the tolerance, and finds that ellipse. */
static double
guess_degree(double * best_log_rho, const restriction * r, const part * p)
{
    const double gap = 1 - fabs(arf_get_d(arb_midref(p->mid), ARF_RND_UP));
    const double half =
        mag_get_d(arb_radref(p->half)) + fabs(arf_get_d(arb_midref(p->half), ARF_RND_UP));
    double best = INFINITY, log_rho = WIDEST_ELLIPSE;
    for (int trial = 0; trial < ELLIPSE_TRIALS; trial++, log_rho *= ELLIPSE_STEP)
    {
        const double log_rate = guess_log_rate(gap, half, log_rho);
        double log_max = 0;
        for (slong b = 0; b < r->blocks; b++)
        {
            const double log_term = r->block_logs[b] + (double) block_degree(r, b) * log_rate;
            log_max = FLINT_MAX(log_max, log_term);
        }
        const double degree = (log_max + log(4.0 * BLOCKS / expm1(log_rho))) / log_rho;
        if (degree > 2 * best)
            break;
        if (degree < best)
        {
            best = degree;
            *best_log_rho = log_rho;
        }
    }
    return best;
}

/* Bounds the R of a Bernstein ellipse that holds the image of the ellipse rho. */
static void
image_rate(mag_t res, const part * p, const arb_t rho, slong prec)
{
    arb_t major, minor, x, y;
    mag_t corner;
    arb_init(major);
    arb_init(minor);
    arb_init(x);
    arb_init(y);
    mag_init(corner);

    arb_abs(y, p->half);
    arb_inv(x, rho, prec);
    arb_sub(minor, rho, x, prec);
    arb_mul_2exp_si(minor, minor, -1);
    arb_add(major, minor, x, prec);
    arb_mul(minor, minor, y, prec);
    arb_mul(major, major, y, prec);
    arb_sub(x, major, y, prec);
    arb_get_mag(res, x);

    arb_abs(x, p->mid);
    arb_add(major, major, x, prec);
    arb_sub_ui(x, major, 1, prec);
    arb_add_ui(y, major, 1, prec);
    arb_hypot(x, x, minor, prec);
    arb_hypot(y, y, minor, prec);
    arb_add(x, x, y, prec);
    arb_mul_2exp_si(x, x, -1);
    arb_sub_ui(x, x, 1, prec);
    arb_get_mag(corner, x);

    mag_min(res, res, corner);
    _arb_chebpoly_growth_rate(res, res);
    arb_clear(major);
    arb_clear(minor);
    arb_clear(x);
    arb_clear(y);
    mag_clear(corner);
}

/* Bounds the l1 error of the interpolant by 4 M rho^-n / (rho - 1). */
static void
interpolation_error(mag_t res, const restriction * r, const part * p, double log_rho)
{
    arb_t rho;
    mag_t rate, term;
    arb_init(rho);
    mag_init(rate);
    mag_init(term);
    arb_set_d(rho, exp(log_rho));
    image_rate(rate, p, rho, 2 * (slong) FLINT_BITS);

    mag_pow_ui(term, rate, r->block_len);
    mag_pow_ui(rate, rate, r->block_len - 1);
    mag_zero(res);
    for (slong b = r->blocks - 1; b >= 0; b--)
    {
        mag_mul(res, res, term);
        mag_add(res, res, r->block_sums + b);
    }
    mag_mul(res, res, rate);
    mag_mul_2exp_si(res, res, 2);

    arb_get_mag_lower(rate, rho);
    mag_pow_ui_lower(term, rate, p->n);
    mag_div(res, res, term);
    mag_one(term);
    mag_sub_lower(term, rate, term);
    mag_div(res, res, term);
    arb_clear(rho);
    mag_clear(rate);
    mag_clear(term);
}

static slong
power_of_two_above(slong n)
{
    return n <= 2 ? 2 : WORD(1) << FLINT_BIT_COUNT(n - 1);
}

/* Chooses part i's n, or 0 for composition, and sets its error to that of interpolating. */
static void
plan_part(restriction * r, slong i)
{
    part * p = r->parts + i;
    mag_zero(r->err + i);
    p->n = r->f->length <= COMPOSE_CUTOFF ? 0 : power_of_two_above(r->f->length - 1);
    if (p->n == 0)
        return;

    double log_rho = 1;
    const double degree = guess_degree(&log_rho, r, p);
    if (2 * degree >= (double) p->n)
        return;
    const slong exact_n = p->n;
    p->n = power_of_two_above((slong) fmax(degree, 0) + 1);
    interpolation_error(r->err + i, r, p, log_rho);
    while (p->n < exact_n && mag_cmp(r->err + i, r->tol) > 0)
    {
        p->n *= 2;
        interpolation_error(r->err + i, r, p, log_rho);
    }
    if (p->n >= exact_n)
        mag_zero(r->err + i);
}

/* Clenshaw's recurrence on polynomials, for f's midpoints. */
static void
compose(arb_chebpoly_t res, const arb_chebpoly_t f, const part * p, slong prec)
{
    const slong len = f->length;
    arb_ptr both = _arb_vec_init(2 * len + 2), newer = both, older = both + len + 1;
    for (slong k = len - 1; k >= 0; k--)
    {
        const slong used = len - 1 - k;
        _arb_vec_neg(older, older, used);
        arb_add_arf(older, older, arb_midref(f->coeffs + k), prec);
        /* The last step takes x for 2 x. */
        _arb_vec_scalar_mul_2exp_si(older, older, used + 1, k == 0);
        for (slong j = 0; j < used; j++)
        {
            for (int twice = 0; twice < 2; twice++)
            {
                arb_addmul(older + j, newer + j, p->mid, prec);
                arb_addmul(older + (twice ? j + 1 : FLINT_ABS(j - 1)), newer + j, p->half, prec);
            }
        }
        arb_ptr newest = older;
        older = newer;
        newer = newest;
    }
    arb_chebpoly_fit_length(res, len);
    _arb_vec_scalar_mul_2exp_si(res->coeffs, newer, len, -1);
    _arb_chebpoly_set_length(res, len);
    _arb_vec_clear(both, 2 * len + 2);
}

static void
interpolate(arb_chebpoly_t res, const restriction * r, const part * p)
{
    arb_ptr values = _arb_vec_init(p->n + 1);
    for (slong j = 0; j <= p->n; j++)
    {
        arb_mul(values + j, p->half, r->nodes + j * (r->largest_n / p->n), r->wp);
        arb_add(values + j, values + j, p->mid, r->wp);
        chebarb_evaluator_evaluate(values + j, r->evaluator, values + j, r->wp);
    }
    arb_chebpoly_interpolate(res, values, p->n, r->prec + (slong) FLINT_BIT_COUNT(p->n));
    /* Beyond f's degree the interpolant's coefficients are zero. */
    arb_chebpoly_truncate(res, r->f->length);
    _arb_vec_clear(values, p->n + 1);
}

/* Moves to err the longest tail whose midpoints sum to at most tol. */
static void
chop(arb_chebpoly_t f, mag_t err, const mag_t tol)
{
    mag_t tail, size;
    mag_init(tail);
    mag_init(size);
    slong len = f->length;
    for (; len > 1; len--)
    {
        arf_get_mag(size, arb_midref(f->coeffs + len - 1));
        mag_add(tail, tail, size);
        if (mag_cmp(tail, tol) > 0)
            break;
        mag_add(size, size, arb_radref(f->coeffs + len - 1));
        mag_add(err, err, size);
    }
    _arb_chebpoly_set_length(f, len);
    _arb_chebpoly_normalise(f);
    mag_clear(tail);
    mag_clear(size);
}

/* Adds the l1 norm that f's radii can have on any part. */
static void
add_radii(mag_t err, const restriction * r)
{
    if (mag_is_zero(r->radii))
        return;
    mag_t factor;
    mag_init(factor);
    mag_set_ui(factor, 2 * r->f->length - 1);
    mag_sqrt(factor, factor);
    mag_addmul(err, factor, r->radii);
    mag_clear(factor);
}

static void
restrict_part(slong i, void * param)
{
    const restriction * r = param;
    const part * p = r->parts + i;
    if (p->n < 0)
    {
        arb_chebpoly_zero(r->res + i);
        mag_inf(r->err + i);
        return;
    }
    if (p->n == 0)
        compose(r->res + i, r->f, p, r->wp);
    else
        interpolate(r->res + i, r, p);
    chop(r->res + i, r->err + i, r->tol);
    add_radii(r->err + i, r);
}

static int
meets_interval(const arb_t t)
{
    arb_t interval;
    arb_init(interval);
    mag_one(arb_radref(interval));
    const int meets = arb_is_finite(t) && arb_overlaps(t, interval);
    arb_clear(interval);
    return meets;
}

/* Sets up the parts, with n = -1 for those that have no bound; returns their number of nodes. */
static slong
plan_parts(restriction * r, slong count)
{
    const int finite = arb_chebpoly_is_finite(r->f);
    slong total = 0;
    for (slong i = 0; i < count; i++)
    {
        part * p = r->parts + i;
        arb_init(p->mid);
        arb_init(p->half);
        arb_add(p->mid, r->ends + i + 1, r->ends + i, r->wp);
        arb_sub(p->half, r->ends + i + 1, r->ends + i, r->wp);
        arb_mul_2exp_si(p->mid, p->mid, -1);
        arb_mul_2exp_si(p->half, p->half, -1);
        p->n = -1;
        if (finite && meets_interval(r->ends + i) && meets_interval(r->ends + i + 1))
            plan_part(r, i);
        r->largest_n = FLINT_MAX(r->largest_n, p->n);
        total += p->n + 1;
    }
    return total;
}

static void
restrict_parts(restriction * r, slong count)
{
    r->parts = flint_malloc(count * sizeof(part));
    const slong total = plan_parts(r, count);
    if (r->largest_n > 0)
    {
        r->nodes = _arb_vec_init(r->largest_n + 1);
        arb_chebpoly_nodes(r->nodes, r->largest_n, r->wp);
        chebarb_evaluator_init(r->evaluator, r->f, total,
                               r->prec + (slong) FLINT_BIT_COUNT(r->largest_n) + 2);
    }
    chebarb_parallel_for(restrict_part, r, count);
    if (r->largest_n > 0)
    {
        _arb_vec_clear(r->nodes, r->largest_n + 1);
        chebarb_evaluator_clear(r->evaluator);
    }
    for (slong i = 0; i < count; i++)
    {
        arb_clear(r->parts[i].mid);
        arb_clear(r->parts[i].half);
    }
    flint_free(r->parts);
}

void
arb_chebpoly_restrict_vec(arb_chebpoly_struct * res, mag_ptr err, const arb_chebpoly_t f,
                          arb_srcptr ends, slong count, slong prec)
{
    if (f->length <= 1 || count <= 0)
    {
        for (slong i = 0; i < count; i++)
        {
            arb_chebpoly_set(res + i, f);
            mag_zero(err + i);
        }
        return;
    }

    restriction r = {.f = f, .res = res, .err = err, .ends = ends, .prec = prec};
    r.wp = prec + 3 * (slong) FLINT_BIT_COUNT(f->length) + 8;
    mag_init(r.tol);
    mag_init(r.radii);
    for (slong b = 0; b < BLOCKS; b++)
        mag_init(r.block_sums + b);
    _arb_chebpoly_radii_sum(r.radii, f->coeffs, f->length);
    sum_blocks(&r);

    /* One of the results may be f. */
    arb_chebpoly_t copy;
    arb_chebpoly_init(copy);
    for (slong i = 0; i < count; i++)
    {
        if (res + i == f)
        {
            arb_chebpoly_swap(copy, res + i);
            r.f = copy;
        }
    }
    restrict_parts(&r, count);

    arb_chebpoly_clear(copy);
    mag_clear(r.tol);
    mag_clear(r.radii);
    for (slong b = 0; b < BLOCKS; b++)
        mag_clear(r.block_sums + b);
}

void
arb_chebpoly_restrict(arb_chebpoly_t res, mag_t err, const arb_chebpoly_t f, const arb_t lo,
                      const arb_t hi, slong prec)
{
    const arb_struct ends[2] = {*lo, *hi};
    arb_chebpoly_restrict_vec(res, err, f, ends, 1, prec);
}
