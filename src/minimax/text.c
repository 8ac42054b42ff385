/* Numbers as the authors of mathematical libraries write them. */

#include <string.h>
#include "minimax/internal.h"

int
minimax_put_hex(chebarb_text_t out, const fmpq_t x)
{
    const slong shift = (slong) fmpz_val2(fmpq_denref(x));
    fmpz_t mantissa;

    if ((slong) fmpz_bits(fmpq_denref(x)) != shift + 1)
        return 0;
    fmpz_init(mantissa);
    fmpz_abs(mantissa, fmpq_numref(x));

    const slong top = FLINT_MAX((slong) fmpz_bits(mantissa) - 1, 0);

    fmpz_mul_2exp(mantissa, mantissa, (4 - top % 4) % 4);

    char * digits = fmpz_get_str(NULL, 16, mantissa);
    slong len = (slong) strlen(digits);

    while (len > 1 && digits[len - 1] == '0')
        len--;
    chebarb_text_printf(out, "%s0x%c%s", fmpq_sgn(x) < 0 ? "-" : "", *digits, len > 1 ? "." : "");
    chebarb_text_append_bytes(out, digits + 1, len - 1);
    chebarb_text_printf(out, "p%+ld", (long) (top - shift));
    flint_free(digits);
    fmpz_clear(mantissa);
    return 1;
}

void
minimax_put_power_of_two(chebarb_text_t out, const mag_t x)
{
    const slong prec = 64;
    fmpz_t hundredths;
    arf_t most;
    arb_t e;

    if (mag_is_special(x))
    {
        chebarb_text_append(out, mag_is_zero(x) ? "0" : "inf");
        return;
    }
    fmpz_init(hundredths);
    arf_init(most);
    arb_init(e);
    arf_set_mag(arb_midref(e), x);
    arb_log_base_ui(e, e, 2, prec);
    arb_mul_ui(e, e, 100, prec);
    arb_get_ubound_arf(most, e, prec);
    arf_get_fmpz(hundredths, most, ARF_RND_CEIL);
    chebarb_text_append(out, fmpz_sgn(hundredths) < 0 ? "2^-" : "2^");
    fmpz_abs(hundredths, hundredths);

    const int fraction = (int) fmpz_fdiv_ui(hundredths, 100);

    fmpz_fdiv_q_ui(hundredths, hundredths, 100);
    chebarb_text_take(out, fmpz_get_str(NULL, 10, hundredths));
    chebarb_text_printf(out, ".%02d", fraction);
    fmpz_clear(hundredths);
    arf_clear(most);
    arb_clear(e);
}
