#include "arb_lode/internal.h"
#include "problem/reader.h"

typedef struct
{
    chebarb_reader * r;
    chebarb_problem_struct * problem;
    slong num_equations;
    slong first_equation, last_condition; /* their places in the text */
    slong * orders;                       /* of each unknown in the equations */
    slong *asked, *asked_places;          /* its highest derivative in a condition, and where */
} system_reader;

static const char *
plural(slong count)
{
    return count == 1 ? "" : "s";
}

static int
add_equation(system_reader * s, chebarb_form * f, slong place)
{
    arb_lode_struct * ode = s->problem->ode;

    if (s->num_equations == ode->unknowns)
        return chebarb_reader_fail(s->r, place,
                                   "more equations than the %ld unknown%s; a condition names its "
                                   "point, as in y(0) = 1",
                                   (long) ode->unknowns, plural(ode->unknowns));
    for (const chebarb_term * t = f->terms; t < f->terms + f->length; t++)
    {
        if (arb_expr_is_zero(t->weight))
            continue;
        arb_lode_add_term(ode, s->num_equations, t->unknown, t->derivative, t->weight);
        s->orders[t->unknown] = FLINT_MAX(s->orders[t->unknown], t->derivative);
    }
    arb_lode_add_rhs(ode, s->num_equations, f->known);
    if (s->num_equations++ == 0)
        s->first_equation = place;
    return 1;
}

static int
add_probe(system_reader * s, slong condition, const chebarb_term * t)
{
    arb_lode_struct * ode = s->problem->ode;
    chebarb_reason_t why;

    if (t->derivative > s->asked[t->unknown])
    {
        s->asked[t->unknown] = t->derivative;
        s->asked_places[t->unknown] = t->place;
    }
    if (t->kind == TERM_INTEGRAL)
    {
        arb_lode_add_integral_probe(ode, condition, t->unknown, t->derivative, t->weight);
        return 1;
    }
    if (arb_expr_verify_point(why, t->point, ode->a, ode->b) != CHEBARB_SUCCESS)
        return chebarb_reader_fail(s->r, t->place, "%s", why->message);
    arb_lode_add_point_probe(ode, condition, t->unknown, t->derivative, t->weight, t->point);
    return arb_expr_is_number(t->weight) ||
           chebarb_reader_fail(s->r, t->place, "this value's factor is not a finite real number");
}

static int
add_condition(system_reader * s, const chebarb_form * f, slong place)
{
    if (s->problem->ode->num_conditions == ARB_LODE_ORDER_LIMIT)
        return chebarb_reader_fail(s->r, place, "more conditions than the limit of %d",
                                   ARB_LODE_ORDER_LIMIT);
    if (!arb_expr_is_constant(f->known))
        return chebarb_reader_fail(s->r, place, "a condition cannot depend on the variable %s",
                                   s->problem->variable);
    if (!arb_expr_is_number(f->known))
        return chebarb_reader_fail(s->r, place,
                                   "this condition's value is not a finite real number");

    const slong condition = arb_lode_add_condition(s->problem->ode, f->known);

    s->last_condition = place;
    for (const chebarb_term * t = f->terms; t < f->terms + f->length; t++)
        if (!arb_expr_is_zero(t->weight) && !add_probe(s, condition, t))
            return 0;
    return 1;
}

/* Adds "left = right" as "the terms of left - right = the known part of right - left". */
static int
add_relation(system_reader * s, chebarb_form * left, chebarb_form * right, slong place)
{
    chebarb_form_absorb(left, right, 1);
    chebarb_form_collect(left);
    arb_expr_neg(left->known, left->known);

    const chebarb_term * value = chebarb_form_find(left, 0);

    if (left->length == 0)
        return chebarb_reader_fail(s->r, place, "this equation has no unknown in it");
    if (value == NULL)
        return add_equation(s, left, place);
    if (chebarb_form_find(left, 1) == NULL)
        return add_condition(s, left, place);
    return chebarb_reader_fail(s->r, value->place,
                               "a value at a point, or an integral, cannot share an equation with "
                               "an unknown function; in a condition, give each unknown its point");
}

