/* D-finite functions: one equation over Q[x], solved through the recurrence on its Chebyshev
   coefficients, and validated by Picard iteration. */

#ifndef CHEBARB_ARB_LODE_PICARD_H
#define CHEBARB_ARB_LODE_PICARD_H

#include "chebarb/arb_lode.h"
#include <flint/fmpz_poly.h>

CHEBARB_BEGIN_DECLS

/* For a solution u(0) / 2 + u(1) T_1 + u(2) T_2 + ... on the problem's interval, with u(-n) = u(n):
   at each n >= order, the sum of coeffs[reach + k](n) u(n + k) over |k| <= reach is the coefficient
   of index n in rhs. */
typedef struct
{
    fmpz_poly_struct * coeffs;
    slong reach, order;
    fmpq_poly_t rhs;
} arb_lode_picard_recurrence_struct;

typedef arb_lode_picard_recurrence_struct arb_lode_picard_recurrence_t[1];

/* A new recurrence is 0 = 0. */
void arb_lode_picard_recurrence_init(arb_lode_picard_recurrence_t rec);
void arb_lode_picard_recurrence_clear(arb_lode_picard_recurrence_t rec);
/* The problem's conditions play no part, and may be missing. */
chebarb_status arb_lode_picard_recurrence_set_lode(arb_lode_picard_recurrence_t rec,
                                                   chebarb_reason_t why, const arb_lode_t ode);
char * arb_lode_picard_recurrence_get_str(const arb_lode_picard_recurrence_t rec);

/* Guesses the solution's first len coefficients by backward recurrence; this proves nothing. */
chebarb_status arb_lode_picard_approx_solve(arb_chebpoly_t res, chebarb_reason_t why,
                                            const arb_lode_t ode, slong len, slong prec);

/* Proves lower <= sup |solution - candidate| <= upper, by Picard iteration from the candidate,
   which is mapped to the problem's interval. iterations may be NULL. */
chebarb_status arb_lode_picard_validate(mag_t lower, mag_t upper, slong * iterations,
                                        chebarb_reason_t why, const arb_lode_t ode,
                                        const arb_chebpoly_t candidate,
                                        const chebarb_options_t opt);

CHEBARB_END_DECLS

#endif
