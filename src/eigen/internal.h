/* Filling in a spectrum. */

#ifndef CHEBARB_EIGEN_INTERNAL_H
#define CHEBARB_EIGEN_INTERNAL_H

#include "arb_lode/internal.h"
#include "chebarb/eigen.h"

/* Empties res and sets its method. */
void chebarb_spectrum_reset(chebarb_spectrum_t res, chebarb_method method);
/* Adds a simple eigenvalue 0 with no index, and returns it to be filled in. */
chebarb_eigenvalue_struct * chebarb_spectrum_append(chebarb_spectrum_t res);
/* Moves the functions of `from` to values[i]. No later eigenvalue may have any yet. */
void chebarb_spectrum_take_functions(chebarb_spectrum_t res, slong i, chebarb_result_t from);
/* The position in `values` of the eigenvalue that function k belongs to. */
slong chebarb_spectrum_owner(const chebarb_spectrum_t res, slong k);

/* f with the constant in place of the eigenvalue. */
void chebarb_eigen_substitute(arb_expr_t res, const arb_expr_t f, const arb_expr_t lambda);

#endif
