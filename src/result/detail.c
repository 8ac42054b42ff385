#include <string.h>
#include "result/driver.h"

static slong
find_detail(const chebarb_result_t res, const char * name)
{
    slong i = 0;

    while (i < res->num_details && strcmp(res->details[i].name, name) != 0)
        i++;
    return i;
}

const char *
chebarb_result_detail(const chebarb_result_t res, const char * name)
{
    slong i = find_detail(res, name);

    return i < res->num_details ? res->details[i].value : NULL;
}

static char *
copy_string(const char * text)
{
    size_t size = strlen(text) + 1;

    return memcpy(flint_malloc(size), text, size);
}

void
chebarb_result_set_detail(chebarb_result_t res, const char * name, const char * json)
{
    char * value = copy_string(json);
    slong i = find_detail(res, name);

    if (i == res->num_details)
    {
        res->details = flint_realloc(res->details, ++res->num_details * sizeof *res->details);
        res->details[i] = (chebarb_detail_struct){.name = copy_string(name)};
    }
    flint_free(res->details[i].value);
    res->details[i].value = value;
}

void
chebarb_result_set_detail_si(chebarb_result_t res, const char * name, slong value)
{
    char text[24];

    snprintf(text, sizeof text, "%lld", (long long) value);
    chebarb_result_set_detail(res, name, text);
}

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

void
chebarb_result_set_detail_matrix(chebarb_result_t res, const char * name, mag_srcptr entries,
                                 slong p)
{
    char * json = flint_malloc((p * p + p + 1) * (CHEBARB_MAG_TEXT_SIZE + 4));
    char * end = json;

    *end++ = '[';
    for (slong i = 0; i < p * p; i++)
    {
        char entry[CHEBARB_MAG_TEXT_SIZE];

        chebarb_mag_format(entry, entries + i, 1);
        end += sprintf(end, "%s%s\"%s\"%s", i > 0 ? ", " : "", i % p == 0 ? "[" : "", entry,
                       i % p == p - 1 ? "]" : "");
    }
    *end++ = ']';
    *end = '\0';
    chebarb_result_set_detail(res, name, json);
    flint_free(json);
}
