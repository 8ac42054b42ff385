/* The conditions and the pieces' ends, applied to curves; see doc/proofs/resolvent.rst, "coupling".
 */

#include "arb_lode_resolvent/stiff.h"
#include "arb_lode_resolvent/parts.h"

/* The sign of share - end: 0 if the ball has points on both sides, and `tie` if it is exactly the
 * end. */
static int
side_of(const arb_t share, const fmpq_t end, int tie)
{
    arb_t difference;

    arb_init(difference);
    arb_mul_fmpz(difference, share, fmpq_denref(end), ARF_PREC_EXACT);
    arb_sub_fmpz(difference, difference, fmpq_numref(end), 64);

    const int side = arb_is_zero(difference) ? tie : arb_sgn_nonzero(difference);

    arb_clear(difference);
    return side;
}

/* The piece that holds a share, or -1 if the ball lies across a break. */
static slong
piece_holding(const resolvent_t state, const arb_t share)
{
    slong first = 0, last = state->count - 1;

    while (first < last)
    {
        const slong middle = (first + last + 1) / 2;
        const int side = side_of(share, state->pieces[middle]->lo, 1);

        if (side == 0)
            return -1;
        if (side > 0)
            first = middle;
        else
            last = middle - 1;
    }
    return first;
}

static chebarb_status
locate_probe(resolvent_t state, slong i, slong prec, const chebarb_job_t job)
{
    const arb_lode_probe_struct * probe = state->sys->ode->probes + i;
    site_struct * site = state->sites + i;
    fmpq_t q;

    arb_expr_get_arb(site->weight, probe->weight, prec);
    arb_lode_share_of(site->t, state->sys->ode, probe->point, prec);
    if (site->piece < 0)
        site->piece = piece_holding(state, site->t);
    if (site->piece < 0)
        site->piece = resolvent_piece_starting_at(state, probe->point, site->t, prec);
    if (site->piece < 0)
        return chebarb_fail(job->why, CHEBARB_CAUSE_UNCERTAIN,
                            "a condition's point is too uncertain to lie on one piece; narrow it");

    /* t = (2 share - lo - hi) / (hi - lo). */
    const piece_struct * piece = state->pieces[site->piece];
    arb_t end;

    const int side = arb_is_one(site->t) - arb_is_zero(site->t);

    if (side != 0) /* an end of the interval stays exact */
    {
        arb_set_si(site->t, side);
        return CHEBARB_SUCCESS;
    }
    fmpq_init(q);
    arb_init(end);
    arb_mul_2exp_si(site->t, site->t, 1);
    fmpq_add(q, piece->lo, piece->hi);
    arb_set_fmpq(end, q, prec);
    arb_sub(site->t, site->t, end, prec);
    fmpq_sub(q, piece->hi, piece->lo);
    arb_set_fmpq(end, q, prec);
    arb_div(site->t, site->t, end, prec);
    arb_abs(end, site->t);
    arb_sub_ui(end, end, 1, prec);

    const int outside = arb_is_positive(end);

    fmpq_clear(q);
    arb_clear(end);
    if (outside)
        return chebarb_fail(job->why, CHEBARB_CAUSE_INPUT,
                            "a point lies just outside the interval");
    return CHEBARB_SUCCESS;
}

chebarb_status
resolvent_locate(resolvent_t state, slong prec, const chebarb_job_t job)
{
    const arb_lode_struct * ode = state->sys->ode;
    chebarb_status status = CHEBARB_SUCCESS;
    slong break_bits = 0;

    if (state->sites == NULL)
    {
        state->sites = flint_malloc(FLINT_MAX(ode->num_probes, 1) * sizeof(site_struct));
        for (slong i = 0; i < ode->num_probes; i++)
        {
            state->sites[i].piece = -1;
            arb_init(state->sites[i].t);
            arb_init(state->sites[i].weight);
        }
    }
    for (slong k = 0; k < state->count; k++)
        break_bits = FLINT_MAX(break_bits, (slong) fmpz_bits(fmpq_denref(state->pieces[k]->lo)));
    for (slong i = 0; i < ode->num_probes && status == CHEBARB_SUCCESS; i++)
        if (!ode->probes[i].is_integral)
            status = locate_probe(state, i, prec + break_bits, job);
    state->start =
        resolvent_system_origin(state->sys) != NULL ? state->sites->piece : COUPLING_NO_START;
    return status;
}

/* The integral of weight f over [-1, 1]. */
static void
weighted_integral(arb_t res, const chebfix_t weight, const chebfix_t f, slong prec)
{
    arb_chebmodel_t model;
    chebfix_t product;

    arb_chebmodel_init(model);
    chebfix_init(product);
    chebfix_addmul(product, weight, f, 1,
                   chebfix_log2(weight->norm) + chebfix_log2(f->norm) - prec);
    chebfix_get_chebpoly(model->poly, product);
    arb_chebmodel_add_error_sup(model, product->err);
    arb_chebmodel_definite_integral(res, model, prec);
    arb_chebmodel_clear(model);
    chebfix_clear(product);
}

/* Component i of y at t; the slopes count from p on. */
static void
evaluate(arb_t res, const curve_t y, slong p, slong i, const arb_t t, slong prec)
{
    if (y->block != NULL)
        resolvent_fast_evaluate(res, y, p, i, t);
    else
        chebfix_evaluate(res, y->value + i, t, prec);
}

void
resolvent_apply_conditions(arb_ptr res, const resolvent_t state, slong k, const curve_t y,
                           slong prec)
{
    const system_struct * sys = state->sys;
    const piece_struct * piece = state->pieces[k];
    arb_t term;

    arb_init(term);
    for (slong i = 0; i < sys->ode->num_probes; i++)
    {
        const arb_lode_probe_struct * probe = sys->ode->probes + i;
        const slong j = system_component(sys, probe->unknown, probe->derivative);
        const int top = system_is_top(sys, probe->unknown, probe->derivative);
        const slong part = top ? sys->p + j : j;

        if (probe->is_integral && y->block != NULL)
            resolvent_fast_integral(term, y, part, piece->weights + i);
        else if (probe->is_integral)
            weighted_integral(term, piece->weights + i, y->value + part, prec);
        else if (state->sites[i].piece == k)
        {
            evaluate(term, y, sys->p, part, state->sites[i].t, prec);
            arb_mul(term, term, state->sites[i].weight, prec);
        }
        else
            continue;
        if (top)
            arb_div(term, term, piece->half_width, prec);
        arb_mul_2exp_si(term, term, piece->scale[j]);
        arb_add(res + probe->condition, res + probe->condition, term, prec);
    }
    arb_clear(term);
}

void
resolvent_state_at(arb_ptr res, const piece_t piece, const curve_t y, int side)
{
    arb_t t;

    arb_init(t);
    arb_set_si(t, side);
    for (slong j = 0; j < piece->p; j++)
    {
        evaluate(res + j, y, piece->p, j, t, piece->prec);
        arb_mul_2exp_si(res + j, res + j, piece->scale[j]);
    }
    arb_clear(t);
}
