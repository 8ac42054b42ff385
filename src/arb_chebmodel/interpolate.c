/* From samples and an ellipse to a model. */

#include "arb_chebmodel/internal.h"

/* 2 M r^-n / (r - 1); see doc/proofs/ellipse.rst, "tail". */
void
chebmodel_ellipse_tail(mag_t res, const ellipse_t e, slong n)
{
    mag_t power;

    mag_init(power);
    mag_one(power);
    mag_add_lower(power, power, e->excess);
    mag_pow_ui_lower(power, power, n);
    mag_mul_lower(power, power, e->excess);
    mag_div(res, e->bound, power);
    mag_mul_2exp_si(res, res, 1);
    mag_clear(power);
}

/* Bounds the l1 norm of a polynomial of degree m or less that is at most `radius` on m + 1 nodes or
   more; see doc/proofs/ellipse.rst, "node values". */
static void
norm_from_nodes(mag_t res, const mag_t radius, slong m)
{
    mag_set_ui(res, 2 * m + 1);
    mag_sqrt(res, res);
    mag_mul(res, res, radius);
}

static slong
transform_prec(const chebmodel_nodes * s, const mag_t tol)
{
    slong bits = FLINT_MIN(chebarb_excess_bits(s->size, tol, CHEBARB_PREC_LIMIT), s->prec);

    return bits + (slong) FLINT_BIT_COUNT(s->n) + 12;
}

/* A model, with exact coefficients, of the polynomial through the values' midpoints. */
static void
through_midpoints(arb_chebmodel_t res, const chebmodel_nodes * s, const mag_t tol)
{
    arb_ptr midpoints = flint_malloc((s->n + 1) * sizeof *midpoints); /* shallow copies */

    for (slong j = 0; j <= s->n; j++)
    {
        *arb_midref(midpoints + j) = *arb_midref(s->values + j);
        mag_init(arb_radref(midpoints + j));
    }
    arb_chebmodel_zero(res);
    arb_chebpoly_interpolate(res->poly, midpoints, s->n, transform_prec(s, tol));
    arb_chebmodel_sweep(res, res);
    flint_free(midpoints);
}

/* See doc/proofs/ellipse.rst, "interpolation". */
void
chebmodel_interpolate(arb_chebmodel_t res, const chebmodel_nodes * s, const ellipse_t e,
                      const mag_t tol)
{
    mag_t err;

    mag_init(err);
    through_midpoints(res, s, tol);
    mag_mul_2exp_si(err, tol, -1);
    arb_chebmodel_chop(res, res, err);
    chebmodel_ellipse_tail(err, e, s->n);
    mag_mul_2exp_si(err, err, 1);
    arb_chebmodel_add_error_l1(res, err);
    norm_from_nodes(err, s->noise, s->n);
    arb_chebmodel_add_error_l1(res, err);
    mag_clear(err);
}

/* The largest distance on the nodes between p and the samples, radii included. */
static void
distance_on_nodes(mag_t res, const arb_chebpoly_t p, const chebmodel_nodes * s, slong prec)
{
    arb_ptr values = _arb_vec_init(s->n + 1);

    arb_chebpoly_evaluate_nodes(values, p, s->n, prec);
    _arb_vec_sub(values, values, s->values, s->n + 1, prec);
    _arb_vec_get_mag(res, values, s->n + 1);
    _arb_vec_clear(values, s->n + 1);
}

/* See doc/proofs/ellipse.rst, "oversampling". */
void
chebmodel_fit(arb_chebmodel_t res, const chebmodel_nodes * s, slong m, const ellipse_t e,
              const mag_t tol)
{
    mag_t distance, tail;
    arb_t cosine;

    mag_init(distance);
    mag_init(tail);
    arb_init(cosine);
    through_midpoints(res, s, tol);
    arb_chebpoly_truncate(res->poly, m + 1);
    arb_chebmodel_chop(res, res, tol);

    chebmodel_ellipse_tail(tail, e, m);
    distance_on_nodes(distance, res->poly, s, transform_prec(s, tol));
    mag_add(distance, distance, tail);
    norm_from_nodes(res->err_l1, distance, m);
    mag_add(res->err_l1, res->err_l1, tail);

    arb_set_si(cosine, m);
    arb_div_si(cosine, cosine, 2 * s->n, MAG_BITS);
    arb_cos_pi(cosine, cosine, MAG_BITS);
    arb_get_mag_lower(res->err_sup, cosine);
    mag_div(res->err_sup, distance, res->err_sup);
    mag_add(res->err_sup, res->err_sup, tail);
    mag_clear(distance);
    mag_clear(tail);
    arb_clear(cosine);
}
