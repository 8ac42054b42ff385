/* Orthogonal polynomials, written out by their recurrences (DLMF 18.9), so that they count as
   polynomials. The degree is the first argument, and res is not aliased with any. */

#include "arb_expr/internal.h"

#define MAX_CHEBYSHEV_BITS 30
#define MAX_DEGREE 1000

/* res = 2 f g - h */
static void
chebyshev_step(arb_expr_t res, const arb_expr_t f, const arb_expr_t g, const arb_expr_t h)
{
    arb_expr_mul(res, f, g);
    arb_expr_add(res, res, res);
    arb_expr_sub(res, res, h);
}

/* Doubles the pair T_k, T_(k+1) along the bits of the degree. */
const char *
arb_expr_chebyshev_t(arb_expr_t res, const arb_expr_struct * args)
{
    const fmpq * degree = arb_expr_rational(args);
    if (degree == NULL || !fmpz_is_one(fmpq_denref(degree)) || fmpq_sgn(degree) < 0 ||
        fmpz_bits(fmpq_numref(degree)) > MAX_CHEBYSHEV_BITS)
        return "the degree must be an integer from 0 to 10^9";

    arb_expr_t one, next, odd;
    arb_expr_init(one);
    arb_expr_init(next);
    arb_expr_init(odd);
    arb_expr_set_si(one, 1);
    arb_expr_pow(res, args + 1, next); /* T_0, defined where its argument is */
    arb_expr_set(next, args + 1);
    for (slong i = (slong) fmpz_bits(fmpq_numref(degree)) - 1; i >= 0; i--)
    {
        int bit = fmpz_tstbit(fmpq_numref(degree), i);
        arb_expr_struct * even = bit ? next : res;
        chebyshev_step(odd, res, next, args + 1);
        chebyshev_step(even, even, even, one);
        arb_expr_swap(bit ? res : next, odd);
    }
    arb_expr_clear(one);
    arb_expr_clear(next);
    arb_expr_clear(odd);
    return NULL;
}

/* p_0 = 1, p_1 = first and p_(a+1) = factor p_a - carry p_(a-1), in formulas of the arguments. */
static const char *
recur(arb_expr_t res, const arb_expr_struct * args, int count, const char * first,
      const char * factor, const char * carry)
{
    const fmpq * degree = arb_expr_rational(args);
    if (degree == NULL || !fmpz_is_one(fmpq_denref(degree)) || fmpq_sgn(degree) < 0 ||
        fmpz_cmp_si(fmpq_numref(degree), MAX_DEGREE) > 0)
        return "the degree must be an integer from 0 to 1000";
    for (int j = 1; j + 1 < count; j++)
        if (!arb_expr_is_constant(args + j))
            return "only the last argument may depend on the variable";

    arb_expr_struct at[EXPR_MAX_ARGS] = {{NULL}};
    arb_expr_t before = {{NULL}}, t = {{NULL}};
    memcpy(at + 1, args + 1, (count - 1) * sizeof *at);
    arb_expr_formula(res, "x^0", at, count);
    for (slong k = 0; k < fmpz_get_si(fmpq_numref(degree)); k++)
    {
        arb_expr_set_si(at, k);
        arb_expr_formula(t, k == 0 ? "0" : carry, at, count);
        arb_expr_mul(before, t, before);
        arb_expr_formula(t, k == 0 ? first : factor, at, count);
        arb_expr_mul(t, t, res);
        arb_expr_sub(before, t, before);
        arb_expr_swap(res, before);
    }
    arb_expr_clear(at);
    arb_expr_clear(before);
    arb_expr_clear(t);
    return NULL;
}

const char *
arb_expr_gegenbauer_c(arb_expr_t res, const arb_expr_struct * args)
{
    return recur(res, args, 3, "2*b*x", "2*(a + b)/(a + 1)*x", "(a + 2*b - 1)/(a + 1)");
}

const char *
arb_expr_jacobi_p(arb_expr_t res, const arb_expr_struct * args)
{
    return recur(res, args, 4, "((b + c + 2)*x + (b - c))/2",
                 "(2*a + b + c + 1)/(2*(a + 1)*(a + b + c + 1))"
                 "*((2*a + b + c + 2)*x + (b^2 - c^2)/(2*a + b + c))",
                 "(a + b)*(a + c)*(2*a + b + c + 2)/((a + 1)*(a + b + c + 1)*(2*a + b + c))");
}

const char *
arb_expr_laguerre_l(arb_expr_t res, const arb_expr_struct * args)
{
    return recur(res, args, 3, "1 + b - x", "(2*a + 1 + b - x)/(a + 1)", "(a + b)/(a + 1)");
}

const char *
arb_expr_hermite_h(arb_expr_t res, const arb_expr_struct * args)
{
    return recur(res, args, 2, "2*x", "2*x", "2*a");
}

const char *
arb_expr_hermite_he(arb_expr_t res, const arb_expr_struct * args)
{
    return recur(res, args, 2, "x", "x", "a");
}
