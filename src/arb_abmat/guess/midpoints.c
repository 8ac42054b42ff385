#include "arb_abmat/internal.h"

static void *
init(slong len)
{
    return _arb_vec_init(len);
}

static void
clear(void * vec, slong len)
{
    _arb_vec_clear(vec, len);
}

static void
zero(void * vec, slong len)
{
    _arb_vec_zero(vec, len);
}

static void
one(void * x)
{
    arb_one(x);
}

static void
copy(void * res, const void * vec, slong len)
{
    for (slong i = 0; i < len; i++)
        arb_get_mid_arb((arb_ptr) res + i, (arb_srcptr) vec + i);
}

static void
dot(void * res, int sign, const void * a, const void * b, slong len, slong prec)
{
    arb_approx_dot(res, res, sign < 0, a, 1, b, 1, len, prec);
}

static void
axpy(void * res, int sign, const void * c, const void * vec, slong len, slong prec)
{
    if (!arb_is_zero(c))
        for (slong i = 0; i < len; i++)
            dot((arb_ptr) res + i, sign, c, (arb_srcptr) vec + i, 1, prec);
}

static void
divide(void * res, const void * c, slong prec)
{
    arf_ptr x = arb_midref((arb_ptr) res);
    arf_div(x, x, arb_midref((arb_srcptr) c), prec, ARF_RND_NEAR);
}

static int
reflector(void * pivot, void * x, slong len, slong prec)
{
    arb_ptr v = x;
    arf_ptr norm = arb_midref((arb_ptr) pivot), first = arb_midref(v);

    arb_approx_dot(pivot, NULL, 0, v, 1, v, 1, len, prec);
    if (arf_is_special(norm))
        return 0;
    arf_sqrt(norm, norm, prec, ARF_RND_NEAR);
    if (arf_sgn(first) < 0)
        arf_neg(norm, norm);
    arf_add(first, first, norm, prec, ARF_RND_NEAR);

    arf_t scale;
    arf_init(scale);
    arf_mul(scale, norm, first, prec, ARF_RND_NEAR);
    arf_rsqrt(scale, scale, prec, ARF_RND_NEAR);
    for (slong i = 0; i < len; i++)
        arf_mul(arb_midref(v + i), arb_midref(v + i), scale, prec, ARF_RND_NEAR);
    arf_neg(norm, norm);
    arf_clear(scale);
    return 1;
}

const arb_abmat_arithmetic arb_abmat_midpoints = {
    sizeof(arb_struct), init, clear, zero, one, copy, dot, axpy, divide, reflector};
