/* The Newton-Galerkin validator of Bréhard, Brisebarre and Joldeş (2018) and Bréhard (2018). */

#ifndef CHEBARB_ARB_LODE_GALERKIN_H
#define CHEBARB_ARB_LODE_GALERKIN_H

#include "chebarb/arb_lode.h"

CHEBARB_BEGIN_DECLS

/* What the integral equation's unknown is. */
typedef enum
{
    ARB_LODE_GALERKIN_AUTOMATIC = 0,
    ARB_LODE_GALERKIN_FUNCTION,  /* the solution itself */
    ARB_LODE_GALERKIN_DERIVATIVE /* each unknown's highest derivative */
} arb_lode_galerkin_transform;

typedef struct
{
    arb_lode_galerkin_transform transform;
    int dense;         /* a dense approximate inverse, in place of an almost-banded one */
    slong n, h, d;     /* the truncation order and the inverse's widths; -1: automatic */
    slong max_n;       /* the limit on an automatic n */
    slong max_entries; /* the limit on the doubles that the inverse holds */
    double ratio;      /* wanted (1 + radius) / (1 - radius) of the Lipschitz matrix; 0: 3 */
} arb_lode_galerkin_params_struct;

typedef arb_lode_galerkin_params_struct arb_lode_galerkin_params_t[1];

/* Sets the defaults, for which NULL may stand. Parameters own no memory. */
void arb_lode_galerkin_params_init(arb_lode_galerkin_params_t params);

/* A problem with a Newton-like operator that is proved to contract. Its fields are for reading.
   The matrices are p by p, by rows; lipschitz is the sum of the other three. */
typedef struct
{
    arb_lode_galerkin_transform transform;
    slong p, n, h, d;
    mag_ptr lipschitz, approximation, truncation, coefficients;
    struct arb_lode_galerkin_state * state;
} arb_lode_galerkin_struct;

typedef arb_lode_galerkin_struct arb_lode_galerkin_t[1];

void arb_lode_galerkin_init(arb_lode_galerkin_t op);
void arb_lode_galerkin_clear(arb_lode_galerkin_t op);

/* Copies the problem, then builds and proves its operator. After a failure op is empty. */
chebarb_status arb_lode_galerkin_set_lode(arb_lode_galerkin_t op, chebarb_reason_t why,
                                          const arb_lode_t ode,
                                          const arb_lode_galerkin_params_t params,
                                          const chebarb_options_t opt);

/* Candidates are p polynomials on the problem's interval mapped to [-1, 1]; lower and upper get p
   bounds on l1 distances. */

/* Perov's bounds from one Newton step, for a candidate for the integral equation's unknown. The
   conditions must be initial values at an end of the interval. */
chebarb_status arb_lode_galerkin_newton_bounds(mag_ptr lower, mag_ptr upper, chebarb_reason_t why,
                                               arb_lode_galerkin_t op,
                                               const arb_chebpoly_struct * candidate, slong prec);
/* Bounds for a candidate for the solution, under any conditions, to the options' ratio. */
chebarb_status arb_lode_galerkin_validate(mag_ptr lower, mag_ptr upper, chebarb_reason_t why,
                                          arb_lode_galerkin_t op,
                                          const arb_chebpoly_struct * candidate,
                                          const chebarb_options_t opt);

/* As arb_lode_solve, with this operator. */
chebarb_status arb_lode_galerkin_solve(chebarb_result_t res, chebarb_reason_t why,
                                       arb_lode_galerkin_t op, const chebarb_options_t opt);

CHEBARB_END_DECLS

#endif
