/* Bessel, hypergeometric, Airy and Fresnel functions. The first three solve y'' = p y' + q y, which
   carries their values at a box's midpoint to the whole box. */

#include "special/internal.h"
#include CHEBARB_ARB_HEADER(arb_hypgeom.h)
#include CHEBARB_ARB_HEADER(acb_hypgeom.h)

/* The precision of bounds, and of a wide box's enclosure. */
#define LOW_PREC 40

/* Below 2^SMALL_BITS, a power series loses little to cancellation. */
#define SMALL_BITS 3

/* Parameters past 2^PARAMETER_BITS take too long. Y and K sum as many terms as their order at every
 * point, so they stop sooner. */
#define PARAMETER_BITS 13
#define SECOND_KIND_BITS 11
/* An order below 2^-this, other than 0, is too long to be added to an integer exactly. */
#define TINY_ORDER_BITS (WORD(1) << 20)

typedef struct
{
    void (*value)(acb_t res, int kind, arb_srcptr params, const acb_t z, slong prec);
    void (*slope)(acb_t res, int kind, arb_srcptr params, const acb_t z, slong prec);
    void (*coefficients)(acb_t p, acb_t q, int kind, arb_srcptr params, const acb_t z);
} equation;

static int
is_small(const acb_t z)
{
    return arf_cmpabs_2exp_si(arb_midref(acb_realref(z)), SMALL_BITS) < 0 &&
           arf_cmpabs_2exp_si(arb_midref(acb_imagref(z)), SMALL_BITS) < 0;
}

/* Bounds the change of y over a distance r; see doc/proofs/expressions.rst, "growth". */
static void
growth(mag_t res, const acb_t y, const acb_t slope, const acb_t p, const acb_t q, const mag_t r)
{
    mag_t s, rate;
    mag_init(s);
    mag_init(rate);
    acb_get_mag(s, q);
    mag_sqrt(s, s);
    acb_get_mag(rate, p);
    mag_add(rate, rate, s);
    mag_add_ui_2exp_si(rate, rate, 1, -LOW_PREC);

    acb_get_mag(res, y);
    mag_mul(res, res, s);
    acb_get_mag(s, slope);
    mag_max(res, res, s);
    mag_mul(s, rate, r);
    mag_expm1(s, s);
    mag_div(s, s, rate);
    mag_mul(res, res, s);
    mag_clear(s);
    mag_clear(rate);
}

static void
enclose_solution(acb_t res, const equation * eq, int kind, arb_srcptr params, const acb_t z,
                 slong prec)
{
    if (acb_is_exact(z))
    {
        special_accurately(res, eq->value, kind, params, z, prec);
        return;
    }
    acb_ptr v = _acb_vec_init(4);
    acb_ptr mid = v, slope = v + 1, p = v + 2, q = v + 3;
    mag_t r, change;
    mag_init(r);
    mag_init(change);
    int wide = special_box_is_wide(z);
    prec = wide ? LOW_PREC : prec;

    eq->coefficients(p, q, kind, params, z);
    acb_indeterminate(res);
    if (acb_is_finite(p) && acb_is_finite(q))
    {
        acb_get_mid(mid, z);
        special_accurately(res, eq->value, kind, params, mid, prec);
        special_accurately(slope, eq->slope, kind, params, mid, LOW_PREC);
        special_box_radius(r, z);
        growth(change, res, slope, p, q, r);
        acb_add_error_mag(res, change);
    }
    /* Near the equation's singular point, the power series does better. */
    if (acb_rel_accuracy_bits(res) < (wide ? SPECIAL_LOSS_BITS : prec - SPECIAL_LOSS_BITS) &&
        is_small(z))
    {
        eq->value(mid, kind, params, z, prec);
        special_narrow_acb(res, mid, prec);
    }
    _acb_vec_clear(v, 4);
    mag_clear(r);
    mag_clear(change);
}

/* Bessel functions */

