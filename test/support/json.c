#include <stdlib.h>
#include <string.h>
#include "support/json.h"

/* Each of these returns the end of what starts at s, or NULL if that is malformed. */

static const char *
skip_digits(const char * s)
{
    const size_t n = strspn(s, "0123456789");

    return n > 0 ? s + n : NULL;
}

static const char *
skip_number(const char * s)
{
    s += *s == '-';
    s = *s == '0' ? s + 1 : skip_digits(s);
    if (s != NULL && *s == '.')
        s = skip_digits(s + 1);
    if (s != NULL && (*s == 'e' || *s == 'E'))
        s = skip_digits(s + 1 + (s[1] == '-' || s[1] == '+'));
    return s;
}

/* By the Unicode standard's table of well-formed sequences. */
static const char *
skip_multibyte(const char * s)
{
    const int lead = (unsigned char) *s++;
    int low = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
    int high = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;

    if (lead < 0xc2 || lead > 0xf4)
        return NULL;
    for (int left = 1 + (lead >= 0xe0) + (lead >= 0xf0); left > 0; left--, low = 0x80, high = 0xbf)
    {
        const int byte = (unsigned char) *s++;

        if (byte < low || byte > high)
            return NULL;
    }
    return s;
}

static const char *
skip_string(const char * s)
{
    if (*s++ != '"')
        return NULL;
    while (s != NULL && *s != '"')
    {
        if (*s == '\\' && s[1] == 'u')
            s = strspn(s + 2, "0123456789abcdefABCDEF") >= 4 ? s + 6 : NULL;
        else if (*s == '\\')
            s = s[1] != '\0' && strchr("\"\\/bfnrt", s[1]) ? s + 2 : NULL;
        else if (*s & 0x80)
            s = skip_multibyte(s);
        else
            s = *s >= ' ' ? s + 1 : NULL;
    }
    return s != NULL ? s + 1 : NULL;
}

static const char *
skip_mark(const char * s, char mark)
{
    return s != NULL && *s == mark ? s + 1 + strspn(s + 1, " ") : NULL;
}

static const char *
skip_value(const char * s)
{
    if (s == NULL)
        return NULL;
    if (strncmp(s, "true", 4) == 0 || strncmp(s, "null", 4) == 0 || strncmp(s, "false", 5) == 0)
        return s + 4 + (*s == 'f');
    if (*s != '[' && *s != '{')
        return *s == '"' ? skip_string(s) : skip_number(s);

    const char close = *s == '[' ? ']' : '}';
    if (s[1] == close)
        return s + 2;
    for (s++; s != NULL; s = skip_mark(s, ','))
    {
        s = skip_value(close == '}' ? skip_mark(skip_string(s), ':') : s);
        if (s != NULL && *s == close)
            return s + 1;
    }
    return NULL;
}

int
test_json_is_line(const char * text)
{
    const char * end = skip_value(text);

    return end != NULL && strcmp(end, "\n") == 0;
}

static const char *
element(const char * s, slong index)
{
    s = s[1] == ']' ? NULL : s + 1;
    while (index-- > 0)
        s = skip_mark(skip_value(s), ',');
    return s;
}

static const char *
member(const char * s, const char * key, size_t len)
{
    for (s = skip_mark(s, '{'); s != NULL && *s == '"';)
    {
        const char * value = skip_mark(skip_string(s), ':');

        if (strncmp(s + 1, key, len) == 0 && s[len + 1] == '"')
            return value;
        s = skip_mark(skip_value(value), ',');
    }
    return NULL;
}

const char *
test_json_at(const char * json, const char * path)
{
    while (json != NULL && *path != '\0')
    {
        const size_t len = strcspn(path, ".");

        json = *json == '[' ? element(json, strtol(path, NULL, 10)) : member(json, path, len);
        path += len + (path[len] == '.');
    }
    return json;
}

int
test_json_is(const char * json, const char * path, const char * literal)
{
    const char * value = test_json_at(json, path);
    const size_t len = strlen(literal);

    return value != NULL && strncmp(value, literal, len) == 0 && skip_value(value) == value + len;
}

slong
test_json_length(const char * json, const char * path)
{
    const char * s = test_json_at(json, path);
    slong len = 0;

    CHECK_MSG(s != NULL && *s == '[', "%s in %.400s", path, json);
    for (s = element(s, 0); s != NULL; s = skip_mark(skip_value(s), ','))
        len++;
    return len;
}

void
test_read_decimal(fmpq_t res, const char * text)
{
    const char * end = skip_number(text);

    CHECK_MSG(end != NULL && (*end == '"' || *end == '\0'), "%.80s", text);

    char * digits = flint_calloc(end - text + 1, 1);
    const char * point = NULL;
    fmpq_t power;
    for (char * out = digits; text < end && *text != 'e'; text++)
    {
        if (*text == '.')
            point = text + 1;
        else
            *out++ = *text;
    }
    fmpq_init(power);
    fmpq_set_si(power, 10, 1);
    fmpq_pow_si(power, power,
                (text < end ? strtol(text + 1, NULL, 10) : 0) - (point ? text - point : 0));
    CHECK(fmpq_set_str(res, digits, 10) == 0);
    fmpq_mul(res, res, power);
    fmpq_clear(power);
    flint_free(digits);
}

void
test_json_decimal(fmpq_t res, const char * json, const char * path)
{
    const char * value = test_json_at(json, path);

    CHECK_MSG(value != NULL && *value == '"', "%s in %.400s", path, json);
    test_read_decimal(res, value + 1);
}

int
test_json_encloses(const char * json, const char * path, const arb_t x, slong digits)
{
    const char * pair = test_json_at(json, path);
    fmpq_t lo, hi, mid, rad, end;

    CHECK_MSG(test_json_length(json, path) == 2, "%s", path);
    fmpq_init(lo);
    fmpq_init(hi);
    fmpq_init(mid);
    fmpq_init(rad);
    fmpq_init(end);
    test_json_decimal(lo, pair, "0");
    test_json_decimal(hi, pair, "1");
    arf_get_fmpq(mid, arb_midref(x));
    mag_get_fmpq(rad, arb_radref(x));
    fmpq_sub(end, mid, rad);
    int res = fmpq_cmp(lo, end) <= 0;
    fmpq_add(end, mid, rad);
    res &= fmpq_cmp(end, hi) <= 0;
    fmpq_sub(hi, hi, lo);
    fmpq_set_si(end, 1, 10);
    fmpq_pow_si(end, end, digits);
    res &= fmpq_cmp(hi, end) <= 0;
    fmpq_clear(lo);
    fmpq_clear(hi);
    fmpq_clear(mid);
    fmpq_clear(rad);
    fmpq_clear(end);
    return res;
}
