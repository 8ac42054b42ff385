/* Functions of x and of the unknowns, with their partial derivatives, as one list of steps. */

#ifndef CHEBARB_NLODE_PROGRAM_H
#define CHEBARB_NLODE_PROGRAM_H

#include "arb_lode/internal.h"

typedef enum
{
    STEP_DATA,  /* f(x) */
    STEP_INPUT, /* input number `left` */
    STEP_ADD,
    STEP_SUB,
    STEP_MUL,
    STEP_APPLY, /* f(left) */
    STEP_SELECT /* left where test > 0, and right elsewhere */
} nlode_op;

typedef struct
{
    nlode_op op;
    slong left, right, test; /* earlier steps */
    arb_expr_t f;            /* of one variable */
} nlode_step;

/* The step that gives a function's derivative with respect to an input. */
typedef struct
{
    slong function, input, step;
} nlode_partial;

typedef struct
{
    nlode_step * steps;
    slong length;
    slong * values; /* the step that gives each function */
    slong num_values;
    nlode_partial * partials; /* but for those that are visibly 0 */
    slong num_partials;
} nlode_program_struct;

typedef nlode_program_struct nlode_program_t[1];

void nlode_program_init(nlode_program_t program);
void nlode_program_clear(nlode_program_t program);

/* Fills a new program. The functions' variable v >= 1 is input number v - 1. */
chebarb_status nlode_program_compile(nlode_program_t program, chebarb_reason_t why,
                                     const arb_expr_struct * functions, slong count);

/* Lists the variables of f other than x, and returns their number; free the list with flint_free.
 */
slong nlode_list_variables(slong ** res, const arb_expr_t f);

#endif
