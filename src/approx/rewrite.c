/* Ball arithmetic overestimates a sum of powers of x, and so sees poles where an expanded
   denominator merely comes close to 0. Factors and completed squares name x fewer times. */

#include "approx/refiner.h"
#include "arb_expr/internal.h"
#include <flint/fmpz_poly_factor.h>

/* Larger polynomials are left as they are. */
#define MAX_DEGREE 16
#define MAX_BITS 4096

/* c (x + b / 2c)^2 + a - b^2 / 4c, for a + b x + c x^2. */
static void
complete_square(arb_expr_t res, const fmpq_poly_t p)
{
    fmpq_poly_t line, rest;
    arb_expr_t term;
    fmpq_t c;

    fmpq_poly_init(line);
    fmpq_poly_init(rest);
    arb_expr_init(term);
    fmpq_init(c);
    fmpq_poly_derivative(line, p);
    fmpq_poly_make_monic(line, line);
    fmpq_poly_rem(rest, p, line);
    arb_expr_set_fmpq_poly(res, line);
    arb_expr_set_si(term, 2);
    arb_expr_pow(res, res, term);
    fmpq_poly_get_coeff_fmpq(c, p, 2);
    arb_expr_set_fmpq(term, c);
    arb_expr_mul(res, res, term);
    arb_expr_set_fmpq_poly(term, rest);
    arb_expr_add(res, res, term);
    fmpq_poly_clear(line);
    fmpq_poly_clear(rest);
    arb_expr_clear(term);
    fmpq_clear(c);
}

static void
multiply_by_factor(arb_expr_t res, const fmpz_poly_t factor, slong multiplicity)
{
    arb_expr_t power, exponent;
    fmpq_poly_t p;

    arb_expr_init(power);
    arb_expr_init(exponent);
    fmpq_poly_init(p);
    fmpq_poly_set_fmpz_poly(p, factor);
    fmpq_poly_make_monic(p, p);
    if (fmpq_poly_degree(p) == 2)
        complete_square(power, p);
    else
        arb_expr_set_fmpq_poly(power, p);
    arb_expr_set_si(exponent, multiplicity);
    arb_expr_pow(power, power, exponent);
    arb_expr_mul(res, res, power);
    arb_expr_clear(power);
    arb_expr_clear(exponent);
    fmpq_poly_clear(p);
}

/* Rewrites a polynomial with rational coefficients, if its factors are simpler than itself. */
static void
factorise(arb_expr_t f)
{
    fmpz_poly_factor_t factors;
    fmpz_poly_t numerator;
    fmpq_poly_t p;
    fmpq_t leading;

    fmpz_poly_factor_init(factors);
    fmpz_poly_init(numerator);
    fmpq_poly_init(p);
    fmpq_init(leading);
    int rational = arb_expr_get_fmpq_poly(p, f);

    if (rational && p->length <= 2)
        arb_expr_set_fmpq_poly(f, p);
    else if (rational)
        fmpq_poly_get_numerator(numerator, p);
    if (numerator->length > 2 && FLINT_ABS(fmpz_poly_max_bits(numerator)) <= MAX_BITS)
        fmpz_poly_factor(factors, numerator);
    if (factors->num > 0 && (numerator->length == 3 || factors->p->length < numerator->length))
    {
        fmpq_poly_get_coeff_fmpq(leading, p, fmpq_poly_degree(p));
        arb_expr_set_fmpq(f, leading);
        for (slong i = 0; i < factors->num; i++)
            multiply_by_factor(f, factors->p + i, factors->exp[i]);
    }
    fmpz_poly_factor_clear(factors);
    fmpz_poly_clear(numerator);
    fmpq_poly_clear(p);
    fmpq_clear(leading);
}

/* expanded[i] tells whether step i is a polynomial of modest degree with a coupled sum in it. */
static void
mark_expanded(char * expanded, const expr_listing * list)
{
    for (slong i = 0; i < list->length; i++)
    {
        const expr_step * step = list->steps + i;
        int found = expr_is_coupled_sum(step->node);

        for (int j = 0; j < step->node->count; j++)
            found |= expanded[step->args[j]];
        expanded[i] = (char) (found && step->node->degree > 0 && step->node->degree <= MAX_DEGREE);
    }
}

static void
edit_polynomial(arb_expr_t arg, const expr_step * step, int j, void * param)
{
    const char * expanded = param;

    if (step->node->degree < 0 && expanded[step->args[j]])
        factorise(arg);
}

void
chebarb_approx_rewrite(arb_expr_t res, const arb_expr_t f)
{
    expr_listing list;

    arb_expr_listing_init(&list, f);

    char * expanded = flint_calloc(list.length, 1);

    mark_expanded(expanded, &list);
    arb_expr_edit(res, f, &list, edit_polynomial, expanded);
    flint_free(expanded);
    arb_expr_listing_clear(&list);
}

int
chebarb_approx_may_jump(const arb_expr_t f)
{
    expr_listing list;
    int found = 0;

    arb_expr_listing_init(&list, f);
    for (const expr_step * step = list.steps; step < list.steps + list.length; step++)
    {
        const expr_node * node = step->node;

        found |= node->op == EXPR_CALLBACK || node->op == EXPR_SELECT ||
                 (node->op == EXPR_APPLY && (node->function->breaks != EXPR_NO_KNOWN_BREAKS ||
                                             node->function->continuity != EXPR_CONTINUOUS));
    }
    arb_expr_listing_clear(&list);
    return found;
}
