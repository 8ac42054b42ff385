/* Problems with polynomial solutions, and the operator's columns in ball arithmetic. */

#ifndef CHEBARB_TEST_GALERKIN_SAMPLE_H
#define CHEBARB_TEST_GALERKIN_SAMPLE_H

#include "arb_lode_galerkin/newton.h"
#include "support/solutions.h"

#define SAMPLE_UNKNOWNS 3
#define SAMPLE_PREC 192

/* A random polynomial system of mixed orders, with initial values at either end, and a transform
   that applies to it. Unknowns may be 2^200 apart in size. */
typedef struct
{
    arb_lode_t ode;
    arb_lode_galerkin_params_t params;
    slong p, a, b, orders[SAMPLE_UNKNOWNS], units[SAMPLE_UNKNOWNS];
    fmpq_poly_struct exact[SAMPLE_UNKNOWNS];
} sample;

void sample_init(sample * s, flint_rand_t state);
void sample_clear(sample * s);
/* p polynomials: the solution or its highest derivatives, plus errors whose l1 norms are returned.
   The errors are of like size, and have degrees up to `degree`. */
arb_chebpoly_struct * sample_candidate(mag_ptr errors, const sample * s, flint_rand_t state,
                                       int highest, slong degree);
void sample_candidate_clear(arb_chebpoly_struct * candidate, slong p);

/* The pieces of an operator that need not contract. */
typedef struct
{
    chebarb_job_t job;
    galerkin_equation eq;
    galerkin_kernel kernel;
} sample_operator;

void sample_operator_init(sample_operator * op, const arb_lode_t ode,
                          arb_lode_galerkin_transform transform, slong bits);
void sample_operator_clear(sample_operator * op);
/* The first `size` entries of a column of K, in the kernel's units, from the equation itself. */
arb_ptr sample_column(const galerkin_equation * eq, const galerkin_kernel * kernel, slong index,
                      slong size);
/* Replaces v by a v. */
void sample_apply(arb_ptr v, const galerkin_inverse * a);
/* A lower bound on the l1 norm of component i among the `size` entries. */
double sample_norm(arb_srcptr v, slong size, slong i, slong p);

#endif
