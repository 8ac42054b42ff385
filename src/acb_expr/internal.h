/* The real and imaginary parts of functions; see doc/proofs/complex.rst. */

#ifndef CHEBARB_ACB_EXPR_INTERNAL_H
#define CHEBARB_ACB_EXPR_INTERNAL_H

#include "arb_expr/internal.h"
#include "base/job.h"
#include "chebarb/acb_expr.h"

/* Arrays of expressions, all 0 at first. */
acb_expr_struct * acb_expr_vec_init(slong length);
void acb_expr_vec_clear(acb_expr_struct * v, slong length);

/* Two formulas as for arb_expr_formula, in the real part a and the imaginary part x of z. */
void acb_expr_formulas(acb_expr_t res, const char * re, const char * im, const acb_expr_t z);
void acb_expr_pow_ui(acb_expr_t res, const acb_expr_t f, ulong n);

/* Applies the function if its parts have formulas, and otherwise returns 0. */
int acb_expr_elementary(acb_expr_t res, const char * name, const acb_expr_t z);
/* outer(z), through its complex enclosures; res is not z. Returns what is wrong, or NULL. */
const char * acb_expr_compose(acb_expr_t res, const arb_expr_t outer, const acb_expr_t z);

/* Encloses Re h, or Im h, continued from the real line to z. */
void acb_expr_part_of(acb_t res, acb_calc_func_t h, void * param, int imaginary, const acb_t z,
                      slong order, slong prec);

#endif