static void
bessel_value(acb_t res, int kind, arb_srcptr params, const acb_t z, slong prec)
{
    static void (*const functions[])(acb_t, const acb_t, const acb_t, slong) = {
        acb_hypgeom_bessel_j, acb_hypgeom_bessel_y, acb_hypgeom_bessel_i, acb_hypgeom_bessel_k};
    acb_t order;
    acb_init(order);
    acb_set_arb(order, params);
    /* Left to choose, FLINT may integrate numerically at a tiny argument, which takes seconds. */
    if (kind == SPECIAL_BESSEL_I && is_small(z))
        acb_hypgeom_bessel_i_0f1(res, order, z, 0, prec);
    else
        functions[kind](res, order, z, prec);
    acb_clear(order);
}

/* y' = (nu / z) y_nu - y_(nu + 1), with a plus sign for I. */
static void
bessel_slope(acb_t res, int kind, arb_srcptr params, const acb_t z, slong prec)
{
    arb_t next;
    acb_t t;
    arb_init(next);
    acb_init(t);
    arb_add_ui(next, params, 1, ARF_PREC_EXACT);
    bessel_value(res, kind, next, z, prec);
    if (kind != SPECIAL_BESSEL_I)
        acb_neg(res, res);
    if (!arb_is_zero(params))
    {
        bessel_value(t, kind, params, z, prec);
        acb_div(t, t, z, prec);
        acb_addmul_arb(res, t, params, prec);
    }
    arb_clear(next);
    acb_clear(t);
}

/* p = -1 / z, and q = (nu / z)^2 -+ 1. */
static void
bessel_coefficients(acb_t p, acb_t q, int kind, arb_srcptr params, const acb_t z)
{
    acb_inv(p, z, LOW_PREC);
    acb_neg(p, p);
    acb_mul_arb(q, p, params, LOW_PREC);
    acb_sqr(q, q, LOW_PREC);
    acb_add_si(q, q, kind < SPECIAL_BESSEL_I ? -1 : 1, LOW_PREC);
}

/* J or I of integer order; see doc/proofs/expressions.rst, "Bessel". */
static void
bessel_entire(acb_t res, int kind, arb_srcptr params, const acb_t z, slong prec)
{
    acb_t t;
    mag_t bound, change;
    acb_init(t);
    mag_init(bound);
    mag_init(change);
    arb_get_mag(bound, kind == SPECIAL_BESSEL_J ? acb_imagref(z) : acb_realref(z));
    mag_exp(bound, bound);
    special_box_radius(change, z);
    mag_mul(change, change, bound);
    acb_get_mid(t, z);
    special_accurately(res, bessel_value, kind, params, t,
                       special_box_is_wide(z) ? LOW_PREC : prec);
    acb_add_error_mag(res, change);
    acb_zero(t);
    acb_add_error_mag(t, bound);
    special_narrow_acb(res, t, prec);
    acb_clear(t);
    mag_clear(bound);
    mag_clear(change);
}

static void
bessel_enclose(acb_t res, int kind, arb_srcptr params, const acb_t z, slong prec)
{
    static const equation bessel = {bessel_value, bessel_slope, bessel_coefficients};
    int first_kind = kind == SPECIAL_BESSEL_J || kind == SPECIAL_BESSEL_I;
    if (!special_are_moderate(params, 1, first_kind ? PARAMETER_BITS : SECOND_KIND_BITS) ||
        (!arf_is_zero(arb_midref(params)) &&
         arf_cmpabs_2exp_si(arb_midref(params), -TINY_ORDER_BITS) < 0))
    {
        acb_indeterminate(res);
        return;
    }
    if (!arb_is_int(params) || !first_kind)
    {
        enclose_solution(res, &bessel, kind, params, z, prec);
        return;
    }
    bessel_entire(res, kind, params, z, prec);

    /* That bound is far too large where a high order makes the function small. */
    slong expected = FLINT_MIN(prec, FLINT_MAX(acb_rel_accuracy_bits(z), 0));
    expected -= special_box_is_wide(z) ? 0 : 2 * SPECIAL_LOSS_BITS;
    if (!arb_is_zero(params) && !acb_is_exact(z) && acb_rel_accuracy_bits(res) < expected)
    {
        acb_t t;
        acb_init(t);
        enclose_solution(t, &bessel, kind, params, z, prec);
        special_narrow_acb(res, t, prec);
        acb_clear(t);
    }
}

