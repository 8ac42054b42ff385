/* Puts the end pieces round the regular problem's solution; see doc/proofs/singular.rst, "output".
 */

#include "arb_chebfun/internal.h"
#include "arb_lode_end/end.h"

/* The columns' weights in the solution whose state `inner` holds. */
static void
find_weights(arb_mat_t res, const cut_struct * cut, const chebarb_result_t inner)
{
    const euler_struct * form = cut->end->shape->form;
    const slong prec = cut->end->span.prec;
    arb_mat_t state;
    arb_t t;

    arb_mat_init(state, form->p + 1, 1);
    arb_init(t);
    arb_set_si(t, form->side ? 1 : -1);
    for (slong j = 0; j < form->ode->unknowns; j++)
        for (slong i = form->first[j]; i < form->first[j + 1]; i++)
        {
            const arb_chebfun_struct * f = chebarb_result_function(inner, j, form->level[i])->fine;

            arb_chebmodel_evaluate(arb_mat_entry(state, i, 0),
                                   f->pieces + (form->side ? f->length - 1 : 0), t, prec);
        }
    arb_one(arb_mat_entry(state, form->p, 0));
    arb_mat_mul_classical(res, cut->weights, state, prec);
    arb_mat_clear(state);
    arb_clear(t);
}

static void
append_end(arb_chebfun_t res, const cut_struct * cut, const chebarb_result_t inner, slong unknown,
           slong derivative)
{
    const end_struct * end = cut->end;
    arb_chebmodel_struct * sum = arb_chebfun_append(res, end->span.hi);
    arb_chebmodel_t model;
    arb_mat_t weights;

    arb_chebmodel_init(model);
    arb_mat_init(weights, end->columns, 1);
    find_weights(weights, cut, inner);
    for (slong column = 0; column < end->columns; column++)
    {
        end_get_model(model, end, column, unknown, derivative);
        arb_chebmodel_scalar_mul(model, model, arb_mat_entry(weights, column, 0), end->span.prec);
        arb_chebmodel_add(sum, sum, model, end->span.prec);
    }
    arb_chebmodel_sweep(sum, sum);
    arb_chebmodel_clear(model);
    arb_mat_clear(weights);
}

void
end_attach(arb_chebfun_t res, cut_struct * const * cuts, const chebarb_result_t inner,
           const arb_chebfun_t middle, slong unknown, slong derivative)
{
    const end_struct * any = cuts[cuts[0] == NULL]->end;
    const arb_lode_struct * ode = any->shape->form->ode;
    const slong prec = arb_lode_end_prec(ode, any->span.prec);
    fmpq * q = _fmpq_vec_init(3);
    fmpq *lo = q, *width = q + 1, *share = q + 2;
    arb_ptr ends = _arb_vec_init(2);

    arb_expr_get_arb(ends, ode->a, prec);
    arb_expr_get_arb(ends + 1, ode->b, prec);
    arb_chebfun_reset(res, ends, ends + 1);
    end_middle(lo, width, cuts);
    fmpq_sub(width, width, lo);
    if (cuts[0] != NULL)
        append_end(res, cuts[0], inner, unknown, derivative);
    for (slong k = 0; k < middle->length; k++)
    {
        fmpq_mul(share, width, middle->breaks + k + 1);
        fmpq_add(share, share, lo);
        arb_chebmodel_set(arb_chebfun_append(res, share), middle->pieces + k);
    }
    arb_chebfun_copy_jumps(res, middle, lo, width);
    if (cuts[1] != NULL)
        append_end(res, cuts[1], inner, unknown, derivative);
    _fmpq_vec_clear(q, 3);
    _arb_vec_clear(ends, 2);
}
