/* What a plan holds, and the passes over it. Each pass stops at the first step that is not finite
   and returns its index, or else the number of steps. */

#ifndef CHEBARB_EXPR_TAPE_H
#define CHEBARB_EXPR_TAPE_H

#include "arb_expr/function.h"

typedef struct arb_expr_tape
{
    arb_expr_t f;
    expr_listing list;
    slong prec;
    acb_ptr values; /* one for each step; real passes leave the imaginary parts alone */
    slong defined;  /* the steps before this one have finite constants */
} expr_tape;

static inline arb_ptr
expr_real_value(const expr_tape * tape, slong i)
{
    return acb_realref(tape->values + i);
}

/* Shallow copies of a function's parameters. */
static inline void
expr_parameters(arb_ptr params, const expr_tape * tape, const expr_step * step)
{
    for (int j = 0; j + 1 < step->node->count; j++)
        params[j] = *expr_real_value(tape, step->args[j]);
}

/* Step i in ball arithmetic, from the values of its arguments. */
void arb_expr_real_step(expr_tape * tape, slong i, const arb_t x);
slong arb_expr_real_pass(expr_tape * tape, const arb_t x);
slong arb_expr_complex_pass(expr_tape * tape, const acb_t z, int holomorphic);

#endif
