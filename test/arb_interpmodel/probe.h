/* Models of formulas, compared with the formulas' values. */

#ifndef CHEBARB_TEST_PROBE_H
#define CHEBARB_TEST_PROBE_H

#include "chebarb/arb_interpmodel.h"
#include "support/formula.h"

#define PROBE_PREC WORD(256)

/* Sets res to the model of a formula on [a, b]. */
chebarb_status probe_model(arb_interpmodel_t res, chebarb_reason_t why, const char * text, double a,
                           double b, const arb_interpmodel_ctx_t ctx);

/* Checks on a grid that f holds the formula on [a, b], and returns the largest error seen. */
double probe_chebmodel(const arb_chebmodel_t f, const char * text, double a, double b);
double probe_holds(const arb_interpmodel_t f, const char * text, double a, double b,
                   const arb_interpmodel_ctx_t ctx);

#endif
