/* NumPy's .npy format: a magic string, a version, the length of a header, a Python dictionary as
   that header, and the array's bytes. */

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include "table/internal.h"

#define VERSION_OFFSET 6
#define LENGTH_OFFSET 8

typedef struct
{
    int width, big_endian, by_columns;
    ulong shape[2];
} layout;

static uint64_t
read_unsigned(const char * bytes, int width, int big_endian)
{
    uint64_t value = 0;

    for (int i = 0; i < width; i++)
        value = value << 8 | (unsigned char) bytes[big_endian ? i : width - 1 - i];
    return value;
}

/* An IEEE 754 number of 4 or 8 bytes, exactly. Returns 0 unless it is finite. */
static int
read_float(arb_expr_t res, const char * bytes, const layout * l)
{
    const int precision = l->width == 8 ? 52 : 23, bias = l->width == 8 ? 1023 : 127;
    const uint64_t bits = read_unsigned(bytes, l->width, l->big_endian);
    const uint64_t hidden = (uint64_t) 1 << precision;
    const int exponent = (int) (bits >> precision) & (2 * bias + 1);
    const double mantissa = (double) ((bits & (hidden - 1)) | (exponent > 0 ? hidden : 0));
    arb_t value;

    arb_init(value);
    arb_set_d(value, bits >> (8 * l->width - 1) ? -mantissa : mantissa);
    arb_mul_2exp_si(value, value, FLINT_MAX(exponent, 1) - bias - precision);
    arb_expr_set_arb(res, value);
    arb_clear(value);
    return exponent <= 2 * bias;
}

/* What follows the key in the dictionary, or "". */
static const char *
value_of(const char * header, const char * key)
{
    const char * s = strstr(header, key);

    return s == NULL ? "" : s + strlen(key) + strspn(s + strlen(key), ": ");
}

static int
read_layout(layout * l, const char * header)
{
    const char *type = value_of(header, "'descr'"), *s = value_of(header, "'shape'");

    if (type[0] != '\'' || (type[1] != '<' && type[1] != '>') || type[2] != 'f' ||
        (type[3] != '4' && type[3] != '8') || type[4] != '\'' || *s++ != '(')
        return 0;
    *l = (layout){
        type[3] - '0', type[1] == '>', *value_of(header, "'fortran_order'") == 'T', {1, 1}};
    for (int i = 0; i < 2 && is_digit(*s); i++)
    {
        char * end;

        l->shape[i] = strtoul(s, &end, 10);
        s = end + strspn(end, "L, ");
    }
    return *s == ')';
}

static int
read_array(chebarb_table * t, const layout * l, const char * data, size_t size)
{
    const ulong count = size / l->width, rows = l->shape[0], columns = l->shape[1];

    if (rows == 0 || columns == 0)
        return 1;
    if (size % l->width != 0 || count % rows != 0 || count / rows != columns)
        return chebarb_table_fail(t, 0,
                                  "the .npy file's size does not match its shape; was it cut "
                                  "short?");
    for (ulong k = 0; k < count; k++)
    {
        const ulong i = k / columns, j = k % columns;
        chebarb_cell * cell = chebarb_table_append(t, (slong) i, (slong) j, 0);

        if (cell == NULL)
            return 0;
        if (!read_float(cell->value, data + l->width * (l->by_columns ? j * rows + i : k), l))
            return chebarb_table_fail(t, 0, "the entry [%lu, %lu] is not finite", (unsigned long) i,
                                      (unsigned long) j);
    }
    return 1;
}

int
chebarb_table_read_npy(chebarb_table * t)
{
    const int width = t->size > VERSION_OFFSET && t->bytes[VERSION_OFFSET] == 1 ? 2 : 4;
    const size_t start = LENGTH_OFFSET + width;
    const size_t length = t->size < start ? 0 : read_unsigned(t->bytes + LENGTH_OFFSET, width, 0);
    layout l;

    if (length == 0 || length > t->size - start)
        return chebarb_table_fail(t, 0, "the .npy file's header is incomplete; was it cut short?");

    char * header = chebarb_name_copy(t->bytes + start, (slong) length);
    const int ok = read_layout(&l, header);

    flint_free(header);
    if (!ok)
        return chebarb_table_fail(t, 0,
                                  "the .npy file must hold float64 or float32 numbers, in one or "
                                  "two dimensions; convert the array with astype(float)");
    return read_array(t, &l, t->bytes + start + length, t->size - start - length);
}
