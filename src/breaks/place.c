/* Points of the interval, named by their shares. */

#include "breaks/internal.h"

slong
breaks_find(const breaks_t breaks, const fmpq_t share)
{
    slong first = -1, last = breaks->length - 1;

    while (first < last)
    {
        const slong middle = (first + last + 1) / 2;

        if (fmpq_cmp(breaks_piece(breaks, middle)->lo, share) <= 0)
            first = middle;
        else
            last = middle - 1;
    }
    return first;
}

void
breaks_place(arb_expr_t res, const arb_expr_t a, const arb_expr_t b, const fmpq_t share)
{
    arb_expr_struct args[] = {*a, *b, {NULL}};

    arb_expr_set_fmpq(args + 2, share);
    if (fmpq_is_zero(share) || fmpq_is_one(share))
        arb_expr_set(res, fmpq_is_zero(share) ? a : b);
    else
        arb_expr_formula(res, "a + x*(b - a)", args, 3);
    arb_expr_clear(args + 2);
}

void
breaks_value(arb_t res, const arb_expr_t f, const arb_expr_t a, const arb_expr_t b,
             const fmpq_t share, slong prec)
{
    arb_expr_plan_t plan;
    arb_expr_t point = {{NULL}};

    arb_expr_plan_init(plan, f, prec);
    arb_expr_range_between(res, plan, a, b, share, share, prec);
    if (!arb_is_finite(res))
    {
        arb_ptr ends = _arb_vec_init(2);

        arb_expr_get_arb(ends, a, prec);
        arb_expr_get_arb(ends + 1, b, prec);
        arb_expr_plan_remove_singularities(plan, ends, ends + 1);
        arb_expr_range_between(res, plan, a, b, share, share, prec);
        _arb_vec_clear(ends, 2);
    }
    breaks_place(point, a, b, share);
    if (arb_contains_zero(res) && !arb_is_zero(res) && arb_expr_vanishes_at(f, point, prec))
        arb_zero(res);
    arb_expr_clear(point);
    arb_expr_plan_clear(plan);
}

int
breaks_has_value(const arb_expr_t f, const arb_expr_t a, const arb_expr_t b, const fmpq_t share,
                 slong prec)
{
    arb_t value;

    arb_init(value);
    breaks_value(value, f, a, b, share, prec);

    const int finite = arb_is_finite(value);

    arb_clear(value);
    return finite;
}

/* The point's formula equals f at the point alone, so its limit need not be f's. */
void
breaks_point_value(arb_t res, const arb_expr_t f, const breaks_part * point, const arb_expr_t a,
                   const arb_expr_t b, slong prec)
{
    arb_expr_plan_t plan;

    arb_expr_plan_init(plan, point->f, prec);
    arb_expr_range_between(res, plan, a, b, point->lo, point->lo, prec);
    arb_expr_plan_clear(plan);

    const int is_defined = arb_is_finite(res);

    if (!is_defined)
        breaks_value(res, f, a, b, point->lo, prec);
    if (is_defined || !arb_is_finite(res))
        breaks_value(res, point->f, a, b, point->lo, prec);
}

int
breaks_is_at(const arb_expr_t point, const arb_expr_t a, const arb_expr_t b, const fmpq_t share,
             slong prec)
{
    arb_expr_t place = {{NULL}}, gap = {{NULL}};

    breaks_place(place, a, b, share);
    arb_expr_set_variable(gap);
    arb_expr_sub(gap, gap, point);

    const int is_at = !arb_expr_is_uncertain(point) && arb_expr_vanishes_at(gap, place, prec);

    arb_expr_clear(place);
    arb_expr_clear(gap);
    return is_at;
}
