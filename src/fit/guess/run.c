/* Guesses at one short polynomial for a run of pieces. */

#include "fit/internal.h"
#include "base/spoil.h"

/* A series no longer than the precision loses a bit a term, so this many last terms show its end.
 */
#define TELLING_TERMS 32

int
chebarb_fit_guess(arb_chebpoly_t res, const arb_chebfun_t f, slong least, slong len,
                  const chebarb_goal_t goal)
{
    arb_chebpoly_t series;
    mag_t room, top;
    slong n = 8;
    int found = 0;

    arb_chebpoly_init(series);
    mag_init(room);
    mag_init(top);
    len = FLINT_MIN(len, goal->len);
    arb_chebfun_get_bound(room, f);
    mag_sub_lower(room, goal->tol, room);
    mag_set_ui_2exp_si(top, 15, -4);
    mag_mul_lower(room, room, top);
    while (3 * n < 4 * least)
        n *= 2;
    for (; !found; n *= 2)
    {
        arb_chebfun_interpolate(series, top, f, n, goal->prec);

        slong needed = arb_chebfun_chop_length(series, room);

        if (needed > len)
            break;
        if (n <= goal->prec && n > WORD(4) * TELLING_TERMS)
        {
            arb_chebfun_tail_l1(top, series, n - TELLING_TERMS);
            chebarb_spoil_mag(top, 1);
        }
        mag_mul_2exp_si(top, top, 3);
        found = mag_cmp(top, room) <= 0;
        if (found)
            arb_chebfun_head(res, series, needed);
        if (n > 2 * len)
            break;
    }
    arb_chebpoly_clear(series);
    mag_clear(room);
    mag_clear(top);
    chebarb_spoil_arb(res->coeffs, found ? res->length : 0);
    _arb_chebpoly_normalise(res);
    return found;
}

slong
chebarb_fit_short_length(const arb_chebfun_t f, const chebarb_goal_t goal)
{
    slong total = 0, most = goal->prec / 3;

    for (slong i = 0; i < f->length && total < most; i++)
        total += FLINT_MAX(1, arb_chebfun_chop_length(f->pieces[i].poly, goal->tol));
    return chebarb_spoiled_si(FLINT_MIN(total, most), 1, goal->prec);
}
