#include <string.h>
#include "report/decimal.h"

#define GUARD_BITS 64
/* Powers of ten between these are written without an exponent. */
#define PLAIN_LOW (-4)
#define PLAIN_HIGH 15

/* The multiples of 10^exponent. */
typedef struct
{
    fmpz_t exponent;
    arb_t power; /* 10^|exponent| */
    mag_t step;  /* at least 10^exponent */
    slong prec;
} grid_struct;

void
chebarb_decimal_exponent(fmpz_t res, const mag_t x)
{
    const slong prec = GUARD_BITS + (slong) fmpz_bits(MAG_EXPREF(x));
    arb_t y;
    arf_t low;

    arb_init(y);
    arf_init(low);
    arf_set_mag(arb_midref(y), x);
    arb_log_base_ui(y, y, 10, prec);
    arb_get_lbound_arf(low, y, prec);
    arf_get_fmpz(res, low, ARF_RND_FLOOR);
    arb_clear(y);
    arf_clear(low);
}

/* Describes the nonzero midpoints, which are below `largest` and multiples of 10^exact, with
   exact <= 0; returns their longest mantissa's bits. */
static slong
survey(mag_t largest, fmpz_t exact, arb_srcptr x, slong len)
{
    slong bits = 0;
    fmpz_t lowest;
    mag_t size;

    fmpz_init(lowest);
    mag_init(size);
    for (slong i = 0; i < len; i++)
    {
        const arf_struct * mid = arb_midref(x + i);

        if (arf_is_special(mid))
            continue;
        bits = FLINT_MAX(bits, arf_bits(mid));
        fmpz_sub_ui(lowest, ARF_EXPREF(mid), arf_bits(mid));
        fmpz_min(exact, exact, lowest);
        arf_get_mag(size, mid);
        mag_max(largest, largest, size);
    }
    fmpz_clear(lowest);
    mag_clear(size);
    return bits;
}

/* Sets the exponent, and returns a precision at which scaling is exact for points of the grid. */
static slong
choose_exponent(fmpz_t exponent, arb_srcptr x, slong len, const mag_t step)
{
    slong digits = 0;
    mag_t largest;
    fmpz_t t;

    mag_init(largest);
    fmpz_init(t);
    const slong bits = survey(largest, exponent, x, len);
    if (bits > 0)
    {
        const slong most = bits + CHEBARB_DECIMAL_EXTRA_DIGITS;

        if (!mag_is_zero(step))
        {
            chebarb_decimal_exponent(t, mag_is_finite(step) ? step : largest);
            fmpz_max(exponent, exponent, t);
        }
        chebarb_decimal_exponent(t, largest);
        fmpz_sub(t, t, exponent);
        if (fmpz_cmp_si(t, most) > 0)
        {
            fmpz_sub_ui(t, t, most);
            fmpz_add(exponent, exponent, t);
            digits = most;
        }
        else if (fmpz_sgn(t) > 0)
            digits = fmpz_get_si(t);
    }
    mag_clear(largest);
    fmpz_clear(t);
    return FLINT_MAX(digits * 10 / 3, bits) + GUARD_BITS;
}

static void
grid_init(grid_struct * grid, arb_srcptr x, slong len, const mag_t step)
{
    fmpz_t e;

    fmpz_init(e);
    fmpz_init(grid->exponent);
    arb_init(grid->power);
    mag_init(grid->step);
    grid->prec = choose_exponent(grid->exponent, x, len, step);
    fmpz_abs(e, grid->exponent);
    arb_set_ui(grid->power, 10);
    arb_pow_fmpz(grid->power, grid->power, e, grid->prec);
    if (fmpz_sgn(grid->exponent) >= 0)
        arb_get_mag(grid->step, grid->power);
    else
    {
        arb_get_mag_lower(grid->step, grid->power);
        mag_inv(grid->step, grid->step);
    }
    fmpz_clear(e);
}

static void
grid_clear(grid_struct * grid)
{
    fmpz_clear(grid->exponent);
    arb_clear(grid->power);
    mag_clear(grid->step);
}

static char *
copy(const char * text)
{
    const size_t size = strlen(text) + 1;

    return memcpy(flint_malloc(size), text, size);
}

/* Writes the n digits with the first at the power of ten `lead`, without an exponent. */
static char *
write_plain(char * out, const char * digits, slong n, slong lead)
{
    const slong whole = FLINT_MAX(lead + 1, 0); /* the digits before the point */

    for (slong k = 0; k < FLINT_MAX(whole, 1); k++)
        *out++ = (char) (k < FLINT_MIN(whole, n) ? digits[k] : '0');
    if (n > whole)
    {
        *out++ = '.';
        for (slong k = lead + 1; k < 0; k++)
            *out++ = '0';
        memcpy(out, digits + whole, n - whole);
        out += n - whole;
    }
    *out = '\0';
    return out;
}

char *
chebarb_decimal_str(const fmpz_t m, const fmpz_t e)
{
    if (fmpz_is_zero(m))
        return copy("0");

    char * integer = fmpz_get_str(NULL, 10, m);
    const char * digits = integer + (*integer == '-');
    slong n = (slong) strlen(digits);
    fmpz_t lead;

    fmpz_init(lead);
    fmpz_add_ui(lead, e, n - 1);
    while (digits[n - 1] == '0')
        n--;

    char * res = flint_malloc(n + fmpz_sizeinbase(lead, 10) + PLAIN_HIGH - PLAIN_LOW + 8);
    char * out = res;
    if (digits != integer)
        *out++ = '-';
    if (fmpz_cmp_si(lead, PLAIN_LOW) >= 0 && fmpz_cmp_si(lead, PLAIN_HIGH) <= 0)
        write_plain(out, digits, n, fmpz_get_si(lead));
    else
    {
        out = write_plain(out, digits, n, 0);
        *out++ = 'e';
        fmpz_get_str(out, 10, lead);
    }
    fmpz_clear(lead);
    flint_free(integer);
    return res;
}

