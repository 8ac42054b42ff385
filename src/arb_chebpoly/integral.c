#include "chebarb/arb_chebpoly.h"

/* The value at -1 of the primitive without a constant term, negated. Each c_k enters once, so the
   radius is as small as it can be: c_0 - c_1 / 4 - sum of (-1)^k c_k / (k^2 - 1). */
static void
constant_of_integration(arb_t res, arb_srcptr c, slong len, slong prec)
{
    arb_t term;
    arb_init(term);
    arb_zero(res);
    for (slong k = len - 1; k >= 1; k--)
    {
        if (arb_is_zero(c + k))
            continue;
        arb_div_si(term, c + k, k == 1 ? 4 : k % 2 ? 1 - k * k : k * k - 1, prec);
        arb_sub(res, res, term, prec);
    }
    arb_add(res, res, c, prec);
    arb_clear(term);
}

void
arb_chebpoly_integral(arb_chebpoly_t res, const arb_chebpoly_t f, slong prec)
{
    const slong len = f->length;
    if (len == 0)
    {
        arb_chebpoly_zero(res);
        return;
    }

    arb_chebpoly_t g;
    arb_chebpoly_init(g);
    arb_chebpoly_fit_length(g, len + 1);
    constant_of_integration(g->coeffs, f->coeffs, len, prec);
    for (slong k = 1; k <= len; k++)
    {
        arb_ptr d = g->coeffs + k;
        arb_mul_2exp_si(d, f->coeffs + k - 1, k == 1);
        if (k + 1 < len)
            arb_sub(d, d, f->coeffs + k + 1, prec);
        arb_div_ui(d, d, 2 * k, prec);
    }
    _arb_chebpoly_set_length(g, len + 1);
    _arb_chebpoly_normalise(g);
    arb_chebpoly_swap(res, g);
    arb_chebpoly_clear(g);
}
