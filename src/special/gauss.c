/* acb_hypgeom_2f1 falls back on quadrature, which takes minutes, whenever its formulas lose
   accuracy, so they are called directly. They have poles where a - b or a + b - c is an integer,
   and take the limit only if the balls are exact. With parameters such as 1/3, 2/3 and 1, the
   function is continued along its differential equation instead. */

#include "special/internal.h"
#include CHEBARB_ARB_HEADER(acb_hypgeom.h)

/* The values of acb_hypgeom_2f1_choose; 1 is Pfaff's formula, which has no poles. */
enum
{
    SERIES = 0,
    FIRST_ABOUT_INFINITY = 2,
    FIRST_ABOUT_ONE = 4,
    CORNER = 6
};

/* A difference within 2^-this of an integer is as bad as one that holds it. */
#define NEAR_BITS 16

/* Each step costs time and bits, so points past 2^this, or within 2^-this of 1, are not reached. */
#define REACH_BITS 14
#define MAX_STEPS 256

static int
is_nearly_integer(const acb_t x)
{
    arb_t near;

    arb_init(near);
    arb_set(near, acb_realref(x));
    arb_add_error_2exp_si(near, -NEAR_BITS);

    const int nearly = !acb_is_int(x) && arb_contains_int(near);

    arb_clear(near);
    return nearly;
}

/* Whether the formula has a pole at or near the parameters. */
static int
is_degenerate(int formula, acb_srcptr params, slong prec)
{
    acb_t difference;

    acb_init(difference);
    if (formula < FIRST_ABOUT_ONE)
        acb_sub(difference, params, params + 1, prec);
    else
    {
        acb_add(difference, params, params + 1, prec);
        acb_sub(difference, difference, params + 2, prec);
    }

    const int degenerate = formula >= FIRST_ABOUT_INFINITY && is_nearly_integer(difference);

    acb_clear(difference);
    return degenerate;
}

static int
ends_series(const acb_t x)
{
    return acb_is_int(x) && arb_is_nonpositive(acb_realref(x));
}

/* An e with 2^(e - 1) <= about |z| < 2^e. */
static slong
log2_size(const acb_t z)
{
    arf_t size;

    arf_init(size);
    acb_get_abs_ubound_arf(size, z, MAG_BITS);

    const slong e = arf_abs_bound_lt_2exp_si(size);

    arf_clear(size);
    return FLINT_MAX(-(WORD(1) << 30), FLINT_MIN(e, WORD(1) << 30));
}

/* A point towards z, at most a quarter of the way to 0 or 1: longer steps inflate the radii. */
static void
next_point(acb_t res, const acb_t from, const acb_t z, slong prec)
{
    acb_sub_ui(res, from, 1, prec);

    const slong reach = FLINT_MIN(log2_size(res), log2_size(from)) - 3;

    acb_sub(res, z, from, prec);

    const slong excess = log2_size(res) - reach;

    acb_mul_2exp_si(res, res, -excess);
    acb_add(res, res, from, prec);
    acb_get_mid(res, excess > 0 ? res : z);
}

static int
is_within_reach(const acb_t z)
{
    acb_t gap;

    acb_init(gap);
    acb_sub_ui(gap, z, 1, MAG_BITS);

    const int within =
        log2_size(z) >= 0 && log2_size(z) <= REACH_BITS && log2_size(gap) > -REACH_BITS;

    acb_clear(gap);
    return within;
}

static void
series_with_slope(acb_t value, acb_t slope, acb_srcptr params, const acb_t z, slong prec)
{
    acb_ptr raised = _acb_vec_init(3);

    for (int i = 0; i < 3; i++)
        acb_add_ui(raised + i, params + i, 1, prec);
    acb_hypgeom_2f1_direct(value, params, params + 1, params + 2, z, 0, prec);
    acb_hypgeom_2f1_direct(slope, raised, raised + 1, raised + 2, z, 0, prec);
    acb_mul(slope, slope, params, prec);
    acb_mul(slope, slope, params + 1, prec);
    acb_div(slope, slope, params + 2, prec);
    _acb_vec_clear(raised, 3);
}

/* For an exact z of size 1/2 or more; see doc/proofs/expressions.rst, "continuation". */
static void
continue_to(acb_t res, acb_srcptr params, const acb_t z, slong prec)
{
    acb_ptr v = _acb_vec_init(5);
    acb_ptr from = v, to = v + 1, slope = v + 2, next_value = v + 3, next_slope = v + 4;

    acb_mul_2exp_si(from, z, -log2_size(z) - 1);
    series_with_slope(res, slope, params, from, prec);
    for (slong step = 0; step < MAX_STEPS && acb_is_finite(res) && !acb_equal(from, z); step++)
    {
        next_point(to, from, z, prec);
        acb_hypgeom_2f1_continuation(next_value, next_slope, params, params + 1, params + 2, from,
                                     to, res, slope, prec);
        acb_swap(res, next_value);
        acb_swap(slope, next_slope);
        acb_swap(from, to);
    }
    if (!acb_equal(from, z))
        acb_indeterminate(res);
    _acb_vec_clear(v, 5);
}

void
special_2f1(acb_t res, acb_srcptr params, const acb_t z, slong prec)
{
    acb_srcptr a = params, b = params + 1, c = params + 2;
    const int formula = ends_series(a) || ends_series(b) ? SERIES : acb_hypgeom_2f1_choose(z);

    if (acb_is_one(z))
        acb_hypgeom_2f1(res, a, b, c, z, 0, prec);
    else if (formula == CORNER)
        acb_hypgeom_2f1_corner(res, a, b, c, z, 0, prec);
    else if (formula != SERIES && !is_degenerate(formula, params, prec))
        acb_hypgeom_2f1_transform(res, a, b, c, z, 0, formula, prec);
    else if (formula == SERIES || !acb_is_exact(z))
        acb_hypgeom_2f1_direct(res, a, b, c, z, 0, prec);
    else if (is_within_reach(z))
        continue_to(res, params, z, prec);
    else
        acb_indeterminate(res);
}
