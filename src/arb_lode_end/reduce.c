/* The regular problem between the cuts; see doc/proofs/singular.rst, "the regular problem". */

#include "arb_lode_end/guess/guess.h"

/* Each row of a table is a linear form in the columns' weights, then in the state at the cut.
   Column 0 has weight 1. The first p rows vanish, and the others are the end's part in each
   condition. */

static void
set_state_rows(arb_mat_t table, const end_t end)
{
    const euler_struct * form = end->shape->form;

    for (slong i = 0; i < form->p; i++)
    {
        arb_ptr unit = arb_mat_entry(table, i, end->columns + i);

        for (slong column = 0; column < end->columns; column++)
            arb_neg(arb_mat_entry(table, i, column), arb_mat_entry(end->cut, i, column));
        arb_pow_ui(unit, end->span.delta, form->level[i], end->span.prec);
        if (form->side && form->level[i] % 2)
            arb_neg(unit, unit);
    }
}

static void
add_point_probe(arb_mat_t table, const end_t end, const arb_lode_probe_struct * probe)
{
    const euler_struct * form = end->shape->form;
    const slong k = probe->derivative, prec = end->span.prec;
    arb_t weight, factorial;

    arb_init(weight);
    arb_init(factorial);
    arb_expr_get_arb(weight, probe->weight, prec);
    arb_fac_ui(factorial, k, prec);
    arb_mul(weight, weight, factorial, prec);
    if (form->side && k % 2)
        arb_neg(weight, weight);
    for (slong column = 0; column < end->columns; column++)
        arb_addmul(arb_mat_entry(table, form->p + probe->condition, column), weight,
                   arb_mat_entry(end->jets, k * form->p + form->first[probe->unknown], column),
                   prec);
    arb_clear(weight);
    arb_clear(factorial);
}

/* A model of f on the span, or else its range there. */
static void
model_weight(arb_chebmodel_t res, const end_t end, const arb_expr_t f)
{
    const arb_lode_struct * ode = end->shape->form->ode;
    const span_struct * span = &end->span;
    arb_lode_term_struct term = {.coefficient = {*f}};
    arb_expr_plan_t plan;
    arb_t range;

    if (arb_lode_term_model(res, NULL, ode, &term, span->lo, span->hi, span->prec, span->prec) ==
        CHEBARB_SUCCESS)
        return;
    arb_init(range);
    arb_expr_plan_init(plan, f, span->prec);
    arb_expr_range_between(range, plan, ode->a, ode->b, span->lo, span->hi, span->prec);
    arb_chebmodel_zero(res);
    arb_get_mag(res->err_sup, range);
    mag_inf(res->err_l1);
    arb_expr_plan_clear(plan);
    arb_clear(range);
}

static void
add_integral_probe(arb_mat_t table, const end_t end, const arb_lode_probe_struct * probe)
{
    const slong prec = end->span.prec;
    arb_chebmodel_t weight, model;
    arb_t integral;

    arb_chebmodel_init(weight);
    arb_chebmodel_init(model);
    arb_init(integral);
    model_weight(weight, end, probe->weight);
    for (slong column = 0; column < end->columns; column++)
    {
        end_get_model(model, end, column, probe->unknown, probe->derivative);
        arb_chebmodel_mul(model, model, weight, prec);
        arb_chebmodel_definite_integral(integral, model, prec);
        arb_mul_2exp_si(integral, integral, -1);
        arb_addmul(arb_mat_entry(table, end->shape->form->p + probe->condition, column), integral,
                   end->span.delta, prec);
    }
    arb_chebmodel_clear(weight);
    arb_chebmodel_clear(model);
    arb_clear(integral);
}

/* Scales a row so that it gives the column's weight, and substitutes that in the other rows. */
static void
eliminate(arb_mat_t table, slong row, slong column, slong prec)
{
    const slong width = arb_mat_ncols(table);
    arb_ptr pivot = arb_mat_entry(table, row, 0);
    arb_t c;

    arb_init(c);
    arb_neg(c, pivot + column);
    _arb_vec_scalar_div(pivot, pivot, width, c, prec);
    arb_zero(pivot + column);
    for (slong i = 0; i < arb_mat_nrows(table); i++)
    {
        arb_zero(c);
        arb_swap(c, arb_mat_entry(table, i, column));
        _arb_vec_scalar_addmul(arb_mat_entry(table, i, 0), pivot, width, c, prec);
    }
    arb_clear(c);
}

/* Adds a row, which now has only a constant and the state, to the left side of a condition. */
static void
add_form(arb_lode_t regular, slong condition, arb_srcptr row, const end_t end)
{
    const euler_struct * form = end->shape->form;
    arb_expr_t c;

    arb_expr_init(c);
    arb_expr_set_arb(c, row);
    arb_expr_sub(regular->values + condition, regular->values + condition, c);
    for (slong j = 0; j < regular->unknowns; j++)
        for (slong i = form->first[j]; i < form->first[j + 1]; i++)
            if (!arb_is_zero(row + end->columns + i))
            {
                arb_expr_set_arb(c, row + end->columns + i);
                arb_lode_add_point_probe(regular, condition, j, form->level[i], c,
                                         form->side ? regular->b : regular->a);
            }
    arb_expr_clear(c);
}

