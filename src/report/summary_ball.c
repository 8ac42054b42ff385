#include "base/bits.h"
#include "report/decimal.h"
#include "report/section.h"

#define BALL_DIGITS 32
/* A little over log10(2). */
#define DIGITS_PER_BIT 0.30103

/* Whether x is exact, and has few decimal digits. */
static int
is_short(const arb_t x)
{
    return arb_is_exact(x) && arb_bits(x) <= BALL_DIGITS &&
           arf_cmpabs_2exp_si(arb_midref(x), 64) < 0 &&
           (arb_is_zero(x) || arf_cmpabs_2exp_si(arb_midref(x), -BALL_DIGITS) > 0);
}

/* The significant digits of x that lie above a level, and two more. */
static slong
digits_above(const arb_t x, const mag_t level)
{
    const slong most = arb_bits(x) + CHEBARB_DECIMAL_EXTRA_DIGITS;
    mag_t size;

    mag_init(size);
    arf_get_mag(size, arb_midref(x));

    const slong bits = mag_is_zero(level) ? most : chebarb_bits_between(size, level, most);

    mag_clear(size);
    return (slong) (DIGITS_PER_BIT * (double) bits) + 2;
}

void
chebarb_summary_ball(chebarb_text_t out, const char * before, const arb_t x, const mag_t level)
{
    const slong known = digits_above(x, arb_radref(x));
    const slong wanted = FLINT_MAX(digits_above(x, level) + 1, BALL_DIGITS);

    chebarb_text_append(out, before);
    if (is_short(x))
        chebarb_text_take(out, chebarb_decimal_round(arb_midref(x), arb_radref(x), ARF_RND_NEAR));
    else
        chebarb_text_take(out, arb_get_str(x, FLINT_MIN(known, wanted), ARB_STR_MORE));
}
