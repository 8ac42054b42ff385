/* Functions on wide boxes, where FLINT's enclosures are poor or not finite. */

#include <math.h>
#include "special/internal.h"
#include CHEBARB_ARB_HEADER(acb_dirichlet.h)

/* The precision of a wide box's enclosure. */
#define WIDE_PREC 64

/* Past 2^ZETA_HEIGHT_BITS from the real axis, zeta takes too long. */
#define ZETA_HEIGHT_BITS 20

/* A box is next to an extremum if its radius, and its value's distance from 1 or -1, are below
   2^-this. */
#define CREST_BITS 12

typedef void (*complex_func)(acb_t, const acb_t, slong);

static int
is_at_crest(const acb_t value, const acb_t z)
{
    if (mag_cmp_2exp_si(arb_radref(acb_realref(z)), -CREST_BITS) > 0 ||
        mag_cmp_2exp_si(arb_radref(acb_imagref(z)), -CREST_BITS) > 0 || acb_is_exact(z))
        return 0;
    const double height = fabs(arf_get_d(arb_midref(acb_realref(value)), ARF_RND_NEAR));
    return fabs(height - 1) < ldexp(1, -CREST_BITS);
}

/* FLINT's enclosure of f can be wider than f's whole change near 1 or -1, where acos f has a branch
   point. Here f' = sign g and f'' = +-f; see doc/proofs/expressions.rst, "crests". */
static void
wave(acb_t res, complex_func f, int sign, complex_func g, const acb_t z, slong prec)
{
    f(res, z, prec);
    if (!is_at_crest(res, z))
        return;
    acb_t mid, value, slope;
    mag_t err, t;
    acb_init(mid);
    acb_init(value);
    acb_init(slope);
    mag_init(err);
    mag_init(t);
    acb_get_mid(mid, z);
    f(value, mid, prec);
    g(slope, mid, prec);
    acb_get_mag(err, value);
    acb_get_mag(t, slope);
    mag_add(err, err, t);
    special_box_radius(t, z);
    mag_mul(err, err, t);
    mag_mul(err, err, t);
    acb_sub(mid, z, mid, prec);
    (sign > 0 ? acb_addmul : acb_submul)(value, slope, mid, prec);
    acb_add_error_mag(value, err);
    special_narrow_acb(res, value, prec);
    acb_clear(mid);
    acb_clear(value);
    acb_clear(slope);
    mag_clear(err);
    mag_clear(t);
}

void
special_sin(acb_t res, const acb_t z, slong prec)
{
    wave(res, acb_sin, 1, acb_cos, z, prec);
}

void
special_cos(acb_t res, const acb_t z, slong prec)
{
    wave(res, acb_cos, -1, acb_sin, z, prec);
}

void
special_cosh(acb_t res, const acb_t z, slong prec)
{
    wave(res, acb_cosh, 1, acb_sinh, z, prec);
}

/* tanh z = 2 / (1 + exp(-2z)) - 1 names z once; oddness keeps the exponential small. */
void
special_tanh(acb_t res, const acb_t z, slong prec)
{
    if (!special_box_is_wide(z))
    {
        acb_tanh(res, z, prec);
        return;
    }
    slong sign = arf_sgn(arb_midref(acb_realref(z))) < 0 ? -1 : 1;
    acb_mul_si(res, z, -2 * sign, prec);
    acb_exp(res, res, prec);
    acb_add_ui(res, res, 1, prec);
    acb_inv(res, res, prec);
    acb_mul_2exp_si(res, res, 1);
    acb_sub_ui(res, res, 1, prec);
    acb_mul_si(res, res, sign, prec);
}

/* f(iz) / i */
static void
rotated(acb_t res, void (*f)(acb_t, const acb_t, slong), const acb_t z, slong prec)
{
    acb_t w;
    acb_init(w);
    acb_mul_onei(w, z);
    f(res, w, prec);
    acb_div_onei(res, res);
    acb_clear(w);
}

void
special_tan(acb_t res, const acb_t z, slong prec)
{
    rotated(res, special_tanh, z, prec);
}

/* Narrows asin or acos by its derivative; see doc/proofs/expressions.rst, "mean value". */
static void
arcsine_like(acb_t res, void (*f)(acb_t, const acb_t, slong), const acb_t z, slong prec)
{
    f(res, z, prec);
    if (acb_is_exact(z) || (acb_is_finite(res) && !special_box_is_wide(z)))
        return;
    acb_t t;
    mag_t change, distance;
    acb_init(t);
    mag_init(change);
    mag_init(distance);
    special_box_radius(change, z);
    for (slong end = -1; end <= 1; end += 2)
    {
        acb_add_si(t, z, end, prec);
        if (arb_contains_zero(acb_imagref(z)) &&
            !(end < 0 ? arb_is_negative : arb_is_positive)(acb_realref(t)))
            acb_zero(t);
        acb_get_mag_lower(distance, t);
        mag_rsqrt(distance, distance);
        mag_mul(change, change, distance);
    }
    acb_get_mid(t, z);
    f(t, t, prec);
    acb_add_error_mag(t, change);
    special_narrow_acb(res, t, prec);
    acb_clear(t);
    mag_clear(change);
    mag_clear(distance);
}

void
special_asin(acb_t res, const acb_t z, slong prec)
{
    arcsine_like(res, acb_asin, z, prec);
}

void
special_acos(acb_t res, const acb_t z, slong prec)
{
    arcsine_like(res, acb_acos, z, prec);
}

