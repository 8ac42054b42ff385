/* What a switch does on each side of its levels; see doc/proofs/breaks.rst, "switches". */

#include "breaks/steps.h"

int
breaks_is_switch(const expr_node * node)
{
    const expr_node * u = arb_expr_root(node->args);

    if (node->constant || u->uncertain || u->last_variable > 0)
        return 0;
    return node->op == EXPR_SELECT || (expr_law_of(node) == EXPR_LINEAR && node->count == 1 &&
                                       node->function->breaks != EXPR_NO_KNOWN_BREAKS);
}

static int
has_integer_levels(const expr_node * node)
{
    return node->op == EXPR_APPLY && node->function->breaks == EXPR_BREAKS_AT_INTEGERS;
}

/* Whether the ball is small enough for its integers to be written out. */
static int
is_moderate(const arb_t u, slong prec)
{
    return arb_is_finite(u) && arf_cmpabs_2exp_si(arb_midref(u), prec) < 0;
}

int
breaks_count_levels(fmpz_t level, const expr_node * node, const arb_t u, slong prec)
{
    fmpz_zero(level);
    if (!has_integer_levels(node))
        return arb_is_finite(u) ? arb_contains_zero(u) : 2;
    if (!is_moderate(u, prec))
        return 2;
    return !arb_contains_int(u) ? 0 : arb_get_unique_fmpz(level, u) ? 1 : 2;
}

/* An exact point between the same two levels as u, which holds none. */
static void
point_between_levels(arb_t res, const expr_node * node, const arb_t u)
{
    arb_set_si(res, arf_sgn(arb_midref(u)));
    if (!has_integer_levels(node))
        return;
    arf_floor(arb_midref(res), arb_midref(u));
    arb_mul_2exp_si(res, res, 1);
    arb_add_ui(res, res, 1, ARF_PREC_EXACT);
    arb_mul_2exp_si(res, res, -1);
}

/* The row's tangent at c, as a function of `argument`; returns 0 unless it is exact. */
static int
tangent(arb_expr_t res, const expr_function * row, const arb_expr_t argument, const arb_t c,
        slong prec)
{
    arb_expr_t term = {{NULL}};
    arb_poly_t line, series;
    arb_t slope, intercept;

    arb_poly_init(line);
    arb_poly_init(series);
    arb_init(slope);
    arb_init(intercept);
    arb_poly_set_coeff_si(line, 1, 1);
    arb_poly_set_coeff_arb(line, 0, c);
    arb_expr_function_series(series, row, NULL, line, 2, prec);
    arb_poly_get_coeff_arb(slope, series, 1);
    arb_expr_function_real(intercept, row, NULL, c, prec);
    arb_submul(intercept, slope, c, prec);

    const int exact = arb_is_exact(slope) && arb_is_exact(intercept) && arb_is_finite(intercept);

    if (arb_equal_si(slope, -1))
        arb_expr_neg(term, argument);
    else if (!arb_is_zero(slope))
    {
        arb_expr_set_arb(term, slope);
        arb_expr_mul(term, term, argument);
    }
    arb_expr_set_arb(res, intercept);
    arb_expr_add(res, res, term);
    arb_expr_clear(term);
    arb_poly_clear(line);
    arb_poly_clear(series);
    arb_clear(slope);
    arb_clear(intercept);
    return exact;
}

int
breaks_branch(arb_expr_t res, const expr_node * node, const arb_expr_struct * args, const arb_t u,
              slong prec)
{
    fmpz_t level;
    arb_t c;

    fmpz_init(level);
    arb_init(c);

    const int levels = breaks_count_levels(level, node, u, prec);
    int settled = levels == 0 || (levels == 1 && arb_is_exact(u));

    if (settled && node->op == EXPR_SELECT)
        arb_expr_set(res, args + (arb_is_positive(u) ? 1 : 2));
    else if (levels == 0)
    {
        point_between_levels(c, node, u);
        settled = tangent(res, node->function, args, c, 2 * prec);
    }
    else if (settled && node->function->continuity == EXPR_JUMPS)
    {
        arb_expr_function_real(c, node->function, NULL, u, 2 * prec);
        arb_expr_set_arb(res, c);
    }
    else /* A kink stays, so that x log |x| keeps its limit. */
        settled = 0;
    fmpz_clear(level);
    arb_clear(c);
    return settled;
}
