/* Evaluation of a row of the table, with the checks on its domain. */

#include <math.h>
#include "arb_expr/internal.h"

/* Whether x lies between lo and hi, which may be infinite. */
static int
is_between(const arb_t x, double lo, double hi, int (*before)(const arb_t, const arb_t))
{
    arb_t end;
    arb_init(end);
    arb_set_d(end, lo);
    int inside = isinf(lo) || before(end, x);
    arb_set_d(end, hi);
    inside = inside && (isinf(hi) || before(x, end));
    arb_clear(end);
    return inside;
}

static int
has_segment(const expr_function * fn, arb_srcptr params)
{
    return fn->domain == EXPR_SEGMENT || (fn->domain == EXPR_ORDER && !arb_is_int(params));
}

/* Whether the box x + iy avoids the cuts; see doc/proofs/expressions.rst, "holomorphy". */
static int
avoids_cuts(const expr_function * fn, arb_srcptr params, const arb_t x, const arb_t y)
{
    if (fn->domain == EXPR_UNKNOWN_DOMAIN)
        return 0;
    if (has_segment(fn, params))
        return !arb_contains_zero(y) || is_between(x, fn->lo, fn->hi, arb_lt);
    if (fn->domain == EXPR_STRIP)
        return !arb_contains_zero(x) || is_between(y, -1, 1, arb_lt);
    if (fn->domain == EXPR_KINK || fn->domain == EXPR_TWO_SIDED)
        return !arb_contains_zero(x);
    return fn->domain != EXPR_STEPS || !arb_contains_int(x);
}

void
arb_expr_function_complex(acb_t res, const expr_function * fn, arb_srcptr params, const acb_t z,
                          int holomorphic, slong prec)
{
    if ((holomorphic || fn->family != NULL) &&
        !avoids_cuts(fn, params, acb_realref(z), acb_imagref(z)))
        acb_indeterminate(res);
    else if (fn->family != NULL)
        fn->family->enclose(res, fn->kind, params, z, prec);
    else
        fn->complex(res, z, prec);
}

void
arb_expr_function_real(arb_t res, const expr_function * fn, arb_srcptr params, const arb_t x,
                       slong prec)
{
    if (has_segment(fn, params) && !is_between(x, fn->lo, fn->hi, arb_le))
    {
        arb_indeterminate(res);
        return;
    }
    if (fn->real != NULL)
    {
        fn->real(res, x, prec);
        return;
    }
    acb_t z, value;
    acb_init(z);
    acb_init(value);
    acb_set_arb(z, x);
    if (fn->family != NULL && fn->family->has_ends && arb_is_exact(x))
        fn->family->enclose(value, fn->kind, params, z, prec);
    else
        arb_expr_function_complex(value, fn, params, z, 1, prec);
    if (acb_is_finite(value))
        arb_swap(res, acb_realref(value));
    else
        arb_indeterminate(res);
    acb_clear(z);
    acb_clear(value);
}

static void
family_series(arb_poly_t res, const expr_function * fn, arb_srcptr params, const arb_poly_t h,
              slong len, slong prec)
{
    arb_poly_t outer, inner;
    arb_poly_init2(outer, len);
    arb_poly_init(inner);
    fn->family->taylor(outer->coeffs, fn->kind, params, h->coeffs, len, prec);
    _arb_poly_set_length(outer, len);
    _arb_poly_normalise(outer);
    arb_poly_set(inner, h);
    arb_poly_set_coeff_si(inner, 0, 0);
    arb_poly_compose_series(res, outer, inner, len, prec);
    arb_poly_clear(outer);
    arb_poly_clear(inner);
}

void
arb_expr_function_series(arb_poly_t res, const expr_function * fn, arb_srcptr params,
                         const arb_poly_t h, slong len, slong prec)
{
    arb_t t;
    arb_init(t);
    if (!avoids_cuts(fn, params, h->coeffs, t))
    {
        arb_indeterminate(t);
        arb_poly_set_coeff_arb(res, 1, t);
    }
    else if (fn->family != NULL)
        family_series(res, fn, params, h, len, prec);
    else
        fn->series(res, h, len, prec);
    arb_clear(t);
}
