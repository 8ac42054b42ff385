#include "report/section.h"

/* Lowers room to a quarter of the gap between two balls. */
static void
keep_apart(mag_t room, const arb_t x, const arb_t y)
{
    arb_t difference;
    mag_t gap;

    arb_init(difference);
    mag_init(gap);
    arb_sub(difference, x, y, WORD(2) * MAG_BITS);
    arb_get_mag_lower(gap, difference);
    mag_mul_2exp_si(gap, gap, -2);
    mag_min(room, room, gap);
    arb_clear(difference);
    mag_clear(gap);
}

/* See doc/proofs/printing.rst, "root enclosures". */
slong
chebarb_ball_room(mag_t room, arb_srcptr x, slong len, slong i, arb_srcptr other, slong other_len)
{
    slong j = 0;

    for (slong end = other_len; j < end;)
    {
        const slong middle = (j + end) / 2;

        if (arf_cmp(arb_midref(other + middle), arb_midref(x + i)) < 0)
            j = middle + 1;
        else
            end = middle;
    }
    mag_inf(room);
    if (i > 0)
        keep_apart(room, x + i, x + i - 1);
    if (i + 1 < len)
        keep_apart(room, x + i, x + i + 1);
    if (j > 0)
        keep_apart(room, x + i, other + j - 1);
    if (j < other_len)
        keep_apart(room, x + i, other + j);
    return j;
}
