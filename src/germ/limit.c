/* What an expansion shows at its point; see doc/proofs/limits.rst, "the point itself". */

#include "germ/internal.h"

int
germ_is_holomorphic(const germ_expansion * e)
{
    return !e->ctx.has_failed && e->ctx.is_meromorphic &&
           (germ_is_zero(&e->f) || germ_compare(germ_lead(&e->f), GERM_ONE) <= 0);
}

int
germ_has_limit(const germ_expansion * e)
{
    if (e->ctx.has_failed || (e->f.may_jump && !e->ctx.has_hole))
        return 0;
    return germ_is_holomorphic(e) || germ_is_zero(&e->f) ||
           germ_compare(germ_lead(&e->f), GERM_ONE) < (e->f.length > 0);
}

int
germ_limits_agree(const germ_expansion * left, const germ_expansion * right)
{
    germ_context ctx = {.max_terms = 2, .prec = left->ctx.prec, .unit = 1};
    germ difference;
    germ_init(&difference);
    germ_addmul_si(&difference, 1, &left->f, &ctx);
    germ_addmul_si(&difference, -1, &right->f, &ctx);
    const int agree = !ctx.has_failed && (germ_is_zero(&difference) ||
                                          germ_compare(germ_lead(&difference), GERM_ONE) < 0);
    germ_clear(&difference);
    return agree;
}

/* The terms alone need no radius. */
static void
expand_terms(germ_expansion * res, const arb_expr_t f, const arb_expr_t point, slong len,
             slong prec)
{
    mag_t zero;
    mag_init(zero);
    germ_expansion_init(res, f, point, 1, zero, len, prec);
}

int
germ_constants_agree(const arb_expr_t c, const arb_expr_t d, slong prec)
{
    if (arb_expr_equal(c, d))
        return 1;
    arb_expr_t difference = {{NULL}}, origin = {{NULL}};
    germ_expansion e;
    arb_expr_sub(difference, c, d);
    expand_terms(&e, difference, origin, 2, prec);
    const int agree = !e.ctx.has_failed && germ_is_zero(&e.f);
    germ_expansion_clear(&e);
    arb_expr_clear(difference);
    return agree;
}

int
arb_expr_series_at(arb_poly_t res, const arb_expr_t f, const arb_expr_t point, slong len,
                   slong prec)
{
    germ_expansion e;
    arb_t unknown;
    arb_init(unknown);
    arb_indeterminate(unknown);
    expand_terms(&e, f, point, len, prec);
    const int analytic = germ_is_holomorphic(&e) && !e.ctx.has_hole && !e.ctx.is_too_wide;
    arb_poly_zero(res);
    for (const germ_term * t = e.f.terms; analytic && t != e.f.terms + e.f.length; t++)
        if (t->monomial.power / e.ctx.unit < len)
            arb_poly_set_coeff_arb(res, t->monomial.power / e.ctx.unit, t->coefficient.ball);
    for (slong k = e.f.order.power / e.ctx.unit; analytic && e.f.is_cut && k < len; k++)
        arb_poly_set_coeff_arb(res, k, unknown);
    germ_expansion_clear(&e);
    arb_clear(unknown);
    return analytic;
}
