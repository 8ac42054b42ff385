#include "chebarb/arb_chebpoly.h"

/* Sets res to the coefficient of T_k, by 2 T_i T_j = T_(i+j) + T_|i-j|; factors is scratch space
   for shallow copies of the 2 len2 + 1 terms, so that the sum is rounded once. */
static void
product_coefficient(arb_t res, arb_srcptr f, slong len1, arb_srcptr g, slong len2, slong k,
                    arb_ptr factors, slong prec)
{
    slong count = 0;
    for (slong j = 0; j < len2; j++)
    {
        const slong partners[3] = {k - j, j + k, k > 0 ? j - k : -1};
        for (int m = 0; m < 3; m++)
        {
            if (partners[m] < 0 || partners[m] >= len1)
                continue;
            factors[count++] = f[partners[m]];
            factors[count++] = g[j];
        }
    }
    arb_dot(res, NULL, 0, factors, 2, factors + 1, 2, count / 2, prec);
    arb_mul_2exp_si(res, res, -1);
}

void
arb_chebpoly_mul_classical(arb_chebpoly_t res, const arb_chebpoly_t f, const arb_chebpoly_t g,
                           slong prec)
{
    if (f->length < g->length)
    {
        arb_chebpoly_mul_classical(res, g, f, prec);
        return;
    }
    if (g->length <= 1)
    {
        if (g->length == 0)
            arb_chebpoly_zero(res);
        else
            arb_chebpoly_scalar_mul(res, f, g->coeffs, prec);
        return;
    }

    const slong len = f->length + g->length - 1;
    arb_ptr factors = flint_malloc((4 * g->length + 2) * sizeof(arb_struct));
    arb_chebpoly_t h;
    arb_chebpoly_init(h);
    arb_chebpoly_fit_length(h, len);
    for (slong k = 0; k < len; k++)
        product_coefficient(h->coeffs + k, f->coeffs, f->length, g->coeffs, g->length, k, factors,
                            prec);
    _arb_chebpoly_set_length(h, len);
    _arb_chebpoly_normalise(h);
    arb_chebpoly_swap(res, h);
    arb_chebpoly_clear(h);
    flint_free(factors);
}
