/* Which breaks are no jumps; see doc/proofs/breaks.rst, "continuity".
 */

#include "breaks/steps.h"

int
breaks_may_jump(const arb_expr_t f)
{
    expr_listing list;
    int found = 0;

    arb_expr_listing_init(&list, f);
    for (const expr_step * step = list.steps; step < list.steps + list.length; step++)
    {
        const expr_node * node = step->node;

        found |= !node->constant &&
                 (node->op == EXPR_CALLBACK || node->op == EXPR_SELECT ||
                  (node->op == EXPR_APPLY && node->function->continuity != EXPR_CONTINUOUS));
    }
    arb_expr_listing_clear(&list);
    return found;
}

/* Whether formula i tends, on the piece, to its value at the point, which is an end of that. A
   narrow piece answers for its ends itself. */
static int
is_continuous_from(const breaks_part * piece, const breaks_part * point, slong i,
                   const breaks_search * search)
{
    const fmpq end = {fmpq_equal(piece->hi, point->lo), 1};
    arb_expr_t gap = {{NULL}}, a = {{NULL}}, b = {{NULL}};
    arb_t value;

    if (piece->is_narrow)
        return 1;
    if (arb_expr_equal(piece->f + i, point->f + i))
        return !breaks_may_jump(point->f + i);
    arb_init(value);
    arb_expr_sub(gap, piece->f + i, point->f + i);
    breaks_place(a, search->a, search->b, piece->lo);
    breaks_place(b, search->a, search->b, piece->hi);
    if (!breaks_may_jump(gap))
        breaks_value(value, gap, a, b, &end, search->prec);
    else
        arb_indeterminate(value);

    const int continuous = arb_is_zero(value);

    arb_expr_clear(gap);
    arb_expr_clear(a);
    arb_expr_clear(b);
    arb_clear(value);
    return continuous;
}

/* Whether a formula may jump within a narrow piece. */
static int
jumps_within(const arb_expr_t f, const breaks_part * piece, const breaks_search * search)
{
    if (breaks_may_jump(f))
        return 1;
    if (arb_expr_root(f)->total)
        return 0;

    arb_expr_plan_t plan;
    arb_t range;

    arb_init(range);
    arb_expr_plan_init(plan, f, search->prec);
    arb_expr_range_between(range, plan, search->a, search->b, piece->lo, piece->hi, search->prec);

    const int finite = arb_is_finite(range);

    arb_expr_plan_clear(plan);
    arb_clear(range);
    return !finite;
}

/* Whether formula i is continuous at point k; has_steps is breaks_may_jump before the cuts. */
static int
is_continuous_at(const breaks_t breaks, slong k, slong i, int has_steps,
                 const breaks_search * search)
{
    const breaks_part * point = breaks_point(breaks, k);
    const breaks_part *left = k > 0 ? point - 1 : NULL,
                      *right = k < breaks->length ? point + 1 : NULL;
    const int defined =
        arb_expr_root(point->f + i)->total ||
        breaks_has_value(point->f + i, search->a, search->b, point->lo, search->prec);

    if (defined && !has_steps)
        return 1;
    if (!defined && left != NULL && right != NULL)
        return 0;
    return (left == NULL || is_continuous_from(left, point, i, search)) &&
           (right == NULL || is_continuous_from(right, point, i, search));
}

void
breaks_mark_jumps(breaks_t breaks, const arb_expr_struct * f, const breaks_search * search)
{
    for (slong i = 0; i < breaks->count; i++)
    {
        const int has_steps = breaks_may_jump(f + i);

        for (slong j = 0; j < breaks->num_parts; j++)
        {
            const breaks_part * part = breaks->parts + j;

            part->may_jump[i] =
                (char) (j % 2 == 0 ? !is_continuous_at(breaks, j / 2, i, has_steps, search)
                                   : part->is_narrow && jumps_within(part->f + i, part, search));
        }
    }
}