/* "A = B", or a chain "A = B = C", which says A = B and B = C. */
static int
read_relation(system_reader * s, const chebarb_statement * statement)
{
    chebarb_reader * r = s->r;
    const chebarb_token * left = r->at = r->tokens + statement->first;

    if (!chebarb_reader_sum(r))
        return 0;
    if (r->at->kind == TOKEN_END)
        return chebarb_reader_fail(r, left->start,
                                   "this statement has no \"=\"; a line continues only if it ends "
                                   "in an operator or inside brackets");
    do
    {
        const chebarb_token * right = r->at + 1;

        if (!chebarb_reader_expect(r, '=', "an operator or \"=\"") || !chebarb_reader_sum(r))
            return 0;
        if (r->at->kind != '=' && r->at->kind != TOKEN_END)
            return chebarb_reader_end(r);

        chebarb_form * copy = chebarb_reader_push(r);

        if (r->at->kind == '=')
            chebarb_form_set(copy, copy - 1);
        if (!add_relation(s, copy - 2, copy - 1, left->start))
            return 0;
        chebarb_form_swap(copy - 2, copy);
        chebarb_reader_pop(NULL, r);
        chebarb_reader_pop(NULL, r);
        left = right;
    } while (r->at->kind == '=');
    chebarb_reader_pop(NULL, r);
    return 1;
}

static slong
first_mention(const chebarb_reader * r, slong unknown)
{
    const chebarb_token * t = r->tokens;

    while (t->kind != TOKEN_NAME || symbol_of(r, t)->kind != SYMBOL_UNKNOWN ||
           symbol_of(r, t)->index != unknown)
        t++;
    return t->start;
}

static int
check_counts(const system_reader * s)
{
    const arb_lode_struct * ode = s->problem->ode;
    const slong given = ode->num_conditions;
    slong needed = 0;

    for (slong j = 0; j < ode->unknowns; j++)
    {
        if (s->orders[j] == 0)
            return chebarb_reader_fail(s->r, first_mention(s->r, j),
                                       "no equation has a derivative of the unknown %s",
                                       s->problem->names[j]);
        if (s->asked[j] > s->orders[j])
            return chebarb_reader_fail(s->r, s->asked_places[j],
                                       "this derivative is higher than %s's order, which is %ld",
                                       s->problem->names[j], (long) s->orders[j]);
        needed += s->orders[j];
    }
    if (s->num_equations < ode->unknowns)
        return chebarb_reader_fail(s->r, s->first_equation,
                                   "%ld unknowns need as many equations, but the text has %ld",
                                   (long) ode->unknowns, (long) s->num_equations);
    if (needed > ARB_LODE_ORDER_LIMIT)
        return chebarb_reader_fail(s->r, s->first_equation,
                                   "the orders add up to %ld, which is past the limit of %d",
                                   (long) needed, ARB_LODE_ORDER_LIMIT);
    return given == needed ||
           chebarb_reader_fail(s->r, given < needed ? s->first_equation : s->last_condition,
                               "too %s conditions: a problem of order %ld needs %ld, but the text "
                               "has %ld",
                               given < needed ? "few" : "many", (long) needed, (long) needed,
                               (long) given);
}

int
chebarb_reader_read_equations(chebarb_problem_t problem, chebarb_reader * r)
{
    const slong n = problem->num_names;
    slong * numbers = flint_calloc(3 * n, sizeof *numbers);
    system_reader s = {.r = r,
                       .problem = problem,
                       .orders = numbers,
                       .asked = numbers + n,
                       .asked_places = numbers + 2 * n};
    int ok = 1;

    problem->ode->unknowns = n;
    arb_lode_set_interval(problem->ode, problem->a, problem->b);
    for (slong i = 0; ok && i < r->num_statements; i++)
        if (r->statements[i].kind == STATEMENT_RELATION)
            ok = read_relation(&s, r->statements + i);
    ok = ok && check_counts(&s);
    flint_free(numbers);
    return ok;
}
