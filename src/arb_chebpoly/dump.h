/* A polynomial in stored text, without a header: its length, then its coefficients. */

#ifndef CHEBARB_CHEBPOLY_DUMP_H
#define CHEBARB_CHEBPOLY_DUMP_H

#include "base/dump.h"
#include "chebarb/arb_chebpoly.h"

void _arb_chebpoly_dump(chebarb_text_t text, const arb_chebpoly_t poly);
void _arb_chebpoly_load(arb_chebpoly_t res, chebarb_loader_t in);

#endif
