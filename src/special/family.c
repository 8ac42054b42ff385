/* What the families of functions share. */

#include "special/internal.h"

#define MAX_RETRIES 4

void
special_accurately(acb_t res, special_func f, int kind, arb_srcptr params, const acb_t z,
                   slong prec)
{
    slong wp = prec + SPECIAL_LOSS_BITS, last = WORD_MIN;
    for (int i = 0; i <= MAX_RETRIES; i++)
    {
        f(res, kind, params, z, wp);
        slong bits = acb_rel_accuracy_bits(res);
        if (bits >= prec - SPECIAL_LOSS_BITS || (bits > 0 && bits <= last) ||
            (i > 0 && !acb_is_finite(res)))
            return;
        last = bits;
        wp += bits > 0 ? prec - bits + SPECIAL_LOSS_BITS : wp;
    }
}

int
special_are_moderate(arb_srcptr params, int count, slong bits)
{
    for (int i = 0; i < count; i++)
        if (arf_cmpabs_2exp_si(arb_midref(params + i), bits) > 0 ||
            mag_cmp_2exp_si(arb_radref(params + i), bits) > 0)
            return 0;
    return 1;
}

void
special_enclose_real(arb_t res, const special_family * family, int kind, arb_srcptr params,
                     const arb_t x, slong prec)
{
    acb_t z, value;
    acb_init(z);
    acb_init(value);
    acb_set_arb(z, x);
    family->enclose(value, kind, params, z, prec);
    arb_swap(res, acb_realref(value));
    acb_clear(z);
    acb_clear(value);
}
