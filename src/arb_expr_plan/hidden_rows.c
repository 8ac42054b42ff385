/* Functions that only rewriting brings in, as rows outside the table. */

#include <math.h>
#include "arb_expr_plan/internal.h"

static void
flat_real(arb_t res, const arb_t x, slong prec)
{
    arb_zero(res);
    if (arb_is_zero(x))
        return;
    arb_inv(res, x, prec);
    arb_neg(res, res);
    arb_exp(res, res, prec);
}

static void
flat_complex(acb_t res, const acb_t z, slong prec)
{
    acb_inv(res, z, prec);
    acb_neg(res, res);
    acb_exp(res, res, prec);
}

static void
flat_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec)
{
    arb_poly_inv_series(res, h, len, prec);
    arb_poly_neg(res, res);
    arb_poly_exp_series(res, res, len, prec);
}

const expr_function arb_expr_flat = {.name = "flat",
                                     .real = flat_real,
                                     .complex = flat_complex,
                                     .series = flat_series,
                                     .shape = EXPR_MONOTONE,
                                     .domain = EXPR_SEGMENT,
                                     .hi = INFINITY};

/* Within 1/2 of 1, the value is within 4 |z - 1| of 1; see doc/proofs/expressions.rst, "zeta". */
static void
regular_zeta_complex(acb_t res, const acb_t z, slong prec)
{
    acb_t w;
    mag_t distance;
    acb_init(w);
    mag_init(distance);
    acb_sub_ui(w, z, 1, prec);
    acb_get_mag(distance, w);
    if (acb_contains_zero(w))
        acb_indeterminate(res);
    else
        special_zeta(res, z, prec);
    acb_mul(res, res, w, prec);
    if (mag_cmp_2exp_si(distance, -1) <= 0)
    {
        mag_mul_2exp_si(distance, distance, 2);
        acb_one(w);
        acb_add_error_mag(w, distance);
        special_narrow_acb(res, w, prec);
    }
    acb_clear(w);
    mag_clear(distance);
}

/* Cauchy's estimate, for a constant term within 1/4 of 1. */
static void
regular_zeta_series_near_one(arb_poly_t res, const arb_poly_t h, slong len, slong prec)
{
    arb_poly_t outer, inner;
    arb_poly_init2(outer, len);
    arb_poly_init(inner);
    arb_one(outer->coeffs);
    for (slong k = 0; k < len; k++)
        mag_set_ui_2exp_si(arb_radref(outer->coeffs + k), 2, 2 * k);
    _arb_poly_set_length(outer, len);
    arb_poly_set(inner, h);
    arb_poly_set_coeff_si(inner, 0, 0);
    arb_poly_compose_series(res, outer, inner, len, prec);
    arb_poly_clear(outer);
    arb_poly_clear(inner);
}

/* At 1 itself, from the series of zeta less its pole. */
static void
regular_zeta_series(arb_poly_t res, const arb_poly_t h, slong len, slong prec)
{
    const int deflate = arb_is_one(h->coeffs);
    if (!deflate && arb_contains_si(h->coeffs, 1) &&
        mag_cmp_2exp_si(arb_radref(h->coeffs), -3) <= 0)
    {
        regular_zeta_series_near_one(res, h, len, prec);
        return;
    }
    arb_poly_t w;
    arb_t one;
    arb_poly_init(w);
    arb_init(one);
    arb_one(one);
    arb_poly_zeta_series(res, h, one, deflate, len, prec);
    arb_poly_add_si(w, h, -1, prec);
    arb_poly_mullow(res, res, w, len, prec);
    arb_poly_add_si(res, res, deflate, prec);
    arb_poly_clear(w);
    arb_clear(one);
}

const expr_function arb_expr_regular_zeta = {.name = "regular_zeta",
                                             .complex = regular_zeta_complex,
                                             .series = regular_zeta_series,
                                             .domain = EXPR_ENTIRE,
                                             .is_costly = 1};
