/* From Euler's state back to derivatives; see doc/proofs/singular.rst, "output". */

#include "arb_lode_end/end.h"

void
end_get_model(arb_chebmodel_t res, const end_t end, slong column, slong unknown, slong derivative)
{
    const euler_struct * form = end->shape->form;
    const slong p = form->p, j = form->first[unknown] + derivative, prec = end->span.prec;

    arb_chebmodel_zero(res);
    if (j > form->first[unknown + 1] || derivative * END_UNIT > end->span.sigma)
    {
        mag_inf(res->err_sup);
        mag_inf(res->err_l1);
        return;
    }

    const series_struct * f =
        end->curves + 2 * column * p + (j == form->first[unknown + 1] ? j - 1 : p + j);
    arb_poly_t poly, line;
    arb_t scale;

    arb_poly_init(poly);
    arb_poly_init(line);
    arb_init(scale);

    /* tau = (1 + t) / 2 at a, and (1 - t) / 2 at b. */
    arb_poly_set_coeff_si(line, 0, 1);
    arb_poly_set_coeff_si(line, 1, form->side ? -1 : 1);
    arb_poly_scalar_mul_2exp_si(line, line, -1);
    arb_poly_shift_right(poly, f->poly, derivative);
    arb_poly_compose(poly, poly, line, prec);
    arb_chebpoly_set_arb_poly(res->poly, poly, prec);
    arb_chebmodel_add_error_sup(res, f->err);

    arb_inv(scale, end->span.delta, prec);
    if (form->side)
        arb_neg(scale, scale);
    arb_pow_ui(scale, scale, derivative, prec);
    arb_chebmodel_scalar_mul(res, res, scale, prec);
    arb_poly_clear(poly);
    arb_poly_clear(line);
    arb_clear(scale);
}
