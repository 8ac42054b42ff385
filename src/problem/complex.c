/* Complex problems become real ones: each unknown and each relation is split into its two parts.
   Until then the imaginary unit is a variable, which no real evaluation can mistake for a number.
 */

#include <string.h>
#include "acb_expr/internal.h"
#include "problem/reader.h"

/* The values of x, the eigenvalue and i, and room for `count` variables in all. */
static acb_expr_struct *
known_values(slong count)
{
    acb_expr_struct * values = acb_expr_vec_init(count);

    arb_expr_set_variable(values[VARIABLE_X].re);
    arb_expr_set_variable_index(values[VARIABLE_EIGENVALUE].re, VARIABLE_EIGENVALUE);
    acb_expr_set_si_si(values + VARIABLE_I, 0, 1);
    return values;
}

chebarb_status
chebarb_known_parts(acb_expr_t res, chebarb_reason_t why, const arb_expr_t f)
{
    acb_expr_struct * values = known_values(FIRST_UNKNOWN_VARIABLE);
    const chebarb_status status = acb_expr_substitute(res, why, f, values, FIRST_UNKNOWN_VARIABLE);

    acb_expr_vec_clear(values, FIRST_UNKNOWN_VARIABLE);
    return status;
}

chebarb_status
chebarb_apply_to_parts(arb_expr_t res, chebarb_reason_t why, const char * function,
                       const arb_expr_t f)
{
    acb_expr_t z;

    acb_expr_init(z);

    const chebarb_status status = chebarb_known_parts(z, why, f);

    if (strcmp(function, "abs") == 0)
        acb_expr_elementary(z, function, z);
    else if (strcmp(function, "arg") == 0)
        acb_expr_formulas(z, "atan2(x, a)", "0", z);
    else if (strcmp(function, "conj") != 0)
        acb_expr_get_part(z->re, z, strcmp(function, "im") == 0);
    else
    {
        arb_expr_set_variable_index(res, VARIABLE_I);
        arb_expr_mul(z->im, res, z->im);
        arb_expr_sub(z->re, z->re, z->im);
    }
    arb_expr_swap(res, z->re);
    acb_expr_clear(z);
    return status;
}

static char *
part_name(const char * name, int imaginary)
{
    chebarb_text_t text;

    chebarb_text_init(text);
    chebarb_text_printf(text, "%s(%s)", imaginary ? "im" : "re", name);
    return chebarb_text_finish(text);
}

static void
split_names(chebarb_problem_t problem)
{
    char ** names = flint_malloc(2 * problem->num_names * sizeof *names);

    for (slong j = 0; j < problem->num_names; j++)
    {
        names[2 * j] = part_name(problem->names[j], 0);
        names[2 * j + 1] = part_name(problem->names[j], 1);
        flint_free(problem->names[j]);
    }
    flint_free(problem->names);
    problem->names = names;
    problem->num_names *= 2;
}

int
chebarb_reader_split_function(chebarb_problem_t problem, const chebarb_reader * r, slong place)
{
    problem->is_complex = r->has_unit && arb_expr_depends_on(problem->f, VARIABLE_I);
    if (!problem->is_complex)
        return 1;
    split_names(problem);
    return chebarb_known_parts(problem->parts, r->why, problem->f) == CHEBARB_SUCCESS ||
           chebarb_reader_place_failure(r, place);
}

typedef struct
{
    const chebarb_reader * r;
    const chebarb_system * from;
    chebarb_system to;
    acb_expr_struct * values; /* of each variable of `from` */
} splitter;

/* The parts of f go to re and im. */
static int
split(arb_expr_t re, arb_expr_t im, const splitter * s, const arb_expr_t f, slong place)
{
    acb_expr_t z;

    acb_expr_init(z);

    const int ok = !acb_expr_substitute(z, s->r->why, f, s->values, s->from->num_quantities);

    arb_expr_swap(re, z->re);
    arb_expr_swap(im, z->im);
    acb_expr_clear(z);
    return ok || chebarb_reader_place_failure(s->r, place);
}

static void
add_unknowns(splitter * s, const chebarb_unknowns * from, const chebarb_unknowns * to,
             chebarb_quantity_kind kind)
{
    for (slong j = 0; j < 2 * from->length; j++)
    {
        const chebarb_unknown * u = from->items + j / 2;

        chebarb_system_add_unknown(&s->to, kind, NULL, u->place);
        to->items[j].name = u->name == NULL ? NULL : part_name(u->name, j % 2 != 0);
        to->items[j].order = u->order;
        to->items[j].has_guess = u->has_guess;
    }
}