/* 2 y_nu' = y_(nu-1) - y_(nu+1) for J and Y, their sum for I, and minus their sum for K. */
static void
bessel_taylor(arb_ptr res, int kind, arb_srcptr params, const arb_t x, slong len, slong prec)
{
    slong count = 2 * len - 1;
    arb_ptr row = _arb_vec_init(count);
    arb_t order;
    arb_init(order);
    for (slong j = 0; j < count; j++)
    {
        arb_add_si(order, params, j - (len - 1), 2 * prec + FLINT_BITS);
        special_enclose_real(row + j, &special_bessel, kind, order, x, prec);
    }
    for (slong k = 0; k < len; k++)
    {
        arb_set(res + k, row + len - 1 - k);
        for (slong j = 0; j < count - 2 * (k + 1); j++)
        {
            (kind < SPECIAL_BESSEL_I ? arb_sub : arb_add)(row + j, row + j, row + j + 2, prec);
            arb_div_si(row + j, row + j, (kind == SPECIAL_BESSEL_K ? -2 : 2) * (k + 1), prec);
        }
    }
    _arb_vec_clear(row, count);
    arb_clear(order);
}

const special_family special_bessel = {.enclose = bessel_enclose, .taylor = bessel_taylor};

/* Hypergeometric functions: `kind` upper parameters, then one lower. */

static void
hypergeometric_value(acb_t res, int kind, arb_srcptr params, const acb_t z, slong prec)
{
    acb_ptr a = _acb_vec_init(kind + 1);
    for (int i = 0; i <= kind; i++)
        acb_set_arb(a + i, params + i);
    if (kind == 0)
        acb_hypgeom_0f1(res, a, z, 0, prec);
    else if (kind == 1)
        acb_hypgeom_m(res, a, a + 1, z, 0, prec);
    else
        special_2f1(res, a, z, prec);
    _acb_vec_clear(a, kind + 1);
}

/* The derivative is a factor times the function with each parameter raised by 1. */
static void
raise_parameters(arb_t factor, arb_ptr params, int kind, slong prec)
{
    for (int i = 0; i <= kind; i++)
    {
        (i < kind ? arb_mul : arb_div)(factor, factor, params + i, prec);
        arb_add_ui(params + i, params + i, 1, prec);
    }
}

static void
hypergeometric_slope(acb_t res, int kind, arb_srcptr params, const acb_t z, slong prec)
{
    arb_ptr raised = _arb_vec_init(kind + 2), factor = raised + kind + 1;
    _arb_vec_set(raised, params, kind + 1);
    arb_one(factor);
    raise_parameters(factor, raised, kind, prec);
    hypergeometric_value(res, kind, raised, z, prec);
    acb_mul_arb(res, res, factor, prec);
    _arb_vec_clear(raised, kind + 2);
}

/* z y'' = y - c y', or z y'' = a y + (z - c) y', or z (1 - z) y'' = ab y + ((a + b + 1) z - c) y'.
 */
static void
hypergeometric_coefficients(acb_t p, acb_t q, int kind, arb_srcptr params, const acb_t z)
{
    acb_t t;
    acb_init(t);
    acb_inv(q, z, LOW_PREC);
    acb_mul_arb(p, q, params + kind, LOW_PREC);
    acb_neg(p, p);
    if (kind > 0)
    {
        acb_add_ui(p, p, 1, LOW_PREC);
        acb_mul_arb(q, q, params, LOW_PREC);
    }
    if (kind > 1)
    {
        acb_add_arb(p, p, params, LOW_PREC);
        acb_add_arb(p, p, params + 1, LOW_PREC);
        acb_mul_arb(q, q, params + 1, LOW_PREC);
        acb_neg(t, z);
        acb_add_ui(t, t, 1, LOW_PREC);
        acb_div(p, p, t, LOW_PREC);
        acb_div(q, q, t, LOW_PREC);
    }
    acb_clear(t);
}

