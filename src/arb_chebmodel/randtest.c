#include "base/compat.h"
#include "chebarb/arb_chebmodel.h"

void
arb_chebmodel_randtest(arb_chebmodel_t res, flint_rand_t state, slong len, slong prec,
                       slong mag_bits)
{
    mag_t err;

    mag_init(err);
    arb_chebmodel_zero(res);
    arb_chebpoly_randtest(res->poly, state, len, prec, mag_bits);
    mag_randtest(err, state, mag_bits);
    if (n_randint(state, 2))
        arb_chebmodel_add_error_l1(res, err);
    mag_randtest(err, state, mag_bits);
    if (n_randint(state, 3) == 0)
        arb_chebmodel_add_error_sup(res, err);
    mag_clear(err);
}
