#include <math.h>
#include "arb_chebfun/internal.h"

void
arb_chebfun_tail_l1(mag_t res, const arb_chebpoly_t f, slong len)
{
    mag_t c;

    mag_init(c);
    mag_zero(res);
    for (slong k = f->length - 1; k >= len; k--)
    {
        arf_get_mag(c, arb_midref(f->coeffs + k));
        mag_add(res, res, c);
    }
    mag_clear(c);
}

slong
arb_chebfun_chop_length(const arb_chebpoly_t f, const mag_t tol)
{
    slong len = f->length;
    mag_t c, sum;

    mag_init(c);
    mag_init(sum);
    for (; len > 0; len--)
    {
        arf_get_mag(c, arb_midref(f->coeffs + len - 1));
        mag_add(sum, sum, c);
        if (mag_cmp(sum, tol) > 0)
            break;
    }
    mag_clear(c);
    mag_clear(sum);
    return len;
}

void
arb_chebfun_head(arb_chebpoly_t res, const arb_chebpoly_t f, slong len)
{
    len = FLINT_MIN(len, f->length);
    arb_chebpoly_fit_length(res, len);
    for (slong k = 0; k < len; k++)
        arb_get_mid_arb(res->coeffs + k, f->coeffs + k);
    _arb_chebpoly_set_length(res, len);
    _arb_chebpoly_normalise(res);
}

double
arb_chebfun_log2(const mag_t x)
{
    return fmpz_get_d(MAG_EXPREF(x)) + log2((double) MAG_MAN(x)) - MAG_BITS;
}
