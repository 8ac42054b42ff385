/* The variables that nearly every test of this module needs. */

#ifndef CHEBARB_TEST_CHEBPOLY_WORKSPACE_H
#define CHEBARB_TEST_CHEBPOLY_WORKSPACE_H

#include "support/chebpoly.h"

typedef struct
{
    arb_chebpoly_t f, g, res, other; /* the operands, the result, and one to compare it with */
    arb_chebpoly_t f0, g0;           /* exact members of f and g */
    fmpq_poly_t p, q;
    arb_t t, t0, value, truth;
    mag_t norm, radii, width;
    slong prec;
} workspace;

/* Runs a case test_iterations(count) times, each with a random prec and stale variables. */
void run_cases(void (*one_case)(workspace * w, flint_rand_t state), flint_rand_t state,
               slong count);

/* Draws f, which may have radii, and f0; sets norm and radii to those of f. */
void draw_f(workspace * w, flint_rand_t state, slong len);
/* Draws g and g0 likewise. */
void draw_g(workspace * w, flint_rand_t state, slong len);

/* Whether the balls hold the polynomial, which is in the monomial basis. */
int holds_fmpq_poly(const arb_chebpoly_t f, const fmpq_poly_t poly);
/* Whether res's radii sum to at most 2^-bits times norm, plus factor times radii. */
int result_is_tight(workspace * w, slong bits, ulong factor);

/* cos(j pi / n), and a number of nodes that is often a power of two. */
void true_node(arb_t res, slong j, slong n, slong prec);
slong random_n(flint_rand_t state);

#endif
