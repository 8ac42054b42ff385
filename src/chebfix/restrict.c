/* Restriction by Clenshaw's recurrence on polynomials; see doc/proofs/fixed.rst, "restriction". */

#include <limits.h>
#include <string.h>
#include "chebfix/limbs.h"
#include <flint/ulong_extras.h>

/* The map x = (centre + half t) / scale. */
typedef struct
{
    slong centre, half, scale;
} affine_map;

LIMBS_INLINE void
multiply(ulong * res, const ulong * x, ulong c, slong width)
{
    ulong carry = 0;

    if (width > LIMBS_SMALL)
        mpn_mul_1(res, x, width, c);
    else
#pragma GCC unroll 4
        for (slong l = 0; l < width; l++)
            res[l] = limbs_muladd(&carry, x[l], c, 0);
}

/* At least `used` limbs, and one more than x needs, as far as the width allows. */
static slong
widen_for(slong used, const ulong * x, slong width)
{
    const ulong sign = limbs_sign(x, width);
    slong size = width;

    while (size >= used && x[size - 1] == sign && limbs_sign(x, size - 1) == sign)
        size--;
    return FLINT_MIN(size + 1, width);
}

/* Replaces `older` by 2 x newer - older. Both have zeros past their lengths. */
LIMBS_INLINE void
recur(chebfix_t older, const chebfix_t newer, affine_map x, ulong * scratch, slong width)
{
    const ulong centre = 2 * (ulong) FLINT_ABS(x.centre);
    ulong local[2 * LIMBS_SMALL] = {0};
    ulong * term = width <= LIMBS_SMALL ? local : scratch;
    slong used = FLINT_MIN(width, LIMBS_SMALL + 1); /* high coefficients need few limbs */

    for (slong j = older->length - 1; j >= 0; j--)
    {
        const ulong * own = newer->limbs + j * width;
        ulong * res = older->limbs + j * width;

        if (used < width)
            used = widen_for(widen_for(used, res, width), j > 0 ? own - width : own, width);

        /* 2 t T_0 = 2 T_1, and 2 t T_j = T_(j-1) + T_(j+1). */
        if (j > 0)
            limbs_add(term, own + width, own - width, used);
        else
            limbs_copy(term, own + width, used);
        if (j == 1)
            limbs_add(term, term, own - width, used);
        multiply(term, term, (ulong) x.half, used);
        multiply(term + used, own, centre, used);
        limbs_add_or_sub(term, term, term + used, x.centre < 0, used);
        limbs_divide(term, used, (ulong) x.scale);
        limbs_sub(res, term, res, used);
        if (used < width)
            memset(res + used, limbs_sign(res, used) ? UCHAR_MAX : 0, (width - used) * sizeof *res);
    }
}

static void
clenshaw_step(chebfix_t older, const chebfix_t newer, affine_map x, ulong * scratch)
{
    const slong width = newer->width;

    older->length = FLINT_MAX(older->length, newer->length + 1);
    LIMBS_DISPATCH(width, recur, older, newer, x, scratch);
    while (older->length > 0 && mpn_zero_p(chebfix_coeff(older, older->length - 1), width))
        older->length--;
}

/* Coefficients first to last - 1 of f, as a polynomial that shares f's limbs; its err is 0. */
static void
view_init(chebfix_t view, const chebfix_t f, slong first, slong last)
{
    chebfix_init(view);
    view->limbs = chebfix_coeff(f, first);
    view->length = last - first;
    view->width = f->width;
    view->exp = f->exp;
    chebfix_finish(view);
}

static void
view_clear(chebfix_t view)
{
    view->limbs = NULL;
    chebfix_clear(view);
}

/* Sets res to f's polynomial at x, without the constant term, which may be far larger. */
static void
compose_variation(chebfix_t res, const chebfix_t f, affine_map x, slong grid)
{
    const slong len = f->length;
    chebfix_t variation, older;
    mag_t size;

    view_init(variation, f, 1, len);
    chebfix_init(older);
    mag_init(size);
    mag_add_ui_2exp_si(size, variation->norm, len * (len + 1), grid);
    mag_mul_ui(size, size, 2 * len);
    mag_mul_ui(size, size, x.scale);
    mag_add_ui_2exp_si(size, size, 1, grid + FLINT_BITS); /* two limbs at least */
    chebfix_reset(res, len + 2, size, grid);
    chebfix_reset(older, len + 2, size, grid);
    res->length = older->length = 0;

    ulong * scratch = flint_malloc(2 * res->width * sizeof(ulong));

    for (slong k = len - 1; k >= 0; k--)
    {
        x.scale *= k > 0 ? 1 : 2; /* the last step takes x for 2 x */
        clenshaw_step(older, res, x, scratch);
        chebfix_swap(res, older);
        if (k > 0)
            limbs_add_shifted(res->limbs, res->width, chebfix_coeff(f, k), f->width, grid - f->exp,
                              1);
        res->length = FLINT_MAX(res->length, 1);
    }
    mag_set_ui_2exp_si(res->err, len * (len + 1), grid);
    chebfix_finish(res);
    flint_free(scratch);
    view_clear(variation);
    chebfix_clear(older);
    mag_clear(size);
}

void
chebfix_restrict(chebfix_t res, const chebfix_t f, slong lo, slong hi, slong whole, slong grid)
{
    const slong common = (slong) n_gcd(n_gcd(whole, hi), lo);
    const affine_map x = {(lo + hi - whole) / common, (hi - lo) / common, whole / common};
    chebfix_t constant, variation;

    chebfix_zero(res);
    mag_set(res->err, f->err);
    if (f->length == 0)
        return;
    view_init(constant, f, 0, 1);
    chebfix_init(variation);
    /* The recurrence's noise then rounds to zero, and leaves no tail. */
    compose_variation(variation, f, x, grid - 2 * (slong) FLINT_BIT_COUNT(f->length) - 2);
    chebfix_add(res, variation, 1, grid);
    chebfix_add(res, constant, 1, grid);
    view_clear(constant);
    chebfix_clear(variation);
}
