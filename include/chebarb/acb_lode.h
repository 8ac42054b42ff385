/* Complex linear differential problems, written into a real one of twice the size. Unknowns,
   equations and conditions 2k and 2k + 1 of the real problem are the parts of the complex one k. */

#ifndef CHEBARB_ACB_LODE_H
#define CHEBARB_ACB_LODE_H

#include "chebarb/acb_expr.h"
#include "chebarb/arb_lode.h"

CHEBARB_BEGIN_DECLS

/* Each is as its namesake in arb_lode.h, with the indices of the complex problem. */

void acb_lode_init(arb_lode_t ode, slong unknowns);
void acb_lode_add_term(arb_lode_t ode, slong equation, slong unknown, slong derivative,
                       const acb_expr_t coefficient);
void acb_lode_add_rhs(arb_lode_t ode, slong equation, const acb_expr_t rhs);
slong acb_lode_add_condition(arb_lode_t ode, const acb_expr_t value);
void acb_lode_add_point_probe(arb_lode_t ode, slong condition, slong unknown, slong derivative,
                              const acb_expr_t weight, const arb_expr_t point);
void acb_lode_add_integral_probe(arb_lode_t ode, slong condition, slong unknown, slong derivative,
                                 const acb_expr_t weight);
slong acb_lode_add_value(arb_lode_t ode, slong unknown, slong derivative, const arb_expr_t point,
                         const acb_expr_t value);

CHEBARB_END_DECLS

#endif
