/* From a problem's terms to one equation with polynomial coefficients on [-1, 1]. */

#include "arb_lode_picard/picard.h"
#include <flint/fmpz_vec.h>

/* The limit on what exact_size returns. */
#define MAX_EXACT_SIZE 0x1p26

void
arb_lode_picard_equation_init(picard_equation * eq)
{
    eq->order = -1;
    eq->a = NULL;
    fmpq_poly_init(eq->rhs);
    fmpq_init(eq->half);
}

void
arb_lode_picard_equation_clear(picard_equation * eq)
{
    for (slong i = 0; i <= eq->order; i++)
        fmpq_poly_clear(eq->a + i);
    flint_free(eq->a);
    fmpq_poly_clear(eq->rhs);
    fmpq_clear(eq->half);
}

/* The order's coefficients, and then the right-hand side. */
static fmpq_poly_struct *
part(picard_equation * eq, slong i)
{
    return i <= eq->order ? eq->a + i : eq->rhs;
}

/* Adds a term to an equation that has been multiplied by `common`, which grows to clear the term's
   denominator. A pole of a coefficient thus becomes a zero of the leading one. */
static chebarb_status
add_term(picard_equation * eq, fmpq_poly_t common, chebarb_reason_t why,
         const arb_lode_term_struct * term)
{
    chebarb_status status = CHEBARB_SUCCESS;
    fmpq_poly_t num, den, factor;
    fmpq_poly_init(num);
    fmpq_poly_init(den);
    fmpq_poly_init(factor);
    if (term->factor != NULL || !arb_expr_get_rational(num, den, term->coefficient))
        status = chebarb_fail(why, CHEBARB_CAUSE_METHOD,
                              "the method picard needs coefficients and a right-hand side that are "
                              "polynomials or rational functions with rational numbers only; "
                              "try the default method");
    else
    {
        fmpq_poly_gcd(factor, common, den);
        fmpq_poly_div(factor, den, factor);
        fmpq_poly_mul(common, common, factor);
        for (slong i = 0; i <= eq->order + 1; i++)
            fmpq_poly_mul(part(eq, i), part(eq, i), factor);
        fmpq_poly_div(factor, common, den);
        fmpq_poly_addmul(term->unknown == ARB_LODE_RHS ? eq->rhs : eq->a + term->derivative, num,
                         factor);
    }
    for (slong i = 0; i <= eq->order + 1 && status == CHEBARB_SUCCESS; i++)
        if (FLINT_MAX(part(eq, i)->length, common->length) > PICARD_MAX_COEFF_DEGREE + 1)
            status = chebarb_fail(why, CHEBARB_CAUSE_LIMIT,
                                  "the method picard takes coefficients of degree up to %d, once "
                                  "denominators are cleared; try the default method",
                                  PICARD_MAX_COEFF_DEGREE);
    fmpq_poly_clear(num);
    fmpq_poly_clear(den);
    fmpq_poly_clear(factor);
    return status;
}

static slong
rational_bits(const fmpq_t x)
{
    return (slong) (fmpz_bits(fmpq_numref(x)) + fmpz_bits(fmpq_denref(x)));
}

/* About the bits that the recurrence will take, found before the change of variable. */
static double
exact_size(picard_equation * eq, const fmpq_t a)
{
    slong length = 0, bits = 0;
    for (slong i = 0; i <= eq->order + 1; i++)
    {
        const fmpq_poly_struct * f = part(eq, i);
        slong top = _fmpz_vec_max_bits(f->coeffs, f->length);
        length = FLINT_MAX(length, f->length);
        bits = FLINT_MAX(bits, FLINT_ABS(top) + (slong) fmpz_bits(f->den));
    }
    bits += (length + eq->order) * (rational_bits(a) + rational_bits(eq->half));
    return (double) (length * (eq->order + 1) * (eq->order + 1)) * (double) bits;
}

