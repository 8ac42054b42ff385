/* The eigenvalues of Sturm-Liouville problems, by index. */

#ifndef CHEBARB_STURM_H
#define CHEBARB_STURM_H

#include "chebarb/eigen.h"

CHEBARB_BEGIN_DECLS

#define CHEBARB_STURM_INDEX_LIMIT WORD(1000000)

/* Replaces the equations by -(p y')' + q y = lambda w y, in the unknowns y and p y'. It keeps the
   interval, and removes the conditions. */
void chebarb_sturm_set(chebarb_eigen_t problem, const arb_expr_t p, const arb_expr_t q,
                       const arb_expr_t w);
/* Adds alpha y + beta p y' = 0 at the left (0) or right (1) end of such a problem. */
void chebarb_sturm_add_condition(chebarb_eigen_t problem, int right, const arb_expr_t alpha,
                                 const arb_expr_t beta);

/* Success proves that the eigenvalue of each index from first to last is in its enclosure. */
chebarb_status chebarb_sturm_eigenvalues(chebarb_spectrum_t res, chebarb_reason_t why,
                                         const chebarb_eigen_t problem, slong first, slong last,
                                         const chebarb_options_t opt);
/* The same with the eigenfunctions, between the two constants of `window`. If that is NULL, it is
   the whole of a finite interval, and is chosen for an infinite one. */
chebarb_status chebarb_sturm_eigenfunctions(chebarb_spectrum_t res, chebarb_reason_t why,
                                            const chebarb_eigen_t problem, slong first, slong last,
                                            const arb_expr_struct * window,
                                            const chebarb_options_t opt);
/* The number of eigenvalues below a constant, which must not be one itself. */
chebarb_status chebarb_sturm_count(slong * res, chebarb_reason_t why, const chebarb_eigen_t problem,
                                   const arb_expr_t lambda, const chebarb_options_t opt);

CHEBARB_END_DECLS

#endif
