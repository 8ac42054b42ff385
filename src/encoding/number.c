#include "arb_expr/internal.h"
#include "encoding/internal.h"

/* So many decimal digits fit a word. */
#define WORD_DIGITS (FLINT_BITS == 64 ? 18 : 9)

/* A power of ten with up to so many more digits than the number has is multiplied out here.
   Larger ones are left to arb_expr_pow, which keeps them as powers when they are huge. */
#define EXPANDED_DIGITS 400

/* A rational counts for one step of work for each so many bits. */
#define BITS_PER_STEP 1024

slong
chebarb_number_cost(const arb_expr_t c)
{
    const fmpq * value = arb_expr_rational(c);

    return value == NULL ? 0 : expr_rational_bits(value) / BITS_PER_STEP;
}

slong
chebarb_number_length(const char * chars)
{
    const char * s = chars;

    if (!is_digit(s[0]) && !(s[0] == '.' && is_digit(s[1])))
        return 0;
    while (is_digit(*s))
        s++;
    s += *s == '.';
    while (is_digit(*s))
        s++;
    if (to_lower(*s) == 'e' && is_digit(s[1 + (s[1] == '+' || s[1] == '-')]))
        for (s += 2; is_digit(*s);)
            s++;
    return s - chars;
}

slong
chebarb_hexadecimal_length(const char * chars)
{
    static const char digits[] = "0123456789abcdefABCDEF";

    if (chars[0] != '0' || to_lower(chars[1]) != 'x')
        return 0;

    const char * s = chars + 2 + strspn(chars + 2, digits);

    if (*s == '.')
        s += 1 + strspn(s + 1, digits);
    if (s == chars + 2 + (chars[2] == '.'))
        return 0;
    if (to_lower(*s) == 'p' && is_digit(s[1 + (s[1] == '+' || s[1] == '-')]))
        for (s += 2; is_digit(*s);)
            s++;
    return s - chars;
}

/* The digits as an integer, without the point. */
static void
read_digits(fmpz_t res, const char * chars, slong length, int base)
{
    if (length <= WORD_DIGITS && base == 10)
    {
        slong value = 0;

        for (slong i = 0; i < length; i++)
            if (chars[i] != '.')
                value = 10 * value + (chars[i] - '0');
        fmpz_set_si(res, value);
        return;
    }

    char * digits = flint_malloc(length + 1);
    slong count = 0;

    for (slong i = 0; i < length; i++)
        if (chars[i] != '.')
            digits[count++] = chars[i];
    digits[count] = '\0';
    fmpz_set_str(res, digits, base);
    flint_free(digits);
}

static int
read_exponent(slong * res, const char * s, const char * end)
{
    const int negative = *s == '-';
    slong value = 0;

    for (s += !is_digit(*s); s < end; s++)
    {
        if (value > CHEBARB_EXPONENT_LIMIT / 10)
            return 0;
        value = 10 * value + (*s - '0');
    }
    *res = negative ? -value : value;
    return value <= CHEBARB_EXPONENT_LIMIT;
}

static void
mul_power(arb_expr_t res, slong radix, slong exponent)
{
    arb_expr_t power, e;

    arb_expr_init(power);
    arb_expr_init(e);
    arb_expr_set_si(power, radix);
    arb_expr_set_si(e, exponent);
    arb_expr_pow(power, power, e);
    arb_expr_mul(res, res, power);
    arb_expr_clear(power);
    arb_expr_clear(e);
}

static void
scale(fmpq_t value, ulong radix, slong exponent)
{
    fmpz * den = fmpq_denref(value);

    fmpz_set_ui(den, radix);
    fmpz_pow_ui(den, den, FLINT_ABS(exponent));
    if (exponent > 0)
    {
        fmpz_mul(fmpq_numref(value), fmpq_numref(value), den);
        fmpz_one(den);
    }
    fmpq_canonicalise(value);
}

int
chebarb_number_read(arb_expr_t res, const char * chars, slong length)
{
    const int is_hex = length > 2 && to_lower(chars[1]) == 'x';
    const int radix = is_hex ? 2 : 10, marker = is_hex ? 'p' : 'e';
    slong digits = 0, decimals = 0, exponent = 0;
    fmpq_t value;

    chars += is_hex ? 2 : 0;
    length -= is_hex ? 2 : 0;
    for (int past_point = 0; digits < length && to_lower(chars[digits]) != marker; digits++)
    {
        decimals += past_point;
        past_point |= chars[digits] == '.';
    }
    if (digits < length && !read_exponent(&exponent, chars + digits + 1, chars + length))
        return 0;
    exponent -= is_hex ? 4 * decimals : decimals;

    const int expand = FLINT_ABS(exponent) <= EXPANDED_DIGITS + digits;

    fmpq_init(value);
    read_digits(fmpq_numref(value), chars, digits, is_hex ? 16 : 10);
    if (expand && exponent != 0)
        scale(value, radix, exponent);
    arb_expr_set_fmpq(res, value);
    if (!expand && !fmpq_is_zero(value))
        mul_power(res, radix, exponent);
    fmpq_clear(value);
    return 1;
}
