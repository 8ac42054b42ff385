/* Lowers a problem to equations in the jet and conditions on point values. */

#include "arb_nlode/system.h"

#define INVALID(why, ...) chebarb_fail(why, CHEBARB_CAUSE_INPUT, __VA_ARGS__)

typedef struct
{
    nlode_system * sys;
    chebarb_reason_struct * why;
    slong * orders;     /* of the problem's functions */
    slong * primitives; /* by variable: the unknown that is an integral's primitive, or 0 */
    const arb_expr_struct * point; /* where the conditions take the constants' values */
} lowering_struct;

static int
is_function(const arb_nlode_variable_struct * v)
{
    return v->kind == ARB_NLODE_DERIVATIVE || v->kind == ARB_NLODE_VALUE;
}

/* Each verifies variables of an equation, an integrand or a condition, and notes their use. */
static chebarb_status note_variables(lowering_struct * low, const arb_expr_t f, int in_condition,
                                     int sets_orders);

static chebarb_status
note_variable(lowering_struct * low, slong i, int in_condition, int sets_orders)
{
    const arb_nlode_struct * ode = low->sys->ode;

    if (i >= ode->num_variables)
        return INVALID(low->why, "variable %ld is not one of the problem's", (long) i + 1);

    const arb_nlode_variable_struct * v = ode->variables + i;

    if (v->kind != ARB_NLODE_CONSTANT && (v->kind == ARB_NLODE_DERIVATIVE) == in_condition)
        return INVALID(low->why, in_condition
                                     ? "a condition holds a function; take its value at a point"
                                     : "an equation or an integrand holds a point value or an "
                                       "integral; name that as an unknown constant");
    if (v->kind == ARB_NLODE_INTEGRAL)
    {
        if (low->primitives[i] == 0)
            low->primitives[i] = low->sys->unknowns++;
        return note_variables(low, v->argument, 0, 0);
    }
    if (v->index < 0 || v->index >= (is_function(v) ? ode->unknowns : ode->constants) ||
        v->derivative < 0)
        return INVALID(low->why, "variable %ld has an index out of range", (long) i + 1);
    if (v->derivative > ARB_LODE_ORDER_LIMIT)
        return chebarb_fail(low->why, CHEBARB_CAUSE_LIMIT, "a derivative's order passes %d",
                            ARB_LODE_ORDER_LIMIT);
    if (v->kind == ARB_NLODE_VALUE)
        low->point = v->argument;
    if (is_function(v) && v->derivative > low->orders[v->index])
    {
        if (!sets_orders)
            return INVALID(low->why, "a condition has a higher derivative than the equations have");
        low->orders[v->index] = v->derivative;
    }
    return CHEBARB_SUCCESS;
}

static chebarb_status
note_variables(lowering_struct * low, const arb_expr_t f, int in_condition, int sets_orders)
{
    chebarb_status status = CHEBARB_SUCCESS;
    slong * variables;
    const slong count = nlode_list_variables(&variables, f);

    if (in_condition && arb_expr_depends_on(f, 0))
        status = INVALID(low->why, "a condition must not depend on the variable");
    for (slong i = 0; i < count && status == CHEBARB_SUCCESS; i++)
        status = note_variable(low, variables[i] - 1, in_condition, sets_orders);
    flint_free(variables);
    return status;
}

/* Sets res to the variable of an input, which is made if need be. point may be NULL. */
static void
input_variable(arb_expr_t res, nlode_relations * r, slong unknown, slong derivative,
               const arb_expr_struct * point)
{
    nlode_input input = {.unknown = unknown, .derivative = derivative};
    slong i = 0;

    while (i < r->num_inputs &&
           (r->inputs[i].unknown != unknown || r->inputs[i].derivative != derivative ||
            (point != NULL && !arb_expr_equal(r->inputs[i].point, point))))
        i++;
    if (i == r->num_inputs)
    {
        if (point != NULL)
            arb_expr_set(input.point, point);
        r->inputs = arb_lode_grown(r->inputs, i, sizeof input);
        r->inputs[r->num_inputs++] = input;
    }
    arb_expr_set_variable_index(res, i + 1);
}

