/* See doc/proofs/polynomials.rst, "fixed-point transform". */

#include "arb_chebpoly/limbs.h"
#include "chebarb/arb_chebpoly.h"

void
arb_chebpoly_nodes(arb_ptr res, slong n, slong prec)
{
    const slong w = limbs_width(prec + (slong) FLINT_BIT_COUNT(n) + 4);
    mp_ptr cosines = flint_malloc((n / 2 + 1) * w * sizeof(mp_limb_t));
    const fmpz unit = 1 - FLINT_BITS * w;
    mag_t err;
    mag_init(err);
    mag_set_ui_2exp_si(err, 2, unit);
    chebarb_limbs_cosines(cosines, n, w);
    for (slong j = 0; 2 * j <= n; j++)
    {
        mpn_rshift(cosines + j * w, cosines + j * w, w, 1);
        if (j == 0 || 2 * j == n)
            arb_set_ui(res + j, j == 0);
        else
            chebarb_limbs_get_arb(res + j, cosines + j * w, &unit, err, prec, w);
        arb_neg(res + n - j, res + j);
    }
    mag_clear(err);
    flint_free(cosines);
}
