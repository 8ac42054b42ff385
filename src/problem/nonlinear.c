/* From the system that a text states to a nonlinear problem. */

#include "arb_lode/internal.h"
#include "chebarb/arb_nlode.h"
#include "problem/internal.h"
#include "problem/system.h"

/* Sets res to f in the variables of ode. */
static void
translate(arb_expr_t res, arb_nlode_t ode, const chebarb_system * s, const arb_expr_t f)
{
    arb_expr_struct * images = chebarb_system_identity(s);
    slong count = 0;
    slong * variables = chebarb_variables_of(&count, f);

    for (slong i = 0; i < count; i++)
    {
        const chebarb_quantity * q = s->quantities + variables[i];
        arb_expr_struct * image = images + variables[i];

        if (q->kind == QUANTITY_FUNCTION)
            arb_nlode_variable(image, ode, q->unknown, q->derivative);
        else if (q->kind == QUANTITY_POINT)
            arb_nlode_variable_value(image, ode, q->unknown, q->derivative, q->operand);
        else if (q->kind == QUANTITY_CONSTANT)
            arb_nlode_variable_constant(image, ode, q->unknown);
        else if (q->kind == QUANTITY_INTEGRAL)
        {
            translate(image, ode, s, q->operand);
            arb_nlode_variable_integral(image, ode, image);
        }
    }
    arb_expr_substitute(res, f, images, s->num_quantities);
    arb_expr_vec_clear(images, s->num_quantities);
    flint_free(variables);
}

static void
lower(arb_nlode_t ode, const chebarb_problem_t problem)
{
    const chebarb_system * s = problem->system;
    arb_expr_t f = {{NULL}};

    arb_nlode_set_interval(ode, problem->a, problem->b);
    for (slong i = 0; i < s->equations.length; i++)
    {
        translate(f, ode, s, s->equations.items[i].residual);
        arb_nlode_add_equation(ode, f);
    }
    for (slong i = 0; i < s->conditions.length; i++)
    {
        translate(f, ode, s, s->conditions.items[i].residual);
        arb_nlode_add_condition(ode, f);
    }
    for (slong j = 0; j < s->functions.length; j++)
        if (s->functions.items[j].has_guess)
            arb_nlode_set_guess(ode, NULL, j, s->functions.items[j].guess);
    for (slong j = 0; j < s->constants.length; j++)
        if (s->constants.items[j].has_guess)
            arb_nlode_set_guess_constant(ode, NULL, j, s->constants.items[j].guess);
    arb_expr_clear(f);
}

chebarb_status
chebarb_problem_answer_nonlinear(chebarb_result_t res, chebarb_reason_t why,
                                 const chebarb_problem_t problem, int checks,
                                 const chebarb_options_t opt)
{
    arb_nlode_t ode;

    arb_nlode_init(ode, problem->system->functions.length, problem->system->constants.length);
    lower(ode, problem);

    const chebarb_status status =
        checks ? arb_nlode_check(res, why, ode, problem->candidates, problem->num_candidates, opt)
               : arb_nlode_solve(res, why, ode, opt);

    chebarb_result_keep_unknowns(res, problem->num_names);
    arb_nlode_clear(ode);
    return status;
}

const char *
chebarb_problem_constant_name(const chebarb_problem_t problem, slong i)
{
    const chebarb_system * s = problem->system;

    return s != NULL && i < s->constants.length ? s->constants.items[i].name : NULL;
}

int
chebarb_problem_has_inner_terms(const chebarb_problem_t problem)
{
    const chebarb_system * s = problem->system;
    int found = s->functions.length > problem->num_names;

    for (slong i = 0; i < s->num_quantities; i++)
        found |= s->quantities[i].kind == QUANTITY_INTEGRAL;
    return found;
}

int
chebarb_problem_states_zero(fmpq_t point, const chebarb_problem_t problem, slong i, slong unknown,
                            slong derivative)
{
    const chebarb_system * s = problem->system;
    const arb_expr_struct * residual = s->conditions.items[i].residual;

    if (chebarb_is_known(residual))
        return 0;

    const slong last = arb_expr_root(residual)->last_variable;
    const chebarb_quantity * q = s->quantities + last;
    arb_expr_t value = {{NULL}};

    arb_expr_set_variable_index(value, last);

    int is_bare = arb_expr_equal(residual, value);

    arb_expr_neg(value, value);
    is_bare |= arb_expr_equal(residual, value);
    arb_expr_clear(value);
    return is_bare && q->kind == QUANTITY_POINT && q->unknown == unknown &&
           q->derivative == derivative && derivative < chebarb_problem_order(problem, unknown) &&
           arb_expr_get_fmpq(point, q->operand);
}

slong
chebarb_problem_num_conditions(const chebarb_problem_t problem)
{
    return problem->system->conditions.length;
}

int
chebarb_problem_has_uncertain_system(const chebarb_problem_t problem)
{
    const chebarb_system * s = problem->system;
    int found = arb_lode_is_uncertain(problem->ode);

    if (problem->kind != CHEBARB_PROBLEM_NONLINEAR)
        return found;
    for (slong i = 0; i < s->equations.length; i++)
        found |= arb_expr_is_uncertain(s->equations.items[i].residual);
    for (slong i = 0; i < s->conditions.length; i++)
        found |= arb_expr_is_uncertain(s->conditions.items[i].residual);
    for (slong i = 0; i < s->num_quantities; i++)
        found |= arb_expr_is_uncertain(s->quantities[i].operand);
    return found;
}
