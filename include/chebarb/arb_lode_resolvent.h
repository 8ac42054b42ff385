/* The default validator, as an object that keeps its work for further right-hand sides, values of
   the conditions and candidates. */

#ifndef CHEBARB_ARB_LODE_RESOLVENT_H
#define CHEBARB_ARB_LODE_RESOLVENT_H

#include "chebarb/arb_lode.h"

CHEBARB_BEGIN_DECLS

typedef struct
{
    struct arb_lode_resolvent_state * state;
} arb_lode_resolvent_struct;

typedef arb_lode_resolvent_struct arb_lode_resolvent_t[1];

/* Copies the problem. The operator is validated at the first solve or check. */
void arb_lode_resolvent_init(arb_lode_resolvent_t op, const arb_lode_t ode);
void arb_lode_resolvent_clear(arb_lode_resolvent_t op);

/* Each replaces one equation's right-hand side, or one condition's value. */
chebarb_status arb_lode_resolvent_set_rhs(arb_lode_resolvent_t op, chebarb_reason_t why,
                                          slong equation, const arb_expr_t rhs);
chebarb_status arb_lode_resolvent_set_rhs_chebfun(arb_lode_resolvent_t op, chebarb_reason_t why,
                                                  slong equation, const arb_chebfun_t rhs);
chebarb_status arb_lode_resolvent_set_value(arb_lode_resolvent_t op, chebarb_reason_t why,
                                            slong condition, const arb_expr_t value);

/* As arb_lode_solve and arb_lode_check. */
chebarb_status arb_lode_resolvent_solve(chebarb_result_t res, chebarb_reason_t why,
                                        arb_lode_resolvent_t op, const chebarb_options_t opt);
chebarb_status arb_lode_resolvent_check(chebarb_result_t res, chebarb_reason_t why,
                                        arb_lode_resolvent_t op,
                                        const chebarb_candidate_struct * candidates, slong count,
                                        const chebarb_options_t opt);

CHEBARB_END_DECLS

#endif
