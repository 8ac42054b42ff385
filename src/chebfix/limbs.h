/* The storage behind chebfix.h. */

#ifndef CHEBARB_CHEBFIX_LIMBS_H
#define CHEBARB_CHEBFIX_LIMBS_H

#include "base/limbs.h"
#include "chebfix/internal.h"

/* The limbs that hold a coefficient, on the grid, of any polynomial with that norm; see
   doc/proofs/fixed.rst, "widths". */
slong chebfix_width(const mag_t norm, slong grid);

/* Replaces f's polynomial by len zero coefficients of that width. */
void chebfix_reset(chebfix_t f, slong len, const mag_t norm, slong grid);

/* Drops zero leading coefficients and sets the norm, after the limbs were written. */
void chebfix_finish(chebfix_t f);

/* Adds count 2^e to f's err. */
void chebfix_add_ulps(chebfix_t f, slong count, slong e);

static inline ulong *
chebfix_coeff(const chebfix_t f, slong k)
{
    return f->limbs + k * f->width;
}

#endif
