#include "minimax/internal.h"

void
chebarb_minimax_shape_append_power(chebarb_minimax_shape_t shape, slong power)
{
    shape->powers = flint_realloc(shape->powers, (shape->num_powers + 1) * sizeof *shape->powers);
    shape->powers[shape->num_powers++] = power;
}

void
chebarb_minimax_shape_append_format(chebarb_minimax_shape_t shape,
                                    const chebarb_minimax_format_t format)
{
    const chebarb_minimax_format_struct copy = *format;

    shape->formats = flint_realloc(shape->formats, (shape->num_formats + 1) * sizeof copy);
    shape->formats[shape->num_formats++] = copy;
}

const chebarb_minimax_format_struct *
minimax_format_at(const chebarb_minimax_shape_t shape, slong j)
{
    return shape->num_formats > 0 ? shape->formats + FLINT_MIN(j, shape->num_formats - 1) : NULL;
}

void
chebarb_minimax_target_set_expr(chebarb_minimax_target_t target, const arb_expr_t f,
                                const arb_expr_t a, const arb_expr_t b)
{
    arb_expr_set(target->f, f);
    arb_expr_set(target->a, a);
    arb_expr_set(target->b, b);
    target->ode = NULL;
    target->problem = NULL;
    target->unknown = target->derivative = 0;
}

void
chebarb_minimax_target_set_lode(chebarb_minimax_target_t target, const arb_lode_t ode,
                                slong unknown, slong derivative)
{
    chebarb_minimax_target_set_expr(target, target->f, ode->a, ode->b);
    target->ode = ode;
    target->unknown = unknown;
    target->derivative = derivative;
}

void
chebarb_minimax_target_set_problem(chebarb_minimax_target_t target, const chebarb_problem_t problem,
                                   slong unknown, slong derivative)
{
    chebarb_minimax_target_set_expr(target, problem->f, problem->a, problem->b);
    target->problem = problem->is_explicit && !problem->is_complex ? NULL : problem;
    target->unknown = unknown;
    target->derivative = derivative;
}
