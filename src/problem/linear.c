/* Decides whether the system is linear, and if so lowers it to an arb_lode_t. */

#include "problem/reader.h"

int
chebarb_reader_terms(chebarb_terms * res, chebarb_reader * r, const chebarb_relation * relation)
{
    return r->budget >= 0 && chebarb_terms_set(res, &r->budget, r->system, relation->residual);
}

/* The negated known part of the terms, which are left without it. */
static int
take_right_side(arb_expr_t res, chebarb_terms * terms, const chebarb_reader * r, slong place)
{
    arb_expr_clear(res);
    for (; terms->length > 0 && terms->items[terms->length - 1].quantity == NULL; terms->length--)
    {
        chebarb_term * known = terms->items + terms->length - 1;

        if (known->is_integral)
            return chebarb_reader_refuse_integrand(r, place);
        arb_expr_neg(res, known->weight);
        arb_expr_clear(known->weight);
    }
    return r->eigenvalue == NULL || arb_expr_is_zero(res) ||
           chebarb_reader_fail(r, place,
                               "in an eigenvalue problem, each term must hold an unknown");
}

static void
add_equation(arb_lode_t ode, slong i, const chebarb_terms * terms, const arb_expr_t rhs)
{
    for (const chebarb_term * t = terms->items; t < terms->items + terms->length; t++)
        arb_lode_add_term(ode, i, t->quantity->unknown, t->quantity->derivative, t->weight);
    arb_lode_add_rhs(ode, i, rhs);
}

static int
add_condition(arb_lode_t ode, const chebarb_reader * r, const chebarb_terms * terms,
              const arb_expr_t value, slong place)
{
    if (!arb_expr_is_constant(value))
        return chebarb_reader_refuse_variable(r, place);
    if (!arb_expr_is_number(value))
        return chebarb_reader_fail(r, place, "this condition's value is not a finite number");

    const slong i = arb_lode_add_condition(ode, value);

    for (const chebarb_term * t = terms->items; t < terms->items + terms->length; t++)
    {
        const chebarb_quantity * q = t->quantity;

        if (t->is_integral)
            arb_lode_add_integral_probe(ode, i, q->unknown, q->derivative, t->weight);
        else if (arb_expr_depends_on(t->weight, VARIABLE_X))
            return chebarb_reader_refuse_variable(r, place);
        else if (r->eigenvalue != NULL || arb_expr_is_number(t->weight))
            arb_lode_add_point_probe(ode, i, q->unknown, q->derivative, t->weight, q->operand);
        else
            return chebarb_reader_fail(r, q->place, "this value's factor is not a finite number");
    }
    return 1;
}

static const chebarb_relation *
relation_at(const chebarb_system * s, slong i)
{
    return i < s->equations.length ? s->equations.items + i
                                   : s->conditions.items + (i - s->equations.length);
}

static int
fill(arb_lode_t ode, const chebarb_reader * r, chebarb_terms * rows, slong count)
{
    arb_expr_t rhs;
    int ok = 1;

    arb_expr_init(rhs);
    ode->unknowns = r->system->functions.length;
    for (slong i = 0; ok && i < count; i++)
    {
        const slong place = relation_at(r->system, i)->place;

        ok = take_right_side(rhs, rows + i, r, place);
        if (ok && i < r->system->equations.length)
            add_equation(ode, i, rows + i, rhs);
        else
            ok = ok && add_condition(ode, r, rows + i, rhs, place);
    }
    arb_expr_clear(rhs);
    return ok;
}

/* What a nonlinear problem must meet, given the place of its first nonlinear relation. */
static int
check_nonlinear(const chebarb_reader * r, slong place)
{
    const chebarb_relations * conditions = &r->system->conditions;

    if (r->budget < 0)
        return chebarb_reader_refuse_expansion(r, place);
    if (r->eigenvalue != NULL)
        return chebarb_reader_fail(r, place,
                                   "an eigenvalue problem must be linear in the unknowns");
    for (slong i = 0; i < conditions->length; i++)
        if (arb_expr_depends_on(conditions->items[i].residual, VARIABLE_X))
            return chebarb_reader_refuse_variable(r, conditions->items[i].place);
    return chebarb_reader_verify_none_vanished(r);
}

int
chebarb_reader_lower(chebarb_problem_t problem, chebarb_reader * r)
{
    const chebarb_system * s = r->system;
    const slong count = s->equations.length + s->conditions.length;
    chebarb_terms * rows = flint_calloc(count, sizeof *rows);
    slong linear = 0;
    int ok;

    r->budget = chebarb_work_limit(r->text);
    while (linear < count && s->constants.length == 0 &&
           chebarb_reader_terms(rows + linear, r, relation_at(s, linear)))
        linear++;
    if (linear < count)
    {
        problem->kind = CHEBARB_PROBLEM_NONLINEAR;
        ok = check_nonlinear(r, relation_at(s, linear)->place);
    }
    else
    {
        problem->kind = r->eigenvalue != NULL ? CHEBARB_PROBLEM_EIGENVALUE : CHEBARB_PROBLEM_LINEAR;
        arb_lode_set_interval(problem->ode, problem->a, problem->b);
        ok = fill(problem->ode, r, rows, count);
        if (ok && r->eigenvalue == NULL)
            chebarb_restore_vanished_values(problem->ode, s);
        else if (ok)
            ok = chebarb_reader_verify_none_vanished(r);
    }
    for (slong i = 0; i < count; i++)
        chebarb_terms_clear(rows + i);
    flint_free(rows);
    return ok;
}