void
special_asinh(acb_t res, const acb_t z, slong prec)
{
    rotated(res, special_asin, z, prec);
}

/* A lower bound on the box's distance from 0, -1, -2, ...: from the one nearest its midpoint. */
static void
pole_distance(mag_t res, const acb_t z)
{
    if (arf_cmpabs_2exp_si(arb_midref(acb_realref(z)), WIDE_PREC / 2) > 0)
    {
        arb_get_mag_lower(res, acb_imagref(z));
        return;
    }
    acb_t w;
    acb_init(w);
    slong nearest = arf_get_si(arb_midref(acb_realref(z)), ARF_RND_NEAR);
    acb_sub_si(w, z, FLINT_MIN(nearest, 0), WIDE_PREC);
    acb_get_mag_lower(res, w);
    acb_clear(w);
}

/* Bounds the change of digamma from the box's midpoint; see doc/proofs/expressions.rst, "gamma". */
static void
digamma_change(mag_t res, const acb_t z)
{
    mag_t t;
    mag_init(t);
    if (arb_is_positive(acb_realref(z)))
    {
        arb_get_mag_lower(t, acb_realref(z));
        mag_inv(t, t);
        mag_add_ui(res, t, 1);
        mag_mul(res, res, t);
    }
    else
    {
        pole_distance(t, z);
        mag_inv(t, t);
        mag_mul(res, t, t);
        mag_mul_2exp_si(res, res, 1);
        mag_add_ui(res, res, 4);
    }
    special_box_radius(t, z);
    mag_mul(res, res, t);
    mag_clear(t);
}

void
special_digamma(acb_t res, const acb_t z, slong prec)
{
    if (!special_box_is_wide(z))
    {
        acb_digamma(res, z, prec);
        return;
    }
    mag_t change;
    mag_init(change);
    digamma_change(change, z);
    acb_get_mid(res, z);
    acb_digamma(res, res, WIDE_PREC);
    acb_add_error_mag(res, change);
    mag_clear(change);
}

/* A logarithm of gamma, continued from the midpoint; see doc/proofs/expressions.rst, "gamma". */
static void
log_gamma_wide(acb_t res, const acb_t z)
{
    acb_t mid, slope;
    acb_init(mid);
    acb_init(slope);
    special_digamma(slope, z, WIDE_PREC);
    acb_get_mid(mid, z);
    acb_lgamma(res, mid, WIDE_PREC);
    acb_sub(mid, z, mid, WIDE_PREC);
    acb_addmul(res, slope, mid, WIDE_PREC);
    acb_clear(mid);
    acb_clear(slope);
}

void
special_lgamma(acb_t res, const acb_t z, slong prec)
{
    if (special_box_is_wide(z) &&
        (arb_is_positive(acb_realref(z)) || !arb_contains_zero(acb_imagref(z))))
        log_gamma_wide(res, z);
    else
        acb_lgamma(res, z, prec);
}

void
special_gamma(acb_t res, const acb_t z, slong prec)
{
    if (!special_box_is_wide(z))
    {
        acb_gamma(res, z, prec);
        return;
    }
    log_gamma_wide(res, z);
    acb_exp(res, res, WIDE_PREC);

    /* Right of the imaginary axis, |gamma(z)| <= gamma(Re z), which is convex. */
    if (arb_is_positive(acb_realref(z)))
    {
        acb_t disc;
        arb_t end;
        mag_t bound;
        acb_init(disc);
        arb_init(end);
        mag_init(bound);
        for (int upper = 0; upper < 2; upper++)
        {
            arb_zero(end);
            (upper ? arb_get_ubound_arf : arb_get_lbound_arf)(arb_midref(end), acb_realref(z),
                                                              WIDE_PREC);
            arb_gamma(end, end, WIDE_PREC);
            arb_get_mag(bound, end);
            mag_max(arb_radref(acb_realref(disc)), arb_radref(acb_realref(disc)), bound);
        }
        arb_set(acb_imagref(disc), acb_realref(disc));
        special_narrow_acb(res, disc, WIDE_PREC);
        acb_clear(disc);
        arb_clear(end);
        mag_clear(bound);
    }
}

void
special_rgamma(acb_t res, const acb_t z, slong prec)
{
    if (!special_box_is_wide(z))
        acb_rgamma(res, z, prec);
    else if (arf_cmp_2exp_si(arb_midref(acb_realref(z)), -1) >= 0)
    {
        log_gamma_wide(res, z);
        acb_neg(res, res);
        acb_exp(res, res, WIDE_PREC);
    }
    else
    {
        acb_t t;
        acb_init(t);
        acb_sub_ui(t, z, 1, prec);
        acb_neg(t, t);
        special_gamma(res, t, prec);
        acb_sin_pi(t, z, WIDE_PREC);
        acb_mul(res, res, t, WIDE_PREC);
        acb_const_pi(t, WIDE_PREC);
        acb_div(res, res, t, WIDE_PREC);
        acb_clear(t);
    }
}

void
special_zeta(acb_t res, const acb_t z, slong prec)
{
    if (arf_cmpabs_2exp_si(arb_midref(acb_imagref(z)), ZETA_HEIGHT_BITS) > 0 ||
        mag_cmp_2exp_si(arb_radref(acb_imagref(z)), ZETA_HEIGHT_BITS) > 0)
        acb_indeterminate(res);
    else
        acb_zeta(res, z, special_box_is_wide(z) ? WIDE_PREC : prec);
}
