/* See doc/proofs/polynomials.rst, "restriction". */

#include "arb_chebpoly/evaluator.h"
#include "arb_chebpoly/profile.h"
#include "arb_chebpoly/scale.h"
#include "base/job.h"

/* Up to this length, composing is faster than interpolating. */
#define COMPOSE_CUTOFF 8

/* The map x = mid + half t, and the degree to interpolate at: 0 to compose instead, and -1 if
   there is no bound. */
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
    mag_t radii;
    chebarb_profile_t profile;
    arb_ptr nodes; /* for the largest n */
    slong largest_n;
    chebarb_evaluator_t evaluator;
} restriction;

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
    chop(r->res + i, r->err + i, r->profile->tol);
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

/* Sets up the parts and their errors of interpolation; returns their number of nodes. */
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
        mag_zero(r->err + i);
        if (!finite || !meets_interval(r->ends + i) || !meets_interval(r->ends + i + 1))
            p->n = -1;
        else if (r->f->length <= COMPOSE_CUTOFF)
            p->n = 0;
        else
            p->n = chebarb_profile_degree(r->err + i, r->profile, p->mid, p->half);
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
    mag_init(r.radii);
    _arb_chebpoly_radii_sum(r.radii, f->coeffs, f->length);
    chebarb_profile_init(r.profile, f, prec);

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
    mag_clear(r.radii);
    chebarb_profile_clear(r.profile);
}

void
arb_chebpoly_restrict(arb_chebpoly_t res, mag_t err, const arb_chebpoly_t f, const arb_t lo,
                      const arb_t hi, slong prec)
{
    const arb_struct ends[2] = {*lo, *hi};
    arb_chebpoly_restrict_vec(res, err, f, ends, 1, prec);
}
