/* NumPy's .npy format: a magic string, a version, the length of a header, a Python dictionary as
   that header, and the array's bytes. */

#include <stdint.h>
#include "table/internal.h"

#define VERSION_OFFSET 6
#define LENGTH_OFFSET 8
#define LAST_VERSION 3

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
read_float(arb_expr_t res, const char * bytes, const chebarb_npy_layout * l)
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

static int
read_array(chebarb_table * t, const chebarb_npy_layout * l, const char * data, size_t size)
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
    const unsigned char * version = (const unsigned char *) t->bytes + VERSION_OFFSET;
    const int width = t->size > VERSION_OFFSET && version[0] == 1 ? 2 : 4;
    const size_t start = LENGTH_OFFSET + width;
    const size_t length = t->size < start ? 0 : read_unsigned(t->bytes + LENGTH_OFFSET, width, 0);
    chebarb_npy_layout l;

    if (t->size >= LENGTH_OFFSET &&
        (version[0] < 1 || version[0] > LAST_VERSION || version[1] != 0))
        return chebarb_table_fail(
            t, 0,
            "the .npy file has the unknown version %d.%d; save the numbers with numpy.savetxt",
            version[0], version[1]);
    if (length == 0 || length > t->size - start)
        return chebarb_table_fail(t, 0, "the .npy file's header is incomplete; was it cut short?");

    const char * fault = chebarb_npy_read_header(&l, t->bytes + start, length);

    if (fault != NULL)
        return chebarb_table_fail(t, 0, "the .npy file %s", fault);
    return read_array(t, &l, t->bytes + start + length, t->size - start - length);
}
