/* A wave too fast to follow may still be small enough to leave in the remainder;
   see doc/proofs/ellipse.rst, "envelopes". */

#include "approx/refiner.h"
#include "arb_expr_plan/internal.h"

/* A wave is fast if its phase varies by more than 2^this to either side. */
#define FAST_BITS 12

/* Whether the phase is defined on the whole interval, and seems to vary widely there. */
static int
is_fast(const arb_expr_t phase, const approx_problem_struct * problem)
{
    const slong prec = problem->offset + 2 * ELLIPSE_GUARD_BITS;
    approx_span_t whole;
    arb_expr_plan_t plan;
    arb_t range;

    chebarb_span_init(whole, problem);
    arb_expr_plan_init(plan, phase, prec);
    arb_init(range);
    arb_expr_range_between(range, plan, problem->a, problem->b, whole->lo, whole->hi, prec);

    const int fast = arb_is_finite(range) && mag_cmp_2exp_si(arb_radref(range), FAST_BITS) > 0;

    chebarb_span_clear(whole);
    arb_expr_plan_clear(plan);
    arb_clear(range);
    return fast;
}

static void
edit_wave(arb_expr_t arg, const expr_step * step, int j, void * param)
{
    const expr_node * node = arb_expr_root(arg);
    approx_problem_struct * problem = param;

    (void) step;
    (void) j;
    if ((expr_law_of(node) != EXPR_SINE && expr_law_of(node) != EXPR_COSINE) ||
        !is_fast(node->args, problem))
        return;

    arb_t unit;

    arb_init(unit);
    mag_one(arb_radref(unit));
    arb_expr_set_arb(arg, unit);
    problem->enveloped = 1;
    arb_clear(unit);
}

void
chebarb_approx_envelop(arb_expr_t res, approx_problem_struct * problem)
{
    expr_listing list;

    arb_expr_listing_init(&list, problem->f);
    arb_expr_edit(res, problem->f, &list, edit_wave, problem);
    arb_expr_listing_clear(&list);
    problem->f = res;
}

void
chebarb_approx_keep_values(chebarb_function_struct * f)
{
    for (slong i = 0; i < f->fine->length; i++)
    {
        arb_chebmodel_sweep(f->fine->pieces + i, f->fine->pieces + i);
        mag_inf(f->fine->pieces[i].err_l1);
    }
    for (slong i = 0; i < f->slope->length; i++)
    {
        arb_chebmodel_zero(f->slope->pieces + i);
        mag_inf(f->slope->pieces[i].err_sup);
        mag_inf(f->slope->pieces[i].err_l1);
    }
}
