/* The forms of simple functions that FLINT lacks, or offers with other arguments. */

#include "special/internal.h"
#include CHEBARB_ARB_HEADER(acb_hypgeom.h)

/* Piecewise functions. A series is asked for only away from the breaks. */

void
special_abs_real(arb_t res, const arb_t x, slong prec)
{
    arb_set_round(res, x, prec);
    arb_abs(res, res);
}

void
special_abs_complex(acb_t res, const acb_t z, slong prec)
{
    acb_real_abs(res, z, 0, prec);
}

void
special_abs_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec)
{
    arb_poly_set_trunc_round(res, h, len, prec);
    if (arb_is_negative(h->coeffs))
        arb_poly_neg(res, res);
}

void
special_ramp_real(arb_t res, const arb_t x, slong prec)
{
    arb_zero(res);
    arb_max(res, res, x, prec);
}

void
special_ramp_complex(acb_t res, const acb_t z, slong prec)
{
    acb_real_heaviside(res, z, 0, prec);
    acb_mul(res, res, z, prec);
}

void
special_ramp_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec)
{
    arb_poly_set_trunc_round(res, h, arb_is_positive(h->coeffs) ? len : 0, prec);
}

void
special_sign_real(arb_t res, const arb_t x, slong prec)
{
    arb_sgn(res, x);
    arb_set_round(res, res, prec);
}

void
special_sign_complex(acb_t res, const acb_t z, slong prec)
{
    acb_real_sgn(res, z, 0, prec);
}

void
special_sign_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec)
{
    arb_poly_set_si(res, arb_is_positive(h->coeffs) ? 1 : -1);
    arb_poly_set_trunc_round(res, res, len, prec);
}

void
special_floor_complex(acb_t res, const acb_t z, slong prec)
{
    arb_floor(acb_realref(res), acb_realref(z), prec);
    arb_zero(acb_imagref(res));
}

void
special_floor_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec)
{
    arb_poly_set_trunc_round(res, h, FLINT_MIN(len, 1), prec);
    if (res->length > 0)
        arb_floor(res->coeffs, h->coeffs, prec);
}

/* The real cube root, and Ei, continued from each half of the real line. */

void
special_cbrt_complex(acb_t res, const acb_t z, slong prec)
{
    acb_t sign;
    acb_init(sign);
    acb_real_sgn(sign, z, 1, prec);
    acb_mul(res, z, sign, prec);
    acb_root_ui(res, res, 3, prec);
    acb_mul(res, res, sign, prec);
    acb_clear(sign);
}

void
special_cbrt_real(arb_t res, const arb_t x, slong prec)
{
    arb_abs(res, x);
    if (arb_is_positive(res))
        arb_root_ui(res, res, 3, prec);
    else if (!arb_is_zero(res))
        arb_indeterminate(res);
    if (arb_is_negative(x))
        arb_neg(res, res);
}

void
special_cbrt_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec)
{
    arb_t third;
    arb_init(third);
    arb_set_ui(third, 3);
    arb_inv(third, third, prec);
    special_abs_series(res, h, len, prec);
    arb_poly_pow_arb_series(res, res, third, len, prec);
    if (arb_is_negative(h->coeffs))
        arb_poly_neg(res, res);
    arb_clear(third);
}

void
special_ei_complex(acb_t res, const acb_t z, slong prec)
{
    if (arb_is_positive(acb_realref(z)))
        acb_hypgeom_ei(res, z, prec);
    else if (arb_is_negative(acb_realref(z)))
    {
        acb_t one, w;
        acb_init(one);
        acb_init(w);
        acb_one(one);
        acb_neg(w, z);
        acb_hypgeom_expint(res, one, w, prec);
        acb_neg(res, res);
        acb_clear(one);
        acb_clear(w);
    }
    else
        acb_indeterminate(res);
}

/* x log x, which is 0 at 0. */

void
special_xlogx_real(arb_t res, const arb_t x, slong prec)
{
    arb_zero(res);
    if (!arb_is_zero(x))
        arb_log(res, x, prec);
    arb_mul(res, res, x, prec);
}

void
special_xlogx_complex(acb_t res, const acb_t z, slong prec)
{
    acb_log(res, z, prec);
    acb_mul(res, res, z, prec);
}

void
special_xlogx_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec)
{
    arb_poly_log_series(res, h, len, prec);
    arb_poly_mullow(res, res, h, len, prec);
}

/* Series that FLINT lacks, or offers with other arguments. */

void
special_expm1_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec)
{
    arb_poly_exp_series(res, h, len, prec);
    arb_expm1(res->coeffs, h->coeffs, prec);
    _arb_poly_normalise(res);
}

void
special_expm1_exact(fmpq_poly_t res, const fmpq_poly_t h, slong len)
{
    fmpq_poly_exp_series(res, h, len);
    fmpq_poly_set_coeff_si(res, 0, 0);
}

void
special_log1p_exact(fmpq_poly_t res, const fmpq_poly_t h, slong len)
{
    fmpq_poly_set(res, h);
    fmpq_poly_set_coeff_si(res, 0, 1);
    fmpq_poly_log_series(res, res, len);
}

void
special_tanh_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec)
{
    arb_poly_t c;
    arb_poly_init(c);
    arb_poly_sinh_cosh_series(res, c, h, len, prec);
    arb_poly_div_series(res, res, c, len, prec);
    arb_poly_clear(c);
}

/* The primitive of h' outer(shift + sign h^2) that starts at start(h_0). */
static void
inverse_series(arb_poly_t res, const arb_poly_t h, slong shift, int sign,
               void (*outer)(arb_poly_t, const arb_poly_t, slong, slong),
               void (*start)(arb_t, const arb_t, slong), slong len, slong prec)
{
    arb_poly_t t;
    arb_t c;
    arb_poly_init(t);
    arb_init(c);
    arb_poly_mullow(t, h, h, len, prec);
    if (sign < 0)
        arb_poly_neg(t, t);
    arb_poly_add_si(t, t, shift, prec);
    outer(res, t, len, prec);
    arb_poly_derivative(t, h, prec);
    arb_poly_mullow(res, res, t, len - 1, prec);
    arb_poly_integral(res, res, prec);
    start(c, h->coeffs, prec);
    arb_poly_set_coeff_arb(res, 0, c);
    arb_poly_clear(t);
    arb_clear(c);
}

void
special_asinh_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec)
{
    inverse_series(res, h, 1, 1, arb_poly_rsqrt_series, arb_asinh, len, prec);
}

void
special_acosh_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec)
{
    inverse_series(res, h, -1, 1, arb_poly_rsqrt_series, arb_acosh, len, prec);
}

void
special_atanh_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec)
{
    inverse_series(res, h, 1, -1, arb_poly_inv_series, arb_atanh, len, prec);
}

void
special_zeta_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec)
{
    arb_t one;
    arb_init(one);
    arb_one(one);
    arb_poly_zeta_series(res, h, one, 0, len, prec);
    arb_clear(one);
}

void
special_lambertw_real(arb_t res, const arb_t x, slong prec)
{
    arb_lambertw(res, x, 0, prec);
}

void
special_lambertw_complex(acb_t res, const acb_t z, slong prec)
{
    const fmpz branch = 0;
    acb_lambertw(res, z, &branch, 0, prec);
}

void
special_lambertw_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec)
{
    arb_poly_lambertw_series(res, h, 0, len, prec);
}
