#include "arb_chebfun/walk.h"
#include "base/spoil.h"

/* Newton's method may take this many steps before it starts to double the digits. */
#define SLOW_STEPS 24

void
arb_chebfun_guess_root(arb_t res, const arb_chebpoly_t f, const arb_chebpoly_t slope, int sign,
                       slong prec)
{
    arf_ptr t = arb_midref(res);
    arf_t bracket[2];
    arb_t step, rate;

    arf_init_set_si(bracket[0], -2);
    arf_init_set_si(bracket[1], 2);
    arb_init(step);
    arb_init(rate);
    arb_zero(res);
    for (slong i = SLOW_STEPS + (slong) FLINT_BIT_COUNT(prec); i > 0; i--)
    {
        arb_chebpoly_evaluate(step, f, res, prec);

        int side = sign * arf_sgn(arb_midref(step));

        if (side == 0 || arf_equal_si(t, -side))
            break;
        arf_set(bracket[side > 0], t);
        arb_chebpoly_evaluate(rate, slope, res, prec);
        arf_div(arb_midref(step), arb_midref(step), arb_midref(rate), prec, ARF_RND_DOWN);
        arf_sub(t, t, arb_midref(step), prec, ARF_RND_NEAR);
        if (arf_is_nan(t) || arf_cmpabs_2exp_si(t, 0) > 0)
            arf_set_si(t, -side);
        if (arf_cmpabs_2exp_si(arb_midref(step), -prec / 2 - 4) < 0)
            break;
        if (arf_cmp(t, bracket[0]) <= 0 || arf_cmp(t, bracket[1]) >= 0)
        {
            arf_add(t, bracket[0], bracket[1], prec, ARF_RND_NEAR);
            arf_mul_2exp_si(t, t, -1);
            /* The bracket starts wider than [-1, 1], so that the ends can be tried. */
            if (arf_cmpabs_2exp_si(t, 0) > 0)
                arf_set_si(t, arf_sgn(t));
        }
    }
    chebarb_spoil_arb(res, 1);
    arf_clear(bracket[0]);
    arf_clear(bracket[1]);
    arb_clear(step);
    arb_clear(rate);
}
