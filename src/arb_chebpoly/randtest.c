#include "base/compat.h"
#include "chebarb/arb_chebpoly.h"

void
arb_chebpoly_randtest(arb_chebpoly_t res, flint_rand_t state, slong len, slong prec, slong mag_bits)
{
    const ulong kind = n_randint(state, 3);
    arb_chebpoly_fit_length(res, len);
    for (slong k = 0; k < len; k++)
    {
        if (kind == 0)
            arb_randtest_exact(res->coeffs + k, state, prec, mag_bits);
        else if (kind == 1)
            arb_randtest_precise(res->coeffs + k, state, prec, mag_bits);
        else
            arb_randtest(res->coeffs + k, state, prec, mag_bits);
    }
    _arb_chebpoly_set_length(res, len);
    _arb_chebpoly_normalise(res);
}
