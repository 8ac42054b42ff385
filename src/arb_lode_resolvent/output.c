/* From the pieces' scaled solutions to models of the unknowns' derivatives; see
   doc/proofs/resolvent.rst, "output". */

#include "arb_lode_resolvent/parts.h"

void
resolvent_measure(mag_t size, mag_t err, const resolvent_t state, slong unknown, slong derivative)
{
    const slong j = system_component(state->sys, unknown, derivative);
    const int top = system_is_top(state->sys, unknown, derivative);
    mag_t unit, term;

    mag_init(unit);
    mag_init(term);
    mag_zero(size);
    mag_zero(err);
    for (slong k = 0; k < state->count; k++)
    {
        const piece_struct * piece = state->pieces[k];
        const chebfix_struct * f = (top ? piece->solution->slope : piece->solution->value) + j;

        if (top && resolvent_is_narrow(state->sys, piece))
            continue;
        mag_one(unit);
        if (top)
            arb_get_mag_lower(unit, piece->half_width);
        mag_mul_2exp_si(unit, unit, -piece->scale[j]);
        mag_div(term, f->err, unit);
        mag_max(err, err, term);
        /* The sum of n coefficients is at most sqrt(2 n) times the sup norm. */
        mag_div(term, f->norm, unit);
        mag_mul_2exp_si(term, term, -(slong) FLINT_BIT_COUNT(f->length) / 2);
        mag_max(size, size, term);
    }
    mag_clear(unit);
    mag_clear(term);
}

/* Bounds a value's error in the l1 norm: the first coefficients by Parseval's identity, the others
   through the slope's error. */
static void
error_l1(mag_t res, const chebfix_t value, const chebfix_t slope)
{
    mag_set_ui(res, 2 * FLINT_MAX(value->length, slope->length + 1) + 1);
    mag_sqrt(res, res);
    mag_mul(res, res, value->err);
    mag_add(res, res, slope->err);
    mag_add(res, res, slope->err);
}

static void
get_model(arb_chebmodel_t res, const piece_t piece, slong j, int top)
{
    const chebfix_struct *value = piece->solution->value + j, *slope = piece->solution->slope + j;

    chebfix_get_chebpoly(res->poly, top ? slope : value);
    if (top)
    {
        arb_t unit;

        arb_init(unit);
        arb_chebmodel_add_error_sup(res, slope->err);
        arb_inv(unit, piece->half_width, piece->prec);
        arb_chebmodel_scalar_mul(res, res, unit, piece->prec);
        arb_clear(unit);
    }
    else
    {
        mag_set(res->err_sup, value->err);
        error_l1(res->err_l1, value, slope);
    }
    if (piece->scale[j] != 0)
        arb_chebpoly_scalar_mul_2exp_si(res->poly, res->poly, piece->scale[j]);
    mag_mul_2exp_si(res->err_sup, res->err_sup, piece->scale[j]);
    mag_mul_2exp_si(res->err_l1, res->err_l1, piece->scale[j]);
}

void
resolvent_get_chebfun(arb_chebfun_t res, const resolvent_t state, slong unknown, slong derivative)
{
    const system_struct * sys = state->sys;
    const slong prec = arb_lode_end_prec(sys->ode, state->bits + MODEL_GUARD_BITS);
    arb_t a, b;

    arb_init(a);
    arb_init(b);
    arb_expr_get_arb(a, sys->ode->a, prec);
    arb_expr_get_arb(b, sys->ode->b, prec);
    arb_chebfun_reset(res, a, b);
    for (slong k = 0; k < state->count; k++)
    {
        arb_chebmodel_struct * model = arb_chebfun_append(res, state->pieces[k]->hi);

        if (sys->first[unknown] + derivative <= sys->first[unknown + 1])
            get_model(model, state->pieces[k], system_component(sys, unknown, derivative),
                      system_is_top(sys, unknown, derivative));
        else
        {
            mag_inf(model->err_sup);
            mag_inf(model->err_l1);
        }
    }
    if (system_is_top(sys, unknown, derivative))
        resolvent_add_jumps(res, state, unknown);
    arb_clear(a);
    arb_clear(b);
}

void
resolvent_output(chebarb_result_t res, const resolvent_t state, int slopes)
{
    for (slong i = 0; i < res->length; i++)
    {
        chebarb_function_struct * f = res->functions + i;

        resolvent_get_chebfun(f->fine, state, f->unknown, f->derivative);
        breaks_first(f->first_break, state->sys->breaks);
        if (slopes)
            resolvent_get_chebfun(f->slope, state, f->unknown, f->derivative + 1);
    }
    chebarb_result_set_detail_si(res, "precision", state->bits + MODEL_GUARD_BITS);
    chebarb_result_set_detail_si(res, "model_pieces", state->count);
}
