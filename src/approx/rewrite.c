/* Ball arithmetic overestimates a sum of powers of x, and so sees poles where an expanded
   denominator merely comes close to 0. Factors and completed squares name x fewer times. */

#include "approx/refiner.h"
#include "arb_expr/function.h"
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

/* Whether a sum with x on both sides occurs in the polynomial of step i, given the earlier steps.
 */
static int
is_expanded(const expr_listing * list, slong i, const char * expanded)
{
    const expr_step * step = list->steps + i;
    const expr_node * node = step->node;
    int found = 0, variable = 0;

    for (int j = 0; j < node->count; j++)
    {
        found |= expanded[step->args[j]];
        variable += !arb_expr_is_constant(node->args + j);
    }
    found |= (node->op == EXPR_ADD || node->op == EXPR_SUB) && variable == 2;
    return found && node->degree > 0 && node->degree <= MAX_DEGREE;
}

/* The operation of a node that is no polynomial, on other arguments. */
static void
rebuild(arb_expr_t res, const expr_node * node, const arb_expr_struct * args)
{
    expr_node * copy = arb_expr_node_new(node->op, args, node->count);

    if (node->op == EXPR_POW_UI)
        copy->exponent = node->exponent;
    if (node->op == EXPR_APPLY)
        copy->function = node->function;
    arb_expr_install(res, copy);
}

/* Sets changed[i] to the new form of step i, or leaves it 0 if there is none. */
static void
rewrite_step(arb_expr_struct * changed, const expr_step * step, slong i, const char * expanded)
{
    const expr_node * node = step->node;
    arb_expr_struct args[EXPR_MAX_ARGS];
    int differs = 0;

    for (int j = 0; j < node->count; j++)
    {
        const arb_expr_struct * arg = changed + step->args[j];

        arb_expr_init(args + j);
        arb_expr_set(args + j, arb_expr_is_zero(arg) ? node->args + j : arg);
        if (expanded[step->args[j]])
            factorise(args + j);
        differs |= args[j].root != node->args[j].root;
    }
    if (differs)
        rebuild(changed + i, node, args);
    for (int j = 0; j < node->count; j++)
        arb_expr_clear(args + j);
}

void
chebarb_approx_rewrite(arb_expr_t res, const arb_expr_t f)
{
    expr_listing list;

    arb_expr_listing_init(&list, f);

    arb_expr_struct * changed = flint_calloc(list.length, sizeof *changed);
    arb_expr_struct * last = changed + list.length - 1;
    char * expanded = flint_calloc(list.length, 1);

    for (slong i = 0; i < list.length; i++)
    {
        expanded[i] = (char) is_expanded(&list, i, expanded);
        if (list.steps[i].node->degree < 0)
            rewrite_step(changed, list.steps + i, i, expanded);
    }
    arb_expr_set(res, arb_expr_is_zero(last) ? f : last);
    for (slong i = 0; i < list.length; i++)
        arb_expr_clear(changed + i);
    flint_free(changed);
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

        found |= node->op == EXPR_CALLBACK ||
                 (node->op == EXPR_APPLY &&
                  (node->function->domain == EXPR_KINK || node->function->domain == EXPR_STEPS));
    }
    arb_expr_listing_clear(&list);
    return found;
}
