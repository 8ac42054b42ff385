/* Where p may jump, (p y')' is z' for a further unknown z, the flux, with the equation p y' = z.
   The solvers keep z continuous, so the equation holds across the jump, and holds no delta;
   see doc/proofs/reading.rst, "fluxes". */

#include "problem/reader.h"

/* So many replacements may it take to lower the derivatives in one point value. */
#define MAX_REDUCTIONS 64

void
chebarb_system_flux_derivative(arb_expr_t res, chebarb_system * s, const arb_expr_t f, slong place)
{
    slong j = 0;

    while (j < s->functions.length &&
           (s->functions.items[j].name != NULL || !arb_expr_equal(s->functions.items[j].flux, f)))
        j++;
    if (j == s->functions.length)
    {
        chebarb_system_add_unknown(s, QUANTITY_FUNCTION, NULL, place);
        arb_expr_set(s->functions.items[j].flux, f);
    }
    arb_expr_set_variable_index(res, chebarb_system_function(s, j, 1));
}

/* The residual of a flux's equation. */
static void
definition(arb_expr_t res, const chebarb_unknown * z)
{
    arb_expr_set_variable_index(res, z->variable);
    arb_expr_sub(res, z->flux, res);
}

/* orders[j] is the order that unknown j would have if the later fluxes were multiplied out. */
static void
expand_orders(slong * orders, const chebarb_system * s, slong flux)
{
    slong count, *variables = chebarb_variables_of(&count, s->functions.items[flux].flux);

    for (slong i = 0; i < count; i++)
    {
        const chebarb_quantity * q = s->quantities + variables[i];

        if (q->kind == QUANTITY_FUNCTION)
            orders[q->unknown] = FLINT_MAX(orders[q->unknown], q->derivative + orders[flux]);
    }
    flint_free(variables);
}

/* A flux refers only to earlier ones. If the fluxes raise the total order, then something that
   jumps with them is differentiated elsewhere. */
int
chebarb_reader_define_fluxes(chebarb_reader * r)
{
    chebarb_system * s = r->system;
    const slong n = s->functions.length, named = r->problem->num_names;
    slong *orders = flint_malloc(n * sizeof *orders), excess = 0, place = -1;
    arb_expr_t residual;

    arb_expr_init(residual);
    for (slong j = 0; j < n; j++)
        orders[j] = s->functions.items[j].order;
    for (slong j = n - 1; j >= named; j--)
        if (s->functions.items[j].order >= 0)
        {
            place = s->functions.items[j].place;
            definition(residual, s->functions.items + j);
            chebarb_relations_append(&s->equations, residual, place);
            chebarb_reader_raise_orders(r, s->equations.items + s->equations.length - 1);
            expand_orders(orders, s, j);
            excess += s->functions.items[j].order;
        }

    int jumps = 0;

    for (slong j = 0; j < named; j++)
    {
        excess += s->functions.items[j].order - orders[j];
        jumps |= s->functions.items[j].order == 0 && orders[j] > 0;
    }
    flint_free(orders);
    arb_expr_clear(residual);
    if (jumps)
        return chebarb_reader_fail(r, place,
                                   "what is differentiated here may jump unless an unknown jumps "
                                   "too; take it as the unknown, with a name of its own");
    return excess <= 0 ||
           chebarb_reader_fail(r, place,
                               "what is differentiated here may jump, and other terms would have "
                               "to cancel the delta; gather them under one prime, as in "
                               "(p*y' + q*y)'");
}

static int
differentiate(arb_expr_t f, chebarb_reader * r, slong times, slong place)
{
    for (slong i = 0; i < times; i++)
        if (!chebarb_reader_differentiate(f, r, place))
            return 0;
    return 1;
}

/* The flux in use that holds the highest derivative of an unknown, or NULL. */
static const chebarb_unknown *
flux_holding(chebarb_system * s, slong unknown)
{
    const slong top = chebarb_system_function(s, unknown, s->functions.items[unknown].order);

    for (const chebarb_unknown * z = s->functions.items;
         z < s->functions.items + s->functions.length; z++)
        if (z->name == NULL && z->order >= 0 && arb_expr_depends_on(z->flux, top))
            return z;
    return NULL;
}

