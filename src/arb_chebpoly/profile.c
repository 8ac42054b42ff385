/* See doc/proofs/polynomials.rst, "restriction". */

#include "arb_chebpoly/profile.h"
#include "arb_chebpoly/evaluator.h"
#include "chebd/internal.h"

/* The values of log(rho) that are tried: the largest, the ratio between them, and their number. */
#define WIDEST_ELLIPSE 200.0
#define ELLIPSE_STEP 0.7
#define ELLIPSE_TRIALS 56

static slong
block_degree(const chebarb_profile_t p, slong block)
{
    return FLINT_MIN((block + 1) * p->block_len, p->length) - 1;
}

void
chebarb_profile_init(chebarb_profile_t p, const arb_chebpoly_t f, slong prec)
{
    mag_t size;
    mag_init(size);
    mag_init(p->tol);
    p->length = f->length;
    p->block_len = (f->length + CHEBARB_PROFILE_BLOCKS - 1) / CHEBARB_PROFILE_BLOCKS;
    p->blocks = (f->length + p->block_len - 1) / p->block_len;
    for (slong b = 0; b < p->blocks; b++)
    {
        mag_init(p->sums + b);
        for (slong k = b * p->block_len; k <= block_degree(p, b); k++)
        {
            arf_get_mag(size, arb_midref(f->coeffs + k));
            mag_add(p->sums + b, p->sums + b, size);
        }
        mag_add(p->tol, p->tol, p->sums + b);
    }
    mag_mul_2exp_si(p->tol, p->tol, -prec - 1);
    for (slong b = 0; b < p->blocks; b++)
    {
        const slong bits = _fmpz_sub_small(MAG_EXPREF(p->sums + b), MAG_EXPREF(p->tol)) + 1;
        p->logs[b] = mag_is_zero(p->sums + b) ? -INFINITY : (double) bits * log(2);
    }
    mag_clear(size);
}

void
chebarb_profile_clear(chebarb_profile_t p)
{
    mag_clear(p->tol);
    for (slong b = 0; b < p->blocks; b++)
        mag_clear(p->sums + b);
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
guess_degree(double * best_log_rho, const chebarb_profile_t p, const arb_t mid,
             const arb_t half_ball)
{
    const double gap = 1 - fabs(arf_get_d(arb_midref(mid), ARF_RND_UP));
    const double half =
        mag_get_d(arb_radref(half_ball)) + fabs(arf_get_d(arb_midref(half_ball), ARF_RND_UP));
    double best = INFINITY, log_rho = WIDEST_ELLIPSE;
    for (int trial = 0; trial < ELLIPSE_TRIALS; trial++, log_rho *= ELLIPSE_STEP)
    {
        const double log_rate = guess_log_rate(gap, half, log_rho);
        double log_max = 0;
        for (slong b = 0; b < p->blocks; b++)
        {
            const double log_term = p->logs[b] + (double) block_degree(p, b) * log_rate;
            log_max = FLINT_MAX(log_max, log_term);
        }
        const double degree =
            (log_max + log(4.0 * CHEBARB_PROFILE_BLOCKS / expm1(log_rho))) / log_rho;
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
image_rate(mag_t res, const arb_t mid, const arb_t half, const arb_t rho, slong prec)
{
    arb_t major, minor, x, y;
    mag_t corner;
    arb_init(major);
    arb_init(minor);
    arb_init(x);
    arb_init(y);
    mag_init(corner);

    arb_abs(y, half);
    arb_inv(x, rho, prec);
    arb_sub(minor, rho, x, prec);
    arb_mul_2exp_si(minor, minor, -1);
    arb_add(major, minor, x, prec);
    arb_mul(minor, minor, y, prec);
    arb_mul(major, major, y, prec);
    arb_sub(x, major, y, prec);
    arb_get_mag(res, x);

    arb_abs(x, mid);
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

/* The bound is 4 M rho^-n / (rho - 1). */
void
chebarb_profile_error(mag_t res, const chebarb_profile_t p, const arb_t mid, const arb_t half,
                      double rho, slong n)
{
    arb_t radius;
    mag_t rate, term;
    arb_init(radius);
    mag_init(rate);
    mag_init(term);
    arb_set_d(radius, rho);
    image_rate(rate, mid, half, radius, 2 * (slong) FLINT_BITS);

    mag_pow_ui(term, rate, p->block_len);
    mag_pow_ui(rate, rate, p->block_len - 1);
    mag_zero(res);
    for (slong b = p->blocks - 1; b >= 0; b--)
    {
        mag_mul(res, res, term);
        mag_add(res, res, p->sums + b);
    }
    mag_mul(res, res, rate);
    mag_mul_2exp_si(res, res, 2);

    arb_get_mag_lower(rate, radius);
    mag_pow_ui_lower(term, rate, n);
    mag_div(res, res, term);
    mag_one(term);
    mag_sub_lower(term, rate, term);
    mag_div(res, res, term);
    arb_clear(radius);
    mag_clear(rate);
    mag_clear(term);
}

slong
chebarb_profile_degree(mag_t err, const chebarb_profile_t p, const arb_t mid, const arb_t half)
{
    const slong exact = chebd_transform_size(p->length - 1);
    double log_rho = 1;
    const double degree = fmin(fmax(guess_degree(&log_rho, p, mid, half), 0), (double) exact);
    for (slong n = chebd_transform_size((slong) degree + 1); n < exact; n *= 2)
    {
        chebarb_profile_error(err, p, mid, half, exp(log_rho), n);
        if (mag_cmp(err, p->tol) <= 0)
            return n;
    }
    mag_zero(err);
    return exact;
}