/* Sets res to a part of the quantity. On entry it is that part of an integrand. */
static void
set_quantity(arb_expr_t res, chebarb_system * to, const chebarb_quantity * q, int imaginary)
{
    const slong unknown = 2 * q->unknown + imaginary;

    if (q->kind == QUANTITY_FUNCTION)
        arb_expr_set_variable_index(res, chebarb_system_function(to, unknown, q->derivative));
    else if (q->kind == QUANTITY_CONSTANT)
        arb_expr_set_variable_index(res, to->constants.items[unknown].variable);
    else if (q->kind == QUANTITY_POINT || !arb_expr_is_zero(res))
        arb_expr_set_variable_index(
            res,
            chebarb_system_add_quantity(to, q->kind, unknown, q->derivative,
                                        q->kind == QUANTITY_POINT ? q->operand : res, q->place));
}

/* An integrand holds only variables that were made before its integral. */
static int
split_quantities(splitter * s)
{
    for (slong k = FIRST_UNKNOWN_VARIABLE; k < s->from->num_quantities; k++)
    {
        const chebarb_quantity * q = s->from->quantities + k;
        acb_expr_struct * z = s->values + k;

        if (q->kind == QUANTITY_INTEGRAL && !split(z->re, z->im, s, q->operand, q->place))
            return 0;
        set_quantity(z->re, &s->to, q, 0);
        set_quantity(z->im, &s->to, q, 1);
    }
    return 1;
}

static int
split_unknowns(chebarb_unknowns * to, const splitter * s, const chebarb_unknowns * from)
{
    for (slong j = 0; j < from->length; j++)
    {
        chebarb_unknown *re = to->items + 2 * j, *im = re + 1;

        if (!split(re->guess, im->guess, s, from->items[j].guess, re->place) ||
            !split(re->flux, im->flux, s, from->items[j].flux, re->place))
            return 0;
    }
    return 1;
}

static int
split_relations(chebarb_relations * to, const splitter * s, const chebarb_relations * from)
{
    for (const chebarb_relation * f = from->items; f < from->items + from->length; f++)
    {
        chebarb_relations_append(to, f->residual, f->place);
        chebarb_relations_append(to, f->residual, f->place);

        chebarb_relation * im = to->items + to->length - 1;

        if (!split(im[-1].residual, im->residual, s, f->residual, f->place))
            return 0;
    }
    return 1;
}

static int
has_unit(const chebarb_system * s)
{
    int found = 0;

    for (slong k = 0; k < s->num_quantities; k++)
        found |= arb_expr_depends_on(s->quantities[k].operand, VARIABLE_I);
    for (slong k = 0; k < s->equations.length; k++)
        found |= arb_expr_depends_on(s->equations.items[k].residual, VARIABLE_I);
    for (slong k = 0; k < s->conditions.length; k++)
        found |= arb_expr_depends_on(s->conditions.items[k].residual, VARIABLE_I);
    for (slong k = 0; k < s->functions.length; k++)
        found |= arb_expr_depends_on(s->functions.items[k].guess, VARIABLE_I);
    for (slong k = 0; k < s->constants.length; k++)
        found |= arb_expr_depends_on(s->constants.items[k].guess, VARIABLE_I);
    return found;
}

int
chebarb_reader_split_system(chebarb_problem_t problem, chebarb_reader * r)
{
    const chebarb_system * from = r->system;

    problem->is_complex = r->has_unit && has_unit(from);
    if (!chebarb_problem_has_parts(problem))
        return 1;

    splitter s = {.r = r, .from = from, .values = known_values(from->num_quantities)};

    chebarb_system_init(&s.to);
    add_unknowns(&s, &from->functions, &s.to.functions, QUANTITY_FUNCTION);
    add_unknowns(&s, &from->constants, &s.to.constants, QUANTITY_CONSTANT);

    const int ok = split_quantities(&s) && split_unknowns(&s.to.functions, &s, &from->functions) &&
                   split_unknowns(&s.to.constants, &s, &from->constants) &&
                   split_relations(&s.to.equations, &s, &from->equations) &&
                   split_relations(&s.to.conditions, &s, &from->conditions);

    acb_expr_vec_clear(s.values, from->num_quantities);
    chebarb_system_clear(r->system);
    *r->system = s.to;
    split_names(problem);
    return ok;
}