/* Rounds x to the grid and adds the error to err; see doc/proofs/printing.rst, "rounding". */
static void
grid_round(char ** text, mag_t err, const grid_struct * grid, const arf_t x, arf_rnd_t rnd)
{
    if (!arf_is_finite(x))
    {
        mag_inf(err);
        if (text != NULL)
            *text = copy(arf_is_nan(x) ? "nan" : arf_sgn(x) > 0 ? "inf" : "-inf");
        return;
    }

    arb_t y;
    arf_t end;
    fmpz_t m;
    mag_t distance;

    arb_init(y);
    arf_init(end);
    fmpz_init(m);
    mag_init(distance);
    arb_set_arf(y, x);
    (fmpz_sgn(grid->exponent) > 0 ? arb_div : arb_mul)(y, y, grid->power, grid->prec);
    if (rnd == ARF_RND_NEAR)
        arf_set(end, arb_midref(y));
    else
        (rnd == ARF_RND_CEIL ? arb_get_ubound_arf : arb_get_lbound_arf)(end, y, grid->prec);
    arf_get_fmpz(m, end, rnd);
    arb_sub_fmpz(y, y, m, GUARD_BITS);
    arb_get_mag(distance, y);
    mag_addmul(err, distance, grid->step);
    if (text != NULL)
        *text = chebarb_decimal_str(m, grid->exponent);
    arb_clear(y);
    arf_clear(end);
    fmpz_clear(m);
    mag_clear(distance);
}

void
chebarb_decimal_vec(char ** res, mag_t err, arb_srcptr x, slong len, const mag_t step)
{
    grid_struct grid;

    grid_init(&grid, x, len, step);
    mag_zero(err);
    for (slong i = 0; i < len; i++)
        grid_round(res != NULL ? res + i : NULL, err, &grid, arb_midref(x + i), ARF_RND_NEAR);
    grid_clear(&grid);
}

char *
chebarb_decimal_round(const arf_t x, const mag_t step, arf_rnd_t rnd)
{
    grid_struct grid;
    arb_t ball;
    mag_t err;
    char * res;

    arb_init(ball);
    mag_init(err);
    arb_set_arf(ball, x);
    grid_init(&grid, ball, 1, step);
    grid_round(&res, err, &grid, x, rnd);
    grid_clear(&grid);
    arb_clear(ball);
    mag_clear(err);
    return res;
}

void
chebarb_decimal_step(mag_t res, const arf_t x, slong digits)
{
    mag_t scale;

    mag_init(scale);
    mag_set_ui(scale, 10);
    mag_pow_ui(scale, scale, digits - 1);
    arf_get_mag_lower(res, x);
    mag_div_lower(res, res, scale);
    mag_clear(scale);
}

char *
chebarb_decimal_near(const arf_t x, slong digits)
{
    mag_t step;

    mag_init(step);
    chebarb_decimal_step(step, x, digits);
    char * res = chebarb_decimal_round(x, step, ARF_RND_NEAR);
    mag_clear(step);
    return res;
}

char *
chebarb_decimal_double(double x, slong digits)
{
    arf_t y;

    arf_init(y);
    arf_set_d(y, x);
    char * res = chebarb_decimal_near(y, digits);
    arf_clear(y);
    return res;
}

char *
chebarb_decimal_fmpq(const fmpq_t x)
{
    const slong places = (slong) fmpz_bits(fmpq_denref(x)); /* enough, if any number is */
    fmpz_t m, e;
    char * res;

    fmpz_init_set_ui(m, 10);
    fmpz_init_set_si(e, -places);
    fmpz_pow_ui(m, m, places);
    if (fmpz_divisible(m, fmpq_denref(x)))
    {
        fmpz_divexact(m, m, fmpq_denref(x));
        fmpz_mul(m, m, fmpq_numref(x));
        res = chebarb_decimal_str(m, e);
    }
    else
        res = fmpq_get_str(NULL, 10, x);
    fmpz_clear(m);
    fmpz_clear(e);
    return res;
}

void
chebarb_decimal_enclosure(char ** lo, char ** hi, const arb_t x, const mag_t room)
{
    /* Long enough to make the ends exact, unless they would be too long to print. */
    const slong accuracy = arb_is_exact(x) ? 0 : FLINT_ABS(arb_rel_accuracy_bits(x));
    const slong prec = arb_bits(x) + FLINT_MIN(accuracy, CHEBARB_DECIMAL_EXTRA_DIGITS) + GUARD_BITS;
    mag_t step;
    arf_t end;

    if (!arb_is_finite(x))
    {
        *lo = copy("-inf");
        *hi = copy("inf");
        return;
    }
    mag_init(step);
    arf_init(end);
    mag_mul_2exp_si(step, arb_radref(x), -CHEBARB_DECIMAL_ENCLOSURE_BITS);
    mag_min(step, step, room);
    arb_get_lbound_arf(end, x, prec);
    *lo = chebarb_decimal_round(end, step, ARF_RND_FLOOR);
    arb_get_ubound_arf(end, x, prec);
    *hi = chebarb_decimal_round(end, step, ARF_RND_CEIL);
    mag_clear(step);
    arf_clear(end);
}
