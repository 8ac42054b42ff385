#include "arb_expr/tape.h"

/* arb_expr_get_arb starts with this many extra bits, and gives up past the larger numbers. */
#define GUARD_BITS 16
#define MAX_EXTRA_FACTOR 4
#define MAX_EXTRA_BITS 16384

/* In place of that for functions whose values may take seconds at such a precision. */
#define MAX_COSTLY_BITS 4096
#define MAX_FAMILY_BITS 1024

void
arb_expr_tape_set_prec(expr_tape * tape, slong prec)
{
    tape->prec = prec;
    tape->ranged = 0;
    for (tape->defined = 0; tape->defined < tape->list.length; tape->defined++)
    {
        const expr_node * node = tape->list.steps[tape->defined].node;

        if (node->op == EXPR_OTHER_VARIABLE)
            break;
        if (!node->constant)
            continue;
        arb_expr_real_step(tape, tape->defined, NULL);
        if (!arb_is_finite(expr_real_value(tape, tape->defined)) &&
            !arb_expr_range_constant(tape, tape->defined))
            break;
    }
}

void
arb_expr_plan_init(arb_expr_plan_t plan, const arb_expr_t f, slong prec)
{
    expr_tape * tape = plan->tape = flint_calloc(1, sizeof(expr_tape));
    arb_expr_set(tape->f, f);
    arb_expr_listing_init(&tape->list, f);
    tape->goal = FLINT_MAX(prec, 2);
    tape->values = _acb_vec_init(tape->list.length);
    arb_expr_tape_set_prec(tape, tape->goal);
}

void
arb_expr_plan_clear(arb_expr_plan_t plan)
{
    expr_tape * tape = plan->tape;
    for (slong i = 0; i < tape->num_patches; i++)
        arb_expr_patch_clear(tape->patches + i);
    flint_free(tape->patches);
    arb_expr_ranges_clear(tape);
    _acb_vec_clear(tape->values, tape->list.length);
    arb_expr_listing_clear(&tape->list);
    arb_expr_clear(tape->f);
    flint_free(tape);
}

void
arb_expr_evaluate(arb_t res, const arb_expr_t f, const arb_t x, slong prec)
{
    if (arb_expr_rational(f) != NULL)
    {
        arb_set_fmpq(res, arb_expr_rational(f), prec);
        return;
    }
    arb_expr_plan_t plan;
    arb_expr_plan_init(plan, f, prec);
    arb_expr_plan_evaluate(res, plan, x);
    arb_expr_plan_clear(plan);
}

void
arb_expr_evaluate_acb(acb_t res, const arb_expr_t f, const acb_t z, int holomorphic, slong prec)
{
    arb_expr_plan_t plan;
    arb_expr_plan_init(plan, f, prec);
    arb_expr_plan_evaluate_acb(res, plan, z, holomorphic);
    arb_expr_plan_clear(plan);
}

void
arb_expr_evaluate_series(arb_poly_t res, const arb_expr_t f, const arb_t x, slong len, slong prec)
{
    arb_expr_plan_t plan;
    arb_expr_plan_init(plan, f, prec);
    arb_expr_plan_evaluate_series(res, plan, x, len);
    arb_expr_plan_clear(plan);
}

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
