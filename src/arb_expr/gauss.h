/* The Gauss hypergeometric function. */

#ifndef CHEBARB_EXPR_GAUSS_H
#define CHEBARB_EXPR_GAUSS_H

#include "base/compat.h"

/* 2F1(a, b; c; z), where params holds a, b and c, for z off the cut. No aliasing. */
void arb_expr_acb_2f1(acb_t res, acb_srcptr params, const acb_t z, slong prec);

#endif
