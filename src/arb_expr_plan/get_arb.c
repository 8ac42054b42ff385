#include "arb_expr_plan/internal.h"

/* arb_expr_get_arb starts with this many extra bits, and gives up past the larger numbers. */
#define GUARD_BITS 16
#define MAX_EXTRA_FACTOR 4
#define MAX_EXTRA_BITS 16384

/* In place of that for functions whose values may take seconds at such a precision. */
#define MAX_COSTLY_BITS 4096
#define MAX_FAMILY_BITS 1024

/* Lowers the limit on extra bits to what f's functions allow. */
static slong
affordable_bits(const arb_expr_t f, slong limit, slong prec)
{
    expr_listing list;
    arb_expr_listing_init(&list, f);
    for (const expr_step * s = list.steps; s < list.steps + list.length; s++)
    {
        if (s->node->op != EXPR_APPLY)
            continue;
        if (s->node->function->family != NULL)
            limit = FLINT_MIN(limit, 2 * prec + MAX_FAMILY_BITS);
        if (s->node->function->is_costly)
            limit = FLINT_MIN(limit, 2 * prec + MAX_COSTLY_BITS);
    }
    arb_expr_listing_clear(&list);
    return limit;
}

void
arb_expr_get_arb(arb_t res, const arb_expr_t f, slong prec)
{
    if (!arb_expr_is_constant(f))
    {
        arb_indeterminate(res);
        return;
    }
    arb_t origin;
    mag_t last;
    arb_init(origin);
    mag_init(last);
    mag_inf(last);
    slong limit = MAX_EXTRA_FACTOR * prec + MAX_EXTRA_BITS;
    for (slong extra = GUARD_BITS;; extra = FLINT_MIN(2 * extra + prec, limit))
    {
        arb_expr_evaluate(res, f, origin, prec + extra);
        if (extra >= limit || (arb_is_finite(res) && arb_rel_accuracy_bits(res) >= prec))
            break;
        if (extra == GUARD_BITS)
            limit = affordable_bits(f, limit, prec);
        /* The data's own radii show as a radius that no longer halves. */
        mag_mul_2exp_si(last, last, -1);
        if (arb_expr_is_uncertain(f) && arb_is_finite(res) && mag_cmp(arb_radref(res), last) > 0)
            break;
        arb_is_finite(res) ? mag_set(last, arb_radref(res)) : mag_inf(last);
    }
    arb_clear(origin);
    mag_clear(last);
}