/* Appends f, with the problem's variables replaced by inputs. */
static void
append_residual(nlode_relations * r, const lowering_struct * low, const arb_expr_t f)
{
    const arb_nlode_struct * ode = low->sys->ode;
    arb_expr_struct * images = arb_expr_vec_init(ode->num_variables + 1);
    slong * variables;
    const slong count = nlode_list_variables(&variables, f);

    arb_expr_set_variable(images);
    for (slong i = 0; i < count; i++)
    {
        const arb_nlode_variable_struct * v = ode->variables + variables[i] - 1;
        arb_expr_struct * image = images + variables[i];

        if (v->kind == ARB_NLODE_INTEGRAL)
            input_variable(image, r, low->primitives[variables[i] - 1], 0, ode->b);
        else if (v->kind == ARB_NLODE_CONSTANT)
            input_variable(image, r, ode->unknowns + v->index, 0,
                           r->are_conditions ? low->point : NULL);
        else
            input_variable(image, r, v->index, v->derivative,
                           r->are_conditions ? v->argument : NULL);
    }
    arb_expr_substitute(r->residuals + r->num_rows++, f, images, ode->num_variables + 1);
    arb_expr_vec_clear(images, ode->num_variables + 1);
    flint_free(variables);
}

static void
list_jet(const lowering_struct * low)
{
    nlode_system * sys = low->sys;
    arb_expr_t unused = {{NULL}};

    sys->first = flint_calloc(sys->unknowns + 1, sizeof(slong));
    for (slong j = 0; j < sys->unknowns; j++)
    {
        for (slong d = 0; d <= (j < sys->ode->unknowns ? low->orders[j] : 1); d++)
            input_variable(unused, &sys->equations, j, d, NULL);
        sys->first[j + 1] = sys->equations.num_inputs;
    }
    arb_expr_clear(unused);
}

/* A constant c has the equation c' = 0. A primitive P of f has P' = f and P(a) = 0. */
static void
list_residuals(const lowering_struct * low)
{
    nlode_system * sys = low->sys;
    const arb_nlode_struct * ode = sys->ode;
    nlode_relations *equations = &sys->equations, *conditions = &sys->conditions;
    arb_expr_t slope = {{NULL}};

    equations->residuals = arb_expr_vec_init(sys->unknowns);
    conditions->residuals = arb_expr_vec_init(sys->unknowns + ode->num_conditions);
    for (slong i = 0; i < ode->num_equations; i++)
        append_residual(equations, low, ode->equations + i);
    for (slong i = 0; i < ode->num_conditions; i++)
        append_residual(conditions, low, ode->conditions + i);
    for (slong j = ode->unknowns; j < sys->unknowns; j++)
    {
        slong i = 0;

        while (i < ode->num_variables && low->primitives[i] != j)
            i++;
        if (i < ode->num_variables)
        {
            append_residual(equations, low, ode->variables[i].argument);
            input_variable(conditions->residuals + conditions->num_rows++, conditions, j, 0,
                           ode->a);
        }
        else
            equations->num_rows++;
        input_variable(slope, equations, j, 1, NULL);
        arb_expr_sub(equations->residuals + j, slope, equations->residuals + j);
    }
    arb_expr_clear(slope);
}

static chebarb_status
lower(nlode_system * sys, chebarb_reason_t why)
{
    const arb_nlode_struct * ode = sys->ode;
    lowering_struct low = {
        sys, why, flint_calloc(ode->unknowns + ode->num_variables, sizeof(slong)), NULL, ode->a};
    chebarb_status status = CHEBARB_SUCCESS;

    low.primitives = low.orders + ode->unknowns;
    sys->unknowns = ode->unknowns + ode->constants;
    for (slong i = 0; i < ode->num_equations && status == CHEBARB_SUCCESS; i++)
        status = note_variables(&low, ode->equations + i, 0, 1);
    for (slong i = 0; i < ode->num_conditions && status == CHEBARB_SUCCESS; i++)
        status = note_variables(&low, ode->conditions + i, 1, 0);

    slong total = sys->unknowns - ode->unknowns;

    for (slong j = 0; j < ode->unknowns; j++)
        total += low.orders[j];
    if (status == CHEBARB_SUCCESS && total > ARB_LODE_ORDER_LIMIT)
        status = chebarb_fail(why, CHEBARB_CAUSE_LIMIT, "the orders add up to %ld; the limit is %d",
                              (long) total, ARB_LODE_ORDER_LIMIT);
    if (status == CHEBARB_SUCCESS)
    {
        list_jet(&low);
        list_residuals(&low);
    }
    flint_free(low.orders);
    return status;
}

