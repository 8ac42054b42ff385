/* Interpolates g(p), with the error bounded on an ellipse, then adds the effect of f - p.
   See doc/proofs/models.rst, "composition". */

#include <math.h>
#include "arb_chebmodel/compose.h"

/* g is to vary little within 2^MARGIN_BITS grains of the range. */
#define MARGIN_BITS 3
#define CLOSE_SLACK 1.25
/* A bound on an ellipse enters only by its logarithm. */
#define ELLIPSE_SLACK 1024.0
#define LARGEST_SIGMA 16.0
#define SIGMA_STEP 1.4142
#define SIZE_NODES 16
#define RADIUS_TRIALS 64
/* An ellipse is given up if its bound needs this many times the limit on the nodes. */
#define DEGREE_EXCESS 64.0

typedef struct
{
    const chebmodel_outer * outer;
    arb_chebmodel_t f;   /* with exact coefficients */
    chebmodel_box range; /* real; it holds every function in f */
    mag_t height, slope; /* bounds on |g| and |g'| there */
    double sigma;        /* |g(p)| <= bound on the ellipse of parameter exp(sigma) */
    mag_t bound;
    slong prec;
} composition;

static void
box_init(chebmodel_box * box, const mag_t grain)
{
    chebmodel_interval_init(box->re);
    mag_init(box->im);
    mag_init_set(box->grain, grain);
}

static void
box_clear(chebmodel_box * box)
{
    chebmodel_interval_clear(box->re);
    mag_clear(box->im);
    mag_clear(box->grain);
}

/* Bounds |g| within margin of the box. */
static void
bound_near(mag_t res, const composition * c, const chebmodel_box * box, const mag_t margin,
           double slack)
{
    chebmodel_box larger;

    box_init(&larger, box->grain);
    chebmodel_interval_widen(larger.re, box->re, margin, c->prec);
    mag_add(larger.im, box->im, margin);
    c->outer->bound(res, c->outer->g, &larger, slack);
    box_clear(&larger);
}

/* Encloses f's range ever more closely, until g hardly feels what is left of the overestimate.
   Returns whether g is holomorphic there. */
static int
enclose_range(composition * c, slong prec)
{
    mag_t margin, near;

    mag_init(margin);
    mag_init(near);
    mag_inf(c->range.grain);
    while (chebmodel_next_tolerance(c->range.grain, c->f->poly, prec))
    {
        chebmodel_range(c->range.re, c->f->poly, c->range.grain, c->prec);
        chebmodel_interval_widen(c->range.re, c->range.re, c->f->err_sup, c->prec);
        c->outer->bound(c->height, c->outer->g, &c->range, CLOSE_SLACK);
        c->outer->slope(c->slope, c->outer->g, &c->range);
        if (mag_is_inf(c->height) || mag_is_inf(c->slope))
            continue;
        mag_mul_2exp_si(margin, c->range.grain, MARGIN_BITS);
        bound_near(near, c, &c->range, margin, CLOSE_SLACK);
        mag_mul_2exp_si(near, near, -1);
        if (mag_cmp(near, c->height) <= 0)
            break;
    }
    mag_clear(margin);
    mag_clear(near);
    return mag_is_finite(c->height) && mag_is_finite(c->slope);
}

/* Bounds |g(p(z) + w)| for z in the ellipse of parameter exp(sigma) and |w| <= margin. */
static void
bound_on_ellipse(mag_t res, const composition * c, double sigma, const mag_t margin)
{
    chebmodel_box box;

    box_init(&box, c->range.grain);
    chebmodel_ellipse_image(&box, c->f->poly, sigma, c->prec);
    bound_near(res, c, &box, margin, ELLIPSE_SLACK);
    box_clear(&box);
}

/* An ellipse just inside that of parameter exp(sigma), with the latter's bound. */
static void
ellipse_init(ellipse_t e, const mag_t bound, double sigma)
{
    arb_t excess;

    arb_init(excess);
    mag_init(e->excess);
    mag_init_set(e->bound, bound);
    arb_set_d(excess, sigma);
    arb_expm1(excess, excess, MAG_BITS);
    arb_get_mag_lower(e->excess, excess);
    arb_clear(excess);
}

static void
ellipse_clear(ellipse_t e)
{
    mag_clear(e->excess);
    mag_clear(e->bound);
}

/* About the degree at which twice the tail falls to tol. */
static double
degree_needed(const mag_t bound, double sigma, const mag_t tol)
{
    mag_t ratio;

    if (mag_is_zero(bound))
        return 1;
    mag_init(ratio);
    mag_div(ratio, bound, tol);
    mag_log(ratio, ratio);
    const double n = mag_is_inf(ratio) ? HUGE_VAL : (mag_get_d(ratio) + log(4 / sigma)) / sigma;

    mag_clear(ratio);
    return fmax(n, 1);
}

