#include "base/dump.h"

void
chebarb_dump_header(chebarb_text_t text, const char * kind, slong version)
{
    chebarb_text_printf(text, "chebarb %s ", kind);
    chebarb_dump_si(text, version);
}

void
chebarb_dump_si(chebarb_text_t text, slong x)
{
    chebarb_text_printf(text, "%lld\n", (long long) x);
}

static void
dump_fmpz(chebarb_text_t text, const fmpz_t x, int base)
{
    char * digits = flint_malloc(fmpz_sizeinbase(x, base) + 2);
    chebarb_text_take(text, fmpz_get_str(digits, base, x));
}

void
chebarb_dump_fmpq(chebarb_text_t text, const fmpq_t x)
{
    dump_fmpz(text, fmpq_numref(x), 10);
    if (!fmpz_is_one(fmpq_denref(x)))
    {
        chebarb_text_append(text, "/");
        dump_fmpz(text, fmpq_denref(x), 10);
    }
    chebarb_text_append(text, "\n");
}

static void
dump_arf(chebarb_text_t text, const arf_t x)
{
    if (arf_is_special(x))
    {
        chebarb_text_append(text, arf_is_zero(x)      ? "0"
                                  : arf_is_pos_inf(x) ? "inf"
                                  : arf_is_neg_inf(x) ? "-inf"
                                                      : "nan");
        return;
    }
    fmpz_t mantissa, exponent;
    fmpz_init(mantissa);
    fmpz_init(exponent);
    arf_get_fmpz_2exp(mantissa, exponent, x);
    dump_fmpz(text, mantissa, 16);
    chebarb_text_append(text, "p");
    dump_fmpz(text, exponent, 10);
    fmpz_clear(mantissa);
    fmpz_clear(exponent);
}

void
chebarb_dump_mag(chebarb_text_t text, const mag_t x)
{
    arf_t value;
    arf_init(value);
    arf_set_mag(value, x);
    dump_arf(text, value);
    chebarb_text_append(text, "\n");
    arf_clear(value);
}

void
chebarb_dump_arb(chebarb_text_t text, const arb_t x)
{
    dump_arf(text, arb_midref(x));
    chebarb_text_append(text, " ");
    chebarb_dump_mag(text, arb_radref(x));
}
