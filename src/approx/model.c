#include "approx/refiner.h"

/* See doc/proofs/ellipse.rst, "derivative". */
static void
differentiate(arb_chebmodel_t res, const arb_chebmodel_t f, const mag_t markov, const arb_t half,
              slong prec)
{
    arb_t scale;

    arb_init(scale);
    arb_chebpoly_derivative(res->poly, f->poly, prec);
    mag_mul(res->err_sup, f->err_sup, markov);
    mag_mul(res->err_l1, f->err_l1, markov);
    arb_inv(scale, half, prec);
    if (arb_is_finite(scale))
        arb_chebmodel_scalar_mul(res, res, scale, prec);
    else
    {
        arb_chebmodel_zero(res);
        mag_inf(res->err_sup);
        mag_inf(res->err_l1);
    }
    arb_clear(scale);
}

chebarb_status
chebarb_approx_model(arb_chebmodel_t res, arb_chebmodel_t slope, int * final, chebarb_reason_t why,
                     ellipse_samples_t s, const ellipse_goal_struct * goal)
{
    mag_t markov;

    mag_init(markov);

    chebarb_status status = ellipse_model(res, markov, final, why, s, goal);

    if (!status && slope != NULL)
        differentiate(slope, res, markov, s->half, s->prec);
    mag_clear(markov);
    return status;
}

void
chebarb_approx_taylor_coefficient(arb_t res, ellipse_samples_t s, const arb_t x, slong order)
{
    arb_poly_t series;

    arb_poly_init(series);
    arb_expr_plan_evaluate_series(series, s->plan, x, order + 1);
    arb_poly_get_coeff_arb(res, series, order);
    arb_poly_clear(series);
}
