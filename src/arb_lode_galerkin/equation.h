/* A problem's equations on [-1, 1], and the Volterra equation phi + K phi = psi that goes with
   initial values at -1; see doc/proofs/galerkin.rst, "integral transforms". */

#ifndef CHEBARB_GALERKIN_EQUATION_H
#define CHEBARB_GALERKIN_EQUATION_H

#include "arb_lode/internal.h"
#include "chebarb/arb_lode_galerkin.h"

/* In equation `row`: coefficient times a derivative of unknown `column`, then integrated from -1
   a number of times. */
typedef struct
{
    slong row, column, derivative, integrals;
    arb_chebmodel_t coefficient;
} galerkin_term;

typedef struct
{
    galerkin_term * terms;
    slong length;
} galerkin_sum;

/* Y_i^(orders[i]) + lower(Y)_i = rhs_i, in the variable t with x = origin + scale (t + 1). A jet
   is an array of `count` models: derivative k of unknown j, up to its order, is at first[j] + k. */
typedef struct
{
    const arb_lode_struct * ode;
    slong p, count, *orders, *first;
    int reflected; /* the origin is the right end */
    arb_lode_galerkin_transform transform;

    slong extra; /* the bits that dividing by the leading coefficients needs beyond prec */
    slong prec;  /* of what follows; 0 if it is not set */
    arb_t scale;
    galerkin_sum lower;
    arb_chebmodel_struct * rhs;
    galerkin_sum by_parts; /* K, if the unknown is the function */
} galerkin_equation;

arb_chebmodel_struct * galerkin_models_init(slong len);
void galerkin_models_clear(arb_chebmodel_struct * vec, slong len);
int galerkin_model_is_zero(const arb_chebmodel_t f);
/* Changes between t and the variable that runs from a to b, either way. */
void galerkin_orient(arb_chebmodel_t f, const galerkin_equation * eq);
/* Multiplies by scale^power. */
void galerkin_rescale(arb_chebmodel_t f, const galerkin_equation * eq, slong power);

void galerkin_sum_clear(galerkin_sum * sum);
/* Returns the new term's coefficient, which is zero. */
arb_chebmodel_struct * galerkin_sum_append(galerkin_sum * sum, slong row, slong column,
                                           slong derivative, slong integrals);

void galerkin_equation_init(galerkin_equation * eq, const arb_lode_t ode,
                            arb_lode_galerkin_transform transform);
void galerkin_equation_clear(galerkin_equation * eq);
/* Does nothing if the precision is that high already. It settles an automatic transform. */
chebarb_status galerkin_equation_fit_prec(galerkin_equation * eq, slong prec,
                                          const chebarb_job_t job);
/* A term's coefficient on the whole interval, running from a to b. */
chebarb_status galerkin_term_model(arb_chebmodel_t res, const galerkin_equation * eq,
                                   const arb_lode_term_struct * term, slong prec,
                                   const chebarb_job_t job);
/* Sets scale, lower and rhs. */
chebarb_status galerkin_normal_form(galerkin_equation * eq, slong prec, const chebarb_job_t job);

/* An initial value problem. The solution is taylor + Z, where Z has zero initial values and the
   right-hand side `forcing`; phi is Z or its highest derivatives. */
typedef struct
{
    const galerkin_equation * eq;
    arb_chebmodel_struct *taylor, *forcing, *psi;
} galerkin_ivp;

/* The values, of derivatives in x, are indexed like a jet. */
void galerkin_ivp_init(galerkin_ivp * ivp, const galerkin_equation * eq, arb_srcptr values,
                       int homogeneous);
void galerkin_ivp_clear(galerkin_ivp * ivp);
/* phi + K phi - psi. */
void galerkin_residual(arb_chebmodel_struct * res, const galerkin_ivp * ivp,
                       const arb_chebmodel_struct * phi);
/* The solution's jet in x, running from a to b, given models of the true phi. */
void galerkin_jet(arb_chebmodel_struct * res, const galerkin_ivp * ivp,
                  const arb_chebmodel_struct * phi);
/* The terms of J^(orders[i] - level) lower(Z)_i, for each i of that order at least, in derivatives
   of Z below the level, or for level 0 in Z itself. */
void galerkin_by_parts(galerkin_sum * res, const galerkin_equation * eq, slong level);

#endif
