/* Keeps the branches of a selection within their domains on a narrow piece, as sqrt(1 - x) must be
   kept under the condition x < 1; see doc/proofs/breaks.rst, "confinement". */

#include "breaks/steps.h"

typedef struct
{
    const arb_expr_struct * u; /* the selection's argument */
    arb_expr_t confined; /* equals u where the branch is taken, and has that sign everywhere */
} condition;

/* If v = c + q u for a rational c and a rational polynomial q, puts `confined` in the place of u.
 */
static void
rewrite_multiple(arb_expr_t v, const condition * given)
{
    const slong degree = arb_expr_degree(v);
    arb_expr_struct args[] = {{NULL}, {NULL}, *given->confined};
    fmpq_poly_t p, divisor, quotient;

    fmpq_poly_init(p);
    fmpq_poly_init(divisor);
    fmpq_poly_init(quotient);
    if (degree <= BREAKS_MAX_DEGREE && arb_expr_degree(given->u) <= degree &&
        arb_expr_get_fmpq_poly(p, v) && arb_expr_get_fmpq_poly(divisor, given->u) &&
        divisor->length > 1)
        fmpq_poly_divrem(quotient, p, p, divisor);
    if (quotient->length > 0 && p->length <= 1)
    {
        arb_expr_set_fmpq_poly(args, p);
        arb_expr_set_fmpq_poly(args + 1, quotient);
        arb_expr_formula(v, "a + b*x", args, 3);
    }
    arb_expr_clear(args);
    arb_expr_clear(args + 1);
    fmpq_poly_clear(p);
    fmpq_poly_clear(divisor);
    fmpq_poly_clear(quotient);
}

/* Whether v is written as -u. */
static int
is_opposite(const arb_expr_t v, const arb_expr_t u)
{
    const expr_node *p = arb_expr_root(v), *q = arb_expr_root(u);

    if (p->op == EXPR_SUB && q->op == EXPR_SUB)
        return arb_expr_equal(p->args, q->args + 1) && arb_expr_equal(p->args + 1, q->args);
    return (p->op == EXPR_NEG && arb_expr_equal(p->args, u)) ||
           (q->op == EXPR_NEG && arb_expr_equal(q->args, v));
}

static void
edit_argument(arb_expr_t v, const expr_step * step, __attribute__((unused)) int j, void * param)
{
    const condition * given = param;

    if (step->node->op != EXPR_POW && step->node->op != EXPR_APPLY)
        return;
    if (arb_expr_equal(v, given->u))
        arb_expr_set(v, given->confined);
    else if (is_opposite(v, given->u))
        arb_expr_neg(v, given->confined);
    else
        rewrite_multiple(v, given);
}

static void
edit_all(arb_expr_t res, const arb_expr_t f, expr_edit_func edit, void * param)
{
    expr_listing list;

    arb_expr_listing_init(&list, f);
    arb_expr_edit(res, f, &list, edit, param);
    arb_expr_listing_clear(&list);
}

static void
edit_selection(arb_expr_t f, __attribute__((unused)) const expr_step * step,
               __attribute__((unused)) int j, __attribute__((unused)) void * param)
{
    if (arb_expr_root(f)->op != EXPR_SELECT)
        return;

    const arb_expr_struct * args = arb_expr_root(f)->args;
    arb_expr_struct branches[2] = {{NULL}, {NULL}};
    condition given = {args, {{NULL}}};

    for (int i = 0; i < 2; i++)
    {
        arb_expr_set(branches + i, args + 1 + i);
        if (arb_expr_root(branches + i)->total)
            continue;
        arb_expr_formula(given.confined, i == 0 ? "ramp(x)" : "-ramp(-x)", args, 1);
        edit_all(branches + i, args + 1 + i, edit_argument, &given);
    }
    arb_expr_select(f, args, branches, branches + 1);
    arb_expr_clear(branches);
    arb_expr_clear(branches + 1);
    arb_expr_clear(given.confined);
}

void
breaks_confine(arb_expr_t res, const arb_expr_t f)
{
    edit_all(res, f, edit_selection, NULL);
    edit_selection(res, NULL, 0, NULL);
}