/* Takes this ellipse if it needs a lower degree than *best. */
static int
try_ellipse(composition * c, double * best, double sigma, const mag_t tol)
{
    mag_t bound, zero;

    mag_init(bound);
    mag_init(zero);
    bound_on_ellipse(bound, c, sigma, zero);
    const double n = degree_needed(bound, sigma, tol);
    const int better = n < *best;

    if (better)
    {
        *best = n;
        c->sigma = sigma;
        mag_swap(c->bound, bound);
    }
    mag_clear(bound);
    mag_clear(zero);
    return better;
}

/* Returns the degree that the best ellipse found needs, which is infinite if none was. */
static double
choose_ellipse(composition * c, const mag_t tol, slong limit)
{
    const double first = 2.0 / (double) FLINT_MAX(c->f->poly->length - 1, 1);
    double best = HUGE_VAL, sigma = first;

    while (sigma * (double) limit >= 1 && (try_ellipse(c, &best, sigma, tol) || isinf(best)))
        sigma /= 4;
    if (isinf(best))
        return best;
    for (double step = 4; c->sigma >= first && step * c->sigma <= LARGEST_SIGMA;)
        if (!try_ellipse(c, &best, step * c->sigma, tol))
            break;
    if (!try_ellipse(c, &best, 2 * c->sigma, tol))
        try_ellipse(c, &best, c->sigma / 2, tol);
    if (!try_ellipse(c, &best, SIGMA_STEP * c->sigma, tol))
        try_ellipse(c, &best, c->sigma / SIGMA_STEP, tol);
    return best;
}

/* Encloses g(p) at the n + 1 nodes. */
static void
sample(arb_ptr res, const composition * c, slong n, slong prec)
{
    arb_ptr x = _arb_vec_init(n + 1);

    arb_chebpoly_evaluate_nodes(x, c->f->poly, n, prec);
    c->outer->values(res, c->outer->g, x, n + 1, prec);
    _arb_vec_clear(x, n + 1);
}

/* A guess, from below, at the size of g(p). */
static void
estimate_size(mag_t res, const composition * c)
{
    const slong n = WORD(1) << FLINT_BIT_COUNT(FLINT_MAX(c->f->poly->length, SIZE_NODES - 1));
    arb_ptr values = _arb_vec_init(n + 1);

    sample(values, c, n, c->prec);
    _arb_vec_get_mag(res, values, n + 1);
    mag_min(res, res, c->height);
    _arb_vec_clear(values, n + 1);
}

/* A model of g(p) from its values at n + 1 nodes. */
static void
interpolate(arb_chebmodel_t res, const composition * c, slong n, const mag_t tol, slong prec)
{
    arb_ptr values = _arb_vec_init(n + 1);
    mag_t noise;
    ellipse_t e;

    ellipse_init(e, c->bound, c->sigma);
    mag_init(noise);

    sample(values, c, n, prec);
    for (arb_ptr value = values; value <= values + n; value++)
    {
        if (!arb_is_finite(value))
        {
            arb_zero(value);
            mag_set(arb_radref(value), c->height);
        }
        mag_max(noise, noise, arb_radref(value));
    }
    chebmodel_interpolate(res, &(chebmodel_nodes){values, n, prec, c->height, noise}, e, tol);
    _arb_vec_clear(values, n + 1);
    ellipse_clear(e);
    mag_clear(noise);
}

/* Doubles the nodes up to n, but stops once the error is small beside what truncation drops. */
static void
interpolate_for_length(arb_chebmodel_t res, const composition * c, slong n, slong len,
                       const mag_t tol, slong prec)
{
    slong m = n;
    mag_t dropped;

    mag_init(dropped);
    while (len > 0 && m / 4 >= len)
        m /= 2;
    for (; m <= n; m *= 2)
    {
        interpolate(res, c, m, tol, prec);
        chebmodel_tail(dropped, res->poly, len);
        mag_mul_2exp_si(dropped, dropped, -6);
        if (mag_cmp(res->err_sup, dropped) <= 0)
            break;
    }
    mag_clear(dropped);
}

/* Finds r > err such that |g| <= near within r of the range, with near / r small if it can. */
static int
choose_radius(mag_t r, mag_t near, const composition * c, const mag_t err)
{
    mag_t enough, least;

    mag_init(enough);
    mag_init(least);
    mag_mul_2exp_si(enough, c->height, 2);
    mag_mul_2exp_si(least, err, 1);
    if (mag_is_zero(c->slope))
        mag_one(r);
    else
        mag_div(r, c->height, c->slope);
    mag_max(r, r, least);
    for (slong i = 0; i < RADIUS_TRIALS; i++)
    {
        /* The ellipse needs room beyond r. */
        mag_mul_2exp_si(r, r, 1);
        bound_near(near, c, &c->range, r, CLOSE_SLACK);
        mag_mul_2exp_si(r, r, -1);
        if (mag_cmp(near, enough) <= 0 || mag_cmp(r, least) <= 0)
            break;
        mag_mul_2exp_si(r, r, -1);
        mag_max(r, r, least);
    }
    mag_clear(enough);
    mag_clear(least);
    return mag_is_finite(near);
}

