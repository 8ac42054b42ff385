#include "arb_lode/lode.h"

#define INVALID(why, ...) chebarb_fail(why, CHEBARB_CAUSE_INPUT, __VA_ARGS__)

typedef enum
{
    BELOW,
    SAME, /* equal, or exact numbers that no precision up to ARB_LODE_DECISION_PREC separates */
    ABOVE,
    UNDECIDED /* undefined, or too uncertain */
} comparison;

static comparison
compare(const arb_expr_t x, const arb_expr_t y)
{
    comparison res = SAME;
    arb_expr_t difference;
    arb_t d, zero;

    if (arb_expr_equal(x, y))
        return SAME;
    arb_expr_init(difference);
    arb_init(d);
    arb_init(zero);
    arb_expr_sub(difference, x, y);
    for (slong prec = 64; prec <= ARB_LODE_DECISION_PREC; prec *= 4)
    {
        arb_expr_evaluate(d, difference, zero, prec);
        if (arb_is_finite(d) && (arb_is_nonzero(d) || arb_is_zero(d)))
            break;
    }
    if (arb_is_finite(d) && arb_is_nonzero(d))
        res = arb_is_positive(d) ? ABOVE : BELOW;
    else if (!arb_is_finite(d) || (arb_expr_is_uncertain(difference) && !arb_is_zero(d)))
        res = UNDECIDED;
    arb_expr_clear(difference);
    arb_clear(d);
    arb_clear(zero);
    return res;
}

static int
is_number(const arb_expr_t c)
{
    arb_t value;

    if (!arb_expr_is_constant(c))
        return 0;
    arb_init(value);
    arb_expr_get_arb(value, c, 32);
    const int finite = arb_is_finite(value);
    arb_clear(value);
    return finite;
}

chebarb_status
arb_lode_verify_point(chebarb_reason_t why, const arb_lode_t ode, const arb_expr_t point)
{
    if (!is_number(point))
        return INVALID(why, "a point must be a finite real constant");

    const comparison left = compare(point, ode->a), right = compare(point, ode->b);

    if (left == BELOW || right == ABOVE)
        return INVALID(why, "a point lies outside the interval; widen the interval to hold it");
    if (left == UNDECIDED || right == UNDECIDED)
        return INVALID(why, "an uncertain point may lie outside the interval; widen the interval");
    return CHEBARB_SUCCESS;
}

static chebarb_status
verify_interval(chebarb_reason_t why, const arb_lode_t ode)
{
    if (!is_number(ode->a) || !is_number(ode->b))
        return INVALID(why, "the ends of the interval must be finite real constants");

    const comparison order = compare(ode->a, ode->b);

    if (order == ABOVE)
        return INVALID(why, "the interval is reversed; put the smaller end first");
    if (order != BELOW)
        return INVALID(why, "the interval is empty, or its ends cannot be told apart");
    return CHEBARB_SUCCESS;
}

/* Whether a model's end can be the problem's. An uncertain end must lie in the model's ball, but
 * for the rounding of radii. */
static int
is_same_end(const arb_t model_end, const arb_expr_t end)
{
    arb_t x, zero;

    arb_init(x);
    arb_init(zero);
    arb_expr_evaluate(x, end, zero, ARB_LODE_DECISION_PREC + arb_bits(model_end));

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
    if (total != ode->num_conditions)
        return INVALID(why, "the equations need %ld condition%s, but have %ld", (long) total,
                       total == 1 ? "" : "s", (long) ode->num_conditions);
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
    if (!is_number(probe->weight))
        return INVALID(why, "a point value's weight must be a finite real constant");
    return arb_lode_verify_point(why, ode, probe->point);
}

chebarb_status
arb_lode_verify(chebarb_reason_t why, const arb_lode_t ode)
{
    if (ode->unknowns < 1)
        return INVALID(why, "the problem has no unknown");
    if (ode->unknowns > ARB_LODE_ORDER_LIMIT)
        return chebarb_fail(why, CHEBARB_CAUSE_LIMIT, "there are %ld unknowns; the limit is %d",
                            (long) ode->unknowns, ARB_LODE_ORDER_LIMIT);

    chebarb_status status = verify_interval(why, ode);

    if (status == CHEBARB_SUCCESS)
        status = verify_terms(why, ode);
    if (status == CHEBARB_SUCCESS)
        status = verify_orders(why, ode);
    for (slong i = 0; i < ode->num_probes && status == CHEBARB_SUCCESS; i++)
        status = verify_probe(why, ode, ode->probes + i);
    for (slong i = 0; i < ode->num_conditions && status == CHEBARB_SUCCESS; i++)
        if (!is_number(ode->values + i))
            status = INVALID(why, "a condition's value must be a finite real constant");
    return status;
}
