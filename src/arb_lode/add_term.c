#include "arb_lode/internal.h"

void
arb_lode_add_term(arb_lode_t ode, slong equation, slong unknown, slong derivative,
                  const arb_expr_t coefficient)
{
    if (!arb_expr_is_zero(coefficient))
        _arb_lode_append_term(ode, equation, unknown, derivative, coefficient, NULL);
}

void
arb_lode_add_term_si(arb_lode_t ode, slong equation, slong unknown, slong derivative,
                     slong coefficient)
{
    arb_expr_t c;

    arb_expr_init(c);
    arb_expr_set_si(c, coefficient);
    arb_lode_add_term(ode, equation, unknown, derivative, c);
    arb_expr_clear(c);
}

void
arb_lode_add_term_fmpq(arb_lode_t ode, slong equation, slong unknown, slong derivative,
                       const fmpq_t coefficient)
{
    arb_expr_t c;

    arb_expr_init(c);
    arb_expr_set_fmpq(c, coefficient);
    arb_lode_add_term(ode, equation, unknown, derivative, c);
    arb_expr_clear(c);
}

void
arb_lode_add_term_fmpq_poly(arb_lode_t ode, slong equation, slong unknown, slong derivative,
                            const fmpq_poly_t coefficient)
{
    arb_expr_t c;

    arb_expr_init(c);
    arb_expr_set_fmpq_poly(c, coefficient);
    arb_lode_add_term(ode, equation, unknown, derivative, c);
    arb_expr_clear(c);
}

void
arb_lode_add_term_chebfun(arb_lode_t ode, slong equation, slong unknown, slong derivative,
                          const arb_chebfun_t coefficient)
{
    arb_expr_t one;

    arb_expr_init(one);
    arb_expr_set_si(one, 1);
    _arb_lode_append_term(ode, equation, unknown, derivative, one, coefficient);
    arb_expr_clear(one);
}
