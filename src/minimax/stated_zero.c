/* A solution's zero that its conditions state; see doc/proofs/minimax.rst, "zeros of solutions". */

#include "minimax/internal.h"
#include "problem/internal.h"

/* Whether condition i says only that this derivative of the unknown is 0 at a rational point. It
   must be below the unknown's order, and so continuous. */
static int
states_zero(fmpq_t point, const arb_lode_t ode, slong i, slong unknown, slong derivative)
{
    const arb_lode_probe_struct * only = NULL;

    for (const arb_lode_probe_struct * p = ode->probes; p < ode->probes + ode->num_probes; p++)
        if (p->condition == i)
        {
            if (only != NULL)
                return 0;
            only = p;
        }
    return only != NULL && arb_expr_is_zero(ode->values + i) && !only->is_integral &&
           only->unknown == unknown && only->derivative == derivative &&
           derivative < arb_lode_order(ode, unknown) && arb_expr_get_fmpq(point, only->weight) &&
           !fmpq_is_zero(point) && arb_expr_get_fmpq(point, only->point);
}

slong
minimax_stated_zero(fmpq_t zero, const chebarb_minimax_target_t target)
{
    const chebarb_problem_struct * problem = target->problem;
    const arb_lode_struct * ode = target->ode != NULL ? target->ode : problem->ode;
    const int is_linear = target->ode != NULL || problem->kind == CHEBARB_PROBLEM_LINEAR;
    slong order = 0;
    fmpq_t point;

    if (!is_linear && problem->kind != CHEBARB_PROBLEM_NONLINEAR)
        return 0;

    const slong count = is_linear ? ode->num_conditions : chebarb_problem_num_conditions(problem);

    fmpq_init(point);
    for (slong i = 0, j = target->unknown; i < count && order < MINIMAX_MAX_ZEROS; i++)
        if ((is_linear
                 ? states_zero(point, ode, i, j, target->derivative + order)
                 : chebarb_problem_states_zero(point, problem, i, j, target->derivative + order)) &&
            (order == 0 || fmpq_equal(point, zero)))
        {
            fmpq_set(zero, point);
            order++;
            i = -1;
        }
    fmpq_clear(point);
    return order;
}

/* (2 x - a - b) / (b - a) */
static void
position(arb_t t, const fmpq_t x, const chebarb_minimax_target_t target, slong prec)
{
    arb_expr_t share, width;

    arb_expr_init(share);
    arb_expr_init(width);
    arb_expr_set_fmpq(share, x);
    arb_expr_sub(share, share, target->a);
    arb_expr_sub(width, target->b, target->a);
    arb_expr_div(share, share, width);
    arb_expr_get_arb(t, share, prec);
    arb_mul_2exp_si(t, t, 1);
    arb_sub_ui(t, t, 1, prec);
    arb_expr_clear(share);
    arb_expr_clear(width);
}

/* Multiplies the coefficient of (t - t0)^k by k! / (k + order)!. */
static void
average(arb_chebpoly_t poly, arb_t t0, slong order, slong prec)
{
    arb_poly_t powers;

    arb_poly_init(powers);
    arb_chebpoly_get_arb_poly(powers, poly, prec);
    arb_poly_taylor_shift(powers, powers, t0, prec);
    for (slong k = 0; k < powers->length; k++)
        for (slong j = 1; j <= order; j++)
            arb_div_ui(powers->coeffs + k, powers->coeffs + k, k + j, prec);
    arb_neg(t0, t0);
    arb_poly_taylor_shift(powers, powers, t0, prec);
    arb_chebpoly_set_arb_poly(poly, powers, prec);
    arb_poly_clear(powers);
}

void
minimax_divide_zero(arb_chebfun_t res, const arb_chebfun_t derivative, const fmpq_t zero,
                    slong order, const chebarb_minimax_target_t target, slong prec)
{
    /* Each term loses up to this many bits on the way to powers of t - t0 and back. */
    const slong loss = 4;
    arb_chebmodel_t model;
    mag_t rest;
    arb_t t0;

    arb_chebmodel_init(model);
    mag_init(rest);
    arb_init(t0);
    arb_chebfun_get_chebmodel(model, derivative, derivative->breaks,
                              derivative->breaks + derivative->length, prec);
    arb_chebmodel_sweep(model, model);
    arb_chebmodel_chop(model, model, model->err_sup);
    arb_chebmodel_sweep(model, model);
    if (model->poly->length > CHEBARB_MINIMAX_CHECK_LIMIT)
        arb_chebmodel_truncate(model, model, CHEBARB_MINIMAX_CHECK_LIMIT);
    prec += loss * model->poly->length;
    position(t0, zero, target, prec);
    average(model->poly, t0, order, prec);
    mag_rfac_ui(rest, order);
    mag_mul(model->err_sup, model->err_sup, rest);
    mag_inf(model->err_l1);
    arb_chebfun_set_chebmodel(res, model, derivative->a, derivative->b);
    arb_chebmodel_clear(model);
    mag_clear(rest);
    arb_clear(t0);
}
