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

#define PROBE_TEXT_SIZE 200

/* A model of a polynomial that needs no truncation; `text` is at the edge of its remainder. */
void probe_draw(arb_interpmodel_t f, char text[PROBE_TEXT_SIZE], flint_rand_t state,
                const arb_interpmodel_ctx_t ctx);

/* Two drawn models with their formulas, and room for a result and its formula. */
typedef struct
{
    arb_interpmodel_ctx_t ctx;
    arb_interpmodel_t f, g, h;
    char left[PROBE_TEXT_SIZE], right[PROBE_TEXT_SIZE], text[3 * PROBE_TEXT_SIZE];
} probe_pair;

/* The bases take turns as i counts up. */
void probe_pair_init(probe_pair * p, flint_rand_t state, slong i);
void probe_pair_clear(probe_pair * p);

#endif
