/* The eigenvalues of any linear problem, in a disc or near a point. */

#ifndef CHEBARB_DISC_H
#define CHEBARB_DISC_H

#include "chebarb/eigen.h"

CHEBARB_BEGIN_DECLS

/* The largest sum of the unknowns' orders, with 1 more for each condition that has an integral. */
#define CHEBARB_DISC_ORDER_LIMIT 40

/* Success proves that res holds every eigenvalue in the closed disc, with its multiplicity. If the
   radius is NULL, res holds one eigenvalue that was found from the centre. */
chebarb_status chebarb_disc_eigenvalues(chebarb_spectrum_t res, chebarb_reason_t why,
                                        const chebarb_eigen_t problem, const acb_expr_t centre,
                                        const arb_expr_struct * radius,
                                        const chebarb_options_t opt);
/* The same, with the eigenfunctions. */
chebarb_status chebarb_disc_eigenfunctions(chebarb_spectrum_t res, chebarb_reason_t why,
                                           const chebarb_eigen_t problem, const acb_expr_t centre,
                                           const arb_expr_struct * radius,
                                           const chebarb_options_t opt);
/* Proves each claim; res gets the eigenvalues that they are about. */
chebarb_status chebarb_disc_check(chebarb_spectrum_t res, chebarb_reason_t why,
                                  const chebarb_eigen_t problem,
                                  const chebarb_eigen_claim_struct * claims, slong count,
                                  const chebarb_options_t opt);

CHEBARB_END_DECLS

#endif
