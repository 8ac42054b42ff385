/* The equations in Euler's form; see doc/proofs/singular.rst, "Euler's form". */

#include "arb_lode_end/end.h"

static void
add_entry(euler_t form, slong row, slong col, const arb_expr_t f, const arb_chebfun_struct * factor)
{
    euler_entry * entry = form->entries;

    while (entry < form->entries + form->length &&
           (entry->row != row || entry->col != col || entry->factor != factor))
        entry++;
    if (entry == form->entries + form->length)
    {
        *entry = (euler_entry){.row = row, .col = col, .factor = factor};
        arb_expr_init(entry->f);
        form->length++;
    }
    arb_expr_add(entry->f, entry->f, f);
}

/* A term c y^(k) is c (x - end)^-k times a component of X. */
static void
add_term(euler_t form, const arb_lode_term_struct * term, const arb_expr_t offset)
{
    const slong p = form->p, row = form->first[term->equation + 1] - 1;
    slong col = 2 * p;
    arb_expr_t f;

    arb_expr_init(f);
    if (term->unknown == ARB_LODE_RHS)
        arb_expr_neg(f, term->coefficient);
    else
    {
        const slong j = form->first[term->unknown] + term->derivative;

        col = j == form->first[term->unknown + 1] ? j - 1 : p + j;
        arb_expr_set_si(f, term->derivative);
        arb_expr_pow(f, offset, f);
        arb_expr_div(f, term->coefficient, f);
    }
    add_entry(form, row, col, f, term->factor);
    arb_expr_clear(f);
}

/* Divides a row by the least power of xi in its first block. Any power would keep the solutions. */
static int
normalise_row(euler_t form, slong row, const arb_expr_t distance)
{
    int found = 0;
    fmpq_t least, power;
    arb_expr_t scale;

    fmpq_init(least);
    fmpq_init(power);
    arb_expr_init(scale);
    for (const euler_entry * entry = form->entries; entry < form->entries + form->length; entry++)
        if (entry->row == row && entry->col < form->p &&
            arb_lode_power_at(power, form->ode, form->side, entry->f) &&
            (!found++ || fmpq_cmp(power, least) < 0))
            fmpq_set(least, power);
    fmpq_neg(least, least);
    arb_expr_set_fmpq(scale, least);
    arb_expr_pow(scale, distance, scale);
    for (euler_entry * entry = form->entries; entry < form->entries + form->length; entry++)
        if (entry->row == row)
            arb_expr_mul(entry->f, entry->f, scale);
    fmpq_clear(least);
    fmpq_clear(power);
    arb_expr_clear(scale);
    return found > 0;
}

/* The rows that say (theta - k) Z_k = Z_(k+1). */
static void
add_chains(euler_t form)
{
    arb_expr_t c;

    arb_expr_init(c);
    for (slong i = 0; i + 1 < form->p; i++)
        if (form->level[i + 1] > 0)
        {
            arb_expr_set_si(c, 1);
            add_entry(form, i, i, c, NULL);
            arb_expr_set_si(c, -1);
            add_entry(form, i, form->p + i + 1, c, NULL);
        }
    arb_expr_clear(c);
}

int
end_euler_init(euler_t form, const arb_lode_t ode, int side)
{
    const slong n = ode->unknowns, p = arb_lode_total_order(ode);
    const fmpq share = {side, 1};
    int has_powers = 1;
    arb_expr_t offset;

    *form = (euler_struct){.ode = ode, .side = side, .p = p};
    form->first = flint_calloc(n + 1, sizeof(slong));
    form->level = flint_malloc(p * sizeof(slong));
    form->entries = flint_malloc((ode->num_terms + 2 * p) * sizeof(euler_entry));
    form->place = arb_expr_place_str(ode->a, ode->b, &share, &share);
    for (slong j = 0; j < n; j++)
    {
        form->first[j + 1] = form->first[j] + arb_lode_order(ode, j);
        for (slong i = form->first[j]; i < form->first[j + 1]; i++)
            form->level[i] = i - form->first[j];
    }

    arb_expr_init(offset);
    arb_expr_set_variable(offset);
    arb_expr_sub(offset, offset, side ? ode->b : ode->a);
    add_chains(form);
    for (slong i = 0; i < ode->num_terms; i++)
        add_term(form, ode->terms + i, offset);
    if (side)
        arb_expr_neg(offset, offset);
    for (slong j = 0; j < n; j++)
        has_powers &= normalise_row(form, form->first[j + 1] - 1, offset);
    arb_expr_clear(offset);
    return has_powers;
}

void
end_euler_clear(euler_t form)
{
    for (slong i = 0; i < form->length; i++)
        arb_expr_clear(form->entries[i].f);
    flint_free(form->entries);
    flint_free(form->first);
    flint_free(form->level);
    flint_free(form->place);
}
