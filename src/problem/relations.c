/* Equations, conditions and guesses, read into the system. */

#include "problem/reader.h"

int
chebarb_reader_refuse_variable(const chebarb_reader * r, slong place)
{
    return chebarb_reader_fail(r, place, "a condition cannot depend on the variable %s",
                               symbol_of(r, r->variable)->name);
}

/* The first quantity of either kind in f, or NULL. */
static const chebarb_quantity *
find_quantity(const chebarb_system * s, const arb_expr_t f, chebarb_quantity_kind kind,
              chebarb_quantity_kind other)
{
    const chebarb_quantity * found = NULL;
    slong count, *variables = chebarb_variables_of(&count, f);

    while (count-- > 0)
        if (s->quantities[variables[count]].kind == kind ||
            s->quantities[variables[count]].kind == other)
            found = s->quantities + variables[count];
    flint_free(variables);
    return found;
}

/* A value at an infinite end is read as 0, and the problem's must_vanish records that. A
   condition of which nothing is then left adds nothing. */
static int
add_condition(chebarb_reader * r, const chebarb_value * residual, slong place)
{
    if (residual->holds == HOLDS_FAR_VALUE)
        return arb_expr_is_zero(residual->f) ||
               chebarb_reader_fail(r, place,
                                   "the only condition at an infinite end is that the unknown "
                                   "must vanish there, and it may be left out");
    if (r->system->conditions.length == ARB_LODE_ORDER_LIMIT)
        return chebarb_reader_fail(r, place, "more conditions than the limit of %d",
                                   ARB_LODE_ORDER_LIMIT);
    chebarb_relations_append(&r->system->conditions, residual->f, place);
    return 1;
}

static int
add_relation(chebarb_reader * r, const chebarb_value * residual, slong place)
{
    chebarb_system * s = r->system;
    const slong unknowns = r->problem->num_names;

    if (residual->holds == 0)
        return chebarb_reader_fail(r, place, "this equation has no unknown in it");
    if (!(residual->holds & HOLDS_FUNCTION))
        return add_condition(r, residual, place);
    r->may_have_missed_point = (residual->holds & HOLDS_VALUE) || s->equations.length == unknowns;
    if (residual->holds & HOLDS_VALUE)
    {
        const chebarb_quantity * q =
            find_quantity(s, residual->f, QUANTITY_POINT, QUANTITY_INTEGRAL);

        return chebarb_reader_fail(r, q != NULL ? q->place : place,
                                   "a value at a point, or an integral, cannot share an equation "
                                   "with an unknown function; in a condition, give each unknown "
                                   "its point; in an equation, put an unknown constant for it");
    }
    if (s->equations.length == unknowns)
        return chebarb_reader_fail(r, place,
                                   "more equations than the %ld unknown%s; a condition names its "
                                   "point, as in y(0) = 1",
                                   (long) unknowns, unknowns == 1 ? "" : "s");
    chebarb_relations_append(&s->equations, residual->f, place);
    return 1;
}

static int
compares(const chebarb_reader * r, const chebarb_statement * s)
{
    for (slong i = s->first; i < s->end; i++)
        if (is_comparison(r->tokens[i].kind))
            return 1;
    return 0;
}

/* Adds the relations of a chain, whose members are the top values. Each is set equal to an exactly
   known member if there is one, so that y(0) = y(1) = 0 does not couple the ends; and otherwise to
   the next. */
static int
add_chain(chebarb_reader * r, slong length)
{
    const chebarb_value * members = top_of(r) + 1 - length;
    chebarb_value residual = {.holds = 0};
    slong pivot = length - 1;
    int ok = 1;

    while (pivot >= 0 && (members[pivot].holds != 0 || arb_expr_is_uncertain(members[pivot].f)))
        pivot--;
    for (slong k = 0; ok && k + 1 < length; k++)
    {
        const chebarb_value * left = members + (pivot >= 0 && k >= pivot ? pivot : k);
        const chebarb_value * right = members + (k < pivot ? pivot : k + 1);

        arb_expr_sub(residual.f, left->f, right->f);
        residual.holds = left->holds | right->holds;
        ok = add_relation(r, &residual, members[k].place);
    }
    arb_expr_clear(residual.f);
    return ok;
}

/* "A = B", or a chain "A = B = C". */
static int
read_relation(chebarb_reader * r, const chebarb_statement * statement)
{
    const chebarb_token * first = r->at = r->tokens + statement->first;
    slong length = 0;

    for (; length == 0 || r->at->kind == '='; length++)
    {
        r->at += length > 0;

        const slong place = r->at->start;

        if (!chebarb_reader_expression(r))
            return 0;
        top_of(r)->place = place;
    }
    if (length == 1 && r->at->kind != TOKEN_END)
        return chebarb_reader_unexpected(r, "an operator or \"=\"");
    if (length == 1)
        return chebarb_reader_fail(r, first->start, "this statement has no \"=\"; %s",
                                   compares(r, statement)
                                       ? "a comparison is a function, 1 where it holds, and sets "
                                         "neither the interval nor a condition"
                                       : "a line continues only if it ends in an operator or "
                                         "inside brackets");
    if (!chebarb_reader_end(r) || !add_chain(r, length))
        return 0;
    while (length-- > 0)
        chebarb_reader_pop(NULL, r);
    return 1;
}

/* "guess y = EXPRESSION" or "guess T = CONSTANT". */
static int
read_guess(chebarb_reader * r, const chebarb_statement * statement)
{
    const chebarb_token * name = r->tokens + statement->first + 1;
    const chebarb_symbol * symbol = symbol_of(r, name);
    const int is_function = symbol->kind == SYMBOL_UNKNOWN;

    if ((!is_function && symbol->kind != SYMBOL_CONSTANT) || name->primes > 0)
        return chebarb_reader_fail(r, name->start,
                                   "a guess is for an unknown function, without primes, or for an "
                                   "unknown constant");
    r->at = name + 1;
    chebarb_reader_skip_variable(r);
    if (!chebarb_reader_expect(r, '=', "\"=\"") ||
        !(is_function ? chebarb_reader_known : chebarb_reader_complex_constant)(r, "a guess"))
        return 0;

    chebarb_unknown * u =
        (is_function ? &r->system->functions : &r->system->constants)->items + symbol->index;

    if (u->has_guess)
        return chebarb_reader_fail(r, name->start, "%s has a guess already", symbol->name);
    u->has_guess = 1;
    chebarb_reader_pop(u->guess, r);
    return chebarb_reader_end(r);
}

int
chebarb_reader_read_relations(chebarb_reader * r)
{
    for (const chebarb_statement * s = r->statements; s < r->statements + r->num_statements; s++)
        if ((s->kind == STATEMENT_RELATION && !read_relation(r, s)) ||
            (s->kind == STATEMENT_GUESS && !read_guess(r, s)))
            return 0;
    return 1;
}