static void
hypergeometric_enclose(acb_t res, int kind, arb_srcptr params, const acb_t z, slong prec)
{
    static const equation hypergeometric = {hypergeometric_value, hypergeometric_slope,
                                            hypergeometric_coefficients};
    if (!special_are_moderate(params, kind + 1, PARAMETER_BITS) ||
        (!arb_is_positive(params + kind) && arb_contains_int(params + kind)))
        acb_indeterminate(res);
    else
        enclose_solution(res, &hypergeometric, kind, params, z, prec);
}

static void
hypergeometric_taylor(arb_ptr res, int kind, arb_srcptr params, const arb_t x, slong len,
                      slong prec)
{
    arb_ptr raised = _arb_vec_init(kind + 2), factor = raised + kind + 1;
    _arb_vec_set(raised, params, kind + 1);
    arb_one(factor);
    for (slong k = 0; k < len; k++)
    {
        special_enclose_real(res + k, &special_hypergeometric, kind, raised, x, prec);
        arb_mul(res + k, res + k, factor, prec);
        raise_parameters(factor, raised, kind, prec);
        arb_div_si(factor, factor, k + 1, prec);
    }
    _arb_vec_clear(raised, kind + 2);
}

const special_family special_hypergeometric = {.enclose = hypergeometric_enclose,
                                               .taylor = hypergeometric_taylor};

/* Airy functions */

/* On a wide box, y'' = z y gives the change of y, and sqrt |z| times that bounds the change of y'.
 */
static void
airy_enclose(acb_t res, int kind, __attribute__((unused)) arb_srcptr params, const acb_t z,
             slong prec)
{
    acb_ptr out[4] = {NULL};
    if (!special_box_is_wide(z))
    {
        out[kind] = res;
        acb_hypgeom_airy(out[0], out[1], out[2], out[3], z, prec);
        return;
    }
    acb_ptr v = _acb_vec_init(4);
    acb_ptr y = v, slope = v + 1, mid = v + 2, zero = v + 3;
    mag_t change, t;
    mag_init(change);
    mag_init(t);
    out[kind & 2] = y;
    out[kind | 1] = slope;
    acb_get_mid(mid, z);
    acb_hypgeom_airy(out[0], out[1], out[2], out[3], mid, LOW_PREC);
    special_box_radius(t, z);
    growth(change, y, slope, zero, z, t);
    if (kind % 2 == 1)
    {
        acb_get_mag(t, z);
        mag_sqrt(t, t);
        mag_mul(change, change, t);
    }
    acb_swap(res, out[kind]);
    acb_add_error_mag(res, change);
    _acb_vec_clear(v, 4);
    mag_clear(change);
    mag_clear(t);
}

static void
airy_taylor(arb_ptr res, int kind, __attribute__((unused)) arb_srcptr params, const arb_t x,
            slong len, slong prec)
{
    arb_ptr jet = _arb_vec_init(len + 1);
    arb_hypgeom_airy_jet(kind < 2 ? jet : NULL, kind < 2 ? NULL : jet, x, len + 1, prec);
    if (kind % 2 == 0)
        _arb_vec_swap(res, jet, len);
    else
        _arb_poly_derivative(res, jet, len + 1, prec);
    _arb_vec_clear(jet, len + 1);
}

const special_family special_airy = {.enclose = airy_enclose, .taylor = airy_taylor};

/* Fresnel integrals, of sin(pi t^2 / 2) and cos(pi t^2 / 2). */

static void
fresnel_enclose(acb_t res, int kind, __attribute__((unused)) arb_srcptr params, const acb_t z,
                slong prec)
{
    acb_hypgeom_fresnel(kind == 0 ? res : NULL, kind == 0 ? NULL : res, z, 1, prec);
}

static void
fresnel_taylor(arb_ptr res, int kind, __attribute__((unused)) arb_srcptr params, const arb_t x,
               slong len, slong prec)
{
    arb_ptr h = _arb_vec_init(2);
    arb_set(h, x);
    arb_one(h + 1);
    _arb_hypgeom_fresnel_series(kind == 0 ? res : NULL, kind == 0 ? NULL : res, h, 2, 1, len, prec);
    _arb_vec_clear(h, 2);
}

const special_family special_fresnel = {.enclose = fresnel_enclose, .taylor = fresnel_taylor};
