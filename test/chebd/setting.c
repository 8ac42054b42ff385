#include <fenv.h>
#include "chebd/setting.h"

#ifdef __SSE2__
#include <xmmintrin.h>
/* Flush results to zero, and read subnormal operands as zero. */
#define FLUSH_BITS 0x8040u
#endif

void
enter_setting(slong setting)
{
    static const int modes[4] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    CHECK(fesetround(modes[setting % 4]) == 0);
#ifdef __SSE2__
    _mm_setcsr(setting % SETTINGS >= 4 ? _mm_getcsr() | FLUSH_BITS : _mm_getcsr() & ~FLUSH_BITS);
#endif
}

void
leave_setting(void)
{
    enter_setting(0);
}

double
random_double(flint_rand_t state)
{
    return (double) (n_randlimb(state) >> 11 | UWORD(1) << 52) * 0x1p-53;
}

void
draw_chebd(chebd_t res, flint_rand_t state, slong len)
{
    const ulong kind = n_randint(state, 6);
    const double scale = kind == 5 ? ldexp(1, -(int) test_randrange(state, 480, 1060))
                                   : ldexp(1, (int) test_randrange(state, -30, 30));
    chebd_resize(res, len);
    res->err = 0;
    for (slong k = 0; k < len; k++)
    {
        double x = random_double(state);
        if (kind == 0)
            x = k == 0 ? 1 + 0x1p-52 : 0x1.fp-53;
        else if (kind == 1)
            x = k == 0 ? 1 + 0x1p-52 : 0x1p-70;
        else if (kind == 2)
            x = 1 + 0x1p-52;
        else if (kind >= 4 && n_randint(state, 2))
            x = -x;
        res->c[k] = scale * x;
    }
}

int
chebd_holds(const chebd_t f, const arb_chebpoly_t truth)
{
    if (isinf(f->err))
        return 1;
    arb_chebpoly_t difference;
    mag_t lower, upper;
    arb_chebpoly_init(difference);
    mag_init(lower);
    mag_init(upper);
    chebd_get_chebpoly(difference, f, 0);
    arb_chebpoly_sub(difference, difference, truth, 100);
    arb_chebpoly_norm_sup(lower, upper, difference, 1.01);
    const int holds = mag_is_finite(upper) && (mag_is_zero(lower) || mag_get_d(lower) <= f->err);
    arb_chebpoly_clear(difference);
    mag_clear(lower);
    mag_clear(upper);
    return holds;
}

void
chebd_edge(arb_chebpoly_t res, const chebd_t f, int side)
{
    arb_t shift, c0;
    arb_init(shift);
    arb_init(c0);
    chebd_get_chebpoly(res, f, 0);
    arb_set_d(shift, side * f->err);
    arb_chebpoly_get_coeff_arb(c0, res, 0);
    arb_add(c0, c0, shift, ARF_PREC_EXACT);
    arb_chebpoly_set_coeff_arb(res, 0, c0);
    arb_clear(shift);
    arb_clear(c0);
}