/* See doc/proofs/models.rst, "perturbation". */
void
chebmodel_perturbation(mag_t res, const mag_t err, const mag_t r, const mag_t near,
                       const mag_t bound, double sigma, slong n)
{
    ellipse_t e;
    mag_t t;

    ellipse_init(e, bound, sigma);
    mag_init(t);
    mag_set_ui(res, 2 * n + 1);
    mag_sqrt(res, res);
    mag_mul(res, res, near);
    chebmodel_ellipse_tail(t, e, n);
    mag_add(res, res, t);
    mag_mul(res, res, err);
    mag_sub_lower(t, r, err);
    mag_div(res, res, t);
    ellipse_clear(e);
    mag_clear(t);
}

/* Bounds g(f) - g(p) in the l1 norm. */
static void
perturbation_l1(mag_t res, const composition * c, slong limit)
{
    const mag_struct * err = c->f->err_l1;
    mag_t r, near, bound;
    double sigma = c->sigma;

    mag_set(res, err);
    if (mag_is_special(err))
        return;

    mag_init(r);
    mag_init(near);
    mag_init(bound);
    mag_inf(res);
    for (int go = choose_radius(r, near, c, err); go && sigma * (double) limit >= 1; sigma /= 2)
    {
        bound_on_ellipse(bound, c, sigma, r);
        const double n = degree_needed(bound, sigma, near);

        if (n > DEGREE_EXCESS * (double) limit)
            continue;
        chebmodel_perturbation(res, err, r, near, bound, sigma, (slong) n);
        break;
    }
    mag_clear(r);
    mag_clear(near);
    mag_clear(bound);
}

static chebarb_status
compose_on_range(arb_chebmodel_t res, chebarb_reason_t why, composition * c, slong len, slong prec)
{
    const slong limit = chebmodel_node_limit(len, c->f->poly->length);
    chebarb_status status = CHEBARB_SUCCESS;
    mag_t tol, moved, t;

    mag_init(tol);
    mag_init(moved);
    mag_init(t);
    mag_mul(moved, c->slope, c->f->err_sup);
    estimate_size(tol, c);
    mag_mul_2exp_si(t, c->height, -prec);
    mag_max(tol, tol, t);
    mag_mul_2exp_si(tol, tol, -prec - 1);
    mag_mul_2exp_si(t, moved, -6);
    mag_max(tol, tol, t);

    const double degree = choose_ellipse(c, tol, limit);

    if (isinf(degree) || (len <= 0 && degree > (double) limit))
        status = chebmodel_fail_length(why, "the composition", limit);
    else
    {
        slong n = 2;

        while ((double) n < degree && n < limit)
            n *= 2;
        arb_chebpoly_norm_l1(t, c->f->poly);
        mag_mul(t, t, c->slope);
        mag_add(t, t, c->height);
        mag_div(t, t, tol);
        interpolate_for_length(res, c, n, len, tol,
                               chebmodel_log2(t, 4 * prec) + CHEBMODEL_GUARD_BITS);
        mag_add(res->err_sup, res->err_sup, moved);
        perturbation_l1(t, c, limit);
        mag_add(res->err_l1, res->err_l1, t);
        chebmodel_shorten(res, len, prec);
    }
    mag_clear(tol);
    mag_clear(moved);
    mag_clear(t);
    return status;
}

chebarb_status
chebmodel_compose(arb_chebmodel_t res, chebarb_reason_t why, const chebmodel_outer * outer,
                  const arb_chebmodel_t f, slong len, slong prec)
{
    composition c = {.outer = outer, .prec = prec + CHEBMODEL_GUARD_BITS};
    chebarb_status status;

    if (!chebmodel_is_finite(f))
        return chebarb_fail(why, CHEBARB_CAUSE_DOMAIN, "a model in a composition is not finite");

    arb_chebmodel_init(c.f);
    mag_init(c.height);
    mag_init(c.slope);
    mag_init(c.bound);
    box_init(&c.range, c.bound);
    arb_chebmodel_sweep(c.f, f);
    if (enclose_range(&c, prec))
        status = compose_on_range(res, why, &c, len, prec);
    else
        status = chebarb_fail(why, CHEBARB_CAUSE_DOMAIN,
                              "the inner model takes values in [%.6g, %.6g], where the outer "
                              "function may be undefined or not smooth",
                              arf_get_d(c.range.re->lo, ARF_RND_FLOOR),
                              arf_get_d(c.range.re->hi, ARF_RND_CEIL));
    arb_chebmodel_clear(c.f);
    mag_clear(c.height);
    mag_clear(c.slope);
    mag_clear(c.bound);
    box_clear(&c.range);
    return status;
}
