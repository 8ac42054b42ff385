#include "arb_expr/internal.h"

int
arb_expr_get_fmpq(fmpq_t res, const arb_expr_t f)
{
    const fmpq * c = arb_expr_rational(f);
    if (c != NULL)
        fmpq_set(res, c);
    return c != NULL;
}

int
arb_expr_get_fmpq_poly(fmpq_poly_t res, const arb_expr_t f)
{
    fmpq_poly_t den;
    fmpq_poly_init(den);
    int found = arb_expr_degree(f) >= 0 && arb_expr_get_rational(res, den, f);
    fmpq_poly_clear(den);
    return found;
}
