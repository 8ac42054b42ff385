#include "arb_lode/internal.h"

#define INVALID(why, ...) chebarb_fail(why, CHEBARB_CAUSE_INPUT, __VA_ARGS__)

/* Whether a model's end can be the problem's. An uncertain end must lie in the model's ball, but
   for the rounding of radii. */
static int
is_same_end(const arb_t model_end, const arb_expr_t end)
{
    arb_t x, zero;

    arb_init(x);
    arb_init(zero);
    arb_expr_evaluate(x, end, zero, ARB_EXPR_DECISION_PREC + arb_bits(model_end));

    int same = arb_overlaps(x, model_end);

    if (arb_expr_is_uncertain(end))
    {
        mag_t rounding;

        mag_init(rounding);
        mag_mul_2exp_si(rounding, arb_radref(x), -16);
        mag_sub_lower(arb_radref(x), arb_radref(x), rounding);
        same = arb_contains(model_end, x);
        mag_clear(rounding);
    }
    arb_clear(x);
    arb_clear(zero);
    return same;
}

static int
has_same_interval(const arb_lode_t ode, const arb_chebfun_t f)
{
    return f->length > 0 && fmpq_is_one(f->breaks + f->length) && is_same_end(f->a, ode->a) &&
           is_same_end(f->b, ode->b);
}

static chebarb_status
verify_terms(chebarb_reason_t why, const arb_lode_t ode)
{
    for (slong i = 0; i < ode->num_terms; i++)
    {
        const arb_lode_term_struct * term = ode->terms + i;

        if (term->equation < 0 || term->equation >= ode->unknowns || term->derivative < 0 ||
            term->unknown < ARB_LODE_RHS || term->unknown >= ode->unknowns)
            return INVALID(why, "term %ld has an index out of range", (long) i);
        if (term->derivative > ARB_LODE_ORDER_LIMIT)
            return chebarb_fail(why, CHEBARB_CAUSE_LIMIT, "a derivative's order passes %d",
                                ARB_LODE_ORDER_LIMIT);
        if (term->factor != NULL && !has_same_interval(ode, term->factor))
            return INVALID(why, "a coefficient is a model on another interval than the problem's; "
                                "restrict it first");
    }
    return CHEBARB_SUCCESS;
}

static chebarb_status
verify_orders(chebarb_reason_t why, const arb_lode_t ode)
{
    slong total = 0;

    for (slong j = 0; j < ode->unknowns; j++)
    {
        const slong order = arb_lode_order(ode, j);

        if (order == 0)
            return INVALID(why, "no equation has a derivative of unknown %ld", (long) j);
        total += order;
    }
    if (total > ARB_LODE_ORDER_LIMIT)
        return chebarb_fail(why, CHEBARB_CAUSE_LIMIT, "the orders add up to %ld; the limit is %d",
                            (long) total, ARB_LODE_ORDER_LIMIT);
    return CHEBARB_SUCCESS;
}

static chebarb_status
verify_probe(chebarb_reason_t why, const arb_lode_t ode, const arb_lode_probe_struct * probe)
{
    if (probe->condition < 0 || probe->condition >= ode->num_conditions || probe->unknown < 0 ||
        probe->unknown >= ode->unknowns || probe->derivative < 0)
        return INVALID(why, "a condition has an index out of range");
    if (probe->derivative > arb_lode_order(ode, probe->unknown))
        return INVALID(why, "a condition has a higher derivative than the equations have");
    if (probe->is_integral)
        return CHEBARB_SUCCESS;
    if (!arb_expr_is_number(probe->weight))
        return INVALID(why, "a point value's weight must be a finite real constant");
    return arb_expr_verify_point(why, probe->point, ode->a, ode->b);
}

chebarb_status
arb_lode_verify_count(chebarb_reason_t why, const arb_lode_t ode)
{
    const slong total = arb_lode_total_order(ode);

    if (total == ode->num_conditions)
        return CHEBARB_SUCCESS;
    return INVALID(why, "the equations need %ld condition%s, but have %ld", (long) total,
                   total == 1 ? "" : "s", (long) ode->num_conditions);
}

chebarb_status
arb_lode_verify_regular(chebarb_reason_t why, const arb_lode_t ode)
{
    const chebarb_status status = arb_lode_verify(why, ode);

    return status == CHEBARB_SUCCESS ? arb_lode_verify_count(why, ode) : status;
}

chebarb_status
arb_lode_verify(chebarb_reason_t why, const arb_lode_t ode)
{
    if (ode->unknowns < 1)
        return INVALID(why, "the problem has no unknown");
    if (ode->unknowns > ARB_LODE_ORDER_LIMIT)
        return chebarb_fail(why, CHEBARB_CAUSE_LIMIT, "there are %ld unknowns; the limit is %d",
                            (long) ode->unknowns, ARB_LODE_ORDER_LIMIT);

    chebarb_status status = arb_expr_verify_interval(why, ode->a, ode->b);

    if (status == CHEBARB_SUCCESS)
        status = verify_terms(why, ode);
    if (status == CHEBARB_SUCCESS)
        status = verify_orders(why, ode);
    if (status == CHEBARB_SUCCESS && arb_lode_total_order(ode) != ode->num_conditions &&
        !arb_lode_has_singular_end(ode))
        status = arb_lode_verify_count(why, ode);
    for (slong i = 0; i < ode->num_probes && status == CHEBARB_SUCCESS; i++)
        status = verify_probe(why, ode, ode->probes + i);
    for (slong i = 0; i < ode->num_conditions && status == CHEBARB_SUCCESS; i++)
        if (!arb_expr_is_number(ode->values + i))
            status = INVALID(why, "a condition's value must be a finite real constant");
    return status;
}
