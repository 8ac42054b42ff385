/* Complex constants, and complex functions of the real variable. */

#ifndef CHEBARB_ACB_EXPR_H
#define CHEBARB_ACB_EXPR_H

#include "chebarb/arb_expr.h"

CHEBARB_BEGIN_DECLS

/* re + i im. Either part may be read and written. */
typedef struct
{
    arb_expr_t re, im;
} acb_expr_struct;

typedef acb_expr_struct acb_expr_t[1];

/* A new expression is 0. */
void acb_expr_init(acb_expr_t f);
void acb_expr_clear(acb_expr_t f);
void acb_expr_swap(acb_expr_t f, acb_expr_t g);
void acb_expr_set(acb_expr_t res, const acb_expr_t f);

void acb_expr_set_si_si(acb_expr_t res, slong re, slong im);
void acb_expr_set_acb(acb_expr_t res, const acb_t c);
void acb_expr_set_arb_expr(acb_expr_t res, const arb_expr_t f);
/* A callback as for acb_calc_integrate; param must outlive res. */
void acb_expr_set_func(acb_expr_t res, acb_calc_func_t func, void * param);

/* A part that is undefined wherever f is. */
void acb_expr_get_part(arb_expr_t res, const acb_expr_t f, int imaginary);
/* Whether the imaginary part is visibly 0. */
int acb_expr_is_real(const acb_expr_t f);

void acb_expr_add(acb_expr_t res, const acb_expr_t f, const acb_expr_t g);
void acb_expr_sub(acb_expr_t res, const acb_expr_t f, const acb_expr_t g);
void acb_expr_mul(acb_expr_t res, const acb_expr_t f, const acb_expr_t g);
void acb_expr_div(acb_expr_t res, const acb_expr_t f, const acb_expr_t g);
/* These three take principal branches, and are undefined on the cuts. */
void acb_expr_pow(acb_expr_t res, const acb_expr_t f, const acb_expr_t g);
chebarb_status acb_expr_apply(acb_expr_t res, chebarb_reason_t why, const char * name,
                              const acb_expr_struct * args, slong count);
/* The formula f, with the complex values[k] for its variable k < count. Other variables are real.
 */
chebarb_status acb_expr_substitute(acb_expr_t res, chebarb_reason_t why, const arb_expr_t f,
                                   const acb_expr_struct * values, slong count);

/* Not finite unless f is defined on the whole ball. */
void acb_expr_evaluate(acb_t res, const acb_expr_t f, const arb_t x, slong prec);

CHEBARB_END_DECLS

#endif
