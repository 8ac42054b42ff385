/* A model in stored text, without a header: its polynomial, then its sup and l1 remainders. */

#ifndef CHEBARB_CHEBMODEL_DUMP_H
#define CHEBARB_CHEBMODEL_DUMP_H

#include "arb_chebpoly/dump.h"
#include "chebarb/arb_chebmodel.h"

void _arb_chebmodel_dump(chebarb_text_t text, const arb_chebmodel_t f);
void _arb_chebmodel_load(arb_chebmodel_t res, chebarb_loader_t in);

#endif
