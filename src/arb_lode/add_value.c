#include "arb_lode/internal.h"

slong
arb_lode_add_value(arb_lode_t ode, slong unknown, slong derivative, const arb_expr_t point,
                   const arb_expr_t value)
{
    arb_expr_struct place = arb_lode_shared(point);
    const slong condition = arb_lode_add_condition(ode, value);
    arb_expr_t one;

    arb_expr_init(one);
    arb_expr_set_si(one, 1);
    arb_lode_add_point_probe(ode, condition, unknown, derivative, one, &place);
    arb_expr_clear(one);
    arb_expr_clear(&place);
    return condition;
}

slong
arb_lode_add_value_arb(arb_lode_t ode, slong unknown, slong derivative, const arb_t point,
                       const arb_t value)
{
    arb_expr_t x, y;

    arb_expr_init(x);
    arb_expr_init(y);
    arb_expr_set_arb(x, point);
    arb_expr_set_arb(y, value);
    const slong condition = arb_lode_add_value(ode, unknown, derivative, x, y);
    arb_expr_clear(x);
    arb_expr_clear(y);
    return condition;
}

slong
arb_lode_add_value_si(arb_lode_t ode, slong unknown, slong derivative, slong point, slong value)
{
    arb_expr_t x, y;

    arb_expr_init(x);
    arb_expr_init(y);
    arb_expr_set_si(x, point);
    arb_expr_set_si(y, value);
    const slong condition = arb_lode_add_value(ode, unknown, derivative, x, y);
    arb_expr_clear(x);
    arb_expr_clear(y);
    return condition;
}

slong
arb_lode_add_value_fmpq(arb_lode_t ode, slong unknown, slong derivative, const fmpq_t point,
                        const fmpq_t value)
{
    arb_expr_t x, y;

    arb_expr_init(x);
    arb_expr_init(y);
    arb_expr_set_fmpq(x, point);
    arb_expr_set_fmpq(y, value);
    const slong condition = arb_lode_add_value(ode, unknown, derivative, x, y);
    arb_expr_clear(x);
    arb_expr_clear(y);
    return condition;
}
