/* What sums and products share. */

#ifndef CHEBARB_ABMAT_ARITHMETIC_H
#define CHEBARB_ABMAT_ARITHMETIC_H

#include "arb_abmat/layout.h"

typedef void (*abmat_operation)(arb_t res, const arb_t x, const arb_t y, slong prec);

/* res = a op b, entry by entry. */
void abmat_combine(arb_abmat_t res, const arb_abmat_t a, abmat_operation op, const arb_abmat_t b,
                   slong prec);

/* Adds c times column j to the dense vector res. */
static inline void
abmat_addmul_column(arb_ptr res, const arb_abmat_t mat, slong j, const arb_t c, slong prec)
{
    abmat_span s;
    arb_srcptr column = arb_abmat_column(&s, mat, j);
    _arb_vec_scalar_addmul(res, column, s.head, c, prec);
    _arb_vec_scalar_addmul(res + s.lo, column + s.head, s.hi - s.lo, c, prec);
}

#endif
