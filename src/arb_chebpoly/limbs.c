#include "arb_chebpoly/limbs.h"

/* The leading `bits` bits of x's mantissa, as an integer. */
static void
leading_bits(mp_ptr res, const arf_t x, slong bits, slong w)
{
    mp_srcptr limbs;
    slong size;
    ARF_GET_MPN_READONLY(limbs, size, x);
    const slong used = bits <= 0 || size == 0 ? 0 : (bits + FLINT_BITS - 1) / FLINT_BITS;
    const int shift = (int) (-bits & (FLINT_BITS - 1));
    limb_pair window = 0;
    for (slong i = w - 1; i >= 0; i--)
    {
        const slong source = size - used + i;
        window = window << FLINT_BITS | (i < used && source >= 0 ? limbs[source] : 0);
        res[i] = (mp_limb_t) (window >> shift);
    }
}

void
chebarb_limbs_set_arf(mp_ptr res, const arf_t x, const fmpz_t unit, slong w)
{
    leading_bits(res, x, _fmpz_sub_small(ARF_EXPREF(x), unit), w);
    if (ARF_SGNBIT(x))
        LIMBS_DISPATCH(w, limbs_neg, res, res);
}

void
chebarb_limbs_set_fraction(mp_ptr res, const arf_t x, slong w)
{
    const fmpz unit = -FLINT_BITS * w;
    if (arf_cmpabs_2exp_si(x, 0) < 0)
        leading_bits(res, x, _fmpz_sub_small(ARF_EXPREF(x), &unit), w);
    else
        for (slong i = 0; i < w; i++)
            res[i] = UWORD_MAX;
}

void
chebarb_limbs_get_arb(arb_t res, mp_ptr x, const fmpz_t unit, const mag_t err, slong prec, slong w)
{
    const int negative = limbs_sign(x, w) != 0;
    if (negative)
        LIMBS_DISPATCH(w, limbs_neg, x, x);
    while (w > 0 && x[w - 1] == 0)
        w--;
    mag_set(arb_radref(res), err);
    if (w == 0)
    {
        arf_zero(arb_midref(res));
        return;
    }

    slong shift;
    arf_ptr mid = arb_midref(res);
    const int inexact = _arf_set_round_mpn(mid, &shift, x, w, negative, prec, ARF_RND_DOWN);
    _fmpz_add_fast(ARF_EXPREF(mid), unit, w * FLINT_BITS + shift);
    if (inexact)
        arf_mag_add_ulp(arb_radref(res), arb_radref(res), mid, prec);
}
