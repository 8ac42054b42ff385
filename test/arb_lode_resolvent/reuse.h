/* An operator that has solved one problem on several pieces, for the tests that reuse it. */

#ifndef CHEBARB_TEST_REUSE_H
#define CHEBARB_TEST_REUSE_H

#include "arb_lode_resolvent/resolvent.h"
#include "support/solutions.h"

typedef struct
{
    arb_lode_t ode;
    arb_lode_resolvent_t op;
    chebarb_options_t opt;
    const piece_struct * first;
} reuse_struct;

/* Solves (y'' - 2500 y) / (2 + x) = 0 on [0, 1], with y(0) = 1 and y(1) = exp(-50). */
void reuse_init(reuse_struct * reuse);
/* Checks that the operator was not proved anew. */
void reuse_clear(reuse_struct * reuse);
/* Solves to 2^-bits, and checks the result against the solution. */
void reuse_check(reuse_struct * reuse, const char * solution, slong bits);
/* Makes y(1) = 1. */
void reuse_raise_end(reuse_struct * reuse);

#endif
