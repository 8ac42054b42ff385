/* Proved approximation of an explicit function. */

#ifndef CHEBARB_APPROX_H
#define CHEBARB_APPROX_H

#include "chebarb/acb_expr.h"
#include "chebarb/result.h"

CHEBARB_BEGIN_DECLS

/* Approximates f on [a, b], whose ends are constants, as the options ask. */
chebarb_status chebarb_approx(chebarb_result_t res, chebarb_reason_t why, const arb_expr_t f,
                              const arb_expr_t a, const arb_expr_t b, const chebarb_options_t opt);
/* Encloses the candidate's distance from f, from both sides. */
chebarb_status chebarb_approx_check(chebarb_result_t res, chebarb_reason_t why, const arb_expr_t f,
                                    const arb_expr_t a, const arb_expr_t b,
                                    const chebarb_candidate_t candidate,
                                    const chebarb_options_t opt);

/* The same for a complex function, whose real and imaginary parts are the unknowns 0 and 1. */
chebarb_status chebarb_approx_complex(chebarb_result_t res, chebarb_reason_t why,
                                      const acb_expr_t f, const arb_expr_t a, const arb_expr_t b,
                                      const chebarb_options_t opt);
chebarb_status chebarb_approx_complex_check(chebarb_result_t res, chebarb_reason_t why,
                                            const acb_expr_t f, const arb_expr_t a,
                                            const arb_expr_t b,
                                            const chebarb_candidate_struct * candidates,
                                            slong count, const chebarb_options_t opt);

CHEBARB_END_DECLS

#endif
