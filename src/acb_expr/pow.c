#include "acb_expr/internal.h"

void
acb_expr_pow_ui(acb_expr_t res, const acb_expr_t f, ulong n)
{
    acb_expr_t base;

    acb_expr_init(base);
    acb_expr_set(base, f);
    if (n == 0)
        acb_expr_formulas(res, "(a + x)^0", "0", base);
    else
        acb_expr_set(res, base);
    for (slong bit = (slong) FLINT_BIT_COUNT(n) - 2; bit >= 0; bit--)
    {
        acb_expr_mul(res, res, res);
        if (n >> bit & 1)
            acb_expr_mul(res, res, base);
    }
    acb_expr_clear(base);
}

void
acb_expr_pow(acb_expr_t res, const acb_expr_t f, const acb_expr_t g)
{
    const fmpq * e = acb_expr_is_real(g) ? arb_expr_rational(g->re) : NULL;
    acb_expr_t t;

    acb_expr_init(t);
    if (acb_expr_is_real(f) && acb_expr_is_real(g))
        arb_expr_pow(t->re, f->re, g->re);
    else if (e != NULL && fmpz_is_one(fmpq_denref(e)) && fmpz_bits(fmpq_numref(e)) < FLINT_BITS - 1)
    {
        const slong n = fmpz_get_si(fmpq_numref(e));

        acb_expr_set_si_si(t, 1, 0);
        if (n < 0)
            acb_expr_div(t, t, f);
        acb_expr_pow_ui(t, n < 0 ? t : f, FLINT_ABS(n));
    }
    else if (e != NULL && fmpz_is_one(fmpq_numref(e)) && fmpz_equal_si(fmpq_denref(e), 2))
        acb_expr_elementary(t, "sqrt", f);
    else
    {
        acb_expr_elementary(t, "log", f);
        acb_expr_mul(t, g, t);
        acb_expr_elementary(t, "exp", t);
    }
    acb_expr_swap(res, t);
    acb_expr_clear(t);
}
