#include "result/internal.h"

void
chebarb_mag_format(char text[CHEBARB_MAG_TEXT_SIZE], const mag_t x, int round_up)
{
    /* Exponents are clamped to this, which MPFR's default range holds. */
    const slong limit = WORD(1) << 29;
    int tiny = mag_cmp_2exp_si(x, -limit)<0, huge = mag_cmp_2exp_si(x, limit)> 0;

    if (mag_is_zero(x) || (tiny && !round_up) || mag_is_inf(x) || (huge && round_up))
    {
        snprintf(text, CHEBARB_MAG_TEXT_SIZE, "%s", huge ? "inf" : "0");
        return;
    }

    mpfr_rnd_t rounding = round_up ? MPFR_RNDU : MPFR_RNDD;
    mpfr_exp_t exponent;
    char digits[8];
    mpfr_t y;

    mpfr_init2(y, MAG_BITS);
    if (tiny || huge)
        mpfr_set_ui_2exp(y, 1, tiny ? -limit : limit, rounding);
    else
        mpfr_set_ui_2exp(y, MAG_MAN(x), fmpz_get_si(MAG_EXPREF(x)) - MAG_BITS, rounding);
    mpfr_get_str(digits, &exponent, 10, 3, y, rounding);
    snprintf(text, CHEBARB_MAG_TEXT_SIZE, "%c.%se%d", digits[0], digits + 1, (int) exponent - 1);
    mpfr_clear(y);
}
