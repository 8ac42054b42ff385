/* A function of a model, on a piece that can be halved; see doc/proofs/nonlinear.rst,
   "composition". One box bounds the function on an ellipse, which is far cheaper than the cover
   that arb_chebmodel_compose_expr needs for a model that it must take whole. */

#include <math.h>
#include "arb_chebmodel/internal.h"
#include "arb_nlode/cell.h"

/* The ellipses tried have the radii 1 + 2^k, from the second k down to the first. */
#define LEAST_EXCESS_EXP (-2)
#define MOST_EXCESS_EXP 9
/* The values at the nodes have this many bits more than the result. */
#define GUARD_BITS 8

/* Holds p's values on the ellipse, where T_k is at most (r^k + 1) / 2 along the real axis and
   r^k / 2 across it. */
static void
image_box(acb_t res, const arb_chebpoly_t p, const mag_t excess)
{
    mag_ptr m = _mag_vec_init(4);
    mag_ptr radius = m, power = m + 1, term = m + 2, size = m + 3;

    acb_zero(res);
    arb_chebpoly_get_coeff_arb(acb_realref(res), p, 0);
    mag_add_ui(radius, excess, 1);
    mag_one(power);
    for (slong k = 1; k < p->length; k++)
    {
        mag_mul(power, power, radius);
        arb_get_mag(size, p->coeffs + k);
        mag_mul_2exp_si(size, size, -1);
        mag_addmul(arb_radref(acb_imagref(res)), size, power);
        mag_add_ui(term, power, 1);
        mag_addmul(arb_radref(acb_realref(res)), size, term);
    }
    _mag_vec_clear(m, 4);
}

/* Sets the best ellipse found, and returns about the degree at which its tail falls to tol. */
static double
choose_ellipse(ellipse_t res, arb_expr_plan_t plan, const arb_chebpoly_t p, const mag_t tol)
{
    double best = HUGE_VAL;
    mag_t excess, bound;
    acb_t box;

    mag_init(excess);
    mag_init(bound);
    acb_init(box);
    for (int k = LEAST_EXCESS_EXP; k <= MOST_EXCESS_EXP; k++)
    {
        mag_set_ui_2exp_si(excess, 1, k);
        image_box(box, p, excess);
        arb_expr_plan_evaluate_acb(box, plan, box, 1);
        acb_get_mag(bound, box);

        const double bits = mag_get_d_log2_approx(bound) - mag_get_d_log2_approx(tol) + 2 - k;
        const double degree = fmax(bits, 0) / log2(1 + ldexp(1, k));

        if (mag_is_inf(bound) || degree >= best)
            break;
        best = degree;
        mag_set(res->excess, excess);
        mag_set(res->bound, bound);
    }
    mag_clear(excess);
    mag_clear(bound);
    acb_clear(box);
    return best;
}

/* Returns 0 unless the values at the n + 1 nodes are finite. */
static int
interpolate(arb_chebmodel_t res, arb_expr_plan_t plan, const arb_chebpoly_t p, slong n,
            const ellipse_t e, const mag_t tol, slong prec)
{
    arb_ptr values = _arb_vec_init(n + 1);
    mag_t size, noise;

    mag_init(size);
    mag_init(noise);
    arb_chebpoly_evaluate_nodes(values, p, n, prec);
    for (arb_ptr value = values; value <= values + n; value++)
    {
        arb_expr_plan_evaluate(value, plan, value);
        mag_max(noise, noise, arb_radref(value));
    }
    _arb_vec_get_mag(size, values, n + 1);

    const int finite = mag_is_finite(size);

    if (finite)
        chebmodel_interpolate(res, &(chebmodel_nodes){values, n, prec, size, noise}, e, tol);
    _arb_vec_clear(values, n + 1);
    mag_clear(size);
    mag_clear(noise);
    return finite;
}

int
nlode_compose(arb_chebmodel_t res, const arb_expr_t f, const arb_chebmodel_t u, const arb_t range,
              slong max_len, slong prec)
{
    mag_t slope, tol;
    ellipse_t e;
    arb_expr_plan_t plan;
    arb_t image;
    slong n = 2;

    mag_init(slope);
    mag_init(tol);
    mag_init(e->excess);
    mag_init(e->bound);
    arb_init(image);
    arb_expr_plan_init(plan, f, prec + GUARD_BITS);
    nlode_slope_bound(slope, f, range);
    arb_expr_plan_evaluate(image, plan, range);
    arb_get_mag(tol, image);
    mag_mul_2exp_si(tol, tol, -prec);

    const double degree = mag_is_finite(slope) && mag_is_finite(tol)
                              ? choose_ellipse(e, plan, u->poly, tol)
                              : HUGE_VAL;

    while ((double) n < degree && n < max_len)
        n *= 2;

    const int done =
        degree <= (double) n && interpolate(res, plan, u->poly, n, e, tol, prec + GUARD_BITS);

    mag_mul(slope, slope, u->err_sup);
    arb_chebmodel_add_error_sup(res, slope);
    arb_expr_plan_clear(plan);
    arb_clear(image);
    mag_clear(slope);
    mag_clear(tol);
    mag_clear(e->excess);
    mag_clear(e->bound);
    return done;
}
