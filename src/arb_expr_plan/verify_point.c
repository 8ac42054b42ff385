#include "arb_expr_plan/internal.h"

/* A point counts as an end only if it is within 2^-this of the interval's length from it. */
#define END_BITS 1024

#define INVALID(why, message) chebarb_fail(why, CHEBARB_CAUSE_INPUT, message)

static int
has_property(const arb_expr_t c, int (*property)(const arb_t))
{
    arb_t value;

    arb_init(value);
    arb_expr_get_arb(value, c, MAG_BITS);

    const int has = property(value);

    arb_clear(value);
    return has;
}

int
arb_expr_is_number(const arb_expr_t c)
{
    return arb_expr_rational(c) != NULL || has_property(c, arb_is_finite);
}

int
arb_expr_is_negative(const arb_expr_t c)
{
    const fmpq * exact = arb_expr_rational(c);

    return exact != NULL ? fmpq_sgn(exact) < 0 : has_property(c, arb_is_negative);
}

static int
is_below(const arb_expr_t x, const arb_expr_t y)
{
    arb_expr_t difference;

    arb_expr_init(difference);
    arb_expr_sub(difference, x, y);

    const int below = arb_expr_is_negative(difference);

    arb_expr_clear(difference);
    return below;
}

chebarb_status
arb_expr_verify_interval(chebarb_reason_t why, const arb_expr_t a, const arb_expr_t b)
{
    if (!arb_expr_is_number(a) || !arb_expr_is_number(b))
        return INVALID(why, "the ends of the interval must be finite real constants");
    if (is_below(a, b))
        return CHEBARB_SUCCESS;
    if (is_below(b, a))
        return INVALID(why, "the interval is reversed; put the smaller end first");
    return INVALID(why, "the interval is empty, or its ends cannot be told apart");
}

typedef enum
{
    IN_ORDER,
    OUT_OF_ORDER,
    UNDECIDED /* undefined, or too uncertain */
} ordering;

/* Whether d, which holds 0, is negligible beside b - a. Cancellation may have left it wide. */
static int
is_negligible(const arb_t d, const arb_expr_t a, const arb_expr_t b)
{
    arb_expr_t difference;
    arb_t length;
    mag_t most;

    arb_expr_init(difference);
    arb_init(length);
    mag_init(most);
    arb_expr_sub(difference, b, a);
    arb_expr_get_arb(length, difference, MAG_BITS);
    arb_get_mag_lower(most, length);
    mag_mul_2exp_si(most, most, -END_BITS - 1);

    const int negligible = arb_is_finite(d) && mag_cmp(arb_radref(d), most) <= 0;

    arb_expr_clear(difference);
    arb_clear(length);
    mag_clear(most);
    return negligible;
}

/* Whether x <= y, where exact numbers that ARB_EXPR_DECISION_PREC does not part count as equal, if
   they are close on the scale of [a, b]. */
static ordering
order_of(const arb_expr_t x, const arb_expr_t y, const arb_expr_t a, const arb_expr_t b)
{
    ordering res = UNDECIDED;
    arb_expr_t difference;
    arb_t d, zero;

    if (arb_expr_equal(x, y))
        return IN_ORDER;
    arb_expr_init(difference);
    arb_init(d);
    arb_init(zero);
    arb_expr_sub(difference, y, x);
    for (slong prec = FLINT_BITS; res == UNDECIDED && prec <= ARB_EXPR_DECISION_PREC; prec *= 4)
    {
        arb_expr_evaluate(d, difference, zero, prec);
        if (arb_is_finite(d) && (arb_is_nonnegative(d) || arb_is_negative(d)))
            res = arb_is_negative(d) ? OUT_OF_ORDER : IN_ORDER;
    }
    if (res == UNDECIDED && !arb_expr_is_uncertain(difference) && is_negligible(d, a, b))
        res = IN_ORDER;
    arb_expr_clear(difference);
    arb_clear(d);
    arb_clear(zero);
    return res;
}

chebarb_status
arb_expr_verify_point(chebarb_reason_t why, const arb_expr_t x, const arb_expr_t a,
                      const arb_expr_t b)
{
    if (!arb_expr_is_number(x))
        return INVALID(why, "a point must be a finite real constant");
    if (!arb_expr_is_constant(a) || !arb_expr_is_constant(b))
        return arb_expr_verify_interval(why, a, b);

    const ordering left = order_of(a, x, a, b), right = order_of(x, b, a, b);

    if (left == OUT_OF_ORDER || right == OUT_OF_ORDER)
        return INVALID(why, "a point lies outside the interval; move it, or widen the interval");
    if (left == UNDECIDED || right == UNDECIDED)
        return INVALID(why, "an uncertain point may lie outside the interval; widen the interval");
    return CHEBARB_SUCCESS;
}
