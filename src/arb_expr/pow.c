#include "arb_expr/internal.h"

void
arb_expr_pow_ui(arb_expr_t res, const arb_expr_t f, ulong n)
{
    const fmpq * c = arb_expr_rational(f);
    if (n == 1)
        arb_expr_set(res, f);
    else if (n == 0 && arb_expr_root(f)->total)
        arb_expr_set_si(res, 1);
    else if (c != NULL && n <= (ulong) (EXPR_FOLD_BITS / expr_rational_bits(c)))
    {
        fmpq_t power;
        fmpq_init(power);
        fmpq_pow_si(power, c, (slong) n);
        arb_expr_set_fmpq(res, power);
        fmpq_clear(power);
    }
    else
    {
        expr_node * node = arb_expr_node_new(EXPR_POW_UI, f, 1);
        node->exponent = n;
        arb_expr_install(res, node);
    }
}

void
arb_expr_pow(arb_expr_t res, const arb_expr_t f, const arb_expr_t g)
{
    const fmpq * e = arb_expr_rational(g);
    arb_expr_t t;
    arb_expr_init(t);

    if (e != NULL && fmpz_is_one(fmpq_denref(e)) && fmpz_bits(fmpq_numref(e)) < FLINT_BITS - 1)
    {
        slong n = fmpz_get_si(fmpq_numref(e));
        arb_expr_pow_ui(res, f, FLINT_ABS(n));
        if (n < 0)
        {
            arb_expr_set_si(t, 1);
            arb_expr_div(res, t, res);
        }
    }
    else if (e != NULL && fmpz_is_one(fmpq_numref(e)) && fmpz_equal_si(fmpq_denref(e), 2))
        arb_expr_call(res, "sqrt", f);
    else if (arb_expr_is_constant(g))
        arb_expr_combine(res, EXPR_POW, NULL, f, g);
    else
    {
        arb_expr_call(t, "log", f);
        arb_expr_mul(t, g, t);
        arb_expr_call(res, "exp", t);
    }
    arb_expr_clear(t);
}
