/* Values of an expansion near its point; see doc/proofs/limits.rst, "enclosures". */

#include "germ/internal.h"

/* Bounds Taylor coefficient k of the remainder for |t| <= size, by Cauchy's estimate. */
static void
remainder_bound(mag_t res, const germ_expansion * e, const mag_t size, slong k, slong prec)
{
    const slong order = e->f.order.power / e->ctx.unit;
    mag_t disc, room;
    mag_init(disc);
    mag_init(room);
    mag_sub_lower(room, e->ctx.radius, size);
    if (k > 0)
    {
        mag_mul_2exp_si(disc, room, k < order ? -prec : 0);
        mag_max(disc, disc, size);
        mag_min(disc, disc, room);
    }
    mag_add(res, size, disc);
    mag_pow_ui(res, res, order);
    mag_mul(res, res, e->f.rest);
    mag_pow_ui_lower(disc, disc, k);
    mag_div(res, res, disc);
    if (mag_is_zero(room))
        mag_inf(res);
    mag_clear(disc);
    mag_clear(room);
}

/* Horner's rule, for Taylor coefficient k of the terms. */
static void
sum_terms(acb_t res, const germ_expansion * e, const acb_t t, slong k, slong prec)
{
    acb_t power;
    arb_t c;
    acb_init(power);
    arb_init(c);
    for (slong j = e->f.length - 1; j >= 0 && e->f.terms[j].monomial.power / e->ctx.unit >= k; j--)
    {
        const slong n = e->f.terms[j].monomial.power / e->ctx.unit;
        const slong below = j > 0 ? e->f.terms[j - 1].monomial.power / e->ctx.unit : 0;
        arb_bin_uiui(c, n, k, prec);
        arb_addmul(acb_realref(res), c, e->f.terms[j].coefficient.ball, prec);
        acb_pow_ui(power, t, n - FLINT_MAX(below, k), prec);
        acb_mul(res, res, power, prec);
    }
    acb_clear(power);
    arb_clear(c);
}

void
germ_narrow_acb(acb_t res, const germ_expansion * e, const acb_t t, slong k, slong prec)
{
    acb_t value;
    mag_t size, rest;
    acb_init(value);
    mag_init(size);
    mag_init(rest);
    acb_get_mag(size, t);
    remainder_bound(rest, e, size, k, prec);
    special_box_radius(size, res);
    if (mag_is_finite(rest) && (!acb_is_finite(res) || mag_cmp(rest, size) < 0))
    {
        sum_terms(value, e, t, k, prec);
        acb_is_real(t) ? arb_add_error_mag(acb_realref(value), rest)
                       : acb_add_error_mag(value, rest);
        special_narrow_acb(res, value, prec);
    }
    acb_clear(value);
    mag_clear(size);
    mag_clear(rest);
}

/* Encloses a bounded monomial for t in a ball whose points are at most `size`. */
static void
enclose_monomial(arb_t res, germ_monomial m, const arb_t t, const mag_t size,
                 const germ_context * ctx, slong prec)
{
    arb_t value, factor;
    fmpq_t e;
    arb_init(value);
    arb_init(factor);
    fmpq_init(e);
    germ_monomial_bound(arb_radref(res), m, size, ctx);
    mag_mul_2exp_si(arb_radref(res), arb_radref(res), -1);
    arf_set_mag(arb_midref(res), arb_radref(res));
    if (germ_compare(m, GERM_ONE) == 0)
        arb_one(res);
    else if (m.flat == 0 && arb_is_positive(t))
    {
        fmpq_set_si(e, m.power, ctx->unit);
        arb_pow_fmpq(value, t, e, prec);
        if (m.log != 0)
            arb_log(factor, t, prec);
        arb_neg(factor, factor);
        fmpq_set_si(e, m.log, ctx->unit);
        arb_pow_fmpq(factor, factor, e, prec);
        arb_mul(value, value, factor, prec);
        special_narrow(res, value, prec);
    }
    arb_clear(value);
    arb_clear(factor);
    fmpq_clear(e);
}

/* The sign of the function for 0 < t <= size, or 0 if its first term does not show one. */
static int
sign_within(const germ_expansion * e, const mag_t size)
{
    germ_context ctx = e->ctx; /* borrowed */
    *ctx.radius = *size;
    const int sign = germ_sign(&e->f, &ctx);
    return ctx.has_failed || ctx.is_too_wide ? 0 : sign;
}

int
germ_enclose(arb_t res, const germ_expansion * e, const arf_t lo, const arf_t hi, slong prec)
{
    arb_t t, value;
    mag_t size;
    arb_init(t);
    arb_init(value);
    mag_init(size);
    arb_set_interval_arf(t, lo, hi, prec);
    arf_get_mag(size, hi);
    arb_zero(res);
    if (mag_cmp(size, e->ctx.radius) > 0)
        arb_indeterminate(res);
    else if (e->f.is_cut)
    {
        germ_monomial_bound(arb_radref(res), e->f.order, size, &e->ctx);
        mag_mul(arb_radref(res), arb_radref(res), e->f.rest);
    }
    for (slong j = 0; j < e->f.length && arb_is_finite(res); j++)
    {
        enclose_monomial(value, e->f.terms[j].monomial, t, size, &e->ctx, prec);
        arb_addmul(res, value, e->f.terms[j].coefficient.ball, prec);
    }
    const int sign = !arb_is_finite(res)      ? 0
                     : arb_contains_zero(res) ? sign_within(e, size)
                                              : arf_sgn(arb_midref(res));
    arb_clear(t);
    arb_clear(value);
    mag_clear(size);
    return sign;
}
