/* The scale of functions in which germs are expanded; see doc/proofs/limits.rst, "monomials". */

#include "germ/internal.h"

#define MAX_EXPONENT_BITS (FLINT_BITS - 4)
#define BOUND_PREC 64

static slong
add_multiple(slong a, slong b, const fmpq_t e, germ_context * ctx)
{
    fmpq_t sum;
    fmpq_init(sum);
    fmpq_mul_si(sum, e, b);
    fmpq_add_si(sum, sum, a);
    ctx->has_failed |=
        !fmpz_is_one(fmpq_denref(sum)) || fmpz_bits(fmpq_numref(sum)) > MAX_EXPONENT_BITS;
    const slong res = ctx->has_failed ? 0 : fmpz_get_si(fmpq_numref(sum));
    fmpq_clear(sum);
    return res;
}

germ_monomial
germ_monomial_mul(germ_monomial m, germ_monomial n, const fmpq_t e, germ_context * ctx)
{
    return (germ_monomial){n.flat == 0 ? m.flat : add_multiple(m.flat, n.flat, e, ctx),
                           add_multiple(m.power, n.power, e, ctx),
                           n.log == 0 ? m.log : add_multiple(m.log, n.log, e, ctx)};
}

static void
set_ratio(arb_t res, slong num, slong den)
{
    arb_set_si(res, num);
    arb_div_si(res, res, den, BOUND_PREC);
}

/* Bounds s^beta exp(-gamma s) from s on, where s > 0 and gamma >= 0; s is overwritten. */
static void
peak(mag_t res, const arb_t beta, const arb_t gamma, arb_t s)
{
    arb_t t;
    arb_init(t);
    arb_div(t, beta, gamma, BOUND_PREC);
    if (!arb_is_nonpositive(beta))
        arb_max(s, s, t, BOUND_PREC);
    arb_log(t, s, BOUND_PREC);
    arb_mul(t, t, beta, BOUND_PREC);
    arb_submul(t, gamma, s, BOUND_PREC);
    arb_exp(t, t, BOUND_PREC);
    arb_is_finite(t) ? arb_get_mag(res, t) : mag_inf(res);
    arb_clear(t);
}

/* In terms of s = log(1/t) or, with a flat factor, of s = t^-depth. */
static void
transcendental_bound(mag_t res, germ_monomial m, const mag_t radius, const germ_context * ctx)
{
    arb_ptr v = _arb_vec_init(3);
    arb_ptr s = v, beta = v + 1, gamma = v + 2;
    arf_set_mag(arb_midref(s), radius);
    arb_log(s, s, BOUND_PREC);
    arb_neg(s, s);
    if (m.flat == 0)
    {
        set_ratio(beta, m.log, ctx->unit);
        set_ratio(gamma, m.power, ctx->unit);
    }
    else
    {
        set_ratio(beta, ctx->depth, ctx->unit);
        arb_mul(s, s, beta, BOUND_PREC);
        arb_exp(s, s, BOUND_PREC);
        set_ratio(beta, FLINT_MAX(m.log, 0) - m.power, ctx->depth);
        arf_set_mag(arb_midref(gamma), ctx->rate);
        arb_mul_si(gamma, gamma, m.flat, BOUND_PREC);
        arb_div_si(gamma, gamma, ctx->unit, BOUND_PREC);
    }
    peak(res, beta, gamma, s);
    _arb_vec_clear(v, 3);
}

void
germ_monomial_bound(mag_t res, germ_monomial m, const mag_t radius, const germ_context * ctx)
{
    const int growth = germ_compare(m, GERM_ONE);
    if (growth >= 0)
        growth > 0 ? mag_inf(res) : mag_one(res);
    else if (mag_is_zero(radius))
        mag_zero(res);
    else if (m.flat != 0 || m.log != 0)
        transcendental_bound(res, m, radius, ctx);
    else
    {
        const slong common =
            m.power % ctx->unit == 0 ? ctx->unit : (slong) n_gcd(m.power, ctx->unit);
        mag_root(res, radius, ctx->unit / common);
        mag_pow_ui(res, res, m.power / common);
    }
}
