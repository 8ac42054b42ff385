/* Interpolation at ever more nodes. */

#include "arb_chebmodel/nonlinear.h"
#include "base/spoil.h"

#define LEAST_NODES 16
/* With a given length, the unknown tail is to be this many bits below the known one. */
#define TAIL_BITS 8

static void
interpolate_pointwise(arb_chebpoly_t res, chebmodel_pointwise op, const arb_chebpoly_t p,
                      const arb_chebpoly_t q, slong n, slong prec)
{
    arb_ptr x = _arb_vec_init(n + 1), y = _arb_vec_init(n + 1);
    mag_t radii;

    mag_init(radii);
    arb_chebpoly_evaluate_nodes(x, p, n, prec);
    if (q != p)
        arb_chebpoly_evaluate_nodes(y, q, n, prec);
    for (slong j = 0; j <= n; j++)
    {
        mag_zero(arb_radref(x + j));
        mag_zero(arb_radref(y + j));
        op(x + j, x + j, q == p ? x + j : y + j, prec);
        if (!arb_is_finite(x + j))
            arb_zero(x + j);
        mag_zero(arb_radref(x + j));
    }
    arb_chebpoly_interpolate(res, x, n, prec);
    arb_chebpoly_get_mid(res, radii, res);
    _arb_vec_clear(x, n + 1);
    _arb_vec_clear(y, n + 1);
    mag_clear(radii);
}

/* The tail that the goal allows in h. */
static void
allowance(mag_t res, const arb_chebpoly_t h, const chebmodel_goal * goal)
{
    mag_t dropped;

    mag_init(dropped);
    arb_chebpoly_norm_l1(res, h);
    mag_mul_2exp_si(res, res, -goal->bits);
    mag_max(res, res, goal->noise);
    if (goal->len > 0)
        chebmodel_tail(dropped, h, goal->len);
    mag_mul_2exp_si(dropped, dropped, -TAIL_BITS);
    mag_max(res, res, dropped);
    mag_clear(dropped);
}

int
chebmodel_guess(arb_chebmodel_t res, chebmodel_pointwise op, const arb_chebpoly_t p,
                const arb_chebpoly_t q, const chebmodel_goal * goal)
{
    const slong degree = FLINT_MAX(p->length, q->length) - 1;
    slong n = LEAST_NODES;
    mag_t tail, tol;
    int met = 0;

    mag_init(tail);
    mag_init(tol);
    arb_chebmodel_zero(res);
    while (n < 2 * degree)
        n *= 2;
    for (; !met && n <= goal->max_nodes; n *= 2)
    {
        /* The tail is as long as the operands, whose coefficients may have gaps of that length. */
        interpolate_pointwise(res->poly, op, p, q, n, goal->prec);
        chebmodel_tail(tail, res->poly, n - FLINT_MAX(n / 8, degree));
        allowance(tol, res->poly, goal);
        met = mag_cmp(tail, tol) <= 0;
    }

    mag_mul_2exp_si(tol, tol, -2);
    arb_chebmodel_chop(res, res, tol);
    chebarb_spoil_arb(res->poly->coeffs, res->poly->length);
    _arb_chebpoly_normalise(res->poly);
    mag_zero(res->err_sup);
    mag_zero(res->err_l1);
    mag_clear(tail);
    mag_clear(tol);
    return chebarb_spoiled_choice(met);
}
