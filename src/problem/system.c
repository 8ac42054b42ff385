#include <string.h>
#include "problem/system.h"

void
chebarb_system_init(chebarb_system * s)
{
    *s = (chebarb_system){.quantities = NULL};
    while (s->num_quantities < FIRST_UNKNOWN_VARIABLE)
        chebarb_system_add_quantity(s, QUANTITY_KNOWN, 0, 0, NULL, 0);
}

void
chebarb_unknown_clear(chebarb_unknown * u)
{
    flint_free(u->name);
    arb_expr_clear(u->flux);
    arb_expr_clear(u->guess);
}

static void
clear_unknowns(chebarb_unknowns * list)
{
    for (slong j = 0; j < list->length; j++)
        chebarb_unknown_clear(list->items + j);
    flint_free(list->items);
}

static void
clear_relations(chebarb_relations * list)
{
    for (slong i = 0; i < list->length; i++)
        arb_expr_clear(list->items[i].residual);
    flint_free(list->items);
}

void
chebarb_system_clear(chebarb_system * s)
{
    for (slong k = 0; k < s->num_quantities; k++)
        arb_expr_clear(s->quantities[k].operand);
    flint_free(s->quantities);
    clear_unknowns(&s->functions);
    clear_unknowns(&s->constants);
    clear_relations(&s->equations);
    clear_relations(&s->conditions);
}

slong
chebarb_system_add_quantity(chebarb_system * s, chebarb_quantity_kind kind, slong unknown,
                            slong derivative, const arb_expr_struct * operand, slong place)
{
    chebarb_quantity q = {
        .kind = kind, .unknown = unknown, .derivative = derivative, .place = place};

    if (operand != NULL)
        arb_expr_set(q.operand, operand);
    s->quantities =
        chebarb_reader_grow(s->quantities, &s->quantities_alloc, s->num_quantities + 1, sizeof q);
    s->quantities[s->num_quantities] = q;
    return s->num_quantities++;
}

slong
chebarb_system_add_unknown(chebarb_system * s, chebarb_quantity_kind kind, const char * name,
                           slong place)
{
    chebarb_unknowns * list = kind == QUANTITY_CONSTANT ? &s->constants : &s->functions;

    list->items =
        chebarb_reader_grow(list->items, &list->alloc, list->length + 1, sizeof *list->items);
    list->items[list->length] = (chebarb_unknown){
        .name = name == NULL ? NULL : chebarb_name_copy(name, (slong) strlen(name)),
        .variable = chebarb_system_add_quantity(s, kind, list->length, 0, NULL, place),
        .place = place};
    return list->length++;
}

void
chebarb_relations_append(chebarb_relations * list, const arb_expr_t residual, slong place)
{
    chebarb_relation relation = {.place = place};

    arb_expr_set(relation.residual, residual);
    list->items = chebarb_reader_grow(list->items, &list->alloc, list->length + 1, sizeof relation);
    list->items[list->length++] = relation;
}

static slong
next_derivative(chebarb_system * s, slong k)
{
    const chebarb_quantity q = s->quantities[k];

    if (q.next != 0)
        return q.next;

    const slong next = chebarb_system_add_quantity(s, QUANTITY_FUNCTION, q.unknown,
                                                   q.derivative + 1, NULL, q.place);

    return s->quantities[k].next = next;
}

slong
chebarb_system_function(chebarb_system * s, slong unknown, slong derivative)
{
    slong k = s->functions.items[unknown].variable;

    while (s->quantities[k].derivative < derivative)
        k = next_derivative(s, k);
    return k;
}

slong *
chebarb_variables_of(slong * count, const arb_expr_t f)
{
    expr_listing list;

    arb_expr_listing_init(&list, f);

    slong * variables = flint_malloc(list.length * sizeof *variables);

    *count = 0;
    for (const expr_step * step = list.steps; step < list.steps + list.length; step++)
        if (expr_is_variable(step->node))
            variables[(*count)++] = step->node->last_variable;
    arb_expr_listing_clear(&list);
    return variables;
}

arb_expr_struct *
chebarb_system_identity(const chebarb_system * s)
{
    arb_expr_struct * values = arb_expr_vec_init(s->num_quantities);

    for (slong k = 0; k < s->num_quantities; k++)
        arb_expr_set_variable_index(values + k, k);
    return values;
}

void
chebarb_system_replace(arb_expr_t f, const chebarb_system * s, slong k, const arb_expr_t value)
{
    arb_expr_struct * values = chebarb_system_identity(s);

    arb_expr_set(values + k, value);
    arb_expr_substitute(f, f, values, s->num_quantities);
    arb_expr_vec_clear(values, s->num_quantities);
}

chebarb_status
chebarb_system_derivative(arb_expr_t res, chebarb_reason_t why, chebarb_system * s,
                          const arb_expr_t f)
{
    const slong length = arb_expr_root(f)->last_variable + 1;
    arb_expr_struct * rates = arb_expr_vec_init(length);
    slong count, *variables = chebarb_variables_of(&count, f);

    arb_expr_set_si(rates + VARIABLE_X, 1);
    for (const slong * k = variables; k < variables + count; k++)
        if (s->quantities[*k].kind == QUANTITY_FUNCTION)
            arb_expr_set_variable_index(rates + *k, next_derivative(s, *k));

    const chebarb_status status = arb_expr_derivative_along(res, why, f, rates, length);

    arb_expr_vec_clear(rates, length);
    flint_free(variables);
    return status;
}

void
chebarb_system_at(arb_expr_t res, chebarb_system * s, const arb_expr_t f, const arb_expr_t point,
                  slong place)
{
    const slong length = arb_expr_root(f)->last_variable + 1;
    arb_expr_struct * values = arb_expr_vec_init(length);
    slong count, *variables = chebarb_variables_of(&count, f);

    for (const slong * k = variables; k < variables + count; k++)
    {
        const chebarb_quantity q = s->quantities[*k];

        arb_expr_set_variable_index(values + *k,
                                    q.kind != QUANTITY_FUNCTION
                                        ? *k
                                        : chebarb_system_add_quantity(s, QUANTITY_POINT, q.unknown,
                                                                      q.derivative, point, place));
    }
    arb_expr_set(values + VARIABLE_X, point);
    arb_expr_substitute(res, f, values, length);
    arb_expr_vec_clear(values, length);
    flint_free(variables);
}