/* Puts x = middle + half t, and turns derivatives in x into derivatives in t. */
static void
change_variable(picard_equation * eq, const fmpq_t a)
{
    fmpq_poly_t x;
    fmpq_t c;
    fmpq_poly_init(x);
    fmpq_init(c);
    fmpq_add(c, a, eq->half);
    fmpq_poly_set_coeff_fmpq(x, 0, c);
    fmpq_poly_set_coeff_fmpq(x, 1, eq->half);
    for (slong i = 0; i <= eq->order + 1; i++)
    {
        fmpq_poly_compose(part(eq, i), part(eq, i), x);
        fmpq_pow_si(c, eq->half, i <= eq->order ? eq->order - i : eq->order);
        fmpq_poly_scalar_mul_fmpq(part(eq, i), part(eq, i), c);
    }
    fmpq_poly_clear(x);
    fmpq_clear(c);
}

static chebarb_status
read_terms(picard_equation * eq, chebarb_reason_t why, const arb_lode_t ode)
{
    eq->order = arb_lode_order(ode, 0);
    eq->a = flint_malloc((eq->order + 1) * sizeof(fmpq_poly_struct));
    for (slong i = 0; i <= eq->order; i++)
        fmpq_poly_init(eq->a + i);

    chebarb_status status = CHEBARB_SUCCESS;
    fmpq_poly_t common;
    fmpq_poly_init(common);
    fmpq_poly_one(common);
    for (slong k = 0; k < ode->num_terms && status == CHEBARB_SUCCESS; k++)
        status = add_term(eq, common, why, ode->terms + k);
    fmpq_poly_clear(common);
    if (status == CHEBARB_SUCCESS && fmpq_poly_is_zero(eq->a + eq->order))
        return chebarb_fail(why, CHEBARB_CAUSE_DOMAIN,
                            "the leading coefficient is 0; drop its term from the equation");
    return status;
}

static int
is_one_equation(const arb_lode_t ode)
{
    for (const arb_lode_term_struct * t = ode->terms; t < ode->terms + ode->num_terms; t++)
        if (t->equation != 0 || (t->unknown != 0 && t->unknown != ARB_LODE_RHS) ||
            t->derivative < 0)
            return 0;
    return ode->unknowns == 1 && arb_lode_order(ode, 0) >= 1;
}

chebarb_status
arb_lode_picard_equation_read(picard_equation * eq, chebarb_reason_t why, const arb_lode_t ode)
{
    if (!is_one_equation(ode))
        return chebarb_fail(why, CHEBARB_CAUSE_METHOD,
                            "the method picard is for a single differential equation in one "
                            "unknown; try the default method");
    if (arb_lode_order(ode, 0) > PICARD_MAX_ORDER)
        return chebarb_fail(why, CHEBARB_CAUSE_LIMIT,
                            "the method picard takes orders up to %d; try the default method",
                            PICARD_MAX_ORDER);

    chebarb_status status;
    fmpq_t a;
    fmpq_init(a);
    if (!arb_expr_get_fmpq(a, ode->a) || !arb_expr_get_fmpq(eq->half, ode->b) ||
        fmpq_cmp(a, eq->half) >= 0)
        status = chebarb_fail(why, CHEBARB_CAUSE_METHOD,
                              "the method picard needs an interval with rational ends, in order; "
                              "widen it, or try the default method");
    else
        status = read_terms(eq, why, ode);
    if (status == CHEBARB_SUCCESS)
    {
        fmpq_sub(eq->half, eq->half, a);
        fmpq_div_2exp(eq->half, eq->half, 1);
        if (exact_size(eq, a) <= MAX_EXACT_SIZE)
            change_variable(eq, a);
        else
            status = chebarb_fail(why, CHEBARB_CAUSE_LIMIT,
                                  "the exact recurrence would be too large for the method picard; "
                                  "use numbers with fewer digits, or try the default method");
    }
    fmpq_clear(a);
    return status;
}