static void
add_stand_ins(nlode_system * sys, const nlode_relations * r)
{
    for (slong i = 0; i < r->program->num_partials; i++)
    {
        const nlode_partial * partial = r->program->partials + i;
        const nlode_core * core = r->cores + partial->function;

        nlode_add_term(sys->shape, r, core->row, partial->input, core->coefficient, NULL);
        nlode_need(sys, r->inputs[partial->input].unknown, r->inputs[partial->input].derivative);
        if (r->are_conditions)
            arb_expr_set_si(sys->shape->values + core->row, 1);
    }
    for (slong i = 0; i < r->num_rows; i++)
        sys->is_uncertain |= arb_expr_is_uncertain(r->residuals + i);
}

/* The point at which as many conditions as the orders need are put on the state, or NULL. */
static const arb_expr_struct *
initial_point(const nlode_system * sys)
{
    const nlode_relations * r = &sys->conditions;

    for (slong i = 0; i < r->num_inputs; i++)
        if (r->inputs[i].derivative == nlode_order(sys, r->inputs[i].unknown))
            return NULL;
    return r->num_rows == arb_lode_total_order(sys->shape) ? arb_lode_initial_point(sys->shape)
                                                           : NULL;
}

static chebarb_status
split_and_verify(nlode_system * sys, chebarb_reason_t why)
{
    const arb_expr_t zero = {{NULL}};

    sys->linear->unknowns = sys->unknowns;
    arb_lode_set_interval(sys->linear, sys->ode->a, sys->ode->b);
    for (slong i = 0; i < sys->conditions.num_rows; i++)
        arb_lode_add_condition(sys->linear, zero);

    chebarb_status status = nlode_split(&sys->equations, sys->linear, why);

    if (status == CHEBARB_SUCCESS)
        status = nlode_split(&sys->conditions, sys->linear, why);
    if (status != CHEBARB_SUCCESS)
        return status;
    arb_lode_set(sys->shape, sys->linear);
    add_stand_ins(sys, &sys->equations);
    add_stand_ins(sys, &sys->conditions);
    sys->is_uncertain |= arb_lode_is_uncertain(sys->shape);
    sys->start = initial_point(sys);
    for (slong j = 0; j < sys->unknowns; j++)
        nlode_need(sys, j, 0);
    for (slong j = 0; j < sys->unknowns; j++)
        if (arb_lode_order(sys->shape, j) != nlode_order(sys, j))
            return INVALID(why, "the highest derivative of unknown %ld has the factor 0", (long) j);
    status = arb_lode_verify(why, sys->shape);
    sys->is_singular = status == CHEBARB_SUCCESS && arb_lode_has_singular_end(sys->shape);
    return status;
}

chebarb_status
nlode_system_init(nlode_system * sys, chebarb_reason_t why, const arb_nlode_t ode)
{
    *sys = (nlode_system){.ode = ode, .conditions.are_conditions = 1};
    arb_lode_init(sys->linear, 0);
    arb_lode_init(sys->shape, 0);
    if (ode->unknowns < 1 || ode->constants < 0)
        return INVALID(why, "the problem has no unknown function, or fewer than 0 constants");
    if (FLINT_MAX(ode->unknowns, ode->constants) > ARB_LODE_ORDER_LIMIT)
        return chebarb_fail(why, CHEBARB_CAUSE_LIMIT, "there are more than %d unknowns",
                            ARB_LODE_ORDER_LIMIT);
    if (ode->num_equations != ode->unknowns)
        return INVALID(why, "the numbers of equations, %ld, and of unknown functions, %ld, differ",
                       (long) ode->num_equations, (long) ode->unknowns);

    const chebarb_status status = lower(sys, why);

    return status == CHEBARB_SUCCESS ? split_and_verify(sys, why) : status;
}

static void
relations_clear(nlode_relations * r)
{
    for (slong i = 0; i < r->num_inputs; i++)
        arb_expr_clear(r->inputs[i].point);
    for (slong i = 0; i < r->num_cores; i++)
    {
        arb_expr_clear(r->cores[i].coefficient);
        arb_expr_clear(r->cores[i].f);
    }
    arb_expr_vec_clear(r->residuals, r->num_rows);
    flint_free(r->inputs);
    flint_free(r->cores);
    nlode_program_clear(r->program);
}

void
nlode_system_clear(nlode_system * sys)
{
    relations_clear(&sys->equations);
    relations_clear(&sys->conditions);
    arb_lode_clear(sys->linear);
    arb_lode_clear(sys->shape);
    flint_free(sys->first);
}
