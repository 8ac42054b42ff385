/* What other modules may use of arb_chebpoly, beyond its public header. */

#ifndef CHEBARB_CHEBPOLY_INTERNAL_H
#define CHEBARB_CHEBPOLY_INTERNAL_H

#include "base/dump.h"
#include "chebarb/arb_chebpoly.h"
#include "chebd/internal.h"

/* A polynomial in stored text, without a header: its length, then its coefficients. */
void _arb_chebpoly_dump(chebarb_text_t text, const arb_chebpoly_t poly);
void _arb_chebpoly_load(arb_chebpoly_t res, chebarb_loader_t in);

/* The len1 + len2 - 1 coefficients of twice the product, in quasi-linear time; no aliasing. */
void chebarb_exact_mul(fmpz * res, const fmpz * f, slong len1, const fmpz * g, slong len2);

/* res holds 2^e f, and the functions within 2^e err of it; err may be NULL. */
void chebd_set_chebpoly(chebd_t res, const arb_chebpoly_t f, const mag_t err, slong e);
/* The coefficients times 2^e, exactly; f's err is not included. */
void chebd_get_chebpoly(arb_chebpoly_t res, const chebd_t f, slong e);

#endif
