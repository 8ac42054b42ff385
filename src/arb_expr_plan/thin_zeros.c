/* A function of u has a limit where u is 0 only if u does not stay 0 or jump there; see
   doc/proofs/limits.rst, "thin zeros". */

#include "arb_expr_plan/internal.h"

/* Limits on the halvings of the interval, and on the cells tried for all steps together. */
#define MAX_DEPTH 8
#define MAX_CELLS 1024
/* The Taylor coefficients among which one that is not 0 is sought. */
#define TERMS 9

/* What is still to be shown of a step; each implies the one before. */
enum
{
    NOTHING,
    THIN_ZEROS,
    THIN_LEVELS
};

/* Whether the plan's function is analytic on x, and has at its midpoint a Taylor coefficient of
   order `first` or more that is not 0. */
static int
is_analytic_and_varies(arb_expr_plan_t plan, const arb_t x, slong first)
{
    arb_poly_t series;
    arb_t mid;
    int found = 0;

    arb_poly_init(series);
    arb_init(mid);
    arb_expr_plan_evaluate_series(series, plan, x, 2);
    if (_arb_vec_is_finite(series->coeffs, series->length))
    {
        arb_get_mid_arb(mid, x);
        arb_expr_plan_evaluate_series(series, plan, mid, TERMS);
        for (slong k = first; k < series->length; k++)
            found |= arb_is_finite(series->coeffs + k) && arb_is_nonzero(series->coeffs + k);
    }
    arb_poly_clear(series);
    arb_clear(mid);
    return found;
}

static int
holds_on_cells(slong * budget, arb_expr_plan_t plan, int need, const fmpq_t lo, const fmpq_t hi,
               slong depth)
{
    arb_t x;
    fmpq_t mid;

    arb_init(x);
    fmpq_init(mid);
    --*budget;
    arb_expr_plan_evaluate_interval(x, plan, lo, hi);

    int holds = need == THIN_ZEROS && arb_is_finite(x) && arb_is_nonzero(x);

    arb_expr_interval_ball(x, lo, hi, plan->tape->prec);
    holds = holds || is_analytic_and_varies(plan, x, need == THIN_LEVELS);
    if (!holds && *budget > 0 && depth < MAX_DEPTH)
    {
        fmpq_add(mid, lo, hi);
        fmpq_div_2exp(mid, mid, 1);
        holds = holds_on_cells(budget, plan, need, lo, mid, depth + 1) &&
                holds_on_cells(budget, plan, need, mid, hi, depth + 1);
    }
    arb_clear(x);
    fmpq_clear(mid);
    return holds;
}

/* Whether the operation is continuous, and not constant on any interval, in each argument while
   the other is a constant that is not 0. */
static int
keeps_levels_thin(const expr_node * node)
{
    if (node->op == EXPR_APPLY)
        return node->count == 1 && node->function->continuity == EXPR_CONTINUOUS &&
               node->function->is_nowhere_flat;
    if (node->op == EXPR_POW_UI)
        return node->exponent > 0;
    return node->count > 0 && node->op != EXPR_WITHIN && node->op != EXPR_SELECT;
}

/* Hands step i's need on to its arguments; returns 0 if no rule does that. */
static int
pass_down(char * needs, const expr_listing * list, slong i)
{
    const expr_step * step = list->steps + i;
    const expr_node * node = step->node;
    const int is_sum = node->op == EXPR_ADD || node->op == EXPR_SUB;
    const int by_factors = needs[i] == THIN_ZEROS && !is_sum &&
                           (node->op != EXPR_APPLY || node->function->vanishes_only_at_zero);
    int varying = 0;

    for (int j = 0; j < node->count; j++)
    {
        const int constant = arb_expr_is_constant(node->args + j);
        const int need = constant && is_sum       ? NOTHING
                         : constant || by_factors ? THIN_ZEROS
                                                  : THIN_LEVELS;

        needs[step->args[j]] = (char) FLINT_MAX(needs[step->args[j]], need);
        varying += !constant;
    }
    return keeps_levels_thin(node) && (varying == 1 || (varying == 2 && by_factors));
}

int
arb_expr_has_thin_zeros(const arb_expr_t f, const fmpq_t lo, const fmpq_t hi, slong prec)
{
    expr_listing list;

    arb_expr_listing_init(&list, f);

    char * needs = flint_calloc(list.length, 1);
    slong budget = MAX_CELLS;
    int thin = 1;

    needs[list.length - 1] = THIN_ZEROS;
    for (slong i = list.length - 1; i >= 0 && thin; i--)
    {
        if (needs[i] == NOTHING || list.steps[i].node->op == EXPR_VARIABLE)
            continue;

        arb_expr_plan_t plan;

        arb_expr_plan_init(plan, &list.steps[i].expr, prec);
        thin = budget > 0 &&
               (holds_on_cells(&budget, plan, needs[i], lo, hi, 0) || pass_down(needs, &list, i));
        arb_expr_plan_clear(plan);
    }
    flint_free(needs);
    arb_expr_listing_clear(&list);
    return thin;
}
