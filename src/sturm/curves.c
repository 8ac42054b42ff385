/* The eigenfunction's models; see doc/proofs/sturm.rst, "eigenfunctions". */

#include "sturm/mode.h"

/* The model in t = 2 tau - 1. */
static void
get_model(arb_chebmodel_t res, const sturm_series * f, slong prec)
{
    arb_poly_t g;
    arb_t one;

    arb_poly_init(g);
    arb_init(one);
    arb_one(one);
    arb_poly_set(g, f->poly);
    _arb_poly_normalise(g);
    for (slong j = 0; j < g->length; j++)
        arb_mul_2exp_si(g->coeffs + j, g->coeffs + j, -j);
    arb_poly_taylor_shift(g, g, one, prec);
    arb_chebmodel_zero(res);
    arb_chebpoly_set_arb_poly(res->poly, g, prec);
    arb_chebmodel_add_error_sup(res, f->err);
    arb_chebmodel_sweep(res, res);
    arb_poly_clear(g);
    arb_clear(one);
}

/* Sets the two components, with z divided by 2^scale. */
static void
set_state_curves(arb_chebmodel_struct * res, const sturm_mode * mode, slong j)
{
    const sturm_table * table = mode->table;
    arb_ptr start = _arb_vec_init(2);
    sturm_series * sum = mode->series + 2 * j;
    sturm_flow flow;

    _arb_vec_set(start, mode->states + 2 * j, 2);
    arb_mul_2exp_si(start + 1, start + 1, -table->pieces[j].scale);
    sturm_flow_init(&flow, table->pieces + j, start, arb_radref(table->window), table->bits);
    for (slong k = 2 * flow.levels - 1; k >= 0; k--)
    {
        arb_poly_struct * p = sum[k % 2].poly;

        arb_poly_scalar_mul(p, p, mode->mu, table->prec);
        arb_poly_add(p, p, flow.rows + k, table->prec);
    }
    for (int i = 0; i < 2; i++)
    {
        mag_set(sum[i].err, flow.err);
        get_model(res + i, sum + i, table->prec);
    }
    sturm_flow_clear(&flow);
    _arb_vec_clear(start, 2);
}

/* Applies the piece's matrix to the state's curves, and divides by its length. */
static void
set_slope_curves(arb_chebmodel_struct * curves, const sturm_mode * mode, const sturm_piece * piece)
{
    const sturm_form * form = mode->table->form;
    const slong prec = mode->table->prec;
    arb_chebmodel_t term;
    arb_ptr v = _arb_vec_init(2);
    fmpq_t width;

    arb_chebmodel_init(term);
    fmpq_init(width);
    for (int k = 0; k < STURM_COEFFICIENTS; k++)
    {
        arb_chebmodel_struct * sum = curves + STURM_DY + (k >= STURM_Q);

        get_model(term, piece->f + k, prec);
        arb_chebmodel_mul(term, term, curves + (k == STURM_R || k == STURM_D), prec);
        if (k == STURM_W)
        {
            arb_sub_arf(v, mode->lambda, arb_midref(mode->table->window), prec);
            arb_neg(v, v);
            arb_chebmodel_scalar_mul(term, term, v, prec);
        }
        arb_chebmodel_add(sum, sum, term, prec);
    }
    arb_expr_get_arb(v, form->b, prec + arb_expr_offset_bits(form->a, form->b));
    arb_expr_get_arb(v + 1, form->a, prec + arb_expr_offset_bits(form->a, form->b));
    arb_sub(v, v, v + 1, prec);
    fmpq_sub(width, piece->hi, piece->lo);
    arb_set_fmpq(v + 1, width, prec);
    arb_mul(v, v, v + 1, prec);
    arb_inv(v, v, prec);
    for (int k = STURM_DY; k <= STURM_DZ; k++)
        arb_chebmodel_scalar_mul(curves + k, curves + k, v, prec);
    arb_chebmodel_clear(term);
    _arb_vec_clear(v, 2);
    fmpq_clear(width);
}

static void
set_piece_curves(slong j, void * param)
{
    const sturm_mode * mode = param;
    const sturm_piece * piece = mode->table->pieces + j;
    arb_chebmodel_struct * curves = mode->curves + j * STURM_CURVES;

    set_state_curves(curves, mode, j);
    if (mode->num_curves > STURM_DY)
        set_slope_curves(curves, mode, piece);
    for (int k = STURM_Z; k < mode->num_curves; k += 2)
        arb_chebmodel_scalar_mul_2exp_si(curves + k, curves + k, piece->scale);
}

void
sturm_mode_set_curves(sturm_mode * mode)
{
    chebarb_parallel_for(set_piece_curves, mode, mode->table->length);
}

/* Between a singular end and its cut, only y is enclosed, by a constant. */
static void
set_end_piece(arb_chebmodel_t res, const sturm_mode * mode, int curve, int side)
{
    const sturm_table * table = mode->table;
    arb_expr_t lambda = {{NULL}};
    arb_t range;

    arb_init(range);
    arb_expr_set_arb(lambda, mode->lambda);
    sturm_principal_range(range, table->form->ends + side, lambda, table->cut + side, table->prec);
    arb_mul(range, range, mode->states + (side ? 2 * table->length : 0), table->prec);
    arb_mul(range, range, mode->factor, table->prec);
    if (curve != STURM_Y || !arb_is_finite(range))
        arb_zero_pm_inf(range);
    arb_chebmodel_add_error_sup(res, arb_radref(range));
    arb_get_mid_arb(range, range);
    arb_chebpoly_set_arb(res->poly, range);
    arb_expr_clear(lambda);
    arb_clear(range);
}

void
sturm_mode_get_chebfun(arb_chebfun_t res, const sturm_mode * mode, int curve)
{
    const sturm_table * table = mode->table;
    const sturm_form * form = table->form;
    const slong end_prec = table->prec + arb_expr_offset_bits(form->a, form->b);
    const fmpq one = {1, 1};
    arb_ptr v = _arb_vec_init(2);

    arb_expr_get_arb(v, form->a, end_prec);
    arb_expr_get_arb(v + 1, form->b, end_prec);
    arb_chebfun_reset(res, v, v + 1);
    arb_mul_si(v, mode->factor, curve % 2 ? form->z_sign : 1, table->prec);
    if (form->ends[0].kind == STURM_SINGULAR)
        set_end_piece(arb_chebfun_append(res, table->pieces->lo), mode, curve, 0);
    for (slong j = 0; j < table->length; j++)
    {
        if (fmpq_sgn(table->pieces[j].lo) < 0 || fmpq_cmp(table->pieces[j].hi, &one) > 0)
            continue;

        arb_chebmodel_struct * piece = arb_chebfun_append(res, table->pieces[j].hi);

        if (curve < mode->num_curves)
            arb_chebmodel_scalar_mul(piece, mode->curves + j * STURM_CURVES + curve, v,
                                     table->prec);
        else
            mag_inf(piece->err_sup), mag_inf(piece->err_l1);
        arb_chebmodel_sweep(piece, piece);
    }
    if (form->ends[1].kind == STURM_SINGULAR)
        set_end_piece(arb_chebfun_append(res, &one), mode, curve, 1);
    _arb_vec_clear(v, 2);
}
