/* The regular parts of functions at their poles and logarithms; see doc/proofs/limits.rst,
   "regular parts". */

#include "special/internal.h"

#define MAX_ORDER 2048

/* The parameter, or 0 if there is none, or -1 if it is not a small natural number. */
static slong
order_of(int kind, arb_srcptr params)
{
    if (kind != SPECIAL_REGULAR_BESSEL && kind != SPECIAL_REGULAR_EXPINT)
        return kind == SPECIAL_REGULAR_UNKNOWN ? -1 : 0;
    if (!arb_is_int(params) || arb_is_negative(params) ||
        arf_cmp_si(arb_midref(params), MAX_ORDER) > 0)
        return -1;
    return arf_get_si(arb_midref(params), ARF_RND_NEAR);
}

/* (n - k - 1)! (-1)^k / k! for k < n, and then (-1)^n (psi(k - n + 1) + psi(k + 1)) / (k - n)! k!.
 */
static void
bessel_coefficient(arb_t res, slong n, slong k, slong prec)
{
    arb_t t;
    arb_init(t);
    arb_fac_ui(res, k < n ? n - k - 1 : k - n, prec);
    if (k >= n)
    {
        arb_t u;
        arb_init(u);
        arb_set_si(t, k - n + 1);
        arb_set_si(u, k + 1);
        arb_digamma(t, t, prec);
        arb_digamma(u, u, prec);
        arb_add(t, t, u, prec);
        arb_div(res, t, res, prec);
        arb_clear(u);
    }
    arb_fac_ui(t, k, prec);
    arb_div(res, res, t, prec);
    if (FLINT_MIN(k, n) % 2 == 1)
        arb_neg(res, res);
    arb_clear(t);
}

/* 1 / (m - n) m!, or 0 if m = n. */
static void
integral_coefficient(arb_t res, slong n, slong m, slong prec)
{
    arb_fac_ui(res, m, prec);
    arb_mul_si(res, res, m - n, prec);
    m == n ? arb_zero(res) : arb_inv(res, res, prec);
}

static void
taylor(arb_ptr res, int kind, arb_srcptr params, const arb_t x, slong len, slong prec)
{
    const slong n = order_of(kind, params);
    if (n < 0 || !arb_equal_si(x, kind == SPECIAL_REGULAR_ZETA))
        _arb_vec_indeterminate(res, len);
    else if (kind == SPECIAL_REGULAR_ZETA)
    {
        const arb_struct h[2] = {*x, *x}; /* 1 + t */
        _arb_poly_zeta_series(res, h, FLINT_MIN(len, 2), x, 1, len, prec);
    }
    else
        for (slong k = 0; k < len; k++)
            kind == SPECIAL_REGULAR_BESSEL
                ? bessel_coefficient(res + k, n, k, prec)
                : integral_coefficient(res + k, n, kind == SPECIAL_REGULAR_CHI ? 2 * k : k, prec);
}

/* 1 + |z| / Re z for zeta, ((n - 1)! + 4 |z|^n) exp |z| for Bessel, and otherwise exp |z|. */
static void
bound(mag_t res, int kind, slong n, const acb_t z)
{
    mag_t size, t;
    mag_init(size);
    mag_init(t);
    acb_get_mag(size, z);
    mag_exp(res, size);
    if (kind == SPECIAL_REGULAR_ZETA)
    {
        arb_is_positive(acb_realref(z)) ? arb_get_mag_lower(t, acb_realref(z)) : mag_zero(t);
        mag_is_zero(t) ? mag_inf(res) : mag_div(res, size, t);
        mag_add_ui(res, res, 1);
    }
    else if (kind == SPECIAL_REGULAR_BESSEL)
    {
        mag_pow_ui(size, size, n);
        mag_mul_2exp_si(size, size, 2);
        mag_fac_ui(t, FLINT_MAX(n - 1, 0));
        mag_add(t, t, size);
        mag_mul(res, res, t);
    }
    mag_clear(size);
    mag_clear(t);
}

static void
enclose(acb_t res, int kind, arb_srcptr params, const acb_t z, slong prec)
{
    const slong n = order_of(kind, params);
    acb_zero(res);
    if (n < 0 || acb_equal_si(z, kind == SPECIAL_REGULAR_ZETA))
        taylor(acb_realref(res), kind, params, acb_realref(z), 1, prec);
    else
    {
        bound(arb_radref(acb_realref(res)), kind, n, z);
        arb_set(acb_imagref(res), acb_realref(res));
    }
}

const special_family special_regular = {.enclose = enclose, .taylor = taylor};
