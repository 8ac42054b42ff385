/* Linear forms in the unknowns: the values that expressions have while a problem is read. */

#ifndef CHEBARB_FORM_H
#define CHEBARB_FORM_H

#include "chebarb/problem.h"
#include "encoding/internal.h"

typedef enum
{
    TERM_FUNCTION, /* weight(x) y'(x) */
    TERM_POINT,    /* weight y'(point) */
    TERM_INTEGRAL  /* the integral of weight(x) y'(x) */
} chebarb_term_kind;

typedef struct
{
    chebarb_term_kind kind;
    slong unknown, derivative;
    slong place; /* where the unknown stands in the text */
    arb_expr_t weight, point;
} chebarb_term;

/* The sum of the terms and the known part. */
typedef struct
{
    arb_expr_t known;
    chebarb_term * terms;
    slong length, alloc;
} chebarb_form;

typedef void (*chebarb_operation)(arb_expr_t res, const arb_expr_t f, const arb_expr_t g);

void chebarb_form_init(chebarb_form * f);
void chebarb_form_clear(chebarb_form * f);
void chebarb_form_zero(chebarb_form * f);
void chebarb_form_swap(chebarb_form * f, chebarb_form * g);
void chebarb_form_set(chebarb_form * res, const chebarb_form * f);
/* Adds a function term of weight 1, and returns it. */
chebarb_term * chebarb_form_append(chebarb_form * f, slong unknown, slong derivative, slong place);
void chebarb_form_neg(chebarb_form * f);
/* Adds g to f, or subtracts it, in time that does not depend on f. It takes g's terms away. */
void chebarb_form_absorb(chebarb_form * f, chebarb_form * g, int subtract);
/* Multiplies or divides by c. */
void chebarb_form_scale(chebarb_form * f, chebarb_operation operation, const arb_expr_t c);
/* Sorts the terms by kind, unknown and derivative, and adds up like ones. */
void chebarb_form_collect(chebarb_form * f);
/* The first term that is a function term, or else the first that is not; NULL if there is none. */
const chebarb_term * chebarb_form_find(const chebarb_form * f, int is_function);

#endif