/* Eliminates the columns' weights, and marks the rows that give them. */
static int
find_weights(cut_struct * cut, char * used, arb_mat_t table)
{
    const slong p = cut->end->shape->form->p, columns = cut->end->columns;
    slong * rows = flint_calloc(columns, sizeof(slong));
    int found = 1;

    for (slong column = 1; column < columns && found; column++)
    {
        const slong row = rows[column] = end_guess_pivot(table, column, used, p);

        found = !used[row] && arb_is_nonzero(arb_mat_entry(table, row, column));
        used[row] = 1;
        eliminate(table, row, column, cut->end->span.prec);
    }
    arb_mat_zero(cut->weights);
    arb_one(arb_mat_entry(cut->weights, 0, p));
    for (slong column = 1; column < columns; column++)
    {
        _arb_vec_set(arb_mat_entry(cut->weights, column, 0),
                     arb_mat_entry(table, rows[column], columns), p);
        arb_set(arb_mat_entry(cut->weights, column, p), arb_mat_entry(table, rows[column], 0));
    }
    flint_free(rows);
    return found && arb_mat_is_finite(table);
}

/* index[i] is the regular problem's number for condition i, or -1 if it has none. */
static int
fold_end(arb_lode_t regular, cut_struct * cut, const slong * index)
{
    const end_struct * end = cut->end;
    const arb_lode_struct * ode = end->shape->form->ode;
    const slong p = end->shape->form->p;
    char * used = flint_calloc(p, 1);
    arb_mat_t table;
    arb_expr_t zero;

    arb_mat_init(table, p + ode->num_conditions, end->columns + p);
    arb_expr_init(zero);
    set_state_rows(table, end);
    for (slong i = 0; i < ode->num_probes; i++)
        if (ode->probes[i].is_integral)
            add_integral_probe(table, end, ode->probes + i);
        else if (end_has_probe(ode, end->shape->form->side, ode->probes + i))
            add_point_probe(table, end, ode->probes + i);

    const int found = find_weights(cut, used, table);

    for (slong i = 0; i < p && found; i++)
        if (!used[i])
            add_form(regular, arb_lode_add_condition(regular, zero), arb_mat_entry(table, i, 0),
                     end);
    for (slong i = 0; i < ode->num_conditions && found; i++)
        if (index[i] >= 0)
            add_form(regular, index[i], arb_mat_entry(table, p + i, 0), end);
    arb_mat_clear(table);
    arb_expr_clear(zero);
    flint_free(used);
    return found;
}

static void
set_point(arb_expr_t res, const arb_lode_t ode, const fmpq_t share)
{
    arb_expr_t c;

    arb_expr_init(c);
    arb_expr_set_fmpq(c, share);
    arb_expr_sub(res, ode->b, ode->a);
    arb_expr_mul(res, res, c);
    arb_expr_add(res, res, ode->a);
    arb_expr_clear(c);
}

void
end_middle(fmpq_t lo, fmpq_t hi, cut_struct * const * cuts)
{
    fmpq_zero(lo);
    fmpq_one(hi);
    if (cuts[0] != NULL)
        fmpq_set(lo, cuts[0]->end->span.hi);
    if (cuts[1] != NULL)
        fmpq_set(hi, cuts[1]->end->span.lo);
}

static void
copy_equations(arb_lode_t regular, cut_struct * const * cuts, const arb_lode_t ode, slong prec)
{
    fmpq *lo = _fmpq_vec_init(2), *hi = lo + 1;
    arb_chebfun_t factor;

    arb_chebfun_init(factor);
    end_middle(lo, hi, cuts);
    arb_lode_set_interval(regular, ode->a, ode->b);
    if (cuts[0] != NULL)
        set_point(regular->a, ode, lo);
    if (cuts[1] != NULL)
        set_point(regular->b, ode, hi);
    for (slong i = 0; i < ode->num_terms; i++)
    {
        arb_lode_term_struct term = ode->terms[i];

        if (term.factor != NULL)
        {
            arb_chebfun_restrict(factor, term.factor, lo, hi, prec);
            term.factor = factor;
        }
        arb_lode_append_term(regular, &term);
    }
    arb_chebfun_clear(factor);
    _fmpq_vec_clear(lo, 2);
}

int
end_reduce(arb_lode_t regular, cut_struct * const * cuts, const arb_lode_t ode,
           const char * dropped, slong prec)
{
    slong * index = flint_malloc((ode->num_conditions + 1) * sizeof(slong));
    int found = 1;

    copy_equations(regular, cuts, ode, prec);
    for (slong i = 0; i < ode->num_conditions; i++)
        index[i] = dropped[i] ? -1 : arb_lode_add_condition(regular, ode->values + i);
    for (slong i = 0; i < ode->num_probes; i++)
    {
        arb_lode_probe_struct probe = ode->probes[i];

        probe.condition = index[probe.condition];
        if (!(cuts[0] != NULL && end_has_probe(ode, 0, &probe)) &&
            !(cuts[1] != NULL && end_has_probe(ode, 1, &probe)))
            arb_lode_append_probe(regular, &probe);
    }
    for (int side = 0; side < 2 && found; side++)
        found = cuts[side] == NULL || fold_end(regular, cuts[side], index);
    flint_free(index);
    return found;
}
