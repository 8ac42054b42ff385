#include <string.h>
#include "chebfix/limbs.h"

/* The norm sums this many leading bits of each coefficient. */
#define NORM_BITS 30

void
chebfix_init(chebfix_t f)
{
    *f = (chebfix_struct){.width = 1};
    mag_init(f->norm);
    mag_init(f->err);
}

void
chebfix_clear(chebfix_t f)
{
    flint_free(f->limbs);
    mag_clear(f->norm);
    mag_clear(f->err);
}

chebfix_struct *
chebfix_vec_init(slong count)
{
    chebfix_struct * vec = flint_malloc(FLINT_MAX(count, 1) * sizeof *vec);

    for (slong i = 0; i < count; i++)
        chebfix_init(vec + i);
    return vec;
}

void
chebfix_vec_clear(chebfix_struct * vec, slong count)
{
    for (slong i = 0; i < count && vec != NULL; i++)
        chebfix_clear(vec + i);
    flint_free(vec);
}

void
chebfix_zero(chebfix_t f)
{
    f->length = 0;
    mag_zero(f->norm);
    mag_zero(f->err);
}

void
chebfix_swap(chebfix_t f, chebfix_t g)
{
    const chebfix_struct held = *f;

    *f = *g;
    *g = held;
}

slong
chebfix_log2(const mag_t x)
{
    const slong limit = CHEBFIX_MAX_EXP << 8;

    if (mag_is_special(x))
        return mag_is_zero(x) ? -limit : limit;
    if (fmpz_bits(MAG_EXPREF(x)) >= FLINT_BIT_COUNT(limit))
        return fmpz_sgn(MAG_EXPREF(x)) * limit;
    return MAG_EXP(x);
}

slong
chebfix_log2_size(const chebfix_struct * f, slong count)
{
    slong e = WORD_MIN;

    for (slong i = 0; i < count; i++)
        e = FLINT_MAX(e, FLINT_MAX(chebfix_log2(f[i].norm), chebfix_log2(f[i].err)));
    return e;
}

void
chebfix_bound(mag_t res, const chebfix_t f)
{
    mag_add(res, f->norm, f->err);
}

void
chebfix_add_ulps(chebfix_t f, slong count, slong e)
{
    mag_add_ui_2exp_si(f->err, f->err, count, e);
}

slong
chebfix_width(const mag_t norm, slong grid)
{
    const slong bits = FLINT_MAX(chebfix_log2(norm) - grid, 0) + 4;

    return (bits + FLINT_BITS - 1) / FLINT_BITS;
}

void
chebfix_reset(chebfix_t f, slong len, const mag_t norm, slong grid)
{
    flint_free(f->limbs);
    f->length = len;
    f->width = chebfix_width(norm, grid);
    f->exp = grid;
    f->limbs = flint_malloc(FLINT_MAX(len, 1) * f->width *
                            sizeof(ulong)); /* calloc is slow on small blocks */
    memset(f->limbs, 0, len * f->width * sizeof(ulong));
}

/* The least b with -2^b <= c_k < 2^b for all k. */
static slong
max_bits(const chebfix_t f)
{
    const slong len = f->length, width = f->width;
    slong top = 0;
    ulong any = 0; /* the bits in use of limb `top` */

    for (const ulong * x = f->limbs; x < f->limbs + len * width; x += width)
    {
        const ulong sign = limbs_sign(x, width);
        slong i = width - 1;

        while (i > top && x[i] == sign)
            i--;
        any = (i > top ? 0 : any) | (x[i] ^ sign);
        top = i;
    }
    return top * FLINT_BITS + (slong) FLINT_BIT_COUNT(any);
}

/* See doc/proofs/fixed.rst, "norm". */
void
chebfix_finish(chebfix_t f)
{
    while (f->length > 0 && mpn_zero_p(chebfix_coeff(f, f->length - 1), f->width))
        f->length--;
    mag_zero(f->norm);
    if (f->length == 0)
        return;

    const slong bits = max_bits(f), shift = FLINT_MAX(bits - NORM_BITS, 0), width = f->width;
    const slong limb = shift / FLINT_BITS, offset = shift % FLINT_BITS;
    ulong sum = shift > 0 ? f->length : 0;

    for (const ulong *x = f->limbs, *end = x + f->length * width; x < end; x += width)
    {
        const ulong high = limb + 1 < width ? x[limb + 1] : limbs_sign(x, width);
        const slong top = (slong) limbs_funnel(x[limb], high, offset);

        sum += FLINT_ABS(top);
    }
    mag_set_ui_2exp_si(f->norm, sum, f->exp + shift);
}
