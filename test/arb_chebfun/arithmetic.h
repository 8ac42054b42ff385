#ifndef CHEBARB_TEST_ARITHMETIC_H
#define CHEBARB_TEST_ARITHMETIC_H

#include "support/chebfun.h"

typedef enum
{
    ADD,
    SUB,
    MUL,
    SCALAR_MUL
} operation;

/* Compares the operation with exact arithmetic, on pieces that do not line up. */
void check_operation(flint_rand_t state, operation which);

#endif
