/* From the relations to a problem: the unknowns' orders, the checks on the conditions, and the
   counts. */

#include "problem/reader.h"

static void
raise_order(chebarb_system * s, const chebarb_quantity * q)
{
    if (q != NULL && q->kind == QUANTITY_FUNCTION)
        s->functions.items[q->unknown].order =
            FLINT_MAX(s->functions.items[q->unknown].order, q->derivative);
}

/* In a linear equation, the terms that visibly cancel do not count. */
void
chebarb_reader_raise_orders(chebarb_reader * r, const chebarb_relation * equation)
{
    chebarb_terms terms = {.items = NULL};

    if (chebarb_reader_terms(&terms, r, equation))
        for (slong i = 0; i < terms.length; i++)
            raise_order(r->system, terms.items[i].quantity);
    else
    {
        slong count, *variables = chebarb_variables_of(&count, equation->residual);

        for (slong i = 0; i < count; i++)
            raise_order(r->system, r->system->quantities + variables[i]);
        flint_free(variables);
    }
    chebarb_terms_clear(&terms);
}

/* Removes from the equations the derivatives that cancel. */
static void
drop_cancelled(chebarb_system * s)
{
    arb_expr_struct * values = NULL;

    for (slong k = 0; k < s->num_quantities; k++)
        if (s->quantities[k].kind == QUANTITY_FUNCTION && chebarb_exceeds_order(s, k))
        {
            values = values != NULL ? values : chebarb_system_identity(s);
            arb_expr_clear(values + k);
        }
    if (values == NULL)
        return;
    for (slong i = 0; i < s->equations.length; i++)
        arb_expr_substitute(s->equations.items[i].residual, s->equations.items[i].residual, values,
                            s->num_quantities);
    arb_expr_vec_clear(values, s->num_quantities);
}

static int
check_point(const chebarb_reader * r, const chebarb_quantity * q)
{
    const chebarb_problem_struct * p = r->problem;
    chebarb_reason_t why;

    return arb_expr_verify_point(why, q->operand, p->a_is_infinite ? q->operand : p->a,
                                 p->b_is_infinite ? q->operand : p->b) == CHEBARB_SUCCESS ||
           chebarb_reader_fail(r, q->place, "%s", why->message);
}

/* Checks the points and the derivatives in a condition, or under an integral at that place. */
static int
check_quantities(const chebarb_reader * r, const arb_expr_t f, slong place)
{
    const chebarb_system * s = r->system;
    slong count, *variables = chebarb_variables_of(&count, f);
    int ok = 1;

    for (const slong * k = variables; ok && k < variables + count; k++)
    {
        const chebarb_quantity * q = s->quantities + *k;

        if (chebarb_exceeds_order(s, *k))
            ok = chebarb_reader_refuse_order(r, q, q->kind == QUANTITY_POINT ? q->place : place);
        else if (q->kind == QUANTITY_POINT)
            ok = check_point(r, q);
        else if (q->kind == QUANTITY_INTEGRAL)
            ok = check_quantities(r, q->operand, q->place);
    }
    flint_free(variables);
    return ok;
}

int
chebarb_reader_refuse_order(const chebarb_reader * r, const chebarb_quantity * q, slong place)
{
    const chebarb_unknown * u = r->system->functions.items + q->unknown;

    if (u->name == NULL)
        return chebarb_reader_fail(r, place,
                                   "this derivative is higher than any that the equations take of "
                                   "the same expression");
    return chebarb_reader_fail(r, place, "this derivative is higher than %s's order, which is %ld",
                               u->name, (long) u->order);
}

static slong
total_order(const chebarb_system * s)
{
    slong total = 0;

    for (slong j = 0; j < s->functions.length; j++)
        total += FLINT_MAX(s->functions.items[j].order, 0);
    return total;
}

static int
check_total_order(const chebarb_reader * r)
{
    const slong total = total_order(r->system);

    return total <= ARB_LODE_ORDER_LIMIT ||
           chebarb_reader_fail(r, r->system->equations.items->place,
                               "the orders add up to %ld, which is past the limit of %d",
                               (long) total, ARB_LODE_ORDER_LIMIT);
}

static int
check_equations(const chebarb_reader * r)
{
    const chebarb_system * s = r->system;
    const slong unknowns = r->problem->num_names;

    for (const chebarb_unknown * u = s->functions.items; u < s->functions.items + unknowns; u++)
        if (u->order <= 0)
            return chebarb_reader_fail(r, u->place,
                                       "no equation has a derivative of the unknown %s", u->name);
    return check_total_order(r);
}

/* A singular or infinite end stands in for conditions; the solvers know for how many. */
static int
has_right_count(const chebarb_problem_t problem, const chebarb_system * s)
{
    const slong missing = total_order(s) + s->constants.length - s->conditions.length;

    if (problem->kind == CHEBARB_PROBLEM_LINEAR && missing != 0)
        return arb_lode_verify(NULL, problem->ode) == CHEBARB_SUCCESS;
    return missing >= 0;
}

static int
refuse_count(const chebarb_reader * r, slong order, slong constants, slong given)
{
    const chebarb_system * s = r->system;
    const int too_few = given < order + constants || s->conditions.length == 0;

    return chebarb_reader_fail(
        r,
        too_few ? s->equations.items->place : s->conditions.items[s->conditions.length - 1].place,
        "too %s conditions: a problem of order %ld%s needs %ld, but the text has %ld",
        too_few ? "few" : "many", (long) order, constants > 0 ? " with its unknown constants" : "",
        (long) (order + constants), (long) given);
}

int
chebarb_reader_read_equations(chebarb_problem_t problem, chebarb_reader * r)
{
    chebarb_system * s = r->system;

    if (!chebarb_reader_read_relations(r))
        return 0;

    const slong equations = s->equations.length;

    r->budget = chebarb_work_limit(r->text);
    for (slong j = 0; j < s->functions.length; j++)
        s->functions.items[j].order = -1;
    for (slong i = 0; i < equations; i++)
        chebarb_reader_raise_orders(r, s->equations.items + i);
    if (!chebarb_reader_define_fluxes(r) || !check_equations(r))
        return 0;
    if (equations < problem->num_names)
        return chebarb_reader_fail(r, s->equations.items->place,
                                   "%ld unknowns need as many equations, but the text has %ld",
                                   (long) problem->num_names, (long) equations);
    if (!chebarb_reader_reduce_values(r))
        return 0;
    for (slong i = 0; i < s->conditions.length; i++)
        if (!check_quantities(r, s->conditions.items[i].residual, s->conditions.items[i].place))
            return 0;
    drop_cancelled(s);
    chebarb_system_drop_unused_fluxes(s);

    const slong order = total_order(s), constants = s->constants.length;
    const slong given = s->conditions.length;

    return chebarb_reader_split_system(problem, r) && check_total_order(r) &&
           chebarb_reader_lower(problem, r) &&
           (has_right_count(problem, s) || refuse_count(r, order, constants, given));
}
