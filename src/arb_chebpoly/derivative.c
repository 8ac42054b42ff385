#include "chebarb/arb_chebpoly.h"

void
arb_chebpoly_derivative(arb_chebpoly_t res, const arb_chebpoly_t f, slong prec)
{
    const slong len = f->length;
    arb_chebpoly_set(res, f);
    if (len == 0)
        return;

    /* d_(k-1) = d_(k+1) + 2 k c_k is built at index k, then moved down. */
    arb_ptr d = res->coeffs;
    for (slong k = len - 1; k >= 1; k--)
    {
        arb_mul_ui(d + k, d + k, 2 * k, prec);
        if (k + 2 < len)
            arb_add(d + k, d + k, d + k + 2, prec);
    }
    for (slong k = 1; k < len; k++)
        arb_swap(d + k - 1, d + k);
    arb_mul_2exp_si(d, d, -1);
    _arb_chebpoly_set_length(res, len - 1);
    _arb_chebpoly_normalise(res);
}
