/* What the tests of exp, log, sin and cos share. */

#ifndef CHEBARB_TEST_ELEMENTARY_H
#define CHEBARB_TEST_ELEMENTARY_H

#include "member.h"

typedef struct
{
    chebarb_status (*func)(arb_chebmodel_t, chebarb_reason_t, const arb_chebmodel_t, slong, slong);
    const char * text;
    double size; /* bounds it and its derivative from 1/4 to 6 */
} elementary;

void elementary_random(const elementary * g, flint_rand_t state);
/* The inner model is moved by 2^-60, and the remainder must stay below `gain` times that. */
void elementary_hard(const elementary * g, const char * inner, double gain, slong nodes);
void elementary_refused(const elementary * g, const char * inner, double moved,
                        chebarb_cause cause);

#endif
