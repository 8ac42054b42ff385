#include "chebarb/arb_chebpoly.h"

void
arb_chebpoly_definite_integral(arb_t res, const arb_chebpoly_t f, slong prec)
{
    arb_t sum, term;
    arb_init(sum);
    arb_init(term);
    for (slong k = 2 * ((f->length + 1) / 2) - 2; k >= 0; k -= 2)
    {
        arb_div_si(term, f->coeffs + k, 1 - k * k, prec);
        arb_add(sum, sum, term, prec);
    }
    arb_mul_2exp_si(res, sum, 1);
    arb_clear(sum);
    arb_clear(term);
}
