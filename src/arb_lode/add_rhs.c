#include "arb_lode/internal.h"

void
arb_lode_add_rhs(arb_lode_t ode, slong equation, const arb_expr_t rhs)
{
    arb_lode_add_term(ode, equation, ARB_LODE_RHS, 0, rhs);
}

void
arb_lode_add_rhs_si(arb_lode_t ode, slong equation, slong rhs)
{
    arb_lode_add_term_si(ode, equation, ARB_LODE_RHS, 0, rhs);
}

void
arb_lode_add_rhs_fmpq(arb_lode_t ode, slong equation, const fmpq_t rhs)
{
    arb_lode_add_term_fmpq(ode, equation, ARB_LODE_RHS, 0, rhs);
}

void
arb_lode_add_rhs_fmpq_poly(arb_lode_t ode, slong equation, const fmpq_poly_t rhs)
{
    arb_lode_add_term_fmpq_poly(ode, equation, ARB_LODE_RHS, 0, rhs);
}

void
arb_lode_add_rhs_chebfun(arb_lode_t ode, slong equation, const arb_chebfun_t rhs)
{
    arb_lode_add_term_chebfun(ode, equation, ARB_LODE_RHS, 0, rhs);
}
