/* See doc/proofs/polynomials.rst, "evaluation". */

#include "arb_chebpoly/evaluator.h"
#include "arb_chebpoly/scale.h"

/* From this length on, a single value is found faster in fixed point. */
#define FIXED_CUTOFF 12
/* A point of at most this many bits stays in floating point, where its value may be exact. */
#define SIMPLE_POINT_BITS 4

/* Bounds the change of f's midpoints' polynomial between t's midpoint and any point of t. */
static void
variation(mag_t res, const arb_chebpoly_t f, const arb_t t, const mag_t rate)
{
    mag_t slope, term, size;
    mag_init(slope);
    mag_init(term);
    mag_init(size);
    _arb_chebpoly_angle_slope(slope, t);
    const int inside = mag_cmp_2exp_si(rate, 0) <= 0;
    mag_zero(res);
    for (slong k = f->length - 1; k >= 1; k--)
    {
        mag_set_ui(term, k);
        mag_min(term, term, slope);
        mag_mul_ui(term, term, k);
        mag_mul(term, term, arb_radref(t));
        if (mag_cmp_2exp_si(term, 1) > 0)
            mag_set_ui(term, 2);
        arf_get_mag(size, arb_midref(f->coeffs + k));
        mag_addmul(res, term, size);
        if (!inside)
            mag_mul(res, res, rate);
    }
    mag_clear(slope);
    mag_clear(term);
    mag_clear(size);
}

/* Clenshaw's recurrence at the point x, on midpoints; step k's error counts as a change of c_k. */
static void
clenshaw(arb_t res, const arb_chebpoly_t f, const arf_t x, const mag_t rate, slong prec)
{
    arb_t next, twice;
    mag_t err;
    arb_init(next);
    arb_init(twice);
    mag_init(err);
    const int inside = mag_cmp_2exp_si(rate, 0) <= 0;
    arf_mul_2exp_si(arb_midref(twice), x, 1);
    arb_zero(res);
    for (slong k = f->length - 1; k >= 0; k--)
    {
        arb_sub(next, f->coeffs + k, next, prec);
        arb_addmul_arf(next, res, k > 0 ? arb_midref(twice) : x, prec);
        if (!inside)
            mag_mul(err, err, rate);
        mag_add(err, err, arb_radref(next));
        mag_zero(arb_radref(next));
        arb_swap(res, next);
    }
    mag_swap(arb_radref(res), err);
    arb_clear(next);
    arb_clear(twice);
    mag_clear(err);
}

/* Replaces res by c_0 +- the sum of the other |c_k| R^k, if that is narrower. */
static void
cap_by_norm(arb_t res, const arb_chebpoly_t f, const mag_t rate)
{
    mag_t sum, size;
    mag_init(sum);
    mag_init(size);
    for (slong k = f->length - 1; k >= 1; k--)
    {
        arb_get_mag(size, f->coeffs + k);
        mag_add(sum, sum, size);
        if (mag_cmp_2exp_si(rate, 0) > 0)
            mag_mul(sum, sum, rate);
    }
    mag_add(sum, sum, arb_radref(f->coeffs));
    if (mag_cmp(sum, arb_radref(res)) < 0)
    {
        arf_set(arb_midref(res), arb_midref(f->coeffs));
        mag_swap(arb_radref(res), sum);
    }
    mag_clear(sum);
    mag_clear(size);
}

/* The value at 1 or -1, which is a plain sum. */
static void
value_at_end(arb_t res, const arb_chebpoly_t f, int sign, slong prec)
{
    const slong signs[2] = {1, sign};
    arb_t even;
    arb_init(even);
    arb_dot_si(even, NULL, 0, f->coeffs, 2, signs, 0, (f->length + 1) / 2, prec);
    arb_dot_si(res, even, 0, f->coeffs + 1, 2, signs + 1, 0, f->length / 2, prec);
    arb_clear(even);
}

static void
value_at_ball(arb_t res, const arb_chebpoly_t f, const arb_t t, slong prec)
{
    mag_t rate, change;
    mag_init(rate);
    mag_init(change);
    _arb_chebpoly_overhang(rate, t);
    _arb_chebpoly_growth_rate(rate, rate);
    clenshaw(res, f, arb_midref(t), rate, prec);
    if (!arb_is_exact(t))
    {
        variation(change, f, t, rate);
        arb_add_error_mag(res, change);
        cap_by_norm(res, f, rate);
    }
    mag_clear(rate);
    mag_clear(change);
}

static void
evaluate_floating(arb_t res, const arb_chebpoly_t f, const arb_t t, slong prec)
{
    if (f->length <= 1)
    {
        arb_chebpoly_get_coeff_arb(res, f, 0);
        arb_set_round(res, res, prec);
        return;
    }

    /* The recurrence's terms can be length times the norm, and there are length of them. */
    const slong wp = prec + 2 * (slong) FLINT_BIT_COUNT(f->length) + 2;
    arb_t value;
    arb_init(value);
    if (!arb_is_finite(t) || !arb_chebpoly_is_finite(f))
        arb_indeterminate(value);
    else if (arb_is_exact(t) && arf_cmpabs_2exp_si(arb_midref(t), 0) == 0)
        value_at_end(value, f, arf_sgn(arb_midref(t)), wp);
    else
        value_at_ball(value, f, t, wp);
    arb_set_round(res, value, prec);
    arb_clear(value);
}

/* Whether t is within [-1, 1], and so narrow that no T_k of f changes much on it. */
static int
suits_fixed_point(const arb_chebpoly_t f, const arb_t t)
{
    if (!arb_is_finite(t) ||
        mag_cmp_2exp_si(arb_radref(t), -2 * (slong) FLINT_BIT_COUNT(f->length)) > 0)
        return 0;
    mag_t overhang;
    mag_init(overhang);
    _arb_chebpoly_overhang(overhang, t);
    const int inside = mag_is_zero(overhang);
    mag_clear(overhang);
    return inside;
}

void
arb_chebpoly_evaluate_vec(arb_ptr res, const arb_chebpoly_t f, arb_srcptr t, slong count,
                          slong prec)
{
    if (f->length <= 2 || !arb_chebpoly_is_finite(f))
    {
        for (slong i = 0; i < count; i++)
            evaluate_floating(res + i, f, t + i, prec);
        return;
    }

    chebarb_evaluator_t evaluator;
    mag_t radii;
    chebarb_evaluator_init(evaluator, f, count, prec);
    mag_init(radii);
    _arb_chebpoly_radii_sum(radii, f->coeffs, f->length);
    for (slong i = 0; i < count; i++)
    {
        if (suits_fixed_point(f, t + i))
        {
            chebarb_evaluator_evaluate(res + i, evaluator, t + i, prec);
            arb_add_error_mag(res + i, radii);
        }
        else
            evaluate_floating(res + i, f, t + i, prec);
    }
    chebarb_evaluator_clear(evaluator);
    mag_clear(radii);
}

void
arb_chebpoly_evaluate(arb_t res, const arb_chebpoly_t f, const arb_t t, slong prec)
{
    const int simple = arb_is_exact(t) && arb_bits(t) <= SIMPLE_POINT_BITS;
    if (f->length >= FIXED_CUTOFF && !simple && suits_fixed_point(f, t))
        arb_chebpoly_evaluate_vec(res, f, t, 1, prec);
    else
        evaluate_floating(res, f, t, prec);
}
