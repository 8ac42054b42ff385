/* Writes a choice between branches that meet as a function with a kink, which a solution may cross;
   see doc/proofs/nonlinear.rst, "the problem". */

#include "arb_nlode/system.h"

/* f with one variable replaced. */
static void
replace(arb_expr_t res, const arb_expr_t f, slong variable, const arb_expr_t value)
{
    arb_expr_struct * images = arb_expr_vec_init(variable + 1);

    for (slong i = 0; i < variable; i++)
        arb_expr_set_variable_index(images + i, i);
    arb_expr_set(images + variable, value);
    arb_expr_substitute(res, f, images, variable + 1);
    arb_expr_vec_clear(images, variable + 1);
}

/* Rewrites the choice, if its test is a multiple of w - edge and its branches agree at w = edge. */
static void
join(arb_expr_t choice, const expr_step * step, int j, void * param)
{
    const expr_node * node = arb_expr_root(choice);

    (void) step, (void) j, (void) param;
    if (node->op != EXPR_SELECT)
        return;

    const arb_expr_struct * test = node->args;
    const slong w = arb_expr_root(test)->last_variable;
    arb_expr_struct * v = arb_expr_vec_init(6);
    arb_expr_struct *rate = v, *edge = v + 1, *f = v + 2, *g = v + 3, *meeting = v + 4, *t = v + 5;

    if (w > 0 && arb_expr_derivative(rate, NULL, test, w) == CHEBARB_SUCCESS &&
        arb_expr_rational(rate) != NULL && !arb_expr_is_zero(rate))
    {
        replace(edge, test, w, t);
        arb_expr_formula(edge, "-x/a", v, 2);
        replace(meeting, node->args + 1, w, edge);
        replace(g, node->args + 2, w, edge);
        if (arb_expr_equal(meeting, g))
        {
            arb_expr_set(f, test);
            arb_expr_formula(t, "b + ramp(x)/a", v, 3);
            arb_expr_formula(g, "b - ramp(-x)/a", v, 3);
            replace(f, node->args + 1, w, t);
            replace(g, node->args + 2, w, g);
            arb_expr_formula(choice, "a + b - x", f, 3);
        }
    }
    arb_expr_vec_clear(v, 6);
}

void
nlode_join_branches(arb_expr_t f)
{
    expr_listing list;

    arb_expr_listing_init(&list, f);
    arb_expr_edit(f, f, &list, join, NULL);
    arb_expr_listing_clear(&list);
    join(f, NULL, 0, NULL);
}
