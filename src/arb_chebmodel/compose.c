/* A polynomial as the outer function; see doc/proofs/models.rst, "outer polynomial". */

#include "arb_chebmodel/compose.h"

typedef struct
{
    arb_chebpoly_t poly;
    mag_t slope; /* on [-1, 1] */
    slong prec;
} outer_polynomial;

/* The parameter of the ellipse through the box's farthest corner. */
static void
ellipse_around(mag_t rho, const chebmodel_box * box, slong prec)
{
    arb_t x, y, left, right;

    arb_init(x);
    arb_init(y);
    arb_init(left);
    arb_init(right);
    arb_set_arf(x, arf_cmpabs(box->re->lo, box->re->hi) > 0 ? box->re->lo : box->re->hi);
    arf_set_mag(arb_midref(y), box->im);
    arb_add_ui(left, x, 1, prec);
    arb_hypot(left, left, y, prec);
    arb_sub_ui(right, x, 1, prec);
    arb_hypot(right, right, y, prec);
    arb_add(x, left, right, prec);
    arb_mul_2exp_si(x, x, -1);
    arb_sqr(y, x, prec);
    arb_sub_ui(y, y, 1, prec);
    arb_sqrtpos(y, y, prec);
    arb_add(x, x, y, prec);
    arb_get_mag(rho, x);
    arb_clear(x);
    arb_clear(y);
    arb_clear(left);
    arb_clear(right);
}

void
chebmodel_box_bound(mag_t res, const arb_chebpoly_t p, const chebmodel_box * box, slong prec)
{
    mag_t rho, term;

    mag_init(rho);
    mag_init(term);
    ellipse_around(rho, box, prec);
    mag_zero(res);
    for (slong k = p->length - 1; k >= 0; k--)
    {
        arb_get_mag(term, p->coeffs + k);
        mag_mul(res, res, rho);
        mag_add(res, res, term);
    }
    mag_clear(rho);
    mag_clear(term);
}

static void
polynomial_bound(mag_t res, void * param, const chebmodel_box * box, double slack)
{
    const outer_polynomial * g = param;

    (void) slack;
    chebmodel_box_bound(res, g->poly, box, g->prec);
}

static void
polynomial_slope(mag_t res, void * param, const chebmodel_box * box)
{
    const outer_polynomial * g = param;

    if (arf_cmp_si(box->re->lo, -1) >= 0 && arf_cmp_si(box->re->hi, 1) <= 0)
        mag_set(res, g->slope);
    else
        mag_inf(res);
}

static void
polynomial_values(arb_ptr res, void * param, arb_srcptr x, slong count, slong prec)
{
    const outer_polynomial * g = param;

    arb_chebpoly_evaluate_vec(res, g->poly, x, count, prec);
}

chebarb_status
arb_chebmodel_compose(arb_chebmodel_t res, chebarb_reason_t why, const arb_chebmodel_t g,
                      const arb_chebmodel_t f, slong len, slong prec)
{
    outer_polynomial state = {.prec = prec + 2 * CHEBMODEL_GUARD_BITS};
    const chebmodel_outer outer = {polynomial_bound, polynomial_slope, polynomial_values, &state};
    arb_chebmodel_t h;
    mag_t radii;

    if (!chebmodel_is_finite(g))
        return chebarb_fail(why, CHEBARB_CAUSE_DOMAIN, "a model in a composition is not finite");

    arb_chebmodel_init(h);
    arb_chebpoly_init(state.poly);
    mag_init(state.slope);
    mag_init(radii);
    arb_chebpoly_get_mid(state.poly, radii, g->poly);
    arb_chebpoly_derivative(h->poly, state.poly, state.prec);
    chebmodel_sup(state.slope, h);

    const chebarb_status status = chebmodel_compose(h, why, &outer, f, len, prec);

    if (status == CHEBARB_SUCCESS)
    {
        arb_chebmodel_add_error_sup(h, radii);
        arb_chebmodel_add_error_sup(h, g->err_sup);
        chebmodel_shorten(h, len, prec);
        arb_chebmodel_swap(res, h);
    }
    arb_chebmodel_clear(h);
    arb_chebpoly_clear(state.poly);
    mag_clear(state.slope);
    mag_clear(radii);
    return status;
}
