#include <string.h>
#include "base/dump.h"
#include "base/job.h"

#define WHITE_SPACE " \t\r\n"

/* The most characters in an exponent: arithmetic on longer ones would be slow. */
#define LONGEST_EXPONENT 1000

void
chebarb_load_fail(chebarb_loader_t in, const char * expected)
{
    if (in->status != CHEBARB_SUCCESS)
        return;
    in->status = chebarb_fail(in->why, CHEBARB_CAUSE_INPUT, "expected %s%s", expected,
                              in->token == in->end ? "; the stored text is cut short" : "");
    if (in->why == NULL)
        return;
    in->why->line = in->why->column = 1;
    for (const char * c = in->start; c < in->token; c++)
    {
        in->why->line += *c == '\n';
        in->why->column = *c == '\n' ? 1 : in->why->column + 1;
    }
}

/* Moves on to the next token, unless the loader has failed. */
static int
advance(chebarb_loader_t in)
{
    if (in->status != CHEBARB_SUCCESS)
        return 0;
    in->token = in->next + strspn(in->next, WHITE_SPACE);
    in->next = in->token + strcspn(in->token, WHITE_SPACE);
    return 1;
}

static int
token_is(const chebarb_loader_t in, const char * word)
{
    const size_t len = (size_t) (in->next - in->token);
    return len == strlen(word) && memcmp(in->token, word, len) == 0;
}

/* Reads the characters from `from` up to `to`, if they are an optional minus sign and digits. */
static int
parse_integer(fmpz_t res, const char * from, const char * to, int base)
{
    const char * digits = from + (*from == '-');
    if (digits >= to ||
        digits + strspn(digits, base == 16 ? "0123456789abcdef" : "0123456789") != to)
        return 0;
    char * copy = flint_calloc(to - from + 1, 1);
    memcpy(copy, from, to - from);
    fmpz_set_str(res, copy, base);
    flint_free(copy);
    return 1;
}

slong
chebarb_load_si(chebarb_loader_t in, slong low, slong high, const char * expected)
{
    fmpz_t x;
    fmpz_init(x);
    slong res = 0;
    if (advance(in) && parse_integer(x, in->token, in->next, 10) && fmpz_cmp_si(x, low) >= 0 &&
        fmpz_cmp_si(x, high) <= 0)
        res = fmpz_get_si(x);
    else
        chebarb_load_fail(in, expected);
    fmpz_clear(x);
    return res;
}

slong
chebarb_load_start(chebarb_loader_t in, chebarb_reason_t why, const char * text, const char * kind,
                   slong version)
{
    *in = (chebarb_loader_struct){text, text, text, text + strlen(text), why, CHEBARB_SUCCESS};
    if (advance(in) && !token_is(in, "chebarb"))
        chebarb_load_fail(in, "the word chebarb, with which a stored object begins");
    if (advance(in) && !token_is(in, kind))
        chebarb_load_fail(in, kind);
    return chebarb_load_si(in, 1, version, "a format version that this release of chebarb reads");
}

chebarb_status
chebarb_load_finish(chebarb_loader_t in)
{
    /* Without the line break, a text cut within its last number would pass for whole. */
    const int broken = strchr(in->next, '\n') != NULL;
    if (advance(in) && in->token != in->end)
        chebarb_load_fail(in, "the end of the text");
    if (!broken)
        chebarb_load_fail(in, "a last line break");
    return in->status;
}

slong
chebarb_load_count(chebarb_loader_t in, slong least)
{
    return chebarb_load_si(in, least, (in->end - in->next) / 2, "a count of the items that follow");
}

void
chebarb_load_fmpq(fmpq_t res, chebarb_loader_t in)
{
    fmpq_zero(res);
    if (!advance(in))
        return;
    const char * slash = memchr(in->token, '/', in->next - in->token);
    if (parse_integer(fmpq_numref(res), in->token, slash ? slash : in->next, 10) &&
        (slash == NULL || parse_integer(fmpq_denref(res), slash + 1, in->next, 10)) &&
        fmpz_sgn(fmpq_denref(res)) > 0)
    {
        fmpq_canonicalise(res);
        return;
    }
    fmpq_zero(res);
    chebarb_load_fail(in, "a fraction, such as -3/4");
}

static int
parse_binary(arf_t res, const chebarb_loader_t in)
{
    const char * p = memchr(in->token, 'p', in->next - in->token);
    if (p == NULL || in->next - p > LONGEST_EXPONENT + 1)
        return 0;
    fmpz_t mantissa, exponent;
    fmpz_init(mantissa);
    fmpz_init(exponent);
    const int valid =
        parse_integer(mantissa, in->token, p, 16) && parse_integer(exponent, p + 1, in->next, 10);
    if (valid)
        arf_set_fmpz_2exp(res, mantissa, exponent);
    fmpz_clear(mantissa);
    fmpz_clear(exponent);
    return valid;
}

static void
load_arf(arf_t res, chebarb_loader_t in)
{
    arf_zero(res);
    if (!advance(in) || token_is(in, "0"))
        return;
    if (token_is(in, "inf"))
        arf_pos_inf(res);
    else if (token_is(in, "-inf"))
        arf_neg_inf(res);
    else if (token_is(in, "nan"))
        arf_nan(res);
    else if (!parse_binary(res, in))
        chebarb_load_fail(in, "a binary number, such as -1f3p-20");
}

void
chebarb_load_mag(mag_t res, chebarb_loader_t in)
{
    arf_t value;
    arf_init(value);
    load_arf(value, in);
    if (arf_is_nan(value) || arf_sgn(value) < 0 || arf_bits(value) > MAG_BITS)
        chebarb_load_fail(in, "a radius: not negative, and of at most 30 bits");
    /* Rounding down is exact here, whereas FLINT's upper bound adds a last place. */
    if (in->status == CHEBARB_SUCCESS)
        arf_get_mag_lower(res, value);
    else
        mag_inf(res);
    arf_clear(value);
}

void
chebarb_load_arb(arb_t res, chebarb_loader_t in)
{
    load_arf(arb_midref(res), in);
    chebarb_load_mag(arb_radref(res), in);
}