/* Writes variable k, a derivative above its unknown's order, in terms of others, away from jumps.
   Each derivative of a flux's equation is linear in the highest derivative that it holds. */
static int
express(arb_expr_t res, chebarb_reader * r, slong k, slong place)
{
    chebarb_system * s = r->system;
    const chebarb_quantity q = s->quantities[k];
    const chebarb_unknown * u = s->functions.items + q.unknown;

    if (u->order < 0)
    {
        arb_expr_set(res, u->flux);
        return differentiate(res, r, q.derivative, place);
    }

    const chebarb_unknown * z = flux_holding(s, q.unknown);

    if (z == NULL)
        return chebarb_reader_refuse_order(r, &q, place);
    definition(res, z);
    if (!differentiate(res, r, q.derivative - u->order, place))
        return 0;

    arb_expr_t factor, zero;

    arb_expr_init(factor);
    arb_expr_init(zero);

    const int ok = arb_expr_derivative(factor, NULL, res, k) == CHEBARB_SUCCESS;

    chebarb_system_replace(res, s, k, zero);
    arb_expr_neg(res, res);
    arb_expr_div(res, res, factor);
    arb_expr_clear(factor);
    return ok || chebarb_reader_refuse_order(r, &q, place);
}

/* A variable of f whose derivative is above its unknown's order, or 0. */
static slong
find_excess(const chebarb_system * s, const arb_expr_t f)
{
    slong count, *variables = chebarb_variables_of(&count, f), found = 0;

    for (slong i = 0; i < count; i++)
        if (chebarb_exceeds_order(s, variables[i]))
            found = variables[i];
    flint_free(variables);
    return found;
}

/* The point value q, in derivatives that are within the orders. */
static int
reduce(arb_expr_t res, chebarb_reader * r, chebarb_quantity q)
{
    chebarb_system * s = r->system;
    arb_expr_t value;
    int ok = 1;

    arb_expr_init(value);
    arb_expr_set_variable_index(res, chebarb_system_function(s, q.unknown, q.derivative));
    for (slong k, round = 0; ok && (k = find_excess(s, res)) != 0; round++)
    {
        ok = round < MAX_REDUCTIONS ? express(value, r, k, q.place)
                                    : chebarb_reader_refuse_order(r, &q, q.place);
        chebarb_system_replace(res, s, k, value);
    }
    ok = ok && chebarb_reader_verify_slope(r, res, q.operand, q.place);
    chebarb_reader_value_at(res, r, q.operand, q.place);
    arb_expr_clear(value);
    return ok;
}

int
chebarb_reader_reduce_values(chebarb_reader * r)
{
    chebarb_system * s = r->system;
    arb_expr_t value;
    int ok = 1;

    arb_expr_init(value);
    for (slong i = 0; i < s->conditions.length; i++)
    {
        arb_expr_struct * residual = s->conditions.items[i].residual;

        for (slong k; ok && (k = find_excess(s, residual)) != 0;)
        {
            ok = reduce(value, r, s->quantities[k]) &&
                 chebarb_reader_spend_on(r, residual, s->quantities[k].place);
            chebarb_system_replace(residual, s, k, value);
        }
    }
    arb_expr_clear(value);
    return ok;
}

void
chebarb_system_drop_unused_fluxes(chebarb_system * s)
{
    const slong n = s->functions.length;
    slong * numbers = flint_malloc(n * sizeof *numbers);

    s->functions.length = 0;
    for (slong j = 0; j < n; j++)
    {
        numbers[j] = s->functions.items[j].order < 0 ? -1 : s->functions.length++;
        if (numbers[j] < 0)
            chebarb_unknown_clear(s->functions.items + j);
        else
            s->functions.items[numbers[j]] = s->functions.items[j];
    }
    for (chebarb_quantity * q = s->quantities; q < s->quantities + s->num_quantities; q++)
        if (q->kind == QUANTITY_FUNCTION || q->kind == QUANTITY_POINT)
        {
            q->kind = numbers[q->unknown] < 0 ? QUANTITY_KNOWN : q->kind;
            q->unknown = numbers[q->unknown];
        }
    flint_free(numbers);
}
